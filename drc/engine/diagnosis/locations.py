"""The line that a finding points at when it is not a rail's: an offset from a rail, or a forbidden entry."""

from itertools import permutations

from drc.catalog.model import Clause, Rule
from drc.engine.scope import Scope
from drc.errors import Location
from drc.values.parser import Call, Expression, Name, Operation, children
from drc.values.types import origin_of


def locate_offset(clause: Clause, scope: Scope) -> Location | None:
    """Where two levels come from one rail and their difference is wrong, locate the one written as an offset."""
    terms = (clause.value, clause.relative_to)
    if not clause.relative_to:
        if not (isinstance(clause.value, Operation) and clause.value.operators == ("-",)):
            return None
        terms = clause.value.operands[0], clause.value.operands[1]
    names = [term for term in terms if isinstance(term, Name)]
    for offset, base in permutations(names, 2):
        setting, origin = scope.pin_setting(offset), origin_of(scope.lookup(base))
        if setting and origin and origin.rail in setting.rails and not isinstance(setting.expression, Name):
            return setting.location
    # For a pulse measured from the pin's own bias, point at the pulse if it is a formula and not one rail.
    first = scope.pin_setting(names[0]) if len(names) == 2 and not clause.relative_to else None
    return first.location if first and first.rails and not isinstance(first.expression, Name) else None


def locate_forbidden_key(condition: Expression, scope: Scope) -> Location | None:
    """For a condition such as `not given(pin.dc)`, locate the entry that it forbids."""
    if isinstance(condition, Call) and condition.function == "not":
        [inner] = condition.arguments
        if isinstance(inner, Call) and inner.function == "given" and isinstance(name := inner.arguments[0], Name):
            setting = scope.pin_setting(name)
            return setting.location if setting and setting.stated else None
    return next(filter(None, (locate_forbidden_key(child, scope) for child in children(condition))), None)


def locate_forbidden_by_rule(rule: Rule, clause: Clause, scope: Scope) -> Location | None:
    """Where another case of a rule always forbids an entry of these pins, that entry is at fault, and not its rail."""
    if not clause.pins or rule.rows:
        return None
    alike = (case for case in rule.clauses if (case.pins, case.against) == (clause.pins, clause.against))
    locations = (locate_forbidden_key(case.require, scope) for case in alike if case.require and not case.when)
    return next(filter(None, locations), None)
