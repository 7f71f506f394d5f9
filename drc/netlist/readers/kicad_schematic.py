"""KiCad schematics and projects, versions 6 to 10. kicad-monkey, from the extra `kicad`, works out the connections."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from drc.errors import InputError, Location
from drc.netlist.model import Netlist, Node, Part, PartVariant, SymbolPin
from drc.netlist.readers.builder import NetlistBuilder
from drc.netlist.readers.kicad_names import note_file_version, shown_text, strip_pad_suffixes, unescape, user_fields
from drc.netlist.readers.kicad_sheets import Project, SheetFile, read_project, read_sheets

_NEWEST_FORMAT = 20260306
_POWER_NAMED_BY_VALUE = 20230221
"""Before this format, a power symbol's net had the name of its pin, whatever its value showed."""
_NOT_INSTALLED = (
    "a KiCad schematic is read with the package kicad-monkey, which drc's extra `kicad` installs; "
    "run `pip install kicad-monkey`, or name the layout (.kicad_pcb) or an exported netlist"
)
# What kicad-monkey raises on a file whose brackets are sound and whose content is not.
_LIBRARY_ERRORS = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, SyntaxError, RecursionError)


class _PlacedSymbol(NamedTuple):
    """One unit of a part on one placement of a sheet. `symbol` and `occurrence` are kicad-monkey's objects."""

    reference: str
    unit: int
    symbol: Any
    occurrence: Any
    levels: list[tuple[Any, list[Any]]]
    """The symbol and then each sheet around it, each with its records of variants."""
    location: Location
    pin_lines: Mapping[str, int]


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    project = read_project(data, builder)
    files = read_sheets(project, builder)
    builder.variants += project.variants
    try:
        from kicad_monkey import compile_design_netlist
    except ImportError:
        raise builder.error(_NOT_INSTALLED, 1) from None
    schematics = {path: _parse_sheet(file, builder) for path, file in files.items()}
    for path, file in files.items():
        schematics[path].sub_schematics = {name: schematics[child] for name, child in file.children.items()}
    try:
        root = _root_of(project, schematics)
        compiled = compile_design_netlist(root, dict(project.variables), bus_aliases=dict(project.bus_aliases))
        placed = list(_placed_symbols(root, {id(schematics[path]): file for path, file in files.items()}))
    except _LIBRARY_ERRORS as error:
        raise _unreadable(error, builder, builder.path) from None
    units: dict[str, list[_PlacedSymbol]] = {}
    for each in placed:
        units.setdefault(each.reference, []).append(each)
    _add_parts(builder, compiled, units)
    _add_nets(builder, compiled, units)
    _note_if_sub_sheet(builder, root)
    strip_pad_suffixes(builder)
    return builder.finish("KiCad schematic")


def _unreadable(error: Exception, builder: NetlistBuilder, path: str) -> InputError:
    return builder.error(f"the schematic is damaged, or not as KiCad writes it: {str(error)[:200]}", 1, path)


def _parse_sheet(file: SheetFile, builder: NetlistBuilder) -> Any:
    """Parse one file with kicad-monkey, and correct or report what that library passes over."""
    from kicad_monkey import KiCadSchematic

    for version in file.tree.find("version"):
        note_file_version(builder, version.word(0), _NEWEST_FORMAT, version.line, file.path)
    try:
        schematic = KiCadSchematic.from_text(file.text.rstrip(" \t\n\0\x1a"))
    except _LIBRARY_ERRORS as error:
        raise _unreadable(error, builder, file.path) from None
    for sheet, written in zip(schematic.sheets, file.tree.find("sheet"), strict=False):
        if sheet.sheet_file not in file.children:
            for name, field in zip(("Sheetname", "Sheetfile"), sheet.properties, strict=False):
                field.key = name
        if sheet.sheet_file not in file.children:
            raise builder.error("the file name of this sheet cannot be read", written.line, file.path)
    for symbol, written in zip(schematic.symbols, file.tree.find("symbol"), strict=False):
        drawn = schematic.get_lib_symbol_for_symbol(symbol)
        if drawn is None:
            cause = f"the file holds no drawing of the symbol {symbol.lib_id}, so its pins are unknown"
            raise builder.error(f"{cause}; update it from its library in KiCad", written.line, file.path)
        if drawn.power and schematic.version < _POWER_NAMED_BY_VALUE:
            for pin in (pin for unit in drawn.subsymbols for pin in unit.pins if shown_text(pin.name)):
                symbol.set_property_value("Value", pin.name)
        if drawn.power and "${" in symbol.value:
            _note_variable(builder, symbol.value, Location(file.path, written.line))
    for label in file.tree.find("label", "global_label", "hierarchical_label"):
        if "${" in label.word(0):
            _note_variable(builder, label.word(0), Location(file.path, label.line))
    for area, written in zip(schematic.rule_areas, file.tree.find("rule_area"), strict=False):
        if area.dnp or not area.on_board:
            message = "a rule area leaves its parts off the board, and drc takes them to be fitted"
            builder.note_not_followed(message, Location(file.path, written.line))
    return schematic


