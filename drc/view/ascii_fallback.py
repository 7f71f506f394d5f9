"""Stand-ins for what a terminal that is not UTF-8 cannot show. Each is as wide as what it stands for."""

import codecs
import io
import sys

from rich.cells import cell_len

_LOOKALIKES = {
    "-": "─–—−",
    "=": "━",
    "|": "│┃╵▏▎▍",
    "[": "├",
    "]": "┤",
    "+": "┬┿┌┐└┘╭╮╰╯✓",
    "#": "▅▆▇█▉▊▋▒",
    "_": "▁",
    ".": "·…▂",
    ":": "▃▄",
    "o": "●",
    "x": "×",
    "X": "✗",
    "!": "▲",
    "w": "◇",
    ">": "▌▶≥",
    "<": "≤",
    "^": "↑",
    "v": "↓▼",
    "~": "≈±",
    "u": "µμ",
    "2": "²",
    " ": "°",
}
_STAND_INS = {glyph: plain for plain, glyphs in _LOOKALIKES.items() for glyph in glyphs}


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lost = error.object[error.start : error.end]
    return "".join(_STAND_INS.get(character, "?" * cell_len(character)) for character in lost), error.end


def keep_columns() -> None:
    """Textual draws on standard error."""
    codecs.register_error("drc-view", _stand_in)
    if isinstance(sys.__stderr__, io.TextIOWrapper):
        sys.__stderr__.reconfigure(errors="drc-view")
