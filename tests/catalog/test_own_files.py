"""A team's own sensors and rules: the manual's example, and the mistakes that must never go quietly."""

import shutil
from functools import cache

import pytest

import drc
from drc.checker import Checker
from tests.harness import EXAMPLES, ROOT, check_text, having, run_drc, the

CUSTOM = EXAMPLES / "custom"
SPEC, RULES = "specs/demo-100.yaml", "rules/house.yaml"


@cache
def own_checker():
    return Checker([str(CUSTOM / "specs")], [str(CUSTOM / "rules")])


def board(changes, base=CUSTOM / "board.yaml"):
    [result] = check_text(f"format: 1\nextends: {base}\n{changes}", own_checker())
    return result


def test_the_invented_sensor_passes_from_the_command_line():
    done = run_drc("check", "board.yaml", "--specs", "specs", "--rules", "rules", cwd=CUSTOM)
    assert done.returncode == 0, done.stdout
    # 120 cycles at 5 MHz and 1 µs make 25 µs.
    assert "40 kHz" in done.stdout


def test_the_manual_quotes_the_example_rules():
    assert (CUSTOM / RULES).read_text(encoding="utf-8") in (ROOT / "docs/extending.md").read_text(encoding="utf-8")


def test_common_rules_read_its_rows():
    check = the(board("rails: {VP12: 12.6 V}"), "bias-out-of-range")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-0.1))
    assert str(check.references[0]) == "DS-DEMO rev A, Operating Conditions"


@pytest.mark.parametrize(
    ("clock", "status"), [("1 MHz", "pass"), ("2 MHz", "pass"), ("2.001 MHz", "fail"), ("", "unchecked")]
)
def test_a_house_rule_on_one_sensor(clock, status):
    result = board(f"mode: {{gain: high}}\ntiming:\n  pixel_clock: {clock}")
    assert the(result, "house-demo-gain-too-fast").status == status


@pytest.mark.parametrize(
    ("load", "status"), [("9 pF", "pass"), ("9.5 pF", "pass"), ("9.501 pF", "warn"), ("", "unchecked")]
)
def test_a_house_margin_on_a_bundled_sensor(load, status):
    result = board(f"pins:\n  VOUTL:\n    load: {load}", EXAMPLES / "kai-0340.yaml")
    assert the(result, "house-near-absolute-maximum", "VOUTL").status == status
    assert having(result, "fail") == set()


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (RULES, "absolute-load]", "absolute-lod]", "did you mean 'absolute-load'"),
        (RULES, "sensors: DEMO-100", "sensors: DEMO-10", "did you mean 'DEMO-100'"),
        (RULES, "mode.gain == 'high'", "mode.gain == 'hi'", "'hi' is not one of the choices"),
        (RULES, "mode.gain ==", "mode.gian ==", "did you mean 'gain'"),
        (RULES, "value: pixel_clock", "value: pixel_clok", "did you mean 'pixel_clock'"),
        (RULES, "max: 2 MHz", "max: 2 mV", "mixes"),
        (RULES, "max: 2 MHz", "max: 2", "mixes"),
        (RULES, "max: 2 MHz", "maks: 2 MHz", "unknown key 'maks'"),
        (RULES, "    max: 2 MHz\n", "", "would check nothing"),
        (RULES, "value: pixel_clock\n    max: 2 MHz", "value: VDD.rise\n    max: 2 us", "would check nothing"),
        (RULES, "value: pixel_clock", "pins: VDX\n    value: pin.dc", "did you mean 'VDD'"),
        (RULES, "id: house-demo-gain-too-fast", "id: bias-out-of-range", "is already used"),
        (RULES, "    why: The amplifier does not settle any faster.\n", "", "why"),
        (RULES, "{allowed}", "{alowed}", "alowed"),
        (SPEC, "kind: bias,", "kind: bais,", "no rule reads this row"),
        (SPEC, "nominal: 12 V", "nominal: 13 V", "out of order"),
        (SPEC, "pins: VDD, value: pin.dc", "pins: VDD, value: pin.dk", "unknown name 'pin.dk'"),
        (SPEC, "pads: 5,", "pads: 4,", "pad 4 is given to both"),
        (SPEC, "nominal: 20 pF", "nominal: 20 V", "should be a capacitance"),
        (SPEC, "rules: [edge-longer-than-pulse]", "rules: [edge-too-long]", "unknown rule"),
        (SPEC, "sensor: DEMO-100", "sensor: KAI-0340", "already a spec"),
    ],
)
def test_a_mistake_is_a_located_problem(tmp_path, file, old, new, cause):
    folder = shutil.copytree(CUSTOM, tmp_path / "custom")
    text = (folder / file).read_text(encoding="utf-8")
    assert text.count(old) == 1
    (folder / file).write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(drc.InputError) as refusal:
        drc.check(folder / "board.yaml", specs=folder / "specs", rules=folder / "rules")
    assert any(cause in p.message and p.location.file == str(folder / file) for p in refusal.value.problems), (
        refusal.value
    )


@pytest.mark.parametrize("option", ["--specs", "--rules"])
def test_an_empty_folder_is_exit_2(tmp_path, option):
    done = run_drc("check", EXAMPLES / "kai-0340.yaml", option, tmp_path)
    assert (done.returncode, "holds no .yaml file" in done.stdout) == (2, True)
