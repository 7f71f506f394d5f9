"""A dummy board with every key filled in, on which rules show their mistakes before any real board is read."""

from fractions import Fraction

from drc.board import keys
from drc.board.model import Board, Driver, Pin, Rail, Ramp, Setting
from drc.catalog.model import LEVELS, PHASES, Key, Part, Spec
from drc.values.types import Choice, Quantity, Truth, Value
from drc.values.units import DIMENSIONS
from drc.values.worst_case.symbolic import SymbolicValue

_RAIL = "RAIL"


def probe_board(spec: Spec) -> Board:
    location = spec.location
    # Numbers that are all different, so that no difference of two is zero.
    numbers = (Fraction(1000 + 7 * index * index, 997) for index in range(1, 10**6))

    def setting(key: Key) -> Setting:
        value: Value
        if key.type == "flag":
            value = Truth.ALWAYS
        elif key.type == "choice":
            value = Choice(key.choices[0] if key.choices else "", key.choices)
        else:
            value = Quantity(SymbolicValue(next(numbers)), DIMENSIONS[key.unit], percent=key.unit == "%")
        return Setting(value, location, rails=(_RAIL,) if key.unit == "V" else ())

    def pin(name: str) -> Pin:
        definition = spec.pins[name]
        names = keys.keys_of(definition)
        left_out = {"driver", "amplitude", "dc", *LEVELS} - {*definition.levels} if definition.levels else {"driver"}
        fields = {
            key: setting(keys.PIN_KEYS[key]._replace(choices=spec.phases)) for key in names if key not in left_out
        }
        driver = {key.name: setting(key) for key in keys.DRIVER_KEYS.values()}
        return Pin(
            definition, fields, Driver(name, driver, (name, name)) if "driver" in names else None, False, location
        )

    modes, device, timing, environment = (
        {name: setting(key) for name, key in section.items()}
        for section in (spec.modes, spec.device, spec.timing, keys.ENVIRONMENT_VALUES)
    )
    voltage = Setting(Quantity.exactly(1, "V"), location)
    ramp = Ramp(Quantity.exactly(0, "s"), Quantity.exactly(1, "s"), location)
    return Board(
        file=location.file,
        scenario=None,
        name="",
        spec=spec,
        part=Part("", "", "", {name: key.choices for name, key in spec.modes.items()}),
        modes=modes,
        device=device,
        timing=timing,
        environment=environment,
        names={},
        rails={_RAIL: Rail(_RAIL, voltage, Quantity.exactly(1, "A"), None, location)},
        pins={name: pin(name) for name in spec.pins},
        ramps={phase: {_RAIL: ramp} for phase in PHASES},
        first_shutter=setting(keys.FIRST_SHUTTER),
        requirements=(),
        locations={"sensor": location},
    )
