"""Finding the boards that a change touches."""

import glob
import os
import subprocess
from collections.abc import Sequence

from drc.ci.board_folders import named_folders
from drc.ci.changed_designs import dependent_designs
from drc.ci.find_boards import Found, boards_among, text_of, yaml_files
from drc.errors import Location, Problem
from drc.files.yaml_reader import YAML_SUFFIXES


def _git(*arguments: str) -> str | None:
    """Return what a git command prints, or None if it fails."""
    try:
        return os.fsdecode(subprocess.run(["git", *arguments], capture_output=True, check=True).stdout)
    except (OSError, subprocess.CalledProcessError):
        return None


def _tracked() -> list[str]:
    """Return the repository's files, relative to the working folder.

    Outside a repository, return the YAML files below the working folder, and the files that are in their folders
    or one level below.
    """
    listing = _git("ls-files", "-z", ":/")
    if listing is not None:
        return listing.split("\0")
    found = list(yaml_files(os.curdir, []))
    for folder in {os.path.dirname(path) or os.curdir for path in found}:
        for pattern in ("*", os.path.join("*", "*")):
            found += map(os.path.normpath, glob.glob(os.path.join(glob.escape(folder), pattern)))
    return list(dict.fromkeys(found))


def _is_yaml(path: str) -> bool:
    return path.lower().endswith(YAML_SUFFIXES) and os.path.isfile(path)


def located(changed: Sequence[str]) -> list[str]:
    """Return the paths of changed files. Git names them from the top of the repository, whatever the working folder."""
    top = (_git("rev-parse", "--show-cdup") or "").strip()
    paths = []
    for path in changed:
        paths += [location for location in (path, os.path.join(top, path)) if os.path.lexists(location)] or [path]
    return list(dict.fromkeys(paths))


def boards_touched(changed: Sequence[str], common: Sequence[str]) -> Found:
    """Return the boards that are among the changed files or may read one, by naming it or a file that leads to it.

    `common` has what bears on every board: the folders of a team's specs and rules, and the baseline.
    """
    problems = [
        Problem(f"--changed takes files, and {path} is a folder", Location(path))
        for path in changed
        # Git lists a submodule or a link to a folder as a file.
        if os.path.isdir(path) and not os.path.islink(path) and not os.path.isfile(os.path.join(path, ".git"))
    ]
    tracked = _tracked()
    # Windows and macOS find a file whatever the case of its name.
    texts = {path: (text_of(path) or "").casefold() for path in tracked if _is_yaml(path)}
    links = {path: os.path.realpath(path) for path in tracked if os.path.islink(path)}
    touched = dict.fromkeys(changed)
    locations = tuple(os.path.join(os.path.realpath(location), "") for location in common)
    if any(os.path.join(os.path.realpath(path), "").startswith(locations) for path in changed):
        touched |= dict.fromkeys(texts)
    naming_folders = (path for path, text in texts.items() if "specs" in text or "rules" in text)
    owners = [path for path in naming_folders if named_folders(path).hold_any(changed)]
    touched |= dict.fromkeys(owners)
    fresh = [*changed, *owners]
    while fresh:
        names, targets = {os.path.basename(path).casefold() for path in fresh}, set(map(os.path.realpath, fresh))
        fresh = [path for path in dependent_designs(fresh, tracked) if path not in touched]
        fresh += [path for path, text in texts.items() if path not in touched and any(name in text for name in names)]
        fresh += [path for path, target in links.items() if path not in touched and target in targets]
        touched |= dict.fromkeys(fresh)
    return boards_among(filter(_is_yaml, touched), problems)._replace(skipped=[])
