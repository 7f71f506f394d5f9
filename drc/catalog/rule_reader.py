"""Reading a rules file."""

from drc.catalog.clause_conflicts import clashes_with_rows
from drc.catalog.clause_reader import ClauseReader, record_of, text_of, texts_of
from drc.catalog.model import Rule, RuleFile
from drc.citations import Reference
from drc.files.yaml_nodes import Node
from drc.files.yaml_reader import Document

# These describe the rule as a whole; a case that repeats one of them adds to it or replaces it.
_RULE_ONLY = ("help", "severity", "assumption", "errata", "cite")


def read_rules(document: Document) -> RuleFile:
    reader = ClauseReader(document.problems)
    top = record_of(document.root)
    sensors = texts_of(top, "sensors")
    rules = tuple(_rule(reader, node, sensors, text_of(top, "stage")) for node in reader.items(top.get("rules")))
    if not rules and "measurements" not in top:
        reader.report("the file has no 'rules'", document.root.location)
    reader.raise_any()
    return RuleFile(document.path, sensors, rules, top.get("measurements"))


def _rule(reader: ClauseReader, node: Node, sensors: tuple[str, ...], stage: str) -> Rule:
    record = record_of(node)
    stage = text_of(record, "stage") or stage or "plan"
    body = {key: value for key, value in record.items() if key not in _RULE_ONLY}
    cases = [(body | record_of(case), case.location) for case in reader.items(record.get("cases"))]
    if stage == "plan":
        if "settings" in record:
            reader.report("'settings' is for a rule with 'stage: waveform'", record["settings"].location)
        for case, _ in (cases or [(body, node.location)]) if "rows" in record else ():
            reader.problems.update(dict.fromkeys(clashes_with_rows(case)))
    source = record_of(record.get("source"))
    absolute = reader.flag(record.get("absolute"), "absolute")
    severe = text_of(record, "severity") == "error"
    return Rule(
        id=text_of(record, "id"),
        category=text_of(record, "category"),
        severity="error" if severe else "warning",
        summary=text_of(record, "summary"),
        why=text_of(record, "why"),
        help=text_of(record, "help"),
        sensors=texts_of(record, "sensors") or sensors,
        stage=stage,
        rows=texts_of(record, "rows"),
        clauses=tuple(
            clause
            for case, location in (cases or [(body, node.location)] if stage == "plan" else [])
            for clause in reader.clauses(case, location)
        ),
        cite=texts_of(record, "cite"),
        cite_tables=texts_of(record, "cite_tables"),
        source=Reference(text_of(source, "document"), text_of(source, "revision") or None, text_of(source, "section"))
        if source
        else None,
        assumption=text_of(record, "assumption"),
        errata=texts_of(record, "errata"),
        absolute=severe and text_of(record, "category") == "absolute-maximum" if absolute is None else absolute,
        unless_idle=bool(reader.flag(record.get("unless_idle"), "unless_idle")),
        settings=record.get("settings"),
        location=node.location,
        advisory_rows=bool(reader.flag(record.get("advisory_rows"), "advisory_rows")),
        replaces=texts_of(record, "replaces"),
    )
