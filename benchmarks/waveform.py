"""Time and peak memory of a whole check against a dump of 12 clocks, beside pywellen reading that dump.

    python benchmarks/waveform.py [--megabytes 100 1000] [--skew 100] [--repeat 3]

Each figure is the best of several runs, each in a process of its own; the check's includes Python's start-up. The
dumps go to a temporary folder. Peak memory needs Linux or macOS.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from benchmarks.captures import CLOCKS, measure, peak_megabytes, write_dump  # noqa: E402

# The first dump is held to pywellen's time, and a larger one to the first's, byte for byte.
MOST_OF_PEER, MOST_MEGABYTES = 2.0, 400
MOST_GROWTH, MOST_MEGABYTES_LARGE = 1.1, 2000


def write_board(path: Path, dump: Path) -> None:
    capture = {"file": dump.name, "signals": {name.upper(): f"tb.{name}" for name in CLOCKS}}
    path.write_text(json.dumps({"format": 1, "extends": str(ROOT / "examples/kai-0340.yaml"), "captures": [capture]}))


def perform(board: str) -> None:
    import drc

    [result] = drc.check(board).boards
    timed = (check for check in result.checks if check.rule == "waveform-timing-out-of-range")
    if not {"pixel_clock", "clocks_per_line", "T_R"} <= {check.about[0] for check in timed if check.status == "pass"}:
        sys.exit("the check did not measure the dump")
    print(peak_megabytes())


def measure_check(board: Path, repeat: int) -> tuple[float, float]:
    runs = []
    for _ in range(repeat):
        started = time.perf_counter()
        done = subprocess.run([sys.executable, __file__, "--perform", str(board)], stdout=subprocess.PIPE, check=True)
        runs.append((time.perf_counter() - started, float(done.stdout)))
    seconds, megabytes = min(run[0] for run in runs), max(run[1] for run in runs)
    print(f"  {'drc, the whole check':<28}{seconds:8.2f} s{megabytes:8.0f} MB", flush=True)
    return seconds, megabytes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--megabytes", type=int, nargs="+", default=[100], help="the sizes of the dumps")
    parser.add_argument("--skew", type=int, default=0, help="picoseconds from each clock's edges to the next one's")
    parser.add_argument("--repeat", type=int, default=3)
    parser.add_argument("--perform", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.perform:
        perform(options.perform)
        return
    met, first = True, None
    with tempfile.TemporaryDirectory() as folder:
        dump, board = Path(folder, "clocks.vcd"), Path(folder, "board.yaml")
        write_board(board, dump)
        for size in options.megabytes:
            write_dump(dump, size, options.skew)
            print(f"VCD, {size} MB, {len(CLOCKS)} clocks")
            seconds, megabytes = measure_check(board, options.repeat)
            if first is None:
                first = seconds
                ratio = seconds / measure("pywellen, all edges", "dump_by_pywellen", dump, options.repeat)[0]
                most, most_megabytes, of = MOST_OF_PEER, MOST_MEGABYTES, "pywellen"
            else:
                ratio, of = seconds / first, f"{options.megabytes[0]} MB"
                most, most_megabytes = MOST_GROWTH * size / options.megabytes[0], MOST_MEGABYTES_LARGE
            print(f"  {ratio:.2f} times as long as {of}; the target is {most:.3g} times, under {most_megabytes} MB")
            met &= ratio <= most and megabytes < most_megabytes
    if not met:
        sys.exit("a target is missed")


if __name__ == "__main__":
    main()
