"""The power-sequence rules, held against the samples of a capture of power-up or power-down.

Each mapped pin stands in the rule as an unknown. The rule's margin is then a sum over pins, which is worked out for
every sample at once. Power-down is power-up with time reversed.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

import numpy as np

from drc.captures.model import Floats
from drc.catalog.model import PinRole, Rule, SequenceTrigger
from drc.engine.messages import fill_template, name_of
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Context, Scope
from drc.result import Check, Margin
from drc.values.formatting import show
from drc.values.parser import Call, Expression, Name
from drc.values.types import Quantity, Truth, Value, ends
from drc.values.worst_case.symbolic import SymbolicValue, Tolerance
from drc.waveform.checks.back_annotation import BackAnnotatedContext
from drc.waveform.checks.datasheet_limits import keys_in
from drc.waveform.checks.excerpts import ViolationLocator
from drc.waveform.checks.guard_band import unchecked
from drc.waveform.config import ChannelMapping
from drc.waveform.measure.model import Key
from drc.waveform.measure.series import Occurrence
from drc.waveform.signal.edge_detection import to_ticks
from drc.waveform.signal.noise import noise_of, noise_peak
from drc.waveform.signal.ramp_detection import level_when_on

_LEVELS = ("dc", "low", "mid", "high", "level", "voltage")
_STABLE = 0.02
"""A rail has left 0 V when it passes this share of its level, and is stable once it stays this near to it."""

_OFFSET = 0.01
"""The share of a channel's largest voltage by which its zero may be out."""


@dataclass(frozen=True, slots=True, eq=False)
class _Sum:
    """An expression at each sample, its value with every pin at 0 V, and how far the instrument may have moved it.

    `zero` is the part of that `doubt` which no averaging takes away.
    """

    values: Floats
    off: float
    doubt: float
    zero: float
    pins: tuple[str, ...]


def _clearest(margins: Floats, whole: _Sum) -> tuple[Floats, float]:
    """The margins and their doubt: sample by sample, or as means of runs of samples if only those show a breach."""
    if not -whole.doubt <= margins.min() < -whole.zero:
        return margins, whole.doubt
    found, size = [(margins, whole.doubt)], 4
    while len(margins) >= 32 * size:
        means = np.pad(margins, (0, -len(margins) % size), mode="reflect").reshape(-1, size).mean(axis=1)
        # Noise that neighbouring samples share falls more slowly than by the root of their number.
        noise = max((whole.doubt - whole.zero) / size**0.5, noise_peak(len(means)) * noise_of(means))
        found.append((np.repeat(means, size)[: len(margins)], whole.zero + noise))
        size *= 4
    broken = [each for each in found if each[0].min() < -each[1]]
    return broken[0] if broken else found[0]


def power_checks(
    cases: Iterable[BoundRule], context: Context, duties: Mapping[str, Rule], witness: ViolationLocator
) -> Iterator[Check]:
    for phase in witness.recording.phases.ramps:
        ramp = _Ramp(phase, context, duties, witness)
        for case in cases:
            first_shutter = phase == "power-up" and "power.first_shutter" in case.reads
            if len(ramp.times) > 1 and (case.clause.during == phase or first_shutter):
                yield from filter(None, (ramp.check(case, scope) for scope in ramp.scopes(case)))


class _Timed(Scope):
    """The planned board, but for when its levels have `started` and `settled`, which is as the capture shows."""

    def __init__(self, context: Context, pins: dict[str, str], moment: Callable[[Call], Value]) -> None:
        super().__init__(context, "", pins)
        self.moment = moment

    def lookup(self, name: Name) -> Value:
        definition = None if name.attribute else self.context.board.spec.definitions.get(name.name)
        return self.evaluate(definition) if definition else super().lookup(name)

    def call(self, call: Call) -> Value:
        return self.moment(call) if call.function in ("started", "settled") else super().call(call)


