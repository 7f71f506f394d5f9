"""Escaping users' text so that it cannot control a terminal."""

import re

# Control characters can carry terminal escapes, and direction marks can make a line read as another.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Return the text on one line, with each control character written as an escape sequence."""
    return _UNSAFE.sub(lambda match: " " if match[0] in "\n\t" else ascii(match[0])[1:-1], text)
