"""The part of a circuit on which a node's voltage rests: its elements, its logic signals and its unknowns."""

from typing import NamedTuple

from drc.needs import Need
from drc.netlist.components.circuit import Branch
from drc.netlist.components.kinds import Kind
from drc.netlist.components.paths import walk
from drc.netlist.solver.amplifier import Amplifier
from drc.netlist.solver.contents import Contents
from drc.netlist.solver.elements import GROUND, Bipolar, Diode, Element, Mosfet, Resistor
from drc.netlist.solver.gates import CoupledInput, FreeSignal, Gate, LogicInput, SolvedInput, Switch
from drc.netlist.solver.parameters import Corner
from drc.netlist.solver.unknowns import Effect, Unknown, UnknownLink, part_need

FIRM_OHMS = 100.0
_SMALLEST_FILTER_OHMS = 1e3
_MANY_SWITCHES = 4
_SAMPLER_OHMS, _LIGHT_LOAD_OHMS = 1e5, 5e4
_LARGEST_LOGIC_SERIES = 10_000


def _is_driver(element: Element) -> bool:
    return isinstance(element, Switch) and element.one_way


class Capacitor(NamedTuple):
    """One capacitor, or two in series, that couples the `far` node to the `near` one."""

    references: tuple[str, ...]
    near: str
    far: str


class Upstream:
    """All that one node's voltage rests on. Each dictionary is an ordered set.

    `blockers` leave the voltage unknown. With only `caveats`, it is solved as if they had no effect.
    """

    def __init__(self, *nodes: str, has_source: bool = False) -> None:
        self.nodes, self.has_source = dict.fromkeys(nodes), has_source
        self.elements: dict[Element, None] = {}
        self.gates: dict[Gate, None] = {}
        self.signals: dict[str, None] = {}
        self.blockers: dict[Unknown, None] = {}
        self.caveats: dict[Unknown, None] = {}

    def include(self, other: "Upstream") -> None:
        self.nodes |= other.nodes
        self.elements |= other.elements
        self.gates |= other.gates
        self.signals |= other.signals
        self.blockers |= other.blockers
        self.caveats |= other.caveats
        self.has_source |= other.has_source


