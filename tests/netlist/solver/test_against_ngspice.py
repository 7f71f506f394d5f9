"""Seeded random networks, solved by drc and by ngspice. `python -m tests.netlist.solver.random_networks` runs more."""

import shutil

import pytest

from tests.netlist.solver.random_networks import disagreements

pytestmark = pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is not installed")


@pytest.mark.parametrize("seed", range(40))
def test_voltages_agree_and_no_sampled_corner_is_worse(seed):
    compared, nodes, found = disagreements(seed)
    assert found == []
    assert compared == nodes or seed in SHORTED


# These draw over half an ampere through forward junctions, where only the two models' series resistances count.
SHORTED = {32}
