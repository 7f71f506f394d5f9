"""Small circuits around an invented sensor. The nets `+20V`, `+2V`, `-4V` and `-12V` enter through J1."""

import json
import tempfile
from functools import cache
from pathlib import Path

from drc.pipeline import Checker, Options
from drc.values.worst_case.solver import greatest, least
from tests.netlist.schematic import Schematic

SPECS = Path(__file__).with_name("specs")
PINS = ("GND", "VDD", "VEE", "SUB", "P1", "P1B", "P2", "V", "OUT")
RAILS = {"P20": ("+20V", "20 V"), "P2V": ("+2V", "2 V"), "N4": ("-4V", "-4 V"), "N12": ("-12V", "-12 V")}
OPAMP = ("+", "-", "OUT", "V+", "V-")


@cache
def checker(*folders):
    return Checker([*folders, str(SPECS)])


class Circuit(Schematic):
    """Each of the sensor's pins is on the net of its own name, if anything else is."""

    def __init__(self):
        super().__init__()
        self.overrides = {}
        self.add("J1", "Power", "GND", *(net for net, _ in RAILS.values()))

    def part(self, reference, pins, *behaviours, **others):
        """Add a part that the board describes, from a mapping of its pins' names to their nets."""
        self.overrides[reference] = {"behaviours": list(behaviours), **others}
        return self.add(reference, "", *pins.values(), names=list(pins))

    def driver(self, reference, logic, output, high="+2V", low="-4V", **keys):
        pins = {"IN": logic, "OUT": output, "VH": high, "VL": low, "GND": "GND"}
        keys = {
            "input": "IN",
            "output": "OUT",
            "high": "VH",
            "low": "VL",
            "ground": "GND",
            "resistance": "1 ohm",
            **keys,
        }
        return self.part(reference, pins, {"type": "driver", **keys})

    def evaluate(self, rails=None, parts=None, folders=(), explain=False, **keys):
        used = self.nets(with_open_pads=False)
        self.add("U1", "CCD", *(pin if pin in used else None for pin in PINS), names=PINS)
        listed = {name: {"net": net, "voltage": voltage} for name, (net, voltage) in RAILS.items()}
        for name, entry in (rails or {}).items():
            listed[name] = listed.get(name, {}) | entry
        netlist = {"file": "x.net", "sensor": "U1", "parts": self.overrides | (parts or {})}
        board = {"format": 1, "sensor": "SMALL-1", "netlist": netlist, "rails": listed, **keys}
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "x.net").write_text(self.export(), encoding="utf-8")
            Path(folder, "board.yaml").write_text(json.dumps(board, ensure_ascii=False), encoding="utf-8")
            [evaluation] = checker(*folders).evaluate(
                str(Path(folder, "board.yaml")), Options(advise=False, explain=explain)
            )
        del self.parts["U1"]
        return evaluation

    def check(self, **options):
        return self.evaluate(**options).result

    def board(self, **options):
        evaluation = self.evaluate(**options)
        assert not evaluation.result.problems, [str(problem) for problem in evaluation.result.problems]
        return evaluation.scenario.board()

    def solved(self, pin, key="dc", **options):
        """Return the least, nominal and greatest value that is filled in for a key of a pin."""
        return ends(self.board(**options).pins[pin].fields[key].value)


def ends(quantity):
    return float(least(quantity.form).value), float(quantity.form.at({})), float(greatest(quantity.form).value)


def findings(result, *statuses):
    """Return the checks that do not pass, as `status rule subject`, but for those on the board's own keys."""
    assert not result.problems, [str(problem) for problem in result.problems]
    return {
        f"{check.status} {check.rule.removeprefix('netlist-')} {check.about[0]}"
        for check in result.checks
        if check.status in (statuses or ("fail", "warn", "unchecked"))
        and (check.category == "netlist" or check.status != "unchecked")
        and check.rule not in ("key-not-used", "netlist-pin-name-wrong")
    }
