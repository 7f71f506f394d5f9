import gzip
from fractions import Fraction

import numpy as np
import pytest

from drc.captures.dumps import collect
from drc.captures.model import FLOATING, UNKNOWN, TimeBase
from drc.captures.open import is_capture, read_capture, summarize
from drc.errors import InputError, Location

NS = Fraction(1, 10**9)

# The changes begin on line 11.
HEADER = """$timescale 1 ns $end
$scope module tb $end
$var wire 1 ! clk $end
$var reg 4 " bus [3:0] $end
$var real 64 r level $end
$scope module dut $end
$var wire 1 ! clock $end
$var wire 1 b reset $end
$upscope $end $upscope $end
$enddefinitions $end
"""


def changes(path, name, **options):
    (capture,) = read_capture(path, [name], **options)
    signal = capture.signals[name]
    return list(zip(signal.ticks.tolist(), signal.values.tolist(), strict=True))


def test_ticks_and_span_are_exact(write):
    (capture,) = read_capture(write(HEADER + "#100\n0!\n#125\n1!\n#300\n"), ["clk"])
    assert (capture.timescale, capture.start, capture.end) == (NS, 100 * NS, 300 * NS)
    assert capture.signals["clk"].ticks.tolist() == [100, 125]


@pytest.mark.parametrize("stamp", [9, 99_999_999, 100_000_000, 10**16 + 1, 2**53 + 1, 10**18 - 1, 2**62])
def test_long_stamps_keep_every_digit(write, stamp):
    assert changes(write(HEADER + f"#0\n0!\n#{stamp}\n1!\n"), "clk") == [(0, 0), (stamp, 1)]


@pytest.mark.parametrize(("text", "seconds"), [("10ps", NS / 100), ("100\n us", 100_000 * NS), ("1 fs", NS / 10**6)])
def test_timescales(write, text, seconds):
    assert read_capture(write(HEADER.replace("1 ns", text) + "#0\n"), [])[0].timescale == seconds


def test_a_signal_is_unknown_until_it_is_dumped(write):
    assert changes(write(HEADER + "#0\n1b\n#5\n1!\n#6\nz!\n#7\nx!\n"), "clk") == [
        (0, UNKNOWN),
        (5, 1),
        (6, FLOATING),
        (7, UNKNOWN),
    ]


def test_the_last_change_at_a_tick_counts_and_repeats_do_not(write):
    body = "$dumpvars x! $end\n#0\n0!\n#5\n1!\n#5\n0!\n#7\n0!\n#9\n1!\n"
    assert changes(write(HEADER + body), "clk") == [(0, 0), (9, 1)]


def test_weak_levels_are_levels(write):
    assert changes(write(HEADER + "#0 U!\n#1 H!\n#2 L!\n#3 -!\n"), "clk") == [
        (0, UNKNOWN),
        (1, 1),
        (2, 0),
        (3, UNKNOWN),
    ]


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("bus", [2, UNKNOWN, FLOATING, UNKNOWN]),
        ("bus[0]", [0, 1, FLOATING, 0]),
        ("bus[3]", [0, UNKNOWN, FLOATING, 1]),
        ("bus[2:1]", [1, UNKNOWN, FLOATING, UNKNOWN]),
    ],
)
def test_short_vectors_extend_to_the_left(write, name, values):
    body = '#0\nb10 "\n#1\nbx1 "\n#2\nbz "\n#3\nb1z00 "\n'
    assert changes(write(HEADER + body), name) == list(enumerate(values))


def test_codes_that_look_like_values_stamps_or_keywords(write):
    header = "$timescale 1ns $end $var reg 2 b p $end $var reg 2 #1 q $end $var reg 2 $ r $end $enddefinitions $end\n"
    path = write(header + "#0 b1 b b10 #1 b11 $\n#4 b0 b b1\nb b1 #1\n")
    assert [changes(path, name) for name in "pqr"] == [[(0, 1)], [(0, 2), (4, 1)], [(0, 3)]]


