"""The command lines that skip typer give what typer gives."""

import pytest

from drc.cli.shortcut import plain_check
from tests.harness import run_drc

FAULTY = "examples/kai-0340-faulty.yaml"


@pytest.mark.parametrize(
    "arguments",
    [(FAULTY,), ("--strict", "examples/kai-10100.yaml", "--format", "json"), ("--allow-incomplete", "absent.yaml")],
)
def test_both_roads_give_the_same(arguments):
    """Only typer knows `--output -`."""
    short, long = run_drc("check", *arguments), run_drc("check", *arguments, "--output", "-")
    assert (short.returncode, short.stdout) == (long.returncode, long.stdout)
    assert short.returncode in (1, 2)


@pytest.mark.parametrize(
    "words",
    [[], ["--help"], [FAULTY, "--format"], [FAULTY, "--format", "JSON"], [FAULTY, "--stric"], ["*.yaml"], ["--", "-a"]],
)
def test_anything_unusual_is_left_to_typer(words):
    assert plain_check(["check", *words]) is None


def test_a_plain_check_loads_none_of_the_heavy_libraries():
    done = run_drc("check", "examples/kai-0340.yaml", env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "yaml" in loaded
    assert loaded.isdisjoint(("typer", "textual", "numpy", "pint", "jsonschema"))
