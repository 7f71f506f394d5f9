"""What each page of the view holds: a list to move through, and a pane for the item in hand."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from rich.console import RenderableType
from rich.text import Text

from drc.errors import Location, Problem
from drc.reports.common.check_text import figure_rows
from drc.reports.common.grouping import Finding, folded
from drc.reports.common.margin_bar import gauge_of
from drc.reports.common.view_model import (
    SIGNS,
    PinGroup,
    errata_used,
    margin_text,
    marks_of,
    pin_groups,
    sequence_of,
    unvouched,
)
from drc.result import BoardResult
from drc.values.formatting import show
from drc.view import plots
from drc.view.detail import check_detail, problem_detail
from drc.view.selection import Entry
from drc.view.styles import FAINT, TONES, badge, cell, grid, heading, text

Pane = Callable[[int], Iterable[RenderableType]]
_BAR = 15
_ROOM_FOR_BARS = 76
_ROOM_FOR_FUNCTIONS = 140


class Item(NamedTuple):
    """`line` and `pane` draw it at a width; `key` finds it again after the board is checked anew."""

    key: object
    board: BoardResult
    line: Callable[[int], Text]
    pane: Pane
    location: Location | None
    pin: str = ""


def _check_line(board: BoardResult, finding: Finding, tagged: bool, width: int) -> Text:
    check = finding.first
    tone, gauge = TONES[check.status], gauge_of(check, board.overview)
    line = text((f"{SIGNS[check.status]} ", f"bold {tone}"))
    line += cell(text((margin_text(check) or check.status, tone)), 10, right=True) + " "
    if width >= _ROOM_FOR_BARS:
        line += (plots.track(gauge, check.status, _BAR) if gauge else text(" " * _BAR)) + " "
    scenario = f"[{board.scenario}] " if tagged else ""
    count = f"{len(finding.checks)}× " if len(finding.checks) > 1 else ""
    return line + text((scenario, "blue"), (count, FAINT), finding.message)


def check_items(entries: Iterable[Entry], tagged: bool) -> list[Item]:
    """A `tagged` line names its scenario."""
    return [
        Item(
            entry.key,
            entry.board,
            partial(_check_line, *entry, tagged),
            partial(check_detail, *entry),
            entry.finding.first.location,
        )
        for entry in entries
    ]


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
    return text(line, cell(function, 40) + " " if width >= _ROOM_FOR_FUNCTIONS else "", settings)


def _pin_line(group: PinGroup, names: int, width: int) -> Text:
    sign = text((SIGNS[group.status], f"bold {TONES[group.status]}") if group.status else "")
    cells = text((group.names, "bold")), text((group.pads, FAINT)), text(group.description), _settings(group)
    return _pin_columns(names, width, sign, *cells)


def _name_width(groups: list[PinGroup]) -> int:
    return min(max((len(group.names) for group in groups), default=3), 22)


def pin_headings(board: BoardResult, width: int) -> Text:
    """For a list of this width, whose first column is the cursor's and whose last is the scroll bar's."""
    headings = (text((name, "bold blue")) for name in ("Pin", "Pad", "Function", "Over all corners"))
    return text(" ", _pin_columns(_name_width(pin_groups(board)), width - 2, text(), *headings))


def _pin_detail(board: BoardResult, group: PinGroup, width: int) -> Iterator[RenderableType]:
    pin, pads = group.pins[0], ", ".join(pad for each in group.pins for pad in each.pads)
    yield text(*((badge(group.status), "  ") if group.status else ()), (group.names, "bold"), "  ", group.description)
    yield text((f"{pin.role}; pad {pads or 'unknown'}", FAINT))
    yield _settings(group)
    yield text()
    yield heading(f"Checks on {pin.name}", "Enter lists them")
    for finding in folded(check for check in board.checks if pin.name in check.about):
        yield cell(_check_line(board, finding, False, width), width)


def pin_items(board: BoardResult) -> list[Item]:
    groups = pin_groups(board)
    names = _name_width(groups)
    return [
        Item(
            first.name,
            board,
            partial(_pin_line, group, names),
            partial(_pin_detail, board, group),
            first.location,
            first.name,
        )
        for group in groups
        for first in group.pins[:1]
    ]


def power_page(board: BoardResult, width: int) -> Iterator[RenderableType]:
    findings = folded(check for check in board.checks if check.instant and check.status != "pass")
    for phase in ("power-up", "power-down"):
        curves, marks = sequence_of(board, phase), marks_of(findings, phase)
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
        yield (
            heading("Errata used"),
            grid((text("-"), text((each.printed, "yellow"), " ", each.reading)) for each in errata),
        )
    notes = [text(note) for note in unvouched(board)]
    notes += (text(f"{section}: ", (note, FAINT)) for section, note in overview.beyond)
    yield heading("Not checked"), grid((text("-"), note) for note in notes)
    yield (
        heading("Inputs", "SHA-256"),
        grid((text((file.sha256[:12], FAINT)), text(file.path)) for file in board.inputs),
    )


def nothing_listed(width: int) -> Iterator[RenderableType]:
    yield text(("No check matches. Esc clears the filters.", FAINT))
