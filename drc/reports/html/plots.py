"""Plots against time, in SVG: power sequences and captured waveforms."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from drc.reports.common.view_model import SYMBOLS, SequenceMark, axis_ticks, final_voltage, interpolate
from drc.reports.html.markup import Content, Markup, join_markup, tag
from drc.result_details import RailCurve, Trace, WaveformExcerpt
from drc.values.formatting import show, show_range

_WIDTH = 540
_LANE = 34
_LINE = 15
_DASHES = 4
# The approximate width of one character of a label.
_CHAR_WIDTH = 7
_LONGEST_LABEL = 16


class Scale(NamedTuple):
    """A linear map from values (`low` to `high`) to the picture's coordinates (`start` to `end`)."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low or 1) * (self.end - self.start)


def _points(pairs: Iterable[tuple[float, float]]) -> str:
    return " ".join(dict.fromkeys(f"{x:.1f},{y:.1f}" for x, y in pairs))


def _truncate(name: str) -> str:
    return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"


def _plot(label: str, height: float, *content: Content) -> Markup:
    return tag("svg.plot", content, viewBox=f"0 0 {_WIDTH} {height:.0f}", role="img", aria_label=label)


def _time_axis(x: Scale, top: float, bottom: float, origin: float = 0) -> Markup:
    parts = []
    for time in axis_ticks(x.low - origin, x.high - origin, 6):
        across, label = x(origin + time), show(time, "s") if time else "0"
        parts.append(tag("line.grid", x1=across, x2=across, y1=top, y2=bottom + 4))
        parts.append(tag("text.caption", label, x=across, y=bottom + 17, text_anchor="middle"))
    return join_markup(parts)


def _level_axis(x: Scale, y: Scale, max_ticks: int) -> Markup:
    # An axis needs at least two ticks to be readable.
    candidates = [axis_ticks(y.low, y.high, count) for count in range(max_ticks, 7)]
    levels = next((found for found in candidates if len(found) > 1), candidates[0])
    return join_markup(
        (
            tag("line.grid" if level else "line.zero", x1=x.start, x2=x.end, y1=y(level), y2=y(level)),
            tag("text.caption", show(level, "V"), x=x.start - 6, y=y(level) + 4, text_anchor="end"),
        )
        for level in levels
    )


def _curve(curve: RailCurve, x: Scale, y: Scale, dash: int = 0) -> Markup:
    times = [*(time for time in curve.times if time < x.high), x.high]

    def line(values: Sequence[float]) -> list[tuple[float, float]]:
        return [(x(time), y(interpolate(curve.times, values, time))) for time in times]

    outline = " ".join((_points(line(curve.high)), _points(reversed(line(curve.low)))))
    return tag(
        f"g.dash{dash % _DASHES}",
        tag("title", f"{curve.name} moves within {show_range(*curve.moving, 's')}"),
        tag("polygon.band", points=outline),
        tag("polyline.curve", points=_points(line(curve.nominal))),
    )


def _flag(kind: str, text: str, x: float, top: float, bottom: float) -> Markup:
    """Draw a vertical marker line, with its label on the side that has room."""
    shift, anchor = (5, "start") if x + _CHAR_WIDTH * len(text) < _WIDTH else (-5, "end")
    line = tag(f"line.flag.{kind}", x1=x, x2=x, y1=top - 10, y2=bottom)
    return join_markup(line, tag(f"text.flag.{kind}", text, x=x + shift, y=top, text_anchor=anchor))


def sequence_plot(
    phase: str, curves: Sequence[RailCurve], marks: Mapping[SequenceMark, str], shutter: float | None
) -> Markup:
    """Plot a power sequence, with a lane and a scale for each rail. `marks` gives each instant's label."""
    left = 68 + _CHAR_WIDTH * max(len(_truncate(curve.name)) for curve in curves)
    x = Scale(0, max((curves[0].times[-1], *(mark.time for mark in marks))), left, _WIDTH - 18)
    flags = [(str(mark.status), f"{SYMBOLS[mark.status]} {text}", mark.time) for mark, text in marks.items()]
    if shutter is not None and shutter <= x.high:
        flags.append(("event", f"first shutter, {show(shutter, 's')}", shutter))
    top = 6 + _LINE * len(flags)
    bottom, lanes = top + _LANE * len(curves), []
    for index, curve in enumerate(curves):
        base = top + _LANE * index
        baseline = base + _LANE / 2 + 4
        hits = {mark: interpolate(curve.times, curve.nominal, mark.time) for mark in marks if curve.name in mark.rails}
        y = Scale(min(*curve.low, 0), max(*curve.high, 0), base + _LANE - 6, base + 6)
        lanes += [
            tag("rect.lane", x=-4, width=_WIDTH, y=base, height=_LANE) if index % 2 == 0 else None,
            tag("line.zero", x1=x.start, x2=x.end, y1=y(0), y2=y(0)),
            tag("text.name", _truncate(curve.name), x=0, y=baseline),
            tag("text.caption", show(final_voltage(curve), "V", 3), x=left - 8, y=baseline, text_anchor="end"),
            _curve(curve, x, y),
            *(tag(f"circle.hit.{mark.status}", cx=x(mark.time), cy=y(level), r=4) for mark, level in hits.items()),
        ]
    flags.sort(key=lambda flag: flag[2])
    return _plot(
        f"{phase}: " + ", then ".join(curve.name for curve in curves),
        bottom + 24,
        _time_axis(x, top, bottom),
        (_flag(kind, text, x(time), _LINE * (row + 1) - 2, bottom) for row, (kind, text, time) in enumerate(flags)),
        lanes,
    )


