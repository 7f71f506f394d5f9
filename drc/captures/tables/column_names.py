"""Parses the heading of a column: its name, its unit, and whether it names time, a sample index or a signal."""

import re
from dataclasses import dataclass
from fractions import Fraction

from drc.captures.instrument_units import Unit, unit_of
from drc.captures.tables.bus_values import RADIXES

_TIME = re.compile(
    r"(?<![^\W_])(?:time|timestamps?|zeit|temps|tiempo|tempo|tijd|tid|czas|čas|aika|время)(?![^\W_])|时间|時間|시간",
    re.IGNORECASE,
)
_AXIS = re.compile(r"t|x|x[-_ ]?(?:axis|value|data)s?", re.IGNORECASE)
_INDEX = re.compile(
    r"index|idx|i|n|nr|no|#|row|sequence|points?|samples?(?:[-_ ]?(?:number|no|nr|index|#|in buffer))?", re.IGNORECASE
)
_SPICE_PROBE = re.compile(r"-?(v|i[a-z]?)\(([^()]*)\)(?:[-+]\1\([^()]*\))*|[^\s#]+#branch", re.IGNORECASE)
_BRACKETED = re.compile(r"(.*?)\s*[(\[{<]\s*(?:in )?([^()\[\]{}<>]*?)\s*[)\]}>]")
_SEPARATED = re.compile(r"(.*?)(?:\s*/\s*|,\s*|(?:^|\s+)in\s+|[_\s]+)([^\s/_,]+)")
_GLUED = re.compile(r"((?:CH|C|MATH)\d)(m?[VA])|(time|t)((?:[mnup]|milli|micro|nano)?s(?:ec|econds)?)", re.IGNORECASE)
# Strict about case, since `FS`, `PA` and `ADC` are names of signals.
_ONLY_A_UNIT = re.compile(r"[mµμunp]?s|[mµμu]?V|[mµμu]A|k?Hz|(?i:\w*(?:sec|seconds?|volts?|amperes?))")
_LONG_TIMES = {"min": 60, "minute": 60, "minutes": 60, "h": 3600, "hour": 3600, "hours": 3600}


@dataclass(frozen=True, slots=True)
class Heading:
    """A column's heading. `text` is as written, and `name` is what remains of it without its unit."""

    text: str = ""
    name: str = ""
    unit: Unit | None = None
    radix: int | None = None
    alias: str | None = None

    @property
    def names_time(self) -> bool:
        if self.unit and self.unit.symbol in ("s", "V", "A"):
            return self.unit.symbol == "s"
        return bool(_TIME.search(self.name))

    @property
    def names_axis(self) -> bool:
        return bool(_AXIS.fullmatch(self.name))

    @property
    def names_index(self) -> bool:
        return bool(_INDEX.fullmatch(self.name.rstrip(".")))

    @property
    def unknown_unit(self) -> str | None:
        """Return text in brackets that stands where a unit would, but is not a known one."""
        match = _BRACKETED.fullmatch(self.name)
        return match[2] if match and not self.unit and not re.search(r"\d", match[2]) else None


def bare_unit(text: str) -> Unit | None:
    """Parse a cell of a row of units, such as `Volt`, `(mV)` or `[s]`."""
    match = _BRACKETED.fullmatch(text)
    text = match[2] if match and not match[1] else text.removeprefix("in ")
    return Unit("s", Fraction(_LONG_TIMES[text])) if text in _LONG_TIMES and match else unit_of(text)


def parse_heading(text: str) -> Heading:
    text = text[:300]
    # SPICE writes its nodes in lower case, so `V(mV)` is a unit and `V(mv)` a node.
    if (probe := _SPICE_PROBE.fullmatch(text)) and not re.fullmatch(r"[mµμuk][VA]", probe[2] or ""):
        is_voltage = (probe[1] or "i").casefold() == "v"
        single = is_voltage and text[2:-1] == probe[2]
        return Heading(text, text, Unit("V" if is_voltage else "A"), alias=probe[2] if single else None)
    if match := _BRACKETED.fullmatch(text):
        name, inner = match.groups()
        if inner.casefold() in RADIXES:
            return Heading(text, name, radix=RADIXES[inner.casefold()])
        if unit := bare_unit(f"({inner})") if _TIME.search(name) else unit_of(inner):
            return Heading(text, name, unit)
    if match := _GLUED.fullmatch(text):
        return Heading(text, match[1] or match[3], unit_of(match[2] or match[4]))
    if (match := _SEPARATED.fullmatch(text)) and (unit := unit_of(match[2])):
        stem = Heading(name=match[1])
        spelt_out = text[len(match[1]) :].split()[0] == "in"
        over = text[len(match[1]) :].lstrip().startswith("/") and re.fullmatch(r"[mµμu]?V|[mµμu]A", match[2])
        if spelt_out or over or (unit.symbol == "s" and (stem.names_time or stem.names_axis)):
            return Heading(text, match[1], unit)
        # `Channel A` and `phi_V` are names, but nobody ends a name in `_mV` and means something else.
        if unit.symbol in ("V", "A") and unit.factor != 1 and re.fullmatch(r"[mµμu][VA]|mv|milli.*", match[2]):
            return Heading(text, text, unit, alias=match[1])
    return Heading(text, text, unit_of(text) if _ONLY_A_UNIT.fullmatch(text) else None)
