"""The driver model: a resistance and a current limit, charging the datasheet's capacitances plus the stray."""

from fractions import Fraction
from typing import TYPE_CHECKING

from drc.board.keys import keys_of
from drc.board.model import Driver
from drc.catalog.model import LEVELS
from drc.values.types import ABSENT, Choice, Missing, Origin, Quantity, Truth, Value, ends, unavailable

if TYPE_CHECKING:
    from drc.engine.models.pin import PinState

# From 10 to 90 %, an RC edge takes ln 9 = 2.2 time constants, and a current-limited one moves 0.8 of the charge.
_TIME_CONSTANTS = Quantity.exactly(Fraction(22, 10))
_SHARE_OF_SWING = Quantity.exactly(Fraction(8, 10))


def _is_driven(pin: "PinState") -> bool:
    if "driver" not in keys_of(pin.definition) or pin.pin.open or pin.held():
        return False
    return not pin.definition.pulsed or pin.get("pulse") is not ABSENT


def _field(driver: Driver | None, key: str) -> Value:
    return driver.fields[key].value if driver and key in driver.fields else ABSENT


def _steps(pin: "PinState") -> Value:
    """From the smallest step between neighbouring levels to the largest."""
    arithmetic = pin.arithmetic
    if pin.definition.pulsed:
        return arithmetic.absolute(arithmetic.apply("-", pin.get("pulse"), pin.get("dc")))
    steps = [arithmetic.absolute(pin.get("step"))]
    if len(pin.definition.levels) == len(LEVELS):
        steps.append(arithmetic.absolute(arithmetic.apply("-", pin.get("high"), pin.get("mid"))))
    return arithmetic.span(arithmetic.fold("min", steps), arithmetic.fold("max", steps))


def driver_id(pin: "PinState") -> Value:
    if not _is_driven(pin):
        return ABSENT
    return Choice(pin.pin.driver.path) if pin.pin.driver else pin.lacks("driver")


def load(pin: "PinState") -> Value:
    driver = pin.pin.driver
    if driver is None or not _is_driven(pin):
        return unavailable(driver_id(pin)) or ABSENT
    loads = [*(pin.context.pin(name).get("capacitance") for name in driver.pins), _field(driver, "stray")]
    return pin.arithmetic.fold("+", [value for value in loads if value is not ABSENT])


def edge(pin: "PinState", key: str) -> Value:
    """A stated edge, or the driver's. A three-level clock has a span, from its smallest step to its full swing."""
    if not _is_driven(pin):
        return ABSENT
    if (stated := pin.written(key)) is not None:
        return stated
    driver, arithmetic = pin.pin.driver, pin.arithmetic
    if driver is None:
        return (
            Missing.of(f"pins.{pin.name}.{key}", f"pins.{pin.name}.{key} (or .driver)")
            if pin.pin.location
            else pin.lacks(key)
        )
    resistance, current = _field(driver, "resistance"), _field(driver, "peak_current")
    capacitance, times = pin.get("driver_load"), []
    if resistance is not ABSENT:
        times.append(arithmetic.fold("*", [_TIME_CONSTANTS, resistance, capacitance]))
    if current is not ABSENT:
        smallest, largest = ends(_steps(pin))
        swing = arithmetic.span(
            smallest, largest if pin.definition.pulsed else arithmetic.absolute(pin.get("amplitude"))
        )
        per_volt = arithmetic.apply("/", arithmetic.apply("*", _SHARE_OF_SWING, capacitance), current)
        times.append(arithmetic.span(*(arithmetic.apply("*", per_volt, end) for end in ends(swing))))
    if not times:
        return Missing.of(f"{driver.path}.resistance")
    origin = Origin(next(setting.location for name, setting in driver.fields.items() if name != "stray"))
    return arithmetic.span(*(arithmetic.placed(end, origin) for end in ends(arithmetic.fold("max", times))))


def series_resistance(pin: "PinState") -> Value:
    return _field(pin.pin.driver, "resistance") if _is_driven(pin) else ABSENT


def peak_current(pin: "PinState") -> Value:
    return _field(pin.pin.driver, "peak_current") if _is_driven(pin) else ABSENT


def peak_demand(pin: "PinState") -> Value:
    """The current that the largest step asks for: through the resistance, or to make the stated edges."""
    driver, arithmetic = pin.pin.driver, pin.arithmetic
    if driver is None or not _is_driven(pin):
        return ABSENT
    step, resistance, demands = ends(_steps(pin))[1], _field(driver, "resistance"), []
    if resistance is not ABSENT and arithmetic.compare(">", resistance, Quantity.exactly(0, "ohm")) is not Truth.NEVER:
        demands.append(arithmetic.apply("/", step, resistance))
    for key in ("rise", "fall"):
        stated = pin.written(key)
        if stated is not None and arithmetic.compare(">", stated, Quantity.exactly(0, "s")) is Truth.ALWAYS:
            demands.append(
                arithmetic.apply("/", arithmetic.fold("*", [_SHARE_OF_SWING, pin.get("driver_load"), step]), stated)
            )
    demand = arithmetic.fold("max", demands) if demands else ABSENT
    return arithmetic.placed(demand, Origin(next(iter(driver.fields.values())).location)) if driver.fields else demand


def clock_current(pin: "PinState") -> Value:
    """The mean current C·V·f. Pins on one driver share its stray."""
    arithmetic, capacitance, driver = pin.arithmetic, pin.get("capacitance"), pin.pin.driver
    if driver is not None and (stray := _field(driver, "stray")) is not ABSENT:
        capacitance = arithmetic.apply(
            "+", capacitance, arithmetic.apply("/", stray, Quantity.exactly(len(driver.pins)))
        )
    return arithmetic.apply(
        "*", arithmetic.apply("*", capacitance, pin.get("rate")), arithmetic.absolute(pin.get("step"))
    )


def shares_waveform(pin: "PinState") -> Value:
    """Whether all the pins on a shared driver want the same waveform."""
    driver = pin.pin.driver
    if driver is None or len(driver.pins) < 2 or not _is_driven(pin):
        return ABSENT
    for other in map(pin.context.pin, driver.pins):
        phases = pin.get("phase"), other.get("phase")
        if all(isinstance(phase, Choice) for phase in phases):
            if phases[0] != phases[1]:
                return Truth.NEVER
        elif pin.definition.signal != other.definition.signal:
            return Truth.NEVER
        if any(pin.arithmetic.compare("==", pin.get(level), other.get(level)) is Truth.NEVER for level in LEVELS):
            return Truth.NEVER
    return Truth.ALWAYS
