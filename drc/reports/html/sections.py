"""The sections of a board's report that are not lists of checks. Each returns None if it has no content."""

from collections.abc import Mapping

from drc.catalog.pin_lists import compact
from drc.reports.common.baseline_diff import changes, changes_title
from drc.reports.common.check_text import figure_rows, short_location
from drc.reports.common.circuit_paths import paths_to
from drc.reports.common.grouping import Finding, tightest_passes
from drc.reports.common.margin_bar import margin_bar_of
from drc.reports.common.todo import todo_list
from drc.reports.common.view_model import (
    coverage_gaps,
    errata_used,
    margin_text,
    percent_text,
    pin_groups,
    rail_curves,
    sequence_marks,
)
from drc.reports.html.bars import SHADES, budget_bar, large_bar
from drc.reports.html.checks import source_quote
from drc.reports.html.circuit import path_figures
from drc.reports.html.markup import Content, Markup, badge, join_markup, separated, table, tag, with_code_spans
from drc.reports.html.plots import sequence_plot
from drc.result import BoardResult
from drc.result_details import Budget
from drc.values.formatting import show

_MOST_MARGINS = 9


def problems(board: BoardResult) -> Content:
    items = [
        tag(
            "div.problem",
            badge("invalid"),
            tag("div", tag("p.message", problem.message), source_quote(board, problem.location)),
        )
        for problem in board.problems
    ]
    return (tag("p.note", "Nothing was checked. Fix these and run the check again."), items) if items else None


def findings_index(numbers: Mapping[Finding, int], anchors: Mapping[Finding, str]) -> Content:
    """List the findings, a line each, where there are too many to see at once."""
    rows = [
        [
            badge(finding.first.status),
            f"{number}.",
            tag("a", finding.message, href=f"#{anchors[finding]}"),
            tag(f"span.margin.{finding.first.status}", margin_text(finding.first)),
        ]
        for finding, number in numbers.items()
    ]
    return tag("nav.index", table("index", (), rows), aria_label="Findings") if len(rows) > 2 else None


def since_baseline(board: BoardResult) -> Content:
    if board.baseline is None:
        return None
    rows = [[tag("strong", row.change), tag("code", row.rule), row.text] for row in changes(board)]
    return tag("p", changes_title(board), "."), table("changes", ("Change", "Rule", "What"), rows) if rows else None


def todo(board: BoardResult) -> Content:
    rows = [
        [
            tag("span.place", short_location(board, task.location), title=str(task.location)),
            [tag("p", with_code_spans(line)) for line in task.lines],
            tag("code", task.rules),
            tag("span.note", "a sign-off") if task.advisory else "any pass",
        ]
        for task in todo_list(board)
    ]
    return table("todo", ("Where", "What", "Unchecked", "Needed for"), rows) if rows else None


def margins(board: BoardResult) -> Content:
    tiles = [
        tag(
            "figure.tile",
            tag("figcaption", tag("span", finding.message), tag("span.margin", margin_text(finding.first))),
            large_bar(bar, "pass"),
        )
        for finding in tightest_passes(board.checks, _MOST_MARGINS)
        if (bar := margin_bar_of(finding.first, board.overview))
    ]
    return tag("div.tiles", tiles) if tiles else None


def sequences(board: BoardResult, numbers: Mapping[Finding, int]) -> Content:
    figures, number_of = [], {each: number for f, number in numbers.items() for each in (f, *f.related)}
    for phase in ("power-up", "power-down"):
        if not (curves := rail_curves(board, phase)):
            continue
        shutter = board.overview.first_shutter if board.overview and phase == "power-up" else None
        marks = {}
        for mark in sequence_marks(number_of, phase):
            found = [str(number) for number in sorted({number_of[each] for each in mark.findings})]
            marks[mark] = f"{show(mark.time, 's')}: finding {', '.join(found[:6])}" + ", …" * (len(found) > 6)
        note = None if shutter is None else tag("span.note", f" first shutter pulse at {show(shutter, 's')}")
        figures.append(tag("figure", tag("h4", phase.capitalize(), note), sequence_plot(phase, curves, marks, shutter)))
    note = tag(
        "p.note",
        "Lines are nominal, and bands span every tolerance of level, start and ramp. "
        "Each rail has its own scale, from a dotted 0 V.",
    )
    return (note, tag("div.columns", figures)) if figures else None


