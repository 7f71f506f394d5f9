"""Reading one field's value: its expression, its unit, and the names that it uses."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import TypeAlias

from drc.board import keys, value_typos
from drc.board.layers import RawBoard, is_range
from drc.board.model import Setting, locate_key
from drc.board.schematic import SchematicValues
from drc.catalog.model import Key
from drc.errors import Location, suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar, YamlMapping, is_empty, kind_of
from drc.values.errors import ExpressionError
from drc.values.evaluator import Evaluator
from drc.values.operators import Arithmetic, describe_value
from drc.values.parser import PASTED, Call, Expression, Name, Operation, Word, parse
from drc.values.types import ABSENT, Choice, Missing, Origin, Quantity, Truth, Value, unavailable
from drc.values.units import DESCRIPTIONS, DIMENSIONS, Dimension
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import SymbolicValue

LONGEST_CHAIN = 50

# Gets each field's path, such as `rails.NAME` or `timing.pixel_clock`, and its value; returns the value to use.
Adjust: TypeAlias = Callable[[str, Value], Value]

GROUND = Quantity.exactly(0, "V")
_RESERVED = ("gnd", "open", "nc", "none", "and", "or", "not", "in", "to")
_BY_MAGNITUDE = (" overshoot", " undershoot", " ripple")
_SWITCHED_OFF = {
    "V": "write GND for a supply or clock that is switched off, and 'open' for an output with no load",
    "A": "write 0 mA for no current",
}


def _fits(found: Dimension, wanted: Dimension) -> bool:
    """Whether some unit for the bare numbers in a value, such as `4k7`, would give it the wanted dimension."""
    if not found.unstated:
        return found == wanted
    stated = found._replace(unstated=0)
    return abs(found.unstated) > 1 or any(stated.times(unit, found.unstated) == wanted for unit in DIMENSIONS.values())


def _is_small(value: Quantity) -> bool:
    """`2 * 1 %` can be a tolerance, while `2000 * 50 %` is a count."""
    return greatest(value.form).value < 1


class _FieldEvaluator(Evaluator):
    functions = ("abs", "min", "max", "part")

    def __init__(self, reader: "QuantityReader", unit: str | None, label: str, location: Location) -> None:
        super().__init__(reader.arithmetic)
        self.reader, self.unit, self.label, self.location = reader, unit, label, location
        self.rails: dict[str, None] = {}

    def lookup(self, name: Name) -> Value:
        if name.attribute is None and name.name.casefold() == "gnd":
            return GROUND
        known = self.reader.spelt(name.name) if name.attribute is None else None
        if known is None:
            # The board's own names come first, as a long list is cut short.
            hint = suggest(name.text, ["GND", *self.reader.raw.rails, *self.reader.raw.values, *self.reader.sections])
            if self.reader.raw.spec.pin_named(name.text) and hint.startswith("; expected"):
                hint = "; it is a pin, so name the rail that feeds it"
            if name.text.casefold() in ("off", "disabled", "none") and self.unit in _SWITCHED_OFF:
                hint = f"; {_SWITCHED_OFF[self.unit]}"
            raise ExpressionError(f"'{name.text}' is not a rail, value, device value or timing key{hint}")
        setting = self.reader.named(known)
        self.rails |= dict.fromkeys((known,) if self.reader.sections[known] == "rails" else setting.rails)
        return Missing.of(f"timing.{known}") if setting.value is ABSENT else setting.value

    def definition(self, name: Name) -> Expression | None:
        return self.reader.named(name.name).expression if self.reader.sections.get(name.name) == "values" else None

    def call(self, call: Call) -> Value:
        if call.function != "part":
            return super().call(call)
        [reference] = self.arguments(call, 1)
        qualified = isinstance(reference, Operation) and reference.operators == ("/",)
        if not (qualified or isinstance(reference, Name | Word)):
            raise ExpressionError("part() takes a reference designator, such as part(R12)")
        return self.reader.schematic.part_value(
            reference.word if isinstance(reference, Word) else reference.text.replace(" ", "")
        )

    def conformed(self, expression: Expression) -> Value:
        """Evaluate an expression, and check that it has the field's unit and is not a known typo."""
        value_typos.refuse_uneven_tolerance(expression)
        if self.unit in ("degC", "%"):
            value_typos.refuse_dash_range(expression)
        if self.unit in ("V", "s"):
            value_typos.refuse_unitless_dash_range(expression)
        if self.unit == "Hz":
            value_typos.refuse_millihertz(expression)
        value = self.evaluate(expression)
        if isinstance(value, Missing):
            return value
        if self.unit in ("degC", None):
            value_typos.refuse_named_step(expression, self.definition)
        wanted = "a number" if self.unit is None else DESCRIPTIONS[self.unit]
        if not isinstance(value, Quantity):
            raise ExpressionError(f"it is {describe_value(value)}, where {wanted} is expected")
        by_magnitude = self.unit == "A" or self.label.endswith(_BY_MAGNITUDE)
        if (by_magnitude or self.unit == "s") and isinstance(expression, Operation) and least(value.form).value < 0:
            value_typos.refuse_dash_range(expression)
        if self.unit is None:
            share = value.dimension == DIMENSIONS[""] and not value.percent and self.is_relative(expression)
            return Quantity(value.form, value.dimension, value.origin, True) if share and _is_small(value) else value
        bare = (value.dimension == DIMENSIONS[""] or bool(value.dimension.unstated)) and not value.percent
        unitless = (self.unit == "degC" and bare) or (
            self.unit == "%" and bare and value_typos.is_literal(expression) and not value.form.is_zero
        )
        if unitless or not _fits(value.dimension, DIMENSIONS[self.unit]):
            raise ExpressionError(f"it {'has no unit' if bare else 'is ' + describe_value(value)}; expected {wanted}")
        if value.dimension == DIMENSIONS[self.unit] and value.percent == (self.unit == "%"):
            return value
        return Quantity(value.form, DIMENSIONS[self.unit], value.origin, self.unit == "%")


