"""Bars, in SVG that stretches to any width: a value within its limits, and a time budget."""

from drc.reports.common.margin_bar import MarginBar, Tick
from drc.reports.html.markup import Markup, join_markup, tag
from drc.result_details import Budget
from drc.values.formatting import show

SHADES = 6


def hatch_pattern() -> Markup:
    """Define the hatching that marks values past an absolute maximum. The page needs it once."""
    lines = tag("rect.hatch-ground", width=6, height=6), tag("rect.hatch-line", width=1.6, height=6)
    hatch = tag(
        "pattern", lines, id="hatch", width=6, height=6, patternUnits="userSpaceOnUse", patternTransform="rotate(45)"
    )
    return tag("svg.definitions", tag("defs", hatch), width=0, height=0, aria_hidden="true")


def _percent(position: float) -> str:
    return f"{100 * position:.2f}%"


def _rectangle(kind: str, start: float, end: float, top: float, height: float) -> Markup:
    return tag(f"rect.{kind}", x=_percent(start), width=_percent(end - start), y=top, height=height)


def _vertical_line(kind: str, position: float, top: float, bottom: float) -> Markup:
    return tag(f"line.{kind}", x1=_percent(position), x2=_percent(position), y1=top, y2=bottom)


def _track(bar: MarginBar, status: str, top: float, height: float) -> Markup:
    rated, allowed, rise = bar.zone(absolute=True), bar.zone(absolute=False), height / 4
    return join_markup(
        _rectangle("beyond", 0, 1, top, height) if rated != (0, 1) else None,
        _rectangle("rated", *rated, top, height),
        _rectangle("allowed", *allowed, top, height),
        _rectangle(f"value.{status}", bar.low, bar.high, top + height / 2 - rise / 2, rise),
        (
            tag(f"circle.value.{status}", cx=_percent(end), cy=top + height / 2, r=rise / 2 + 2)
            for end in dict.fromkeys((bar.low, bar.high))
        ),
        (
            _vertical_line("limit.absolute" if t.absolute else "limit", t.position, top - 2, top + height + 2)
            for t in bar.ticks
        ),
    )


def small_bar(bar: MarginBar, status: str) -> Markup:
    return tag("svg.bar.small", tag("title", bar.description()), _track(bar, status, 3, 10), height=16, role="img")


def _caption(tick: Tick, one_kind: bool) -> Markup:
    """Label a limit. Operating limits face outwards; ratings around them go on a second line and face inwards."""
    second_line = tick.absolute and not one_kind
    outwards = not second_line or 0.3 < tick.position < 0.7
    rightwards = tick.upper == outwards
    shift, anchor = (4 if second_line else -2) * (1 if rightwards else -1), "start" if rightwards else "end"
    x, y = _percent(tick.position), 70 if second_line else 55
    label = tag("text.caption", tick.label, x=x, dx=shift, y=y, text_anchor=anchor)
    return join_markup(_vertical_line("leader", tick.position, 40, 70) if second_line else None, label)


def large_bar(bar: MarginBar, status: str) -> Markup:
    one_kind = len({tick.absolute for tick in bar.ticks}) == 1
    breaks = (tick.position + (-0.06 if tick.upper else 0.06) for tick in bar.ticks if tick.off_scale)
    return tag(
        "svg.bar",
        tag("title", bar.description()),
        _track(bar, status, 22, 18),
        (tag("svg.break", tag("path", d="M-1 20l-5 22h6l5-22z"), x=_percent(position)) for position in breaks),
        tag(f"text.reading.{status}", bar.text, x=_percent((bar.low + bar.high) / 2), y=14, text_anchor="middle"),
        (_caption(tick, one_kind) for tick in bar.ticks),
        height=60 if one_kind else 75,
        role="img",
    )


def bar_legend() -> Markup:
    def sample(kind: str, text: str) -> Markup:
        shape = tag("circle.value", cx=11, cy=6, r=4) if kind == "value" else _rectangle(kind, 0, 1, 0, 12)
        return tag("span", tag("svg.bar", shape, width=22, height=12, aria_hidden="true"), text)

    return tag(
        "p.key",
        sample("value", "the board, at every corner"),
        sample("allowed", "allowed"),
        sample("rated", "out of range"),
        sample("beyond", "past an absolute maximum"),
    )


def budget_bar(budget: Budget) -> Markup:
    """Draw a time budget. Each part that is wide enough carries its number from the table beside the bar."""
    pieces, start = [], 0.0
    for index, part in enumerate(budget.parts):
        share = max(part.time, 0) / budget.total if budget.total > 0 else 0
        number = tag("text", str(index + 1), x=_percent(start + share / 2), y=17, text_anchor="middle")
        title = tag("title", f"{part.name}: {show(part.time, 's')}")
        block = _rectangle("part", start, start + share, 0, 24)
        pieces.append(tag(f"g.shade{index % SHADES}", title, block, number if share > 0.018 else None))
        start += share
    return tag("svg.budget", pieces, height=24, role="img", aria_label=f"The parts of a {budget.name}")
