"""The limits that rest on an order of magnitude, on the sensors that need them."""

import pytest

from tests.sensors.boards import the, varied

WEAK = "drive-too-weak-for-any-load"


@pytest.mark.parametrize(
    ("example", "pin", "last_good", "first_bad"),
    [
        # 2.2 × R × 1 nF against three times 1.2 µs, and 0.8 × 1 nF × 7.9285 V / I likewise.
        ("kae-04471", "V2B", {"driver": {"resistance": "1636 ohm"}}, {"driver": {"resistance": "1637 ohm"}}),
        ("kae-04471", "V2B", {"driver": {"peak_current": "1.762 mA"}}, {"driver": {"peak_current": "1.761 mA"}}),
        # 7.7715 V divided with 1 nF, against 97 % of the least legal swing of 5.8 V.
        ("kae-04471", "V2B", {"coupling": "2.7 nF"}, {"coupling": "2.6 nF"}),
        # 2.2 × R × 100 pF against three times 1.5 µs.
        ("kai-0340", "SUB", {"driver": {"resistance": "20454 ohm"}}, {"driver": {"resistance": "20455 ohm"}}),
        # 5.65 V divided with 3.1 pF, against 97 % of 5.5 V.
        ("kai-18000", "RESET_A", {"coupling": "53 pF"}, {"coupling": "52 pF"}),
    ],
)
def test_a_pin_with_no_printed_capacitance_still_needs_a_drive(example, pin, last_good, first_bad):
    checks = [the(varied(example, pins={pin: entry}), WEAK, pin) for entry in (last_good, first_bad)]
    assert [check.status for check in checks] == ["pass", "fail"]


@pytest.mark.parametrize(("current", "status"), [("20.03 mA", "pass"), ("20.02 mA", "fail")])
def test_a_rail_that_gives_under_half_of_its_load(current, status):
    # 6191 pF at 1 MHz and 1970 pF once a line take 40.05 mA from the rail's lowest 6.468 V.
    result = varied("kli-8023", rails={"VCLK": {"max_current": current}})
    assert the(result, "rail-far-overloaded-by-clocks", "VCLK").status == status


@pytest.mark.parametrize(("clock", "status"), [("49.2 Hz", "pass"), ("49.1 Hz", "warn")])
def test_a_readout_of_over_an_hour(clock, status):
    # 360 × 492 cycles take an hour at 49.2 Hz.
    assert the(varied("kai-0340", timing={"pixel_clock": clock}), "timing-out-of-range", "pixel_clock").status == status


@pytest.mark.parametrize(("clock", "status"), [("134.24 Hz", "pass"), ("134.23 Hz", "warn")])
def test_a_line_of_over_a_minute(clock, status):
    assert the(varied("kli-8023", timing={"pixel_clock": clock}), "timing-out-of-range", "pixel_clock").status == status
