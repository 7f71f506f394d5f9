"""The parts between a clock's driver and its gate."""

import pytest

from tests.harness import the
from tests.netlist.bench import camera, each, erc, erc_plain, flagged, plain, run, run_plain

H1S, DRIVER = "/Sensor/H1S", "Net-(U4-1Y)"


def coupled(*parts):
    """H1S, which runs from -5 V to 0 V, behind a capacitor and its damping resistor."""
    drawing = camera().move("R10", 1, "AC").add("C90", "100n", DRIVER, "AC")
    for reference, value, net, names in parts:
        drawing.add(reference, value, "AC", net, names=names)
    return drawing


INVERTER = {
    "parts": {
        "U4": {
            "behaviours": [
                {
                    "type": "driver",
                    "function": "inverter",
                    "input": f"{n}A",
                    "output": f"{n}Y",
                    "high": "VCC",
                    "low": "GND",
                }
                for n in (1, 2, 3)
            ]
        }
    }
}
BLEEDER = ("R90", "100k", "GND", "")
FAST_EDGES = {"H1S": {"driver": None, "rise": "4.4 ns", "fall": "4.4 ns"}}


# A clamp holds one level a Schottky's drop past its supply, which warns. With a bleeder alone, the swing is centred.
@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        ([BLEEDER, ("D90", "BAT54", "GND", "AK")], "warn clock-off-level"),
        ([("D90", "BAT54", "-5V", "KA")], ""),
        ([BLEEDER, ("D90", "BAT54", "GND", "")], "unchecked clock-off-level"),
        ([BLEEDER, ("R91", "100k", "-5V", "")], ""),
        ([], "warn clock-undriven"),
        ([BLEEDER], "fail clock-off-level"),
        ([BLEEDER, ("D90", "BAT54", "-9V", "KA")], "fail clock-off-level"),
        ([BLEEDER, ("D90", "BAT54", "GND", "KA")], "fail clock-off-level"),
        ([("D90", "BAT54", "-5V", "AK")], "fail clock-off-level"),
    ],
)
def test_a_coupled_clock_needs_its_clamp(parts, expected):
    assert flagged(erc(coupled(*parts))) == each(expected, "H1S" if expected else "")


def test_a_clamp_that_is_left_off_is_named():
    check = the(erc(coupled(BLEEDER, ("D90", "DNP", "GND", "AK"))), "netlist-clock-undriven", "H1S")
    assert (check.status, "D90 is not fitted" in check.message) == ("fail", True)


# Behind 33 ohm and the driver's 2 ohm, R to ground leaves R / (35 + R) of -5 V.
@pytest.mark.parametrize(
    ("value", "status", "volts"), [("3k465", "pass", "-4.95"), ("665R", "warn", "-4.75"), ("35R", "fail", "-2.5")]
)
def test_a_resistor_to_a_supply_divides_the_swing(value, status, volts):
    check = the(erc(camera().add("R90", value, H1S, "GND"), netlist=INVERTER), "netlist-clock-off-level", "H1S")
    assert (check.status, f"has {volts} V for its low" in check.message) == (status, True)


@pytest.mark.parametrize("low", ["VN5 * 0.6", "-5 V * part(R90) / (part(R10) + part(R90))"])
def test_a_divider_that_the_board_works_out_is_no_fault(low):
    assert flagged(erc(camera().add("R90", "51R", H1S, "GND"), pins={"H1S": {"low": low}})) == set()


@pytest.mark.parametrize(("value", "status"), [("10R", "fail"), ("100R", "warn"), ("101R", "")])
def test_a_small_resistor_between_two_phases(value, status):
    result = run(camera().add("R90", value, H1S, "/Sensor/H2S"))
    assert (result.verdict, the(result, "netlist-pins-shorted", "H1S").status) == ("fail", status or "pass")


def test_kilohms_in_place_of_ohms():
    drawing = plain("kli-8023").set("R_PHIR", value="33k")
    expected = {"fail clock-undriven PHIR", "warn driver-slower-than-planned PHIR"}
    assert flagged(erc_plain("kli-8023", drawing), "fail", "warn") == expected
    planned = {"PHIR": {"driver": {"resistance": "33k"}}}
    assert flagged(erc_plain("kli-8023", drawing, pins=planned), "fail", "warn") == set()
    result = erc_plain("kae-04471", plain("kae-04471").set("R_V1T", value="4k7"))
    assert flagged(result, "fail", "warn") == {"warn clock-undriven V1T"}


