"""Which boards `--changed` finds when a design file changes."""

import subprocess

import pytest

from drc.ci.changed_boards import boards_touched
from tests.netlist.readers.writers import save, sheet_symbol

FILES = {
    "head/top.kicad_pro": "{}",
    "head/top.kicad_sch": f"(kicad_sch {sheet_symbol('a', 'drivers.kicad_sch')})",
    "head/drivers.kicad_sch": f"(kicad_sch {sheet_symbol('b', '../common/buffer.kicad_sch')})",
    "head/old.net": "",
    "common/buffer.kicad_sch": "(kicad_sch)",
    "common/unused.kicad_sch": "(kicad_sch)",
    "orcad/pstxnet.dat": "",
    "orcad/pstchip.dat": "",
    **{
        f"{name}.yaml": f"format: 1\nsensor: X\nnetlist: {{file: {file}, sensor: U1}}"
        for name, file in (
            ("schematic", "head/top.kicad_sch"),
            ("project", "head/top.kicad_pro"),
            ("export", "head/old.net"),
            ("allegro", "orcad/pstxnet.dat"),
        )
    },
}


@pytest.mark.parametrize("in_repository", [True, False])
def test_a_change_is_followed_up_through_the_design(tmp_path, monkeypatch, in_repository):
    save(tmp_path, FILES)
    monkeypatch.chdir(tmp_path)
    if in_repository:
        subprocess.run(["git", "init", "-q"], check=True)
        subprocess.run(["git", "add", "."], check=True)

    def found(path):
        return {board.removesuffix(".yaml") for board in boards_touched([path], []).boards}

    assert found("common/buffer.kicad_sch") == {"schematic", "project", "export"}
    assert found("head/top.kicad_pro") == {"schematic", "project", "export"}
    assert found("orcad/pstchip.dat") == {"allegro"}
    assert found("head/old.net") == {"export"}
    assert found("common/unused.kicad_sch") == set()


def test_a_change_in_a_folder_that_a_board_names(tmp_path, monkeypatch):
    boards = {"own.yaml": "format: 1\nsensor: X\nrules: house", "other.yaml": "format: 1\nsensor: X"}
    save(tmp_path, boards | {"house/limits.yaml": "format: 1\nrules: []"})
    monkeypatch.chdir(tmp_path)
    assert boards_touched(["house/limits.yaml"], []).boards == ["own.yaml"]
