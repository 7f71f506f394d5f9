"""The HTML report, as text and in headless Chromium."""

import hashlib
import html
import io
import re
import shutil
from dataclasses import replace
from functools import cache

import pytest

from drc.pipeline import Options
from drc.reports.html import write_html
from drc.reports.html.document import MAX_DETAILED
from drc.reports.html.plots import waveform_plot
from drc.result import Report
from drc.result_details import Trace, WaveformExcerpt
from drc.version import VERSION
from tests.cli.command import invoke
from tests.harness import EXAMPLES, check_text, checker

HOSTILE = '</title></script><script>window.ran=1</script><img src="image.png" onerror="window.ran=1">[/bold]'
BOARD = f"""format: 1
extends: {EXAMPLES / "kai-0340.yaml"}
name: '{HOSTILE}'
pins: {{VOUTL: {{load: 12 pF}}}}
waivers: [{{rule: output-load-beyond-absolute-maximum, subjects: [VOUTL], reason: '{HOSTILE}'}}]
scenarios:
  still: {{}}
  '"><svg onload="window.ran=1">':
    rails: {{VN9: -9 V ± 3%}}  # {HOSTILE}
    timing: {{T_SD: }}
    power: {{up: {{VN5: {{start: 0 ms, ramp: 1 ms}}}}}}
"""


@cache
def boards():
    results = check_text(BOARD, explain=True, advise=False)
    return (*results, *check_text(f"format: 1\nsensor: '{HOSTILE}'\n", explain=True))


def rendered(*results):
    out = io.StringIO()
    write_html(Report(results), out)
    return out.getvalue()


def words(markup):
    return " ".join(html.unescape(re.sub(r"<(style|script)>.*?</\1>|<[^>]*>", " ", markup, flags=re.DOTALL)).split())


def test_the_command_writes_one_file_with_the_version_and_the_hashes(tmp_path):
    run = invoke(EXAMPLES, "check", "kai-0340.yaml", "--format", "html", "--output", tmp_path / "report.html")
    assert (run.exit_code, [path.name for path in tmp_path.iterdir()]) == (0, ["report.html"])
    text = words((tmp_path / "report.html").read_text("ascii"))
    assert hashlib.sha256((EXAMPLES / "kai-0340.yaml").read_bytes()).hexdigest() in text
    for expected in (
        f"drc {VERSION}",
        "✓ PASS",
        "One line: 9.425 µs",
        # 492 lines, 35.3 us for the photodiode transfer and 3 us for the shutter.
        "One frame: 4.675 ms",
        "4.5 V is the limit",
        "The vertical, dump and substrate pins have no rating",
        "No netlist was checked",
    ):
        assert expected in text


@pytest.mark.parametrize("name", ["kai-10100-faulty", "kae-04471-faulty", "kli-8023-faulty", "kai-18000-faulty"])
def test_every_check_is_there_with_its_citation(name):
    board = checker().check(str(EXAMPLES / f"{name}.yaml"), Options(explain=True, advise=False))[0]
    markup = rendered(board)
    assert sum(map(int, re.findall(r'data-count="(\d+)"', markup))) == len(board.checks)
    text = words(markup)
    assert [ref for ref in {ref for check in board.checks for ref in check.references} if ref.section not in text] == []
    assert not re.search(r'="[^"]*\b(nan|inf)\b[^"]*"', markup)


def test_findings_with_one_cause_are_one_entry_that_keeps_the_arithmetic_of_each():
    findings = re.search(r'<section class="findings.*?</section>', rendered(boards()[1]))[0]
    [early] = [entry for entry in findings.split('<details class="check ') if "power-up-level-wrong" in entry]
    assert ("power-up-beyond-absolute-maximum" in early, 'data-count="12"' in early) == (True, True)
    assert (early.count("Same cause"), early.count('<table class="terms">')) == (1, 2)


def test_a_waived_absolute_maximum_is_called_out_beside_a_pass():
    banner = words(re.search(r"<header.*?</header>", rendered(boards()[0]))[0])
    assert "PASS" in banner
    assert "absolute maximum waived for VOUTL" in banner


def test_many_boards_keep_the_arithmetic_of_findings_only():
    markup = rendered(*[boards()[0]] * (MAX_DETAILED + 1))
    assert markup.count('<table class="terms">') == MAX_DETAILED + 1
    assert markup.count("data-count") > 50 * MAX_DETAILED


def test_changes_since_a_baseline_are_listed(tmp_path):
    board = f"format: 1\nextends: {EXAMPLES / 'kai-0340.yaml'}\nenvironment: {{humidity: %s}}\n"
    (tmp_path / "board.yaml").write_text(board % "95 %")
    invoke(tmp_path, "check", "board.yaml", "--format", "json", "--output", "old.json")
    (tmp_path / "board.yaml").write_text(board % "92 %")
    text = words(invoke(tmp_path, "check", "board.yaml", "--format", "html", "--baseline", "old.json").stdout)
    for expected in ("✓ PASS", "absolute maximum broken, as in the baseline", "margin -2 %, was -5 %"):
        assert expected in text


def test_a_result_that_was_not_explained_still_makes_a_report():
    assert "ESD reaches -9.27 V" in words(rendered(replace(boards()[1], overview=None)))