class QuantityReader:
    """Resolves names on demand, so that they may be defined in any order."""

    def __init__(
        self, raw: RawBoard, fields: YamlFieldReader, adjust: Adjust | None, schematic: SchematicValues
    ) -> None:
        self.raw, self.fields, self.adjust, self.schematic = raw, fields, adjust, schematic
        self.arithmetic = Arithmetic()
        self.sections = dict.fromkeys(raw.spec.timing, "timing") | dict.fromkeys(raw.spec.device, "device")
        self._settings: dict[str, Setting] = {}
        self._fields: dict[tuple[Node, str], Setting] = {}
        self._exact: dict[Node, Setting] = {}
        self._pending: list[str] = []
        for section, names in (("values", raw.values), ("rails", raw.rails)):
            for name in names:
                self._declare(section, name)

    def _declare(self, section: str, name: str) -> None:
        location = self.raw.locations[f"{section}.{name}"]
        if name.casefold() in _RESERVED:
            self.fields.report(f"'{name}' has a meaning of its own and cannot be defined; GND is always 0 V", location)
        elif not re.fullmatch(r"[^\W\d]\w*", name):
            self.fields.report(
                f"'{name}' cannot be a name: use letters, digits and _, and start with a letter", location
            )
        elif name in self.sections:
            self.fields.report(f"'{name}' belongs under '{self.sections[name]}', or is already defined there", location)
        else:
            self.sections[name] = section

    def spelt(self, name: str) -> str | None:
        return name if name in self.sections else self.raw.spec.timing_named(name)

    def named(self, name: str) -> Setting:
        if name in self._settings:
            return self._settings[name]
        if name in self._pending:
            raise ExpressionError(
                f"it is part of a cycle: {' -> '.join([*self._pending[self._pending.index(name) :], name])}"
            )
        if len(self._pending) > LONGEST_CHAIN:
            raise ExpressionError(f"names are defined through more than the limit of {LONGEST_CHAIN} others")
        self._pending.append(name)
        try:
            setting = self._settings[name] = self._define(name, self.sections[name])
        finally:
            self._pending.pop()
        return setting

    def _define(self, name: str, section: str) -> Setting:
        raw, path = self.raw, f"{section}.{name}"
        if section == "values":
            return self.quantity(raw.values[name], None, path, name)
        if section == "rails":
            return self._rail(name, path)
        key = (raw.spec.timing if section == "timing" else raw.spec.device)[name]
        return self.keyed((raw.timing if section == "timing" else raw.device).get(name), key, path, name)

    def _rail(self, name: str, path: str) -> Setting:
        record = self.raw.rails[name]
        if is_empty(record.get("voltage")) and (solved := self.schematic.rail_voltage(name, self)):
            setting = solved._replace(value=self.adjust(path, solved.value)) if self.adjust else solved
        else:
            setting = self.quantity(record.get("voltage"), "V", path, name)
        value = setting.value
        if "ripple" in record:
            ripple = self.quantity(record["ripple"], "V", f"{path}.ripple", f"{name} ripple")
            if isinstance(value, Quantity) and isinstance(ripple.value, Quantity):
                half = max(greatest(ripple.value.form).value, -least(ripple.value.form).value) * Fraction(1, 2)
                evaluator = _FieldEvaluator(self, "V", f"{name} ripple", ripple.location)
                value = value.with_form(
                    value.form + evaluator.source(SymbolicValue(-half), SymbolicValue(half), None, value)
                )
            else:
                value = unavailable(value, ripple.value) or value
        return setting._replace(
            value=value.with_origin(Origin(setting.location, name)) if isinstance(value, Quantity) else value
        )

    def keyed(self, node: Node | None, key: Key, path: str, label: str) -> Setting:
        """A field of any type, with the spec's default or range where the board leaves it out."""
        if is_empty(node) and (key.default or key.range):
            default = Scalar(key.default or key.range, locate_key(self.raw.locations, path))
            return self.keyed(default, key, path, label if key.default else f"{label} (any device)")._replace(
                stated=False
            )
        if node is None or is_empty(node):
            value: Value = ABSENT if key.optional else Missing.of(path)
            location = node.location if node else locate_key(self.raw.locations, path)
            return Setting(self.adjust(path, value) if self.adjust else value, location, stated=False)
        if key.type == "flag":
            flag = self.fields.flag(node, path)
            return Setting(Missing.of(path) if flag is None else Truth.of(flag), node.location)
        if key.type == "choice":
            word = self.fields.choice(node, path, key.choices) if key.choices else self.fields.text(node, path)
            return Setting(Choice(word, key.choices) if word else Missing.of(path), node.location)
        setting = self.quantity(node, key.unit, path, label)
        if key.type == "count" and isinstance(setting.value, Quantity):
            ends = least(setting.value.form).value, greatest(setting.value.form).value
            if ends[0] < 0 or any(end.denominator != 1 for end in ends):
                self.fields.report(f"{path} is a count, so it takes a whole number", node.location)
        if isinstance(setting.value, Quantity) and key.type != "V":
            return setting._replace(value=setting.value.with_origin(Origin(node.location)))
        return setting

    def quantity(self, node: Node | None, unit: str | None, path: str, label: str, owner: str = "") -> Setting:
        """Read a value once, so that every pin or rail that it is written for gets the same tolerance.

        A value that belongs to one physical part, such as a driver, gets a separate tolerance for each `owner`.
        """
        if node is None or is_empty(node):
            setting = Setting(
                Missing.of(path), node.location if node else locate_key(self.raw.locations, path), stated=False
            )
        else:
            known = self._fields.get((node, owner)) or self._exact.get(node)
            setting = self._fields[node, owner] = known or self._read(node, unit, path, label)
            if isinstance(setting.value, Quantity) and not setting.value.form.terms:
                self._exact[node] = setting
        return setting._replace(value=self.adjust(path, setting.value)) if self.adjust else setting

    def _read(self, node: Node, unit: str | None, path: str, label: str) -> Setting:
        evaluator = _FieldEvaluator(self, unit, label, node.location)
        expression = None
        try:
            if isinstance(node, Scalar):
                value_typos.refuse_slashed_tolerance(node.text)
                expression = parse(node.text.translate(PASTED).strip("'") if node.text[0] in "‘“" else node.text)
                value = evaluator.conformed(expression)
            else:
                value = self._range(node, evaluator, path)
        except (ExpressionError, RecursionError) as error:
            cause = "it is nested too deeply" if isinstance(error, RecursionError) else str(error)
            if isinstance(node, Scalar):
                cause = value_typos.remedy(node.text, unit) or cause
            self.fields.report(f"cannot use {kind_of(node)} for {label}: {cause}", node.location)
            value = Missing.of(path)
        if isinstance(value, Quantity) and not (isinstance(expression, Name) and value.origin):
            value = value.with_origin(Origin(node.location))
        return Setting(value, node.location, expression, tuple(evaluator.rails))

    def _range(self, node: Node, evaluator: _FieldEvaluator, path: str) -> Value:
        if not isinstance(node, YamlMapping):
            raise ExpressionError("write a range as 'low .. high' or {min, nominal, max}")
        if not is_range(node):
            wanted = "a value" if evaluator.unit is None else DESCRIPTIONS[evaluator.unit]
            raise ExpressionError(f"expected {wanted}, or a range as {{min, nominal, max}}")
        record = self.fields.record(node, "a range", keys.RANGE_KEYS)
        if "min" not in record or "max" not in record:
            raise ExpressionError("a range needs both 'min' and 'max'")
        texts = {key: self.fields.text(value, key) for key, value in record.items()}
        ends = {
            key: evaluator.conformed(parse(text)) if text else Missing.of(f"{path}.{key}")
            for key, text in texts.items()
        }
        low, high = ends["min"], ends["max"]
        nominal = ends["nominal"] if texts.get("nominal") else None
        if not isinstance(low, Quantity) or not isinstance(high, Quantity) or isinstance(nominal, Missing):
            return unavailable(*ends.values()) or ABSENT
        self.arithmetic.apply("-", high, low)
        middle = nominal.form if isinstance(nominal, Quantity) else None
        if middle is not None:
            self.arithmetic.apply("-", high, ends["nominal"])
            if (middle - low.form).at({}) * (high.form - middle).at({}) < 0:
                raise ExpressionError("its nominal is not between its min and its max")
        like = high if low.dimension.unstated else low
        return like.with_form(evaluator.source(low.form, high.form, middle, like))