def rail_overlay_plot(curves: Sequence[RailCurve], mark: SequenceMark) -> Markup:
    """Plot the rails of one finding on a shared scale, which shows where they cross."""
    end = max(mark.time, *(curve.moving[1] for curve in curves)) * 1.1
    right = _WIDTH - 42 - _CHAR_WIDTH * max(len(_truncate(curve.name)) for curve in curves)
    x = Scale(0, end, 46, right)
    y = Scale(min(0, *(min(curve.low) for curve in curves)), max(0, *(max(curve.high) for curve in curves)), 150, 24)
    # The key lists the rails from the highest to the lowest, as they lie when they are up.
    order = sorted(range(len(curves)), key=lambda index: -final_voltage(curves[index]))
    names = [
        tag(
            f"g.dash{index % _DASHES}",
            tag("polyline.curve", points=_points((right + offset, 30 + _LINE * row) for offset in (10, 30))),
            tag("text.name", _truncate(curves[index].name), x=right + 35, y=34 + _LINE * row),
        )
        for row, index in enumerate(order)
    ]
    return _plot(
        f"{', '.join(curve.name for curve in curves)} around {show(mark.time, 's')}",
        max(176, 30 + _LINE * len(curves)),
        _time_axis(x, 20, 154),
        _level_axis(x, y, 5),
        (_curve(curve, x, y, index) for index, curve in enumerate(curves)),
        _flag(mark.status, f"{SYMBOLS[mark.status]} worst at {show(mark.time, 's')}", x(mark.time), 12, 154),
        names,
    )


def _logic(trace: Trace, x: Scale, top: float) -> Markup:
    """Draw a logic trace. Each value holds until the next, and an unknown one is a hatched block."""
    y = Scale(0, max((1, *(value for value in trace.values if value is not None))), top + _LANE - 9, top + 3)
    path, unknown, drawing = "", [], False
    for time, until, value in zip(trace.times, (*trace.times[1:], x.high), trace.values, strict=False):
        start, end = x(max(time, x.low)), x(min(until, x.high))
        if value is None:
            unknown.append(tag("rect.beyond", x=start, width=max(end - start, 1), y=y.end, height=y.start - y.end))
            if end - start > 12:
                unknown.append(tag("text.name", "X", x=(start + end) / 2, y=y.start - 6, text_anchor="middle"))
        else:
            path += f"V{y(value):.1f}H{end:.1f}" if drawing else f"M{start:.1f} {y(value):.1f}H{end:.1f}"
        drawing = value is not None
    return join_markup(tag("path.trace", d=path), unknown, tag("text.name", _truncate(trace.name), x=0, y=top + 17))


def _analogue(trace: Trace, limits: Sequence[float], x: Scale, top: float, height: float) -> Markup:
    samples = [(time, value) for time, value in zip(trace.times, trace.values, strict=True) if value is not None]
    levels = [*(value for _, value in samples), *limits] or [0.0]
    pad = (max(levels) - min(levels)) * 0.06 or 0.5
    y = Scale(min(levels) - pad, max(levels) + pad, top + height - 8, top + 4)
    path = "M" + "L".join(f"{x(time):.1f} {y(value):.1f}" for time, value in samples) if samples else ""
    parts = [_level_axis(x, y, 4 if height > 100 else 2), tag("path.trace", d=path)]
    for limit in limits:
        baseline = y(limit) + (-4 if limit == max(limits) else 12)
        parts.append(tag("line.threshold", x1=x.start, x2=x.end, y1=y(limit), y2=y(limit)))
        parts.append(tag("text.threshold", f"limit {show(limit, 'V')}", x=x.end - 2, y=baseline, text_anchor="end"))
    return join_markup(parts, tag("text.name", _truncate(trace.name), x=0, y=top + height / 2))


def waveform_plot(excerpt: WaveformExcerpt, status: str) -> Markup:
    """Plot an excerpt of a capture, with time counted from the start of the violation."""
    traces, (first, last) = excerpt.traces, excerpt.mark
    analogue = sum(trace.analogue for trace in traces)
    left = 10 + 50 * bool(analogue) + _CHAR_WIDTH * max((len(_truncate(trace.name)) for trace in traces), default=0)
    x, top, lanes = Scale(excerpt.start, excerpt.end, left, _WIDTH - 22), 22.0, []
    for trace in traces:
        height = (140 if analogue == 1 else 76) if trace.analogue else _LANE - 2
        lanes.append(_analogue(trace, excerpt.limits, x, top, height) if trace.analogue else _logic(trace, x, top))
        top += height
    start, end = x(max(first, x.low)), x(min(last, x.high))
    when = f"{show(last - first, 's')} from" if last > first else "at"
    label = f"{SYMBOLS[status]} {when} {show(first, 's', 9)}"
    return _plot(
        f"{', '.join(trace.name for trace in traces)} in {excerpt.file}, around {show(first, 's', 9)}",
        top + 24,
        tag(f"rect.interval.{status}", x=start, width=max(end - start, 0), y=18, height=top - 18),
        _time_axis(x, 18, top, first),
        lanes,
        tag(f"line.flag.{status}", x1=end, x2=end, y1=18, y2=top) if last > first else None,
        _flag(status, label, start, 12, top),
    )
