from fractions import Fraction

import numpy as np

from drc.captures.model import UNKNOWN, LogicSignal
from drc.waveform.signal.logic_decode import UNLISTED, decode
from drc.waveform.signal.logic_trace import Timeline

ORDER = ("low", "mid", "high")
WHOLE = Timeline(Fraction(1), 0, 100)


def signal(changes, width=1):
    return LogicSignal("s", width, np.array(list(changes)), np.array(list(changes.values()), dtype=np.int8))


def named(trace):
    return {int(t): trace.levels[r] if r >= 0 else int(r) for t, r in zip(trace.ticks, trace.ranks, strict=True)}


def test_a_bus_gives_three_levels_and_an_unlisted_code_is_unknown():
    bus = signal({0: 0, 10: 1, 20: 2, 30: 3, 40: UNKNOWN}, 2)
    trace = decode("P", [bus], {0: "low", 1: "mid", 2: "high"}, ORDER, False, WHOLE)
    assert named(trace) == {0: "low", 10: "mid", 20: "high", 30: UNLISTED, 40: UNKNOWN}


def test_two_signals_make_one_code_and_codes_of_one_level_make_no_edge():
    third, clock = signal({0: 0, 20: 1, 30: 0}), signal({0: 0, 10: 1, 25: 0, 28: 1, 40: UNKNOWN})
    trace = decode("P", [third, clock], {0: "low", 1: "mid", 2: "high", 3: "high"}, ORDER, False, WHOLE)
    assert named(trace) == {0: "low", 10: "mid", 20: "high", 30: "mid", 40: UNKNOWN}


def test_invert_complements_the_bits():
    trace = decode("P", [signal({0: 0, 10: 1, 20: UNKNOWN})], {0: "low", 1: "mid"}, ORDER, True, WHOLE)
    assert named(trace) == {0: "mid", 10: "low", 20: UNKNOWN}


def test_a_window_leaves_out_what_is_before_and_after_it():
    clock = signal({0: UNKNOWN, 10: 0, 30: 1, 60: UNKNOWN})
    trace = decode("P", [clock], {0: "low", 1: "high"}, ORDER, False, Timeline(Fraction(1), 10, 60))
    assert named(trace) == {10: "low", 30: "high"}
