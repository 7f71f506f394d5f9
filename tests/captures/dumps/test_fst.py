"""FST files that GTKWave converts from VCD."""

import gzip
import shutil
import subprocess

import pytest

from drc.captures.model import UNKNOWN
from drc.captures.open import read_capture, summarize
from tests.captures.dumps.random_dumps import changes_of, random_dump


@pytest.fixture
def to_fst(write):
    pytest.importorskip("pywellen")
    if not shutil.which("vcd2fst"):
        pytest.skip("GTKWave's vcd2fst is absent")

    def to_fst(text, *flags):
        path = write(text, "random.vcd")
        subprocess.run(["vcd2fst", *flags, path, path + ".fst"], check=True, capture_output=True)
        return path + ".fst"

    return to_fst


@pytest.mark.parametrize("flags", [[], ["--zlibpack"], ["--compress"]])
def test_fst_gives_what_was_written(to_fst, flags):
    text, expected = random_dump(7, plain=True)
    (capture,) = read_capture(to_fst(text, *flags), expected)
    assert changes_of(capture) == expected
    assert capture.end * 10**12 == int([line for line in text.split("\n") if line.startswith("#")][-1][1:])


def test_fst_keeps_the_numbers_of_bits(to_fst):
    header = "$timescale 1ns $end\n$var reg 4 ! up [1:4] $end\n$var real 64 % level $end\n$enddefinitions $end\n"
    path = to_fst(header + "#0\nb1000 !\nr1.5 %\n#10\nb0001 !\n#30\n")
    assert changes_of(read_capture(path, ["up[1]"])[0]) == {"up[1]": [(0, 1), (10, 0)]}
    summary = summarize(path)
    assert (summary.format, summary.duration, [s.maximum for s in summary.signals]) == ("fst", 30e-9, [8, 1.5])


def test_damaged_fst_is_refused_in_silence(to_fst, write, refusal, capfd):
    with open(to_fst(random_dump(7, plain=True)[0]), "rb") as file:
        data = file.read()
    assert "cut short" in refusal(summarize, write(data[:-20]))[1]
    assert "unpack it" in refusal(summarize, write(gzip.compress(data)))[1]
    assert "damaged" in refusal(summarize, write(data[:-40] + b"\xff" * 40))[1]
    assert capfd.readouterr() == ("", "")


def test_fst_without_the_extra_says_how_to_get_it(write, refusal, monkeypatch):
    monkeypatch.setattr("importlib.util.find_spec", lambda name: None)
    assert "pip install pywellen" in refusal(summarize, write(bytes(7) + b"\x01\x49" + bytes(321)))[1]


def test_fst_keeps_the_gaps(to_fst):
    header = "$timescale 1ns $end\n$var wire 1 ! clk $end\n$enddefinitions $end\n"
    body = "#0\n0!\n#200\n$dumpoff\nx!\n$end\n#70000\n$dumpon\n1!\n$end\n#70010\n$dumpoff\nx!\n$end\n#80000\n"
    (capture,) = read_capture(to_fst(header + body), ["clk"])
    assert ([time * 10**9 for time in capture.gaps[0]], capture.end * 10**9) == ([200, 70_000], 70_010)
    assert changes_of(capture) == {"clk": [(0, 0), (200, UNKNOWN), (70_000, 1)]}


def test_many_signals_are_read_in_one_pass_with_the_same_result(to_fst):
    """Signal n counts up to n, after the signals of a random dump."""
    text, expected = random_dump(7, plain=True)
    declarations = "".join(f"$var wire 8 A{n} n{n} [7:0] $end\n" for n in range(120))
    start = 10**17
    counting = "".join(f"#{start + v}\n" + "".join(f"b{v:b} A{n}\n" for n in range(v, 120)) for v in range(120))
    path = to_fst(text.replace("$upscope", declarations + "$upscope") + counting)
    found = changes_of(read_capture(path, [*expected, *(f"n{n}" for n in range(120))])[0])
    assert {name: found[name] for name in expected} == expected
    assert [found[f"n{n}"][1:] for n in range(120)] == [[(start + v, v) for v in range(n + 1)] for n in range(120)]
