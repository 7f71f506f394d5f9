"""SARIF against GitHub's page "SARIF support for code scanning"."""

import json
from dataclasses import replace
from io import StringIO

import pytest

from drc.catalog.library import Library
from drc.reports.formats import sarif
from drc.reports.formats.github import write_github
from drc.result import Report
from tests.cli.command import BAD, GOOD, INVALID, WAIVER, WARNED, check, invoke, line_of, put
from tests.harness import check_text


@pytest.fixture(scope="module")
def rules():
    return list(Library().rules())


@pytest.fixture(scope="module")
def warned_and_failed():
    return Report((*check_text(WARNED), *check_text(BAD)))


def run_of(result):
    [run] = json.loads(result.stdout)["runs"]
    return run


def written(report, rules):
    sarif.write_sarif(report, out := StringIO(), rules)
    return json.loads(out.getvalue())["runs"][0]


def test_an_unreadable_board_keeps_the_alerts_of_the_others(tmp_path):
    put(tmp_path, {"a.yaml": INVALID, "b.yaml": BAD})
    run = run_of(invoke(tmp_path, "check", "a.yaml", "b.yaml", "--format", "sarif"))
    assert (run["invocations"][0]["executionSuccessful"], run["properties"]["verdict"]) == (True, "invalid")
    errors = [result["ruleId"] for result in run["results"] if result["level"] == "error"]
    assert errors == ["invalid-input", "bias-out-of-range"]


def test_a_waived_finding_opens_no_alert_and_stays_on_record(tmp_path):
    run = run_of(check(tmp_path, BAD + WAIVER, "--format", "sarif"))
    assert "bias-out-of-range" not in [result["ruleId"] for result in run["results"]]
    [waived] = run["properties"]["waived"]
    assert (waived["ruleId"], waived["suppressions"][0]["justification"]) == ("bias-out-of-range", "trimmed at test")


def test_the_fingerprint_that_github_reads_tells_pins_on_one_line_apart_and_outlasts_an_edit(tmp_path):
    def hashes(text):
        results = run_of(check(tmp_path, text, "--format", "sarif"))["results"]
        return [found["partialFingerprints"]["primaryLocationLineHash"] for found in results]

    first = hashes(GOOD.replace("15 V ± 1%", "15 V ± 2%"))
    assert len(set(first)) == len(first) >= 2
    assert hashes("\n\n" + GOOD.replace("15 V ± 1%", "15 V ± 2.1%")) == first


def test_a_region_runs_to_the_end_of_its_line(tmp_path):
    results = run_of(check(tmp_path, BAD, "--format", "sarif"))["results"]
    [region] = (found["locations"][0]["physicalLocation"]["region"] for found in results if found["level"] == "error")
    line = line_of(BAD, "VN9: {voltage")
    end = len(BAD.split("\n")[line - 1]) + 1
    assert region == {"startLine": line, "startColumn": 18, "endLine": line, "endColumn": end}


def test_unchecked_warnings_are_counted_beside_the_verdict(rules):
    [board] = check_text(WARNED)
    [warning] = (found for found in board.checks if found.status == "warn")
    report = Report((replace(board, checks=(replace(warning, status="unchecked", severity="warning"),)),))
    run = written(report, rules)
    assert (run["properties"]["verdict"], run["properties"]["uncheckedWarnings"]) == ("pass", 1)
    assert "1 unchecked warning" in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]
    write_github(report, out := StringIO())
    assert "1 unchecked warning" in out.getvalue().split("\n")[0]


@pytest.mark.parametrize(("why", "is_cut"), [("x" * 1024, False), ("x" * 1025, True), ("{" * 600, True)], ids=range(3))
def test_descriptions_keep_within_1024_characters(rules, warned_and_failed, why, is_cut):
    rule = written(warned_and_failed, [rule._replace(why=why) for rule in rules])["tool"]["driver"]["rules"][0]
    text = rule["fullDescription"]["text"]
    assert 1000 < len(text) <= 1024
    assert text.endswith("...") == is_cut
    assert why in rule["help"]["text"]


def test_past_the_limit_on_results_the_errors_are_kept(rules, warned_and_failed, monkeypatch):
    monkeypatch.setattr(sarif, "MAX_RESULTS", 1)
    run = written(warned_and_failed, rules)
    assert [result["level"] for result in run["results"]] == ["error"]
    assert "most severe" in run["invocations"][0]["toolExecutionNotifications"][-1]["message"]["text"]
