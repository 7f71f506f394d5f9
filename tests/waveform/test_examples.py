"""The example timing generator and driver model, run by the real simulators."""

import shutil
import subprocess

import numpy as np
import pytest
import yaml

from drc.captures.open import read_capture
from drc.pipeline import Options
from tests.harness import EXAMPLES, checker, the
from tests.waveform.bench import captured, findings, shown

FOLDER = EXAMPLES / "captures"
TIMING = "waveform-timing-out-of-range"
# Reset and the idle microsecond, then T_3P, T_V3rd, T_3D and T_3L.
FIRST_LINE = 1.02e-6 + 35.3e-6
# T_VCCD, T_HD, 360 pixels less the half after the last edge, and T_EL.
LINE = 400e-9 + 359.5 * 25e-9 + 25e-9
SHUTTER = 3e-6
BOARD = FOLDER / "kai-0340-simulated.yaml"


def run(folder, *command):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    subprocess.run(list(map(str, command)), cwd=folder, check=True, capture_output=True, stdin=subprocess.DEVNULL)


def compile_generator(folder, **parameters):
    options = [f"-Pbench.{name}={value}" for name, value in parameters.items()]
    run(folder, "iverilog", *options, "-o", "generator", FOLDER / "timing_generator.v")


def frame(folder, **parameters):
    """The example board, with every clock through a whole frame."""
    compile_generator(folder, **parameters)
    run(folder, "vvp", "generator")
    capture = yaml.safe_load(BOARD.read_text("utf-8"))["captures"][0]
    return captured("kai-0340", capture | {"file": str(folder / "frame.vcd")})


@pytest.fixture(scope="module")
def example():
    return checker().check(str(BOARD), Options(sign_off=True))[0]


def test_the_example_signs_off_as_it_is_checked_out(example):
    assert {check.status for check in example.checks} == {"pass"}
    assert shown(example) == {
        "pixel_clock", "clocks_per_line", "lines_per_frame", "T_HD", "T_VCCD", "T_V3rd", "T_3P", "T_3D", "T_3L", "T_EL",
        "T_R", "T_S", "T_SD",
    }  # fmt: skip
    assert example.verdict == "pass"


@pytest.mark.parametrize("name", ["lines", "vertical"])
def test_the_committed_dumps_are_current(tmp_path, name):
    compile_generator(tmp_path)
    run(tmp_path, "vvp", "generator", f"+{name}")
    wanted = ["v1", "v2", "shutter", "dump", *(["h1", "h2", "r"] if name == "lines" else [])]
    [made], [committed] = (read_capture(str(folder / f"{name}.vcd"), wanted) for folder in (tmp_path, FOLDER))
    for signal in wanted:
        assert np.array_equal(made.signals[signal].ticks, committed.signals[signal].ticks)
        assert np.array_equal(made.signals[signal].values, committed.signals[signal].values)


def test_the_committed_driver_simulation_is_current(tmp_path):
    run(tmp_path, "ngspice", "-b", FOLDER / "h_driver.cir")
    made, committed = (np.loadtxt(folder / "h_driver.txt", skiprows=1) for folder in (tmp_path, FOLDER))
    assert made[-1, 0] == pytest.approx(committed[-1, 0])
    assert np.interp(committed[:, 0], *made.T) == pytest.approx(committed[:, 1], abs=0.02)


def test_one_fault_of_each_kind_in_the_middle_of_a_frame_fails_at_its_time(tmp_path):
    result = frame(tmp_path, FAST_PIXEL_LINE=240, SHORT_LINE=246, SHORT_PULSE_LINE=250)
    # The fast pixel gains 5 ns, and the short line 25 ns more.
    expected = {
        "pixel_clock": (-5e-9, 240 * LINE + 400e-9 + 100 * 25e-9, "1 of 176,627"),
        "clocks_per_line": (-1, 246 * LINE - 5e-9 + 200e-9, "1 of 492"),
        "T_VCCD": (-50e-9, 250 * LINE - 30e-9, "1 of 492"),
    }
    assert findings(result, "fail") == {("timing-out-of-range", key) for key in expected}
    for key, (margin, time, count) in expected.items():
        check = the(result, TIMING, key)
        assert check.margin.value == pytest.approx(margin)
        assert check.instant.time == pytest.approx(FIRST_LINE + SHUTTER + time, abs=1e-12)
        assert f"{count} breaks the limit" in check.message


def test_the_simulated_rise_time_agrees_with_the_driver_model(example):
    modelled = the(example, "edge-longer-than-pulse", "H1S").detail.high
    assert modelled == pytest.approx(2.2 * 33 * 40e-12)
    assert the(example, "waveform-rise-time-out-of-range").detail.high == pytest.approx(modelled, rel=0.1)
