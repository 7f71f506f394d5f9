"""Guessing which part of a design is the sensor. It helps to write the board file; no check rests on it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drc.catalog.model import Spec
from drc.files.yaml_fields import canonical
from drc.netlist.model import Netlist, Part, pad_key
from drc.netlist.pinout.names import pins_named

_FEWEST_PADS = 8
_IMAGER = re.compile(r"(?i)(?<![a-z])(?:(?:em)?ccd|imager|image[ _-]?sensor)(?![a-z])")
# A symbol with a mistake in it, or with a few mounting pads, is still that of its sensor.
_MOST_ODD_PADS = 0.15


class Guess(NamedTuple):
    """The part that is likely to be the sensor. `sensor` is its family, where its pads fit one that drc knows."""

    reference: str
    sensor: str | None
    reason: str


def likely_sensor(netlist: Netlist, specs: Sequence[Spec]) -> Guess | None:
    clues = (clue for part in netlist.parts for clue in _clues(netlist, part, specs))
    best = max(clues, key=lambda clue: clue[0], default=None)
    return best[1] if best else None


def _clues(netlist: Netlist, part: Part, specs: Sequence[Spec]) -> Iterator[tuple[tuple[int, float], Guess]]:
    """Yield each reason to take a part for the sensor, after its weight."""
    reference = part.reference
    if max(len(part.pins), len(netlist.connections(reference))) < _FEWEST_PADS:
        return
    names = netlist.pin_names(reference)
    text = " ".join((reference, part.value, part.symbol, part.footprint))
    for spec in specs:
        named = {pin for name in names.values() for pin in pins_named(name, spec)}
        has_pin_names, is_marked = 2 * len(named) > len(spec.pins), canonical(spec.sensor) in canonical(text)
        if not (has_pin_names or is_marked):
            continue
        if not pads_fit(netlist, reference, spec):
            reason = f"it is drawn as an image sensor, but its {len(names)} pads fit none that drc has a spec for"
            yield (2, len(names)), Guess(reference, None, reason)
        elif has_pin_names:
            reason = f"its symbol names {len(named)} of the {len(spec.pins)} pins of the {spec.sensor}"
            yield (4, len(named) / len(spec.pins)), Guess(reference, spec.sensor, reason)
        else:
            yield (3, len(names)), Guess(reference, spec.sensor, f"it is marked {spec.sensor}")
    if word := _IMAGER.search(text):
        yield (1, len(names)), Guess(reference, None, f"it is marked {word[0]} and has {len(names)} pads")


def pads_fit(netlist: Netlist, reference: str, spec: Spec) -> bool:
    """Tell whether a part has about the sensor's pads. A format that lists no symbols leaves its open pads out."""
    part, names = netlist.part_by_reference[reference], netlist.pin_names(reference)
    if spec.pads_are == "die":  # Its package's numbers are unknown, but every signal needs a pad.
        signals = {pin.signal or pin.name for pin in spec.pins.values() if not pin.optional}
        return len(names) >= (1 - _MOST_ODD_PADS) * len(signals)
    expected = {pad_key(pad) for pin in spec.pins.values() for pad in pin.pads}
    drawn = set(map(pad_key, names))
    lacking = len(expected - drawn) if part.pins else max(len(expected) // 2 - len(drawn), 0)
    return len(drawn - expected) + lacking <= _MOST_ODD_PADS * len(expected)
