"""Seeded random networks, each described twice: as a schematic for drc, and as a deck for ngspice.

ngspice gets its own standard diode, Gummel-Poon and level 1 models, with the figures that the schematic states.
"""

import math
import random
import re
import subprocess
import tempfile
from pathlib import Path

from tests.netlist.small import Circuit, ends

SUPPLIES = {"+20V": ("P20", 20), "+2V": ("P2V", 2), "-4V": ("N4", -4), "-12V": ("N12", -12)}
THERMAL = 0.025865


class Network:
    """`ranges` holds each tolerance by name, and `cards` the functions that write each part for one corner."""

    def __init__(self, seed):
        self.chance, self.circuit = random.Random(seed), Circuit()
        self.ranges = {net: sorted((volts * 0.97, volts * 1.03)) for net, (_, volts) in SUPPLIES.items()}
        self.cards, self.nodes = [], []
        for index in range(self.chance.randint(4, 9)):
            node, earlier = f"X{index}", self.any_net()
            self.nodes.append(node)
            self.resistor(node, earlier)
        inner = list(self.nodes)
        for _ in range(self.chance.randint(3, 8)):
            kind = self.chance.choice(["resistor"] * 4 + ["diode", "diode", "zener", "npn", "pnp", "nmos", "pmos"])
            getattr(self, kind)(*self.chance.sample(inner, 2))
        for _ in range(self.chance.randint(0, 2)):
            self.chance.choice([self.amplifier, self.regulator])(self.chance.choice(inner))

    def any_net(self):
        return self.chance.choice([*SUPPLIES, "GND", *self.nodes])

    def reference(self, letter):
        return f"{letter}{len(self.cards) + 10}"

    def new_node(self):
        self.nodes.append(f"X{len(self.nodes)}")
        return self.nodes[-1]

    def figure(self, name, low, high, unit):
        self.ranges[name] = low, high
        return f"{low} {unit} .. {high} {unit}"

    def resistor(self, one, other, ohms=None):
        name, share = self.reference("R"), self.chance.choice([1, 5])
        other = other if ohms or self.chance.random() < 0.5 else self.chance.choice([*SUPPLIES, "GND"])
        ohms = ohms or round(10 ** self.chance.uniform(2.5, 5))
        self.ranges[name] = ohms * (1 - share / 100), ohms * (1 + share / 100)
        self.circuit.add(name, f"{ohms}R {share}%", one, other)
        self.cards.append(lambda at, n: f"{n(name)} {n(one)} {n(other)} {at[name]}")

    def diode(self, anode, cathode, **more):
        name, drop = self.reference("D"), round(self.chance.uniform(0.5, 0.65), 2)
        keys = {"type": "diode", "anode": "A", "cathode": "K", "forward": self.figure(name, drop, drop + 0.08, "V")}
        self.circuit.part(name, {"A": anode, "K": cathode}, keys | more)

        def card(at, n):
            breakdown = f"BV={at[name + 'Z'] - 0.01} IBV=5m NBV=1" if more else ""
            ohms = 2 if more else 0.5  # The stated drop at 1 mA includes that across this resistance.
            saturation = 1e-3 / math.exp((at[name] - 1e-3 * ohms) / 1.8 / THERMAL)
            model = f".model {n(name)} D(IS={saturation} N=1.8 RS={ohms} {breakdown})"
            return f"{n(name)} {n(anode)} {n(cathode)} {n(name)}\n{model}"

        self.cards.append(card)

    def zener(self, anode, cathode):
        volts = self.chance.choice([3.3, 5.1, 9.1])
        self.diode(anode, cathode, breakdown=self.figure(self.reference("D") + "Z", volts, volts + 0.3, "V"))

    def _bipolar(self, kind, base, emitter):
        name, collector = self.reference("Q"), self.any_net()
        keys = {"type": kind, "base": "B", "collector": "C", "emitter": "E"}
        keys |= {"gain": self.figure(name, 80, 300, ""), "forward": self.figure(name + "V", 0.6, 0.7, "V")}
        self.circuit.part(name, {"B": base, "C": collector, "E": emitter}, keys)

        def card(at, n):
            saturation = 1e-3 / math.exp(at[name + "V"] / THERMAL)
            model = f".model {n(name)} {kind}(IS={saturation} BF={at[name]} BR=3 RE=0.1 RC=0.1)"
            return f"{n(name)} {n(collector)} {n(base)} {n(emitter)} {n(name)}\n{model}"

        self.cards.append(card)

    def npn(self, base, emitter):
        self._bipolar("npn", base, emitter)

    def pnp(self, base, emitter):
        self._bipolar("pnp", base, emitter)

    def _mosfet(self, kind, drain, source):
        name, gate, sign = self.reference("Q"), self.any_net(), 1 if kind == "nmos" else -1
        keys = {"type": kind, "gate": "G", "drain": "D", "source": "S", "resistance": "5 ohm"}
        self.circuit.part(
            name, {"G": gate, "D": drain, "S": source}, keys | {"threshold": self.figure(name, 1, 2, "V")}
        )
        anode, cathode = (source, drain)[::sign]

        def card(at, n):
            channel = f"M{n(name)} {n(drain)} {n(gate)} {n(source)} {n(source)} {n(name)}"
            model = f".model {n(name)} {kind}(VTO={sign * at[name]} KP={1 / 15} IS=0)"
            return f"{channel}\n{model}\nD{n(name)} {n(anode)} {n(cathode)} body"

        self.cards.append(card)

    def nmos(self, drain, source):
        self._mosfet("nmos", drain, source)

    def pmos(self, drain, source):
        self._mosfet("pmos", drain, source)

    def amplifier(self, plus):
        """It has a gain of up to 6, so that it often saturates."""
        name, minus, output = self.reference("U"), self.new_node(), self.new_node()
        keys = {
            "type": "opamp",
            "plus": "+",
            "minus": "-",
            "output": "OUT",
            "high": "V+",
            "low": "V-",
            "headroom": "1 V",
        }
        pins = {"+": plus, "-": minus, "OUT": output, "V+": "+20V", "V-": "-12V"}
        self.circuit.part(name, pins, keys | {"offset": self.figure(name, -0.01, 0.01, "V")})
        lower, upper = 10_000, self.chance.randint(1_000, 50_000)

        def card(at, n):
            ideal = f"(v({n(plus)}) + {at[name]}) * (1 + {at[feedback] / at[foot]})"
            return f"B{n(name)} {n(output)} 0 V=max(min({ideal}, v({n('+20V')}) - 1), v({n('-12V')}) + 1)"

        self.cards.append(card)
        feedback = self.reference("R")
        self.resistor(output, minus, upper)
        foot = self.reference("R")
        self.resistor(minus, "GND", lower)

    def regulator(self, load):
        """It is set to between 12 V and 21 V, so that it may drop out at some corners or at all."""
        name, sense, output = self.reference("U"), self.new_node(), self.new_node()
        keys = {"type": "regulator", "input": "IN", "output": "OUT", "sense": ["FB", "GND"], "dropout": "1.5 V"}
        pins = {"IN": "+20V", "OUT": output, "FB": sense, "GND": "GND"}
        self.circuit.part(name, pins, keys | {"voltage": self.figure(name, 1.2, 1.3, "V")})

        def card(at, n):
            return f"B{n(name)} {n(output)} 0 V=min({at[name] * (1 + at[upper] / at[lower])}, v({n('+20V')}) - 1.5)"

        self.cards.append(card)
        upper = self.reference("R")
        self.resistor(output, sense, self.chance.randint(900, 1600))
        lower = self.reference("R")
        self.resistor(sense, "GND", 100)
        self.resistor(output, load, 20_000)

    def solved(self):
        """Return drc's least, nominal and greatest voltage of each node that has one solution."""
        rails = {rail: {"voltage": f"{volts} V ± 3%"} for rail, volts in SUPPLIES.values()}
        board = self.circuit.board(rails=rails | {node: {"net": node} for node in self.nodes})
        voltages = {node: board.rails[node].voltage.value for node in self.nodes}
        return {node: ends(value) for node, value in voltages.items() if hasattr(value, "form")}

    def simulated(self, corners):
        """Return ngspice's voltage of each node at the nominal, and then at so many random corners."""
        points = [{name: (low + high) / 2 for name, (low, high) in self.ranges.items()}]
        points += [{name: self.chance.choice(pair) for name, pair in self.ranges.items()} for _ in range(corners)]
        lines = ["random", f".model body D(IS={1e-3 / math.exp(0.6 / THERMAL)} RS=0.5)", ".options reltol=1e-5"]
        for index, point in enumerate(points):

            def named(name, index=index):
                return "0" if name == "GND" else f"{SUPPLIES[name][0] if name in SUPPLIES else name}_{index}"

            lines += [f"V{named(net)} {named(net)} 0 {point[net]}" for net in SUPPLIES]
            lines += [card(point, named) for card in self.cards]
        with tempfile.TemporaryDirectory() as folder:
            deck = Path(folder, "deck.cir")
            deck.write_text("\n".join([*lines, ".control", "op", "print all", "quit", ".endc", ".end", ""]))
            printed = subprocess.run(
                ["ngspice", "-n", "-b", str(deck)], capture_output=True, text=True, check=False
            ).stdout
        volts = {
            name.upper(): float(value) for name, value in re.findall(r"^(x\d+_\d+) = (\S+)", printed, re.MULTILINE)
        }
        amperes = re.findall(r"^v\w+#branch = (\S+)", printed, re.MULTILINE)
        if any(abs(float(each)) > 0.5 for each in amperes):  # A short is a finding, and its voltages mean little.
            return {}
        return (
            {node: [volts[f"{node}_{index}"] for index in range(len(points))] for node in self.nodes} if volts else {}
        )


def disagreements(seed, corners=8):
    """Return how many nodes were compared, and a line for each that is more than 1 % and 50 mV off."""
    network = Network(seed)
    solved, simulated, found = network.solved(), network.simulated(corners), []
    nodes = [node for node in solved if node in simulated]
    for node in nodes:
        (low, nominal, high), (typical, *others) = solved[node], simulated[node]
        if abs(nominal - typical) > max(0.05, 0.01 * abs(typical)):
            found.append(f"seed {seed}: {node} is at {nominal:.4f} V, and in ngspice at {typical:.4f} V")
        found += [
            f"seed {seed}: {node} is within {low:.4f} V .. {high:.4f} V, and in ngspice at {volts:.4f} V"
            for volts in others
            if max(low - volts, volts - high) > max(0.05, 0.01 * abs(volts))
        ]
    return len(nodes), len(network.nodes), found


if __name__ == "__main__":
    results = [disagreements(seed) for seed in range(1000)]
    print(*(found[0] for _, _, found in results if found), sep="\n")
    compared, nodes = [found for count, _, found in results if count], sum(each[0] for each in results)
    print(f"{len(compared)} networks and {nodes} nodes compared; {sum(map(bool, compared))} networks differ")
