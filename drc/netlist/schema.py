"""The JSON Schema of a board's `netlist` key."""

from typing import Any

from drc.netlist.components.schema import PART_OVERRIDE_SCHEMA

_WORD = ["string", "number"]
_WORDS = {"type": [*_WORD, "array"], "items": {"type": _WORD}}
_VARIANT = {"type": [*_WORD, "null"], "description": "The assembly variant to check, in place of the design as drawn"}
_BOARD = {
    "type": ["string", "object"],
    "properties": {"file": {"type": "string"}, "variant": _VARIANT},
    "required": ["file"],
    "additionalProperties": False,
}
_CONNECTORS = {"type": "array", "items": {"type": "string"}, "minItems": 2, "maxItems": 2}
_MATE = {
    "type": "object",
    "properties": {
        "connectors": _CONNECTORS,
        "pads": {
            "type": ["object", "null"],
            "description": "The second connector's pads by the first's, as in `1..20: 20..1`; left out, equal numbers",
            "additionalProperties": _WORDS,
        },
    },
    "required": ["connectors"],
    "additionalProperties": False,
}

NETLIST_SCHEMA: dict[str, Any] = {
    "type": ["object", "null"],
    "description": "The design, whose circuit is checked against the datasheet and this board",
    "properties": {
        "file": {"type": "string", "description": "A KiCad or Eagle schematic or layout, or an exported netlist"},
        "variant": _VARIANT,
        "boards": {
            "type": ["object", "null"],
            "description": "The camera's other boards, by names that then start their references: `power/J3`",
            "additionalProperties": _BOARD,
        },
        "mates": {
            "type": ["array", "null"],
            "description": "The pairs of connectors that are plugged together, as in `[J1, power/J3]`",
            "anyOf": [_CONNECTORS, {"items": {"anyOf": [_CONNECTORS, _MATE]}}],
        },
        "sensor": {"type": "string", "description": "The reference designator of the sensor, or of its socket"},
        "ground": {
            **_WORDS,
            "type": [*_WORD, "array", "null"],
            "description": "The ground net; or several, if they are joined outside this schematic",
        },
        "pads": {
            "description": "Each pin's pads, in place of the datasheet's; `die` for the die's own numbers",
            "anyOf": [{"type": ["object", "null"], "additionalProperties": _WORDS}, {"const": "die"}],
        },
        "parts": {
            "type": ["object", "null"],
            "description": "What the board says of single parts, by reference: a value, a setting or a model",
            "additionalProperties": PART_OVERRIDE_SCHEMA,
        },
    },
    # An entry without a file changes the one that the board already has, as a scenario's does.
    "dependentRequired": {"file": ["sensor"]},
    "additionalProperties": False,
}
