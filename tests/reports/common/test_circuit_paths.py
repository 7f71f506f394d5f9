"""The path from a source to a pin, in the HTML report and in the view."""

import io
import re
from dataclasses import replace

import pytest
from rich.console import Console

from drc.errors import Location
from drc.reports.common.circuit_paths import paths_behind, paths_to
from drc.reports.common.grouping import Finding
from drc.result_details import CircuitPath, PathStep
from drc.view.detail import check_detail
from drc.view.pages import pin_items
from tests.cli.command import BAD
from tests.harness import check_text, the
from tests.reports.html.test_document import rendered, words

PADS = """*PADS-PCB*
*PART*
U1 KAI-0340@CERDIP22
J1 HEADER@X
R1 10R@0603
R2 10R@0603
*NET*
*SIGNAL* -18V
J1.1 R1.1
*SIGNAL* BIAS
R1.2 R2.1 U1.20
*SIGNAL* GND
J1.2 R2.2
*END*
"""
LINE = Location("camera.net", 7)
STEPS = PathStep("J1", "-9V", -9.0, LINE), PathStep("<b>U2</b>", "[/bold]", None, LINE)


@pytest.fixture(scope="module")
def board():
    [result] = check_text(BAD, explain=True)
    unsolved = CircuitPath("ESD", "dc", STEPS, None, None, "U2 has no model")
    shared = (CircuitPath(pin, "low", STEPS[:1], -9.1, -8.9) for pin in ("V1", "V1C"))
    return replace(result, circuit=(unsolved, *shared))


def drawn(parts):
    console = Console(file=io.StringIO(), width=100)
    console.print(*parts, sep="\n")
    return " ".join(console.file.getvalue().split())


def test_pins_that_share_a_path_have_it_once(board):
    assert [path.pin for path in paths_to(board)] == ["ESD", "V1, V1C"]


def test_a_path_stands_beside_a_check_of_a_voltage_and_not_of_a_time(board):
    assert [path.level for path in paths_behind(board, the(board, "clock-low-out-of-range", "V1"))] == ["low"]
    assert paths_behind(board, the(board, "edge-longer-than-pulse", "V1")) == []


def test_an_unsolved_path_says_so_and_names_stay_text(board):
    finding = Finding((the(board, "bias-out-of-range", "ESD"),))
    in_html = words(re.search(r'<section class="findings.*?</section>', rendered(board))[0])
    [pin] = (item for item in pin_items(board) if item.pin == "ESD")
    for text in (in_html, drawn(check_detail(board, finding, 100)), drawn(pin.pane(100))):
        assert re.search(r"not solved.*J1 -9V -9 V.*<b>U2</b> \[/bold\] unknown.*U2 has no model", text)


def test_a_divider_is_followed_from_its_connector_to_the_pin(tmp_path):
    (tmp_path / "camera.asc").write_text(PADS)
    netlist = f"netlist: {{file: {tmp_path / 'camera.asc'}, sensor: U1}}"
    [result] = check_text(
        f"format: 1\nsensor: KAI-0340\n{netlist}\nrails: {{A: {{voltage: -18 V, net: -18V}}}}\n", explain=True
    )
    section = words(re.search(r'<section class="circuit.*?</section>', rendered(result))[0])
    # Two equal resistors halve -18 V, and the 2 mA that ESD may draw moves that by 10 mV.
    assert re.search(r"ESD bias: .* J1 -18V -18 V R1 \S* ?BIAS -(9|8.99) V ESD", section), section
