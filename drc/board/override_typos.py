"""Misspelt overrides. A layer may define names of its own, so a typo in one would leave the old value in force."""

import re
from collections.abc import Iterator

from drc.board.layers import Record
from drc.errors import suggest
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.files.yaml_nodes import Node, Scalar, YamlList, YamlMapping

_SECTIONS = ("values", "rails", "drivers")
# Each candidate costs a comparison, and a file may define any number of names.
_MOST_CANDIDATES = 100


def _definitions(layer: Record) -> Iterator[tuple[str, Scalar, Node]]:
    for section in _SECTIONS:
        if isinstance(table := layer.get(section), YamlMapping):
            yield from ((section, key, value) for key, value in table.entries)


def _texts(node: Node, with_keys: bool) -> Iterator[str]:
    if isinstance(node, Scalar):
        yield node.text
    elif isinstance(node, YamlList):
        for item in node.items:
            yield from _texts(item, with_keys)
    else:
        for key, value in node.entries:
            if with_keys:
                yield key.text
            yield from _texts(value, with_keys)


def mentioned_names(layers: list[Record], keyed: tuple[str, ...] = ("power", "captures")) -> set[str]:
    """The words in the layers' values, and in the keys of the `keyed` sections."""
    texts = (
        text
        for layer in layers
        for section, node in layer.items()
        if section not in ("name", "waivers", "scenarios", "specs", "rules")
        for text in _texts(node, with_keys=section in keyed)
    )
    return {word for text in texts for word in (text, *re.findall(r"\w+", text))}


def _resembles(new: str, old: str, loosely: bool) -> bool:
    from difflib import SequenceMatcher

    new, old = canonical(new[:80]), canonical(old[:80])
    if not loosely and re.findall(r"\d+", new) != re.findall(r"\d+", old):
        return False
    return sorted(new) == sorted(old) or SequenceMatcher(None, new, old).ratio() >= (0.6 if loosely else 0.8)


def _additions(files: list[Record], own: list[Record]) -> Iterator[tuple[Scalar, Node, list[str]]]:
    """Each name that one of the `own` layers adds to those before it, with the inherited names of its kind."""
    inherited: dict[bool, dict[str, None]] = {True: {}, False: {}}
    for index, layer in enumerate((*files, *own)):
        definitions = [(section == "drivers", key, value) for section, key, value in _definitions(layer)]
        known = {kind: list(names)[:_MOST_CANDIDATES] for kind, names in inherited.items()}
        for is_driver, key, value in definitions:
            if index >= len(files) and known[is_driver] and key.text not in inherited[is_driver]:
                yield key, value, known[is_driver]
            inherited[is_driver][key.text] = None


def report_misspelt(files: list[Record], scenarios: list[list[Record]], fields: YamlFieldReader) -> None:
    """Report each new name that nothing uses and that resembles an inherited one.

    A file may well add a spare rail, or the next resistor of a series, so it takes a closer likeness than a scenario.
    """
    added = [(False, *entry) for entry in _additions([], files)]
    added += ((True, *entry) for own in scenarios for entry in _additions(files, own))
    mentioned = mentioned_names([*files, *(layer for own in scenarios for layer in own)]) if added else set()
    unused = [
        (loosely, key, known)
        for loosely, key, value, known in added
        if key.text not in mentioned and not (isinstance(value, YamlMapping) and value.get("net"))
    ]
    for loosely, key, known in unused[:_MOST_CANDIDATES]:
        if alike := [name for name in known if _resembles(key.text, name, loosely)]:
            fields.report(
                f"'{key.text}' overrides nothing, and nothing uses it{suggest(key.text, alike)}", key.location
            )
