"""Boards that name their own folders of specs and rules need no options in any command."""

import json
import shutil

import pytest

from tests.cli.command import GOOD, RENAMED_RULE, check, invoke, put
from tests.harness import EXAMPLES


@pytest.fixture
def team(tmp_path):
    """A repository whose board, under hw/, names a sensor and a rule of the team's."""
    shutil.copytree(EXAMPLES / "custom/specs", tmp_path / "hw/sensors")
    board = "format: 1\nsensor: DEMO-100\nspecs: sensors\nrules: [house]\ntiming: {pixel_clock: 20 MHz}\n"
    put(tmp_path, {"hw/board.yaml": board, "hw/house/rate.yaml": RENAMED_RULE})
    return tmp_path


def test_a_folder_is_checked_with_each_boards_own_rules_and_no_others(team):
    put(team, {"other.yaml": GOOD})
    result = invoke(team, "check", ".", "--format", "json")
    verdicts = [(board["sensor"], board["verdict"]) for board in json.loads(result.stdout)["boards"]]
    assert (verdicts, result.stderr) == ([("KAI-0340", "pass"), ("DEMO-100", "fail")], "")


def test_sarif_describes_a_boards_own_rule(team):
    [run] = json.loads(invoke(team, "check", "hw/board.yaml", "--format", "sarif").stdout)["runs"]
    assert "house-rate" in [rule["id"] for rule in run["tool"]["driver"]["rules"]]


@pytest.mark.parametrize(
    ("folder", "arguments", "text"),
    [
        ("hw", "sensors", "DEMO-100"),
        ("hw", "schema", '"house-old"'),
        (".", "show DEMO-100", "demo-100.yaml"),
        (".", "init DEMO-100", 'specs: "hw/sensors"'),
        (".", "explain house-rate", "pixel_clock at most 10 MHz"),
        (".", "explain house-old", "house-old has been replaced by house-rate"),
        (".", "windows hw/board.yaml", "DEMO-100"),
    ],
)
def test_other_commands_find_the_folders(team, folder, arguments, text):
    result = invoke(team / folder, *arguments.split())
    assert (result.exit_code, text in result.stdout) == (0, True)


def test_a_broken_folder_of_a_nearby_board_is_noted_and_stops_no_listing(team):
    put(team, {"hw/house/rate.yaml": "rules: ["})
    result = invoke(team / "hw", "sensors")
    assert (result.exit_code, "KAI-0340" in result.stdout) == (0, True)
    assert "cannot use the folders that a board names" in result.stderr


@pytest.mark.parametrize("rules", [RENAMED_RULE, "rules: ["], ids=["sound", "broken"])
def test_output_never_replaces_a_file_of_rules_that_a_board_names(tmp_path, rules):
    put(tmp_path, {"house": rules})
    result = check(tmp_path, GOOD + "rules: house\n", "--output", "house")
    assert (result.exit_code, (tmp_path / "house").read_text()) == (2, rules)
