"""Finding mistakes in specs and rules: unknown names, wrong units, rules that match nothing, limits that none reads."""

from collections import defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase
from itertools import pairwise

from drc.board.layers import RawBoard
from drc.board.resolve import resolve
from drc.catalog.library import Library, applies_to
from drc.catalog.model import ACTIVITY_UNITS, UNCHECKED_KINDS, Clause, Row, Rule, Spec
from drc.engine.evaluator import RuleEvaluator
from drc.engine.models.pin_parameters import pin_parameters_of
from drc.engine.rule_binding import BUILT_IN_RULES, BoundRule, bind_rule, rows_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Context
from drc.errors import InputError, Location, Problem, suggest
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.lint.dummy_board import probe_board
from drc.lint.vacuous_clauses import gaps, in_no_mode
from drc.values.errors import ExpressionError, ZeroDivisorError
from drc.values.parser import Expression, names_in, parse
from drc.values.types import Quantity, Truth, ends
from drc.values.units import DESCRIPTIONS, DIMENSIONS

_BUILT_IN = {
    "netlist": "the netlist checks are built in; write it on the board's values, which part() takes from the schematic",
    "waivers": "the checks on waivers are built in",
}


def audit(library: Library, everything: bool = False) -> None:
    """Raise InputError for each mistake in a team's own files, or with `everything` in the bundled ones too."""
    own_rules = [rule for file in library.own_rule_files for rule in file.rules]
    if not (everything or own_rules or library.own_specs):
        return
    linter = _Linter(own_rules)
    specs, rules = library.specs(), library.rules()
    linter.check_ids(rules, specs)
    for rule in own_rules:
        if cause := _BUILT_IN.get(rule.stage):
            linter.report(f"the rule {rule.id} cannot be carried out: {cause}", rule.location)
    for spec in specs:
        whole = everything or spec in library.own_specs
        try:
            linter.check_sensor(spec, library.rules(spec), rules if everything else own_rules, whole)
        except InputError as error:
            linter.report_all(error.problems)
    for rule in rules if everything else own_rules:
        linter.check_rule_is_used(rule, specs, patterns=not everything)
    linter.raise_any()


