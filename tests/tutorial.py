"""Follows a page of the manual as a reader would, from the page's own text.

- In a `console` block, each `$` line is run. The lines under it quote its output, with `...` where lines are left out.
- A `yaml` block that starts with `# FILE` is typed into that file, each value at its key. With `# FILE: replace ...`,
  its sections take the place of the file's.
- A `diff` block that starts with `# FILE` changes that file's lines.

After a change to drc's wording, `python -m tests.tutorial` brings the quotes in the README and the tutorial up to date.
"""

import contextlib
import io
import re
import shlex
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from difflib import SequenceMatcher
from pathlib import Path

from drc.cli.application import run
from tests.harness import EXAMPLES, ROOT

README = ROOT / "README.md"
TUTORIAL = ROOT / "docs" / "tutorial.md"
GAP = "..."


@dataclass
class Step:
    """One command of a page: the output that the page quotes, and what the command did."""

    command: str
    quote: list[str]
    span: tuple[int, int]
    output: list[str]
    exit_code: int

    def quotes_truly(self):
        """Quoted lines must match whole and in order. A command with no quote may print anything."""
        pattern = "".join(r"(?:.*\n)*" if line == GAP else re.escape(line) + r"\n" for line in self.quote)
        return not self.quote or bool(re.fullmatch(pattern, "".join(f"{line}\n" for line in self.output)))

    def fresh_quote(self):
        """The lines of the output that are most like the quoted ones."""
        if self.quotes_truly():
            return self.quote
        kept = {
            max(range(len(self.output)), key=lambda index: SequenceMatcher(None, line, self.output[index]).ratio())
            for line in self.quote
            if line not in (GAP, "")
        }
        quote = []
        for index, line in enumerate(self.output):
            if index in kept or (not line and {index - 1, index + 1} <= kept):
                quote.append(line)
            elif quote[-1:] != [GAP]:
                quote.append(GAP)
        return quote


def keys_by_line(lines):
    """Map the number of each line that starts a YAML key to that key's path."""
    paths, parents = {}, []
    for number, line in enumerate(lines):
        if match := re.match(r"( *)([^#\s][^:#]*):(\s|$)", line):
            parents = [parent for parent in parents if parent[0] < len(match[1])] + [(len(match[1]), match[2])]
            paths[number] = tuple(key for _, key in parents)
    return paths


def lines_of(path, lines):
    """The numbers of the lines that hold a key and the keys under it."""
    return [number for number, other in keys_by_line(lines).items() if other[: len(path)] == path]


def type_section(section, lines, replace):
    typed = keys_by_line(section)
    old = lines_of(typed[0], lines)
    if not old:
        lines += section
    elif replace:
        lines[old[0] : old[-1] + 1] = section
    else:
        for number, path in typed.items():
            if present := lines_of(path, lines):
                lines[present[0]] = section[number]
            else:
                lines.insert(lines_of(path[:-1], lines)[-1] + 1, section[number])


def type_into(file, text, replace):
    lines = file.read_text("utf-8").splitlines() if file.exists() else []
    for section in re.findall(r"^\w.*\n(?: .*\n)*", text, re.MULTILINE):
        type_section(section.splitlines(), lines, replace)
    file.write_text("\n".join(lines) + "\n", "utf-8")


def apply_diff(file, diff):
    text = file.read_text("utf-8")
    for old, new in zip(re.findall(r"(?m)^-(.*)", diff), re.findall(r"(?m)^\+(.*)", diff), strict=True):
        assert text.count(old) == 1, f"{file.name} should have this line once: {old}"
        text = text.replace(old, new)
    file.write_text(text, "utf-8")


def execute(command, folder):
    """Run one command in a folder, and return its output and exit code. The page's shell needs only these words."""
    program, *arguments = shlex.split(command, comments=True)
    if program == "cp":
        for source in arguments[:-1]:
            shutil.copy(folder / source, folder / arguments[-1])
        return "", 0
    if program == "git":
        done = subprocess.run([program, *arguments], cwd=folder, capture_output=True, encoding="utf-8")
        return done.stdout, done.returncode
    assert program == "drc", f"the test cannot run: {command}"
    redirected = arguments[-2:-1] == [">"]
    with contextlib.chdir(folder), contextlib.redirect_stdout(io.StringIO()) as output:
        code = run(arguments[:-2] if redirected else arguments)
    if redirected:
        (folder / arguments[-1]).write_text(output.getvalue(), "utf-8")
    return "" if redirected else output.getvalue(), code


def follow(page, folder):
    """Do all that a page says in a folder, and yield a step for each command."""
    text = page.read_text("utf-8")
    for block in re.finditer(r"^```(\w+)\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        language, body = block.groups()
        header = re.match(r"# (\S+?)(: replace .*)?\n", body)
        if language == "console":
            for match in re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE).finditer(text, *block.span(2)):
                output, code = execute(match[1], folder)
                yield Step(match[1], match[2].splitlines(), match.span(2), output.splitlines(), code)
        elif language == "yaml" and header:
            type_into(folder / header[1], body, replace=bool(header[2]))
        elif language == "diff":
            apply_diff(folder / header[1], body)


def empty_folder_beside_a_clone(parent):
    shutil.copytree(EXAMPLES, parent / "drc" / "examples")
    (parent / "camera").mkdir()
    return parent / "camera"


def refresh(page, folder):
    text = page.read_text("utf-8")
    for step in reversed(list(follow(page, folder))):
        start, end = step.span
        text = text[:start] + "".join(f"{line}\n" for line in step.fresh_quote()) + text[end:]
    page.write_text(text, "utf-8")


if __name__ == "__main__":
    refresh(README, ROOT)
    with tempfile.TemporaryDirectory() as parent:
        refresh(TUTORIAL, empty_folder_beside_a_clone(Path(parent)))
    print("Read the changes with `git diff`, and see that the text around them still holds.")
