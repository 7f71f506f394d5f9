"""Times on all five sensors: those that cannot work, what they add to a frame, the exposure, slow scan and binning."""

from functools import partial

import pytest

from tests.harness import having
from tests.sensors.boards import the, varied

NEEDED, ORDER, FITS = "needed-pulse-missing", "events-out-of-order", "time-does-not-fit"
EXPOSURE = "exposure-disagrees-with-shutter"
NO_SHUTTER = {"SUB": {"pulse": "none"}}
# The lines and frames of the examples, from the datasheets' formulas.
LINE_10100, LINE_18000 = "1940 / 30 MHz + 16 us", "239 / 17 MHz"
FRAME_0340 = 492 * 9.425e-6 + 35.3e-6 + 3e-6
FRAME_10100 = 3692 * (1940 / 30e6 + 16e-6) + 80e-6 + 7.0156e-6
FRAME_18000 = 2314 * 239 / 17e6 + 237e-6
FRAME_04471 = 1072 * 67.5e-6 + 5.5e-6


def each_key(rows):
    return [(example, rule, key, *rest) for example, rule, keys, *rest in rows for key in keys.split()]


@pytest.mark.parametrize(
    ("example", "rule", "key", "last_good", "first_bad"),
    each_key(
        [
            ("kai-0340", FITS, "T_R", "24.999 ns", "25 ns"),
            ("kai-0340", FITS, "T_OV", "100 %", "100.1 %"),
            ("kai-10100", NEEDED, "T_VCCD T_HTG T_R T_S t_RGw t_ESw t_H1w t_H3w t_H1Lw", "1 ps", "0 s"),
            ("kai-10100", ORDER, "T_HD T_SD T_3P T_3D T_MS", "0 s", "-1 ps"),
            ("kai-10100", FITS, "T_R t_RGw t_H1w t_H3w t_H1Lw", "33.333 ns", "1 / 30 MHz"),
            ("kai-10100", FITS, "T_HTG T_HD t_HT1r t_HT1f t_V1w t_V2w T_VE", LINE_10100, f"{LINE_10100} + 1 ps"),
            ("kai-10100", FITS, "T_VCCD", "250 ns", "249 ns"),
            ("kai-18000", NEEDED, "TVHM TSH TL", "1 ps", "0 s"),
            ("kai-18000", ORDER, "TVD TVHL TVM TVS TVPD TVST TH", "0 s", "-1 ps"),
            ("kai-18000", FITS, "TR THR TH", "58.823 ns", "1 / 17 MHz"),
            ("kai-18000", FITS, "TVHL", LINE_18000, f"{LINE_18000} + 1 ps"),
            ("kai-18000", FITS, "TVM", f"{LINE_18000} / 2", "7.03 us"),
            ("kai-18000", FITS, "TL", "0.99 * 222 / 17 MHz", "0.989 * 222 / 17 MHz"),
            ("kai-18000", FITS, "THT", "1.5 / 17 MHz", "88.24 ns"),
            ("kai-18000", FITS, "TRT", "24 ns", "24.001 ns"),
            ("kai-18000", FITS, "TVS", f"1.5 * {LINE_18000}", "21.09 us"),
            ("kae-04471", FITS, "H2X_width RG1_width", "49.999 ns", "50 ns"),
            ("kae-04471", FITS, "clamp_end", "1157", "1158"),
            ("kli-8023", FITS, "T_pd T_tg1 T_tg2", "8.053 ms", "8.054 ms"),
            ("kli-8023", FITS, "T_dr", "8.054 ms", "8.055 ms"),
            ("kli-8023", FITS, "T_rst T_cd T_sd", "999 ns", "1 us"),
        ]
    ),
)
def test_times_that_cannot_work(example, rule, key, last_good, first_bad):
    statuses = [the(varied(example, timing={key: value}), rule, key).status for value in (last_good, first_bad)]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(
    ("example", "rule", "key"),
    [
        ("kai-0340", FITS, "T_R"), ("kai-10100", NEEDED, "T_HTG"), ("kai-10100", ORDER, "T_HD"),
        ("kai-18000", ORDER, "TVD"), ("kae-04471", FITS, "H2X_width"), ("kli-8023", FITS, "T_pd"),
    ],
)  # fmt: skip
def test_a_time_that_is_left_out_is_an_unchecked_warning(example, rule, key):
    check = the(varied(example, timing={key: None}), rule, key)
    assert (check.status, check.severity) == ("unchecked", "warning")


