"""Captures of rails that come up and go down."""

import numpy as np
import pytest
import yaml

from drc.pipeline import Checker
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
    def check(example="kai-0340", down=False, noise=0.03, using=None, **pins):
        random = np.random.default_rng(7)
        channels = {
            name: volts[:: -1 if down else 1] + random.normal(0, noise, len(TIMES)) for name, volts in pins.items()
        }
        file = write_table(tmp_path / "rails.csv", TIMES, **channels)
        return captured(example, {"file": file, "signals": {name: name for name in pins}}, using=using)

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


@pytest.mark.parametrize("down", [False, True])
@pytest.mark.parametrize(
    ("example", "first", "then", "rule"),
    [
        ("kai-10100", {"ESD": -8.75, "SUB": 9.5}, {"VDD": 15}, "power-level-wrong"),
        ("kai-10100", {"VLOW": -8.75, "VSUB": 9.5}, {"VP13": 13}, "power-out-of-order"),
        ("kae-04471", {"ESD": -8.15, "SUB": 8}, {"VDD2a": 15}, "power-out-of-order"),
        ("kai-18000", {"ESD": -9.3}, {"VDD1": 15}, "power-out-of-order"),
    ],
)
def test_each_sensors_order(run, example, first, then, rule, down):
    def rails(start):
        ramps = {name: charging(volts, 6) for name, volts in first.items()}
        return run(example, down, 0.02, **ramps, **{name: linear(volts, start) for name, volts in then.items()})

    legal = rails(14)
    assert findings(legal) == set()
    assert rule in {name for name, _ in findings(legal, "pass")}
    assert rule in {name for name, _ in findings(rails(1))}


@pytest.mark.parametrize(("pulse", "status"), [(12, "pass"), (6.5, "fail")])
def test_the_first_shutter_pulse_waits_for_the_protection_bias(run, pulse, status):
    substrate = linear(9.5, 0) + 32 * (np.abs(TIMES / MS - pulse) < 0.015)
    result = run("kai-10100", ESD=linear(-8.75, 6), SUB=substrate)
    check = the(result, "waveform-power-out-of-order", "first_shutter")
    assert (check.status, check.instant.time) == (status, pytest.approx(pulse * MS, abs=0.02 * MS))


def test_the_capture_and_not_the_plan_says_which_sequence_is_followed(run):
    """In the KAI-10100's alternate sequence VDD ramps with SUB, and need not wait for ESD."""
    substrate, protection = linear(9.5, 0), linear(-8.75, 8)
    assert findings(run("kai-10100", SUB=substrate, ESD=protection, VDD=linear(15, 0))) == set()
    assert findings(run("kai-10100", SUB=substrate, ESD=protection, VDD=linear(15, 4))) == {
        ("power-out-of-order", "VDD")
    }


@pytest.mark.parametrize(("ramp", "status"), [(1.9, "fail"), (2.4, "pass")])
def test_noise_does_not_hide_a_rail_that_is_a_little_ahead(run, ramp, status):
    """At 1.9 ms ESD is at -4.275 V, and the clock's rail 0.725 V below it."""
    check = the(run(noise=0.1, VN9=linear(-9, 0, 4), VN5=linear(-5, 0, ramp)), "waveform-power-level-wrong", "H1S")
    assert (check.status, check.margin.value) == (status, pytest.approx(-0.725 if status == "fail" else 0, abs=0.2))


@pytest.mark.parametrize("start", [-3, 0])
def test_a_boost_converter_may_pass_its_input_before_it_starts(run, start):
    result = run(VDDL=linear(4.5, start, 0.2) + linear(10.5, 20))
    assert findings(result) == set()
    assert ("bias-out-of-range", "VDDL") in findings(result, "pass")


def test_a_capture_that_begins_on_the_ramp_is_of_power_up(run):
    result = run(VN9=linear(-9, -5, 10), VN5=linear(-5, -6))
    assert the(result, "waveform-power-level-wrong", "H1S").margin.value == pytest.approx(2.7 - 5, abs=0.15)


