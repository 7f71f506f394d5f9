"""What the parts on an output or a reference draw from it."""

import pytest

from tests.harness import the
from tests.netlist.bench import camera, each, flagged, plain, run, run_plain

VOUTL = "/Sensor/VOUTL"


# At a quarter of 15 V, the rating of 10 mA allows 375 ohm to ground and 1275 ohm to -9 V. At 15 V, a tenth of the
# board's 5 mA takes 30 kohm.
@pytest.mark.parametrize(
    ("value", "net", "expected"),
    [
        ("374R", "GND", "fail output-shorted"),
        ("375R", "GND", ""),
        ("1k2", "-9V", "fail output-shorted"),
        ("1k3", "-9V", ""),
        ("30k", "GND", ""),
        ("31k", "GND", "warn output-unloaded"),
    ],
)
def test_a_load_resistor(value, net, expected):
    result = run(camera().move("U1", 1, "X").add("R90", value, "X", net))
    assert flagged(result) == each(expected, "VOUTL" if expected else "")


def test_a_resistor_beside_a_follower():
    check = the(run(camera().add("R90", "150R", VOUTL, "GND")), "netlist-output-shorted", "VOUTL")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(0.010 - 3.75 / 150))


def test_a_follower_carries_its_own_load():
    assert flagged(run(camera().set("R24", value="220R"))) == set()


def test_a_pull_down_does_not_stand_in_for_a_sink_that_is_left_off():
    drawing = camera().move("U1", 1, "X").add("R90", "100k", "X", "GND").add("Q90", "JFET", "X", "GND", "GND")
    assert flagged(run(drawing)) == set()
    assert flagged(run(drawing.set("Q90", dnp=True))) == {"fail output-unloaded VOUTL"}


@pytest.mark.parametrize(("value", "pins"), [("10p", ""), ("11p", "VOUTL")])
def test_a_capacitor_counts_against_the_rated_load(value, pins):
    assert flagged(run(camera().add("C90", value, VOUTL, "GND"))) == each("fail output-shorted", pins)


def test_outputs_joined_by_a_small_resistor():
    assert flagged(run(camera().add("R90", "10R", VOUTL, "/Sensor/VOUTR"))) == each("fail pins-shorted", "VOUTL VOUTR")


def test_a_bias_resistor_behind_a_stopper():
    drawing = plain("kli-8023").set("R_VIDR", value="18R").move("U1", 14, "X").add("R1", "22R", "X", "/VIDR")
    assert flagged(run_plain("kli-8023", drawing), "fail", "warn") == {"fail bias-resistor-wrong VIDR"}


def test_bias_resistors_in_parallel():
    drawing = plain("kli-8023").set("R_VIDR", value="100R").add("R1", "100R", "/VIDR", "/VIDR_E")
    check = the(run_plain("kli-8023", drawing), "netlist-bias-resistor-wrong", "VIDR")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(50 - 75))


def test_a_gate_that_the_sensor_sets_takes_only_its_capacitor():
    loaded = plain("kai-10100").add("R1", "1k", "/COG", "GND")
    assert flagged(run_plain("kai-10100", loaded)) == {"warn reference-loaded COG"}
    supplied = plain("kai-10100").add("U9", "LDO", "/COG", types=["power_out"])
    assert flagged(run_plain("kai-10100", supplied)) == {"warn pins-shorted COG"}


# VOUT2a's amplifier is on 15 V, and VOUT1a's on 5 V: 200 ohm draws 18.75 mA and 6.25 mA, of a rated 15 mA.
@pytest.mark.parametrize(
    ("pad", "expected"), [("A7", "fail output-shorted VOUT2a"), ("A5", "warn output-shorted VOUT1a")]
)
def test_each_output_has_its_own_supply(pad, expected):
    drawing = plain("kae-04471").move("U1", pad, "X").add("R1", "200R", "X", "GND")
    assert flagged(run_plain("kae-04471", drawing), "fail", "warn") == {expected}


@pytest.mark.parametrize(("value", "pins"), [("375R", ""), ("374R", "VOUTA")])
def test_with_no_rating_a_load_is_held_to_the_board(value, pins):
    drawing = plain("kai-10100").move("U1", 1, "X").add("R1", value, "X", "GND")
    assert flagged(run_plain("kai-10100", drawing)) == each("warn output-shorted", pins)


# From 38 V into three quarters of 15 V, half of the board's 5 mA takes 26.75 V / 2.5 mA = 10.7 kohm.
@pytest.mark.parametrize(("value", "status"), [("10k7", ""), ("10k", "warn"), ("100R", "fail")])
def test_a_pull_up_to_an_unlisted_supply(value, status):
    result = run(camera().add("R90", value, VOUTL, "+38V"))
    assert flagged(result) == ({f"{status} output-shorted VOUTL"} if status else set())


@pytest.mark.parametrize(("net", "status"), [("+24V", "fail"), ("-12V", ""), ("AUX", "unchecked")])
def test_an_unlisted_supply_as_the_only_load(net, status):
    drawing = camera().move("U1", 1, "X").add("R90", "10k", "X", net).add("C90", "1u", net, "GND")
    result = run(drawing.add("U90", "LDO", net, types=["power_out"]))
    assert flagged(result) == ({f"{status} output-unloaded VOUTL"} if status else set())


@pytest.mark.parametrize(("anode", "cathode"), [(VOUTL, "GND"), (VOUTL, "-9V"), ("+38V", VOUTL)])
def test_a_forward_diode_on_an_output(anode, cathode):
    assert flagged(run(camera().add("D90", "BAT54", anode, cathode, names="AK"))) == {"fail output-shorted VOUTL"}


@pytest.mark.parametrize(("value", "pins"), [("10R", "VOUTL"), ("100R", "VOUTL"), ("101R", "")])
def test_a_small_resistor_under_a_follower(value, pins):
    drawing = camera().set("R24", value=value)
    assert flagged(run(drawing)) == each("warn output-shorted", pins)
    assert flagged(run(drawing, form="pads"), "fail", "warn") == each("warn output-shorted", pins)
    assert flagged(run(drawing.set("R23", value="2k").move("R23", 2, "GND"))) == each("warn output-shorted", pins)
