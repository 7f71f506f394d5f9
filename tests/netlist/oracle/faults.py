"""Plant single faults in a head, ask ngspice what each does to the sensor, and ask drc for its verdict."""

import json
import random
import tempfile
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from itertools import combinations, groupby
from pathlib import Path

import yaml

from drc.pipeline import Options
from tests.harness import checker
from tests.netlist.oracle.head import Head, load_head, scaled
from tests.netlist.oracle.simulation import DUTY, SENSOR, simulate

FACTORS = (0.1, 0.5, 2, 10)
BATCH = 50
# A level is clearly outside a limit when it passes it by both of these together.
CLEAR_VOLTS, CLEAR_SHARE = 0.2, 0.01
# Nothing has changed when every rail and pin, each output's current and each supply's current stays this close.
SAME_VOLTS, SAME_OUTPUT_AMPS, SAME_SUPPLY_AMPS = 0.02, 1e-4, 5e-3
DIODE_VOLTS, SAME_RAIL_VOLTS = 0.3, 0.05


class Effect(StrEnum):
    OUTSIDE = "clearly outside the datasheet"
    NONE = "changes nothing"
    BETWEEN = "in between"
    UNSOLVED = "not solved by ngspice"


@dataclass(frozen=True)
class Fault:
    kind: str
    description: str
    head: Head
    references: tuple[str, ...]


def faults_of(head):
    """Return every single fault of a head, in a fixed order."""
    return [*_left_off(head), *_wrong_values(head), *_reversed(head), *_wrong_rails(head), *_exchanged(head)]


def _left_off(head):
    for reference in head.parts:
        if reference != SENSOR:
            yield Fault("part left off", f"{reference} left off", head.without(reference), (reference,))


def _wrong_values(head):
    for reference, part in head.parts.items():
        if part.symbol in ("R", "C", "L", "R_Potentiometer_Trim"):
            for factor in FACTORS:
                changed = head.with_value(reference, scaled(part.value, factor))
                yield Fault("wrong value", f"{reference} x {factor}", changed, (reference,))


def _reversed(head):
    for reference, part in head.parts.items():
        if set(part.nets) == {"A", "K"}:
            changed = head.rewired(reference, {"A": part.nets["K"], "K": part.nets["A"]})
            yield Fault("diode reversed", f"{reference} reversed", changed, (reference,))


def _wrong_rails(head):
    """Connectors are left alone, since no schematic says what arrives on their pins."""
    rails = head.source["rails"]
    for reference, part in head.parts.items():
        for pin, net in part.nets.items():
            for rail in rails if net in rails and part.symbol != "Connector" else ():
                if rail != net:
                    description = f"{reference} pin {pin} from {net} to {rail}"
                    yield Fault("pin on a wrong rail", description, head.rewired(reference, {pin: rail}), (reference,))


def _exchanged(head):
    outputs = {}
    for reference, part in head.parts.items():
        for pin in part.definition.get("drives", ()):
            if pin in part.nets:
                outputs.setdefault(part.nets[pin], (reference, []))[1].append(pin)
    for (one, (first, first_pins)), (other, (second, second_pins)) in combinations(outputs.items(), 2):
        changed = head.rewired(first, dict.fromkeys(first_pins, other)).rewired(second, dict.fromkeys(second_pins, one))
        yield Fault("drivers exchanged", f"drivers of {one} and {other} exchanged", changed, ())


def _pin_volts(head, solution, pin):
    return solution.volts[head.parts[SENSOR].nets[pin]]


def _near(volts, low, high):
    return low - CLEAR_VOLTS - CLEAR_SHARE * abs(low) <= volts <= high + CLEAR_VOLTS + CLEAR_SHARE * abs(high)


