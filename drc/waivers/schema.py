"""The JSON Schema of a board's `waivers` key."""

from collections.abc import Iterable

from drc.catalog.model import Rule
from drc.catalog.schema import Schema
from drc.waivers.reader import REQUIRED_KEYS, WAIVER_KEYS


def waivers_schema(rules: Iterable[Rule]) -> Schema:
    summaries: dict[str, str] = {}
    for rule in rules:
        summaries = dict.fromkeys(rule.replaces, f"replaced by {rule.id}") | summaries | {rule.id: rule.summary}
    shapes: dict[str, Schema] = {
        "rule": {"enum": list(summaries), "enumDescriptions": list(summaries.values())},
        "subjects": {"type": ["string", "array"], "minItems": 1, "items": {"type": ["string", "number"]}},
        "reason": {"type": ["string", "number"], "minLength": 1},
        "expires": {"type": ["string", "number", "null"]},
        "warnings_only": {"type": ["boolean", "string", "null"]},
    }
    waiver = {
        "type": "object",
        "properties": {key: {"description": meaning, **shapes[key]} for key, meaning in WAIVER_KEYS.items()},
        "required": list(REQUIRED_KEYS),
        "additionalProperties": False,
    }
    return {
        "description": "Findings that are accepted, each with its reason. They stay in every report",
        **waiver,
        "type": ["array", "object", "null"],
        "items": waiver,
    }
