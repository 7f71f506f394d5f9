"""Writing what a solved design says into a starter board: its `netlist` entry, rails, levels and drivers."""

import json
import os
import re
import textwrap
from collections.abc import Iterable, Iterator

from drc.catalog.library import Library
from drc.catalog.model import STEADY_LEVELS, Part, PinRole, Spec
from drc.catalog.pin_lists import listing
from drc.engine.rule_binding import RuleDeck
from drc.errors import InputError, Location, Problem, suggest
from drc.netlist.components.kinds import Kind
from drc.netlist.design.loader import Design
from drc.netlist.design.net_names import voltage_in_name
from drc.netlist.model import Netlist, label_of
from drc.netlist.pinout.likely import likely_sensor, pads_fit
from drc.netlist.readers import read_netlist
from drc.netlist.solver.unknowns import Unknown
from drc.netlist.summary import PinLevel, PinSummary
from drc.template.allowed_ranges import allowed_ranges
from drc.template.from_design.trial import DraftRail, Trial, solve_design, unused_name
from drc.template.writer import Draft
from drc.values.formatting import show, show_range, to_float
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest, least

_PLAIN = re.compile(r"(?!(?i:null|true|false|yes|no|on|off)$)[A-Za-z_./+][\w./+-]*|-[0-9][\w.]*V\w*")
_COMMENT_WIDTH = 110
_FROM_CIRCUIT = "from the circuit"
_HOW_TO_USE = (
    "Drafted from the design. Leave a key empty where its comment says `from the circuit`: drc solves it on each check."
)


def draft_board(path: str, reference: str | None, deck: RuleDeck, part: Part | None, library: Library) -> Draft:
    """Return what a design says of a board. Raises InputError if it cannot be read, or has no such sensor."""
    netlist = read_netlist(path)
    reference = _sensor_reference(netlist, reference, deck.spec)
    path = path.replace("\\", "/")
    loaded = {os.path.normpath(path): Design(netlist, (), netlist.inputs)}
    trial = solve_design(path, reference, deck, part, library, loaded)
    return _DraftWriter(trial, allowed_ranges(deck, part)).draft(path)


def _sensor_reference(netlist: Netlist, given: str | None, spec: Spec) -> str:
    parts = netlist.part_by_reference
    guess = likely_sensor(netlist, [spec])
    if given is not None and given in parts:
        return given
    if given is not None:
        hint = f"; the likely sensor is {guess.reference}" if guess else suggest(given, parts)
        raise InputError(Problem(f"there is no part {given} in the design{hint}", Location(netlist.file)))
    if guess is None:
        cause = f"no part has the name or the pin names of the {spec.sensor}; say which it is with --reference"
        raise InputError(Problem(cause, Location(netlist.file)))
    if not pads_fit(netlist, guess.reference, spec):
        cause = f"{guess.reference} looks like the sensor, but its pads do not fit the {spec.sensor}"
        remedy = f"if it is that sensor or its socket, give --reference {guess.reference}"
        raise InputError(Problem(f"{cause}; {remedy}", netlist.at(parts[guess.reference])))
    return guess.reference


def _yaml(text: str) -> str:
    return text if _PLAIN.fullmatch(text) and text.isascii() else json.dumps(text, ensure_ascii=False)


def _comment(*sentences: str, indent: str = "") -> list[str]:
    return [f"{indent}# {line}" for line in textwrap.wrap(" ".join(filter(None, sentences)), _COMMENT_WIDTH)]


def _range_of(value: Quantity) -> str:
    low, high = (to_float(end(value.form).value, value.unit) for end in (least, greatest))
    return show_range(low, high, value.unit)


