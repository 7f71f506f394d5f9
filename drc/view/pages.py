"""The content of each page of the view: a list to move through, and a pane for the selected item."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from rich.console import RenderableType
from rich.text import Text

from drc.errors import Location, Problem
from drc.reports.common.check_text import figure_rows
from drc.reports.common.circuit_paths import paths_to
from drc.reports.common.grouping import Finding, group_checks
from drc.reports.common.margin_bar import margin_bar_of
from drc.reports.common.todo import Task
from drc.reports.common.view_model import (
    SYMBOLS,
    PinGroup,
    coverage_gaps,
    errata_used,
    margin_text,
    pin_groups,
    rail_curves,
    sequence_marks,
)
from drc.result import BoardResult
from drc.values.formatting import show
from drc.view import plots
from drc.view.detail import check_detail, path_sections, problem_detail, task_detail
from drc.view.selection import ListEntry
from drc.view.styles import COLOURS, FAINT, badge, cell, grid, heading, text

Pane = Callable[[int], Iterable[RenderableType]]
_BAR = 15
_WIDTH_FOR_BARS = 76
_WIDTH_FOR_FUNCTIONS = 140


class Item(NamedTuple):
    """A row of a list. `line` and `pane` draw it at a width; `key` finds it again after the next check."""

    key: object
    board: BoardResult
    line: Callable[[int], Text]
    pane: Pane
    location: Location | None
    pin: str = ""


def _check_line(board: BoardResult, finding: Finding, show_scenario: bool, width: int) -> Text:
    check = finding.first
    tone, bar = COLOURS[check.status], margin_bar_of(check, board.overview)
    line = text((f"{SYMBOLS[check.status]} ", f"bold {tone}"))
    line += cell(text((margin_text(check) or check.status, tone)), 10, right=True) + " "
    if width >= _WIDTH_FOR_BARS:
        line += (plots.track(bar, check.status, _BAR) if bar else text(" " * _BAR)) + " "
    scenario = f"[{board.scenario}] " if show_scenario else ""
    count = f"{len(finding.all_checks)}× " if len(finding.all_checks) > 1 else ""
    return line + text((scenario, "blue"), (count, FAINT), finding.message)


def _task_line(board: BoardResult, task: Task, show_scenario: bool, width: int) -> Text:
    colour = COLOURS["unchecked"]
    label = cell(text(("sign-off" if task.advisory else "to do", colour)), 10, right=True)
    gap = " " * (_BAR + 2 if width >= _WIDTH_FOR_BARS else 1)
    scenario = f"[{board.scenario}] " if show_scenario else ""
    return text((f"{SYMBOLS['unchecked']} ", f"bold {colour}"), label, gap, (scenario, "blue"), task.lines[0])


def check_items(entries: Iterable[ListEntry], show_scenario: bool) -> list[Item]:
    """Make the rows of the checks page. With `show_scenario`, each row names its scenario."""
    items = []
    for entry in entries:
        board, content = entry
        if isinstance(content, Task):
            line, pane = partial(_task_line, board, content, show_scenario), partial(task_detail, board, content)
            items.append(Item(entry.key, board, line, pane, content.location))
        else:
            line, pane = partial(_check_line, board, content, show_scenario), partial(check_detail, board, content)
            items.append(Item(entry.key, board, line, pane, content.first.location))
    return items


def problem_items(board: BoardResult) -> list[Item]:
    def item(problem: Problem) -> Item:
        line = text(("! ", "bold red"), (f"line {problem.location.line}  ", "blue"), problem.message)
        return Item(problem.message, board, lambda _: line, lambda _: problem_detail(board, problem), problem.location)

    return list(map(item, board.problems))


def _settings(group: PinGroup) -> Text:
    pieces = (piece for key, value in group.pins[0].settings for piece in ((f"{key} ", FAINT), f"{value}  "))
    return text(*pieces) or text(("not given", FAINT))


def _pin_columns(names: int, width: int, sign: Text, *cells: Text) -> Text:
    name, pads, function, settings = cells
    line = text(cell(sign, 2), cell(name, names), "  ", cell(pads, 11), " ")
    return text(line, cell(function, 40) + " " if width >= _WIDTH_FOR_FUNCTIONS else "", settings)


def _pin_line(group: PinGroup, names: int, width: int) -> Text:
    sign = text((SYMBOLS[group.status], f"bold {COLOURS[group.status]}") if group.status else "")
    cells = text((group.names, "bold")), text((group.pads, FAINT)), text(group.description), _settings(group)
    return _pin_columns(names, width, sign, *cells)


def _name_width(groups: list[PinGroup]) -> int:
    return min(max((len(group.names) for group in groups), default=3), 22)


def pin_headings(board: BoardResult, width: int) -> Text:
    """Return the pin table's headings. The list's first column is the cursor's and its last the scroll bar's."""
    headings = (text((name, "bold blue")) for name in ("Pin", "Pad", "Function", "Over all corners"))
    return text(" ", _pin_columns(_name_width(pin_groups(board)), width - 2, text(), *headings))


def _pin_detail(board: BoardResult, group: PinGroup, width: int) -> Iterator[RenderableType]:
    pin, pads = group.pins[0], ", ".join(pad for each in group.pins for pad in each.pads)
    yield text(*((badge(group.status), "  ") if group.status else ()), (group.names, "bold"), "  ", group.description)
    yield text((f"{pin.role}; pad {pads or 'unknown'}", FAINT))
    yield _settings(group)
    yield text()
    for title, parts in path_sections(board, paths_to(board, [each.name for each in group.pins]), width):
        yield from (title, *parts, text())
    yield heading(f"Checks on {pin.name}", "Enter lists them")
    for finding in group_checks(check for check in board.checks if pin.name in check.about):
        yield cell(_check_line(board, finding, False, width), width)


def pin_items(board: BoardResult) -> list[Item]:
    groups = pin_groups(board)
    names = _name_width(groups)
    items = []
    for group in groups:
        pin, line, pane = group.pins[0], partial(_pin_line, group, names), partial(_pin_detail, board, group)
        items.append(Item(pin.name, board, line, pane, pin.location, pin.name))
    return items


def power_page(board: BoardResult, width: int) -> Iterator[RenderableType]:
    findings = group_checks(check for check in board.checks if check.instant and check.status != "pass")
    for phase in ("power-up", "power-down"):
        curves, marks = rail_curves(board, phase), sequence_marks(findings, phase)
        shutter = board.overview.first_shutter if board.overview and phase == "power-up" else None
        yield heading(phase.capitalize(), "" if shutter is None else f"first shutter pulse at {show(shutter, 's')}")
        if curves:
            yield from plots.sequence(curves, marks, width, max((curves[0].times[-1], *(m.time for m in marks))))
        else:
            yield text((f"The board gives no ramps under {phase.replace('-', '.')}.", FAINT))
        yield grid((badge(each.first.status), text(each.message)) for mark in marks for each in mark.findings)
        yield text()
    yield text(("Height is how far up a rail is, at its nominal. ╰──╯ spans its ramp over all corners.", FAINT))


def figures_page(board: BoardResult, width: int) -> Iterator[RenderableType]:
    for title, part in _summaries(board):
        yield from (title, part, text())


def _summaries(board: BoardResult) -> Iterator[tuple[Text, RenderableType]]:
    overview = board.overview
    if overview is None:
        return
    figures = [(text(name), text((value, "bold")), text((note, FAINT))) for name, value, note in figure_rows(board)]
    yield heading("Figures"), grid(figures, whole=(0, 1)) if figures else text(("The board gives too little.", FAINT))
    for budget in overview.budgets:
        title = heading(f"One {budget.name}", f"{show(budget.total, 's')}, nominal")
        yield title, grid(plots.budget_rows(budget), whole=(1, 2, 3), right=(1, 2))
    if overview.rails:
        yield heading("Rails"), grid((text(rail.name), text(rail.text)) for rail in overview.rails)
    if errata := errata_used(board):
        readings = (text((each.printed, "yellow"), " ", each.reading) for each in errata)
        yield heading("Errata used"), grid((text("-"), reading) for reading in readings)
    notes = [text(note) for note in coverage_gaps(board)]
    notes += (text(f"{section}: ", (note, FAINT)) for section, note in overview.beyond)
    yield heading("Not checked"), grid((text("-"), note) for note in notes)
    hashes = ((text((file.sha256[:12], FAINT)), text(file.path)) for file in board.inputs)
    yield heading("Inputs", "SHA-256"), grid(hashes)


def no_matches_pane(width: int) -> Iterator[RenderableType]:
    yield text(("No check matches. Esc clears the filters.", FAINT))
