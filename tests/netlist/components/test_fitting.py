import pytest

from drc.netlist.components.fitting import is_fitted
from drc.netlist.model import Part


@pytest.mark.parametrize(
    "value",
    [
        "DNP",
        "dnf",
        "DNI",
        "10k DNP",
        "10k (DNP)",
        "DNP_0R",
        "100n/NC",
        "NC",
        "N.C.",
        "NF",
        "Do not fit",
        "no-pop",
        "open",
        "0R NF",
        "10k (NP)",
        "0R (open)",
        "not used",
        "NA",
        "N/A",
        "NA(600R)",
        "NA (10k/R0402)",
        "NS",
        "10k NS",
        "0R/NA",
        "Populate: NO",
        "10k, fitted=false",
        "DEPOP",
        "10K_NC",
        "nicht bestückt",
        "0R 不贴",
    ],
)
def test_absent_by_value(value):
    assert not is_fitted(Part("R1", 1, value))


@pytest.mark.parametrize(
    ("reference", "value"),
    [
        ("C1", "100 NF"),
        ("C1", "10u NP"),
        ("C1", "1n NP0"),
        ("SW1", "NC"),
        ("U1", "NC7SZ04"),
        ("L1", "SDNT1005"),
        ("L1", "10 ns"),
        ("D1", "5 nA"),
        ("J1", "NA"),
        ("TP1", "N/A"),
        ("U1", "NA555"),
        ("U1", "INA(128)"),
        ("R1", "Populate: YES"),
        ("R1", "1k DNP: no"),
        ("SW1", "NC(reset)"),
    ],
)
def test_fitted_despite_a_likeness(reference, value):
    assert is_fitted(Part(reference, 1, value))


@pytest.mark.parametrize(
    ("name", "text", "fitted"),
    [
        ("DNP", "yes", False),
        ("DNP", "x", False),
        ("Do Not Populate", "1", False),
        ("Config", "+mono,DNF", False),
        ("Populate", "No", False),
        ("Fitted", "false", False),
        ("Note", "do not place", False),
        ("MPN", "DNP", False),
        ("Populate", "NS", False),
        ("Note", "Populate: NO", False),
        ("MPN", "NA", True),
        ("DNP", "no", True),
        ("DNP", "~", True),
        ("DNP", "Fitted", True),
        ("Populate", "Yes", True),
        ("Config", "DNC", True),
        ("Note", "DNP for the mono build", True),
    ],
)
def test_fields(name, text, fitted):
    assert is_fitted(Part("R1", 1, "10k", fields=((name, text),))) is fitted


@pytest.mark.parametrize(
    "part",
    [
        Part("U1", 1, "NA(AP3036(SOT23-6))"),
        Part("J1", 1, "NA(WU10S)"),
        Part("Q1", 1, "NS"),
        Part("power/R1", 1, "NC"),
        Part("E1", 1, "", "SparkGap"),
        Part("FB1", 1, "", footprint="Spark_Gap_0.2mm"),
    ],
)
def test_other_parts_that_are_not_in_the_circuit(part):
    assert not is_fitted(part)
