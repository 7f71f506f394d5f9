"""The pre-commit hook, the GitHub Action and the snippets in the manual."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml

from tests.cli.command import BAD, GOOD, WARNED, put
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
    local = {"language": "system", "additional_dependencies": []}
    config = yaml.safe_dump({"repos": [{"repo": "local", "hooks": [hook | local]}]})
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


@pytest.fixture
def stand_in(tmp_path, environment):
    """Puts a `drc` on the path that records its arguments, prints a headline and exits, for the script's own logic."""

    def stand_in(headline, code):
        script = f'echo "$@" >> ../calls\necho "##[error]a name" >&2\necho "{headline}"\nexit {code}\n'
        (tmp_path / "bin/drc").write_text("#!/bin/sh\n" + script)

    return stand_in


@needs_shell
@pytest.mark.parametrize("flag", ["strict", "sign-off", "allow-incomplete"])
def test_the_actions_flags_reach_every_run(tmp_path, environment, stand_in, flag):
    stand_in("::notice title=drc::INCOMPLETE: 2 checks", 3)
    assert run_action(tmp_path, environment, **{flag: "true"}).returncode == 3
    calls = [f"check --format={name} --{flag} -- ." for name in ("github", "markdown")]
    assert (tmp_path / "calls").read_text().splitlines() == calls
    assert (tmp_path / "output").read_text() == "verdict=incomplete\n"


@needs_shell
@pytest.mark.parametrize(
    ("headline", "code", "inputs", "cause"),
    [
        ("::notice title=drc::PASS: 2 checks", 0, {"sign-off": "yes"}, "sign-off must be true or false"),
        ("::notice title=drc::PASS: 2 checks", 0, {"sarif": "drc.sarif"}, "the SARIF file cannot be written"),
        ("", 1, {}, "before it gave a verdict"),
    ],
)
def test_the_action_never_says_pass_when_it_could_not_finish(
    tmp_path, environment, stand_in, headline, code, inputs, cause
):
    stand_in(headline, code)
    result = run_action(tmp_path, environment, **inputs)
    assert (result.returncode, (tmp_path / "output").read_text()) == (2, "verdict=invalid\n")
    assert cause in result.stdout.splitlines()[-1]


@needs_shell
def test_standard_error_is_printed_with_workflow_commands_stopped(tmp_path, environment, stand_in):
    stand_in("::notice title=drc::PASS: 2 checks", 0)
    stop, error, resume, verdict = run_action(tmp_path, environment).stdout.splitlines()
    assert (error, resume, verdict[:8]) == ("##[error]a name", stop.replace("::stop-commands", "") + "::", "::notice")


@needs_shell
def test_a_passing_board_whose_sarif_would_replace_it_is_invalid(tmp_path, environment):
    put(tmp_path / "work", {"board.yaml": GOOD})
    assert run_action(tmp_path, environment, boards="board.yaml", sarif="board.yaml").returncode == 2
    assert (tmp_path / "output").read_text() == "verdict=invalid\n"
    assert (tmp_path / "work/board.yaml").read_text(encoding="utf-8") == GOOD


@needs_shell
def test_a_sign_off_fails_on_a_warning(tmp_path, environment):
    put(tmp_path / "work", {"board.yaml": WARNED})
    assert run_action(tmp_path, environment, **{"sign-off": "true"}).returncode == 1
    assert (tmp_path / "output").read_text() == "verdict=fail\n"


def test_the_action_and_the_hook_install_the_extras():
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["optional-dependencies"]
    [hook] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())
    [step] = (step for step in ACTION["runs"]["steps"] if step["id"] == "install")
    assert hook["additional_dependencies"] == extras["fst"] + extras["kicad"]
    assert '"${GITHUB_ACTION_PATH}[fst,kicad]"' in step["run"]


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
