"""Checking boards in worker processes."""

import signal
import sys
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache, partial

from drc.pipeline import Checker, Options
from drc.result import BoardResult

_BOARDS_IN_A_BATCH = 4
_checker = cache(Checker)


def check_in_workers(
    workers: int, paths: Sequence[str], specs: Sequence[str], rules: Sequence[str], options: Options
) -> Iterator[list[BoardResult]]:
    """Yield each board's results in order. Stop early if processes cannot be started, or one is killed.

    Ctrl-C ends the workers at once and silently, since one board may take minutes.
    """
    try:
        pool = ProcessPoolExecutor(workers, initializer=_end_on_ctrl_c)
        try:
            check = partial(_check, tuple(specs), tuple(rules), options)
            # `map` cancels what is left, and Python 3.11 prints a traceback if the workers die after that.
            starts = range(0, len(paths), _BOARDS_IN_A_BATCH)
            with _ctrl_c_blocked():
                batches = deque(pool.submit(check, paths[start : start + _BOARDS_IN_A_BATCH]) for start in starts)
            while batches:
                yield from batches.popleft().result()
        finally:
            pool.shutdown(cancel_futures=True)
    except (OSError, NotImplementedError, BrokenExecutor):
        return


@contextmanager
def _ctrl_c_blocked() -> Iterator[None]:
    """Block SIGINT. Workers started meanwhile inherit the block, so Ctrl-C cannot interrupt their start-up."""
    if sys.platform == "win32":
        yield
    else:
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _end_on_ctrl_c() -> None:
    # A script's background job ignores Ctrl-C, and so must its workers.
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGINT})


def _check(
    specs: tuple[str, ...], rules: tuple[str, ...], options: Options, paths: Sequence[str]
) -> list[list[BoardResult]]:
    return [_checker(specs, rules).check(path, options) for path in paths]