@pytest.mark.parametrize(("exposure", "status"), [("12.5 ms", "pass"), ("12.501 ms", "fail")])
def test_an_exposure_cannot_outlast_a_stated_line(exposure, status):
    assert the(varied("kli-8023", timing={"T_int": "10 ms", "exposure": exposure}), FITS, "exposure").status == status


@pytest.mark.parametrize(
    ("example", "key", "last_good", "first_bad"),
    [("kai-10100", "T_H", "34 ns", "34.001 ns"), ("kai-18000", "TPIX", "59.41 ns", "59.42 ns")],
)
def test_a_stated_period_agrees_with_the_pixel_clock(example, key, last_good, first_bad):
    checks = [the(varied(example, timing={key: value}), "timing-out-of-range", key) for value in (last_good, first_bad)]
    assert [check.status for check in checks] == ["pass", "warn"]


@pytest.mark.parametrize(
    ("example", "pin", "timing", "pulse"),
    [
        ("kai-0340", "V1", {}, 200e-9),
        ("kai-0340", "V2", {"T_VCCD": "10 us"}, 300e-9),
        ("kai-0340", "SUB", {}, 1.5e-6),
        ("kai-10100", "H1", {}, 0.5 / 30e6),
        ("kai-10100", "H3", {"t_H3w": "12 ns"}, 12e-9),
        ("kai-10100", "RG", {}, 2e-9),
        ("kai-10100", "V1", {}, 4e-6),
        ("kai-10100", "V2-10", {"T_VCCD": "10 ns"}, 80e-9),
        ("kai-10100", "SUB", {}, 7e-6),
        ("kai-18000", "RESET_A", {}, 8e-9),
        ("kai-18000", "SUB", {}, 5e-6),
        ("kae-04471", "V3T", {}, 1.2e-6),
        ("kae-04471", "SUB", {}, 2.5e-6),
        ("kli-8023", "TG1", {}, 1e-6),
    ],
)
def test_an_edge_may_take_three_times_the_pins_shortest_pulse(example, pin, timing, pulse):
    result = varied(example, timing=timing, pins={pin: {"rise": "1 s", "fall": "1 s"}})
    check = the(result, "edge-never-reaches-level", pin)
    assert (check.status, check.detail.maximum) == ("fail", pytest.approx(3 * pulse))


