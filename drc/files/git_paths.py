"""Makes paths relative to their Git repository, so that a report is the same on every machine."""

import os
from pathlib import Path


def _root_above(folder: Path) -> Path | None:
    return next((parent for parent in (folder, *folder.parents) if os.path.exists(parent / ".git")), None)


class Repository:
    """Converts paths. The working folder's repository is tried first, so a file in a submodule keeps its full path."""

    def __init__(self) -> None:
        self._here = Path(os.path.realpath(os.curdir))
        self._root = _root_above(self._here)
        self._paths: dict[str, str] = {}

    def path(self, file: str) -> str:
        """Return the POSIX path from the repository's root, else from the working folder, else the absolute one."""
        if file not in self._paths:
            whole = Path(os.path.realpath(file.replace("\0", "")))
            roots = (self._root, _root_above(whole.parent), self._here)
            root = next((root for root in roots if root and whole.is_relative_to(root)), None)
            self._paths[file] = (whole.relative_to(root) if root else whole).as_posix()
        return self._paths[file]
