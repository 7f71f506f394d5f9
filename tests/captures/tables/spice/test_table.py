"""SPICE outputs, from a real simulator and with runs whose traces differ."""

import shutil
import subprocess

import pytest

from drc.captures.open import read_capture, summarize
from tests.captures.tables.layouts import RAW, VOLTS


@pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is absent")
def test_every_output_of_ngspice(write, tmp_path):
    probes = "v(in) v(out) i(v1) v(far)"
    circuit = (
        "divider\nV1 in 0 pulse(0 6 1n 1n 1n 10n 25n)\nR1 in out 10\nR2 out far 10\nR3 far 0 10\n"
        ".control\ntran 0.5n 60n\n"
        f"write binary {probes}\nwrdata pairs {probes}\nprint {probes} > pages\n"
        f"set filetype=ascii\nwrite raw {probes}\n"
        f"set wr_vecnames\nset wr_singlescale\nwrdata named {probes}\n.endc\n.end\n"
    )
    subprocess.run(["ngspice", "-b", write(circuit, "divider.cir")], cwd=tmp_path, capture_output=True, check=False)
    for name in ("binary", "pairs", "pages", "raw", "named"):
        summary = summarize(str(tmp_path / name))
        assert summary.duration == pytest.approx(60e-9, abs=0)
        assert [signal.maximum - signal.minimum for signal in summary.signals] == pytest.approx([6, 4, 0.2, 2])


@pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is absent")
def test_ngspice_in_batch_mode_writes_other_analyses_beside_the_transient(write, tmp_path):
    circuit = "divider\nV1 in 0 ac 1 pulse(0 6 1n 1n 1n 10n 25n)\nR1 in out 10\nR2 out 0 20\n"
    circuit += ".op\n.ac dec 3 1 1k\n.tran 0.5n 60n\n.end\n"
    command = ["ngspice", "-b", "-r", "all.raw", write(circuit, "divider.cir")]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    (capture,) = read_capture(str(tmp_path / "all.raw"), ["out"])
    assert (capture.signals["out"].values.max(), float(capture.end)) == pytest.approx((4, 60e-9), rel=1e-9)


def stepped(names):
    """A run for each name, all with the same times. Each has v(h1) at its own number and a trace of that name."""
    head = "Title: t\nPlotname: Transient\nFlags: real\nNo. Variables: 3\nNo. Points: 2\nVariables:\n"
    variables = "\t0\ttime\ttime\n\t1\tv(h1)\tvoltage\n\t2\t{name}\tnotype dims=1\nValues:\n"
    values = " 0\t0\n\t{number}\n\t7\n 1\t1e-9\n\t{number}\n\t7\n"
    return "".join((head + variables + values).format(name=name, number=number) for number, name in enumerate(names))


def test_runs_whose_traces_differ_all_count(write):
    path = write(stepped(["100", "1k", "10k"]))
    assert [run.signals["h1"].values.tolist() for run in read_capture(path, ["h1"])] == [[0, 0], [1, 1], [2, 2]]
    summary = summarize(path)
    assert [(signal.name, signal.maximum) for signal in summary.signals] == [
        ("v(h1)", 2),
        *((name, 7) for name in ("100", "1k", "10k")),
    ]
    assert "'1k' is missing from run 1 and 1 more." in summary.notes


def test_a_mapped_trace_has_to_be_in_every_run(write, refusal):
    assert "'v(a)' is missing from run 2" in refusal(read_capture, write(stepped(["v(a)", "v(b)"])), ["h1", "a"])[1]


def test_plots_of_different_traces_at_the_same_times_are_one_run(write):
    (capture,) = read_capture(write(RAW + RAW.replace("h1", "h2")), ["h1", "h2"])
    assert [signal.values.tolist() for signal in capture.signals.values()] == [VOLTS, VOLTS]


def test_the_stepped_sample(samples):
    captures = read_capture(str(samples.parent / "designs/spice/ngspice_stepped.raw"), ["out"])
    assert [len(capture.signals["out"].times) for capture in captures] == [5024, 5022, 5022]