def test_comments_hold_no_changes(write):
    assert changes(write(HEADER + "#0\n0!\n$comment\n#3 1! what\n$end\n#5\n1!\n"), "clk") == [(0, 0), (5, 1)]


def test_a_real_is_a_held_analogue_signal(write):
    signal = read_capture(write(HEADER + "#0\nr0 r\nr-9 r\n#20\nr1.5e1 r\n"), ["level"])[0].signals["level"]
    assert (signal.times.tolist(), signal.values.tolist(), signal.held) == ([0, 20e-9], [-9, 15], True)


def test_values_of_another_type_tell_no_level(write):
    path = write(HEADER + '#0\nr2.5 "\nsIDLE r\n')
    assert changes(path, "bus") == [(0, UNKNOWN)]
    assert [(signal.maximum, signal.unknown) for signal in summarize(path).signals[1:3]] == [(None, True)] * 2


def test_fractional_stamps_get_finer_ticks(write):
    (capture,) = read_capture(write(HEADER + "#0\n0!\n#3.25\n1!\n#6.0\n"), ["clk"])
    assert int(capture.signals["clk"].ticks[1]) * capture.timescale == Fraction("3.25") * NS
    assert capture.end == 6 * NS


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: gzip.compress(text.encode()),
        lambda text: text.rstrip().encode(),
    ],
)
def test_encodings(write, encode):
    assert changes(write(encode(HEADER + "#0\n0!\n#5\n1!\n")), "clk") == [(0, 0), (5, 1)]


def test_signals_that_change_together_share_their_ticks(write):
    (capture,) = read_capture(write(HEADER + "#0 0! 1b\n#5 1! 0b\n#9 0! 1b\n"), ["clk", "reset"])
    assert np.shares_memory(capture.signals["clk"].ticks, capture.signals["reset"].ticks)


def test_progress_ends_at_the_size(write):
    text, seen = HEADER + "".join(f"#{tick}\n{tick % 2}!\n" for tick in range(60_000)), []
    read_capture(write(text), ["clk"], progress=lambda done, total: seen.append((done, total)))
    assert len(seen) > 1
    assert seen == sorted(seen)
    assert seen[-1] == (len(text), len(text))


@pytest.mark.parametrize(
    ("body", "line", "cause"),
    [
        ("#10\n1!\n#9\n", 13, "time runs backwards: #9 follows #10"),
        ("#0\nb10", 12, "cut short in the middle of the record 'b10'"),
        ("#0\nb10 \n", 12, "cut short in the middle of the record 'b10'"),
        ("#0\n1", 12, "cut short"),
        ("#1200\n1!\n#13", 13, "cut short in the middle of the record '#13'"),
        ("#0\n1!\n#", 13, "cut short"),
        ("#0\n$dumpvars\n1!\n", 13, "$dumpvars has no $end"),
        ("#0\n$dump", 12, "cut short"),
        ("#0\n$comment stop\n", 12, "cut short"),
        ("", 10, "holds no changes"),
        ("#0\n1?\n", 12, "the code '?', which no $var declares"),
        ("#0\n1!!\n", 12, "the code '!!', which no $var declares"),
        ("#0\n1\n0!\n", 12, "names no signal"),
        ("#0\n2!\n", 12, "'2!' is neither a time stamp nor a value change"),
        ("#1x\n", 11, "'#1x' is not a time stamp"),
        ("#-5\n", 11, "'#-5' is not a time stamp"),
        (f"#{2**62 + 1}\n", 11, "past the limit"),
        ('#0\nb102 "\n', 12, "'b102' is not a value of the 4-bit signal 'tb.bus'"),
        ('#0\nb10000 "\n', 12, "'b10000' is not a value of the 4-bit signal 'tb.bus'"),
        ("#0\nr1.2.3 r\n", 12, "'r1.2.3' is not a value of the real 'tb.level'"),
        ("#0\n" + "1!\n" * 2000 + "\0\0\0", 2012, "damaged"),
    ],
)
def test_damage_is_reported_with_its_line(write, refusal, body, line, cause):
    path = write(HEADER + body)
    for found_line, message in (refusal(read_capture, path, ["clk", "bus", "level"]), refusal(summarize, path)):
        assert cause in message
        assert found_line == line


