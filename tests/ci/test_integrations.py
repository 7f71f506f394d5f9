"""The pre-commit hook, the GitHub Action and the snippets in the manual."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
import yaml

from tests.cli.command import BAD, GOOD, INCOMPLETE, WARNED, put
from tests.harness import ROOT

ACTION = yaml.safe_load((ROOT / "action.yml").read_bytes())
needs_shell = pytest.mark.skipif(os.name != "posix" or not shutil.which("bash"), reason="needs bash")


@pytest.fixture
def environment(tmp_path):
    """With this checkout's `drc` on the path, and none of the user's git settings."""
    put(tmp_path, {"bin/drc": f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m drc "$@"\n', "work/.keep": ""})
    (tmp_path / "bin/drc").chmod(0o755)
    own = {
        "PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "PYTHONPATH": str(ROOT),
        "PRE_COMMIT_HOME": str(tmp_path / "cache"),
        "GIT_CONFIG_GLOBAL": os.devnull,
    }
    return {key: value for key, value in os.environ.items() if not key.startswith("GIT_")} | own


@needs_shell
@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_the_hook_stops_a_commit_that_breaks_a_board_through_its_timing_plan(tmp_path, environment):
    """The hook as published, but with drc from the path: installing it would need a package index."""
    pytest.importorskip("pre_commit")

    def run(*command):
        return subprocess.run(command, cwd=work, env=environment, capture_output=True, encoding="utf-8", check=False)

    def commit(files):
        put(work, files)
        run("git", "add", ".")
        return run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "change")

    work = tmp_path / "work"
    [hook] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())
    config = yaml.safe_dump({"repos": [{"repo": "local", "hooks": [hook | {"language": "system"}]}]})
    run("git", "init")
    run(sys.executable, "-m", "pre_commit", "install")
    boards = {"base.yaml": GOOD, "top.yaml": "extends: base.yaml\ntiming: plan.yaml\n", "plan.yaml": "T_S: 1 us\n"}
    assert commit({".pre-commit-config.yaml": config, **boards}).returncode == 0
    stopped = commit({"plan.yaml": "T_S: 0.9 us\n"})
    assert stopped.returncode == 1
    assert "plan.yaml:1:6" in stopped.stderr


def run_action(tmp_path, environment, **inputs):
    """The step that checks, run as the runner runs it."""
    [step] = (step for step in ACTION["runs"]["steps"] if step["id"] == "check")
    given = {name: entry["default"] for name, entry in ACTION["inputs"].items()} | inputs
    values = {f"${{{{ inputs.{name} }}}}": value for name, value in given.items()}
    variables = {name: values[text] for name, text in step["env"].items() if name != "DRC"}
    files = {"GITHUB_OUTPUT": tmp_path / "output", "GITHUB_STEP_SUMMARY": tmp_path / "summary", "RUNNER_TEMP": tmp_path}
    return subprocess.run(
        ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]],
        cwd=tmp_path / "work",
        env=environment | variables | files | {"DRC": "drc"},
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def test_no_input_is_pasted_into_a_script():
    assert [step["id"] for step in ACTION["runs"]["steps"] if "${{" in step.get("run", "")] == []


@needs_shell
def test_the_action_annotates_summarises_and_takes_odd_names_as_they_are(tmp_path, environment):
    odd = "--rev $(echo b) *.yaml"
    put(tmp_path / "work", {odd: BAD, "a.yaml": GOOD})
    result = run_action(tmp_path, environment, boards=f"a.yaml\r\n\n{odd}\n", sarif="drc.sarif")
    assert result.returncode == 1
    assert f"::error file={odd},line=" in result.stdout
    assert (tmp_path / "output").read_text() == "verdict=fail\n"
    assert (tmp_path / "summary").read_text(encoding="utf-8").startswith("## drc: FAIL")
    assert len(json.loads((tmp_path / "work/drc.sarif").read_bytes())["runs"][0]["results"]) == 1


@needs_shell
@pytest.mark.parametrize(
    ("board", "inputs", "code"),
    [(INCOMPLETE, {"allow-incomplete": "true"}, 0), (WARNED, {"strict": "true"}, 1), (GOOD, {"strict": "yes"}, 2)],
    ids=["allow-incomplete", "strict", "neither true nor false"],
)
def test_the_actions_flags(tmp_path, environment, board, inputs, code):
    put(tmp_path / "work", {"board.yaml": board})
    assert run_action(tmp_path, environment, **inputs).returncode == code


@pytest.mark.parametrize(
    ("name", "schema"),
    [
        ("action.yml", "github-actions"),
        (".github/workflows/drc.yml", "github-workflows"),
        (".gitlab-ci.yml", "gitlab-ci"),
    ],
)
def test_the_action_and_the_snippets_match_their_services_schemas(name, schema):
    from jsonschema import validate

    schemas = pytest.importorskip("check_jsonschema.builtin_schemas")
    snippets = dict(re.findall(r"```yaml\n# (\S+)\n(.*?)```", (ROOT / "docs/ci.md").read_text("utf-8"), re.DOTALL))
    # Plain YAML 1.1 would read the key `on` as true.
    data = ACTION if name == "action.yml" else yaml.safe_load(re.sub("(?m)^on:", "'on':", snippets[name]))
    validate(data, schemas.get_builtin_schema(f"vendor.{schema}"))
