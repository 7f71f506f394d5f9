"""Board files: names, layers, and every problem at its place."""

import random

import pytest
import yaml

import drc
from tests.harness import EXAMPLES, check_text, checker, having, the, varied

HEAD = "format: 1\nsensor: KAI-0340\n"
WIDE = "format: 1\nsensor: KAI-18000\n"
EXAMPLE = (EXAMPLES / "kai-0340.yaml").read_text(encoding="utf-8")


def problems(text):
    [result] = check_text(text)
    assert result.verdict == "invalid"
    return [(problem.location.line, problem.location.column, problem.message) for problem in result.problems]


def summary(result):
    return [(check.rule, check.about, check.status, check.margin) for check in result.checks]


def test_all_problems_are_listed_in_order_with_what_was_meant():
    found = problems(
        HEAD + "rails:\n  VP15: 15\n  VN9: -9 mA\n  VN9: -9 V\npins:\n  VDDl, VDDX: VP16\n  H1S: {lwo: VN9}\n"
        "timing:\n  T_VCD: 1 us\nenviroment: {}\n"
    )
    expected = [
        (4, 9, "expected a voltage"),
        (5, 8, "is a current"),
        (6, 3, "duplicate key 'VN9'"),
        (8, 3, "no pin 'VDDX'; did you mean 'VDD"),
        (8, 15, "did you mean 'VP15'"),
        (9, 9, "did you mean 'low'"),
        (11, 3, "did you mean 'T_VCCD'"),
        (12, 1, "did you mean 'environment'"),
    ]
    assert [place for *place, _ in found] == [place for *place, _ in expected]
    assert all(part in message for (*_, message), (*_, part) in zip(found, expected, strict=True))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "the file is empty"),
        ("- a\n", "a list"),
        ("sensor: KAI-0340\n", "needs 'format: 1'"),
        ("format: 2\nsensor: KAI-0340\n", "reads 'format: 1'"),
        ("format: 1\n", "needs a 'sensor'"),
        ("format: 1\nsensor: KAI-340\n", "did you mean 'KAI-0340'"),
        ("format: 1\nsensor: KAI-0340-ZZZ\n", "unknown sensor"),
        (HEAD + "mode: {outputs: duel}\n", "did you mean 'dual'"),
        (HEAD + "rails: {GND: 1 V}\n", "cannot be defined"),
        (HEAD + "rails: {+15V: 15 V}\n", "cannot be a name"),
        (HEAD + "rails: {A: 1 V}\nvalues: {A: 1 V}\n", "already defined"),
        (HEAD + "rails: {A: {min: 1 V}}\n", "both 'min' and 'max'"),
        (HEAD + "rails: {A: {min: 1 V, nominal: 3 V, max: 2 V}}\n", "not between"),
        (HEAD + "rails: {A: [1 V, 2 V]}\n", "write a range"),
        (HEAD + "pins:\n  V1, V1C: {low: 0}\n  v1: {mid: 0}\n", "V1 is already given on line 4"),
        (HEAD + "pins:\n  V(1..99999999999): 0\n", "limit of 1000"),
        (HEAD + "pins:\n  V(1..100)(1..100): 0\n", "limit of 1000"),
        (HEAD + "pins:\n  V(1: 0\n", "brackets"),
        (HEAD + "pins: {V1: {driver: vert}}\ndrivers: {vertical: {}}\n", "did you mean 'vertical'"),
        (HEAD + "pins: {V1: {low:0}}\n", "put a space after the colon"),
        (HEAD + "pins: {V1: {dc: 0, low: 0}}\n", "holds the pin still"),
        (HEAD + "pins: {RL: {low: 0, high: 5 V, amplitude: 5 V}}\n", "leave one of the three out"),
        (HEAD + "pins: {RL: {rise: -1 ns}}\n", "cannot be negative"),
        (HEAD + "pins: {H1S: {phase: H3}}\n", "not a choice"),
        (HEAD + "pins: {VDDL: {current: 1 mA}}\n", "unknown key 'current'"),
        (HEAD + "timing: {pixel_clock: 0}\n", "above zero"),
        (HEAD + "timing: {exposure: -1 ms}\n", "cannot be negative"),
        (HEAD + "timing: {clocks_per_line: 360.5}\n", "whole number"),
        (HEAD + "timing: {T_HD: 1 us, thd: 2 us}\n", "duplicate"),
        (HEAD + "timing: nowhere.yaml\n", "cannot read"),
        (HEAD + "extends: board.yaml\n", "cycle"),
        (HEAD + "power: {up: {VX: {start: 0, ramp: 0}}}\n", "not under 'rails'"),
        (HEAD + "rails: {A: 1 V, B: 1 V}\npower: {up: {A: {after: B}, B: {after: A}}}\n", "cycle"),
        (HEAD + "rails: {A: 1 V, B: 1 V}\npower: {up: {A: {after: B}}}\n", "not a rail listed"),
        (HEAD + "rails: {A: 1 V}\npower: {up: {A: {start: 0, delay: 1 ms}}}\n", "needs 'after'"),
        (HEAD + "require: [frame_rat > 1 Hz]\n", "did you mean 'frame_rate'"),
        (HEAD + "require: [1 V]\n", "a condition is needed"),
        (HEAD + "require: [VDDL.rise < 1 ns]\n", "would check nothing"),
        (HEAD + "require: [mode.outputs == 'quad']\nmode: {outputs: dual}\n", "not one of the choices"),
        (HEAD + "environment: {temperature: 9 °C}\nrequire: [environment.temperature < 260 K]\n", "°C or kelvin"),
        (HEAD + "environment: {humidity: 80 %}\nrequire: [environment.humidity <= 60]\n", "write 60 %"),
        (HEAD + "values: {frame_rate: 500 Hz}\nrequire: [frame_rate >= 300 Hz]\n", "both a figure"),
        (HEAD + "rails: {A: 15 V}\nrequire: [A == 15 V ± 2%]\n", "low <= value <= high"),
        (HEAD + "pins: {RL: {overshoot: 0.1 V - 0.5 V}}\n", "two dots"),
        (HEAD + "rails: {A: {voltage: 1 V, ripple: 10 mV - 50 mV}}\n", "two dots"),
        (HEAD + "power: {first_shutter: {after: A}}\n", "expected a time"),
        (WIDE + "pins:\n  VDD(1..40): 15 V\n  VDD7: GND\n", "make that key 'VDD(1..6,8..40)'"),
        (WIDE + "pins:\n  VDD: 15 V\n", "did you mean 'VDD(1..40)'"),
        (WIDE + "pins:\n  VDD1..VDD40: 15 V\n", "did you mean 'VDD(1..40)'"),
        (WIDE + "pins:\n  VDD[40:1]: 15 V\n", "did you mean 'VDD(1..40)'"),
        (WIDE + "pins:\n  OG(A..D): -3 V\n", "did you mean 'OG_("),
        (HEAD + "values: {R: part(R1)}\n", "no 'netlist'"),
        (HEAD + "scenarios: {a: {extends: x}}\n", "unknown key 'extends'"),
    ],
)
def test_bad_input_names_its_cause(text, cause):
    assert cause in " ".join(message for *_, message in problems(text))


