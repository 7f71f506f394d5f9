"""Finding the boards in a folder, or among other files.

A file is recognised by its top-level keys, read without a YAML parser so that a broken board is still found.
"""

import os
import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import NamedTuple

from drc.board.keys import BOARD_KEYS, FOLDER_KEYS
from drc.errors import Location, Problem
from drc.files.encoding import encoding_of
from drc.files.yaml_fields import canonical
from drc.files.yaml_reader import LARGEST_FILE, YAML_SUFFIXES

_KEY = re.compile(r"^([^\S\n]*)[\"']?(\w[\w -]{0,40}?)[\"']?[^\S\n]*[:=][^\S\n]*([^\n#]{0,200})", re.MULTILINE)
_FLOW_START = re.compile(r"(?:\s|---|#[^\n]*)*+\{")
_FLOW_KEY = re.compile(r"()[{,]\s*+[\"']?(\w{1,40})[\"']?\s*+:\s*+([^\n,}]{0,200})")
_LIST_OF_NAMES = re.compile(r"(?<=specs|rules):[^\S\n]*+\n\s*+- ([^\n:]++)$", re.MULTILINE)
_FORMAT = re.compile(r"[\"']?[0-9]+[\"']?")
_SECTIONS = frozenset(BOARD_KEYS) - {"format", "name", "timing"}
_BOARD_ONLY_KEYS = frozenset(("sensor", "rails", "pins", "waivers", "netlist", "captures"))
_SENSOR_SOURCES = ("sensor", "extends")
_SPEC_KEYS = frozenset(("tables", "document"))
_RULES_KEYS = frozenset(("rules", "measurements"))
_FOREIGN_FOLDERS = ("node_modules", "site-packages", "__pycache__")


class Found(NamedTuple):
    """The result of a search. `fragments` are the `boards` with no `sensor` or `extends`: broken, or a base."""

    boards: list[str]
    fragments: list[str]
    skipped: list[str]
    problems: list[Problem]


def text_of(path: str) -> str | None:
    """Return enough of a file's text to recognise it, or None if it cannot be read."""
    try:
        with open(path, "rb") as file:
            data = file.read(LARGEST_FILE)
    except OSError:
        return None
    text = data.decode(encoding_of(data) or "utf-8", errors="replace")
    return text.replace("\ufeff", "").replace("\u200b", "").replace("\r", "\n")


def _top_keys(text: str) -> dict[str, str]:
    text = _LIST_OF_NAMES.sub(r": \1", text)
    found = (_FLOW_KEY if _FLOW_START.match(text) else _KEY).findall(text)
    # A typo in the indentation may have pushed the board's own keys in by a space.
    deepest = min((len(indent) for indent, _, _ in found), default=0) + 1
    return {canonical(key): value.strip() for indent, key, value in found if len(indent) <= deepest}


def _is_board(keys: dict[str, str]) -> bool:
    has_format = bool(_FORMAT.fullmatch(keys.get("format", "")))
    if keys.keys() & _SPEC_KEYS and not keys.keys() & {"rails", "extends", "mode", "power"}:
        return False
    if keys.keys() & _RULES_KEYS and not keys.keys() & _SECTIONS:
        return False
    if has_format:
        return bool(keys.keys() & _SECTIONS or any(get_close_matches(key, keys, cutoff=0.7) for key in _SENSOR_SOURCES))
    if keys.get("sensor", "[")[:1] not in ("", "[", "{", "!") or len(keys.keys() & _BOARD_ONLY_KEYS) > 1:
        return True
    base = keys.get("extends", "").strip("\"'").lower()
    # A linter's settings have `extends` and `rules` too, but their rules are a mapping and not the name of a folder.
    own = [key for key, value in keys.items() if key in BOARD_KEYS or (key in FOLDER_KEYS and value[:1] not in "{")]
    return base.endswith(YAML_SUFFIXES) and 2 * len(own) > len(keys)


def mentions(path: str, name: str) -> bool:
    """Say whether a file contains another file's name outside its comments."""
    code = re.sub(r"(?m)(?:^|\s)#.*", "", text_of(path) or "") if os.path.isfile(path) else ""
    return re.search(rf"(?<![\w.-]){re.escape(name)}(?![\w.-])", code) is not None


def looks_like_board(path: str) -> bool:
    """Say whether a file is a board. A JSON report is not, though it has `format` and `sensor` keys."""
    keys = _top_keys(text_of(path) or "")
    return "verdict" not in keys and _is_board(keys)


def yaml_files(folder: str, problems: list[Problem]) -> Iterator[str]:
    return (path for paths in search_folders(folder, problems) for path in paths)


def search_folders(folder: str, problems: list[Problem]) -> Iterator[list[str]]:
    """Yield the YAML files of a folder, and then of each folder under it that is not hidden or a package's."""

    def unreadable(error: OSError) -> None:
        problems.append(Problem(f"cannot read {error.filename}: {error.strerror}", Location(error.filename)))

    seen = set()
    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        real = os.path.realpath(parent)
        if real in seen or "pyvenv.cfg" in names:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if name[0] != "." and name not in _FOREIGN_FOLDERS)
        wanted = (name for name in sorted(names) if name.lower().endswith(YAML_SUFFIXES) and name[0] != ".")
        yield [os.path.join(parent, name).removeprefix(os.curdir + os.sep) for name in wanted]


def _classify(paths: Iterable[str], found: Found) -> None:
    for path in paths:
        special = os.path.exists(path) and not os.path.isfile(path)
        text = "" if special else text_of(path)
        keys = _top_keys(text or "")
        unknown = text is None or (not keys and os.path.getsize(path) > LARGEST_FILE)
        if not unknown and not _is_board(keys):
            found.skipped.append(path)
            continue
        found.boards.append(path)
        if not keys.keys() & _SENSOR_SOURCES:
            found.fragments.append(path)


def _without_duplicates(found: Found) -> Found:
    first: dict[str, str] = {}
    for path in found.boards:
        first.setdefault(os.path.realpath(path), path)
    return found._replace(boards=list(first.values()))


def boards_among(paths: Iterable[str], problems: list[Problem]) -> Found:
    found = Found([], [], [], problems)
    _classify(paths, found)
    return _without_duplicates(found)


def boards_in(arguments: Iterable[str]) -> Found:
    """Find the boards that the arguments name. A file always counts as one; a folder has to contain one."""
    found = Found([], [], [], [])
    for argument in arguments:
        if not os.path.isdir(argument):
            found.boards.append(argument)
            continue
        before = len(found.boards)
        _classify(yaml_files(argument, found.problems), found)
        if len(found.boards) == before:
            message = f"there is no board in the folder {argument}: no .yaml file in it has a 'sensor' or 'extends' key"
            found.problems.append(Problem(message, Location(argument)))
    return _without_duplicates(found)
