"""Boards with schematics: a camera head, and a plain one drawn for any sensor's example board."""

import json
import pickle
import tempfile
from copy import copy
from functools import cache
from pathlib import Path

from drc.pipeline import Options
from tests.harness import EXAMPLES, checker
from tests.netlist.schematic import Schematic

EXAMPLE = Path(__file__).with_name("camera.yaml")
CAMERA = Path(__file__).parents[1] / "releases" / "v0_1_0" / "boards" / "camera.net"


@cache
def _camera():
    return pickle.dumps(Schematic.read(CAMERA))


def camera():
    return pickle.loads(_camera())


# The keys of a pin on which the netlist checks consult the datasheet's rules.
_CONSULTED = tuple(f".{key}" for key in ("bypass", "coupling", "phase", "load", "bias_resistor"))


def _may_change(case):
    """No part of a schematic changes the order of the rails, the timing keys or the environment."""
    return not case.clause.during and bool(case.pins or case.rule.category not in ("timing", "environment"))


def _is_consulted(case):
    on_output = "pin.dc" in case.reads and any("OUT" in pin or "VID" in pin for pin in case.pins)
    return not case.clause.during and (on_output or any(name.endswith(_CONSULTED) for name in case.reads))


class _NarrowDecks:
    def __init__(self, is_kept):
        self.is_kept = is_kept

    def of(self, spec):
        deck = checker().decks.of(spec)
        return deck._replace(bound_rules=tuple(filter(self.is_kept, deck.bound_rules)))


@cache
def _checker_of(is_kept):
    narrow = copy(checker())
    narrow.decks = _NarrowDecks(is_kept)
    return narrow


def run(drawing, base=EXAMPLE, form="kicad9", netlist=None, explain=False, rules=_may_change, **overrides):
    board = {"format": 1, "extends": str(base), "netlist": {"file": "x.net", "sensor": "U1", **(netlist or {})}}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "x.net").write_text(drawing.export(form), encoding="utf-8")
        Path(folder, "board.yaml").write_text(json.dumps(board | overrides, ensure_ascii=False), encoding="utf-8")
        [result] = _checker_of(rules).check(str(Path(folder, "board.yaml")), Options(advise=False, explain=explain))
    return result


def erc(drawing, *arguments, **options):
    """Like `run`, but twice as quick, for a test that reads only the netlist checks and not the verdict."""
    return run(drawing, *arguments, rules=_is_consulted, **options)


def flagged(result, *statuses):
    """The netlist checks that do not pass, as `status rule subject`, less the rule's prefix."""
    assert not result.problems, [str(problem) for problem in result.problems]
    return {
        f"{check.status} {check.rule.removeprefix('netlist-')} {check.about[0]}"
        for check in result.checks
        if check.category == "netlist" and check.status in (statuses or ("fail", "warn", "unchecked"))
    }


def flagged_plain(result, *statuses):
    """The same for a plain schematic, whose drivers have no models, so that every clock's levels are unchecked."""
    return {line for line in flagged(result, *statuses) if not line.startswith("unchecked clock-off-level")}


def failing(result):
    """The checks of the datasheet's own rules that fail, as `rule subject`."""
    return {
        f"{check.rule} {check.about[0]}"
        for check in result.checks
        if check.status == "fail" and check.category != "netlist"
    }


def each(finding, pins):
    return {f"{finding} {pin}" for pin in pins.split()}


@cache
def board_of(sensor):
    [evaluation] = checker().evaluate(str(EXAMPLES / f"{sensor}.yaml"), Options())
    return evaluation.scenario.board()


def plain(sensor, extra_pads=None):
    """Biases straight on their rails, each clock behind its own driver and resistor, each output on a follower.

    A pin's net is `/PIN`, and its parts are `R_PIN`, `C_PIN`, `U_PIN` and `Q_PIN`.
    """
    board, drawing = board_of(sensor), Schematic()
    drawing.add("J1", "Power", "GND", *board.rails, symbol="Conn_01x20")
    nets, names = {}, {}
    for name, pin in board.pins.items():
        definition, net, tag = pin.definition, f"/{name}", "".join(filter(str.isalnum, name))
        if definition.role == "ground":
            net = "GND"
        elif pin.open or definition.role == "no-connect":
            net = None
        elif definition.pulsed:
            drawing.add(f"D_{tag}", "BAT46", net, pin.fields["dc"].rails[0], names="KA")
            drawing.add(f"R_{tag}", "47R", net, pin.fields["dc"].rails[0]).add(f"C_{tag}", "10n", net, "PULSE")
            drawing.add(f"U_{tag}", "Driver", "PULSE", "GND")
        elif definition.role == "bias":
            net = next(iter(pin.fields["dc"].rails), "GND")
        elif definition.role == "clock":
            shared = pin.driver and len(pin.driver.pins) > 1
            source = pin.driver.pins[0] if shared else name
            net, tag = f"/{source}", "".join(filter(str.isalnum, source))
            drawing.add(f"U_{tag}", "Driver", f"{net}_OUT", "GND", types=["output", "power_in"])
            drawing.add(f"R_{tag}", "2R2", f"{net}_AC" if "coupling" in pin.fields else f"{net}_OUT", net)
            if "coupling" in pin.fields:
                drawing.add(f"C_{tag}", "47nF 10%", f"{net}_OUT", f"{net}_AC")
        elif definition.role == "output":
            drawing.add(f"Q_{tag}", "NPN", net, f"{net}_E", "VP15", names="BEC", types=["input"])
            amperes = float(pin.fields["current"].value.form.at({})) if "current" in pin.fields else 0.004
            sink = (
                board.pins["VSS1a"].fields["dc"].rails[0]
                if name.startswith("VOUT1") and "VSS1a" in board.pins
                else "GND"
            )
            drawing.add(f"R_{tag}", f"{0.66 / amperes:.0f}R", net, f"{net}_E").add(f"R_{tag}E", "1k", f"{net}_E", sink)
        elif "bypass" in pin.fields:
            drawing.add(f"C_{tag}", "100n", net, "GND")
        else:
            drawing.add(f"U_{tag}", "Buffer", net, "GND", types=["input", "power_in"])
        own = [definition.pads[definition.family.index(name)]] if definition.family else definition.pads
        for pad in (*own, *(extra_pads or {}).get(name, ())):
            nets[pad], names[pad] = net, name
    for rail in board.rails:
        drawing.add(f"C_{rail}", "100n", rail, "GND")
    return drawing.add("U1", "CCD").set("U1", nets=nets, names=names)


def run_plain(sensor, drawing, rails=None, **options):
    nets = {rail: {"net": rail} for rail in board_of(sensor).rails}
    return run(drawing, EXAMPLES / f"{sensor}.yaml", rails=nets | (rails or {}), **options)


def erc_plain(sensor, drawing, **options):
    return run_plain(sensor, drawing, rules=_is_consulted, **options)