def test_a_supply_that_sags_is_no_power_down(run):
    assert ("bias-out-of-range", "VDDL") in findings(run(VDDL=15 - linear(10, 20)), "fail")


def test_an_overshoot_off_the_screen_is_no_pass(tmp_path):
    volts = np.round(linear(19, 0) - linear(4, 4) + np.random.default_rng(7).normal(0, 0.03, len(TIMES)), 2)
    file = write_table(tmp_path / "rails.csv", TIMES, VDD=np.minimum(volts, 15.4))
    result = captured("kai-10100", {"file": file, "signals": {"VDD": "VDD"}})
    assert the(result, "waveform-power-level-wrong", "VDD").status == "unchecked"


def house(tmp_path, **clause):
    rule = {"id": "house", "category": "power-sequence", "severity": "error", "sensors": "KAI-0340", "subjects": "VDDL"}
    rule |= {"source": {"document": "guide", "section": "Power"}, "summary": "s", "why": "w", "help": "Start it later."}
    (tmp_path / "house.yaml").write_text(
        yaml.safe_dump({"format": 1, "rules": [{key: value for key, value in (rule | clause).items() if value}]})
    )
    return Checker(rules=[str(tmp_path / "house.yaml")])


def verdicts(result):
    """The waveform checks that cite the house rule."""
    return [
        check for check in result.checks if check.category == "waveform" and check.references[0].document == "guide"
    ]


def ramps(substrate=0, supply=7):
    return {"ESD": linear(-9, 0), "SUB": linear(10.5, substrate), "VDDL": linear(15, supply)}


UP = {"during": "power-up"}


@pytest.mark.parametrize(
    ("clause", "margin"),
    [
        # With SUB still at 0 V, VDDL is at 15 V. In the right order they are at most 10.5 V apart.
        (UP | {"value": "abs(VDDL.dc - SUB.dc)", "max": "12 V"}, 12 - 15),
        (UP | {"value": "max(VDDL.dc - SUB.dc, SUB.dc - VDDL.dc)", "max": "12 V"}, 12 - 15),
        (UP | {"value": "VDDL.dc * (11 V - SUB.dc) / 1 V", "max": "100 V"}, 100 - 15 * 11),
        (UP | {"value": "VDDL.dc", "max": "if(SUB.dc > 3 V, 16 V, 10 V)"}, 10 - 15),
        (UP | {"value": "sum('VDDL, ESD', abs(each.dc)) - SUB.dc", "max": "20 V"}, 20 - 24),
        (UP | {"value": "VDDL.dc - SUB.dc", "max": "12 V ± 1 V"}, 11 - 15),
        # VDDL leaves 0 V at 7.04 ms, and SUB is stable at 13.96 ms.
        ({"value": "started(VDDL.dc)", "min": "settled(SUB.dc) + 1 ms"}, (7.04 - 14.96) * MS),
        ({"require": "started(VDDL.dc) >= settled(SUB.dc) + 1 ms"}, None),
    ],
)
def test_any_house_rule_is_checked_on_a_capture(run, tmp_path, clause, margin):
    using = house(tmp_path, **clause)
    assert findings(run(using=using, **ramps())) == set()
    [check] = verdicts(run(using=using, noise=0, **ramps(substrate=12)))
    assert (check.status, check.help, "rule house" in check.message) == ("fail", "Start it later.", True)
    assert check.margin is None if margin is None else check.margin.value == pytest.approx(margin, rel=0.005)


@pytest.mark.parametrize(("delay", "status"), [(4.9, "pass"), (5.2, "fail")])
def test_a_rail_is_stable_within_two_percent(run, tmp_path, delay, status):
    """ESD is within 2 % at 1.96 ms (and within 20 % at 1.6 ms), which is 5.08 ms before VDDL passes 2 %."""
    using = house(tmp_path, value="started(VDDL.dc)", min=f"settled(ESD.dc) + {delay} ms")
    [check] = verdicts(run(using=using, noise=0, **ramps()))
    assert (check.status, check.margin.value) == (status, pytest.approx((5.08 - delay) * MS, abs=0.02 * MS))


