"""Rules joined to one sensor's spec: each case is one thing to check, with its pins and its citations."""

from fnmatch import fnmatchcase
from typing import NamedTuple

from drc.catalog.library import Library
from drc.catalog.model import Clause, Limits, Row, Rule, Spec
from drc.catalog.pin_lists import expand
from drc.citations import Erratum, Reference
from drc.engine.models.pin_parameters import PinParameters, pin_parameters_of
from drc.engine.scope import BOUND_PINS, SECTIONS
from drc.errors import InputError, Problem, suggest
from drc.result import Severity
from drc.values.errors import ExpressionError
from drc.values.parser import Call, Expression, Name, Word, children, names_in

# This rule gets its clauses from each board.
REQUIREMENT_RULE = "requirement-not-met"
_NO_LIMITS = Limits()


class BoundRule(NamedTuple):
    """`clause` is the row's and the rule's together. `limits` are the rule's own, written over `row.min` and so on;
    without them the clause's limits and readings hold as they stand.

    `about` is set for a case without pins. `reads` has every name that its value and limits depend on.
    """

    rule: Rule
    row: Row | None
    clause: Clause
    conditions: tuple[Expression, ...]
    limits: Limits | None
    pins: tuple[str, ...]
    against: tuple[str, ...]
    about: tuple[str, ...]
    related: tuple[str, ...]
    reads: frozenset[str]
    severity: Severity
    references: tuple[Reference, ...]
    errata: tuple[Erratum, ...]
    assumptions: tuple[str, ...]

    @property
    def readings(self) -> tuple[Limits, ...]:
        return self.clause.limits, *self.clause.readings


class RuleDeck(NamedTuple):
    """All that is checked on one sensor."""

    spec: Spec
    traits: PinParameters
    cases: tuple[BoundRule, ...]


