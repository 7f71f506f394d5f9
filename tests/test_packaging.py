"""Installed from a wheel or from a git URL, drc checks a board from any folder."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.harness import EXAMPLES, ROOT


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", errors="replace", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    folder = tmp_path / "source"
    for name in ("drc", "specs", "rules"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel_of(source):
    """By way of a source archive, as an index would have it."""
    run(sys.executable, "-m", "build", "--no-isolation", source)
    return next((source / "dist").glob("*.whl"))


def git_url_of(source):
    if shutil.which("git") is None:
        pytest.skip("git is not installed")
    identity = "-c", "user.name=drc", "-c", "user.email=drc@example.invalid", "-c", "commit.gpgsign=false"
    for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "Source"]):
        run("git", *arguments, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("origin", [wheel_of, git_url_of])
def test_an_installed_copy_works_anywhere(origin, source, tmp_path):
    site, elsewhere = tmp_path / "site", tmp_path / "elsewhere"
    offline = "--no-deps", "--no-index", "--no-build-isolation", "--no-compile"
    run(sys.executable, "-m", "pip", "install", *offline, "--target", site, origin(source))
    for name in ("drc", "specs", "rules"):
        shutil.rmtree(source / name)
    elsewhere.mkdir()
    shutil.copy(EXAMPLES / "kai-0340.yaml", elsewhere / "camera.yaml")
    options = {"cwd": elsewhere, "env": os.environ | {"PYTHONPATH": str(site), "PYTHONIOENCODING": "utf-8"}}
    assert run(sys.executable, "-c", "import drc; print(drc.__file__)", **options).startswith(str(site))
    command = shutil.which("drc", path=site / "bin")
    assert "213.9 fps" in run(command, "check", "camera.yaml", **options)
    assert "<style>" in run(command, "check", "camera.yaml", "--format", "html", **options)
    assert len(run(command, "sensors", **options).splitlines()) == 5
    shipped = {path.relative_to(site) for path in (site / "drc").rglob("*")}
    wanted = {path.relative_to(ROOT) for path in (ROOT / "drc").rglob("*") if "__pycache__" not in path.parts}
    assert wanted <= shipped
