"""Each behaviour in a circuit that can be worked out by hand. VDD draws up to 1 mA, and VEE nothing."""

import math

import pytest

from tests.harness import the
from tests.netlist.small import OPAMP, Circuit, findings

approx = pytest.approx


def regulator(output="VDD", source="+20V", **keys):
    pins = {"IN": source, "OUT": output, "ADJ": "ADJ", "GND": "GND", "EN": keys.pop("enabled_by", None)}
    keys = {"type": "regulator", "input": "IN", "output": "OUT", "sense": ["OUT", "GND"], "dropout": "2 V", **keys}
    return Circuit().part("U2", pins, keys)


def divider(circuit, top, tap, upper, lower, bottom="GND"):
    return circuit.add("R1", upper, top, tap).add("R2", lower, tap, bottom)


def opamp(circuit, plus, minus, output, reference="U2", **keys):
    keys = {
        "type": "opamp",
        "plus": "+",
        "minus": "-",
        "output": "OUT",
        "high": "V+",
        "low": "V-",
        "offset": "0 V",
        **keys,
    }
    return circuit.part(
        reference, dict(zip(OPAMP, (plus, minus, output, "+20V", "-12V"), strict=True)), {"headroom": "1 V", **keys}
    )


def test_a_divider_spans_exactly_its_corners():
    circuit = divider(Circuit(), "-12V", "VEE", "10k 5%", "20k 5%")
    solved = circuit.solved("VEE", rails={"N12": {"voltage": "-12 V ± 2%"}})
    assert solved == approx((-12.24 * 21 / 30.5, -8, -11.76 * 19 / 29.5), abs=1e-5)


def test_a_fixed_regulator():
    assert regulator(voltage="12 V ± 4%").solved("VDD") == approx((11.52, 12, 12.48))


def test_a_negative_regulator():
    assert regulator("VEE", "-12V", voltage="-8 V ± 2%", polarity="negative").solved("VEE") == approx(
        (-8.16, -8, -7.84)
    )


def test_a_feedback_divider():
    circuit = divider(regulator(sense=["ADJ", "GND"], voltage="1.2 V ± 1%"), "VDD", "ADJ", "90k 1%", "10k 1%")
    assert circuit.solved("VDD") == approx((1.188 * (1 + 89.1 / 10.1), 12, 1.212 * (1 + 90.9 / 9.9)), abs=1e-4)


def test_a_floating_regulator_and_its_adjust_current():
    circuit = divider(regulator(sense=["OUT", "ADJ"], voltage="1.25 V"), "VDD", "ADJ", "250R", "2k")
    circuit.overrides["U2"]["behaviours"].append(
        {"type": "current", "from": "IN", "to": "ADJ", "current": "50 uA .. 100 uA"}
    )
    assert circuit.solved("VDD") == approx((11.35, 11.4, 11.45), abs=1e-4)


def test_a_regulator_that_is_set_by_a_current():
    circuit = regulator(sense=["OUT", "ADJ"], voltage="0 V").add("R1", "120k 1%", "ADJ", "GND")
    circuit.overrides["U2"]["behaviours"].append(
        {"type": "current", "from": "IN", "to": "ADJ", "current": "100 uA ± 2%"}
    )
    assert circuit.solved("VDD") == approx((12 * 0.98 * 0.99, 12, 12 * 1.02 * 1.01), abs=1e-4)


def test_dropout_that_only_the_lowest_input_reaches():
    circuit = regulator(voltage="12 V")
    assert circuit.solved("VDD", rails={"P20": {"voltage": "12.5 V .. 20 V"}}) == approx((10.5, 12, 12), abs=1e-4)
    result = circuit.check(rails={"P20": {"voltage": "12 V"}})
    assert "U2 can take VDD no further than its supply, +20V" in the(result, "bias-out-of-range", "VDD").message


@pytest.mark.parametrize(("net", "volts"), [("+20V", 12), (None, 12), ("GND", 0), ("-12V", 0), ("VDD", 0)])
def test_an_enable_pin(net, volts):
    circuit = regulator(voltage="12 V", enable="EN", ground="GND", enabled_by=net).add("R1", "10k", "VDD", "GND")
    assert circuit.solved("VDD")[1] == approx(volts, abs=1e-4)


