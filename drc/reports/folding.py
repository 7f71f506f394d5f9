"""Folding and ranking checks for the reports that people read."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from drc.result import STATUSES, Check, Status

_NUMBERED = re.compile(r"(.*?)([0-9]+)")
# Last letters that count quadrants or colours. Any other is part of the name.
_SERIES = (set("abcdefgh"), set("rgb"))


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


def compact(names: Iterable[str]) -> str:
    """Names in the datasheets' notation: `A(1..40), B(a,b,c,d), C(a,b,c,d)(1,2)`."""
    numbers: dict[tuple[str, bool], list[str]] = {}
    for name in dict.fromkeys(names):
        numbered = _NUMBERED.fullmatch(name)
        numbers.setdefault((numbered[1], True) if numbered else (name, False), []).append(
            numbered[2] if numbered else ""
        )
    families: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for (stem, _), endings in numbers.items():
        families.setdefault((stem[:-1], tuple(endings)), []).append(stem)
    parts = []
    for (root, shared), stems in families.items():
        letters = [stem[len(root) :] for stem in stems]
        run = f"({_runs(sorted(map(int, shared)))})" if len(shared) > 1 else shared[0]
        if len(stems) > 2 and root and " " not in root and any(set("".join(letters).lower()) <= s for s in _SERIES):
            parts.append(f"{root}({','.join(letters)}){run}")
            continue
        for stem in stems:
            parts += [stem + run] if len(shared) > 2 and stem and " " not in stem else [stem + end for end in shared]
    return ", ".join(parts)


def _runs(numbers: list[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ",".join(f"{run[0]}..{run[-1]}" if len(run) > 2 else ",".join(map(str, run)) for run in runs)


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
