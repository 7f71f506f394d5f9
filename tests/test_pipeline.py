"""What the Python API offers: sign-off, and a board that names its own specs and rules."""

import shutil

import pytest

import drc
from tests.engine.invented import BOARD, SPEC
from tests.harness import EXAMPLES

HOUSE_RULE = """
format: 1
rules:
  - {id: house-slow, category: timing, severity: error, value: pixel_clock, max: 1 MHz,
     summary: slow, why: noise, help: Slow it.}
"""


@pytest.fixture
def project(tmp_path):
    for name, text in (
        ("specs/round.yaml", SPEC),
        ("rules/house.yaml", HOUSE_RULE),
        ("base.yaml", BOARD + "specs: specs\n"),
    ):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    (tmp_path / "boards").mkdir()

    def check(text="", **options):
        (tmp_path / "boards/board.yaml").write_text(f"extends: ../base.yaml\n{text}", encoding="utf-8")
        return drc.check(tmp_path / "boards/board.yaml", **options)

    return check


@pytest.mark.parametrize(
    ("change", "verdicts"),
    [
        ("", ("pass", "pass", "pass")),
        ("pins: {H1: {rise: 60 ns}}", ("pass", "fail", "fail")),
        ("pins: {H1: {rise: }}", ("pass", "pass", "incomplete")),
    ],
)
def test_sign_off_stops_at_a_warning_and_at_an_unchecked_one(project, change, verdicts):
    assert (
        tuple(project(change, **options).verdict for options in ({}, {"strict": True}, {"sign_off": True})) == verdicts
    )


def test_folders_are_relative_to_the_file_that_names_them_and_add_up(project):
    [board] = project("rules: [../rules]").boards
    assert [check.rule for check in board.checks if check.status == "fail"] == ["house-slow"]


def test_a_folder_given_both_ways_is_read_once(project, tmp_path):
    assert project(specs=tmp_path / "specs").verdict == "pass"


def test_a_missing_folder_is_reported_at_its_line(project):
    with pytest.raises(drc.InputError) as raised:
        project("name: x\nrules: nowhere")
    [problem] = raised.value.problems
    assert (problem.location.line, "does not exist" in problem.message) == (3, True)


def test_the_custom_example_needs_no_flags(tmp_path):
    shutil.copytree(EXAMPLES / "custom", tmp_path / "custom")
    assert drc.check(tmp_path / "custom/board.yaml", sign_off=True).verdict == "pass"


def test_a_sensor_spec_may_stand_in_a_folder_named_parts(project, tmp_path):
    (tmp_path / "specs/parts").mkdir()
    (tmp_path / "specs/round.yaml").rename(tmp_path / "specs/parts/round.yaml")
    assert project().verdict == "pass"
