"""The times of the rows."""

from fractions import Fraction

import numpy as np
import pytest

from drc.captures.model import TimeBase
from drc.captures.open import read_capture, summarize
from drc.errors import Location
from tests.captures.tables.layouts import NS, edges_of, rows, signal_of


@pytest.mark.parametrize(
    ("text", "degree", "stated"),
    [
        (rows("{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        (rows("{v}", comma=True).replace("-5", "-5,0").replace("0,5", "0,05"), "absent", TimeBase(2 * NS)),
        ("CH1,CH2\n" + rows("{v},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        (rows("{i},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        ("Time,CH1\n" + rows("{i},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        ("X,CH1\nSequence,Volt\n" + rows("{i},{v}"), "absent", TimeBase(sample_interval=2 * NS)),
        ("Time,CH1\n" + rows("{ns},{v}"), "doubtful", TimeBase(timescale=NS)),
        ("Time,CH1\n" + rows("{ns},{v}"), "doubtful", TimeBase(sample_interval=2 * NS)),
        ("Time (ticks),CH1\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("Time,CH1\n(мкс),(V)\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("All times in us\nTime,CH1\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("Sample Interval,2e-9\nTime,CH1\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
        ("Sample Interval,2\nCH1\n" + rows("{v}"), "doubtful", TimeBase(sample_interval=2 * NS)),
        ("v-sweep,v(out)\n" + rows("{us},{v}"), "doubtful", TimeBase(timescale=1000 * NS)),
    ],
)
def test_a_time_base_is_asked_for(write, refusal, text, degree, stated):
    path = write(text)
    summary = summarize(path)
    name = summary.signals[0].name
    assert (summary.time_base, summary.duration is None) == (degree, degree == "absent")
    line, message = refusal(read_capture, path, [name], named_at=Location("board.yaml", 9))
    assert (line, "time base" in message) == (9, True)
    (capture,) = read_capture(path, [name], time_base=stated)
    assert capture.end - capture.start == 6 * NS


def test_times_rounded_by_a_spreadsheet(write, refusal):
    text = "TIME,CH1\n" + "".join(f"{1e-3 + i * 1e-9:.2E},{i % 7}.5\n" for i in range(20))
    assert "too few digits" in refusal(read_capture, write(text), ["CH1"])[1]
    assert np.diff(signal_of(write("Sample Interval,1e-9\n" + text), "CH1").times) == pytest.approx(1e-9, abs=1e-15)


def test_a_long_record_outgrows_its_printed_digits(write):
    head = "Sample Interval,4e-9,,Sample Interval,4e-9\nVertical Units,V,,Vertical Units,V\nLabel,a,,Label,b\n"
    body = "".join(f"{0.04 + i * 4e-9:.6e},1.5,,{0.04 + i * 4e-9:.6e},{i // 3 % 2}\n" for i in range(501))
    edges = edges_of(write(head + "TIME,CH1,,TIME,D0\n" + body), "b")
    assert [time - 40_000_000 for time, _ in edges] == list(range(0, 2000, 12))


def test_lost_rows_leave_their_gap(write):
    body = "".join(f"{i}e-9,1.5\n" for i in range(500) if i not in (200, 201))
    assert signal_of(write("Sample Interval,1e-9\nTIME,CH1\n" + body), "CH1").times[-1] == 499e-9


def test_the_start_of_an_index(write):
    path = write("X,CH1,Start,Increment,\nSequence,Volt,-3.1e-09,2e-09\n" + rows("{i},{v},"))
    (capture,) = read_capture(path, ["CH1"])
    assert (capture.start, capture.end) == (Fraction("-3.1") * NS, Fraction("2.9") * NS)
