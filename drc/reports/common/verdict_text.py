"""The text of a verdict, which every format shares."""

from collections.abc import Sequence

from drc.catalog.pin_lists import compact
from drc.errors import Problem
from drc.reports.common.grouping import status_counts
from drc.result import BoardResult, Report, Status, Verdict

STATUS_WORDS: dict[Status, str] = {
    "fail": "failed", "warn": "warned", "unchecked": "unchecked", "waived": "waived", "pass": "passed",
}  # fmt: skip
VERDICTS: tuple[Verdict, ...] = ("invalid", "fail", "incomplete", "pass")
# Past this many results, a report for people shows only what needs attention.
MAX_DETAILED = 8


def plural(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def title_of(board: BoardResult, file: str | None = None) -> str:
    return (file or board.file) + (f" [{board.scenario}]" if board.scenario is not None else "")


def problems_of(report: Report) -> list[Problem]:
    """Return each input problem once, even if several boards read the file that has it."""
    return list(dict.fromkeys(problem for board in report.boards for problem in board.problems))


def cautions(boards: Sequence[BoardResult]) -> list[str]:
    """Return a caution for the absolute maxima that waivers excuse, and one for those that the baseline does."""
    waived = [check for board in boards for check in board.checks if check.status == "waived" and check.absolute]
    known = [check for board in boards for check in board.checks if check.baseline and check.known and check.absolute]
    return [
        f"absolute maximum {how} for {compact(name for check in checks for name in check.about)}: "
        "the sensor may be damaged"
        for how, checks in (("waived", waived), ("broken, as in the baseline,", known))
        if checks
    ]


def only(report: Report, board: BoardResult) -> Report:
    """Return the report of the same run for one of its boards."""
    return Report((board,), report.strict, report.sign_off)


def unchecked_warnings(boards: Sequence[BoardResult]) -> int:
    """Count the unchecked checks that leave the verdict as it is, except in a sign-off."""
    return sum(c.status == "unchecked" and c.severity != "error" for board in boards for c in board.checks)


def tally(report: Report) -> str:
    """Return the counts of problems and checks, such as `199 checks: 2 failed, 1 waived, 196 passed`."""
    checks, problems = [check for board in report.boards for check in board.checks], problems_of(report)
    counts = (f"{number} {STATUS_WORDS[status]}" for status, number in status_counts(checks).items() if number)
    parts = [plural(len(problems), "problem") + " in the input"] if problems else []
    parts += [f"{plural(len(checks), 'check')}: {', '.join(counts)}"] if checks else []
    return "; ".join((*parts, *verdict_notes(report)))


def verdict_notes(report: Report) -> list[str]:
    """Return what has to stand beside a verdict: what it leaves out, and any option that decided it."""
    checks, notes = [check for board in report.boards for check in board.checks], []
    if unchecked := unchecked_warnings(report.boards):
        notes.append(plural(unchecked, "unchecked warning"))
    if known := sum(check.known for check in checks if check.baseline):
        notes.append(f"{known} known from the baseline")
    warned = any(check.status == "warn" and not check.known for check in checks)
    if report.sign_off and checks:
        notes.append("under --sign-off nothing may warn or be unchecked" if warned or unchecked else "sign-off run")
    elif report.strict and warned:
        notes.append("warnings fail under --strict")
    return notes


def board_tally(report: Report) -> str:
    verdicts = [board.verdict for board in report.boards]
    kinds = (verdict for verdict in VERDICTS if verdict in verdicts)
    return f"{plural(len(verdicts), 'board')}: " + ", ".join(f"{verdicts.count(kind)} {kind}" for kind in kinds)


def headline(report: Report) -> str:
    """Return the verdict, its counts and its cautions on one line."""
    counts_text = tally(report) or "nothing to check"
    return "; ".join((f"{report.verdict.upper()}: {counts_text}", *cautions(report.boards)))
