"""Time whole runs of drc, and compare each with another run on the same machine.

By default it times each sensor's example, its slowest failing board, `drc windows`, and yamllint and check-jsonschema
where they are installed. The commands take turns, and each counts with its median. Exits 1 if a ratio is too high.
"""

import argparse
import compileall
import gc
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
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
DRC = [sys.executable, "-m", "drc"]
SAMPLED_FAULTS = 20
MAX_MEGABYTES = 500


class Run(NamedTuple):
    """A command, the exit codes that it may give, the run that it is compared with, and the highest ratio allowed."""

    command: list[str]
    exit_codes: tuple[int, ...] = (0,)
    base: str | None = None
    limit: float | None = None


def slowest_fault(example: str, folder: Path, every: bool) -> tuple[str, str]:
    """Time failing boards of the fault-injection set in this process, and return the slowest one's name and file."""
    from tests.harness import checker
    from tests.sensors.faults import faults

    candidates, path, times = faults(example), folder / f"{example}.yaml", {}
    if not every:
        # A rail is read by the most checks.
        rails = [fault for fault in candidates if fault.key.endswith((".voltage", ".ripple")) and fault.way == "high"]
        candidates = rails + random.Random(example).sample(candidates, SAMPLED_FAULTS)
    checker().check(str(EXAMPLES / f"{example}.yaml"))
    gc.disable()
    for fault in candidates:
        path.write_text(fault.text(), encoding="utf-8")
        started = time.process_time()
        if checker().check(str(path))[0].verdict == "fail":
            times[f"{fault.key} {fault.way}", fault.text()] = time.process_time() - started
        gc.collect(0)
    gc.enable()
    name, text = max(times, key=times.__getitem__)
    path.write_text(text, encoding="utf-8")
    return f"slowest of {len(times)} that fail ({name[:40]})", str(path)


def installed(tool: str) -> str | None:
    return shutil.which(tool, path=os.pathsep.join((os.path.dirname(sys.executable), os.environ.get("PATH", ""))))


def single_boards(folder: Path, every_fault: bool) -> dict[str, Run]:
    sys.path.insert(0, str(ROOT))
    from tests.sensors.faults import examples

    runs, first = {}, "examples/kai-0340.yaml"
    if yamllint := installed("yamllint"):
        runs["yamllint"] = Run([yamllint, first], (0, 1))
    else:
        print("yamllint is not installed, so start-up is not compared with it")
    for example in examples():
        board = f"examples/{example}.yaml"
        runs[example] = Run([*DRC, "check", board], (0,), *(("yamllint", 2) if yamllint and board == first else ()))
        title, path = slowest_fault(example, folder, every_fault)
        runs[f"{example}, {title}"] = Run([*DRC, "check", path], (1,), example, 2)
        runs[f"{example}, windows"] = Run([*DRC, "windows", board], (0,), example, 4)
    runs["30 toleranced parts"] = Run([*DRC, "check", ladder(folder)], (0,), "kai-0340")
    if validator := installed("check-jsonschema"):
        schema = folder / "schema.json"
        schema.write_bytes(subprocess.run([*DRC, "schema"], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout)
        runs["check-jsonschema"] = Run([validator, "--schemafile", str(schema), first], (0,), "kai-0340")
    return runs


def many_boards(folder: Path) -> dict[str, Run]:
    boards = variations(folder, 1000)
    return {
        "kai-0340": Run([*DRC, "check", "examples/kai-0340.yaml"]),
        "100 boards": Run([*DRC, "check", *boards[:100]], (1,), "kai-0340"),
        "100 boards, as JSON": Run([*DRC, "check", *boards[:100], "--format", "json"], (1,), "kai-0340"),
        "1000 boards": Run([*DRC, "check", *boards], (1,), "100 boards", 11),
    }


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


def seconds(run: Run, cpu: bool) -> float:
    started = time.perf_counter()
    process = subprocess.Popen(run.command, cwd=ROOT, stdout=subprocess.DEVNULL)
    if cpu:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.wait() not in run.exit_codes:
        sys.exit(f"exit {process.returncode} from {' '.join(run.command[:6])}")
    return usage.ru_utime + usage.ru_stime if cpu else time.perf_counter() - started


def peak_megabytes(command: list[str]) -> float:
    peak = 0.0
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, megabytes_of(process.pid))
            time.sleep(0.05)
    return peak


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--repeat", type=int, help="runs of each command: 5, or 1 with --many")
    parser.add_argument("--cpu", action="store_true", help="count CPU time, for a busy machine (not on Windows)")
    parser.add_argument(
        "--every-fault", action="store_true", help="look for the slowest of all faults, not of a sample"
    )
    parser.add_argument(
        "--many", action="store_true", help="time runs of 100 and 1000 boards, and their memory (Linux)"
    )
    options = parser.parse_args()
    # pip compiles what it installs.
    compileall.compile_dir(ROOT / "drc", quiet=1)
    with tempfile.TemporaryDirectory() as name:
        runs = many_boards(Path(name)) if options.many else single_boards(Path(name), options.every_fault)
        repeat = options.repeat or (1 if options.many else 5)
        turns = [{title: seconds(run, options.cpu) for title, run in runs.items()} for _ in range(repeat)]
        memory = peak_megabytes(runs["1000 boards"].command) if options.many else 0
    medians = {title: statistics.median(turn[title] for turn in turns) for title in runs}
    met = memory < MAX_MEGABYTES
    for title, run in runs.items():
        ratio = medians[title] / medians[run.base] if run.base else 0
        met &= run.limit is None or ratio <= run.limit
        against = f"{ratio:7.2f} × {run.base}" * bool(run.base) + f" (at most {run.limit})" * bool(run.limit)
        print(f"{title:<{max(map(len, runs))}} {medians[title]:7.3f} s{against}")
    if memory:
        print(f"1000 boards take {memory:.0f} MB (at most {MAX_MEGABYTES})")
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
