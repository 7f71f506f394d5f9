"""Styled text for the view. It is built from pieces and never parsed, so no user's text can be markup."""

from collections.abc import Iterable

from rich.console import RenderableType
from rich.table import Table
from rich.terminal_theme import TerminalTheme
from rich.text import Text
from textual.theme import Theme

from drc.reports.common.escaping import printable
from drc.reports.common.view_model import SYMBOLS
from drc.reports.common.wrapping import Piece

FAINT = "bright_black"
COLOURS = {
    "fail": "red", "warn": "yellow", "unchecked": "cyan", "waived": "magenta", "pass": "green", "invalid": "red",
    "incomplete": "cyan",
}  # fmt: skip


def _palette(background: str, foreground: str, colours: str) -> TerminalTheme:
    """Build a terminal palette. `colours` lists grey, red, green, yellow, blue, magenta and cyan in hex."""

    def rgb(code: str) -> tuple[int, int, int]:
        red, green, blue = bytes.fromhex(code)
        return red, green, blue

    faint, *hues = map(rgb, colours.split())
    return TerminalTheme(
        rgb(background), rgb(foreground), [rgb(background), *hues, rgb(foreground)], [faint, *hues, rgb(foreground)]
    )


# The colours of the HTML report.
DARK_PALETTE = _palette("14181e", "e4e8ee", "9ba6b4 ff8585 69cf8c edbb4f 7db4ff c4a2f7 62c8e6")
LIGHT_PALETTE = _palette("ffffff", "1a1f27", "59626f b81d26 17703a 8a5a00 1554b0 7340b3 0a6a85")
DARK = Theme(
    "drc-dark",
    "#4b82d0",
    accent="#7db4ff",
    foreground="#e4e8ee",
    background="#14181e",
    surface="#14181e",
    panel="#262e39",
)
LIGHT = Theme(
    "drc-light",
    "#1554b0",
    accent="#1554b0",
    foreground="#1a1f27",
    background="#ffffff",
    surface="#ffffff",
    panel="#e6e8ec",
    dark=False,
)


def text(*pieces: Piece | Text) -> Text:
    whole = Text()
    for piece in pieces:
        if isinstance(piece, Text):
            whole.append_text(piece)
        else:
            content, style = (piece, "") if isinstance(piece, str) else piece
            whole.append(printable(content), style)
    return whole


def badge(status: str) -> Text:
    return text((f"{SYMBOLS[status]} {status.upper()}", f"bold {COLOURS[status]}"))


def heading(title: str, note: str = "") -> Text:
    return text((title, "bold blue"), (f"  {note}" if note else "", FAINT))


def cell(content: Text, width: int, right: bool = False) -> Text:
    """Truncate or pad text to a width."""
    fitted = content.copy()
    fitted.truncate(width, overflow="ellipsis")
    fitted.align("right" if right else "left", width)
    return fitted


def grid(rows: Iterable[Iterable[RenderableType]], whole: tuple[int, ...] = (0,), right: tuple[int, ...] = ()) -> Table:
    """Lay out rows in columns that wrap, except for the columns listed in `whole`."""
    table, all_rows = Table.grid(padding=(0, 2)), [list(row) for row in rows]
    for index in range(max(map(len, all_rows), default=0)):
        table.add_column(no_wrap=index in whole, justify="right" if index in right else "left", overflow="fold")
    for row in all_rows:
        table.add_row(*row)
    return table
