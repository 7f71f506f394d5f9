"""Exact reduction of a network of resistors, to tell a feed from a divider."""

import heapq
from collections.abc import Iterable
from fractions import Fraction

Resistor = tuple[str, str, Fraction]


def conductances(start: str, ends: Iterable[str], resistors: Iterable[Resistor]) -> dict[str, Fraction]:
    """The conductance from `start` to each of `ends` once every other net is eliminated. No resistance may be 0.

    With the ends held at their voltages, `start` sits at their mean weighted by these conductances, and its source
    resistance is the reciprocal of their sum.
    """
    mesh: dict[str, dict[str, Fraction]] = {start: {}}

    def add(one: str, other: str, conductance: Fraction) -> None:
        total = mesh.setdefault(one, {}).get(other, 0) + conductance
        mesh[one][other] = mesh.setdefault(other, {})[one] = total

    for one, other, resistance in resistors:
        if one != other:
            add(one, other, 1 / resistance)
    kept = {start, *ends}
    # The star-mesh transform, on the net with the fewest neighbours first so that ladders and trees stay sparse.
    queue = sorted((len(star), net) for net, star in mesh.items() if net not in kept)
    while queue:
        degree, net = heapq.heappop(queue)
        if net not in mesh or degree != len(mesh[net]):
            continue
        star = list(mesh.pop(net).items())
        total = sum(conductance for _, conductance in star)
        for index, (one, first) in enumerate(star):
            del mesh[one][net]
            for other, second in star[index + 1 :]:
                add(one, other, first * second / total)
        for one, _ in star:
            if one not in kept:
                heapq.heappush(queue, (len(mesh[one]), one))
    return mesh[start]
