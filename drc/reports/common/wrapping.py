"""Styled lines for a terminal, wrapped with a hanging indent. Nothing given to a page is read as markup."""

import re
from collections.abc import Sequence

from rich.cells import cell_len
from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style

from drc.reports.common.escaping import printable

Piece = str | tuple[str, str]
_GAP = " " * 5
# A space, but not one between a number and its unit or after a tolerance's sign.
_BREAK = r"(?<!±)(?<!\+/-) (?!(?<=[0-9] )(?:[fpnµumkMG]?(?:[VAsFW]|Hz|ohm)\b|%|°C|degC|fps))"


class Page:
    """A buffer of styled lines. They are wrapped only on a terminal: a log or a pipe gets each one whole."""

    def __init__(self, console: Console) -> None:
        self.console = console
        self.width = console.width if console.is_terminal else None
        self._segments: list[Segment] = []

    def _encoded(self, piece: Piece) -> str:
        """Return the text as the terminal will show it: without UTF-8, some symbols take several characters."""
        text = printable(piece if isinstance(piece, str) else piece[0])
        if self.width is None or text.isascii():
            return text
        encoding = self.console.encoding
        return text.encode(encoding, getattr(self.console.file, "errors", None) or "replace").decode(encoding)

    def fits(self, text: str) -> bool:
        return self.width is None or cell_len(self._encoded(text)) <= self.width

    def line(self, *pieces: Piece, indent: int = 0, hanging: int | None = None) -> None:
        column, margin = indent, indent + 2 if hanging is None else hanging
        self._segments.append(Segment(" " * indent))
        for piece in pieces:
            text, style = self._encoded(piece), None if isinstance(piece, str) else Style.parse(piece[1])
            if self.width and column + cell_len(text) > self.width:
                text, column = _wrap(text, column, min(margin, self.width // 2), self.width)
            else:
                column += cell_len(text)
            self._segments.append(Segment(text, style))
        self._end_line()

    def _end_line(self) -> None:
        segments = self._segments
        while segments and not segments[-1].text.strip(" "):
            segments.pop()
        segments.append(Segment("\n"))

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
        self.console.print(Segments(self._segments), end="", soft_wrap=True)
        self._segments = []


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
