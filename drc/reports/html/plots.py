"""Plots against time, in SVG: power sequences and captured waveforms."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from drc.reports.common.view_model import SIGNS, Mark, level_of, round_steps, value_at
from drc.reports.html.markup import Content, Markup, joined, tag
from drc.result_details import RailCurve, Trace, WaveformExcerpt
from drc.values.formatting import show, show_range

_WIDTH = 540
_LANE = 34
_LINE = 15
_DASHES = 4
# The width of a character of the labels, near enough.
_LETTER = 7
_LONGEST_LABEL = 16


class Scale(NamedTuple):
    """From values to the picture's coordinates."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low or 1) * (self.end - self.start)


def _points(pairs: Iterable[tuple[float, float]]) -> str:
    return " ".join(dict.fromkeys(f"{x:.1f},{y:.1f}" for x, y in pairs))


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"


def _plot(label: str, height: float, *content: Content) -> Markup:
    return tag("svg.plot", content, viewBox=f"0 0 {_WIDTH} {height:.0f}", role="img", aria_label=label)


def _time_axis(x: Scale, top: float, bottom: float, origin: float = 0) -> Markup:
    return joined(
        (
            tag("line.grid", x1=x(origin + time), x2=x(origin + time), y1=top, y2=bottom + 4),
            tag(
                "text.caption",
                show(time, "s") if time else "0",
                x=x(origin + time),
                y=bottom + 17,
                text_anchor="middle",
            ),
        )
        for time in round_steps(x.low - origin, x.high - origin, 6)
    )


def _level_axis(x: Scale, y: Scale, most: int) -> Markup:
    # It takes two levels to read a scale.
    tries = [round_steps(y.low, y.high, count) for count in range(most, 7)]
    levels = next((found for found in tries if len(found) > 1), tries[0])
    return joined(
        (
            tag("line.grid" if level else "line.zero", x1=x.start, x2=x.end, y1=y(level), y2=y(level)),
            tag("text.caption", show(level, "V"), x=x.start - 6, y=y(level) + 4, text_anchor="end"),
        )
        for level in levels
    )


def _curve(curve: RailCurve, x: Scale, y: Scale, dash: int = 0) -> Markup:
    times = [*(time for time in curve.times if time < x.high), x.high]

    def line(values: Sequence[float]) -> list[tuple[float, float]]:
        return [(x(time), y(value_at(curve.times, values, time))) for time in times]

    outline = " ".join((_points(line(curve.high)), _points(reversed(line(curve.low)))))
    return tag(
        f"g.dash{dash % _DASHES}",
        tag("title", f"{curve.name} moves within {show_range(*curve.moving, 's')}"),
        tag("polygon.band", points=outline),
        tag("polyline.curve", points=_points(line(curve.nominal))),
    )


def _flag(kind: str, text: str, at: float, top: float, bottom: float) -> Markup:
    """An upright line whose label reads towards the side that has room."""
    rightwards = at + _LETTER * len(text) < _WIDTH
    return joined(
        tag(f"line.flag.{kind}", x1=at, x2=at, y1=top - 10, y2=bottom),
        tag(
            f"text.flag.{kind}",
            text,
            x=at + (5 if rightwards else -5),
            y=top,
            text_anchor="start" if rightwards else "end",
        ),
    )


def sequence_plot(phase: str, curves: Sequence[RailCurve], marks: Mapping[Mark, str], shutter: float | None) -> Markup:
    """A lane for each rail, each to its own scale. `marks` gives each instant's label."""
    left = 68 + _LETTER * max(len(_short(curve.name)) for curve in curves)
    x = Scale(0, max((curves[0].times[-1], *(mark.time for mark in marks))), left, _WIDTH - 18)
    flags = [(str(mark.status), f"{SIGNS[mark.status]} {text}", mark.time) for mark, text in marks.items()]
    if shutter is not None and shutter <= x.high:
        flags.append(("event", f"first shutter, {show(shutter, 's')}", shutter))
    top = 6 + _LINE * len(flags)
    bottom, lanes = top + _LANE * len(curves), []
    for index, curve in enumerate(curves):
        base = top + _LANE * index
        y = Scale(min(*curve.low, 0), max(*curve.high, 0), base + _LANE - 6, base + 6)
        lanes += [
            tag("rect.lane", x=-4, width=_WIDTH, y=base, height=_LANE) if index % 2 == 0 else None,
            tag("line.zero", x1=x.start, x2=x.end, y1=y(0), y2=y(0)),
            tag("text.name", _short(curve.name), x=0, y=base + _LANE / 2 + 4),
            tag("text.caption", show(level_of(curve), "V", 3), x=left - 8, y=base + _LANE / 2 + 4, text_anchor="end"),
            _curve(curve, x, y),
            *(
                tag(
                    f"circle.hit.{mark.status}",
                    cx=x(mark.time),
                    cy=y(value_at(curve.times, curve.nominal, mark.time)),
                    r=4,
                )
                for mark in marks
                if curve.name in mark.rails
            ),
        ]
    flags.sort(key=lambda flag: flag[2])
    return _plot(
        f"{phase}: " + ", then ".join(curve.name for curve in curves),
        bottom + 24,
        _time_axis(x, top, bottom),
        (_flag(kind, text, x(time), _LINE * (row + 1) - 2, bottom) for row, (kind, text, time) in enumerate(flags)),
        lanes,
    )


