"""The ways in which a design says that a part is not to be fitted."""

import re

from drc.netlist.model import Part

_FITTED = (
    r"fit(?:ted)?|pop(?:ulated?)?|placed?|load(?:ed)?|stuff(?:ed)?|install(?:ed)?|mount(?:ed)?|assembl(?:ed?|y)"
    r"|best(?:ü|ue)ck(?:t|en)"
)
_PHRASE = (
    rf"dn[pfilms]|(?:do[ _-]?not|don'?t|not?|nicht)[ _-]?(?:{_FITTED})|un(?:fitted|populated|stuffed|mounted)"
    r"|depop(?:ulated?)?|omit(?:ted)?|non[ _-]mont[ée]|不[贴貼焊装]|空[贴貼]|[未非]実装"
)
_NO = ("no", "n", "false", "0")
_IN_TEXT = re.compile(
    rf"(?<![a-z\d])(?:(?:{_PHRASE})(?!\s*[:=]\s*(?:no|false)\b)|(?:{_FITTED})\s*[:=?-]\s*(?:{'|'.join(_NO)}))(?![a-z\d])",
    re.IGNORECASE,
)
_WHOLE = re.compile(rf"[\s*(\[]*(?:{_PHRASE})[\s*)\]!.]*", re.IGNORECASE)
# "Not assembled" or "not stuffed", before the value that the part would have: `NA(600R)`.
_BEFORE_A_VALUE = re.compile(r"N[./]?[ASCFMPU]\.?\s*[(\[].*[)\]]")
_ALONE = re.compile(r"[(\[]?N\.?[AS]\.?[)\]]?|(?i:.*_NC)")
# These mean other things on a switch (normally closed) or an electrolytic (non-polar), or beside a number (nF, nA).
_ON_A_PASSIVE = re.compile(
    r"(?i:^(?:n[./]?[abfilmpsu]\.?|open|empty)$)|(?<![A-Za-z\d])(?:(?i:n[./]?c)|N[./]?[ASUI])(?![A-Za-z\d])"
)
_ON_A_LINK = re.compile(r"(?<![a-z\d])(?:n[./]?[fmp]|open|not[ _-]?used)(?![a-z\d])", re.IGNORECASE)
_LINK = re.compile(r"(?:R|L|FB)\d", re.IGNORECASE)
_PASSIVE = re.compile(r"(?:R|C|L|FB|D|F)\d", re.IGNORECASE)
# These often have no value, and then `NA` means "not applicable"; a contact's `NC` means "normally closed".
_CONTACT = re.compile(r"(?:J|JP|SJ|P|CN|CON|X|TP|H|MH|NT|S|SW|K)\d", re.IGNORECASE)
_ASKS_IF_FITTED = re.compile(rf"(?:{_FITTED})\??", re.IGNORECASE)
_ANSWERS_NO = (*_NO, "nein", "off", "ns", "np", "nf", "nm", "nc")
_LISTS_OPTIONS = ("config", "assembly", "variant", "option", "status", "bom")
_SPARK_GAP = re.compile(r"spark[ _-]?gap", re.IGNORECASE)


def is_fitted(part: Part) -> bool:
    """Tell whether a part is in the circuit. A spark gap is not: it is open at any voltage that a camera has.

    Being left out of the bill of materials does not count, since net ties and test points are, and are there.
    """
    if part.left_off or _value_says_absent(part):
        return False
    if _SPARK_GAP.search(f"{part.symbol} {part.value} {part.footprint}"):
        return False
    return not any(_field_says_absent(name.strip(), text.strip()) for name, text in part.fields)


def _value_says_absent(part: Part) -> bool:
    value, reference = part.value.strip(), re.split("[/:]", part.reference)[-1]
    is_contact = _CONTACT.match(reference)
    return bool(
        _IN_TEXT.search(value)
        or (_BEFORE_A_VALUE.fullmatch(value) and not (is_contact and value.startswith("NC")))
        or (_ALONE.fullmatch(value) and not is_contact)
        or (_PASSIVE.match(reference) and _ON_A_PASSIVE.search(value))
        or (_LINK.match(reference) and _ON_A_LINK.search(value))
    )


def _field_says_absent(name: str, text: str) -> bool:
    if _WHOLE.fullmatch(name):
        return text.casefold() not in (*_NO, "", "~", "-") and not _ASKS_IF_FITTED.fullmatch(text)
    if _ASKS_IF_FITTED.fullmatch(name) and text.casefold() in _ANSWERS_NO:
        return True
    if name.casefold() in _LISTS_OPTIONS:
        return bool(_IN_TEXT.search(text))
    # A note that merely mentions it ("DNP for the mono build") leaves the part on the board.
    return bool(_WHOLE.fullmatch(text) or _IN_TEXT.fullmatch(text))
