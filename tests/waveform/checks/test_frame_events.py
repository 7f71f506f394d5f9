"""Absence is a finding: what each frame must have, and the gates that may rest but not stay active."""

import random

import numpy as np
import pytest

from drc.pipeline import Checker
from tests.harness import EXAMPLES, check_text, the
from tests.waveform.bench import NS, US, Dump, burst, captured, write_table
from tests.waveform.frames import CAMERAS, SENSORS, camera, planted_fault, sound_oddity

MISSING, STUCK = "waveform-event-missing", "waveform-gate-stuck-active"
each_sensor = pytest.mark.parametrize("name", SENSORS)


def statuses(checks, rule):
    return {check.about[0]: check.status for check in checks if check.rule == rule}


@each_sensor
def test_each_clock_that_is_dead_for_a_frame_fails_and_is_unchecked_in_less(name):
    simulated = camera(name)
    frames, pins = simulated.frame() * 2, [simulated.pins[clock] for clock in simulated.clocks]
    assert set(statuses(simulated.check(frames), MISSING).values()) == {"pass"}
    for dead in (slice(0, None, 2), slice(1, None, 2)):
        found = statuses(simulated.check(frames.stuck(simulated.clocks[dead])), MISSING)
        assert {pin for pin in pins if found[pin] == "fail"} == set(pins[dead])
    short = simulated.check(frames.stuck(simulated.clocks), window=(0, frames.length // 4))
    assert {statuses(short, MISSING)[pin] for pin in pins} == {"unchecked"}


@each_sensor
def test_a_gate_fails_when_stuck_active_and_is_no_fault_at_rest(name):
    simulated = camera(name)
    frames, pins = simulated.frame(shutter=False) * 2, {simulated.pins[gate] for gate in simulated.gates}
    at_rest = simulated.check(frames + simulated.transfer)
    assert [check.message for check in at_rest if check.status != "pass"] == []
    assert statuses(at_rest, STUCK) == dict.fromkeys(pins, "pass")
    stuck = frames.stuck(simulated.gates, 1)
    assert statuses(simulated.check(stuck), STUCK) == dict.fromkeys(pins, "fail")
    assert statuses(simulated.check(stuck, window=(0, frames.length // 4)), STUCK) == dict.fromkeys(pins, "unchecked")


@pytest.mark.parametrize("name", SENSORS[:4])
def test_a_missing_third_level_or_frame_transfer_fails(name):
    simulated = camera(name)
    frame, lines = simulated.frame(shutter=False), simulated.frame(shutter=False, transfer=False)
    for simulation in ((frame * 2).clipped(simulated.third), lines * 2, frame + lines + frame):
        found = statuses(simulated.check(simulation, simulated.third), MISSING)
        assert set(found.values()) == {"fail"}


@pytest.mark.parametrize(("extra", "status"), [(-1, "unchecked"), (0, "fail")])
def test_the_third_level_is_missing_from_one_planned_frame_on(extra, status):
    """168 lines of 9.425 µs, the frame transfer's 35.3 µs and the shutter's 3 µs."""
    simulated, period = camera(SENSORS[0]), 168 * 9425 * NS + 35_300 * NS + 3 * US
    checks = simulated.check(simulated.line * 200, ["v2"], window=(0, period + extra * NS))
    assert statuses(checks, MISSING) == {"V2C": status}


@pytest.mark.parametrize(("transfer", "status"), [(True, "unchecked"), (False, "fail")])
def test_one_bit_cannot_show_a_third_level_but_shows_that_no_frame_transfer_comes(transfer, status):
    simulated = camera(SENSORS[0])
    checks = simulated.check(simulated.frame(False, transfer) * 2, ["v2"], two_level=True)
    assert statuses(checks, MISSING) == {"V2C": status}


@pytest.mark.parametrize(
    ("before", "frames", "after", "exposure", "status"),
    [(3, 1, 0, None, "pass"), (0, 1, 3, None, "warn"), (0, 1, 3, "7 ms", "pass"), (0, 0.5, 3, None, "fail")],
)
def test_a_stop_of_every_clock(before, frames, after, exposure, status):
    simulated = camera(SENSORS[0])
    frame = simulated.frame()
    simulation = frame.pause(before * frame.length) + simulated.transfer + simulated.line * int(168 * frames)
    checks = simulated.check(simulation + frame.pause(after * frame.length), ["h1"], timing={"exposure": exposure})
    assert statuses(checks, MISSING) == {"H1S": status}


def test_a_late_start_is_no_fault_with_only_a_slow_clock_mapped():
    simulated = camera("kli-8023")
    frame = simulated.frame()
    assert statuses(simulated.check(frame.pause(3 * frame.length) + frame * 2, ["tg1"]), MISSING) == {"TG1": "pass"}


def test_a_column_window_needs_its_dump_gate():
    simulated = camera("kai-0340, centre columns")
    frames = simulated.frame() * 2
    assert statuses(simulated.check(frames), MISSING)["FD"] == "pass"
    assert statuses(simulated.check(frames.stuck(["fd"], 0)), MISSING)["FD"] == "fail"


def test_a_shutter_that_the_exposure_needs_leaves_its_limits_unchecked():
    simulated = camera(SENSORS[0])
    checks = simulated.check(simulated.frame(shutter=False) * 2, timing={"exposure": "1 ms"})
    assert statuses(checks, "waveform-timing-out-of-range")["T_S"] == "unchecked"


def test_a_gap_in_the_record_is_not_time_in_which_anything_is_missing():
    simulated = camera(SENSORS[0])
    frames = simulated.frame() * 3
    frames.gaps = tuple((n * frames.length // 3 - 100 * US, n * frames.length // 3 + 100 * US) for n in (1, 2))
    assert {check.status for check in simulated.check(frames)} <= {"pass", "unchecked"}


@pytest.mark.parametrize(("step", "status"), [(100e-9, "fail"), (1e-6, "unchecked")])
def test_an_analogue_clock_is_dead_only_if_its_pulses_could_not_fall_between_samples(tmp_path, step, status):
    times = np.arange(0, 5e-3, step)
    file = write_table(tmp_path / "scope.csv", times, A=np.zeros(len(times)))
    assert the(captured("kai-0340", {"file": file, "signals": {"V1": "A"}}), MISSING).status == status


@pytest.mark.parametrize("name", CAMERAS[1::2])
def test_random_faults_fail_and_random_sound_frames_do_not(name):
    source = random.Random(name)
    fault, checks = planted_fault(source, camera(name))
    assert any(check.status == "fail" for check in checks), fault
    oddity, checks = sound_oddity(source, camera(name))
    assert [check.message for check in checks if check.status == "fail"] == [], oddity


def own_sensor(tmp_path, transfers, without=(), measurements="", level=0, pin=""):
    """The manual's invented sensor, whose line takes 25 µs, through four lines."""
    text = (EXAMPLES / "custom/specs/demo-100.yaml").read_text("utf-8")
    text = text.replace("name: TG,", f"name: TG, {pin}")
    for section in without:
        start = text.index(f"\n{section}:")
        text = text[:start] + text[text.index("\n\n", start + 1) :]
    (tmp_path / "spec.yaml").write_text(text, "utf-8")
    (tmp_path / "rules.yaml").write_text(f"format: 1\nsensors: DEMO-100\nstage: waveform\nmeasurements: {measurements}")
    dump = Dump(p1=0, tg=level)
    for _ in range(4):
        dump.hold(US, tg=int(transfers or level)).set(tg=level)
        burst(dump, 120, 200 * NS, {"p1": 1}, {"p1": 0})
    board = f"""
        format: 1
        sensor: DEMO-100
        timing: {{pixel_clock: 5 MHz, clocks_per_line: 120, T_TG: 1 us}}
        captures: {{file: '{dump.write(tmp_path / "run.vcd")}', signals: {{P1: p1, TG: tg}}}}"""
    [result] = check_text(
        board, Checker([str(tmp_path / "spec.yaml")], [str(tmp_path / "rules.yaml")] * bool(measurements))
    )
    return result


@pytest.mark.parametrize(("transfers", "status"), [(True, "pass"), (False, "fail")])
def test_a_teams_sensor_needs_only_its_activity(tmp_path, transfers, status):
    assert statuses(own_sensor(tmp_path, transfers).checks, MISSING) == {"P1": "pass", "TG": status}


@pytest.mark.parametrize(("level", "status"), [(0, "pass"), (1, "fail")])
def test_a_team_names_its_own_gates(tmp_path, level, status):
    result = own_sensor(tmp_path, False, measurements="{gates: TG at high}", level=level)
    assert (statuses(result.checks, MISSING), statuses(result.checks, STUCK)) == ({"P1": "pass"}, {"TG": status})


def test_a_clock_that_the_spec_marks_optional_may_rest(tmp_path):
    assert statuses(own_sensor(tmp_path, False, pin="optional: true,").checks, MISSING) == {"P1": "pass"}


def test_a_spec_with_no_activity_says_that_this_is_why(tmp_path):
    check = the(own_sensor(tmp_path, False, without=["activity"]), MISSING, "TG")
    assert (check.status, "`activity`" in check.message) == ("unchecked", True)


def test_a_spec_with_no_measurements_says_that_this_is_why(tmp_path):
    result = own_sensor(tmp_path, True)
    timing = [check for check in result.checks if check.rule == "waveform-timing-out-of-range"]
    assert {check.about[0] for check in timing} == {"pixel_clock", "clocks_per_line", "T_TG"}
    for check in (*timing, the(result, "waveform-shows-nothing")):
        assert (check.status, "has no `measurements`" in check.message) == ("unchecked", True)
    defined = own_sensor(tmp_path, True, measurements="{keys: {T_TG: {width: TG at high}}}")
    assert the(defined, "waveform-timing-out-of-range", "T_TG").status == "pass"
