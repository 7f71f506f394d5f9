"""Boards with one absurd value each, generated from the board format's keys and from each sensor's spec.

`python -m tests.sensors.faults [EXAMPLE...]` checks each in full and prints the counts that docs/sensors.md gives.
"""

import json
import sys
from collections import Counter
from functools import cache
from typing import NamedTuple

import yaml

from drc.board import keys
from drc.catalog.pin_lists import expand
from tests.harness import EXAMPLES, check_text, checker
from tests.sensors.harmless_faults import reason_for

# For each unit, a value that is far too low for any use on a camera board, and one that is far too high.
ABSURD = {
    "V": ("-60 V", "60 V"),
    "A": ("1 nA", "100 A"),
    "s": ("-1 s", "1 s"),
    "Hz": ("1 Hz", "100 GHz"),
    "F": ("0.001 pF", "1 F"),
    "ohm": ("0.001 ohm", "1000 Mohm"),
    "degC": ("-250 °C", "1000 °C"),
    "%": ("-1000 %", "1000 %"),
    "number": ("0", "1000000000"),
    "count": ("0", "1000000000"),
}
# The reader refuses a negative edge or ramp, which would show nothing about the rules.
_EDGE, _RAMP = ("0.001 ps", "1 s"), ("0.001 ps", "1000 s")
_LONG = ("-1 s", "1000000 s")
# Ringing and ripple count by magnitude, so they can only be too high.
_MAGNITUDES = ("overshoot", "undershoot", "ripple")


class Fault(NamedTuple):
    """`way` is `low` or `high` for a number, and otherwise the word that was put in. `overrides` is a board layer."""

    example: str
    key: str
    way: str
    overrides: dict

    def __str__(self):
        return f"{self.example} {self.key} {self.way}"

    def text(self):
        """The board file, which extends the example."""
        board = {"format": 1, "extends": str(EXAMPLES / f"{self.example}.yaml"), **self.overrides}
        return json.dumps(board, ensure_ascii=False)


def examples():
    """The main example of each bundled sensor, which is named after it."""
    return {spec.sensor.lower(): spec for spec in checker().library.specs()}


@cache
def faults(example):
    """Every value that a board may give for this sensor, made absurd both ways, whether or not the example gives it."""
    spec = examples()[example]
    board = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8"))
    found = [*_sensor_keys(spec, board), *_named_values(board), *_pin_keys(spec, board), *_power_keys(board)]
    return [Fault(example, *fault) for fault in found]


def _at(path, ways, beside=None):
    """Faults at one place in the board. `beside` has keys that are written next to the absurd one."""
    for way, value in ways:
        layer = {**(beside or {}), path[-1]: value}
        for key in reversed(path[:-1]):
            layer = {key: layer}
        yield ".".join(path), way, layer


def _ways(key, current=None, numbers=None):
    """The (way, value) pairs for one key. A word or a flag takes each of its other values."""
    if key.type == "flag":
        return [(word, word) for word in ("true", "false") if word != str(current).lower()]
    if key.type == "choice":
        return [(word, word) for word in key.choices if word != current]
    if key.type == "text":
        return []
    both = list(zip(("low", "high"), numbers or ABSURD[key.type], strict=True))
    return both[1:] if key.name in _MAGNITUDES else both


def _sensor_keys(spec, board):
    environment = {name: key for name, key in keys.ENVIRONMENT_KEYS.items() if name != "soldering"}
    sections = {"mode": spec.modes, "device": spec.device, "timing": spec.timing, "environment": environment}
    for section, known in sections.items():
        for name, key in known.items():
            numbers = _LONG if name == "exposure" else None
            yield from _at((section, name), _ways(key, board.get(section, {}).get(name), numbers))
    soldering = board["environment"].get("soldering", {})
    for name, key in keys.SOLDERING_KEYS.items():
        yield from _at(
            ("environment", "soldering", name),
            _ways(key, soldering.get(name), _RAMP if key.type == "s" else None),
            soldering,
        )


