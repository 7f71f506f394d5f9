"""Writing captures, and checking a board against them."""

from collections import defaultdict
from contextlib import nullcontext
from unittest.mock import patch

import numpy as np
import yaml

from drc.engine.scenario import Scenario
from tests.harness import EXAMPLES, check_text

PS, NS, US = 1, 1000, 1_000_000


class Dump:
    """A VCD in picoseconds, written as a test bench runs: `set` levels, `wait`, and so on."""

    def __init__(self, widths=None, **initial):
        self.widths = dict.fromkeys(initial, 1) | (widths or {})
        self.changes, self.now, self.marks = defaultdict(dict), 0, {}
        self.set(**initial)

    def set(self, after=0, **values):
        self.changes[self.now + after].update(values)
        return self

    def wait(self, time):
        self.now += time
        return self

    def hold(self, time, **values):
        return self.set(**values).wait(time)

    def mark(self, name):
        """Notes the present time, in seconds."""
        self.marks[name] = self.now * 1e-12

    def write(self, path):
        codes = {name: chr(ord("A") + number) for number, name in enumerate(self.widths)}
        lines = ["$timescale 1ps $end", "$scope module tb $end"]
        lines += (f"$var wire {width} {codes[name]} {name} $end" for name, width in self.widths.items())
        lines += ["$upscope $end", "$enddefinitions $end"]
        for time in sorted(self.changes):
            lines.append(f"#{time}")
            lines += (
                f"b{value if isinstance(value, str) else format(value, 'b')} {codes[name]}"
                if self.widths[name] > 1
                else f"{value}{codes[name]}"
                for name, value in self.changes[time].items()
            )
        path.write_text("\n".join([*lines, f"#{max(self.now, *self.changes)}", ""]))
        return str(path)


def write_table(path, times, **channels):
    """As an oscilloscope would export it."""
    header = ",".join(["Time (s)", *(f"{name} (V)" for name in channels)])
    np.savetxt(path, np.column_stack((times, *channels.values())), "%.9e", ",", header=header, comments="")
    return str(path)


def attempt(example, *captures, using=None, explain=False, whole=False, **overrides):
    """The declared values are checked too only for the `whole` result, since that takes most of the time."""
    board = {"format": 1, "extends": str(EXAMPLES / f"{example}.yaml"), "captures": list(captures), **overrides}
    with nullcontext() if whole or explain else patch.object(Scenario, "outcomes", return_value=[]):
        [result] = check_text(yaml.safe_dump(board, allow_unicode=True, sort_keys=False), using, explain=explain)
    return result


def captured(example, *captures, **options):
    """The result of an example board with these captures. None as a value leaves that input out."""
    result = attempt(example, *captures, **options)
    assert not result.problems, [str(problem) for problem in result.problems]
    return result


def findings(result, *statuses):
    """The (rule, subject) pairs of the waveform checks that fail or warn, or have one of `statuses`."""
    return {
        (check.rule.removeprefix("waveform-"), ", ".join(check.about))
        for check in result.checks
        if check.category == "waveform" and check.status in (statuses or ("fail", "warn"))
    }


def shown(result):
    """The timing keys whose every occurrence is within its limits."""
    return {about for rule, about in findings(result, "pass") if rule == "timing-out-of-range"}


def burst(dump, count, period, first, second, pulses=()):
    """`count` cycles of two halves. Each of `pulses` is a signal's name, its delay into the cycle and its width."""
    for _ in range(count):
        for name, delay, width in pulses:
            dump.set(delay, **{name: 1}).set(delay + width, **{name: 0})
        dump.hold(period // 2, **first).hold(period - period // 2, **second)
