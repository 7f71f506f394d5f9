"""Timing generators for the KAI-0340, each as a different engineer might read a datasheet that has no diagrams."""

from dataclasses import dataclass

from tests.waveform.bench import NS, US, Dump


@dataclass(frozen=True)
class Style:
    h1_rest: int = 1
    h2_rest: int = 0
    v1_rest: int = 1
    v2_rest: int = 0
    v2_lag: int = 0  # from V1's pulse to V2's
    late_edges: bool = False  # a pixel begins with the half in which the clocks are at rest
    free_reset: bool = False
    runs_in_frame: bool = False  # the horizontal clocks run through the frame transfer
    pedestal: bool = True
    compensated: bool = True  # V1 moves against the third level
    reset_time: int = 0  # for which every output is low at first


STYLES = {
    "complementary": Style(),
    "other polarities": Style(h1_rest=0, h2_rest=1, v1_rest=0, v2_rest=1),
    "second phase rests at mid, clocks run on": Style(v1_rest=0, v2_rest=1, runs_in_frame=True, free_reset=True),
    "all gated low, phases in turn": Style(h1_rest=0, v1_rest=0, v2_lag=200 * NS, compensated=False),
    "phases apart": Style(v1_rest=0, v2_lag=300 * NS, late_edges=True),
    "phases overlap by half": Style(v2_lag=100 * NS, late_edges=True, reset_time=40 * NS),
    "no pedestal": Style(pedestal=False, reset_time=12 * US),
}


class Generator:
    """`v2` is a bus of levels, and `v2_bit` leaves out the third."""

    def __init__(self, style=STYLES["complementary"], clocks=360, period=25 * NS):
        self.style, self.clocks, self.period = style, clocks, period
        rest = {"h1": style.h1_rest, "h2": style.h2_rest, "v1": style.v1_rest, "r": 0, "sub": 0, "fd": 0}
        rest |= {"v2": style.v2_rest, "v2_bit": style.v2_rest}
        self.dump = Dump({"v2": 2}, **dict.fromkeys(rest, 0))
        self.dump.wait(style.reset_time).hold(3 * US, **rest)

    def vertical(self, after=0, **levels):
        if "v2" in levels:
            levels["v2_bit"] = min(levels["v2"], 1)
        self.dump.set(after, **levels)

    def pixel(self, period, reset=3125, stuck=False):
        style, first = self.style, self.style.h1_rest if self.style.late_edges else 1 - self.style.h1_rest
        self.dump.set(r=1).set(reset, r=0)
        self.dump.hold(period // 2, h1=first, h2=first if stuck else 1 - first)
        self.dump.hold(period // 2, h1=1 - first, h2=first).set(h1=style.h1_rest, h2=style.h2_rest)

    def blank(self, time):
        for start in range(0, time - self.period + 1, self.period) if self.style.free_reset else ():
            self.dump.set(start, r=1).set(start + 3125, r=0)
        self.dump.wait(time)

    def transfer(self, width=200 * NS, second=True):
        style = self.style
        self.dump.mark("transfer")
        self.vertical(v1=1 - style.v1_rest)
        self.vertical(width, v1=style.v1_rest)
        if second:
            self.vertical(style.v2_lag, v2=1 - style.v2_rest)
            self.vertical(style.v2_lag + width, v2=style.v2_rest)
        self.blank(width + style.v2_lag)

    def line(self, clocks=None, delay=200 * NS, end=25 * NS, pixel=None, shutter=None, **transfer):
        self.transfer(**transfer)
        self.blank(delay)
        for number in range(self.clocks if clocks is None else clocks):
            if pixel and number == 100:
                self.dump.mark("pixel")
            self.pixel(**{"period": self.period} | (pixel if pixel and number == 100 else {}))
        self.blank(end)
        if shutter:
            self.dump.hold(shutter[0], sub=1).hold(shutter[1], sub=0)

    def lines(self, count, faults=None):
        """`faults` has keywords for `line`, by number. Returns the times of the last faulty transfer and pixel."""
        marks = {}
        for number in range(count):
            self.line(**(faults or {}).get(number, {}))
            marks = dict(self.dump.marks) if number in (faults or {}) else marks
        return marks

    def frame_transfer(self, before=15 * US, third=300 * NS, after=5 * US, delay=15 * US):
        style = self.style
        v2 = 1 if style.pedestal else style.v2_rest
        v1 = 1 - v2 if style.compensated else style.v1_rest
        self.vertical(v1=v1, v2=v2)
        self.vertical(before, v1=1 - v1 if style.compensated else v1, v2=2)
        self.vertical(before + third, v1=v1, v2=v2)
        self.vertical(before + third + after, v1=style.v1_rest, v2=style.v2_rest)
        length = before + third + after + delay
        if style.runs_in_frame:
            for _ in range(length // self.period):
                self.pixel(self.period)
            length = self.period
        self.dump.wait(length)
