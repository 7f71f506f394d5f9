"""Folding the findings that one mistake causes into a single finding."""

from collections.abc import Iterable

from drc.reports.common.grouping import Finding, group_checks
from drc.result import Check

# A check of these categories points at a part or a capture, which may have several separate faults.
_NOT_DECLARED = ("netlist", "waveform")


def fold_by_cause(checks: Iterable[Check]) -> list[Finding]:
    """Group checks, worst first, and put each failure or warning under the worst one that has the same cause."""
    groups = group_checks(checks)
    faults = [group for group in groups if group.first.status in ("fail", "warn", "waived")]
    leaders: dict[int, list[Finding]] = {}
    leader_of: dict[object, int] = {}
    # A steady level that is out of range also breaks the sequence rules, but the sequence is not at fault.
    for fault in sorted(faults, key=lambda fault: (fault.first.rank, is_steady_repeat(fault.first))):
        causes = [cause for check in fault.checks for cause in _causes(check)]
        leader = next((leader_of[cause] for cause in causes if cause in leader_of), id(fault))
        leaders.setdefault(leader, []).append(fault)
        for cause in causes:
            leader_of.setdefault(cause, leader)
    folded = {key: first._replace(related=tuple(others)) for key, (first, *others) in leaders.items()}
    hidden = {id(other) for finding in folded.values() for other in finding.related}
    return [folded.get(id(group), group) for group in groups if id(group) not in hidden]


def is_steady_repeat(check: Check) -> bool:
    """Say whether a power-sequence check is at its worst when all of its rails are up."""
    return check.instant is not None and check.instant.steady


def _causes(check: Check) -> list[object]:
    """Return keys that two checks have in common only if one change would fix both.

    An excused finding never shares a key with one that is not, so it cannot hide it.
    """
    excuse = check.waiver, check.baseline and check.baseline.change
    keys: list[object] = []
    if detail := check.detail:
        # One value judged by two rules, such as a warning and the failure that applies far beyond it.
        keys.append((check.about, check.category == "waveform", detail.expression, detail.low, detail.high))
    if check.category not in _NOT_DECLARED and (check.margin or check.instant):
        # The location is that of the value to change.
        keys.append(check.location)
    if check.category != "waveform" and (check.margin or check.category == "netlist"):
        keys += ((check.location, name) for name in check.about)
    return [(excuse, key) for key in keys]
