import pytest

from drc.netlist.pinout.likely import likely_sensor
from tests.harness import checker
from tests.netlist.readers.writers import read
from tests.netlist.schematic import Schematic

# The KAI-0340's pins, in the order of its 22 pads.
NAMES = "VOUTL RL H2BL H1BL H1S GND H2S H1BR H2BR RR VOUTR VDDR FD SUB GND V2C V2 V1 V1C ESD FDC VDDL".split()  # noqa: SIM905


@pytest.mark.parametrize(
    ("value", "names", "sensor"),
    [
        ("", NAMES, "KAI-0340"),
        ("", NAMES[::-1], "KAI-0340"),
        ("", [*NAMES, "MP", "MP"], "KAI-0340"),
        ("", [*NAMES, *["GND"] * 18], None),
        ("KAI-0340", [""] * 22, "KAI-0340"),
        ("KAI-0340", [""] * 10, None),
    ],
)
def test_a_sensor_is_named_only_where_its_pads_fit(tmp_path, value, names, sensor):
    drawing = Schematic().add("U7", value, *["A"] * len(names), names=names)
    guess = likely_sensor(read(tmp_path, {"a.net": drawing.export()}), checker().library.specs())
    assert (guess.reference, guess.sensor, "KAI-0340" in guess.reason) == ("U7", sensor, bool(sensor))
