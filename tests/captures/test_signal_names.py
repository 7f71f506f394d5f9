import pytest

from drc.captures.model import UNKNOWN
from drc.captures.open import read_capture
from drc.errors import InputError, Location

DUMP = f"""$timescale 1ns $end
$scope module tb $end
$var wire 1 a pixel_clk $end
$var wire 1 b reset $end
$var reg 4 c up[1:4] $end
$var reg 4 d high [7:4] $end
$var wire 1 e split [1] $end
$var wire 1 f split [0] $end
$var reg 2 g memory[0] [1:0] $end
$var reg 2 h memory[1] [1:0] $end
$var reg 100 i wide [99:0] $end
$var string 0 j state $end
$var wire 1 k x $end
$var wire 1 l X $end
$scope module dut $end
$var wire 1 a pixel_clk $end
$var wire 1 m reset $end
$var wire 1 n core/phase $end
$upscope $end $upscope $end $enddefinitions $end
#0 1a 0b b1000 c b0110 d 1e xf b01 g b10 h b10{"0" * 98} i sidle j 0k 1l 1m 1n
#1 0f
"""


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("tb.reset", [0]),
        ("dut.reset", [1]),
        ("pixel_clk", [1]),
        ("PIXEL_CLK", [1]),
        ("x", [0]),
        ("X", [1]),
        ("phase", [1]),
        ("up[1]", [1]),
        ("up[1:2]", [2]),
        ("high[7:4]", [6]),
        ("high[5]", [1]),
        ("split[1]", [1]),
        ("split", [UNKNOWN, 2]),
        ("split[0:1]", [UNKNOWN, 1]),
        ("memory[1]", [2]),
        ("memory[0][0]", [1]),
        ("wide[99:98]", [2]),
    ],
)
def test_names(write, name, values):
    assert read_capture(write(DUMP), [name])[0].signals[name].values.tolist() == values


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("reset", "write one of 'tb.reset', 'tb.dut.reset'"),
        ("tb.pixel_clock", "did you mean 'tb.pixel_clk'"),
        ("eset", "has no signal 'eset'"),
        ("qqq", "expected one of tb.pixel_clk"),
        ("high[3]", "whose bits are [7:4]"),
        ("high[4:7]", "whose bits are [7:4]"),
        ("split[2]", "does not hold bit 2"),
        ("memory", "write one of 'tb.memory[0]', 'tb.memory[1]'"),
        ("wide", "wider than the limit of 62 bits"),
        ("state", "holds text"),
    ],
)
def test_bad_names(write, refusal, name, cause):
    assert cause in refusal(read_capture, write(DUMP), [name])[1]


def test_every_bad_name_is_reported_at_its_own_place(write):
    wanted = {"one": Location("board.yaml", 3), "x": Location("board.yaml", 4), "two": Location("board.yaml", 5)}
    with pytest.raises(InputError) as raised:
        read_capture(write(DUMP), wanted)
    assert [problem.location.line for problem in raised.value.problems] == [3, 5]
