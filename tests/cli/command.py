"""The command run in this process, which is quicker than `run_drc`, and boards to run it on."""

import io
import json
import re
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from drc.cli.application import run
from tests.harness import EXAMPLES

GOOD = (EXAMPLES / "kai-0340.yaml").read_text(encoding="utf-8")
ESD_RAIL = "VN9: {voltage: -9 V ± 1%"
# ESD may be -9.25 V at the least, and -9 V less 3 % is -9.27 V.
BAD = GOOD.replace(ESD_RAIL, "VN9: {voltage: -9 V ± 3%")
# The absolute maximum of an output's load is 10 pF.
DAMAGING = GOOD.replace("load: 7 pF", "load: 11 pF")
# A pin is to be heated for 2 s at most, which is advice.
WARNED = GOOD.replace("time: 1.5 s", "time: 3 s")
INCOMPLETE = GOOD.replace("  T_FD: 100 ns\n", "")
# Only warnings need the edges of the reset gates.
NO_ADVICE = re.sub(r"(RR: \{low: VN3, high: VP2).*", r"\1}", GOOD)
INVALID = GOOD.replace("VP5: 5 V", "VP5: 5 mA")
WAIVER = "waivers:\n  - {rule: bias-out-of-range, subjects: ESD, reason: trimmed at test}\n"
WAIVED_DAMAGE = DAMAGING + (
    "waivers:\n  - {rule: output-load-beyond-absolute-maximum, subjects: 'VOUT(L,R)', reason: agreed with the maker}\n"
)
# The example runs at 40 MHz, so it breaks this rule.
RENAMED_RULE = """format: 1
rules:
  - {id: house-rate, replaces: [house-old], category: timing, severity: error, value: pixel_clock, max: 10 MHz,
     summary: s, why: w, help: h}
"""


def line_of(text, start):
    [number] = (number for number, line in enumerate(text.split("\n"), 1) if line.strip().startswith(start))
    return number


def put(folder, files):
    for name, text in files.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())


def without_advice():
    """Working out a finding's remedy takes most of a failing board's time, and has tests of its own."""
    return patch("drc.windows.fix_hints.add_fix_hints", lambda scenarios: [checks for checks, *_ in scenarios])


class Result(NamedTuple):
    exit_code: int
    stdout: str
    stderr: str

    @property
    def stdout_bytes(self):
        return self.stdout.encode()


def invoke(folder, *arguments):
    """Any traceback fails the test."""
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", newline="", write_through=True) for _ in range(2))
    with (
        chdir(folder),
        without_advice(),
        redirect_stdout(out),
        redirect_stderr(err),
    ):
        code = run([*map(str, arguments)])
    return Result(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def check(folder, text, *options):
    put(folder, {"board.yaml": text})
    return invoke(folder, "check", "board.yaml", *options)


def checks_in(result, *statuses):
    boards = json.loads(result.stdout)["boards"]
    return [check for board in boards for check in board["checks"] if check["status"] in statuses]
