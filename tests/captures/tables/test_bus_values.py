"""Bus columns of a logic analyser's CSV."""

import random

import pytest

from drc.captures.model import UNKNOWN, AnalogueSignal
from drc.captures.open import summarize
from tests.captures.tables.layouts import edges_of, signal_of

NOTATIONS = ["h{:02X}", "h{:x}", "{:02X}h", "0x{:02x}", "8'h{:02x}", "${:02X}", "{:02X}", "{:02x}", "{:03d}", "8'd{}"]
NOTATIONS += ["H{:02X}", "d{}", "{:b}b", "{:08b}", "b{:b}", "0b{:08b}", "8'b{:09_b}"]


def table(cells, name="V2", template="{time},{cell},{bit}\n"):
    rows = (template.format(time=10 * row, cell=cell, bit=row % 2) for row, cell in enumerate(cells))
    return template.format(time="Time (ns)", cell=name, bit="h1") + "".join(rows)


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize("template", ["{time},{cell},{bit}\n", "{time};{cell}\n", "{time} {bit} {cell}\n"])
def test_what_was_written_is_read(write, notation, template):
    values = random.Random(notation).sample(range(256), 256)
    path = write(table(["X", *map(notation.format, values)], template=template))
    assert edges_of(path, "V2") == [(10 * row, value) for row, value in enumerate([UNKNOWN, *values])]


@pytest.mark.parametrize(
    ("name", "cells", "values"),
    [
        ("V2", ["00", "01", "10"], [0, 1, 2]),
        ("V2", ["00", "1x", "ZZ", "10"], [0, UNKNOWN, 2]),
        ("V2", ["10"] * 300 + ["01"], [2, 1]),
        ("V2", ["00"] * 300 + ["10", "1A"], [0, 16, 26]),
        ("V2", ["00"] * 300 + ["02", "10"], [0, 2, 10]),
        ("V2", ["X"] * 300 + ["h10", "h02"], [UNKNOWN, 16, 2]),
        ("V2", ["h00", "", "h1x", "h10"], [0, UNKNOWN, 16]),
        ("V2", ["0E1", "1E1", "0FF"], [0xE1, 0x1E1, 0xFF]),
        ("V2", ["X", "h02", "X"], [UNKNOWN, 2, UNKNOWN]),
        ("V2[1:0]", ["10", "11"], [2, 3]),
        ("V2[7:0]", ["00", "10", "11"], [0, 16, 17]),
        ("V2 (hex)", ["00", "10", "11"], [0, 16, 17]),
    ],
    ids=lambda value: "-".join(dict.fromkeys(map(str, value))) if isinstance(value, list) else value,
)
def test_all_cells_of_a_column_decide_its_notation(write, name, cells, values):
    assert signal_of(write(table(cells, name)), "V2").values.tolist() == values


@pytest.mark.parametrize(
    ("name", "cells", "values"),
    [
        ("V2", ["10", "11"], [10, 11]),
        ("V2", ["0", "1", "10"], [0, 1, 10]),
        ("V2", ["10"] * 300 + ["9.5"], [10] * 300 + [9.5]),
        ("V2", ["1A", "2A"], [1, 2]),
        ("V2", ["1e1", "2e1"], [10, 20]),
        ("V2 (V)", ["00", "10"], [0, 10]),
    ],
    ids=range(6),
)
def test_plain_numbers_stay_analogue(write, name, cells, values):
    signal = signal_of(write(table(cells, name)), "V2")
    assert (type(signal), signal.values.tolist()) == (AnalogueSignal, values)


def test_a_binary_column_is_as_wide_as_its_digits_and_its_bits_can_be_mapped(write):
    path = write(table(["000", "001", "010"]))
    summary = summarize(path)
    assert [(signal.name, signal.width) for signal in summary.signals] == [("V2", 3), ("h1", 1)]
    assert summary.notes[0] == "'V2' is taken as a bus in binary."
    assert edges_of(path, "V2[1]") == [(0, 0), (20, 1)]
    assert edges_of(path, "h1") == [(0, 0), (10, 1), (20, 0)]


def test_a_bus_needs_no_column_of_times(write):
    assert edges_of(write("Sample rate: 100 MHz\nV2,h1\nh00,1\nh02,0\n"), "V2") == [(0, 0), (10, 2)]


@pytest.mark.parametrize(
    ("name", "cells", "cause"),
    [
        ("V2", ["h00", "h01", "h02", "hG1"], "'hG1' in column 2 is not"),
        ("V2", ["h00"] * 300 + ["oops"], "'oops' in column 2 is not"),
        ("V2", ["00", "01", "10", "oops"], "'oops' in column 2 is not"),
        ("V2 (binary)", ["00", "01", "10", "12"], "'12' in column 2 is not a binary number"),
        ("V2[1:0]", ["h0", "h1", "h2", "h4"], "4 is not a value of the 2-bit signal"),
    ],
    ids=range(5),
)
def test_a_bad_cell_is_reported_with_its_line(write, refusal, name, cells, cause):
    line, message = refusal(summarize, write(table(cells, name)))
    assert cause in message
    assert line == len(cells) + 1


def test_a_column_of_remarks_does_not_hide_a_bus(write):
    path = write(table(["X", "h00", "h01", "h02", "h1F"], template="{time},{cell},{bit},some remark\n"))
    assert edges_of(path, "V2") == [(0, UNKNOWN), (10, 0), (20, 1), (30, 2), (40, 31)]


def test_a_word_that_happens_to_be_hexadecimal_is_no_bus(write):
    assert [signal.name for signal in summarize(write(table(["DC"] * 4, "Coupling"))).signals] == ["h1"]
