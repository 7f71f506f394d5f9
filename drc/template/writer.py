"""Writing a starter board: every key that a sensor needs, with no values, and what is allowed in comments."""

import json
import os
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from drc.board import keys
from drc.catalog.library import Library
from drc.catalog.model import Key, Part, PinDefinition, PinRole
from drc.catalog.pin_lists import compact
from drc.engine.rule_binding import RuleDeck
from drc.template.allowed_ranges import allowed_ranges
from drc.template.empty_board import choices_of, needed_keys, pins_that_must_differ
from drc.values.units import DESCRIPTIONS

SCHEMA_FILE = "drc.schema.json"
_COMMENT_COLUMN = 28
_WIDTH = 120
_LONGEST_KEY = 70
_PLAIN = re.compile(r"[\w+][\w+(),. /-]*")
_ROLE_ORDER = ("bias", "reference", "clock", "output")
_NOTES = {
    "pulse": "the shutter's peak, to ground, or none",
    "driver": "in place of rise and fall: {resistance: ...} for one on each pin, or a name from `drivers`",
    "overshoot": "past the highest level",
    "undershoot": "past the lowest level",
    "buffered": "whether it drives only a high impedance",
    "bypass": "capacitor to ground, or none",
    "coupling": "series capacitor, or none",
}

_HEAD = """\
# yaml-language-server: $schema={schema}
# For completion and hover text in an editor with YAML support, run `drc schema > {schema}` beside this file.
#
# Fill in the values and run `drc check` on this file; it names what is still missing. Every value takes its unit, and
# may take a tolerance: `15 V +/- 1%`, `0 degC .. 50 degC`. `drc show {sensor}` has the datasheet's tables.
"""
_INTRODUCTIONS = {
    "device": "Values of this one sensor. Left empty, the whole range applies.",
    "values": "Named values, for use in any other: `MCLK: 80 MHz +/- 50 ppm`, `R1: 4k7 +/- 1%`.",
    "rails": "Your supplies, by names of your own: `VPOS: 12 V +/- 1%`, or "
    "`VPOS: {voltage: 12 V +/- 1%, max_current: 100 mA}`.",
    "drivers": "Driver outputs that several pins load together: `shared: {resistance: 10 ohm, peak_current: 2 A}`.",
    "pins": "Give each level as a rail, GND, or an expression of rails: a plain number has no power sequence.\n"
    "A level within 1 V of ground needs no rail. Split an entry where its pins differ.\n"
    "Ground pins, and pins that no rule checks, need no entry.",
    "power": "Every rail that a pin uses, in both lists: `VPOS: {start: 0 ms, ramp: 2 ms +/- 20%}`,\n"
    "or `VNEG: {after: VPOS, delay: 5 ms, ramp: 2 ms}`.",
}


class Draft(NamedTuple):
    """What is already known of a board, to be written into its starter.

    `values` maps a pin's key path to its YAML text, written as it is, and a comment; either may be empty. `omit` has
    the key paths to leave out. `sections` has ready lines, not indented, to go under `values`, `rails`, `drivers`,
    `power.up` and `power.down`. The lines of `after_sensor` go at the top level, such as a whole `netlist` entry.
    """

    values: Mapping[str, tuple[str, str]] = {}
    omit: frozenset[str] = frozenset()
    sections: Mapping[str, Sequence[str]] = {}
    after_sensor: Sequence[str] = ()


class _Field(NamedTuple):
    """One key of a pin, with its drafted value and the comments that say what is allowed."""

    key: str
    value: str
    comments: tuple[str, ...]


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else "'" + text.replace("'", "''") + "'"


def _entry(depth: int, key: str, comments: Iterable[str] = (), value: str = "") -> list[str]:
    start = f"{'  ' * depth}{_scalar(key)}:{value and ' ' + value}"
    lines = [line for comment in comments for line in textwrap.wrap(comment, _WIDTH - _COMMENT_COLUMN - 2)]
    if lines and len(start) < _COMMENT_COLUMN - 1:
        start = f"{start:{_COMMENT_COLUMN}}# {lines.pop(0)}"
    return [start, *(f"{'':{_COMMENT_COLUMN}}# {line}" for line in lines)]


def _comment_lines(allowed: list[str], note: str) -> list[str]:
    """Return a key's allowed ranges and its note as comment lines. A single range shares the note's line."""
    if len(allowed) == 1 and note and len(allowed[0] + note) + 6 <= _WIDTH - _COMMENT_COLUMN:
        return [f"{allowed[0]}  ({note})"]
    return [*allowed, f"({note})" if allowed else note] if note else allowed


