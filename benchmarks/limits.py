"""Check files that are far past each stated size limit. drc has to refuse each with exit 2, within 2 s and 500 MB.

    python benchmarks/limits.py

Times and memory are those of the whole process. It needs a POSIX system, and exits 1 if any case misses.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOST_SECONDS, MOST_MEGABYTES = 2, 500
HEAD = "format: 1\nsensor: KAI-0340\n"
# Nearly as much as a file may hold, so that it is the other limit that refuses it.
ROOM = 4_900_000


def rail(value: str) -> str:
    return f"{HEAD}rails:\n  A: {value}\n"


def lines(count: int, line: Callable[[int], str]) -> str:
    return "".join(f"{line(n)}\n" for n in range(count))


def doubling(first: str, step: str, count: int) -> str:
    return f"{HEAD}values:\n  X0: {first}\n" + lines(count, lambda n: f"  X{n + 1}: " + step.format(n=n, m=n + 1))


def chain(count: int, last: str) -> dict[str, str]:
    files = {f"{n}.yaml": f"extends: {n + 1}.yaml\n" for n in range(count)}
    return files | {"board.yaml": HEAD + "extends: 0.yaml\n", f"{count}.yaml": last}


# Each case has the limit that it exceeds, the words that the refusal has to hold, and the board or its files.
CASES: list[tuple[str, str, Callable[[], str | dict[str, str]]]] = [
    ("file size, one byte over", "5 MB", lambda: HEAD + "#" * (5_000_001 - len(HEAD))),
    ("file size, a timing plan", "5 MB", lambda: {"board.yaml": HEAD + "timing: t.yaml\n", "t.yaml": "#" * 2 * ROOM}),
    ("file size, no end", "5 MB", lambda: HEAD + "extends: /dev/zero\n"),
    ("values in a list", "100000", lambda: HEAD + "require: [" + "a, " * (ROOM // 3) + "]\n"),
    ("values in a mapping", "100000", lambda: HEAD + "values:\n" + lines(ROOM // 16, lambda n: f"  X{n}: 1 V")),
    ("values over many documents", "100000", lambda: "---\n" * (ROOM // 4)),
    ("YAML nesting, lists", "50", lambda: HEAD + "name: " + "[" * ROOM),
    ("YAML nesting, mappings", "50", lambda: HEAD + "name: " + "{a: " * (ROOM // 4)),
    ("YAML nesting, dashes", "50", lambda: HEAD + "name:\n" + "- " * (ROOM // 2)),
    ("YAML nesting, indents", "50", lambda: HEAD + lines(3000, lambda n: " " * n + "a:")),
    ("aliases, doubling", "aliases", lambda: doubling("&a0 [x, x]", "&a{m} [*a{n}, *a{n}]", 45)),
    ("aliases, merged", "aliases", lambda: doubling("&a0 {k: x}", "&a{m} {{a: *a{n}, b: {{<<: *a{n}}}}}", 45)),
    ("aliases of a long text", "aliases", lambda: f"{HEAD}name: &a {'x' * 1_000_000}\nrequire: [{'*a, ' * 90_000}]\n"),
    ("aliases of a long value", "aliases", lambda: doubling("&a " + "1 V + " * 1600 + "1 V", "*a", 40_000)),
    ("brackets", "50", lambda: rail("(" * 4000 + "1 V" + ")" * 4000)),
    ("length of a value", "10000", lambda: rail("1 V + " * (ROOM // 6) + "1 V")),
    ("exponent", "exponent", lambda: rail("1e999999999 V")),
    ("exponent of many digits", "exponent", lambda: rail("1e" + "9" * 9000 + " V")),
    ("digits", "digits", lambda: rail("1" * 9000 + " V")),
    ("a number squared again and again", "large", lambda: doubling("1e30", "X{n} * X{n}", 45)),
    ("a tolerance squared again and again", "large", lambda: doubling("1 ± 1%", "(X{n} + 1) * (X{n} + 2)", 45)),
    ("names through names", "50", lambda: HEAD + "values:\n" + lines(40_000, lambda n: f"  X{n}: X{n + 1}")),
    ("pin range", "1000", lambda: HEAD + "pins:\n  V(1..99999999999999): 0\n"),
    ("pin ranges multiplied", "1000", lambda: HEAD + "pins:\n  V" + "(1..999)" * 100 + ": 0\n"),
    ("many pin ranges", "too many", lambda: HEAD + "pins:\n" + lines(40_000, lambda n: f"  P{n}_(1..999): 0")),
    ("many rail ranges", "1000", lambda: HEAD + "power:\n up:\n" + lines(40_000, lambda n: f"  P{n}_(1..999):")),
    (
        "subjects of waivers",
        "10000",
        lambda: HEAD + "waivers:\n" + "- {rule: waiver-unused, subjects: V(1..999), reason: x}\n" * 10_000,
    ),
    ("extends itself", "cycle", lambda: HEAD + "extends: board.yaml\n"),
    ("extends, a long cycle", "cycle", lambda: chain(40, "extends: 0.yaml\n")),
    ("extends, a long chain", "50", lambda: chain(1000, HEAD)),
    ("scenarios", "200", lambda: HEAD + "scenarios:\n" + lines(40_000, lambda n: f"  s{n}:")),
    ("problems", "too many", lambda: HEAD + lines(40_000, lambda n: f"key{n}: 1")),
    ("duplicate keys", "too many", lambda: HEAD + "name: a\n" * 40_000),
    ("unknown names", "too many", lambda: HEAD + "values:\n" + lines(20_000, lambda n: f"  X{n}: Y{n}")),
]  # fmt: skip


def measured(folder: str) -> tuple[int | None, str, float, float, float]:
    """Return the exit code (None if the run was stopped), the output, elapsed and CPU seconds, and megabytes."""
    with tempfile.TemporaryFile() as out:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, "-m", "drc", "check", "board.yaml"],
            cwd=folder,
            env={**os.environ, "PYTHONPATH": str(ROOT)},
            stdout=out,
            stderr=out,
            preexec_fn=_bounded,
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        out.seek(0)
        text = out.read(1_000_000).decode(errors="replace")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    code = process.returncode if process.returncode >= 0 else None
    return code, text, seconds, usage.ru_utime + usage.ru_stime, megabytes


def _bounded() -> None:
    """Cap the run's resources, so that a limit that drc fails to enforce cannot stall the machine."""
    import resource

    resource.setrlimit(resource.RLIMIT_CPU, (5 * MOST_SECONDS,) * 2)
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (4 * MOST_MEGABYTES * 10**6,) * 2)


def main() -> int:
    misses = 0
    print(f"{'case':38}{'exit':>5}{'clock':>9}{'CPU':>9}{'memory':>9}")
    for name, cause, make in CASES:
        if sys.argv[1:] and not any(word in name for word in sys.argv[1:]):
            continue
        with tempfile.TemporaryDirectory() as folder:
            files = make()
            for file, text in ({"board.yaml": files} if isinstance(files, str) else files).items():
                Path(folder, file).write_text(text, encoding="utf-8")
            code, text, seconds, cpu, megabytes = measured(folder)
        said = cause in " ".join(line for line in text.splitlines() if line.startswith("error"))
        faults = {"not refused": code != 2, "cause not named": not said}
        faults |= {"slow": seconds > MOST_SECONDS, "large": megabytes > MOST_MEGABYTES}
        misses += any(faults.values())
        remark = ", ".join(fault for fault, found in faults.items() if found)
        print(f"{name:38}{code!s:>5}{seconds:7.2f} s{cpu:7.2f} s{megabytes:6.0f} MB  {remark}".rstrip(), flush=True)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
