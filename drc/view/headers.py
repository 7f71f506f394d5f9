"""The lines above the list: the verdict, the pages and the filters. A click on one does what its key does."""

from rich.style import Style
from rich.text import Text

from drc.reports.common.grouping import status_counts
from drc.reports.common.verdict_text import STATUS_WORDS, cautions, plural, verdict_notes
from drc.reports.common.view_model import SYMBOLS
from drc.result import Report
from drc.view.selection import FACETS, Filters
from drc.view.styles import COLOURS, FAINT, cell, text

PAGES = ("checks", "pins", "power", "figures")
FILTER_KEYS = dict(zip(FACETS, "scpn", strict=True))


def _left_and_right(left: Text, right: Text, width: int) -> Text:
    return cell(left, max(width - right.cell_len - 1, 0)) + " " + right


def _clickable(content: Text, action: str) -> Text:
    content.stylize(Style.from_meta({"@click": f"app.{action}"}))
    return content


def verdict_lines(report: Report, width: int) -> Text:
    board, verdict = report.boards[0], report.verdict
    left = text((f" {SYMBOLS[verdict]} {verdict.upper()} ", f"bold reverse {COLOURS[verdict]}"), " ")
    left += text(
        (board.name or board.file, "bold"), f"  {board.sensor or ''}", (f"  {board.file}" * bool(board.name), FAINT)
    )
    tallies = [
        (f" {SYMBOLS[status]} {number}" + f" {STATUS_WORDS[status]} " * (width >= 110), COLOURS[status])
        for status, number in status_counts(check for each in report.boards for check in each.checks).items()
        if number
    ]
    right = text(*tallies) if tallies else text((plural(len(board.problems), "problem"), "red"))
    warnings = (text((f" Caution: {caution}", "bold red")) for caution in cautions(report.boards))
    notes = [text((f" {'; '.join(found)}", "cyan"))] if (found := verdict_notes(report)) else []
    return Text("\n").join((_left_and_right(left, right + " ", width), *notes, *warnings))


def page_line(page: str, activity: str, width: int) -> Text:
    tabs = (
        _clickable(
            text((f" {number} {name.capitalize()} ", "bold reverse" if name == page else FAINT)), f"page('{name}')"
        )
        for number, name in enumerate(PAGES, 1)
    )
    line = text(*tabs)
    return line + cell(text((f"{activity} ", FAINT)), max(width - line.cell_len, 0), right=True)


def filter_line(filters: Filters, facets: tuple[str, ...], note: str, width: int) -> Text:
    parts = []
    for facet, value in zip(FACETS, filters, strict=False):
        if facet in facets:
            shown = (f" {value} ", "bold reverse") if value else (facet, FAINT)
            parts.append(_clickable(text((f" {FILTER_KEYS[facet]} ", "bold blue"), shown, " "), f"pick('{facet}')"))
    if "search" in facets:
        shown = (f" {filters.search} ", "bold reverse") if filters.search else ("search", FAINT)
        parts.append(_clickable(text((" / ", "bold blue"), shown), "search"))
    return _left_and_right(text(*parts), text((f"{note} ", FAINT)), width)
