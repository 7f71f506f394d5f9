"""Resolving a raw board's text into the values of a `Board`."""

from fractions import Fraction

from drc.board import keys
from drc.board.field_reader import Adjust, QuantityReader
from drc.board.layers import RawBoard, Record
from drc.board.model import Board, Driver, Pin, Rail, Ramp, Requirement, Setting
from drc.board.schematic import NO_SCHEMATIC, SchematicValues
from drc.catalog.model import STEADY_LEVELS, Key, PinDefinition
from drc.errors import suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar, YamlMapping, is_empty
from drc.values.errors import ExpressionError
from drc.values.parser import parse
from drc.values.types import ABSENT, Choice, Missing, Quantity, unavailable
from drc.values.worst_case.solver import larger, least
from drc.values.worst_case.symbolic import SymbolicValue

_MAGNITUDES = ("overshoot", "undershoot", "current", "peak_current", "max_current")
_POSITIVE = ("pixel_clock", "peak_current")
# A ramp of zero is given this length, so that its start and its end are separate instants.
_SHORTEST_RAMP = SymbolicValue(Fraction(1, 10**12))


def resolve(
    raw: RawBoard, fields: YamlFieldReader, adjust: Adjust | None = None, schematic: SchematicValues = NO_SCHEMATIC
) -> Board:
    """Problems go to `fields`; the board is of no use if there are any."""
    resolver = Resolver(raw, fields, adjust, schematic)
    return schematic.complete(resolver.board(), resolver)


