"""The two promises, checked with files and a program that were written for release 0.1.0.

Nothing under v0_1_0/ may be edited: if a test here fails, the product has broken a promise.
"""

import json
import runpy
from pathlib import Path

import pytest

from tests.cli.command import invoke
from tests.harness import checker

RELEASE = Path(__file__).with_name("v0_1_0")
TEAM = ("--specs", "specs", "--rules", "rules")
SOUND = sorted(path.name for path in (RELEASE / "boards").glob("*.yaml") if "faulty" not in path.name)


def report_of(folder, *arguments):
    done = invoke(RELEASE / folder, "check", *arguments, "--format", "json")
    return done.exit_code, json.loads(done.stdout)


@pytest.mark.parametrize("board", SOUND)
def test_a_sound_board_still_exits_0(board):
    code, report = report_of("boards", board)
    assert (code, report["verdict"]) == (0, "pass")
    categories = {check["category"] for each in report["boards"] for check in each["checks"]}
    assert ("netlist" in categories, "waveform" in categories) == ("netlist" in board, "capture" in board)


def test_a_waiver_still_applies():
    _, report = report_of("boards", "with-waiver.yaml")
    waived = [(check["rule"], check["about"]) for check in report["boards"][0]["checks"] if check["waiver"]]
    assert waived == [("bias-out-of-range", ["ESD"])]


def test_a_teams_spec_and_rules_still_open_and_run():
    code, report = report_of("team", "board.yaml", *TEAM)
    assert code == 0
    assert "house-near-absolute-maximum" in {check["rule"] for check in report["boards"][0]["checks"]}


def test_a_baseline_still_excuses_what_it_knows():
    assert report_of("team", "drifted.yaml", *TEAM)[0] == 1
    assert report_of("team", "drifted.yaml", *TEAM, "--baseline", "baseline.json")[0] == 0


def test_the_json_report_keeps_every_key():
    def keys(value, path=""):
        if isinstance(value, dict):
            return {found for key, part in value.items() for found in (f"{path}.{key}", *keys(part, f"{path}.{key}"))}
        return {found for part in value for found in keys(part, path)} if isinstance(value, list) else set()

    then = json.loads((RELEASE / "team/baseline.json").read_text(encoding="utf-8"))
    assert keys(then) - keys(report_of("team", "drifted.yaml", *TEAM)[1]) == set()


def test_every_rule_id_can_still_be_waived(tmp_path):
    ids = (RELEASE / "rule-ids.txt").read_text(encoding="utf-8").split()
    waivers = "".join(f"  - {{rule: {rule}, subjects: ESD, reason: kept from 0.1.0}}\n" for rule in ids)
    board = tmp_path / "board.yaml"
    board.write_text(f"format: 1\nsensor: KAI-0340\nwaivers:\n{waivers}", encoding="utf-8")
    [result] = checker().check(str(board))
    assert [str(problem) for problem in result.problems] == []


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (("check", "kai-0340-faulty.yaml", "--format", "sarif"), 1),
        (("check", "kai-0340.yaml", "--strict", "--allow-incomplete", "--format", "junit"), 0),
        (("check", "no-such-board.yaml", "--format", "github"), 2),
        (("inspect", "camera.net", "--format", "json"), 0),
        (("inspect", "clocks.vcd", "--format", "json"), 0),
        (("init", "KAI-0340"), 0),
        (("show", "KAI-0340"), 0),
        (("explain", "bias-out-of-range"), 0),
        (("schema", "board"), 0),
        (("sensors",), 0),
    ],
)
def test_commands_and_flags_keep_their_exit_codes(arguments, code):
    assert invoke(RELEASE / "boards", *arguments).exit_code == code


def test_a_program_on_the_python_api_prints_the_same(capsys):
    runpy.run_path(str(RELEASE / "program.py"))
    assert capsys.readouterr().out.splitlines() == [
        "fail fail KAI-0340 None VGA camera, revision B kai-0340-faulty.yaml ()",
        # -9 V less 3 % is -9.27 V, 20 mV under the minimum of -9.25 V.
        "fail error dc-bias ('ESD',) -0.02 V",
        "False () () () None None None",
        "kai-0340-faulty.yaml 7 8 True True",
        "PS-0024 1.1 DC Bias Operating Conditions",
        "214 214 214 Hz",
        "pass",
        "4 True",
    ]
