"""Whole boards with one mistake each that release 0.1.0 let through, and sound ones that it stopped."""

import pytest
import yaml

from tests.harness import EXAMPLES, check_text, having
from tests.sensors.faults import examples

ROW_WINDOW = "mode: {window: center-rows}, timing: {lines_per_frame: 163}"
NO_SHUTTER = "pins: {SUB: {pulse: none}}"
CLAMPED = "{high: Vd, low: Vd - VP5, coupling: 100 nF}"
SLOW = "{rise: 25 ns, fall: 25 ns}"
EDGES = "{driver: {peak_current: 3 A}, rise: 80 ns ± 15%, fall: 80 ns ± 15%}"


def result_of(example, overrides, **options):
    board = {"format": 1, "extends": str(EXAMPLES / f"{example}.yaml"), **yaml.safe_load(f"{{{overrides}}}")}
    [result] = check_text(yaml.safe_dump(board, allow_unicode=True), **options)
    return result


@pytest.mark.parametrize(
    ("example", "overrides", "rule", "status"),
    [
        ("kai-0340", "drivers: {v1: {resistance: 1k}, v2: {resistance: 1k}}", "edge-never-reaches-level", "fail"),
        ("kai-0340", "drivers: {h: {}}, pins: {'H(1,2)S': {driver: h}}", "driver-carries-two-signals", "fail"),
        ("kai-0340", "pins: {SUB: {overshoot: 30 V}}", "voltage-far-out-of-range", "fail"),
        ("kai-0340", "pins: {SUB: {undershoot: 21 V}}", "kai-0340-substrate-below-esd", "fail"),
        ("kai-0340", "mode: {outputs: single}, pins: {VOUTR: GND}", "tied-output-over-rating", "fail"),
        ("kai-0340", "pins: {'V1, V1C': {coupling: 100 pF}}", "coupling-divides-swing", "fail"),
        ("kai-0340", "pins: {'V1, V1C': {phase: H1}}", "gate-on-wrong-phase", "fail"),
        ("kai-0340", "timing: {T_S: 1 ms, T_SD: 1 ms}, require: [frame_rate >= 210 Hz]", "requirement-not-met", "fail"),
        ("kai-0340", f"{ROW_WINDOW}, pins: {{'V1, V2, V1C, V2C': {EDGES}}}", "kai-0340-centre-edges-unequal", "warn"),
        ("kai-0340", f"{NO_SHUTTER}, timing: {{exposure: 10 us}}", "exposure-disagrees-with-shutter", "warn"),
        ("kai-10100", "timing: {T_R: 2 us}", "time-does-not-fit", "fail"),
        ("kai-10100", "timing: {T_HD: -500 ns}", "events-out-of-order", "fail"),
        ("kai-10100", "rails: {VSUB: 40 V}, pins: {SUB: {pulse: none}}", "bias-out-of-range", "fail"),
        ("kai-10100", "pins: {SUB: {bypass: 10 uF}}", "shutter-pulse-shorted", "fail"),
        ("kli-8023", "timing: {T_pd: 16 ms}", "time-does-not-fit", "fail"),
        ("kli-8023", "rails: {VCLK: {ripple: 800 mV}}", "clock-high-out-of-range", "fail"),
        ("kae-04471", "pins: {+9V: VP15 * 3}", "level-far-out-of-range", "fail"),
        ("kae-04471", "pins: {'H1SEMa, H2SEMa': {high: VP15}}", "kae-04471-multiplier-level-fixed", "fail"),
        (
            "kai-18000",
            "power: {down: {VSUB: {start: 0 ms, ramp: 10 ms}, VP15: {ramp: 200 ms}, VESD: {start: 300 ms}}}",
            "power-down-level-wrong",
            "fail",
        ),
    ],
)  # fmt: skip
def test_a_mistake_is_found(example, overrides, rule, status):
    result = result_of(example, overrides)
    assert rule in {found for found, _ in having(result, status)}
    assert result.verdict == ("fail" if status == "fail" else "pass")


@pytest.mark.parametrize(
    ("example", "overrides"),
    [
        ("kai-0340", "rails: {VSUB: VAB_600mV ± 1%}"),
        ("kai-0340", f"values: {{Vd: 0.3 V ± 0.1 V}}, pins: {{'H(1,2)(S,BL,BR)': {CLAMPED}}}"),
        ("kai-18000", f"timing: {{pixel_clock: 2 MHz, TR: 40 ns}}, pins: {{'H(1,2)_(A,B,C,D)(1,2)': {SLOW}}}"),
    ],
)  # fmt: skip
def test_an_unusual_design_passes(example, overrides):
    assert result_of(example, overrides).verdict == "pass"


@pytest.mark.parametrize("example", examples())
def test_each_main_example_can_be_signed_off(example):
    assert result_of(example, "", sign_off=True).verdict == "pass"
