"""Whole-process times of `drc check`, as ratios to Python's own imports and to one board.

Commands take turns, and each counts with its median. Memory is the peak of a run's processes together, which needs
Linux. Exits 1 if a target is missed.
"""

import argparse
import compileall
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
DRC = [sys.executable, "-m", "drc"]
IMPORTS = [sys.executable, "-c", "import yaml, jsonschema, pint, rich.console, typer"]
SENSORS = ("kai-0340", "kai-10100", "kae-04471", "kli-8023", "kai-18000")


def variations(folder: Path, count: int) -> list[str]:
    """Boards that each differ from the KAI-0340 example in rails, drivers and timing. Every tenth one fails."""
    chance, example = random.Random(1), (EXAMPLES / "kai-0340.yaml").read_text(encoding="utf-8")
    for index in range(count):
        changes = {
            "15 V ± 1%": f"{chance.uniform(14.95, 15.05):.3f} V ± 1%",
            "10 V ± 2%": f"{chance.uniform(9.8, 10.2):.3f} V ± 2%",
            "-5 V ± 2%": f"{chance.uniform(-5.3, -4.9):.3f} V ± 2%",
            "-9 V ± 1%": f"{chance.uniform(-9.1, -8.9):.3f} V ± {3 if index % 10 == 9 else 1}%",
            "33 ohm": f"{chance.randint(20, 60)} ohm",
            "T_3P: 15 us": f"T_3P: {chance.uniform(15, 30):.2f} us",
        }
        text = example
        for old, new in changes.items():
            assert old in text
            text = text.replace(old, new)
        (folder / f"board{index}.yaml").write_text(text, encoding="utf-8")
    return [str(folder / f"board{index}.yaml") for index in range(count)]


def ladder(folder: Path) -> str:
    """The substrate on a tap of a string of 30 resistors, each with a tolerance of its own."""
    names = [f"R{number}" for number in range(30)]
    values = ", ".join(f"{name}: {1000 + 10 * index} ohm ± 0.1%" for index, name in enumerate(names))
    tap = f"VP15 * ({' + '.join(names[8:])}) / ({' + '.join(names)})"
    path = folder / "ladder.yaml"
    path.write_text(f"extends: {EXAMPLES / 'kai-0340.yaml'}\nvalues: {{{values}}}\nrails:\n  VSUB: {tap}\n", "utf-8")
    return str(path)


def megabytes_of(process: int) -> float:
    """The proportional set size, which counts a page that processes share only once."""
    with suppress(OSError, IndexError):
        own = int(Path(f"/proc/{process}/smaps_rollup").read_text().split("Pss:")[1].split()[0]) * 1024 / 1e6
        children = Path(f"/proc/{process}/task/{process}/children").read_text().split()
        return own + sum(megabytes_of(int(child)) for child in children)
    return 0


def seconds(command: list[str], exit_code: int) -> float:
    started = time.perf_counter()
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.DEVNULL)
    if done.returncode != exit_code:
        sys.exit(f"exit {done.returncode} from {' '.join(command[:6])}")
    return time.perf_counter() - started


def peak_megabytes(command: list[str]) -> float:
    peak = 0.0
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes_of(process.pid))
            time.sleep(0.05)
    return peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--repeat", type=int, default=11, help="runs of each short command; the long ones get fewer")
    repeat = parser.parse_args().repeat
    # pip compiles what it installs.
    compileall.compile_dir(ROOT / "drc", quiet=1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        boards, schema = variations(folder, 1000), folder / "schema.json"
        schema.write_bytes(subprocess.run([*DRC, "schema"], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout)
        validator = shutil.which("check-jsonschema", path=os.path.dirname(sys.executable)) or "check-jsonschema"
        one = [*DRC, "check", "examples/kai-0340.yaml"]
        # Each command with its exit code, its runs, what it is compared with, and the most that their ratio may be.
        rows = {
            "imports": (IMPORTS, 0, repeat, None, None),
            **{
                sensor: ([*DRC, "check", f"examples/{sensor}.yaml"], 0, repeat, "imports", most)
                for sensor, most in zip(SENSORS, (1.3, None, 1.7, None, None), strict=True)
            },
            "kai-0340-faulty": ([*DRC, "check", "examples/kai-0340-faulty.yaml"], 1, repeat, "imports", None),
            "check-jsonschema": ([validator, "--schemafile", str(schema), one[-1]], 0, repeat, "kai-0340", None),
            "30 toleranced parts": ([*DRC, "check", ladder(folder)], 0, repeat, "kai-0340", None),
            "100 boards": ([*DRC, "check", *boards[:100]], 1, repeat // 2, "kai-0340", 12),
            "100 boards, as JSON": ([*DRC, "check", *boards[:100], "--format", "json"], 1, repeat // 2, "kai-0340", 12),
            "1000 boards": ([*DRC, "check", *boards], 1, repeat // 5, "100 boards", 11),
        }
        times: dict[str, list[float]] = {title: [] for title in rows}
        for turn in range(repeat):
            for title, (command, exit_code, runs, *_) in rows.items():
                if turn < max(runs, 1):
                    times[title].append(seconds(command, exit_code))
        memory = peak_megabytes(rows["1000 boards"][0])
    medians = {title: statistics.median(found) for title, found in times.items()}
    met = memory < 500 and medians["30 toleranced parts"] < 1
    for title, (*_, base, most) in rows.items():
        ratio = medians[title] / medians[base] if base else 0
        met &= most is None or ratio <= most
        against = f"{ratio:7.2f} × {base}" * bool(base) + f" (at most {most})" * bool(most)
        print(f"{title:<26}{medians[title]:7.3f} s{against}")
    print(f"1000 boards, memory       {memory:7.0f} MB (under 500)")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