# H1S is 40 pF, so an edge of 4.4 ns allows 4.4 ns / (2.2 × 40 pF) = 50 ohm, and we pass over 10 % more.
@pytest.mark.parametrize(("value", "pins"), [("55R", ""), ("56R", "H1S")])
def test_stated_edges_limit_the_resistance(value, pins):
    result = erc(camera().set("R10", value=value), pins=FAST_EDGES)
    assert flagged(result) == each("warn driver-slower-than-planned", pins)


@pytest.mark.parametrize(("value", "pins"), [("39p", ""), ("10n", "H1S"), ("10n DNP", "")])
def test_a_capacitor_on_the_gate(value, pins):
    assert flagged(erc(camera().add("C90", value, H1S, "GND"))) == each("warn driver-slower-than-planned", pins)


# An edge may take 3 × 12.5 ns. At 2.2 RC into 40 pF that allows 426 ohm, and behind 33 ohm it allows 476.5 pF more.
@pytest.mark.parametrize(
    ("ohms", "picofarads", "verdict"), [(426, 0, "pass"), (427, 0, "fail"), (33, 476, "pass"), (33, 477, "fail")]
)
def test_declared_edges_do_not_hide_the_drawn_ones(ohms, picofarads, verdict):
    drawing = camera().set("R10", value=f"{ohms}R")
    if picofarads:
        drawing.add("C90", f"{picofarads}p", H1S, "GND")
    result = run(drawing, pins=FAST_EDGES)
    assert result.verdict == verdict
    check = the(result, "edge-longer-than-pulse", "H1S")
    assert check.margin.value == pytest.approx(12.5e-9 - 2.2 * ohms * (40 + picofarads) * 1e-12)
    assert (check.status, "R10" in check.message, "C90" in check.message) == ("warn", True, bool(picofarads))


def test_a_declared_resistance_charges_the_drawn_capacitor():
    drawing = camera().set("R10", value="0R").add("C90", "10n", H1S, "GND")
    check = the(run(drawing, pins={"H1S": {"driver": {"resistance": "10 ohm"}}}), "edge-never-reaches-level", "H1S")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(37.5e-9 - 2.2 * 10 * 10.04e-9))


# With R10's 33 ohm, 400 ohm in the driver makes 38.1 ns. A resistance that drc only assumes is not counted.
@pytest.mark.parametrize(("figure", "verdict"), [({"resistance": "400 ohm"}, "fail"), ({}, "pass")])
def test_a_driver_that_is_weaker_than_declared(figure, verdict):
    weak = {"parts": {"U4": {"behaviours": [each | figure for each in INVERTER["parts"]["U4"]["behaviours"]]}}}
    result = run(camera(), netlist=weak, pins=FAST_EDGES)
    assert the(result, "edge-never-reaches-level", "H1S").status == verdict
    assert ("warn driver-slower-than-planned H1S" in flagged(result)) == bool(figure)


@pytest.mark.parametrize(
    ("state", "expected"),
    [(None, {"unchecked clock-off-level H1S"}), ("open", {"fail clock-undriven H1S"}), ("closed", set())],
)
def test_a_jumper_in_a_clock(state, expected):
    drawing = camera().move("R10", 1, "X").add("JP1", "Jumper", "X", DRIVER)
    assert flagged(erc(drawing, netlist={"parts": {"JP1": state}})) == expected


def test_an_unconnected_pin_of_an_ic_is_no_driver():
    drawing = camera().move("R10", 1, "X").add("U90", "Driver", "X", types=["no_connect"])
    assert flagged(erc(drawing)) == {"fail clock-undriven H1S"}


@pytest.mark.parametrize(("value", "pins"), [("44R", ""), ("68R", "H1A")])
def test_resistors_in_parallel_anywhere_on_the_way(value, pins):
    drawing = plain("kli-8023").set("R_H1A", value=value).add("R1", value, "/H1A_OUT", "/H1A")
    drawing.move("U1", 19, "X").add("R2", "0R", "X", "/H1A")
    assert flagged(erc_plain("kli-8023", drawing), "fail", "warn") == each("warn driver-slower-than-planned", pins)


def test_a_clock_on_a_regulator_with_no_capacitor():
    drawing = camera().move("R10", 1, "X").add("U90", "LDO", "+5V", "X", types=["power_in", "power_out"])
    assert flagged(erc(drawing)) == {"unchecked clock-off-level H1S"}


