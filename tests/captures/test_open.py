"""Real files. Durations are the last time in each less the first, and counts those of its $var lines."""

import re
from fractions import Fraction

import pytest

from drc.captures.model import TimeBase
from drc.captures.open import is_capture, read_capture, summarize
from tests.cli.command import invoke, put
from tests.harness import ROOT

KNOWN = {
    "vcd/ghdl.vcd": (500_000e-15, 25),
    "vcd/icarus.vcd": (1_010_000e-12, 80),
    "vcd/modelsim.vcd": (510e-9, 13),
    "vcd/nvc_9state.vcd": (150_000_000e-15, 5),
    "vcd/sigrok.vcd": (2_213_166_625e-9, 7),
    "vcd/verilator.vcd": (56e-9, 736),
    "vcd/xilinx_sim.vcd": (999_000e-12, 87),
    "scope/keysight.csv": (999e-9 + 1e-6, ["1", "2"]),
    "scope/rigol_ds1054z.csv": (1199 * 5e-10, ["CH1", "CH2", "CH3", "CH4"]),
    "scope/rigol_ds1102e.csv": (5.98e-6 + 5.9999998e-6, ["CH1"]),
    "scope/rohde_rtp.Wfm.csv": (4.7575e-8 + 5.24e-8, ["column2", "column3"]),
    "scope/tek_dpo2024b.csv": (999.615993351e-6 + 1e-3, ["Glitch Capture CH1", "Sample CH1"]),
    "logic/saleae2_iso8601.csv": (0.211260550 - 0.197352115, ["SER", "CLK", "RCK"]),
}
# The degree of doubt, the length in the file's own units, and the number of signals.
UNTIMED = {
    "vcd/migen_fractional.vcd": ("absent", 15, 4),
    "vcd/vivado_ila.vcd": ("doubtful", 1014, 10),
    "scope/rohde_rtp_no_time.Wfm.csv": ("absent", 3999, 1),
}


def test_every_capture_is_covered_and_no_netlist_is_taken_for_one(samples):
    found = {path.relative_to(samples).as_posix() for path in samples.glob("*/*") if is_capture(str(path))}
    assert found == {*KNOWN, *UNTIMED}


@pytest.mark.parametrize("name", KNOWN)
def test_duration_and_channels(samples, name):
    duration, channels = KNOWN[name]
    summary = summarize(str(samples / name))
    names = [signal.name for signal in summary.signals]
    assert (summary.time_base, summary.duration) == ("known", pytest.approx(duration, rel=1e-9, abs=0))
    assert (len(names) if isinstance(channels, int) else names) == channels


@pytest.mark.parametrize("name", UNTIMED)
def test_a_time_base_is_asked_for(samples, refusal, name):
    degree, length, count = UNTIMED[name]
    path, nanosecond = str(samples / name), Fraction(1, 10**9)
    summary = summarize(path)
    assert (summary.time_base, len(summary.signals)) == (degree, count)
    assert "time base" in refusal(read_capture, path, [summary.signals[0].name])[1]
    (capture,) = read_capture(path, [summary.signals[0].name], time_base=TimeBase(nanosecond))
    assert capture.end - capture.start == length * nanosecond


def test_glitch_capture_is_an_envelope(samples):
    (capture,) = read_capture(str(samples / "scope/tek_dpo2024b.csv"), ["Glitch Capture CH1", "Sample CH1"])
    assert [signal.envelope for signal in capture.signals.values()] == [True, False]


def test_dates_keep_their_nanoseconds(samples):
    (capture,) = read_capture(str(samples / "logic/saleae2_iso8601.csv"), ["RCK"])
    assert int(capture.signals["RCK"].ticks[1]) * capture.timescale == Fraction(197_986_687 - 197_352_115, 10**9)


def test_the_manual_shows_real_output(tmp_path):
    page = (ROOT / "docs/capture-formats.md").read_text(encoding="utf-8")
    table, command, shown = re.search(
        r"```csv\n(.*?)```\s+```console\n\$ drc (.*?)\n(.*?)```", page, re.DOTALL
    ).groups()
    put(tmp_path, {command.split()[-1]: table})
    assert invoke(tmp_path, *command.split()).stdout == shown


def test_numbers_scattered_among_text_are_no_capture(write):
    parts = "".join(f"[\nR{number}\n0603\n{number}k\n]\n" for number in range(10))
    assert not is_capture(write(parts))


def test_no_sample_design_is_taken_for_a_capture(samples):
    files = [path for path in (samples.parent / "designs").rglob("*") if path.is_file()]
    assert {path.parent.name for path in files if is_capture(str(path))} == {"spice"}
