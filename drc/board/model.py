"""A board with every value read."""

from collections.abc import Mapping
from typing import NamedTuple

from drc.catalog.model import Part, PinDefinition, Spec
from drc.errors import Location
from drc.values.parser import Expression
from drc.values.types import Missing, Quantity, Value


class Setting(NamedTuple):
    """One value. `rails` are the rails that it is made from; `stated` is false where the spec supplied it."""

    value: Value
    location: Location
    expression: Expression | None = None
    rails: tuple[str, ...] = ()
    stated: bool = True


class Rail(NamedTuple):
    """`voltage` includes the ripple."""

    name: str
    voltage: Setting
    max_current: Value
    net: str | None
    location: Location


class Driver(NamedTuple):
    """`path` is where the board gives it: `drivers.NAME` or `pins.PIN.driver`. `fields` holds the keys given.

    Only a driver under `drivers` has a `name`.
    """

    path: str
    fields: Mapping[str, Setting]
    pins: tuple[str, ...]
    name: str = ""


class Pin(NamedTuple):
    """`fields` holds the keys that the board gives; `location` is None if the board does not list the pin."""

    definition: PinDefinition
    fields: Mapping[str, Setting]
    driver: Driver | None
    open: bool
    location: Location | None


class Ramp(NamedTuple):
    start: Quantity
    duration: Quantity
    location: Location


class Requirement(NamedTuple):
    condition: Expression
    location: Location


class Board(NamedTuple):
    """`modes`, `device`, `timing` and `environment` hold every key of the spec, missing ones too.

    `names` holds all that an expression in the board can name. `ramps` is by `power-up` and `power-down`, then by rail.
    """

    file: str
    scenario: str | None
    name: str
    spec: Spec
    part: Part | None
    modes: Mapping[str, Setting]
    device: Mapping[str, Setting]
    timing: Mapping[str, Setting]
    environment: Mapping[str, Setting]
    names: Mapping[str, Setting]
    rails: Mapping[str, Rail]
    pins: Mapping[str, Pin]
    ramps: Mapping[str, Mapping[str, Ramp | Missing]]
    first_shutter: Setting
    requirements: tuple[Requirement, ...]
    locations: Mapping[str, Location]

    def locate(self, path: str) -> Location:
        return locate_key(self.locations, path)


def locate_key(locations: Mapping[str, Location], path: str) -> Location:
    """Where a key stands, or else the nearest place at which to add it."""
    while path and path not in locations:
        path = path.rpartition(".")[0]
    return locations[path or "sensor"]
