"""Validating a spec or rules file against its schema, with every error at its line."""

from typing import Any

from jsonschema import Draft202012Validator

from drc.catalog.schema import Schema
from drc.errors import suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, YamlList, YamlMapping, is_empty, kind_of, plain
from drc.files.yaml_reader import Document

_SHAPES = {"object": "a mapping", "array": "a list", "string": "a single value"}


def validate(document: Document, schema: Schema) -> None:
    fields = YamlFieldReader(document.problems)
    for error in Draft202012Validator(schema).iter_errors(plain(document.root)):
        node, name = document.root, "the file"
        for step in error.absolute_path:
            if isinstance(node, YamlList):
                node = node.items[int(step)]
            elif isinstance(node, YamlMapping):
                node, name = node.get(str(step)) or node, f"'{step}'"
        _report(fields, error, node, name)
    fields.raise_any()


def _report(fields: YamlFieldReader, error: Any, node: Node, name: str) -> None:
    keyword, wanted = error.validator, error.validator_value
    if keyword == "additionalProperties" and isinstance(node, YamlMapping):
        allowed = error.schema["properties"]
        for key, value in node.entries:
            if key.text not in allowed:
                hint = (
                    "; between braces, quote text that holds a comma" if is_empty(value) else suggest(key.text, allowed)
                )
                fields.report(f"unknown key '{key.text}' in {name}{hint}", key.location)
        return
    if keyword == "enum":
        message = f"{name} cannot be {kind_of(node)}{suggest(str(error.instance), map(str, wanted))}"
    elif keyword in ("minLength", "minItems") or is_empty(node):
        message = f"{name} is empty"
    elif keyword == "type":
        shapes = [shape for kind, shape in _SHAPES.items() if kind in wanted]
        message = f"{name} takes {' or '.join(shapes)}, not {kind_of(node)}"
    elif keyword == "pattern":
        form = "lower-case words joined by hyphens" if "a-z" in wanted else "letters, digits and _"
        message = f"'{error.instance}' is not a valid name: use {form}"
    else:
        message = f"in {name}, {error.message}"
    fields.report(message, node.location)
