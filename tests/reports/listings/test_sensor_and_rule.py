"""drc sensors, show and explain, and the rule reference."""

import io
import re
import runpy

import pytest
from rich.console import Console

from drc.reports.listings.rule import write_rule
from drc.reports.listings.sensor import write_spec
from tests.cli.command import invoke
from tests.harness import EXAMPLES, ROOT, checker

LIBRARY = checker().library


def printed(write, *arguments, **console):
    out = io.StringIO()
    write(*arguments, Console(file=out, **console))
    return out.getvalue()


def test_sensors_lists_the_bundled_and_a_teams_own():
    done = invoke(".", "sensors", "--specs", EXAMPLES / "custom/specs")
    names = [line.split()[0] for line in done.stdout.splitlines()]
    assert names == ["KAE-04471", "KAI-0340", "KAI-10100", "KAI-18000", "KLI-8023", "DEMO-100"]


def test_show_gives_tables_modes_errata_and_the_ledger():
    done = invoke(".", "show", "kai0340")
    assert done.exit_code == 0
    assert re.search(r"DC Bias Operating Conditions  PS-0024 rev 1.1\n.*\n  VDD +14.75 V +15 V +15.25 V", done.stdout)
    for text in ("model-transcribed", "single | dual", "no absolute maximum for V1", "pin-4-side", "not checked: "):
        assert text in done.stdout


def test_show_of_a_part_gives_only_its_modes():
    assert "[single]" in invoke(".", "show", "KAI-0340-ABB-CB-AA-Single").stdout


@pytest.mark.parametrize("spec", LIBRARY.specs(), ids=lambda spec: spec.sensor)
def test_show_leaves_out_no_limit_and_fits_80_columns(spec):
    text = printed(write_spec, spec, None, True)
    cells = {
        row.cells[key] for row in spec.rows for key in ("min", "nominal", "max", "above", "below") if key in row.cells
    }
    assert {cell for cell in (*cells, *spec.pins, *spec.errata) if cell not in text} == set()
    narrow = printed(write_spec, spec, None, True, force_terminal=True, width=80, color_system=None)
    assert [line for line in narrow.splitlines() if len(line) > 80] == []


def test_explain_gives_the_reason_the_remedy_and_each_sensors_rows():
    done = invoke(".", "explain", "bias-out-of-range")
    assert done.exit_code == 0
    assert re.search(r"KAI-0340  PS-0024 rev 1.1\n  DC Bias Operating Conditions\n(.*\n)+? +ESD +-9.25 V", done.stdout)
    assert re.search(r"\nwhy +\w.*\nfix +\w", done.stdout)


def test_every_rule_can_be_explained_with_its_source():
    for rule in LIBRARY.rules():
        text = printed(write_rule, rule, LIBRARY.specs())
        assert rule.why in text
        assert "\nsource " in text or any(f"\n{spec.sensor}  " in text for spec in LIBRARY.specs()), rule.id


@pytest.mark.parametrize(
    ("arguments", "meant"), [(("show", "KAI-340"), "KAI-0340"), (("explain", "bias-out-of-rnage"), "bias-out-of-range")]
)
def test_an_unknown_name_is_exit_2_with_the_nearest(tmp_path, arguments, meant):
    done = invoke(tmp_path, *arguments)
    assert (done.exit_code, f"did you mean '{meant}'" in done.stderr) == (2, True)


def test_the_rule_reference_is_current():
    script = runpy.run_path(str(ROOT / "docs/make_rules.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["page"](), "run: python docs/make_rules.py"
