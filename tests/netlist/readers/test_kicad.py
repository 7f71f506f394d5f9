"""What is particular to KiCad's exports, layouts and schematics."""

import json
import sys

import pytest

from drc.netlist.components.fitting import is_fitted
from drc.netlist.design.variants import apply_variant
from tests.netlist.readers.writers import edited, kicad_layout, kicad_sheet, pads_by_net, read, refusal, sheet_symbol
from tests.netlist.schematic import Schematic


def divider():
    return Schematic().add("R1", "10k", "IN", "MID").add("R2", "4k7", "MID", "GND")


def fitted_values(netlist, variant=""):
    return {part.reference: is_fitted(part) and part.value for part in apply_variant(netlist, variant).parts}


def export(parts, nodes="", design="", symbols=""):
    sections = f"(design {design}) (components {parts}) (libparts {symbols}) (nets (net (name A) {nodes}))"
    return {"a.net": f'(export (version "E") {sections})'}


@pytest.mark.parametrize(
    ("written", "library", "meant"),
    [
        (["K_1", "A_2"], [], ["K", "A"]),
        (["K_1", "A_2"], ["K", "A"], ["K", "A"]),
        (["Pin_1_1", "Pin_2_2"], [], ["Pin_1", "Pin_2"]),
        (["Pin_1", "Pin_2"], [], ["Pin_1", "Pin_2"]),
        (["IO_1", "IO_2"], ["IO_1", "IO_2"], ["IO_1", "IO_2"]),
        (["VDD_1", "GND"], [], ["VDD_1", "GND"]),
    ],
)
def test_the_pad_that_kicad_10_adds_to_a_pin_name(tmp_path, written, library, meant):
    nodes = "".join(f"(node (ref D1) (pin {pad}) (pinfunction {name}))" for pad, name in enumerate(written, 1))
    pins = "".join(f"(pin (num {pad}) (name {name}))" for pad, name in enumerate(library, 1))
    part, symbol = "(comp (ref D1) (libsource (lib L) (part D)))", f"(libpart (lib L) (part D) (pins {pins}))"
    assert list(read(tmp_path, export(part, nodes, symbols=symbol)).pin_names("D1").values()) == meant


@pytest.mark.parametrize(
    ("tool", "warns"), [("10.0.5", False), ("(5.1.9)-1", False), ("10.99.0", True), ("11.0", True)]
)
def test_an_export_from_a_newer_kicad_warns(tmp_path, tool, warns):
    assert bool(read(tmp_path, export("", design=f'(tool "Eeschema {tool}")')).notes) is warns


def test_the_variants_of_an_export(tmp_path):
    parts = """
      (comp (ref R1) (value 1k) (variants (variant (name lite) (property (name dnp) (value "1")))
        (variant (name fast) (property (name exclude_from_bom) (value "1")) (fields (field (name Value) "2k")))))
      (comp (ref R2) (value 3k) (property (name dnp))
        (variants (variant (name fast) (property (name dnp) (value "0")))))"""
    netlist = read(tmp_path, export(parts, design="(variants (variant (name same)))"))
    assert netlist.variants == ("same", "lite", "fast")
    assert fitted_values(netlist) == {"R1": "1k", "R2": False}
    assert fitted_values(netlist, "lite") == {"R1": False, "R2": False}
    assert fitted_values(netlist, "fast") == {"R1": "2k", "R2": "3k"}


def test_the_variants_and_the_source_of_an_xml_export(tmp_path):
    text = r"""<export version="E"><design><source>C:\work\head.kicad_sch</source><tool>Eeschema 11.0.1</tool></design>
      <components><comp ref="R1"><value>1k</value><variants><variant name="lite"><property name="dnp" value="1"/>
      </variant></variants></comp></components><nets/></export>"""
    netlist = read(tmp_path, {"a.xml": text})
    assert (fitted_values(netlist), fitted_values(netlist, "lite")) == ({"R1": "1k"}, {"R1": False})
    assert (netlist.exported_from, len(netlist.notes)) == ("head.kicad_sch", 1)


