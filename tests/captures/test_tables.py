"""Each layout holds the same capture: four samples 2 ns apart, at -5, 0.25, 0.5 and -4.75 V."""

import random
import shutil
import subprocess
from fractions import Fraction

import numpy as np
import pytest

from drc.captures.byte_stream import Source
from drc.captures.model import UNKNOWN, LogicSignal, TimeBase
from drc.captures.open import read_capture, summarize
from drc.captures.tables import rows as row_reader
from drc.captures.tables.reader import open_table, read_table
from drc.errors import InputError, Location

NS = Fraction(1, 10**9)
VOLTS = [-5, 0.25, 0.5, -4.75]


def rows(template, comma=False):
    lines = [
        template.format(i=i, s=2e-9 * i, ns=2.0 * i, us=0.002 * i, v=volts, mv=1000.0 * volts) + "\n"
        for i, volts in enumerate(VOLTS)
    ]
    return "".join(lines).replace(".", "," if comma else ".")


def beside(notes, template):
    return "".join(f"{note},{row}\n" for note, row in zip(notes, rows(template).splitlines(), strict=True))


PLAIN = rows("{s:.3e},{v:.3e}")
RAW_HEAD = "Title: t\nPlotname: Transient Analysis\nFlags: real\nNo. Variables: 2\nNo. Points: 4\nVariables:\n"
RAW = RAW_HEAD + "\t0\ttime\ttime\n\t1\tv(h1)\tvoltage\nValues:\n" + rows(" {i}\t{s:e}\n\t{v:e}\n")
PAGE = "-" * 40 + "\nIndex   time            v(h1)\n" + "-" * 40 + "\n"
LISTING = "  driver\n  Transient Analysis\n" + PAGE + rows("{i}\t{s:e}\t{v:e}\t").replace("2\t4", f"\f\n{PAGE}2\t4")

