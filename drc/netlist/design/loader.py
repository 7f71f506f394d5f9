"""Loading the files of a board's `netlist` key as one design."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from drc.board.reader import beside
from drc.catalog.pin_lists import alternatives, expand
from drc.errors import InputError, Location, suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar, YamlList, YamlMapping, is_empty
from drc.netlist.components.fitting import is_fitted
from drc.netlist.design.mating import Mate, combine_boards, mate_connectors
from drc.netlist.design.sources import compare_with_sources
from drc.netlist.design.variants import apply_variant, variant_notes
from drc.netlist.model import DesignNote, Netlist, pad_key
from drc.netlist.readers import read_netlist
from drc.netlist.schema import NETLIST_SCHEMA
from drc.result import InputFile
from drc.values.errors import ExpressionError

MOST_BOARDS = 32


class Design(NamedTuple):
    """A circuit, with the findings about its files and every file that was read for it."""

    netlist: Netlist
    notes: tuple[DesignNote, ...]
    inputs: tuple[InputFile, ...]


# The files read so far, by path, so that the scenarios of a board share them.
Loaded = dict[str, Design]


class _BoardFile(NamedTuple):
    """One circuit board as the entry names it. The first has an empty `name`."""

    name: str
    file: Scalar
    variant: Scalar | None
    location: Location


def load_design(entry: Node, all_entries: Iterable[Node], loaded: Loaded, fields: YamlFieldReader) -> Design:
    """Read the entry's files, apply their variants and join them at their connectors.

    `all_entries` are those of all the board's scenarios. Raises InputError, with the problems already in `fields`,
    if there is no design to go on with.
    """
    record = fields.record(entry, "netlist", NETLIST_SCHEMA["properties"])
    boards = _board_files(record, entry.location, fields)
    chosen = {(beside(board.file), board.variant.text) for board in _all_boards([entry, *all_entries]) if board.variant}
    netlists: dict[str, Netlist] = {}
    notes: list[DesignNote] = []
    inputs: list[InputFile] = []
    for board in boards:
        path = beside(board.file)
        try:
            design = loaded[path] = loaded.get(path) or _read(path, board.file.location)
        except InputError as error:
            for problem in error.problems:
                fields.report(problem.message, problem.location)
            continue
        netlists[board.name] = _with_variant(design.netlist, board.variant, fields)
        notes += *design.notes, *variant_notes(design.netlist, {name for file, name in chosen if file == path})
        inputs += design.inputs
    if "" not in netlists or len(netlists) < len(boards):
        raise InputError(*fields.ordered())
    netlist = combine_boards(netlists.pop(""), netlists)
    mates = _MateReader(netlist, record.get("parts"), fields).read(record.get("mates"))
    if not fields.problems:
        _report_unmated(boards, mates, fields)
    netlist, mate_notes = mate_connectors(netlist, mates)
    return Design(netlist, tuple(dict.fromkeys((*notes, *mate_notes))), tuple(dict.fromkeys(inputs)))


def _read(path: str, named_at: Location) -> Design:
    netlist = read_netlist(path, named_at)
    notes, inputs = compare_with_sources(netlist)
    return Design(netlist, (*netlist.notes, *notes), (*netlist.inputs, *inputs))


def _board_files(record: Mapping[str, Node], location: Location, fields: YamlFieldReader) -> list[_BoardFile]:
    boards = []
    if file := fields.scalar(record.get("file"), "the netlist's file"):
        boards.append(_BoardFile("", file, fields.scalar(record.get("variant"), "variant"), location))
    else:
        fields.report("'netlist' needs a 'file' and a 'sensor', as in {file: camera.net, sensor: U1}", location)
    listed = fields.entries(record.get("boards"), "the netlist's boards")
    if len(listed) > MOST_BOARDS:
        fields.report(f"there are more boards than the limit of {MOST_BOARDS}", listed[MOST_BOARDS][0].location)
    for name, node in listed[:MOST_BOARDS]:
        is_mapping = isinstance(node, YamlMapping)
        keys = fields.record(node, f"board {name.text}", ("file", "variant")) if is_mapping else {"file": node}
        file = fields.scalar(keys.get("file"), f"the file of board {name.text}")
        if not name.text.isidentifier():
            fields.report(f"a board's name is letters, digits and underscores, not '{name.text}'", name.location)
        elif file is None:
            fields.report(f"board {name.text} needs a file", name.location)
        else:
            boards.append(_BoardFile(name.text, file, fields.scalar(keys.get("variant"), "variant"), name.location))
    return boards


def _all_boards(entries: Iterable[Node]) -> Iterator[_BoardFile]:
    """Yield the boards of several entries. Each entry's problems are reported when its own scenario is loaded."""
    for entry in entries:
        unreported = YamlFieldReader()
        record = unreported.record(entry, "netlist", NETLIST_SCHEMA["properties"])
        yield from _board_files(record, entry.location, unreported)


