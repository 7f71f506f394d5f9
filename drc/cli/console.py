"""What the commands share: the console, and the exit on unusable input."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

from drc.errors import InputError
from drc.reports.common.escaping import printable

if TYPE_CHECKING:
    from rich.console import Console

INVALID = 2


def console_on(stream: TextIO) -> "Console":
    from rich.console import Console

    return Console(file=stream, markup=False, highlight=False, emoji=False)


def is_styled(stream: TextIO) -> bool:
    """Say whether output may get colour: it is a terminal, or the environment says to treat it as one."""
    return stream.isatty() or "FORCE_COLOR" in os.environ or "TTY_COMPATIBLE" in os.environ


@contextmanager
def refusing_bad_input() -> Iterator[None]:
    """List the problems on standard error and exit 2."""
    try:
        yield
    except InputError as error:
        for problem in error.problems:
            print(f"error: {printable(str(problem))}", file=sys.stderr)
        raise SystemExit(INVALID) from None
