"""What the circuit fills in, and how its values meet the board's own."""

import pytest

from drc.values.types import Missing, Quantity
from tests.harness import the
from tests.netlist.small import Circuit, ends, findings
from tests.netlist.solver.test_devices import divider, opamp, regulator

approx = pytest.approx


def negative_supply():
    """A regulator makes VEE, and a driver takes P2 down to it."""
    circuit = regulator("VEE", "-12V", sense=["ADJ", "GND"], voltage="-1 V ± 3%", polarity="negative")
    return (
        divider(circuit, "VEE", "ADJ", "70k 5%", "10k 5%").add("J2", "Timing", "A").driver("U3", "A", "P2", low="VEE")
    )


@pytest.mark.parametrize("rails", [{}, {"VN": {"net": "VEE"}}])
def test_two_pins_on_one_regulator_differ_by_exactly_nothing(rails):
    pins = negative_supply().board(rails=rails).pins
    bias, low = pins["VEE"].fields["dc"].value, pins["P2"].fields["low"].value
    assert ends(bias)[0] == approx(-1.03 * (1 + 73.5 / 9.5), abs=1e-4)
    assert (bias.form - low.form).is_zero


def test_a_solved_level_shares_the_tolerances_of_its_rail_and_its_parts():
    circuit = divider(Circuit(), "-12V", "VEE", "10k 1%", "20k 1%")
    exact = {"exact": "N12 * part(R2) / (part(R1) + part(R2))"}
    board = circuit.board(rails={"N12": {"voltage": "-12 V ± 5%"}}, values=exact)
    solved = board.pins["VEE"].fields["dc"]
    low, _, high = ends(solved.value.with_form(solved.value.form - board.names["exact"].value.form))
    assert -0.06 < low <= 0 <= high < 0.06  # where the two would differ by 0.9 V if they were independent
    assert solved.rails == ("N12",)


def test_a_rail_with_only_a_net_gets_its_voltage_and_its_ripple():
    board = regulator(voltage="12 V ± 1%").board(rails={"VP": {"net": "VDD", "ripple": "0.1 V"}})
    assert (
        ends(board.rails["VP"].voltage.value)
        == ends(board.pins["VDD"].fields["dc"].value)
        == approx((11.83, 12, 12.17))
    )
    assert (board.rails["VP"].voltage.rails, board.pins["VDD"].fields["dc"].rails) == ((), ("VP",))


def test_a_buffered_rail_follows_its_source_as_that_ramps():
    board = divider(opamp(Circuit(), "+2V", "FB", "VDD"), "VDD", "FB", "50k", "10k").board(rails={"VP": {"net": "VDD"}})
    assert board.rails["VP"].voltage.rails == ("P2V",)


def test_a_voltage_that_is_only_a_name_fills_nothing_in():
    circuit = Circuit().add("J2", "Supply", "+12V").add("FB1", "Bead", "+12V", "VDD")
    evaluation = circuit.evaluate(rails={"VP": {"net": "+12V"}}, pins={"VDD": "VP"})
    assert evaluation.result.verdict == "incomplete"
    assert the(evaluation.result, "netlist-bias-off-rail", "VDD").needs == ("rails.VP.voltage",)


def test_the_circuit_is_solved_again_when_a_search_moves_its_input():
    scenario = regulator(voltage="12 V").evaluate().scenario

    def with_input(value):
        changed = scenario._replace(adjust=lambda path, old: value if path == "rails.P20" else old)
        return changed.board().pins["VDD"].fields["dc"].value

    assert ends(with_input(Quantity.exactly(13, "V"))) == approx((11, 11, 11), abs=1e-4)
    assert ends(with_input(Quantity.exactly(20, "V"))) == (12, 12, 12)
    assert ends(with_input(Missing.of("rails.P20"))) == (12, 12, 12)


