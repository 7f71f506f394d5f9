"""The driver model of `drivers`, written out as terms. Each function gives a formula, or the name of a term."""

from fractions import Fraction
from itertools import pairwise
from typing import TYPE_CHECKING

from drc.engine.models.pin import PinState
from drc.values.types import Quantity

if TYPE_CHECKING:
    from drc.engine.explain.derivation import Derivation

_TIME_CONSTANTS, _SHARE_OF_SWING = Fraction(22, 10), Fraction(8, 10)


def field(working: "Derivation", state: PinState, key: str) -> str:
    assert state.pin.driver
    path = state.pin.driver.path
    owner = path.removeprefix("drivers.") if path.startswith("drivers.") else f"{state.name} driver"
    return working.setting(f"{owner} {key.replace('_', ' ')}", state.pin.driver.fields[key])


def _swing(working: "Derivation", state: PinState, end: int, whole: bool) -> tuple[str, Fraction]:
    """A pin's smallest or largest step between levels; with `whole`, the largest is its full swing."""
    levels = ("dc", "pulse") if state.definition.pulsed else state.definition.levels
    if (len(levels) == 2 and not state.definition.pulsed) or (whole and end and len(levels) > 2):
        return working.pin(state, "amplitude", end), abs(working.number(state.get("amplitude"), end) or Fraction(0))
    steps = []
    for lower, upper in pairwise(levels):
        step = working.context.arithmetic.apply("-", state.get(upper), state.get(lower))
        steps.append((abs(working.number(step) or Fraction(0)), lower, upper))
    size, lower, upper = (max if end else min)(steps)
    how = f"{working.pin(state, upper, 1)} − {working.pin(state, lower, 0)}"
    label = f"{state.name} {'' if len(steps) == 1 else 'largest ' if end else 'smallest '}step"
    return working.add(label, Quantity.exactly(size, "V"), how), size


def edge(working: "Derivation", state: PinState, end: int) -> str:
    assert state.pin.driver
    fields, load = state.pin.driver.fields, working.pin(state, "driver_load", end)
    farads, edges = working.number(state.get("driver_load"), end) or Fraction(0), []
    if "resistance" in fields and (ohms := working.number(fields["resistance"].value)) is not None:
        how = f"2.2 × {field(working, state, 'resistance')} × {load}"
        edges.append(("RC edge", _TIME_CONSTANTS * ohms * farads, how))
    if "peak_current" in fields and (amperes := working.number(fields["peak_current"].value)):
        swing, volts = _swing(working, state, end, whole=True)
        how = f"0.8 × {load} × {swing} / {field(working, state, 'peak_current')}"
        edges.append(("current-limited edge", _SHARE_OF_SWING * farads * volts / amperes, how))
    if len(edges) == 1:
        return edges[0][2]
    labels = (
        working.add(f"{state.name} {kind}", Quantity.exactly(time, "s"), how, end=end) for kind, time, how in edges
    )
    return f"max({', '.join(labels)})"


def demand(working: "Derivation", state: PinState) -> str:
    assert state.pin.driver
    step, resistance, demands = _swing(working, state, 1, whole=False)[0], state.pin.driver.fields.get("resistance"), []
    if resistance and working.number(resistance.value):
        demands.append(f"{step} / {field(working, state, 'resistance')}")
    for key in ("rise", "fall"):
        if key in state.pin.fields and working.number(state.get(key)):
            demands.append(f"0.8 × {working.pin(state, 'driver_load', 1)} × {step} / {working.pin(state, key, 0)}")
    return f"max({', '.join(demands)})" if len(demands) > 1 else "".join(demands)
