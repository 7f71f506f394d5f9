"""The listing of `drc explain`: what a rule checks, why, where each datasheet says so, and how to fix it."""

from collections.abc import Iterable

from rich.console import Console

from drc.catalog.library import applies_to
from drc.catalog.model import Rule, Spec
from drc.citations import Reference
from drc.engine.rule_binding import REQUIREMENT_RULE, BoundRule, bind_rule, references_of, rows_of
from drc.reports.common.check_text import with_placeholders
from drc.reports.common.wrapping import Page, Piece
from drc.reports.listings.clause_text import clause_text, write_rows
from drc.reports.listings.sensor import document_of, write_erratum

_MAX_CLAUSES = 12


def basis(rule: Rule, spec: Spec) -> tuple[list[BoundRule], list[Reference]]:
    """Bind a rule to one sensor, and return it with its citations. Both are empty where it does not apply."""
    if not applies_to(rule.sensors, spec):
        return [], []
    if rule.stage != "plan" or rule.id == REQUIREMENT_RULE:
        rows = (spec.reference(row.section) for row in rows_of(rule.rows, spec))
        return [], list(dict.fromkeys((*rows, *references_of(rule, spec))))
    bound_rules = bind_rule(rule, spec)
    return bound_rules, list(dict.fromkeys(cited for bound in bound_rules for cited in bound.references))


def write_rule(rule: Rule, specs: Iterable[Spec], console: Console) -> None:
    page = Page(console)
    damage = "; breaking it can damage the sensor" * rule.absolute
    page.line((rule.id, "bold"), f"  {rule.severity}, {rule.category}{damage}")
    page.line()
    assumptions = dict.fromkeys((rule.assumption, *(clause.assumption for clause in rule.clauses)))
    helps = dict.fromkeys((rule.help, *(clause.help for clause in rule.clauses)))
    conditions = (
        [] if rule.id == REQUIREMENT_RULE else [text for clause in rule.clauses if (text := clause_text(clause))]
    )
    conditions = [text for text in dict.fromkeys(conditions) if text != "the row's value"]
    more = len(conditions) - _MAX_CLAUSES
    labelled = (
        ("checks that", [rule.summary, *conditions[:_MAX_CLAUSES], f"and {more} more like these" * (more > 0)]),
        ("why", [rule.why]),
        ("fix", map(with_placeholders, helps)),
        ("drc's assumption", assumptions),
        ("source", [str(rule.source or "")]),
    )
    rows: list[list[Piece]] = [
        [(label * (not index), "green"), text]
        for label, texts in labelled
        for index, text in enumerate(filter(None, texts))
    ]
    page.table(rows, indent=0)
    for spec in specs:
        _write_sensor(page, rule, spec)
    page.flush()


def _write_sensor(page: Page, rule: Rule, spec: Spec) -> None:
    bound_rules, references = basis(rule, spec)
    sections = [reference.section for reference in references if reference.document == spec.document]
    if not sections:
        return
    page.line()
    page.line((spec.sensor, "bold underline"), (f"  {document_of(spec)}", "dim"))
    rows = {id(bound.row): bound.row for bound in bound_rules if bound.row}.values()
    for section in sections:
        page.line(section, indent=2)
        write_rows(page, (row for row in rows if row.section == section), indent=4)
    own = (spec.errata[name] for name in rule.errata if name in spec.errata)
    for erratum in dict.fromkeys((*own, *(erratum for bound in bound_rules for erratum in bound.errata))):
        write_erratum(page, erratum, 2)
