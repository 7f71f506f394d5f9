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
from drc.errors import InputError, Location, Problem
from drc.files import yaml_nodes
from drc.files.encoding import MEGABYTE, decode, read_bytes
from drc.files.yaml_reader import read_yaml
from drc.pipeline import Checker, Options, Progress
from drc.result import BoardResult, InputFile, Report, invalid

INTERVAL = 0.15
_Stamp = tuple[int, ...] | None


def require_file(path: str) -> None:
    if not os.path.isfile(path):
        cause = "it is not a plain file" if os.path.exists(path) else "there is no such file"
        raise InputError(Problem(f"cannot read {path}: {cause}", Location(path)))


def _stamp(path: str) -> _Stamp:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _names(layer: yaml_nodes.Node | None) -> Iterator[tuple[str, yaml_nodes.Scalar]]:
    """The files that a board names, each with the key that it stands under."""
    for name, node in layer.entries if isinstance(layer, yaml_nodes.YamlMapping) else ():
        key = name.text.casefold()
        if key == "scenarios" and isinstance(node, yaml_nodes.YamlMapping):
            for _, overrides in node.entries:
                yield from _names(overrides)
        elif key in ("extends", "timing", "netlist", "captures", "file"):
            for item in node.items if isinstance(node, yaml_nodes.YamlList) else [node]:
                if isinstance(item, yaml_nodes.Scalar) and item.text:
                    yield key, item
                elif key in ("netlist", "captures"):
                    yield from ((key, inner) for _, inner in _names(item))


def _quoting(board: BoardResult) -> BoardResult:
    """A file that could not be parsed is not among the inputs, and its lines are the ones to show."""
    unread = {problem.location.file for problem in board.problems} - {file.path for file in board.inputs}
    for path in filter(os.path.isfile, unread):
        with suppress(InputError):
            quoted = InputFile(path, "", decode(read_bytes(path, MEGABYTE), path))
            board = replace(board, inputs=(*board.inputs, quoted))
    return board


class Watch:
    def __init__(self, path: str, specs: Sequence[str], rules: Sequence[str]) -> None:
        self.path, self.specs, self.rules = path, specs, rules
        self._checker: Checker | None = None
        self._has_captures = False
        self._checked: dict[str, _Stamp] = {}
        self._seen: dict[str, _Stamp] = {}
        self._wanted, self._stopped = threading.Event(), threading.Event()

    def _own_files(self) -> dict[str, _Stamp]:
        folders = (*self.specs, *self.rules)
        return {path: _stamp(path) for folder in folders for path in yaml_files(folder) or [folder]}

    def _survey(self) -> dict[str, _Stamp]:
        """Each file is stamped before it is read, so a save during the check brings another check."""
        stamps, boards, self._has_captures = self._own_files(), [self.path], False
        for path in boards:
            stamps[path] = _stamp(path)
            try:
                root = read_yaml(path).root if os.path.isfile(path) else None
            except InputError:
                continue
            for key, name in _names(root):
                named = beside(name)
                self._has_captures |= key == "captures"
                if key == "extends" and named not in boards and len(boards) <= LONGEST_CHAIN:
                    boards.append(named)
                stamps.setdefault(named, _stamp(named))
        return stamps

    def reports(self, progress: Progress | None = None) -> Iterator[Report]:
        """The report at once, and again with help that names safe values, which takes longer than all the rest.

        A board with captures is checked only the once, as reading them may be the slow part.
        """
        self._checked = self._seen = self._survey()
        if self._has_captures:
            yield self._check(Options(explain=True, progress=progress))
            return
        yield (report := self._check(Options(explain=True, advise=False)))
        if report.verdict == "fail" and self._stamps() == self._checked and not self._wanted.is_set():
            yield self._check(Options(explain=True))

    def _check(self, options: Options) -> Report:
        try:
            if self._checker is None or self.specs or self.rules:
                self._checker = Checker(self.specs, self.rules)
            boards = self._checker.check(self.path, options)
        except InputError as error:
            boards = [invalid(self.path, error.problems)]
        except Exception as error:  # the view has to outlive any half-typed file
            boards = [invalid(self.path, [Problem(f"drc itself failed on this board: {error!r}", Location(self.path))])]
        for path in {file.path for board in boards for file in board.inputs} - self._checked.keys():
            self._checked[path] = _stamp(path)
        return Report(tuple(map(_quoting, boards)))

    def _stamps(self) -> dict[str, _Stamp]:
        return {path: _stamp(path) for path in self._checked} | self._own_files()

    def is_stale(self) -> bool:
        """Whether a file has changed, and then stayed as it is since the last call: it is not in mid-save."""
        before, self._seen = self._seen, self._stamps()
        return self._seen != self._checked and self._seen == before

    def start(self, began: Callable[[], object], progress: Progress, ended: Callable[[Report], object]) -> None:
        """The callbacks come from another thread, which a long capture cannot keep alive after the view has closed."""

        def run() -> None:
            while not self._stopped.is_set():
                self._wanted.clear()
                began()
                for report in self.reports(progress):
                    ended(report)
                while not self._wanted.wait(INTERVAL) and not self.is_stale():
                    pass

        threading.Thread(target=run, name="watch", daemon=True).start()

    def again(self) -> None:
        self._wanted.set()

    def stop(self) -> None:
        self._stopped.set()
        self._wanted.set()
