"""Boards with parts of any shape put anywhere, through the gate and every format."""

import copy
import json
import random
from io import StringIO
from xml.etree import ElementTree

import pytest
import yaml
from rich.console import Console

from drc.board import keys
from drc.reports.formats.github import write_github
from drc.reports.formats.json import write_json
from drc.reports.formats.junit import write_junit
from drc.reports.formats.markdown import write_markdown
from drc.reports.formats.sarif import write_sarif
from drc.reports.formats.terminal import write_text
from drc.result import Report
from tests.cli.command import BAD, WAIVER
from tests.harness import check_text, checker

BOARD = yaml.safe_load(BAD + WAIVER + "require: [frame_rate > 1 Hz]\nscenarios: {a: {rails: {VP5: 5 V}}}\n")
WORDS = [
    *keys.BOARD_KEYS, *keys.PIN_KEYS, *keys.RAMP_KEYS, "rule", "subjects", "expires", "file", "signals", "ESD",
    "V(1..3)", "waiver-unused", "2001-01-01", "1 V", "VN9", "", ",", "(", "\0", "\x1b[2J", "²", "٣", ".", "x" * 300,
]  # fmt: skip


def anything(rng, depth=0):
    shape = rng.random() if depth < 2 else 0
    if shape < 0.6:
        return rng.choice([*WORDS, None])
    parts = [anything(rng, depth + 1) for _ in range(rng.randrange(3))]
    return parts if shape < 0.8 else {rng.choice(WORDS): part for part in parts}


def damaged(rng):
    holder = board = copy.deepcopy(BOARD)
    while True:
        key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
        if not isinstance(holder[key], dict | list) or rng.random() < 0.2:
            break
        holder = holder[key]
    holder[rng.choice(WORDS) if isinstance(holder, dict) and rng.random() < 0.3 else key] = anything(rng)
    return yaml.safe_dump(board)


def written(write, *arguments):
    write(arguments[0], out := StringIO(), *arguments[1:])
    return out.getvalue()


def exercise(text):
    report = Report(tuple(check_text(text)))
    assert all(bool(board.problems) != bool(board.checks) for board in report.boards)
    assert all(problem.location.line >= 1 for board in report.boards for problem in board.problems)
    assert json.loads(written(write_json, report))["verdict"] == report.verdict
    assert json.loads(written(write_sarif, report, checker().library.rules()))["version"] == "2.1.0"
    assert len(ElementTree.fromstring(written(write_junit, report))) == len(report.boards)
    assert all(line.startswith("::") for line in written(write_github, report).splitlines())
    write_text(report, Console(file=(out := StringIO()), force_terminal=False))
    assert not set(out.getvalue() + written(write_markdown, report)) & set("\0\x1b")


@pytest.mark.parametrize("seed", range(4))
def test_any_board_gives_a_report_in_every_format(seed):
    rng = random.Random(seed)
    for _ in range(15):
        exercise(damaged(rng))


def test_a_power_sequence_cannot_list_names_without_end():
    [result] = check_text("format: 1\nsensor: KAI-0340\npower:\n  up: {'A(1..999)': {}, 'B(1..999)': {}}\n")
    assert [problem.message for problem in result.problems] == ["power.up lists more than the limit of 1000 names"]
