"""Random dumps, read in blocks of every size, against the values that were written and against pywellen."""

import gzip
import random
import shutil
import subprocess
from itertools import pairwise

import pytest

from drc.captures.byte_stream import Source
from drc.captures.dumps.reader import Vcd, read_dump, summarize_dump
from drc.captures.model import FLOATING, UNKNOWN, TimeBase
from drc.captures.open import read_capture, summarize
from drc.errors import InputError, Location


def code_of(bits):
    return int(bits, 2) if set(bits) <= set("01") else FLOATING if set(bits) == {"z"} else UNKNOWN


def settled(history):
    """The last value at each tick, where it differs from the one before."""
    pairs = list(dict(history).items())
    return pairs[:1] + [now for before, now in pairwise(pairs) if now[1] != before[1]]


def random_dump(seed, plain=False):
    """The text, and for each signal and slice its changes. A `plain` dump has one record to a line."""
    rng = random.Random(seed)
    longest = rng.choice([1, 2, 3, 5, 10])
    codes = sorted({"".join(rng.choices("bBr#$01xs!~", k=rng.randint(1, longest))) for _ in range(8)})
    widths = {code: rng.choice([1, 1, 1, 2, 7, 8, 33, 62, 70]) for code in codes}
    text = "$timescale 1ps $end\n$scope module top $end\n"
    for number, code in enumerate(codes):
        text += f"$var wire {widths[code]} {code} s{number}{f' [{widths[code] - 1}:0]' * (widths[code] > 1)} $end\n"
    text += "$upscope $end\n$enddefinitions $end\n"
    gaps = ["\n"] if plain else ["\n", "\n", " ", "\r\n", "\n\n", "\t\r"]
    history, tick = {code: [] for code in codes}, rng.choice([0, 10**7 - 20, 10**16 - 20])
    for step in range(40):
        tick += rng.choice([0, 1, 5]) if step else 0
        text += f"#{tick}{rng.choice(gaps)}"
        for code in rng.choices(codes, k=rng.randint(0, 5)) if step else codes:
            width = widths[code]
            short = "".join(rng.choices(rng.choice(["01", "01", "01", "01xz", "z"]), k=rng.randint(1, width)))
            history[code].append((tick, short.rjust(width, short[0].replace("1", "0"))))
            scalar = width == 1 and rng.random() < 0.9
            text += (short if scalar else f"b{short}{' ' if plain else rng.choice(gaps)}") + code + rng.choice(gaps)
        if not plain and rng.random() < 0.1:
            text += "$comment\n#1 b1\n$end\n"
    expected = {}
    for number, code in enumerate(codes):
        width = widths[code]
        if width <= 62:
            expected[f"top.s{number}"] = settled((tick, code_of(bits)) for tick, bits in history[code])
        if width > 1:
            low = rng.randrange(width)
            high = rng.randrange(low, min(width, low + 62))
            part = slice(width - 1 - high, width - low)
            expected[f"s{number}[{high}:{low}]"] = settled((tick, code_of(bits[part])) for tick, bits in history[code])
    return text, expected


def changes_of(capture):
    return {
        name: list(zip(signal.ticks.tolist(), signal.values.tolist(), strict=True))
        for name, signal in capture.signals.items()
    }


def peer_changes(path):
    pywellen = pytest.importorskip("pywellen")
    weak = str.maketrans("lh", "01")
    return {
        wire.full_name: settled(
            (tick, value if isinstance(value, int) else code_of(value.translate(weak))) for tick, value in wire.signal
        )
        for wire in pywellen.Waveform(str(path)).all_vars()
        if wire.is_bit_vector and wire.bitwidth <= 62
    }


@pytest.mark.parametrize("seed", range(40))
def test_blocks_may_end_anywhere(write, seed):
    text, expected = random_dump(seed)
    for size in (1 + seed % 7, 23 + seed, 1 << 20):
        source = Source(write(text), block_bytes=size)
        assert changes_of(read_dump(source, Vcd(source), dict.fromkeys(expected, Location("")), TimeBase())) == expected
        for signal in summarize_dump(source, Vcd(source), TimeBase()).signals:
            if signal.name in expected:
                known = [value for _, value in expected[signal.name] if value >= 0]
                assert signal.edges == sum(a != b for a, b in pairwise(known))
                assert signal.maximum == (float(max(known)) if known else None)
                assert signal.unknown == (len(known) < len(expected[signal.name]))


@pytest.mark.parametrize("seed", range(3))
def test_a_cut_is_refused_or_loses_only_the_end(write, seed):
    text, expected = random_dump(seed, plain=True)
    refused = 0
    for length in range(len(text) - 150, len(text)):
        try:
            (capture,) = read_capture(write(text[:length]), expected)
        except InputError:
            refused += 1
            continue
        assert "\n" in text[length - 1 : length + 1] or text[:length].rpartition("\n")[2].startswith("#")
        for name, found in changes_of(capture).items():
            assert found[:-1] == expected[name][: len(found) - 1]
    assert refused > 50


@pytest.mark.parametrize("seed", range(20))
def test_pywellen_agrees(write, seed):
    path = write(random_dump(seed, plain=True)[0], "random.vcd")
    expected = peer_changes(path)
    assert changes_of(read_capture(path, expected)[0]) == expected


@pytest.mark.parametrize("name", ["ghdl", "icarus", "modelsim", "nvc_9state", "sigrok", "verilator", "xilinx_sim"])
def test_pywellen_agrees_on_the_samples(samples, name):
    path = str(samples / "vcd" / f"{name}.vcd")
    expected = {name.replace(".[", "["): changes for name, changes in peer_changes(path).items()}
    assert expected
    assert changes_of(read_capture(path, expected)[0]) == expected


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
    assert "drc[fst]" in refusal(summarize, write(bytes(7) + b"\x01\x49" + bytes(321)))[1]