def test_a_long_chain_of_names_is_refused():
    values = "".join(f"  X{n}: X{n + 1}\n" for n in range(3000))
    assert "limit of 50" in problems(HEAD + "values:\n" + values + "  X3000: 1 V\n")[0][2]


def test_case_spacing_and_pasted_characters_change_nothing():
    typed = (
        EXAMPLE.replace("sensor: KAI-0340-ABB", "Sensor: kai-0340-abb")
        .replace("dual ", "DUAL ")
        .replace("H1S,", "h1_s,")
    )
    typed = (
        typed.replace("T_VCCD", "tvccd")
        .replace("-9 V", "−9\u00a0V")
        .replace("{low", "{Low")
        .replace("4.7 ohm", "4,7 Ω")
    )
    assert summary(check_text(typed)[0]) == summary(check_text(EXAMPLE)[0])


def test_a_key_with_no_value_is_a_missing_input():
    check = the(varied("kai-0340", rails={"VP15": None}), "bias-out-of-range", "VDDL")
    assert (check.status, check.needs) == ("unchecked", ("rails.VP15",))


def test_range_mapping_and_ripple():
    rail = {"voltage": {"min": "14.8 V", "nominal": "15 V", "max": "15.2 V"}, "ripple": "120 mV"}
    assert the(varied("kai-0340", rails={"VP15": rail}), "bias-out-of-range", "VDDL").margin.value == -0.01


def test_a_layer_changes_one_key_of_one_pin():
    result = varied("kai-0340", pins={"V1": {"low": "-9.6 V"}})
    assert the(result, "clock-low-out-of-range", "V1").margin.value == -0.1
    assert (
        the(result, "clock-low-out-of-range", "V1C").status
        == the(result, "clock-mid-out-of-range", "V1").status
        == "pass"
    )


def test_a_later_driver_replaces_stated_edges():
    text = EXAMPLE.replace("driver: {resistance: 22 ohm}", "rise: 1 ns, fall: 1 ns")
    [result] = check_text(text + "scenarios: {slow: {pins: {RL: {driver: {resistance: 100 ohm}}}}}\n")
    assert the(result, "edge-longer-than-pulse", "RL").detail.high == 4.4e-9
    assert the(result, "edge-longer-than-pulse", "RR").detail.high == 1e-9


def test_scenarios_are_boards_of_their_own():
    results = check_text(EXAMPLE + "scenarios:\n  as-is:\n  fast: {values: {MCLK: 400 MHz}}\n  again: {}\n")
    assert [(r.scenario, r.verdict) for r in results] == [("as-is", "pass"), ("fast", "fail"), ("again", "pass")]


