"""The command that opens a line of a file in the user's editor."""

import os
import re
import shlex
import shutil
from collections.abc import Mapping
from typing import NamedTuple

from drc.errors import Location

# How each editor is told the line, and whether it has a window of its own. Any other takes `+LINE FILE`.
_SYNTAX = (
    ("code code-insiders code-oss codium vscodium cursor windsurf", "--goto {file}:{line}:{column}", True),
    ("subl sublime_text zed zeditor atom pulsar", "{file}:{line}:{column}", True),
    ("idea pycharm clion charm rustrover", "--line {line} {file}", True),
    ("kate kwrite", "--line {line} --column {column} {file}", True),
    ("mate", "--line {line} {file}", True),
    ("gedit gnome-text-editor xed pluma geany gvim mvim bbedit", "+{line} {file}", True),
    ("notepad++", "-n{line} -c{column} {file}", True),
    ("notepad open xdg-open", "{file}", True),
    ("hx helix", "{file}:{line}:{column}", False),
    ("nano", "+{line},{column} {file}", False),
    ("emacs emacsclient kak micro", "+{line}:{column} {file}", False),
)
_FALLBACKS = ("notepad",) if os.name == "nt" else ("nano", "vi")


class EditorError(Exception):
    pass


class EditorCommand(NamedTuple):
    """An editor that is `windowed` needs no terminal, so the view stays up beside it."""

    command: list[str]
    windowed: bool


def editor_command(location: Location, environment: Mapping[str, str]) -> EditorCommand:
    """Build the command. No shell reads it, and the path is absolute so that it cannot pass for an option."""
    setting = environment.get("EDITOR", "").strip() or environment.get("VISUAL", "").strip()
    setting = setting or next(filter(shutil.which, _FALLBACKS), "")
    if not setting:
        raise EditorError("Set $EDITOR to open the board from here.")
    try:
        words = [setting] if os.path.isfile(setting) else shlex.split(setting, posix=os.name != "nt")
    except ValueError as error:
        raise EditorError(f"Cannot read $EDITOR: {error}.") from None
    program, *options = (word.strip('"') if os.name == "nt" else word for word in words)
    name = re.sub(r"(64)?\.(exe|cmd|bat|sh)$", "", re.split(r"[\\/]", program)[-1].lower())
    syntax, windowed = next(((s, w) for names, s, w in _SYNTAX if name in names.split()), ("+{line} {file}", False))
    fields = {"file": os.path.abspath(location.file), "line": location.line, "column": location.column}
    program = os.path.expanduser(program)
    return EditorCommand(
        [shutil.which(program) or program, *options, *(w.format(**fields) for w in syntax.split())], windowed
    )