@pytest.mark.parametrize(
    ("beside", "status"),
    [
        (None, "fail clock-undriven"),
        (("D91", "BAT54", DRIVER, "X"), "fail clock-undriven"),
        (("R90", "100k", "X", "-5V"), "warn clock-off-level"),
        (("R90", "1R", "X", DRIVER), ""),
        (("D91", "BAT54", "X", DRIVER), ""),
    ],
)
def test_a_diode_in_series_makes_one_edge(beside, status):
    drawing = camera().move("R10", 1, "X").add("D90", "BAT54", DRIVER, "X", names="AK")
    if beside:
        drawing.add(*beside, names="AK")
    assert flagged(erc(drawing)) == each(status, "H1S" if status else "")


@pytest.mark.parametrize(("net", "pins"), [("/RG1a", "RG1a"), ("/RG1a_AC", "RG1a"), ("/RG1a_OUT", "")])
def test_a_pull_down_on_a_self_biased_clock(net, pins):
    result = erc_plain("kae-04471", plain("kae-04471").add("R1", "100k", net, "GND"))
    assert flagged(result, "fail", "warn") == each("warn clock-tied", pins)


# With 10 ohm in the driver, 0.5 ohm that drc adds and 2.2 ohm in series, R leaves R / (R + 12.7 ohm) of 3.3 V.
# The least swing is 3.1 V.
@pytest.mark.parametrize(("ohms", "status"), [(1000, "pass"), (220, "pass"), (180, "fail"), (50, "fail")])
def test_a_load_behind_the_capacitor_of_a_self_biased_clock_lowers_its_swing(ohms, status):
    drawing = (
        plain("kae-04471").add("R1", f"{ohms}R", "/RG1a", "GND").add("J2", "Logic", "IN", "GND", symbol="Conn_01x02")
    )
    drawing.add("J3", "Power", "V33", "GND", symbol="Conn_01x02").add(
        "U_RG1a", "Driver", "/RG1a_OUT", "GND", "V33", "IN"
    )
    driver = {"type": "driver", "output": 1, "low": 2, "high": 3, "input": 4, "resistance": "10 ohm"}
    rails = {"V33": {"net": "V33", "voltage": "3.3 V"}}
    result = run_plain("kae-04471", drawing, netlist={"parts": {"U_RG1a": {"behaviours": [driver]}}}, rails=rails)
    check = the(result, "clock-swing-out-of-range", "RG1a")
    assert (check.status, check.margin.value) == (status, pytest.approx(3.3 * ohms / (ohms + 12.7) - 3.1, abs=0.005))


# Behind 10 nF, C leaves 10 / (C + 10 nF) of 38 V ± 2 %, on top of at least 10.45 V. The least allowed is 44 V.
@pytest.mark.parametrize(
    ("nanofarads", "net", "status"), [(1, "GND", "pass"), (1.2, "GND", "fail"), (11, "/Power/VSUB", "fail")]
)
def test_a_capacitor_on_the_substrate_divides_the_shutter_pulse(nanofarads, net, status):
    check = the(run(camera().add("C90", f"{nanofarads}n", "/Sensor/SUB", net)), "shutter-level-out-of-range", "SUB")
    assert (check.status, check.margin.value) == (
        status,
        pytest.approx(10.45 + 37.24 * 10 / (10 + nanofarads) - 44, abs=0.03),
    )


def test_a_pulsed_substrate_straight_on_its_decoupled_rail():
    drawing = camera().move("U1", 14, "/Power/VSUB")
    assert flagged(erc(drawing)) == {"fail clock-undriven SUB"}
    assert flagged(erc(drawing, pins={"SUB": {"pulse": "none"}})) == set()


# An edge of 300 ns through 470 ohm allows 300 ns / (2.2 × 470 ohm) = 290.1 pF.
@pytest.mark.parametrize(("value", "pins"), [("100R", ""), ("470R", "V1T")])
def test_a_large_resistor_on_a_gate_of_unknown_capacitance(value, pins):
    result = run_plain("kae-04471", plain("kae-04471").set("R_V1T", value=value))
    assert flagged(result, "fail", "warn") == each("warn driver-slower-than-planned", pins)
    assert any("290.1 pF" in check.message for check in result.checks) == bool(pins)
