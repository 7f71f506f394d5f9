"""Break one number of an example, type in what the help says, and check again."""

import random
import re
from itertools import islice

import pytest
import yaml

from tests.harness import EXAMPLES, check_text

_NUMBER = re.compile(r"\d+(\.\d+)?(?= (V|[nu]s|MHz)\b)")
_ADVICE = re.compile(r"[Kk]eep (\w+) (?:between (.+?) and (.+?)(?:[,:] .*)?|at (.+) or (?:more|less))\.$")


def written(example):
    """The rails and times that hold a plain number, but for those that a scenario overrides."""
    board = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8"))
    if "extends" in board:
        own = {key for s in board["scenarios"].values() for part in ("rails", "timing") for key in s.get(part, ())}
        return {name: entry for name, entry in written(board["extends"][:-5]).items() if name not in own}
    values = {
        name: (section, str(value["voltage"] if isinstance(value, dict) else value))
        for section in ("rails", "timing")
        for name, value in board[section].items()
    }
    return {name: entry for name, entry in values.items() if _NUMBER.match(entry[1].lstrip("-"))}


def failures(example, section, name, value, advise=False):
    board = {"format": 1, "extends": str(EXAMPLES / f"{example}.yaml"), section: {name: value}}
    results = check_text(yaml.safe_dump(board), advise=advise)
    assert not results[0].problems
    return [check for result in results for check in result.checks if check.status == "fail"]


def broken(example):
    chance, values = random.Random(example), written(example)
    for name in chance.sample(sorted(values), len(values)):
        section, value = values[name]
        number = _NUMBER.search(value)
        wrong = value.replace(number[0], f"{float(number[0]) * chance.choice([0.1, 0.8, 1.2, 10]):g}", 1)
        if found := failures(example, section, name, wrong, advise=True):
            yield section, name, found


@pytest.mark.parametrize(
    ("example", "breaks"),
    [
        ("kai-0340", 3),
        ("kai-10100", 2),
        ("kai-18000", 2),
        ("kae-04471", 2),
        ("kli-8023", 2),
        ("kai-10100-scenarios", 2),
        ("kai-18000-states", 1),
        ("kae-04471-states", 1),
    ],
)
def test_each_end_of_the_advised_range_leaves_no_failure_in_any_scenario(example, breaks):
    cases = list(islice(broken(example), breaks))
    assert len(cases) == breaks
    for section, name, found in cases:
        advice = [match for check in found if (match := _ADVICE.search(check.help)) and match[1] == name]
        assert advice, [check.help for check in found]
        for value in {end for match in advice for end in match.groups()[1:] if end}:
            assert not failures(example, section, name, value), f"{name}: {value}"