def test_a_violation_in_a_capture_is_drawn_with_the_others(tmp_path):
    edges, time = [], 0
    for period in [25] * 20 + [20] + [25] * 20 + [22] + [25] * 20:
        edges.append(f"#{time}\n1!\n#{time + 10}\n0!\n")
        time += period
    head = "$timescale 1ns $end\n$var wire 1 ! h1 $end\n$enddefinitions $end\n"
    (tmp_path / "clock.vcd").write_text(head + "".join(edges))
    text = f"format: 1\nsensor: KAI-0340\ncaptures: [{{file: {tmp_path / 'clock.vcd'}, signals: {{H1S: h1}}}}]\n"
    shown = words(rendered(*check_text(text, explain=True)))
    for expected in ("✗ 20 ns from 500 ns", "1 more, the earliest first", "✗ 22 ns from 1.02 µs", "measured"):
        assert expected in shown


def test_an_incomplete_board_with_an_excused_failure_is_not_said_to_have_none():
    [board] = check_text(BOARD.partition("scenarios:")[0] + "timing: {T_SD: }\n", explain=True, advise=False)
    page = rendered(board)
    assert (board.verdict, "Nothing fails" in page, "Some findings are excused" in page) == ("incomplete", False, True)


def test_a_waveform_is_drawn_to_scale():
    logic = Trace("A", (0, 4, 6), (0, None, 1), analogue=False)
    analogue = Trace("B", (0, 10), (0, 5), analogue=True)
    plot = waveform_plot(WaveformExcerpt("scope.csv", 0, 10, (4, 6), (logic, analogue), (4.5,)), "fail")
    left, right = map(float, re.search(r'class="threshold" x1="([\d.]+)" x2="([\d.]+)"', plot).groups())
    for kind in ("interval fail", "beyond"):
        x, width = map(float, re.search(rf'class="{kind}" x="([\d.]+)" width="([\d.]+)"', plot).groups())
        assert ((x - left) / (right - left), width / (right - left)) == pytest.approx((0.4, 0.2), abs=1e-3)
    assert "limit 4.5 V" in plot


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    executable = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if executable is None:
        pytest.skip("there is no Chromium on the PATH")
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, timeout=300_000)


@pytest.fixture
def opened(browser, tmp_path):
    """Opens the report. Afterwards, it must have asked for nothing and raised no error."""
    path, events, pages = tmp_path / "report.html", [], []

    def open_(*results, **context):
        path.write_text(rendered(*results), encoding="ascii")
        pages.append(page := browser.new_page(**context))
        page.set_default_timeout(120_000)
        page.on("request", lambda request: events.append(request.url))
        page.on("console", lambda message: events.append(message.text))
        page.on("pageerror", lambda error: events.append(str(error)))
        page.goto(path.as_uri())
        return page

    yield open_
    for page in pages:
        page.close()
    assert set(events) == {path.as_uri()}


def shown(page):
    return page.eval_on_selector_all(".check", "all => all.filter(c => c.checkVisibility()).map(c => c.dataset)")


def test_hostile_names_stay_text(opened):
    page = opened(*boards())
    assert page.evaluate("[window.ran, document.scripts.length, document.images.length]") == [None, 1, 0]
    assert page.inner_text("h2 >> nth=0") == f"{HOSTILE}: still"
    assert page.inner_text(".reason >> nth=0") == HOSTILE
    assert HOSTILE in page.inner_text(".problem")
    assert page.get_attribute("meta[http-equiv]", "content").startswith("default-src 'none'")
    assert page.inner_text("h1") == "3 boards: 1 invalid, 1 fail, 1 pass"


def test_the_filters_work(opened):
    page = opened(*boards())
    everything = len(shown(page))
    page.check("[name=status][value=fail]")
    assert {check["status"] for check in shown(page)} == {"fail"}
    page.select_option("[name=category]", "dc-bias")
    assert [check["subjects"] for check in shown(page)] == ['["ESD"]']
    assert page.inner_text("output") == f"Filtered: 1 of {sum(len(board.checks) for board in boards())} checks"
    page.select_option("[name=board]", "board-1")
    assert shown(page) == []
    page.click("[type=reset]")
    page.wait_for_selector("output", state="hidden")
    assert len(shown(page)) == everything
    page.select_option("[name=subject]", "V1")
    assert 0 < len(shown(page)) < everything / 4
    assert all('"V1"' in check["subjects"] for check in shown(page))
    page.select_option("[name=subject]", "")
    page.fill("[name=search]", "Requirements t_SD")
    assert {check["status"] for check in shown(page)} == {"pass", "unchecked"}
    assert all("t_sd" in check["search"] for check in shown(page))


def test_it_reads_without_scripts(opened):
    page = opened(boards()[1], java_script_enabled=False)
    assert not page.is_visible("form")
    assert page.is_visible("section.power >> text=1 ms: finding 1")
    assert page.is_visible(".findings table.terms >> nth=0")
    page.click(".passed summary >> nth=0")
    assert page.is_visible(".passed table.terms >> nth=0")


def test_it_is_light_or_dark_on_screen_and_light_on_paper(opened):
    page = opened(boards()[1], color_scheme="dark", viewport={"width": 400, "height": 800})

    def is_light():
        return page.evaluate("getComputedStyle(document.body).backgroundColor") == "rgb(255, 255, 255)"

    assert not is_light()
    assert page.evaluate("document.documentElement.scrollWidth") <= 400
    page.click("[name=theme]")
    assert is_light()
    page.click("[name=theme]")
    page.check("[name=status][value=pass]")
    page.emulate_media(media="print")
    assert is_light()
    # A filtered printout must say so, or it would pass for the whole report.
    assert (page.is_visible("output"), page.is_visible("[name=search]")) == (True, False)
