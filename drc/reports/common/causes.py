"""Folding the findings that one mistake causes into a single finding."""

from collections.abc import Iterable

from drc.reports.common.grouping import Finding, group_checks
from drc.result import Check

# A check of these categories points at a part or a capture, which may have several separate faults.
_NOT_DECLARED = ("netlist", "waveform")
_SWING = "pin.amplitude"
# Two checks take their worst cases at different corners, so one may miss by a little more than its cause does.
_CORNER_ALLOWANCE = 1.1


def fold_by_cause(checks: Iterable[Check]) -> list[Finding]:
    """Group checks, worst first, and put each failure or warning under the worst one that has the same cause."""
    groups = group_checks(checks)
    faults = [group for group in groups if group.first.status in ("fail", "warn", "waived")]
    # A steady level that is out of range also breaks the sequence rules, but the sequence is not at fault.
    faults.sort(key=lambda fault: (fault.first.rank, is_steady_repeat(fault.first)))
    by_cause = _connected(faults)
    _fold_consequences(by_cause)
    folded = {key: first._replace(related=tuple(others)) for key, (first, *others) in by_cause.items()}
    hidden = {id(other) for finding in folded.values() for other in finding.related}
    return [folded.get(id(group), group) for group in groups if id(group) not in hidden]


def _connected(faults: list[Finding]) -> dict[int, list[Finding]]:
    """Join the faults that have a cause in common, directly or through others. Each set is keyed by its first's id."""
    parents = list(range(len(faults)))

    def root(index: int) -> int:
        while parents[index] != index:
            parents[index] = index = parents[parents[index]]
        return index

    first_with: dict[object, int] = {}
    for index, fault in enumerate(faults):
        for cause in (cause for check in fault.checks for cause in _causes(check)):
            earlier, later = sorted((root(first_with.setdefault(cause, index)), root(index)))
            parents[later] = earlier
    sets: dict[int, list[Finding]] = {}
    for index, fault in enumerate(faults):
        sets.setdefault(id(faults[root(index)]), []).append(fault)
    return sets


def _fold_consequences(by_cause: dict[int, list[Finding]]) -> None:
    """Move under a pin's wrong level the findings that it accounts for: its swing, and other pins measured from it.

    Those point at other lines, which are not at fault. A level accounts for them if it is wrong by at least as much.
    """
    wrong_levels: dict[tuple[object, str], tuple[float, int]] = {}
    for key, findings in by_cause.items():
        for check in (check for finding in findings for check in finding.checks):
            if (miss := _volts_missed(check)) and len(check.about) == 1 and not _is_swing(check):
                pin = _excuse(check), check.about[0]
                wrong_levels[pin] = max(wrong_levels.get(pin, (0.0, key)), (miss, key), key=lambda found: found[0])

    def causes_of(check: Check) -> set[int]:
        found = (wrong_levels.get((_excuse(check), pin)) for pin in _pins_behind(check))
        miss = _volts_missed(check)
        return {key for wrong_by, key in filter(None, found) if 0 < miss <= wrong_by * _CORNER_ALLOWANCE}

    for key, findings in reversed(list(by_cause.items())):
        common = set.intersection(*(causes_of(check) for finding in findings for check in finding.checks)) - {key}
        cause = next((other for other in by_cause if other in common), None)
        if cause is not None and _gravity(by_cause[cause][0].first) <= _gravity(findings[0].first):
            by_cause[cause] += by_cause.pop(key)


def _gravity(check: Check) -> tuple[int, bool]:
    return check.rank, not check.absolute


def _volts_missed(check: Check) -> float:
    """Return how far a steady voltage is past its limit, or zero for any other check."""
    steady = check.category != "waveform" and (check.instant is None or check.instant.steady)
    return max(-check.margin.value, 0) if steady and check.margin and check.margin.unit == "V" else 0


def _is_swing(check: Check) -> bool:
    return check.detail is not None and check.detail.expression == _SWING


def _pins_behind(check: Check) -> set[str]:
    """Return the pins whose wrong level could cause this finding although it points elsewhere."""
    return set(check.about) if _is_swing(check) else set(check.subjects) - set(check.about)


def _excuse(check: Check) -> object:
    return check.waiver, check.baseline and check.baseline.change


def is_steady_repeat(check: Check) -> bool:
    """Say whether a power-sequence check is at its worst when all of its rails are up."""
    return check.instant is not None and check.instant.steady


def _causes(check: Check) -> list[object]:
    """Return keys that two checks have in common only if one change would fix both.

    An excused finding never shares a key with one that is not, so it cannot hide it.
    """
    keys: list[object] = [check.cause] if check.cause else []
    if detail := check.detail:
        # One value judged by two rules, such as a warning and the failure that applies far beyond it.
        keys.append((check.about, check.category == "waveform", detail.expression, detail.low, detail.high))
    if check.category not in _NOT_DECLARED and (check.margin or check.instant):
        # The location is that of the value to change.
        keys.append(check.location)
    if check.category != "waveform" and (check.margin or check.category == "netlist"):
        keys += ((check.location, name) for name in check.about)
    return [(_excuse(check), key) for key in keys]
