"""Reading the parts that specs and rules share. The file's shape has already been checked against its schema."""

from itertools import product
from string import Template

from drc.catalog.clause_conflicts import clashes
from drc.catalog.current_limits import by_magnitude, is_pin_current
from drc.catalog.model import Clause, Limits, SequenceTrigger
from drc.catalog.pin_lists import MOST_NAMES, alternatives
from drc.errors import Location
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar, YamlList, YamlMapping
from drc.values.errors import ExpressionError
from drc.values.parser import Expression, Operation, is_band, parse

Record = dict[str, Node]
_LIMIT_KEYS = ("min", "max", "above", "below", "equals", "within", "nominal")


def record_of(node: Node | None) -> Record:
    return {key.text: value for key, value in node.entries} if isinstance(node, YamlMapping) else {}


def text_of(record: Record, key: str) -> str:
    node = record.get(key)
    return node.text if isinstance(node, Scalar) else ""


def texts_of(record: Record, key: str) -> tuple[str, ...]:
    node = record.get(key)
    items = node.items if isinstance(node, YamlList) else [node]
    return tuple(item.text for item in items if isinstance(item, Scalar) and item.text)


def _substitute(node: Node, words: dict[str, str]) -> Node:
    if isinstance(node, Scalar):
        return Scalar(Template(node.text).safe_substitute(words), node.location) if "$" in node.text else node
    if isinstance(node, YamlList):
        return YamlList([_substitute(item, words) for item in node.items], node.location)
    return YamlMapping([(key, _substitute(value, words)) for key, value in node.entries], node.location)


class ClauseReader(YamlFieldReader):
    def expression(self, node: Node | None) -> Expression | None:
        if not isinstance(node, Scalar) or not node.text:
            return None
        try:
            return parse(node.text)
        except ExpressionError as error:
            self.report(f"cannot read '{node.text[:80]}': {error}", node.location)
            return None

    def repeats(self, record: Record) -> list[Record]:
        """The record once for each combination under `for`, with `$name` filled in."""
        if "for" not in record:
            return [record]
        variables = record_of(record["for"])
        try:
            options = [
                [word for item in self.items(node) if isinstance(item, Scalar) for word in alternatives(item.text)]
                for node in variables.values()
            ]
        except ExpressionError as error:
            self.report(str(error), record["for"].location)
            return []
        repeats = []
        for words in product(*options):
            filling = dict(zip(variables, words, strict=True))
            repeats.append({key: _substitute(node, filling) for key, node in record.items() if key != "for"})
            if len(repeats) > MOST_NAMES:
                self.report(f"'for' makes more than the limit of {MOST_NAMES} repeats", record["for"].location)
                return []
        return repeats

    def clauses(self, record: Record, location: Location) -> list[Clause]:
        self.problems.update(dict.fromkeys(clashes(record)))
        return [
            self._clause(repeat, value, location)
            for repeat in self.repeats(record)
            for value in self.items(repeat.get("value")) or (None,)
        ]

    def _clause(self, record: Record, value: Node | None, location: Location) -> Clause:
        severity, checked = text_of(record, "severity"), self.expression(value)

        def limits(cells: Record) -> Limits:
            return by_magnitude(self._limits(cells)) if is_pin_current(checked) else self._limits(cells)

        return Clause(
            location=location,
            pins=", ".join(texts_of(record, "pins")),
            against=", ".join(texts_of(record, "against")),
            each=text_of(record, "each"),
            when=self.expression(record.get("when")),
            value=checked,
            relative_to=self.expression(record.get("relative_to")),
            limits=limits(record),
            readings=tuple(
                limits(record_of(reading))._replace(section=text_of(record_of(reading), "section"))
                for reading in self.items(record.get("readings"))
            ),
            require=self.expression(record.get("require")),
            during=text_of(record, "during"),
            until=self._trigger(record.get("until")),
            waits_for=self._trigger(record.get("waits_for")),
            subjects=", ".join(texts_of(record, "subjects")),
            what=text_of(record, "what"),
            message=text_of(record, "message"),
            help=text_of(record, "help"),
            severity=None if not severity else "warning" if severity == "warning" else "error",
            assumption=text_of(record, "assumption"),
            errata=texts_of(record, "errata"),
            cite=texts_of(record, "cite"),
            beyond_doubt=bool(self.flag(record.get("beyond_doubt"), "beyond_doubt")),
        )

    def _trigger(self, node: Node | None) -> SequenceTrigger | None:
        record = record_of(node)
        level = self.expression(record.get("level"))
        return SequenceTrigger(level, self.expression(record.get("reaches"))) if level else None

    def _limits(self, record: Record) -> Limits:
        cells = {key: found for key in _LIMIT_KEYS if key in record and (found := self.expression(record[key]))}
        for first, second in (("min", "above"), ("max", "below"), *(("equals", key) for key in _LIMIT_KEYS[:4])):
            if first in cells and second in cells:
                self.report(f"'{first}' and '{second}' set the same limit; keep one", record[second].location)
        if "equals" in cells:
            middle, within = cells["equals"], cells.get("within")
            if is_band(middle):
                self.report("'equals' takes one value; give its tolerance as 'within'", record["equals"].location)
            low, high = (
                Operation(f"{middle.text} {sign} {within.text}", (sign,), (middle, within)) if within else middle
                for sign in "-+"
            )
            return Limits(low, cells.get("nominal"), high)
        if "within" in cells:
            self.report("'within' goes with 'equals'", record["within"].location)
        return Limits(
            cells.get("min") or cells.get("above"),
            cells.get("nominal"),
            cells.get("max") or cells.get("below"),
            "above" in cells,
            "below" in cells,
        )
