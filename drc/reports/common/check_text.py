"""What there is to say about a check beside its message, in the same words in every format."""

import re
from typing import Literal

from drc.catalog.pin_lists import compact
from drc.reports.common.grouping import Finding, folded
from drc.result import BoardResult, Check
from drc.values.formatting import show, show_apart, show_range

Level = Literal["error", "warning", "note"]
LEVELS: tuple[Level, ...] = ("error", "warning", "note")
# The rule that an unusable input is filed under, in formats that know only rules.
INPUT_RULE = "invalid-input"


def level_of(check: Check, strict: bool) -> Level:
    """An error is what fails the run. Nothing that may damage the sensor, or leaves the run incomplete, is a note."""
    if check.fails(strict):
        return "error"
    if check.status == "waived" or check.known:
        return "warning" if check.absolute else "note"
    return "note" if check.status == "unchecked" and check.severity != "error" else "warning"


def standing(check: Check) -> str:
    """What sets a check apart from a plain finding; empty for one that is plain."""
    if check.status == "waived":
        return "waived absolute maximum" if check.absolute else "waived"
    if check.status == "unchecked":
        return "unchecked"
    change = check.baseline.change if check.baseline else ""
    return "known, better" if change == "better" else change


def sentence(finding: Finding) -> str:
    """The message, with its standing and a waiver's reason."""
    check = finding.first
    lead = standing(check)
    return (f"{lead}: " if lead else "") + finding.message + (f"; reason: {reason(check)}" if check.waiver else "")


def reason(check: Check) -> str:
    waiver = check.waiver
    return waiver.reason + (f" (until {waiver.expires})" if waiver.expires else "") if waiver else ""


def numbers(check: Check) -> list[tuple[str, str]]:
    """What is allowed, what the board does, and the margin, as far as the check has them."""
    detail, found = check.detail, []
    if detail:
        ends = [end for end in (detail.low, detail.high) if end is not None]
        if detail.minimum is not None or detail.maximum is not None:
            found.append(("allowed", show_range(detail.minimum, detail.maximum, detail.unit)))
        found += [("board", show_range(ends[0], ends[-1], detail.unit))] if ends else []
    if check.margin:
        bound = "at least " if detail and not detail.exact else ""
        found.append(("margin", bound + show(check.margin.value, check.margin.unit)))
    return found


def corner(check: Check) -> str:
    terms = check.detail.corner if check.detail else ()
    return ", ".join(f"{term.name} = {show(term.value, term.unit)}" for term in terms) if len(terms) > 1 else ""


def citation(board: BoardResult, check: Check) -> str:
    if not check.references:
        return ""
    first, sensor = check.references[0], board.sensor or ""
    others = (r.section if r.document == first.document else str(r) for r in check.references[1:])
    # A datasheet's bare number needs its sensor; a source that is named in words does not.
    named = sensor in first.document or (first.revision is None and " " in first.document)
    return "; ".join((str(first) if named else f"{sensor} {first}", *others))


def earlier(check: Check) -> str:
    """What the baseline had, if it had something else."""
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


def remarks(check: Check) -> list[tuple[str, str]]:
    """Labelled lines that follow the citation."""
    return [
        *(("erratum", f"{erratum.printed} {erratum.reading}") for erratum in check.errata),
        *(("our assumption", assumption) for assumption in check.assumptions),
    ]


def unfilled(template: str) -> str:
    """A help text, with each `{expression}` that a check would fill in as `<expression>`."""
    return re.sub(r"\{([^{}]+)\}", r"<\1>", template)


def details(board: BoardResult, check: Check) -> list[str]:
    """All of the above as plain lines."""
    labelled = [("corner", corner(check)), ("baseline", earlier(check)), ("source", citation(board, check))]
    labelled += [*remarks(check), ("help", check.help)]
    lines = ["; ".join(f"{label} {text}" for label, text in numbers(check))]
    return [line for line in (*lines, *(text and f"{label}: {text}" for label, text in labelled)) if line]


def unchecked_rules(board: BoardResult) -> list[Finding]:
    """One group for each rule, those that make the board incomplete first."""
    rules: dict[tuple[bool, str], list[Check]] = {}
    for check in board.checks:
        if check.status == "unchecked":
            rules.setdefault((check.severity != "error", check.rule), []).append(check)
    return [Finding(tuple(group)) for _, group in sorted(rules.items(), key=lambda item: item[0][0])]


def needed_keys(group: Finding) -> str:
    """`pins.A.low, pins.B.low, pins.A.high, pins.B.high` as `pins.{A, B}.{low, high}`."""
    families: dict[tuple[str, str], list[str]] = {}
    for key in dict.fromkeys(str(need) for check in group.checks for need in check.missing):
        section, _, rest = key.partition(".")
        name, dot, tail = rest.partition(".")
        simple = rest and " " not in section + name and section != "power"
        families.setdefault((section + ".", dot + tail) if simple else (key, ""), []).append(name if simple else "")
    tails: dict[tuple[str, bool], list[str]] = {}
    for (head, tail), names in families.items():
        start = head + (f"{{{compact(names)}}}" if len(names) > 1 else names[0])
        tails.setdefault((start, bool(tail)), []).append(tail)
    return ", ".join(
        start + (ends[0] if len(ends) == 1 else f".{{{', '.join(end[1:] for end in ends)}}}")
        for (start, _), ends in tails.items()
    )


def causes(group: Finding) -> list[Finding]:
    """The unchecked checks whose keys do not say why. What the schematic leaves open needs its parts named."""
    return folded(check for check in group.checks if not check.missing or check.missing[0].key.startswith("netlist."))


def wants(group: Finding) -> list[str]:
    """What an unchecked rule waits for: keys, or else the causes that its checks give."""
    keys = needed_keys(group)
    return [f"add {keys}"] * bool(keys) + [finding.message for finding in causes(group)]


def figure_rows(board: BoardResult) -> list[tuple[str, str, str]]:
    """Each figure's name, its value, and what we assumed for it."""
    rows = []
    for name, figure in board.figures.items():
        text = show_range(figure.min, figure.max, figure.unit)
        if name == "frame_rate":
            rates = (f"{rate:.4g} fps" if rate < 1e4 else f"{rate:.0f} fps" for rate in (figure.min, figure.max))
            text = " .. ".join(dict.fromkeys(rates))
        rows.append((name.replace("_", " "), text, figure.assumption and f"ours: {figure.assumption}"))
    return rows


def findings(board: BoardResult) -> list[Finding]:
    """What failed, warned or is waived, with what the baseline already knows after what it does not."""
    found = folded(check for check in board.checks if check.status in ("fail", "warn", "waived"))
    return sorted(found, key=lambda finding: finding.first.known or finding.first.status == "waived")
