"""Power-up and power-down: pin levels while the rails ramp, and the worst instant of a margin.

Rails that ramp together share one *progress*, a source that runs from 0 (off) to 1 (up). A margin is linear in
time between the instants at which a ramp starts or ends, so its worst is at one of those, at every corner.
"""

from fractions import Fraction
from typing import NamedTuple

from drc.board.field_reader import GROUND
from drc.board.model import Board, Ramp, Setting
from drc.errors import Location
from drc.needs import Need
from drc.values.errors import ExpressionError
from drc.values.evaluator import Evaluator
from drc.values.operators import Arithmetic
from drc.values.parser import Call, Name, names_in
from drc.values.types import Missing, Quantity, Value, unavailable
from drc.values.worst_case.solver import Extreme, greatest, larger, least, reciprocal, smaller, substitute
from drc.values.worst_case.symbolic import ONE, ZERO, NonlinearTerm, SymbolicValue, Tolerance

_OFF, _UP = SymbolicValue(ZERO), SymbolicValue(ONE)
# The most, in volts, that drc takes for a diode's forward drop.
_DIODE_DROP = 1
_State = tuple[SymbolicValue, dict[Tolerance, SymbolicValue]]


class Worst(NamedTuple):
    """The corner of `extreme` also gives each progress at `time`."""

    extreme: Extreme
    time: Fraction | None


class _RampedEvaluator(Evaluator):
    """Evaluates a level with each rail part of the way up its ramp, leaving out the level's own tolerances."""

    def __init__(self, sequence: "PowerSequence") -> None:
        super().__init__(sequence.arithmetic)
        self.sequence = sequence

    def lookup(self, name: Name) -> Value:
        board = self.sequence.board
        if name.name in board.rails:
            return self.sequence.rail(name.name)
        setting = board.names.get(name.name) or board.names.get(board.spec.timing_named(name.name) or "")
        if setting is None:
            return GROUND
        return self.evaluate(setting.expression) if setting.rails and setting.expression else setting.value

    def call(self, call: Call) -> Value:
        if call.function == "±" and names_in(call.arguments[0]):
            return self.evaluate(call.arguments[0])
        if call.function in ("±", "..", "part"):
            raise ExpressionError("a tolerance inside the expression")
        return super().call(call)


