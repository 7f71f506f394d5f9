"""Bars, in SVG that stretches to any width: a value within its limits, and a time budget."""

from drc.reports.common.margin_bar import Gauge, Tick
from drc.reports.html.markup import Markup, joined, tag
from drc.result_details import Budget
from drc.values.formatting import show

SHADES = 6


def patterns() -> Markup:
    """The hatching past an absolute maximum, defined once for the page."""
    lines = tag("rect.hatch-ground", width=6, height=6), tag("rect.hatch-line", width=1.6, height=6)
    hatch = tag(
        "pattern", lines, id="hatch", width=6, height=6, patternUnits="userSpaceOnUse", patternTransform="rotate(45)"
    )
    return tag("svg.definitions", tag("defs", hatch), width=0, height=0, aria_hidden="true")


def _at(place: float) -> str:
    return f"{100 * place:.2f}%"


def _span(kind: str, start: float, end: float, top: float, height: float) -> Markup:
    return tag(f"rect.{kind}", x=_at(start), width=_at(end - start), y=top, height=height)


def _upright(kind: str, place: float, top: float, bottom: float) -> Markup:
    return tag(f"line.{kind}", x1=_at(place), x2=_at(place), y1=top, y2=bottom)


def _track(gauge: Gauge, status: str, top: float, height: float) -> Markup:
    rated, allowed, rise = gauge.zone(absolute=True), gauge.zone(absolute=False), height / 4
    return joined(
        _span("beyond", 0, 1, top, height) if rated != (0, 1) else None,
        _span("rated", *rated, top, height),
        _span("allowed", *allowed, top, height),
        _span(f"value.{status}", gauge.low, gauge.high, top + height / 2 - rise / 2, rise),
        (
            tag(f"circle.value.{status}", cx=_at(end), cy=top + height / 2, r=rise / 2 + 2)
            for end in dict.fromkeys((gauge.low, gauge.high))
        ),
        (
            _upright("limit.absolute" if t.absolute else "limit", t.place, top - 2, top + height + 2)
            for t in gauge.ticks
        ),
    )


def small_bar(gauge: Gauge, status: str) -> Markup:
    return tag("svg.bar.small", tag("title", gauge.described()), _track(gauge, status, 3, 10), height=16, role="img")


def _caption(tick: Tick, alone: bool) -> Markup:
    """Operating limits read outwards from their range. Ratings around them get a second line, and read inwards."""
    second = tick.absolute and not alone
    outwards = not second or 0.3 < tick.place < 0.7
    rightwards = tick.upper == outwards
    return joined(
        _upright("leader", tick.place, 40, 70) if second else None,
        tag(
            "text.caption",
            tick.label,
            x=_at(tick.place),
            dx=(4 if second else -2) * (1 if rightwards else -1),
            y=70 if second else 55,
            text_anchor="start" if rightwards else "end",
        ),
    )


def large_bar(gauge: Gauge, status: str) -> Markup:
    alone = len({tick.absolute for tick in gauge.ticks}) == 1
    breaks = (tick.place + (-0.06 if tick.upper else 0.06) for tick in gauge.ticks if tick.pulled_in)
    return tag(
        "svg.bar",
        tag("title", gauge.described()),
        _track(gauge, status, 22, 18),
        (tag("svg.break", tag("path", d="M-1 20l-5 22h6l5-22z"), x=_at(place)) for place in breaks),
        tag(f"text.reading.{status}", gauge.text, x=_at((gauge.low + gauge.high) / 2), y=14, text_anchor="middle"),
        (_caption(tick, alone) for tick in gauge.ticks),
        height=60 if alone else 75,
        role="img",
    )


def key_to_bars() -> Markup:
    def sample(kind: str, text: str) -> Markup:
        shape = tag("circle.value", cx=11, cy=6, r=4) if kind == "value" else _span(kind, 0, 1, 0, 12)
        return tag("span", tag("svg.bar", shape, width=22, height=12, aria_hidden="true"), text)

    return tag(
        "p.key",
        sample("value", "the board, at every corner"),
        sample("allowed", "allowed"),
        sample("rated", "out of range"),
        sample("beyond", "past an absolute maximum"),
    )


def budget_bar(budget: Budget) -> Markup:
    """Parts are numbered as in the table beside the bar, where they are wide enough."""
    pieces, start = [], 0.0
    for index, part in enumerate(budget.parts):
        share = max(part.time, 0) / budget.total if budget.total > 0 else 0
        number = tag("text", str(index + 1), x=_at(start + share / 2), y=17, text_anchor="middle")
        pieces.append(
            tag(
                f"g.shade{index % SHADES}",
                tag("title", f"{part.name}: {show(part.time, 's')}"),
                _span("part", start, start + share, 0, 24),
                number if share > 0.018 else None,
            )
        )
        start += share
    return tag("svg.budget", pieces, height=24, role="img", aria_label=f"The parts of a {budget.name}")
