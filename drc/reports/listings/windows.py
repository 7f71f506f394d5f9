"""Write the windows of a board, for a terminal and as JSON."""

import json
from dataclasses import asdict
from typing import TYPE_CHECKING, Any, TextIO

from drc.catalog.pin_lists import compact
from drc.reports.common.wrapping import Page, Piece
from drc.reports.formats.terminal import STATUS_STYLES
from drc.values.formatting import show_allowed, show_range
from drc.windows import range_text
from drc.windows.model import Bound, Range, Survey, Window

if TYPE_CHECKING:
    from rich.console import Console

_HEADINGS = {"rail": "Rails", "driver": "Drivers", "clock": "Pixel clock"}


def write_windows_json(surveys: list[Survey], out: TextIO) -> None:
    boards = [
        {
            "file": survey.board.file,
            "scenario": survey.board.scenario,
            "sensor": survey.board.sensor,
            "verdict": survey.board.verdict,
            "problems": [asdict(problem) for problem in survey.board.problems],
            "windows": [_window_json(window) for window in survey.windows],
        }
        for survey in surveys
    ]
    out.write(json.dumps({"format": 1, "boards": boards}, indent=1) + "\n")


def _window_json(window: Window) -> dict[str, Any]:
    present = window.present
    return {
        "name": window.name,
        "kind": window.kind,
        "unit": present.unit,
        "location": asdict(window.location),
        "present": {"min": present.min, "nominal": present.nominal, "max": present.max},
        "allowed": _range_json(window.allowed),
        "advised": _range_json(window.advised),
        "follows": window.follows,
        "unchecked": window.unchecked,
    }


def _range_json(found: Range) -> dict[str, Any]:
    centre, tolerance = found.best or (None, None)
    return {
        "min": found.low and asdict(found.low),
        "max": found.high and asdict(found.high),
        "centre": centre,
        "tolerance": tolerance,
        "conflict": [asdict(bound) for bound in found.conflict],
    }


def write_windows(surveys: list[Survey], output: "Console | TextIO") -> None:
    page = Page(output)
    for index, survey in enumerate(surveys):
        board = survey.board
        if index:
            page.line()
        scenario = f" [{board.scenario}]" if board.scenario is not None else ""
        page.line((board.file + scenario, "bold"), f"  {board.sensor}")
        page.line(("Each range holds with the rest of the board as it is, for the checks that the value moves.", "dim"))
        if not survey.windows:
            page.line("The board gives no rail, driver resistance or pixel clock.")
        for kind, heading in _HEADINGS.items():
            windows = [window for window in survey.windows if window.kind == kind]
            if windows:
                page.line()
                page.line((heading, "bold underline"))
            for window in windows:
                _window(page, window)
    page.flush()


def _window(page: Page, window: Window) -> None:
    present, unit = window.present, window.present.unit
    if window.allowed.conflict:
        state: Piece = "no value works", STATUS_STYLES["fail"]
    elif not window.holds(window.allowed):
        state = "outside", STATUS_STYLES["fail"]
    elif not window.holds(window.advised):
        state = "inside, with a warning", STATUS_STYLES["warn"]
    else:
        state = "inside", STATUS_STYLES["unchecked" if window.unchecked else "pass"]
    page.line((window.name, "bold"), f"  now {show_range(present.min, present.max, unit)}  ", state, indent=2)
    rows = _range_rows("allowed", window.allowed, unit)
    if not window.allowed.conflict and (window.advised.conflict or window.advised.ends != window.allowed.ends):
        rows += _range_rows("advised", window.advised, unit)
    low, high = window.advised.ends
    if window.advised.conflict or (low is not None and low == high):
        low, high = window.allowed.ends
    if low is not None and high is not None and window.kind != "clock":
        rows.append([("best", "dim"), (range_text.centred(low, high, unit), "bold")])
    if window.follows:
        rows.append([("follows", "dim"), f"{', '.join(window.follows)}; the ranges are for its nominal"])
    if window.unchecked:
        rows.append([("unchecked", STATUS_STYLES["unchecked"]), f"{', '.join(window.unchecked)} may narrow this"])
    page.table(rows, indent=4)


def _cause(bound: Bound) -> str:
    cause = f"{bound.rule} ({compact(bound.subjects)})" if bound.rule else "the board cannot be read past it"
    return cause if bound.scenario is None else f"{cause} in {bound.scenario}"


def _range_rows(label: str, found: Range, unit: str) -> list[list[Piece]]:
    if found.conflict:
        lines = ["none"]
        for index, bound in enumerate(found.conflict):
            need = show_allowed(None, bound.value, unit) if index else show_allowed(bound.value, None, unit)
            lines.append(f"  {_cause(bound)} " + ("holds at no value" if bound.value is None else f"needs {need}"))
    else:
        causes = {side: _cause(end) for side, end in (("low", found.low), ("high", found.high)) if end}
        if len(set(causes.values())) < len(causes):
            causes = {"both": causes["low"]}
        lines = [show_allowed(*found.ends, unit), *(f"  {side}: {cause}" for side, cause in causes.items())]
    first: list[Piece] = [(label, "dim"), lines[0]]
    rest: list[list[Piece]] = [["", (line, "dim")] for line in lines[1:]]
    return [first, *rest]
