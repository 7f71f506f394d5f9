"""An invented sensor with round figures, for testing the rules that are common to all sensors."""

import tempfile
from functools import cache
from pathlib import Path

import yaml

from drc.pipeline import Checker
from tests.harness import check_text

SPEC = """
format: 1
sensor: ROUND-1
title: Invented
document: {id: DS-1}
modes:
  direction: {choices: [left, right], description: Readout direction}
timing:
  T_R: {type: s, description: Reset pulse}
  T_V: {type: s, description: Vertical pulse}
  T_S: {type: s, description: Shutter pulse}
  T_D: {type: s, description: Delay}
  T_K: {type: s, description: Skew}
  T_N: {type: s, optional: true, description: A time that no row limits}
phases: [H1, H2]
pins:
  section: Pins
  rows:
    - {pads: 1, name: OUT, role: output}
    - {pads: 2, name: VDD, role: bias}
    - {pads: 3, name: OG, role: bias}
    - {pads: 4, name: SUB, role: bias, pulsed: true}
    - {pads: 5, name: H1, role: clock}
    - {pads: 6, name: H1L, role: clock, signal: H1}
    - {pads: 7, name: H2, role: clock}
    - {pads: 8, name: HB, role: clock, signal: H1}
    - {pads: 9, name: R, role: clock}
    - {pads: 10, name: V, role: clock}
    - {pads: 11, name: GND, role: ground}
activity:
  - {pins: "H1, H1L, H2, HB", rate: pixel_clock, width: 0.5 / pixel_clock}
  - {pins: R, rate: pixel_clock, width: T_R}
  - {pins: V, rate: 1 kHz, width: T_V}
  - {pins: SUB, width: T_S}
  - {pins: OUT, offset: 6 V .. 9 V, impedance: 100 ohm .. 200 ohm}
tables:
  - section: Ratings
    rows:
      - {kind: absolute-voltage, pins: VDD, value: pin.voltage, min: 0 V, max: 20 V}
      - {kind: absolute-current, pins: OUT, value: pin.current, max: 10 mA}
  - section: Levels
    rows:
      - {kind: bias, pins: VDD, value: pin.dc, min: 11 V, max: 13 V}
      - {kind: bias-nominal, pins: OG, value: pin.dc, nominal: 4 V}
      - {kind: bias, pins: SUB, value: pin.dc, min: 8 V, max: 12 V}
      - {kind: shutter-level, pins: SUB, value: pin.pulse, min: 36 V, max: 40 V}
      - {kind: clock-low, pins: clocks, value: pin.low, min: -6 V, max: -4 V}
      - {kind: clock-high, pins: clocks except V, value: pin.high, min: 4 V, max: 6 V}
      - {kind: clock-high, pins: V, value: pin.high, min: 4 V, max: 12 V, severity: warning}
  - section: Capacitances
    kind: capacitance
    rows:
      - {pins: "H1, H1L, H2, HB, R", nominal: 100 pF}
      - {pins: "V, SUB", nominal: 1 nF}
  - section: Timing
    rows:
      - {kind: timing, value: T_V, min: 1 us}
      - {kind: timing, value: T_K, max: 5 ns}
      - {kind: pulse-needed, value: T_V}
      - {kind: event-order, value: T_D, min: 0 s}
      - {kind: time-fits, value: T_D, max: 1 ms}
      - {kind: exposure, when: stated(timing.exposure) and not given(SUB.pulse), value: exposure, min: 10 ms}
      - {kind: wiring, when: mode.direction == 'left', pins: HB, require: pin.phase == 'H1'}
      - {kind: wiring, when: mode.direction == 'right', pins: HB, require: pin.phase == 'H2'}
"""

BOARD = """
format: 1
sensor: ROUND-1
mode: {direction: left}
rails: {VP12: 12 V, VP10: 10 V, VP5: 5 V, VN5: -5 V, VP4: 4 V}
pins:
  OUT: {current: 5 mA}
  VDD: VP12
  OG: VP4
  SUB: {dc: VP10, pulse: 38 V}
  H1, H1L, H2, R, V: {low: VN5, high: VP5, rise: 5 ns, fall: 5 ns}
  HB: {low: VN5, high: VP5, rise: 5 ns, fall: 5 ns, phase: H1}
timing: {pixel_clock: 10 MHz, T_R: 10 ns, T_V: 2 us, T_S: 10 us, T_D: 1 us, T_K: 0 ns}
power:
  up: {"VP12, VP10, VP5, VN5, VP4": {start: 0 ms, ramp: 1 ms}}
  down: {"VP12, VP10, VP5, VN5, VP4": {start: 0 ms, ramp: 1 ms}}
  first_shutter: 10 ms
"""

_FOLDER = tempfile.TemporaryDirectory()


@cache
def _checker(spec):
    folder = Path(tempfile.mkdtemp(dir=_FOLDER.name))
    (folder / "spec.yaml").write_text(spec, encoding="utf-8")
    Path(_FOLDER.name, "base.yaml").write_text(BOARD, encoding="utf-8")
    return Checker([str(folder)])


def scenarios(spec=SPEC, **overrides):
    """The results of the sound board with some keys overridden. None as a value leaves that input out."""
    using = _checker(spec)
    board = {"format": 1, "extends": str(Path(_FOLDER.name, "base.yaml")), **overrides}
    results = check_text(yaml.safe_dump(board, allow_unicode=True, sort_keys=False), using)
    assert [str(problem) for result in results for problem in result.problems] == []
    return results


def board(spec=SPEC, **overrides):
    [result] = scenarios(spec, **overrides)
    return result


def status(result, rule, *about):
    """The status of a rule's check on these subjects, or None if it makes none."""
    return next((check.status for check in result.checks if (check.rule, check.about) == (rule, about)), None)
