"""Which part of a schematic is the sensor. It helps to write the board file; no check rests on it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drc.catalog.model import Spec
from drc.files.yaml_fields import canonical
from drc.netlist.circuit import Circuit
from drc.netlist.naming import pins_named

_FEWEST_PADS = 8
_IMAGER = re.compile(r"(?i)(?<![a-z])(?:(?:em)?ccd|imager|image[ _-]?sensor)(?![a-z])")


class Guess(NamedTuple):
    """`sensor` is the family, where it is one that drc knows."""

    reference: str
    sensor: str | None
    reason: str


def likely_sensor(circuit: Circuit, specs: Sequence[Spec]) -> Guess | None:
    clues = (clue for reference in circuit.parts for clue in _clues(circuit, reference, specs))
    best = max(clues, key=lambda clue: clue[0], default=None)
    return best[1] if best else None


def _clues(circuit: Circuit, reference: str, specs: Sequence[Spec]) -> Iterator[tuple[tuple[int, float], Guess]]:
    """Each with its weight."""
    part = circuit.parts[reference]
    if max(len(part.pins), len(circuit.connections(reference))) < _FEWEST_PADS:
        return
    names = circuit.pin_names(reference)
    text = " ".join((reference, part.value, part.symbol, part.footprint))
    for spec in specs:
        named = {pin for name in names.values() for pin in pins_named(name, spec)}
        if 2 * len(named) > len(spec.pins):
            reason = f"its symbol names {len(named)} of the {len(spec.pins)} pins of the {spec.sensor}"
            yield (3, len(named) / len(spec.pins)), Guess(reference, spec.sensor, reason)
        if canonical(spec.sensor) in canonical(text):
            yield (2, len(names)), Guess(reference, spec.sensor, f"it is marked {spec.sensor}")
    if word := _IMAGER.search(text):
        yield (1, len(names)), Guess(reference, None, f"it is marked {word[0]} and has {len(names)} pads")
