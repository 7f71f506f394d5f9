import pytest

from drc.netlist.fitting import is_fitted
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
    ],
)
def test_absent_by_value(value):
    assert not is_fitted(Part("R1", 1, value))


@pytest.mark.parametrize(
    ("reference", "value"),
    [("C1", "100 NF"), ("C1", "10u NP"), ("C1", "1n NP0"), ("SW1", "NC"), ("U1", "NC7SZ04"), ("L1", "SDNT1005")],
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
