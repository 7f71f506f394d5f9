"""The terminal report."""

from rich.console import Console

from drc.problems import Location
from drc.reports.folding import Finding, compact, counts, folded, tightest
from drc.reports.page import Page, Piece
from drc.result import BoardResult, Check, Report
from drc.values.display import show, show_range

STATUS_STYLES = {
    "fail": "bold red",
    "warn": "bold yellow",
    "unchecked": "bold cyan",
    "waived": "bold magenta",
    "pass": "green",
}
_VERDICT_STYLES = {"pass": "bold green", "fail": "bold red", "invalid": "bold red", "incomplete": "bold cyan"}
_LABELS = {"fail": "error", "warn": "warning", "waived": "waived"}
_TALLIES = {"fail": "failed", "warn": "warned", "unchecked": "unchecked", "waived": "waived", "pass": "passed"}
# Past this many results, a board shows only what needs attention.
_MOST_IN_FULL = 8
_LONGEST_QUOTE = 160


def write_text(report: Report, console: Console) -> None:
    page = Page(console)
    brief = len(report.boards) > _MOST_IN_FULL
    if len(report.boards) > 1:
        verdicts = [board.verdict for board in report.boards]
        tally = ", ".join(f"{verdicts.count(verdict)} {verdict}" for verdict in _VERDICT_STYLES if verdict in verdicts)
        page.line((report.verdict.upper(), _VERDICT_STYLES[report.verdict]), f"  {len(verdicts)} boards: {tally}")
        page.line()
    for index, board in enumerate(report.boards):
        if index and not brief:
            page.line()
        _board(page, board, brief)
        page.flush()


def _board(page: Page, board: BoardResult, brief: bool) -> None:
    title = board.file + (f" [{board.scenario}]" if board.scenario is not None else "")
    about = "".join(f"  {text}" for text in (board.sensor, board.name) if text)
    page.line((board.verdict.upper(), _VERDICT_STYLES[board.verdict]), "  ", (title, "bold"), about)
    for problem in board.problems:
        page.line()
        page.line(("error", STATUS_STYLES["fail"]), " ", (problem.message, "bold"))
        _source(page, board, problem.location)
    for finding in folded(check for check in board.checks if check.status in _LABELS):
        _finding(page, board, finding)
    _unchecked(page, [check for check in board.checks if check.status == "unchecked"])
    if brief or board.problems:
        if board.problems or any(check.status != "pass" for check in board.checks):
            page.line()
        return
    _margins(page, board)
    _figures(page, board)
    page.line()
    tallies = [
        (f"{number} {_TALLIES[status]}", STATUS_STYLES[status])
        for status, number in counts(board.checks).items()
        if number
    ]
    page.line(f"{len(board.checks)} checks: ", *[piece for tally in tallies for piece in (", ", tally)][1:])


def _source(page: Page, board: BoardResult, location: Location) -> None:
    text = " ".join(board.source_line(location).split())
    quote = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + " ..."
    page.line((str(location), "blue"), f"   {quote}" if quote else "", indent=2)


def _numbers(check: Check) -> list[Piece]:
    detail, pieces = check.detail, list[Piece]()
    if detail:
        ends = [end for end in (detail.low, detail.high) if end is not None]
        pieces += ("allowed  ", "dim"), show_range(detail.minimum, detail.maximum, detail.unit), "     "
        pieces += (("board  ", "dim"), show_range(ends[0], ends[-1], detail.unit), "     ") if ends else ()
    if check.margin:
        bound = "at least " if detail and not detail.exact else ""
        pieces += (
            ("margin  ", "dim"),
            (bound + show(check.margin.value, check.margin.unit), STATUS_STYLES[check.status]),
        )
    return pieces


def _finding(page: Page, board: BoardResult, finding: Finding) -> None:
    check = finding.first
    page.line()
    page.line((f"{_LABELS[check.status]}[{check.rule}]", STATUS_STYLES[check.status]), " ", (finding.message, "bold"))
    _source(page, board, check.location)
    if numbers := _numbers(check):
        page.line(*numbers, indent=2)
    if check.detail and len(check.detail.corner) > 1:
        corner = ", ".join(f"{term.name} = {show(term.value, term.unit)}" for term in check.detail.corner)
        page.line(("corner  ", "dim"), corner, indent=2)
    page.line((_citation(board, check), "dim"), indent=2)
    for erratum in check.errata:
        page.line(("erratum: ", "yellow"), f"{erratum.printed} {erratum.reading}", indent=2)
    for assumption in check.assumptions:
        page.line(("our assumption: ", "yellow"), assumption, indent=2)
    page.line(("help: ", "green"), check.help, indent=2)


def _citation(board: BoardResult, check: Check) -> str:
    first, sensor = check.references[0], board.sensor or ""
    others = (r.section if r.document == first.document else str(r) for r in check.references[1:])
    return "; ".join((str(first) if sensor in first.document else f"{sensor} {first}", *others))


def _unchecked(page: Page, checks: list[Check]) -> None:
    """By rule, with the keys that it needs."""
    rules: dict[tuple[bool, str], list[Check]] = {}
    for check in checks:
        rules.setdefault((check.severity != "error", check.rule), []).append(check)
    if rules:
        page.line()
        page.line(("Unchecked", STATUS_STYLES["unchecked"]))
    for (advisory, rule), group in sorted(rules.items(), key=lambda item: item[0][0]):
        page.line(
            (rule, "cyan"), " (warning)" * advisory, f"  {compact(name for c in group for name in c.about)}", indent=2
        )
        if needs := [key for check in group for key in check.needs]:
            page.line(("add  ", "dim"), _keys(needs), indent=4, hanging=9)
        for finding in folded(check for check in group if not check.needs):
            page.line(finding.message, indent=4)


def _keys(needs: list[str]) -> str:
    """`pins.A.low, pins.B.low` as `pins.{A, B}.low`."""
    families: dict[tuple[str, str], list[str]] = {}
    for key in dict.fromkeys(needs):
        section, _, rest = key.partition(".")
        name, dot, tail = rest.partition(".")
        simple = rest and " " not in section + name and section != "power"
        families.setdefault((section + ".", dot + tail) if simple else (key, ""), []).append(name if simple else "")
    return ", ".join(
        head + (f"{{{compact(names)}}}" if len(names) > 1 else names[0]) + tail
        for (head, tail), names in families.items()
    )


def _margins(page: Page, board: BoardResult) -> None:
    rows: list[list[Piece]] = [
        [(show(margin.value, margin.unit), "green"), finding.message]
        for finding in tightest(board.checks)
        if (margin := finding.first.margin)
    ]
    if rows:
        page.line()
        page.line(("Tightest passing margins", "bold"))
        page.table(rows, right=[0])


def _figures(page: Page, board: BoardResult) -> None:
    rows: list[list[Piece]] = []
    for name, figure in board.figures.items():
        text = show_range(figure.min, figure.max, figure.unit)
        if name == "frame_rate":
            text = " .. ".join(
                dict.fromkeys(
                    f"{rate:.4g} fps" if rate < 1e4 else f"{rate:.0f} fps" for rate in (figure.min, figure.max)
                )
            )
        rows.append(
            [name.replace("_", " "), (text, "bold"), (figure.assumption and f"ours: {figure.assumption}", "dim")]
        )
    if rows:
        page.line()
        page.line(("Figures", "bold"))
        page.table(rows)
