"""Parts that are recognised by the names of their pins."""

import pytest

from drc.netlist.components.inference import infer_behaviours
from drc.netlist.components.kinds import kind_of
from drc.netlist.components.thresholds import thresholds_of
from drc.netlist.model import Part, SymbolPin
from tests.harness import checker, the
from tests.netlist.small import Circuit

NAMES = thresholds_of(checker().library.rules(stage="netlist")).pin_names


def inferred(reference, words, names, types=()):
    """Return each behaviour as its type and its pads, which count from 1 in the order of `names`."""
    pins = [
        SymbolPin(str(pad), name.strip("?"), dict(types).get(name, "")) for pad, name in enumerate(names.split(), 1)
    ]
    part = Part(reference, 1, words)
    found = infer_behaviours(part, kind_of(part, len(pins)), pins, NAMES)
    return found and [
        " ".join([each.type, *(f"{key}={pads[0]}" for key, pads in sorted(each.pins.items()))]) for each in found
    ]


@pytest.mark.parametrize(
    ("names", "pairs"),
    [
        ("K A", ["21"]),
        ("A C", ["12"]),
        ("Cathode Anode", ["21"]),
        ("A NC K", ["13"]),
        ("A K COM", ["13", "32"]),
        ("A A K", ["13", "23"]),
        ("K K A", ["31", "32"]),
        ("A A A K K K", ["16", "25", "34"]),
        ("A1 K1 A2 K2", ["12", "34"]),
        ("K A K", None),
        ("A K A K A A", None),
        ("1 2", None),
    ],
)
def test_diodes(names, pairs):
    assert inferred("D1", "", names) == (
        pairs and [f"diode anode={anode} cathode={cathode}" for anode, cathode in pairs]
    )


@pytest.mark.parametrize(
    ("value", "volts"), [("Zener 5V1", 5.1), ("zener 12V", 12), ("BZT52C15", 15), ("Zener 3.3 V", 3.3)]
)
def test_a_zener_by_its_voltage(value, volts):
    part = Part("D1", 1, value)
    [zener] = infer_behaviours(part, kind_of(part, 2), [SymbolPin("1", "K", ""), SymbolPin("2", "A", "")], NAMES)
    assert [float(each) for each in zener.figures["breakdown"][:3]] == pytest.approx(
        [0.95 * volts, volts, 1.05 * volts]
    )


@pytest.mark.parametrize(
    ("reference", "words", "names", "expected"),
    [
        ("D1", "Zener", "K A", None),
        ("Q1", "NPN", "B E C", ["npn base=1 collector=3 emitter=2"]),
        ("Q1", "P-Channel", "G S D", ["pmos drain=3 gate=1 source=2"]),
        ("Q1", "NPN Darlington", "B E C", None),
        ("Q1", "", "B E C", None),
        ("U1", "", "OUT V- + - V+", ["opamp high=5 low=2 minus=4 output=1 plus=3"]),
        (
            "U1",
            "",
            "? - + V- + - ? V+",
            [f"opamp high=8 low=4 minus={m} output={o} plus={p}" for o, m, p in ("123", "765")],
        ),
        ("U1", "comparator", "OUT V- + - V+", None),
        ("U1", "", "OUT V- + - V+ REF", None),
        ("U1", "", "IN GND VL OUT VH", ["driver high=5 input=1 low=3 output=4"]),
        ("U1", "", "IN GND VL OUT VH OE", None),
        ("U1", "", "Y VCC VEE", ["driver high=2 low=3 output=1"]),
        (
            "U1",
            "",
            "1A 1Y GND 2A 2Y VCC",
            ["driver high=6 input=1 low=3 output=2", "driver high=6 input=4 low=3 output=5"],
        ),
        ("U1", "", "A B GND Y VCC", ["driver high=5 low=3 output=4"]),
        ("U1", "", "IN GND OUT", None),
    ],
)
def test_other_parts(reference, words, names, expected):
    assert (inferred(reference, words, names) or None) == expected


def test_an_open_collector_is_no_push_pull_output():
    assert not inferred("U1", "", "A GND Y VCC", {"Y": "open_collector"})


def test_a_check_says_that_a_part_was_inferred():
    result = Circuit().add("U2", "driver", "P1", "+20V", "-4V", names=["Y", "VCC", "VEE"]).check()
    check = the(result, "clock-high-out-of-range", "P1")
    assert (check.status, check.message.partition(": ")[2]) == ("fail", "U2 pin VCC is on +20V")
    assert "What U2 does is inferred from its pin names." in check.assumptions
