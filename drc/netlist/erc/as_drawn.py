"""Run the datasheet's rules on the solved values.

Two boards are looked at. The first is the board as declared, with what it leaves out filled in; its checks have been
made already, and only its findings need their causes. The second has the solved value in place of each declared one,
and the edges that the circuit allows in place of shorter ones.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from drc.board.model import Board, Pin, Setting
from drc.catalog.model import STEADY_LEVELS, PinRole
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import BoundRule
from drc.engine.runner import outcomes
from drc.engine.scope import Context
from drc.netlist.erc.context import ErcContext
from drc.netlist.erc.edges import SlowEdge, slow_edges
from drc.netlist.erc.findings import RuleResult
from drc.netlist.erc.levels import levels_in_use
from drc.netlist.solver.back_annotation import unit_of
from drc.netlist.solver.parameters import Affine, hull
from drc.result import Check
from drc.values.types import Quantity

_Key = tuple[str, tuple[str, ...]]
_Values = Mapping[str, Mapping[str, Affine]]
_FINDINGS = ("fail", "warn")
_LEVEL_KEYS = (*STEADY_LEVELS, "amplitude")
# The attributes of a pin that no solved value can change.
_UNAFFECTED = ("phase", "load", "bypass", "coupling", "buffered", "bias_resistor", "open", "listed", "role", "optional")
_ONLY_AT_ONE_END = (
    "It passes for some value of a figure that drc assumes, of a regulator's dropout, or of the sensor's output offset "
    "and impedance, so it is a warning."
)


def review(erc: ErcContext, declared: list[Check], explain: bool) -> tuple[list[Check], list[Check]]:
    """Return the checks of the board that stand, and the findings that the circuit causes, which replace others."""
    kept = {(check.rule, check.about): check for check in declared}
    solved = {pin: values for pin in erc.pin_map.pads if (values := _solved_values(erc, pin))}
    edges = slow_edges(erc)
    filled, drawn = _SolvedBoard(erc, erc.annotation.filled, {}, explain), _SolvedBoard(erc, solved, edges, explain)
    caused = filled.confirm(_findings_on_filled_values(filled, kept))
    for key, result in drawn.confirm(drawn.results(drawn.changed)).items():
        before = caused[key].check if key in caused else kept.get(key)
        if result.check.status in _FINDINGS and _is_worse(result.check, before):
            caused[key] = result
        elif before and result.check.status == before.status == "pass" and _is_worse(result.check, before):
            kept[key] = replace(result.check, location=before.location)
    if not caused:
        return list(kept.values()), []
    from drc.netlist.erc.causes import with_cause

    at_fault = {pin for _, about in caused for pin in about}
    with_causes = [with_cause(erc, result, solved, edges, at_fault) for result in caused.values()]
    return [check for key, check in kept.items() if key not in caused], with_causes


def _is_worse(check: Check, other: Check | None) -> bool:
    if other is None or check.rank != other.rank:
        return other is None or check.rank < other.rank
    return bool(check.margin and other.margin and check.margin.value < other.margin.value)


def _findings_on_filled_values(filled: "_SolvedBoard", checks: Mapping[_Key, Check]) -> dict[_Key, RuleResult]:
    """A sure failure of the power sequence stays where it is, since the order of the rails is the board's own."""
    findings = {key: check for key, check in checks.items() if check.status in _FINDINGS}
    suspects = filled.pins & {pin for check in findings.values() for pin in check.subjects}
    results = filled.results(suspects, {check.rule for check in findings.values()})
    found = {key: each._replace(check=findings[key]) for key, each in results.items() if key in findings}
    found = {key: each for key, each in found.items() if not suspects.isdisjoint(each.check.subjects)}
    in_sequence = filled.confirm({key: each for key, each in found.items() if each.check.instant})
    return {key: each for key, each in found.items() if key not in in_sequence or in_sequence[key] != each}


def _solved_values(erc: ErcContext, pin: str) -> dict[str, Affine]:
    """Return each key of a pin for which there is a solved value, over all its pads."""
    found: dict[str, list[Affine]] = {}
    has_offset = (pin, "offset") in erc.deck.pin_parameters.activity
    for connection in erc.connections_of[pin]:
        if erc.role(pin) in (PinRole.BIAS, PinRole.CLOCK):
            for key, level in levels_in_use(erc, connection).items():
                found.setdefault(key, []).append(level.value)
        elif erc.role(pin) is PinRole.OUTPUT and has_offset and erc.declared(pin, "current"):
            current = erc.solution.current(erc.solved(connection))
            found |= {"current": [current]} if current and current.nominal > 0 else {}
    return {key: hull(values, pin) for key, values in found.items()} | erc.annotation.filled.get(pin, {})