@pytest.mark.parametrize(
    ("example", "timing", "figure", "expected"),
    [
        ("kai-0340", {}, "frame_time", FRAME_0340),
        ("kai-0340", {"T_S": "1 ms", "T_SD": "1 ms"}, "frame_time", FRAME_0340 - 3e-6 + 2e-3),
        ("kai-0340", {"T_S": None, "T_SD": None}, "frame_time", FRAME_0340 - 3e-6),
        ("kai-10100", {}, "frame_time", FRAME_10100),
        ("kai-10100", {"T_S": "1 ms"}, "frame_time", FRAME_10100 + 993e-6),
        # Four fields take 2 + 994 + 4 µs each, in place of the formula's 80 µs.
        ("kai-10100", {"T_V3rd": "994 us"}, "frame_time", FRAME_10100 - 80e-6 + 4e-3),
        ("kai-10100", {"T_HTG": "30 us"}, "line_time", 1940 / 30e6 + 30e-6),
        ("kai-10100", {"t_V2w": "20 us"}, "line_time", 1940 / 30e6 + 20e-6),
        ("kai-10100", {"T_HD": "1 us"}, "line_time", 1938 / 30e6 + 16e-6 + 1.016e-6),
        ("kai-18000", {"TSH": "1 ms", "TVD": "1 ms"}, "frame_time", FRAME_18000 - 7e-6 + 2e-3),
        ("kai-18000", {"TL": "20 us"}, "line_time", 20e-6),
        ("kae-04471", {"T_3": "5 us", "T_SUB": "10 us"}, "frame_time", FRAME_04471 + 9.5e-6),
        ("kli-8023", {"T_pd": "1 ms"}, "line_time", 8.022e-3 + 1e-3),
    ],
)
def test_stated_times_enter_the_line_and_the_frame(example, timing, figure, expected):
    assert varied(example, timing=timing).figures[figure].nominal == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("example", "pins", "least"),
    [
        ("kai-0340", NO_SHUTTER, 0.95 * (FRAME_0340 - 3e-6)),
        ("kai-0340", {}, 1.8e-6),
        ("kai-10100", NO_SHUTTER, 0.95 * (FRAME_10100 - 7.0156e-6)),
        ("kai-10100", {}, 0.95 * FRAME_10100),
        ("kai-18000", NO_SHUTTER, 0.95 * (FRAME_18000 - 5e-6)),
        ("kai-18000", {}, 10e-6),
        ("kae-04471", NO_SHUTTER, 0.95 * (FRAME_04471 - 2.5e-6)),
        ("kae-04471", {}, 1e-9),
        ("kli-8023", {}, 1e-9),
    ],
)
def test_the_exposure_agrees_with_the_shutter(example, pins, least):
    exposures = (f"{least * 1e9 + 1:.0f} ns", f"{least * 1e9 - 1:.0f} ns")
    checks = [the(varied(example, pins=pins, timing={"exposure": exposure}), EXPOSURE) for exposure in exposures]
    assert [check.status for check in checks] == ["pass", "warn"]


def test_a_mechanical_shutter_allows_a_short_exposure_in_four_fields():
    timing = {"exposure": "1 ms", "T_MS": "10 ms"}
    assert the(varied("kai-10100", timing=timing), EXPOSURE).status == "pass"
    assert EXPOSURE not in {check.rule for check in varied("kai-10100", timing=timing, pins=NO_SHUTTER).checks}


@pytest.mark.parametrize(
    ("example", "timing", "pin", "rise", "status"),
    [
        ("kai-18000", {"pixel_clock": "34 MHz / 3"}, "H1_A1", "10 ns", "pass"),
        ("kai-18000", {"pixel_clock": "34 MHz / 3"}, "H1_A1", "10.1 ns", "warn"),
        ("kai-18000", {"pixel_clock": "11.34 MHz"}, "H1_A1", "10.1 ns", "fail"),
        ("kai-18000", {"pixel_clock": None}, "H1_A1", "10.1 ns", "fail"),
        ("kai-10100", {"pixel_clock": "20 MHz"}, "H2", "4.1 ns", "warn"),
        ("kai-10100", {"pixel_clock": "20 MHz"}, "RG", "2.1 ns", "warn"),
        ("kai-10100", {"pixel_clock": "20.01 MHz"}, "H2", "4.1 ns", "fail"),
        ("kai-10100", {"pixel_clock": "1 MHz"}, "V1", "1.1 us", "fail"),
        ("kai-10100", {"pixel_clock": "1 MHz", "T_VCCD": "3 us"}, "V1", "1.1 us", "warn"),
        ("kai-10100", {"pixel_clock": "1 MHz", "T_VCCD": "3 us"}, "V1", "0.49 us", "fail"),
    ],
)
def test_in_slow_scan_the_tables_slowest_edges_are_advice(example, timing, pin, rise, status):
    result = varied(example, timing=timing, pins={pin: {"rise": rise}})
    assert the(result, "rise-time-out-of-range", pin).status == status


@pytest.mark.parametrize(("example", "key"), [("kai-18000", "THR"), ("kai-10100", "T_VE")])
@pytest.mark.parametrize(("skew", "status"), [("101 ns", "warn"), ("-1 ns", "fail")])
def test_in_slow_scan_the_tables_skews_are_advice(example, key, skew, status):
    timing = {"pixel_clock": "1 MHz", key: skew} | ({"T_VCCD": "3 us"} if key == "T_VE" else {})
    assert the(varied(example, timing=timing), "timing-out-of-range", key).status == status


