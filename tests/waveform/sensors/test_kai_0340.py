"""Generators that read the KAI-0340's datasheet in different ways, mapped in different ways."""

import pytest

from tests.harness import the
from tests.waveform.bench import NS, US, captured, findings, shown
from tests.waveform.interline import STYLES, Generator, Style

BUS = {"signal": "v2", "levels": {0: "low", 1: "mid", 2: "high"}}
MAPPINGS = {
    "all": {"H1S, H1BL": "h1", "H2S": "h2", "RL": "r", "V1": "v1", "V2": BUS, "SUB": "sub", "FD, FDC": "fd"},
    "no third level": {"H1S": "tb.h1", "RL": "r", "V1": "v1", "V2": "v2_bit"},
    "one of each": {"H2S": "h2", "V1": "v1"},
}
TIMING = "waveform-timing-out-of-range"
SMALL = {"mode": {"window": "center-rows-columns"}, "timing": {"clocks_per_line": 120, "lines_per_frame": 163}}
each_style = pytest.mark.parametrize("style", STYLES.values(), ids=STYLES)


@pytest.fixture
def run(tmp_path):
    def check(generator, mapping="all", window=None, **overrides):
        capture = {"file": generator.dump.write(tmp_path / "run.vcd"), "signals": MAPPINGS[mapping], "window": window}
        return captured("kai-0340", capture, **overrides)

    return check


def few_lines(style=STYLES["complementary"], fault=None, **frame):
    generator = Generator(style)
    generator.lines(1)
    generator.frame_transfer(**frame)
    return generator, generator.lines(5, {2: fault} if fault else None)


# With V1 alone, a frame transfer that the clocks run through looks like a line transfer that they run through.
@pytest.mark.parametrize(
    ("name", "mapping"),
    [(name, each) for name in STYLES for each in MAPPINGS if "V2" in MAPPINGS[each] or not STYLES[name].runs_in_frame],
)
def test_a_legal_generator_raises_no_alarm(run, name, mapping):
    style = STYLES[name]
    result = run(few_lines(style)[0], mapping, whole=True)
    assert findings(result) == set()
    assert shown(result) >= {"pixel_clock", "clocks_per_line", "T_VCCD", "T_HD", "T_EL"}
    assert result.verdict == "pass"


@each_style
@pytest.mark.parametrize("mapping", ["all", "no third level"])
def test_three_faults_are_each_found_once_and_at_their_time(run, style, mapping):
    generator = Generator(style)
    generator.frame_transfer()
    fast = generator.lines(2, {1: {"pixel": {"period": 20 * NS}}})
    short = generator.lines(2, {0: {"clocks": 359}})
    narrow = generator.lines(2, {0: {"width": 150 * NS}})
    result = run(generator, mapping)
    keys = ("pixel_clock", "clocks_per_line", "T_VCCD")
    assert findings(result, "fail") == {("timing-out-of-range", key) for key in keys}
    pixel, line, pulse = (the(result, TIMING, key) for key in keys)
    assert [check.margin.value for check in (pixel, line, pulse)] == pytest.approx([-5e-9, -1, -50e-9], rel=1e-9)
    assert pixel.instant.time == pytest.approx(fast["pixel"], abs=1e-12)
    assert short["transfer"] <= line.instant.time <= short["transfer"] + 1e-6
    assert pulse.instant.time == pytest.approx(narrow["transfer"], abs=1e-12)
    assert "1 of 5 breaks the limit" in line.message
    assert "1 of 6 breaks the limit" in pulse.message


@pytest.mark.parametrize(
    ("key", "fault", "margin"),
    [
        ("T_HD", {"delay": 199 * NS}, -1e-9),
        # The last edge is half a pixel before the end of the last pixel.
        ("T_EL", {"end": 12 * NS}, -0.5e-9),
        ("T_EL", {"end": 12500}, 0),
        ("T_R", {"pixel": {"period": 25 * NS, "reset": 2400}}, -0.1e-9),
        ("T_R", {"pixel": {"period": 25 * NS, "reset": 2500}}, 0),
        ("T_S", {"shutter": (900 * NS, US)}, -100e-9),
        ("T_S", {"shutter": (US, US)}, 0),
    ],
)
def test_line_times_on_and_past_their_limits(run, key, fault, margin):
    result = run(few_lines(fault=fault)[0])
    assert findings(result, "fail") == ({("timing-out-of-range", key)} if margin else set())
    assert the(result, TIMING, key).margin.value == pytest.approx(margin, abs=1e-15)


