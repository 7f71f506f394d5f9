"""The JSON Schema of a board's `netlist` key."""

from typing import Any

_WORD = ["string", "number"]
_WORDS = {"type": [*_WORD, "array"], "items": {"type": _WORD}}

NETLIST_SCHEMA: dict[str, Any] = {
    "type": ["object", "null"],
    "description": "A schematic export, to be held against the datasheet's pin table and this board",
    "properties": {
        "file": {"type": "string", "description": "A KiCad s-expression, KiCad XML or PADS ASCII netlist"},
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
            "description": "Values by reference, in place of the netlist's: `10k 1%`, `DNP`, `closed` or `open`",
            "additionalProperties": {"type": _WORD},
        },
    },
    "required": ["file", "sensor"],
    "additionalProperties": False,
}
