"""Faults in the scanner head whose verdicts follow from arithmetic."""

import pytest

from tests.netlist.oracle.faults import check, verdict_with
from tests.netlist.oracle.head import load_head


@pytest.mark.parametrize(
    "fault",
    [
        "F2 left off",  # The sensor has no 15 V, and its VSS pins cannot make one.
        "R5 left off",  # A Zener is no return diode.
        "U3 left off",  # With no 5 V the load switch stays open. The pull-up on that rail filters no PWM signal.
        "U10 pin V+ from +15V to +5V",  # The buffer's input diodes conduct from the sensor's output.
        "U11 pin V- from -5V to +5V",  # So does that of its spare half, to ground.
        "D8 pin K from +6V6 to +5V",  # The transfer gates are clamped to a rail below their high level.
        "U3 pin IN from VRAW to +15V",  # The load switch needs the 5 V that is made behind it, so it never starts.
        "U4 pin VOUT from -5V to +6V6",
        "U4 pin V+ from +5V to +13V",
        "U5 pin LDAC from GND to +5V",  # The DAC never takes a value.
        "U5 pin SHDN from +5V to GND",
    ],
)
def test_a_fault_fails(fault):
    assert verdict_with("scanner", fault) == "fail"


def test_a_supply_that_a_logic_signal_switches_is_taken_to_be_on():
    head = load_head("scanner").rewired("Q2", {"G": "POWER_ON"}).rewired("J3", {"Pin_8": "POWER_ON"})
    assert check(head).verdict == "pass"
    assert check(head.with_value("R11", "2k 1%")).verdict == "fail"  # OG is at 1.25 V.
