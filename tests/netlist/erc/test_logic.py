"""Which logic net each clock follows, and what an IC with no model can be known not to do."""

import pytest

from tests.harness import the
from tests.netlist.small import Circuit, findings

LEVELS = {"P1": {"low": "N4", "high": "P2V"}}


def clocks(**inputs):
    """Each pin has a driver on the net named, which inverts if that starts with a `~`."""
    circuit = Circuit().add("J2", "Timing", "A", "B", "C")
    for number, (pin, net) in enumerate(inputs.items(), 2):
        circuit.driver(f"U{number}", net.lstrip("~"), pin, function="inverter" if "~" in net else "buffer")
    return circuit


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (("A", "A", "B"), set()),
        (("A", "A", "~A"), set()),
        (("~A", "~A", "A"), set()),
        (("A", "A", "A"), {"fail P2"}),
        (("A", "~A", "B"), {"fail P1", "fail P1B"}),
        (("A", "B", "B"), {"warn P1", "fail P1B", "fail P2"}),
        (("A", "C", "B"), {"warn P1", "warn P1B"}),
    ],
)
def test_one_phase_has_one_source(inputs, expected):
    result = clocks(**dict(zip(("P1", "P1B", "P2"), inputs, strict=True))).check()
    assert {line.replace("clock-source-wrong ", "") for line in findings(result, "fail", "warn")} == expected


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (("P1_LEFT", "P1_RIGHT"), "warn"),
        (("P1_LEFT", "P2_RIGHT"), "fail"),
        (("P1_LEFT", "~P2_RIGHT"), "warn"),
        (("P1_LEFT", "~V_IN"), "fail"),
        (("P1_IN", "P1_IN_N"), "fail"),
        (("P1_IN", "~P1_IN_N"), "pass"),
        (("P1_IN", "nP1_IN"), "fail"),
    ],
)
def test_the_names_of_two_logic_nets_may_show_that_they_differ(inputs, expected):
    circuit = clocks(P1=inputs[0], P1B=inputs[1]).add("J3", "Timing", *(net.lstrip("~") for net in inputs))
    assert the(circuit.check(), "netlist-clock-source-wrong", "P1B").status == expected


def test_a_phase_is_not_made_from_the_net_of_another_clock():
    check = the(clocks(P1="A", P1B="~B", V="B").check(), "netlist-clock-source-wrong", "P1B")
    assert (check.status, check.message.endswith("and B is V")) == ("fail", True)


def test_a_driver_of_unknown_sense_leaves_its_phase_unchecked():
    circuit = clocks(P1="A").add("U5", "XYZ", "A", "P1B", "+2V", "-4V", names=["IN", "OUT", "VH", "VL"])
    assert "unchecked clock-source-wrong P1B" in findings(circuit.check())


def test_inversions_are_counted_through_gates_and_capacitors():
    circuit = clocks(P1="A", P1B="~Y").driver("U9", "A", "X", "+20V", "GND", function="inverter")
    result = circuit.add("C1", "1n", "X", "Y").add("R1", "100k", "Y", "GND").check()
    assert findings(result, "fail", "warn") == set()
    assert the(result, "netlist-clock-source-wrong", "P1B").message.endswith("follows net A")


def unknown_driver(high, low, kind="output"):
    return Circuit().add(
        "U2", "XYZ123", "P1", high, low, names=["Q", "PWR", "RTN"], types=[kind, "power_in", "power_in"]
    )


def test_a_level_that_rests_on_an_unknown_part_is_an_unchecked_warning():
    result = unknown_driver("+2V", "-4V").check(pins=LEVELS)
    check = the(result, "netlist-clock-off-level", "P1")
    assert (result.verdict, check.status, check.severity) == ("pass", "unchecked", "warning")
    assert ("U2 (XYZ123)" in check.message, "`U2: {like: PART}`" in check.help) == (True, True)


@pytest.mark.parametrize(("high", "low"), [("+2V", "GND"), ("GND", "-12V")])
def test_no_ic_reaches_a_level_beyond_its_supplies(high, low):
    assert findings(unknown_driver(high, low).check(pins=LEVELS), "fail") == {"fail clock-off-level P1"}


def test_a_power_output_may_be_a_converter():
    assert findings(unknown_driver("+2V", "GND", "power_out").check(pins=LEVELS), "fail") == set()


def test_a_coupled_swing_is_no_larger_than_the_supplies():
    circuit = unknown_driver("+2V", "GND").move("U2", 1, "X").add("C1", "10n", "X", "P1").add("R1", "1M", "P1", "GND")
    assert "cannot swing by 6 V" in the(circuit.check(pins=LEVELS), "netlist-clock-off-level", "P1").message


def test_a_ground_that_does_not_reach_the_connector_warns():
    circuit = Circuit().move("J1", 1, "DGND").add("C1", "1u", "VDD", "GND").add("C2", "1u", "VDD", "GND")
    circuit.add("U2", "Regulator", "VDD", "GND", types=["power_out", "power_in"]).add("U3", "Logic", "DGND")
    rails = {name: {"net": None} for name in ("P20", "P2V", "N4", "N12")} | {"VP": {"net": "VDD", "voltage": "12 V"}}
    assert findings(circuit.check(rails=rails)) == {"warn ground-pin-off-ground GND"}
