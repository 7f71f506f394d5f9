"""Reads a file within a size limit, and decodes it by its byte-order mark or its likeliest code page."""

import codecs
import os
import re
import stat

from drc.errors import InputError, Location, Problem

MEGABYTE = 1_000_000

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Windows' Western, Greek, Chinese, Japanese and Korean pages, then DOS and classic Mac OS. The first wins a tie.
_CODE_PAGES = ("cp1252", "cp1253", "gbk", "cp950", "cp932", "cp949", "cp437", "mac_roman")
_SYMBOL_BY_A_NUMBER = r"± ?[0-9]|[0-9] ?(?:°[CF]|℃|[µμ][sSAFVW]|[kM]?Ω)"
_SAMPLE_BYTES = 20_000


def read_bytes(path: str, limit: int, named_at: Location | None = None) -> bytes:
    """Read a file of at most `limit` bytes. Errors are reported at `named_at`, where another file refers to it."""

    def refuse(cause: str) -> InputError:
        return InputError(Problem(f"cannot read {path}: {cause}", named_at or Location(path)))

    try:
        if stat.S_ISDIR(os.stat(path).st_mode):
            raise refuse("it is a folder")
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = b"" if size > limit else file.read(size + 1)
            if len(data) > size:  # a pipe or a device reports no size
                data += file.read(limit + 1 - len(data))
    except OSError as error:
        raise refuse(error.strerror or str(error)) from None
    except ValueError as error:
        raise refuse(str(error)) from None
    if max(size, len(data)) > limit:
        raise refuse(f"it is larger than the limit of {limit // MEGABYTE} MB")
    return data


def encoding_of(head: bytes) -> str | None:
    """Return the Unicode encoding shown by a byte-order mark or by the pattern of zero bytes, if any."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:400]
    if len(sample) >= 4:
        if sample[1::2].count(0) > len(sample) // 4 and not sample[0::2].count(0):
            return "utf-16-le"
        if sample[0::2].count(0) > len(sample) // 4 and not sample[1::2].count(0):
            return "utf-16-be"
    return None


def decode(data: bytes, path: str) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or else a code page, and convert all line ends to `\\n`."""
    marked = encoding_of(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            line = data[: error.start].count(b"\n") + 1
            message = f"the file is marked as {marked.removesuffix('-sig').upper()} but is not: save it as UTF-8"
            raise InputError(Problem(message, Location(path, line))) from None
        # Lines are decoded singly: an editor may have added UTF-8 lines to a Windows file, or the reverse.
        page = _code_page(data[max(error.start - 100, 0) :][:_SAMPLE_BYTES])
        text = "".join(_decode_line(line, page) for line in data.splitlines(keepends=True))
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _code_page(sample: bytes) -> str:
    """Guess the code page: the one that decodes the most ±, °, µ and Ω signs beside numbers.

    Values need no other signs. The alphabetic Windows pages agree on the first three, so a wrong guess among them can
    garble a name but never a number.
    """
    lines = sample.splitlines(keepends=True)

    def symbols(page: str) -> int:
        return len(re.findall(_SYMBOL_BY_A_NUMBER, "".join(_decode_line(line, page) for line in lines)))

    return max(_CODE_PAGES, key=symbols)


def _decode_line(line: bytes, page: str) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode(page, errors="replace")
