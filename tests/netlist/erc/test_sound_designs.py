"""Other sound ways to draw the example camera, and what is said where the netlist cannot tell."""

import pytest

from tests.harness import EXAMPLES, the
from tests.netlist.bench import camera, each, erc, erc_plain, failing, flagged, flagged_plain, plain, run

VDDL, SUB = "/Sensor/VDDL", "/Sensor/SUB"


def rename(drawing, pattern):
    names = drawing.parts["U1"].names
    names.update({pad: pattern.format(name=name, pad=pad) for pad, name in names.items()})


def coupled_and_clamped(drawing):
    drawing.move("R10", 1, "AC").add("C90", "100n", "Net-(U4-1Y)", "AC").add("R90", "100k", "AC", "GND")
    drawing.add("D90", "BAT54", "GND", "AC", names="KA")


DESIGNS = {
    "biases straight on the rails": lambda d: d.move("U1", 22, "+15V").move("U1", 20, "-9V"),
    "resistor, bead and fuse in series": lambda d: (
        d.move("FB1", 1, "A").add("R90", "4R7", "A", "B").add("F1", "100mA", "B", "+15V")
    ),
    "bleeder beside a bead": lambda d: d.add("R90", "1k", VDDL, "GND"),
    "bleeder beside a resistor": lambda d: (
        d.remove("FB1").add("R90", "10R", "+15V", VDDL).add("R91", "100k", VDDL, "GND")
    ),
    "monitor divider on a supply": lambda d: (
        d.add("R90", "100k", VDDL, "MON").add("R91", "10k", "MON", "GND").add("U90", "ADC", "MON")
    ),
    "substrate through a diode, with a pull-down": lambda d: d.remove("R22").add("R90", "100k", SUB, "GND"),
    "substrate through a diode beside a large resistor": lambda d: d.set("R22", value="1M").add(
        "R90", "1M", SUB, "GND"
    ),
    "substrate through a resistor and then a diode": lambda d: (
        d.move("R22", 2, "X").move("D3", 2, "X").add("R90", "1M", SUB, "GND")
    ),
    "substrate through a diode with no pin names": lambda d: d.remove("R22").set("D3", names={}),
    "clock through a capacitor, with a clamp": coupled_and_clamped,
    "pull-down on a clock": lambda d: d.add("R90", "10k", "/Sensor/V1", "GND"),
    "termination at the driver, and a snubber": lambda d: (
        d.add("R90", "50R", "Net-(U6-OUT)", "GND").add("R91", "10R", "/Sensor/RR", "X").add("C90", "10p", "X", "GND")
    ),
    "resistor between two driven phases": lambda d: d.add("R90", "4k7", "/Sensor/H1S", "/Sensor/H2S"),
    "protection diodes on the clocks": lambda d: d.add("D90", "BAT54", "/Sensor/H1S", "/Sensor/ESD", names="KA").add(
        "D91", "BAT54", "/Sensor/H2S", "/Sensor/ESD", names="KA"
    ),
    "one gate for a phase, and a resistor each": lambda d: d.move("R11", 1, "Net-(U4-1Y)").move(
        "R12", 1, "Net-(U4-1Y)"
    ),
    "shared driver with a resistor each": lambda d: d.move("U1", 19, "X").add("R90", "4R7", "X", "Net-(U8-OUT)"),
    "clock from a connector": lambda d: d.remove("U6").add("J9", "Clock", "Net-(U6-OUT)", "GND"),
    "output with a resistor to ground": lambda d: d.move("U1", 1, "X").add("R90", "1k5", "X", "GND"),
    "output to a current sink": lambda d: d.move("U1", 1, "X").add("Q90", "JFET", "X", "GND", "GND"),
    "grounds joined by a bead": lambda d: d.remove("NT1").add("FB9", "600R", "GND", "GNDA"),
    "grounds joined by 1 ohm": lambda d: d.remove("NT1").add("R90", "1R", "GND", "GNDA"),
    "a ground pad on each ground": lambda d: d.move("U1", 6, "GND"),
    "sensor's ground with a name of its own": lambda d: d.rename_net("GNDA", "/Sensor/RETURN"),
    "no net named like ground": lambda d: d.rename_net("GNDA", "COM").rename_net("GND", "COM"),
    "an isolated ground elsewhere": lambda d: d.add("J9", "USB", "/Usb/GND", "VBUS").add(
        "C90", "1u", "/Usb/GND", "VBUS"
    ),
    "misleading net names": lambda d: (
        d.rename_net("/Sensor/H1S", "H2S").rename_net("/Sensor/V1", "GND_SENSE").rename_net(VDDL, "CLK")
    ),
    "sensor in a socket, marked not fitted": lambda d: d.set("U1", dnp=True),
    "numbered pin names": lambda d: rename(d, "{name}_{pad}"),
    "marked-up pin names": lambda d: rename(d, "~{{{name}}}"),
    "other spellings": lambda d: d.parts["U1"].names.update(
        {"1": "Vout_L", "2": "R", "6": "AGND", "12": "VDD", "14": "VSUB"}
    ),
    "grounded mounting pad": lambda d: d.move("U1", "MP1", "GND"),
    "supply passed on to another board": lambda d: (
        d.move("FB1", 1, "X").add("FB8", "Bead", "X", "+15V").add("FB9", "Bead", "X", "+15VA").add("J9", "Aux", "+15VA")
    ),
    "charge pump": lambda d: (
        d.move("J1", 4, None)
        .add("U90", "Oscillator", "A", types=["output"])
        .add("C90", "1u", "A", "B")
        .add("D90", "BAT54", "B", "GND", names="AK")
        .add("D91", "BAT54", "-5V", "B", names="AK")
    ),
    "series pair that steers two drivers": lambda d: (
        d.remove("U8")
        .add("U90", "Driver", "UP", "DOWN", types=["output", "output"])
        .add("D90", "BAT54S", "UP", "DOWN", "Net-(U8-OUT)", names=["A", "K", "COM"])
    ),
    "series pair as a clamp": lambda d: d.add("D90", "BAT54S", "-5V", "GND", "/Sensor/H1S", names=["A", "K", "COM"]),
    "series pair whose pins are misnamed": lambda d: d.add("D90", "BAV99", "-5V", "GND", "/Sensor/H1S", names="KAK"),
    "suppressors on the rails": lambda d: d.add("D90", "SMAJ16A", "GND", "+15V", names="AK").add(
        "D91", "SMAJ10A", "-9V", "GND", names="AK"
    ),
    "power light": lambda d: d.add("R90", "4k7", "+15V", "X").add("D90", "Green", "X", "GND", symbol="LED", names="AK"),
    "clamps on an output": lambda d: d.add("D90", "BAT54", "/Sensor/VOUTL", "+15V", names="AK").add(
        "D91", "BAT54", "GND", "/Sensor/VOUTL", names="AK"
    ),
    "current-regulating diode as the load": lambda d: d.remove("R23").add(
        "D90", "CRD 5.6mA", "/Sensor/VOUTL", "GND", names="AK"
    ),
    "current sink with a small emitter resistor": lambda d: (
        d.remove("R23")
        .add("Q90", "NPN", "B", "E", "/Sensor/VOUTL", names="BEC")
        .add("R90", "47R", "E", "GND")
        .add("R91", "4k1", "+5V", "B")
        .add("R92", "940R", "B", "GND")
    ),
    "decoupling ahead of the substrate's diode": lambda d: (
        d.move("R22", 1, "X").move("D3", 2, "X").add("R90", "100R", "X", "/Power/VSUB").add("C90", "1u", "X", "GND")
    ),
}


