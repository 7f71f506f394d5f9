"""Lists of names, folded into the notation that a board file takes."""

import pytest

from drc.catalog.pin_lists import compact, expand


@pytest.mark.parametrize(
    "text",
    [
        "OUT(1..40)",
        "OUT(1..6,8,9,11..40), SUP(1..3)",
        "OUT1, OUT2",
        "OUT, OUT(1..3)",
        "G(a,b,c,d)",
        "G(R,G,B)",
        "P1_(A,B,C,D)(1,2), P2_(A,B,C,D)(1,2)",
        "P1_A2, P1_(B,C,D)(1,2)",
        "P1_(A,B,C)1",
        "TXD, TXT, TXM",
        "1, 2, 3",
    ],
)
def test_folding_undoes_expanding(text):
    assert compact(expand(text)) == text
