"""Mapping signals to pins, the plan beside what is measured, and what reports are given."""

import numpy as np
import pytest

from tests.harness import the
from tests.waveform.bench import NS, US, Dump, attempt, burst, captured, findings, shown, write_table
from tests.waveform.interline import Generator

TIMING, PLAN, UNKNOWN = "waveform-timing-out-of-range", "waveform-differs-from-plan", "waveform-level-unknown"
SIGNALS = {"H1S, H1BL, H1BR": "h1", "V1": "v1", "V2": "v2", "RL": "r"}


@pytest.fixture
def lines(tmp_path):
    def capture(faults=None, **keys):
        generator = Generator()
        generator.lines(4, faults)
        return {"file": generator.dump.write(tmp_path / "run.vcd"), "signals": SIGNALS} | keys

    return capture


@pytest.mark.parametrize(
    "tie",
    [
        "code",
        {"signal": "tb.gray", "levels": {"00": "low", "01": "mid", "11": "high"}},
        {"signal": "gray", "levels": {0: "low", 1: "mid", 3: "high"}},
        {"signal": ["third", "bit"], "levels": {"00": "low", "01": "mid", "11": "high"}},
        {"signal": ["third_n", "bit_n"], "levels": {"00": "low", "01": "mid", "11": "high"}, "invert": True},
    ],
)
def test_ways_to_map_three_levels(tmp_path, tie):
    dump = Dump({"code": 2, "gray": 2}, code=0, gray=0, bit=0, third=0, bit_n=1, third_n=1).wait(US)
    for level, time in ((1, 15 * US), (2, 250 * NS), (1, 5 * US), (0, US)):
        bits = {"bit": int(level > 0), "third": int(level > 1), "bit_n": int(level < 1), "third_n": int(level < 2)}
        dump.hold(time, code=level, gray=(0, 1, 3)[level], **bits)
    result = captured("kai-0340", {"file": dump.write(tmp_path / "run.vcd"), "signals": {"V2": tie}})
    assert findings(result, "fail") == {("timing-out-of-range", "T_V3rd")}
    assert shown(result) == {"T_3P", "T_3D"}


@pytest.mark.parametrize(("invert", "width"), [(True, 2e-9), (False, 23e-9)])
def test_an_inverting_driver(tmp_path, invert, width):
    dump = Dump(r_n=1).wait(US)
    for _ in range(9):
        dump.hold(2 * NS, r_n=0).hold(23 * NS, r_n=1)
    capture = {"file": dump.write(tmp_path / "run.vcd"), "signals": {"RL": {"signal": "r_n", "invert": invert}}}
    assert the(captured("kai-0340", capture), TIMING, "T_R").detail.low == pytest.approx(width)


def test_an_analogue_channel_may_show_the_logic_ahead_of_a_driver(tmp_path):
    times = np.arange(2000) * 0.1e-9
    file = write_table(tmp_path / "scope.csv", times, CH1=1.65 + 1.65 * np.tanh(5 * np.sin(2 * np.pi * times / 20e-9)))
    result = captured(
        "kai-0340", {"file": file, "signals": {"H1S": {"signal": "CH1", "levels": {0: "low", 1: "high"}}}}
    )
    assert findings(result, "fail") == {("timing-out-of-range", "pixel_clock")}


@pytest.mark.parametrize(("state", "word"), [("xx", "X"), ("zz", "Z"), (3, "at a code")])
def test_an_unknown_level_fails_inside_the_window_only(tmp_path, state, word):
    generator = Generator()
    generator.dump.set(-2 * US, v2=state).set(-US, v2=0)
    generator.lines(2)
    capture = {"file": generator.dump.write(tmp_path / "run.vcd"), "signals": SIGNALS}
    result = captured("kai-0340", capture)
    assert findings(result) == {("level-unknown", "V2")}
    check = the(result, UNKNOWN, "V2")
    assert (check.status, check.instant.time) == ("fail", pytest.approx(1e-6))
    assert check.message.startswith(f"V2 is {word}")
    assert findings(captured("kai-0340", capture | {"window": "2 us .. 1 ms"})) == set()


