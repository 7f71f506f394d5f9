"""Faults in the discrete head whose verdicts follow from arithmetic."""

from dataclasses import replace

import pytest

from tests.harness import the
from tests.netlist.oracle.faults import check, verdict_with
from tests.netlist.oracle.head import load_head


@pytest.mark.parametrize(
    ("fault", "verdict"),
    [
        ("Q2 pin B from GND to VSUB", "fail"),  # The level shifter is cut off, so V1 stays low.
        ("R25 pin 2 from -9V to VSUB", "fail"),  # The driver's input is pulled high for good.
        ("U7 pin 6A from GND to VSUB", "fail"),  # A spare gate's input is 5 V above its supply.
        ("C8 left off", "fail"),  # Another clock's capacitor is no driver, though both clamps lead to ESD.
        ("R39 pin 2 from GND to VESD", "fail"),  # The output's load takes all of the shunt regulator's current.
        ("C5 pin 2 from GND to +38V", "pass"),  # A capacitor between two decoupled supplies couples no clock.
        ("D6 pin A from VESD to +10V", "pass"),  # The diode stays off.
        ("R15 pin 2 from GND to +10V", "pass"),  # 0.28 mA through 47 ohm is 13 mV.
        ("R15 pin 2 from GND to VESD", "pass"),  # The shunt regulator has 0.5 mA to spare.
        ("R10 x 0.1", "pass"),  # Only the state in which Q4 and Q5 fight draws more.
    ],
)
def test_faults_on_supplies_that_no_series_regulator_holds(fault, verdict):
    assert verdict_with("discrete", fault) == verdict


def test_a_stuck_level_shifter_is_unchecked_where_the_logic_level_is_not_given(tmp_path):
    head = load_head("discrete")
    board = tmp_path / "board.yaml"
    board.write_text(head.board.read_text(encoding="utf-8").replace("    J2: {logic: 3.3 V}\n", ""), encoding="utf-8")
    head = replace(head, source=head.source | {"board": str(board)})
    assert the(check(head.rewired("Q2", {"B": "VSUB"})), "netlist-clock-off-level", "V1").status == "unchecked"
