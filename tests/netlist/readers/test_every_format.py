"""What holds for every reader of schematics, layouts and the Allegro and Protel netlists."""

import os
import random
from pathlib import Path

import pytest

from drc.errors import InputError
from drc.netlist import SIZE_LIMIT, read_netlist
from drc.netlist.components.fitting import is_fitted
from tests.harness import SHARED, needs_shared
from tests.netlist.readers.writers import WRITERS, pads_by_net, read, refusal, save
from tests.netlist.schematic import Schematic

DESIGNS = SHARED / "designs"
each_format = pytest.mark.parametrize("form", WRITERS)
each_reader = pytest.mark.parametrize("form", ["layout8", "schematic", "eagle", "allegro", "protel1", "protel2"])


def small():
    return (
        Schematic()
        .add("D1", "BAT46W", "OUT", "GND", None, names=["K", "A", "V-"])
        .add("R1", "4k7 ±1%", "OUT", "GND")
        .add("C1", "0.1µF", "OUT", "GND", dnp=True)
    )


@each_format
def test_random_circuits_are_read_as_drawn(tmp_path, form):
    chance = random.Random(form)
    for _ in range(5):
        drawing, nets = Schematic().add("R0", "1k", "GND", "GND"), ["GND", "+15V", "-9V", "A B", "H1/L", "N$1", None]
        for number in range(1, 8):
            on = chance.choices(nets, k=chance.randint(1, 12))
            value = chance.choice(["10k", "LM317-ADJ", "1 (x)", "a&b", '2"'])
            drawing.add(f"U{number}", value, *on, dnp=chance.random() < 0.2)
        netlist = read(tmp_path, WRITERS[form](drawing))
        drawn = drawing.nets(with_open_pads=False)
        assert pads_by_net(netlist) == {net: sorted(map(".".join, pads)) for net, pads in drawn.items()}
        assert {part.reference: is_fitted(part) and part.value for part in netlist.parts} == {
            reference: not part.dnp and part.value for reference, part in drawing.parts.items()
        }
        assert not netlist.notes


@each_format
def test_pin_names(tmp_path, form):
    names = read(tmp_path, WRITERS[form](small())).pin_names("D1")
    expected = {"layout5": ["", "", ""], "protel1": ["", ""], "protel2": ["K", "A"]}.get(form, ["K", "A", "V-"])
    assert [names[pad] for pad in sorted(names)] == expected


@each_reader
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_windows_encodings(tmp_path, form, encoding):
    netlist = read_netlist(save(tmp_path, WRITERS[form](small()), encoding, "\r\n"))
    assert netlist.part_by_reference["R1"].value == "4k7 ±1%"
    assert pads_by_net(netlist)["OUT"] == ["C1.1", "D1.1", "R1.1"]


@each_format
def test_parts_and_pads_keep_their_lines(tmp_path, form):
    netlist = read(tmp_path, {name: "\n\n" + text for name, text in WRITERS[form](small()).items()})

    def text_at(row, extra_lines=0):
        location = netlist.at(row)
        lines = Path(location.file).read_text(encoding="utf-8").split("\n")
        return "".join(lines[location.line - 1 : location.line + extra_lines])

    assert all(part.reference in text_at(part, form == "allegro") for part in netlist.parts)
    for node in (node for net in netlist.nets for node in net.nodes):
        assert (f'"{node.pad}"' if form[:4] in ("layo", "sche") else node.reference) in text_at(node)


@each_reader
def test_a_file_cut_anywhere_is_refused(tmp_path, form):
    files = WRITERS[form](small())
    for name, text in files.items():
        for length in range(70, len(text.rstrip()), 11):
            # Protel has no mark at its end, so a cut between two nets cannot be seen.
            if not (form.startswith("protel") and text[:length].rstrip().endswith(")")):
                problem = refusal(tmp_path, files | {name: text[:length]})
                assert ("truncated" in problem.message, Path(problem.location.file).name) == (True, name), length


@each_reader
def test_a_damaged_file_is_read_or_refused(tmp_path, form):
    chance, files, refused = random.Random(form), WRITERS[form](small()), 0
    for _ in range(120):
        name = chance.choice(list(files))
        at, text = chance.randrange(len(files[name])), files[name]
        damage = "".join(chance.choices("()[]\"'<>/;-\\\n .&\0x9", k=chance.randint(0, 2)))
        try:
            netlist = read(tmp_path, files | {name: text[:at] + damage + text[at + chance.randint(0, 6) :]})
        except InputError:
            refused += 1
        else:
            assert all(node.reference in netlist.part_by_reference for net in netlist.nets for node in net.nodes)
    assert refused > 10


def test_the_size_limit_holds_for_each_file_of_a_design(tmp_path):
    path = save(tmp_path, WRITERS["allegro"](small()))
    os.truncate(tmp_path / "pstchip.dat", SIZE_LIMIT + 1)
    with pytest.raises(InputError, match=r"pstchip\.dat: it is larger than the limit of 100 MB"):
        read_netlist(path)


@pytest.mark.parametrize(
    ("form", "known", "newer"),
    [
        ("layout10", "20260206", "20260207"),
        ("schematic", "20231120", "20260307"),
        ("eagle", "9.6.2", "10.0"),
        ("protel2", "NETLIST 2.0", "NETLIST 3.0"),
    ],
)
def test_a_newer_version_is_read_with_a_warning(tmp_path, form, known, newer):
    netlist = read(tmp_path, {name: text.replace(known, newer) for name, text in WRITERS[form](small()).items()})
    [note] = netlist.notes
    assert (note.rule, note.status, newer in note.message) == ("design-version-newer", "warn", True)
    assert len(netlist.parts) == 3


def groups_of(name):
    return {
        frozenset((node.reference, node.pad) for node in net.nodes) for net in read_netlist(str(DESIGNS / name)).nets
    }


@needs_shared
@pytest.mark.parametrize(
    ("one", "other", "nets"),
    [("sitina-ioboard/pcb.kicad_pro", "sitina-ioboard/pcb.kicad_pcb", 166), ("protel1.net", "protel2.net", 11)],
)
def test_two_files_of_one_real_design_agree(one, other, nets):
    groups = groups_of(one)
    assert (groups, len(groups)) == (groups_of(other), nets)


@needs_shared
def test_the_real_allegro_netlist():
    # Its source counts 296 parts and 242 nets, one of which is the list of unconnected pins.
    netlist = read_netlist(str(DESIGNS / "cutiepi-allegro" / "pstchip.dat"))
    assert (len(netlist.parts), len(netlist.nets)) == (296, 241)
    assert pads_by_net(netlist)["N13115240"] == ["D1.1", "R3.2"]
