"""Exit codes, the JSON report and --output."""

import json
import os

import pytest

from drc.cli.check import FORMATS
from tests.cli.command import (
    BAD,
    GOOD,
    INCOMPLETE,
    INVALID,
    NO_ADVICE,
    WAIVED_DAMAGE,
    WAIVER,
    WARNED,
    check,
    checks_in,
    invoke,
    line_of,
    put,
)  # fmt: skip
from tests.harness import ROOT, run_drc

FILES = {
    "good": GOOD, "bad": BAD, "warned": WARNED, "incomplete": INCOMPLETE, "invalid": INVALID, "waived": BAD + WAIVER,
    "no-advice": NO_ADVICE, "waived-and-no-advice": NO_ADVICE.replace("-9 V ± 1%", "-9 V ± 3%") + WAIVER,
    "waived-and-warned": WARNED.replace("-9 V ± 1%", "-9 V ± 3%") + WAIVER,
}  # fmt: skip


@pytest.mark.parametrize(
    ("arguments", "code", "verdict"),
    [
        ("good", 0, "pass"),
        ("bad", 1, "fail"),
        ("invalid", 2, "invalid"),
        ("incomplete", 3, "incomplete"),
    ],
)
def test_the_real_command_prints_json_alone(tmp_path, arguments, code, verdict):
    put(tmp_path, FILES)
    result = run_drc("check", arguments, "--format", "json", cwd=tmp_path)
    assert (result.returncode, json.loads(result.stdout)["verdict"], result.stderr) == (code, verdict, "")


@pytest.mark.parametrize(
    ("arguments", "code", "verdict"),
    [
        ("warned", 0, "pass"),
        ("warned --strict", 1, "fail"),
        ("waived --strict", 0, "pass"),
        ("good --sign-off", 0, "pass"),
        ("waived --sign-off", 0, "pass"),
        ("warned --sign-off", 1, "fail"),
        ("waived-and-warned --sign-off", 1, "fail"),
        ("no-advice", 0, "pass"),
        ("no-advice --strict", 0, "pass"),
        ("no-advice --sign-off", 3, "incomplete"),
        ("good no-advice --sign-off", 3, "incomplete"),
        ("waived-and-no-advice --sign-off", 3, "incomplete"),
        ("incomplete --allow-incomplete", 0, "incomplete"),
        ("bad incomplete --allow-incomplete", 1, "fail"),
        ("good incomplete", 3, "incomplete"),
        ("bad invalid incomplete", 2, "invalid"),
        ("absent", 2, "invalid"),
        ("good --baseline absent", 2, "invalid"),
        ("good --rules absent", 2, "invalid"),
        ("--changed README.md", 0, "pass"),
        ("--changed .", 2, "invalid"),
    ],
)
def test_exit_codes(tmp_path, arguments, code, verdict):
    put(tmp_path, FILES)
    result = invoke(tmp_path, "check", *arguments.split(), "--format", "json")
    assert (result.exit_code, json.loads(result.stdout)["verdict"]) == (code, verdict)


@pytest.mark.parametrize("format_", FORMATS)
def test_a_change_that_touches_no_board_passes_in_every_format(tmp_path, format_):
    put(tmp_path, {"README.md": ""})
    result = invoke(tmp_path, "check", "--changed", "README.md", "--format", format_)
    assert (result.exit_code, result.stderr) == (0, "No board reads the changed files.\n")
    assert "INVALID" not in result.stdout


@pytest.mark.parametrize("excuse", ["--allow-incomplete", "--baseline=base.json"])
def test_a_sign_off_takes_no_excuse_but_a_waiver(tmp_path, excuse):
    result = check(tmp_path, GOOD, "--sign-off", excuse)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"cannot be used with {excuse.partition('=')[0]}" in result.stderr


@pytest.mark.parametrize("format_", FORMATS)
def test_every_format_counts_unchecked_warnings_beside_the_verdict(tmp_path, format_):
    # The edges of both reset gates are missing, which two advisory rules need for each.
    count = '"verdict": "pass", "unchecked_warnings": 4' if format_ == "json" else "4 unchecked warnings"
    assert count in check(tmp_path, NO_ADVICE, "--format", format_).stdout


