"""The JSON Schemas, for editors, of a file of parts and of one entry under a board's `netlist.parts`."""

from typing import Any

from drc.netlist.components.behaviours import OPTIONS, TYPES, BehaviourType, keys_in

Schema = dict[str, Any]

_WORD: Schema = {"type": ["string", "number"]}
_WORDS: Schema = {"type": ["string", "number", "array"], "items": _WORD}
_PIN_LISTS: Schema = {"type": "object", "additionalProperties": _WORDS}


def _record(properties: Schema, *required: str) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _list_of(items: Schema) -> Schema:
    return {"type": "array", "items": items}


_FIGURE: Schema = {"anyOf": [_WORD, _record(dict.fromkeys(("min", "nominal", "max"), _WORD), "min", "max")]}


def _behaviour(name: str, keys: BehaviourType) -> Schema:
    pins, figures, options = map(keys_in, keys[1:])
    special = {"table": _PIN_LISTS, "bidirectional": {"enum": [True, False, "true", "false"]}}
    properties = {
        "type": {"const": name},
        **dict.fromkeys(pins, _WORDS),
        **dict.fromkeys(figures, _FIGURE),
        **{key: special.get(key) or {"enum": list(OPTIONS[key])} for key in options},
    }
    required = [key for key, needed in (pins | figures | options).items() if needed]
    return {"description": keys.summary, **_record(properties, "type", *required)}


_BEHAVIOURS = _list_of({"anyOf": [_behaviour(name, keys) for name, keys in TYPES.items()]})

PART_OVERRIDE_SCHEMA: Schema = {
    "anyOf": [
        {"type": ["string", "number", "null"], "description": "A value, a part number, `DNP`, `closed` or `open`"},
        _record(
            {
                "value": {**_WORD, "description": "The value, in place of the schematic's"},
                "like": {**_WORD, "description": "The library part that this one works like"},
                "pads": {**_PIN_LISTS, "description": "The pads of each of its pins"},
                "setting": {"description": "How a trimmer or a DAC is set; for several outputs, by pin"},
                "logic": {**_WORD, "description": "The high level of the logic signals that come from this part"},
                "behaviours": _BEHAVIOURS,
            }
        ),
    ]
}


def part_schema() -> Schema:
    package = _record({"name": _WORD, "match": _WORDS, "footprint": _WORDS, "pads": _PIN_LISTS}, "pads")
    shared = {
        "name": _WORD,
        "description": _WORD,
        "match": {**_WORDS, "description": "Shell patterns for the part's value, part number or symbol"},
        "sources": _list_of(_record({"title": _WORD, "url": _WORD, "for": _WORDS}, "title")),
        "pads": _PIN_LISTS,
        "packages": _list_of(package),
        "figures": {"type": "object", "additionalProperties": _FIGURE},
    }
    family = {
        "aliases": _PIN_LISTS,
        "symbol_names": {"enum": ["reliable", "unreliable"]},
        "behaviours": _BEHAVIOURS,
        "variants": _list_of(_record(shared, "name", "match")),
    }
    parts = _list_of(_record(shared | family, "name", "behaviours"))
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "drc parts",
        **_record({"format": {"enum": [1, "1"]}, "parts": parts}, "parts"),
    }