def _quantity_name(unit: str) -> str:
    return DESCRIPTIONS[unit].partition(" in ")[0]


def _heading(section: str) -> list[str]:
    return ["", *(f"# {line}" for line in _INTRODUCTIONS.get(section, "").splitlines()), f"{section}:"]


def _natural_order(pin: PinDefinition) -> list[str]:
    return [part.zfill(9) if part.isdecimal() else part for part in re.split(r"([0-9]+)", pin.name)]


class Starter:
    """A starter board for one sensor. `library` names the folders of a team's specs and rules that it needs."""

    def __init__(
        self, deck: RuleDeck, part: Part | None, draft: Draft | None = None, library: Library | None = None
    ) -> None:
        self.deck, self.spec, self.part, self.draft, self.library = deck, deck.spec, part, draft or Draft(), library
        self.needed, self.ranges = needed_keys(deck, part), allowed_ranges(deck, part)

    def lines(self) -> list[str]:
        spec, part = self.spec, self.part
        lines = _HEAD.format(schema=SCHEMA_FILE, sensor=spec.sensor).splitlines()
        lines += "format: 1", *_entry(0, "name", ["a title for reports"])
        lines += _entry(0, "sensor", [spec.title], _scalar(part.number if part else spec.sensor))
        lines += *self.folders(), *self.draft.after_sensor
        lines += *self.section("mode", spec.modes.values()), *self.section("device", spec.device.values())
        for name in ("values", "rails", "drivers"):
            lines += *_heading(name), *self.drafted(name, 1)
        lines += *_heading("pins"), *self.pins(), *self.section("timing", spec.timing.values())
        lines += *_heading("power"), "  up:", *self.drafted("power.up", 2), "  down:", *self.drafted("power.down", 2)
        if "power.first_shutter" in self.needed or "power.first_shutter" in self.deck.names_read:
            lines += self.key(1, "power", keys.FIRST_SHUTTER)
        return [*lines, *self.environment()]

    def folders(self) -> list[str]:
        lines = []
        named = (self.library.spec_folders, self.library.rule_folders) if self.library else ((), ())
        for key, folders in zip(keys.FOLDER_KEYS, named, strict=True):
            paths = [json.dumps(folder.replace(os.sep, "/"), ensure_ascii=False) for folder in folders]
            value = paths[0] if len(paths) == 1 else f"[{', '.join(paths)}]"
            lines += _entry(0, key, ["relative to this file"], value) if paths else []
        return lines

    def drafted(self, section: str, depth: int) -> list[str]:
        return ["  " * depth + line for line in self.draft.sections.get(section, ())]

    def is_read(self, path: str) -> bool:
        """Say whether any rule reads a key. The starter offers no other, since filling it in would have no effect."""
        return path not in self.draft.omit and (path in self.needed or path in self.deck.names_read)

    def section(self, name: str, members: Iterable[Key]) -> list[str]:
        body = [line for key in members if self.is_read(f"{name}.{key.name}") for line in self.key(1, name, key)]
        return [*_heading(name), *body] if body else []

    def key(self, depth: int, section: str, key: Key) -> list[str]:
        path = f"{section}.{key.name}"
        choices = choices_of(self.spec, self.part).get(key.name) if section == "mode" else None
        words = choices or key.choices or (("true", "false") if key.type == "flag" else ())
        allowed = self.ranges.get(path) or [" | ".join(words) or key.range or _quantity_name(key.unit)]
        unneeded = path not in self.needed and section in ("mode", "timing") and not choices
        prefix = f"{key.default} if empty. " if key.default else "Optional. " if unneeded else ""
        return _entry(depth, key.name, _comment_lines(allowed, prefix + key.description))

    def environment(self) -> list[str]:
        rated = self.needed | self.ranges.keys()
        names = (name for name in keys.ENVIRONMENT_KEYS if name != "soldering" and f"environment.{name}" in rated)
        lines = self.section("environment", (keys.ENVIRONMENT_KEYS[name] for name in names))
        soldering = []
        for key in keys.SOLDERING_KEYS.values():
            path = f"environment.{keys.SOLDERING_NAMES[key.name]}"
            if key.name == "temperature" and path in self.ranges:
                soldering += _entry(2, key.name, _comment_lines(self.ranges[path], key.description))
            elif "environment.soldering" in rated and self.is_read(path):
                soldering += self.key(2, "environment.soldering", key)
        return [*(lines or _heading("environment")), "  soldering:", *soldering] if soldering else lines

    def pins(self) -> list[str]:
        """Write the pins. Those with similar names, keys and ranges share an entry, unless they must differ."""
        groups: dict[tuple[object, ...], list[list[PinDefinition]]] = {}
        apart = pins_that_must_differ(self.deck)
        for pin in sorted((pin for pin in self.spec.pins.values() if pin.role in _ROLE_ORDER), key=_natural_order):
            fields, family = self.fields(pin), pin.name[: 1 if pin.levels else 3]
            if not fields:
                continue
            # Clocks of different signals need separate drivers, and often different resistors.
            signal = pin.signal if pin.levels else ""
            entries = groups.setdefault((pin.role, family, pin.optional, fields, signal, *self.swings(pin)), [])
            entry = next((pins for pins in entries if all({pin.name, p.name} not in apart for p in pins)), None)
            if entry is None:
                entries.append(entry := [])
            entry.append(pin)
        ordered = sorted(
            (pins for entries in groups.values() for pins in entries), key=lambda pins: _ROLE_ORDER.index(pins[0].role)
        )
        return [line for pins in ordered for line in self.pin_entry(pins)]

    def swings(self, pin: PinDefinition) -> list[str]:
        return self.ranges.get(f"pins.{pin.name}.amplitude", [])

    def fields(self, pin: PinDefinition) -> tuple[_Field, ...]:
        found = []
        for key in dict.fromkeys(keys.keys_of(pin)):
            path = f"pins.{pin.name}.{key}"
            if path in self.draft.values or (path not in self.draft.omit and self.offers(pin, key)):
                value = self.draft.values.get(path, ("", ""))[0]
                comments = _comment_lines(self.allowed(pin, key, bool(value)), "" if value else _NOTES.get(key, ""))
                found.append(_Field(key, value, tuple(comments)))
        return tuple(found)

    def offers(self, pin: PinDefinition, key: str) -> bool:
        if key in ("dc", "low", "mid", "high", "amplitude"):
            return key in (("amplitude",) if pin.self_biased else pin.levels) or (
                key == "dc" and pin.role is PinRole.BIAS
            )
        paths = (f"pins.{pin.name}.{name}" for name in (key, "rise" if key == "driver" else key))
        return key == "pulse" or not self.needed.isdisjoint(paths)

    def allowed(self, pin: PinDefinition, key: str, has_value: bool) -> list[str]:
        """Return a key's ranges or, if it has none and is still empty, the kind of value that it takes."""
        if (ranges := self.ranges.get(f"pins.{pin.name}.{key}", [])) or has_value or key == "driver":
            return ranges
        if key == "high" and self.swings(pin):
            return ["the low level plus the swing"]
        words = {"phase": " | ".join(self.spec.phases), "buffered": "true | false"}.get(key)
        return [_quantity_name(keys.PIN_KEYS[key].unit)] if words is None else [words] * bool(words)

    def idle_note(self, pin: PinDefinition) -> list[str]:
        """Say how to write a clock that some modes do not use, in the datasheet's words if it has one such state."""
        states = {state.description for state in self.spec.idle if pin.name in self.spec.select(state.pins)}
        if not (states and pin.levels):
            return []
        return [
            "If the mode leaves it idle, give one steady level in place of its keys.",
            *(states if len(states) == 1 else ()),
        ]

    def pin_entry(self, pins: list[PinDefinition]) -> list[str]:
        first, fields = pins[0], self.fields(pins[0])
        names = compact(pin.name for pin in pins)
        if len(names) > _LONGEST_KEY and len(pins) > 1:
            return self.pin_entry(pins[: len(pins) // 2]) + self.pin_entry(pins[len(pins) // 2 :])
        alike = all(pin.description == first.description for pin in pins)
        note = "; ".join(filter(None, (first.description * alike, "may be `open`" * first.optional)))

        def comments(field: _Field) -> list[str]:
            drafted = (self.draft.values.get(f"pins.{pin.name}.{field.key}", ("", ""))[1] for pin in pins)
            return [*field.comments, *filter(None, dict.fromkeys(drafted))]

        if [field.key for field in fields] == ["dc"]:
            return _entry(1, names, _comment_lines(comments(fields[0]), note), fields[0].value)
        swings = [] if any(field.key == "amplitude" for field in fields) else self.swings(first)
        lines = _entry(1, names, _comment_lines([f"swing: {swing}" for swing in swings], note) + self.idle_note(first))
        return lines + [line for field in fields for line in _entry(2, field.key, comments(field), field.value)]
