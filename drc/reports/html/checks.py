"""One check in the HTML report: a summary line that expands to its source, arithmetic and plots."""

import json
from collections.abc import Iterator

from drc.errors import Location
from drc.reports.common.check_text import baseline_note, citation, quoted_line, short_location
from drc.reports.common.circuit_paths import paths_behind
from drc.reports.common.grouping import Finding
from drc.reports.common.margin_bar import margin_bar_of
from drc.reports.common.view_model import (
    FINDING_STATUSES,
    errata_of,
    margin_text,
    rail_curves,
    rails_of,
    search_text,
    sequence_marks,
    subjects_of,
)
from drc.reports.html.bars import large_bar, small_bar
from drc.reports.html.circuit import path_figures
from drc.reports.html.markup import Content, Markup, badge, join_markup, separated, table, tag, with_code_spans
from drc.reports.html.plots import rail_overlay_plot, waveform_plot
from drc.result import BoardResult, Check, Term
from drc.values.formatting import show

_MAX_QUOTE_LENGTH = 240


def source_quote(board: BoardResult, location: Location) -> Markup:
    quote = quoted_line(board, location, _MAX_QUOTE_LENGTH)
    return join_markup(tag("span.place", str(location)), tag("code.quote", quote) if quote else None)


def check_entry(board: BoardResult, finding: Finding, anchor: str, number: int | None, detailed: bool) -> Markup:
    """Render a group of checks. A failure, warning or waiver has a `number`, and starts expanded.

    The findings that have the same cause follow inside it, collapsed.
    """
    checks, line = finding.all_checks, _summary_line(board, finding, f"{number}. " if number else "")
    related = (
        tag(
            f"details.also.{f.first.status}",
            tag("summary.line", _summary_line(board, f, "Same cause: ")),
            _body(board, f),
        )
        for f in finding.related
    )
    return tag(
        f"{'details' if detailed else 'div'}.check.{finding.first.status}",
        tag("summary.line" if detailed else "div.line", line),
        (_body(board, finding), related) if detailed else None,
        id=anchor,
        open=detailed and number is not None,
        data_status=" ".join(dict.fromkeys(check.status for check in checks)),
        data_category=" ".join(dict.fromkeys(check.category for check in checks)),
        data_subjects=json.dumps(subjects_of(finding)),
        data_count=str(len(checks)),
        data_search=search_text(finding),
    )


def _summary_line(board: BoardResult, finding: Finding, prefix: str) -> Content:
    check, bar = finding.first, margin_bar_of(finding.first, board.overview)
    labels = [
        tag("span.label.danger", "risk of damage") if check.absolute and check.status != "pass" else None,
        tag("span.label", "warning only") if check.status == "unchecked" and check.severity == "warning" else None,
        tag("span.label", "erratum") if errata_of(finding.checks) else None,
        tag("span.label", "drc's assumption") if check.assumptions else None,
        tag("span.label", f"baseline: {check.baseline.change}") if check.baseline else None,
    ]
    cited = "; ".join(dict.fromkeys(reference.section for reference in check.references))
    return [
        badge(check.status),
        tag(
            "span.says",
            tag("span.message", tag("span.number", prefix) if prefix else None, finding.message),
            tag("span.cites", tag("code", check.rule), tag("span", cited), labels),
        ),
        tag("span.gauge", small_bar(bar, check.status) if bar else None),
        tag("span.margin", margin_text(check)),
    ]


def _body(board: BoardResult, finding: Finding) -> Markup:
    check, bar = finding.first, margin_bar_of(finding.first, board.overview)
    figure = (
        tag("figure", tag("figcaption", check.detail.expression), large_bar(bar, check.status))
        if bar and check.detail
        else None
    )
    facts = tag("dl", ((tag("dt", name), tag("dd", content)) for name, content in _facts(board, finding)))
    columns = (
        join_markup(facts, _sequence_figure(board, finding)),
        join_markup(figure, _waveforms(check), _arithmetic(board, check)),
    )
    # A pass has its paths in the section on the circuit; repeating them for each check would double the file.
    paths = path_figures(paths_behind(board, check)) if check.status != "pass" else []
    circuit = tag("div.paths", paths) if paths else None
    return tag("div.body", (tag("div.column", column) for column in columns if column), circuit)