class _Linter(YamlFieldReader):
    def __init__(self, own_rules: list[Rule]) -> None:
        super().__init__()
        self.own_rules = own_rules
        # By rule: the sensors, the numbers of its own clauses, and the kinds of row on which it makes a check.
        self.effective: dict[str, set[str | int]] = defaultdict(set)
        self.kinds: dict[str, set[str]] = defaultdict(set)
        self.faulty: set[str] = set()

    def fault(self, rule: Rule, error: InputError) -> None:
        """The engine points at the spec's row, while a team's mistake is in its rule."""
        self.faulty.add(rule.id)
        for problem in error.problems:
            self.report(problem.message, rule.location if rule.rows and rule in self.own_rules else problem.location)

    def check_ids(self, rules: list[Rule], specs: list[Spec]) -> None:
        first: dict[str, Rule] = {}
        sensors = {canonical(spec.sensor): spec.sensor for spec in specs}
        for rule in rules:
            if (earlier := first.setdefault(rule.id, rule)) is not rule:
                self.report(f"the id '{rule.id}' is already used at {earlier.location}", rule.location)
            for name in rule.sensors:
                if canonical(name) not in sensors:
                    self.report(f"unknown sensor family '{name}'{suggest(name, sensors.values())}", rule.location)
                    self.faulty.add(rule.id)

    def check_rule_is_used(self, rule: Rule, specs: list[Spec], patterns: bool) -> None:
        if rule.stage != "plan" or rule.id in self.faulty or rule.id in BUILT_IN_RULES:
            return
        specs = [spec for spec in specs if applies_to(rule.sensors, spec)]
        kinds = sorted({row.kind for spec in specs for row in spec.rows})
        for pattern in (*rule.rows, *rule.cite_tables) if patterns else ():
            if pattern not in ("pins", "parts") and not any(rows_of((pattern,), spec) for spec in specs):
                self.report(f"no row is of the kind '{pattern}'{suggest(pattern, kinds)}", rule.location)
                return
        idle = [spec.sensor for spec in specs if spec.sensor not in self.effective[rule.id]]
        if idle and (rule.sensors or (patterns and len(idle) == len(specs))):
            self.report(f"the rule {rule.id} would check nothing on the {', '.join(idle)}", rule.location)
        elif patterns:
            for number, clause in enumerate(rule.clauses):
                if number not in self.effective[rule.id]:
                    self.report("this would check nothing: no sensor has such a value", clause.location)
            for pattern in rule.rows:
                if not any(fnmatchcase(kind, pattern) for kind in self.kinds[rule.id]):
                    self.report(f"the rule {rule.id} would check nothing on rows of kind '{pattern}'", rule.location)

    def check_sensor(self, spec: Spec, rules: list[Rule], to_lint: list[Rule], whole: bool) -> None:
        context = Context(probe_board(spec), pin_parameters_of(spec), exhaustive=True)
        evaluator, working = RuleEvaluator(context), []
        reached: dict[int, set[str]] = defaultdict(set)
        for rule in rules:
            linted = any(rule is other for other in to_lint)
            if rule.stage != "plan" or rule.id in BUILT_IN_RULES or not (whole or linted):
                continue
            try:
                bound_rules = [
                    (number, bound)
                    for number, own in enumerate(rule.clauses)
                    for bound in bind_rule(rule._replace(clauses=(own,)), spec)
                ]
            except InputError as error:
                self.fault(rule, error)
                continue
            for number, bound in bound_rules:
                try:
                    pins = self.pins_checked(bound, evaluator, every_pin=whole or not bound.row)
                except InputError as error:
                    self.fault(rule, error)
                    pins = set(bound.pins)
                if pins is None:
                    if linted and rule.sensors and not rule.rows:
                        message = f"this would check nothing on the {spec.sensor}: it has no such value"
                        self.report(message, bound.clause.location)
                        self.effective[rule.id].add(number)
                    continue
                if not bound.row and rule.id not in self.faulty and in_no_mode(context, bound.conditions):
                    self.report("this would check nothing: no mode meets its condition", bound.clause.location)
                working.append(bound)
                self.effective[rule.id] |= {spec.sensor, number}
                if bound.row:
                    self.kinds[rule.id].add(bound.row.kind)
                    reached[id(bound.row)] |= pins
                elif rule in self.own_rules:
                    self.report_all(gaps(context, bound.clause, pins))
        for row in spec.rows if whole else ():
            for clause in row.clauses if id(row) in reached else ():
                self.report_all(gaps(context, clause, reached[id(row)]))
        if whole:
            self.check_models(context)
            self.check_rows(context, working)
            self.check_ledger(spec, rules)

    def pins_checked(self, bound: BoundRule, evaluator: RuleEvaluator, every_pin: bool) -> set[str] | None:
        """The pins on which a bound rule makes a check; None if it makes none at all.

        Pins of one role have the same keys on the dummy board. So once a rule has reached a verdict on one of them,
        the others would show no new mistake, and are tried only to list `every_pin`.
        """
        pins, unnamed = None, False
        definitions, decided = evaluator.context.board.spec.pins, set()
        try:
            for scope in scopes_of(bound, evaluator.context):
                pin = scope.pins.get("pin", "")
                roles = ((definitions[name].role, definitions[name].pulsed) for name in scope.pins.values())
                kind = scope.item, every_pin and pin, *roles
                if kind not in decided and (outcome := evaluator.outcome(bound, scope)):
                    pins = {*(pins or ()), pin}
                    unnamed |= not outcome.check.subjects
                    if outcome.check.status != "unchecked":
                        decided.add(kind)
        except ExpressionError as error:
            raise InputError(Problem(f"{error} (rule {bound.rule.id})", bound.clause.location)) from None
        if unnamed:
            self.report("this check needs 'subjects'", bound.clause.location)
        return pins

    def report_all(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.report(problem.message, problem.location)

    def check_unit(
        self, context: Context, expression: Expression, unit: str | None, location: Location, **pins: str
    ) -> None:
        try:
            value = ends(context.scope("", **pins).evaluate(expression))[0]
        except ZeroDivisorError:
            return
        except ExpressionError as error:
            self.report(f"cannot use '{expression.text[:60]}': {error}", location)
            return
        if unit is not None and not (
            isinstance(value, Quantity) and (value.dimension == DIMENSIONS[unit] or value.dimension.unstated)
        ):
            self.report(f"'{expression.text[:60]}' should be {DESCRIPTIONS[unit]}", location)

    def check_models(self, context: Context) -> None:
        spec = context.board.spec
        resolve(RawBoard(spec.location.file, None, spec, None, {"sensor": spec.location}), self)
        for figure in spec.figures.values():
            self.check_unit(context, figure.value, figure.unit, figure.location)
        for name, expression in spec.definitions.items():
            self.check_unit(context, expression, None, spec.location)
            if spec.timing_named(name) or name in spec.figures:
                self.report(f"'{name}' is defined twice", spec.location)
        for pin, expression in context.pin_parameters.capacitance.items():
            self.check_unit(context, expression, "F", spec.location, pin=pin)
        for (pin, key), expression in context.pin_parameters.activity.items():
            self.check_unit(context, expression, ACTIVITY_UNITS[key], spec.location, pin=pin)
        for pin, conditions in context.pin_parameters.idle.items():
            for condition in conditions:
                self.check_unit(context, parse(f"not ({condition.text})"), None, spec.location, pin=pin)
        users = [(figure.errata, figure.location) for figure in spec.figures.values()]
        users += ((pin.errata, spec.location) for pin in spec.pins.values())
        users += ((tuple(filter(None, row.cells.get("errata", "").split(", "))), row.location) for row in spec.rows)
        for errata, location in users:
            for erratum in errata:
                if erratum not in spec.errata:
                    self.report(f"unknown erratum '{erratum}'{suggest(erratum, spec.errata)}", location)

    def check_rows(self, context: Context, working: list[BoundRule]) -> None:
        cells: dict[int, set[str]] = {}
        for bound in working:
            own = {name.removeprefix("row.") for name in bound.reads} if bound.limits else {"min", "max", "require"}
            # A rule that only catches values far outside a row does not enforce that row's limits.
            cells.setdefault(id(bound.row), set()).update(() if bound.limits and bound.clause.beyond_doubt else own)
        for row in context.board.spec.rows:
            for clause in row.clauses:
                self.check_limit_order(context, row, clause)
                if row.kind == "capacitance" and not (clause.limits.nominal or clause.limits.max):
                    self.report("a capacitance needs a nominal or a max", row.location)
                limits = [cell for cell in ("min", "max") if getattr(clause.limits, cell)]
                read = cells.get(id(row))
                if row.kind not in UNCHECKED_KINDS and (read is None or not read.issuperset(limits)):
                    message = f"no rule reads this row of kind '{row.kind}', or its pins have no such value"
                    self.report(f"{message}; use a kind that a rule names under 'rows', or 'information'", row.location)

    def check_limit_order(self, context: Context, row: Row, clause: Clause) -> None:
        """Only plain numbers can be compared here: the dummy board's values mean nothing."""
        scope = context.scope()
        cells = [
            cell
            for cell in (clause.limits.min, clause.limits.nominal, clause.limits.max)
            if cell and not names_in(cell)
        ]
        try:
            values = [scope.evaluate(cell) for cell in cells]
            truths = [scope.arithmetic.compare("<=", a, b) for a, b in pairwise(values)]
        except ExpressionError as error:
            self.report(f"cannot use this row's limits: {error}", row.location)
            return
        if any(truth is not Truth.ALWAYS for truth in truths) and not clause.errata:
            self.report("min, nominal and max are out of order, and no erratum says why", row.location)

    def check_ledger(self, spec: Spec, rules: list[Rule]) -> None:
        known = [rule.id for rule in rules]
        for entry in spec.ledger:
            if not entry.rules and not entry.unchecked:
                self.report("a ledger entry needs 'rules', or 'unchecked' with the reason", entry.location)
            for name in entry.rules:
                if name not in known:
                    self.report(f"unknown rule '{name}'{suggest(name, known)}", entry.location)
