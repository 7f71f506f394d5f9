"""Random VCD files, with the changes that were written into them."""

import random
from itertools import pairwise

from drc.captures.model import FLOATING, UNKNOWN


def code_of(bits):
    return int(bits, 2) if set(bits) <= set("01") else FLOATING if set(bits) == {"z"} else UNKNOWN


def settled(history):
    """The last value at each tick, where it differs from the one before."""
    pairs = list(dict(history).items())
    return pairs[:1] + [now for before, now in pairwise(pairs) if now[1] != before[1]]


def random_dump(seed, plain=False):
    """The text, and for each signal and slice its changes. A `plain` dump has one record to a line."""
    rng = random.Random(seed)
    longest = rng.choice([1, 2, 3, 5, 10])
    codes = sorted({"".join(rng.choices("bBr#$01xs!~", k=rng.randint(1, longest))) for _ in range(8)})
    widths = {code: rng.choice([1, 1, 1, 2, 7, 8, 33, 62, 70]) for code in codes}
    text = "$timescale 1ps $end\n$scope module top $end\n"
    for number, code in enumerate(codes):
        text += f"$var wire {widths[code]} {code} s{number}{f' [{widths[code] - 1}:0]' * (widths[code] > 1)} $end\n"
    text += "$upscope $end\n$enddefinitions $end\n"
    gaps = ["\n"] if plain else ["\n", "\n", " ", "\r\n", "\n\n", "\t\r"]
    history, tick = {code: [] for code in codes}, rng.choice([0, 10**7 - 20, 10**16 - 20])
    for step in range(40):
        tick += rng.choice([0, 1, 5]) if step else 0
        text += f"#{tick}{rng.choice(gaps)}"
        for code in rng.choices(codes, k=rng.randint(0, 5)) if step else codes:
            width = widths[code]
            short = "".join(rng.choices(rng.choice(["01", "01", "01", "01xz", "z"]), k=rng.randint(1, width)))
            history[code].append((tick, short.rjust(width, short[0].replace("1", "0"))))
            scalar = width == 1 and rng.random() < 0.9
            text += (short if scalar else f"b{short}{' ' if plain else rng.choice(gaps)}") + code + rng.choice(gaps)
        if not plain and rng.random() < 0.1:
            text += "$comment\n#1 b1\n$end\n"
    expected = {}
    for number, code in enumerate(codes):
        width = widths[code]
        if width <= 62:
            expected[f"top.s{number}"] = settled((tick, code_of(bits)) for tick, bits in history[code])
        if width > 1:
            low = rng.randrange(width)
            high = rng.randrange(low, min(width, low + 62))
            part = slice(width - 1 - high, width - low)
            expected[f"s{number}[{high}:{low}]"] = settled((tick, code_of(bits[part])) for tick, bits in history[code])
    return text, expected


def changes_of(capture):
    return {
        name: list(zip(signal.ticks.tolist(), signal.values.tolist(), strict=True))
        for name, signal in capture.signals.items()
    }
