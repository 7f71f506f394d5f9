"""The specs and rules that ship: well formed, complete, cited and accounted for."""

from pathlib import Path

import pytest

from drc.catalog.library import Library, bundled_folder, yaml_files
from drc.catalog.model import UNCHECKED_KINDS
from drc.catalog.schema import rule_schema, spec_schema
from drc.catalog.validation import validate
from drc.engine.rule_binding import REQUIREMENT_RULE, bind_rule, references_of
from drc.files.yaml_reader import read_yaml
from drc.lint.rules import audit

LIBRARY = Library()
each_spec = pytest.mark.parametrize("spec", LIBRARY.specs(), ids=lambda spec: spec.sensor)


def sections_cited(rule, spec):
    cases = bind_rule(rule, spec) if rule.id != REQUIREMENT_RULE else []
    references = [*references_of(rule, spec), *(reference for case in cases for reference in case.references)]
    return {reference.section for reference in references if reference.document == spec.document}


@pytest.mark.parametrize(
    ("folder", "schema"), [("specs", spec_schema()), ("rules", rule_schema())], ids=["specs", "rules"]
)
def test_files_match_their_schema(folder, schema):
    paths = [path for path in yaml_files(bundled_folder(folder)) if Path(path).parent.name != "parts"]
    assert paths
    for path in paths:
        validate(read_yaml(path), schema)


def test_every_limit_is_read_by_a_rule_and_in_order():
    audit(LIBRARY, everything=True)


@each_spec
def test_every_rule_has_a_citation(spec):
    for rule in LIBRARY.rules(spec):
        if rule.stage == "plan" and rule.id != REQUIREMENT_RULE:
            assert all(case.references[0].document != "house rule" for case in bind_rule(rule, spec)), rule.id
        else:
            assert rule.cite or rule.cite_tables or rule.source or rule.rows, rule.id


@each_spec
def test_ledger_covers_every_table_and_every_cited_section(spec):
    listed = [entry.section for entry in spec.ledger]
    assert len(listed) == len(set(listed))
    cited = {section for rule in LIBRARY.rules(spec, "plan") for section in sections_cited(rule, spec)}
    assert (cited | {table.section for table in spec.tables}) - set(listed) == set()


@each_spec
def test_ledger_names_only_rules_that_cite_the_section(spec):
    cited = {rule.id: sections_cited(rule, spec) for rule in LIBRARY.rules(spec)}
    assert [
        (entry.section, rule) for entry in spec.ledger for rule in entry.rules if entry.section not in cited[rule]
    ] == []


@each_spec
def test_ledger_names_a_reader_for_every_row(spec):
    ledger = {entry.section: set(entry.rules) for entry in spec.ledger}
    readers = {}
    for rule in LIBRARY.rules(spec, "plan"):
        for case in bind_rule(rule, spec) if rule.rows else ():
            readers.setdefault(id(case.row), set()).add(rule.id)
    rows = [row for row in spec.rows if row.kind not in UNCHECKED_KINDS]
    assert [str(row.location) for row in rows if not readers[id(row)] & ledger[row.section]] == []


@each_spec
def test_ledger_names_every_rule_of_the_sensors_own(spec):
    own = {rule.id for rule in LIBRARY.rules(spec, "plan") if len(rule.sensors) == 1}
    assert own - {rule for entry in spec.ledger for rule in entry.rules} == set()
    assert all(rule.startswith(spec.sensor.lower() + "-") for rule in own)


@each_spec
def test_every_erratum_is_attached_to_something(spec):
    used = {name for row in spec.rows for name in row.cells.get("errata", "").split(", ")}
    used |= {name for owner in (*spec.pins.values(), *spec.figures.values()) for name in owner.errata}
    for rule in LIBRARY.rules(spec):
        used |= {*rule.errata, *(name for clause in rule.clauses for name in clause.errata)}
    assert set(spec.errata) - used == set()
