"""Run the datasheet's rules on the solved values, and say in each finding which parts set the value."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from drc.board.model import Board, Setting
from drc.catalog.model import STEADY_LEVELS, PinRole
from drc.engine.check_builder import merge_worst
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import BoundRule
from drc.engine.runner import outcomes
from drc.engine.scope import Context
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.levels import levels_in_use
from drc.netlist.solver.back_annotation import unit_of
from drc.netlist.solver.parameters import Affine, hull
from drc.netlist.solver.wording import cause_of, drive_of, inference_note, load_of
from drc.result import Check
from drc.values.types import Quantity

_Key = tuple[str, tuple[str, ...]]
_LEVEL_KEYS = (*STEADY_LEVELS, "amplitude")
# The attributes of a pin that no solved value can change.
_UNAFFECTED = ("phase", "load", "bypass", "coupling", "buffered", "bias_resistor", "open", "listed", "role", "optional")
_KINDEST_CORNER = (
    "It fails only at one end of a figure that drc assumes, or of the range of the sensor's output offset and "
    "impedance, so it is a warning."
)


class _Result(NamedTuple):
    """The worst check of one rule and subject on the board as drawn, and the attributes that the rule read."""

    check: Check
    reads: frozenset[str]


class AsDrawn:
    """The board with the solved values in the place of the declared ones."""

    def __init__(self, erc: ErcContext, explain: bool) -> None:
        self.explain, self._failed_on_filled = explain, set[str]()
        self.erc, self.annotation, self.binder = erc, erc.annotation, erc.solution.binder
        self.solved = {pin: values for pin in erc.pin_map.pads if (values := self._solved_values(pin))}
        self.board = self._board(None)
        declared = erc.context.board.pins
        self.changed = {pin for pin in self.solved if self.board.pins[pin] is not declared[pin]}

    def review(self, declared: list[Check]) -> tuple[list[Check], list[Check]]:
        """Return the declared checks that stand, and the findings that the circuit causes, which replace others."""
        filled = self.annotation.filled.keys() | self.annotation.filled_drivers.keys()
        suspects = {pin for check in declared if check.status in ("fail", "warn") for pin in check.subjects} & filled
        self._failed_on_filled = {
            each.rule for each in declared if each.status == "fail" and suspects & {*each.subjects}
        }
        results = self._run(self.board, self._rules_on(self.changed | suspects))
        kept = {(check.rule, check.about): check for check in declared}
        findings: dict[_Key, _Result] = {}
        for key, result in results.items():
            check, before = result.check, kept.get(key)
            is_worse = (
                before is None or merge_worst([before, check])[0].margin != before.margin or check.rank < before.rank
            )
            if check.status in ("fail", "warn") and (is_worse or not suspects.isdisjoint(check.subjects)):
                if before is None or check.rank <= before.rank:
                    findings[key] = result
            elif check.status == "pass" and before and before.status == "pass" and is_worse:
                kept[key] = replace(check, location=before.location)
        sure = self._failing_at_every_end(
            [key for key, each in findings.items() if each.check.status == "fail"], findings
        )
        own = []
        for key, result in findings.items():
            if (
                key not in sure
                and key in kept
                and kept[key].status == "fail"
                and suspects.isdisjoint(result.check.subjects)
            ):
                continue
            if key in sure and key in kept and result.check.instant:  # The order of the rails is the board's own.
                continue
            own.append(self._explain(result, key in sure, {each.check.about for each in findings.values()}))
            kept.pop(key, None)
        return list(kept.values()), own

    def _solved_values(self, pin: str) -> dict[str, Affine]:
        """Return each key of a pin for which there is a solved value, over all its pads."""
        erc, found = self.erc, dict[str, list[Affine]]()
        if (
            erc.role(pin) is PinRole.OUTPUT
            and (pin, "offset") in erc.deck.traits.activity
            and erc.declared(pin, "current")
        ):
            currents = (erc.solution.current(erc.solved(each)) for each in erc.connections_of(pin))
            found["current"] = [each for each in currents if each and each.nominal > 0]
        elif erc.role(pin) in (PinRole.BIAS, PinRole.CLOCK):
            for connection in erc.connections_of(pin):
                for key, level in levels_in_use(erc, connection).items():
                    found.setdefault(key, []).append(level.value)
        return {key: hull(values, pin) for key, values in found.items() if values} | self.annotation.filled.get(pin, {})

    def _board(self, side: int | None) -> Board:
        """With a `side`, the figures that drc assumes are at their nominal or at one end."""
        board = self.erc.context.board
        pins, rails = dict(board.pins), self.annotation.solved_rails(board)
        for name, values in self.solved.items():
            pin, location = pins[name], self.erc.pin_map.pads[name][0].location
            drawn = {
                key: self.binder.setting(value, unit_of(key), location, rails, side) for key, value in values.items()
            }
            if not all(_is_same(pin.fields.get(key), setting) for key, setting in drawn.items()):
                replaced = (*_LEVEL_KEYS, "coupling") if "low" in drawn else _LEVEL_KEYS if "dc" in drawn else ()
                fields = {key: setting for key, setting in pin.fields.items() if key not in replaced}
                pins[name] = pin._replace(fields=fields | drawn)
        for name, resistance in self.annotation.filled_drivers.items() if side is not None else ():
            if driver := pins[name].driver:
                setting = self.binder.setting(resistance, "ohm", driver.fields["resistance"].location, rails, side)
                pins[name] = pins[name]._replace(
                    driver=driver._replace(fields={**driver.fields, "resistance": setting})
                )
        return board._replace(pins=pins)

    def _rules_on(self, pins: set[str]) -> list[BoundRule]:
        """Return the rules that read a solved value of some pins, narrowed to those pins where that is safe."""
        spec, rules = self.erc.spec, []
        for case in self.erc.deck.cases if pins else ():
            names = (name.partition(".") for name in case.reads)
            heads = {head for head, _, attribute in names if attribute and attribute not in _UNAFFECTED}
            named = {spec.pin_named(head) for head in heads if head not in ("pin", "other", "each")}
            if case.clause.during and case.rule.id not in self._failed_on_filled:
                continue
            if not pins.isdisjoint((*named, *case.against)) or "each" in heads or "item.dc_load" in case.reads:
                rules.append(case)
            elif "pin" in heads and (own := tuple(pin for pin in case.pins if pin in pins)):
                rules.append(case._replace(pins=own))
        return rules

    def _run(self, board: Board, rules: Iterable[BoundRule]) -> dict[_Key, _Result]:
        results: dict[_Key, _Result] = {}
        for case, outcome in outcomes(rules, RuleEvaluator(Context(board, self.erc.context.traits), self.explain)):
            check = outcome.check
            earlier = results.get((check.rule, check.about))
            if earlier is None or merge_worst([earlier.check, check])[0].message != earlier.check.message:
                results[check.rule, check.about] = _Result(check, case.reads)
        return results

    def _failing_at_every_end(self, failing: list[_Key], findings: Mapping[_Key, _Result]) -> set[_Key]:
        """Return the failures that no choice of the assumed figures can mend."""
        values = {pin: [*each.values()] for pin, each in self.solved.items()}
        for pin, resistance in self.annotation.filled_drivers.items():
            values.setdefault(pin, []).append(resistance)
        unsure = {pin for pin, each in values.items() if any(map(self.binder.rests_on_assumptions, each))}
        sure = set(failing)
        for side in (0, -1, 1):
            doubtful = [key for key in sure if not unsure.isdisjoint(findings[key].check.subjects)]
            rule_ids, pins = (
                {rule for rule, _ in doubtful},
                {pin for key in doubtful for pin in findings[key].check.subjects},
            )
            if doubtful:
                results = self._run(
                    self._board(side), (each for each in self._rules_on(pins) if each.rule.id in rule_ids)
                )
                sure -= {key for key in doubtful if key in results and results[key].check.status != "fail"}
        return sure

    def _explain(self, result: _Result, is_sure: bool, at_fault: set[tuple[str, ...]]) -> Check:
        check, erc = result.check, self.erc
        known = [pin for pin in check.subjects if pin in self.solved or pin in self.annotation.filled_drivers]
        blamed = [pin for pin in known if (pin,) in at_fault and (pin in self.changed or pin in self.annotation.filled)]
        blamed = sorted(blamed or known, key=lambda pin: -self._departure(pin))[:2]
        connections = [each[0] for pin in blamed if (each := erc.connections_of(pin))]
        if check.status == "fail" and not is_sure:
            check = replace(check, status="warn", severity="warning", assumptions=(*check.assumptions, _KINDEST_CORNER))
        if not connections or check.instant:
            return check
        causes = [self._cause(each, result, each.pin in check.about) for each in connections]
        causes = [
            cause if each.pin in check.about else f"for {each.pin}, {cause}"
            for each, cause in zip(connections, causes, strict=True)
        ]
        notes = filter(None, (inference_note(erc.solution.system, erc.solved(each)) for each in connections))
        return replace(
            check,
            message=f"{check.message}: {'; '.join(causes)}",
            location=connections[0].pad.location,
            cause=check.cause or causes[0],
            help="The schematic sets this value. Check the values of the parts named, and the nets that they are on.",
            assumptions=tuple(dict.fromkeys((*check.assumptions, *notes))),
        )

    def _departure(self, pin: str) -> float:
        """Return how far a pin's solved levels are from the declared ones, so that the furthest is named first."""
        declared = {key: self.erc.declared(pin, key) for key in self.solved.get(pin, {})}
        values = ((key, setting.value) for key, setting in declared.items() if setting)
        return max(
            (
                abs(self.solved[pin][key].nominal - float(each.form.at({})))
                for key, each in values
                if isinstance(each, Quantity)
            ),
            default=0.0,
        )

    def _cause(self, connection: PadConnection, result: _Result, is_checked: bool) -> str:
        system, solved = self.erc.solution.system, self.erc.solved(connection)
        levels = levels_in_use(self.erc, connection)
        if not levels:
            return load_of(system, solved)
        if (
            not result.reads.isdisjoint(("pin.rise", "pin.fall", "pin.peak_demand"))
            or result.check.category == "timing"
        ):
            return drive_of(system, solved)
        read = [key for key in levels if not result.reads.isdisjoint((f"pin.{key}", f"{connection.pin}.{key}"))]
        detail, keys = result.check.detail, list(levels)
        is_too_high = bool(
            detail and detail.high is not None and detail.maximum is not None and detail.high > detail.maximum
        )
        key = read[-1] if read else keys[-1 if is_too_high == is_checked else 0]
        both = not read and detail and not result.reads.isdisjoint(("pin.amplitude", "pin.swing", "pin.step"))
        chosen = (keys[0], keys[-1]) if both else (key,)
        return "; ".join(dict.fromkeys(cause_of(system, connection.net, levels[each]) for each in chosen))


def _is_same(declared: Setting | None, drawn: Setting) -> bool:
    one, other = declared.value if declared else None, drawn.value
    return not isinstance(other, Quantity) or (isinstance(one, Quantity) and one.form == other.form)
