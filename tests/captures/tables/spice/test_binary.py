"""Binary raw files, written here in the layout of each simulator."""

import gzip
import random
import struct

import numpy as np
import pytest

from drc.captures.open import is_capture, read_capture, summarize
from drc.captures.tables.spice import binary, table
from drc.errors import InputError

LTSPICE = "Command: Linear Technology Corporation LTspice\n"
QSPICE = "Command: QSPICE64, Build Jan  1 2025\n.param temp=27\n.alias I(R1) (0.1mho*V(a,0))\n"
# The header's encoding, its further lines, its flags, and the struct code of a trace's value.
SIMULATORS = {
    "ngspice": ("utf-8", "", "real", "d"),
    "QSPICE": ("cp1252", QSPICE, "real", "d"),
    "LTspice": ("utf-16-le", "Offset:   0.0000000000000000e+00\n" + LTSPICE, "real forward", "f"),
    "LTspice IV": ("cp1252", LTSPICE, "real forward", "f"),
    "LTspice in double precision": ("utf-16-le", LTSPICE, "real forward double", "d"),
    "LTspice for fast access": ("utf-16-le", LTSPICE, "real forward FastAccess", "f"),
}
TIMES = [0, 2e-9, 4e-9, 6e-9]
TRACES = {"V(a)": [-5, 0.25, 0.5, -4.75], "I(R1)": [1, 2, 3, 4]}


def raw(simulator, times=TIMES, traces=TRACES, flags="", points=None):
    encoding, lines, own_flags, code = SIMULATORS[simulator]
    variables = "".join(
        f"\t{number}\t{name}\t{'voltage' if name[0] == 'V' else 'device_current'}\n"
        for number, name in enumerate(traces, 1)
    )
    header = (
        f"Title: * 10 µs\nPlotname: Transient Analysis\nFlags: {own_flags} {flags}\nNo. Variables: {len(traces) + 1}\n"
        f"No. Points: {len(times) if points is None else points}    \n{lines}Variables:\n\t0\ttime\ttime\n{variables}"
    )
    columns = [[struct.pack("<d", time) for time in times]]
    columns += [[struct.pack("<" + code, value) for value in values] for values in traces.values()]
    order = columns if "FastAccess" in own_flags else zip(*columns, strict=True)
    return (header + "Binary:\n").encode(encoding) + b"".join(map(b"".join, order))


@pytest.mark.parametrize("simulator", SIMULATORS)
@pytest.mark.parametrize("seed", range(3))
def test_what_was_written_is_read(write, monkeypatch, simulator, seed):
    monkeypatch.setattr(binary, "_CHUNK_BYTES", 500)
    rng = np.random.default_rng(seed)
    times = np.cumsum(rng.uniform(1e-12, 1e-9, rng.integers(2, 60))).tolist()
    names = [f"V(n{number})" for number in range((1, 5, 300)[seed])]
    traces = {name: rng.normal(0, 9, len(times)).astype(np.float32).tolist() for name in names}
    data = raw(simulator, times, traces)
    (capture,) = read_capture(write(gzip.compress(data) if seed == 1 else data), names[::-3])
    for name, signal in capture.signals.items():
        assert (signal.times.tolist(), signal.values.tolist(), signal.unit) == (times, traces[name], "V")


@pytest.mark.parametrize("simulator", SIMULATORS)
def test_summary(write, simulator):
    summary = summarize(write(raw(simulator)))
    assert (summary.format, summary.duration, summary.notes) == ("spice", pytest.approx(6e-9, abs=0), ())
    found = [(signal.name, signal.minimum, signal.maximum, signal.unit) for signal in summary.signals]
    assert found == [("V(a)", -5, 0.5, "V"), ("I(R1)", 1, 4, "A")]


def test_ltspice_marks_compressed_points_with_the_sign_of_their_time(write, refusal):
    times = [0, -2e-9, 4e-9, -6e-9]
    (capture,) = read_capture(write(raw("LTspice", times)), ["a"])
    assert capture.signals["a"].times.tolist() == TIMES
    assert "plotwinsize=0" in capture.notes[0]
    assert "time runs backwards" in refusal(summarize, write(raw("ngspice", times)))[1]