def test_a_window_leaves_out_a_fault(lines):
    assert findings(captured("kai-0340", lines({0: {"width": 100 * NS}}, window={"start": "5 us"}))) == set()


def test_a_capture_that_shows_nothing_leaves_the_board_incomplete(lines):
    result = captured("kai-0340", lines(window={"end": "2 us"}), whole=True)
    assert (the(result, "waveform-shows-nothing").status, result.verdict) == ("unchecked", "incomplete")


def test_the_worst_of_several_captures_counts(lines, tmp_path):
    dump = Dump(h1=0)
    burst(dump, 9, 24 * NS, {"h1": 1}, {"h1": 0})
    check = the(
        captured("kai-0340", lines(), {"file": dump.write(tmp_path / "b.vcd"), "signals": {"H1S": "h1"}}),
        TIMING,
        "pixel_clock",
    )
    assert (check.status, check.instant.during) == ("fail", str(tmp_path / "b.vcd"))


def test_a_measured_value_fills_a_key_that_the_plan_leaves_out(lines):
    result = captured(
        "kai-0340", lines(), timing=dict.fromkeys(("pixel_clock", "T_VCCD", "clocks_per_line", "T_V3rd")), whole=True
    )
    assert the(result, "timing-out-of-range", "T_VCCD").margin.value == 0
    assert result.figures["line_time"].nominal == pytest.approx(360 * 25e-9 + 425e-9)
    assert {check.needs for check in result.checks if check.needs} == {("timing.T_V3rd",)}
    assert result.verdict == "incomplete"


def test_a_measured_level_fills_a_pin(tmp_path):
    file = write_table(tmp_path / "scope.csv", np.arange(100) * 1e-9, CH1=np.full(100, 15.1))
    result = captured("kai-0340", {"file": file, "signals": {"VDDL": "CH1"}}, pins={"VDDL": {"dc": None}}, whole=True)
    assert the(result, "bias-out-of-range", "VDDL").margin.value == pytest.approx(0.15)


@pytest.mark.parametrize(
    ("key", "planned", "status"),
    [
        ("T_VCCD", "202 ns", "pass"),
        ("T_VCCD", "203 ns", "warn"),
        ("T_VCCD", "220 ns ± 10%", "pass"),
        ("pixel_clock", "20 MHz", "warn"),
        ("clocks_per_line", 361, "warn"),
        ("T_HD", "400 ns", "warn"),
    ],
)
def test_a_plan_that_differs_warns(lines, key, planned, status):
    assert the(captured("kai-0340", lines(), timing={key: planned}), PLAN, key).status == status


def test_a_coarse_timescale_is_no_difference_from_the_plan(tmp_path):
    changes = "".join(f"#{start} 1!\n#{start + 3} 0!\n" for start in range(25, 250, 25))
    (tmp_path / "run.vcd").write_text(
        f"$timescale 1ns $end $var wire 1 ! r $end $enddefinitions $end\n#0 0!\n{changes}"
    )
    result = captured("kai-0340", {"file": str(tmp_path / "run.vcd"), "signals": {"RL": "r"}})
    assert (findings(result), shown(result)) == (set(), {"pixel_clock", "T_R"})


def test_a_file_with_no_time_base_asks_for_one_and_then_uses_it(tmp_path):
    (tmp_path / "rows.csv").write_text("h1\n" + ("0\n" * 10 + "1\n" * 10) * 9)
    capture = {"file": str(tmp_path / "rows.csv"), "signals": {"H1S": "h1"}}
    assert "sample_interval" in attempt("kai-0340", capture).problems[0].message
    check = the(captured("kai-0340", capture | {"sample_interval": "1 ns"}), TIMING, "pixel_clock")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-5e-9))


