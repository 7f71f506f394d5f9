"""The ways in which a schematic says that a part is not to be fitted."""

import re

from drc.netlist.model import Part

_PHRASE = (
    r"dn[pfilms]|(?:do[ _-]?not|don'?t|not?)[ _-]?(?:fit(?:ted)?|pop(?:ulated?)?|placed?|load(?:ed)?|stuff(?:ed)?"
    r"|install(?:ed)?|mount(?:ed)?|assembled?)|un(?:fitted|populated|stuffed|mounted)"
)
_IN_TEXT = re.compile(rf"(?<![a-z\d])(?:{_PHRASE})(?![a-z\d])", re.IGNORECASE)
_WHOLE = re.compile(rf"[\s*(\[]*(?:{_PHRASE})[\s*)\]!.]*", re.IGNORECASE)
# These mean other things on a switch (normally closed) or an electrolytic (non-polar), or beside a number (nF).
_ON_A_PASSIVE = re.compile(r"^(?:n[./]?[fmp]\.?|open)$|(?<![a-z\d])n[./]?c(?![a-z\d])", re.IGNORECASE)
_ON_A_LINK = re.compile(r"(?<![a-z\d])(?:n[./]?[fmp]|open|not[ _-]?used)(?![a-z\d])", re.IGNORECASE)
_LINK = re.compile(r"(?:R|L|FB)\d", re.IGNORECASE)
_PASSIVE = re.compile(r"(?:R|C|L|FB)\d", re.IGNORECASE)
_ASKS_IF_FITTED = re.compile(
    r"fit(?:ted)?|pop(?:ulated?)?|placed?|load(?:ed)?|stuff(?:ed)?|install(?:ed)?|mount(?:ed)?|assembl(?:ed?|y)",
    re.IGNORECASE,
)
_LISTS_OPTIONS = ("config", "assembly", "variant", "option", "status", "bom")
_NO = ("no", "n", "false", "0")


def is_fitted(part: Part) -> bool:
    """Being left out of the bill of materials does not count: net ties and test points are, and are there."""
    if part.left_off or _IN_TEXT.search(part.value):
        return False
    if _PASSIVE.match(part.reference) and _ON_A_PASSIVE.search(part.value.strip()):
        return False
    if _LINK.match(part.reference) and _ON_A_LINK.search(part.value):
        return False
    return not any(_says_absent(name.strip(), text.strip()) for name, text in part.fields)


def _says_absent(name: str, text: str) -> bool:
    if _WHOLE.fullmatch(name):
        return text.casefold() not in (*_NO, "", "~", "-") and not _ASKS_IF_FITTED.fullmatch(text)
    if _ASKS_IF_FITTED.fullmatch(name) and text.casefold() in _NO:
        return True
    if name.casefold() in _LISTS_OPTIONS:
        return bool(_IN_TEXT.search(text))
    # A note that merely mentions it ("DNP for the mono build") leaves the part on the board.
    return bool(_WHOLE.fullmatch(text))
