"""Comparing an exported netlist with the schematic and the layout beside it, which may have been edited since."""

import os
from collections.abc import Iterator

from drc.errors import InputError, Location
from drc.netlist.components.fitting import is_fitted
from drc.netlist.model import DesignNote, Netlist, pad_key
from drc.netlist.readers import read_netlist
from drc.netlist.readers.formats import HEAD_BYTES, reader_for, suffix_of
from drc.result import InputFile, Status

SOURCE_SUFFIXES = (".kicad_sch", ".sch", ".kicad_pcb", ".brd")
_PROJECT_SUFFIXES = (".kicad_pro", ".kicad_pcb", ".brd")

_Pad = tuple[str, str]


def compare_with_sources(export: Netlist) -> tuple[list[DesignNote], list[InputFile]]:
    """Return a note for each schematic or layout that an export may have come from, and the files read for that."""
    if export.exported_from is None:
        return [], []
    notes, unread = [], []
    inputs: list[InputFile] = []
    paths, is_certain = source_files(export.file, export.exported_from)

    def note(path: str, status: Status, message: str, location: Location) -> DesignNote:
        return DesignNote("design-export-out-of-date", os.path.basename(path), status, message, location)

    for path in paths:
        both = f"{os.path.basename(export.file)} and {os.path.basename(path)}"
        try:
            source = read_netlist(path)
        except InputError as error:
            problem = error.problems[0]
            unread.append(note(path, "unchecked", f"{both} cannot be compared: {problem.message}", problem.location))
            continue
        if not is_certain and not _has_same_parts(export, source):
            continue
        inputs += source.inputs
        if differences := [*_connection_differences(export, source), *_part_differences(export, source)]:
            text, location = differences[0]
            more = f"; {len(differences) - 1} more pads or parts differ" * (len(differences) > 1)
            notes.append(note(path, "warn", f"{both} differ: {text}{more}", location))
        else:
            notes.append(note(path, "pass", f"{both} have the same connections", Location(export.file)))
    return notes or unread, inputs


def source_files(export_path: str, exported_from: str) -> tuple[list[str], bool]:
    """Return the readable designs beside an export, and whether their names show that it was made from them.

    They have the name that the export records or its own, in its folder or the one above. Failing that, they are
    those of the only project in its folder.
    """
    folder = os.path.dirname(export_path)
    stems = [os.path.splitext(name)[0] for name in (exported_from, os.path.basename(export_path)) if name]
    for place in (folder, os.path.normpath(os.path.join(folder, os.pardir))):
        for stem in stems:
            if found := _designs_named(place, stem):
                return found, place == folder
    try:
        names = os.listdir(folder or os.curdir)
    except OSError:
        names = []
    projects = {os.path.splitext(name)[0] for name in names if suffix_of(name) in _PROJECT_SUFFIXES}
    projects = projects or {os.path.splitext(name)[0] for name in names if suffix_of(name) in SOURCE_SUFFIXES}
    return (_designs_named(folder, projects.pop()) if len(projects) == 1 else []), False


def _designs_named(folder: str, stem: str) -> list[str]:
    paths = (os.path.normpath(os.path.join(folder, stem + suffix)) for suffix in SOURCE_SUFFIXES)
    return [path for path in paths if os.path.isfile(path) and _is_editable_design(path)]


def _is_editable_design(path: str) -> bool:
    try:
        with open(path, "rb") as file:
            return reader_for(file.read(HEAD_BYTES)) in ("kicad_schematic", "kicad_layout", "eagle")
    except OSError:
        return False


def _has_same_parts(export: Netlist, source: Netlist) -> bool:
    """Tell whether most parts have the same reference and number of wired pads, as in two revisions of one design."""
    one, other = (
        {
            (part.reference, sum(len(net.nodes) > 1 for _, net in each.connections(part.reference)))
            for part in each.parts
        }
        for each in (export, source)
    )
    return 2 * len(one & other) > max(len(one), len(other))


def _connection_differences(export: Netlist, source: Netlist) -> Iterator[tuple[str, Location]]:
    """Yield each pad that the two designs connect differently. The names of the nets do not count."""
    before, after = _nets_by_pad(export, source), _nets_by_pad(source, export)
    # Two nets are the same one when each has more of its pads in the other than in any third.
    shared: dict[tuple[str, str], int] = {}
    for pad in sorted(before.keys() & after.keys()):
        shared[before[pad], after[pad]] = shared.get((before[pad], after[pad]), 0) + 1
    same: dict[str, str] = {}
    matched = set()
    for old, new in sorted(shared, key=lambda pair: (-shared[pair], pair[0] != pair[1])):
        if old not in same and new not in matched:
            same[old] = new
            matched.add(new)
    for pad in dict.fromkeys((*before, *after)):
        if pad not in before or pad not in after or same.get(before[pad]) != after[pad]:
            was, now = (f"on {nets[pad]}" if pad in nets else "not connected" for nets in (before, after))
            text = f"{pad[0]}.{pad[1]} is {was} in the first and {now} in the second"
            location = _locate(pad, source) or _locate(pad, export) or Location(export.file)
            yield text + ", with other pads" * (was == now), location


def _nets_by_pad(netlist: Netlist, other: Netlist) -> dict[_Pad, str]:
    """Return the net of each pad that is connected to another.

    A part on a single net that the `other` design lacks, such as a mounting hole or a stitching via, is left out.
    """
    idle = {
        reference
        for reference in netlist.part_by_reference.keys() - other.part_by_reference.keys()
        if len({net.name for _, net in netlist.connections(reference)}) < 2
    }
    found = {}
    for net in netlist.nets:
        pads = dict.fromkeys((node.reference, pad_key(node.pad)) for node in net.nodes if node.reference not in idle)
        if len(pads) > 1:
            found.update(dict.fromkeys(pads, net.name))
    return found


def _locate(pad: _Pad, netlist: Netlist) -> Location | None:
    return next((netlist.at(node) for node, _ in netlist.connections(pad[0]) if pad_key(node.pad) == pad[1]), None)


def _part_differences(export: Netlist, source: Netlist) -> Iterator[tuple[str, Location]]:
    """Yield each part whose value or fitting differs. Only KiCad's export is sure to carry both as they are drawn."""
    if not (export.format.startswith("KiCad") and source.format == "KiCad schematic"):
        return
    for part in export.parts:
        drawn = source.part_by_reference.get(part.reference)
        if drawn and export.connections(part.reference) and "${" not in part.value + drawn.value:
            was, now = (f"'{each.value[:40]}'" if is_fitted(each) else "not fitted" for each in (part, drawn))
            if was != now:
                yield f"{part.reference} is {was} in the first and {now} in the second", source.at(drawn)
