"""Faults that the patterns of release 0.1.0 passed, planted in that release's camera and checked with its own board."""

import pytest

from tests.harness import the
from tests.netlist.bench import CAMERA, camera, erc, failing, flagged, run

RELEASED = CAMERA.with_name("with-netlist.yaml")


def test_the_camera_still_passes_and_asks_for_its_shutter_supply():
    result = run(camera(), RELEASED)
    assert (result.verdict, flagged(result)) == ("pass", {"unchecked clock-off-level SUB"})
    assert "net: +38V" in the(result, "netlist-clock-off-level", "SUB").help


def test_the_reset_driver_on_15_volts():
    # 15.15 V is 24.24 V above ESD's -9.09 V, and 17 V is rated.
    check = the(run(camera().move("U6", 5, "+15V"), RELEASED), "voltage-beyond-absolute-maximum", "RL")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(17 - 24.24))
    assert check.message.endswith(": U6 pin VH is on +15V")


def test_the_substrate_pulled_to_a_supply_that_is_only_named():
    check = the(run(camera().move("R22", 1, "+38V"), RELEASED), "bias-out-of-range", "SUB")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(15 - 38, abs=1e-3))


def test_the_storage_phases_swapped():
    drawing = camera().move("R10", 2, "/Sensor/H2S").move("R13", 2, "/Sensor/H1S")
    assert flagged(erc(drawing)) == {"fail clock-source-wrong H1S", "fail clock-source-wrong H2S"}


def test_a_followers_collector_on_ground():
    assert "output-current-beyond-absolute-maximum VOUTL" in failing(run(camera().move("Q1", 3, "GNDA")))


@pytest.mark.parametrize(("first", "second", "verdict"), [("+5V", "-9V", "fail"), ("-9V", "+5V", "pass")])
def test_a_series_pair_whose_symbol_misnames_its_pins(first, second, verdict):
    assert run(camera().add("D9", "BAV99", first, second, "/Sensor/FD", names="KAK")).verdict == verdict


def test_three_diodes_in_one_package():
    nets = "/Power/VSUB", "/Sensor/ESD", "-9V", "/Sensor/FD", "/Sensor/SUB", "/Sensor/SUB"
    drawing = camera().remove("D4").add("D3", "Triple", *nets, names="AAAKKK", symbol="D_Schottky_x3")
    assert flagged(erc(drawing)) == set()
    result = run(drawing.set("D3", symbol="Triple"))
    assert (result.verdict, flagged(result, "fail", "warn")) == ("pass", set())
    assert "may be a Zener" in the(result, "netlist-bias-off-rail", "ESD").message


def test_two_unsupplied_rails_do_not_vouch_for_each_other():
    drawing = camera().remove("U2", "U3").add("RV1", "50k", "+2V", "TAP", "-3V")
    assert {"fail rail-source-wrong RL", "fail rail-source-wrong RR"} <= flagged(erc(drawing))


def test_a_buffers_input_that_is_typed_as_a_supply_is_no_short():
    drawing = camera().move("U1", 1, "X").add("U90", "Buffer", "X", "+15V", "GND", types=["power_in"] * 3)
    assert flagged(erc(drawing), "fail") == set()


def test_a_resistor_of_unknown_value_to_a_supply():
    assert flagged(erc(camera().add("R9", "R", "/Sensor/RL", "+15V"))) == {"unchecked clock-off-level RL"}
