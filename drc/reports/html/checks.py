"""One finding, or one pass: a line that opens on all that stands behind it."""

import json
from collections.abc import Iterator

from drc.errors import Location
from drc.reports.common.check_text import citation, earlier
from drc.reports.common.grouping import Finding
from drc.reports.common.margin_bar import gauge_of
from drc.reports.common.view_model import (
    FINDINGS,
    errata_of,
    margin_text,
    marks_of,
    rails_of,
    search_text,
    sequence_of,
    short_place,
    subjects_of,
)
from drc.reports.html.bars import large_bar, small_bar
from drc.reports.html.markup import Content, Markup, badge, joined, listed, prose, table, tag
from drc.reports.html.plots import crossing_plot, waveform_plot
from drc.result import BoardResult, Check, Term
from drc.values.formatting import show

_LONGEST_QUOTE = 240


def quotation(board: BoardResult, location: Location) -> Markup:
    text = " ".join(board.source_line(location).split())
    quote = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + " …"
    return joined(tag("span.place", str(location)), tag("code.quote", quote) if quote else None)


def entry(board: BoardResult, finding: Finding, anchor: str, number: int | None, in_full: bool) -> Markup:
    """A finding has a `number`, and stands open."""
    check, gauge = finding.first, gauge_of(finding.first, board.overview)
    labels = [
        tag("span.label.danger", "risk of damage") if check.absolute and check.status != "pass" else None,
        tag("span.label", "warning only") if check.status == "unchecked" and check.severity == "warning" else None,
        tag("span.label", "erratum") if errata_of(finding.checks) else None,
        tag("span.label", "our assumption") if check.assumptions else None,
        tag("span.label", f"baseline: {check.baseline.change}") if check.baseline else None,
    ]
    cited = "; ".join(dict.fromkeys(reference.section for reference in check.references))
    line = [
        badge(check.status),
        tag(
            "span.says",
            tag("span.message", tag("span.number", f"{number}. ") if number else None, finding.message),
            tag("span.cites", tag("code", check.rule), tag("span", cited), labels),
        ),
        tag("span.gauge", small_bar(gauge, check.status) if gauge else None),
        tag("span.margin", margin_text(check)),
    ]
    return tag(
        f"{'details' if in_full else 'div'}.check.{check.status}",
        tag("summary.line" if in_full else "div.line", line),
        _body(board, finding) if in_full else None,
        id=anchor,
        open=in_full and number is not None,
        data_status=check.status,
        data_category=check.category,
        data_subjects=json.dumps(subjects_of(finding)),
        data_count=str(len(finding.checks)),
        data_search=search_text(finding),
    )


def _body(board: BoardResult, finding: Finding) -> Markup:
    check, gauge = finding.first, gauge_of(finding.first, board.overview)
    bar = (
        tag("figure", tag("figcaption", check.detail.expression), large_bar(gauge, check.status))
        if gauge and check.detail
        else None
    )
    facts = tag("dl", ((tag("dt", name), tag("dd", content)) for name, content in _facts(board, finding)))
    columns = joined(facts, _crossing(board, finding)), joined(bar, _waveforms(check), _working(board, check))
    return tag("div.body", (tag("div.column", column) for column in columns if column))


def _waveforms(check: Check) -> Iterator[Markup]:
    if excerpt := check.waveform:
        worst = "The worst in" if excerpt.others else "In"
        yield tag("figure", tag("figcaption", f"{worst} {excerpt.file}"), waveform_plot(excerpt, check.status))
        if excerpt.others:
            plots = (waveform_plot(other, check.status) for other in excerpt.others)
            yield tag("details.more", tag("summary", f"{len(excerpt.others)} more, the earliest first"), plots)


def _crossing(board: BoardResult, finding: Finding) -> Iterator[Markup]:
    if instant := finding.first.instant:
        rails, phase = rails_of(finding), instant.during
        curves = [curve for curve in sequence_of(board, phase) if curve.name in rails]
        for mark in marks_of([finding], phase) if curves else ():
            yield tag("figure", tag("figcaption", f"{phase}, with tolerance bands"), crossing_plot(curves, mark))


def _line_of(board: BoardResult, location: Location | None) -> Content:
    return tag("span.place", short_place(board, location), title=str(location)) if location else None


def _working(board: BoardResult, check: Check) -> Content:
    if check.detail and check.detail.terms:
        rows = ([t.name, t.formula, show(t.value, t.unit), _line_of(board, t.location)] for t in check.detail.terms)
        return table("terms", ("At the worst corner", "From", "Value", ""), rows)
    if check.background and check.background.condition and check.status != "unchecked":
        facts = ([fact.name, fact.text, _line_of(board, fact.location)] for fact in check.background.facts)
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
        yield "Fix", tag("span.fix" if check.status in FINDINGS else "span", prose(check.help))
    yield "Board", quotation(board, check.location)
    if len(finding.checks) > 1:
        yield "Also", f"The same on each of {finding.names}; the figures here are for {', '.join(check.about)}."
    if check.detail and check.detail.corner:
        yield "Corner", listed(map(_term, check.detail.corner))
    if past := earlier(check):
        yield "Baseline", past
    yield "Source", (citation(board, check), _row(check))
    for erratum in errata_of(finding.checks):
        yield "Erratum", tag("span.aside", erratum.printed, " ", tag("strong", "Our reading: "), erratum.reading)
    for assumption in check.assumptions:
        yield "We assume", tag("span.aside", assumption)
    if rule := board.overview and board.overview.rules.get(check.rule):
        yield "Rule", prose(f"{rule.summary[:1].upper()}{rule.summary[1:]}. {rule.why}")


def _row(check: Check) -> Content:
    row = check.background and check.background.row
    if not row or not row.cells:
        return None
    cells = [("row", row.title)] * bool(row.title) + list(row.cells)
    return tag("span.row", (tag("span", tag("small", heading), text) for heading, text in cells))