# What is said of the designs whose levels drop a little, or rest on a part with no model. None of them fails.
REMARKS = {
    "substrate through a diode, with a pull-down": {"warn bias-off-rail SUB"},
    "substrate through a diode beside a large resistor": {"warn bias-off-rail SUB"},
    "substrate through a resistor and then a diode": {"warn bias-off-rail SUB"},
    "clock through a capacitor, with a clamp": {"warn clock-off-level H1S"},
    "termination at the driver, and a snubber": {"warn clock-off-level RL"},
    "clock from a connector": {"unchecked clock-off-level RL"},
    "output to a current sink": {"unchecked output-unloaded VOUTL"},
    "series pair that steers two drivers": each("unchecked clock-off-level", "V1 V1C"),
    "current-regulating diode as the load": {"unchecked output-unloaded VOUTL"},
}


@pytest.mark.parametrize("design", DESIGNS)
def test_no_alarm(design):
    drawing = camera()
    DESIGNS[design](drawing)
    result = run(drawing)
    assert (result.verdict, flagged(result)) == ("pass", REMARKS.get(design, set()))


def test_a_sensor_whose_reference_looks_like_a_switch_joins_nothing():
    drawing = camera()
    drawing.parts["S1"] = drawing.parts.pop("U1")
    result = erc(drawing.move("R16", 1, "NOWHERE"), netlist={"sensor": "S1"})
    assert flagged(result) == {"fail clock-undriven RL"}