def test_each_run_of_a_stepped_simulation_is_checked(tmp_path):
    runs = (
        f"Step Information: Vdd={volts}  (Run: {number}/2)\n" + "".join(f"{n}e-9\t{volts}\n" for n in range(20))
        for number, volts in ((1, 15.0), (2, 15.5))
    )
    (tmp_path / "steps.txt").write_text("time\tV(vdd)\n" + "".join(runs))
    result = captured("kai-0340", {"file": str(tmp_path / "steps.txt"), "signals": {"VDDL": "V(vdd)"}})
    check = the(result, "waveform-bias-out-of-range")
    assert (check.status, "Vdd=15.5" in check.message) == ("fail", True)


def test_a_real_variable_is_a_voltage(tmp_path):
    changes = "".join(f"#{25 * n} r{-5.7 if n == 4 else -5} !\n#{25 * n + 12} r0 !\n" for n in range(9))
    (tmp_path / "run.vcd").write_text(
        f"$timescale 1ns $end $var real 64 ! h $end $enddefinitions $end\n{changes}#225\n"
    )
    result = captured("kai-0340", {"file": str(tmp_path / "run.vcd"), "signals": {"H1S": "h"}})
    assert findings(result, "fail") == {("clock-low-out-of-range", "H1S")}
    assert the(result, "waveform-clock-low-out-of-range").instant.time == pytest.approx(100e-9, abs=1e-12)


def test_sampled_logic_is_good_to_one_sample(lines):
    for width, status in ((190 * NS, "fail"), (198 * NS, "unchecked")):
        check = the(captured("kai-0340", lines({1: {"width": width}}, sample_interval="3125 ps")), TIMING, "T_VCCD")
        assert check.status == status


def test_a_whole_tick_short_of_a_whole_limit_is_no_rounding(lines):
    assert the(captured("kai-0340", lines({1: {"width": 199_999}})), TIMING, "T_VCCD").status == "fail"


def test_each_violation_is_drawn_with_every_distinct_signal(lines):
    capture = lines({1: {"width": 180 * NS}, 2: {"width": 150 * NS}})
    assert the(captured("kai-0340", capture), TIMING, "T_VCCD").waveform is None
    check = the(captured("kai-0340", capture, explain=True), TIMING, "T_VCCD")
    assert "2 of 4 break the limit" in check.message
    picture = check.waveform
    assert picture.start < check.instant.time == picture.mark[0] < picture.mark[1] < picture.end
    assert [each.mark[1] - each.mark[0] for each in (picture, *picture.others)] == pytest.approx([150e-9, 180e-9])
    assert [trace.name for trace in picture.traces] == ["V1", "H1S", "V2", "RL"]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"signals": {"H1S": "tb.h11"}}, "tb.h1"),
        ({"signals": {"H1X": "h1"}}, "no pin 'H1X'"),
        ({"signals": {}}, "needs 'signals'"),
        ({"signals": {"H1S": None}}, "needs the name of a signal"),
        ({"signals": {"H1S": "h1", "h1s": "h2"}}, "duplicate key"),
        ({"signals": {"VDDL": "h1"}}, "cannot show the voltage"),
        ({"signals": {"H1S": "v2"}}, "has 2 bits"),
        ({"signals": {"V2": {"signal": ["v1", "h1"]}}}, "need 'levels'"),
        ({"signals": {"V2": {"signal": "v2", "levels": {4: "low"}}}}, "not a code"),
        ({"signals": {"V2": {"signal": "v2", "levels": {0: "lo"}}}}, "not a choice"),
        ({"window": {"start": "1 s"}}, "the window holds nothing"),
        ({"window": {"start": "2 us", "end": "1 us"}}, "ends after it starts"),
        ({"window": {"start": "2 V"}}, "time"),
        ({"probe": 0}, "probe factor"),
        ({"file": "absent.vcd"}, "absent.vcd"),
        ({"windo": "1 us"}, "unknown key"),
    ],
)
def test_a_bad_entry_is_refused_at_its_place(lines, keys, cause):
    result = attempt("kai-0340", lines(**keys))
    assert result.verdict == "invalid"
    [problem] = result.problems
    assert cause in problem.message
    assert problem.location.file.endswith("board.yaml")
    assert problem.location.line > 2
