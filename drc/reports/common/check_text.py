"""The text that goes with a check's message, in the same words in every format."""

import re
from typing import Literal

from drc.catalog.pin_lists import compact
from drc.errors import Location
from drc.reports.common.causes import fold_by_cause, is_steady_repeat
from drc.reports.common.grouping import Finding
from drc.result import BoardResult, Check, Report
from drc.values.formatting import show, show_apart, show_range

Level = Literal["error", "warning", "note"]
LEVELS: tuple[Level, ...] = ("error", "warning", "note")
# The rule id given to an unusable input, in formats where every result needs one.
INPUT_RULE = "invalid-input"


def level_of(check: Check, report: Report) -> Level:
    """Return the CI level: error if it fails the run, and at least warning if it risks damage or is incomplete."""
    if check.fails(report.strict or report.sign_off):
        return "error"
    if check.status == "waived" or check.known:
        return "warning" if check.absolute else "note"
    return "note" if check.status == "unchecked" and check.severity != "error" and not report.sign_off else "warning"


def status_note(check: Check) -> str:
    """Return a label such as `waived`, `unchecked` or `new`; an ordinary failure or warning has none."""
    if check.status == "waived":
        return "waived absolute maximum" if check.absolute else "waived"
    if check.status == "unchecked":
        return "unchecked"
    change = check.baseline.change if check.baseline else ""
    return "known, better" if change == "better" else change


def message_with_status(finding: Finding) -> str:
    """Return the finding's message, with its status label and any waiver's reason."""
    check = finding.first
    note, reason = status_note(check), waiver_reason(check)
    return (note and f"{note}: ") + finding.message + (reason and f"; reason: {reason}")


def waiver_reason(check: Check) -> str:
    waiver = check.waiver
    return waiver.reason + (f" (until {waiver.expires})" if waiver.expires else "") if waiver else ""


def limit_fields(check: Check) -> list[tuple[str, str]]:
    """Return the allowed range, the board's range and the margin as (label, text), where the check has them."""
    detail, fields = check.detail, []
    if detail:
        ends = [end for end in (detail.low, detail.high) if end is not None]
        if detail.minimum is not None or detail.maximum is not None:
            fields.append(("allowed", show_range(detail.minimum, detail.maximum, detail.unit)))
        fields += [("board", show_range(ends[0], ends[-1], detail.unit))] if ends else []
    if check.margin:
        bound = "at least " if detail and not detail.exact else ""
        fields.append(("margin", bound + show(check.margin.value, check.margin.unit)))
    return fields


def corner_text(check: Check) -> str:
    terms = check.detail.corner if check.detail else ()
    return ", ".join(f"{term.name} = {show(term.value, term.unit)}" for term in terms) if len(terms) > 1 else ""


def citation(board: BoardResult, *checks: Check) -> str:
    """Return every datasheet section that the checks cite, each once."""
    references = list(dict.fromkeys(reference for check in checks for reference in check.references))
    if not references:
        return ""
    first, sensor = references[0], board.sensor or ""
    others = (r.section if r.document == first.document else str(r) for r in references[1:])
    # A datasheet's bare number needs its sensor; a source that is named in words does not.
    named = sensor in first.document or (first.revision is None and " " in first.document)
    return "; ".join((str(first) if named else f"{sensor} {first}", *others))


def baseline_note(check: Check) -> str:
    """Say what the baseline recorded for this check, if that differs from its result now."""
    past = check.baseline
    if past is None or past.change == "known":
        return ""
    if past.status is None:
        return "not in the baseline"
    if past.margin and check.margin and past.margin.unit == check.margin.unit:
        now, then = show_apart(check.margin.value, past.margin.value, past.margin.unit)
        return f"margin {now}, was {then}" + " and waived" * (past.status == "waived")
    if past.change == "new" and past.status == check.status:
        return "the baseline has a different fault here"
    was = {"fail": "failed", "warn": "warned", "pass": "passed"}.get(past.status, f"was {past.status}")
    return f"{was} in the baseline" + (f", margin {show(past.margin.value, past.margin.unit)}" if past.margin else "")


