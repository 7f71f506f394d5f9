"""What a check run returns: frozen data that every output format renders."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from drc.citations import Erratum, Reference
from drc.errors import Location, Problem
from drc.needs import Need

if TYPE_CHECKING:
    from drc.result_details import Background, CircuitPath, Overview, WaveformExcerpt

Status = Literal["pass", "fail", "warn", "unchecked", "waived"]
Severity = Literal["error", "warning"]
Verdict = Literal["pass", "fail", "invalid", "incomplete"]
Change = Literal["new", "worse", "known", "better", "fixed"]

STATUSES: tuple[Status, ...] = ("fail", "warn", "unchecked", "waived", "pass")
_VERDICTS: tuple[Verdict, ...] = ("invalid", "fail", "incomplete", "pass")


@dataclass(frozen=True, slots=True)
class Margin:
    """Headroom at the worst corner, in an unprefixed unit. Negative means past the limit."""

    value: float
    unit: str


@dataclass(frozen=True, slots=True)
class Figure:
    """A derived figure over all corners. `assumption` is what drc assumed to get it."""

    min: float
    nominal: float
    max: float
    unit: str
    assumption: str = ""


@dataclass(frozen=True, slots=True)
class Term:
    """A named number: one tolerance at the worst corner, or one step of the arithmetic there, with its `formula`."""

    name: str
    value: float
    unit: str
    location: Location | None = None
    formula: str = ""


@dataclass(frozen=True, slots=True)
class Detail:
    """The numbers behind a margin.

    `low` and `high` are what the board does, `minimum` and `maximum` what is allowed at the worst corner.
    `exact` is false when the margin is a safe bound. `terms` is filled only for the reports that show it.
    """

    expression: str
    unit: str
    low: float | None
    high: float | None
    minimum: float | None
    maximum: float | None
    corner: tuple[Term, ...] = ()
    exact: bool = True
    row: str = ""
    terms: tuple[Term, ...] = ()


@dataclass(frozen=True, slots=True)
class Instant:
    """When a check is at its worst: seconds into `power-up`, `power-down` or the capture file named by `during`.

    It is `steady` if the rails concerned are all up by then, so that their order plays no part.
    """

    during: str
    time: float
    steady: bool = False


@dataclass(frozen=True, slots=True)
class Waiver:
    """`status` is the one that the check would have had; `expires` is an ISO date."""

    reason: str
    expires: str | None
    status: Status
    location: Location


@dataclass(frozen=True, slots=True)
class Comparison:
    """How a check has changed since the baseline, with its status and margin there if it was there."""

    change: Change
    status: Status | None = None
    margin: Margin | None = None


@dataclass(frozen=True, slots=True)
class PastCheck:
    """A check as a baseline records it."""

    rule: str
    about: tuple[str, ...]
    status: Status
    message: str
    margin: Margin | None


@dataclass(frozen=True, slots=True)
class Baseline:
    """`board` is this board's file as the baseline names it, if it does. `gone` has the findings with no check now."""

    file: str
    board: str | None
    gone: tuple[PastCheck, ...] = ()


@dataclass(frozen=True, slots=True)
class Check:
    """One rule checked on one pin, or one set of related pins or keys.

    `subjects` lists what is checked and then what it is compared with; `about` is the first part alone.
    `needs` lists the keys that an unchecked rule waits for, and `missing` has them with their hints.
    `absolute` marks a limit past which the sensor is damaged. With `final_help`, the help is the whole remedy, and no
    search for a better value is made. `cause` names the part or rail at fault where the location does not; reports
    fold the checks that have the same one.
    """

    rule: str
    category: str
    subjects: tuple[str, ...]
    status: Status
    severity: Severity
    message: str
    margin: Margin | None
    references: tuple[Reference, ...]
    location: Location
    help: str
    about: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    errata: tuple[Erratum, ...] = ()
    assumptions: tuple[str, ...] = ()
    absolute: bool = False
    detail: Detail | None = None
    instant: Instant | None = None
    waiver: Waiver | None = None
    waveform: "WaveformExcerpt | None" = None
    baseline: Comparison | None = None
    background: "Background | None" = None
    missing: tuple[Need, ...] = ()
    final_help: bool = False
    cause: str = ""

    @property
    def rank(self) -> int:
        return rank_of(self.status, self.severity)

    @property
    def known(self) -> bool:
        """Whether this is a finding that the baseline has too, with no better a margin."""
        return self.baseline is not None and self.baseline.change in ("known", "better")

    def fails(self, strict: bool) -> bool:
        return (self.status == "fail" or (strict and self.status == "warn")) and not self.known


@dataclass(frozen=True, slots=True)
class InputFile:
    """A file that went into a result. Only YAML files keep their `text`, for quoting."""

    path: str
    sha256: str
    text: str = field(default="", repr=False)


@dataclass(frozen=True, slots=True)
class BoardResult:
    """One board, or one scenario of it."""

    file: str
    scenario: str | None
    sensor: str | None
    verdict: Verdict
    name: str = ""
    figures: Mapping[str, Figure] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    checks: tuple[Check, ...] = ()
    inputs: tuple[InputFile, ...] = ()
    overview: "Overview | None" = None
    baseline: Baseline | None = None
    circuit: "tuple[CircuitPath, ...]" = ()
    key_locations: Mapping[str, Location] = field(default_factory=dict, repr=False, compare=False)

    def source_line(self, location: Location) -> str:
        """The text of the line that a location points at, if it is known."""
        text = next((file.text for file in self.inputs if file.path == location.file), "")
        lines = text.split("\n", location.line)
        return lines[location.line - 1] if location.line <= len(lines) else ""


@dataclass(frozen=True, slots=True)
class Report:
    boards: tuple[BoardResult, ...]
    strict: bool = False
    sign_off: bool = False

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(board.verdict for board in self.boards)


def invalid(
    path: str, problems: Iterable[Problem], sensor: str | None = None, inputs: tuple[InputFile, ...] = ()
) -> BoardResult:
    return BoardResult(path, None, sensor, "invalid", problems=tuple(problems), inputs=inputs)


def rank_of(status: Status, severity: Severity) -> int:
    """The order of checks, worst first. An unchecked error comes before a warning, as it does in the verdict."""
    return 1 if status == "unchecked" and severity == "error" else 2 * STATUSES.index(status)


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=_VERDICTS.index, default="invalid")


def verdict_of(checks: Iterable[Check], strict: bool = False, sign_off: bool = False) -> Verdict:
    """With `sign_off`, warnings fail and an unchecked check of any severity leaves the board incomplete."""
    verdict: Verdict = "pass"
    for check in checks:
        if check.status != "pass" and check.fails(strict or sign_off):
            return "fail"
        if check.status == "unchecked" and (sign_off or check.severity == "error"):
            verdict = "incomplete"
    return verdict