# The text, the names of its signals, and the unit of the first.
LAYOUTS = {
    "plain": ("time,a\n" + PLAIN, ["a"], None),
    "no headings": (PLAIN, ["column2"], None),
    "title only": ("Driver board, second try\n\n" + rows("{s:e},{v},1.5"), ["column2", "column3"], None),
    "units row": ("x-axis,1\nsecond,Volt\n" + PLAIN, ["1"], "V"),
    "blank first heading": (",CH2\nSecond,Volt\n" + rows("{s:e},{v}, "), ["CH2"], "V"),
    "blank first samples": ("x-axis,1,2\nsecond,Volt,Volt\n-2e-9,,\n" + rows("{s:e},{v},1.5"), ["1", "2"], "V"),
    "index with increment": ("X,CH1,Start,Increment,\nSequence,Volt,0,2e-09\n" + rows("{i},{v},"), ["CH1"], "V"),
    "settings among headings": ("CH1(V),CH2(V),t0 = 0s, tInc = 2e-09,\n" + rows("{v},1.5,,"), ["CH1", "CH2"], "V"),
    "glued units": ("Time(s),CH1V,CH2V\n" + rows("{s:e},{v},1.5"), ["CH1", "CH2"], "V"),
    "source above units": (
        "Record Length,Analog:4\nSample Interval,CH1:2e-9\nSource,CH1,CH2\nSecond,Volt,Volt\n" + rows("{s:e},{v},1.5"),
        ["CH1", "CH2"],
        "V",
    ),
    "source far above": (
        "Vertical Units,CH3:V,\nSource,CH3\nHorizontal Scale,1e-9\nSecond,Value\n" + PLAIN,
        ["CH3"],
        "V",
    ),
    "long preamble": (
        "Model,X1\nFirmware,1.30\n\nHorizontal Units,s,s\nSample Interval,2e-09,2e-09\nRecord Length,4,4\n"
        "Vertical Units,V,A\nVertical Scale,1,1\nVertical Offset,0,0\nLabel,H1,\n,,\nTIME,CH1,CH2\n"
        + rows("{s:e},{v},1.5"),
        ["CH1", "CH2"],
        "V",
    ),
    "settings beside": (
        beside(
            ["Record Length,4,", "Sample Interval,2e-9,", "Source,CH1,", "Vertical Units,Volts,"], "{s:.9f},  {v:.5f},"
        ),
        ["CH1"],
        "V",
    ),
    "names above and below the settings": (
        ",Channel 2\nPoints:,4\nXInc:,2E-9\nXUnits:,second\nYUnits:,Volt\nTime Tags (Channel 2),Channel 2\n" + PLAIN,
        ["Channel 2"],
        "V",
    ),
    "segment list": (
        "SCOPE,1,Waveform\nSegments,1,SegmentSize,4\nSegment,TrigTime,TimeSinceSegment1\n"
        "#1,24-Feb-2016 16:34:36,0\nTime,Ampl\n" + PLAIN,
        ["Ampl"],
        None,
    ),
    "in s": ("in s,C1 in V\n" + PLAIN, ["C1"], "V"),
    "bracketed units row": ("Time,Channel A\n(us),(mV)\n\n" + rows("{us},{mv}"), ["Channel A"], "V"),
    "german": ("Zeit;Kanal A\n(ns);(mV)\n\n" + rows("{ns};{mv}", comma=True), ["Kanal A"], "V"),
    "unknown language": ("Idő\tA csatorna\n(µs)\t(V)\n" + rows("{us}\t{v}", comma=True), ["A csatorna"], "V"),
    "comments": ("#Acquisition\n#Sample rate: 5e+08Hz\n\nTime (s),Channel 1 (V)\n" + PLAIN, ["Channel 1"], "V"),
    "commented headings": ("% Export\n% Time (ns), Channel A (mV)\n" + rows("{ns}, {mv}"), ["Channel A"], "V"),
    "units in names": ("time_ns,h1_mV\n" + rows("{ns},{mv}"), ["h1_mV"], "V"),
    "full-width brackets": ("Time\uff08us\uff09,U\uff08mV\uff09\n" + rows("{us},{mv}"), ["U"], "V"),
    "units after slashes": ("t/us;U/mV\n" + rows("{us};{mv}"), ["U"], "V"),
    "units in cells": ("Time,CH1\n" + rows("{ns}ns,{mv} mV"), ["CH1"], "V"),
    "units in settings": ("Time unit: ns\nUnits: mV\nTime,CH1\n" + rows("{ns},{mv}"), ["CH1"], "V"),
    "whole nanoseconds": ("Time [ns],H1 [V]\n" + rows("{ns:.0f},{v}"), ["H1"], "V"),
    "spaces in headings": ("Time (ns) CH1 (mV)\n" + rows("{ns} {mv}"), ["CH1"], "V"),
    "aligned": ("  Time (ns)    Probe tip (V)\n" + rows("  {ns:8.2f} {v:12.3f}", comma=True), ["Probe tip"], "V"),
    "quoted": ('"Time (ns)","CH1 (V)"\n' + rows('"{ns}","{v}"', comma=True), ["CH1"], "V"),
    "index then time": ("nr,time,ch1\n" + rows("{i},{s:e},{v}"), ["ch1"], None),
    "unnamed index": (",time,ch1\n" + rows("{i},{s:e},{v}"), ["ch1"], None),
    "time last": ("ch1,time (ns)\n" + rows("{v},{ns}"), ["ch1"], None),
    "index with interval": (
        "Channel :,CH1\nTime interval :,0.002uS\n\nindex,CH1_Voltage(mV)\n" + rows("{i},{mv}"),
        ["CH1_Voltage"],
        "V",
    ),
    "one column": ("XInc:,2e-9\nXOrg:,0\nYUnits:,Volt\nPoints:,4\nData:,\n" + rows("{v:e}"), ["column1"], "V"),
    "one column by rate": ("Sample rate: 500 MSa/s\nCH1 (V)\n" + rows("{v}", comma=True), ["CH1"], "V"),
    "footer": ("time,a\n" + PLAIN + "\nEnd of data\n", ["a"], None),
    "ltspice": ("time\tV(h1)\tI(R1)\tV(a,b)\n" + rows("{s:e}\t{v:e}\t0\t1"), ["V(h1)", "I(R1)", "V(a,b)"], "V"),
    "node named like a unit": ("time,V(ms),V(a,b)\n" + rows("{s:e},{v},1"), ["V(ms)", "V(a,b)"], "V"),
    "wrdata": (rows(" {s: e} {v: e} {s: e} 1.5e+00 "), ["column2", "column4"], None),
    "wrdata with names": (" time  v(a)  time  v(b)\n" + rows(" {s:e} {v:e} {s:e} 1e0 "), ["v(a)", "v(b)"], "V"),
    "raw": (RAW, ["v(h1)"], "V"),
    "print": (LISTING + "\nTotal analysis time = 0.001\n", ["v(h1)"], "V"),
}


