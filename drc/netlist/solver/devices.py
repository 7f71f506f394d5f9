"""Turn the behaviours of one part into circuit elements."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from math import inf
from typing import NamedTuple

from drc.files.yaml_nodes import Node, YamlMapping
from drc.netlist.components.behaviours import OPEN, Behaviour, Figure, assumed, unit_of
from drc.netlist.components.kinds import Kind
from drc.netlist.components.models import Model, Override
from drc.netlist.model import pad_key, plain_name
from drc.netlist.solver.amplifier import ZERO, Amplifier, Enable, Limit, Shunt
from drc.netlist.solver.elements import GROUND, Bipolar, CurrentSource, Diode, Element, Mosfet, Resistor
from drc.netlist.solver.gates import HIGH, LOW, Gate, Switch
from drc.netlist.solver.inputs import board_reading, scaled_reading
from drc.netlist.solver.nodes import Nodes
from drc.netlist.solver.parameters import Parameter
from drc.netlist.solver.unknowns import Effect, Unknown, part_need
from drc.values.types import Quantity

# The keys of the pins through which a behaviour can set the voltage of a net. At the others it senses or draws.
ACTING_KEYS = (
    "output", "switch", "anode", "cathode", "between", "base", "collector", "emitter", "drain", "source", "ends",
    "wiper", "from", "to",
)  # fmt: skip

_ONE = Parameter.exactly(1.0)
_EMISSION = {"silicon": 1.8, "schottky": 1.05, "led": 2.0}
_DIODE_OHMS, _ZENER_OHMS = 0.5, 2.0
_RUNAWAY = Parameter.exactly(-60.0)  # A converter with no feedback is taken to stop at 60 V.
_JUNCTION = 0.7
_CONVERTER_START = 1.5
_ENABLE_THRESHOLD = 1.2
_QUIESCENT = 1e-5  # The current that a regulator can take back at its output.


class Rating(NamedTuple):
    """The most that a part can stand between two of its pins: the `voltage` of the first above the second."""

    pins: tuple[str, ...]
    nodes: tuple[str, str]
    voltage: Figure


class Device:
    """The elements of one modelled part, and the `unknowns` that are left, such as a trimmer's setting."""

    def __init__(self, reference: str, model: Model, override: Override | None, nodes: Nodes) -> None:
        self.reference, self.model, self.override, self.nodes = reference, model, override, nodes
        circuit = nodes.circuit
        self.part = circuit.parts[reference]
        wired = {pad_key(node.pad): net for node, net in circuit.connections(reference)}
        self._wired = {pin: [*filter(None, map(wired.get, map(pad_key, pads)))] for pin, pads in model.pads.items()}
        self._names = circuit.pin_names(reference)
        self.unknowns: list[Unknown] = []
        self.elements: list[Element] = []
        self.ratings: list[Rating] = []
        for self._behaviour in model.behaviours:
            self._nets: dict[str, str] = {}
            for element in _BUILDERS[self._behaviour.type](self):
                self._add(element)
        if model.has_odd_pinout:
            reason = f"{reference}, whose symbol has another pinout than drc knows for the {self.part.value[:40]}"
            need = part_need(reference, "{pads: {PIN: PAD, ...}}")
            made = {each.nets[each.output] for each in self.elements if isinstance(each, Amplifier)}
            signals = {net.name for _, net in circuit.connections(reference) if net.name not in nodes.supplies}
            self.unknowns += [
                Unknown(reference, net, Effect.LOADS, reason, need)
                for net in sorted(made | signals)
                if net in circuit.nets
            ]
        for pin, nets in self._wired.items():
            if len(nets) > 1 and any(pin in each.pin_names for each in model.behaviours):  # Its pads are joined inside.
                joined = dict.fromkeys(nodes.node_of(net.name) for net in nets if len(net.nodes) > 1)
                for other in (each for each in joined if each != self.node(pin)):
                    self._add(Resistor(self.node(pin), other, ZERO))

    def _add(self, element: Element) -> None:
        value = self.part.value[:40]
        named = f"{self.reference} ({value})" if value and value != self.reference else self.reference
        element.part, element.nets, element.label = self.reference, self._nets, element.label or named
        if isinstance(element, Amplifier):
            element.supply_pins, element.enable_pins = self._supply_pins(), self._named_nodes("enable")
        self.elements.append(element)

    def net(self, pin: str) -> str | None:
        """Return the net of a pin, or None if nothing is connected to it."""
        nets = self._wired.get(pin)
        return (nets[0] if len(nets) == 1 else max(nets, key=lambda net: len(net.nodes))).name if nets else None

    def node(self, pin: str) -> str:
        net = self.net(pin)
        node = self.nodes.node_of(net) if net else f"({self.reference} pin {pin})"
        self._nets.setdefault(node, net or node)
        return node

    def name_of(self, pin: str) -> str:
        return self._names.get(pin) or pin

    def has(self, key: str) -> bool:
        return key in self._behaviour.pins

    def at(self, key: str, index: int = 0) -> str:
        """Return the node of the behaviour's pin for a key, or ground if it has none."""
        return self.node(self._behaviour.pins[key][index]) if self.has(key) else GROUND

    def pair(self, key: str) -> tuple[str, str]:
        return self.at(key), self.at(key, 1)

    def _named_nodes(self, *keys: str) -> dict[str, str]:
        """Return the nodes of the behaviour's pins for some keys, each with its pin's name."""
        return {self.node(pin): self.name_of(pin) for key in keys for pin in self._behaviour.pins.get(key, ())}

    def _ground_pin(self) -> str | None:
        """Return the pin for `ground`, or else the one that the output is measured from, if it is named like one."""
        pins = self._behaviour.pins
        sensed = [pin for pin in pins.get("sense", ())[1:] if "GND" in pin.upper()]
        return next(iter(pins.get("ground") or sensed), None)

    def _supply_pins(self) -> dict[str, str]:
        ground, pins = self._ground_pin(), self._named_nodes("high", "low", "powered_by")
        return pins | {self.node(ground): self.name_of(ground)} if ground else pins

    def parameter(self, key: str, default: str = "", otherwise: Parameter = ZERO) -> Parameter:
        """Return a figure as a tolerance of its own. `default` names the figure that drc assumes without it."""
        figure = self._behaviour.figures.get(key) or (assumed(default) if default else None)
        return self._tolerance(figure, key) if figure else otherwise

    def _tolerance(self, figure: Figure, key: str) -> Parameter:
        name = f"{self.reference} {key.replace('_', ' ')}{' (assumed)' * figure.assumed}"
        location = self.nodes.circuit.netlist.at(self.part)
        low, nominal, high = map(float, figure[:3])
        # These figures reach their greatest only at full load.
        needs_load = key in ("dropout", "headroom_high", "headroom_low") and low < high
        parameter = Parameter(low, nominal, high, name, unit_of(key), location, figure.assumed or needs_load)
        parameter.part = self.reference
        parameter.is_typical = needs_load or (key == "forward" and not self.model.inferred)
        return parameter

    def number(self, key: str, default: float) -> float:
        figure = self._behaviour.figures.get(key)
        return abs(float(figure.nominal)) if figure else default

    def _gate(self, inputs: tuple[str, ...], supplies: tuple[str, str]) -> Gate:
        pins, figures = self._behaviour.pins, self._behaviour.figures
        enables = [(pins[key][0], key == "enable") for key in ("enable", "disable") if key in pins]
        signals = [(self.net(pin), self.name_of(pin)) for pin in (*inputs, *(pin for pin, _ in enables))]
        gate = Gate(self.reference, signals, supplies)
        gate.function, gate.table = self._behaviour.options.get("function", "buffer"), self._behaviour.table
        gate.enables, gate.ground = (
            tuple(level for _, level in enables),
            self.at("ground") if self.has("ground") else None,
        )
        gate.threshold = float(figures["threshold"].nominal) if "threshold" in figures else None
        gate.supply_range, gate.peak_current = figures.get("supply"), figures.get("peak_current")
        gate.input_range = figures.get("input_range")
        gate.enable_pins = self._named_nodes("enable")
        gate.inferred, gate.supply_pins = self.model.inferred, self._supply_pins()
        return gate

    def driver(self) -> Iterator[Element]:
        behaviour, output = self._behaviour, self._behaviour.pins["output"][0]
        supplies = self.pair("powered_by") if self.has("powered_by") else (self.at("high"), self.at("low"))
        gate = self._gate(behaviour.pins.get("input", ()), supplies)
        if not self.has("input"):
            gate.pins.insert(0, (f"{self.reference} pin {self.name_of(output)}", ""))
        positions = {pin: pin for pin in behaviour.table.values() if pin != OPEN}
        positions = positions or {HIGH: behaviour.pins["high"][0], LOW: behaviour.pins["low"][0]}
        resistance = self.parameter("resistance", "driver.resistance")
        if self.has("powered_by"):
            levels = {self.node(pin): self.name_of(pin) for pin in positions.values()}
            gate.within_supplies = levels | self._named_nodes("ground", "enable", "disable")
        for position, pin in positions.items():
            switch = Switch(self.node(output), self.node(pin), resistance, gate, position, one_way=True)
            switch.label = f"{self.reference} pin {self.name_of(pin)}"
            yield switch

    def logic(self) -> Iterator[Element]:
        yield from logic_output(self.reference, self.at("output"), self.parameter("voltage"), self.nodes)

    def switch(self) -> Iterator[Element]:
        gate = self._gate(self._behaviour.pins["control"], (self.at("high"), self.at("low")))
        gate.table = {"1" if self._behaviour.options["closed_when"] == "high" else "0": HIGH, "": OPEN}
        resistance = self.parameter("resistance", "switch.resistance")
        if self.has("high") and self.has("low"):
            gate.within_supplies = self._named_nodes("between", "ground")
        yield Switch(*self.pair("between"), resistance, gate, HIGH, one_way=False)

    def opamp(self) -> Iterator[Element]:
        is_buffer, output, figures = self.has("input"), self.at("output"), self._behaviour.figures
        headroom = [
            self.parameter(key if key in figures else "headroom", "opamp.headroom")
            for key in ("headroom_high", "headroom_low")
        ]
        limit = self.parameter("current_limit", "opamp.current_limit").nominal
        yield Amplifier(
            output,
            (output, GROUND) if is_buffer else (self.at("minus"), self.at("plus")),
            self.parameter("offset", "opamp.offset"),
            (self.at("input"), GROUND),
            self.parameter("gain", otherwise=_ONE) if is_buffer else ZERO,
            high=Limit(self.at("high"), headroom[0]),
            low=Limit(self.at("low"), headroom[1]),
            supplies=(self.at("high"), self.at("low")),
            most_sourced=limit,
            most_sunk=limit,
            may_latch=not is_buffer,
            supply_range=figures.get("supply"),
            input_pins=self._named_nodes("plus", "minus", "input"),
        )

    def _supply(self, output: str, negative: bool, limit: Limit, supply: str, *starts: Enable) -> Amplifier:
        """Return a regulator or converter, which drives its output one way only."""
        most = min(self.parameter("current_limit", "regulator.current_limit").nominal, self._programmed_limit())
        # Two that fight with equal limits have no winner, so each part's limit is raised by its own share, under 1 %.
        most *= 1 + int.from_bytes(self.reference.encode()) % 97 / 1e4
        return Amplifier(
            output,
            self.pair("sense"),
            self.parameter("voltage"),
            high=None if negative else limit,
            low=limit if negative else None,
            supplies=(GROUND, supply) if negative else (supply, GROUND),
            most_sourced=_QUIESCENT if negative else most,
            most_sunk=most if negative else _QUIESCENT,
            enables=(*starts, *self._enables(either_sign=negative)),
        )

    def _enables(self, either_sign: bool = False) -> Iterator[Enable]:
        threshold = self.number("threshold", _ENABLE_THRESHOLD)
        for key in filter(self.has, ("enable", "disable")):
            yield Enable(self.at(key), self.at("ground"), threshold, key == "disable", either_sign)

    def _programmed_limit(self) -> float:
        """Return the current limit that the resistors from the limit pin to the ground pin set."""
        [pin] = self._behaviour.pins.get("limit_pin", [""])
        if pin not in self.model.pads or self.node(pin) in (self.at("ground"), GROUND):
            return inf
        net = self.net(pin)
        branches = (each for each in (self.nodes.circuit.conductors(net) if net else ()) if each.fitted)
        ohms = [each.resistance for each in branches if self.nodes.node_of(each.far) in (self.at("ground"), GROUND)]
        if ohms and all(ohms):
            return self.number("limit_scale", 0) * sum(1 / float(each or 1) for each in ohms)
        reason = f"the current limit of {self.reference}, which no resistor of known value sets"
        need = part_need(self.reference, "{behaviours: [...]}")
        if output := self.net(self._behaviour.pins["output"][0]):
            self.unknowns.append(Unknown(self.reference, output, Effect.DRIVES, reason, need))
        return inf

    def regulator(self) -> Iterator[Element]:
        limit = Limit(self.at("input"), self.parameter("dropout", "regulator.dropout"))
        yield self._supply(self.at("output"), self._behaviour.options.get("polarity") == "negative", limit, limit.node)
        if (ground := self._ground_pin()) and (
            self.node(ground) != GROUND or "ground_current" in self._behaviour.figures
        ):
            current = self.parameter("ground_current", "regulator.ground_current")
            yield CurrentSource(limit.node, self.node(ground), current, is_internal=True)

    def converter(self) -> Iterator[Element]:
        topology, source, ground = self._behaviour.options["topology"], self.at("input"), self.at("ground")
        if (
            self.has("capacitor")
            and self.at("capacitor", 1) not in self.nodes.capacitors(self.at("capacitor")).values()
        ):
            return
        if topology == "charge-pump":
            sense, gain = (self.at("output"), ground), self.parameter("gain")
            yield Amplifier(sense[0], sense, ZERO, (source, ground), gain, self.parameter("resistance"))
        elif output := self._converter_output(topology):
            limit = Limit(source) if topology == "buck" else Limit(GROUND, _RUNAWAY)
            starts = [Enable(source, ground, _CONVERTER_START)]
            if topology == "boost" and self.has("switch"):
                starts.append(Enable(self.at("switch"), ground, _CONVERTER_START))
            if topology != "buck":  # Only a buck converter is ever run with its ground pins off ground.
                grounds = [ground, *[self.at("sense", 1)] * ("GND" in self._behaviour.pins["sense"][1].upper())]
                grounds += [self.at("switch")] if topology == "inverting" and self.has("switch") else []
                starts += [Enable(each, GROUND, _JUNCTION, inverted=True, either_sign=True) for each in grounds]
            drawn_from = self.at("switch") if topology == "boost" else GROUND  # It takes at least its output current.
            yield self._supply(output, topology == "inverting", limit, drawn_from, *starts)

    def _converter_output(self, topology: str) -> str | None:
        """Find the output behind the switch pin's inductor or rectifier. Without those parts there is none."""
        circuit = self.nodes.circuit
        if not self.has("switch"):
            return self.at("output")
        net = self.net(self._behaviour.pins["switch"][0])
        parts = [node.reference for node in circuit.nets[net].nodes if circuit.is_fitted(node.reference)] if net else []
        if not any(circuit.kind(each) in (Kind.INDUCTOR, Kind.FERRITE) for each in parts):
            return None
        if self.has("output") or topology in ("buck", "buck-boost"):
            return self.at("output" if self.has("output") else "switch")
        near, far = ("cathode", "anode") if topology == "inverting" else ("anode", "cathode")
        for reference in (each for each in parts if circuit.kind(each) is Kind.DIODE):
            model = self.nodes.models.model_of(reference)
            on = {pad_key(node.pad): each.name for node, each in circuit.connections(reference)}
            for diode in model.behaviours if model else ():
                assert model
                ends = [on.get(pad_key(model.pads[diode.pins[end][0]][0])) for end in (near, far) if end in diode.pins]
                if len(ends) == 2 and ends[0] == net and ends[1]:
                    self._nets[self.nodes.node_of(ends[1])] = ends[1]
                    return self.nodes.node_of(ends[1])
        return None

    def shunt(self) -> Iterator[Element]:
        anode, cathode = self.at("anode"), self.at("cathode")
        sense = self.at("reference") if self.has("reference") else cathode, anode
        floor = Limit(anode, Parameter.exactly(0.9))
        voltage = self.parameter("voltage")
        shunt = Shunt(cathode, sense, voltage, low=floor, supplies=(anode, anode), most_sourced=0.0, stiff=False)
        shunt.least_current = self._behaviour.figures.get("least_current") or assumed("shunt.least_current")
        yield shunt
        yield Diode(anode, cathode, self.parameter("forward", "silicon.forward"))

    def source(self) -> Iterator[Element]:
        sense = self.at("output"), self.at("ground")
        yield Amplifier(sense[0], sense, self.parameter("voltage"), resistance=self.parameter("resistance"))

    def _setting(self, pin: str) -> Node | None:
        setting = self.override.setting if self.override else None
        if not isinstance(setting, YamlMapping):
            return setting
        names = {plain_name(pin), plain_name(self.name_of(pin)), *self.model.pads.get(pin, ())}
        return next((value for key, value in setting.entries if plain_name(key.text) in names), None)

    def _unset(self, pin: str, example: str) -> None:
        if net := self.net(pin):
            need = part_need(self.reference, f"{{setting: {example}}}")
            reason = f"{self.reference}, whose setting is not known"
            self.unknowns.append(Unknown(self.reference, net, Effect.DRIVES, reason, need))

    def dac(self) -> Iterator[Element]:
        pin, figures, inputs = self._behaviour.pins["output"][0], self._behaviour.figures, self.nodes.inputs
        sense, name, span = (self.at("output"), self.at("ground")), f"{self.reference} setting", figures.get("range")
        node, takes_share = self._setting(pin), span or self.has("reference")
        reading = board_reading(node, name, "V", *["%"] * bool(takes_share)) if node else None
        value = reading(inputs.names) if reading else None
        if not reading or not isinstance(value, Quantity):
            return self._unset(pin, "VOLTAGE")
        by_reference = value.unit == "%" and self.has("reference")
        if by_reference:
            reading = scaled_reading(
                reading, figures["gain"].nominal if "gain" in figures else Fraction(1), Fraction(0)
            )
        elif value.unit == "%" and span:
            reading = scaled_reading(reading, span.high - span.low, span.low)
        setting = inputs.add(reading, name, "" if by_reference else "V") or ZERO
        high, low = (Limit(self.at(key)) if self.has(key) else None for key in ("high", "low"))
        if span and not self.has("reference"):
            high = high or Limit(sense[1], Parameter.exactly(-float(span.high)))
            low = low or Limit(sense[1], Parameter.exactly(float(span.low)))
        voltage, gain = (ZERO, setting) if by_reference else (setting, ZERO)
        follows, controls = (self.at("reference"), sense[1]), self._named_nodes("enable", "disable")
        enables = tuple(self._enables())
        yield Amplifier(
            sense[0], sense, voltage, follows, gain, high=high, low=low, enables=enables, input_pins=controls
        )

    def potentiometer(self) -> Iterator[Element]:
        wiper, name = self._behaviour.pins["wiper"][0], f"{self.reference} setting"
        resistance = self.parameter("resistance") if "resistance" in self._behaviour.figures else None
        resistance = resistance or self.nodes.value_of(self.reference)
        node = self._setting(wiper)
        share = self.nodes.inputs.add(board_reading(node, name, "%"), name, "%") if node else None
        if resistance is None or share is None:
            self._unset(wiper, "LOW % .. HIGH %" + ", value: RESISTANCE" * (resistance is None))
        resistance, share = resistance or Parameter.exactly(1e6), share or Parameter.exactly(0.5)
        for rest, end in enumerate(self.pair("ends")):
            yield Resistor(end, self.node(wiper), resistance, share, bool(rest))

    def diode(self) -> Iterator[Element]:
        options, anode, cathode = self._behaviour.options, self.at("anode"), self.at("cathode")
        kind, breaks_down = options.get("kind", "silicon"), "breakdown" in self._behaviour.figures
        if breaks_down:
            test_current = self.number("at", 5e-3) if "forward" not in self._behaviour.figures else 5e-3
            yield Diode(cathode, anode, self.parameter("breakdown"), test_current, ohms=_ZENER_OHMS)
        if options.get("bidirectional") != "true":
            at = self.number("at", 1e-3) if "forward" in self._behaviour.figures else 1e-3
            ohms = _ZENER_OHMS if breaks_down else _DIODE_OHMS
            yield Diode(anode, cathode, self.parameter("forward", f"{kind}.forward"), at, _EMISSION[kind], ohms)
        elif breaks_down:
            yield Diode(anode, cathode, self.parameter("breakdown"), 5e-3, ohms=_ZENER_OHMS)

    def bipolar(self) -> Iterator[Element]:
        gain, drop = self.parameter("gain", "bipolar.gain"), self.parameter("forward", "bipolar.forward")
        sign, at = 1 if self._behaviour.type == "npn" else -1, self.number("at", 1e-3)
        yield Bipolar(self.at("base"), self.at("collector"), self.at("emitter"), sign, gain, drop, at)

    def mosfet(self) -> Iterator[Element]:
        sign, drain, source = 1 if self._behaviour.type == "nmos" else -1, self.at("drain"), self.at("source")
        threshold = self.parameter("threshold", "mosfet.threshold")
        yield Mosfet(self.at("gate"), drain, source, sign, threshold, self.parameter("resistance", "mosfet.resistance"))
        anode, cathode = (source, drain)[::sign]
        yield Diode(anode, cathode, self.parameter("forward", "silicon.forward"))

    def resistor(self) -> Iterator[Element]:
        yield Resistor(*self.pair("between"), self.parameter("resistance"))

    def rating(self) -> Iterator[Element]:
        pins = tuple(map(self.name_of, self._behaviour.pins["between"]))
        self.ratings.append(Rating(pins, self.pair("between"), self._behaviour.figures["voltage"]))
        yield from ()

    def current(self) -> Iterator[Element]:
        is_internal = sum(each.type != "rating" for each in self.model.behaviours) > 1
        yield CurrentSource(self.at("from"), self.at("to"), self.parameter("current"), is_internal)


