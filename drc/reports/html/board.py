"""The part of the HTML report for one board, or for one scenario of it."""

from collections.abc import Iterator, Sequence

from drc.reports.common.causes import fold_by_cause
from drc.reports.common.grouping import Finding, status_counts
from drc.reports.common.verdict_text import STATUS_WORDS, cautions, only, plural, title_of, verdict_notes
from drc.reports.common.view_model import FINDING_STATUSES, SYMBOLS
from drc.reports.html import sections
from drc.reports.html.bars import bar_legend
from drc.reports.html.checks import check_entry
from drc.reports.html.markup import Content, Markup, join_markup, separated, tag
from drc.result import BoardResult, Check, Report, Verdict

_MEANINGS: dict[Verdict, str] = {
    "pass": "No check fails, at any tolerance corner.",
    "fail": "The board breaks the datasheet or its own requirements.",
    "incomplete": "Nothing fails, but some limits cannot be checked until the board gives more.",
    "invalid": "The input cannot be used.",
}
_EXCUSED: dict[Verdict, str] = {
    **_MEANINGS,
    "pass": "No check fails, other than those excused below.",
    "incomplete": "Some findings are excused below, and some limits cannot be checked until the board gives more.",
}


def banner(level: str, title: str, about: Content, report: Report) -> Markup:
    verdict, boards = report.verdict, report.boards
    checks = [check for board in boards for check in board.checks]
    tallies = (
        tag(
            f"li.{status if number else 'none'}",
            tag("strong", str(number)),
            f"{SYMBOLS[status]} {STATUS_WORDS[status]}",
        )
        for status, number in status_counts(checks).items()
    )
    return tag(
        f"header.banner.{verdict}",
        tag("p.verdict", tag("span", SYMBOLS[verdict], aria_hidden="true"), verdict.upper()),
        tag("div.about", tag(level, title), about, tag("p.meaning", _meaning(report, checks))),
        tag("ul.tallies", tallies) if checks else None,
        (tag("p.caution", tag("strong", "Caution: "), caution, ".") for caution in cautions(boards)),
    )


def _meaning(report: Report, checks: list[Check]) -> str:
    verdict = report.verdict
    damaging = sum(check.absolute and check.status == "fail" for check in checks)
    waived = sum(check.status == "waived" for check in checks)
    notes = [f"{plural(damaging, 'failed check')} can damage the sensor"] if damaging else []
    notes += verdict_notes(report)
    excused = waived or any(check.known for check in checks)
    meaning = (_EXCUSED if excused else _MEANINGS)[verdict]
    if verdict == "fail" and not any(check.fails(strict=False) for check in checks):
        meaning = ""
    return " ".join((meaning, *(f"{note[0].upper()}{note[1:]}." for note in notes))).strip()


def heading(report: Report, board: BoardResult, level: str) -> Markup:
    overview, facts = board.overview, [title_of(board)] * bool(board.name)
    if board.sensor:
        facts.append((overview and overview.part) or board.sensor)
    if overview:
        document = str(overview.datasheet).removesuffix(", ")
        facts.append(document if "datasheet" in document else f"datasheet {document}")
    choices = (
        [tag("span.pair", tag("small", fact.name), " ", fact.text) for fact in overview.choices] if overview else []
    )
    about = tag("p.facts", separated(facts, " · ")), tag("p.facts", choices) if choices else None
    name = board.name + (f": {board.scenario}" if board.scenario is not None else "") if board.name else title_of(board)
    return banner(level, name, about, only(report, board))


def body(board: BoardResult, anchor: str, detailed: bool) -> Markup:
    """Render the board's sections. Without `detailed`, a pass or an unchecked rule is one line with no arithmetic."""
    parts = [(key, title, join_markup(content)) for key, title, content in _sections(board, anchor, detailed)]
    parts = [part for part in parts if part[2]]
    lists = ("findings", "unchecked", "passed", "problems")
    return join_markup(
        tag(
            "nav.contents", (tag("a", title, href=f"#{anchor}-{key}") for key, title, _ in parts), aria_label="Sections"
        ),
        (
            tag(
                f"section.{key}.{'checks' if key in lists else 'context'}",
                tag("h3", title),
                content,
                id=f"{anchor}-{key}",
            )
            for key, title, content in parts
        ),
    )


def _sections(board: BoardResult, anchor: str, detailed: bool) -> Iterator[tuple[str, str, Content]]:
    groups = fold_by_cause(board.checks)
    anchors = {finding: f"{anchor}-check-{index + 1}" for index, finding in enumerate(groups)}
    numbers = {f: index + 1 for index, f in enumerate(f for f in groups if f.first.status in FINDING_STATUSES)}

    def entries(findings: Sequence[Finding]) -> list[Markup]:
        return [check_entry(board, f, anchors[f], numbers.get(f), detailed or f in numbers) for f in findings]

    def by_category(status: str) -> list[Markup]:
        categories: dict[str, list[Finding]] = {}
        for finding in groups:
            if finding.first.status == status:
                categories.setdefault(finding.first.category, []).append(finding)
        return [tag("div.group", tag("h4", category), entries(categories[category])) for category in sorted(categories)]

    passed = by_category("pass")
    yield "problems", "Problems in the input", sections.problems(board)
    yield "findings", "Findings", (sections.findings_index(numbers, anchors), entries(list(numbers)))
    yield "changes", "Since the baseline", sections.since_baseline(board)
    yield "todo", "To do", sections.todo(board)
    yield "waivers", "Waivers", sections.waivers(numbers, anchors)
    yield "margins", "Tightest margins", (margins := sections.margins(board)) and (bar_legend(), margins)
    yield "power", "Power sequence", sections.sequences(board, numbers)
    yield "timing", "Time budget and figures", sections.timing(board)
    yield "pins", "Rails and pins", sections.pins(board)
    yield "circuit", "From source to pin", sections.circuit(board)
    yield "unchecked", "Unchecked rules", by_category("unchecked")
    yield "passed", "Passed checks", passed and (bar_legend(), passed)
    yield "errata", "Errata and assumptions", sections.errata(board)
    yield "beyond", "Not checked", sections.not_checked(board)
    yield "inputs", "Inputs", sections.inputs(board)
