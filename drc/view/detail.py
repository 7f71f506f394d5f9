"""The detail pane of a check, and of a problem."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from drc.errors import Location, Problem
from drc.reports.common.check_text import citation, quoted_line, short_location, waiver_reason
from drc.reports.common.circuit_paths import level_name, paths_behind, solved_range, step_voltage
from drc.reports.common.grouping import Finding, group_checks
from drc.reports.common.margin_bar import margin_bar_of
from drc.reports.common.todo import Task
from drc.reports.common.view_model import errata_of, rail_curves, rails_of, sequence_marks
from drc.result import BoardResult, Check
from drc.result_details import CircuitPath
from drc.values.formatting import show
from drc.view import plots
from drc.view.styles import COLOURS, FAINT, badge, grid, heading, text

_WIDEST_BAR = 76
_MAX_QUOTE_LENGTH = 400
# The arithmetic gets a column for each term's location from this width on.
_WIDTH_FOR_LOCATIONS = 70
_CONTEXT_LINES = 3


def check_detail(board: BoardResult, finding: Finding, width: int) -> Iterator[RenderableType]:
    check = finding.first
    risk = ("  risk of damage", "bold red") if check.absolute and check.status != "pass" else ""
    scenario = "" if board.scenario is None else f"  [{board.scenario}]"
    yield text(badge(check.status), "  ", check.rule, (f"  {check.category}{scenario}", FAINT), risk)
    yield text((finding.message, "bold"))
    if bar := margin_bar_of(check, board.overview):
        yield from plots.labelled_bar(bar, check.status, min(width, _WIDEST_BAR))
    yield text()
    yield grid((text((label, FAINT)), content) for label, content in _facts(board, finding))
    for title, parts in _sections(board, finding, width):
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
        yield "waived", text((waiver_reason(check), "magenta"), (f"  would be {check.waiver.status}", FAINT))
    if check.status != "pass" and check.help:
        yield "fix", text(check.help)
    yield "where", text((str(check.location), "blue"))
    if quote := quoted_line(board, check.location, _MAX_QUOTE_LENGTH):
        yield "", text(quote)
    if check.detail and check.detail.corner:
        yield "corner", text(", ".join(f"{term.name} = {show(term.value, term.unit)}" for term in check.detail.corner))
    for other in finding.related:
        yield "also", text(badge(other.first.status), " ", other.message, (f"  {other.first.rule}", FAINT))
    yield "source", text(citation(board, *finding.all_checks))
    if (row := check.background and check.background.row) and row.cells:
        cells = (piece for name, value in row.cells for piece in ((f"{name} ", FAINT), f"{value}  "))
        yield "row", text(f"{row.title}  " if row.title else "", *cells)
    for erratum in errata_of(finding.checks):
        yield "erratum", text((erratum.printed, "yellow"), " ", erratum.reading)
    for assumption in check.assumptions:
        yield "assumed", text((assumption, "yellow"))


def _sections(board: BoardResult, finding: Finding, width: int) -> Iterator[tuple[Text, list[RenderableType]]]:
    check = finding.first
    if check.waveform:
        yield heading("Capture", check.waveform.file), [*plots.waveform(check.waveform, check.status, width)]
    elif check.instant:
        phase, rails = check.instant.during, rails_of(finding)
        curves = [curve for curve in rail_curves(board, phase) if curve.name in rails]
        if curves and (marks := sequence_marks([finding], phase)):
            end = max(check.instant.time, *(curve.moving[1] for curve in curves)) * 1.1
            yield heading(phase.capitalize()), [*plots.sequence(curves, marks, width, end)]
    yield from path_sections(board, paths_behind(board, check), width)
    if check.detail and check.detail.terms:
        pin = f", for {', '.join(check.about)}" if len(finding.checks) > 1 else ""
        yield heading("Arithmetic", f"at the worst corner{pin}"), [_arithmetic(board, check, width)]
    elif check.background and check.background.condition and check.status != "unchecked":
        facts = (
            (text(fact.name), text(fact.text), _location_text(board, fact.location)) for fact in check.background.facts
        )
        yield heading("Must hold"), [text(check.background.condition), grid(facts, whole=())]


def path_sections(
    board: BoardResult, paths: list[CircuitPath], width: int
) -> Iterator[tuple[Text, list[RenderableType]]]:
    """Yield a heading and a table for each path: a row for each part, from the source down to the pin."""
    for path in paths:
        rows = []
        for index, step in enumerate(path.steps):
            voltage = text((step_voltage(step), "bold" if step is path.steps[-1] else ""))
            row = [text(("↓" if index else "●", "blue")), text(step.part), text((step.net, FAINT)), voltage]
            rows.append([*row, _location_text(board, step.location)] if width >= _WIDTH_FOR_LOCATIONS else row)
        parts: list[RenderableType] = [grid(rows, whole=(0, 3, 4), right=(3,))] if rows else []
        parts += [text((path.note, "yellow"))] if path.note else []
        yield heading(f"Circuit of {path.pin} {level_name(path)}", solved_range(path)), parts


def _location_text(board: BoardResult, location: Location | None) -> Text:
    return text((short_location(board, location) if location else "", FAINT))


def _arithmetic(board: BoardResult, check: Check, width: int) -> RenderableType:
    assert check.detail
    rows = []
    for term in check.detail.terms:
        style = f"bold {COLOURS[check.status]}" if term is check.detail.terms[-1] else ""
        row = [text((term.name, style)), text((term.formula, FAINT)), text((show(term.value, term.unit), style))]
        rows.append([*row, _location_text(board, term.location)] if width >= _WIDTH_FOR_LOCATIONS else row)
    return grid(rows, whole=(2, 3), right=(2,))


def task_detail(board: BoardResult, task: Task, width: int) -> Iterator[RenderableType]:
    yield text(badge("unchecked"), "  ", (str(task.location), "blue"))
    yield from (text((line, "" if index else "bold")) for index, line in enumerate(task.lines))
    yield text((quoted_line(board, task.location, _MAX_QUOTE_LENGTH), FAINT))
    yield text()
    yield heading("Waiting for it", "only warnings, which a sign-off needs" if task.advisory else "")
    for group in group_checks(task.checks):
        yield text(group.message)
        yield text((f"  {group.first.rule}  {citation(board, group.first)}", FAINT))


def problem_detail(board: BoardResult, problem: Problem) -> Iterator[RenderableType]:
    location = problem.location
    yield text(badge("invalid"), "  ", (str(location), "blue"))
    yield text((problem.message, "bold"))
    yield text()
    if board.source_line(Location(location.file)) or board.source_line(location):
        numbers = range(max(location.line - _CONTEXT_LINES, 1), location.line + 2)
        lines = {number: board.source_line(Location(location.file, number))[:_MAX_QUOTE_LENGTH] for number in numbers}
        rows = {number: (text((str(number), FAINT)), text((line, FAINT))) for number, line in lines.items()}
        rows[location.line] = text((f"▶ {location.line}", "bold red")), text(lines[location.line])
        yield grid(rows.values())
        yield text()
    yield text(("Press e to open this line. The board is checked again as soon as it is saved.", FAINT))
