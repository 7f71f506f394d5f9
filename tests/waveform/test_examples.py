"""The example timing generator and driver model, run by the real simulators."""

import shutil
import subprocess

import pytest
import yaml

from tests.harness import EXAMPLES, the
from tests.waveform.bench import captured, findings, shown

FOLDER = EXAMPLES / "captures"
TIMING = "waveform-timing-out-of-range"
# Reset and the idle microsecond, then T_3P, T_V3rd, T_3D and T_3L.
FIRST_LINE = 1.02e-6 + 35.3e-6
# T_VCCD, T_HD, 360 pixels less the half after the last edge, and T_EL.
LINE = 400e-9 + 359.5 * 25e-9 + 25e-9
SHUTTER = 3e-6


def simulated(folder, entry, *commands):
    """The example board with one of its captures, made in `folder`."""
    for command in commands:
        if not shutil.which(command[0]):
            pytest.skip(f"{command[0]} is not installed")
        subprocess.run(list(map(str, command)), cwd=folder, check=True, capture_output=True, stdin=subprocess.DEVNULL)
    capture = yaml.safe_load((FOLDER / "kai-0340-simulated.yaml").read_text("utf-8"))["captures"][entry]
    return captured("kai-0340", capture | {"file": str(folder / capture["file"])})


def frame(folder, **parameters):
    options = [f"-Pbench.{name}={value}" for name, value in parameters.items()]
    compile_it = ["iverilog", *options, "-o", "generator", FOLDER / "timing_generator.v"]
    return simulated(folder, 0, compile_it, ["vvp", "generator"])


def test_a_whole_clean_frame_passes(tmp_path):
    result = frame(tmp_path)
    assert findings(result, "fail", "warn", "unchecked") == set()
    assert shown(result) == {
        "pixel_clock", "clocks_per_line", "lines_per_frame", "T_HD", "T_VCCD", "T_V3rd", "T_3P", "T_3D", "T_3L", "T_EL",
        "T_R", "T_S", "T_SD",
    }  # fmt: skip
    assert result.verdict == "pass"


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


def test_the_simulated_rise_time_agrees_with_the_driver_model(tmp_path):
    result = simulated(tmp_path, 1, ["ngspice", "-b", FOLDER / "h_driver.cir"])
    assert findings(result) == set()
    modelled = the(result, "edge-longer-than-pulse", "H1S").detail.high
    assert modelled == pytest.approx(2.2 * 33 * 40e-12)
    assert the(result, "waveform-rise-time-out-of-range").detail.high == pytest.approx(modelled, rel=0.1)
