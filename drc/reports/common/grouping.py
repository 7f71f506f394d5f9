"""Folding and ranking checks for the reports that people read."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from drc.catalog.pin_lists import compact
from drc.result import STATUSES, Check, Status


class Finding(NamedTuple):
    """Checks that differ only in their pin, and in the pin that it is compared with."""

    checks: tuple[Check, ...]

    @property
    def first(self) -> Check:
        return self.checks[0]

    @property
    def names(self) -> str:
        return compact([name for check in self.checks for name in check.about])

    @property
    def message(self) -> str:
        """The first check's message, with the other pins named after it."""
        others = [name for check in self.checks[1:] for name in check.about]
        return self.first.message + (f" (likewise {compact(others)})" if others else "")


def folded(checks: Iterable[Check]) -> list[Finding]:
    """Worst status first, damage before the rest, and otherwise in the checks' order."""
    groups: dict[tuple[object, ...], list[Check]] = {}
    for check in checks:
        shape = check.message
        for name in sorted(check.subjects, key=len, reverse=True):
            shape = shape.replace(name, "")
        place = None if check.status == "unchecked" else check.location
        groups.setdefault((check.rule, check.status, shape, place, check.waiver, check.baseline), []).append(check)
    findings = [Finding(tuple(group)) for group in groups.values()]
    return sorted(findings, key=lambda finding: (STATUSES.index(finding.first.status), not finding.first.absolute))


def headroom(check: Check) -> float | None:
    """The margin as a share of the allowed range, or of the limit where there is only one."""
    detail = check.detail
    if check.margin is None or detail is None or check.instant or detail.minimum == detail.maximum:
        return None
    if detail.minimum is not None and detail.maximum is not None:
        return check.margin.value / (detail.maximum - detail.minimum)
    limit = detail.minimum or detail.maximum
    return check.margin.value / abs(limit) if limit else None


def tightest(checks: Iterable[Check], most: int = 6) -> list[Finding]:
    """The passes nearest to their limits. Counts are left out, and no category takes more than half of the list."""
    ranked = [
        (share, index, check)
        for index, check in enumerate(checks)
        if check.status == "pass" and check.margin and check.margin.unit and (share := headroom(check)) is not None
    ]
    taken: Counter[str] = Counter()
    chosen: list[Finding] = []
    for finding in sorted(folded(check for *_, check in sorted(ranked)), key=lambda f: headroom(f.first) or 0):
        if any(finding.message == other.message for other in chosen):
            continue
        taken[finding.first.category] += 1
        if taken[finding.first.category] <= most // 2:
            chosen.append(finding)
    return chosen[:most]


def counts(checks: Iterable[Check]) -> dict[Status, int]:
    tally = Counter(check.status for check in checks)
    return {status: tally[status] for status in STATUSES}
