"""Standard output and error, wherever they lead: a console that is not UTF-8, a reader that leaves, a full disk."""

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
    lost = error.object[error.start : error.end]
    return "".join(_SPELT_OUT.get(character) or ascii(character)[1:-1] for character in lost), error.end


class _Outlet(io.FileIO):
    """Drops all that follows a failed write, so that the command runs to its end."""

    failure: OSError | None = None

    def write(self, data: Any) -> int:
        try:
            if not self.failure:
                return super().write(data)
        except OSError as error:
            self.failure = error
        return len(data)


def _guarded(stream: TextIO | None) -> tuple[TextIO, _Outlet | None]:
    """A stream that was closed before the start is None."""
    if stream is None:
        return open(os.devnull, "w", encoding="utf-8", errors="drc"), None
    if not isinstance(stream, io.TextIOWrapper):
        return stream, None
    if stream.isatty():
        stream.reconfigure(errors="drc")
        return stream, None
    outlet, by_line = _Outlet(stream.fileno(), "w", closefd=False), stream.line_buffering or stream.write_through
    return io.TextIOWrapper(io.BufferedWriter(outlet), stream.encoding, "drc", line_buffering=by_line), outlet


@contextmanager
def guarded_streams() -> Iterator[None]:
    """A reader that has seen enough, such as `head`, leaves the exit code as it is. Output that is lost makes it 2."""
    codecs.register_error("drc", _spell_out)
    sys.stdout, outlet = _guarded(sys.stdout)
    sys.stderr, _ = _guarded(sys.stderr)
    try:
        yield
    finally:
        sys.stdout.flush()
        if outlet and outlet.failure and outlet.failure.errno not in _READER_GONE:
            print(f"error: cannot write to standard output: {outlet.failure.strerror}", file=sys.stderr)
            raise SystemExit(INVALID)


def utf8_when_piped() -> None:
    """For output that a program will read."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
