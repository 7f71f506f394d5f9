"""How far each value of a board may move: frozen data, in unprefixed units."""

from dataclasses import dataclass

from drc.errors import Location
from drc.result import BoardResult, Figure


@dataclass(frozen=True, slots=True)
class Bound:
    """One end of a range: the last acceptable value, and the rule that is broken past it.

    There is no `rule` where the board cannot be read past the value, and no `value` if none meets the rule.
    `scenario` is given where the rule is broken only in another one, which shares the value.
    """

    value: float | None
    rule: str | None
    subjects: tuple[str, ...]
    scenario: str | None = None


@dataclass(frozen=True, slots=True)
class Range:
    """A range of acceptable values, in which an end that no rule bounds is None. If there is no such value, `conflict`
    has the rules that disagree: the first needs at least its value, and the others at most theirs."""

    low: Bound | None = None
    high: Bound | None = None
    conflict: tuple[Bound, ...] = ()

    @property
    def ends(self) -> tuple[float | None, float | None]:
        return self.low.value if self.low else None, self.high.value if self.high else None

    @property
    def best(self) -> tuple[float, float] | None:
        """The centre of the range and the widest tolerance around it, if the range has both ends."""
        low, high = self.ends
        if low is None or high is None:
            return None
        return float(f"{(low + high) / 2:.13g}"), float(f"{(high - low) / 2:.10g}")


@dataclass(frozen=True, slots=True)
class Window:
    """The ranges of one value: no check that depends on it fails within `allowed`, and none warns within `advised`.

    `unchecked` lists rules that might narrow both, but lack an input. Where it `follows` other names, the ranges are
    for its nominal, and it keeps moving with their tolerances.
    """

    name: str
    kind: str
    location: Location
    present: Figure
    allowed: Range
    advised: Range
    unchecked: tuple[str, ...]
    follows: tuple[str, ...]

    def holds(self, within: Range) -> bool:
        low, high = within.ends
        inside = (low is None or low <= self.present.min) and (high is None or self.present.max <= high)
        return inside and not within.conflict


@dataclass(frozen=True, slots=True)
class Survey:
    board: BoardResult
    windows: tuple[Window, ...] = ()
