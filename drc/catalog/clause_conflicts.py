"""Keys of a clause that do not go together. One of them would be ignored, and its limit with it."""

from collections.abc import Iterator, Mapping

from drc.errors import Problem
from drc.files.yaml_nodes import Node

_BOUNDS = ("min", "max", "above", "below", "equals", "readings", "relative_to")
_EXCLUDES = {
    "require": ("value", *_BOUNDS, "during", "until", "waits_for"),
    "waits_for": (*_BOUNDS, "until"),
    "each": ("pins", "against"),
}
_FROM_THE_ROW = ("relative_to", "against", "each", "readings", "waits_for")


def clashes(record: Mapping[str, Node]) -> Iterator[Problem]:
    for key, others in _EXCLUDES.items():
        for other in others if key in record else ():
            if other in record:
                yield Problem(f"'{other}' does not go with '{key}'; make it a check of its own", record[other].location)
    for key, needed in (("against", "pins"), ("waits_for", "value")):
        if key in record and needed not in record:
            yield Problem(f"'{key}' needs '{needed}'", record[key].location)


def clashes_with_rows(record: Mapping[str, Node]) -> Iterator[Problem]:
    for key in _FROM_THE_ROW:
        if key in record:
            message = f"a rule with 'rows' takes '{key}' from each row; to set it, name 'pins' and a 'value' instead"
            yield Problem(message, record[key].location)