def test_files_are_found_beside_the_file_that_names_them(tmp_path, monkeypatch):
    board = yaml.safe_load(EXAMPLE)
    (tmp_path / "base" / "plans").mkdir(parents=True)
    (tmp_path / "base/plans/plan.yaml").write_text(
        yaml.safe_dump(board["timing"] | {"T_3P": "14 us"}), encoding="utf-8"
    )
    (tmp_path / "base/base.yaml").write_text(yaml.safe_dump(board | {"timing": "plans\\plan.yaml"}), encoding="utf-8")
    (tmp_path / "top.yaml").write_text("format: 1\nextends: base/base.yaml\n", encoding="utf-8")
    monkeypatch.chdir(tmp_path / "base" / "plans")
    [result] = drc.check(tmp_path / "top.yaml").boards
    assert having(result, "fail") == {("timing-out-of-range", "T_3P")}
    assert the(result, "timing-out-of-range", "T_3P").location.file == str(tmp_path / "base/plans/plan.yaml")
    assert len(result.inputs) == 3


def test_the_python_api_raises_its_error(tmp_path):
    with pytest.raises(drc.InputError) as caught:
        drc.check(tmp_path / "absent.yaml")
    assert "cannot read" in caught.value.problems[0].message


JUNK = [
    "",
    "0",
    "-1",
    "[]",
    "{}",
    "[1]",
    "{a: 1}",
    "open",
    "none",
    "GND",
    "1 V",
    "-1 s",
    "1e30 Hz",
    "0 ± 1",
    "x",
    "true",
    "VN9",
    "1 ohm .. 0",
    "VP15 * VN9 / VP5",
    "VP15 + VN9 ± 1%",
    "{min: 0, max: 1 V}",
    "0 .. 1 ms",
    "1 %",
    "tick",
    "exposure",
    "T_H",
    "\t",
    ":",
    "&a",
    "*a",
    "'",
]


@pytest.mark.parametrize("seed", range(8))
def test_any_damage_to_a_board_gives_a_result_or_a_located_problem(seed, tmp_path):
    rng, path = random.Random(seed), tmp_path / "board.yaml"
    for _ in range(20):
        text = EXAMPLE
        for _ in range(rng.randint(1, 3)):
            start = rng.choice([index + 2 for index in range(len(text)) if text.startswith(": ", index)])
            end = min(found for mark in ",}\n" if (found := (text + mark).find(mark, start)) >= 0)
            text = (
                text[:start] + rng.choice(JUNK) + text[end:] if rng.random() < 0.9 else text[: start - 3] + text[end:]
            )
        path.write_text(text, encoding="utf-8")
        [result] = checker().check(str(path))
        assert bool(result.problems) != bool(result.checks)
        for located in (*result.problems, *result.checks):
            assert located.location.file == str(path)
            assert 1 <= located.location.line <= text.count("\n") + 1


EXTENDS = f"format: 1\nextends: {EXAMPLES / 'kai-0340.yaml'}\n"


@pytest.mark.parametrize(
    ("layer", "meant"),
    [
        ("scenarios: {hot: {rails: {Vp15: 18 V}}}", "VP15"),
        ("scenarios: {hot: {rails: {SUB_V: 18 V}}}", "VSUB"),
        ("scenarios: {hot: {values: {MCKL: 800 MHz}}}", "MCLK"),
        ("scenarios: {hot: {drivers: {dumb: {resistance: 1k}}}}", "dump"),
        ("rails: {VP_15: 18 V}", "VP15"),
        ("values: {MCLCK: 800 MHz}", "MCLK"),
        ("drivers: {V1: {resistance: 1k}}", "v1"),
    ],
)
def test_a_misspelt_override_is_refused(layer, meant):
    [(line, _, message)] = problems(EXTENDS + layer)
    assert line == 3
    assert f"overrides nothing, and nothing uses it; did you mean '{meant}'" in message


@pytest.mark.parametrize(
    "layer",
    [
        "rails: {VP12: 12 V, VN15: -15 V}",
        "rails: {VP15A: VP15}\nscenarios: {a: {}, b: {pins: {VDDL: VP15A}}}",
        "scenarios: {a: {rails: {VP15A: VP15}, pins: {VDDL: VP15A}}}",
        "scenarios: {a: {values: {MCLK2: 1 MHz}, require: [MCLK2 < MCLK]}}",
    ],
)
def test_a_layer_may_add_names(layer):
    assert {result.verdict for result in check_text(EXTENDS + layer)} == {"pass"}


def test_a_layer_changes_one_key_of_a_pins_own_driver():
    text = EXAMPLE.replace("{resistance: 22 ohm}", "{resistance: 22 ohm, stray: 30 pF}")
    [result] = check_text(text + "scenarios: {slow: {pins: {RL: {driver: {Resistance: 40 ohm}}}}}\n")
    # 2.2 × 40 Ω × (20 + 30) pF
    assert the(result, "edge-longer-than-pulse", "RL").detail.high == 4.4e-9


def test_an_amplitude_replaces_the_top_level_of_a_clock_that_has_no_high():
    # -8.91 V + 9.2 V is 90 mV past the middle level's 0.2 V.
    result = varied("kai-0340", pins={"V1": {"amplitude": "9.2 V"}})
    assert the(result, "clock-mid-out-of-range", "V1").margin.value == pytest.approx(-0.09)
