"""What the parts on an output or a reference draw from it."""

import pytest

from tests.harness import the
from tests.netlist.bench import camera, each, erc, erc_plain, flagged, flagged_plain, plain, run, run_plain

VOUTL = "/Sensor/VOUTL"


# The output is 6 V to 12 V behind 100 to 200 ohm, and is rated for 10 mA. In the middle, 9 V behind 200 ohm, that
# takes 700 ohm to ground or 1600 ohm to -9 V; at its worst, 1100 ohm to ground.
@pytest.mark.parametrize(
    ("value", "net", "status"),
    [
        ("699R", "GND", "fail"),
        ("760R", "GND", "warn"),
        ("1k09", "GND", "warn"),
        ("1k11", "GND", "pass"),
        ("1k55", "-9V", "fail"),
        ("1k65", "-9V", "warn"),
    ],
)
def test_a_load_resistor(value, net, status):
    result = run(camera().move("U1", 1, "X").add("R90", value, "X", net))
    assert the(result, "output-current-beyond-absolute-maximum", "VOUTL").status == status


# Half the board's 5 mA takes 12 V / 2.5 mA - 100 ohm = 4.7 kohm.
@pytest.mark.parametrize(("value", "pins"), [("4k6", ""), ("4k8", "VOUTL")])
def test_a_load_that_is_too_light(value, pins):
    assert flagged(erc(camera().move("U1", 1, "X").add("R90", value, "X", "GND"))) == each("warn output-unloaded", pins)


def test_a_resistor_beside_a_follower():
    check = the(run(camera().add("R90", "150R", VOUTL, "GND")), "output-current-beyond-absolute-maximum", "VOUTL")
    assert (check.status, "R90 (150R)" in check.message) == ("fail", True)


def test_a_follower_carries_its_own_load():
    assert flagged(erc(camera().set("R24", value="220R"))) == set()


def test_a_pull_down_does_not_stand_in_for_a_sink_that_is_left_off():
    drawing = camera().move("U1", 1, "X").add("R90", "100k", "X", "GND").add("Q90", "JFET", "X", "GND", "GND")
    assert flagged(erc(drawing)) == {"unchecked output-unloaded VOUTL"}
    assert flagged(erc(drawing.set("Q90", dnp=True))) == {"fail output-unloaded VOUTL"}


@pytest.mark.parametrize(("value", "pins"), [("10p", ""), ("11p", "VOUTL")])
def test_a_capacitor_counts_against_the_rated_load(value, pins):
    assert flagged(erc(camera().add("C90", value, VOUTL, "GND"))) == each("fail output-shorted", pins)


def test_outputs_joined_by_a_small_resistor():
    assert flagged(erc(camera().add("R90", "10R", VOUTL, "/Sensor/VOUTR"))) == each("fail pins-shorted", "VOUTL VOUTR")


def test_a_bias_resistor_behind_a_stopper():
    drawing = plain("kli-8023").set("R_VIDR", value="18R").move("U1", 14, "X").add("R1", "22R", "X", "/VIDR")
    assert flagged(erc_plain("kli-8023", drawing), "fail", "warn") == {"fail bias-resistor-wrong VIDR"}


def test_bias_resistors_in_parallel():
    drawing = plain("kli-8023").set("R_VIDR", value="100R").add("R1", "100R", "/VIDR", "/VIDR_E")
    check = the(erc_plain("kli-8023", drawing), "netlist-bias-resistor-wrong", "VIDR")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(50 - 75))


def test_a_gate_that_the_sensor_sets_takes_only_its_capacitor():
    loaded = plain("kai-10100").add("R1", "1k", "/COG", "GND")
    assert flagged_plain(erc_plain("kai-10100", loaded)) == {"warn reference-loaded COG"}
    supplied = plain("kai-10100").add("U9", "LDO", "/COG", types=["power_out"])
    assert flagged_plain(erc_plain("kai-10100", supplied)) == {"warn pins-shorted COG"}


# Into 200 ohm and its own 140 ohm, VOUT2a gives at least 8 V / 340 ohm = 23.5 mA, and VOUT1a at most 7.4 mA.
# The rating is 15 mA.
@pytest.mark.parametrize(("pad", "pin", "status"), [("A7", "VOUT2a", "fail"), ("A5", "VOUT1a", "pass")])
def test_each_output_has_its_own_offset(pad, pin, status):
    result = run_plain("kae-04471", plain("kae-04471").move("U1", pad, "X").add("R1", "200R", "X", "GND"))
    assert the(result, "output-current-beyond-absolute-maximum", pin).status == status


# Twice the board's 5 mA takes 6.5 V / 10 mA - 200 ohm = 450 ohm.
@pytest.mark.parametrize(("value", "pins"), [("455R", ""), ("445R", "VOUTA")])
def test_with_no_rating_a_load_is_checked_against_the_board(value, pins):
    drawing = plain("kai-10100").move("U1", 1, "X").add("R1", value, "X", "GND")
    assert flagged_plain(erc_plain("kai-10100", drawing)) == each("warn output-shorted", pins)


@pytest.mark.parametrize(
    ("value", "found"), [("22k", ""), ("6k8", "warn output-unloaded"), ("100R", "fail output-shorted")]
)
def test_a_pull_up_takes_the_place_of_the_outputs_own_current(value, found):
    assert {each for each in flagged(erc(camera().add("R90", value, VOUTL, "+38V"))) if "VOUTL" in each} == each(
        found, "VOUTL" * bool(found)
    )


@pytest.mark.parametrize(("net", "status"), [("+24V", "fail"), ("-12V", "unchecked"), ("AUX", "unchecked")])
def test_an_unlisted_supply_as_the_only_load(net, status):
    drawing = camera().move("U1", 1, "X").add("R90", "4k7", "X", net).add("C90", "1u", net, "GND")
    assert flagged(erc(drawing.add("U90", "LDO", net, types=["power_out"]))) == {f"{status} output-unloaded VOUTL"}


@pytest.mark.parametrize(("anode", "cathode"), [(VOUTL, "GND"), (VOUTL, "-9V"), ("+38V", VOUTL)])
def test_a_forward_diode_on_an_output(anode, cathode):
    assert "fail output-shorted VOUTL" in flagged(erc(camera().add("D90", "BAT54", anode, cathode, names="AK")))


@pytest.mark.parametrize(("value", "verdict"), [("10R", "fail"), ("150R", "pass")])
def test_a_small_resistor_under_a_follower(value, verdict):
    assert run(camera().set("R24", value=value), rails={"VP15": {"max_current": "1 A"}}).verdict == verdict