def test_the_variants_of_a_layout(tmp_path):
    variants = '(variant (name "lite") (dnp yes)) (variant (name "fast") (field (name "Value") (value "1k")))'
    netlist = read(tmp_path, edited(kicad_layout(divider(), 10), "(attr smd)", variants))
    assert [fitted_values(netlist, name)["R1"] for name in ("", "lite", "fast")] == ["10k", False, "1k"]


def test_footprints_that_only_a_layout_has(tmp_path):
    via = '(footprint V (property "Reference" "REF**") (pad "1" thru_hole circle (net 3 "GND")))'
    tie = (
        '(footprint T (property "Reference" "X1") (net_tie_pad_groups "1, 2") (pad "1" smd) (pad "2" smd) (pad "" np))'
    )
    jumper = '(footprint Jumper:SolderJumper-3_P1.3mm_Bridged2Bar12_Pad1.0x1.5mm (property "Reference" "JP1"))'
    files = edited(kicad_layout(divider()), "(zone", f"{via}{via}{tie}{jumper}(zone")
    netlist = read(tmp_path, edited(files, "(attr smd)", '(pad "1" smd (net 1 "IN"))'))
    assert pads_by_net(netlist) == {"IN": ["R1.1"], "MID": ["R1.2", "R2.1"], "GND": ["R2.2"]}
    assert [part.symbol for part in netlist.parts] == ["", "", "Net-Tie", "SolderJumper_3_Bridged12"]


def test_an_unquoted_inch_mark_in_a_kicad_5_layout(tmp_path):
    files = edited(kicad_layout(divider(), 5), "(layers", '(gr_text 2.5" (at 0 0)) (layers')
    assert len(read(tmp_path, files).parts) == 2


@pytest.mark.parametrize("write", [kicad_layout, lambda drawing: {"a.kicad_sch": kicad_sheet(drawing)}])
def test_a_reference_used_twice_is_refused(tmp_path, write):
    files = {name: text.replace('"R2"', '"R1"') for name, text in write(divider()).items()}
    assert "R1 is also the reference of the part on line" in refusal(tmp_path, files).message


def two_channels(second_inside=""):
    """One sheet placed twice, with its own MID and IN on each placement."""
    sheets = sheet_symbol("left", "sub/divider.kicad_sch") + sheet_symbol(
        "right", "sub/divider.kicad_sch", second_inside
    )
    child = kicad_sheet(divider(), [("/root/left", "0"), ("/root/right", "1")], "label", uuid="child")
    return {
        "a.kicad_sch": kicad_sheet(Schematic().add("J1", "Power", "GND"), extra=sheets),
        "sub/divider.kicad_sch": child.replace('(label "GND"', '(global_label "GND"'),
    }


def test_a_sheet_placed_twice(tmp_path):
    netlist = read(tmp_path, {"a.kicad_pro": "{}", **two_channels()})
    nets = pads_by_net(netlist)
    assert (nets["GND"], nets["/left/MID"]) == (["J1.1", "R20.2", "R21.2"], ["R10.2", "R20.1"])
    assert netlist.at(netlist.part_by_reference["R21"]).file == str(tmp_path / "sub" / "divider.kicad_sch")
    assert len(netlist.inputs) == 3


def test_a_sheet_that_is_left_off_takes_its_parts_with_it(tmp_path):
    assert fitted_values(read(tmp_path, two_channels("(dnp yes)"))) == {
        "J1": "Power",
        "R10": "10k",
        "R20": "4k7",
        "R11": False,
        "R21": False,
    }


def test_the_variants_of_symbols_and_sheets(tmp_path):
    files = two_channels('(instances (project "a" (path "/root" (page "3") (variant (name "mono") (dnp yes)))))')
    files = edited(
        files, '"R10") (unit 1)', '"R10") (unit 1) (variant (name "mono") (field (name "Value") (value "1k")))'
    )
    files["a.kicad_pro"] = json.dumps({"schematic": {"variants": [{"name": "same"}]}})
    netlist = read(tmp_path, files)
    assert (netlist.variants, all(fitted_values(netlist).values())) == (("same", "mono"), True)
    assert fitted_values(netlist, "mono") == {"J1": "Power", "R10": "1k", "R20": "4k7", "R11": False, "R21": False}