@pytest.mark.parametrize(("net", "warned"), [("GNDA", "VOUTR"), ("+15V", "VOUTR"), (None, "")])
def test_an_unused_output_may_be_tied_off_but_warns_while_its_amplifier_is_supplied(net, warned):
    result = erc(camera().move("U1", 11, net), mode={"outputs": "single"})
    assert flagged(result) == each("warn output-shorted", warned)
    assert flagged(erc(camera().move("U1", 11, net), pins={"VOUTR": "open"}), "fail") == set()


def test_an_output_tied_off_waits_for_the_mode():
    result = erc(camera().move("U1", 11, "GND"), mode={"outputs": None}, pins={"VOUTR": None})
    assert flagged(result) == {"unchecked output-shorted VOUTR"}
    assert the(result, "netlist-output-shorted", "VOUTR").needs == ("mode.outputs",)


def test_an_unused_output_is_not_tied_below_ground():
    assert flagged(erc(camera().move("U1", 11, "-9V"), mode={"outputs": "single"})) == {"warn output-shorted VOUTR"}


@pytest.mark.parametrize("phase", ["H1", None])
def test_the_mode_says_which_phase_a_barrier_takes(phase):
    drawing = camera().move("R15", 1, "Net-(U4-1Y)")
    assert flagged(erc(drawing, mode={"outputs": "single"}, pins={"H2BR": {"phase": phase}})) == set()
    assert "clock-phase-wrong H2BR" in failing(run(drawing, pins={"H2BR": {"phase": None}}))


@pytest.mark.parametrize(("net", "expected"), [("-9V", ""), ("/Sensor/FD", ""), ("+5V", "FD FDC"), ("GND", "FD FDC")])
def test_a_clock_that_the_board_holds_still_is_a_bias(net, expected):
    result = erc(camera().move("U1", 13, net).move("U1", 21, net), pins={"FD, FDC": "VN9"})
    assert flagged(result) == each("fail bias-off-rail", expected)


def test_a_rail_with_no_net_is_unchecked_as_a_warning():
    result = run(camera(), rails={"VP15": {"net": None}})
    assert flagged(result) == each("unchecked bias-off-rail", "VDDL VDDR") | each(
        "unchecked output-unloaded", "VOUTL VOUTR"
    )
    check = the(result, "netlist-bias-off-rail", "VDDL")
    assert (result.verdict, check.severity, check.needs) == ("pass", "warning", ("rails",))
    assert "net: +15V" in check.help


def test_faults_show_with_no_nets_under_rails():
    base = EXAMPLES / "kai-0340.yaml"
    unchecked = each("unchecked bias-off-rail", "VDDL VDDR ESD SUB")
    assert unchecked <= flagged(erc(camera(), base)) == flagged(erc(camera(), base), "unchecked")
    assert "fail bias-off-rail VDDL" in flagged(erc(camera().move("U1", 22, "GND"), base))
    assert "fail clock-tied RL" in flagged(erc(camera().move("U1", 2, "+15V"), base))
    assert "fail pins-shorted ESD" in flagged(erc(camera().move("U1", 20, VDDL), base))
    assert "fail output-shorted VOUTL" in flagged(erc(camera().move("U1", 1, "+15V"), base))
    assert "fail ground-pin-off-ground GND" in flagged(erc(camera().move("U1", 6, "+15V"), base))


