"""The tutorial, followed from its own text."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

from tests.harness import EXAMPLES, ROOT
from tests.tutorial import TUTORIAL, Step, apply_diff, empty_folder_beside_a_clone, follow

PASS, FAIL, INCOMPLETE = 0, 1, 3
TEXT = TUTORIAL.read_text("utf-8")


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_a_reader_sees_what_the_page_shows(tmp_path):
    folder = empty_folder_beside_a_clone(tmp_path)
    steps = list(follow(TUTORIAL, folder))
    checks = [step for step in steps if step.command.startswith("drc check") and "--output" not in step.command]
    # The draft; the wrong bias; R8 changed; the short pulses, which stop only a sign-off; their fix; the cheap R1.
    assert [step.exit_code for step in checks] == [INCOMPLETE, FAIL, PASS, PASS, FAIL, PASS, FAIL]
    assert [step.command for step in steps if step.exit_code and not step.command.startswith("drc check")] == []
    assert all(step.quote for step in checks)
    for step in steps:
        assert step.quote == step.fresh_quote(), f"`{step.command}` has changed: run `python -m tests.tutorial`"
        assert step.quotes_truly()

    # The lines that the page shows of the draft are ones that the reader leaves, or completes.
    excerpt = re.search(r"```yaml\n(rails:.*?)```", TEXT, re.DOTALL)[1]
    board = (folder / "camera.yaml").read_text("utf-8")
    assert [line for line in excerpt.splitlines() if line.removesuffix("}") not in board] == []

    hook = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))[0]
    configured = yaml.safe_load((folder / ".pre-commit-config.yaml").read_text("utf-8"))["repos"][0]["hooks"]
    assert configured == [{"id": hook["id"]}]
    assert checks[-1].command == f"{hook['entry']} camera.net"


@pytest.mark.skipif(not shutil.which("iverilog"), reason="Icarus Verilog is not installed")
def test_the_dumps_to_copy_are_those_of_the_edited_generator(tmp_path):
    generator = shutil.copy(EXAMPLES / "captures" / "timing_generator.v", tmp_path)
    apply_diff(Path(generator), re.search(r"```diff\n(# timing_generator.v.*?)```", TEXT, re.DOTALL)[1])
    for command in re.search(r"```sh\n(iverilog .*)", TEXT)[1].split(" && "):
        subprocess.run(command.split(), cwd=tmp_path, check=True, capture_output=True, stdin=subprocess.DEVNULL)
    for name in ("lines.vcd", "vertical.vcd"):
        made, committed = ((folder / name).read_text() for folder in (tmp_path, EXAMPLES / "tutorial"))
        assert made.partition("$timescale")[2] == committed.partition("$timescale")[2] != ""


@pytest.mark.parametrize(
    ("quote", "true", "fresh"),
    [
        (["FAIL", "...", "margin -2 V"], True, ["FAIL", "...", "margin -2 V"]),
        (["FAIL", "...", "margin -3 V"], False, ["FAIL", "...", "margin -2 V"]),
        (["FAIL", "margin -2 V"], False, ["FAIL", "...", "margin -2 V"]),
        (["...", "too low"], False, ["...", "SUB is too low", "..."]),
    ],
)
def test_a_quote_matches_whole_lines_and_can_be_refreshed(quote, true, fresh):
    step = Step("drc check", quote, (0, 0), ["FAIL", "SUB is too low", "margin -2 V"], FAIL)
    assert (step.quotes_truly(), step.fresh_quote()) == (true, fresh)
