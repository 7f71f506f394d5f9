"""The detail pane of a check, and of a problem."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from drc.errors import Location, Problem
from drc.reports.common.check_text import citation, reason
from drc.reports.common.grouping import Finding
from drc.reports.common.margin_bar import gauge_of
from drc.reports.common.view_model import errata_of, marks_of, rails_of, sequence_of, short_place
from drc.result import BoardResult, Check
from drc.values.formatting import show
from drc.view import plots
from drc.view.styles import FAINT, TONES, badge, grid, heading, text

_WIDEST_BAR = 76
_LONGEST_QUOTE = 400
# The arithmetic gets a column for each term's place from this width on.
_ROOM_FOR_PLACES = 70
_CONTEXT_LINES = 3


def check_detail(board: BoardResult, finding: Finding, width: int) -> Iterator[RenderableType]:
    check = finding.first
    risk = ("  risk of damage", "bold red") if check.absolute and check.status != "pass" else ""
    scenario = "" if board.scenario is None else f"  [{board.scenario}]"
    yield text(badge(check.status), "  ", check.rule, (f"  {check.category}{scenario}", FAINT), risk)
    yield text((finding.message, "bold"))
    if gauge := gauge_of(check, board.overview):
        yield from plots.bar(gauge, check.status, min(width, _WIDEST_BAR))
    yield text()
    yield grid((text((label, FAINT)), content) for label, content in _facts(board, finding))
    for title, parts in _figures(board, finding, width):
        yield text()
        yield title
        yield from parts
    if rule := board.overview and board.overview.rules.get(check.rule):
        yield text()
        yield heading("Rule")
        yield text(f"{rule.summary[:1].upper()}{rule.summary[1:]}. ", (rule.why, FAINT))


def _facts(board: BoardResult, finding: Finding) -> Iterator[tuple[str, Text]]:
    check = finding.first
    if check.waiver:
        yield "waived", text((reason(check), "magenta"), (f"  would be {check.waiver.status}", FAINT))
    if check.status != "pass" and check.help:
        yield "fix", text(check.help)
    yield "board", text((str(check.location), "blue"))
    if quote := " ".join(board.source_line(check.location).split()):
        yield "", text(quote[:_LONGEST_QUOTE])
    if check.detail and check.detail.corner:
        yield "corner", text(", ".join(f"{term.name} = {show(term.value, term.unit)}" for term in check.detail.corner))
    yield "source", text(citation(board, check))
    if (row := check.background and check.background.row) and row.cells:
        cells = (piece for name, value in row.cells for piece in ((f"{name} ", FAINT), f"{value}  "))
        yield "row", text(f"{row.title}  " if row.title else "", *cells)
    for erratum in errata_of(finding.checks):
        yield "erratum", text((erratum.printed, "yellow"), " ", erratum.reading)
    for assumption in check.assumptions:
        yield "we assume", text((assumption, "yellow"))


def _figures(board: BoardResult, finding: Finding, width: int) -> Iterator[tuple[Text, list[RenderableType]]]:
    check = finding.first
    if check.waveform:
        yield heading("Capture", check.waveform.file), [*plots.waveform(check.waveform, check.status, width)]
    elif check.instant:
        phase, rails = check.instant.during, rails_of(finding)
        curves = [curve for curve in sequence_of(board, phase) if curve.name in rails]
        if curves and (marks := marks_of([finding], phase)):
            end = max(check.instant.time, *(curve.moving[1] for curve in curves)) * 1.1
            yield heading(phase.capitalize()), [*plots.sequence(curves, marks, width, end)]
    if check.detail and check.detail.terms:
        pin = f", for {', '.join(check.about)}" if len(finding.checks) > 1 else ""
        yield heading("Arithmetic", f"at the worst corner{pin}"), [_arithmetic(board, check, width)]
    elif check.background and check.background.condition and check.status != "unchecked":
        facts = ((text(fact.name), text(fact.text), _place(board, fact.location)) for fact in check.background.facts)
        yield heading("Must hold"), [text(check.background.condition), grid(facts, whole=())]


def _place(board: BoardResult, location: Location | None) -> Text:
    return text((short_place(board, location) if location else "", FAINT))


def _arithmetic(board: BoardResult, check: Check, width: int) -> RenderableType:
    assert check.detail
    rows = []
    for term in check.detail.terms:
        style = f"bold {TONES[check.status]}" if term is check.detail.terms[-1] else ""
        row = [text((term.name, style)), text((term.formula, FAINT)), text((show(term.value, term.unit), style))]
        rows.append([*row, _place(board, term.location)] if width >= _ROOM_FOR_PLACES else row)
    return grid(rows, whole=(2, 3), right=(2,))


def problem_detail(board: BoardResult, problem: Problem) -> Iterator[RenderableType]:
    place = problem.location
    yield text(badge("invalid"), "  ", (str(place), "blue"))
    yield text((problem.message, "bold"))
    yield text()
    if board.source_line(Location(place.file)) or board.source_line(place):
        numbers = range(max(place.line - _CONTEXT_LINES, 1), place.line + 2)
        yield grid(
            (
                text((f"▶ {number}", "bold red") if number == place.line else (str(number), FAINT)),
                text(
                    (
                        board.source_line(Location(place.file, number))[:_LONGEST_QUOTE],
                        "" if number == place.line else FAINT,
                    )
                ),
            )
            for number in numbers
        )
        yield text()
    yield text(("Press e to open this line. The board is checked again as soon as it is saved.", FAINT))