class RuleDeckCache:
    """Builds each sensor's plan once."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self._plans: dict[str, RuleDeck] = {}

    def of(self, spec: Spec) -> RuleDeck:
        if spec.sensor not in self._plans:
            rules = (rule for rule in self.library.rules(spec, "plan") if rule.id != REQUIREMENT_RULE)
            cases = [case for rule in rules for case in bind_rule(rule, spec)]
            self._plans[spec.sensor] = RuleDeck(spec, pin_parameters_of(spec), tuple(cases))
        return self._plans[spec.sensor]


def rows_of(kinds: tuple[str, ...], spec: Spec) -> list[Row]:
    wanted = {kind for kind in {row.kind for row in spec.rows} if any(fnmatchcase(kind, pattern) for pattern in kinds)}
    return [row for row in spec.rows if row.kind in wanted]


def references_of(rule: Rule, spec: Spec) -> tuple[Reference, ...]:
    """What a rule cites by itself, apart from any row."""
    sections = (
        [*rule.cite, *(row.section for row in rows_of(rule.cite_tables, spec))] if rule.cite_tables else list(rule.cite)
    )
    named = {"pins": spec.pins_section, "parts": spec.parts_section}
    sections += (named[table] for table in rule.cite_tables if named.get(table))
    return (*map(spec.reference, dict.fromkeys(sections)), *filter(None, [rule.source]))


def bind_rule(rule: Rule, spec: Spec) -> list[BoundRule]:
    cited, cases = references_of(rule, spec), []
    rows = rows_of(rule.rows, spec) if rule.rows else []
    for own in rule.clauses:
        pairs: list[tuple[Row | None, Clause]] = [(row, clause) for row in rows for clause in row.clauses]
        for row, clause in pairs if rule.rows else [(None, own)]:
            try:
                case = _case(rule, own, row, clause, spec, cited)
            except ExpressionError as error:
                raise InputError(Problem(f"{error} (rule {rule.id}, {spec.sensor})", clause.location)) from None
            if case:
                cases.append(case)
    return cases


def expressions_of(clause: Clause, limits: Limits | None = None) -> list[Expression]:
    """All but the condition."""
    cells = [cell for reading in (clause.limits, *clause.readings, limits or _NO_LIMITS) for cell in reading[:3]]
    gates = [part for gate in (clause.until, clause.waits_for) if gate for part in gate]
    found = (clause.value, clause.require, clause.relative_to, *cells, *gates)
    return [expression for expression in found if isinstance(expression, tuple)]


def _case(
    rule: Rule, own: Clause, row: Row | None, clause: Clause, spec: Spec, cited: tuple[Reference, ...]
) -> BoundRule | None:
    pins = spec.select(clause.pins) if clause.pins else ()
    conditions, limits = [clause.when], None
    if row is not None:
        if own.pins:
            chosen = spec.select(own.pins)
            pins = tuple(pin for pin in pins if pin in chosen)
        limits = own.limits if own.limits != _NO_LIMITS else None
        if (
            (own.pins and not pins)
            or (own.during and clause.during not in ("", own.during))
            or (limits and not clause.value)
        ):
            return None
        conditions.append(own.when)
        both = {
            key: getattr(clause, key) or getattr(own, key)
            for key in ("what", "message", "help", "during", "until", "subjects")
        }
        clause = clause._replace(value=own.value or clause.value, require=own.require or clause.require, **both)
    if clause.pins and not pins:
        return None
    main = [name for expression in (clause.value, clause.require) if expression for name in names_in(expression)]
    every = [name for expression in expressions_of(clause, limits) for name in names_in(expression)]
    about = (
        _stated_subjects(clause.subjects, spec)
        if clause.subjects
        else ()
        if pins or clause.each
        else _subjects(main, spec)
    )
    if not (about or pins or clause.each) and clause.value:
        about = tuple(summed_pins(clause.value, spec))
    named_pins = [
        pin for name in every if name.attribute and name.name not in BOUND_PINS and (pin := spec.pin_named(name.name))
    ]
    errata = [*clause.errata, *own.errata, *rule.errata]
    errata += (erratum for name in every if name.name in spec.figures for erratum in spec.figures[name.name].errata)
    for erratum in errata:
        if erratum not in spec.errata:
            raise ExpressionError(f"unknown erratum '{erratum}'{suggest(erratum, spec.errata)}")
    sections = [row.section if row else "", *(reading.section for reading in clause.readings), *clause.cite, *own.cite]
    references = tuple(dict.fromkeys((*(spec.reference(section) for section in sections if section), *cited)))
    assumed = (spec.figures[name.name].assumption for name in every if name.name in spec.figures)
    return BoundRule(
        rule=rule,
        row=row,
        clause=clause,
        conditions=tuple(filter(None, conditions)),
        limits=limits,
        pins=pins,
        against=spec.select(clause.against) if clause.against else (),
        about=about,
        related=tuple(dict.fromkeys(named_pins)),
        reads=frozenset(name.text for name in every),
        severity="warning" if "warning" in (clause.severity, own.severity, rule.severity) else "error",
        references=references or (Reference("house rule", None, rule.id),),
        errata=tuple(spec.errata[erratum] for erratum in dict.fromkeys(errata)),
        assumptions=tuple(filter(None, dict.fromkeys((clause.assumption, own.assumption, rule.assumption, *assumed)))),
    )


def _stated_subjects(text: str, spec: Spec) -> tuple[str, ...]:
    return tuple(pin for name in expand(text) for pin in spec.groups.get(name) or (spec.pin_named(name) or name,))


def _subjects(names: list[Name], spec: Spec) -> tuple[str, ...]:
    found = []
    for name in names:
        if name.attribute is None:
            found.append(spec.timing_named(name.name) or name.name)
        elif name.name in SECTIONS:
            found.append("soldering" if name.attribute.startswith("soldering_") else name.attribute)
        elif pin := spec.pin_named(name.name):
            found.append(pin)
    return tuple(dict.fromkeys(found))


def summed_pins(expression: Expression, spec: Spec) -> list[str]:
    """The pins that the sums in an expression run over."""
    own: tuple[str, ...] = ()
    if isinstance(expression, Call) and expression.function == "sum" and isinstance(expression.arguments[0], Word):
        own = spec.select(expression.arguments[0].word)
    return [*own, *(pin for child in children(expression) for pin in summed_pins(child, spec))]