def errata_and_assumptions(finding: Finding) -> list[tuple[str, str]]:
    """Return the (label, text) lines that follow the citation. One that is only a folded finding's names its rule."""
    labels: dict[str, str] = {}
    for check in finding.all_checks:
        suffix = "" if check.rule == finding.first.rule else f" in {check.rule}"
        for erratum in check.errata:
            labels.setdefault(f"{erratum.printed} {erratum.reading}", f"erratum{suffix}")
        for assumption in check.assumptions:
            labels.setdefault(assumption, f"drc's assumption{suffix}")
    return [(label, text) for text, label in labels.items()]


def also_broken(finding: Finding) -> list[str]:
    """Name the rules of the findings folded into this one, each with its message unless that only repeats another."""
    by_rule: dict[str, list[Check]] = {}
    for other in finding.related:
        suffix = " (warning)" if other.first.status == "warn" != finding.first.status else ""
        by_rule.setdefault(other.first.rule + suffix, []).extend(other.checks)
    own_pins = {check.about for check in finding.checks}
    steady_pins = {check.about for check in finding.all_checks if not is_steady_repeat(check)}
    repeats, lines = [], []
    for rule, checks in by_rule.items():
        first, pins = checks[0], {check.about for check in checks}
        same_margin = (
            all(check.margin and check.margin == finding.first.margin for check in checks) and pins <= own_pins
        )
        if same_margin or (all(map(is_steady_repeat, checks)) and pins <= steady_pins):
            repeats.append(rule)
        else:
            others = dict.fromkeys(name for check in checks for name in check.about if name not in first.about)
            lines.append(f"{rule}: {first.message}" + (f" (also on {compact(others)})" if others else ""))
    return [", ".join(repeats), *lines] if repeats else lines


def short_location(board: BoardResult, location: Location) -> str:
    """Return `line N` in the board's own file, and otherwise the file's name and the line."""
    name = location.file.replace("\\", "/").rpartition("/")[2]
    return f"line {location.line}" if location.file == board.file else f"{name}:{location.line}"


def quoted_line(board: BoardResult, location: Location, max_length: int) -> str:
    """Return the line that a location points at, without its indentation and cut to a length."""
    text = " ".join(board.source_line(location)[: 20 * max_length].split())
    return text if len(text) <= max_length else text[:max_length] + " ..."


def with_placeholders(template: str) -> str:
    """Return a rule's help with each `{expression}`, which a check would fill in, written as `<expression>`."""
    return re.sub(r"\{([^{}]+)\}", r"<\1>", template)


def details(board: BoardResult, finding: Finding | Check) -> list[str]:
    """Return the limits, corner, baseline, other broken rules, sources, errata, assumptions and help as plain lines."""
    finding = finding if isinstance(finding, Finding) else Finding((finding,))
    check = finding.first
    labelled = [("corner", corner_text(check)), ("baseline", baseline_note(check))]
    labelled += [("also breaks", text) for text in also_broken(finding)]
    labelled += [("source", citation(board, *finding.all_checks)), *errata_and_assumptions(finding)]
    labelled.append(("help", check.help))
    lines = ["; ".join(f"{label} {text}" for label, text in limit_fields(check))]
    return [line for line in (*lines, *(text and f"{label}: {text}" for label, text in labelled)) if line]


def figure_rows(board: BoardResult) -> list[tuple[str, str, str]]:
    """Return each figure's name, its value, and what drc assumed to compute it."""
    rows = []
    for name, figure in board.figures.items():
        text = show_range(figure.min, figure.max, figure.unit)
        if name == "frame_rate":
            rates = (f"{rate:.4g} fps" if rate < 1e4 else f"{rate:.0f} fps" for rate in (figure.min, figure.max))
            text = " .. ".join(dict.fromkeys(rates))
        rows.append((name.replace("_", " "), text, figure.assumption and f"drc's assumption: {figure.assumption}"))
    return rows


def findings(board: BoardResult) -> list[Finding]:
    """Return the failures and warnings, one for each cause, followed by those that a waiver or the baseline excuses."""
    groups = fold_by_cause(check for check in board.checks if check.status in ("fail", "warn", "waived"))
    return sorted(groups, key=lambda finding: finding.first.known or finding.first.status == "waived")
