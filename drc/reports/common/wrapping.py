"""Styled lines for a terminal, wrapped with a hanging indent. Nothing given to a page is read as markup."""

import re
from collections.abc import Sequence
from io import TextIOBase
from typing import TYPE_CHECKING, TextIO, cast

from drc.reports.common.escaping import printable

if TYPE_CHECKING:
    from rich.console import Console

Piece = str | tuple[str, str]
_GAP = " " * 5
# A space, but not one between a number and its unit or after a tolerance's sign.
_BREAK = r"(?<!±)(?<!\+/-) (?!(?<=[0-9] )(?:[fpnµumkMG]?(?:[VAsFW]|Hz|ohm)\b|%|°C|degC|fps))"


def cell_len(text: str) -> int:
    """Return the columns that text takes. Latin letters and signs take one each, so they do not need rich."""
    if text.isascii() or max(text) < "\u0300":
        return len(text)
    from rich import cells

    return cells.cell_len(text)


class Page:
    """A buffer of styled lines. They are wrapped only on a terminal: a log or a pipe gets each one whole.

    Given a plain stream in place of a console, it drops the styles and saves the time that importing rich takes.
    """

    def __init__(self, output: "Console | TextIO") -> None:
        self._stream = cast(TextIO, output) if isinstance(output, TextIOBase) else None
        self._console = cast("Console", output)
        self.width = self._console.width if not self._stream and self._console.is_terminal else None
        self._pieces: list[tuple[str, str]] = []

    def _encoded(self, piece: Piece) -> str:
        """Return the text as the terminal will show it: without UTF-8, some symbols take several characters."""
        text = printable(piece if isinstance(piece, str) else piece[0])
        if self.width is None or text.isascii():
            return text
        encoding = self._console.encoding
        return text.encode(encoding, getattr(self._console.file, "errors", None) or "replace").decode(encoding)

    def fits(self, text: str) -> bool:
        return self.width is None or cell_len(self._encoded(text)) <= self.width

    def line(self, *pieces: Piece, indent: int = 0, hanging: int | None = None) -> None:
        column, margin = indent, indent + 2 if hanging is None else hanging
        self._pieces.append((" " * indent, ""))
        for piece in pieces:
            text, style = self._encoded(piece), "" if isinstance(piece, str) else piece[1]
            if self.width and column + cell_len(text) > self.width:
                text, column = _wrap(text, column, min(margin, self.width // 2), self.width)
            elif self.width:
                column += cell_len(text)
            self._pieces.append((text, style))
        self._end_line()

    def _end_line(self) -> None:
        pieces = self._pieces
        while pieces and not pieces[-1][0].strip(" "):
            pieces.pop()
        pieces.append(("\n", ""))

    def fields(self, fields: Sequence[tuple[str, Piece]], indent: int = 2) -> None:
        """Write labelled values side by side. One that does not fit moves to the next line whole."""
        pieces: list[Piece] = []
        column = indent
        for label, value in fields:
            length = cell_len(f"{label}  {self._encoded(value)}")
            if pieces and self.width and column + length > self.width:
                self.line(*pieces[:-1], indent=indent)
                pieces, column = [], indent
            pieces += (f"{label}  ", "dim"), value, _GAP
            column += length + len(_GAP)
        if pieces:
            self.line(*pieces[:-1], indent=indent)

    def table(self, rows: Sequence[Sequence[Piece]], indent: int = 2, right: Sequence[int] = ()) -> None:
        """Write aligned columns, of which the last wraps. `right` lists the columns to align to the right."""
        texts = [[self._encoded(cell) for cell in row] for row in rows]
        widths = [max(map(cell_len, column)) for column in zip(*texts, strict=True)][:-1]
        for row, text in zip(rows, texts, strict=True):
            pieces: list[Piece] = []
            for index, width in enumerate(widths):
                gap = " " * (width - cell_len(text[index]))
                pieces += (
                    (gap, row[index], "  ")
                    if index in right
                    else (row[index], gap + "  " * bool("".join(text[index + 1 :])))
                )
            self.line(*pieces, row[-1], indent=indent, hanging=indent + sum(widths) + 2 * len(widths))

    def flush(self) -> None:
        pieces, self._pieces = self._pieces, []
        if self._stream:
            self._stream.write("".join(text for text, _ in pieces))
            self._stream.flush()
            return
        from rich.segment import Segment, Segments
        from rich.style import Style

        segments = (Segment(text, Style.parse(style) if style else None) for text, style in pieces)
        self._console.print(Segments(segments), end="", soft_wrap=True)


def _wrap(text: str, column: int, margin: int, width: int) -> tuple[str, int]:
    """Break the text at spaces, and return it with the column in which it ends."""
    parts = []
    for index, word in enumerate(re.split(_BREAK, text)):
        space = 1 if index else 0
        if word and column + space + cell_len(word) > width and column > margin:
            parts.append("\n" + " " * margin + word)
            column = margin + cell_len(word)
        else:
            parts.append(" " * space + word)
            column += space + cell_len(word)
    return re.sub(" +\n", "\n", "".join(parts)), column
