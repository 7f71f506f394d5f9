"""Each layout holds the same capture: four samples 2 ns apart, at -5, 0.25, 0.5 and -4.75 V."""

from fractions import Fraction

from drc.captures.open import read_capture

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