def test_ramp_times_count_from_the_first_rail_to_move(run, tmp_path):
    late = {"ESD": linear(-9, 10), "VDDL": linear(15, 17)}
    [check] = verdicts(run(using=house(tmp_path, value="settled(VDDL.dc)", max="12 ms"), noise=0, **late))
    assert check.margin.value == pytest.approx((12 - (18.96 - 10.04)) * MS, abs=0.02 * MS)


@pytest.mark.parametrize(("volts", "status"), [(6.5, "pass"), (6.0, "warn"), (5.5, "fail")])
def test_a_limit_that_only_some_readings_allow_warns(run, tmp_path, volts, status):
    """VDDL ends 8.5 V, 9 V or 9.5 V above SUB."""
    readings = {"max": "8.6 V", "readings": [{"max": "9.1 V", "section": "Errata"}]}
    using = house(tmp_path, **UP, value="VDDL.dc - SUB.dc", **readings)
    result = run(using=using, noise=0, SUB=linear(volts, 0), VDDL=linear(15, 7), ESD=linear(-9, 0))
    assert the(result, "waveform-power-level-wrong", "VDDL").status == status


@pytest.mark.parametrize(
    ("clause", "pins", "cause"),
    [
        (UP | {"value": "abs(VDDL.dc - SUB.dc)", "max": "12 V"}, {"VDDL": linear(15, 7)}, "add SUB to"),
        (UP | {"value": "VDDL.dc", "waits_for": {"level": "ESD.dc"}}, ramps(supply=40), "stays at 0 V"),
        ({"value": "settled(VDDL.dc)", "max": "1 s"}, ramps() | {"VDDL": linear(15, 7, 40)}, "part of the way"),
        ({"value": "power.first_shutter", "min": "settled(ESD.dc) + 1 ms"}, ramps(), "first shutter pulse"),
        ({"require": "VDDL.dc == VDDR.dc"}, ramps(), "exactly"),
    ],
)
def test_what_a_capture_cannot_decide_is_unchecked_with_the_reason(run, tmp_path, clause, pins, cause):
    result = run(using=house(tmp_path, **clause), **pins)
    [check] = verdicts(result)
    assert (check.status, cause in check.message, check.severity) == ("unchecked", True, "warning")


@pytest.mark.parametrize(("severity", "status"), [("error", "fail"), ("warning", "warn")])
@pytest.mark.parametrize(
    "clause",
    [
        UP | {"value": "abs(VDDL.dc - SUB.dc)", "max": "12 V"},
        {"require": "VDDL.dc - SUB.dc < 5 V"},
        {"value": "abs(VDDL.dc - SUB.dc)", "max": "5 V"},
    ],
)
def test_a_house_rule_keeps_its_severity(run, tmp_path, clause, severity, status):
    pins = ramps() | {"SUB": linear(9, 12)}
    [check] = verdicts(run(using=house(tmp_path, severity=severity, **clause), **pins))
    assert (check.status, check.severity) == (status, severity)


def test_a_shutter_pulse_is_no_part_of_the_bias(run, tmp_path):
    pins = ramps() | {"SUB": linear(10.5, 0) + 37.5 * (np.abs(TIMES / MS - 20) < 0.015)}
    result = run(using=house(tmp_path, **UP, value="abs(VDDL.dc - SUB.dc)", max="12 V"), **pins)
    assert the(result, "waveform-power-level-wrong", "VDDL").status == "pass"


def test_a_house_rule_on_each_rail_is_checked_on_a_captured_rail(run, tmp_path):
    rule = {"each": "rails", "value": "abs(item.voltage)", "max": "16 V", "subjects": None}
    for clause in (rule, rule | UP):
        [check] = verdicts(run(using=house(tmp_path, **clause), noise=0, VP15=linear(17, 7)))
        assert (check.status, check.about, check.margin.value) == ("fail", ("VP15",), pytest.approx(-1))
