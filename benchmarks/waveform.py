"""Time and peak memory of a whole check against a dump of 12 clocks, beside pywellen reading that dump.

    python benchmarks/waveform.py [--megabytes 100 1000] [--skew 0 100] [--repeat 5]

Both are whole processes, start-up included. They take turns, and each figure is the best of its runs. With a skew, no
two clocks change together, as in a simulation with routing delays. The dumps go to a temporary folder. It needs Linux
or macOS.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from benchmarks.captures import CLOCKS, dump_by_pywellen, peak_megabytes, write_dump  # noqa: E402

MOST_OF_PEER = 0.4
MOST_GROWTH = 1.1
"""A larger dump may take this many times as long as the first, byte for byte."""


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def write_board(path: Path, dump: Path, scenarios: int = 0) -> None:
    capture = {"file": dump.name, "signals": {name.upper(): f"tb.{name}" for name in CLOCKS}}
    board = {"format": 1, "extends": str(ROOT / "examples/kai-0340.yaml"), "captures": [capture]}
    path.write_text(json.dumps(board | ({"scenarios": {f"s{n}": {} for n in range(scenarios)}} if scenarios else {})))


def check(board: str) -> None:
    import drc

    for result in drc.check(board).boards:
        timed = (each for each in result.checks if each.rule == "waveform-timing-out-of-range")
        if not {"pixel_clock", "clocks_per_line", "T_R"} <= {each.about[0] for each in timed if each.status == "pass"}:
            sys.exit("the check did not measure the dump")


def run_apart(task: str, path: Path) -> Run:
    started, cpu = time.perf_counter(), sum(os.times()[2:4])
    done = subprocess.run([sys.executable, __file__, "--perform", task, str(path)], stdout=subprocess.PIPE, check=True)
    return Run(time.perf_counter() - started, sum(os.times()[2:4]) - cpu, float(done.stdout))


def best_of(tasks: dict[str, tuple[str, Path]], repeat: int) -> list[Run]:
    rounds = [[run_apart(*task) for task in tasks.values()] for _ in range(repeat)]
    best = [Run(*map(min, zip(*runs, strict=True))) for runs in zip(*rounds, strict=True)]
    for title, run in zip(tasks, best, strict=True):
        print(f"  {title:<28}{run.seconds:8.2f} s{run.cpu_seconds:8.2f} s of CPU{run.megabytes:8.0f} MB", flush=True)
    return best


def compare(folder: Path, sizes: list[int], skew: int, repeat: int) -> bool:
    """Print the figures for one kind of dump, and return whether they are within their limits."""
    dump, board, shared = folder / "clocks.vcd", folder / "board.yaml", folder / "scenarios.yaml"
    write_board(board, dump)
    write_board(shared, dump, scenarios=3)
    ours = {"drc, the whole check": ("check", board)}
    write_dump(dump, sizes[0], skew)
    print(f"VCD, {sizes[0]} MB, {len(CLOCKS)} clocks, {skew} ps of skew")
    first, _, peer = best_of(ours | {"drc, three scenarios": ("check", shared), "pywellen": ("peer", dump)}, repeat)
    ratios = first.seconds / peer.seconds, first.cpu_seconds / peer.cpu_seconds
    print(f"  {ratios[0]:.2f} times pywellen's time, and {ratios[1]:.2f} times its CPU time")
    met = ratios[0] <= MOST_OF_PEER
    for size in sizes[1:]:
        write_dump(dump, size, skew)
        print(f"VCD, {size} MB")
        [large] = best_of(ours, repeat)
        print(f"  {large.seconds / first.seconds:.1f} times as long as {sizes[0]} MB")
        met &= large.seconds / first.seconds <= MOST_GROWTH * size / sizes[0]
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--megabytes", type=int, nargs="+", default=[100], help="the sizes of the dumps")
    parser.add_argument("--skew", type=int, nargs="+", default=[0, 100], help="picoseconds between the clocks' edges")
    parser.add_argument("--repeat", type=int, default=5)
    parser.add_argument("--perform", nargs=2, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.perform:
        (check if options.perform[0] == "check" else dump_by_pywellen)(options.perform[1])
        print(peak_megabytes())
        return
    with tempfile.TemporaryDirectory() as folder:
        met = [compare(Path(folder), options.megabytes, skew, options.repeat) for skew in options.skew]
    if not all(met):
        sys.exit(f"the check takes over {MOST_OF_PEER} times pywellen's time, or grows faster than the dump")


if __name__ == "__main__":
    main()