class _DraftWriter:
    """Numbers that the circuit gives go in comments only, so that the board follows the design as it changes."""

    def __init__(self, trial: Trial, ranges: dict[str, list[str]]) -> None:
        self.trial, self.ranges, self.spec = trial, ranges, trial.board.spec
        self.netlist = trial.schematic.config.netlist
        self.values: dict[str, tuple[str, str]] = {}
        self.omit: set[str] = set()

    def draft(self, path: str) -> Draft:
        for pin, summary in self.trial.pins.items():
            self._draft_levels(pin, summary)
            self._draft_other_keys(pin, summary)
        drivers = list(self._drivers())
        rails = sorted(self.trial.rails.values(), key=lambda rail: (not rail.enters, -(self._nominal(rail) or 0)))
        ramps = self._ramps(rails)
        sections = {
            "rails": [line for rail in rails for line in self._rail(rail)],
            "drivers": drivers,
            "power.up": ramps,
            "power.down": [line for line in ramps if not line.startswith("#")],
        }
        return Draft(self.values, frozenset(self.omit), sections, ["", f"# {_HOW_TO_USE}", *self._netlist_entry(path)])

    def _netlist_entry(self, path: str) -> Iterator[str]:
        yield "netlist:"
        yield f"  file: {_yaml(path)}  # relative to this file"
        yield f"  sensor: {_yaml(self.trial.schematic.config.sensor)}"
        if self.netlist.variants:
            yield from _comment(f"Left empty, the design as drawn; or {listing(self.netlist.variants)}.", indent="  ")
            yield "  variant:"
        if unknown := self._unknown_parts():
            yield "  parts:"
            for reference, (each, pins) in unknown.items():
                rests = f"{listing(tuple(pins), 6)} {'rests' if len(pins) == 1 else 'rest'} on {each.reason}."
                yield from _comment(
                    rests, f"Write {str(each.need).removesuffix(' under netlist.parts')}.", indent="    "
                )
                yield f"    {_yaml(reference)}:"

    def _unknown_parts(self) -> dict[str, tuple[Unknown, list[str]]]:
        """Return each part that the board has to describe, with the pins that rest on it.

        A signal that comes straight from a connector is left out: its pin's own entry is the place for its levels.
        """
        found: dict[str, tuple[Unknown, list[str]]] = {}
        for pin, summary in self.trial.pins.items():
            for each in (*summary.blockers, *summary.caveats):
                if self._needs_own_line(pin, each):
                    pins = found.setdefault(each.part, (each, []))[1]
                    pins += [pin] * (pin not in pins)
        return found

    def _needs_own_line(self, pin: str, unknown: Unknown) -> bool:
        return unknown.need.key == f"netlist.parts.{unknown.part}" and not self._is_at_connector(pin, unknown)

    def _is_at_connector(self, pin: str, unknown: Unknown) -> bool:
        nodes = self.trial.schematic.solution.nodes
        is_connector = bool(unknown.part) and nodes.circuit.kind(unknown.part) is Kind.CONNECTOR
        return is_connector and nodes.node_of(unknown.net) == self.trial.node_of_pin(pin)

    def _draft_levels(self, pin: str, summary: PinSummary) -> None:
        definition = self.spec.pins[pin]
        if definition.role is PinRole.OUTPUT:
            return
        keys = definition.levels if definition.role is PinRole.CLOCK else ("dc", "pulse")[: 1 + definition.pulsed]
        keys = ("amplitude",) if definition.self_biased else keys
        if definition.role is PinRole.CLOCK and "dc" in summary.levels:  # The circuit holds this clock still.
            self.omit.update(f"pins.{pin}.{key}" for key in (*keys, "driver", "rise", "fall", "phase"))
            keys = ("dc",)
        own_rail = self.trial.rails.get(self.trial.node_of_pin(pin) or "")
        for key in keys:
            if level := summary.levels.get(key):
                self.values[f"pins.{pin}.{key}"] = self._level(level, key)
            elif own_rail and key == "dc":
                self.values[f"pins.{pin}.{key}"] = own_rail.name, ""
            elif summary.blockers and key == next(each for each in keys if each not in summary.levels):
                reasons = tuple(dict.fromkeys(self._why_unsolved(pin, each) for each in summary.blockers))
                self.values[f"pins.{pin}.{key}"] = "", f"not solved: it rests on {listing(reasons, 2)}"

    def _why_unsolved(self, pin: str, unknown: Unknown) -> str:
        """Return a phrase that is the same for pins with the same kind of cause, since they share their comments."""
        if unknown.supplies and (
            rail := self.trial.rails.get(self.trial.schematic.solution.nodes.node_of(unknown.net))
        ):
            return f"the voltage of {rail.name}, and drc solves it once that is given"
        if self._needs_own_line(pin, unknown):
            return "a part to complete under netlist.parts"
        return f"whatever is connected to {unknown.part}" if self._is_at_connector(pin, unknown) else unknown.reason

    def _level(self, level: PinLevel, key: str) -> tuple[str, str]:
        """Return a level's rail or, where it is not simply a rail, an empty value and what the circuit gives."""
        rail = self.trial.rails.get(level.supply or "")
        if level.is_supply and key in ("dc", *STEADY_LEVELS) and (rail or level.supply is None):
            return rail.name if rail else "GND", ""
        low, _, high = level.voltage
        return "", f"{_FROM_CIRCUIT}: {show_range(low, high, 'V')}; {level.cause}"

    def _draft_other_keys(self, pin: str, summary: PinSummary) -> None:
        """Say which of a pin's other keys, such as its current or its bypass capacitor, need not be typed."""
        for key, setting in self.trial.board.pins[pin].fields.items():
            if key == "phase" and summary.source:
                signal = f"{'the inverse of ' * summary.source.inverted}{summary.source.net}"
                self.values[f"pins.{pin}.{key}"] = "", f"{_FROM_CIRCUIT}: it follows {signal}"
            elif key in ("current", "bypass", "coupling", "bias_resistor"):
                shown = _range_of(setting.value) if isinstance(setting.value, Quantity) else "none"
                self.values[f"pins.{pin}.{key}"] = "", f"{_FROM_CIRCUIT}: {shown}"

    def _drivers(self) -> Iterator[str]:
        """Draft each clock's driver, and yield the entries of those that several pins share."""
        by_node: dict[str | None, list[str]] = {}
        for pin, summary in self.trial.pins.items():
            if self.spec.pins[pin].role is PinRole.CLOCK and "dc" not in summary.levels:
                by_node.setdefault(self.trial.node_of_pin(pin), []).append(pin)
        names: list[str] = []
        for pins in by_node.values():
            ohms = self.trial.pins[pins[0]].driver_ohms
            solved = (
                "" if ohms is None else f"{_FROM_CIRCUIT}: {self._driver_parts(pins[0])}, about {show(ohms, 'ohm', 3)}"
            )
            if ohms is not None:
                self.omit.update(f"pins.{pin}.{key}" for pin in pins for key in ("rise", "fall"))
            if len(pins) == 1:
                self.values |= {f"pins.{pins[0]}.driver": ("", f"{pins[0]} {solved}")} if solved else {}
                continue
            names.append(unused_name(re.sub(r"\W", "_", min(pins, key=len).lower()), names))
            self.values |= {f"pins.{pin}.driver": (_yaml(names[-1]), "") for pin in pins}
            self.omit.update(f"pins.{pin}.{key}" for pin in pins for key in ("rise", "fall"))
            yield f"{_yaml(names[-1])}:  # {listing(tuple(pins), 6)} are on one net"
            yield f"  resistance:  # {solved or 'that of the driver, plus any resistor after it'}"

    def _driver_parts(self, pin: str) -> str:
        """Name the parts between a clock's supplies and its pin, such as `U6 and R16`."""
        solution, pads = self.trial.schematic.solution, self.trial.schematic.pin_map.pads[pin]
        net = next(pad.net for pad in pads if pad.net and self.trial.schematic.tracer.is_wired(pad.net))
        routes = (level.route for level in reversed(solution.pin(pin, net).steps) if level.route)
        return listing(
            tuple(dict.fromkeys(hop.element.part for route in routes for hop in route.hops if hop.element.part))
        )

    def _nominal(self, rail: DraftRail) -> float | None:
        value = self.trial.board.rails[rail.name].voltage.value
        return float(value.form.at({})) if isinstance(value, Quantity) else None

    def _rail(self, rail: DraftRail) -> Iterator[str]:
        value = self.trial.board.rails[rail.name].voltage.value
        sources = self._described(rail.sources)
        entry = f"{_yaml(rail.name)}: {{net: {_yaml(self._short_name(rail.net))}"
        if not rail.enters and isinstance(value, Quantity):
            yield f"{entry}}}  # {'made by ' + sources if sources else 'solved'}: {_range_of(value)}"
            return
        named = voltage_in_name(rail.net)
        yield from _comment(
            f"{'Comes from' if rail.enters else 'Made by'} {sources}." if sources else "",
            "" if rail.enters else "It cannot be solved yet: fill in what it rests on, or its voltage.",
            "" if named is None else f"Only its net's name says {show(float(named), 'V')}.",
            "Give its voltage and tolerance." if rail.enters else "",
            *self._allowed(rail),
        )
        yield f"{entry}, voltage: }}"

    def _allowed(self, rail: DraftRail) -> Iterator[str]:
        """Yield the datasheet's range for each level that is drafted as a rail."""
        by_range: dict[str, list[str]] = {}
        for path, (value, _) in self.values.items():
            if value == rail.name and (allowed := self.ranges.get(path)):
                _, pin, key = path.split(".")
                by_range.setdefault("; ".join(allowed), []).append(pin if key == "dc" else f"{pin} {key}")
        return (f"For {listing(tuple(levels), 4)}: {allowed}." for allowed, levels in by_range.items())

    def _ramps(self, rails: list[DraftRail]) -> list[str]:
        followers = [rail.name for rail in rails if not rail.enters and self.trial.board.rails[rail.name].voltage.rails]
        them = "it" if len(followers) == 1 else "them"
        note = f"Unless listed here, {listing(tuple(followers))} will follow the rails that feed {them}."
        return [
            *_comment(note if followers else ""),
            *(f"{rail.name}:" for rail in rails if rail.name not in followers),
        ]

    def _described(self, references: Iterable[str]) -> str:
        parts = (self.netlist.part_by_reference[reference] for reference in references)
        return listing(
            tuple(f"{part.reference} ({part.value[:40]})" if part.value else part.reference for part in parts), 4
        )

    def _short_name(self, net: str) -> str:
        label = label_of(net)
        return label if label and self.netlist.nets_named(label) == [net] else net
