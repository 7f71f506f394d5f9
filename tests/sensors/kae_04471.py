"""The KAE-04471's pins by family, and variations on its example."""

from functools import partial

from tests.sensors.boards import the, varied
from tests.sensors.limits import probe


def quad(names, quadrants="abcd"):
    return [name + quadrant for name in names.split() for quadrant in quadrants]


BEM, SEM = quad("H1BEM H2BEM"), quad("H1SEM H2SEM")
RESET, VDD23, OUT = quad("RG1 RG23"), quad("VDD2 VDD3"), quad("VOUT1 VOUT2 VOUT3")
VERTICAL = ["V1T", "V1B", "V2T", "V2B", "V3T", "V3B", "V4T", "V4B"]


def board(**overrides):
    return varied("kae-04471", **overrides)


def probe_rule(rule, *arguments, **options):
    probe(partial(board, only=rule), rule, *arguments, **options)


def entries(pins, entry):
    return {", ".join(pins): entry}


def on(pins, entry):
    return {"pins": entries(pins, entry)}


def statuses(result, rule, pins):
    return {the(result, rule, pin).status for pin in pins}
