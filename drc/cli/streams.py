"""Standard output and error that survive a console without UTF-8, a closed pipe and a full disk."""

import codecs
import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TextIO

from drc.cli.console import INVALID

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
    "—": "-",
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "Δ": "delta ",
    "φ": "phi",
}
# What writing to a pipe gives once its reader has left.
_READER_GONE = (errno.EPIPE, errno.EINVAL) if os.name == "nt" else (errno.EPIPE,)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    unencodable = error.object[error.start : error.end]
    return "".join(_SPELT_OUT.get(character) or ascii(character)[1:-1] for character in unencodable), error.end


class _FailSafeFile(io.FileIO):
    """A file that records a failed write and drops all later ones, so that the command runs to its end."""

    failure: OSError | None = None

    def write(self, data: Any) -> int:
        try:
            if not self.failure:
                return super().write(data)
        except OSError as error:
            self.failure = error
        return len(data)


def _guard(stream: TextIO | None) -> tuple[TextIO, _FailSafeFile | None]:
    """Wrap a standard stream. Python gives None for one that was closed before the process started."""
    if stream is None:
        return open(os.devnull, "w", encoding="utf-8", errors="drc"), None
    if not isinstance(stream, io.TextIOWrapper):
        return stream, None
    if stream.isatty():
        stream.reconfigure(errors="drc")
        return stream, None
    raw, by_line = _FailSafeFile(stream.fileno(), "w", closefd=False), stream.line_buffering or stream.write_through
    return io.TextIOWrapper(io.BufferedWriter(raw), stream.encoding, "drc", line_buffering=by_line), raw


@contextmanager
def guarded_streams() -> Iterator[None]:
    """Guard both streams. A closed pipe, as after `| head`, keeps the exit code; other lost output makes it 2."""
    codecs.register_error("drc", _spell_out)
    sys.stdout, raw = _guard(sys.stdout)
    sys.stderr, _ = _guard(sys.stderr)
    try:
        yield
    finally:
        sys.stdout.flush()
        if raw and raw.failure and raw.failure.errno not in _READER_GONE:
            print(f"error: cannot write to standard output: {raw.failure.strerror}", file=sys.stderr)
            raise SystemExit(INVALID)


def utf8_when_piped() -> None:
    """Switch standard output to UTF-8 unless it is a terminal, for output that a program will read."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
