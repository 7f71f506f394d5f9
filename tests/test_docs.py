"""The manual against the product."""

import contextlib
import re
import shutil
import textwrap

import pytest
import yaml

import drc
from drc.cli.application import run
from tests.harness import EXAMPLES, ROOT, check_text, having, the
from tests.tutorial import README, follow

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    broken = []
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append((path, anchor))
    assert broken == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_the_readme_shows_a_real_finding():
    (step,) = follow(README, ROOT)
    assert step.exit_code == 1
    assert any(line.startswith("error[") for line in step.quote)
    assert step.quotes_truly(), "the output has changed: run `python -m tests.tutorial`"


def numbers(text):
    return set(re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d{3})", "", text)))


def test_the_readme_has_the_fault_injection_figures_of_the_pages_that_it_cites():
    claims = re.findall(r"^- (.*(?:\n  .*)*)\[Method\]\((.*)#", README.read_text("utf-8"), re.MULTILINE)
    assert claims
    for claim, page in claims:
        assert numbers(claim) <= numbers((ROOT / page).read_text("utf-8")), page


def yaml_examples(page):
    blocks = re.findall(r"```yaml\n(.*?) *```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)
    return [textwrap.dedent(block) for block in blocks]


def test_every_option_that_the_manual_gives_a_command_exists(capsys):
    text = "\n".join(page.read_text("utf-8") for page in PAGES)
    options = {}
    for command, arguments in re.findall(r"(?:`|^|\$ )drc ([a-z]+) ([^`\n#|]*--[^`\n#|]*)", text, re.MULTILINE):
        options.setdefault(command, set()).update(re.findall(r"--[a-z-]+", arguments))
    assert "--sign-off" in options["check"]
    for command, named in options.items():
        with contextlib.suppress(SystemExit):
            run([command, "--help"])
        assert named <= set(re.findall(r"--[a-z-]+", capsys.readouterr().out)), command


def test_the_first_board_of_its_page_is_sound_but_unfinished():
    (result,) = check_text(yaml_examples("board-format.md")[0])
    assert result.verdict == "incomplete"


def test_the_examples_of_rails_pins_and_drivers_make_a_sound_board():
    board = {"format": 1, "sensor": "KLI-8023", "mode": {"dynamic_range": "normal", "exposure_control": False}}
    for example in yaml_examples("board-format.md")[1:4]:
        for section, entries in yaml.safe_load(example).items():
            board.setdefault(section, {}).update(entries)
    (result,) = check_text(yaml.safe_dump(board))
    assert result.verdict == "incomplete"
    assert not having(result, "warn")
    assert the(result, "bias-out-of-range", "RD").status == "pass"


def test_the_guide_to_a_new_sensor_measures_its_timing(tmp_path):
    """The invented datasheet asks for a transfer pulse of 1 µs, and this one lasts 0.6 µs."""
    folder = shutil.copytree(EXAMPLES / "custom", tmp_path / "custom")
    (folder / "rules" / "measurements.yaml").write_text(yaml_examples("extending.md")[-1], "utf-8")
    (folder / "scope.csv").write_text("Time (ns),TG\n0,0\n1000,1\n1600,0\n3000,0\n")
    with open(folder / "board.yaml", "a") as board:
        board.write("captures: [{file: scope.csv, signals: {TG: TG}}]\n")
    (result,) = drc.check(str(folder / "board.yaml")).boards
    assert having(result, "fail") == {("waveform-timing-out-of-range", "T_TG")}
    assert "600 ns" in the(result, "waveform-timing-out-of-range", "T_TG").message
