"""The page around the boards: its head, the summary of several, and the filters."""

import base64
import hashlib
from collections.abc import Iterable
from importlib.resources import files
from typing import TextIO

from drc.reports.common.grouping import status_counts
from drc.reports.common.verdict_text import STATUS_WORDS, board_tally, title_of
from drc.reports.common.view_model import SYMBOLS
from drc.reports.html import board as board_report
from drc.reports.html.bars import hatch_pattern
from drc.reports.html.markup import Content, Markup, badge, join_markup, start_tag, table, tag
from drc.result import STATUSES, Report
from drc.version import VERSION

# Past this many boards and scenarios, only findings keep their arithmetic: the file would be too large to open.
MAX_DETAILED = 12


def write_html(report: Report, out: TextIO) -> None:
    """Write the page in ASCII, so that it survives any stream's encoding. The same inputs give the same bytes."""

    def write(*content: Content) -> None:
        out.write(join_markup(*content).encode("ascii", "xmlcharrefreplace").decode("ascii") + "\n")

    style, script = (files(__package__).joinpath(name).read_text("ascii") for name in ("report.css", "report.js"))
    boards, several = report.boards, len(report.boards) != 1
    title = board_tally(report) if several else boards[0].name or title_of(boards[0])
    write(
        Markup("<!DOCTYPE html>"),
        start_tag("html", lang="en"),
        _head(f"{report.verdict.upper()}: {title}", style, script),
    )
    write(start_tag("body"), hatch_pattern(), tag("p.product", tag("strong", "Design rule check"), f"drc {VERSION}"))
    write(_summary(report) if several else board_report.heading(report, boards[0], "h1"))
    write(_filters(report) if any(board.checks for board in boards) else None, start_tag("main"))
    for index, board in enumerate(boards):
        anchor = f"board-{index + 1}"
        heading = board_report.heading(report, board, "h2") if several else None
        write(tag("article", heading, board_report.body(board, anchor, len(boards) <= MAX_DETAILED), id=anchor))
    note = (
        f"Made by drc {VERSION}. Its bundled limits are model-transcribed from the datasheets: "
        "confirm against the cited section any that a decision rests on."
    )
    write(Markup("</main>"), tag("footer", note), tag("script", Markup(script)), Markup("</body></html>"))


def _head(title: str, style: str, script: str) -> Markup:
    def digest(text: str) -> str:
        return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"

    policy = (
        f"default-src 'none'; style-src {digest(style)}; script-src {digest(script)}; img-src data:; "
        "base-uri 'none'; form-action 'none'"
    )
    return tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=policy),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("meta", name="generator", content=f"drc {VERSION}"),
        # With no icon of its own, a browser would ask a server for one.
        tag("link", rel="icon", href="data:,"),
        tag("title", title),
        tag("style", Markup(style)),
    )


def _summary(report: Report) -> Markup:
    rows = (
        [
            badge(board.verdict),
            tag("a", title_of(board), href=f"#board-{index + 1}"),
            board.name,
            board.sensor,
            *(str(number) if number else tag("span.note", "–") for number in status_counts(board.checks).values()),
        ]
        for index, board in enumerate(report.boards)
    )
    return join_markup(
        board_report.banner("h1", board_tally(report), None, report),
        table("boards", ("Verdict", "Board", "Name", "Sensor", *STATUS_WORDS.values()), rows),
    )


def _menu(name: str, label: str, everything: str, options: Iterable[tuple[str, str]]) -> Markup:
    choices = (tag("option", text, value=value) for value, text in (("", everything), *options))
    return tag("select", choices, name=name, aria_label=label)


def _filters(report: Report) -> Markup:
    """Render the filter form. It needs the script, so it stays hidden until the script shows it."""
    checks = [check for board in report.boards for check in board.checks]
    tally = status_counts(checks)
    named = dict.fromkeys(name for check in checks for name in check.subjects)
    pins = dict.fromkeys(pin.name for board in report.boards if board.overview for pin in board.overview.pins)
    subjects = [*(name for name in pins if name in named), *sorted(name for name in named if name not in pins)]
    boards = [(f"board-{index + 1}", title_of(board)) for index, board in enumerate(report.boards)]
    chips = (
        tag(
            f"label.chip.{status}",
            tag("input", type="checkbox", name="status", value=status),
            f"{SYMBOLS[status]} {status}",
        )
        for status in STATUSES
        if tally[status]
    )
    return tag(
        "form.filters",
        tag("input", type="search", name="search", placeholder="Search checks", aria_label="Search checks"),
        chips,
        _menu("category", "Category", "Any category", ((name, name) for name in sorted({c.category for c in checks}))),
        _menu("subject", "Pin or key", "Any pin or key", ((name, name) for name in subjects)),
        _menu("board", "Board or scenario", "Every board", boards) if len(boards) > 1 else None,
        tag("button", "Clear", type="reset"),
        tag("output", aria_live="polite"),
        tag("button", "Open all", type="button", name="expand"),
        tag("button", "Light / dark", type="button", name="theme"),
        hidden=True,
        role="search",
        autocomplete="off",
    )
