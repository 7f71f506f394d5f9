"""What the name of a net suggests about its voltage. A name is a hint for people, and proves nothing."""

import re
from fractions import Fraction

from drc.netlist.model import label_of

_VOLTAGE = re.compile(
    r"(?:^|(?<=_))(?P<sign>[+\-−]|V?[PNM]|V[+-])?(?P<whole>[0-9]{1,3})(?:[.P](?P<tenths>[0-9]{1,3})V|V(?P<after>[0-9]{0,3}))"
    r"(?P<tail>[A-Z]{0,2})(?=$|_)",
    re.IGNORECASE,
)
_GROUND = re.compile(r"(?i)(?:[adp]?gnd[ad]?|ground|0V)(?:_\w+)?")
_SIGNAL = re.compile(r"(?i)(?:^|_)(?:n?en|enable|pg|pgood|ok|on|fb|sns|sense|mon|sw|ctrl|adj|set)(?:$|_)")
_NEGATIVE = re.compile(r"(?i)(?:^|_)(?:neg|vee|vn|n)(?:$|_)")


def is_named_as_ground(net: str) -> bool:
    return bool(_GROUND.fullmatch(label_of(net)))


def voltage_in_name(net: str) -> Fraction | None:
    """Return the voltage in a name such as `+15V`, `-7.5VA`, `3V3` or `VCCD_N9V`, or 0 for a ground's."""
    label = label_of(net)
    if is_named_as_ground(label):
        return Fraction(0)
    match = _VOLTAGE.search(label)
    if match is None or _SIGNAL.search(label):
        return None
    magnitude = Fraction(f"{match['whole']}.{match['tenths'] or match['after'] or 0}")
    is_negative = (match["sign"] or "+")[-1] in "-−NnMm" or match["tail"].upper() == "N" or _NEGATIVE.search(label)
    return -magnitude if is_negative else magnitude
