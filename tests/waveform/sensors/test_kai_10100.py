"""Eight-step line transfers, and four horizontal phases that park in a state of their own."""

import pytest

from tests.harness import the
from tests.waveform.bench import NS, US, Dump, burst, captured, findings, shown

PIXEL = 33_334
PARKED = {"h1": 0, "h2": 1, "h3": 0}
EVERY_GATE = {
    "V1, V9": {"signal": "a", "levels": {0: "low", 1: "mid", 2: "high"}},
    "V3, V11, V5, V13": "b",
    "V7, V15, V2-10": "c",
    "V4-12": "d",
    "V6-14, V8-16": "e",
}
HORIZONTAL = {"H1": "h1", "H2": "h2", "H3, H4": "h3", "HTG": "htg", "RG": "rg", "SUB": "sub"}


def line(dump, cycles=1940, gate=1, h2=1, pulse=4 * US, skew=20 * NS, start=16 * NS, shutter=None, stray=None, h3=0):
    dump.set(**PARKED | {"h2": h2}).wait(15_600).set(htg=gate)
    for step, name in enumerate("abc"):
        dump.set(step * 2 * US, **{name: 0}).set(step * 2 * US + (pulse if name == "b" else 4 * US), **{name: 1})
    dump.set(2 * US, d=1).set(6 * US, d=0).set(4 * US + skew, e=1).set(8 * US, e=0)
    dump.wait(8 * US).hold(start, htg=0).hold(PIXEL // 2, h1=1, h2=1)
    if shutter is not None:
        dump.set(shutter * PIXEL, sub=1).set(shutter * PIXEL + 7 * US, sub=0)
    if stray:
        dump.set(stray, d=1).set(stray + 4 * US, d=0)
    burst(dump, cycles, PIXEL, {"h1": 0, "h2": 0, "h3": 1 - h3}, {"h1": 1, "h2": 1, "h3": h3}, [("rg", 0, 2 * NS)])
    dump.wait(8 * US if shutter == cycles else 0)


def field(path, signals=EVERY_GATE | HORIZONTAL, third=6 * US, **fault):
    dump = Dump({"a": 2}, a=1, b=1, c=1, d=0, e=0, htg=0, rg=0, sub=0, **PARKED).wait(US)
    dump.hold(4 * US, b=0).hold(third, a=2).hold(4 * US, a=1).hold(6 * US, b=1)
    line(dump)
    line(dump, **fault)
    line(dump, shutter=1940)
    line(dump, cycles=20)
    return captured("kai-10100", {"file": dump.write(path / "run.vcd"), "signals": signals})


def alarms(result):
    """Every shutter pulse draws a warning, as the datasheet's three figures for it exclude each other."""
    return findings(result) - {("timing-out-of-range", "T_S")}


def test_a_legal_field(tmp_path):
    result = field(tmp_path)
    assert alarms(result) == set()
    assert shown(result) >= {"pixel_clock", "clocks_per_line", "T_HTG", "T_VCCD", "T_V3rd", "T_VE", "t_V1w", "t_HT1f"}
    assert the(result, "waveform-timing-out-of-range", "T_VE").detail.high == pytest.approx(20e-9)


@pytest.mark.parametrize("signals", [{"V3": "b", "H1": "h1"}, {"V3": "b", "H2": "h2", "HTG": "htg"}])
def test_a_few_pins_raise_no_alarm(tmp_path, signals):
    result = field(tmp_path, signals)
    assert alarms(result) == set()
    assert "clocks_per_line" in shown(result)


@pytest.mark.parametrize(
    ("fault", "rule", "about"),
    [
        ({"cycles": 1937}, "timing-out-of-range", "clocks_per_line"),
        ({"third": 4900 * NS}, "timing-out-of-range", "T_V3rd"),
        ({"pulse": 1900 * NS}, "timing-out-of-range", "t_V1w"),
        ({"skew": 101 * NS}, "timing-out-of-range", "T_VE"),
        ({"start": 12 * NS}, "timing-out-of-range", "t_HT1f"),
        ({"h2": 0}, "kai-10100-horizontal-not-parked", "H2"),
        ({"gate": 0}, "kai-10100-transfer-gate-closed", "HTG"),
        ({"shutter": 1000}, "kai-10100-shutter-in-readout", "H3"),
        ({"shutter": 1939}, "kai-10100-shutter-in-readout", "HTG"),
        ({"stray": 20 * US}, "kai-10100-vertical-moves-in-readout", "H3"),
        ({"h3": 1}, "kai-10100-horizontal-phases-wrong", "H1, H3"),
    ],
)
def test_faults(tmp_path, fault, rule, about):
    assert (rule, about) in findings(field(tmp_path, **fault), "fail")
