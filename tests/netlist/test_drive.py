"""The parts between a clock's driver and its gate."""

import pytest

from tests.harness import the
from tests.netlist.bench import camera, each, flagged, plain, run, run_plain

H1S, DRIVER = "/Sensor/H1S", "Net-(U4-1Y)"


def coupled(*parts):
    """H1S, which runs from -5 V to 0 V, behind a capacitor and its damping resistor."""
    drawing = camera().move("R10", 1, "AC").add("C90", "100n", DRIVER, "AC")
    for reference, value, net, names in parts:
        drawing.add(reference, value, "AC", net, names=names)
    return drawing


BLEEDER = ("R90", "100k", "GND", "")


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([BLEEDER, ("D90", "BAT54", "GND", "AK")], set()),
        ([("D90", "BAT54", "-5V", "KA")], set()),
        ([BLEEDER, ("D90", "BAT54", "GND", "")], set()),
        ([BLEEDER, ("D90", "BAT54", "UNLISTED", "AK")], set()),
        ([BLEEDER, ("R91", "100k", "-5V", "")], set()),
        ([], {"warn clock-undriven H1S"}),
        ([BLEEDER], {"warn clock-undriven H1S"}),
        ([BLEEDER, ("D90", "BAT54", "-9V", "KA")], {"warn clock-undriven H1S"}),
        ([BLEEDER, ("D90", "DNP", "GND", "AK")], {"fail clock-undriven H1S"}),
        ([BLEEDER, ("D90", "BAT54", "GND", "KA")], {"fail clock-undriven H1S", "warn diode-forward-biased H1S"}),
        ([("D90", "BAT54", "-5V", "AK")], {"fail clock-undriven H1S", "warn diode-forward-biased H1S"}),
    ],
)
def test_a_coupled_clock_needs_its_clamp(parts, expected):
    assert flagged(run(coupled(*parts))) == expected


# With 33 ohm in series and 1 ohm in the driver, R takes 34 / (34 + R) of the swing: 5 % at 646 ohm.
@pytest.mark.parametrize(
    ("value", "net", "status", "share"),
    [("646R", "GND", "", 0), ("620R", "GND", "warn", 5), ("51R", "GND", "warn", 40), ("10R", "+15V", "fail", 77)],
)
def test_a_resistor_to_a_supply_divides_the_swing(value, net, status, share):
    result = run(camera().add("R90", value, H1S, net))
    assert flagged(result) == ({f"{status} clock-tied H1S"} if status else set())
    assert (f"takes {share} %" in the(result, "netlist-clock-tied", "H1S").message) == bool(status)


@pytest.mark.parametrize("low", ["VN5 * 0.6", "-5 V * part(R90) / (part(R10) + part(R90))"])
def test_a_divider_that_the_board_works_out_is_no_fault(low):
    assert flagged(run(camera().add("R90", "51R", H1S, "GND"), pins={"H1S": {"low": low}})) == set()


@pytest.mark.parametrize(("value", "status"), [("10R", "fail"), ("100R", "warn"), ("101R", "")])
def test_a_small_resistor_between_two_phases(value, status):
    result = run(camera().add("R90", value, H1S, "/Sensor/H2S"))
    assert flagged(result) == each(f"{status} pins-shorted", "H1S H2S" if status else "")


def test_kilohms_in_place_of_ohms():
    drawing = plain("kli-8023").set("R_PHIR", value="33k")
    expected = {"fail clock-undriven PHIR", "warn driver-slower-than-planned PHIR"}
    assert flagged(run_plain("kli-8023", drawing), "fail", "warn") == expected
    planned = {"PHIR": {"driver": {"resistance": "33k"}}}
    assert flagged(run_plain("kli-8023", drawing, pins=planned), "fail", "warn") == set()
    result = run_plain("kae-04471", plain("kae-04471").set("R_V1T", value="4k7"))
    assert flagged(result, "fail", "warn") == {"warn clock-undriven V1T"}


# H1S is 40 pF, so an edge of 4.4 ns allows 4.4 ns / (2.2 × 40 pF) = 50 ohm, and we pass over 10 % more.
@pytest.mark.parametrize(("value", "pins"), [("55R", ""), ("56R", "H1S")])
def test_stated_edges_limit_the_resistance(value, pins):
    edges = {"H1S": {"driver": None, "rise": "4.4 ns", "fall": "4.4 ns"}}
    assert flagged(run(camera().set("R10", value=value), pins=edges)) == each("warn driver-slower-than-planned", pins)


