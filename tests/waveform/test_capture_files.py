"""Reading a board's capture files."""

from unittest.mock import patch

import pytest
import yaml

from drc.waveform import capture_files
from tests.harness import EXAMPLES, check_text, the
from tests.waveform.bench import NS, Dump, attempt, burst, captured, findings

TIMING = "waveform-timing-out-of-range"


def test_a_file_is_read_once_for_all_scenarios_and_entries(tmp_path):
    dump = Dump(good=0, fast=0)
    burst(dump, 9, 25 * NS, {"good": 1}, {"good": 0})
    burst(dump, 9, 24 * NS, {"fast": 1}, {"fast": 0})
    file = dump.write(tmp_path / "run.vcd")
    first = [{"file": file, "signals": {"H1S": "good"}, "window": {key: "100 ns"}} for key in ("start", "end")]
    scenarios = {"one": {}, "other": {"captures": [{"file": file, "signals": {"H1S": "fast"}}]}}
    board = {"format": 1, "extends": str(EXAMPLES / "kai-0340.yaml"), "captures": first, "scenarios": scenarios}
    with patch.object(capture_files, "read_capture", wraps=capture_files.read_capture) as read:
        results = check_text(yaml.safe_dump(board))
    assert read.call_count == 1
    assert [the(result, TIMING, "pixel_clock").status for result in results] == ["pass", "fail"]


def with_gap(tmp_path, period):
    """Dumping is off from 210 ns to 235 ns."""
    before = "".join(f"#{25 * n} 1!\n#{25 * n + 12} 0!\n" for n in range(8))
    after = "".join(f"#{236 + period * n} 1!\n#{248 + period * n} 0!\n" for n in range(8))
    gap = "#200 1!\n#210 $dumpoff x! $end\n#235 $dumpon 0! $end\n"
    (tmp_path / "run.vcd").write_text(
        f"$timescale 1ns $end $var wire 1 ! h $end $enddefinitions $end\n{before}{gap}{after}"
    )
    return {"file": str(tmp_path / "run.vcd"), "signals": {"H1S": "h"}}


@pytest.mark.parametrize(("period", "failing"), [(25, set()), (24, {("timing-out-of-range", "pixel_clock")})])
def test_a_gap_is_no_fault_and_each_side_of_it_is_checked(tmp_path, period, failing):
    assert findings(captured("kai-0340", with_gap(tmp_path, period)), "fail", "unchecked") == failing


def test_a_window_inside_a_gap_is_refused(tmp_path):
    [problem] = attempt("kai-0340", with_gap(tmp_path, 25) | {"window": "215 ns .. 230 ns"}).problems
    assert "dumping is off" in problem.message
