"""The JSON Schema of a board, for editors. It takes keys as the manual spells them; the reader also forgives others."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from drc.board import keys
from drc.catalog.model import Key, PinDefinition, Spec
from drc.catalog.schema import DIALECT, Schema
from drc.values.units import DESCRIPTIONS

_SCALAR = ["string", "number", "boolean", "null"]
_VALUE: Schema = {"$ref": "#/$defs/value"}
_SENSOR_KEYS = ("mode", "device", "timing", "pins")


class Sensor(NamedTuple):
    """`ranges` has what is allowed, by paths such as `pins.NAME.low`, for the hover text."""

    spec: Spec
    ranges: Mapping[str, Sequence[str]]


def record(description: str, properties: Mapping[str, Schema], *others: str) -> Schema:
    """A mapping with these keys alone. It may be empty, or of one of the `others` types."""
    about = {"description": description} if description else {}
    return {**about, "type": ["object", "null", *others], "properties": dict(properties), "additionalProperties": False}


def _named(description: str, values: Schema) -> Schema:
    return {"description": description, "type": ["object", "null"], "additionalProperties": values}


def _text(description: str) -> Schema:
    return {"description": description, "type": _SCALAR}


def _field(key: Key, allowed: Sequence[str] = ()) -> Schema:
    kind = f" ({DESCRIPTIONS[key.unit]})" if key.type in DESCRIPTIONS else ""
    lines = [key.description + kind, *(f"Allowed: {text}" for text in allowed)]
    about = {"description": "\n\n".join(lines + [f"Left out: {key.default}. {key.reason}"] * bool(key.default))}
    if key.choices:
        return about | {"enum": [*key.choices, *(int(word) for word in key.choices if word.isdecimal()), None]}
    if key.type == "flag":
        return about | {"enum": [True, False, "yes", "no", "on", "off", "true", "false", None]}
    return about | ({"type": _SCALAR} if key.type in ("text", "choice") else _VALUE)


def _fields(members: Mapping[str, Key]) -> dict[str, Schema]:
    return {name: _field(key) for name, key in members.items()}


def _value_or(description: str, properties: Mapping[str, Schema]) -> Schema:
    """A value, which may itself be a range in braces, or a mapping with these keys."""
    return record(
        description, {**properties, **{end: {"type": _SCALAR} for end in keys.RANGE_KEYS}}, "string", "number"
    )


def _pin(description: str, names: Iterable[str], phases: Sequence[str], allowed: Mapping[str, Sequence[str]]) -> Schema:
    fields = {name: _field(keys.PIN_KEYS[name], allowed.get(name, ())) for name in names}
    if "driver" in fields:
        fields["driver"] = {"description": keys.PIN_KEYS["driver"].description, "$ref": "#/$defs/driver"}
    if "phase" in fields:
        fields["phase"] = _field(keys.PIN_KEYS["phase"]._replace(choices=tuple(phases)), allowed.get("phase", ()))
    return _value_or(description, fields)


def _pin_lists(specs: Iterable[Spec]) -> str:
    """Pins with commas between them. A name with brackets is left for drc to expand."""
    names = dict.fromkeys(name for spec in specs for pin in spec.pins.values() for name in (pin.name, *pin.aliases))
    known = "|".join(re.sub(r"[\\^$.*+?()\[\]{}|/]", r"\\\g<0>", name) for name in names)
    item = rf"(?:{known}|[^,() ][^,()]*(?:\([^()]*\)[^,()]*)+)"
    return rf"^{item}(?: *, *{item})*$"


class _Definitions(dict[str, Schema]):
    def shared(self, schema: Schema) -> Schema:
        """Many pins have the same entry, which is then written once."""
        name = next((name for name, known in self.items() if known == schema), f"pin{len(self)}")
        self[name] = schema
        return {"$ref": f"#/$defs/{name}"}

    def pin(self, pin: PinDefinition, sensor: Sensor) -> Schema:
        allowed = {key: sensor.ranges.get(f"pins.{pin.name}.{key}", ()) for key in keys.keys_of(pin)}
        lines = [f"{pin.description or pin.name} ({pin.role})", *(f"Allowed: {text}" for text in allowed["dc"])]
        return {"description": "\n\n".join(lines)} | self.shared(_pin("", allowed, sensor.spec.phases, allowed))

    def sections(self, sensors: Sequence[Sensor]) -> Schema:
        """The keys that depend on the sensor: those of one, or those that any of several has."""
        found: dict[str, dict[str, Schema]] = {name: {} for name in _SENSOR_KEYS}
        for sensor in sensors:
            spec, alone = sensor.spec, len(sensors) == 1
            for section, members in (("mode", spec.modes), ("device", spec.device), ("timing", spec.timing)):
                for key in members.values():
                    field = _field(key, sensor.ranges.get(f"{section}.{key.name}", ())) if alone else {}
                    found[section] |= dict.fromkeys((key.name, *key.aliases), field)
            found["pins"] |= {name: self.pin(pin, sensor) for name, pin in spec.pins.items() if alone}
        pins = {"properties": found.pop("pins"), "propertyNames": {"pattern": _pin_lists(s.spec for s in sensors)}}
        sections = {name: record("", members, *["string"] * (name == "timing")) for name, members in found.items()}
        return {"properties": sections | {"pins": pins}}


def _names(spec: Spec) -> list[str]:
    return [spec.sensor, *(name for part in spec.parts for name in (part.number, part.catalog) if name)]


def _layer(sensors: Sequence[Sensor], stages: Mapping[str, Schema]) -> dict[str, Schema]:
    ramps = _named("For each rail or list of rails, its linear ramp", record("", _fields(keys.RAMP_KEYS)))
    soldering = _value_or(keys.ENVIRONMENT_KEYS["soldering"].description, _fields(keys.SOLDERING_KEYS))
    power = {"up": ramps, "down": ramps, "first_shutter": _field(keys.FIRST_SHUTTER)}
    return {
        "name": _text("A title for reports"),
        "sensor": {
            "description": "A family, or a part number, which may narrow the modes",
            "enum": [name for sensor in sensors for name in _names(sensor.spec)],
        },
        "mode": {"description": "The sensor's choices"},
        "device": {"description": "Values of this one sensor. One left out takes the datasheet's whole range"},
        "values": _named("Named values: oscillators, resistors, ticks", _VALUE),
        "rails": _named("Supplies, by names of your own", _value_or("A supply", _fields(keys.RAIL_KEYS))),
        "drivers": _named("Driver outputs. Pins that name one load it together", record("", _fields(keys.DRIVER_KEYS))),
        "pins": _named(
            "For each pin or list of pins, how it is driven",
            _pin("A level, `open`, or a mapping", keys.PIN_KEYS, (), {}),
        ),
        "timing": {"description": "The timing plan, or the name of a YAML file that holds it"},
        "power": record("The power sequence", power),
        "environment": record(
            "Operation, storage and assembly", _fields(keys.ENVIRONMENT_KEYS) | {"soldering": soldering}
        ),
        "require": {
            "description": "The board's own conditions, such as `frame_rate >= 200 Hz`",
            "type": ["array", "string", "null"],
            "items": {"type": "string"},
        },
        **stages,
    }


def board_schema(sensors: Sequence[Sensor], stages: Mapping[str, Schema]) -> Schema:
    """`stages` has the schemas of `waivers`, `netlist` and `captures`, which their own packages read."""
    definitions = _Definitions(
        value=_value_or("", {}),
        driver=record("", _fields(keys.DRIVER_KEYS), "string"),
        **{f"layer.{name}": schema for name, schema in _layer(sensors, stages).items()},
    )
    layer = {name: {"$ref": f"#/$defs/layer.{name}"} for name in keys.SCENARIO_KEYS}
    by_sensor = []
    for index, group in enumerate((*([sensor] for sensor in sensors), sensors)):
        definitions[f"sensor{index}"] = definitions.sections(group)
        # A file that extends another need not name its sensor, and may then use any sensor's keys.
        named = {"required": ["sensor"], "properties": {"sensor": {"enum": _names(group[0].spec)}}}
        condition = named if index < len(sensors) else {"not": {"required": ["sensor"]}}
        by_sensor.append({"if": condition, "then": {"$ref": f"#/$defs/sensor{index}"}})
    inherited = [
        {
            "if": case["if"],
            "then": {
                "properties": {
                    "scenarios": {
                        "additionalProperties": {"if": {"not": {"required": ["sensor"]}}, "then": case["then"]}
                    }
                }
            },
        }
        for case in by_sensor
    ]
    scenario = record("Overrides of the board's keys", layer) | {"allOf": by_sensor[:-1]}
    top: dict[str, Schema] = {
        "format": {"description": "The version of this file format", "enum": [int(keys.FORMAT), keys.FORMAT]},
        "extends": {
            "description": "Another board file to start from, relative to this one",
            "type": ["string", "null"],
        },
        **{
            key: {
                "description": f"Folders of your own {key}, relative to this file",
                "type": ["string", "array", "null"],
                "items": {"type": "string"},
            }
            for key in keys.FOLDER_KEYS
        },
        "scenarios": _named("Each is checked as a board of its own", scenario),
    }
    return {
        "$schema": DIALECT,
        "title": "drc board",
        **record("How a camera board drives its CCD", top | layer),
        "type": "object",
        "if": {"not": {"required": ["extends"]}},
        "then": {"required": ["format", "sensor"]},
        "allOf": [*by_sensor, *inherited],
        "$defs": dict(definitions),
    }