def test_a_finding_in_json(tmp_path):
    result = check(tmp_path, BAD, "--format", "json")
    [board], [found] = json.loads(result.stdout)["boards"], checks_in(result, "fail")
    assert (board["file"], board["scenario"], board["sensor"], board["problems"]) == (
        "board.yaml",
        None,
        "KAI-0340",
        [],
    )
    assert (round(board["figures"]["frame_rate"]["nominal"]), board["figures"]["frame_rate"]["unit"]) == (214, "Hz")
    expected = {
        "rule": "bias-out-of-range",
        "category": "dc-bias",
        "subjects": ["ESD"],
        "severity": "error",
        "message": "ESD reaches -9.27 V; the minimum is -9.25 V",
        "margin": {"value": -0.02, "unit": "V"},
        "references": [{"document": "PS-0024", "revision": "1.1", "section": "DC Bias Operating Conditions"}],
        "location": {
            "file": "board.yaml",
            "line": line_of(BAD, "VN9: {voltage"),
            "column": len("  VN9: {voltage: ") + 1,
        },
        "waiver": None,
    }
    assert {key: found[key] for key in expected} == expected
    assert len(checks_in(result, "pass")) > 100


def test_a_problem_in_json(tmp_path):
    [board] = json.loads(check(tmp_path, INVALID, "--format", "json").stdout)["boards"]
    [problem] = board["problems"]
    assert problem["location"] == {"file": "board.yaml", "line": line_of(INVALID, "VP5:"), "column": 8}
    assert "expected a voltage" in problem["message"]


def test_the_manual_lists_every_json_key(tmp_path):
    def keys(data):
        if isinstance(data, dict):
            return {*data, *keys([value for key, value in data.items() if key != "figures"])}
        return {key for item in data for key in keys(item)} if isinstance(data, list) else set()

    check(tmp_path, BAD + "require: [frame_rate > 1 kHz]\n", "--format", "json", "--output", "base.json")
    report = json.loads(check(tmp_path, WAIVED_DAMAGE, "--format", "json", "--baseline", "base.json").stdout)
    words = (ROOT / "docs/reports.md").read_text(encoding="utf-8").translate(str.maketrans("`{},", "    ")).split()
    assert keys(report) - set(words) == set()


@pytest.mark.parametrize("format_", FORMATS)
def test_output_holds_what_would_be_printed_and_the_log_says_why_it_failed(tmp_path, format_):
    put(tmp_path, {"report": "the last run's"})
    printed, saved = (check(tmp_path, BAD, "--format", format_, *more) for more in ((), ("--output", "report")))
    assert (printed.exit_code, saved.exit_code, saved.stdout) == (1, 1, "")
    assert (tmp_path / "report").read_text(encoding="utf-8") == printed.stdout
    assert "ESD reaches -9.27 V" in saved.stderr
    assert check(tmp_path, INVALID, "--format", format_, "--output", "report").exit_code == 2
    assert "expected a voltage" in (tmp_path / "report").read_text(encoding="utf-8")
    assert sorted(os.listdir(tmp_path)) == ["board.yaml", "report"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("top --output ./top", "an input"),
        ("top --output good", "never replaces a board"),
        ("top --output plan", "an input"),
        ("good --output base.json --baseline base.json", "an input"),
        ("broken --output camera.net", "an input"),
        ("good --output bad", "never replaces a board"),
        ("good --output ci.yml", "never replaces a board or a YAML file"),
        ("good --output .", "it is a folder"),
        ("good --output reports/", "the name of a file"),
        ("good --output no/such", "folder does not exist"),
    ],
)
def test_output_never_replaces_an_input_or_a_board(tmp_path, arguments, cause):
    files = FILES | {
        "top": "extends: good\ntiming: plan\n",
        "plan": "T_S: 2 us\n",
        "base.json": '{"format": 1, "boards": []}',
        "broken": "netlist: {file: camera.net, sensor: U1}\nrails: [",
        "camera.net": "(export)",
        "ci.yml": "on: push\n",
    }
    put(tmp_path, files)
    result = invoke(tmp_path, "check", *arguments.split())
    assert result.exit_code == 2
    assert cause in result.stderr
    assert {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()} == files


def test_of_the_examples_only_the_faulty_ones_fail_and_none_is_unreadable():
    result = invoke(ROOT, "check", "examples", "--format", "json")
    verdicts = {(board["file"], board["verdict"]) for board in json.loads(result.stdout)["boards"]}
    assert {(file, "fail" if "faulty" in file else "pass") for file, _ in verdicts} == verdicts
    assert (len(verdicts) >= 16, result.stderr) == (True, "")