def test_a_project_with_two_top_level_sheets(tmp_path):
    listed = [{"filename": f"{name}.kicad_sch", "name": name, "uuid": name} for name in "ab"]
    files = {
        "a.kicad_sch": kicad_sheet(divider(), [("/a", "")], uuid="a"),
        "b.kicad_sch": kicad_sheet(Schematic().add("C1", "${CAP}", "MID", "GND"), [("/b", "")], uuid="b"),
        "a.kicad_pro": json.dumps({"schematic": {"top_level_sheets": listed}, "text_variables": {"CAP": "1n"}}),
    }
    netlist = read(tmp_path, files)
    assert (pads_by_net(netlist)["MID"], fitted_values(netlist)["C1"]) == (["C1.1", "R1.2", "R2.1"], "1n")


@pytest.mark.parametrize(
    ("files", "cause", "file"),
    [
        ({"a.kicad_sch": two_channels()["a.kicad_sch"]}, "cannot read", "a.kicad_sch"),
        (two_channels() | {"sub/divider.kicad_sch": "(kicad_sch (symbol"}, "truncated", "divider.kicad_sch"),
        (two_channels() | {"sub/divider.kicad_sch": "EESchema Schematic"}, "KiCad 5 schematic", "divider.kicad_sch"),
        (two_channels() | {"a.kicad_pro": '{"board": {'}, "truncated", "a.kicad_pro"),
        (edited(two_channels(), "sub/divider", "a"), "placed inside itself", "a.kicad_sch"),
        (edited(two_channels(), '(lib_id "L:symbol_R1', '(lib_id "X:other'), "no drawing of", "divider.kicad_sch"),
        ({"a.kicad_pro": "{}"}, "cannot read", "a.kicad_pro"),
    ],
)
def test_a_sheet_that_cannot_be_read_is_never_skipped(tmp_path, files, cause, file):
    problem = refusal(tmp_path, files)
    assert (cause in problem.message, problem.location.file.endswith(file)) == (True, True)


def test_sheets_that_multiply_are_held_to_the_size_limit(tmp_path):
    files = {
        f"{level}.kicad_sch": f"(kicad_sch {sheet_symbol('a', f'{level + 1}.kicad_sch') * 2 * (level < 25)})"
        for level in range(26)
    }
    assert "exceed the limit of 50 MB" in refusal(tmp_path, files).message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (kicad_sheet(divider().rename_net("MID", "${SHEETNAME}")), "text variable"),
        (kicad_sheet(divider(), extra="(rule_area (dnp yes) (polyline (pts (xy 0 0) (xy 9 9))))"), "rule area"),
        (kicad_sheet(divider(), [("/elsewhere/sheet", "")]), "one sheet of a larger schematic"),
    ],
    ids=["variable", "rule area", "sub-sheet"],
)
def test_what_cannot_be_followed_is_reported(tmp_path, text, words):
    note = read(tmp_path, {"a.kicad_sch": text}).notes[0]
    assert (note.rule, note.status, words in note.message) == ("design-partly-read", "unchecked", True)


def test_a_symbol_excluded_from_the_board_is_on_no_net(tmp_path):
    netlist = read(tmp_path, edited({"a.kicad_sch": kicad_sheet(divider())}, "on_board yes", "on_board no"))
    assert pads_by_net(netlist) == {"MID": ["R2.1"], "GND": ["R2.2"]}


@pytest.mark.parametrize(("version", "net"), [(20230121, "+5V"), (20231120, "+12V")])
def test_a_power_symbol_names_its_net_by_its_pin_before_kicad_8(tmp_path, version, net):
    drawing = divider().add("#PWR1", "+12V", "IN", symbol="power", names=["+5V"], types=["power_in"])
    text = kicad_sheet(drawing, label="label", version=version).replace('"L:power3" (', '"L:power3" (power) (')
    assert pads_by_net(read(tmp_path, {"a.kicad_sch": text}))[net] == ["R1.1"]


def test_without_the_extra_the_message_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "kicad_monkey", None)
    assert "pip install kicad-monkey" in refusal(tmp_path, {"a.kicad_sch": kicad_sheet(divider())}).message
