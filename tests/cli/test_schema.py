"""The schemas, held to by the real check-jsonschema."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from drc.catalog.library import yaml_files
from drc.ci.find_boards import boards_in
from tests.cli.command import GOOD, WAIVER, invoke, put
from tests.harness import EXAMPLES, ROOT, SHARED, checker
from tests.template.test_writer import starter

pytest.importorskip("check_jsonschema")

RICH = GOOD + WAIVER + "require: [frame_rate >= 200 Hz]\nscenarios:\n  slow: {timing: {T_S: 2 us}}\n  same:\n"
MISSPELT = [
    ("environment:", "enviroment:"),
    ("sensor: KAI-0340-ABB", "sensor: KAI-0340-XYZ"),
    ("  window:", "  windw:"),
    ("outputs: dual", "outputs: duel"),
    ("  VAB_600mV:", "  VAB_60mV:"),
    ("max_current", "max_curent"),
    ("peak_current", "peak_curent"),
    ("{resistance: 33", "{resistanse: 33"),
    ("  ESD:", "  EDS:"),
    ("VDDL, VDDR", "VDDL, VDDX"),
    ("mid: GND, high", "mid: GND, hihg"),
    ("pulse: 48", "load: 48"),
    ("  T_VCCD:", "  T_VCD:"),
    ("{T_S: 2 us}", "{T_Z: 2 us}"),
    ("delay: 5", "dealy: 5"),
    ("method: iron", "metod: iron"),
    ("reason:", "raeson:"),
    ("rule: bias-out-of-range", "rule: bias-out-of-rang"),
    ("format: 1\n", ""),
]


@pytest.fixture(scope="module")
def board_schema():
    """One of the examples uses a team's own sensor."""
    return invoke(EXAMPLES / "custom", "schema", "--specs", "specs", "--rules", "rules").stdout


def rejected(folder, schema, paths):
    put(folder, {"schema.json": schema})
    command = [sys.executable, "-m", "check_jsonschema", "--schemafile", "schema.json", "-o", "json", *paths]
    report = json.loads(subprocess.run(command, cwd=folder, capture_output=True, check=False).stdout)
    assert not report.get("parse_errors")
    return {error["filename"] for error in report["errors"]}


def test_boards_and_starters_validate_and_a_misspelt_key_does_not(tmp_path, board_schema):
    good = {f"{spec.sensor}.yaml": starter(spec.sensor) for spec in checker().library.specs()} | {"rich.yaml": RICH}
    good["top.yaml"] = "extends: rich.yaml\ntiming: plan.yaml\nrails: {A: {min: 1 V, max: 2 V}}\npins: {ESD: open}\n"
    bad = {f"bad{index}.yaml": RICH.replace(old, new, 1) for index, (old, new) in enumerate(MISSPELT)}
    bad["bad-top.yaml"] = "extends: rich.yaml\ntiming: {T_VCD: 1 us}\n"
    put(tmp_path, good | bad)
    boards = boards_in(str(folder) for folder in (EXAMPLES, SHARED / "boards") if folder.is_dir()).boards
    assert len(boards) >= 10
    assert rejected(tmp_path, board_schema, [*good, *bad, *boards]) == set(bad)


def test_hover_text_gives_the_allowed_range(board_schema):
    assert "Allowed: -9.25 V .. -8.75 V" in board_schema


@pytest.mark.parametrize(("kind", "other"), [("spec", "rule"), ("rule", "spec")])
def test_spec_and_rule_schemas_tell_their_files_apart(tmp_path, kind, other):
    own, foreign = (min(yaml_files(str(ROOT / f"{name}s")), key=len) for name in (kind, other))
    assert rejected(tmp_path, invoke(tmp_path, "schema", kind).stdout, [own, foreign]) == {foreign}


def test_the_part_schema_takes_every_bundled_part_and_no_misspelt_key(tmp_path):
    library = yaml_files(str(ROOT / "specs/parts"))
    put(tmp_path, {"bad.yaml": Path(library[0]).read_text(encoding="utf-8").replace("behaviours:", "behavours:", 1)})
    assert rejected(tmp_path, invoke(tmp_path, "schema", "part").stdout, [*library, "bad.yaml"]) == {"bad.yaml"}