@pytest.mark.parametrize(("value", "pins"), [("39p", ""), ("10n", "H1S"), ("10n DNP", "")])
def test_a_capacitor_on_the_gate(value, pins):
    assert flagged(run(camera().add("C90", value, H1S, "GND"))) == each("warn driver-slower-than-planned", pins)


@pytest.mark.parametrize(
    ("state", "expected"),
    [(None, {"unchecked clock-undriven H1S"}), ("open", {"fail clock-undriven H1S"}), ("closed", set())],
)
def test_a_jumper_in_a_clock(state, expected):
    drawing = camera().move("R10", 1, "X").add("JP1", "Jumper", "X", DRIVER)
    assert flagged(run(drawing, netlist={"parts": {"JP1": state}})) == expected


def test_an_unconnected_pin_of_an_ic_is_no_driver():
    drawing = camera().move("R10", 1, "X").add("U90", "Driver", "X", types=["no_connect"])
    assert flagged(run(drawing)) == {"warn clock-undriven H1S"}


@pytest.mark.parametrize(("value", "pins"), [("44R", ""), ("68R", "H1A")])
def test_resistors_in_parallel_anywhere_on_the_way(value, pins):
    drawing = plain("kli-8023").set("R_H1A", value=value).add("R1", value, "/H1A_OUT", "/H1A")
    drawing.move("U1", 19, "X").add("R2", "0R", "X", "/H1A")
    assert flagged(run_plain("kli-8023", drawing), "fail", "warn") == each("warn driver-slower-than-planned", pins)


def test_a_clock_on_a_regulator_with_no_capacitor():
    drawing = camera().move("R10", 1, "X").add("U90", "LDO", "+5V", "X", types=["power_in", "power_out"])
    assert flagged(run(drawing)) == {"warn clock-tied H1S"}


# The board gives the driver 33 ohm, so a resistor of over 66 ohm is too slow for the other edge.
@pytest.mark.parametrize(
    ("beside", "status"),
    [
        (None, "fail"),
        (("D91", "BAT54", DRIVER, "X"), "fail"),
        (("R90", "100k", "X", "-5V"), "warn"),
        (("R90", "1R", "X", DRIVER), ""),
        (("D91", "BAT54", "X", DRIVER), ""),
    ],
)
def test_a_diode_in_series_makes_one_edge(beside, status):
    drawing = camera().move("R10", 1, "X").add("D90", "BAT54", DRIVER, "X", names="AK")
    if beside:
        drawing.add(*beside, names="AK")
    assert flagged(run(drawing)) == ({f"{status} clock-undriven H1S"} if status else set())


@pytest.mark.parametrize(("net", "pins"), [("/RG1a", "RG1a"), ("/RG1a_AC", "RG1a"), ("/RG1a_OUT", "")])
def test_a_pull_down_on_a_self_biased_clock(net, pins):
    result = run_plain("kae-04471", plain("kae-04471").add("R1", "100k", net, "GND"))
    assert flagged(result, "fail", "warn") == each("warn clock-tied", pins)


# Behind 10 nF, C takes C / (C + 10 nF) of the pulse: 5 % at 526 pF, and half at 10 nF.
@pytest.mark.parametrize(
    ("value", "net", "status"),
    [("520p", "GND", ""), ("530p", "GND", "warn"), ("10n", "GND", "warn"), ("11n", "/Power/VSUB", "fail")],
)
def test_a_capacitor_on_the_substrate_divides_the_shutter_pulse(value, net, status):
    result = run(camera().add("C90", value, "/Sensor/SUB", net))
    assert flagged(result) == ({f"{status} clock-tied SUB"} if status else set())


def test_a_pulsed_substrate_straight_on_its_decoupled_rail():
    drawing = camera().move("U1", 14, "/Power/VSUB")
    assert flagged(run(drawing)) == {"warn clock-tied SUB"}
    assert flagged(run(drawing, pins={"SUB": {"pulse": None}})) == set()


# An edge of 300 ns through 470 ohm allows 300 ns / (2.2 × 470 ohm) = 290.1 pF.
@pytest.mark.parametrize(("value", "pins"), [("100R", ""), ("470R", "V1T")])
def test_a_large_resistor_on_a_gate_of_unknown_capacitance(value, pins):
    result = run_plain("kae-04471", plain("kae-04471").set("R_V1T", value=value))
    assert flagged(result, "fail", "warn") == each("warn driver-slower-than-planned", pins)
    assert any("290.1 pF" in check.message for check in result.checks) == bool(pins)