def test_a_regulator_whose_input_is_unknown_is_still_checked():
    circuit = regulator(source="RAW", voltage="15 V").add("J2", "Input", "RAW").add("C1", "1u", "RAW", "GND")
    assert findings(circuit.check()) == {"fail bias-out-of-range VDD", "unchecked bias-off-rail VDD"}


@pytest.mark.parametrize(
    ("topology", "pin", "coil", "diode", "volts"),
    [
        ("boost", "VDD", "+2V", ("SW", "VDD"), 12),
        ("inverting", "VEE", "GND", ("VEE", "SW"), -8),
        ("buck", "VDD", "VDD", ("GND", "SW"), 12),
    ],
)
def test_a_converter_makes_the_net_behind_its_switch(topology, pin, coil, diode, volts):
    keys = {
        "type": "converter",
        "topology": topology,
        "input": "IN",
        "ground": "GND",
        "switch": "SW",
        "sense": ["FB", "GND"],
    }
    pins = {"IN": "+2V" if topology == "boost" else "+20V", "GND": "GND", "SW": "SW", "FB": "FB"}
    circuit = divider(Circuit().part("U2", pins, keys | {"voltage": f"{volts / 10} V"}), pin, "FB", "90k", "10k")
    circuit.add("L1", "10u", coil, "SW").add("D1", "Rectifier", *diode, names="AK", symbol="D_Schottky")
    assert circuit.solved(pin)[1] == approx(volts, abs=1e-4)
    assert circuit.set("L1", dnp=True).check().verdict == "fail"


def test_a_converter_with_no_model_is_not_taken_for_a_diode_drop():
    circuit = Circuit().add("U2", "Boost", "SW", "GND", types=["passive", "power_in"]).add("C1", "1u", "VDD", "GND")
    circuit.add("L1", "10u", "+2V", "SW").add("D1", "Rectifier", "SW", "VDD", names="AK", symbol="D_Schottky")
    assert findings(circuit.check(pins={"VDD": "12 V"})) == {"unchecked bias-off-rail VDD"}


def test_a_charge_pump():
    keys = {"type": "converter", "topology": "charge-pump", "input": "IN", "ground": "GND", "output": "OUT", "gain": 2}
    circuit = Circuit().part("U2", {"IN": "-4V", "GND": "GND", "OUT": "VEE"}, keys | {"resistance": "50 ohm"})
    assert circuit.add("R1", "950R", "VEE", "GND").solved("VEE")[1] == approx(-7.6, abs=1e-3)


@pytest.mark.parametrize(("upper", "volts"), [("50k", 12), ("100k", 19)])
def test_an_amplifier_and_its_saturation(upper, volts):
    assert divider(opamp(Circuit(), "+2V", "FB", "VDD"), "VDD", "FB", upper, "10k").solved("VDD")[1] == approx(
        volts, abs=1e-4
    )


def test_an_inverting_amplifier_with_a_pass_transistor():
    circuit = divider(opamp(Circuit(), "GND", "FB", "BASE"), "VEE", "FB", "40k", "10k", bottom="+2V")
    circuit.add("Q1", "PNP", "BASE", "-12V", "VEE", names="BCE")
    assert circuit.solved("VEE", rails={"P2V": {"voltage": "2 V ± 1%"}}) == approx((-8.08, -8, -7.92), abs=1e-4)


def test_swapped_inputs_give_several_solutions():
    result = divider(opamp(Circuit(), "FB", "+2V", "VDD"), "VDD", "FB", "50k", "10k").check(pins={"VDD": "12 V"})
    assert findings(result) == {"fail no-single-solution VDD"}
    assert "U2 has positive feedback" in the(result, "netlist-no-single-solution", "VDD").message


def test_a_comparator_far_from_its_threshold_has_one_solution():
    assert opamp(Circuit(), "+2V", "GND", "VDD").solved("VDD")[1] == approx(19, abs=1e-4)


def test_a_transistor_latch_gives_several_solutions():
    circuit = Circuit()
    for number, (own, other) in enumerate([("VDD", "X"), ("X", "VDD")]):
        circuit.add(f"Q{number}", "NPN", f"B{number}", own, "GND", names="BCE")
        circuit.add(f"R{number}", "4k7", "+20V", own).add(f"R{number + 2}", "47k", other, f"B{number}")
    assert findings(circuit.check(pins={"VDD": "12 V"})) == {"fail no-single-solution VDD"}


