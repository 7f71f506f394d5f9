"""Runs, footers and damaged rows."""

import numpy as np
import pytest

from drc.captures.byte_stream import CaptureFile
from drc.captures.model import TimeBase
from drc.captures.open import read_capture, summarize
from drc.captures.tables import rows as row_reader
from drc.captures.tables.reader import open_table, read_table
from drc.errors import Location
from tests.captures.tables.layouts import LISTING, PLAIN, RAW, VOLTS, rows, signal_of


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        (
            f"time,V(a)\nStep Information: R=1K  (Run: 1/2)\n{PLAIN}Step Information: R=2K  (Run: 2/2)\n{PLAIN}",
            ["R=1K  (Run: 1/2)", "R=2K  (Run: 2/2)"],
        ),
        (f"time,V(a)\n{PLAIN}time,V(a)\n{PLAIN}", ["run 1", "run 2"]),
        (f"Segments,2,SegmentSize,4\nTime,V(a)\n{PLAIN}{PLAIN}", ["segment 1", "segment 2"]),
        ((RAW + RAW).replace("h1", "a"), ["run 1", "run 2"]),
        ((LISTING + LISTING).replace("h1", "a"), ["run 1", "run 2"]),
        (
            RAW.replace("h1", "a").replace("real", "real forward stepped").replace("Points: 4", "Points: 8")
            + "".join(f"{i + 4}\t\t{2e-9 * i:e}\n\t{volts}\n" for i, volts in enumerate(VOLTS)),
            ["run 1", "run 2"],
        ),
    ],
)
def test_runs(write, text, labels):
    captures = read_capture(write(text), ["a"])
    assert [(capture.run, capture.signals["a"].values.tolist()) for capture in captures] == [(x, VOLTS) for x in labels]
    assert summarize(write(text)).duration == pytest.approx(6e-9, abs=0)


def test_headings_repeated_on_each_page_do_not_cut_a_run(write):
    assert signal_of(write("time,a\n" + PLAIN.replace("4.000e-09", "time,a\n4.000e-09")), "a").values.tolist() == VOLTS


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("time,a\n" + PLAIN + "5e-9,1.0\n", 6, "time runs backwards: 5e-09 follows 6e-09"),
        (PLAIN + PLAIN, 5, "time runs backwards"),
        ("time,a\n" + PLAIN + "8.000e-09", 6, "cut short"),
        ("time,a\n" + PLAIN + "8.000e-09,", 6, "cut short"),
        ("time,a\n" + PLAIN + "8.000e-09,1.5", 6, "cut short"),
        ("time,a\n" + PLAIN + "8.000e-09,1.500e-0", 6, "cut short"),
        ("time,a\n" + PLAIN + "-", 6, "cut short"),
        ("time,a,\n" + rows("{s:e},{v},") + "8e-9,1", 6, "cut short"),
        ("time,a\n" + PLAIN + "8e-9\n9e-9,1.0\n", 6, "it has 1 of 2 cells"),
        ("time,a\n" + PLAIN + "8e-9,1,5\n", 6, "more cells"),
        ("time,a\n" + PLAIN + "8e-9,1.0.0\n", 6, "'1.0.0' in column 2 is not a number"),
        ("time,a\n" + PLAIN + "8e-9,1_0\n", 6, "'1_0' in column 2 is not a number"),
        ("time,a\n-1e-9,oops\n" + PLAIN, 2, "'oops' in column 2 is not a number"),
        ("time,a,b\nnan,0,1\n1e-9,1,0\n2e-9,0,1\n", 2, "no valid time"),
        ("time,a,b\n,0,1\n1e-9,1,0\n2e-9,0,1\n", 2, "a value but no time"),
        ("time,a\n" + PLAIN + "#DIV/0!,1.0\n9e-9,1.0\n", 6, "stands among the samples"),
        ("time,a\n" + PLAIN + "oops,1.0\n9e-9,1.0\n", 6, "stands among the samples"),
        ("time,a\n" + PLAIN + ",1.0\n", 6, "a value but no time"),
        ("time,a\n" + PLAIN + "nan,1.0\n", 6, "no valid time"),
        ("time,a\n0,000,1,05\n0,001,1,25\n", 2, "both decimals and columns"),
        ("time,a[1:0]\n0,1\n1e-9,10\n", 3, "10 is not a value of the 2-bit signal"),
        ("Freq.,V(a)\n1,0.5\n10,0.25\n", 1, "is frequency"),
        ("time,a\n", 1, "neither"),
        ("Just some words.\nAnd 2 more.\n", 1, "neither"),
        (RAW[:-8], 20, "cut short"),
        (RAW[: RAW.rindex("\t-4")], 19, "3 whole points of 4"),
        (RAW.replace("\t2.500000e-01\n", ""), 13, "one value for each"),
        (RAW.replace("Values:", "Binary:"), 9, "other data follows"),
        (LISTING.replace("1\t2.0", "7\t2.0"), 7, "where row 1 belongs"),
    ],
)
def test_damage_is_reported_with_its_line(write, refusal, text, line, cause):
    found_line, message = refusal(summarize, write(text))
    assert cause in message
    assert found_line == line


def test_a_whole_last_row_needs_no_line_end(write):
    assert signal_of(write("time,a\n" + PLAIN.rstrip()), "a").values.tolist() == VOLTS


def test_text_after_the_samples_is_noted(write):
    assert "from line 6 on is left out" in " ".join(summarize(write("time,a\n" + PLAIN + "Mean,1.0\n")).notes)


def test_fewer_rows_than_stated_are_noted(write):
    assert "holds 4 of the 1000 samples" in " ".join(summarize(write("Record Length,1000\nTIME,a\n" + PLAIN)).notes)


def test_the_limit_on_values(write, refusal, monkeypatch):
    monkeypatch.setattr(row_reader, "MAX_VALUES", 8)
    assert summarize(write(PLAIN)).signals[0].minimum == -5
    assert "limit of 8 values" in refusal(summarize, write(PLAIN + "8e-9,1.0\n"))[1]


@pytest.mark.parametrize("seed", range(10))
def test_blocks_may_end_anywhere(write, refusal, seed):
    rng = np.random.default_rng(seed)
    values = rng.normal(size=500).round(4).tolist()
    extras = rng.choice(["", "\r\n", "# a remark\r\n"], 500, p=[0.99, 0.005, 0.005])
    text = "Zeit (ns);µ\r\n" + "".join(f"{i},5;{values[i]}\r\n{extras[i]}".replace(".", ",") for i in range(500))

    def read(text):
        source = CaptureFile(write(text.encode(["utf-8", "utf-16"][seed % 2])), block_bytes=int(rng.integers(20, 9000)))
        return read_table(source, open_table(source), {"µ": Location("")}, TimeBase())

    assert read(text)[0].signals["µ"].values.tolist() == values
    assert refusal(read, text.replace("\n400,5;", "\n1,5;"))[0] == text[: text.index("\n400,5;")].count("\n") + 2
