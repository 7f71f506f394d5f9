"""Edge times and currents, from a driver's resistance and current limit and the capacitance that it charges."""

from fractions import Fraction

from drc.board.keys import keys_of
from drc.catalog.model import LEVELS
from drc.engine.models.pin import PinState
from drc.values.types import ABSENT, Choice, Missing, Origin, Quantity, Truth, Value, ends, unavailable

# From 10 to 90 %, an RC edge takes ln 9 = 2.2 time constants, and a current-limited one moves 0.8 of the charge.
_RC, _CHARGE = "2.2", "0.8"
TIME_CONSTANTS = Fraction(_RC)
# The pin attributes that are keys of the pin's driver.
DRIVER_FIELDS = {"driver_resistance": "resistance", "peak_current": "peak_current", "stray": "stray"}


def is_driven(pin: PinState) -> bool:
    """Whether the pin is a running clock, or a bias with a shutter pulse."""
    if "driver" not in keys_of(pin.definition) or pin.pin.open or pin.held():
        return False
    return not pin.definition.pulsed or pin.get("pulse") is not ABSENT


def driver_field(pin: PinState, key: str) -> Value:
    driver = pin.pin.driver
    return driver.fields[key].value if driver and key in driver.fields and is_driven(pin) else ABSENT


def driver_id(pin: PinState) -> Value:
    """A value that is equal for pins on the same driver output."""
    if not is_driven(pin):
        return ABSENT
    return Choice(pin.pin.driver.path) if pin.pin.driver else pin.missing("driver")


def capacitance(pin: PinState) -> Value:
    if (expression := pin.context.pin_parameters.capacitance.get(pin.name)) is not None:
        return pin.derive("capacitance", expression)
    if "rise" not in keys_of(pin.definition):
        return ABSENT
    return Missing.of("", f"a capacitance for {pin.name} to the spec, as the datasheet gives none")


def steps(pin: PinState) -> Value:
    """The span from the smallest step between neighbouring levels to the largest."""
    if pin.definition.pulsed:
        return pin.derive("steps", "abs(pin.pulse - pin.dc)")
    both = "abs(pin.step), abs(pin.high - pin.mid)"
    three_levels = len(pin.definition.levels) == len(LEVELS)
    return pin.derive("steps", f"span(min({both}), max({both}))" if three_levels else "abs(pin.step)")


def load(pin: PinState) -> Value:
    """The capacitance that the pin's driver charges: that of every pin on it, the stray, and a shutter's bypass."""
    driver = pin.pin.driver
    if driver is None or not is_driven(pin):
        return unavailable(driver_id(pin)) or ABSENT
    gates = f"sum('{', '.join(driver.pins)}', each.capacitance)" if len(driver.pins) > 1 else "pin.capacitance"
    others = ["pin.stray"] * ("stray" in driver.fields) + ["pin.bypass"] * (pin.declared("bypass") is not None)
    return pin.derive("driver_load", " + ".join([gates, *others]))


def rc_edge(pin: PinState) -> Value:
    return pin.derive("rc_edge", f"{_RC} * pin.driver_resistance * pin.driver_load")


def current_limited_edge(pin: PinState) -> Value:
    """A three-level clock has a span of edge times, from that of its smallest step to that of its full swing."""
    time = f"{_CHARGE} * pin.driver_load * {{}} / pin.peak_current".format
    if len(pin.definition.levels) < len(LEVELS):
        return pin.derive("current_limited_edge", time("pin.steps"))
    return pin.derive("current_limited_edge", f"span({time('lowest(pin.steps)')}, {time('abs(pin.amplitude)')})")


def edge(pin: PinState, key: str) -> Value:
    """The `rise` or `fall` time: as declared, or else the slower of the two that the driver allows."""
    if not is_driven(pin):
        return ABSENT
    if (declared := pin.declared(key)) is not None:
        return declared
    driver, path = pin.pin.driver, f"pins.{pin.name}.{key}"
    if driver is None:
        return Missing.of(path, f"{path} (or .driver)") if pin.pin.location else pin.missing(key)
    models = {"resistance": "pin.rc_edge", "peak_current": "pin.current_limited_edge"}
    times = [time for field, time in models.items() if field in driver.fields]
    if not times:
        return Missing.of(f"{driver.path}.resistance")
    if any(name not in pin.context.pin_parameters.capacitance for name in driver.pins):
        return Missing.of(path, f"{path}, as the datasheet gives no capacitance")
    origin = Origin(next(setting.location for field, setting in driver.fields.items() if field in models))
    return pin.arithmetic.span(
        *(pin.arithmetic.with_origin(end, origin) for end in ends(pin.derive(key, _largest(times))))
    )


def _largest(formulas: list[str]) -> str:
    return f"max({', '.join(formulas)})" if len(formulas) > 1 else formulas[0]


def peak_demand(pin: PinState) -> Value:
    """The current that the largest step draws: through the driver's resistance, or to make the declared edges."""
    driver, compare, demands = pin.pin.driver, pin.arithmetic.compare, []
    if driver is None or not is_driven(pin):
        return ABSENT
    resistance = pin.get("driver_resistance")
    if resistance is not ABSENT and compare(">", resistance, Quantity.exactly(0, "ohm")) is not Truth.NEVER:
        demands.append("highest(pin.steps) / pin.driver_resistance")
    for key in ("rise", "fall"):
        declared = pin.declared(key)
        if declared is not None and compare(">", declared, Quantity.exactly(0, "s")) is Truth.ALWAYS:
            demands.append(f"{_CHARGE} * pin.driver_load * highest(pin.steps) / pin.{key}")
    demand = pin.derive("peak_demand", _largest(demands)) if demands else ABSENT
    first = next(iter(driver.fields.values()), None)
    return pin.arithmetic.with_origin(demand, Origin(first.location)) if first else demand


def clock_current(pin: PinState) -> Value:
    """The mean current C·V·f. Pins on one driver share its stray capacitance."""
    driver = pin.pin.driver
    has_stray = driver and pin.get("stray") is not ABSENT
    charged = f"(pin.capacitance + pin.stray / {len(driver.pins)})" if driver and has_stray else "pin.capacitance"
    return pin.derive("clock_current", f"{charged} * pin.rate * abs(pin.step)")


def coupled_swing(pin: PinState) -> Value:
    """The swing that is left at the pin after its series capacitor, which forms a divider with the pin's own."""
    coupling = pin.declared("coupling")
    if not is_driven(pin) or coupling is None or (isinstance(coupling, Quantity) and coupling.form.is_zero):
        return ABSENT
    load = "pin.capacitance" if pin.declared("bypass") is None else "pin.capacitance + pin.bypass"
    return pin.derive("coupled_swing", f"pin.swing * pin.coupling / (pin.coupling + {load})")
