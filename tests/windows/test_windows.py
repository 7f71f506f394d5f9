"""Windows against arithmetic from the datasheets, and against the checker itself."""

import json
import random
from decimal import Decimal
from itertools import islice

import pytest
import yaml

from drc.pipeline import Options
from drc.windows.incremental import IncrementalChecker
from drc.windows.stage import KINDS, window_of
from drc.windows.sweep import SweepCache
from tests.harness import EXAMPLES, checker, having, run_drc, varied


@pytest.fixture
def board_file(tmp_path):
    def write(example="kai-0340", **overrides):
        path = tmp_path / "board.yaml"
        board = {"format": 1, "extends": str(EXAMPLES / f"{example}.yaml"), **overrides}
        path.write_text(yaml.safe_dump(board, allow_unicode=True), encoding="utf-8")
        return path

    return write


class Windows:
    """A board's windows by name, each searched only when it is asked for."""

    def __init__(self, path):
        [evaluation] = checker().evaluate(str(path), Options(advise=False))
        scenario = IncrementalChecker(evaluation.scenario, evaluation.result.checks)
        self.cache = SweepCache([scenario])
        self.parameters = {each.name: each for each in scenario.parameters if each.kind in KINDS}

    def __getitem__(self, name):
        return window_of(self.cache, None, self.parameters[name])


@pytest.fixture(scope="module")
def example():
    return Windows(EXAMPLES / "kai-0340.yaml")


@pytest.mark.parametrize(
    ("name", "low", "low_rule", "high", "high_rule"),
    [
        ("VP15", 14.75, "bias-out-of-range", 15.25, "bias-out-of-range"),
        # ESD's range is the narrowest of those on this rail.
        ("VN9", -9.25, "bias-out-of-range", -8.75, "bias-out-of-range"),
        # A swing of 4.5 V above VN3 at its highest, -2.91 V.
        ("VP2", 1.59, "clock-swing-out-of-range", 2.5, "clock-high-out-of-range"),
        # And below VP2 at its lowest, 1.94 V.
        ("VN3", -3.5, "clock-low-out-of-range", -2.56, "clock-swing-out-of-range"),
        # It fails 5 % below the 10.5 V of VAB.
        ("VSUB", 9.975, "kai-0340-substrate-too-low-for-rate", 15, "bias-out-of-range"),
    ],
)
def test_a_rail_is_bounded_by_the_tightest_rule_on_each_side(example, name, low, low_rule, high, high_rule):
    allowed = example[name].allowed
    assert (allowed.low.value, allowed.low.rule, allowed.high.value, allowed.high.rule) == (
        low,
        low_rule,
        high,
        high_rule,
    )


def test_best_centre_and_widest_tolerance(example):
    assert example["VP2"].allowed.best == (2.045, 0.455)


def test_advice_narrows_the_advised_range_alone(example):
    assert (example["VN5"].allowed.ends, example["VN5"].advised.ends) == ((-5.5, -4.5), (-5.5, -4.7))


def test_driver_resistance(example):
    # At least (5.1 V + 9.09 V) / 0.5 A; at most 100 ns / (2.2 × 55 pF).
    assert example["dump resistance"].advised.ends == (28.38, 826.446)
    # It fails at three times that.
    assert example["dump resistance"].allowed.ends == (None, 2479.338)


def test_highest_pixel_clock(example):
    high = example["pixel_clock"].allowed.high
    assert (high.value, high.rule) == (40e6, "pixel-clock-too-fast")


def test_a_rule_that_starts_at_a_rate_bounds_the_clock(board_file):
    windows = Windows(board_file(rails={"VSUB": "VAB_1200mV"}, timing={"pixel_clock": "13 MHz"}))
    high = windows["pixel_clock"].allowed.high
    assert (high.value, high.rule) == (20e6, "kai-0340-substrate-too-low-for-rate")


def test_of_two_separate_ranges_the_nearer_is_given(board_file):
    windows = Windows(board_file(rails={"VSUB": "9.3 V"}, timing={"pixel_clock": "20 MHz"}))
    assert windows["VSUB"].advised.ends == (8.7, 8.9)


def test_ripple_takes_its_share(board_file):
    assert Windows(board_file(rails={"VP15": {"ripple": "100 mV"}}))["VP15"].allowed.ends == (14.8, 15.2)


def test_a_requirement_bounds_a_window(board_file):
    # 492 × (360 / f + 425 ns) + 38.3 µs = 5 ms.
    low = Windows(board_file(require=["frame_rate >= 200 Hz"]))["pixel_clock"].allowed.low
    assert (low.value, low.rule) == (
        pytest.approx(492 * 360 / (5e-3 - 38.3e-6 - 492 * 425e-9), abs=1),
        "requirement-not-met",
    )


def test_one_rail_on_pins_that_disagree_names_both_rules(board_file):
    allowed = Windows(board_file(pins={"FD, FDC": {"high": "VP15"}}))["VP15"].allowed
    assert allowed.ends == (None, None)
    assert [(bound.rule, bound.subjects, bound.value) for bound in allowed.conflict] == [
        ("bias-out-of-range", ("VDDL",), 14.75),
        ("clock-high-out-of-range", ("FD",), 5.5),
    ]


def test_a_failure_elsewhere_does_not_close_a_window(board_file):
    assert Windows(board_file(rails={"VP10": "12 V"}))["VP15"].allowed.ends == (14.75, 15.25)


