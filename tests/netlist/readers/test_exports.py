"""KiCad's and PADS' exported netlists."""

import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drc.errors import InputError, Location
from drc.netlist import SIZE_LIMIT, looks_like_netlist, read_netlist
from drc.netlist.components.fitting import is_fitted
from drc.netlist.components.values import value_of
from tests.harness import SHARED
from tests.netlist.schematic import Schematic

SAMPLES = SHARED / "samples" / "netlist"
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample netlists in ../shared are absent")
FORMS = ["kicad5", "kicad9", "xml", "pads"]


def drawing():
    return (
        Schematic()
        .add("U1", "Sensor", "/Sheet 1/OUT", "GND", None, names=["OUT", "GND", "SPARE"])
        .add("R1", "4k7 ±1%", "/Sheet 1/OUT", "GND")
        .add("C1", "0.1µF", "/Sheet 1/OUT", "GND", dnp=True)
    )


@pytest.fixture
def read(tmp_path):
    def read(content, name="board.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_netlist(str(path))

    return read


def refusal(read, content):
    with pytest.raises(InputError) as error:
        read(content)
    return error.value.problems[0]


def pads_by_net(netlist):
    return {net.name: [f"{node.reference}.{node.pad}" for node in net.nodes] for net in netlist.nets}


# Counted with grep: the lines that open a part, a net and a node; for PADS, the words with a dot and their references.
@needs_samples
@pytest.mark.parametrize(
    ("name", "parts", "nets", "nodes"),
    [
        ("control_board.net", 180, 136, 608),
        ("kibom_old.xml", 14, 28, 28),
        ("kicad5_small.net", 6, 6, 13),
        ("kicad6_small.net", 6, 6, 13),
        ("kicad9_small.net", 6, 6, 13),
        ("sitina_rev01_pads.NET", 331, 324, 1270),
    ],
)
def test_samples(name, parts, nets, nodes):
    netlist = read_netlist(str(SAMPLES / name))
    assert (len(netlist.parts), len(netlist.nets)) == (parts, nets)
    assert sum(len(net.nodes) for net in netlist.nets) == nodes
    assert looks_like_netlist((SAMPLES / name).read_bytes()[:512])


@needs_samples
@pytest.mark.parametrize(
    ("name", "absent"), [("control_board.net", ["R49"]), ("kibom_old.xml", ["R6"]), ("kicad6_small.net", [])]
)
def test_parts_not_fitted_in_the_samples(name, absent):
    assert [part.reference for part in read_netlist(str(SAMPLES / name)).parts if not is_fitted(part)] == absent


@needs_samples
def test_no_other_sample_looks_like_a_netlist():
    others = [path for path in SAMPLES.parent.glob("*/*") if path.parent != SAMPLES]
    assert others
    assert not [path for path in others if looks_like_netlist(path.read_bytes()[:8192])]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("form", FORMS)
def test_every_format_and_encoding_gives_one_circuit(read, form, encoding):
    data = drawing().export(form).replace("\n", "\r\n").encode(encoding)
    assert looks_like_netlist(data[:301])
    netlist = read(data)
    assert [(part.reference, is_fitted(part)) for part in netlist.parts] == [("U1", True), ("R1", True), ("C1", False)]
    assert netlist.parts[1].value == "4k7 ±1%"
    assert pads_by_net(netlist)["/Sheet 1/OUT"] == ["U1.1", "R1.1", "C1.1"]
    names = {"1": "", "2": ""} if form == "pads" else {"1": "OUT", "2": "GND", "3": "SPARE"}
    assert netlist.pin_names("U1") == names


@pytest.mark.parametrize("form", FORMS)
def test_lines_of_parts_nets_and_nodes(read, form):
    text = "\n\n" + drawing().export(form)
    lines = text.split("\n")
    netlist = read(text)
    assert all(part.reference in lines[part.line - 1] for part in netlist.parts)
    assert all(net.name in lines[net.line - 1] for net in netlist.nets)
    assert all(node.reference in lines[node.line - 1] for net in netlist.nets for node in net.nodes)


@pytest.mark.parametrize("form", FORMS)
def test_a_file_cut_anywhere_is_refused(read, form):
    text = drawing().export(form).rstrip().removesuffix("*")
    for length in range(60, len(text), 7):
        assert "truncated" in refusal(read, text[:length]).message, length


@pytest.mark.parametrize("form", FORMS)
@settings(derandomize=True, max_examples=30, deadline=None)
@given(data=st.data())
def test_a_damaged_file_is_read_or_refused(tmp_path_factory, form, data):
    text = drawing().export(form)
    at = data.draw(st.integers(0, len(text)))
    damage = data.draw(st.text('()"<>/*\\\n .&\0', max_size=3))
    path = tmp_path_factory.getbasetemp() / f"damaged-{form}"
    path.write_bytes((text[:at] + damage + text[at + data.draw(st.integers(0, 9)) :]).encode())
    try:
        netlist = read_netlist(str(path))
    except InputError as error:
        outcome = error.problems[0].location.file == str(path)
    else:
        references = {part.reference for part in netlist.parts}
        outcome = all(node.reference in references for net in netlist.nets for node in net.nodes)
    assert outcome


@pytest.mark.parametrize(
    ("content", "cause", "line"),
    [
        ("", "empty", 1),
        ("Ref,Value\nR1,10k\n", "unknown netlist format", 1),
        (b"\x89PNG\r\n\x1a\n\0\0\0", "unknown netlist format", 1),
        ("EESchema Schematic File Version 4", "a KiCad 5 schematic", 1),
        ("*PADS-LOGIC-V9.0* DESIGN EXPORT", "a PADS Logic schematic", 1),
        ("<svg/>", "unknown netlist format", 1),
        ("<a><export/></a>", "root", 1),
        ("(export (version E)\n(components))", "no 'nets' section", 1),
        ("(export (components) (nets))\n(net)", "closes too early", 2),
        ("(export (components)\n(nets (net (name A)\n(net (name B)))))", "lacks its closing bracket", 3),
        ("(export\n" + "(a " * 100_000, "nest more than", 2),
        ("<export>\n" + "<a>" * 100_000, "nest more than", 2),
        ("<export>\n<nets></export>", "mismatched tag", 2),
        ("(export (components\n(comp (value 1k))) (nets))", "has no 'ref'", 2),
        ("(export (components) (nets (net (name A)\n(node (ref R9) (pin 1)))))", "R9, which is not among", 2),
        ("(export (components (comp (ref R?))\n(comp (ref R?))) (nets (net (node (ref R?) (pin 1)))))", "annotate", 2),
        ("*PADS-PCB*\n*NET*\nR1.1 R2.1\n*END*", "before any *SIGNAL*", 3),
        ("*PADS-PCB*\n*NET*\n*SIGNAL* A\nR1.1 R2\n*END*", "found 'R2'", 4),
        ("*PADS-PCB*\n*PART*\nR1 0603\nR1 0402\n*END*", "also the reference", 4),
        ("*PADS-PCB*\n*PART*\nR1 0603\n*END*", "no *SIGNAL*", 4),
        ("!PADS-POWERPCB-V9.0-MILS!\n*ROUTE*\n*END*", "PADS layout", 2),
    ],
    ids=lambda value: str(value)[:24],
)
def test_unusable_file(read, content, cause, line):
    problem = refusal(read, content)
    assert cause in problem.message
    assert problem.location.line == line


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_never_expanded(read, encoding):
    text = '<?xml version="1.0"?>\n<!DOCTYPE export [<!ENTITY v "10k">]>\n'
    text += '<export><components><comp ref="R1"><value>&v;</value></comp></components><nets/></export>'
    problem = refusal(read, text.encode(encoding))
    assert "no entity is expanded" in problem.message
    assert problem.location.line == 2


def test_xml_in_its_declared_encoding(read):
    text = Schematic().add("R1", "10Ω", "A", "B").export("xml").replace("UTF-8", "Shift_JIS")
    assert read(text.encode("shift_jis")).parts[0].value == "10Ω"
    assert read(text.encode("utf-8")).parts[0].value == "10Ω"


def test_size_limit(tmp_path):
    path = tmp_path / "huge.net"
    path.write_text("(export")
    os.truncate(path, SIZE_LIMIT + 1)
    with pytest.raises(InputError, match="limit of 100 MB"):
        read_netlist(str(path))


def test_a_missing_file_is_reported_where_it_is_named(tmp_path):
    with pytest.raises(InputError) as error:
        read_netlist(str(tmp_path / "absent.net"), Location("board.yaml", 7, 9))
    assert error.value.problems[0].location == Location("board.yaml", 7, 9)


def test_kicad_escapes_aliases_and_repeated_names(read):
    netlist = read(r"""(export (version D)
      (components (comp (ref U1) (value "a \"b\" (c) \\") (libsource (lib L) (part Second))))
      (libparts (libpart (lib L) (part First) (aliases (alias Second) (alias Third))
        (pins (pin (num 1) (name N{slash}C) (type NotConnected)))))
      (nets (net (code 1) (name /A{slash}B) (node (ref U1) (pin 1))) (net (code 2) (name "") (node (ref U1) (pin 2)))
        (net (code 3) (name /A{slash}B) (node (ref U1) (pin 3)))))""")
    assert netlist.parts[0].value == 'a "b" (c) \\'
    assert netlist.parts[0].pins == (("1", "N/C", "no_connect"),)
    assert pads_by_net(netlist) == {"/A/B": ["U1.1", "U1.3"], "Net-2": ["U1.2"]}


@pytest.mark.parametrize(
    ("inside", "fitted"),
    [
        ('(property (name "dnp"))', False),
        ('(property (name "exclude_from_board"))', False),
        ('(property (name "exclude_from_bom"))', True),
        ('(fields (field (name "dnp"))) (property (name "dnp") (value ""))', True),
        ('(fields (field (name "dnp"))) (property (name "dnp") (value "")) (property (name "dnp"))', False),
        ('(fields (field (name "dnp") "no")) (property (name "dnp")) (property (name "dnp") (value "no"))', False),
        ('(property (name "DNP") (value ""))', True),
        ('(property (name "Sheetname") (value "DNP"))', True),
    ],
)
def test_kicad_flags(read, inside, fitted):
    assert is_fitted(read(f'(export (components (comp (ref "R1") {inside})) (nets))').parts[0]) is fitted


def test_pads_dialects(read):
    netlist = read(
        """!PADS-POWERPCB-V9.0-MILS! NETLIST FILE
*REMARK* a remark
*PART*       ITEMS
R1      RES@0603
R2      4k7@0603
R3      RES,22k,1%
R4      1206R
*CONNECTION*
*SIGNAL* A 12 0 0 -2
R1.1 R2.1
*REMARK* within a net
R2.1 J1.A1
*SIG* Two words
R1.2 R3.1
*MISC*      MISCELLANEOUS PARAMETERS
ATTRIBUTE VALUES
{
PART R1
{
"Value" 10k
"Tolerance" 5%
}
PART R4
{
"Populate" No
}
}
*END*     OF ASCII OUTPUT FILE
\x1a"""
    )
    assert pads_by_net(netlist) == {"A": ["R1.1", "R2.1", "J1.A1"], "Two words": ["R1.2", "R3.1"]}
    assert [value_of(part, "ohm").maximum for part in netlist.parts[:3]] == [10500, 4700, 22220]
    assert [(part.reference, part.value, is_fitted(part)) for part in netlist.parts[3:]] == [
        ("R4", "", False),
        ("J1", "", True),
    ]
