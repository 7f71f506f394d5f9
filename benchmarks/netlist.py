"""How much a netlist adds to a whole run of `drc check`, and how that grows with its size.

The example camera's netlist is padded with ICs, resistors and decoupling capacitors on its own rails and grounds.
Exits 1 if 1 MB adds 0.3 s or more, or if ten times the size adds more than eleven times as much.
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

from tests.netlist.schematic import Schematic  # noqa: E402

EXAMPLES = ROOT / "examples"
RAILS = ("+15V", "+10V", "+5V", "-5V", "-9V")
MOST_SECONDS, MOST_GROWTH = 0.3, 11


def padded(blocks: int, form: str) -> str:
    drawing = Schematic.read(EXAMPLES / "netlist" / "camera.net")
    for block in range(100, 100 + blocks):
        rail, ground = RAILS[block % len(RAILS)], ("GND", "GNDA")[block % 2]
        nets = [f"/Sheet {block // 50}/BUS{block + step}_{bit}" for step in (0, 1) for bit in range(3)]
        drawing.add(f"U{block}", "74LVC3G17", rail, ground, *nets, symbol="Buffer", names=["VCC", "GND", *"ABCXYZ"])
        drawing.add(f"C{block}", "100nF/50V", rail, ground, symbol="C")
        drawing.add(f"R{block}", f"{block % 90 + 10}k 1%", nets[0], (rail, ground)[block % 3 == 0], symbol="R")
    return drawing.export(form)


def write_board(folder: Path, megabytes: float, form: str) -> Path:
    empty, sample = len(padded(0, form)), len(padded(200, form))
    netlist, board = folder / f"{form}-{megabytes}.net", folder / f"{form}-{megabytes}.yaml"
    netlist.write_text(padded(round((megabytes * 1e6 - empty) * 200 / (sample - empty)), form), encoding="utf-8")
    entry = {"file": netlist.name, "sensor": "U1"}
    board.write_text(json.dumps({"extends": str(EXAMPLES / "netlist" / "board.yaml"), "netlist": entry}))
    return board


def seconds(board: Path) -> float:
    """A run that does not pass is no measurement."""
    started = time.perf_counter()
    subprocess.run([sys.executable, "-m", "drc", "check", str(board)], cwd=ROOT, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - started


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    forms = ["kicad9", "kicad5", "xml", "pads"]
    parser.add_argument("--formats", nargs="+", choices=forms, default=forms)
    parser.add_argument("--repeat", type=int, default=5, help="the best of this many runs counts")
    options = parser.parse_args()
    met = True
    print(f"{'format':<8}{'no netlist':>12}{'1 MB adds':>12}{'10 MB adds':>12}{'growth':>8}")
    for form in options.formats:
        with tempfile.TemporaryDirectory() as folder:
            boards = [EXAMPLES / "kai-0340.yaml", *(write_board(Path(folder), size, form) for size in (1, 10))]
            rounds = [[seconds(board) for board in boards] for _ in range(options.repeat)]
        plain, small, large = map(min, zip(*rounds, strict=True))
        growth = (large - plain) / (small - plain)
        met &= small - plain < MOST_SECONDS and growth <= MOST_GROWTH
        print(f"{form:<8}{plain:10.2f} s{small - plain:10.2f} s{large - plain:10.2f} s{growth:8.1f}", flush=True)
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