@pytest.mark.parametrize(
    ("key", "fault"), [("T_3P", {"before": 14 * US}), ("T_V3rd", {"third": 299 * NS}), ("T_3D", {"after": 4 * US})]
)
def test_frame_times_past_their_limits(run, key, fault):
    assert findings(run(few_lines(**fault)[0]), "fail") == {("timing-out-of-range", key)}


def test_a_definition_in_doubt_only_warns_and_says_that_it_is_inferred(run):
    result = run(few_lines(fault={"shutter": (US, 500 * NS)}, delay=10 * US)[0], whole=True)
    for key in ("T_3L", "T_SD"):
        check = the(result, TIMING, key)
        assert check.status == "warn"
        assert any("inferred" in assumption for assumption in check.assumptions)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        ({"pixel": {"period": 25 * NS, "stuck": True}}, ("kai-0340-horizontal-phases-wrong", "H1S, H2S")),
        ({"delay": -100 * NS}, ("kai-0340-horizontal-runs-in-transfer", "H1S")),
        ({"second": False}, ("kai-0340-vertical-pulse-missing", "V2")),
    ],
)
def test_demands_of_the_text(run, fault, expected):
    assert expected in findings(run(few_lines(fault=fault)[0]), "fail")


def test_a_missing_pulse_is_not_taken_for_a_frame_transfer(run):
    result = run(few_lines(fault={"second": False})[0], "no third level")
    assert findings(result, "fail") == {("kai-0340-vertical-pulse-missing", "V2")}


def test_vertical_phases_that_move_alike_warn(run):
    result = run(few_lines(Style(v1_rest=0))[0])
    assert findings(result) == {("kai-0340-vertical-phases-not-mirrored", "V1")}


def test_a_first_phase_that_misses_the_third_level_warns(run):
    generator = Generator()
    generator.vertical(v1=0, v2=1)
    generator.dump.wait(15 * US).hold(100 * NS, v2=2).hold(200 * NS, v1=1).hold(5 * US, v1=0, v2=1)
    generator.dump.hold(15 * US, v1=1, v2=0)
    generator.lines(2)
    assert findings(run(generator)) == {("kai-0340-photodiode-edges-unaligned", "V2")}


def test_the_barrier_gates_follow_the_output_mode(tmp_path):
    generator = Generator(clocks=708)
    generator.lines(2)
    file, single = generator.dump.write(tmp_path / "run.vcd"), {"mode": {"outputs": "single"}}
    for barrier, wrong in (("h2", False), ("h1", True)):
        capture = {"file": file, "signals": {"H1S": "h1", "H2S": "h2", "H1BR": barrier}}
        rules = {rule for rule, _ in findings(captured("kai-0340", capture, **single), "fail")}
        assert rules == ({"kai-0340-horizontal-phases-wrong"} if wrong else set())


@pytest.mark.parametrize(
    ("gate", "lead", "expected"), [(1, 75 * NS, []), (1, 50 * NS, ["T_FD"]), (0, 75 * NS, ["H1S"])]
)
def test_dumped_rows_need_no_clocks(run, gate, lead, expected):
    generator = Generator()
    generator.lines(2)
    generator.dump.hold(lead, fd=gate)
    for _ in range(60):
        generator.transfer()
        generator.dump.wait(200 * NS)
    generator.dump.hold(100 * NS, fd=0)
    generator.lines(2)
    result = run(generator, timing={"T_FD": f"{lead} ps"})
    assert findings(result, "fail") == set()
    assert sorted({about for _, about in findings(result)} - {"H2S", "H1BL"}) == expected


def test_a_horizontal_clock_that_never_runs_fails(run):
    generator = Generator(clocks=0)
    generator.lines(3, {number: {"end": 9 * US} for number in range(3)})
    assert the(run(generator), TIMING, "clocks_per_line").margin.value == -360


@pytest.mark.parametrize(
    ("lines", "last", "failing"), [(163, 120, []), (162, 120, ["lines_per_frame"]), (163, 119, ["H1S"])]
)
def test_a_whole_windowed_frame(run, lines, last, failing):
    generator = Generator(clocks=120)
    generator.frame_transfer()
    generator.lines(lines, {lines - 1: {"clocks": last}})
    generator.frame_transfer()
    generator.lines(1)
    result = run(generator, "no third level", **SMALL)
    assert [about for _, about in findings(result, "fail")] == failing
    assert the(result, TIMING, "lines_per_frame").margin.value == lines - 163


