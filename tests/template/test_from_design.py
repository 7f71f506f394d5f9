"""`drc init --from`: the draft of a design, and the way from it to a board that passes."""

import json

import pytest
import yaml

from tests.cli.command import invoke
from tests.harness import EXAMPLES, checker
from tests.netlist.bench import plain
from tests.netlist.readers.writers import WRITERS, edited, kicad_layout, save
from tests.netlist.schematic import Schematic

# The KAI-0340's pads in order, with the net that each is on.
PADS = "VOUTL RL H2BL H1BL H1S GND H2S H1BR H2BR RR VOUTR VDD FD SUB GND V2 V2 V1 V1 -9V FD VDD".split()  # noqa: SIM905
TYPED_SECTIONS = ("mode", "device", "timing", "power", "environment")


def head():
    """A sensor whose supplies enter on J1, with one driver, for V1. Its other clocks come straight from J2."""
    return (
        Schematic()
        .add("U1", "KAI-0340", *PADS)
        .add("FB1", "600R", "+15V", "VDD")
        .add("J1", "Power", "GND", "+15V", "-9V", "V1_IN")
        .add("J2", "Clocks", "RL", "RR", "V2", "FD", "SUB", "H1S", "H1BL", "H1BR", "H2S", "H2BL", "H2BR")
        .add("U2", "Driver", "V1_IN", "GND", "-9V", "V1_OUT", names=["IN", "VH", "VL", "OUT"])
        .add("R1", "10R", "V1_OUT", "V1")
    )


def drafted(folder, files, *flags):
    save(folder, files)
    done = invoke(folder, "init", "KAI-0340", "--from", next(iter(files)), *flags)
    assert done.exit_code == 0, done.stderr
    return done.stdout, yaml.load(done.stdout, yaml.BaseLoader)


def checked(folder, text):
    [result] = checker().check(save(folder, {"board.yaml": text}))
    assert not result.problems, result.problems
    return result