def test_a_regulator_that_switches_itself_off_has_no_solution():
    circuit = regulator(voltage="12 V", disable="EN", ground="GND", enabled_by="VDD").add("R1", "10k", "VDD", "GND")
    assert findings(circuit.check(pins={"VDD": "12 V"})) == {"fail no-single-solution VDD"}


@pytest.mark.parametrize(("feed", "volts"), [("1k", 12.5), ("10k", (20 - 10) * 50 / 60)])
def test_a_shunt_reference_needs_its_current(feed, volts):
    keys = {"type": "shunt", "anode": "A", "cathode": "K", "reference": "REF", "voltage": "2.5 V"}
    circuit = divider(Circuit().part("U2", {"A": "GND", "K": "VDD", "REF": "TAP"}, keys), "VDD", "TAP", "40k", "10k")
    assert circuit.add("R3", feed, "+20V", "VDD").solved("VDD")[1] == approx(volts, abs=1e-3)


def test_a_zener_at_its_test_current():
    keys = {"type": "diode", "anode": "A", "cathode": "K", "breakdown": "8 V ± 2%"}
    circuit = Circuit().part("D1", {"A": "VEE", "K": "GND"}, keys).add("R1", "800R", "VEE", "-12V")
    assert circuit.solved("VEE") == approx((-8.16, -8, -7.84), abs=2e-3)


def test_a_diode_drops_its_stated_voltage_at_its_stated_current():
    keys = {"type": "diode", "anode": "A", "cathode": "K", "forward": "0.7 V", "at": "10 mA"}
    circuit = Circuit().part("D1", {"A": "VEE", "K": "-12V"}, keys).add("R1", "1130R", "VEE", "GND")
    assert circuit.solved("VEE")[1] == approx(-11.3, abs=1e-4)


def test_a_follower_drops_its_base_emitter_voltage():
    keys = {"type": "pnp", "base": "B", "collector": "C", "emitter": "E", "forward": "0.65 V", "gain": 99}
    circuit = Circuit().part("Q1", {"B": "-4V", "C": "-12V", "E": "VEE"}, keys).add("R1", "3350R", "VEE", "GND")
    assert circuit.solved("VEE")[1] == approx(-3.35 + 0.025865 * math.log(0.99), abs=1e-4)


@pytest.mark.parametrize(
    ("setting", "solved"), [("-8 V ± 0.1 V", (-8.1, -8, -7.9)), ("20 %", (-8, -8, -8)), ("-20 V", (-10, -10, -10))]
)
def test_a_dac_gives_what_the_board_sets_within_its_range(setting, solved):
    keys = {"type": "dac", "output": "OUT", "ground": "GND", "range": "-10 V .. 0 V"}
    assert Circuit().part("U2", {"OUT": "VEE", "GND": "GND"}, keys, setting=setting).solved("VEE") == approx(
        solved, abs=1e-4
    )


def test_a_trimmer_needs_its_setting():
    circuit = Circuit().add("RV1", "10k", "GND", "VEE", "-12V", symbol="R_Potentiometer")
    assert circuit.solved("VEE", parts={"RV1": {"setting": "60 % .. 70 %"}}) == approx((-8.4, -7.8, -7.2), abs=1e-4)
    check = the(circuit.check(pins={"VEE": "-8 V"}), "netlist-bias-off-rail", "VEE")
    assert (check.status, check.severity, check.needs) == ("unchecked", "warning", ("netlist.parts.RV1",))
    assert "`RV1: {setting: " in check.help


def test_an_output_drives_its_load_from_its_offset_and_impedance():
    assert Circuit().add("R1", "1k8", "OUT", "GND").solved("OUT", "current") == approx((0.003, 0.0035, 0.004))


def test_a_regulator_that_is_fed_from_its_own_output_never_starts():
    circuit = divider(opamp(regulator(source="X", voltage="12 V"), "VDD", "FB", "X", "U3"), "X", "FB", "5k", "10k")
    assert circuit.solved("VDD")[1] == approx(0, abs=1e-3)


def test_a_supply_that_a_pwm_signal_sets_is_unchecked():
    circuit = opamp(Circuit().add("J2", "Timing", "PWM"), "MEAN", "VDD", "VDD").add("R1", "10k", "PWM", "MEAN")
    result = circuit.add("C1", "1u", "MEAN", "GND").check(parts={"J2": {"logic": "5 V"}}, pins={"VDD": "12 V"})
    assert findings(result) == {"unchecked bias-off-rail VDD"}
