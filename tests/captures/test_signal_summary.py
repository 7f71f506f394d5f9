"""The levels, edges and period that `drc inspect` shows."""

import numpy as np
import pytest

from drc.captures.open import summarize


def test_summary_of_a_noisy_three_level_clock(write):
    cycle = np.repeat([-9.0, 0.0, 10.0, 0.0], [120, 30, 20, 30])
    volts = np.convolve(np.tile(cycle, 5), np.ones(4) / 4, "valid") + np.random.default_rng(1).normal(0, 0.15, 997)
    noise = np.random.default_rng(2).normal(15, 0.05, 997)
    text = "Time (ns),a (V),b (V)\n" + "".join(f"{i},{volts[i]:.3f},{noise[i]:.3f}\n" for i in range(997))
    clock, rail = summarize(write(text)).signals
    assert clock.levels == pytest.approx((-9, 0, 10), abs=0.1)
    assert (clock.edges, clock.period) == (5 * 4 - 1, pytest.approx(200e-9, rel=0.01))
    assert (rail.levels, rail.edges, rail.period) == (pytest.approx((15,), abs=0.02), 0, None)
