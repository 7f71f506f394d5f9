"""Comparing a report with an earlier one. Checks are matched by board, scenario, rule and subjects, not by line."""

import math
import os
import posixpath
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import zip_longest

from drc.baseline.reader import PastBoard
from drc.catalog.model import Rule
from drc.files.git_paths import Repository
from drc.result import Baseline, BoardResult, Change, Check, Comparison, PastCheck, Report, rank_of, verdict_of
from drc.version import VERSION

_FINDINGS = ("fail", "warn")
# Margins from captures are floats, whose last digits may differ between machines.
_SAME_MARGIN = 1e-9


def compare_to_baseline(
    report: Report, past: Sequence[PastBoard], path: str, by_name: bool, rules: Callable[[], Iterable[Rule]]
) -> Report:
    """Mark each check with its change, and recompute the verdicts without the findings that are known.

    With `by_name`, a single board matches the baseline's single board if they have the same `name`. `rules` gives
    the rules in use, and is called only if a baseline of another version may name ids that they have replaced.
    """
    files = _match_files(report.boards, past, path, by_name)
    boards = {(board.file, board.scenario, board.sensor): board for board in past}
    results, rules_once = [], cache(lambda: list(rules()))
    for board in report.boards:
        before = boards.get((files[board.file], board.scenario, board.sensor)) if board.file in files else None
        if before and before.version != VERSION:
            before = _with_current_ids(before, board, rules_once)
        results.append(board if board.problems else _compare_board(board, before, path, report.strict))
    return replace(report, boards=tuple(results))


def _with_current_ids(before: PastBoard, board: BoardResult, rules: Callable[[], list[Rule]]) -> PastBoard:
    """Move each finding of a rule that makes no such check now to the rules that have replaced it."""
    made = {(check.rule, frozenset(check.about)) for check in board.checks}
    checks = []
    for past in before.checks:
        about, ids = frozenset(past.about), []
        if past.status in _FINDINGS and (past.rule, about) not in made:
            ids = [rule.id for rule in rules() if past.rule in rule.replaces and (rule.id, about) in made]
        checks += [replace(past, rule=rule_id) for rule_id in ids] or [past]
    return before._replace(checks=tuple(checks))


def _match_files(boards: Sequence[BoardResult], past: Sequence[PastBoard], path: str, by_name: bool) -> dict[str, str]:
    """Map each board file to its path in the baseline, which may be from another folder, machine or system."""
    repository, found = Repository(), dict[str, str]()
    spellings = {board.file: posixpath.normpath(board.file.replace("\\", "/")) for board in past}
    folders = [os.curdir, os.path.dirname(path)]
    present = {
        folder: {name for name, spelling in spellings.items() if os.path.exists(os.path.join(folder, spelling))}
        for folder in folders
    }
    # The baseline was written in the folder from which more of its paths lead to a file.
    for folder in sorted(folders, key=lambda folder: -len(present[folder])):
        taken = set(found.values())
        names_by_path = {
            repository.path(os.path.join(folder, spelling)): name
            for name, spelling in spellings.items()
            if name not in taken
        }
        found = {
            b.file: names_by_path[path_here] for b in boards if (path_here := repository.path(b.file)) in names_by_path
        } | found
    # A name that leads to some other file here is that file's.
    taken = set(found.values()).union(*present.values())
    not_found = [name for name in spellings if name not in taken]
    unmatched = list(dict.fromkeys(board.file for board in boards if board.file not in found))
    same_basename: dict[str, list[str]] = {}
    for name in not_found:
        same_basename.setdefault(posixpath.basename(spellings[name]), []).append(name)
    pairs = [
        (file, name)
        for file in unmatched
        for name in same_basename.get(posixpath.basename(repository.path(file)), ())
        if _share_suffix(spellings[name], repository.path(file))
    ]
    for file, name in pairs:
        if sum(file == other or name == other_name for other, other_name in pairs) == 1:
            found[file] = name
    one_each = len(spellings) == len(unmatched) == 1 and not found
    if one_each and (not_found or (by_name and past[0].name and past[0].name == boards[0].name)):
        return {unmatched[0]: past[0].file}
    return found


def _share_suffix(a: str, b: str) -> bool:
    first, second = ([part for part in reversed(path.split("/")) if part not in ("", "..")] for path in (a, b))
    return all(one == other for one, other in zip(first, second, strict=False))


def _compare_board(board: BoardResult, before: PastBoard | None, path: str, strict: bool) -> BoardResult:
    checks = list(board.checks)
    now, then = _indices_by_subject(checks), _indices_by_subject(before.checks if before else ())
    gone = []
    for key in now | then:
        for index, past_index in zip_longest(now.get(key, ()), then.get(key, ())):
            past = before.checks[past_index] if before and past_index is not None else None
            if index is None:
                gone += [past] if past and past.status in _FINDINGS else []
            elif change := _change(checks[index], past, bool(before and before.version == VERSION)):
                comparison = Comparison(change, past.status, past.margin) if past else Comparison(change)
                checks[index] = replace(checks[index], baseline=comparison)
    baseline = Baseline(path, before.file if before else None, tuple(gone))
    return replace(board, checks=tuple(checks), verdict=verdict_of(checks, strict), baseline=baseline)


def _indices_by_subject(checks: Iterable[Check | PastCheck]) -> dict[tuple[str, frozenset[str]], list[int]]:
    """Group the checks' indices by rule and subject, worst first: two captures may each check one pin."""
    groups: dict[tuple[str, frozenset[str]], list[tuple[int, float, int]]] = {}
    for index, check in enumerate(checks):
        rank = rank_of(check.status, "warning"), check.margin.value if check.margin else 0, index
        names = check.about or (check.subjects if isinstance(check, Check) else ())
        groups.setdefault((check.rule, frozenset(names)), []).append(rank)
    return {key: [index for *_, index in sorted(ranks)] for key, ranks in groups.items()}


def _change(check: Check, past: PastCheck | None, same_version: bool) -> Change | None:
    """Classify a check's change. A baseline excuses neither a missing input nor what a waiver once covered."""
    if check.status == "pass":
        return "fixed" if past and past.status != "pass" else None
    if check.status == "unchecked":
        return "worse" if past and past.status != "unchecked" else None
    if check.status == "waived":
        return None
    if past is None or past.status not in _FINDINGS:
        return "new"
    if check.status != past.status:
        return "worse" if check.status == "fail" else "better"
    if not same_version and check.category == "netlist" and None in (check.margin, past.margin):
        # Another version words the same fault differently, and may not have put a number on it.
        return "known"
    if check.margin is None and past.margin is None:
        # A pin can be miswired in many ways, and only the message says which.
        return "new" if check.category == "netlist" and past.message not in ("", check.message) else "known"
    if check.margin is None or past.margin is None or check.margin.unit != past.margin.unit:
        return "worse"
    if math.isclose(check.margin.value, past.margin.value, rel_tol=_SAME_MARGIN):
        return "known"
    return "worse" if check.margin.value < past.margin.value else "better"
