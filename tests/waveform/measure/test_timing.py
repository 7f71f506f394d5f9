from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drc.waveform.measure import timing
from drc.waveform.measure.series import Series
from drc.waveform.signal import intervals as spans_module
from drc.waveform.signal.intervals import Intervals, locate
from tests.waveform.signals import readings, trace

times = st.lists(st.integers(1, 99), unique=True, max_size=30).map(
    lambda ticks: np.array(sorted(ticks), dtype=np.int64)
)
quick = settings(derandomize=True, max_examples=60, deadline=None, database=None)


@pytest.fixture(autouse=True, scope="module")
def tiny_blocks():
    """So that these short waveforms cross the seams between blocks."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(spans_module, "BLOCK", 3)
        patch.setattr(timing, "BLOCK", 3)
        yield


def toggling(edges, first=0):
    return trace({tick: (first + count) % 2 for count, tick in enumerate([0, *edges])}, 100)


def spans(*pairs):
    return Intervals(*(np.array(column, dtype=np.int64) for column in zip(*pairs, strict=True)))


def bursts(rest):
    """Two bursts of five 24 ns cycles, of which the third takes 20 ns."""
    edges = [start + offset for start in (100, 1000) for offset in (0, 12, 24, 36, 48, 58, 68, 80, 92, 104)]
    return trace({tick: (rest + count) % 2 for count, tick in enumerate([0, *edges])}, 2000)


@pytest.mark.parametrize("rest", [0, 1])
def test_a_short_cycle_is_one_occurrence_whatever_the_polarity_and_a_pause_is_none(rest):
    assert readings(timing.periods(bursts(rest), "falls" if rest else "rises")) == [24, 24, 20, 24] * 2


def test_a_pause_runs_from_last_edge_to_first():
    assert readings(timing.widths(timing.pauses(bursts(1)))) == [1000 - 204]


def test_stays_cut_by_the_ends_are_no_widths():
    clock = trace({0: 1, 5: 0, 20: 1, 50: 0, 98: 1}, 100)
    assert readings(timing.widths(clock.intervals_at("high").uncut(0, 100))) == [30]


def test_a_change_through_x_is_no_edge():
    clock = trace({0: -1, 5: 1, 10: 0, 20: -2, 30: 1, 40: 0, 50: 1}, 100)
    assert clock.changes().tolist() == [10, 40, 50]
    assert clock.edges("rises").tolist() == [50]
    assert clock.unknown.starts.tolist() == [0, 20]


def test_a_count_needs_both_its_ends():
    events, sources, targets = np.arange(0, 100, 10), np.array([5, 45, 85]), np.array([2, 40, 80])
    assert readings(timing.counts(events, sources, targets)) == [3, 3]


def test_a_skew_is_to_the_nearest_edge_on_either_side():
    edges, references = np.array([1, 7, 19, 43, 70, 99]), np.array([4, 10, 20, 40, 60, 80, 96])
    assert readings(timing.skews(edges, references, 5, toggling([]).timeline)) == [3, 1, 3]


@pytest.mark.parametrize(
    ("span", "level", "broken"),
    [((10, 30), "high", 0), ((10, 31), "high", 1), ((9, 30), "high", 1), ((31, 40), "high", 1), ((31, 40), None, 0)],
)
def test_an_edge_on_the_boundary_of_a_span_is_outside_it(span, level, broken):
    assert readings(timing.state_violations(toggling([10, 30]), level, spans(span))) == [broken]


@quick
@given(times, times, st.sampled_from(["left", "right"]))
def test_locate_in_a_strided_view_agrees_with_numpy(haystack, wanted, side):
    assert locate(haystack[::2], wanted, side).tolist() == np.searchsorted(haystack[::2], wanted, side).tolist()


@quick
@given(times, times)
def test_delays_pair_events_that_are_nearest_to_each_other(sources, targets):
    expected = [
        target - source
        for source in sources
        for target in targets
        if source <= target
        and not any(source < other <= target for other in sources)
        and not any(source <= other < target for other in targets)
    ]
    assert readings(timing.delays(sources, targets)) == expected


@quick
@given(times, times, st.booleans())
def test_mismatches_agree_with_a_tick_by_tick_comparison(one, other, opposite):
    batches = timing.mismatches(toggling(one), toggling(other, 1), opposite)
    found = [pair for batch in batches for pair in zip(batch.starts, batch.ends, strict=True)]
    assert all(before[1] < after[0] for before, after in pairwise(found))
    covered = [tick for start, end in found for tick in range(start, end)]
    alike = [sum(one <= tick) % 2 == (1 + sum(other <= tick)) % 2 for tick in range(100)]
    assert covered == [tick for tick in range(100) if alike[tick] == opposite]


@quick
@given(times, st.integers(0, 90), st.integers(1, 20))
def test_occurrences_that_overlap_a_span_are_left_out(edges, start, length):
    stays = Intervals(edges[:-1], edges[1:])
    series = Series(("P",), lambda: iter([timing.Block(stays.starts, stays.ends, stays.starts)]))
    kept = readings(series.outside(spans((start, start + length))).blocks())
    assert kept == [a for a, b in zip(stays.starts, stays.ends, strict=True) if b <= start or a >= start + length]


def test_the_extent_gives_the_first_of_the_worst_across_blocks():
    series = Series(("P",), lambda: timing.periods(bursts(0), "rises"))
    assert (series.extent.count, series.extent.least.start, series.extent.least.reading) == (8, 148, 20)
    count, first = series.beyond(20, None, 1)
    assert (count, [occurrence.start for occurrence in first]) == (2, [148])
