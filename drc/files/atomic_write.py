"""Writes a file so that a failure or an interruption leaves the old content intact."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from drc.errors import InputError, Location, Problem


def cannot_write(path: str, cause: str) -> InputError:
    return InputError(Problem(f"cannot write {path}: {cause}", Location(path)))


@contextmanager
def saving(path: str) -> Iterator[TextIO]:
    """Yield a UTF-8 stream that replaces `path` once complete. Links are followed; a pipe is written directly."""
    try:
        mode = os.stat(path).st_mode if os.path.exists(path) else None
        if mode is not None and not stat.S_ISREG(mode):
            with open(path, "w", encoding="utf-8", errors="backslashreplace", newline="\n") as stream:
                yield stream
            return
        if mode is not None and not os.access(path, os.W_OK):
            raise cannot_write(path, "it is read-only")
        target = os.path.realpath(path)
        temporary = os.path.join(os.path.dirname(target), f".drc-{os.urandom(6).hex()}.tmp")
        try:
            with open(temporary, "x", encoding="utf-8", errors="backslashreplace", newline="\n") as stream:
                yield stream
            if mode is not None:
                os.chmod(temporary, stat.S_IMODE(mode))
            os.replace(temporary, target)
        finally:
            with suppress(OSError):
                os.remove(temporary)
    except OSError as error:
        raise cannot_write(path, error.strerror or str(error)) from None
