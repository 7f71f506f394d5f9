"""Walking up to a datasheet's limit and past it."""

from decimal import Decimal

import pytest

from tests.sensors.boards import the

STEP = Decimal("0.001")
SCALES = {
    "": 1, "V": 1, "°C": 1, "%": 1, "ohm": 1, "s": 1, "mA": 1e-3, "uA": 1e-6, "uF": 1e-6, "nF": 1e-9, "pF": 1e-12,
    "ms": 1e-3, "us": 1e-6, "ns": 1e-9, "MHz": 1e6,
}  # fmt: skip


def sides(rows):
    """Rows that end in (minimum, maximum, unit), as one row for each limit that ends in (limit, sign, unit)."""
    return [
        (*row[:-3], limit, sign, row[-1])
        for row in rows
        for limit, sign in zip(row[-3:-1], (-1, 1), strict=True)
        if limit
    ]


def probe(board, rule, subjects, limit, sign, unit, overrides, past="fail"):
    """On the limit, just past it, just inside it, and missing. `overrides` turns a value into `board`'s arguments."""
    for offset, status in ((0, "pass"), (STEP, past), (-STEP, "pass")):
        result = board(**overrides(f"{Decimal(limit) + sign * offset} {unit}"))
        margin = pytest.approx(-float(offset) * SCALES[unit], rel=1e-9, abs=0)
        for subject in subjects:
            check = the(result, rule, subject)
            assert (check.status, check.margin.value) == (status, margin)
    result = board(**overrides(None))
    assert {the(result, rule, subject).status for subject in subjects} == {"unchecked"}
