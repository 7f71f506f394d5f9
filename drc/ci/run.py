"""The steps between checking a repository's boards and reporting on them."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from drc.catalog.model import Rule
from drc.errors import InputError
from drc.result import BoardResult, Report, Verdict


class NoBoardsAffected(Report):
    """The report of a change that affects no board: the only one that passes with nothing checked."""

    @property
    def verdict(self) -> Verdict:
        return "pass"


def drop_base_files(report: Report, fragments: Iterable[str]) -> Report:
    """Drop each file that names no sensor and that another board extends: it is checked as part of that board."""
    fragment_files = set(fragments)
    if not fragment_files:
        return report
    read = {os.path.realpath(file.path) for b in report.boards if b.file not in fragment_files for file in b.inputs}
    kept = (b for b in report.boards if b.file not in fragment_files or os.path.realpath(b.file) not in read)
    return replace(report, boards=tuple(kept))


def unread_files(paths: Sequence[str], report: Report) -> list[str]:
    """Return the files that no board of a report reads, either itself or as part of a folder that it names."""
    if not paths:
        return []
    from drc.ci.board_folders import named_folders

    read = {os.path.realpath(file.path) for board in report.boards for file in board.inputs}
    unread = [path for path in paths if os.path.realpath(path) not in read]
    folders = {named_folders(file) for file in {board.file for board in report.boards}} if unread else set()
    return [path for path in unread if not any(each.hold_any([path]) for each in folders)]


def apply_baseline(
    report: Report, path: str, by_name: bool = True, rules: Callable[[], Iterable[Rule]] = list
) -> Report:
    """Compare the report with a baseline file. An unusable baseline makes every board invalid."""
    from drc.baseline.compare import compare_to_baseline
    from drc.baseline.reader import read_baseline

    try:
        return compare_to_baseline(report, read_baseline(path), path, by_name, rules)
    except InputError as error:
        boards = {
            b.file: BoardResult(
                b.file, None, b.sensor, "invalid", problems=b.problems + error.problems, inputs=b.inputs
            )
            for b in report.boards
        }
        return replace(report, boards=tuple(boards.values()))
