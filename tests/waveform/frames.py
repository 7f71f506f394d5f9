"""Whole frames of each sensor, in several modes, with the faults and oddities that can be planted in any of them.

The frames have fewer lines than the sensors, to keep them quick; the boards say so. A simulation goes to the checker as
a capture in memory.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from unittest.mock import patch

import numpy as np

from drc.captures.logic import from_samples
from drc.captures.model import Capture
from tests.waveform.bench import NS, US, Dump, burst, captured
from tests.waveform.interline import STYLES, Generator

PICOSECOND = Fraction(1, 10**12)


@dataclass
class Simulation:
    """`signals` has the ticks and values of each signal. Adding two simulations runs one after the other."""

    length: int
    signals: dict
    gaps: tuple = ()

    @staticmethod
    def of(dump):
        changes = {name: [] for name in dump.widths}
        for time in sorted(dump.changes):
            for name, value in dump.changes[time].items():
                changes[name].append((time, value))
        return Simulation(dump.now, {name: np.array(each, dtype=np.int64).T for name, each in changes.items()})

    def __add__(self, other):
        shift = np.array([[self.length], [0]])
        joined = {name: np.hstack((own, other.signals[name] + shift)) for name, own in self.signals.items()}
        return Simulation(self.length + other.length, joined)

    def __mul__(self, count):
        starts = np.arange(count)[:, np.newaxis] * self.length
        tiled = {name: np.stack(((t + starts).ravel(), np.tile(v, count))) for name, (t, v) in self.signals.items()}
        return Simulation(self.length * count, tiled)

    def stuck(self, names, level=None, start=0):
        """From `start` on, these signals stay at `level`, or as they begin."""
        signals = dict(self.signals)
        for name in names:
            own = signals[name]
            signals[name] = np.hstack((own[:, own[0] < start], [[start], [own[1, 0] if level is None else level]]))
        return Simulation(self.length, signals)

    def clipped(self, names):
        """These three-level signals never get above their middle level."""
        lowered = {name: np.stack((self.signals[name][0], np.minimum(self.signals[name][1], 1))) for name in names}
        return Simulation(self.length, self.signals | lowered)

    def inverted(self, name):
        return Simulation(self.length, self.signals | {name: self.signals[name] ^ np.array([[0], [1]])})

    def pause(self, length):
        return Simulation(int(length), {name: own[:, :1] for name, own in self.signals.items()})


@dataclass
class Camera:
    """`transfer` is the frame transfer, and `last_line` may hold a shutter pulse. The `clocks` must run."""

    example: str
    board: dict
    pins: dict
    transfer: Simulation
    line: Simulation
    lines: int
    last_line: Simulation
    clocks: tuple
    third: tuple = ()
    gates: tuple = ("sub",)
    fields: list = field(default_factory=list)
    never_waits: bool = False
    always_mapped: tuple = ()
    opposite: str = "h2"

    def frame(self, shutter=True, transfer=True, line=None):
        line, transfers = line or self.line, self.fields or [self.transfer]
        lines = line * (self.lines // len(transfers) - 1) + (self.last_line if shutter else line)
        first, *rest = (each + lines if transfer else lines for each in transfers)
        return sum(rest, first)

    def check(self, simulation, mapped=None, two_level=False, window=None, **overrides):
        """Return the waveform checks, less those that the shortened frame itself causes."""
        signals = {}
        for name, (ticks, values) in simulation.signals.items():
            order = np.argsort(ticks, kind="stable")
            width = 2 if name in self.third and not two_level else 1
            signals[name] = from_samples(name, width, ticks[order], np.minimum(values[order], width))
        gaps = tuple((start * PICOSECOND, end * PICOSECOND) for start, end in simulation.gaps)
        run = Capture(__file__, PICOSECOND, Fraction(0), simulation.length * PICOSECOND, signals, gaps=gaps)
        entry = {"file": __file__, "signals": {self.pins[name]: name for name in mapped or self.pins}}
        entry |= {"window": f"{window[0]} ps .. {window[1]} ps"} if window else {}
        board = {key: self.board.get(key, {}) | overrides.get(key, {}) for key in self.board | overrides}
        with patch("drc.waveform.capture_files.read_capture", return_value=(run,)):
            result = captured(self.example, entry, **board)
        own = (check for check in result.checks if check.category == "waveform" or "mapping it" in check.message)
        return [check for check in own if check.about != ("lines_per_frame",)]


def _segment(rest, write, widths):
    dump = Dump(widths, **rest)
    write(dump)
    return Simulation.of(dump)


def _kai_0340(style="complementary", window="full"):
    clocks = 120 if "columns" in window else 360

    def segment(write):
        generator = Generator(STYLES[style], clocks)
        rest = {
            name: value
            for time in sorted(generator.dump.changes)
            for name, value in generator.dump.changes[time].items()
        }
        generator.dump = Dump({"v2": 2}, **rest | {"fdc": 0, "outer": 0, "fd": int("columns" in window)})
        write(generator)
        return Simulation.of(generator.dump)

    pins = {"h1": "H1S", "h2": "H2S", "r": "RL", "v1": "V1C", "v2": "V2C", "sub": "SUB", "fd": "FD", "fdc": "FDC"}
    return Camera(
        "kai-0340",
        {"mode": {"window": window}, "timing": {"clocks_per_line": clocks, "lines_per_frame": 168}},
        pins | ({"outer": "V1, V2"} if "rows" in window else {}),
        segment(lambda generator: generator.frame_transfer()),
        segment(lambda generator: generator.line()),
        168,
        segment(lambda generator: generator.line(shutter=(1500 * NS, 1500 * NS))),
        ("h1", "h2", "r", "v1", "v2"),
        ("v2",),
        ("sub", "fdc") if "columns" in window else ("sub", "fd", "fdc"),
        # The manual's limit: without V2, a frame transfer that the clocks run through looks like a faulty line.
        always_mapped=("v2",) * STYLES[style].runs_in_frame,
    )


def _kai_10100(readout="FA"):
    rest = {"a": 1, "b": 1, "d": 0, "htg": 0, "rg": 0, "sub": 0, "h1": 0, "h2": 1, "h3": 0}
    pixel = 33_334

    def line(dump, shutter=False):
        dump.wait(15_600).set(htg=1).set(a=0).set(4 * US, a=1).set(2 * US, b=0, d=1).set(6 * US, b=1, d=0)
        dump.wait(8 * US).hold(16 * NS, htg=0).hold(pixel // 2, h1=1)
        burst(dump, 1940, pixel, {"h1": 0, "h2": 0, "h3": 1}, {"h1": 1, "h2": 1, "h3": 0}, [("rg", 0, 2 * NS)])
        dump.hold(20 * NS if readout in ("FB2", "FB4") else 8 * US, h1=0)
        if shutter:
            dump.hold(7 * US, sub=1).hold(20 * NS, sub=0)

    def transfer(gate):
        return _segment(rest, lambda dump: dump.wait(8 * US).hold(6 * US, **{gate: 2}).hold(46 * US, **{gate: 1}), {})

    pins = {
        "a": "V1",
        "b": "V3",
        "d": "V4-12",
        "htg": "HTG",
        "rg": "RG",
        "sub": "SUB",
        "h1": "H1",
        "h2": "H2",
        "h3": "H3",
    }
    return Camera(
        "kai-10100",
        {"mode": {"readout": readout}, "timing": {"lines_per_frame": 40, "flush_lines": 0}},
        pins,
        transfer("a"),
        _segment(rest, line, {}),
        40,
        _segment(rest, lambda dump: line(dump, shutter=True), {}),
        ("a", "b", "d", "htg", "rg", "h1", "h2", "h3"),
        ("a", "b"),
        opposite="h3",
        fields=[transfer("a"), transfer("b")] if readout == "FA" else [],
    )


def _kai_18000(rows=1, pixels=1):
    rest, pixel = {"h1": 1, "h2": 0, "r": 0, "vh": 0, "v1": 0, "v2": 1, "sub": 0}, 58_824

    def readout(dump):
        for number in range(222):
            burst(
                dump, 1, pixel, {"h1": 0, "h2": 1}, {"h1": 1, "h2": 0}, [("r", 2 * NS, 8 * NS)] * (not number % pixels)
            )

    def line(dump, shutter=False):
        for row in range(rows):
            dump.set(250 * NS, vh=1).set(500 * NS, vh=0).set(4 * US, v1=1, v2=0).set(11 * US, v1=0, v2=1)
            dump.wait(17 * pixel if row == rows - 1 else 14_058 * NS)
        readout(dump)
        if shutter:
            dump.wait(17 * pixel).set(US, sub=1).set(6 * US, sub=0)
            readout(dump)

    def transfer(dump):
        dump.wait(2 * US).hold(20 * US, v1=1).hold(10 * US, v1=0, v2=2).hold(198 * US, v1=1, v2=1).hold(2 * US, v1=0)

    return Camera(
        "kai-18000",
        {"mode": {"vertical_binning": rows, "horizontal_binning": pixels}, "timing": {"lines_per_frame": 200}},
        {"h1": "H1_A1", "h2": "H2_A1", "r": "RESET_A", "vh": "VH_A", "v1": "V1_A", "v2": "V2_A", "sub": "SUB"},
        _segment(rest, transfer, {}),
        _segment(rest, line, {}),
        200,
        _segment(rest, lambda dump: line(dump, shutter=True), {}),
        ("h1", "h2", "r", "vh", "v1", "v2"),
        ("v2",),
        never_waits=True,
    )


def _kae_04471(readout="intra-scene", outputs="quad"):
    multiplies, clocks = readout == "intra-scene", 2316 if outputs == "single" else 1158
    parked = {"h1": 1, "h2": 0, "s1": 1, "s2": 0, "sw2": 0, "sw3": 0}
    rest = parked | {"v1": 1, "v2": 1, "v3": 0, "v4": 0, "x": 0, "rg": int(not multiplies), "r": 0, "sub": 0, "far": 0}

    def line(dump, shutter=False):
        dump.wait(100 * NS).set(rg=0).set(US, rg=rest["rg"])
        for step in ({"v1": 0, "v3": 1}, {"v2": 0, "v4": 1}, {"v1": 1, "v3": 0}, {"v2": 1, "v4": 0}):
            dump.hold(2375 * NS, **step)
        pulses = [("x", 4 * NS, 14 * NS), ("r", 3 * NS, 16 * NS)] + [("rg", 3 * NS, 16 * NS)] * multiplies
        moving = {"s1": 0, "s2": 1, "sw3": 1} if multiplies else {"sw2": 1}
        burst(dump, clocks, 50 * NS, {"h1": 0, "h2": 1} | moving, parked, pulses)
        if shutter:
            dump.wait(100 * NS).hold(2500 * NS, sub=1).hold(100 * NS, sub=0)

    pins = {"h1": "H1Sa", "h2": "H2Sa", "s1": "H1SEMa", "s2": "H2SEMa", "sw2": "H2SW2a", "sw3": "H2SW3a", "x": "H2Xa"}
    pins |= {"rg": "RG1a", "r": "RG23a", "v1": "V1B", "v2": "V2B", "v3": "V3B", "v4": "V4B", "sub": "SUB"}
    return Camera(
        "kae-04471",
        {
            "mode": {"readout": readout, "outputs": outputs},
            "timing": {"lines_per_frame": 40, "clocks_per_line": clocks, "exposure": None},
        },
        pins | ({"far": "H2Xb"} if outputs == "single" else {}),
        _segment(rest, lambda dump: dump.wait(100 * NS).hold(3 * US, v1=2).hold(2 * US, v1=1), {}),
        _segment(rest, line, {}),
        40,
        _segment(rest, lambda dump: line(dump, shutter=True), {}),
        ("h1", "h2", "x", "r", "v1", "v2", "v3", "v4", *(("s1", "s2", "rg") if multiplies else ("sw2",))),
        ("v1",),
    )


def _kli_8023():
    rest, halves = {"h1": 1, "h2": 0, "tg1": 0, "tg2": 0, "r": 0, "log": 0}, ({"h1": 0, "h2": 1}, {"h1": 1, "h2": 0})

    def transfer(dump):
        dump.wait(US // 4).hold(16 * US, tg1=1, tg2=1).hold(3 * US // 4, tg1=0).hold(US, tg2=0)

    def pixels(dump, drains=False):
        if drains:
            dump.set(-US, log=1).set(7900 * US, log=0)
        burst(dump, 8036, US, *halves, [("r", 0, 100 * NS)])

    drained = _segment(rest, lambda dump: pixels(dump, drains=True), {})
    drained.signals["log"] = np.array([[-US, 7900 * US], [1, 0]])
    pins = {"h1": "H1A", "h2": "H2B", "tg1": "TG1", "tg2": "TG2", "r": "PHIR", "log": "LOGR"}
    segments = _segment(rest, transfer, {}), _segment(rest, pixels, {})
    return Camera("kli-8023", {}, pins, *segments, 1, drained, ("h1", "h2", "tg1", "tg2", "r"), gates=("log",))


_BUILDERS = {
    **{f"kai-0340, {style}": (_kai_0340, style) for style in STYLES},
    "kai-0340, centre rows": (_kai_0340, "complementary", "center-rows"),
    "kai-0340, centre columns": (_kai_0340, "complementary", "center-columns"),
    "kai-10100": (_kai_10100,),
    "kai-10100, binned": (_kai_10100, "FB2"),
    "kai-18000": (_kai_18000,),
    "kai-18000, binned": (_kai_18000, 2, 3),
    "kae-04471": (_kae_04471,),
    "kae-04471, bypassed": (_kae_04471, "normal-gain", "single"),
    "kli-8023": (_kli_8023,),
}
CAMERAS = tuple(_BUILDERS)
SENSORS = ("kai-0340, complementary", "kai-10100", "kai-18000", "kae-04471", "kli-8023")


@cache
def camera(name):
    build, *arguments = _BUILDERS[name]
    return build(*arguments)


def _some(random, camera, *needed):
    """All the signals, or a random few with the `needed` ones."""
    share = random.choice([1, 1, 0.6, 0.3])
    return [name for name in camera.pins if name in needed or random.random() < share] or list(camera.pins)


def planted_fault(random, camera):
    """Return the name of a random fault that lasts a whole frame or more, and the checks on it."""
    frame, clock = camera.frame(shutter=random.random() < 0.5), random.choice(camera.clocks)
    frames, gate = frame * 3, random.choice(camera.gates)
    start, level = int(frame.length * random.uniform(0, 1.2)), random.choice([0, 1])
    faults = {
        "dead clock": lambda: (frames.stuck([clock], level), [clock]),
        "clock dies": lambda: (frames.stuck([clock], level, start), [clock, "h1", "h2"]),
        "several dead clocks": lambda: (frames.stuck(several := random.sample(camera.clocks, 3)), several),
        "gate stuck": lambda: (frames.stuck([gate], 1), [gate]),
        "gate sticks": lambda: (frames.stuck([gate], 1, start), [gate]),
        "gate inverted": lambda: ((camera.frame(shutter=gate == "sub") * 3).inverted(gate), [gate]),
        "dead for one frame": lambda: (frame + frame.stuck([clock]) + frame, [clock, "h1", "h2", *camera.third]),
        "moves only in the transfer": lambda: (
            camera.frame(False, line=camera.line.stuck([clock])) * 3,
            [clock, "h1", "h2"],
        ),
        "phases tied together": lambda: (
            Simulation(frames.length, frames.signals | {camera.opposite: frames.signals["h1"]}),
            ["h1", camera.opposite],
        ),
        "generator hangs": lambda: (frames.stuck(camera.pins, None, frame.length // 3), ["h1"]),
        "never leaves reset": lambda: (frames.stuck(camera.pins, 0), [clock]),
        "no frame transfer": lambda: (camera.frame(False, transfer=False) * 3, camera.third or ["tg1"]),
        "one transfer skipped": lambda: (frame + camera.frame(False, transfer=False) + frame, camera.third or ["tg1"]),
        "no third level": lambda: (frames.clipped(camera.third), camera.third),
    }
    if not camera.third:
        del faults["no third level"], faults["moves only in the transfer"]
    if camera.board.get("mode", {}).get("readout") == "FB2":
        # Which gates have the third level is not known in this mode, so it takes all eight to miss it.
        faults = {name: make for name, make in faults.items() if "transfer" not in name and "third" not in name}
    name = random.choice(list(faults))
    simulation, needed = faults[name]()
    window = (
        (int(frame.length * random.uniform(0, 0.3)), simulation.length) if name.startswith(("dead", "no")) else None
    )
    mapped = _some(random, camera, *needed)
    return f"{name}: {clock}, {gate}; {mapped}", camera.check(simulation, mapped, window=window)


_ODDITIES = (
    "plain", "window", "gaps", "late start", "long reset", "long exposure", "triggered", "extra lines", "one frame",
    "shutter in some frames",
)  # fmt: skip


def sound_oddity(random, camera):
    """Return the name of a random sound simulation, and the checks on it."""
    frame, board, window = camera.frame(shutter=random.random() < 0.5), {}, None
    wait = frame.length * random.uniform(1.2, 4)
    name = random.choice(_ODDITIES)
    simulation = frame * 2 + camera.transfer
    if name == "window":
        window = sorted(random.sample(range(simulation.length), 2))
    elif name == "gaps":
        bounds = sorted(random.sample(range(1, simulation.length), 4))
        simulation.gaps = tuple(zip(bounds[::2], bounds[1::2], strict=True))
    elif name == "late start":
        simulation = camera.transfer.pause(wait) + simulation
    elif name == "long reset":
        simulation = camera.transfer.pause(wait).stuck(camera.pins, 0) + camera.transfer.pause(50 * US) + simulation
    elif name == "one frame":
        simulation = frame + frame.pause(wait / 5)
    elif name == "shutter in some frames":
        simulation = camera.frame(shutter=False) * 2 + camera.frame() + camera.frame(shutter=False)
    elif name == "long exposure":
        waiting = camera.line * int(wait / camera.line.length) if camera.never_waits else camera.transfer.pause(wait)
        simulation, wait = (camera.frame(shutter=False) + waiting) * 2 + camera.transfer, waiting.length
        lines = camera.lines + wait // camera.line.length
        board = {"timing": {"exposure": f"{wait + frame.length} ps"}}
        board = {"timing": {"lines_per_frame": lines}} if camera.never_waits else board
    elif name == "triggered" and camera.lines > 1 and not camera.never_waits:
        simulation = (frame + camera.transfer.pause(wait / 8)) * 2
    elif name == "extra lines" and camera.lines > 1:
        simulation = (frame + camera.line * (camera.lines // 10)) * 2 + camera.transfer
    mapped, two_level = _some(random, camera, *camera.always_mapped), random.random() < 0.25
    return f"{name} {window or ''}{simulation.gaps or ''} {two_level}: {mapped}", camera.check(
        simulation, mapped, two_level, window, **board
    )
