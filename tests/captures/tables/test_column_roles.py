"""Headings, units and settings, as instruments write them."""

import pytest

from drc.captures.byte_stream import CaptureFile
from drc.captures.model import TimeBase
from drc.captures.open import read_capture, summarize
from drc.captures.tables.reader import open_table, read_table
from drc.errors import Location
from tests.captures.tables.layouts import LAYOUTS, PLAIN, VOLTS, edges_of, rows, signal_of


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("line_end", "encoding"), [("\n", "utf-8"), ("\r\n", "utf-16-le"), ("\r", "utf-8-sig")])
def test_layouts(write, layout, line_end, encoding):
    text, names, unit = LAYOUTS[layout]
    path = write(text.replace("\n", line_end).encode(encoding))
    summary = summarize(path)
    assert ([signal.name for signal in summary.signals], summary.time_base) == (names, "known")
    signal = signal_of(path, names[0])
    assert signal.times == pytest.approx([0, 2e-9, 4e-9, 6e-9], rel=1e-12, abs=0)
    assert (signal.values.tolist(), signal.unit, signal.envelope, signal.clipped) == (VOLTS, unit, False, 0)


def test_micro_in_a_windows_code_page(write):
    assert signal_of(write(("t (µs),a\n" + rows("{us},{v}")).encode("cp1252")), "a").times[1] == pytest.approx(
        2e-9, abs=0
    )


@pytest.mark.parametrize(
    ("layout", "name"),
    [
        ("long preamble", "H1"),
        ("ltspice", "h1"),
        ("ltspice", "v(H1)"),
        ("comments", "Channel 1 (V)"),
        ("plain", "column2"),
    ],
)
def test_other_names_of_a_column(write, layout, name):
    assert signal_of(write(LAYOUTS[layout][0]), name).values.tolist() == VOLTS


def test_each_column_has_its_own_unit(write):
    assert signal_of(write(LAYOUTS["long preamble"][0]), "CH2").unit == "A"


def test_equal_headings_are_ambiguous(write, refusal):
    path = write("time,a,a\n" + rows("{s:e},{v},1.5"))
    assert "write one of 'column2', 'column3'" in refusal(read_capture, path, ["a"])[1]


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("All values in mV\ntime,a\n" + rows("{s:e},{mv}"), "V or mV"),
        ("time,a (dBm)\n" + PLAIN, "dBm"),
        (
            "Vertical Units,V,\nVertical Scale,2.0,\nSampling Period,2e-9,\nData,\n-62,\n3,\n6,\n-59,\n",
            "counts",
        ),
    ],
)
def test_what_may_not_be_volts_is_not_called_volts(write, text, unit):
    assert summarize(write(text)).signals[0].unit == unit


@pytest.mark.parametrize("name", ["FS", "PA", "ADC", "DB0", "A", "X", "phi_V", "dead_time", "Channel A", "MS"])
def test_names_that_look_like_units(write, name):
    assert edges_of(write(f"Time (ns),{name},b\n0,0,1\n5,1,1\n9,0,1\n12,0,0\n"), name) == [(0, 0), (5, 1), (9, 0)]


def test_a_channel_that_starts_late(write):
    body = "".join(f"{i},1.5,{'2.5' if i >= 400 else ''}\n" for i in range(600))
    assert len(signal_of(write("Time (ns),a,b\n" + body), "b").values) == 200


@pytest.mark.parametrize(
    "layout",
    ["plain", "title only", "units row", "index with increment", "settings beside", "index with interval", "german"],
)
@pytest.mark.parametrize("position", [1, 2, 99])
def test_an_empty_column_changes_nothing(write, layout, position):
    text = LAYOUTS[layout][0]
    comma = ";" if layout == "german" else ","
    cells = [line.split(comma) for line in text.splitlines()]
    widened = "".join(comma.join([*row[:position], "", *row[position:]]) + "\n" for row in cells)
    before, after = (summarize(write(content)) for content in (text, widened))
    assert (after.time_base, after.duration) == ("known", pytest.approx(6e-9, abs=0))
    assert (after.signals[0].minimum, after.signals[0].maximum, after.signals[0].unit) == (-5, 0.5, LAYOUTS[layout][2])
    assert len(after.signals) == len(before.signals)


def test_a_rising_signal_after_an_empty_column_is_not_a_time(write):
    path = write("".join(f"{i}e-9,,{i / 4},{i % 2}.5\n" for i in range(20)))
    assert signal_of(path, "column4").times[-1] == 19e-9
    assert signal_of(path, "column3").values[-1] == 4.75


@pytest.mark.parametrize("text", ["time,off,a\n" + rows("{s:e},,{v}"), "time,a,off (V)\n" + rows("{s:e},{v},")])
def test_a_named_empty_column_is_noted_and_cannot_be_mapped(write, refusal, text):
    summary = summarize(write(text))
    assert ([signal.name for signal in summary.signals], summary.notes[-1]) == (["a"], "'off' is an empty column.")
    assert signal_of(write(text), "a").values.tolist() == VOLTS
    assert "'off' is an empty column" in refusal(read_capture, write(text), ["off"])[1]


@pytest.mark.parametrize("order", ["{0},{1},{2}\n", "{0},{2},{1}\n"])
def test_a_column_that_is_empty_until_past_the_first_lines(write, monkeypatch, order):
    monkeypatch.setattr("drc.captures.tables.reader.HEAD_BYTES", 100)
    cells = [("Time (ns)", "a", "b"), *((i, 1.5, 2.5 if i >= 400 else "") for i in range(600))]
    source = CaptureFile(write("".join(order.format(*row) for row in cells)), block_bytes=1000)
    for name, values in (("a", [1.5] * 600), ("b", [2.5] * 200)):
        (capture,) = read_table(source, open_table(source), {name: Location("")}, TimeBase())
        assert capture.signals[name].values.tolist() == values
