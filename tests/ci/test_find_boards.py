import json
import os
import shutil
import subprocess

import pytest

from drc.ci.changed_boards import boards_touched
from drc.ci.find_boards import boards_in
from tests.cli.command import BAD, GOOD, RENAMED_RULE, invoke, put
from tests.harness import ROOT

BOARDS = {
    "plain": GOOD,
    "extension": "format: 1\nextends: a.yaml\n",
    "extension with no format": "extends: a.yaml\nmode: {outputs: dual}\n",
    "extension with its own rules": "extends: a.yaml\nrules: house\n",
    "extension with a list of specs": "extends: a.yaml\nspecs:\n  - ours\n",
    "misspelt extends": "format: 1\nextend: a.yaml\ntiming: {T_R: 1 ns}\n",
    "extension with a spec's key": "format: 1\nextends: a.yaml\ndocument: ICD-12\n",
    "no format": "sensor: KAI-0340\n",
    "empty sensor": "format: 1\nsensor:\n",
    "misspelt sensor": "format: 1\nsensr: KAI-0340\n",
    "no head": "rails:\n  A: 1 V\npins:\n",
    "broken YAML": "format: 1\nsensor: KAI-0340\nrails: {A: [\n",
    "stray key": GOOD + "rules: none\n",
    "stray keys and no rails": "format: 1\nsensor: KAI-0340\nrules: none\n",
    "merge conflict": "<<<<<<< HEAD\n" + GOOD,
    "capitals and quotes": '"Format": 1\nSENSOR : KAI-0340\n',
    "indented": "  format: 1\n  sensor: KAI-0340\n",
    "unevenly indented": "name: x\n format: 1\n sensor: KAI-0340\n",
    "braces": '# a note\n{"format": 1, "sensor": "KAI-0340"}',
    "UTF-16": GOOD.encode("utf-16"),
    "old line ends": GOOD.replace("\n", "\r"),
    "too large": "#" * 5_000_001 + "\n" + GOOD,
}
OTHERS = {
    "timing plan": "pixel_clock: 40 MHz\nT_HD: 200 ns\n",
    "timing plan with a format": "format: 1\ntiming:\n  pixel_clock: 40 MHz\n",
    "spec": (ROOT / "specs/kai-0340.yaml").read_bytes(),
    "rules": (ROOT / "rules/kai-0340.yaml").read_bytes(),
    "action": (ROOT / "action.yml").read_bytes(),
    "workflow": "name: CI\non: push\njobs:\n  test:\n    extends: .base\n",
    "linter settings": "extends: default\nrules:\n  line-length: disable\n",
    "linter settings with a base": "extends: base.yaml\nrules:\n  line-length: disable\n",
    "home automation": "sensor:\n  - platform: adc\n",
    "empty": "",
}


@pytest.mark.parametrize("kind", [*BOARDS, *OTHERS])
def test_a_board_is_found_however_broken_and_nothing_else_is(tmp_path, kind):
    put(tmp_path, {"file.yaml": (BOARDS | OTHERS)[kind]})
    found = boards_in([str(tmp_path)])
    assert (len(found.boards), len(found.skipped)) == ((1, 0) if kind in BOARDS else (0, 1))


def files_checked(result):
    return [(board["file"].replace(os.sep, "/"), board["verdict"]) for board in json.loads(result.stdout)["boards"]]


def test_a_folder_is_searched_in_order_and_each_board_is_checked_once(tmp_path):
    hidden = dict.fromkeys((".old/a.yaml", "node_modules/a.yaml", "env/lib/a.yaml", "env/pyvenv.cfg", "a.txt"), BAD)
    put(tmp_path, {"z.YML": GOOD, "deep/er/a.yaml": BAD, "ci.yml": OTHERS["workflow"], **hidden})
    result = invoke(tmp_path, "check", ".", "deep", "z.YML", "--format", "json")
    assert (result.exit_code, files_checked(result)) == (1, [("z.YML", "pass"), ("deep/er/a.yaml", "fail")])
    assert result.stderr == "note: not taken for boards: ci.yml\n"


def test_a_folder_with_no_board_is_invalid_even_beside_a_good_board(tmp_path):
    put(tmp_path, {"a.yaml": GOOD, "docs/ci.yml": OTHERS["workflow"]})
    result = invoke(tmp_path, "check", "docs", "a.yaml", "--format", "json")
    assert (result.exit_code, files_checked(result)) == (2, [("a.yaml", "pass"), ("docs", "invalid")])


@pytest.mark.parametrize(("base", "checked"), [("base.yaml", []), ("other.yaml", [("base.yaml", "invalid")])])
def test_a_base_with_no_sensor_is_checked_only_through_the_board_that_extends_it(tmp_path, base, checked):
    sensor = next(line for line in GOOD.splitlines(keepends=True) if line.startswith("sensor"))
    put(tmp_path, {"base.yaml": GOOD.replace(sensor, ""), "top.yaml": f"extends: {base}\n{sensor}"})
    assert files_checked(invoke(tmp_path, "check", ".", "--format", "json"))[:-1] == checked


