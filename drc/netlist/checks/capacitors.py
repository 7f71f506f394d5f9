"""Coupling and bypass capacitors. Their values as drawn go through the same rules as the board's own."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.netlist.circuit import Branch
from drc.netlist.feeds import departure
from drc.netlist.findings import Finding, absent
from drc.netlist.kinds import Kind
from drc.netlist.paths import walk
from drc.netlist.placement import Pad
from drc.netlist.survey import Site, Survey
from drc.result import Check
from drc.values.types import Quantity, Truth

_NONE = Quantity.exactly(0, "F")
_TRACE = Quantity.exactly(Fraction(1, 10**15), "F")


class Drawn(NamedTuple):
    """Strings of capacitors in series, all in parallel. `remark` says why there are none, where that is known."""

    strings: list[list[Branch]]
    remark: str = ""


def _bypass(survey: Survey, net: str) -> Drawn:
    """A capacitor behind a bead or an inductor does not bypass the pin."""
    tracer = survey.tracer
    near = walk(
        tracer.circuit,
        [net],
        lambda each: tracer.supplies.is_tie(each) and each.kind not in (Kind.FERRITE, Kind.INDUCTOR),
        tracer.supplies.grounded,
    )
    drawn = [branch for inner in near.inner for branch in tracer.bypasses(inner)]
    gaps = [branch.part.reference for branch in drawn if not branch.fitted]
    return Drawn([[branch] for branch in drawn if branch.fitted], absent(gaps))


def _coupling(survey: Survey, net: str) -> Drawn:
    tracer = survey.tracer
    near = tracer.direct(net)
    if net in tracer.supplies:
        return Drawn([])
    for node, on in tracer.actives(near):
        if not (tracer.listens(node) or tracer.is_connector(node)):
            return Drawn([], f"; {node.reference} drives it directly{near.path_to(on).through}")
    strings = []
    for first in (branch for inner in near.inner for branch in tracer.circuit.branches(inner)):
        if first.kind is not Kind.CAPACITOR or not first.fitted or first.far in near:
            continue
        if first.far in tracer.supplies or tracer.steady(first.far):
            continue
        beyond = walk(
            tracer.circuit,
            [first.far],
            lambda each: each.fitted and each.far not in tracer.supplies and each.far not in near.inner,
        )
        if pins := tracer.actives(beyond):
            rest = beyond.path_to(pins[0][1]).branches
            strings.append([first, *(step for step in rest if step.kind is Kind.CAPACITOR)])
    return Drawn(strings, absent(tracer.left_off(near.inner)))


def _total(survey: Survey, strings: list[list[Quantity]]) -> Quantity:
    arithmetic, one = survey.context.arithmetic, Quantity.exactly(1)
    total = arithmetic.fold(
        "+",
        [
            _NONE,
            *(
                string[0]
                if len(string) == 1
                else arithmetic.apply(
                    "/", one, arithmetic.fold("+", [arithmetic.apply("/", one, each) for each in string])
                )
                for string in strings
                if not any(each.form.at({}) == 0 for each in string)
            ),
        ],
    )
    assert isinstance(total, Quantity)
    return total


def _worst(checks: list[Check]) -> Check | None:
    return min(checks, key=lambda check: check.rank, default=None)


_DRAWN: dict[str, Callable[[Survey, str], Drawn]] = {"coupling": _coupling, "bypass": _bypass}


def _pads(survey: Survey) -> Iterator[tuple[str, Pad, str]]:
    """Each with the words for it. Nothing is asked of a pin that is grounded, or of a clock that is held still."""
    for pin, pads in survey.placement.pads.items():
        if not (survey.role(pin) == "clock" and survey.level(pin)):
            for pad in pads:
                if not (pad.net and survey.tracer.supplies.is_ground(pad.net)):
                    yield pin, pad, str(Site(pin, pad, pad.net)) if pad.net else f"{pin} (pad {pad.label})"


def _listed(drawn: Drawn) -> str:
    return listing(tuple(" in series with ".join(map(str, string)) for string in drawn.strings))


def _asked_for(survey: Survey, key: str) -> Iterator[Finding]:
    values = survey.tracer.values
    for pin, pad, where in _pads(survey):
        without = _worst(survey.tried(pin, key, _NONE, pad))
        if without is None:
            continue
        drawn = _DRAWN[key](survey, pad.net) if pad.net else Drawn([])
        if not drawn.strings:
            message = f"{where} has no {key} capacitor{drawn.remark}"
            yield Finding(pin, pad, without.status, message, needs=without.needs, basis=without)
            continue
        read = [[values.readable(each.part.reference) for each in string] for string in drawn.strings]
        known = [[value for value in string if value] for string in read if all(string)]
        unread = [
            each.part.reference
            for string in drawn.strings
            for each in string
            if not values.readable(each.part.reference)
        ]
        # A capacitor of any value is more than none, and adds to the others.
        least = _total(survey, known) if known else _TRACE
        check = _worst(survey.tried(pin, key, least, pad)) or without
        has = f"{where} has {key} capacitor {_listed(drawn)}"
        if unread and not (check.status == "pass" and check.detail and check.detail.maximum is None):
            for reference in unread:
                values.needed(reference, f"the {key} capacitor of {pin}")
            needs = tuple(f"netlist.parts.{reference}" for reference in unread)
            minor = without.severity == "warning"
            yield Finding(pin, pad, "unchecked", f"{has}, of unknown value", needs=needs, minor=minor)
        elif unread:
            yield Finding(pin, pad, "pass", has)
        else:
            message = has if check.status == "pass" else f"{has}: {check.message}"
            yield Finding(pin, pad, check.status, message, needs=check.needs, basis=check)


def couplings(survey: Survey) -> Iterator[Finding]:
    return _asked_for(survey, "coupling")


def bypasses(survey: Survey) -> Iterator[Finding]:
    return _asked_for(survey, "bypass")


def stated_capacitors(survey: Survey) -> Iterator[Finding]:
    """More bypassing than the board states does no harm."""
    tracer = survey.tracer
    for pin, pad, where in _pads(survey):
        for key, find in _DRAWN.items():
            setting = survey.context.board.pins[pin].fields.get(key)
            if not (setting and isinstance(setting.value, Quantity) and pad.net):
                continue
            if key == "coupling" and survey.role(pin) != "clock":
                continue
            drawn = find(survey, pad.net)
            read = [[tracer.values.readable(each.part.reference) for each in string] for string in drawn.strings]
            if not all(map(all, read)):
                continue
            total = _total(survey, [[value for value in string if value] for string in read])
            has = f"{where} has " + (f"{key} capacitor {_listed(drawn)}" if read else f"no {key} capacitor")
            ample = key == "bypass" and survey.context.arithmetic.compare(">", total, setting.value) is Truth.ALWAYS
            if ample or departure(total.form, setting.value.form) <= tracer.limits.value_departure:
                yield Finding(pin, pad, "pass", f"{has}, as the board says")
            else:
                yield Finding(pin, pad, "warn", f"{has}; the board says {show_value(setting.value)}")
