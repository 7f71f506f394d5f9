"""Annotations against GitHub's limit of ten errors and ten warnings for a step."""

from dataclasses import replace
from io import StringIO

import pytest

from drc.errors import Location, Problem
from drc.reports.formats.github import write_github
from drc.result import Report
from tests.cli.command import INVALID
from tests.harness import check_text


@pytest.mark.parametrize(("errors", "notice"), [(10, False), (13, True)])
def test_the_verdict_says_how_many_findings_are_only_in_the_log(errors, notice):
    [board] = check_text(INVALID)
    problems = tuple(Problem("wrong", Location("board.yaml", line + 1)) for line in range(errors))
    write_github(Report((replace(board, problems=problems),)), out := StringIO())
    verdict, *others = out.getvalue().splitlines()
    assert (len(others), "the log has 3 more" in verdict, "the log" in verdict) == (errors, notice, notice)
