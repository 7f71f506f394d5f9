"""The folders of a team's own specs and rules that boards name, found without checking the boards."""

import os
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from drc.board.keys import FOLDER_KEYS
from drc.board.reader import beside
from drc.ci.find_boards import boards_among, search_folders, text_of
from drc.errors import InputError
from drc.files.yaml_fields import canonical
from drc.files.yaml_nodes import Scalar, YamlList, YamlMapping
from drc.files.yaml_reader import read_yaml

# A command may be run from a home folder, which would take minutes to search.
_MAX_SEARCHED_FOLDERS = 200


class Folders(NamedTuple):
    specs: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()

    def hold_any(self, paths: Iterable[str]) -> bool:
        """Say whether any of the paths, which need not exist, is in one of the folders."""
        folders = tuple(os.path.join(os.path.realpath(folder), "") for folder in (*self.specs, *self.rules))
        return bool(folders) and any(os.path.join(os.path.realpath(path), "").startswith(folders) for path in paths)


def named_folders(path: str) -> Folders:
    """Return the folders that this one file names, without those of its bases. An unreadable file names none."""
    text = (text_of(path) or "").casefold() if os.path.isfile(path) else ""
    try:
        root = read_yaml(path).root if any(key in text for key in FOLDER_KEYS) else None
    except InputError:
        return Folders()
    named: dict[str, tuple[str, ...]] = {}
    for key, node in root.entries if isinstance(root, YamlMapping) else ():
        if canonical(key.text) in FOLDER_KEYS:
            items = node.items if isinstance(node, YamlList) else [node]
            named[canonical(key.text)] = tuple(beside(item) for item in items if isinstance(item, Scalar) and item.text)
    return Folders(**named)


def folders_named_nearby(below: bool) -> Iterator[Folders]:
    """Yield the folders named by each board in the working folder and, with `below`, in the folders under it."""
    seen = {Folders()}
    for paths in islice(search_folders(os.curdir, []), _MAX_SEARCHED_FOLDERS if below else 1):
        for folders in map(named_folders, boards_among(paths, []).boards):
            if folders not in seen:
                seen.add(folders)
                yield folders