def violations(head, solution):
    """Yield each way in which a solution is clearly outside the datasheet."""
    source, at_lowest = head.source, {}
    for pins, ranges in source["levels"].items():
        for pin in pins.split():
            states = _pin_volts(head, solution, pin)
            at_lowest[pin] = tuple(_near(volts, *ranges[0]) for volts in states)
            for volts in states:
                if not any(_near(volts, *limits) for limits in ranges):
                    yield f"{pin} reaches {volts:.2f} V"
            for low, high in ranges[:-1] if pin in source["optional"] else ranges:
                if not any(_near(volts, low, high) for volts in states):
                    yield f"{pin} never gets to {low} V .. {high} V"
    for pin, (_, most) in source["currents"].items():
        if max(solution.output_amps[pin]) > 1.1 * most:
            yield f"{pin} sources {max(solution.output_amps[pin]) * 1e3:.1f} mA"
    signals = [pins.split() for pins in source["signals"]]
    for pins in signals:
        if len({at_lowest[pin] for pin in pins}) > 1:
            yield f"{', '.join(pins)} do not switch together"
    for one, other in combinations(signals, 2):
        if at_lowest[one[0]] == at_lowest[other[0]]:
            yield f"{one[0]} and {other[0]} carry one signal"


def _same(one, other, within):
    return all(abs(a - b) <= within for a, b in zip(one, other, strict=True))


def _same_supply(name, before, currents, head):
    """A shunt regulator must keep half of its current, since the model needs none."""
    within = min(SAME_SUPPLY_AMPS, min(before) / 2) if name in head.parts else SAME_SUPPLY_AMPS
    return name not in currents or _same(currents[name], before, within)


def _supplied_within_rating(head, solution):
    for part in head.parts.values():
        if "supply" in part.definition:
            upper, lower, least, most = part.definition["supply"]
            states = zip(solution.volts[part.nets[upper]], solution.volts[part.nets[lower]], strict=True)
            if not all(least <= high - low <= most for high, low in states):
                return False
    return True


def _pins_beyond_supplies(head, solution):
    """Return the voltage of each IC's pin that is outside its supplies, by reference and pin."""
    found = {}
    for reference, part in head.parts.items():
        if "supply" in part.definition:
            upper, lower = (solution.volts[part.nets[pin]] for pin in part.definition["supply"][:2])
            for pin, net in part.nets.items():
                states = zip(lower, solution.volts[net], upper, strict=True)
                if not all(low - DIODE_VOLTS <= volts <= high + DIODE_VOLTS for low, volts, high in states):
                    found[reference, pin] = solution.volts[net]
    return found


def _pins_within_supplies(head, solution, sound_head, sound):
    """Most models have no protection diodes, so they do not show the harm of a pin that has left its IC's supplies."""
    before, after = _pins_beyond_supplies(sound_head, sound), _pins_beyond_supplies(head, solution)
    return all(pin in before and _same(volts, before[pin], 1) for pin, volts in after.items())


@cache
def _without(name, reference):
    return simulate([load_head(name).without(reference)])[0]


def _differs_unseen(head, sound_head, sound, reference):
    """One nominal DC solution cannot tell a rail from another of the same voltage and a different tolerance, nor show
    that a part starts when it is on a rail which is only there because of it."""
    before = sound_head.parts[reference].nets
    after = head.parts[reference].nets if reference in head.parts else before
    for pin in (pin for pin in after if after[pin] != before[pin]):
        volts, without = sound.volts[after[pin]], _without(head.name, reference)
        if _same(volts, sound.volts[before[pin]], SAME_RAIL_VOLTS) or (
            without and not _same(volts, without.volts[after[pin]], 1)
        ):
            return True
    return False


def _matters_beyond_dc(head, reference):
    """The simulation cannot vouch for a part that shapes a clock's edge, or for a bypass that the datasheet demands."""
    sensor, part = head.parts[SENSOR], head.parts[reference]
    pulsed = {pin for pins, ranges in head.source["levels"].items() if len(ranges) > 1 for pin in pins.split()}
    pins = pulsed.union(head.source.get("bypassed", ()))
    return part.symbol in ("R", "C") and any(sensor.nets[pin] in part.nets.values() for pin in pins)


