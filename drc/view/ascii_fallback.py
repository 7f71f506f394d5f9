"""ASCII substitutes for symbols that a terminal without UTF-8 cannot show. Each keeps the symbol's width."""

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
_SUBSTITUTES = {glyph: plain for plain, glyphs in _LOOKALIKES.items() for glyph in glyphs}


def _substitute(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    unencodable = error.object[error.start : error.end]
    return "".join(_SUBSTITUTES.get(character, "?" * cell_len(character)) for character in unencodable), error.end


def install_ascii_fallback() -> None:
    """Apply the substitutes to standard error, which is where Textual draws."""
    codecs.register_error("drc-view", _substitute)
    if isinstance(sys.__stderr__, io.TextIOWrapper):
        sys.__stderr__.reconfigure(errors="drc-view")
