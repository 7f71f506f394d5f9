"""A team's own measurements and waveform rules."""

import re

import pytest
import yaml

from drc import InputError
from drc.catalog.library import Library
from drc.lint.waveform_rules import audit_waveform
from drc.pipeline import Checker
from tests.harness import EXAMPLES, ROOT, run_drc, the
from tests.waveform.bench import captured
from tests.waveform.interline import STYLES, Generator

RULE = {"id": "house", "category": "waveform", "severity": "error", "summary": "s", "why": "w", "help": "h"}


def written(folder, demand=None, **top):
    rules = {"rules": [RULE | {"settings": {"demands": demand}}]} if demand else {}
    path = folder / "house.yaml"
    path.write_text(yaml.safe_dump({"format": 1, "sensors": "KAI-0340", "stage": "waveform"} | rules | top))
    return str(path)


def lines(folder, style="complementary"):
    generator = Generator(STYLES[style])
    generator.lines(3)
    return {"file": generator.dump.write(folder / "run.vcd"), "signals": {"H1S": "h1", "V1": "v1", "RL": "r"}}


def test_the_bundled_definitions_are_sound_and_each_rule_is_in_its_ledger():
    library = Library()
    audit_waveform(library, everything=True)
    for spec in library.specs():
        own = {rule.id for rule in library.rules(spec, "waveform") if rule.sensors}
        assert own
        assert own <= {rule for entry in spec.ledger for rule in entry.rules}


def test_the_manuals_example_works(tmp_path):
    [text] = re.findall(r"```yaml\n(format: 1\n.*?)```", (ROOT / "docs/measurements.md").read_text("utf-8"), re.DOTALL)
    (tmp_path / "house.yaml").write_text(text)
    checker = Checker(rules=[str(tmp_path / "house.yaml")])
    for style, status in (("complementary", "pass"), ("second phase rests at mid, clocks run on", "warn")):
        result = captured("kai-0340", lines(tmp_path, style), using=checker)
        assert the(result, "house-reset-runs-in-transfer").status == status


def test_a_teams_definition_replaces_ours(tmp_path):
    checker = Checker(rules=[written(tmp_path, measurements={"keys": {"T_R": {"width": "reset at low"}}})])
    check = the(captured("kai-0340", lines(tmp_path), using=checker), "waveform-timing-out-of-range", "T_R")
    assert check.detail.low == pytest.approx(25e-9 - 3.125e-9)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"demand": {"width": "V9 at high", "min": "1 us"}}, "unknown pin or group 'V9'"),
        ({"demand": {"width": "V1 at high", "min": "1 us"}}, "V1 has no level 'high'"),
        ({"demand": {"width": "V1 pulses", "min": "1 V"}}, "expected a time"),
        ({"demand": {"width": "V1 pulses"}}, "needs 'min' or 'max'"),
        ({"demand": {"width": "V1 pulses", "min": "2 us", "max": "1 us"}}, "above 'max'"),
        ({"demand": {"width": "line_transfr", "min": "1 us"}}, "not a time window"),
        ({"demand": {"delay": {"from": "V1 rises"}, "min": "1 us"}}, "needs 'to'"),
        ({"demand": {"interval": "V1 jumps", "min": "1 us"}}, "not an event"),
        ({"demand": {"period": "VDDL", "min": "1 us"}}, "not a clock"),
        ({"demand": {"period": "H1S", "min": "1 us", "when": "mode.outputs == 'duel'"}}, "duel"),
        ({"rules": [RULE]}, "needs 'settings'"),
        ({"rules": [RULE | {"settings": {"duties": "timing"}}]}, "already has the duty"),
        ({"measurements": {"keys": {"T_VCD": {"width": "V1 pulses"}}}}, "T_VCCD"),
        ({"measurements": {"keys": {"T_R": {"frequency": "reset"}}}}, "does not measure"),
        ({"measurements": {"stretches": {"s": {"of": "V1 pulses", "joined_within": "-1 us"}}}}, "lies between"),
        ({"measurements": {"gates": "FD"}}, "CLOCKS at LEVEL"),
        ({"measurements": {"optional": "V1 at high"}}, "V1 has no level 'high'"),
        ({"measurements": {"needed": {"of": "V1"}}}, "not a time window"),
        ({"measurements": {"frame": "line_rate"}}, "expected a time"),
        ({"measurements": {"keys": {}}, "sensors": "KAI-340"}, "unknown sensor family"),
    ],
)
def test_a_mistake_is_refused_before_any_board_is_read(tmp_path, keys, cause):
    path = written(tmp_path, **keys)
    with pytest.raises(InputError) as raised:
        audit_waveform(Library(rule_folders=[path]))
    [problem] = raised.value.problems
    assert cause in problem.message
    assert problem.location.file == path


def test_a_mistake_is_exit_2_for_a_board_with_no_captures(tmp_path):
    done = run_drc("check", EXAMPLES / "kai-0340.yaml", "--rules", written(tmp_path, {"width": "V9 pulses", "min": 0}))
    assert (done.returncode, "V9" in done.stdout + done.stderr) == (2, True)