def _note_variable(builder: NetlistBuilder, name: str, location: Location) -> None:
    message = f"the net name {name[:80]} has a text variable, and drc connects it by its text as written"
    builder.note_not_followed(message, location)


def _note_if_sub_sheet(builder: NetlistBuilder, root: Any) -> None:
    """Report a file whose symbols are all recorded as being below some other sheet."""
    depths = [each.path.rstrip("/").count("/") for symbol in root.symbols for each in symbol.instances]
    if depths and min(depths) > 1:
        message = "this is one sheet of a larger schematic, and the rest is not read"
        builder.note_not_followed(message, Location(builder.path))


def _root_of(project: Project, schematics: Mapping[str, Any]) -> Any:
    """Return the top sheet. kicad-monkey knows only one, so several are placed on an empty sheet above them."""
    from kicad_monkey import KiCadSchematic

    if len(project.top_sheets) == 1:
        return schematics[project.top_sheets[0].path]
    sheets = (
        f"(sheet (uuid {json.dumps(top.uuid if top.uuid.strip('0-') else schematics[top.path].uuid)})"
        f' (property "Sheetname" {json.dumps(top.name, ensure_ascii=False)}) (property "Sheetfile" "{index}"))'
        for index, top in enumerate(project.top_sheets)
    )
    root = KiCadSchematic.from_text(f"(kicad_sch {' '.join(sheets)})")
    root.sub_schematics = {str(index): schematics[top.path] for index, top in enumerate(project.top_sheets)}
    return root


def _placed_symbols(root: Any, files: Mapping[int, SheetFile]) -> Iterator[_PlacedSymbol]:
    """Yield every symbol on every placement of a sheet, with the reference and unit that it has there."""
    from kicad_monkey.kicad_schematic_occurrence import walk_schematic_occurrences

    # KiCad 6 lists them in the top sheet, and later versions in each symbol.
    listed_in_root = {each.path: each for each in root.symbol_instances}
    for occurrence in walk_schematic_occurrences(root):
        if file := files.get(id(occurrence.schematic)):
            for symbol, written in zip(occurrence.schematic.symbols, file.tree.find("symbol"), strict=True):
                instance = _instance_on(symbol, occurrence, root)
                instance = instance or listed_in_root.get(occurrence.sheet_path_uuids + symbol.uuid)
                instance = instance or next(iter(symbol.instances), symbol)
                yield _PlacedSymbol(
                    instance.reference or symbol.reference,
                    instance.unit,
                    symbol,
                    occurrence,
                    [(symbol, getattr(instance, "variants", [])), *_sheets_around(occurrence, root)],
                    Location(file.path, written.line),
                    {pin.word(0): pin.line for pin in written.find("pin")},
                )


def _instance_on(item: Any, occurrence: Any, root: Any) -> Any:
    """Return the record that a symbol or a sheet keeps for one placement of the sheet that it is on, or None."""
    below_root = occurrence.sheet_path_uuids.rstrip("/")
    by_path = {each.path.rstrip("/"): each for each in item.instances}
    exact = by_path.get(f"/{root.uuid}{below_root}") or by_path.get(below_root)
    return exact or next((each for path, each in by_path.items() if below_root and path.endswith(below_root)), None)


