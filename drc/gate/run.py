"""From the boards found to the report that decides a gate."""

import os
from collections.abc import Iterable
from dataclasses import replace

from drc.files.saving import cannot_write
from drc.files.yaml_reader import YAML_SUFFIXES
from drc.problems import InputError
from drc.result import Report, Verdict, invalid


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


def against_baseline(report: Report, path: str) -> Report:
    """A baseline that cannot be used makes every board invalid, since none can be judged."""
    from drc.gate.baseline import compared
    from drc.gate.baseline_reader import read_baseline

    try:
        return compared(report, read_baseline(path), path)
    except InputError as error:
        boards = {b.file: invalid(b.file, (*b.problems, *error.problems), b.sensor, b.inputs) for b in report.boards}
        return replace(report, boards=tuple(boards.values()))


def protect_inputs(output: str, inputs: Iterable[str], report: Report | None = None) -> None:
    """Raise InputError unless `output` can take a report, and is no file that a run reads."""
    if os.path.isdir(output):
        raise cannot_write(output, "it is a folder")
    if not os.path.isdir(os.path.dirname(os.path.realpath(output))):
        raise cannot_write(output, "its folder does not exist")
    if not os.path.isfile(output):
        return
    from drc.gate.discovery import looks_like_board, mentions

    paths = set(inputs)
    for board in report.boards if report else ():
        read = {*(file.path for file in board.inputs), *(problem.location.file for problem in board.problems)}
        paths |= read
        # An invalid board may have been dropped before its netlist or its captures were opened.
        if board.problems and any(mentions(path, os.path.basename(output)) for path in read):
            paths.add(output)
    if any(os.path.exists(path) and os.path.samefile(path, output) for path in paths):
        raise cannot_write(output, "it is an input of this run; give --output another name")
    if os.path.realpath(output).lower().endswith(YAML_SUFFIXES) or looks_like_board(output):
        raise cannot_write(output, "a report never replaces a board or a YAML file; give --output another name")
