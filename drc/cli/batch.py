"""Checking the boards of one run: on several processors when there are many, with progress bars on a terminal."""

import os
from collections.abc import Iterator, Sequence

from drc.cli.progress import Bars
from drc.errors import InputError
from drc.pipeline import Checker, Options
from drc.result import BoardResult, Report, invalid

# A worker costs about as much to start as this many boards take to check.
_BOARDS_PER_WORKER = 12
_MAX_WORKERS = 8


def check_all(paths: Sequence[str], specs: Sequence[str], rules: Sequence[str], options: Options) -> Report:
    """Check the boards in the order of `paths`. A mistake in `specs` or `rules` makes every board invalid."""
    try:
        checker = Checker(specs, rules)
    except InputError as error:
        return Report(tuple(invalid(path, error.problems) for path in paths), options.strict, options.sign_off)
    results: list[BoardResult] = []
    with Bars(len(paths)) as bars:
        for found in _results(checker, paths, specs, rules, options._replace(progress=bars.reading)):
            results += found
            bars.board_done()
    return Report(tuple(results), options.strict, options.sign_off)


def _results(
    checker: Checker, paths: Sequence[str], specs: Sequence[str], rules: Sequence[str], options: Options
) -> Iterator[list[BoardResult]]:
    done = 0
    workers = min(_processors(), len(paths) // _BOARDS_PER_WORKER, _MAX_WORKERS)
    if workers > 1:
        from drc.cli.workers import check_in_workers

        for found in check_in_workers(workers, paths, specs, rules, options._replace(progress=None)):
            done += 1
            yield found
    for path in paths[done:]:
        yield checker.check(path, options)


def _processors() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1