@pytest.mark.parametrize("simulator", ["LTspice", "QSPICE", "LTspice for fast access"])
def test_steps_are_runs(write, refusal, simulator):
    times, traces = [1e-6, 2e-6, 1.001e-6, 1.5e-6, 2e-6], {"V(a)": [1, 2, 3, 4, 5]}
    captures = read_capture(write(raw(simulator, times, traces, "stepped")), ["a"])
    assert [(run.run, run.signals["a"].values.tolist()) for run in captures] == [
        ("run 1", [1, 2]),
        ("run 2", [3, 4, 5]),
    ]
    assert "time runs backwards" in refusal(summarize, write(raw(simulator, times, traces)))[1]


def test_plots_are_runs_even_if_their_other_traces_differ(write):
    data = b"".join(raw("ngspice", traces={"V(a)": [volts] * 4, f"V(r{volts})": TIMES}) for volts in (1, 2))
    assert [run.signals["a"].values[0] for run in read_capture(write(data), ["a"])] == [1, 2]


@pytest.mark.parametrize(("command", "size"), [("", 32), (QSPICE, 24), (LTSPICE, 32)])
def test_an_ac_analysis_is_no_capture(write, refusal, command, size):
    header = f"Title: t\nPlotname: AC Analysis\nFlags: complex\nNo. Variables: 2\nNo. Points: 3\n{command}Variables:\n"
    data = (header + "\t0\tfrequency\tfrequency\n\t1\tV(a)\tvoltage\nBinary:\n").encode() + bytes(3 * size)
    assert "no transient analysis" in refusal(summarize, write(data))[1]
    assert summarize(write(data + raw("ngspice"))).signals[0].minimum == -5


@pytest.mark.parametrize(
    ("data", "line", "cause"),
    [
        (raw("LTspice")[:-1], 12, "cut short: it holds 3 whole points of 4"),
        (raw("ngspice", points=10**11), 10, "cut short: it holds 4 whole points of 100000000000"),
        (raw("ngspice", points=0), 10, "the simulation did not finish"),
        (raw("ngspice", points=3), 10, "states 3 points, but other data follows"),
        (raw("ngspice") + raw("ngspice")[:50], 11, "cut short or damaged in the header"),
        (raw("ngspice") + raw("ngspice").replace(b"Binary", b"Values"), 20, "in one form"),
        (raw("ngspice").replace(b"Variables: 3", b"Variables: 4"), 10, "does not match"),
        (raw("ngspice", times=[0, float("nan"), 2, 3]), 10, "no valid time"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_is_reported_with_its_line(write, refusal, data, line, cause):
    found_line, message = refusal(summarize, write(data))
    assert cause in message
    assert found_line == line


@pytest.mark.parametrize("simulator", ["ngspice", "LTspice"])
def test_every_cut_is_refused(write, simulator):
    data = raw(simulator)
    assert is_capture(write(data))
    assert [length for length in range(0, len(data), 3) if is_capture(write(data[:length]))] == []


@pytest.mark.filterwarnings("error")
def test_any_damage_ends_in_a_result_or_an_input_error(write):
    rng, outcomes = random.Random(1), set()
    for _ in range(250):
        data = bytearray(raw(rng.choice(list(SIMULATORS)), flags=rng.choice(["", "stepped"])))
        for _ in range(rng.randint(1, 3)):
            at = rng.choice([rng.randrange(len(data)), len(data) - rng.randint(1, 60)])
            data[at : at + rng.choice([1, 1, 1, 0, 5])] = rng.choice([rng.randbytes(1), b"\xff", b"\x7f", b"9", b"\n"])
        try:
            outcomes.add(summarize(write(bytes(data))).format)
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"spice", "refused"}


def test_only_the_traces_in_use_count_towards_the_limit(write, refusal, monkeypatch):
    monkeypatch.setattr(table, "MAX_VALUES", 8)
    assert read_capture(write(raw("LTspice")), ["a"])[0].signals["a"].values.tolist() == TRACES["V(a)"]
    assert "limit of 8 values" in refusal(read_capture, write(raw("LTspice")), TRACES)[1]


def test_the_ltspice_sample_charges_its_capacitor(samples):
    """A step of 1 V into an RC of 1 ms."""
    (capture,) = read_capture(str(samples.parent / "designs/spice/ltspice.bin.raw"), ["out"])
    signal = capture.signals["out"]
    assert len(signal.times) == 21
    assert signal.values == pytest.approx(1 - np.exp(-signal.times / 1e-3), abs=2e-3)