def signal_of(path, name, **options):
    (capture,) = read_capture(path, [name], **options)
    return capture.signals[name]


def edges_of(path, name, **options):
    (capture,) = read_capture(path, [name], **options)
    signal = capture.signals[name]
    return [
        (tick * capture.timescale / NS, value) for tick, value in zip(signal.ticks.tolist(), signal.values, strict=True)
    ]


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


@pytest.mark.parametrize(
    ("text", "degree", "stated"),
    [
        (rows("{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        (rows("{v}", comma=True).replace("-5", "-5,0").replace("0,5", "0,05"), "absent", TimeBase(2 * NS)),
        ("CH1,CH2\n" + rows("{v},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        (rows("{i},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        ("Time,CH1\n" + rows("{i},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        ("X,CH1\nSequence,Volt\n" + rows("{i},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        ("Time,CH1\n" + rows("{ns},{v}"), "doubtful", TimeBase(timescale=NS)),
        ("Time,CH1\n" + rows("{ns},{v}"), "doubtful", TimeBase(sample_interval=2 * NS)),
        ("Time (ticks),CH1\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("Time,CH1\n(мкс),(V)\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("All times in us\nTime,CH1\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("Sample Interval,2e-9\nTime,CH1\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("Sample Interval,2\nCH1\n" + rows("{v}"), "doubtful", TimeBase(sample_interval=2 * NS)),
        ("v-sweep,v(out)\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
    ],
)
def test_a_time_base_is_asked_for(write, refusal, text, degree, stated):
    path = write(text)
    summary = summarize(path)
    name = summary.signals[0].name
    assert (summary.time_base, summary.duration is None) == (degree, degree == "absent")
    line, message = refusal(read_capture, path, [name], named_at=Location("board.yaml", 9))
    assert (line, "time base" in message) == (9, True)
    (capture,) = read_capture(path, [name], time_base=stated)
    assert capture.end - capture.start == 6 * NS


def test_times_rounded_by_a_spreadsheet(write, refusal):
    text = "TIME,CH1\n" + "".join(f"{1e-3 + i * 1e-9:.2E},{i % 7}.5\n" for i in range(20))
    assert "too few digits" in refusal(read_capture, write(text), ["CH1"])[1]
    assert np.diff(signal_of(write("Sample Interval,1e-9\n" + text), "CH1").times) == pytest.approx(1e-9, abs=1e-15)


def test_a_long_record_outgrows_its_printed_digits(write):
    head = "Sample Interval,4e-9,,Sample Interval,4e-9\nVertical Units,V,,Vertical Units,V\nLabel,a,,Label,b\n"
    body = "".join(f"{0.04 + i * 4e-9:.6e},1.5,,{0.04 + i * 4e-9:.6e},{i // 3 % 2}\n" for i in range(501))
    edges = edges_of(write(head + "TIME,CH1,,TIME,D0\n" + body), "b")
    assert [time - 40_000_000 for time, _ in edges] == list(range(0, 2000, 12))


def test_lost_rows_leave_their_gap(write):
    body = "".join(f"{i}e-9,1.5\n" for i in range(500) if i not in (200, 201))
    assert signal_of(write("Sample Interval,1e-9\nTIME,CH1\n" + body), "CH1").times[-1] == 499e-9


def test_the_start_of_an_index(write):
    path = write("X,CH1,Start,Increment,\nSequence,Volt,-3.1e-09,2e-09\n" + rows("{i},{v},"))
    (capture,) = read_capture(path, ["CH1"])
    assert (capture.start, capture.end) == (Fraction("-3.1") * NS, Fraction("2.9") * NS)


def test_a_step_keeps_both_its_samples(write):
    signal = signal_of(write("time,V(a)\n0,0\n1e-9,0\n1e-9,5\n3e-9,5\n"), "a")
    assert signal.values.tolist() == [0, 0, 5, 5]
    assert (np.diff(signal.times) > 0).all()


@pytest.mark.parametrize("mark", ["∞", "-Infinity", "NaN", "9.9E+37"])
def test_samples_out_of_range_are_counted(write, mark):
    signal = signal_of(write(f"Time (s),A (V)\n0,1.5\n1e-9,{mark}\n2e-9,2.5\n3e-9,\n"), "A")
    assert (signal.values.tolist(), signal.clipped) == ([1.5, 2.5], 1)


def test_envelopes(write):
    square = np.repeat([0.0, 5.0, 0.0, 5.0], 25)
    lowest, highest = np.minimum(square, np.roll(square, 1)) - 0.1, np.maximum(square, np.roll(square, 1)) + 0.1
    envelope = np.column_stack((lowest, highest)).ravel()
    rippled = np.roll(np.repeat(square, 2), 1) + np.tile([-0.1, 0.1], 100)
    body = "".join(f"{i}e-9,{envelope[i]},{rippled[i]},0.5\n" for i in range(200))
    (capture,) = read_capture(write("TIME,CH1,CH2,CH2 Peak Detect\n" + body), ["CH1", "CH2", "CH2 Peak Detect"])
    assert [signal.envelope for signal in capture.signals.values()] == [True, False, True]
    assert signal_of(write("Point Format,ENV\nTIME,CH1\n" + PLAIN), "CH1").envelope


# Each holds a signal that is low at first, rises at 25 ns and falls at 50 ns.
LOGIC = {
    "on change": ("Time [s],a,b\n0.000000000,0,1\n0.000000025,1,1\n0.000000030,1,0\n0.000000050,0,0\n", "a"),
    "own times": (
        "Time[s], b, Time[s], a\n0.0, 1, 0.0, 0\n1e-9, 0, 2.5e-8, 1\n2e-9, 1, 5e-8, 0\n3e-9, 0, ,\n4e-9, 1\n",
        "a",
    ),
    "dates": (
        "Time [s],a\n2026-01-30T23:59:59.999999990+01:00,0\n2026-01-31T00:00:00.000000015+01:00,1\n"
        "2026-01-30T23:00:00.00000004Z,0\n",
        "a",
    ),
    "rate in comments": ("; CSV\n; Channels (2/8): b, a\n; Samplerate: 40 MHz\nlogic,logic\n1,0\n1,1\n0,0\n", "a"),
    "no headings": ("; Channels (2/8): 0, 1\n; Samplerate: 40 MHz\n1,0\n1,1\n0,0\n", "1"),
    "unit for a heading": ("nanoseconds,logic,logic\n0,1,0\n25,1,1\n50,0,0\n", "column3"),
    "hexadecimal": ("Time[s], Data[Hex]\n0.0, 0x0F\n2.5e-8, 0x10\n5e-8, 0x2A\n", "Data[4]"),
    "bare hexadecimal": ("Time[s], Data[Hex]\n0.0, 0F\n2.5e-8, 10\n5e-8, 2A\n", "Data[4]"),
    "radix row": (
        "Sample rate: 40 MHz\nSample in Buffer,TRIGGER,top/v[7:0],top/w[1:0]\nRadix - UNSIGNED,UNSIGNED,HEX,BINARY\n"
        "0,0,0f,10\n1,1,10,01\n2,0,e0,00\n",
        "v[4]",
    ),
    "float noise": ("time,a\n0,0\n2.5000000000000002e-08,1\n4.9999999999999998e-08,0\n", "a"),
}


@pytest.mark.parametrize("layout", LOGIC)
def test_logic_is_exact(write, layout):
    text, name = LOGIC[layout]
    assert edges_of(write(text), name) == [(0, 0), (25, 1), (50, 0)]


@pytest.mark.parametrize("name", ["FS", "PA", "ADC", "DB0", "A", "X", "phi_V", "dead_time", "Channel A", "MS"])
def test_names_that_look_like_units(write, name):
    assert edges_of(write(f"Time (ns),{name},b\n0,0,1\n5,1,1\n9,0,1\n12,0,0\n"), name) == [(0, 0), (5, 1), (9, 0)]


def test_a_channel_that_starts_late(write):
    body = "".join(f"{i},1.5,{'2.5' if i >= 400 else ''}\n" for i in range(600))
    assert len(signal_of(write("Time (ns),a,b\n" + body), "b").values) == 200


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_any_damage_ends_in_a_result_or_an_input_error(write, seed):
    rng = random.Random(seed)
    texts = [entry[0] for entry in (*LAYOUTS.values(), *LOGIC.values())]
    scraps = [*',;\t\n "-.0x(:#', "1e999", "1e-320", "1e37", "nan", "9" * 30, "time", "(ms)", "²", "\n\n"]
    outcomes = set()
    for _ in range(150):
        text = rng.choice(texts)
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(["", rng.choice(scraps)]) + text[at + rng.choice([0, 0, 1, 4, 30, 999]) :]
        try:
            summary = summarize(write(text))
            captures = read_capture(write(text), [signal.name for signal in summary.signals], time_base=TimeBase(NS))
        except InputError:
            outcomes.add("refused")
            continue
        outcomes.add("read")
        for signal in captures[0].signals.values():
            assert (np.diff(signal.ticks if isinstance(signal, LogicSignal) else signal.times) > 0).all(), text
    assert outcomes == {"read", "refused"}


def test_unknown_logic(write):
    assert edges_of(write("Time (ns),a\n0,x\n5,1\n9,\n12,0\n"), "a") == [(0, UNKNOWN), (5, 1), (12, 0)]


def test_volts_that_happen_to_be_0_and_1_are_not_logic(write):
    assert not isinstance(signal_of(write("Time (ns),a (V)\n0,0\n5,1\n"), "a (V)"), LogicSignal)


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
        (RAW.replace("Values:", "Binary:"), 1, "binary SPICE raw"),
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
        source = Source(write(text.encode(["utf-8", "utf-16"][seed % 2])), block_bytes=int(rng.integers(20, 9000)))
        return read_table(source, open_table(source), {"µ": Location("")}, TimeBase())

    assert read(text)[0].signals["µ"].values.tolist() == values
    assert refusal(read, text.replace("\n400,5;", "\n1,5;"))[0] == text[: text.index("\n400,5;")].count("\n") + 2


def test_summary_of_a_noisy_three_level_clock(write):
    cycle = np.repeat([-9.0, 0.0, 10.0, 0.0], [120, 30, 20, 30])
    volts = np.convolve(np.tile(cycle, 5), np.ones(4) / 4, "valid") + np.random.default_rng(1).normal(0, 0.15, 997)
    noise = np.random.default_rng(2).normal(15, 0.05, 997)
    text = "Time (ns),a (V),b (V)\n" + "".join(f"{i},{volts[i]:.3f},{noise[i]:.3f}\n" for i in range(997))
    clock, rail = summarize(write(text)).signals
    assert clock.levels == pytest.approx((-9, 0, 10), abs=0.1)
    assert (clock.edges, clock.period) == (5 * 4 - 1, pytest.approx(200e-9, rel=0.01))
    assert (rail.levels, rail.edges, rail.period) == (pytest.approx((15,), abs=0.02), 0, None)


@pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is absent")
def test_every_text_output_of_ngspice(write, tmp_path):
    probes = "v(in) v(out) i(v1) v(far)"
    circuit = (
        "divider\nV1 in 0 pulse(0 6 1n 1n 1n 10n 25n)\nR1 in out 10\nR2 out far 10\nR3 far 0 10\n"
        ".control\ntran 0.5n 60n\n"
        f"wrdata pairs {probes}\nprint {probes} > pages\nset filetype=ascii\nwrite raw {probes}\n"
        f"set wr_vecnames\nset wr_singlescale\nwrdata named {probes}\n.endc\n.end\n"
    )
    subprocess.run(["ngspice", "-b", write(circuit, "divider.cir")], cwd=tmp_path, capture_output=True, check=False)
    for name in ("pairs", "pages", "raw", "named"):
        summary = summarize(str(tmp_path / name))
        assert summary.duration == pytest.approx(60e-9, abs=0)
        assert [signal.maximum - signal.minimum for signal in summary.signals] == pytest.approx([6, 4, 0.2, 2])
