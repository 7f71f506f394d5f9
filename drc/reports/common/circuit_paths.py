"""Choosing and labelling the solved paths from a source to a sensor pin."""

from collections.abc import Collection
from dataclasses import replace

from drc.catalog.pin_lists import compact
from drc.result import BoardResult, Check
from drc.result_details import CircuitPath, PathStep
from drc.values.formatting import show, show_range

_LEVEL_NAMES = {"dc": "bias", "pulse": "shutter pulse", "amplitude": "swing"}


def paths_to(board: BoardResult, pins: Collection[str] | None = None) -> list[CircuitPath]:
    """Return the paths to some pins, or to all. Pins that share a path get one, whose `pin` names them all."""
    sharing: dict[CircuitPath, list[str]] = {}
    for path in board.circuit:
        if pins is None or path.pin in pins:
            sharing.setdefault(replace(path, pin=""), []).append(path.pin)
    return [replace(path, pin=compact(names)) for path, names in sharing.items()]


def paths_behind(board: BoardResult, check: Check) -> list[CircuitPath]:
    """Return the paths that explain a check of a pin's voltage or wiring: none for a time, a load or a capture."""
    is_voltage = check.detail is not None and check.detail.unit == "V" and check.category != "waveform"
    return paths_to(board, check.about) if is_voltage or check.category == "netlist" else []


def level_name(path: CircuitPath) -> str:
    return _LEVEL_NAMES.get(path.level, f"{path.level} level")


def solved_range(path: CircuitPath) -> str:
    """Return the level at the pin over all corners."""
    return "not solved" if path.low is None and path.high is None else show_range(path.low, path.high, "V")


def step_voltage(step: PathStep) -> str:
    return "unknown" if step.voltage is None else show(step.voltage, "V")