def _with_variant(netlist: Netlist, variant: Scalar | None, fields: YamlFieldReader) -> Netlist:
    if variant is None:
        return netlist
    if variant.text not in netlist.variants:
        hint = suggest(variant.text, netlist.variants) or "; the file records no variants"
        fields.report(f"there is no assembly variant '{variant.text}' in {netlist.file}{hint}", variant.location)
    return apply_variant(netlist, variant.text)


def _report_unmated(boards: list[_BoardFile], mates: list[Mate], fields: YamlFieldReader) -> None:
    connectors = [connector for mate in mates for connector in mate.connectors]
    for board in boards[1:]:
        if not any(connector.startswith(f"{board.name}/") for connector in connectors):
            message = f"no connector of board {board.name} mates with another; add `mates: [[J1, {board.name}/J1]]`"
            fields.report(f"{message}, with the design's own references", board.location)


class _MateReader:
    """Reads `mates`: a list in which each item is `[J1, power/J3]` or `{connectors: [J1, power/J3], pads: ...}`."""

    def __init__(self, netlist: Netlist, overrides: Node | None, fields: YamlFieldReader) -> None:
        self._netlist, self._overrides, self._fields = netlist, overrides, fields
        self._mated: dict[tuple[str, str], Location] = {}

    def read(self, node: Node | None) -> list[Mate]:
        items = self._fields.items(node)
        if isinstance(node, YamlList) and items and all(isinstance(item, Scalar) for item in items):
            items = [node]
        return [mate for item in items if (mate := self._mate(item))]

    def _mate(self, item: Node) -> Mate | None:
        fields = self._fields
        is_mapping = isinstance(item, YamlMapping)
        keys = fields.record(item, "a mate", ("connectors", "pads")) if is_mapping else {"connectors": item}
        names = [name for each in fields.items(keys.get("connectors")) if (name := fields.scalar(each, "a connector"))]
        if len(names) != 2 or names[0].text == names[1].text:
            fields.report("a mate names two different connectors, as in [J1, power/J3]", item.location)
            return None
        parts = self._netlist.part_by_reference
        if unknown := [name for name in names if name.text not in parts]:
            for name in unknown:
                fields.report(f"there is no part {name.text} in the design{suggest(name.text, parts)}", name.location)
            return None
        connectors = names[0].text, names[1].text
        pads = self._pairs(connectors, keys.get("pads"))
        for end in (end for pair in pads for end in zip(connectors, pair, strict=True)):
            if (first := self._mated.setdefault(end, item.location)) is not item.location:
                fields.report(f"{end[0]} is already mated on line {first.line}", item.location)
        absent = tuple(connector for connector in connectors if not self._is_fitted(connector))
        return Mate(connectors, tuple(pads), absent, item.location)

    def _is_fitted(self, reference: str) -> bool:
        part = self._netlist.part_by_reference[reference]
        override = self._overrides.get(reference) if isinstance(self._overrides, YamlMapping) else None
        override = override.get("value") if isinstance(override, YamlMapping) else override
        if isinstance(override, Scalar) and override.text:
            part = part._replace(value=override.text, fields=(), left_off=False)
        return is_fitted(part)

    def _pairs(self, connectors: tuple[str, str], node: Node | None) -> list[tuple[str, str]]:
        """Return the pairs of pads that meet: those that `pads` lists, or else all those of the same number."""
        own = [dict.fromkeys(map(pad_key, self._netlist.pin_names(connector))) for connector in connectors]
        if is_empty(node):
            return [(pad, pad) for pad in own[0] | own[1]]
        pairs: list[tuple[str, str]] = []
        for key, value in self._fields.entries(node, "a mate's pads"):
            sides = self._pads([key]), self._pads(self._fields.items(value))
            if len(sides[0]) != len(sides[1]):
                self._fields.report(f"{len(sides[0])} pads cannot meet {len(sides[1])}", value.location)
                continue
            for connector, drawn, listed in zip(connectors, own, sides, strict=True):
                # A format that lists no symbols leaves open pads out.
                if self._netlist.part_by_reference[connector].pins and (
                    lacked := [p for p in listed if p not in drawn]
                ):
                    self._fields.report(f"{connector} has no pad {lacked[0]}", key.location)
            pairs += zip(*sides, strict=True)
        return pairs

    def _pads(self, nodes: Iterable[Node]) -> list[str]:
        """Return the pads in lists such as `1, 3` and `A(1..4)`. A range of numbers may run backwards, as `20..1`."""
        pads: list[str] = []
        for node in nodes:
            text = self._fields.text(node, "a pad")
            start, _, end = (piece.strip() for piece in text.partition(".."))
            is_reversed = start.isdecimal() and end.isdecimal() and len(text) < 20 and int(start) > int(end)
            try:
                listed = [
                    pad for item in expand(f"{end}..{start}" if is_reversed else text) for pad in alternatives(item)
                ]
            except ExpressionError as error:
                self._fields.report(str(error), node.location)
                continue
            pads += map(pad_key, reversed(listed) if is_reversed else listed)
        return pads
