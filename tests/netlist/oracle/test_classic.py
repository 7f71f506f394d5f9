"""Faults in the classic head whose verdicts follow from how its clamps and its logic work."""

import pytest

from tests.netlist.oracle.faults import verdict_with


@pytest.mark.parametrize(
    ("fault", "verdict"),
    [
        ("R18 left off", "pass"),  # The diode alone restores the driver's input to -9 V.
        ("R20 left off", "pass"),  # And the MOSFET's gate to its source.
        ("D10 left off", "pass"),  # A short pulse needs no clamp.
        ("D3 pin K2 from GND to +39V", "fail"),  # 44 V is too much for a BAT54.
        ("drivers of H1_5V and V1_5V exchanged", "fail"),
        ("drivers of R_DRV and SHUTTER_5V exchanged", "fail"),
        ("drivers of SHUTTER_5V and V2_TOP exchanged", "fail"),  # The shutter's gate is coupled to its own stage.
    ],
)
def test_the_verdict(fault, verdict):
    assert verdict_with("classic", fault) == verdict