def _named_values(board):
    for section, known in (("rails", keys.RAIL_KEYS), ("drivers", keys.DRIVER_KEYS)):
        for name in board.get(section, {}):
            for key in known.values():
                yield from _at((section, name, key.name), _ways(key))
    for name, value in board.get("values", {}).items():
        yield from _at(("values", name), [("low", f"({value}) / 1000000"), ("high", f"({value}) * 1000000")])


def representative_pins(spec):
    """One pin of each group that has the same role and stands in the same rows of the datasheet's tables."""
    rows = {name: set() for name in spec.pins}
    for number, row in enumerate(spec.rows):
        for clause in row.clauses if row.kind not in ("wiring", "capacitance") else ():
            for name in spec.select(clause.pins) if clause.pins else ():
                rows[name].add(number)
    groups = {}
    for name, pin in spec.pins.items():
        groups.setdefault((pin.role, frozenset(rows[name])), pin)
    return list(groups.values())


def _pin_keys(spec, board):
    entries = {spec.pin_named(name): entry for names, entry in board["pins"].items() for name in expand(names)}
    for pin in representative_pins(spec):
        entry = entries.get(pin.name)
        entry = entry if isinstance(entry, dict) else {}
        path = "pins", pin.name
        for name in keys.keys_of(pin):
            key = keys.PIN_KEYS[name]
            if name == "driver":
                driver = entry.get("driver", {"resistance": "10 ohm"})
                driver = board["drivers"][driver] if isinstance(driver, str) else driver
                for part in keys.DRIVER_KEYS.values():
                    yield from _at((*path, "driver", part.name), _ways(part), driver)
            elif name == "phase":
                yield from _at((*path, name), _ways(key._replace(choices=spec.phases), entry.get(name, pin.signal)))
            else:
                # A level beside an amplitude replaces it, unless the amplitude is repeated.
                beside = {"amplitude": entry["amplitude"]} if name in pin.levels and "amplitude" in entry else None
                yield from _at((*path, name), _ways(key, entry.get(name), _EDGE if key.type == "s" else None), beside)
        if not pin.optional and pin.role != "no-connect":
            yield from _at(path, [("open", "open")])


def _power_keys(board):
    """Each line of a power sequence is moved as a whole."""
    yield from _at(("power", "first_shutter"), _ways(keys.FIRST_SHUTTER, numbers=_RAMP))
    for phase in ("up", "down"):
        for rails, ramp in board["power"][phase].items():
            for name, key in keys.RAMP_KEYS.items():
                if name != "delay" or "after" in ramp:
                    yield from _at(("power", phase, rails, name), _ways(key, numbers=_RAMP))


@cache
def _standing_findings(example):
    [result] = check_text(Fault(example, "", "", {}).text())
    return _findings(result)


def _findings(result):
    return {(check.rule, check.about) for check in result.checks if check.status in ("warn", "unchecked")}


def outcome(fault):
    """`stops` if a check fails or the board is refused, `flagged` if it would stop only `--sign-off`, else `passes`.

    An incomplete board is only `flagged`: a level that has lost its rail is incomplete whatever its value.
    """
    [result] = check_text(fault.text())
    if result.verdict in ("fail", "invalid"):
        return "stops"
    return "flagged" if _findings(result) - _standing_findings(fault.example) else "passes"


def main(chosen):
    for example in chosen or examples():
        outcomes = [(fault, outcome(fault)) for fault in faults(example)]
        for fault, found in outcomes:
            reason = reason_for(fault)
            if found != "stops" and (reason is None or (found, reason.outcome) == ("passes", "flagged")):
                print(f"  no reason covers {fault}, which {'passes' if found == 'passes' else 'is only flagged'}")
        print(example, len(outcomes), dict(Counter(found for _, found in outcomes)), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
