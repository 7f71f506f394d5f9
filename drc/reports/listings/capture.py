"""Lists the signals of a capture for `drc inspect`, as text or as JSON data."""

from typing import Any

from rich.console import Console

from drc.captures.model import SignalSummary, Summary
from drc.reports.common.wrapping import Page, Piece
from drc.values.formatting import show

_FORMATS = {"vcd": "VCD", "fst": "FST", "table": "table of samples", "spice": "SPICE output"}


def capture_data(summary: Summary) -> dict[str, Any]:
    return {
        "kind": "capture",
        "duration": summary.duration,
        "time_base": summary.time_base,
        "notes": summary.notes,
        "signals": [
            {
                "name": signal.name,
                "min": signal.minimum,
                "max": signal.maximum,
                "unit": signal.unit,
                "levels": signal.levels,
                "edges": signal.edges,
                "period": signal.period,
            }
            for signal in summary.signals
        ],
    }


def write_capture(summary: Summary, console: Console) -> None:
    page, count = Page(console), len(summary.signals)
    length = "no time base" if summary.duration is None else show(summary.duration, "s", 6)
    facts = [f"{count} signal{'s' * (count != 1)}", length + " (doubtful)" * (summary.time_base == "doubtful")]
    facts += [f"{len(summary.runs)} runs"] * (len(summary.runs) > 1)
    page.line((summary.file, "bold"), f"  {_FORMATS[summary.format]}: {', '.join(facts)}")
    for note in summary.notes:
        page.line(("note: ", "yellow"), note, indent=2)
    if summary.time_base != "known":
        page.line(("help: ", "green"), "Try it here with --sample-interval TIME or --timescale TIME.", indent=2)
    for number, run in enumerate(summary.runs if len(summary.runs) > 1 else (), 1):
        if run != f"run {number}":
            page.line(f"run {number}: {run}", indent=2)
    page.line()
    headings: list[Piece] = [(word, "bold") for word in ("signal", "kind", "range", "edges", "period", "levels")]
    page.table([headings, *map(_row, summary.signals)], right=[3])
    page.flush()


def _row(signal: SignalSummary) -> list[Piece]:
    def level(value: float) -> str:
        if signal.kind == "logic":
            return f"{value:.0f}" if abs(value) < 1e15 else f"{value:.4g}"
        return show(value, signal.unit) if signal.unit else f"{value:.4g}"

    ends = (level(end) for end in (signal.minimum, signal.maximum) if end is not None)
    return [
        (signal.name, "cyan"),
        f"{signal.width} bits" if signal.kind == "logic" and signal.width != 1 else signal.kind,
        " .. ".join(dict.fromkeys(ends)),
        str(signal.edges),
        f"{show(signal.period, 's')} ({show(1 / signal.period, 'Hz')})" if signal.period else "",
        ", ".join([*map(level, signal.levels), *["X or Z"] * signal.unknown]),
    ]
