"""Biases that the schematic makes from other rails, whatever the board says of how they are made."""

import pytest

from tests.harness import the
from tests.netlist.bench import camera, each, erc, erc_plain, flagged, plain

VDDL = "/Sensor/VDDL"
RETURNS = "VSSR VSSG VSSB"


def faults(drawing, **options):
    return flagged(erc_plain("kli-8023", drawing, **options), "fail", "warn")


def divided(upper, lower):
    return plain("kli-8023").move("J1", 3, None).add("R1", upper, "VP15", "VRD").add("R2", lower, "VRD", "GND")


# 15 V × 10 / 13.65 = 10.99 V, and with the legs swapped 4.01 V.
@pytest.mark.parametrize(
    ("upper", "lower", "pins"), [("3k65", "10k", ""), ("10k", "3k65", "RD"), ("3k65", "DNP", "RD")]
)
def test_a_divider_is_held_to_a_level_given_as_a_number(upper, lower, pins):
    drawing, fixed = divided(upper, lower), {"voltage": "11 V ± 2%", "net": "VRD"}
    assert faults(drawing, rails={"VRD": fixed}) == each("fail rail-source-wrong", pins) | each(
        "fail bias-off-rail", pins
    )
    assert faults(drawing, rails={"VRD": fixed | {"net": None}}) == each("fail bias-off-rail", pins)
    assert faults(drawing, rails={"VRD": {"net": None}}, pins={"RD": {"dc": "11 V"}}) == each(
        "fail bias-off-rail", pins
    )


def test_a_rail_is_not_worked_out_from_one_that_it_feeds():
    drawing = divided("3k65", "10k").move("J1", 2, None).remove("Q_VIDR", "Q_VIDG", "Q_VIDB")
    result = erc_plain("kli-8023", drawing, rails={"VRD": {"voltage": "11 V ± 2%", "net": "VRD"}})
    assert "fail rail-source-wrong VDD" in flagged(result)
    assert "nothing is seen to supply" in the(result, "netlist-rail-source-wrong", "VDD").message


# With ESD's 2 mA, 15 V over 100 ohm gives -9 V with 155 ohm below it, and -11.1 V with 300 ohm.
@pytest.mark.parametrize(("lower", "status"), [("155R", "pass"), ("300R", "fail")])
def test_protection_diodes_do_not_hide_a_divider(lower, status):
    drawing = camera().move("L1", 1, "ESD").add("R90", "100R", "-15V", "ESD").add("R91", lower, "ESD", "GND")
    drawing.move("J1", 8, "-15V").add("D90", "BAT54", "/Sensor/H1S", "ESD", names="KA")
    rails = {"VN15": {"voltage": "-15 V", "net": "-15V"}, "VESD": {"voltage": "-9 V ± 1%", "net": "ESD"}}
    assert the(erc(drawing, rails=rails, pins={"ESD": "VESD"}), "netlist-rail-source-wrong", "ESD").status == status


def test_a_diode_alone_makes_the_amplifiers_return():
    drawing = plain("kli-8023").move("J1", 5, None).add("D1", "1N4148", "VRET", "GND", names="AK")
    assert faults(drawing) == set()
    drawing.add("R1", "4k7", "VP15", "VRET").set("D1", names={"1": "K", "2": "A"})
    wrong = each("fail rail-source-wrong", RETURNS) | each("fail bias-off-rail", RETURNS)
    assert faults(drawing) == wrong
    assert faults(drawing.set("D1", names={"1": "A", "2": "K"}, dnp=True)) == wrong


def test_a_zener_is_not_taken_for_a_diode_drawn_backwards():
    drawing = divided("1k", "DNP").add("D1", "1N5241", "VRD", "GND", names="KA")
    result = erc_plain("kli-8023", drawing, rails={"VRD": {"voltage": "11 V ± 2%", "net": "VRD"}})
    assert flagged(result, "fail", "warn") == set()
    assert "D1 (1N5241), which may be a Zener" in the(result, "netlist-bias-off-rail", "RD").message


def test_plain_faults_show_where_the_rail_has_no_net():
    for drawing in (camera().set("FB1", dnp=True), camera().remove("FB1").add("R90", "10R", VDDL, "+5V")):
        assert flagged(erc(drawing, rails={"VP15": {"net": None}}), "fail") == {"fail bias-off-rail VDDL"}


def test_a_shutter_driver_with_no_coupling_capacitor():
    result = erc(camera().remove("C14").add("R90", "0R", "/Sensor/SUB", "Net-(U12-OUT)"))
    assert flagged(result) == {"fail bias-off-rail SUB", "fail clock-off-level SUB"}
    assert "U12 pin VL" in the(result, "netlist-bias-off-rail", "SUB").message


@pytest.mark.parametrize(("state", "status"), [(None, "unchecked"), ("closed", "fail"), ("open", "")])
def test_a_jumper_between_two_rails(state, status):
    result = erc(camera().add("JP1", "Jumper", "+15V", "+10V"), netlist={"parts": {"JP1": state}})
    assert flagged(result) == each(f"{status} rail-shorted", "VDDL VDDR V2 V2C" if status else "")


@pytest.mark.parametrize(("bridged", "spare", "pins"), [("+15V", "+10V", ""), ("+10V", "+15V", "VDDL")])
def test_a_selector_that_is_drawn_bridged(bridged, spare, pins):
    drawing = camera().remove("FB1").add("JP1", "Select", bridged, VDDL, spare, symbol="SolderJumper_3_Bridged12")
    assert flagged(erc(drawing)) == each("fail bias-off-rail", pins)


def test_a_pad_on_two_nets():
    drawing = camera()
    nets = drawing.nets()
    nets["+5V"].append(("U1", "22"))
    drawing.nets = lambda **_: nets
    assert "fail pins-shorted VDDL" in flagged(erc(drawing))


@pytest.mark.parametrize(("upper", "lower", "pins"), [("3k65", "10k", ""), ("10k", "3k65", "RD")])
def test_a_monitor_does_not_hide_a_divider(upper, lower, pins):
    assert faults(divided(upper, lower).add("J5", "Monitor", "VRD")) == each("warn rail-source-wrong", pins)


def test_an_amplifiers_feedback_is_no_divider():
    drawing = plain("kli-8023").move("J1", 3, None).add("U9", "Amplifier", "VRD", "SUM")
    assert faults(drawing.add("R1", "10k", "VRD", "SUM").add("R2", "10k", "SUM", "VP15")) == set()


def test_a_regulator_whose_output_is_typed_as_an_input_is_known_by_its_name():
    drawing = divided("100k", "DNP").add("U9", "Regulator", "VRD", types=["power_in"], names=["VOUT"])
    assert faults(drawing, rails={"VRD": {"voltage": "11 V ± 2%", "net": "VRD"}}) == set()
