"""The to-do list of an unfinished board: its missing keys, in the order of the file."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from drc.board.keys import BOARD_KEYS, PIN_KEYS
from drc.catalog.pin_lists import compact
from drc.errors import Location
from drc.needs import Need
from drc.reports.common.grouping import group_checks
from drc.reports.common.verdict_text import plural
from drc.result import BoardResult, Check

_EDGES = ("rise", "fall")
_NAMED_SECTIONS = ("pins", "rails", "drivers", "power.up", "power.down")
_KEY_ORDER = {key: index for index, key in enumerate((*BOARD_KEYS, *PIN_KEYS))}
_MAX_NAMED_RULES = 2


class Task(NamedTuple):
    """What to do at one place in a board, as lines of text, with the unchecked checks that wait for it.

    `location` is the entry to complete, or the place where it would go.
    """

    lines: tuple[str, ...]
    location: Location
    checks: tuple[Check, ...]

    @property
    def first(self) -> Check:
        """Return the worst of the checks."""
        return min(self.checks, key=lambda check: check.rank)

    @property
    def advisory(self) -> bool:
        """Say whether only warnings wait for it, so that only a sign-off needs it."""
        return self.first.severity != "error"

    @property
    def rules(self) -> str:
        """Name the rules that wait, or count them if they are many."""
        rules = list(dict.fromkeys(check.rule for check in self.checks))
        return ", ".join(rules) if len(rules) <= _MAX_NAMED_RULES else plural(len(rules), "rule")


class _Key(NamedTuple):
    """A missing key, with its path split up. An `advisory` key is needed only by warnings."""

    section: str
    owner: str
    name: str
    hint: str
    advisory: bool
    location: Location
    checks: list[Check]


def todo_list(board: BoardResult, checks: Iterable[Check] | None = None) -> list[Task]:
    """List what the unchecked checks of a board, or of `checks`, wait for. Those that no key can help come last."""
    unchecked = [check for check in (board.checks if checks is None else checks) if check.status == "unchecked"]
    entries: dict[tuple[str, str, bool], list[_Key]] = {}
    for key in _missing_keys(board, unchecked):
        entries.setdefault((key.section, key.owner, bool(key.hint)), []).append(key)
    # Neighbouring pins or rails that lack the same keys share a task.
    tasks = [_task([key for entry in run for key in entry]) for _, run in groupby(entries.values(), _shape)]
    for group in group_checks(check for check in unchecked if not check.needs):
        tasks.append(Task((group.message,), group.first.location, group.checks))
    return tasks


def _missing_keys(board: BoardResult, unchecked: list[Check]) -> list[_Key]:
    """Return the keys by file and line. Those of a section that the board lacks come last, in the format's order."""
    waiting: dict[Need, list[Check]] = {}
    for check in unchecked:
        for need in check.missing:
            if need.key:
                waiting.setdefault(need, []).append(check)
    keys = []
    for need, checks in waiting.items():
        section, owner, name = _split(need.key)
        hint, advisory = "" if name in _EDGES else need.hint, all(check.severity != "error" for check in checks)
        keys.append(_Key(section, owner, name, hint, advisory, _locate(board, need.key) or checks[0].location, checks))

    def position(key: _Key) -> tuple[object, ...]:
        top, (file, line) = key.section.partition(".")[0] or key.name, (key.location.file, key.location.line)
        in_file = (False, file != board.file, file, line) if top in board.key_locations else (True,)
        return in_file, _KEY_ORDER.get(top, -1), bool(key.hint), key.owner, _KEY_ORDER.get(key.name, -1)

    return sorted(keys, key=position)


def _split(path: str) -> tuple[str, str, str]:
    """Split a key path into its section, the pin, rail or driver that it belongs to if any, and its last name."""
    for section in _NAMED_SECTIONS:
        if path.startswith(f"{section}."):
            owner, _, name = path.removeprefix(f"{section}.").partition(".")
            return section, owner, name
    section, _, name = path.rpartition(".")
    return section, "", name


def _locate(board: BoardResult, path: str) -> Location | None:
    """Return where a key stands, or else its nearest parent, or else the board's `sensor`."""
    while path and path not in board.key_locations:
        path = path.rpartition(".")[0]
    return board.key_locations.get(path or "sensor")


def _shape(entry: list[_Key]) -> tuple[str, set[tuple[str, str, bool]]]:
    """Return what an entry lacks, without the name of its owner."""
    return entry[0].section, {(key.name, key.hint.replace(key.owner, ""), key.advisory) for key in entry}


def _task(keys: list[_Key]) -> Task:
    checks = tuple({id(check): check for key in keys for check in key.checks}.values())
    due = [key for key in keys if not key.advisory] or keys
    later = [_names(rest)] if (rest := [key for key in keys if key.advisory and not due[0].advisory]) else []
    owners = list(dict.fromkeys(key.owner for key in keys))
    path = ".".join(filter(None, (keys[0].section, _braced(compact(owners), len(owners)), _names(due))))
    if keys[0].hint:
        hints = dict.fromkeys(key.hint for key in keys if key.owner == owners[0])
        lines = [
            f"{path}: add {hint}" if owners[0] and not index else f"add {hint}" for index, hint in enumerate(hints)
        ]
    else:
        lines = [f"add {path}" + "".join(f"; for sign-off also {names}" for names in later)]
    # These keys do not say which part of a schematic, or which signal of a capture, stopped a check.
    if keys[0].hint or keys[0].section.partition(".")[0] in ("", "netlist", "captures"):
        groups = group_checks(check for check in checks if check.category in ("netlist", "waveform"))
        more = f" (and {plural(len(groups) - 1, 'similar check')})" if len(groups) > 1 else ""
        lines += (group.message + more for group in groups[:1])
    return Task(tuple(lines), keys[0].location, checks)


def _names(keys: list[_Key]) -> str:
    """Write the keys' last names as one. A pin's path by itself stands for its `dc` level."""
    names = list(dict.fromkeys(key.name for key in keys))
    text = _braced(", ".join(name or "dc" for name in names) if any(names) else "", len(names))
    return text + " (or a driver, for the edges)" * bool(set(names) & set(_EDGES) and "driver" not in names)


def _braced(text: str, count: int) -> str:
    return f"{{{text}}}" if count > 1 else text
