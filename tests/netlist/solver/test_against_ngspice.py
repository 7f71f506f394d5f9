"""Seeded random networks, solved by drc and by ngspice. `python -m tests.netlist.solver.random_networks` runs more."""

import shutil

import pytest

from tests.netlist.solver.random_networks import Network, disagreements

pytestmark = pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is not installed")


@pytest.mark.parametrize("seed", [*range(40), 151, 422, 968])
def test_voltages_agree_and_no_sampled_corner_is_worse(seed):
    compared, nodes, found = disagreements(seed)
    assert found == []
    assert compared == nodes or seed in SHORTED


@pytest.mark.parametrize(("seed", "node"), [(115, "X5"), (856, "X0")])
def test_a_node_with_two_solutions_gets_no_voltage(seed, node):
    """ngspice finds both states of these pairs of MOSFETs. The second pair latches only at some corners."""
    assert node not in Network(seed).solved()
    assert disagreements(seed)[2] == []


# These draw over half an ampere through forward junctions, where only the two models' series resistances count.
SHORTED = {32}
