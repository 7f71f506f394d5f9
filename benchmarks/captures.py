"""Time and peak memory of reading captures, beside pywellen for VCD and numpy.loadtxt for CSV.

    python benchmarks/captures.py [--megabytes 100 1000] [--skew 100] [--signals 40000] [--repeat 3]

Each time is the least CPU time of several runs, each in a process of its own. The files go to a temporary folder.
Peak memory needs Linux or macOS, and the FST needs GTKWave's vcd2fst.
"""

import argparse
import hashlib
import json
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

CLOCKS = ("h1s", "h1bl", "h1br", "h2s", "h2bl", "h2br", "rl", "rr", "v1", "v1c", "v2", "v2c")
CODES = {name: chr(ord("!") + number) for number, name in enumerate(CLOCKS)}
CHANNELS = ("CH1", "CH2", "CH3", "CH4")
PIXEL_PS = 25_000
PIXELS = 360


def changes(**values: int) -> str:
    return "".join(f"{value}{CODES[name]}\n" for name, value in values.items())


def horizontal(first_phase: int) -> str:
    return changes(**dict.fromkeys(CLOCKS[:3], first_phase), **dict.fromkeys(CLOCKS[3:6], 1 - first_phase))


def line_events() -> tuple[list[tuple[int, str]], int]:
    """One line of an interline sensor: a vertical transfer, then 360 pixels at 40 MHz. Times in picoseconds."""
    events = [(25_000, changes(v1=0, v1c=0, v2=1, v2c=1)), (225_000, changes(v1=1, v1c=1, v2=0, v2c=0))]
    for pixel in range(PIXELS):
        start = 425_000 + pixel * PIXEL_PS
        events.append((start, horizontal(0)))
        events.append((start + PIXEL_PS // 2, horizontal(1) + changes(rl=1, rr=1)))
        events.append((start + PIXEL_PS // 2 + 3125, changes(rl=0, rr=0)))
    return events, 425_000 + PIXELS * PIXEL_PS


def write_dump(path: Path, megabytes: int, skew: int = 0) -> None:
    """With a `skew`, in picoseconds, no two clocks change together, as in a simulation with routing delays."""
    events, length = line_events()
    if skew:
        apart = ((time, line) for time, text in events for line in text.splitlines(keepends=True))
        events = sorted((time + skew * (ord(line[1]) - ord("!")), line) for time, line in apart)
    template = "".join("#%d\n" + text.replace("%", "%%") for _, text in events)
    offsets = np.array([offset for offset, _ in events])
    with path.open("w", newline="\n") as file:
        size = file.write(
            "$timescale 1ps $end\n$scope module tb $end\n"
            + "".join(f"$var wire 1 {code} {name} $end\n" for name, code in CODES.items())
            + "$upscope $end\n$enddefinitions $end\n#0\n"
            + horizontal(1)
            + changes(rl=0, rr=0, v1=1, v1c=1, v2=0, v2c=0)
        )
        start = 0
        while size < megabytes * 1_000_000:
            size += file.write(template % tuple((offsets + start).tolist()))
            start += length


def write_table(path: Path, rows: int) -> None:
    noise = np.random.default_rng(1).normal(0, 0.02, (rows, len(CHANNELS)))
    clock = 5.0 * (np.arange(rows) // 125 % 2)
    table = np.column_stack((np.arange(rows) * 1e-10, clock[:, None] + noise))
    np.savetxt(path, table, "%.7e", ",", header=",".join(("Time (s)", *CHANNELS)), comments="")


def write_wide_fst(path: Path, signals: int) -> None:
    """A large design: wires and 8-bit buses in scopes of 100, each of which changes 25 times on average."""
    rng, vcd = np.random.default_rng(1), path.with_suffix(".vcd")
    widths = rng.choice([1, 1, 8], signals).tolist()
    codes = [bytes(33 + n // 94**place % 94 for place in range(3)).decode() for n in range(signals)]
    with vcd.open("w", newline="\n") as file:
        file.write("$timescale 1ps $end\n$scope module m0 $end\n")
        for n in range(signals):
            file.write(f"$upscope $end\n$scope module m{n} $end\n" if n and n % 100 == 0 else "")
            file.write(f"$var wire {widths[n]} {codes[n]} s{n} $end\n")
        file.write("$upscope $end\n$enddefinitions $end\n")
        for tick in range(250):
            changed = np.flatnonzero(rng.random(signals) < (0.1 if tick else 1)).tolist()
            values = zip(changed, rng.integers(256, size=len(changed)).tolist(), strict=True)
            file.write(f"#{tick}\n" + "".join(f"b{value % 2 ** widths[n]:b} {codes[n]}\n" for n, value in values))
    subprocess.run(["vcd2fst", vcd, path], check=True, capture_output=True)


def dump_by_drc(path: str) -> list[np.ndarray]:
    from drc.captures.open import read_capture

    (capture,) = read_capture(path, CLOCKS)
    return [array for signal in capture.signals.values() for array in (signal.ticks, signal.values)]


def dump_by_pywellen(path: str) -> list[np.ndarray]:
    import pywellen

    waveform = pywellen.Waveform(path)
    tables = [np.fromiter(wire.signal, [("tick", np.int64), ("value", np.int8)]) for wire in waveform.all_vars()]
    return [table[column] for table in tables for column in ("tick", "value")]


def dump_summary(path: str) -> list[np.ndarray]:
    from drc.captures.open import summarize

    summarize(path)
    return []


def table_by_drc(path: str) -> list[np.ndarray]:
    from drc.captures.open import read_capture

    (capture,) = read_capture(path, CHANNELS)
    return [capture.signals["CH1"].times, *(signal.values for signal in capture.signals.values())]


def table_by_loadtxt(path: str) -> list[np.ndarray]:
    return list(np.loadtxt(path, delimiter=",", skiprows=1, unpack=True))


TASKS = {task.__name__: task for task in (dump_by_drc, dump_by_pywellen, dump_summary, table_by_drc, table_by_loadtxt)}


def perform(task: str, path: str) -> None:
    started = sum(os.times()[:4])  # with child processes, since one reads an FST
    arrays = TASKS[task](path)
    seconds = sum(os.times()[:4]) - started
    digest = hashlib.sha256()
    megabytes = peak_megabytes()
    for array in arrays:
        digest.update(np.ascontiguousarray(array).data)
    print(json.dumps([seconds, megabytes, digest.hexdigest()]))


def peak_megabytes() -> float:
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    # On Linux, getrusage would start from the peak of the parent.
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def run_apart(task: str, path: Path) -> tuple[float, float, str]:
    """Seconds, peak megabytes and the digest of the arrays."""
    command = [sys.executable, __file__, "--perform", task, str(path)]
    return tuple(json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout))


def print_row(title: str, runs: list[tuple[float, float, str]]) -> tuple[float, str]:
    """Returns the row's time and the digest of the arrays."""
    seconds, megabytes = min(run[0] for run in runs), max(run[1] for run in runs)
    print(f"  {title:<28}{seconds:8.2f} s{megabytes:8.0f} MB", flush=True)
    return seconds, runs[0][2]


def measure(title: str, task: str, path: Path, repeat: int) -> tuple[float, str]:
    return print_row(title, [run_apart(task, path) for _ in range(repeat)])


def measure_growth(small: Path, large: Path, repeat: int) -> float:
    """A ratio of medians, taking turns: on a shared machine only a short run fits into a quiet spell."""
    short, long = [], []
    for _ in range(repeat):
        short += [run_apart("dump_by_drc", small) for _ in range(5)]
        long.append(run_apart("dump_by_drc", large))
    print_row("drc, all edges", long)
    return statistics.median(run[0] for run in long) / statistics.median(run[0] for run in short)


def compare(ours: tuple[float, str], peer: tuple[float, str]) -> None:
    if ours[1] != peer[1]:
        sys.exit("the two readers give different arrays")
    print(f"  the same arrays, in {ours[0] / peer[0]:.2f} of the time")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--megabytes", type=int, nargs="+", default=[100], help="the sizes of the dumps")
    parser.add_argument("--rows", type=int, default=1_000_000, help="the length of the table; 0 leaves it out")
    parser.add_argument("--skew", type=int, default=0, help="picoseconds between the edges of any two clocks")
    parser.add_argument("--signals", type=int, default=40_000, help="the width of the FST; 0 leaves it out")
    parser.add_argument("--repeat", type=int, default=3)
    parser.add_argument("--perform", nargs=2, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.perform:
        perform(*options.perform)
        return
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "scope.csv")
        first = None
        for megabytes in options.megabytes:
            dump = Path(folder, f"clocks-{megabytes}.vcd")
            write_dump(dump, megabytes, options.skew)
            print(f"VCD, {megabytes} MB, {len(CLOCKS)} clocks")
            if first is None:
                first = dump
                ours = measure("drc, all edges", "dump_by_drc", dump, options.repeat)
                compare(ours, measure("pywellen, all edges", "dump_by_pywellen", dump, options.repeat))
                measure("drc, summary", "dump_summary", dump, options.repeat)
            else:
                print(f"  {measure_growth(first, dump, options.repeat):.1f} times as long as {options.megabytes[0]} MB")
        if options.signals and shutil.which("vcd2fst"):
            write_wide_fst(wide := Path(folder, "design.fst"), options.signals)
            print(f"FST, {wide.stat().st_size / 1e6:.1f} MB, {options.signals} signals")
            measure("drc, summary", "dump_summary", wide, options.repeat)
        if options.rows:
            write_table(table, options.rows)
            print(f"CSV, {table.stat().st_size / 1e6:.0f} MB, {options.rows} rows of {len(CHANNELS)} channels")
            ours = measure("drc", "table_by_drc", table, options.repeat)
            compare(ours, measure("numpy.loadtxt", "table_by_loadtxt", table, options.repeat))


if __name__ == "__main__":
    main()
