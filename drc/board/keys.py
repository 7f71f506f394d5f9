"""The keys of board format 1 that do not depend on the sensor."""

from drc.catalog.model import RINGING, Key, PinDefinition, PinRole


def _keys(*keys: Key) -> dict[str, Key]:
    return {key.name: key for key in keys}


FORMAT = "1"
SCENARIO_KEYS = (
    "name", "sensor", "mode", "device", "values", "rails", "drivers", "pins", "timing", "power", "environment",
    "require", "waivers", "netlist", "captures",
)  # fmt: skip
BOARD_KEYS = ("format", "extends", "scenarios", *SCENARIO_KEYS)
# These name folders of a team's own sensors and rules. They belong to the file, so a scenario cannot change them.
FOLDER_KEYS = ("specs", "rules")
RANGE_KEYS = ("min", "nominal", "max")
OPEN_WORDS = ("open", "nc", "n/c")
MAY_BE_NONE = ("pulse", "coupling", "bypass", "bias_resistor")

RAIL_KEYS = _keys(
    Key("voltage", "V", "The supply's voltage, with its tolerance"),
    Key("ripple", "V", "Peak-to-peak ripple"),
    Key("max_current", "A", "The most current that the supply can give or take"),
    Key("net", "text", "The rail's net in the schematic"),
)
DRIVER_KEYS = _keys(
    Key("resistance", "ohm", "Output resistance plus the series damping resistor"),
    Key("peak_current", "A", "The most current that the driver gives during an edge"),
    Key("stray", "F", "Capacitance of the track and of anything else on it"),
)
RAMP_KEYS = _keys(
    Key("start", "s", "When the ramp starts"),
    Key("after", "text", "The rail whose ramp ends first"),
    Key("delay", "s", "From the end of that rail's ramp to the start of this one"),
    Key("ramp", "s", "How long the linear ramp takes"),
)
PIN_KEYS = _keys(
    Key("dc", "V", "A steady level"),
    Key("pulse", "V", "The shutter pulse's peak, to ground; `none` if there is no shutter pulse"),
    Key("low", "V", "The clock's low level"),
    Key("mid", "V", "The clock's middle level"),
    Key("high", "V", "The clock's high level"),
    Key("amplitude", "V", "From the clock's lowest level to its highest"),
    Key("overshoot", "V", "How far it rings past its highest level"),
    Key("undershoot", "V", "How far it rings past its lowest level"),
    Key("rise", "s", "Rise time, 10 to 90 %"),
    Key("fall", "s", "Fall time, 90 to 10 %"),
    Key("driver", "text", "A name from `drivers`, or a mapping for one such driver on each pin"),
    Key("phase", "choice", "The timing signal that drives it"),
    Key("coupling", "F", "Series capacitor"),
    Key("bypass", "F", "Capacitor to ground"),
    Key("buffered", "flag", "Whether it drives only a high impedance"),
    Key("current", "A", "The output's bias current"),
    Key("load", "F", "Capacitance on the output"),
    Key("bias_resistor", "ohm", "The resistor that sets the output's bias current; `none` for another kind of sink"),
)
ENVIRONMENT_KEYS = _keys(
    Key("temperature", "degC", "Operating temperature"),
    Key("humidity", "%", "Operating relative humidity"),
    Key("storage_temperature", "degC", "Storage temperature"),
    Key("storage_humidity", "%", "Storage relative humidity"),
    Key("soldering", "degC", "The soldering iron's tip temperature, or {temperature, time, method}"),
)
SOLDERING_KEYS = _keys(
    Key("temperature", "degC", "The soldering iron's tip temperature"),
    Key("time", "s", "How long each pin is heated"),
    Key("method", "choice", "How the sensor is soldered", ("iron", "socket", "flow", "wave", "dip", "reflow")),
)
# How rules name the environment: `environment.soldering`, `environment.soldering_time`, ...
SOLDERING_NAMES = {"temperature": "soldering", "time": "soldering_time", "method": "soldering_method"}
ENVIRONMENT_VALUES = ENVIRONMENT_KEYS | {SOLDERING_NAMES[name]: key for name, key in SOLDERING_KEYS.items()}
FIRST_SHUTTER = Key("first_shutter", "s", "When the first shutter pulse comes, from the start of power-up")

_EDGES = ("rise", "fall", "driver")
_ROLE_KEYS = {
    PinRole.BIAS: ("dc", *RINGING, "bypass"),
    PinRole.CLOCK: ("low", "mid", "high", "amplitude", "dc", *RINGING, *_EDGES, "phase", "coupling"),
    PinRole.OUTPUT: ("current", "load", "bias_resistor", "coupling", "buffered", "dc"),
    PinRole.REFERENCE: ("buffered", "bypass", "load", "current", "dc"),
    PinRole.GROUND: ("dc",),
    PinRole.NO_CONNECT: ("dc",),
}


def keys_of(pin: PinDefinition) -> tuple[str, ...]:
    """The keys that a board may give for a pin."""
    return (*_ROLE_KEYS[pin.role], "pulse", *_EDGES, "coupling") if pin.pulsed else _ROLE_KEYS[pin.role]
