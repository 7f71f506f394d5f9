"""Where a finding points when the rail behind its value cancels out."""

from itertools import permutations

from drc.catalog.model import Clause
from drc.engine.scope import Scope
from drc.problems import Location
from drc.values.model import origin_of
from drc.values.syntax import Name, Operation


def offset_place(clause: Clause, scope: Scope) -> Location | None:
    """Of a difference between two levels that are made from one rail, the place of the one written as an offset."""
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
    return None
