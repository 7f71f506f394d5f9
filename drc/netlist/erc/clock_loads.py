"""Check that the supplies of each clock's driver can give its mean current, C·V·f, which no DC solution shows."""

from collections.abc import Iterator
from typing import NamedTuple

from drc.catalog.pin_lists import listing
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.findings import Finding, finding_at
from drc.netlist.solver.elements import Resistor
from drc.netlist.solver.levels import Level
from drc.netlist.solver.routes import Hop
from drc.netlist.solver.wording import amperes, volts
from drc.result import Status
from drc.values.types import Quantity

_LEAST_LIMIT = 1e-3  # Under this many amperes, a regulator does not drive that way, and other loads may take the rest.
_OVERLOAD = 1.25  # A current limit is a typical figure.


class _Feed(NamedTuple):
    """The resistors from a `supply` to the `node` on which a driver's supply pin is."""

    supply: str
    node: str
    hops: tuple[Hop, ...]


def starved_clocks(erc: ErcContext) -> Iterator[Finding]:
    feeds: list[tuple[PadConnection, _Feed]] = []
    drawn: dict[str, float] = {}
    for connection in {each.pin: each for each in erc.running_clocks()}.values():
        solved, current = erc.solved(connection), erc.get(connection.pin, "clock_current")
        if solved.is_solved and len(solved.steps) > 1 and isinstance(current, Quantity):
            for sign, level in zip((-1, 1), solved.steps, strict=False):
                if feed := _feed_of(level):
                    feeds.append((connection, feed))
                    for node in {feed.supply, feed.node}:
                        drawn[node] = drawn.get(node, 0.0) + sign * float(current.form.at({}))
    faults = {
        feed: [*_overloads(erc, feed, drawn[feed.supply]), *_sag(erc, feed, drawn[feed.node])] for _, feed in feeds
    }
    for connection, feed in feeds:
        for status, clause in faults[feed]:
            yield finding_at(connection, status, f"is one of the clocks that {clause}")._replace(cause=feed.node)


def _feed_of(level: Level) -> _Feed | None:
    if level.route is None:
        return None
    hops = level.route.hops
    count = next((index for index, hop in enumerate(hops) if type(hop.element) is not Resistor), len(hops))
    return _Feed(level.route.supply, hops[count].source, hops[:count]) if count < len(hops) else None


def _overloads(erc: ErcContext, feed: _Feed, current: float) -> Iterator[tuple[Status, str]]:
    makers = erc.system.contents.makers(feed.supply) if feed.supply not in erc.system.nodes.fixed else []
    most = sum(each.most_sourced if current > 0 else each.most_sunk for each in makers)
    if _LEAST_LIMIT < most < abs(current):
        is_sure = abs(current) > _OVERLOAD * most and not erc.system.contents.devices[makers[0].part].model.inferred
        clause = f"take {amperes(abs(current))} from {makers[0].label}, which is limited to {amperes(most)}"
        yield "fail" if is_sure else "warn", clause


def _sag(erc: ErcContext, feed: _Feed, current: float) -> Iterator[tuple[Status, str]]:
    """With no reservoir capacitor, the resistors only slow the edges."""
    system, limits = erc.system, erc.limits
    if feed.hops and system.nodes.is_decoupled(feed.node) and (point := system.point(feed.node, 0)):
        sag = abs(current) * min(point.impedance_at(feed.node), sum(hop.ohms for hop in feed.hops))
        if sag > max(float(limits.smallest_departure), float(limits.slight_departure) * abs(point.voltages[feed.node])):
            through = listing(tuple(hop.element.label for hop in feed.hops))
            clause = f"take {amperes(abs(current))} through {through}, which moves net {feed.node} by {volts(sag, 2)}"
            yield "fail" if sag > limits.failing_departure else "warn", clause
