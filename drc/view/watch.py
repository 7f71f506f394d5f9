"""Checking a board, and checking it again whenever one of its files changes.

Files are polled by name. That costs a few `stat` calls, works on network drives, and sees a file that an editor
replaces by renaming, or one that does not exist yet.
"""

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from drc.board.reader import LONGEST_CHAIN, beside
from drc.catalog.library import yaml_files
from drc.ci.board_folders import named_folders
from drc.errors import InputError, Location, Problem
from drc.files import yaml_nodes
from drc.files.encoding import MEGABYTE, decode, read_bytes
from drc.files.yaml_reader import read_yaml
from drc.pipeline import Checker, Options, Progress
from drc.result import BoardResult, InputFile, Report, invalid

INTERVAL = 0.15
_FileState = tuple[int, ...] | None


def require_file(path: str) -> None:
    if not os.path.isfile(path):
        cause = "it is not a plain file" if os.path.exists(path) else "there is no such file"
        raise InputError(Problem(f"cannot read {path}: {cause}", Location(path)))


def _file_state(path: str) -> _FileState:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _referenced_files(layer: yaml_nodes.Node | None) -> Iterator[tuple[str, yaml_nodes.Scalar]]:
    """Yield the files that a board names, each with the key that names it."""
    for name, node in layer.entries if isinstance(layer, yaml_nodes.YamlMapping) else ():
        key = name.text.casefold()
        if key == "scenarios" and isinstance(node, yaml_nodes.YamlMapping):
            for _, overrides in node.entries:
                yield from _referenced_files(overrides)
        elif key in ("extends", "timing", "netlist", "captures", "file"):
            for item in node.items if isinstance(node, yaml_nodes.YamlList) else [node]:
                if isinstance(item, yaml_nodes.Scalar) and item.text:
                    yield key, item
                elif key in ("netlist", "captures"):
                    yield from ((key, inner) for _, inner in _referenced_files(item))


def _with_unparsed_files(board: BoardResult) -> BoardResult:
    """Add the files that could not be parsed to the inputs, so that their lines can be quoted."""
    unread = {problem.location.file for problem in board.problems} - {file.path for file in board.inputs}
    for path in filter(os.path.isfile, unread):
        with suppress(InputError):
            quoted = InputFile(path, "", decode(read_bytes(path, MEGABYTE), path))
            board = replace(board, inputs=(*board.inputs, quoted))
    return board


class BoardWatcher:
    def __init__(self, path: str, specs: Sequence[str], rules: Sequence[str], options: Options | None = None) -> None:
        self.path, self.specs, self.rules = path, specs, rules
        self.options = (options or Options())._replace(explain=True)
        self._checker: Checker | None = None
        self._has_captures = False
        self._board_folders: list[str] = []
        self._last_checked: dict[str, _FileState] = {}
        self._last_polled: dict[str, _FileState] = {}
        self._recheck, self._stopped = threading.Event(), threading.Event()

    def _own_files(self) -> dict[str, _FileState]:
        folders = (*self.specs, *self.rules, *self._board_folders)
        return {path: _file_state(path) for folder in folders for path in yaml_files(folder) or [folder]}

    def _scan_inputs(self) -> dict[str, _FileState]:
        """Record the state of each input before it is read, so that a save during the check causes another."""
        states, boards = dict[str, _FileState](), [self.path]
        self._has_captures, self._board_folders = False, []
        for path in boards:
            states[path] = _file_state(path)
            self._board_folders += (folder for folders in named_folders(path) for folder in folders)
            try:
                root = read_yaml(path).root if os.path.isfile(path) else None
            except InputError:
                continue
            for key, name in _referenced_files(root):
                named = beside(name)
                self._has_captures |= key == "captures"
                if key == "extends" and named not in boards and len(boards) <= LONGEST_CHAIN:
                    boards.append(named)
                states.setdefault(named, _file_state(named))
        return states | self._own_files()

    def reports(self, progress: Progress | None = None) -> Iterator[Report]:
        """Yield a quick report, and for a failing board a second one whose help names safe values.

        A board with captures is checked only once, since reading them may be the slow part.
        """
        self._last_checked = self._last_polled = self._scan_inputs()
        if self._has_captures:
            yield self._check(self.options._replace(progress=progress))
            return
        yield (report := self._check(self.options._replace(advise=False)))
        if report.verdict == "fail" and self._file_states() == self._last_checked and not self._recheck.is_set():
            yield self._check(self.options)

    def _check(self, options: Options) -> Report:
        try:
            if self._checker is None or self.specs or self.rules or self._board_folders:
                self._checker = Checker(self.specs, self.rules)
            boards = self._checker.check(self.path, options)
        except InputError as error:
            boards = [invalid(self.path, error.problems)]
        except Exception as error:  # the view has to outlive any half-typed file
            boards = [invalid(self.path, [Problem(f"drc itself failed on this board: {error!r}", Location(self.path))])]
        for path in {file.path for board in boards for file in board.inputs} - self._last_checked.keys():
            self._last_checked[path] = _file_state(path)
        return Report(tuple(map(_with_unparsed_files, boards)), options.strict, options.sign_off)

    def _file_states(self) -> dict[str, _FileState]:
        return {path: _file_state(path) for path in self._last_checked} | self._own_files()

    def is_stale(self) -> bool:
        """Say whether a file has changed and then stayed the same since the last call, so its save is complete."""
        before, self._last_polled = self._last_polled, self._file_states()
        return self._last_polled != self._last_checked and self._last_polled == before

    def start(self, on_start: Callable[[], object], progress: Progress, on_report: Callable[[Report], object]) -> None:
        """Watch in a daemon thread, which calls the callbacks and cannot keep a closed view's process alive."""

        def run() -> None:
            while not self._stopped.is_set():
                self._recheck.clear()
                on_start()
                for report in self.reports(progress):
                    on_report(report)
                while not self._recheck.wait(INTERVAL) and not self.is_stale():
                    pass

        threading.Thread(target=run, name="watch", daemon=True).start()

    def recheck(self) -> None:
        self._recheck.set()

    def stop(self) -> None:
        self._stopped.set()
        self._recheck.set()
