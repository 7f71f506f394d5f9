"""Streams a capture file in blocks of whole lines, whatever its size, compression, encoding or line ends."""

import codecs
import gzip
import os
import stat
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from io import BufferedIOBase

import numpy as np

from drc.captures.model import Progress
from drc.errors import InputError, Location, Problem
from drc.files.encoding import MEGABYTE, encoding_of

# Small enough for a block's working arrays to stay in the processor's cache.
BLOCK_BYTES = 1 << 18
MAX_LINE_BYTES = 16 * MEGABYTE
MAX_FILE_BYTES = 50_000 * MEGABYTE


@dataclass(frozen=True, slots=True)
class Block:
    """Complete lines of text, starting at line number `line`. Only a file's last line may lack its `\\n`."""

    data: bytes
    line: int

    def line_at(self, offset: int) -> int:
        return self.line + self.data.count(b"\n", 0, offset)


@dataclass(frozen=True, slots=True)
class CaptureFile:
    """A file that can be read any number of times. `named_at` is where a board refers to it."""

    path: str
    named_at: Location | None = None
    progress: Progress | None = None
    block_bytes: int = BLOCK_BYTES

    def error(self, message: str, line: int = 1) -> InputError:
        return InputError(Problem(message, Location(self.path, line)))

    def unreadable(self, cause: str) -> InputError:
        """Make an error about the file as a whole, located where the user named the file."""
        return InputError(Problem(f"cannot read {self.path}: {cause}", self.named_at or Location(self.path)))

    def head(self, size: int) -> bytes:
        """Return the first bytes, decompressed but not decoded."""
        with self.open() as (stream, _, _):
            return stream.read(size)

    def blocks(self) -> Iterator[Block]:
        """Yield the text block by block. UTF-16 and UTF-32 are converted to UTF-8."""
        line, rest = 1, b""
        for piece in self._pieces():
            data = rest + piece
            # A final CR waits for the next piece, which may start with its LF.
            cut = max(data.rfind(b"\n"), data.rfind(b"\r", 0, -1)) + 1
            data, rest = data[:cut], data[cut:]
            if data:
                block = self._block(data, line)
                yield block
                line += int(np.count_nonzero(np.frombuffer(block.data, np.uint8) == ord("\n")))
            if len(rest) > MAX_LINE_BYTES:
                raise self.error(f"this line is longer than the limit of {MAX_LINE_BYTES // MEGABYTE} MB", line)
        if rest := rest.rstrip(b"\x1a"):  # the end-of-file mark of DOS, which some instruments still write
            yield self._block(rest, line)

    def _block(self, data: bytes, line: int) -> Block:
        block = Block(data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in data else data, line)
        if (offset := block.data.find(b"\0")) >= 0:
            raise self.error("binary data in a text capture: the file is damaged", block.line_at(offset))
        return block

    def _pieces(self) -> Iterator[bytes]:
        with self.open() as (stream, file, size):
            encoding = encoding_of(stream.read(400))
            stream.seek(0)
            if encoding == "utf-8-sig":
                stream.read(len(codecs.BOM_UTF8))
                encoding = None
            decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
            try:
                while piece := stream.read(self.block_bytes):
                    if stream.tell() > MAX_FILE_BYTES:
                        raise self._too_large()
                    yield decoder.decode(piece).encode() if decoder else piece
                    if self.progress:
                        self.progress(min(file.tell(), size), size)
                if decoder:
                    decoder.decode(b"", final=True)
            except UnicodeError:
                raise self.unreadable(
                    f"it starts as {str(encoding).upper()} text but is cut short or damaged"
                ) from None

    def _too_large(self) -> InputError:
        return self.unreadable(f"it is larger than the limit of {MAX_FILE_BYTES // (1000 * MEGABYTE)} GB")

    @contextmanager
    def open(self) -> Iterator[tuple[BufferedIOBase, BufferedIOBase, int]]:
        """Yield the decompressed stream, the underlying file, and that file's size."""
        if "\0" in self.path:
            raise self.unreadable("the name holds a null character")
        try:
            status = os.stat(self.path)
            if not stat.S_ISREG(status.st_mode):
                raise self.unreadable("it is a folder" if stat.S_ISDIR(status.st_mode) else "it is not a regular file")
            if status.st_size > MAX_FILE_BYTES:
                raise self._too_large()
            with open(self.path, "rb") as file:
                compressed = file.peek(2).startswith(b"\x1f\x8b")
                yield gzip.GzipFile(fileobj=file) if compressed else file, file, status.st_size
        except (EOFError, zlib.error, gzip.BadGzipFile):
            raise self.unreadable("its gzip compression is cut short or damaged") from None
        except OSError as error:
            raise self.unreadable(error.strerror or str(error)) from None


def excerpt(text: str | bytes) -> str:
    """Quote a piece of a user's file, shortened and made printable for a message."""
    if isinstance(text, bytes):
        text = text[:200].decode(errors="replace")
    text = "".join(character if character.isprintable() else " " for character in text[:200]).strip()
    return f"'{text[:60]}...'" if len(text) > 60 else f"'{text}'"
