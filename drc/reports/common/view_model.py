"""Data derived from a result, which both the HTML report and the interactive view draw."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from drc.catalog.pin_lists import compact
from drc.citations import Erratum
from drc.reports.common.grouping import Finding
from drc.reports.common.verdict_text import plural
from drc.result import BoardResult, Check, Status
from drc.result_details import PinRow, RailCurve
from drc.values.formatting import show

# Each status and verdict has its own symbol, so that colour is never the only cue.
SYMBOLS = {
    "fail": "✗", "warn": "▲", "unchecked": "?", "waived": "◇", "pass": "✓", "invalid": "!", "incomplete": "?",
}  # fmt: skip
FINDING_STATUSES: tuple[Status, ...] = ("fail", "warn", "waived")


class SequenceMark(NamedTuple):
    """An instant of a power sequence at which findings are at their worst, with the rails in them."""

    time: float
    findings: tuple[Finding, ...]
    rails: tuple[str, ...]

    @property
    def status(self) -> Status:
        return worst_status(finding.first for finding in self.findings) or "fail"


class PinGroup(NamedTuple):
    """Pins of one family that have the same settings. `status` is that of their worst check."""

    pins: tuple[PinRow, ...]
    status: Status | None

    @property
    def names(self) -> str:
        return compact(pin.name for pin in self.pins)

    @property
    def pads(self) -> str:
        pads = [pad for pin in self.pins for pad in pin.pads]
        return ", ".join(pads) if len(pads) <= 8 else f"{len(pads)} pads"

    @property
    def description(self) -> str:
        """Return the words that all of the pins' descriptions share."""
        first, *others = (pin.description.split() for pin in self.pins)
        text = " ".join(word for word in first if all(word in other for other in others))
        if text != " ".join(first):
            text = re.sub(r"([ ,;]+(of|for|in|the|quadrant))*[ ,;]*$", "", text)
        return text[:1].upper() + text[1:] + " (idle in this mode)" * self.pins[0].idle


def worst_status(checks: Iterable[Check]) -> Status | None:
    return min(((check.rank, check.status) for check in checks), default=(0, None))[1]


def margin_text(check: Check) -> str:
    """Return the signed margin, with `≥` where it is only a safe bound."""
    if check.margin is None:
        return ""
    bound = "≥ " if check.detail and not check.detail.exact else ""
    return bound + "+" * (check.margin.value > 0) + show(check.margin.value, check.margin.unit)


def subjects_of(finding: Finding) -> list[str]:
    return list(dict.fromkeys(name for check in finding.all_checks for name in check.subjects))


def errata_of(checks: Iterable[Check]) -> list[Erratum]:
    return list(dict.fromkeys(erratum for check in checks for erratum in check.errata))


def errata_used(board: BoardResult) -> dict[Erratum, list[str]]:
    """Map each erratum to the rules and figures that depend on it."""
    used_by: dict[Erratum, dict[str, None]] = {}
    for check in board.checks:
        for erratum in check.errata:
            used_by.setdefault(erratum, {})[check.rule] = None
    for name in board.figures:
        for erratum in board.overview.figure_errata.get(name, ()) if board.overview else ():
            used_by.setdefault(erratum, {})[name] = None
    return {erratum: list(names) for erratum, names in used_by.items()}


def search_text(finding: Finding) -> str:
    """Return the lower-case text in which a search looks for this finding."""
    words = subjects_of(finding)
    for check in (each.first for each in (finding, *finding.related)):
        row = check.background.row.title if check.background and check.background.row else ""
        words += check.message, check.rule, check.category, *(cited.section for cited in check.references), row
    return " ".join(words).lower()


def sequence_marks(findings: Iterable[Finding], phase: str) -> list[SequenceMark]:
    instants: dict[float, list[Finding]] = {}
    for finding in findings:
        instant = finding.first.instant
        if instant and instant.during == phase and finding.first.status in FINDING_STATUSES:
            instants.setdefault(instant.time, []).append(finding)
    return [
        SequenceMark(time, tuple(found), tuple(dict.fromkeys(rail for finding in found for rail in rails_of(finding))))
        for time, found in sorted(instants.items())
    ]


def rails_of(finding: Finding) -> list[str]:
    return list(dict.fromkeys(rail for c in finding.checks if c.background for rail in c.background.rails))


def rail_curves(board: BoardResult, phase: str) -> tuple[RailCurve, ...]:
    if board.overview is None:
        return ()
    return {"power-up": board.overview.power_up, "power-down": board.overview.power_down}.get(phase, ())


def final_voltage(curve: RailCurve) -> float:
    """Return the rail's nominal voltage when it is fully on."""
    return max(curve.nominal[0], curve.nominal[-1], key=abs)


def interpolate(times: Sequence[float], values: Sequence[float], time: float) -> float:
    """Return the value at a time, interpolated linearly between the points."""
    for index in range(1, len(times)):
        if time <= times[index]:
            fraction = (time - times[index - 1]) / (times[index] - times[index - 1] or 1)
            return values[index - 1] + max(fraction, 0) * (values[index] - values[index - 1])
    return values[-1]


def axis_ticks(start: float, end: float, max_ticks: int) -> list[float]:
    """Return about `max_ticks` tick values, in steps of 1, 2 or 5 times a power of ten."""
    if not end > start:
        return [start]
    power = 10.0 ** math.floor(math.log10((end - start) / max_ticks))
    step = next(factor * power for factor in (1, 2, 5, 10, 20) if (end - start) / (factor * power) <= max_ticks)
    return [index * step for index in range(math.ceil(start / step - 1e-9), math.floor(end / step + 1e-9) + 1)]


def pin_groups(board: BoardResult) -> list[PinGroup]:
    checks: dict[str, list[Check]] = {}
    for check in board.checks:
        for name in check.about:
            checks.setdefault(name, []).append(check)
    groups: dict[tuple[object, ...], list[PinRow]] = {}
    for pin in board.overview.pins if board.overview else ():
        family = re.sub(r"[A-Za-z]?[0-9]*$", "", pin.name, count=1)
        line = pin.location and (pin.location.file, pin.location.line)
        status = worst_status(checks.get(pin.name, ()))
        groups.setdefault((family or pin.name, pin.role, pin.settings, pin.idle, line, status), []).append(pin)
    return [PinGroup(tuple(pins), worst_status(checks.get(pins[0].name, ()))) for pins in groups.values()]


def percent_text(part: float, whole: float) -> str:
    fraction = 100 * part / whole if whole else 0
    return "< 0.1 %" if fraction < 0.05 else f"{fraction:.1f} %"


def coverage_gaps(board: BoardResult) -> list[str]:
    """List what even a passing board was not checked for, other than datasheet sections that have no rule."""
    categories, unchecked = {c.category for c in board.checks}, sum(c.status == "unchecked" for c in board.checks)
    notes = [f"The board lacks the inputs for {plural(unchecked, 'check')}."] if unchecked else []
    if "netlist" not in categories:
        notes.append("No netlist was checked, so the schematic may differ from the board file.")
    if "waveform" not in categories:
        notes.append("No capture was checked, so the real waveforms may differ from the timing plan.")
    return [*notes, *(board.overview.notes if board.overview else ())]
