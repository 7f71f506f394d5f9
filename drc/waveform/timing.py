"""The parts that timing measurements are made of. All arithmetic is on whole ticks."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from drc.captures.model import Ticks
from drc.waveform.series import Block
from drc.waveform.spans import BLOCK, Spans, blocks, locate
from drc.waveform.trace import Trace

PAUSE = 4
"""A clock has stopped when a cycle takes more than this many usual periods. The figure is ours."""


def periods(trace: Trace) -> Iterator[Block]:
    """From the start of each cycle to the start of the next, while the clock runs."""
    starts = trace.cycles()
    for part in blocks(len(starts) - 1):
        block = _lengths(starts[:-1][part], starts[1:][part])
        running = block.readings <= PAUSE * (trace.usual_period or 0)
        yield block if running.all() else block[running]


def pauses(trace: Trace) -> Spans:
    """From the last edge of each burst to the first of the next."""
    edges, found = trace.changes(), []
    for part in blocks(len(edges) - 1 if trace.usual_period else 0):
        gaps = Spans(edges[:-1][part], edges[1:][part])
        found.append(gaps[gaps.ends - gaps.starts > PAUSE * (trace.usual_period or 0)])
    return Spans.union(found)


def widths(spans: Spans) -> Iterator[Block]:
    for part in blocks(len(spans)):
        yield _lengths(spans.starts[part], spans.ends[part])


def delays(sources: Ticks, targets: Ticks) -> Iterator[Block]:
    """From a source to the first target at or after it, where no later source comes before that target."""
    if not len(sources) or not len(targets):
        return
    forward = len(sources) <= len(targets)
    for part in blocks(min(len(sources), len(targets))):
        if forward:
            starts = sources[part]
            index = locate(targets, starts, "left")
            starts, ends = starts[index < len(targets)], targets[index[index < len(targets)]]
            paired = sources[locate(sources, ends, "right") - 1] == starts
        else:
            ends = targets[part]
            index = locate(sources, ends, "right") - 1
            starts, ends = sources[index[index >= 0]], ends[index >= 0]
            paired = targets[locate(targets, starts, "left")] == ends
        yield _lengths(starts[paired], ends[paired])


def skews(edges: Ticks, references: Ticks, reach: int) -> Iterator[Block]:
    """From each edge to the nearest reference, before or after, where there is one within `reach`."""
    if not len(references):
        return
    # The partner of an edge outside the references may be outside the capture.
    first, last = locate(edges, references[:1], "left")[0], locate(edges, references[-1:], "right")[0]
    for part in blocks(last - first):
        here = edges[first:last][part]
        index = locate(references, here, "left")
        before, after = references[np.maximum(index - 1, 0)], references[index]
        nearest = np.where(here - before < after - here, before, after)
        block = _lengths(np.minimum(here, nearest), np.maximum(here, nearest))
        yield block[block.readings <= reach]


def counts(events: Ticks, sources: Ticks, targets: Ticks) -> Iterator[Block]:
    """How many events lie from each source to the next target. With no target after it, a source is cut off."""
    index = locate(targets, sources, "right")
    starts, ends = sources[index < len(targets)], targets[index[index < len(targets)]]
    yield Block(starts, ends, locate(events, ends, "left") - locate(events, starts, "left"))


def departures(trace: Trace, level: str | None, spans: Spans) -> Iterator[Block]:
    """For each span, 1 if the trace has an edge inside it or is not at `level` (if one is given), else 0."""
    guard = int(np.ceil(trace.resolution))
    starts = np.minimum(spans.starts + guard, (spans.starts + spans.ends) // 2)
    ends = np.maximum(spans.ends - guard, starts)
    first = locate(trace.ticks, starts, "right")
    broken = locate(trace.ticks, ends, "left") > first
    if level is not None:
        broken |= trace.ranks[np.maximum(first - 1, 0)] != trace.rank_of(level)
    yield Block(spans.starts, spans.ends, broken.astype(np.int64))


def mismatches(one: Trace, other: Trace, opposite: bool) -> Spans:
    """The times when two clocks that should be opposite are alike, or two that should be alike are opposite."""
    timeline, found = one.timeline, []
    cuts = sorted(
        {timeline.start, timeline.end, *one.ticks[BLOCK::BLOCK].tolist(), *other.ticks[BLOCK::BLOCK].tolist()}
    )
    for start, end in pairwise(cuts):
        (ticks, ranks), (other_ticks, other_ranks) = one.between(start, end), other.between(start, end)
        if not np.array_equal(ticks, other_ticks):
            merged = np.sort(np.concatenate((ticks, other_ticks)), kind="stable")
            ranks = ranks[np.searchsorted(ticks, merged, "right") - 1]
            other_ranks = other_ranks[np.searchsorted(other_ticks, merged, "right") - 1]
            ticks = merged
        wrong = (((ranks > 0) == (other_ranks > 0)) == opposite) & (ranks >= 0) & (other_ranks >= 0)
        if wrong.any():
            found.append(Spans.where(ticks, wrong, end))
    return Spans.union(found)


def _lengths(starts: Ticks, ends: Ticks) -> Block:
    return Block(starts, ends, ends - starts)
