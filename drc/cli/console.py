"""What the commands share: the console, and the exit on unusable input."""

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


@contextmanager
def refusing_bad_input() -> Iterator[None]:
    """List the problems on standard error and exit 2."""
    try:
        yield
    except InputError as error:
        for problem in error.problems:
            print(f"error: {printable(str(problem))}", file=sys.stderr)
        raise SystemExit(INVALID) from None
