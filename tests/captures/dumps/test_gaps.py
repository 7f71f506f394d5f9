"""`$dumpoff` leaves a gap in the record."""

import random
import shutil
import subprocess
from fractions import Fraction

import pytest

from drc.captures.byte_stream import CaptureFile
from drc.captures.dumps.reader import Vcd, read_dump
from drc.captures.model import UNKNOWN, TimeBase
from drc.captures.open import read_capture, summarize
from drc.errors import Location
from tests.captures.dumps.random_dumps import changes_of, settled

NS = Fraction(1, 10**9)
HEADER = "$timescale 1ns $end $var wire 1 ! clk $end $var real 64 % level $end $enddefinitions $end\n"
OFF = "$dumpoff x! rNaN % $end"


@pytest.mark.parametrize(
    ("body", "span", "gaps", "changes"),
    [
        (f"#0 0! #5 {OFF} #9 $dumpon 1! $end #20", (0, 20), [(5, 9)], [(0, 0), (5, UNKNOWN), (9, 1)]),
        ("#0 0! #5 $dumpoff $end #9 $dumpon 0! $end #20", (0, 20), [(5, 9)], [(0, 0), (5, UNKNOWN), (9, 0)]),
        (f"#0 0! #5 {OFF} #7 {OFF} #9 1! #20", (0, 20), [(5, 9)], [(0, 0), (5, UNKNOWN), (9, 1)]),
        (f"#0 0! #5 {OFF} $dumpon 0! $end #20", (0, 20), [], [(0, 0)]),
        (f"#0 0! {OFF} #9 $dumpon 1! $end #20", (9, 20), [], [(9, 1)]),
        (f"#0 0! #3 1! #5 {OFF} #20", (0, 5), [], [(0, 0), (3, 1)]),
        (f"#0 0! #5 {OFF} #20 $dumpon 1! $end", (0, 5), [], [(0, 0)]),
        ("#0 $dumpon 0! $end #5 x! #9 1! #20", (0, 20), [], [(0, 0), (5, UNKNOWN), (9, 1)]),
    ],
    ids=["gap", "no X", "no dumpon", "no length", "starts off", "ends off", "on at the end", "a true X"],
)
def test_the_recorded_time(write, body, span, gaps, changes):
    path = write(HEADER + body + "\n")
    (capture,) = read_capture(path, ["clk"])
    assert (capture.start / NS, capture.end / NS) == span
    assert [(off / NS, on / NS) for off, on in capture.gaps] == gaps
    assert changes_of(capture)["clk"] == changes
    assert summarize(path).duration == float((span[1] - span[0]) * NS)


def test_a_gap_is_noted_and_is_no_unknown_value_no_edge_and_no_clipping(write):
    path = write(HEADER + f"#0 0! r1 % #5 {OFF} #9 $dumpon 1! r2 % $end #12 0! #20\n")
    summary = summarize(path)
    assert [(signal.unknown, signal.edges) for signal in summary.signals] == [(False, 1), (False, 0)]
    (capture,) = read_capture(path, ["level"])
    assert (capture.signals["level"].values.tolist(), capture.signals["level"].clipped) == ([1, 2], 0)
    assert capture.notes == summary.notes
    assert summary.notes[0].startswith("Nothing is recorded from 5 ns to 9 ns")


def test_an_x_that_outlasts_the_gap_is_unknown(write):
    path = write(HEADER + f"#0 0! #5 {OFF} #9 $dumpon x! $end #12 0! #20\n")
    assert changes_of(read_capture(path, ["clk"])[0])["clk"] == [(0, 0), (5, UNKNOWN), (12, 0)]


def test_a_dump_that_is_never_on_is_refused(write, refusal):
    assert "records nothing" in refusal(read_capture, write(HEADER + f"#0 0! {OFF} #20\n"), ["clk"])[1]


@pytest.mark.parametrize("seed", range(8))
def test_blocks_may_end_anywhere(write, seed):
    rng = random.Random(seed)
    text, history, gaps = HEADER, [], []
    for tick in range(0, 300, 10):
        text += f"#{tick}\n{(bit := rng.randrange(2))}!\n"
        history.append((tick, bit))
        if rng.random() < 0.3:
            text += f"#{tick + 2}\n$dumpoff\nx!\n$end\n#{tick + 7}\n$dumpon\n{(bit := rng.randrange(2))}!\n$end\n"
            history += [(tick + 2, UNKNOWN), (tick + 7, bit)]
            gaps.append(((tick + 2) * NS, (tick + 7) * NS))
    source = CaptureFile(write(text + "#300\n"), block_bytes=1 + 9 * seed)
    capture = read_dump(source, Vcd(source), {"clk": Location("")}, TimeBase())
    assert (list(capture.gaps), changes_of(capture)["clk"]) == (gaps, settled(history))


@pytest.mark.skipif(not shutil.which("iverilog"), reason="Icarus Verilog is absent")
@pytest.mark.parametrize("kind", ["vcd", "fst"])
def test_a_real_simulator(write, tmp_path, kind):
    if kind == "fst":
        pytest.importorskip("pywellen")
    design = (
        "`timescale 1ns/1ns\nmodule tb; reg clk = 0; always #10 clk = ~clk; initial begin\n"
        f'$dumpfile("dump.{kind}"); $dumpvars; #25 $dumpoff; #50 $dumpon; #20 $finish; end endmodule\n'
    )
    subprocess.run(["iverilog", "-o", "tb", write(design, "tb.v")], cwd=tmp_path, check=True)
    subprocess.run(["vvp", "tb", f"-{kind}"], cwd=tmp_path, check=True, capture_output=True)
    (capture,) = read_capture(str(tmp_path / f"dump.{kind}"), ["clk"])
    assert capture.gaps == ((25 * NS, 75 * NS),)
    assert changes_of(capture)["clk"] == [(0, 0), (10, 1), (20, 0), (25, UNKNOWN), (75, 1), (80, 0), (90, 1)]