def test_a_driver_is_filled_in_with_its_share_of_a_common_output():
    circuit = Circuit().add("J2", "Timing", "A").driver("U2", "A", "X", resistance="4 ohm .. 6 ohm")
    circuit.add("R1", "20R 1%", "X", "P1").add("R2", "30R", "X", "P1B").add("C1", "10p", "P1", "GND")
    driver = circuit.board().pins["P1"].driver
    assert ends(driver.fields["resistance"].value) == approx((19.8 + 2 * 4, 30, 20.2 + 2 * 6))
    assert (driver.pins, ends(driver.fields["stray"].value)[1]) == (("P1",), approx(10e-12))


@pytest.mark.parametrize(("own_resistors", "ohms"), [(False, 3 + 10), (True, (6 + 10) / 2)])
def test_gates_in_parallel(own_resistors, ohms):
    circuit = Circuit().add("J2", "Timing", "A").driver("U2", "A", "X", resistance="6 ohm").add("R1", "10R", "X", "P1")
    circuit.driver("U3", "A", "Y" if own_resistors else "X", resistance="6 ohm").add("R2", "10R", "Y", "P1")
    assert ends(circuit.board().pins["P1"].driver.fields["resistance"].value)[1] == approx(ohms)


def test_a_declared_driver_is_kept():
    circuit = Circuit().add("J2", "Timing", "A").driver("U2", "A", "P1")
    driver = circuit.board(pins={"P1": {"driver": {"resistance": "7 ohm"}}}).pins["P1"].driver
    assert ends(driver.fields["resistance"].value) == (7, 7, 7)


# VDD may be 11 V to 13 V. A level warns from 1 % off the declared one, and fails from 1 V off.
@pytest.mark.parametrize(
    ("solved", "declared", "expected"),
    [
        ("12.1 V", "12 V", set()),
        ("12.2 V", "12 V", {"warn bias-off-rail VDD"}),
        ("13 V", "12.9 V", set()),
        ("13.01 V", "12.95 V", {"fail bias-out-of-range VDD"}),
        ("12.9 V", "11.5 V", {"fail bias-off-rail VDD"}),
        ("12.9 V", "11 V .. 13 V", set()),
    ],
)
def test_a_declared_level_is_compared_with_the_solved_one(solved, declared, expected):
    assert findings(regulator(voltage=solved).check(pins={"VDD": declared})) == expected


def test_a_finding_cites_the_datasheet_and_names_the_parts():
    circuit = divider(regulator(sense=["ADJ", "GND"], voltage="1.2 V"), "VDD", "ADJ", "110k", "10k")
    check = the(circuit.check(), "bias-out-of-range", "VDD")
    assert (check.status, check.margin.value, check.references[0].section) == ("fail", approx(-1.4, abs=1e-4), "Limits")
    assert check.message.endswith("U2 sets VDD with R1 (110k), R2 (10k)")
    assert check.location.file.endswith("x.net")


# With no dropout stated, drc assumes up to 1 V.
@pytest.mark.parametrize(("source", "status"), [("12.01 V", "pass"), ("11.5 V", "warn"), ("10.9 V", "fail")])
def test_an_assumed_figure_alone_only_warns(source, status):
    circuit = regulator(voltage="12 V", dropout=None)
    assert the(circuit.check(rails={"P20": {"voltage": source}}), "bias-out-of-range", "VDD").status == status


def test_the_path_from_source_to_pin():
    [path] = (each for each in negative_supply().check(explain=True).circuit if (each.pin, each.level) == ("P2", "low"))
    assert [(step.part, step.net, step.voltage) for step in path.steps] == [
        ("J1", "-12V", -12),
        ("U2", "VEE", -8),
        ("U3 pin VL", "P2", -8),
    ]
    assert path.low == approx(-1.03 * (1 + 73.5 / 9.5), abs=1e-4)


def test_an_assumed_figure_does_not_excuse_a_declared_level():
    circuit = Circuit().add("J2", "Timing", "A").driver("U2", "A", "X", resistance=None).add("R1", "30R", "X", "P1")
    result = circuit.add("R2", "300R", "P1", "GND").check(pins={"P1": {"low": "-3.4 V", "high": "P2V"}})
    assert the(result, "clock-low-out-of-range", "P1").status == "fail"
