"""A design rule checker for CCD camera boards. What this module exports is the public API; all else is private."""

import os
from collections.abc import Iterable

from drc.citations import Reference
from drc.errors import InputError, Location, Problem
from drc.result import BoardResult, Check, Figure, Margin, Report

__all__ = [
    "BoardResult",
    "Check",
    "Figure",
    "InputError",
    "Location",
    "Margin",
    "Problem",
    "Reference",
    "Report",
    "check",
]

_Path = str | os.PathLike[str]


def check(
    path: _Path,
    *,
    strict: bool = False,
    sign_off: bool = False,
    specs: Iterable[_Path] | _Path = (),
    rules: Iterable[_Path] | _Path = (),
) -> Report:
    """Check a board file, with one result in `boards` for each of its scenarios.

    `strict` makes warnings fail. `sign_off` does too, and makes a board with any unchecked check incomplete.
    `specs` and `rules` are folders of a team's own sensors and rules.
    Raises InputError, listing every problem, if an input cannot be used.
    """
    from drc.pipeline import Checker, Options

    boards = Checker(_folders(specs), _folders(rules)).check(
        os.fspath(path), Options(strict=strict or sign_off, sign_off=sign_off)
    )
    if problems := [problem for board in boards for problem in board.problems]:
        raise InputError(*problems)
    return Report(tuple(boards), strict or sign_off, sign_off)


def _folders(given: Iterable[_Path] | _Path) -> list[str]:
    return [os.fspath(given)] if isinstance(given, str | os.PathLike) else [os.fspath(folder) for folder in given]
