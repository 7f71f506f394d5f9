"""A team's own sensors and rules: the manual's example, and the mistakes that must never go quietly."""

import shutil
from functools import cache

import pytest

import drc
from drc.pipeline import Checker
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
        (RULES, "absolute-load]", "absolute-load, wiring]", "nothing on rows of kind 'wiring'"),
        (SPEC, "clock-high, pins: clocks", "clock-high, pins: [clocks, VDD]", "nothing on VDD"),
        (SPEC, "value: pin.high", "value: pin.mid", "no rule reads this row"),
        (SPEC, "nominal: 20 pF", "nominal: 20 pF, when: mode.gain == 'low'", "takes no 'when'"),
        (SPEC, "value: T_TG, min", "require: T_TG > 0 s, min", "'min' does not go with 'require'"),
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


HOUSE = "format: 1\nrules:\n  - {id: house-x, category: board, severity: error, summary: s, why: w, help: h, %s}\n"
VGA = "sensors: KAI-0340, "


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (VGA + "rows: clock-low, relative_to: ESD.dc, max: 1 V", "takes 'relative_to' from each row"),
        (VGA + "rows: bias, max: 99 V, readings: [{max: 1 V}]", "takes 'readings' from each row"),
        (VGA + "pins: VDDL, require: pin.dc < 99 V, max: 1 V", "'max' does not go with 'require'"),
        (VGA + "pins: VDDL, require: pin.dc < 9 V, during: power-up", "'during' does not go with 'require'"),
        (VGA + "pins: VDDL, during: power-up, waits_for: {level: ESD.dc}", "'waits_for' needs 'value'"),
        (VGA + "pins: VDDL, value: pin.dc, max: 1 V, during: power-up, until: {level: RL.rise}", "take one level"),
        (VGA + "pins: VDDL, each: rails, value: item.voltage, max: 1 V", "'pins' does not go with 'each'"),
        (VGA + "against: VDDL, value: ESD.dc, max: 1 V", "'against' needs 'pins'"),
        (VGA + "pins: VDDL, value: pin.dc, equals: 15 V ± 2 %", "give its tolerance as 'within'"),
        (VGA + "pins: [VDDL, H1S], value: pin.dc, min: 1 V", "nothing on H1S"),
        (VGA + "pins: V1, value: pin.high, max: 1 V", "would check nothing"),
        (VGA + "value: T_R, min: 1 ns, max: VDDL.rise", "VDDL has no 'rise'"),
        (VGA + "value: T_R, max: 1 ns, when: VDDL.rise > 1 ns and T_R > 0 s", "VDDL has no 'rise'"),
        (VGA + "value: \"sum('biases', each.current)\", max: 1 mA", "is always 0"),
        (VGA + "pins: clocks, when: pin == 'H1X', value: pin.rise, max: 1 ns", "did you mean 'H1S'"),
        (VGA + "cases: [{pins: references, value: pin.dc, max: 1 V}, {value: T_R, min: 1 ns}]", "would check nothing"),
        (
            "cases: [{pins: biases, value: pin.impedance, max: 1 ohm}, {value: pixel_clock, min: 1 Hz}]",
            "would check nothing",
        ),
        (
            VGA + "value: T_R, min: 1 ns, when: mode.outputs == 'dual' and T_R > 0 s and mode.outputs != 'dual'",
            "no mode",
        ),
        (VGA + "value: T_R, min: 1 ns, when: mode.outputs == 'dual' and mode.outputs == 'single'", "no mode meets"),
        (VGA + "value: T_R, max: 1 ns, stage: waivers", "built in"),
        (VGA + "value: T_R, max: 1 ns, settings: {demands: []}", "'stage: waveform'"),
        (VGA + "value: environment.humidity, max: 60", "write 60 %"),
        (VGA + "value: environment.temperature, max: 300 K", "°C or kelvin"),
    ],
)
def test_no_part_of_a_house_rule_is_quietly_ignored(tmp_path, body, cause):
    (tmp_path / "house.yaml").write_text(HOUSE % body, encoding="utf-8")
    with pytest.raises(drc.InputError) as refusal:
        Checker(rules=[str(tmp_path)])
    assert any(cause in p.message and p.location.line == 3 for p in refusal.value.problems), refusal.value


def test_a_rule_may_wait_for_a_mode_that_the_board_is_not_in(tmp_path):
    body = VGA + "value: T_R, max: 1 ns, when: mode.outputs == 'dual' and mode.window == 'center-rows'"
    (tmp_path / "house.yaml").write_text(HOUSE % body, encoding="utf-8")
    assert drc.check(EXAMPLES / "kai-0340.yaml", rules=tmp_path).boards[0].verdict == "pass"


def test_a_group_may_hold_pins_that_a_rule_does_not_reach(tmp_path):
    (tmp_path / "house.yaml").write_text(HOUSE % (VGA + "pins: vertical, value: pin.high, max: 10 V"), encoding="utf-8")
    [result] = drc.check(EXAMPLES / "kai-0340.yaml", rules=tmp_path).boards
    assert having(result, "fail") == {("house-x", "V2"), ("house-x", "V2C")}


def test_a_rules_file_with_no_rules_is_refused(tmp_path):
    (tmp_path / "house.yaml").write_text("format: 1\n# rules:\n", encoding="utf-8")
    with pytest.raises(drc.InputError, match="has no 'rules'"):
        Checker(rules=[str(tmp_path)])


def test_a_file_that_two_options_reach_is_read_once():
    library = Checker([str(CUSTOM / "specs"), str(CUSTOM / SPEC)]).library
    assert [spec.sensor for spec in library.own_specs] == ["DEMO-100"]
