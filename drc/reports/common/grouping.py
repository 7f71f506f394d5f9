"""Grouping and ordering checks for the reports that people read."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from drc.catalog.pin_lists import compact
from drc.result import STATUSES, Check, Status


class Finding(NamedTuple):
    """A group of checks that differ only in their pin, and in the pin that it is compared with.

    `related` holds the lesser findings that have the same cause, where they have been folded into this one.
    """

    checks: tuple[Check, ...]
    related: "tuple[Finding, ...]" = ()

    @property
    def all_checks(self) -> list[Check]:
        return [check for finding in (self, *self.related) for check in finding.checks]

    @property
    def first(self) -> Check:
        return self.checks[0]

    @property
    def names(self) -> str:
        return compact([name for check in self.checks for name in check.about])

    @property
    def message(self) -> str:
        """Return the first check's message, followed by the names of the other pins."""
        others = [name for check in self.checks[1:] for name in check.about]
        return self.first.message + (f" (likewise {compact(others)})" if others else "")


def group_checks(checks: Iterable[Check]) -> list[Finding]:
    """Group equal checks into findings: the worst first, and among equals those that can damage the sensor."""
    groups: dict[tuple[object, ...], list[Check]] = {}
    for check in checks:
        pattern = check.message
        for name in sorted(check.subjects, key=len, reverse=True):
            pattern = pattern.replace(name, "")
        location = None if check.status == "unchecked" else check.location
        groups.setdefault((check.rule, check.status, pattern, location, check.waiver, check.baseline), []).append(check)
    findings = [Finding(tuple(group)) for group in groups.values()]
    return sorted(findings, key=lambda finding: (finding.first.rank, not finding.first.absolute))


def relative_margin(check: Check) -> float | None:
    """Return the margin as a fraction of the allowed range, or of the limit where there is only one."""
    detail = check.detail
    if check.margin is None or detail is None or check.instant or detail.minimum == detail.maximum:
        return None
    if detail.unit == "s" and detail.minimum == 0 and check.margin.value == detail.low:
        # That a time is above zero says nothing of how near it is to a real limit.
        return None
    if detail.minimum is not None and detail.maximum is not None:
        return check.margin.value / (detail.maximum - detail.minimum)
    limit = detail.minimum or detail.maximum
    return check.margin.value / abs(limit) if limit else None


def tightest_passes(checks: Iterable[Check], limit: int = 6) -> list[Finding]:
    """Return the passes nearest to their limits, without unitless ones. No category takes over half of the list."""
    passes = (check for check in checks if check.status == "pass" and check.margin and check.margin.unit)
    ranked = sorted((c for c in passes if relative_margin(c) is not None), key=lambda c: relative_margin(c) or 0)
    per_category: Counter[str] = Counter()
    chosen: list[Finding] = []
    for finding in sorted(group_checks(ranked), key=lambda finding: relative_margin(finding.first) or 0):
        if any(finding.message == other.message for other in chosen):
            continue
        per_category[finding.first.category] += 1
        if per_category[finding.first.category] <= limit // 2:
            chosen.append(finding)
        if len(chosen) == limit:
            break
    return chosen


def status_counts(checks: Iterable[Check]) -> dict[Status, int]:
    totals = Counter(check.status for check in checks)
    return {status: totals[status] for status in STATUSES}
