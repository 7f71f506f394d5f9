"""The driver and supply models, on the KAI-0340's capacitances."""

import pytest

from tests.harness import having, the, varied


def board(**overrides):
    return varied("kai-0340", **overrides)


@pytest.mark.parametrize(
    ("driver", "edge"),
    [
        ({"resistance": "4.7 ohm"}, 2.2 * 4.7 * 8e-9),
        ({"resistance": "4.7 ohm", "stray": "1 nF"}, 2.2 * 4.7 * 9e-9),
        ({"resistance": "4.7 ohm ± 10%"}, 2.2 * 5.17 * 8e-9),
        ({"peak_current": "0.5 A"}, 0.8 * 8e-9 * 9.09 / 0.5),
    ],
)
def test_pins_on_one_driver_load_it_together(driver, edge):
    check = the(board(drivers={"v1": driver}), "edge-longer-than-pulse", "V1C")
    assert check.margin.value == pytest.approx(200e-9 - edge)


@pytest.mark.parametrize(("fall", "status"), [("12.5 ns", "pass"), ("12.501 ns", "warn")])
def test_an_edge_fits_half_a_pixel(fall, status):
    assert the(board(pins={"H1S": {"fall": fall}}), "edge-longer-than-pulse", "H1S").status == status


def test_an_edge_with_no_source_is_unchecked():
    assert the(board(pins={"H1S": {"driver": None}}), "edge-longer-than-pulse", "H1S").status == "unchecked"


def test_a_driver_written_once_for_two_pins_is_two_parts():
    pins = {"V1, V1C": {"driver": {"resistance": "10 ohm ± 10%"}}}
    check = the(board(mode={"window": "center-rows"}, pins=pins), "kai-0340-centre-edges-unequal", "V1", "V1C")
    assert check.margin.value == pytest.approx(2.2 * (9 * 3e-9 - 11 * 5e-9 / 1.5))


@pytest.mark.parametrize(("limit", "status"), [("909 mA", "pass"), ("908 mA", "warn"), (None, "unchecked")])
def test_peak_current(limit, status):
    result = board(drivers={"v1": {"resistance": "10 ohm", "peak_current": limit}})
    assert the(result, "driver-peak-current-exceeded", "V1").status == status


@pytest.mark.parametrize(("limit", "status"), [("15 mA", "pass"), ("14.99 mA", "fail"), (None, "unchecked")])
def test_a_rail_carries_both_amplifiers_and_their_loads(limit, status):
    assert the(board(rails={"VP15": {"max_current": limit}}), "rail-overloaded", "VP15").status == status


def test_a_rail_carries_those_made_from_it():
    result = board(rails={"VIN": {"voltage": "30 V", "max_current": "10 mA"}, "VP15": "VIN / 2"})
    assert the(result, "rail-overloaded", "VIN").margin.value == -0.005


@pytest.mark.parametrize(("limit", "status"), [("36.72 mA", "pass"), ("36.71 mA", "warn")])
def test_a_rail_carries_its_clocks(limit, status):
    # 180 pF at 5.1 V and 40 MHz.
    assert the(board(rails={"VN5": {"max_current": limit}}), "rail-overloaded-by-clocks", "VN5").status == status


def test_stray_capacitance_is_charged_too():
    # 180 pF of gates and 20 pF of stray, at 5.1 V and 40 MHz.
    result = board(rails={"VN5": {"max_current": "50 mA"}}, pins={"H1S": {"driver": {"stray": "20 pF"}}})
    assert the(result, "rail-overloaded-by-clocks", "VN5").margin.value == pytest.approx(0.05 - 200e-12 * 5.1 * 40e6)


def test_dynamic_power():
    line_rate = 1 / 9.425e-6
    expected = (180e-12 * 25 + 40e-12 * 25) * 40e6 + (15e-9 * 81 + 55e-12 * 196) * line_rate
    assert board().figures["clock_power"].nominal == pytest.approx(expected)
    assert board().figures["power"].nominal == pytest.approx(expected + 15 * 0.015 + 9 * 0.002)


def test_one_driver_makes_one_waveform():
    result = board(drivers={"h": {"resistance": "10 ohm"}}, pins={"H1S, H2S": {"driver": "h"}})
    assert having(result, "warn") == {("driver-shared-by-different-clocks", pin) for pin in ("H1S", "H2S")}


def test_ground_is_at_zero():
    assert the(board(pins={"GND": "1 mV"}), "ground-pin-off-ground").margin.value == -0.001
