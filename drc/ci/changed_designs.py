"""Finding the design files whose circuit a change may alter, though they did not change themselves."""

import os
from collections.abc import Iterable

from drc.netlist.readers.formats import PROJECT_SUFFIX, suffix_of

_ALLEGRO_FILES = frozenset({"pstxnet.dat", "pstxprt.dat", "pstchip.dat"})
_EDITED = (".kicad_sch", ".kicad_pcb", PROJECT_SUFFIX, ".sch", ".brd")
_EXPORTED = (".net", ".xml", ".asc", ".dat")


def dependent_designs(changed: Iterable[str], tracked: Iterable[str]) -> list[str]:
    """Return the tracked design files that are read together with a changed one, or compared with it.

    Those are the other files of an Allegro netlist; the schematics that place a changed sheet, the projects that list
    it and the schematics of a changed project; and the exports in the folder of an edited design or one level below.
    Too many is harmless, so files are matched by name alone.
    """
    paths = [os.path.abspath(path) for path in changed]
    allegro_folders = {os.path.dirname(path) for path in paths if os.path.basename(path).lower() in _ALLEGRO_FILES}
    edited_folders = {os.path.dirname(path) for path in paths if suffix_of(path) in _EDITED}
    if not allegro_folders and not edited_folders:
        return []
    sheet_names = [os.path.basename(path).casefold() for path in paths if suffix_of(path) == ".kicad_sch"]
    kicad_stems = {os.path.splitext(path)[0] for path in paths if suffix_of(path) in (".kicad_sch", PROJECT_SUFFIX)}

    def depends(path: str) -> bool:
        folder, suffix = os.path.dirname(path), suffix_of(path)
        if suffix in (".kicad_sch", PROJECT_SUFFIX):
            return os.path.splitext(path)[0] in kicad_stems or _mentions_any(path, sheet_names)
        if folder in allegro_folders and os.path.basename(path).lower() in _ALLEGRO_FILES:
            return True
        return suffix in _EXPORTED and not edited_folders.isdisjoint((folder, os.path.dirname(folder)))

    return [path for path in tracked if path and depends(os.path.abspath(path))]


def _mentions_any(path: str, names: list[str]) -> bool:
    """Tell whether a file has one of the names at the end of a quoted text."""
    if not names or not os.path.isfile(path):
        return False
    try:
        with open(path, encoding="utf-8", errors="replace") as file:
            lines = [line.casefold() for line in file if '.kicad_sch"' in line.lower()]
    except OSError:
        return True
    return any(f'{name}"' in line for line in lines for name in names)