def test_the_example_is_drafted_to_a_board_that_passes(tmp_path):
    text, board = drafted(tmp_path, {"camera.net": (EXAMPLES / "netlist" / "camera.net").read_text(encoding="utf-8")})
    assert checked(tmp_path, text).verdict == "incomplete"
    finished = yaml.load((EXAMPLES / "netlist" / "board.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    incoming = {name: rail for name, rail in finished["rails"].items() if "voltage" in rail}
    assert {name for name, rail in board["rails"].items() if "voltage" in rail} == incoming.keys()
    board |= {section: finished[section] for section in TYPED_SECTIONS}
    board["rails"] |= incoming
    board["pins"]["VOUTL, VOUTR"]["load"] = "7 pF"  # It depends on the layout.
    result = checked(tmp_path, json.dumps(board))
    assert (result.verdict, {check.status for check in result.checks}) == ("pass", {"pass"})
    assert board["pins"]["V2, V2C"] == {"low": "VN9", "mid": "GND", "high": "VP10", "driver": "v2"}


@pytest.mark.parametrize("sensor", ["kai-10100", "kli-8023"])
def test_another_sensors_draft_is_a_board_that_can_be_read(tmp_path, sensor):
    design = save(tmp_path, {"a.net": plain(sensor).export()})
    done = invoke(tmp_path, "init", sensor, "--from", design, "--reference", "U1")
    assert yaml.load(done.stdout, yaml.BaseLoader)["rails"]
    assert checked(tmp_path, done.stdout).verdict == "incomplete"


@pytest.mark.parametrize("form", ["layout8", "schematic", "allegro"])
def test_rails_levels_and_drivers(tmp_path, form):
    files = WRITERS[form](head())
    text, board = drafted(tmp_path, files)
    assert board["netlist"] == {"file": next(iter(files)), "sensor": "U1"}
    assert board["rails"] == {"VP15": {"net": "+15V", "voltage": ""}, "VN9": {"net": "-9V", "voltage": ""}}
    assert (board["pins"]["ESD"], board["pins"]["VDDL, VDDR"]) == ("VN9", "VP15")
    assert board["pins"]["V1, V1C"] == {"low": "VN9", "mid": "GND", "driver": "v1"}
    assert board["pins"]["V2, V2C"] == {"low": "", "mid": "", "high": "", "driver": "v2"}
    assert list(board["power"]["up"]) == list(board["power"]["down"]) == ["VP15", "VN9"]
    assert checked(tmp_path, text).verdict != "pass"


def test_a_voltage_that_is_only_a_name_is_marked_and_given_its_range(tmp_path):
    text, _ = drafted(tmp_path, kicad_layout(head()))
    comments = " ".join(text.replace("#", "").split())
    assert "Comes from J1 (Power). Only its net's name says 15 V." in comments
    assert "For VDDR, VDDL: 14.75 V .. 15.25 V." in comments


def test_a_supply_with_no_voltage_in_its_name(tmp_path):
    _, board = drafted(tmp_path, kicad_layout(head().rename_net("+15V", "AMP")))
    assert (board["rails"]["AMP"], board["pins"]["VDDL, VDDR"]) == ({"net": "AMP", "voltage": ""}, "AMP")


def test_an_unknown_part_gets_a_line_to_complete(tmp_path):
    drawing = head().set("U2", value="XY123\n# z: 1", names={"1": "P", "2": "Q", "3": "R", "4": "S"})
    text, board = drafted(tmp_path, kicad_layout(drawing))
    assert board["netlist"]["parts"] == {"U2": ""}
    assert "`U2: {like: PART}`" in " ".join(text.replace("#", "").split())
    assert board["pins"]["V1, V1C"]["low"] == ""
    assert checked(tmp_path, text).verdict != "pass"


def test_names_stay_text(tmp_path):
    files = {"my head: a.net": head().rename_net("+15V", "a, b: {c} #d").export()}
    text, board = drafted(tmp_path, files)
    assert (board["netlist"]["file"], board["rails"]["A_B_C_D"]["net"]) == ("my head: a.net", "a, b: {c} #d")
    assert checked(tmp_path, text).verdict != "pass"


def test_variants_are_offered(tmp_path):
    text, board = drafted(tmp_path, edited(kicad_layout(head(), 10), '"600R")', '"600R") (variant (name "lite"))'))
    assert (board["netlist"]["variant"], "or lite." in text) == ("", True)


@pytest.mark.parametrize(
    ("drawing", "flags", "words"),
    [
        (head().set("U1", value="Socket"), [], "say which it is with --reference"),
        (head(), ["--reference", "U9"], "there is no part U9 in the design; the likely sensor is U1"),
        (head().add("U1", "KAI-0340", *PADS, *PADS), [], "its pads do not fit the KAI-0340"),
    ],
)
def test_a_design_in_which_the_sensor_is_not_clear(tmp_path, drawing, flags, words):
    done = invoke(tmp_path, "init", "KAI-0340", "--from", save(tmp_path, kicad_layout(drawing)), *flags)
    assert (done.exit_code, done.stdout, words in " ".join(done.stderr.split())) == (2, "", True)


def test_the_sensors_reference_can_be_given(tmp_path):
    _, board = drafted(tmp_path, kicad_layout(head().set("U1", value="Socket")), "--reference", "U1")
    assert board["netlist"]["sensor"] == "U1"
    assert invoke(tmp_path, "init", "KAI-0340", "--reference", "U1").exit_code == 2


def test_a_clock_on_a_supply_with_no_voltage_in_its_name_waits_for_that_rail(tmp_path):
    text, board = drafted(tmp_path, kicad_layout(head().rename_net("-9V", "VLOW")))
    assert (board["rails"]["VLOW"]["voltage"], board["pins"]["V1, V1C"]["low"]) == ("", "")
    assert "it rests on the voltage of VLOW" in " ".join(text.replace("#", "").split())
