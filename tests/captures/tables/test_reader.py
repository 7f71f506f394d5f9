"""Columns as logic and analogue signals."""

import random

import numpy as np
import pytest

from drc.captures.model import UNKNOWN, LogicSignal, TimeBase
from drc.captures.open import read_capture, summarize
from drc.errors import InputError
from tests.captures.tables.layouts import LAYOUTS, LOGIC, NS, PLAIN, edges_of, signal_of


def test_a_step_keeps_both_its_samples(write):
    signal = signal_of(write("time,V(a)\n0,0\n1e-9,0\n1e-9,5\n3e-9,5\n"), "a")
    assert signal.values.tolist() == [0, 0, 5, 5]
    assert (np.diff(signal.times) > 0).all()


@pytest.mark.parametrize("mark", ["∞", "-Infinity", "NaN", "9.9E+37"])
def test_samples_out_of_range_are_counted(write, mark):
    signal = signal_of(write(f"Time (s),A (V)\n0,1.5\n1e-9,{mark}\n2e-9,2.5\n3e-9,\n"), "A")
    assert (signal.values.tolist(), signal.clipped) == ([1.5, 2.5], 1)


def test_envelopes(write):
    square = np.repeat([0.0, 5.0, 0.0, 5.0], 25)
    lowest, highest = np.minimum(square, np.roll(square, 1)) - 0.1, np.maximum(square, np.roll(square, 1)) + 0.1
    envelope = np.column_stack((lowest, highest)).ravel()
    rippled = np.roll(np.repeat(square, 2), 1) + np.tile([-0.1, 0.1], 100)
    body = "".join(f"{i}e-9,{envelope[i]},{rippled[i]},0.5\n" for i in range(200))
    (capture,) = read_capture(write("TIME,CH1,CH2,CH2 Peak Detect\n" + body), ["CH1", "CH2", "CH2 Peak Detect"])
    assert [signal.envelope for signal in capture.signals.values()] == [True, False, True]
    assert signal_of(write("Point Format,ENV\nTIME,CH1\n" + PLAIN), "CH1").envelope


@pytest.mark.parametrize("layout", LOGIC)
def test_logic_is_exact(write, layout):
    text, name = LOGIC[layout]
    assert edges_of(write(text), name) == [(0, 0), (25, 1), (50, 0)]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_any_damage_ends_in_a_result_or_an_input_error(write, seed):
    rng = random.Random(seed)
    texts = [entry[0] for entry in (*LAYOUTS.values(), *LOGIC.values())]
    scraps = [*',;\t\n "-.0x(:#', "1e999", "1e-320", "1e37", "nan", "9" * 30, "time", "(ms)", "²", "\n\n"]
    outcomes = set()
    for _ in range(75):
        text = rng.choice(texts)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(["", rng.choice(scraps)]) + text[at + rng.choice([0, 0, 1, 4, 30, 999]) :]
        try:
            summary = summarize(write(text))
            captures = read_capture(write(text), [signal.name for signal in summary.signals], time_base=TimeBase(NS))
        except InputError:
            outcomes.add("refused")
            continue
        outcomes.add("read")
        for signal in captures[0].signals.values():
            assert (np.diff(signal.ticks if isinstance(signal, LogicSignal) else signal.times) > 0).all(), text
    assert outcomes == {"read", "refused"}


def test_unknown_logic(write):
    assert edges_of(write("Time (ns),a\n0,x\n5,1\n9,\n12,0\n"), "a") == [(0, UNKNOWN), (5, 1), (12, 0)]


def test_volts_that_happen_to_be_0_and_1_are_not_logic(write):
    assert not isinstance(signal_of(write("Time (ns),a (V)\n0,0\n5,1\n"), "a (V)"), LogicSignal)
