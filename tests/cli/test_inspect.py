import json

import pytest

from tests.cli.command import invoke
from tests.harness import EXAMPLES, SHARED, needs_shared, run_drc
from tests.netlist.bench import camera
from tests.netlist.readers.writers import kicad_layout, save
from tests.netlist.schematic import Schematic

CAMERA = EXAMPLES / "netlist" / "camera.net"
SQUARE = [0, 0, 0, 0, 0, 3, 3, 3, 3, 3] * 4


def inspect(*arguments):
    return invoke(".", "inspect", *map(str, arguments))


def data(*arguments):
    return json.loads(inspect(*arguments, "--format", "json").stdout)


def test_a_netlist_through_the_real_command():
    done = run_drc("inspect", CAMERA)
    text = " ".join(done.stdout.split())
    assert done.returncode == 0
    assert f"{CAMERA.read_text().count('(comp ')} parts, {CAMERA.read_text().count('(net ')} nets" in text
    for words in ("Likely sensor U1", "KAI-0340", "22 VDDL /Sensor/VDDL", "R21 22R 1% R resistor 2 pads"):
        assert words in text
    assert text.index(" R2 ") < text.index(" R10 ")


@pytest.mark.parametrize("form", ["kicad5", "xml", "pads"])
def test_a_netlist_is_told_by_its_content(tmp_path, form):
    drawing = camera()
    (tmp_path / "a.csv").write_text(drawing.export(form), encoding="utf-8")
    nets = drawing.nets(with_open_pads=form != "pads")
    assert data(tmp_path / "a.csv") == {
        "kind": "netlist",
        "components": len(drawing.parts),
        "nets": len(nets),
        "sensor": "U1",
        "connections": {name: [f"{reference}.{pad}" for reference, pad in pads] for name, pads in nets.items()},
    }


def test_a_name_stays_text(tmp_path):
    (tmp_path / "a.net").write_text(camera().set("R1", value="[red]\x1b[2J").export(), encoding="utf-8")
    assert "[red]\\x1b[2J" in inspect(tmp_path / "a.net").stdout


def test_a_capture(tmp_path):
    (tmp_path / "a.net").write_text("Time (ns),CH1 (V)\n" + "".join(f"{t},{v}\n" for t, v in enumerate(SQUARE)))
    found = data(tmp_path / "a.net")
    assert (found["kind"], found["duration"]) == ("capture", pytest.approx(39e-9))
    [signal] = found["signals"]
    assert [signal[key] for key in ("name", "min", "max", "levels", "edges")] == ["CH1", 0, 3, [0, 3], 7]
    assert "0 V .. 3 V 7 10 ns (100 MHz) 0 V, 3 V" in " ".join(inspect(tmp_path / "a.net").stdout.split())


def test_a_capture_with_no_time_base_asks_for_one(tmp_path):
    (tmp_path / "a.csv").write_text("".join(f"{value}.5\n" for value in SQUARE))
    assert "--sample-interval" in inspect(tmp_path / "a.csv").stdout
    assert (data(tmp_path / "a.csv")["duration"], data(tmp_path / "a.csv")["time_base"]) == (None, "absent")
    assert data(tmp_path / "a.csv", "--sample-interval", "1 / 40 MHz")["duration"] == pytest.approx(39 * 25e-9)


@pytest.mark.parametrize("time", ["5", "5 V", "0 ns", "soon", "1 ns ± 1%"])
def test_a_time_base_has_to_be_a_time(time):
    done = inspect(CAMERA, "--timescale", time)
    assert (done.exit_code, "above zero" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.net", CAMERA.read_bytes()[:5000], "truncated"),
        ("a.txt", b"EESchema Schematic File Version 4", "a KiCad 5 schematic"),
        ("a.net", b"hello", "unknown netlist format"),
        ("a.csv", b"", "empty"),
        ("none.csv", None, "cannot read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_is_exit_2(tmp_path, name, content, words):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    done = inspect(tmp_path / name)
    assert (done.exit_code, done.stdout, words in done.stderr) == (2, "", True)
    assert words in data(tmp_path / name)["problems"][0]["message"]


@needs_shared
def test_every_sample():
    paths = sorted((SHARED / "samples").glob("*/*"))
    assert paths
    for path in paths:
        assert inspect(path).exit_code == 0, path
        assert data(path)["kind"] == ("netlist" if path.parent.name == "netlist" else "capture")


@pytest.mark.parametrize("content", [b"EESchema Schematic File Version 4\n0 1\n1 0\n2 1\n", b"0 1\n1 0\n2 1\n"])
def test_a_schematic_that_is_not_read_is_never_taken_for_a_capture(tmp_path, content):
    (tmp_path / "a.sch").write_bytes(content)
    assert "export a" in data(tmp_path / "a.sch")["problems"][0]["message"]


def test_variants_and_an_export_that_has_fallen_behind_are_listed(tmp_path):
    export = Schematic().add("R1", "1k", "A", "B").add("R2", "1k", "A", "B", dnp=True)
    text = export.export().replace("(fields", '(variants (variant (name "lite"))) (fields', 1)
    listing = inspect(save(tmp_path, {"a.net": text, **kicad_layout(export.move("R2", 2, "A"))})).stdout
    assert "Assembly variants lite" in " ".join(listing.split())
    assert "2 pads, not fitted" in listing
    assert "a.net and a.kicad_pcb differ" in " ".join(listing.split())