def test_a_last_code_that_may_be_cut_is_refused(write, refusal):
    header = "$timescale 1ns $end $var wire 1 ! a $end $var wire 1 !! b $end $enddefinitions $end\n"
    assert "cut short" in refusal(read_capture, write(header + "#0\n1!"), ["a"])[1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER[:80], "ends before $enddefinitions"),
        (HEADER.replace("1 ns", "1 parsec"), "is not a time"),
        (HEADER.replace("1 ns", "0 ns"), "is not a time"),
        (HEADER.replace("wire 1 ! clk", "wire ! clk"), "$var needs"),
        (HEADER.replace("clk $end", "clk"), "has no $end"),
        (HEADER.replace("$enddefinitions $end", "#0"), "before $enddefinitions"),
        ("$date today $end\n$enddefinitions $end\n#0\n", "declares no signals"),
        (gzip.compress((HEADER + "#0\n").encode())[:-12], "gzip"),
        ("\n", "it is empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary file"),
    ],
)
def test_bad_headers(write, refusal, text, cause):
    assert cause in refusal(summarize, write(text))[1]


def test_a_missing_file_is_reported_where_it_is_named(tmp_path, refusal):
    for path in (tmp_path / "absent.vcd", tmp_path):
        assert refusal(read_capture, str(path), [], named_at=Location("board.yaml", 7))[0] == 7
        assert not is_capture(str(path))


def test_the_limit_on_changes(write, refusal, monkeypatch):
    monkeypatch.setattr(collect, "MAX_CHANGES", 3)
    assert len(changes(write(HEADER + "#0 0! #1 1! #2 0!\n"), "clk")) == 3
    assert "limit of 3 times" in refusal(read_capture, write(HEADER + "#0 0! #1 1! #2 0! #3 1!\n"), ["clk"])[1]


@pytest.mark.parametrize(
    ("header", "degree", "key"),
    [
        (HEADER.replace("$timescale 1 ns $end", ""), "absent", "timescale"),
        (HEADER.replace("1 ns", "1s"), "doubtful", "timescale"),
        (HEADER.replace("clock", "_TRIGGER").replace("reset", "_WINDOW"), "doubtful", "sample_interval"),
    ],
)
def test_a_time_base_is_asked_for(write, header, degree, key):
    path = write(header + "#0\n0!\n#4\n")
    with pytest.raises(InputError, match=key):
        read_capture(path, ["clk"])
    summary = summarize(path)
    assert (summary.time_base, summary.duration is None) == (degree, degree == "absent")
    assert key in summary.notes[0]
    assert read_capture(path, ["clk"], time_base=TimeBase(**{key: 5 * NS}))[0].end == 20 * NS


def test_a_stated_sample_interval_leaves_a_sound_timescale_alone(write):
    (capture,) = read_capture(write(HEADER + "#0\n#250\n"), [], time_base=TimeBase(sample_interval=125 * NS))
    assert (capture.end, capture.sample_interval) == (250 * NS, 125 * NS)


def test_summary(write):
    clock = "".join(f"#{tick}\n{tick // 10 % 2}!\n" for tick in range(0, 100, 10))
    summary = summarize(write(HEADER + 'b10 "\nr-9 r\n' + clock + 'b111 "\nr2.5 r\n'))
    assert (summary.format, summary.time_base, summary.duration) == ("vcd", "known", 90e-9)
    assert [(s.name, s.minimum, s.maximum, s.levels, s.edges, s.period, s.unknown) for s in summary.signals] == [
        ("tb.clk", 0, 1, (0, 1), 9, 20e-9, False),
        ("tb.bus", 2, 7, (2, 7), 1, None, False),
        ("tb.level", -9, 2.5, (-9, 2.5), 1, None, False),
        ("tb.dut.clock", 0, 1, (0, 1), 9, 20e-9, False),
        ("tb.dut.reset", None, None, (), 0, None, True),
    ]
