"""Frozen data for the pictures in the HTML report and the interactive view. Times are seconds, levels volts."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Trace:
    """A logic trace holds each value until the next time, and None is an unknown state; an analogue one is sampled."""

    name: str
    times: tuple[float, ...]
    values: tuple[float | None, ...]
    analogue: bool


@dataclass(frozen=True, slots=True)
class WaveformExcerpt:
    """A capture from `start` to `end`, around the offending interval `mark`. `limits` are levels to draw across it.

    `others` are excerpts around further violations of the same check, the earliest first.
    """

    file: str
    start: float
    end: float
    mark: tuple[float, float]
    traces: tuple[Trace, ...]
    limits: tuple[float, ...] = ()
    others: "tuple[WaveformExcerpt, ...]" = ()


@dataclass(frozen=True, slots=True)
class PinRow:
    """`settings` pairs each of the pin's keys in the board with its value as text."""

    name: str
    pads: tuple[str, ...]
    role: str
    description: str
    settings: tuple[tuple[str, str], ...]
    idle: bool


@dataclass(frozen=True, slots=True)
class RailCurve:
    """A rail through a sequence: nominal, and the band that its tolerances span, at each of `times`."""

    name: str
    times: tuple[float, ...]
    low: tuple[float, ...]
    nominal: tuple[float, ...]
    high: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Budget:
    """The parts, at their nominal, that add up to a line or a frame."""

    name: str
    parts: tuple[tuple[str, float], ...]


@dataclass(frozen=True, slots=True)
class Overview:
    pins: tuple[PinRow, ...]
    power_up: tuple[RailCurve, ...]
    power_down: tuple[RailCurve, ...]
    first_shutter: float | None
    budgets: tuple[Budget, ...]
