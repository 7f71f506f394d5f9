"""A value that several scenarios share has to suit them all."""

import json

from drc.pipeline import Options
from drc.windows.incremental import IncrementalChecker
from drc.windows.stage import window_of
from drc.windows.sweep import SweepCache
from tests.harness import EXAMPLES, check_text, checker, having, run_drc, the

STILL_AND_PREVIEW = f"""
format: 1
extends: {json.dumps(str(EXAMPLES / "kai-10100-scenarios.yaml"))}
pins:
  SUB: {{pulse: PULSE}}
"""
TWO_RATES = f"""
format: 1
extends: {json.dumps(str(EXAMPLES / "kai-0340.yaml"))}
scenarios:
  slow: {{timing: {{pixel_clock: 10 MHz}}}}
  fast: {{}}
"""


def window(tmp_path, text, scenario, name):
    path = tmp_path / "board.yaml"
    path.write_text(text, encoding="utf-8")
    scenarios = [
        IncrementalChecker(each.scenario, each.result.checks)
        for each in checker().evaluate(str(path), Options(advise=False))
    ]
    [found] = [found for each in scenarios for found in each.parameters if (each.name, found.name) == (scenario, name)]
    return window_of(SweepCache(scenarios), scenario, found)


def test_help_for_one_scenario_keeps_another_inside_its_absolute_maximum():
    # The preview's bias is 5.5 V higher and 0.1 V looser. Its 47.4 V leaves 41.8 V for the still, whose own limit is
    # 9.45 V + 34 V; and its 15.15 V + 30 V needs 39.75 V.
    still, _ = check_text(STILL_AND_PREVIEW.replace("PULSE", "VSUB + 28 V"), advise=True)
    [failure] = [check for check in still.checks if check.status == "fail"]
    assert "between 39.75 V and 41.8 V" in failure.help
    # Typed in as 41 V, it would be 25.85 V above the preview's bias.
    assert "for scenario still: go on computing it from VSUB" in failure.help


def test_the_top_of_that_range_passes_in_both_and_a_little_more_does_not():
    # 41.8 V is 32.25 V above the still's highest bias.
    for amplitude, fails in (("32.25 V", False), ("32.26 V", True)):
        results = check_text(STILL_AND_PREVIEW.replace("PULSE", f"VSUB + {amplitude}"))
        assert [bool(having(result, "fail")) for result in results] == [False, fails]


def test_a_shared_rail_is_bounded_by_the_stricter_scenario_which_is_named(tmp_path):
    # Above 20 MHz the substrate needs the 600 mV VAB of 10.5 V, less 5 %.
    allowed = window(tmp_path, TWO_RATES, "slow", "VSUB").allowed
    assert (allowed.low.value, allowed.low.scenario) == (9.975, "fast")
    assert (allowed.high.value, allowed.high.scenario) == (15, None)
    allowed = window(tmp_path, TWO_RATES, "fast", "VSUB").allowed
    assert (allowed.low.scenario, allowed.high.scenario) == (None, None)


def test_a_value_that_a_scenario_overrides_is_its_own(tmp_path):
    # At 10 MHz only the bias table bounds it.
    text = TWO_RATES.replace("fast: {}", "fast: {rails: {VSUB: 10.5 V}}")
    low = window(tmp_path, text, "slow", "VSUB").allowed.low
    assert (low.value, low.scenario) == (8, None)


def test_scenarios_that_cannot_share_a_value_are_told_so():
    text = TWO_RATES.replace("timing: {pixel_clock: 10 MHz}", "require: [VSUB <= 9.8 V]") + "rails: {VSUB: 9.5 V}\n"
    _, fast = check_text(text, advise=True)
    assert the(fast, "kai-0340-substrate-too-low-for-rate").help.endswith(
        "in scenario slow: give each scenario its own value."
    )


def test_the_command_names_the_other_scenario(tmp_path):
    path = tmp_path / "board.yaml"
    path.write_text(TWO_RATES, encoding="utf-8")
    assert "low: kai-0340-substrate-too-low-for-rate (SUB) in fast" in run_drc("windows", path).stdout
