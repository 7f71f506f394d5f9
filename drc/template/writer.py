"""Writing a starter board: every key that a sensor needs, with no values, and what is allowed in comments."""

import re
import textwrap
from collections.abc import Iterable

from drc.board import keys
from drc.catalog.model import Key, Part, PinDefinition, PinRole
from drc.catalog.pin_lists import compact
from drc.engine.rule_binding import RuleDeck
from drc.template.allowed_ranges import allowed_ranges
from drc.template.empty_board import choices_of, needed_keys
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
_SUPPLIES = """
# Named values, for use in any other: `MCLK: 80 MHz +/- 50 ppm`, `R1: 4k7 +/- 1%`.
values:

# Your supplies, by names of your own: `VPOS: 12 V +/- 1%`, or `VPOS: {voltage: 12 V +/- 1%, max_current: 100 mA}`.
rails:

# Driver outputs that several pins load together: `shared: {resistance: 10 ohm, peak_current: 2 A}`.
drivers:

# Give each level as a rail, GND, or an expression of rails: a plain number has no power sequence to check.
# Split an entry where its pins differ. Ground pins need no entry."""
_POWER = """
# Every rail that a pin uses, in both lists: `VPOS: {start: 0 ms, ramp: 2 ms +/- 20%}`,
# or `VNEG: {after: VPOS, delay: 5 ms, ramp: 2 ms}`.
power:
  up:
  down:"""


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else "'" + text.replace("'", "''") + "'"


def _entry(depth: int, key: str, comments: Iterable[str] = (), value: str = "") -> list[str]:
    start = f"{'  ' * depth}{_scalar(key)}:{value and ' ' + _scalar(value)}"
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


def _natural_order(pin: PinDefinition) -> list[str]:
    return [part.zfill(9) if part.isdecimal() else part for part in re.split(r"([0-9]+)", pin.name)]


class Starter:
    def __init__(self, deck: RuleDeck, part: Part | None) -> None:
        self.spec, self.part = deck.spec, part
        self.needed, self.ranges = needed_keys(deck, part), allowed_ranges(deck, part)

    def lines(self) -> list[str]:
        spec, part = self.spec, self.part
        lines = _HEAD.format(schema=SCHEMA_FILE, sensor=spec.sensor).splitlines()
        lines += "format: 1", *_entry(0, "name", ["a title for reports"])
        lines += _entry(0, "sensor", [spec.title], part.number if part else spec.sensor)
        lines += self.section("mode", spec.modes.values())
        lines += self.section(
            "device", spec.device.values(), "Values of this one sensor. Left empty, the whole range applies."
        )
        lines += *_SUPPLIES.split("\n"), "pins:", *self.pins()
        lines += self.section("timing", (key for key in spec.timing.values() if self.offers_timing(key)))
        lines += _POWER.split("\n")
        if "power.first_shutter" in self.needed or any(pin.pulsed for pin in spec.pins.values()):
            lines += self.key(1, "power", keys.FIRST_SHUTTER)
        return [*lines, *self.environment()]

    def offers_timing(self, key: Key) -> bool:
        """Every sensor accepts `lines_per_frame`, but a linear one has no use for it."""
        return key.name != "lines_per_frame" or "frame_rate" in self.spec.figures or f"timing.{key.name}" in self.needed

    def section(self, name: str, members: Iterable[Key], note: str = "") -> list[str]:
        body = [line for key in members for line in self.key(1, name, key)]
        return ["", *[f"# {note}"] * bool(note), f"{name}:", *body] if body else []

    def key(self, depth: int, section: str, key: Key) -> list[str]:
        path = f"{section}.{key.name}"
        choices = choices_of(self.spec, self.part).get(key.name) if section == "mode" else None
        words = choices or key.choices or (("true", "false") if key.type == "flag" else ())
        allowed = self.ranges.get(path) or [" | ".join(words) or key.range or _quantity_name(key.unit)]
        unneeded = path not in self.needed and section in ("mode", "timing") and not choices
        prefix = f"{key.default} if empty. " if key.default else "Optional. " if unneeded else ""
        return _entry(depth, key.name, _comment_lines(allowed, prefix + key.description))

    def environment(self) -> list[str]:
        plain = (key for key in keys.ENVIRONMENT_KEYS.values() if key.name != "soldering" and self.is_rated(key.name))
        lines = self.section("environment", plain)
        if self.is_rated("soldering"):
            lines += *([] if lines else ["", "environment:"]), "  soldering:"
            for key in keys.SOLDERING_KEYS.values():
                named = key.name == "temperature" and self.ranges.get("environment.soldering")
                lines += (
                    _entry(2, key.name, _comment_lines(named, key.description))
                    if named
                    else self.key(2, "environment.soldering", key)
                )
        return lines

    def is_rated(self, name: str) -> bool:
        return f"environment.{name}" in self.needed or f"environment.{name}" in self.ranges

    def pins(self) -> list[str]:
        """Write the pins. Those with similar names and the same keys and ranges share an entry."""
        groups: dict[tuple[object, ...], list[PinDefinition]] = {}
        for role in _ROLE_ORDER:
            for pin in sorted(self.spec.pins.values(), key=_natural_order):
                if pin.role == role:
                    fields = tuple((key, tuple(comments)) for key, comments in self.fields(pin).items())
                    family = pin.name[: 1 if pin.levels else 3]
                    groups.setdefault((role, family, pin.optional, fields, *self.swings(pin)), []).append(pin)
        return [line for pins in groups.values() for line in self.pin_entry(pins)]

    def swings(self, pin: PinDefinition) -> list[str]:
        return self.ranges.get(f"pins.{pin.name}.amplitude", [])

    def fields(self, pin: PinDefinition) -> dict[str, list[str]]:
        path, found = f"pins.{pin.name}", {}
        levels = ("amplitude",) if pin.self_biased else pin.levels
        for key in dict.fromkeys(keys.keys_of(pin)):
            allowed = self.ranges.get(f"{path}.{key}", [])
            if key in ("dc", "low", "mid", "high", "amplitude"):
                wanted = key in levels or (key == "dc" and pin.role is PinRole.BIAS)
            else:
                wanted = f"{path}.{'rise' if key == 'driver' else key}" in self.needed or f"{path}.{key}" in self.needed
                wanted |= key == "pulse"
            if wanted:
                kind = {"phase": " | ".join(self.spec.phases), "buffered": "true | false", "driver": ""}.get(key)
                plain = _quantity_name(keys.PIN_KEYS[key].unit) if kind is None else kind
                if key == "high" and not allowed and f"{path}.amplitude" in self.ranges:
                    plain = "the low level plus the swing"
                found[key] = _comment_lines(allowed or [plain] * bool(plain), _NOTES.get(key, ""))
        return found

    def pin_entry(self, pins: list[PinDefinition]) -> list[str]:
        first, fields = pins[0], self.fields(pins[0])
        names = compact(pin.name for pin in pins)
        if len(names) > _LONGEST_KEY and len(pins) > 1:
            return self.pin_entry(pins[: len(pins) // 2]) + self.pin_entry(pins[len(pins) // 2 :])
        alike = all(pin.description == first.description for pin in pins)
        note = "; ".join(filter(None, (first.description * alike, "may be `open`" * first.optional)))
        if list(fields) == ["dc"]:
            return _entry(1, names, _comment_lines(fields["dc"], note))
        swings = [] if "amplitude" in fields else self.swings(first)
        lines = _entry(1, names, _comment_lines([f"swing: {swing}" for swing in swings], note))
        return lines + [line for key, comments in fields.items() for line in _entry(2, key, comments)]