def _sheets_around(occurrence: Any, root: Any) -> Iterator[tuple[Any, list[Any]]]:
    """Yield each sheet around a placement, the innermost first, with its records of variants."""
    while occurrence.parent:
        instance = _instance_on(occurrence.sheet_symbol, occurrence.parent, root)
        yield occurrence.sheet_symbol, instance.variants if instance else []
        occurrence = occurrence.parent


def _add_parts(builder: NetlistBuilder, compiled: Any, units: Mapping[str, list[_PlacedSymbol]]) -> None:
    for reference, component in {each.reference: each for each in compiled.components}.items():
        placed = units.get(reference)
        if not placed:
            raise builder.error(f"the sheet of {reference} is not clear; annotate the design and save it again", 1)
        first = placed[0]
        drawn = first.occurrence.schematic.get_lib_symbol_for_symbol(first.symbol)
        pins = {
            pin.number: SymbolPin(pin.number, shown_text(pin.name), pin.electrical_type.value)
            for unit in drawn.subsymbols
            for pin in unit.pins
            if not pin.number.startswith("[")  # The nets list a stacked pin, such as `[1-4]`, pad by pad.
        }
        part = Part(
            reference,
            first.location.line,
            shown_text(component.value),
            first.symbol.lib_id.rpartition(":")[2],
            component.footprint,
            user_fields(component.fields.items()),
            tuple(pins.values()),
            any(_is_left_off(each, None) for each in placed),
            component.description or component.libsource_description,
            _variants(placed),
            first.location.file,
        )
        builder.parts.append(part)
        # kicad-monkey merges two parts with one reference. Listing both has the design refused.
        by_unit: dict[int, _PlacedSymbol] = {}
        for each in placed:
            if each.symbol.on_board and by_unit.setdefault(each.unit, each) is not each:
                builder.parts.append(part._replace(line=each.location.line, file=each.location.file))


def _variants(placed: list[_PlacedSymbol]) -> tuple[PartVariant, ...]:
    names = dict.fromkeys(variant.name for each in placed for _, variants in each.levels for variant in variants)
    own = [variant for each in placed for variant in each.levels[0][1]]
    return tuple(
        PartVariant(
            name,
            any(_is_left_off(each, name) for each in placed),
            tuple(field for variant in own if variant.name == name for field in variant.fields),
        )
        for name in names
    )


def _is_left_off(placed: _PlacedSymbol, variant_name: str | None) -> bool:
    """Tell whether a symbol, or any sheet around it, is marked do-not-populate or off the board in a variant."""
    for item, variants in placed.levels:
        chosen = next((variant for variant in variants if variant.name == variant_name), item)
        dnp = item.dnp if chosen.dnp is None else chosen.dnp
        on_board = item.on_board if chosen.on_board is None else chosen.on_board
        if dnp or not on_board:
            return True
    return False


def _add_nets(builder: NetlistBuilder, compiled: Any, units: Mapping[str, list[_PlacedSymbol]]) -> None:
    """Add the nets, without the pins of symbols that are excluded from the board, as KiCad's own export does."""
    on_board = {part.reference for part in builder.parts}
    for net in compiled.nets:
        nodes = [
            _node(terminal, units[terminal.designator]) for terminal in net.terminals if terminal.designator in on_board
        ]
        if nodes:
            name = unescape(net.name)
            # Nets that KiCad has not named, or has named only within a sheet, are separate even under one name.
            while name in builder.nodes:
                name += "_1"
            builder.net(name, nodes[0].line, nodes[0].file).extend(nodes)


def _node(terminal: Any, placed: list[_PlacedSymbol]) -> Node:
    """Return a pad's node, at the line of its pin on the sheet where it is wired."""
    on_sheet = [each for each in placed if each.occurrence.sheet_path_uuids == terminal.sheet_path] or placed
    owner = next((each for each in on_sheet if terminal.pin in each.pin_lines), on_sheet[0])
    alternate = next((pin.alternate for pin in owner.symbol.pins if pin.number == terminal.pin), None)
    name, line = shown_text(alternate or terminal.pin_name), owner.pin_lines.get(terminal.pin, owner.location.line)
    return Node(terminal.designator, terminal.pin, line, name, terminal.pin_type, owner.location.file)