def logic_output(reference: str, output: str, high: Parameter, nodes: Nodes) -> Iterator[Element]:
    """Yield the elements of a free logic signal whose high level is known."""
    supply = f"({reference} logic supply)"
    nodes.fix(supply, high)
    gate = Gate(reference, [(output, "")], (supply, GROUND))
    resistance = Parameter.exactly(25.0)
    for position, level in ((HIGH, supply), (LOW, GROUND)):
        switch = Switch(output, level, resistance, gate, position, one_way=True)
        switch.part, switch.label = reference, f"{reference}'s logic output"
        yield switch


def acting_pads(model: Model) -> set[str]:
    """Return the pads through which a part can set the voltage of a net."""

    def pins(behaviour: Behaviour) -> list[str]:
        return [pin for key in ACTING_KEYS for pin in behaviour.pins.get(key, ()) if behaviour.type != "rating"]

    return {pad_key(pad) for each in model.behaviours for pin in pins(each) for pad in model.pads.get(pin, ())}


_BUILDERS: dict[str, Callable[[Device], Iterator[Element]]] = {
    "driver": Device.driver,
    "logic": Device.logic,
    "opamp": Device.opamp,
    "buffer": Device.opamp,
    "regulator": Device.regulator,
    "converter": Device.converter,
    "shunt": Device.shunt,
    "diode": Device.diode,
    "switch": Device.switch,
    "npn": Device.bipolar,
    "pnp": Device.bipolar,
    "nmos": Device.mosfet,
    "pmos": Device.mosfet,
    "dac": Device.dac,
    "potentiometer": Device.potentiometer,
    "resistor": Device.resistor,
    "current": Device.current,
    "source": Device.source,
    "rating": Device.rating,
    "load": lambda device: iter(()),
}
