"""Schematics rewired at random."""

import random

import pytest

from tests.netlist.bench import erc_plain, flagged, plain

VALUES = ["0R", "10R", "4k7", "1M", "100n", "", "DNP", "closed"]


def rewired(sensor, seed):
    chance, drawing = random.Random(seed), plain(sensor)
    nets = list(drawing.nets(with_open_pads=False))
    for index in range(chance.randrange(1, 30)):
        reference = chance.choice(["U1", chance.choice([each for each in drawing.parts if each != "J1"])])
        drawing.move(reference, chance.choice(list(drawing.parts[reference].nets)), chance.choice([*nets, None]))
        letters = chance.choice(["R", "R", "C", "L", "D", "JP", "Q"])
        ends = chance.choices(nets, k=2)
        drawing.add(f"{letters}{900 + index}", chance.choice(VALUES), *ends, names=chance.choice(["", "KA"]))
    return drawing


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("sensor", ["kai-0340", "kai-10100", "kli-8023"])
def test_findings_do_not_depend_on_the_format(sensor, seed):
    drawing = rewired(sensor, seed)
    first, second = (erc_plain(sensor, drawing, form=form) for form in ("kicad9", "xml"))
    assert [problem.message for problem in first.problems] == [problem.message for problem in second.problems]
    assert first.problems or flagged(first) == flagged(second) != set()