class PowerSequence:
    """A board's rails during power-up or power-down."""

    def __init__(self, board: Board, phase: str, arithmetic: Arithmetic) -> None:
        self.board, self.phase, self.arithmetic = board, phase, arithmetic
        self.rising = phase == "power-up"
        self.key = "power.up" if self.rising else "power.down"
        self.ramps: dict[Tolerance, Ramp] = {}
        self._progress: dict[tuple[SymbolicValue, SymbolicValue], Tolerance] = {}
        self._rails: dict[str, Value] = {}
        self._levels: dict[tuple[Quantity, tuple[str, ...]], Value] = {}
        self._shares: dict[tuple[Tolerance, SymbolicValue], SymbolicValue] = {}
        self._ends: dict[Tolerance, SymbolicValue] = {}
        self._passes: dict[tuple[SymbolicValue, SymbolicValue | None], SymbolicValue | None] = {}
        self._leads: dict[tuple[Tolerance, SymbolicValue], Extreme] = {}
        self._states: dict[tuple[tuple[Tolerance, ...], SymbolicValue | None, bool], list[_State]] = {}

    def rail(self, name: str) -> Value:
        if name not in self._rails:
            setting, ramp = self.board.rails[name].voltage, self.board.ramps[self.phase].get(name)
            if isinstance(ramp, Ramp) and isinstance(setting.value, Quantity):
                key = ramp.start.form, ramp.duration.form
                if key not in self._progress:
                    self._progress[key] = progress = Tolerance(ZERO, ONE)
                    self.ramps[progress], self._ends[progress] = ramp, key[0] + key[1]
                self._rails[name] = setting.value.with_form(setting.value.form * SymbolicValue.of(self._progress[key]))
            elif ramp is None:
                self._rails[name] = self.level(
                    setting, Need(f"{self.key}.{name}" if self.board.ramps[self.phase] else self.key)
                )
            else:
                self._rails[name] = (
                    unavailable(setting.value, *([ramp] if isinstance(ramp, Missing) else [])) or setting.value
                )
        return self._rails[name]

    def level(self, setting: Setting, need: Need) -> Value:
        """A voltage as it follows its rails. `need` is what to ask for if it has none."""
        steady = setting.value
        if not isinstance(steady, Quantity) or (steady.form.is_zero and not setting.rails):
            return steady
        if not setting.rails:
            return _without_rail(steady, need)
        key = steady, setting.rails
        if key not in self._levels:
            self._levels[key] = self._following(setting, steady, need)
        return self._levels[key]

    def _following(self, setting: Setting, steady: Quantity, need: Need) -> Value:
        rails = [self.rail(name) for name in setting.rails]
        if gap := unavailable(*rails):
            return gap
        if steady is self.board.rails[setting.rails[0]].voltage.value:
            return rails[0]
        progresses = self.progresses(*(rail.form for rail in rails if isinstance(rail, Quantity)))
        if len(progresses) == 1:
            return steady.with_form(steady.form * SymbolicValue.of(progresses[0]))
        try:
            ramped = _RampedEvaluator(self).evaluate(setting.expression) if progresses and setting.expression else None
        except ExpressionError:
            ramped = None
        if not isinstance(ramped, Quantity):
            return _without_rail(steady, need)
        # What no rail accounts for, an offset or a tolerance, grows with the mean progress: every level starts at 0 V.
        off, up = (substitute(ramped.form, dict.fromkeys(progresses, end)) for end in (_OFF, _UP))
        mean = sum(map(SymbolicValue.of, progresses), SymbolicValue()).scaled(Fraction(1, len(progresses)))
        return steady.with_form(ramped.form - off + (steady.form - up + off) * mean)

    def progresses(self, *forms: SymbolicValue) -> list[Tolerance]:
        sources = forms[0].sources if len(forms) == 1 else frozenset().union(*(form.sources for form in forms))
        return [progress for progress in self.ramps if progress in sources]

    def switched_off(self, form: SymbolicValue) -> SymbolicValue:
        return substitute(form, dict.fromkeys(self.progresses(form), _OFF))

    def progress_at(self, progress: Tolerance, time: SymbolicValue) -> SymbolicValue:
        known = self._shares.get((progress, time))
        if known is None:
            ramp = self.ramps[progress]
            elapsed = time - ramp.start.form
            if greatest(elapsed).value <= 0:
                done = _OFF
            elif least(time - self._ends[progress]).value >= 0:
                done = _UP
            else:
                done = smaller(larger(elapsed * reciprocal(ramp.duration.form), _OFF), _UP)
            known = self._shares[progress, time] = done if self.rising else _UP - done
        return known

    def worst(self, margin: SymbolicValue, trigger: SymbolicValue | None) -> Worst:
        """The least margin at any instant; with a `trigger`, before it on the way up and after it on the way down."""
        progresses = self.progresses(margin)
        if not progresses:
            return Worst(least(margin), None)
        states = self._states_of(tuple(progresses), trigger, _is_concave(margin, set(progresses)))
        candidates = [(least(substitute(margin, shares)), time, shares) for time, shares in states]
        extreme, time, shares = min(candidates, key=lambda candidate: candidate[0].value)
        corner = {**extreme.corner, **{progress: share.at(extreme.corner) for progress, share in shares.items()}}
        return Worst(Extreme(extreme.value, corner, extreme.exact), time.at(extreme.corner))

    def _states_of(
        self, progresses: tuple[Tolerance, ...], trigger: SymbolicValue | None, concave: bool
    ) -> list[_State]:
        """The instants at which a margin can be least, each with the progress of every ramp by then."""
        key = progresses, trigger, concave
        if key not in self._states:
            times = [
                time for progress in progresses for time in (self.ramps[progress].start.form, self._ends[progress])
            ]
            if not concave:
                times.append(SymbolicValue.of(Tolerance(ZERO, max(greatest(time).value for time in times))))
            if trigger is not None:
                times = [(smaller if self.rising else larger)(time, trigger) for time in times]
            distinct: dict[tuple[SymbolicValue, ...], SymbolicValue] = {}
            for time in times:
                distinct.setdefault(tuple(self.progress_at(progress, time) for progress in progresses), time)
            self._states[key] = [
                (time, dict(zip(progresses, shares, strict=True))) for shares, time in distinct.items()
            ]
        return self._states[key]

    def passes(self, level: SymbolicValue, threshold: SymbolicValue | None) -> SymbolicValue | None:
        """The time at which a level is stable or reaches a threshold, or None if it may never.

        In power-down it is the time at which that stops being so.

        A level that depends on several ramps counts as reached only while all of them are complete.
        """
        if (level, threshold) not in self._passes:
            self._passes[level, threshold] = self._passing(level, threshold)
        return self._passes[level, threshold]

    def _passing(self, level: SymbolicValue, threshold: SymbolicValue | None) -> SymbolicValue | None:
        progresses = self.progresses(level)
        if not progresses:
            return _OFF if threshold is None and self.rising else None
        if threshold is not None:
            final = substitute(level, dict.fromkeys(progresses, _UP))
            if least(final).value <= 0 <= greatest(final).value:
                return None
            share = threshold * reciprocal(final)
            if least(share).value < 0 or greatest(share).value > 1:
                return None
            if len(progresses) == 1:
                ramp = self.ramps[progresses[0]]
                return ramp.start.form + ramp.duration.form * (share if self.rising else _UP - share)
        times = [self._ends[progress] if self.rising else self.ramps[progress].start.form for progress in progresses]
        for time in times[1:]:
            times[0] = (larger if self.rising else smaller)(times[0], time)
        return times[0]

    def leaves_zero(self, progress: Tolerance) -> SymbolicValue:
        """When a ramp starts from 0 V; on the way down, when it gets there."""
        return self.ramps[progress].start.form if self.rising else self._ends[progress]

    def lead(self, progress: Tolerance, trigger: SymbolicValue) -> Extreme:
        """The least time by which a ramp starts after a trigger; on the way down, by which it ends before it."""
        if (progress, trigger) not in self._leads:
            gap = self.leaves_zero(progress) - trigger
            self._leads[progress, trigger] = least(gap if self.rising else -gap)
        return self._leads[progress, trigger]

    def locate(self, *forms: SymbolicValue) -> Location | None:
        """The location of the ramp behind the first of these levels that has one."""
        return next((self.ramps[progress].location for form in forms for progress in self.progresses(form)), None)


def _without_rail(level: Quantity, need: Need) -> Value:
    """A level that follows no ramp. A diode's drop needs none, and counts as ground while the rails ramp."""
    is_small = least(level.form).value >= -_DIODE_DROP and greatest(level.form).value <= _DIODE_DROP
    return GROUND if is_small else Missing((need,))


def _is_concave(form: SymbolicValue, progresses: set[Tolerance]) -> bool:
    """Whether a margin is concave in the ramps, so that it cannot be least between their starts and ends."""
    for product, coefficient in form.terms.items():
        moving = [(atom, power) for atom, power in product if not progresses.isdisjoint(atom.sources)]
        if not moving:
            continue
        atom, power = moving[0]
        if len(moving) > 1 or power != 1:
            return False
        if isinstance(atom, NonlinearTerm) and (
            len(product) > 1 or coefficient > 0 or not all(_is_concave(-part, progresses) for part in atom.parts)
        ):
            return False
    return True
