"""What the tests share: variations on the example boards, and ways to pick checks out of a result."""

import os
import subprocess
import sys
import tempfile
from copy import copy
from functools import cache
from pathlib import Path

import pytest
import yaml

from drc.pipeline import Checker, Options

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference material is not beside this checkout")


@cache
def checker():
    return Checker()


class _DecksOfRule:
    def __init__(self, rule):
        self.rule = rule

    def of(self, spec):
        deck = checker().decks.of(spec)
        return deck._replace(bound_rules=tuple(bound for bound in deck.bound_rules if bound.rule.id == self.rule))


def _checker_of(rule):
    narrowed = copy(checker())
    narrowed.decks = _DecksOfRule(rule)
    return narrowed


def check_text(text, using=None, advise=False, **options):
    """The results, one for each scenario, of a board given as text. Working out help is slow, so it is asked for."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "board.yaml")
        path.write_text(text, encoding="utf-8")
        return (using or checker()).check(str(path), Options(advise=advise, **options))


def varied(example, advise=False, only=None, **overrides):
    """The result of an example with some keys overridden. None as a value leaves that input out.

    With `only`, that one rule is run, which is several times quicker on a sensor with many pins.
    """
    board = {"format": 1, "extends": str(EXAMPLES / f"{example}.yaml"), **overrides}
    text = yaml.safe_dump(board, allow_unicode=True, sort_keys=False)
    [result] = check_text(text, only and _checker_of(only), advise=advise)
    assert not result.problems, [str(problem) for problem in result.problems]
    return result


def the(result, rule, *about):
    """The one check of a rule on these subjects."""
    found = [check for check in result.checks if check.rule == rule and (not about or check.about == about)]
    assert len(found) == 1, f"{len(found)} checks of {rule} on {about}"
    return found[0]


def having(result, status):
    """The (rule, subject) pairs with this status."""
    return {(check.rule, ", ".join(check.about)) for check in result.checks if check.status == status}


def run_drc(*arguments, cwd=ROOT, env=None):
    """The real command, in a process of its own."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": "utf-8", **(env or {})}
    command = [sys.executable, "-m", "drc", *map(str, arguments)]
    return subprocess.run(
        command,
        cwd=cwd,
        env=environment,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        stdin=subprocess.DEVNULL,
    )