@pytest.mark.skipif(os.name != "posix", reason="needs links")
def test_a_dangling_link_is_reported_and_a_loop_ends(tmp_path):
    (tmp_path / "a.yaml").symlink_to("nowhere.yaml")
    (tmp_path / "again").symlink_to(".")
    assert files_checked(invoke(tmp_path, "check", ".", "--format", "json")) == [("a.yaml", "invalid")]


@pytest.fixture
def track(tmp_path, monkeypatch):
    """Makes the working folder a repository that holds these files, and whatever else is there."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)

    def add(files):
        put(tmp_path, files)
        subprocess.run(["git", "init", "-q"], check=True)
        subprocess.run(["git", "add", "."], check=True)

    return add


@pytest.mark.parametrize(
    ("changed", "boards"),
    [
        ("plans/fast.yaml", ["base.yaml", "top.yaml"]),
        ("top.yaml", ["top.yaml"]),
        ("export/camera.net", ["wired.yaml"]),
        ("house/rules.yaml", ["base.yaml", "top.yaml", "wired.yaml"]),
        ("README.md", []),
    ],
)
def test_a_change_touches_the_tracked_boards_that_read_it(tmp_path, track, changed, boards):
    head = "format: 1\nsensor: KAI-0340\n"
    files = {
        "base.yaml": head + "timing: plans/fast.yaml\n",
        "plans/fast.yaml": OTHERS["timing plan"],
        "top.yaml": BOARDS["extension"].replace("a.yaml", "base.yaml"),
        "wired.yaml": head + "netlist: {file: export/camera.net, sensor: U1}\n",
        "house/rules.yaml": OTHERS["rules"],
    }
    track(files)
    put(tmp_path, {"draft.yaml": files["base.yaml"]})
    assert sorted(boards_touched([changed], ["house"]).boards) == boards


@pytest.mark.parametrize("changed", ["base.yaml", "common/base.yaml"])
def test_a_change_is_followed_through_the_repository_from_any_folder(tmp_path, track, changed):
    track({"common/base.yaml": GOOD, "head/a.yaml": "extends: ../common/base.yaml\npins: {ESD: VN5}\n"})
    result = invoke(tmp_path / "common", "check", "--changed", changed, "--format", "json")
    assert (result.exit_code, files_checked(result)[-1]) == (1, ("../head/a.yaml", "fail"))


@pytest.mark.skipif(os.name != "posix", reason="needs links")
def test_a_change_is_followed_through_a_link(tmp_path, track):
    (tmp_path / "current.net").symlink_to("rev-b.net")
    track({"rev-b.net": "", "a.yaml": GOOD + "netlist: {file: current.net, sensor: U1}\n"})
    assert boards_touched(["rev-b.net"], []).boards == ["a.yaml"]


def test_a_change_is_followed_whatever_the_case_of_the_name(track):
    track({"Camera.NET": "", "a.yaml": GOOD + "netlist: {file: camera.net, sensor: U1}\n"})
    assert boards_touched(["Camera.NET"], []).boards == ["a.yaml"]


def test_a_changed_file_that_is_not_there_is_named(tmp_path, track):
    track({"camera.yaml": BAD})
    assert "note: not there, so taken as deleted: camra.yaml" in invoke(".", "check", "--changed", "camra.yaml").stderr


def test_a_changed_baseline_touches_every_board(track):
    track({"a.yaml": BAD, "base.json": '{"format": 1, "boards": []}'})
    assert invoke(".", "check", "--changed", "base.json", "--baseline", "base.json").exit_code == 1


def test_a_changed_copy_does_not_inherit_the_baseline_of_its_original(track):
    track({"a.yaml": BAD, "copy.yaml": BAD})
    invoke(".", "check", "a.yaml", "--format", "json", "--output", "base.json")
    runs = (invoke(".", "check", "--changed", name, "--baseline", "base.json") for name in ("a.yaml", "copy.yaml"))
    assert [run.exit_code for run in runs] == [0, 1]


def test_a_changed_rule_touches_the_boards_that_name_its_folder_and_those_that_extend_them(track):
    boards = {"hw/base.yaml": GOOD + "rules: house\n", "top.yaml": "extends: hw/base.yaml\n", "other.yaml": GOOD}
    track(boards | {"hw/house/new.yaml": RENAMED_RULE})
    result = invoke(".", "check", "--changed", "hw/house/new.yaml", "--format", "json")
    assert sorted(files_checked(result)) == [("hw/base.yaml", "fail"), ("top.yaml", "fail")]