def test_a_rule_that_lacks_an_input_is_named(board_file):
    window = Windows(board_file(rails={"VN3": None}))["VP2"]
    assert "clock-swing-out-of-range" in window.unchecked
    assert window.allowed.ends == (1.5, 2.5)


def test_a_rail_that_works_only_by_following_keeps_following(board_file):
    window = Windows(board_file(device={"VAB_600mV": "10 V .. 11 V"}))["VSUB"]
    assert (window.follows, window.advised.ends) == (("VAB_600mV",), (10.4, 10.6))


def overrides_for(window, value, board, above):
    text = f"{value} {window.present.unit}"
    if window.kind == "rail":
        return {"rails": {window.name: {"voltage": text}}}
    if window.kind == "clock":
        return {"timing" if window.name == "pixel_clock" else "values": {window.name: text}}
    name = window.name.removesuffix(" resistance")
    if name in board.get("drivers", ()):
        return {"drivers": {name: {"resistance": text}}}
    key = next(key for line in reversed(above) for key in board["pins"] if line.startswith(f"  {key}:"))
    return {"pins": {key: {"driver": board["pins"][key]["driver"] | {"resistance": text}}}}


@pytest.mark.parametrize("name", ["kai-0340", "kai-10100", "kae-04471", "kli-8023", "kai-18000"])
def test_inside_passes_and_just_outside_fails(name):
    """A seeded choice of windows on each sensor, tried on boards written anew."""
    chance, path = random.Random(name), EXAMPLES / f"{name}.yaml"
    text = path.read_text(encoding="utf-8")
    board, warned = yaml.safe_load(text), having(varied(name), "warn")

    results = {}

    def with_value(window, value, only=None):
        if (window.name, value, only) not in results:
            overrides = overrides_for(window, value, board, text.splitlines()[: window.location.line])
            results[window.name, value, only] = varied(name, only=only, **overrides)
        return results[window.name, value, only]

    windows = Windows(path)
    shuffled = (windows[name] for name in chance.sample(sorted(windows.parameters), len(windows.parameters)))
    chosen = list(islice((window for window in shuffled if not window.follows and any(window.allowed.ends)), 5))
    assert len(chosen) == 5
    for window in chosen:
        step = {"V": Decimal("1e-6"), "ohm": Decimal("1e-3"), "Hz": Decimal(1)}[window.present.unit]
        ends = [None if end is None else Decimal(repr(end)) for end in window.allowed.ends]
        low, high = (Decimal(repr(window.present.nominal)) if end is None else end for end in ends)
        for value in (low, high, (low + (high - low) * Decimal(chance.random())).quantize(step)):
            assert having(with_value(window, value), "fail") == set(), (window.name, value)
        for bound, end, sign in zip((window.allowed.low, window.allowed.high), ends, (-1, 1), strict=True):
            if bound:
                assert bound.rule in {
                    rule for rule, _ in having(with_value(window, end + sign * step, bound.rule), "fail")
                }
        for end in filter(None, window.advised.ends):
            # A number typed over a divider leaves its resistors unused.
            new = having(with_value(window, Decimal(repr(end))), "warn") - warned
            assert {rule for rule, _ in new} <= {"key-not-used"}, (window.name, end)


@pytest.mark.parametrize("name", ["kai-0340", "kai-10100", "kae-04471", "kli-8023", "kai-18000"])
def test_every_driver_has_a_highest_resistance(name):
    windows = Windows(EXAMPLES / f"{name}.yaml")
    drivers = [windows[each.name] for each in windows.parameters.values() if each.kind == "driver"]
    assert drivers
    assert [window.name for window in drivers if window.allowed.high is None] == []


def test_the_command_gives_text_and_json(board_file):
    path = board_file(name="[/bold]", pins={"FD, FDC": {"high": "VP15"}})
    text = run_drc("windows", path)
    assert text.returncode == 0
    assert "bias-out-of-range (VDDL) needs at least 14.75 V" in text.stdout
    assert "clock-high-out-of-range (FD) needs at most 5.5 V" in text.stdout
    assert "-9 V ± 2.7%" in text.stdout
    [board] = json.loads(run_drc("windows", path, "--format", "json").stdout)["boards"]
    rail = next(window for window in board["windows"] if window["name"] == "VN9")
    assert rail["allowed"] == {
        "min": {"value": -9.25, "rule": "bias-out-of-range", "subjects": ["ESD"], "scenario": None},
        "max": {"value": -8.75, "rule": "bias-out-of-range", "subjects": ["ESD"], "scenario": None},
        "centre": -9,
        "tolerance": 0.25,
        "conflict": [],
    }


@pytest.mark.parametrize("format_", ["text", "json"])
def test_a_bad_board_is_exit_2(board_file, format_):
    done = run_drc("windows", board_file(rails={"VN9": "-9 mA"}), "--format", format_)
    assert done.returncode == 2
    assert "for VN9" in (done.stdout if format_ == "json" else done.stderr)


def test_a_warning_that_a_rail_cannot_move_does_not_close_its_window():
    # The shutter's width warns whatever VSUB is, and applies because the pulse stands on VSUB. SUBS is 9.5 V.
    assert Windows(EXAMPLES / "kai-10100.yaml")["VSUB"].advised.ends == (9.4, 9.6)


def test_the_best_value_leaves_room_for_a_tolerance():
    # Only -4.3 V meets both readings of HTG's low level; H1 allows -4.3 V to -3.9 V.
    lines = [" ".join(line.split()) for line in run_drc("windows", EXAMPLES / "kai-10100.yaml").stdout.splitlines()]
    assert "best -4.1 V ± 4.8%" in lines
