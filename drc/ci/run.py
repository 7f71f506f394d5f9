"""From the boards found to the report that decides a gate."""

import os
from collections.abc import Iterable
from dataclasses import replace

from drc.errors import InputError
from drc.result import BoardResult, Report, Verdict


class Untouched(Report):
    """A change that touches no board: the one report that passes with nothing checked."""

    @property
    def verdict(self) -> Verdict:
        return "pass"


def without_bases(report: Report, fragments: Iterable[str]) -> Report:
    """A file that names no sensor is no board of its own if another board extends it: it is checked as part of that."""
    suspects = set(fragments)
    if not suspects:
        return report
    read = {os.path.realpath(file.path) for b in report.boards if b.file not in suspects for file in b.inputs}
    kept = (b for b in report.boards if b.file not in suspects or os.path.realpath(b.file) not in read)
    return replace(report, boards=tuple(kept))


def against_baseline(report: Report, path: str, by_name: bool = True) -> Report:
    """A baseline that cannot be used makes every board invalid, since none can be judged."""
    from drc.baseline.compare import compare_to_baseline
    from drc.baseline.reader import read_baseline

    try:
        return compare_to_baseline(report, read_baseline(path), path, by_name)
    except InputError as error:
        boards = {
            b.file: BoardResult(
                b.file, None, b.sensor, "invalid", problems=b.problems + error.problems, inputs=b.inputs
            )
            for b in report.boards
        }
        return replace(report, boards=tuple(boards.values()))
