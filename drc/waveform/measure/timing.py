"""Timing measurements on edges and intervals. All arithmetic is on whole ticks."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

import numpy as np

from drc.captures.model import Codes, Ticks
from drc.waveform.measure.series import Block
from drc.waveform.signal.intervals import BLOCK, Intervals, blocks, locate
from drc.waveform.signal.logic_trace import LogicTrace, Timeline

PAUSE = 4
"""drc takes a clock to have stopped when a cycle lasts more than this many typical periods."""


def periods(trace: LogicTrace, direction: Literal["rises", "falls"]) -> Iterator[Block]:
    """Measure from each edge to the next in the same direction, while the clock runs."""
    starts = trace.edges(direction)
    for part in blocks(len(starts) - 1):
        block = _lengths(starts[:-1][part], starts[1:][part])
        running = block.readings <= PAUSE * (trace.typical_period or 0)
        yield block if running.all() else block[running]


def pauses(trace: LogicTrace) -> Intervals:
    """Return the intervals from the last edge of each burst to the first of the next."""
    edges, found = trace.changes(), []
    for part in blocks(len(edges) - 1 if trace.typical_period else 0):
        gaps = Intervals(edges[:-1][part], edges[1:][part])
        found.append(gaps[gaps.ends - gaps.starts > PAUSE * (trace.typical_period or 0)])
    return Intervals.union(found)


def widths(intervals: Intervals) -> Iterator[Block]:
    for part in blocks(len(intervals)):
        yield _lengths(intervals.starts[part], intervals.ends[part])


def delays(sources: Ticks, targets: Ticks, strictly: bool = False) -> Iterator[Block]:
    """Measure from a source to the first target at or after it, where no later source comes before that target.

    With `strictly`, a target has to come after its source, so that an edge is not paired with itself.
    """
    if not len(sources) or not len(targets):
        return
    after: Literal["left", "right"] = "right" if strictly else "left"
    before: Literal["left", "right"] = "left" if strictly else "right"
    forward = len(sources) <= len(targets)
    for part in blocks(min(len(sources), len(targets))):
        if forward:
            starts = sources[part]
            index = locate(targets, starts, after)
            starts, ends = starts[index < len(targets)], targets[index[index < len(targets)]]
            adjacent = sources[locate(sources, ends, before) - 1] == starts
        else:
            ends = targets[part]
            index = locate(sources, ends, before) - 1
            starts, ends = sources[index[index >= 0]], ends[index >= 0]
            adjacent = targets[locate(targets, starts, after)] == ends
        yield _lengths(starts[adjacent], ends[adjacent])


def skews(edges: Ticks, references: Ticks, reach: int, timeline: Timeline) -> Iterator[Block]:
    """Measure from each edge to the nearest reference, before or after, where there is one within `reach`."""
    if not len(references):
        return
    for part in blocks(len(edges)):
        here = edges[part]
        index = locate(references, here, "left")
        before, after = references[np.maximum(index - 1, 0)], references[np.minimum(index, len(references) - 1)]
        nearest = np.where(np.abs(here - before) < np.abs(after - here), before, after)
        block = _lengths(np.minimum(here, nearest), np.maximum(here, nearest))
        # A nearer partner may lie outside the capture.
        room = np.minimum(here - timeline.start, timeline.end - here)
        yield block[block.readings <= np.minimum(room, reach)]


def counts(events: Ticks, sources: Ticks, targets: Ticks) -> Iterator[Block]:
    """Count the events from each source to the next target. A source with no target after it is left out."""
    index = locate(targets, sources, "right")
    starts, ends = sources[index < len(targets)], targets[index[index < len(targets)]]
    yield Block(starts, ends, locate(events, ends, "left") - locate(events, starts, "left"))


def counts_with_pauses(events: Ticks, sources: Ticks, targets: Ticks) -> Iterator[Block]:
    """Count as `counts` does, adding the events that would have come in each pause at their typical rate."""
    block = next(counts(events, sources, targets))
    first, last = locate(events, block.starts, "left"), locate(events, block.ends, "left")
    complete = (last < len(events)) & (last > first)
    if not complete.any():
        return
    gaps = np.diff(events)
    running = gaps[gaps < 1.5 * np.median(gaps)]
    slots = np.append(0, np.cumsum(np.maximum(np.rint(gaps / running.mean()), 1).astype(np.int64)))
    yield Block(block.starts[complete], block.ends[complete], slots[last[complete]] - slots[first[complete]])


def state_violations(trace: LogicTrace, level: str | None, intervals: Intervals, guard: int = 0) -> Iterator[Block]:
    """Read 1 for each interval in which the trace has an edge or is not at `level` (if one is given), else 0.

    An edge within `guard` ticks of an end may lie outside the interval, and is ignored.
    """
    starts = np.minimum(intervals.starts + guard, (intervals.starts + intervals.ends) // 2)
    ends = np.maximum(intervals.ends - guard, starts)
    first = locate(trace.ticks, starts, "right")
    broken = locate(trace.ticks, ends, "left") > first
    if level is not None:
        broken |= trace.ranks[np.maximum(first - 1, 0)] != trace.rank_of(level)
    yield Block(intervals.starts, intervals.ends, broken.astype(np.int64))


def mismatches(one: LogicTrace, other: LogicTrace, opposite: bool) -> Iterator[Intervals]:
    """Yield the times when two clocks that should be opposite are alike, or two that should be alike are opposite.

    They come in batches, since two clocks with any skew have one at every edge.
    """
    if _edges_pair_up(one, other, opposite):
        yield from _between_paired_edges(one.changes(), other.changes())
        return
    timeline, unfinished = one.timeline, Intervals.none()
    cuts = {timeline.start, timeline.end, *one.ticks[BLOCK::BLOCK].tolist(), *other.ticks[BLOCK::BLOCK].tolist()}
    for start, end in pairwise(sorted(cuts)):
        (ticks, ranks), (other_ticks, other_ranks) = one.between(start, end), other.between(start, end)
        if not np.array_equal(ticks, other_ticks):
            ticks, ranks, other_ranks = _merge_ticks(ticks, ranks, other_ticks, other_ranks)
        wrong = (((ranks > 0) == (other_ranks > 0)) == opposite) & (ranks >= 0) & (other_ranks >= 0)
        found = Intervals.where(ticks, wrong, end) if wrong.any() else Intervals.none()
        if len(unfinished):
            found = Intervals.union((unfinished, found))
        finished = len(found) - int(end < timeline.end and len(found) > 0 and found.ends[-1] == end)
        unfinished = found[finished:]
        if finished:
            yield found[:finished]


def _edges_pair_up(one: LogicTrace, other: LogicTrace, opposite: bool) -> bool:
    """Tell whether two clocks start in the right relation, and both make each edge before either makes the next."""
    edges, others = one.changes(), other.changes()
    binary = all(trace.alternates and trace.ranks[:2].min() == 0 for trace in (one, other))
    if not binary or len(edges) != len(others) or (one.ranks[0] == other.ranks[0]) == opposite:
        return False
    return bool((edges[:-1] < others[1:]).all() and (others[:-1] < edges[1:]).all())


def _between_paired_edges(edges: Ticks, others: Ticks) -> Iterator[Intervals]:
    for part in blocks(len(edges)):
        apart = edges[part] != others[part]
        if apart.any():
            found = Intervals(np.minimum(edges[part], others[part]), np.maximum(edges[part], others[part]))
            yield found if apart.all() else found[apart]


def _merge_ticks(ticks: Ticks, ranks: Codes, other_ticks: Ticks, other_ranks: Codes) -> tuple[Ticks, Codes, Codes]:
    """Return the ticks of both traces, with the rank of each trace at every one. Both begin at the same tick."""
    both = np.concatenate((ticks, other_ticks))
    order = np.argsort(both, kind="stable")
    merged, taken = both[order], np.cumsum(order < len(ticks))
    last = np.flatnonzero(np.append(merged[1:] != merged[:-1], True))
    return merged[last], ranks[taken[last] - 1], other_ranks[last - taken[last]]


def _lengths(starts: Ticks, ends: Ticks) -> Block:
    return Block(starts, ends, ends - starts)