def test_a_line_that_is_slowed_as_a_whole_raises_no_alarm():
    pins = {"V(1,2)_(A,B,C,D)": {"rise": "40 us", "fall": "40 us"}}
    result = varied("kai-18000", timing={"pixel_clock": "1.7 MHz", "TVM": "30 us"}, pins=pins)
    assert {check.status for check in result.checks} == {"pass"}


binned = partial(varied, "kai-18000", mode={"vertical_binning": 2, "horizontal_binning": 2})


def test_binning_adds_a_vertical_cycle_to_half_as_many_lines():
    result = binned(timing={"lines_per_frame": 1056}, rails={"VSUB": "VAB + 2 V"})
    assert {check.status for check in result.checks} == {"pass"}
    line = 239 / 17e6 + 2 * (4.029e-6 + 3e-6)
    assert result.figures["frame_rate"].nominal == pytest.approx(1 / (1056 * line + 237e-6))


def test_binning_still_needs_every_row_and_at_least_vab():
    result = binned(timing={"lines_per_frame": 1055}, rails={"VSUB": "VAB - 0.101 V"})
    assert having(result, "fail") == {("frame-length-wrong", "lines_per_frame")}
    assert having(result, "warn") == {("kai-18000-substrate-not-vab", "SUB")}


@pytest.mark.parametrize(
    ("rule", "key", "most"),
    [("frame-length-wrong", "vertical_binning", 2112), ("line-length-wrong", "horizontal_binning", 222)],
)
def test_a_bin_is_from_one_pixel_to_a_whole_register(rule, key, most):
    statuses = [the(varied("kai-18000", mode={key: count}), rule, key).status for count in (0, 1, most, most + 1)]
    assert statuses == ["fail", "pass", "pass", "fail"]


def test_the_two_sampling_delays_fit_in_one_pixel_together():
    plans = ({"T_cd": "500 ns", "T_sd": delay} for delay in ("499 ns", "500 ns"))
    assert [the(varied("kli-8023", timing=plan), FITS, "T_cd", "T_sd").status for plan in plans] == ["pass", "fail"]


@pytest.mark.parametrize(("clear", "status"), [("16 us", "pass"), ("16.001 us", "warn")])
def test_a_transfer_gate_clears_within_the_transfer(clear, status):
    assert the(varied("kli-8023", timing={"T_tg2": clear}), "timing-out-of-range", "T_tg2").status == status


@pytest.mark.parametrize(
    ("readout", "clock", "key", "last_good", "first_bad"),
    [
        # At a tenth of the rate, 25 % above ten times the nominal.
        ("FA", "3 MHz", "T_R", "25 ns", "25.1 ns"),
        ("FA", "3 MHz", "T_HD", "195 ns", "195.1 ns"),
        ("FA", "3 MHz", "T_SD", "11.7 ns", "11.6 ns"),
        ("FB2", "30 MHz", "T_HTG", "3 us", "2.99 us"),
    ],
)
def test_the_kai_10100s_nominals_follow_its_rate_and_mode(readout, clock, key, last_good, first_bad):
    def status(value):
        result = varied("kai-10100", mode={"readout": readout}, timing={"pixel_clock": clock, key: value})
        return the(result, "timing-far-from-nominal", key).status

    assert [status(last_good), status(first_bad)] == ["pass", "warn"]


@pytest.mark.parametrize(("width", "status"), [("16 us", "pass"), ("16.001 us", "warn")])
def test_a_vertical_pulse_lies_within_the_steps_of_a_line_transfer(width, status):
    assert the(varied("kai-10100", timing={"t_V1w": width}), "timing-out-of-range", "t_V1w").status == status


@pytest.mark.parametrize(("exposure", "status"), [("8.134 ms", "pass"), ("8.135 ms", "warn")])
def test_an_exposure_longer_than_the_clocked_line_needs_a_stated_pause(exposure, status):
    result = varied("kli-8023", timing={"exposure": exposure})
    assert the(result, "kli-8023-exposure-does-not-fit-line", "exposure").status == status
