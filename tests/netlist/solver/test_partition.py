"""A circuit is cut at its regulators only where no load can move them."""

import pytest

from tests.harness import the
from tests.netlist.small import Circuit


def regulator(circuit, reference, supply, output, voltage, **figures):
    keys = {"type": "regulator", "input": "IN", "output": "OUT", "sense": ["OUT", "GND"], "voltage": voltage}
    return circuit.part(reference, {"IN": supply, "OUT": output, "GND": "GND"}, keys | {"dropout": "1 V"} | figures)


def test_a_load_behind_a_second_regulator_takes_the_first_to_its_limit():
    """5 V across 50 ohm would take 100 mA, so 40 mA leaves 2 V, and 1 V more ahead of the second regulator."""
    circuit = regulator(Circuit(), "U2", "+20V", "VDD", "12 V", current_limit="40 mA")
    regulator(circuit, "U3", "VDD", "SUB", "5 V").add("R1", "50R", "SUB", "GND")
    assert circuit.solved("VDD")[1] == pytest.approx(3, abs=0.08)


@pytest.mark.parametrize(("most", "status"), [("51 mA", "pass"), ("49 mA", "fail")])
def test_a_regulators_load_counts_against_the_rail_that_feeds_it(most, status):
    circuit = regulator(Circuit(), "U2", "+20V", "SUB", "5 V").add("R1", "100R", "SUB", "GND")
    assert the(circuit.check(rails={"P20": {"max_current": most}}), "netlist-rail-shorted", "SUB").status == status


def test_the_higher_of_two_joined_regulators_lifts_the_other():
    """They are equal at the nominal, so only a corner shows that one cannot take the other's current."""
    circuit = regulator(Circuit(), "U2", "+20V", "SUB", "12 V ± 1%")
    regulator(circuit, "U3", "+20V", "X", "12 V ± 5%").add("R1", "10R", "X", "SUB")
    assert circuit.solved("SUB")[2] == pytest.approx(12.6, abs=0.01)


def test_a_diode_that_conducts_only_at_a_corner_lifts_a_regulator():
    circuit = regulator(Circuit(), "U2", "+20V", "SUB", "12 V")
    regulator(circuit, "U3", "+20V", "X", "12 V ± 20%")
    circuit.part("D1", {"A": "X", "K": "SUB"}, {"type": "diode", "anode": "A", "cathode": "K", "forward": "0.6 V"})
    assert 14.4 - 0.6 < circuit.solved("SUB")[2] < 14.4


def test_a_regulators_parts_make_one_tolerance():
    keys = {"type": "regulator", "input": "IN", "output": "OUT", "sense": ["FB", "GND"], "voltage": "1.2 V ± 1%"}
    circuit = Circuit().part("U2", {"IN": "+20V", "OUT": "VDD", "FB": "FB", "GND": "GND"}, keys)
    form = circuit.add("R1", "90k 1%", "VDD", "FB").add("R2", "10k 1%", "FB", "GND").board().pins["VDD"]
    [source] = form.fields["dc"].value.form.sources
    assert all(part in source.name for part in ("VDD", "U2", "R1", "R2"))
    ends = 1.188 * (1 + 9 * 0.99 / 1.01), 1.212 * (1 + 9 * 1.01 / 0.99)
    assert (12 + source.low, 12 + source.high) == pytest.approx(ends, abs=1e-4)
