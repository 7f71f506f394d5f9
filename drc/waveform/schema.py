"""The JSON Schema of a board's `captures` key."""

from typing import Any

_CLOSED: dict[str, Any] = {"type": "object", "additionalProperties": False}
_VALUE = {"type": ["string", "number"]}
_PROBE = _VALUE | {"description": "The factor for the file's voltages, such as 10 for an uncorrected 10x probe."}
_NAME = _VALUE | {"description": "A dotted signal name, an ending that only one signal has, or a channel."}

SIGNAL_KEYS: dict[str, Any] = {
    "signal": {
        "description": "The signal; or several, which make one code with the first as its top bits.",
        "anyOf": [_NAME, {"type": "array", "items": _NAME, "minItems": 1}],
    },
    "levels": {
        "description": "The pin's level for each code, such as {0: low, 1: mid, 2: high}.",
        "type": "object",
        "additionalProperties": {"type": "string"},
    },
    "invert": {"description": "Whether an inverting driver follows the signal.", "type": ["boolean", "string"]},
    "probe": _PROBE,
}
WINDOW_KEYS: dict[str, Any] = {
    "start": _VALUE | {"description": "The first time that is checked."},
    "end": _VALUE | {"description": "The last time that is checked."},
}
CAPTURE_KEYS: dict[str, Any] = {
    "file": {"description": "A VCD, FST, CSV or SPICE text file, relative to this one.", "type": "string"},
    "signals": {
        "description": "For each pin or list of pins, the signal or channel that shows it.",
        "type": "object",
        "minProperties": 1,
        "additionalProperties": {"anyOf": [_NAME, _CLOSED | {"properties": SIGNAL_KEYS, "required": ["signal"]}]},
    },
    "window": {
        "description": "The part to check, in the file's own time: {start, end} or 'start .. end'.",
        "anyOf": [{"type": "string"}, _CLOSED | {"properties": WINDOW_KEYS}],
    },
    "probe": _PROBE,
    "sample_interval": _VALUE | {"description": "The time from one row to the next, where the file does not say."},
    "timescale": _VALUE | {"description": "The length of one unit of the file's time stamps, where it does not say."},
}

_CAPTURE = _CLOSED | {"properties": CAPTURE_KEYS, "required": ["file", "signals"]}
CAPTURES_SCHEMA: dict[str, Any] = {
    "description": "Simulator dumps and instrument captures to check against the datasheet.",
    "anyOf": [{"type": "array", "items": _CAPTURE}, _CAPTURE, {"type": "null"}],
}