class Resolver(QuantityReader):
    def board(self) -> Board:
        raw, spec = self.raw, self.raw.spec
        names = {name: self.named(name) for name in self.sections}
        for name in ("pixel_clock", "exposure"):
            self.bounded(names[name], name)
        drivers = {
            name: Driver(
                f"drivers.{name}", self.driver_fields(record, f"drivers.{name}", name), self.pins_on(name), name
            )
            for name, record in raw.drivers.items()
        }
        return Board(
            file=raw.file,
            scenario=raw.scenario,
            name=raw.name,
            spec=spec,
            part=raw.part,
            modes={name: self.mode(key) for name, key in spec.modes.items()},
            device={name: names[name] for name in spec.device},
            timing={name: names[name] for name in spec.timing},
            environment={
                name: self.keyed(
                    raw.environment.get(name), key, f"environment.{name.replace('soldering_', 'soldering.')}", name
                )
                for name, key in keys.ENVIRONMENT_VALUES.items()
            },
            names=names,
            rails={name: self.rail(name, names[name]) for name in raw.rails if self.sections.get(name) == "rails"},
            pins={name: self.pin(definition, drivers) for name, definition in spec.pins.items()},
            ramps={f"power-{phase}": self.ramps(phase) for phase in raw.ramps},
            first_shutter=self.keyed(raw.first_shutter, keys.FIRST_SHUTTER, "power.first_shutter", "first_shutter"),
            requirements=tuple(filter(None, map(self.requirement, raw.requirements))),
            locations=raw.locations,
        )

    def bounded(self, setting: Setting, name: str) -> Setting:
        """Currents and ringing count by magnitude; resistances, capacitances and times cannot be negative."""
        if not isinstance(setting.value, Quantity):
            return setting
        value = self.arithmetic.absolute(setting.value) if name in _MAGNITUDES else setting.value
        assert isinstance(value, Quantity)
        lowest = least(value.form).value
        if lowest < 0 or (lowest == 0 and name in _POSITIVE):
            self.fields.report(
                f"{name} {'must be above zero' if name in _POSITIVE else 'cannot be negative'}", setting.location
            )
        return setting._replace(value=value)

    def mode(self, key: Key) -> Setting:
        node = self.raw.modes.get(key.name)
        offered = self.raw.part.modes.get(key.name, ()) if self.raw.part else ()
        if is_empty(node) and len(offered) == 1:
            return Setting(Choice(offered[0], key.choices), self.raw.locations["sensor"], stated=False)
        setting = self.keyed(node, key, f"mode.{key.name}", key.name)
        return self.bounded(setting, key.name) if key.type == "number" else setting

    def rail(self, name: str, voltage: Setting) -> Rail:
        record, path = self.raw.rails[name], f"rails.{name}"
        limit = self.bounded(
            self.quantity(record.get("max_current"), "A", f"{path}.max_current", f"{name} max_current"), "max_current"
        )
        net = self.fields.text(record.get("net"), "net") or None
        return Rail(name, voltage, limit.value if "max_current" in record else ABSENT, net, self.raw.locations[path])

    def pins_on(self, driver: str) -> tuple[str, ...]:
        nodes = ((pin, record.get("driver")) for pin, record in self.raw.pins.items())
        return tuple(pin for pin, node in nodes if isinstance(node, Scalar) and node.text == driver)

    def driver_fields(self, record: Record, path: str, label: str) -> dict[str, Setting]:
        """A driver written once for several pins is one part on each, so a tolerance in it is not shared."""
        return {
            key: self.bounded(
                self.quantity(node, keys.DRIVER_KEYS[key].unit, f"{path}.{key}", f"{label} {key}", path), key
            )
            for key, node in record.items()
        }

    def pin(self, definition: PinDefinition, drivers: dict[str, Driver]) -> Pin:
        name, path = definition.name, f"pins.{definition.name}"
        record = self.raw.pins.get(name, {})
        location = self.raw.locations.get(path)
        if "open" in record:
            return Pin(definition, {}, None, True, location)
        settings = {
            key: self.pin_field(key, node, f"{path}.{key}", name) for key, node in record.items() if key != "driver"
        }
        if definition.levels and all(
            not is_empty(record.get(key)) for key in ("amplitude", "low", definition.levels[-1])
        ):
            self.fields.report(
                "two levels already set the amplitude; leave one of the three out", record["amplitude"].location
            )
        node, driver = record.get("driver"), None
        if isinstance(node, YamlMapping):
            parts = self.fields.record(node, "a driver", keys.DRIVER_KEYS)
            driver = Driver(f"{path}.driver", self.driver_fields(parts, f"{path}.driver", f"{name} driver"), (name,))
        elif scalar := self.fields.scalar(node, "driver"):
            driver = drivers.get(scalar.text)
            if driver is None:
                self.fields.report(
                    f"'{scalar.text}' is not under 'drivers'{suggest(scalar.text, drivers)}", scalar.location
                )
        return Pin(definition, settings, driver, False, location)

    def pin_field(self, name: str, node: Node, path: str, pin: str) -> Setting:
        key = keys.PIN_KEYS[name]
        if isinstance(node, Scalar) and node.text.casefold() == "none" and name in keys.MAY_BE_NONE:
            return Setting(Quantity.exactly(0, "F") if key.unit == "F" else ABSENT, node.location)
        if key.type in ("flag", "choice"):
            return self.keyed(node, key._replace(choices=self.raw.spec.phases), path, name)
        if name in ("rise", "fall"):
            return self.bounded(self.edge_time(node, path, pin, f"{pin} {name}"), name)
        setting = self.quantity(node, key.unit, path, pin if name == "dc" else f"{pin} {name}")
        return setting if name in (*STEADY_LEVELS, "pulse") else self.bounded(setting, name)

    def edge_time(self, node: Node, path: str, pin: str, label: str) -> Setting:
        """An edge time written once for several pins has a separate tolerance on each driver."""
        driver = self.raw.pins[pin].get("driver")
        return self.quantity(
            node,
            "s",
            path,
            label,
            owner=f"drivers.{driver.text}" if isinstance(driver, Scalar) and driver.text else pin,
        )

    def ramps(self, phase: str) -> dict[str, Ramp | Missing]:
        done: dict[str, Ramp | Missing] = {}
        for rail in self.raw.ramps[phase]:
            if rail not in self.raw.rails:
                location = self.raw.locations[f"power.{phase}.{rail}"]
                self.fields.report(f"'{rail}' is not under 'rails'{suggest(rail, self.raw.rails)}", location)
            self.ramp(phase, rail, done, [])
        return done

    def ramp(self, phase: str, rail: str, done: dict[str, Ramp | Missing], pending: list[str]) -> Ramp | Missing:
        if rail in done:
            return done[rail]
        record, path = self.raw.ramps[phase][rail], f"power.{phase}.{rail}"

        def time(key: str) -> Quantity | Missing:
            value = self.bounded(
                self.quantity(record.get(key), "s", f"{path}.{key}", f"{rail} {phase} {key}"), key
            ).value
            return value if isinstance(value, Quantity | Missing) else Missing.of(f"{path}.{key}")

        start = time("start")
        after = self.fields.scalar(record.get("after"), "after")
        if after is None:
            if not is_empty(record.get("delay")) and "after" not in record:
                self.fields.report(
                    "'delay' counts from another rail's ramp, so it needs 'after'", record["delay"].location
                )
        elif not is_empty(record.get("start")):
            self.fields.report("give 'start' or 'after', not both", after.location)
        elif after.text not in self.raw.ramps[phase]:
            hint = suggest(after.text, self.raw.ramps[phase])
            self.fields.report(f"'{after.text}' is not a rail listed under power.{phase}{hint}", after.location)
        elif after.text in (*pending, rail) or len(pending) > 100:
            self.fields.report(f"'after' makes a cycle: {' -> '.join([*pending, rail, after.text])}", after.location)
        else:
            first = self.ramp(phase, after.text, done, [*pending, rail])
            delay = time("delay") if "delay" in record else Quantity.exactly(0, "s")
            total = (
                first if isinstance(first, Missing) else self.arithmetic.fold("+", [first.start, first.duration, delay])
            )
            assert isinstance(total, Quantity | Missing)
            start = total
        duration = time("ramp")
        if isinstance(start, Quantity) and isinstance(duration, Quantity):
            if least(duration.form).value <= 0:
                duration = duration.with_form(larger(duration.form, _SHORTEST_RAMP))
            done[rail] = Ramp(start, duration, self.raw.locations[path])
        else:
            gap = unavailable(start, duration)
            assert isinstance(gap, Missing)
            done[rail] = gap
        return done[rail]

    def requirement(self, node: Scalar) -> Requirement | None:
        try:
            return Requirement(parse(node.text), node.location)
        except ExpressionError as error:
            self.fields.report(f"cannot read the requirement '{node.text[:60]}': {error}", node.location)
            return None