def _waveforms(check: Check) -> Iterator[Markup]:
    if excerpt := check.waveform:
        worst = "The worst in" if excerpt.others else "In"
        yield tag("figure", tag("figcaption", f"{worst} {excerpt.file}"), waveform_plot(excerpt, check.status))
        if excerpt.others:
            plots = (waveform_plot(other, check.status) for other in excerpt.others)
            yield tag("details.more", tag("summary", f"{len(excerpt.others)} more, the earliest first"), plots)


def _sequence_figure(board: BoardResult, finding: Finding) -> Iterator[Markup]:
    if instant := finding.first.instant:
        rails, phase = rails_of(finding), instant.during
        curves = [curve for curve in rail_curves(board, phase) if curve.name in rails]
        for mark in sequence_marks([finding], phase) if curves else ():
            yield tag("figure", tag("figcaption", f"{phase}, with tolerance bands"), rail_overlay_plot(curves, mark))


def _location_cell(board: BoardResult, location: Location | None) -> Content:
    return tag("span.place", short_location(board, location), title=str(location)) if location else None


def _arithmetic(board: BoardResult, check: Check) -> Content:
    if check.detail and check.detail.terms:
        rows = (
            [t.name, t.formula, show(t.value, t.unit), _location_cell(board, t.location)] for t in check.detail.terms
        )
        return table("terms", ("At the worst corner", "From", "Value", ""), rows)
    if check.background and check.background.condition and check.status != "unchecked":
        facts = ([fact.name, fact.text, _location_cell(board, fact.location)] for fact in check.background.facts)
        return tag(
            "figure",
            tag("figcaption", "Must hold: ", tag("code", check.background.condition)),
            table("given", ("Term", "On this board", ""), facts),
        )
    return None


def _term(term: Term) -> Markup:
    return tag("span.pair", f"{term.name} = {show(term.value, term.unit)}")


def _facts(board: BoardResult, finding: Finding) -> Iterator[tuple[str, Content]]:
    check = finding.first
    if waiver := check.waiver:
        until = f"until {waiver.expires}" if waiver.expires else "with no expiry"
        about = tag("span.note", f"Would be “{waiver.status}”; waived {until}, at {waiver.location}")
        yield "Waived", (tag("strong.reason", waiver.reason), about)
    if check.status != "pass" and check.help:
        yield "Fix", tag("span.fix" if check.status in FINDING_STATUSES else "span", with_code_spans(check.help))
    yield "Where", source_quote(board, check.location)
    if len(finding.checks) > 1:
        yield "Also", f"The same on each of {finding.names}; the figures here are for {', '.join(check.about)}."
    if check.detail and check.detail.corner:
        yield "Corner", separated(map(_term, check.detail.corner))
    if note := baseline_note(check):
        yield "Baseline", note
    yield "Source", (citation(board, *finding.all_checks), _datasheet_row(check))
    for erratum in errata_of(finding.checks):
        yield "Erratum", tag("span.aside", erratum.printed, " ", tag("strong", "drc reads it as: "), erratum.reading)
    for assumption in check.assumptions:
        yield "Assumed", tag("span.aside", assumption)
    if rule := board.overview and board.overview.rules.get(check.rule):
        yield "Rule", with_code_spans(f"{rule.summary[:1].upper()}{rule.summary[1:]}. {rule.why}")


def _datasheet_row(check: Check) -> Content:
    row = check.background and check.background.row
    if not row or not row.cells:
        return None
    cells = [("row", row.title)] * bool(row.title) + list(row.cells)
    return tag("span.row", (tag("span", tag("small", heading), text) for heading, text in cells))
