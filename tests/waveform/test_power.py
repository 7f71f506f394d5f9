"""Captures of rails that come up and go down."""

import numpy as np
import pytest

from tests.harness import the
from tests.waveform.bench import captured, findings, write_table

MS = 1e-3
TIMES = np.linspace(-2 * MS, 28 * MS, 3001)


def linear(volts, start, ramp=2):
    return volts * np.clip((TIMES / MS - start) / ramp, 0, 1)


def charging(volts, start, ramp=2):
    return volts * (1 - np.exp(-np.maximum(TIMES / MS - start, 0) / (ramp / 3)))


@pytest.fixture
def run(tmp_path):
    def check(example="kai-0340", down=False, noise=0.03, **pins):
        random = np.random.default_rng(7)
        channels = {
            name: volts[:: -1 if down else 1] + random.normal(0, noise, len(TIMES)) for name, volts in pins.items()
        }
        file = write_table(tmp_path / "rails.csv", TIMES, **channels)
        return captured(example, {"file": file, "signals": {name: name for name in pins}})

    return check


@pytest.mark.parametrize("down", [False, True])
@pytest.mark.parametrize("noise", [0, 0.04])
@pytest.mark.parametrize("ramp", [linear, charging])
def test_rails_in_order_raise_no_alarm(run, ramp, noise, down):
    result = run(down=down, noise=noise, SUB=ramp(10.5, 0), ESD=ramp(-9, 0), VDDL=ramp(15, 7), H1S=ramp(-5, 7))
    assert findings(result) == set()
    assert {("power-level-wrong", "H1S"), ("bias-out-of-range", "VDDL")} <= findings(result, "pass")


@pytest.mark.parametrize("down", [False, True])
@pytest.mark.parametrize(("clock", "bias"), [("H1S", "ESD"), ("VN5", "VN9")])
def test_a_clock_rail_ahead_of_the_protection_bias_fails_at_its_time(run, clock, bias, down):
    result = run(down=down, noise=0, **{clock: linear(-5, 0), bias: linear(-9, 7)})
    check = the(result, "waveform-power-level-wrong", "H1S")
    assert (check.status, check.absolute, check.margin.value) == ("fail", True, pytest.approx(-5))
    assert ("power-down" if down else "power-up") in check.message
    assert 2 <= round(26 - check.instant.time / MS if down else check.instant.time / MS, 3) <= 7


def test_a_rail_that_settles_at_the_wrong_level_fails(run):
    check = the(run(ESD=linear(-9, 0), VDDL=charging(15.6, 7)), "waveform-bias-out-of-range", "VDDL")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-0.35, abs=0.03))


def test_a_capture_that_ends_on_the_ramp_passes_no_level(run):
    result = run(ESD=linear(-9, 0), VDDL=linear(15, 7, 40))
    assert findings(result) == set()
    assert ("bias-out-of-range", "VDDL") not in findings(result, "pass")
