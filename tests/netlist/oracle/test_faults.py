"""A seeded sample of the heads' faults gets the verdict that ngspice calls for."""

import pytest

import drc
from tests.netlist.oracle.faults import Effect, effect_of, faults_of, run_trials, sample_of
from tests.netlist.oracle.head import EXAMPLE_NETLIST, HEADS, load_head
from tests.netlist.oracle.simulation import simulate
from tests.netlist.oracle.test_heads import needs_ngspice


def test_the_example_netlist_is_written_from_its_source():
    assert EXAMPLE_NETLIST.read_text(encoding="utf-8") == load_head("vga").kicad_netlist()


def test_the_example_is_fit_to_sign_off():
    assert drc.check(load_head("vga").board, sign_off=True).verdict == "pass"


@needs_ngspice
def test_the_oracle_classes_faults_as_arithmetic_does():
    expected = {
        "R1 x 0.5": Effect.OUTSIDE,  # 100 uA through 44.9 k puts ESD at -4.49 V
        "U11 pin VH from +2V to +5V": Effect.OUTSIDE,
        "drivers of H1S_DRV and H2S_DRV exchanged": Effect.OUTSIDE,
        "drivers of H1S_DRV and H1BL_DRV exchanged": Effect.NONE,
        "C5 x 2": Effect.NONE,
        "R31 x 2": Effect.BETWEEN,  # 0.7 V across 280 ohm is 2.5 mA, which is allowed
        "R14 x 10": Effect.BETWEEN,  # only an edge changes
    }
    head = load_head("vga")
    faults = [fault for fault in faults_of(head) if fault.description in expected]
    sound, *solutions = simulate([head, *(fault.head for fault in faults)])
    found = {
        fault.description: effect_of(fault, solution, head, sound)
        for fault, solution in zip(faults, solutions, strict=True)
    }
    assert found == expected


@needs_ngspice
@pytest.mark.parametrize("name", HEADS)
def test_a_sample_of_faults_gets_the_right_verdicts(name):
    head = load_head(name)
    trials = list(run_trials(head, sample_of(faults_of(head), 4, seed=12)))
    assert {Effect.OUTSIDE, Effect.NONE} <= {trial.effect for trial in trials}
    assert [trial.fault.description for trial in trials if trial.is_missed or trial.is_false_alarm] == []
