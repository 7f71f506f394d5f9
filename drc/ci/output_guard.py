"""Preventing `--output` from overwriting a file that the run reads."""

import os
from collections.abc import Iterable

from drc.files.atomic_write import cannot_write
from drc.files.yaml_reader import YAML_SUFFIXES
from drc.result import Report


def protect_inputs(output: str, inputs: Iterable[str], report: Report | None = None) -> None:
    """Raise InputError unless `output` can take a report, and is no file that a run reads."""
    if os.path.isdir(output):
        raise cannot_write(output, "it is a folder")
    if not os.path.basename(output):
        raise cannot_write(output, "--output needs the name of a file")
    if not os.path.isdir(os.path.dirname(os.path.realpath(output))):
        raise cannot_write(output, "its folder does not exist")
    if not os.path.isfile(output):
        return
    from drc.ci.find_boards import looks_like_board, mentions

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
