"""The board's `netlist` key, `part()`, and what is refused."""

import json

import pytest
from jsonschema import Draft202012Validator

from drc.catalog.library import Library
from drc.netlist.erc import FINDERS
from drc.netlist.schema import NETLIST_SCHEMA
from tests.harness import EXAMPLES, check_text, run_drc, the
from tests.netlist.bench import CAMERA, EXAMPLE, camera, run


def refusal(result):
    assert result.verdict == "invalid"
    return "\n".join(problem.message for problem in result.problems)


def test_every_rule_is_carried_out():
    assert [rule.id for rule in Library().rules(stage="netlist") if not rule.id.startswith("design-")] == list(FINDERS)


def test_a_divider_is_checked_as_drawn():
    # 5.1 V × 10.01 / (10.01 + 14.985) is the highest reset level, against a limit of 2.5 V. The buffer adds 5 mV.
    check = the(run(camera()), "clock-high-out-of-range", "RL")
    assert check.margin.value == pytest.approx(
        min(2.5 - 5.1 * 10.01 / 24.995, 4.9 * 9.99 / 25.005 - 1.5) - 0.005, abs=2e-6
    )
    check = the(run(camera().set("R1", value="4k7")), "clock-high-out-of-range", "RL")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(2.5 - 5.1 * 10.01 / 14.71, abs=0.006))
    [term] = (term for term in check.detail.corner if term.name == "R2")
    assert (term.value, term.location.file.endswith("x.net")) == (pytest.approx(10010), True)


def test_a_damping_resistor_is_checked_as_drawn():
    check = the(run(camera().set("R10", value="330R 1%")), "edge-longer-than-pulse", "H1S")
    assert (check.status, check.margin.value) == ("warn", pytest.approx(12.5e-9 - 2.2 * 333.3 * 40e-12))


def test_one_part_is_one_tolerance():
    values = {"same": "part(R10) - part(R10)", "other": "part(R10) - part(R11)", "cap": "part(C14)"}
    result = run(camera(), values=values, require=["same == 0 ohm", "other <= 0.65 ohm", "cap == 10 nF"])
    statuses = [check.status for check in result.checks if check.rule == "requirement-not-met"]
    assert statuses == ["pass", "fail", "pass"]


@pytest.mark.parametrize(
    ("reference", "words"),
    [
        ("R99", "there is no part R99"),
        ("R21", "is marked do-not-populate"),
        ("U2", "is not a resistor or a capacitor"),
        ("R5", "'large' is not a resistance"),
        ("R6", "gives it no value"),
    ],
)
def test_a_part_that_gives_no_value_is_refused(reference, words):
    drawing = camera().set("R5", value="large").set("R6", value="")
    result = run(drawing, values={"x": f"part({reference})"})
    assert words in refusal(result)
    assert result.problems[0].location.file.endswith("board.yaml")


def test_an_unreadable_value_matters_only_where_a_check_needs_it():
    assert run(camera().set("R5", value="large").set("C1", value="some")).verdict == "pass"
    drawing = camera().remove("D3").add("R90", "large", "/Sensor/SUB", "GND")
    check = the(run(drawing), "netlist-bias-off-rail", "SUB")
    assert (check.status, check.needs) == ("unchecked", ("netlist.parts.R90",))


@pytest.mark.parametrize(
    ("netlist", "words"),
    [
        ({"sensor": "U99"}, "the likely sensor is U1"),
        ({"sensor": None}, "needs 'sensor'"),
        ({"file": None}, "needs a 'file'"),
        ({"file": "none.net"}, "cannot read"),
        ({"file": "board.yaml"}, "unknown netlist format"),
        ({"sensr": "U1"}, "did you mean 'sensor'"),
        ({"ground": "EARTH"}, "there is no net 'EARTH'"),
        ({"parts": {"R99": "1k"}}, "there is no part R99"),
        ({"parts": ["R1"]}, "takes a mapping"),
        ({"pads": {"VDDX": 1}}, "has no pin 'VDDX'"),
        ({"pads": {"RL, RR": 1}}, "2 pins need 2 pads, not 1"),
        ({"pads": {"RL": 1, "RR": "01"}}, "pad 1 is given to both RL and RR"),
        ({"pads": {"RL": 1, "rl, RR": [2, 3]}}, "already given"),
        ({"pads": {"RL": "J99.1"}}, "there is no part J99"),
        ({"pads": {"RL": "9..1"}}, "runs backwards"),
    ],
)
def test_a_bad_entry_is_refused(netlist, words):
    assert words in refusal(run(camera(), netlist=netlist))


def test_a_rails_net_has_to_be_one_net():
    assert "there is no net '+16V'" in refusal(run(camera(), rails={"VP15": {"net": "+16V"}}))
    assert "/Power/VSUB, /Other/VSUB" in refusal(run(camera().add("C90", "1n", "/Other/VSUB", "GND")))


def test_a_truncated_file_is_exit_2(tmp_path):
    (tmp_path / "cut.net").write_bytes(CAMERA.read_bytes()[:20000])
    board = {"extends": str(EXAMPLE), "netlist": {"file": "cut.net", "sensor": "U1"}}
    (tmp_path / "board.yaml").write_text(json.dumps(board))
    done = run_drc("check", tmp_path / "board.yaml", "--format", "json")
    [problem] = json.loads(done.stdout)["boards"][0]["problems"]
    assert (done.returncode, "truncated" in problem["message"]) == (2, True)


def test_each_scenario_has_its_own_entry():
    off = {"file": str(CAMERA), "sensor": "U1", "parts": {"L1": "DNP"}}
    board = {"extends": str(EXAMPLE), "scenarios": {"off": {"netlist": off}, "on": {}}}
    results = check_text(json.dumps(board))
    assert [result.verdict for result in results] == ["fail", "pass"]
    assert any(file.path.endswith("camera.net") for file in results[1].inputs)


def test_a_teams_netlist_rule_is_refused_even_with_no_netlist(tmp_path):
    rule = dict.fromkeys(("summary", "why", "help"), "x") | {"id": "ours", "category": "netlist", "severity": "error"}
    (tmp_path / "ours.yaml").write_text(json.dumps({"format": 1, "rules": [rule | {"stage": "netlist"}]}))
    done = run_drc("check", EXAMPLES / "kai-0340.yaml", "--rules", tmp_path)
    assert (done.returncode, "the rule ours cannot be carried out" in done.stdout) == (2, True)


def test_the_schema_takes_what_the_reader_takes():
    validator = Draft202012Validator(NETLIST_SCHEMA)
    entry = {"file": "a.net", "sensor": "U1", "ground": ["GND"], "pads": {"RL": 2, "GND": [6, 15]}, "parts": {"R1": 0}}
    assert validator.is_valid(entry)
    assert validator.is_valid(entry | {"pads": "die"})
    assert not validator.is_valid({"file": "a.net"})
    assert not validator.is_valid(entry | {"pads": "package"})