class Network:
    """Follows voltages back to their sources. A search ends at a fixed node, and passes a regulated node only by way
    of its regulator, since the loads there cannot move it."""

    def __init__(self, contents: Contents) -> None:
        self.contents, self.nodes = contents, contents.nodes
        self.notes: dict[str, list[Unknown]] = {}
        """The caveats of fixed nodes."""
        self._upstream: dict[str, Upstream] = {}
        self._unresolved: set[Gate] = set()
        self._setting: dict[str, list[Element]] = {}
        self._islands: dict[str, list[str]] = {}
        self._gates: dict[Gate, Upstream] = {}

    def forget(self, node: str | None = None) -> None:
        """Start again after a change to the circuit; or only for what rests on a node that has a new load."""
        self._upstream = {key: each for key, each in self._upstream.items() if node and node not in each.nodes}
        self._gates = {key: each for key, each in self._gates.items() if node and node not in each.nodes}
        self._setting = {key: each for key, each in self._setting.items() if node and key != node}
        self._islands = {key: each for key, each in self._islands.items() if node and node not in each}

    def is_stiff(self, node: str) -> bool:
        return node in self.nodes.fixed or bool(self.contents.makers(node))

    def is_made(self, node: str) -> bool:
        """Tell whether a node is a supply that the circuit makes, with a regulator or by a feed from another."""
        return node not in self.nodes.fixed and (bool(self.contents.makers(node)) or self._is_fed(node))

    def is_steady(self, node: str) -> bool:
        """Tell whether a node is a supply that no signal can move at the speed of a clock."""
        return self.is_stiff(node) or (self.nodes.is_decoupled(node) and self._is_fed(node))

    def is_supply(self, node: str) -> bool:
        nets = self.nodes.nets_of(node)
        return node != GROUND and (self.is_stiff(node) or any(map(self.nodes.supplies.looks_like_supply, nets)))

    def _leads_to_supply(self, element: Element, node: str) -> bool:
        return any(self.is_supply(end) for end in element.terminals[-2:] if end != node)

    def _is_fed(self, node: str) -> bool:
        elements = (each for each in self.contents.elements(node) if not isinstance(each, Switch | Amplifier))
        return self.is_supply(node) and any(self._is_feed(each, node) for each in elements)

    def _is_feed(self, element: Element, node: str) -> bool:
        """Tell whether an element leads to a supply, by itself or in series with one more resistor or diode."""
        if self._leads_to_supply(element, node):
            return True
        middle = next((end for end in element.terminals if end != node), node)
        pair = self.contents.elements(middle)
        is_series = len(pair) == 2 and all(isinstance(each, Resistor | Diode) for each in pair)
        return is_series and any(self._leads_to_supply(each, middle) for each in pair if each is not element)

    def _supplies_many_switches(self, node: str) -> bool:
        """Such a node is a supply even when its feed is missing."""
        parts = {each.part for each in self.contents.elements(node) if isinstance(each, Switch)}
        return len(parts) >= _MANY_SWITCHES and self.is_supply(node)

    def _is_switched(self, node: str) -> bool:
        """Tell whether a driver, or at least two switches or MOSFETs, hold a node through a small resistance."""
        return (
            self.is_driven_firmly(node, by_driver=True)
            or sum(
                isinstance(each, Switch | Mosfet) and bool(each.rests_on(node)) for each in self.contents.elements(node)
            )
            >= 2
        )

    def _is_sampler(self, element: Element, node: str, least_ohms: float = _SAMPLER_OHMS) -> bool:
        """A large resistor from a firmly held node to some other circuit cannot move it."""
        is_large = type(element) is Resistor and element.ohms(Corner()) >= least_ohms
        return is_large and not self.is_stiff(element.far_end(node))

    def setting(self, node: str) -> list[Element]:
        """Return the elements that may set a node's voltage.

        Where a supply has a feed, the switches and transistors that lead away from it are only its loads. They are
        solved with it, but it does not rest on their logic signals.
        """
        if node not in self._setting:
            elements = [each for each in self.contents.elements(node) if each.rests_on(node)]
            if self._is_fed(node) or self._supplies_many_switches(node):
                active = (each for each in elements if isinstance(each, Switch | Bipolar | Mosfet))
                loads = [each for each in active if not self._leads_to_supply(each, node) and not _is_driver(each)]
                parts = {each.part for each in loads if isinstance(each, Mosfet)}
                elements = [each for each in elements if each not in loads and each.part not in parts]
                if any(isinstance(each, Bipolar) and each.terminals[2] == node for each in elements):
                    elements = [each for each in elements if not self._is_sampler(each, node, _LIGHT_LOAD_OHMS)]
            elif self._is_switched(node):
                elements = [each for each in elements if not self._is_sampler(each, node)]
            self._setting[node] = elements
        return self._setting[node]

    def island(self, start: str) -> list[str]:
        """Return the nodes that share currents with a node, as far as the steady supplies."""
        if start not in self._islands:
            nodes = [] if self.is_stiff(start) else [start]
            for node in nodes:
                reached = (end for each in self.setting(node) for end in each.rests_on(node) if end in each.terminals)
                nodes += [end for end in dict.fromkeys(reached) if end not in nodes and not self.is_steady(end)]
            self._islands[start] = nodes
        return self._islands[start]

    def coupling_capacitors(self, start: str) -> list[Capacitor]:
        """Return the capacitors that bring a signal, or something unknown, to the nodes that a node rests on."""
        nodes, found = [] if self.is_stiff(start) else [start], []
        for node in nodes:
            reached = dict.fromkeys(end for each in self.setting(node) for end in each.rests_on(node))
            nodes += [end for end in reached if end not in nodes and not self.is_steady(end)]
            capacitors = [each for each in self.capacitors_to_signals(node) if each.far not in self.island(node)]
            is_clamped = any(isinstance(each, Diode) for each in self.contents.elements(node))
            if capacitors and (not self.upstream(node).signals or (is_clamped and not self._is_switched(node))):
                found += capacitors
        return found

    def capacitors_to_signals(self, node: str) -> list[Capacitor]:
        found = []
        for reference, far in self.nodes.capacitors(node).items():
            references: tuple[str, ...] = (reference,)
            beyond = self.nodes.capacitors(far) if far not in self.nodes.fixed else {}
            if len(beyond) == 2 and len(self.upstream(far).nodes) == 1 and not self.upstream(far).blockers:
                second = next(each for each in beyond if each != reference)
                references, far = (reference, second), beyond[second]
            upstream = self.upstream(far)
            if far != node and (
                (upstream.signals and not self.is_steady(far)) or (upstream.blockers and not self.is_supply(far))
            ):
                found.append(Capacitor(references, node, far))
        return found

    def upstream(self, start: str) -> Upstream:
        if start not in self._upstream:
            self._upstream[start] = Upstream(start, has_source=True)  # for a node that rests on itself
            found, queue = Upstream(start), [start]
            for node in queue:
                for other in self._visit(node, found):
                    if other not in found.nodes:
                        found.nodes[other] = None
                        queue.append(other)
            self._upstream[start] = found
        return self._upstream[start]

    def _visit(self, node: str, found: Upstream) -> list[str]:
        """Add what is on one node, and return the nodes to go on to."""
        if node in self.nodes.fixed:
            found.has_source |= node != GROUND
            found.caveats |= dict.fromkeys(self.notes.get(node, ()))
            return []
        makers = self.contents.makers(node)
        for unknown in self.contents.unknowns(node):
            if makers and unknown.effect is not Effect.DRIVES and unknown.part != makers[0].part:
                continue
            outweighed = makers or (unknown.effect is Effect.MAY_DRIVE and self.is_driven_firmly(node))
            (found.caveats if outweighed or unknown.effect is Effect.LOADS else found.blockers)[unknown] = None
        onward: list[str] = []
        for element in makers or self.setting(node):
            if isinstance(element, Amplifier) and element.stiff:
                onward += self._visit_amplifier(element, found) if element.output == node else ()
                continue
            rests_on = element.rests_on(node)
            onward += rests_on
            if rests_on:
                found.elements[element] = None
                found.has_source |= isinstance(element, Amplifier) and element.most_sourced > 0
            if type(element) is Resistor and self._smooths_logic(element, node):
                reason = f"the duty cycle of the logic signal that {element.label} smooths"
                need = Need("rails", "the supply that it sets as a rail with a `voltage`")
                found.blockers[Unknown("", node, Effect.DRIVES, reason, need)] = None
            elif isinstance(element, UnknownLink):
                found.blockers[element.unknown] = None
            elif isinstance(element, Switch) and rests_on:
                found.include(self.gate(element.gate))
        return onward

    def _smooths_logic(self, resistor: Resistor, node: str) -> bool:
        """Tell whether a resistor and a capacitor on a node turn a driver's output into its mean, as for PWM.

        On the supply of an IC, it is a pull-up.
        """
        far = resistor.far_end(node)
        if resistor.ohms(Corner()) < _SMALLEST_FILTER_OHMS or self.is_stiff(far):
            return False
        is_driven = any(_is_driver(each) and each.terminals[0] == far for each in self.contents.elements(far))
        if not (is_driven and self.nodes.is_decoupled(node)):
            return False
        nets, circuit = self.nodes.nets_of(node), self.nodes.circuit
        return all(circuit.pin_type(pad) != "power_in" for net in nets for pad in circuit.active_pads(net))

    def _visit_amplifier(self, amplifier: Amplifier, found: Upstream) -> list[str]:
        """An amplifier whose supply is not known is solved as if that sufficed, and with a caveat."""
        found.elements[amplifier] = None
        found.has_source = True
        for node in dict.fromkeys(limit.node for limit in (amplifier.high, amplifier.low) if limit):
            supply = self.upstream(node)
            if supply.blockers:
                found.caveats |= supply.blockers
            else:
                found.include(supply)
        for enable in amplifier.enables:
            if self.is_usable_enable(enable.node):
                found.include(self.upstream(enable.node))
                found.include(self.upstream(enable.reference))
        return [*amplifier.sense, *amplifier.follows]

    def is_usable_enable(self, node: str) -> bool:
        """An enable pin that is open, unknown or driven by logic is taken to switch its part on."""
        upstream = self.upstream(node)
        return not (upstream.blockers or upstream.signals) and (upstream.has_source or GROUND in upstream.nodes)

    def is_driven_firmly(self, start: str, by_driver: bool = False) -> bool:
        """Tell whether a known driver, follower or supply holds a node, so that a connector on it only listens."""
        nodes = [start]
        for node in nodes:
            for element in self.contents.elements(node):
                if isinstance(element, Switch) and element.one_way:
                    if element.terminals[0] == node:
                        return True
                elif isinstance(element, Bipolar) and element.terminals[2] == node and not by_driver:
                    return True
                elif type(element) is Resistor and element.ohms(Corner()) <= FIRM_OHMS:
                    far = element.far_end(node)
                    if self.is_stiff(far) and far != GROUND and not by_driver:
                        return True
                    nodes += [far] * (far not in nodes and not self.is_stiff(far))
        return False

    def gate(self, gate: Gate) -> Upstream:
        """Find what drives each input of a gate, and return all that its state rests on."""
        if gate not in self._gates:
            self._gates[gate] = found = Upstream()
            found.gates[gate] = None
            supplies = [self.upstream(node) for node in (*gate.supplies, *gate.reference_nodes)]
            gate.has_known_supplies = not any(each.blockers for each in supplies)
            gate.open_pins = []
            self._unresolved.add(gate)
            gate.inputs = [self._input(gate, index, found) for index in range(len(gate.pins))]
            self._unresolved.remove(gate)
            for node in dict.fromkeys((*gate.nodes, *(gate.supplies + gate.reference_nodes) * gate.has_known_supplies)):
                found.include(self.upstream(node))
            found.has_source = False
        return self._gates[gate]

    def _input(self, gate: Gate, index: int, found: Upstream) -> LogicInput:
        net, pin = gate.pins[index]
        is_enable = index >= len(gate.pins) - len(gate.enables)
        if net and pin:
            node = self.nodes.node_of(net)
            upstream = self.upstream(node)
            is_biased = not upstream.blockers and (upstream.has_source or GROUND in upstream.nodes)
            is_solved = is_biased and gate.has_known_supplies and not (gate.inferred and upstream.signals)
            source, coupled = self.logic_source(net, found)
            is_solved = is_solved and (coupled or not self.coupling_capacitors(node))
            if source and coupled and is_solved:
                diodes = [each.terminals for each in self.contents.elements(node) if isinstance(each, Diode)]
                floors = tuple(anode for anode, cathode in diodes if cathode == node and self.is_stiff(anode))
                ceilings = tuple(cathode for anode, cathode in diodes if anode == node and self.is_stiff(cathode))
                return CoupledInput(gate, node, source, floors, ceilings)
            if is_solved and not (isinstance(source, FreeSignal) and not upstream.signals):
                return SolvedInput(gate, node)
            if source:
                return source
            if not (is_biased or upstream.blockers or upstream.signals or is_enable):
                gate.open_pins.append(pin)
            elif gate.has_known_supplies and not (gate.inferred or is_enable):
                reason = f"net {net}, which is taken to switch {gate.part}, though drc cannot solve it"
                unsolved = Unknown(gate.part, net, Effect.LOADS, reason, part_need(gate.part, "{behaviours: [...]}"))
                found.caveats |= upstream.blockers or {unsolved: None}
        elif pin and not is_enable:
            gate.open_pins.append(pin)
        name = net or f"{gate.part} pin {pin}"
        found.signals[name] = None
        return FreeSignal(name)

    def logic_source(self, net: str, found: Upstream) -> tuple[LogicInput | None, bool]:
        """Follow a logic net back through resistors and capacitors. Also tell whether a capacitor was on the way."""

        def carries(branch: Branch) -> bool:
            in_series = branch.conducts and (branch.resistance or 0) <= _LARGEST_LOGIC_SERIES
            return branch.fitted and (in_series or branch.kind is Kind.CAPACITOR)

        def is_supply(other: str) -> bool:
            return other in self.nodes.supplies or self.is_stiff(self.nodes.node_of(other))

        if is_supply(net):
            return None, False
        reach = walk(self.nodes.circuit, [net], carries, is_supply)
        nodes = {self.nodes.node_of(other): reach.path_to(other).branches for other in reversed(reach.inner)}
        coupled = {node: any(each.kind is Kind.CAPACITOR for each in way) for node, way in reversed(nodes.items())}
        for node in coupled:
            drivers = (each for each in self.contents.elements(node) if isinstance(each, Switch) and each.one_way)
            if gate := next((each.gate for each in drivers if each.terminals[0] == node and not each.gate.table), None):
                if gate in self._unresolved:  # A loop of gates makes a signal of its own.
                    found.signals[node] = None
                    return FreeSignal(node), coupled[node]
                upstream = self.gate(gate)
                found.signals |= upstream.signals
                found.gates |= upstream.gates
                return gate, coupled[node]
        for node in coupled:
            if any(each.supplies for each in self.contents.unknowns(node)):
                found.signals[node] = None
                return FreeSignal(node, not (coupled[node] or reach.ends)), coupled[node]
        return None, False
