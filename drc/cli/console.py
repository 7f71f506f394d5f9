"""What the commands share: the console, and the way out on bad input."""

import codecs
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

from drc.problems import InputError
from drc.reports.plain import printable

if TYPE_CHECKING:
    from rich.console import Console

INVALID = 2

_SPELT_OUT = {
    "µ": "u",
    "μ": "u",
    "±": "+/-",
    "°": "deg",
    "Ω": "ohm",
    "·": "*",
    "²": "^2",
    "×": "x",
    "–": "-",
    "−": "-",
    "φ": "phi",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lost = error.object[error.start : error.end]
    return "".join(_SPELT_OUT.get(character) or ascii(character)[1:-1] for character in lost), error.end


def prepare_streams() -> None:
    """On a console that is not UTF-8, spell out what it cannot show."""
    codecs.register_error("drc", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="drc")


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
