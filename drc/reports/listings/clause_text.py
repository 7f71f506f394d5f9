"""Table rows and the clauses of rules, in words."""

from collections.abc import Iterable, Mapping

from drc.catalog.model import Clause, Limits, Row, SequenceTrigger
from drc.reports.common.wrapping import Page, Piece

# A cell that is wider than this goes among the remarks, so that one formula does not spread a whole table.
_WIDEST_CELL = 13
_HEADINGS = ("symbol", "min", "nominal", "max")
_STRICT = (("min", "above", ">"), ("max", "below", "<"))
_LABELLED = ("severity", "errata", "assumption")
_REMARKS = {
    "relative_to": "from", "against": "against", "within": "within", "require": "needs", "when": "when",
    "during": "during", "until": "until", "waits_for": "waits for", "for": "for", "dc_current": "DC current",
    "readings": "also read as", "printed": "printed as", "severity": "severity", "errata": "erratum",
    "assumption": "drc's assumption",
}  # fmt: skip


def write_rows(page: Page, rows: Iterable[Row], indent: int = 2) -> None:
    lines = [_row_cells(row.cells) for row in rows]
    used = [index for index in range(len(_HEADINGS)) if any(line[index] for line in lines)]
    headings: list[Piece] = [*((_HEADINGS[index], "dim") for index in used), ""]
    body: list[list[Piece]] = [[*(line[index] for index in used), line[-1]] for line in lines]
    page.table([headings, *body] if used else body, indent)


def _row_cells(cells: Mapping[str, str]) -> list[str]:
    """Return a row's symbol, minimum, nominal and maximum, followed by one cell of remarks."""
    unit = f" {cells['unit']}" if "unit" in cells else ""
    columns = {key: cells[key] + unit * (key != "symbol") for key in _HEADINGS if key in cells}
    columns |= {key: f"{sign} {cells[word]}" for key, word, sign in _STRICT if word in cells}
    if "equals" in cells:
        columns |= {"nominal": cells["equals"]} if "within" in cells else dict.fromkeys(("min", "max"), cells["equals"])
    wide = {key: text for key, text in columns.items() if len(text) > _WIDEST_CELL}
    value = "" if "require" in cells else cells.get("value", "")
    subject = " ".join(filter(None, (cells.get("pins"), value.replace("pin.", "") if "pins" in cells else value)))
    rest = [
        wide.pop("symbol", ""),
        cells.get("description", ""),
        "" if subject == cells.get("symbol") else subject,
        *(f"{key} {text}" for key, text in wide.items()),
        cells.get("note", ""),
        *(
            f"{label}: {cells[key]}" if key in _LABELLED else f"{label} {cells[key]}"
            for key, label in _REMARKS.items()
            if key in cells
        ),
    ]
    narrow = (
        text if len(text := columns.get(key, "")) <= _WIDEST_CELL else "*" * (key != "symbol") for key in _HEADINGS
    )
    return [*narrow, "; ".join(filter(None, rest))]


def clause_text(clause: Clause) -> str:
    """Put a rule's clause into words, close to the way that its YAML is written."""
    condition = clause.require.text if clause.require else clause.value.text if clause.value else "the row's value"
    parts = [
        clause.pins and f"on {clause.pins}:",
        clause.each and f"on each of the {clause.each}:",
        condition,
        clause.relative_to and f"from {clause.relative_to.text}",
        clause.against and f"against {clause.against}",
        " or ".join(filter(None, map(_limits_text, (clause.limits, *clause.readings)))),
        clause.during and f"during {clause.during}",
        clause.until and f"until {_trigger_text(clause.until)}",
        clause.waits_for and f"stays at 0 V until {_trigger_text(clause.waits_for)}",
        clause.when and f"when {clause.when.text}",
    ]
    return " ".join(part for part in parts if isinstance(part, str) and part)


def _limits_text(limits: Limits) -> str:
    if limits.min and limits.min == limits.max:
        return f"equals {limits.min.text}"
    low = limits.min and f"{'above' if limits.strict_min else 'at least'} {limits.min.text}"
    high = limits.max and f"{'below' if limits.strict_max else 'at most'} {limits.max.text}"
    return " and ".join(part for part in (low, high) if isinstance(part, str))


def _trigger_text(trigger: SequenceTrigger) -> str:
    return f"{trigger.level.text} {f'reaches {trigger.reaches.text}' if trigger.reaches else 'is stable'}"