class _Ramp:
    def __init__(self, phase: str, context: Context, duties: Mapping[str, Rule], witness: ViolationLocator) -> None:
        self.phase, self.duties, self.witness, self.planned = phase, duties, witness, context
        self.samples = witness.recording.samples
        first = next(iter(self.samples.values())).between(*witness.recording.phases.ramps[phase])
        self.times = first.times if phase == "power-up" else first.times[::-1]
        self.volts = {pin: np.interp(self.times, each.times, each.values) for pin, each in self.samples.items()}
        self.unknowns = {Tolerance(Fraction(-1000), Fraction(1000)): pin for pin in self.samples}
        self.values = self._standing_in(witness.recording.entry.ties)
        self.context = BackAnnotatedContext(context, self.values, {})

    def _standing_in(self, ties: Mapping[str, ChannelMapping]) -> dict[Key, Value]:
        """A pin's own channel stands for all its levels. Without one, a clock spans those of its rails that show."""
        values: dict[Key, Value] = {}
        volts = {
            pin: Quantity.exactly(0, "V").with_form(SymbolicValue.of(source)) for source, pin in self.unknowns.items()
        }
        fed = {key: volts[rail] for rail in volts for key in ties[rail].feeds if key.name in _LEVELS}
        for pin in dict.fromkeys(key.pin for key in fed):
            levels = [fed[Key(pin, level)] for level in _LEVELS if Key(pin, level) in fed]
            values[Key(pin, "level")] = values[Key(pin, "voltage")] = self.planned.arithmetic.span(
                levels[0], levels[-1]
            )
        return values | fed | {Key(pin, level): volts[pin] for pin in volts for level in _LEVELS}

    def scopes(self, case: BoundRule) -> Iterator[Scope]:
        """Those in which the case applies, and in which every level that it names is in the capture."""
        if case.against:
            shown = {key.pin for key in self.values}
            ones, others = ([pin for pin in pins if pin in shown] for pins in (case.pins, case.against))
            # Pins on the same channels need be tried only once.
            others = list({self.values[Key(other, "level")]: other for other in reversed(others)}.values())
            planned = [self.planned.scope(pin=pin, other=other) for pin in ones for other in others if pin != other]
        else:
            planned = [] if case.clause.each else list(scopes_of(case, self.planned))
        for scope in planned:
            named = keys_in(expressions_of(case.clause, case.limits), scope)
            keys = [key for key in named if key.pin in self.planned.board.pins and key.name in _LEVELS]
            captured = keys and all(
                key in self.values or self.planned.pin(key.pin).definition.role is PinRole.GROUND for key in keys
            )
            timed = _Timed(self.planned, scope.pins, partial(self._moment, self.context.scope("", **scope.pins)))
            if captured and all(timed.condition(condition) is Truth.ALWAYS for condition in case.conditions):
                yield self.context.scope("", **scope.pins)

    def check(self, case: BoundRule, scope: Scope) -> Check | None:
        if "power.first_shutter" in case.reads:
            return self._shutter(case, scope)
        if case.clause.value is None:
            return None
        return self._order(case, scope, case.clause.waits_for) if case.clause.waits_for else self._level(case, scope)

    def _sum(self, scope: Scope, added: Expression | None, *taken: Expression | None, sign: int = 1) -> _Sum | None:
        """`sign` times the first expression less the others, at the worst of its other tolerances, if it is linear."""
        terms = [scope.evaluate(each) for each in (added, *taken) if each]
        total = terms[0]
        for term in terms[1:]:
            total = scope.arithmetic.apply("-", total, term)
        total = ends(total)[sign < 0]
        if not isinstance(total, Quantity):
            return None
        form = total.form.scaled(Fraction(sign))
        off, noise, zero, values, pins = float(form.constant), 0.0, 0.0, np.zeros(len(self.times)), []
        for product, coefficient in form.terms.items():
            source = product[0][0]
            if len(product) > 1 or product[0][1] != 1 or not isinstance(source, Tolerance):
                return None
            if pin := self.unknowns.get(source):
                values += float(coefficient) * self.volts[pin]
                noise += abs(float(coefficient)) * self._noise((pin,))
                zero += abs(float(coefficient)) * _OFFSET * float(np.abs(self.volts[pin]).max())
                pins.append(pin)
            else:
                off += float(min(coefficient * source.low, coefficient * source.high))
        own = scope.pins.get("pin")
        pins.sort(key=lambda pin: pin != own)
        return _Sum(values + off, off, noise + zero, zero, tuple(pins)) if pins else None

    def _moment(self, scope: Scope, call: Call) -> Value:
        """A level that is not in the capture counts as up from its start."""
        level = self._sum(scope, call.arguments[0])
        opens = self._opens(scope, SequenceTrigger(call.arguments[0], None)) if call.function == "settled" else None
        index = opens[0] if opens else self._leaves(level) if level else 0
        return Quantity.exactly(Fraction(abs(self.times[min(index, len(self.times) - 1)] - self.times[0])), "s")

    def _leaves(self, level: _Sum) -> int:
        """The first sample away from 0 V, or the one past the last."""
        sizes = np.abs(level.values)
        away = sizes > max(_STABLE * float(sizes.max()), 1.5 * self._noise(level.pins), 0.1)
        return int(away.argmax()) if away.any() else len(sizes)

    def _opens(self, scope: Scope, gate: SequenceTrigger) -> tuple[int, str, _Sum] | None:
        """The sample from which a gate stays open, which is past the last if it never does, and its name."""
        level, up = self._sum(scope, gate.level), self.phase == "power-up"
        if level is None:
            return None
        threshold = scope.evaluate(gate.reaches) if gate.reaches else None
        name = name_of(gate.level, scope)
        if isinstance(threshold, Quantity):
            target: float | None = float(threshold.form.at({}))
            if not target:
                return self._leaves(level), f"{name} {'leaves' if up else 'is back at'} 0 V", level
            name += f" {'passes' if up else 'falls back through'} {show(target, 'V')}"
        else:
            target = level_when_on(np.abs(self.times - self.times[0]), level.values)
            target = target and target * (1 - _STABLE)
            name += " is stable" if up else " starts to go"
        if not target:
            return len(self.times), name, level
        noise = self._noise(level.pins)
        shortfall = (target - level.values) * np.sign(target)
        last_short = int(np.flatnonzero(np.append(True, shortfall > noise))[-1])
        there = np.flatnonzero(shortfall[last_short:] <= 0)
        return last_short + int(there[0]) if len(there) else len(self.times), name, level

    def _order(self, case: BoundRule, scope: Scope, gate: SequenceTrigger) -> Check | None:
        assert case.clause.value
        sums = filter(None, (self._sum(scope, case.clause.value, sign=sign) for sign in (1, -1)))
        index, pins = min(((self._leaves(each), each.pins) for each in sums), default=(len(self.times), ()))
        if index == len(self.times):
            return None
        name = fill_template(case.clause.what, scope, {}) or name_of(case.clause.value, scope)
        verb = "leaves" if self.phase == "power-up" else "is back at"
        return self._after(case, scope, gate, index, f"{name} {verb} 0 V", pins)

    def _noise(self, pins: Iterable[str]) -> float:
        return noise_peak(len(self.times)) * max(self.samples[pin].noise for pin in pins)

    def _shutter(self, case: BoundRule, scope: Scope) -> Check | None:
        settled = (case.limits or case.clause.limits).min
        if not isinstance(settled, Call) or settled.function != "settled":
            return None
        for pin, volts in self.volts.items():
            bias = level_when_on(self.times, volts) if self.witness.recording.entry.ties[pin].pin.pulsed else None
            # Every shutter pulse is well over twice its bias.
            if bias and len(pulsed := np.flatnonzero(volts > 2 * bias)):
                gate = SequenceTrigger(settled.arguments[0], None)
                return self._after(case, scope, gate, int(pulsed[0]), "the first shutter pulse comes", (pin,))
        return None

    def _after(
        self, case: BoundRule, scope: Scope, gate: SequenceTrigger, index: int, what: str, pins: tuple[str, ...]
    ) -> Check | None:
        opens = self._opens(scope, gate)
        if opens is None:
            return None
        opening, event, level = opens
        if index == 0 and opening == 0:
            return None
        lead = abs(float(self.times[index] - self.times[min(opening, len(self.times) - 1)]))
        margin, holds = lead if index >= opening else -lead, index >= opening
        if opening == len(self.times):
            message = f"{what}, and there is no moment at which {event}"
        else:
            message = f"{what} {show(lead, 's')} {'after' if holds == (self.phase == 'power-up') else 'before'} {event}"
        check = self._check(case, scope, "ramp-order", holds, message, index, pins + level.pins, "")
        return replace(check, margin=Margin(margin, "s"))

    def _level(self, case: BoundRule, scope: Scope) -> Check | None:
        clause, stop, until = case.clause, len(self.times), ""
        assert clause.value
        if clause.until:
            opens = self._opens(scope, clause.until)
            if opens is None or opens[0] == 0:
                return None
            stop, until = opens[0], f" {'until' if self.phase == 'power-up' else 'once'} {opens[1]}"
        worst = []
        for reading in case.readings:
            scope.row = reading
            limits, sides = case.limits or reading, []
            for limit, sign in ((limits.min, 1), (limits.max, -1)):
                if limit and (margin := self._sum(scope, clause.value, clause.relative_to, limit, sign=sign)):
                    # A limit that excludes 0 V cannot apply until its rail is up, so it is eased to 0 V.
                    margins, doubt = _clearest(margin.values[:stop] - min(margin.off, 0), margin)
                    margin = replace(margin, doubt=doubt)
                    sides.append((float(margins.min()), margins, margin, "lower" if sign > 0 else "upper"))
            worst += [min(sides, key=lambda side: side[0] + side[2].doubt)] if sides else []
        if not worst:
            return None
        # Where the datasheet can be read in several ways, the kindest decides a failure and the others a warning.
        broken = [side for side in worst if side[0] < -side[2].doubt]
        least, margins, margin, side = (max if broken else min)(broken or worst, key=lambda side: side[0])
        name = fill_template(clause.what, scope, {}) or name_of(clause.value, scope)
        against = f" against {name_of(clause.relative_to, scope)}" if clause.relative_to else ""
        message = f"{name} is {show(abs(least), 'V')} {'past' if broken else 'inside'} its {side} limit{against}{until}"
        if least < 0 and not broken:
            least = 0.0
            message = f"{name} is on its {side} limit{against}{until}, to within {show(margin.doubt, 'V', 2)}"
        count = f"; {np.count_nonzero(margins < -margin.doubt):,} of {stop:,} samples break it" if broken else ""
        check = self._check(case, scope, "ramp-level", not broken, message, int(margins.argmin()), margin.pins, count)
        blind = next((pin for pin in margin.pins if self.samples[pin].blind), None)
        if blind and not broken:
            cause = f"on {blind} in {self.witness.recording.name}, {self.samples[blind].blind}"
            return unchecked(check, f"in {self.phase}, {name} cannot be checked: {cause}", "Capture it again, whole.")
        status = "warn" if 0 < len(broken) < len(worst) else check.status
        return replace(check, status=status, margin=Margin(least, "V"))

    def _check(
        self,
        case: BoundRule,
        scope: Scope,
        duty: str,
        holds: bool,
        message: str,
        index: int,
        pins: tuple[str, ...],
        count: str,
    ) -> Check:
        rule, witness, pins = self.duties[duty], self.witness, tuple(dict.fromkeys(pins))
        tick = int(to_ticks(self.times[index : index + 1], witness.recording.timeline)[0])
        about = (scope.pins["pin"],) if "pin" in scope.pins else case.about or pins[:1]
        return Check(
            rule=rule.id,
            category="waveform",
            subjects=tuple(dict.fromkeys((*about, *case.related, *pins))),
            status="pass" if holds else "fail" if case.severity == "error" else "warn",
            severity=case.severity,
            message=f"in {self.phase}, {message} ({witness.when(tick)}{count})",
            margin=None,
            references=case.references,
            location=witness.place(pins),
            help=rule.help,
            about=about,
            errata=case.errata,
            assumptions=(*case.assumptions, rule.assumption),
            absolute=case.rule.absolute,
            instant=witness.instant(tick),
            waveform=None if holds else witness.excerpt(pins, Occurrence(tick, tick, 0), []),
        )