class _SolvedBoard:
    """The board with `edges` and solved `values` put in, by pin and key. `changed` are the pins that this alters."""

    def __init__(self, erc: ErcContext, values: _Values, edges: Mapping[str, SlowEdge], explain: bool) -> None:
        self.erc, self.values, self.explain, self.binder = erc, values, explain, erc.solution.binder
        self.edges, self.drivers = edges, erc.annotation.filled_drivers
        self.pins = {*values, *edges, *self.drivers}
        self.board = self._board(None)
        self.changed = {pin for pin in (*values, *edges) if self.board.pins[pin] is not erc.context.board.pins[pin]}

    def results(
        self, pins: Collection[str], rule_ids: Collection[str] = (), side: int | None = None
    ) -> dict[_Key, RuleResult]:
        """Run the rules that read a solved value of some pins: those named, or else all but the power sequence's."""
        bound_rules = self.erc.deck.bound_rules if pins else ()
        wanted = (
            bound for bound in bound_rules if (bound.rule.id in rule_ids if rule_ids else not bound.clause.during)
        )
        rules = list(self._narrowed(wanted, set(pins)))
        if not rules:
            return {}
        board = self.board if side is None else self._board(side)
        results: dict[_Key, RuleResult] = {}
        for bound, (check, *_) in outcomes(
            rules, RuleEvaluator(Context(board, self.erc.context.pin_parameters), self.explain)
        ):
            earlier = results.get((check.rule, check.about))
            if _is_worse(check, earlier.check if earlier else None):
                results[check.rule, check.about] = RuleResult(check, bound.reads)
        return results

    def confirm(self, results: Mapping[_Key, RuleResult]) -> dict[_Key, RuleResult]:
        """Turn into a warning each failure that some choice of the assumed figures would avoid."""
        uncertain = set(filter(self._rests_on_assumptions, self.pins))
        confirmed = dict(results)
        for side in (0, -1, 1):
            failures = {key: each for key, each in confirmed.items() if each.check.status == "fail"}
            failures = {key: each for key, each in failures.items() if not uncertain.isdisjoint(each.check.subjects)}
            pins = {pin for each in failures.values() for pin in each.check.subjects}
            for key, there in self.results(pins, {rule for rule, _ in failures}, side).items():
                if key in failures and there.check.status in ("pass", "warn"):
                    check = failures[key].check
                    assumptions = (*check.assumptions, _ONLY_AT_ONE_END)
                    check = replace(check, status="warn", severity="warning", assumptions=assumptions)
                    confirmed[key] = failures[key]._replace(check=check)
        return confirmed

    def _rests_on_assumptions(self, pin: str) -> bool:
        values = (*self.values.get(pin, {}).values(), *([self.drivers[pin]] if pin in self.drivers else []))
        return any(map(self.binder.rests_on_assumptions, values))

    def _narrowed(self, bound_rules: Iterable[BoundRule], pins: set[str]) -> Iterable[BoundRule]:
        """Yield the rules that read one of the pins, for those pins alone where that is safe."""
        for bound in bound_rules:
            names = (name.partition(".") for name in bound.reads)
            heads = {head for head, _, attribute in names if attribute and attribute not in _UNAFFECTED}
            named = {self.erc.spec.pin_named(head) for head in heads if head not in ("pin", "other", "each")}
            if not pins.isdisjoint((*named, *bound.against)) or "each" in heads or "item.dc_load" in bound.reads:
                yield bound
            elif "pin" in heads and (own := tuple(pin for pin in bound.pins if pin in pins)):
                yield bound._replace(pins=own)

    def _board(self, side: int | None) -> Board:
        """With a `side`, the figures that drc assumes are at their nominal, for 0, or at one end, for -1 and 1."""
        board = self.erc.context.board
        return board._replace(pins={**board.pins, **{name: self._pin(board, name, side) for name in self.pins}})

    def _pin(self, board: Board, name: str, side: int | None) -> Pin:
        pin, location = board.pins[name], self.erc.pin_map.pads[name][0].location
        rails = self.erc.annotation.solved_rails(board)
        values = self.values.get(name, {}).items()
        drawn = {key: self.binder.setting(value, unit_of(key), location, rails, side) for key, value in values}
        forms = {key: each.value.form for key, each in pin.fields.items() if isinstance(each.value, Quantity)}
        if any(isinstance(each.value, Quantity) and each.value.form != forms.get(key) for key, each in drawn.items()):
            # The solved levels are those at the pin, behind any coupling capacitor.
            is_whole = set(pin.definition.levels) <= drawn.keys() and "low" in drawn
            replaced = (*_LEVEL_KEYS, "coupling") if is_whole else _LEVEL_KEYS if "dc" in drawn else ()
            pin = pin._replace(fields={key: each for key, each in pin.fields.items() if key not in replaced} | drawn)
        if edge := self.edges.get(name):
            slower = dict.fromkeys(edge.keys, Setting(Quantity.exactly(edge.seconds, "s"), location))
            pin = pin._replace(fields={**pin.fields, **slower})
        if side is not None and pin.driver and name in self.drivers:
            resistance = self.binder.setting(self.drivers[name], "ohm", location, rails, side)
            pin = pin._replace(driver=pin.driver._replace(fields={**pin.driver.fields, "resistance": resistance}))
        return pin