def crossing_plot(curves: Sequence[RailCurve], mark: Mark) -> Markup:
    """The rails of one finding on one scale, where it shows which is above which."""
    end = max(mark.time, *(curve.moving[1] for curve in curves)) * 1.1
    right = _WIDTH - 42 - _LETTER * max(len(_short(curve.name)) for curve in curves)
    x = Scale(0, end, 46, right)
    y = Scale(min(0, *(min(curve.low) for curve in curves)), max(0, *(max(curve.high) for curve in curves)), 150, 24)
    # The key lists the rails from the highest to the lowest, as they lie when they are up.
    order = sorted(range(len(curves)), key=lambda index: -level_of(curves[index]))
    names = [
        tag(
            f"g.dash{index % _DASHES}",
            tag("polyline.curve", points=_points((right + offset, 30 + _LINE * row) for offset in (10, 30))),
            tag("text.name", _short(curves[index].name), x=right + 35, y=34 + _LINE * row),
        )
        for row, index in enumerate(order)
    ]
    return _plot(
        f"{', '.join(curve.name for curve in curves)} around {show(mark.time, 's')}",
        max(176, 30 + _LINE * len(curves)),
        _time_axis(x, 20, 154),
        _level_axis(x, y, 5),
        (_curve(curve, x, y, index) for index, curve in enumerate(curves)),
        _flag(mark.status, f"{SIGNS[mark.status]} worst at {show(mark.time, 's')}", x(mark.time), 12, 154),
        names,
    )


def _logic(trace: Trace, x: Scale, top: float) -> Markup:
    """Each value holds until the next, and an unknown one is a hatched block."""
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
    return joined(tag("path.trace", d=path), unknown, tag("text.name", _short(trace.name), x=0, y=top + 17))


def _analogue(trace: Trace, limits: Sequence[float], x: Scale, top: float, height: float) -> Markup:
    samples = [(time, value) for time, value in zip(trace.times, trace.values, strict=True) if value is not None]
    levels = [*(value for _, value in samples), *limits] or [0.0]
    pad = (max(levels) - min(levels)) * 0.06 or 0.5
    y = Scale(min(levels) - pad, max(levels) + pad, top + height - 8, top + 4)
    return joined(
        _level_axis(x, y, 4 if height > 100 else 2),
        tag(
            "path.trace",
            d="M" + "L".join(f"{x(time):.1f} {y(value):.1f}" for time, value in samples) if samples else "",
        ),
        (
            (
                tag("line.threshold", x1=x.start, x2=x.end, y1=y(limit), y2=y(limit)),
                tag(
                    "text.threshold",
                    f"limit {show(limit, 'V')}",
                    x=x.end - 2,
                    y=y(limit) + (-4 if limit == max(limits) else 12),
                    text_anchor="end",
                ),
            )
            for limit in limits
        ),
        tag("text.name", _short(trace.name), x=0, y=top + height / 2),
    )


def waveform_plot(excerpt: WaveformExcerpt, status: str) -> Markup:
    """Time counts from the start of the offending interval."""
    traces, (first, last) = excerpt.traces, excerpt.mark
    analogue = sum(trace.analogue for trace in traces)
    left = 10 + 50 * bool(analogue) + _LETTER * max((len(_short(trace.name)) for trace in traces), default=0)
    x, top, lanes = Scale(excerpt.start, excerpt.end, left, _WIDTH - 22), 22.0, []
    for trace in traces:
        height = (140 if analogue == 1 else 76) if trace.analogue else _LANE - 2
        lanes.append(_analogue(trace, excerpt.limits, x, top, height) if trace.analogue else _logic(trace, x, top))
        top += height
    start, end = x(max(first, x.low)), x(min(last, x.high))
    label = f"{SIGNS[status]} " + (f"{show(last - first, 's')} from " if last > first else "at ") + show(first, "s", 9)
    return _plot(
        f"{', '.join(trace.name for trace in traces)} in {excerpt.file}, around {show(first, 's', 9)}",
        top + 24,
        tag(f"rect.interval.{status}", x=start, width=max(end - start, 0), y=18, height=top - 18),
        _time_axis(x, 18, top, first),
        lanes,
        tag(f"line.flag.{status}", x1=end, x2=end, y1=18, y2=top) if last > first else None,
        _flag(status, label, start, 12, top),
    )