def _budget(budget: Budget) -> Markup:
    rows = (
        [
            tag(f"span.swatch.shade{index % SHADES}", str(index + 1)),
            (part.name, tag("span.note", " ", part.description)),
            show(part.time, "s"),
            percent_text(part.time, budget.total),
        ]
        for index, part in enumerate(budget.parts)
    )
    title = tag("h4", f"One {budget.name}: {show(budget.total, 's')}", tag("span.note", " nominal"))
    return tag("figure", title, budget_bar(budget), table("parts", ("", "Part", "Time", "Share"), rows))


def timing(board: BoardResult) -> Content:
    about = board.overview.figures if board.overview else {}
    rows = [
        [
            label,
            tag("strong", text),
            (about.get(name), tag("p.note", f"drc assumes: {figure.assumption}") if figure.assumption else None),
        ]
        for (name, figure), (label, text, _) in zip(board.figures.items(), figure_rows(board), strict=True)
    ]
    budgets = list(map(_budget, board.overview.budgets if board.overview else ()))
    return join_markup(
        tag("div.columns", budgets) if budgets else None,
        table("figures", ("Figure", "Over all corners", ""), rows) if rows else None,
    )


def pins(board: BoardResult) -> Content:
    if board.overview is None:
        return None
    rows = (
        [
            badge(group.status) if group.status else None,
            tag("strong", group.names),
            group.pads,
            group.description,
            [tag("span.pair", tag("small", key), " ", text) for key, text in group.pins[0].settings]
            or tag("span.note", "not given"),
        ]
        for group in pin_groups(board)
    )
    rails = [tag("span", tag("small", rail.name), rail.text) for rail in board.overview.rails]
    return tag("p.row", rails) if rails else None, table(
        "pins", ("Worst", "Pin", "Pad", "Function", "Over all corners"), rows
    )


def circuit(board: BoardResult) -> Content:
    note = "Solved from the schematic. Nets show their nominal voltage, and headings the pin's range over all corners."
    return (tag("p.note", note), path_figures(paths_to(board))) if board.circuit else None


def waivers(numbers: Mapping[Finding, int], anchors: Mapping[Finding, str]) -> Content:
    rows = [
        [
            tag("a", f"{number}. ", tag("code", finding.first.rule), href=f"#{anchors[finding]}"),
            (finding.names, " ", tag("span.label.danger", "absolute maximum") if finding.first.absolute else None),
            badge(waiver.status),
            waiver.reason,
            waiver.expires or "never",
            tag("span.place", str(waiver.location)),
        ]
        for finding, number in numbers.items()
        if (waiver := finding.first.waiver)
    ]
    return table("waivers", ("Finding", "On", "Would be", "Reason", "Expires", "Given at"), rows) if rows else None


def errata(board: BoardResult) -> Content:
    rows = [
        ["; ".join(erratum.sections), erratum.printed, erratum.reading, separated(tag("code", user) for user in users)]
        for erratum, users in errata_used(board).items()
    ]
    assumed: dict[str, list[str]] = {}
    for check in board.checks:
        for assumption in check.assumptions:
            assumed.setdefault(assumption, []).extend(check.about)
    assumptions = [[assumption, compact(names)] for assumption, names in assumed.items()]
    return join_markup(
        table("errata", ("Section", "The datasheet", "How it is read", "Used by"), rows) if rows else None,
        table("assumed", ("drc’s assumption, not the datasheet’s", "Bears on"), assumptions) if assumptions else None,
    )


def not_checked(board: BoardResult) -> Content:
    """List what no rule checks, even on a board that passes."""
    if board.overview is None:
        return None
    rows = [[section, with_code_spans(text)] for section, text in board.overview.beyond]
    return (
        tag("ul", (tag("li", with_code_spans(note)) for note in coverage_gaps(board))),
        table("beyond", ("Datasheet section", "What no rule checks"), rows) if rows else None,
    )


def inputs(board: BoardResult) -> Content:
    rows = [[file.path, tag("code", file.sha256)] for file in dict.fromkeys(board.inputs)]
    return table("inputs", ("File", "SHA-256"), rows) if rows else None