def _rests_on_duty_cycle(fault, sound_head):
    """A clamp or bleeder that is changed leaves levels which follow the duty cycle and the leakage, and the simulation
    has chosen those. Tell whether the head is sound with one of its states made long, and with less leakage."""
    parts, rails = sound_head.parts, sound_head.source["rails"]
    coupled = {net for each in sound_head.source["coupling"] for net in parts[each].nets.values() if net not in rails}
    changed = [parts[each] for each in fault.references if each[0] in "RD"]
    if all(coupled.isdisjoint(part.nets.values()) for part in changed):
        return False
    duties = [[*(0.85 if state == long else 0.05 for state in range(4)), DUTY[-1]] for long in range(4)]
    heads = [replace(fault.head, source=fault.head.source | {"duty": each, "leakage": 1e12}) for each in duties]
    return any(each and not any(violations(fault.head, each)) for each in simulate(heads))


def effect_of(fault, solution, sound_head, sound):
    """Class a fault by comparing its solution with the datasheet and with the sound head's."""
    if solution is None:
        return Effect.UNSOLVED
    if any(violations(fault.head, solution)):
        return Effect.BETWEEN if _rests_on_duty_cycle(fault, sound_head) else Effect.OUTSIDE
    pins = sound_head.parts[SENSOR].nets
    unchanged = (
        all(_same(_pin_volts(fault.head, solution, p), _pin_volts(sound_head, sound, p), SAME_VOLTS) for p in pins)
        and all(_same(solution.volts[rail], sound.volts[rail], SAME_VOLTS) for rail in sound_head.source["rails"])
        and all(_same(solution.output_amps[pin], amps, SAME_OUTPUT_AMPS) for pin, amps in sound.output_amps.items())
        and all(_same_supply(name, amps, solution.supply_amps, sound_head) for name, amps in sound.supply_amps.items())
        and _supplied_within_rating(fault.head, solution)
        and _pins_within_supplies(fault.head, solution, sound_head, sound)
        and not any(_differs_unseen(fault.head, sound_head, sound, reference) for reference in fault.references)
        and not any(_matters_beyond_dc(sound_head, reference) for reference in fault.references)
    )
    return Effect.NONE if unchanged else Effect.BETWEEN


def check(head):
    """Return drc's result for a head's board, with the head's netlist in place of the board's own."""
    with tempfile.TemporaryDirectory() as folder:
        entry = yaml.load(head.board.read_text(encoding="utf-8"), yaml.BaseLoader)["netlist"]
        parts = {reference: told for reference, told in entry.get("parts", {}).items() if reference in head.parts}
        board = {"format": 1, "extends": str(head.board), "netlist": entry | {"file": "head.net", "parts": parts}}
        Path(folder, "head.net").write_text(head.kicad_netlist(), encoding="utf-8")
        Path(folder, "board.yaml").write_text(json.dumps(board), encoding="utf-8")
        [result] = checker().check(str(Path(folder, "board.yaml")), Options(advise=False))
    return result


def verdict_with(name, description):
    """Return drc's verdict on a head that has the one fault of this description."""
    [head] = (each.head for each in faults_of(load_head(name)) if each.description == description)
    return check(head).verdict


@dataclass(frozen=True)
class Trial:
    """What one fault does in ngspice, and drc's verdict on it. The verdict is None where the effect sets no demand."""

    fault: Fault
    effect: Effect
    verdict: str | None

    @property
    def is_missed(self):
        return self.effect is Effect.OUTSIDE and self.verdict != "fail"

    @property
    def is_false_alarm(self):
        return self.effect is Effect.NONE and self.verdict in ("fail", "invalid")


def run_trials(head, faults):
    """Yield a trial for each fault of a head."""
    [sound] = simulate([head])
    for start in range(0, len(faults), BATCH):
        batch = faults[start : start + BATCH]
        for fault, solution in zip(batch, simulate([fault.head for fault in batch]), strict=True):
            effect = effect_of(fault, solution, head, sound)
            yield Trial(fault, effect, check(fault.head).verdict if effect in (Effect.OUTSIDE, Effect.NONE) else None)


def sample_of(faults, count, seed):
    """Return up to `count` faults of each kind, the same ones for the same seed."""
    chance = random.Random(seed)
    kinds = [list(group) for _, group in groupby(faults, lambda fault: fault.kind)]
    return [fault for kind in kinds for fault in chance.sample(kind, min(count, len(kind)))]
