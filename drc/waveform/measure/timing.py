"""The parts that timing measurements are made of. All arithmetic is on whole ticks."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

import numpy as np

from drc.captures.model import Codes, Ticks
from drc.waveform.measure.series import Block
from drc.waveform.signal.intervals import BLOCK, Spans, blocks, locate
from drc.waveform.signal.logic_trace import LogicTrace, Timeline

PAUSE = 4
"""A clock has stopped when a cycle takes more than this many usual periods. The figure is ours."""


def periods(trace: LogicTrace, direction: Literal["rises", "falls"]) -> Iterator[Block]:
    """From each edge to the next that goes the same way, while the clock runs."""
    starts = trace.edges(direction)
    for part in blocks(len(starts) - 1):
        block = _lengths(starts[:-1][part], starts[1:][part])
        running = block.readings <= PAUSE * (trace.usual_period or 0)
        yield block if running.all() else block[running]


def pauses(trace: LogicTrace) -> Spans:
    """From the last edge of each burst to the first of the next."""
    edges, found = trace.changes(), []
    for part in blocks(len(edges) - 1 if trace.usual_period else 0):
        gaps = Spans(edges[:-1][part], edges[1:][part])
        found.append(gaps[gaps.ends - gaps.starts > PAUSE * (trace.usual_period or 0)])
    return Spans.union(found)


def widths(spans: Spans) -> Iterator[Block]:
    for part in blocks(len(spans)):
        yield _lengths(spans.starts[part], spans.ends[part])


def delays(sources: Ticks, targets: Ticks, strictly: bool = False) -> Iterator[Block]:
    """From a source to the first target at or after it, where no later source comes before that target.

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
            paired = sources[locate(sources, ends, before) - 1] == starts
        else:
            ends = targets[part]
            index = locate(sources, ends, before) - 1
            starts, ends = sources[index[index >= 0]], ends[index >= 0]
            paired = targets[locate(targets, starts, after)] == ends
        yield _lengths(starts[paired], ends[paired])


def skews(edges: Ticks, references: Ticks, reach: int, timeline: Timeline) -> Iterator[Block]:
    """From each edge to the nearest reference, before or after, where there is one within `reach`."""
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
    """How many events lie from each source to the next target. With no target after it, a source is cut off."""
    index = locate(targets, sources, "right")
    starts, ends = sources[index < len(targets)], targets[index[index < len(targets)]]
    yield Block(starts, ends, locate(events, ends, "left") - locate(events, starts, "left"))


def counts_with_pauses(events: Ticks, sources: Ticks, targets: Ticks) -> Iterator[Block]:
    """As `counts`, with the events that would have come in each pause had their usual rate gone on."""
    block = next(counts(events, sources, targets))
    first, last = locate(events, block.starts, "left"), locate(events, block.ends, "left")
    shown = (last < len(events)) & (last > first)
    if not shown.any():
        return
    gaps = np.diff(events)
    running = gaps[gaps < 1.5 * np.median(gaps)]
    slots = np.append(0, np.cumsum(np.maximum(np.rint(gaps / running.mean()), 1).astype(np.int64)))
    yield Block(block.starts[shown], block.ends[shown], slots[last[shown]] - slots[first[shown]])


def departures(trace: LogicTrace, level: str | None, spans: Spans, guard: int = 0) -> Iterator[Block]:
    """For each span, 1 if the trace has an edge inside it or is not at `level` (if one is given), else 0.

    An edge within `guard` ticks of an end may be outside.
    """
    starts = np.minimum(spans.starts + guard, (spans.starts + spans.ends) // 2)
    ends = np.maximum(spans.ends - guard, starts)
    first = locate(trace.ticks, starts, "right")
    broken = locate(trace.ticks, ends, "left") > first
    if level is not None:
        broken |= trace.ranks[np.maximum(first - 1, 0)] != trace.rank_of(level)
    yield Block(spans.starts, spans.ends, broken.astype(np.int64))


def mismatches(one: LogicTrace, other: LogicTrace, opposite: bool) -> Iterator[Spans]:
    """The times when two clocks that should be opposite are alike, or two that should be alike are opposite.

    They come in batches, since two clocks with any skew have one at every edge.
    """
    timeline, unfinished = one.timeline, Spans.none()
    cuts = {timeline.start, timeline.end, *one.ticks[BLOCK::BLOCK].tolist(), *other.ticks[BLOCK::BLOCK].tolist()}
    for start, end in pairwise(sorted(cuts)):
        (ticks, ranks), (other_ticks, other_ranks) = one.between(start, end), other.between(start, end)
        if not np.array_equal(ticks, other_ticks):
            ticks, ranks, other_ranks = _merged(ticks, ranks, other_ticks, other_ranks)
        wrong = (((ranks > 0) == (other_ranks > 0)) == opposite) & (ranks >= 0) & (other_ranks >= 0)
        found = Spans.where(ticks, wrong, end) if wrong.any() else Spans.none()
        if len(unfinished):
            found = Spans.union((unfinished, found))
        finished = len(found) - int(end < timeline.end and len(found) > 0 and found.ends[-1] == end)
        unfinished = found[finished:]
        if finished:
            yield found[:finished]


def _merged(ticks: Ticks, ranks: Codes, other_ticks: Ticks, other_ranks: Codes) -> tuple[Ticks, Codes, Codes]:
    """Both ranks at each tick of either. The two begin at the same tick."""
    both = np.concatenate((ticks, other_ticks))
    order = np.argsort(both, kind="stable")
    merged, taken = both[order], np.cumsum(order < len(ticks))
    last = np.flatnonzero(np.append(merged[1:] != merged[:-1], True))
    return merged[last], ranks[taken[last] - 1], other_ranks[last - taken[last]]


def _lengths(starts: Ticks, ends: Ticks) -> Block:
    return Block(starts, ends, ends - starts)