def test_overclocking_fails_only_in_a_window(run):
    generator = Generator(clocks=120)
    generator.lines(4, {1: {"clocks": 121}})
    assert the(run(generator, **SMALL), TIMING, "clocks_per_line").margin.value == -1
    assert findings(run(few_lines(fault={"clocks": 364})[0])) == set()


@pytest.mark.parametrize("name", list(STYLES)[::2])
def test_a_cut_anywhere_is_no_fault(run, name):
    style = STYLES[name]
    generator, _ = few_lines(style)
    length = generator.dump.now
    for step in range(5):
        start = 3 * US + style.reset_time + (100 * NS, 5 * US, 24_600 * NS, 27 * US, 44_900 * NS)[step]
        window = {"start": f"{start} ps", "end": f"{length - step * 3_111_111} ps"}
        assert findings(run(generator, ["all", "no third level"][step % 2], window)) == set()


def test_what_is_never_shown_is_no_pass(run):
    generator = Generator()
    generator.lines(3)
    result = run(generator, whole=True)
    assert shown(result) == {"pixel_clock", "clocks_per_line", "T_VCCD", "T_HD", "T_EL", "T_R"}
    assert the(result, TIMING, "T_V3rd").status == the(result, TIMING, "lines_per_frame").status == "unchecked"
    assert result.verdict == "pass"


@pytest.mark.parametrize("mapping", ["all", "no third level"])
def test_a_slow_camera_raises_no_alarm(run, mapping):
    generator = Generator(period=1000 * NS)
    generator.frame_transfer(100 * US, 10 * US, 50 * US, 100 * US)
    generator.lines(3, {number: {"width": 12 * US, "delay": 30 * US, "end": US} for number in range(3)})
    timing = {"pixel_clock": "1 MHz", "T_VCCD": "12 us", "T_HD": "30 us", "T_EL": "1 us", "T_V3rd": "10 us"}
    result = run(generator, mapping, timing=timing)
    assert findings(result) == set()
    assert shown(result) >= {"clocks_per_line", "T_VCCD", "T_HD", "T_EL"}


@pytest.mark.parametrize(("planned", "status"), [("26.225 us", "pass"), ("1 ms", "warn")])
def test_the_exposure_runs_from_the_shutter_to_the_photodiode_transfer(run, planned, status):
    """T_SD, one line of 9.425 µs, T_3P and T_V3rd."""
    generator = Generator()
    generator.lines(2, {0: {"shutter": (1500 * NS, 1500 * NS)}})
    generator.frame_transfer()
    assert the(run(generator, timing={"exposure": planned}), "waveform-differs-from-plan", "exposure").status == status


@pytest.mark.parametrize(("before", "status"), [(0, "pass"), (1, "warn"), (359, "warn"), (360, "pass")])
def test_a_shutter_pulse_inside_a_readout_warns(run, before, status):
    generator = Generator()
    generator.lines(1)
    generator.line(clocks=before, end=0)
    generator.dump.hold(1500 * NS, sub=1).hold(1500 * NS, sub=0)
    for _ in range(360 - before):
        generator.pixel(25 * NS)
    generator.dump.wait(25 * NS)
    generator.lines(1)
    check = the(run(generator), "kai-0340-shutter-in-readout", "H1S")
    assert check.status == status
    assert status == "pass" or check.margin.value == before - 360


def test_a_line_with_no_reset_pulses_warns(run):
    generator = Generator()
    generator.lines(2)
    generator.transfer()
    generator.dump.wait(200 * NS)
    for _ in range(360):
        generator.pixel(25 * NS, reset=0)
    generator.dump.wait(25 * NS)
    generator.lines(2)
    assert findings(run(generator)) == {("kai-0340-line-not-reset", "RL")}


def test_a_shutter_that_stays_on_warns(run):
    generator = Generator()
    generator.lines(1)
    generator.dump.hold(US, sub=1)
    generator.lines(3)
    assert findings(run(generator)) == {("kai-0340-shutter-in-readout", pin) for pin in ("V1", "V2")}
