"""What keeps the solver from knowing a voltage, and what the board can add to settle it."""

from enum import IntEnum
from typing import NamedTuple

from drc.needs import Need
from drc.netlist.solver.elements import Current, Element, Voltages
from drc.netlist.solver.parameters import Corner


class Effect(IntEnum):
    """What an unknown may do to a voltage. With `LOADS`, the solved value is still checked against the limits."""

    LOADS = 0
    MAY_DRIVE = 1
    DRIVES = 2


class Unknown(NamedTuple):
    """A part, or one pin of it, that the solver cannot follow. `reason` is a phrase that names it.

    One that `supplies` may be where a rail enters. `powered_from` are the supply nets of an IC with an unknown output.
    """

    part: str
    net: str
    effect: Effect
    reason: str
    need: Need
    supplies: bool = False
    powered_from: tuple[str, ...] = ()


def part_need(reference: str, line: str) -> Need:
    return Need(f"netlist.parts.{reference}", f"`{reference}: {line}` under netlist.parts")


def rail_need(net: str) -> Need:
    return Need("rails", f"`NAME: {{voltage: VOLTAGE, net: {net}}}` under rails")


class UnknownLink(Element):
    """A passive part of unknown value or direction. It carries no current, but the search for sources crosses it."""

    def __init__(self, one: str, other: str, unknown: Unknown) -> None:
        self.terminals, self.unknown = (one, other), unknown

    def currents(self, voltages: Voltages, corner: Corner, region: str) -> list[Current]:
        return []