def test_a_level_that_is_a_plain_number_is_compared_with_the_circuit():
    assert flagged(erc(camera(), pins={"VDDL": "15 V"})) == set()
    assert flagged(erc(camera(), pins={"VDDL": "12 V"})) == {"fail bias-off-rail VDDL"}


def test_a_diode_drop_that_the_board_states_passes():
    drawing = camera().remove("FB1").add("D90", "BAT54", VDDL, "+15V", names="KA")
    assert flagged(erc(drawing, pins={"VDDL": "VP15 - 0.3 V"})) == set()


# The rail is at least 14.85 V and the limit 14.75 V. The pin draws 2.5 mA and its output 7.5 mA, so 10 ohm is the most.
@pytest.mark.parametrize(("value", "status"), [("10R", "pass"), ("10R1", "fail")])
def test_drop_in_a_feed(value, status):
    drawing = camera().remove("FB1").add("R90", value, "+15V", VDDL).remove("Q1").add("U90", "Sink", "/Sensor/VOUTL")
    assert the(run(drawing, pins={"VOUTL": {"current": "7.5 mA"}}), "bias-out-of-range", "VDDL").status == status


# ESD is at -8.91 V or below, and may rise to -8.75 V. Its 2 mA flows out of the pin, so the drop raises it: 80 ohm.
@pytest.mark.parametrize(("ohms", "status"), [(80, "pass"), (81, "fail")])
def test_the_drop_in_a_negative_bias_takes_it_towards_ground(ohms, status):
    check = the(run(camera().remove("L1").add("R90", f"{ohms}R", "-9V", "/Sensor/ESD")), "bias-out-of-range", "ESD")
    assert (check.status, check.margin.value) == (status, pytest.approx(0.16 - 0.002 * ohms, abs=1e-9))


def test_pins_behind_one_resistor_load_it_together():
    drawing = camera().move("FB1", 1, "X").move("FB2", 1, "X").add("R90", "10R", "+15V", "X")
    drawing.remove("Q1", "Q2").add("U90", "Sinks", "/Sensor/VOUTL", "/Sensor/VOUTR")
    check = the(run(drawing), "bias-out-of-range", "VDDR")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(14.85 - 10 * 0.015 - 14.75))


def test_a_second_feed_from_a_supply_that_the_board_does_not_list():
    drawing, unlisted = camera().add("FB9", "Bead", VDDL, "+38V"), {"VP38": {"net": None}}
    result = run(drawing, rails=unlisted)
    assert (result.verdict, the(result, "netlist-rail-shorted", "VDDR").status) == ("fail", "unchecked")
    assert "fail rail-shorted VDDL" in flagged(erc(drawing))
    assert flagged(erc(drawing.remove("FB9").add("R90", "1M", VDDL, "+38V"))) == set()


def test_a_regulator_in_the_feed_cannot_be_traced_through():
    drawing = camera().remove("FB1").add("U90", "Switch", "+15V", "GND", VDDL)
    result = run(drawing)
    assert (result.verdict, flagged(result)) == ("pass", {"unchecked bias-off-rail VDDL"})
    rail = {"VL": {"voltage": "VP15", "net": "VDDL"}}
    assert flagged(erc(drawing, rails=rail, pins={"VDDL": "VL"})) == set()


@pytest.mark.parametrize(("state", "expected"), [(None, "unchecked"), ("open", "fail"), ("closed", None)])
def test_the_board_says_how_a_jumper_is_set(state, expected):
    drawing = camera().remove("FB1").add("JP1", "Jumper", "+15V", VDDL)
    result = erc(drawing, netlist={"parts": {"JP1": state}})
    assert flagged(result) == ({f"{expected} bias-off-rail VDDL"} if expected else set())


