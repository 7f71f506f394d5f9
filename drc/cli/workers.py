"""Boards checked in other processes."""

import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import cache, partial

from drc.checker import Checker, Options
from drc.result import BoardResult

_BOARDS_IN_A_BATCH = 4
_checker = cache(Checker)


def in_workers(
    workers: int, paths: Sequence[str], specs: Sequence[str], rules: Sequence[str], options: Options
) -> Iterator[list[BoardResult]]:
    """Each board's results, in order. It ends early where processes cannot be started, or one is killed."""
    try:
        pool = ProcessPoolExecutor(workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
        try:
            check = partial(_check, tuple(specs), tuple(rules), options)
            yield from pool.map(check, paths, chunksize=_BOARDS_IN_A_BATCH)
        finally:
            pool.shutdown(cancel_futures=True)
    except (OSError, NotImplementedError, BrokenExecutor):
        return


def _check(specs: tuple[str, ...], rules: tuple[str, ...], options: Options, path: str) -> list[BoardResult]:
    return _checker(specs, rules).check(path, options)
