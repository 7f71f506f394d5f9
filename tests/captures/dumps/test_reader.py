"""Random dumps, read in blocks of every size, against the values that were written and against pywellen."""

from itertools import pairwise

import pytest

from drc.captures.byte_stream import CaptureFile
from drc.captures.dumps.reader import Vcd, read_dump, summarize_dump
from drc.captures.model import TimeBase
from drc.captures.open import read_capture
from drc.errors import InputError, Location
from tests.captures.dumps.random_dumps import changes_of, code_of, random_dump, settled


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
    for size in (1 + seed if seed < 7 else 23 + 5 * seed, 1 << 20):
        source = CaptureFile(write(text), block_bytes=size)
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
    for length in range(len(text) - 90, len(text)):
        try:
            (capture,) = read_capture(write(text[:length]), expected)
        except InputError:
            refused += 1
            continue
        assert "\n" in text[length - 1 : length + 1] or text[:length].rpartition("\n")[2].startswith("#")
        for name, found in changes_of(capture).items():
            assert found[:-1] == expected[name][: len(found) - 1]
    assert refused > 30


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