def test_the_board_can_leave_a_part_off_or_fit_it():
    assert flagged(erc(camera(), netlist={"parts": {"FB1": "DNP"}})) == {"fail bias-off-rail VDDL"}
    assert "fail rail-shorted ESD" in flagged(erc(camera(), netlist={"parts": {"R21": "0R"}}))


def test_a_divider_with_no_values_does_not_pass():
    drawing = camera().remove("D3").set("R22", value="").add("R90", "", SUB, "GND")
    check = the(erc(drawing), "netlist-bias-off-rail", "SUB")
    assert (check.status, check.severity) == ("unchecked", "warning")
    assert set(check.needs) == {"netlist.parts.R22", "netlist.parts.R90"}
    assert flagged(erc(drawing, netlist={"parts": {"R22": "1k", "R90": "1M"}})) == set()


def test_grounds_that_meet_beyond_a_connector():
    drawing = camera().remove("NT1").move("J1", 10, "GNDA")
    assert flagged(erc(drawing)) == {"warn ground-pin-off-ground GND"}
    assert flagged(erc(drawing, netlist={"ground": ["GND", "GNDA"]})) == set()


def test_a_second_ground_that_only_an_ic_shares():
    drawing = camera().add("U90", "Isolator", "+5V", "GND", "GND2")
    assert flagged(erc(drawing)) == {"warn ground-pin-off-ground GND"}
    assert flagged(erc(drawing, netlist={"ground": "GND"})) == set()
    assert flagged(erc(drawing.add("FB9", "DNP", "GND", "GND2"))) == {"fail ground-pin-off-ground GND"}


def test_the_board_can_name_its_ground():
    drawing = camera().rename_net("GNDA", "A").rename_net("GND", "B").add("J9", "Bus", *["BUSY"] * 50)
    assert "unchecked ground-pin-off-ground GND" in flagged(erc(drawing))
    assert flagged(erc(drawing, netlist={"ground": "A"})) == set()


def test_a_rail_whose_feed_is_left_off():
    drawing = plain("kai-0340").move("J1", 2, "IN").add("FB1", "Bead", "IN", "VP15")
    assert flagged_plain(erc_plain("kai-0340", drawing)) == set()
    drawing.set("FB1", dnp=True)
    check = the(erc_plain("kai-0340", drawing), "netlist-rail-source-wrong", "VDDL")
    assert (check.status, "FB1 is not fitted" in check.message) == ("fail", True)
    drawing.remove("Q_VOUTL", "Q_VOUTR").add("U9", "Amplifier", "VP15", types=["power_in"])
    assert flagged_plain(erc_plain("kai-0340", drawing)) == each("fail rail-source-wrong", "VDDL VDDR")


def test_a_socket_in_two_strips():
    drawing = camera()
    sensor = drawing.parts.pop("U1")
    drawing.add("J8", "Strip", *(sensor.nets[str(pad)] for pad in range(1, 12)))
    drawing.add("J9", "Strip", *(sensor.nets[str(pad)] for pad in range(12, 23)))
    pads = {"VDDR, FD, SUB": "J9.(1..3)", "GND": [6, "J9.4"], "V2C, V2, V1, V1C, ESD, FDC, VDDL": "J9.(5..11)"}
    assert flagged(erc(drawing, netlist={"sensor": "J8", "pads": pads}), "fail") == set()
    result = erc(drawing.move("J9", 11, "+5V"), netlist={"sensor": "J8", "pads": pads})
    assert flagged(result, "fail") == {"fail bias-off-rail VDDL"}


def test_a_pad_map_that_overrules_the_datasheet_warns():
    drawing = camera()
    sensor = drawing.parts["U1"]
    for column in (sensor.nets, sensor.names):
        column["5"], column["7"] = column["7"], column["5"]
    assert flagged(erc(drawing, netlist={"pads": {"H1S, H2S": [7, 5]}})) == each("warn pad-unsure", "H1S H2S")
