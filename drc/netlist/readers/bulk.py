"""Pausing the garbage collector while a large netlist is built."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Turn the cycle collector off for a block.

    A netlist's rows hold no cycles, and rescanning them as they pile up makes reading slower than linear.
    """
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
