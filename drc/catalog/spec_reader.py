"""Reading a sensor's spec file."""

from collections.abc import Mapping

from drc.catalog.clause_reader import ClauseReader, Record, record_of, text_of, texts_of
from drc.catalog.model import (
    ACTIVITY_UNITS,
    PULSED_PINS,
    Activity,
    FigureDefinition,
    Idle,
    Key,
    LedgerEntry,
    Part,
    PinDefinition,
    PinRole,
    Row,
    Spec,
    SpecTable,
    select,
)
from drc.catalog.pin_lists import alternatives, expand
from drc.citations import Erratum
from drc.errors import Location, suggest
from drc.files.yaml_fields import canonical
from drc.files.yaml_nodes import Node, Scalar, YamlList
from drc.files.yaml_reader import Document
from drc.values.errors import ExpressionError

# Every timing plan may give these.
COMMON_TIMING = (
    Key("pixel_clock", "Hz", "Horizontal clock frequency"),
    Key("clocks_per_line", "count", "Horizontal clock cycles in one line"),
    Key("lines_per_frame", "count", "Vertical transfers in one frame"),
    Key("exposure", "s", "Integration time"),
)


def read_spec(document: Document) -> Spec:
    reader = _SpecReader(document.problems)
    spec = reader.spec(document.root)
    reader.raise_any()
    return spec


def _cell(node: Node) -> str:
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, YamlList):
        return ("; " if any(not isinstance(item, Scalar) for item in node.items) else ", ").join(map(_cell, node.items))
    return ", ".join(f"{key.text} {_cell(value)}" for key, value in node.entries)


class _SpecReader(ClauseReader):
    def spec(self, root: Node) -> Spec:
        top = record_of(root)
        document, parts, pin_table = (record_of(top.get(key)) for key in ("document", "parts", "pins"))
        modes = self.keys(top.get("modes"))
        timing = {key.name: key for key in COMMON_TIMING} | self.keys(top.get("timing"))
        pins = self.pins(pin_table.get("rows"))
        spellings = self.spellings({pin.name: pin.aliases for pin in pins.values()}, top["pins"].location)
        groups = {role.group: tuple(pin.name for pin in pins.values() if pin.role == role) for role in PinRole}
        groups["all"] = tuple(pin.name for pin in pins.values() if pin.role is not PinRole.NO_CONNECT)
        groups[PULSED_PINS] = tuple(pin.name for pin in pins.values() if pin.pulsed)
        for name, node in self.entries(top.get("groups"), "groups"):
            if name.text in groups or canonical(name.text) in spellings:
                self.report(f"'{name.text}' already names a pin or a group", name.location)
            groups[name.text] = self.selected(node, spellings, groups)
        return Spec(
            sensor=text_of(top, "sensor"),
            title=text_of(top, "title"),
            document=text_of(document, "id"),
            revision=text_of(document, "revision") or None,
            notes=texts_of(top, "notes"),
            parts=tuple(self.part(node, modes) for node in self.items(parts.get("rows"))),
            parts_section=text_of(parts, "section"),
            modes=modes,
            device=self.keys(top.get("device")),
            timing=timing,
            phases=texts_of(top, "phases"),
            pins=pins,
            pins_section=text_of(pin_table, "section"),
            pads_are=text_of(pin_table, "pads_are") or "package",
            groups=groups,
            definitions={
                key: found for key, node in record_of(top.get("define")).items() if (found := self.expression(node))
            },
            idle=tuple(
                Idle(text_of(record, "pins"), when, text_of(record, "section"), text_of(record, "description"))
                for record in self.about_pins(top.get("idle"), spellings, groups)
                if (when := self.expression(record["when"]))
            ),
            activity=tuple(map(self.activity, self.about_pins(top.get("activity"), spellings, groups))),
            figures=self.figures(top.get("figures")),
            tables=tuple(map(self.spec_table, self.items(top.get("tables")))),
            errata={name: _erratum(name, record_of(node)) for name, node in record_of(top.get("errata")).items()},
            ledger=tuple(map(_ledger_entry, self.items(top.get("ledger")))),
            location=root.location,
            pin_spellings=spellings,
            timing_spellings=self.spellings({key.name: key.aliases for key in timing.values()}, root.location),
        )

    def selected(
        self, node: Node, spellings: Mapping[str, str], groups: Mapping[str, tuple[str, ...]]
    ) -> tuple[str, ...]:
        try:
            return select(_cell(node), spellings, groups)
        except ExpressionError as error:
            self.report(str(error), node.location)
            return ()

    def about_pins(
        self, node: Node | None, spellings: Mapping[str, str], groups: Mapping[str, tuple[str, ...]]
    ) -> list[Record]:
        records = [record for item in self.items(node) for record in self.repeats(record_of(item))]
        for record in records:
            self.selected(record["pins"], spellings, groups)
            record["pins"] = Scalar(_cell(record["pins"]), record["pins"].location)
        return records

    def activity(self, record: Record) -> Activity:
        values = {key: found for key in ACTIVITY_UNITS if (found := self.expression(record.get(key)))}
        return Activity(text_of(record, "pins"), values, text_of(record, "assumption"))

    def spellings(self, aliases: Mapping[str, tuple[str, ...]], location: Location) -> dict[str, str]:
        spellings: dict[str, str] = {}
        for name, others in aliases.items():
            for spelling in (name, *others):
                if (first := spellings.setdefault(canonical(spelling), name)) != name:
                    self.report(f"'{spelling}' cannot be told from a spelling of '{first}'", location)
        return spellings

    def keys(self, node: Node | None) -> dict[str, Key]:
        keys = {}
        for name, value in record_of(node).items():
            record = record_of(value)
            keys[name] = key = Key(
                name=name,
                type=text_of(record, "type") or "choice",
                description=text_of(record, "description"),
                choices=texts_of(record, "choices"),
                aliases=texts_of(record, "aliases"),
                optional=bool(self.flag(record.get("optional"), "optional")),
                default=text_of(record, "default"),
                reason=text_of(record, "reason"),
                range=text_of(record, "range"),
                section=text_of(record, "section"),
            )
            if (key.type == "choice") != bool(key.choices):
                self.report(f"'{name}' needs either a type or choices", value.location)
        return keys

    def part(self, node: Node, modes: Mapping[str, Key]) -> Part:
        record = record_of(node)
        narrowed = {}
        for key, value in self.entries(record.get("modes"), "modes"):
            if key.text not in modes:
                self.report(f"unknown mode key '{key.text}'{suggest(key.text, modes)}", key.location)
                continue
            narrowed[key.text] = tuple(
                self.choice(item, key.text, modes[key.text].choices) or "" for item in self.items(value)
            )
        number, catalog, description = (text_of(record, key) for key in ("number", "catalog", "description"))
        return Part(number, catalog, description, narrowed, texts_of(record, "aliases"))

    def pins(self, rows: Node | None) -> dict[str, PinDefinition]:
        pins: dict[str, PinDefinition] = {}
        owners: dict[str, tuple[str, ...]] = {}
        for node in self.items(rows):
            for record in self.repeats(record_of(node)):
                try:
                    found = self.pin_row(record, pins)
                except ExpressionError as error:
                    self.report(str(error), node.location)
                    continue
                for pin in found:
                    for pad in pin.pads:
                        if (owner := owners.setdefault(pad, pin.family or (pin.name,))) != (pin.family or (pin.name,)):
                            self.report(f"pad {pad} is given to both {owner[0]} and {pin.name}", node.location)
                    pins[pin.name] = pin
        return pins

    def pin_row(self, record: Record, earlier: Mapping[str, PinDefinition]) -> list[PinDefinition]:
        names = expand(text_of(record, "name"))
        pads = tuple(alternatives(_cell(record["pads"]))) if "pads" in record else ()
        family = names if self.flag(record.get("family"), "family") else ()
        if len(names) > 1 and pads and len(pads) != len(names):
            raise ExpressionError(f"{len(names)} names need {len(names)} pads, not {len(pads)}")
        pins = []
        for index, name in enumerate(names):
            mine = pads if family or len(names) == 1 else pads[index : index + 1]
            if name in earlier:
                if set(record) - {"name", "pads", "description"}:
                    raise ExpressionError(f"a second row for {name} may only add pads")
                pins.append(earlier[name]._replace(pads=earlier[name].pads + mine))
                continue
            role, levels = text_of(record, "role"), texts_of(record, "levels")
            if not role:
                raise ExpressionError(f"{name} needs a role")
            aliases = [expand(alias) for alias in texts_of(record, "aliases")]
            if any(len(alias) != len(names) for alias in aliases):
                raise ExpressionError("each alias must expand to as many names as 'name' does")
            pins.append(
                PinDefinition(
                    name=name,
                    role=PinRole(role),
                    pads=mine,
                    description=text_of(record, "description"),
                    levels=(levels or ("low", "high")) if role == PinRole.CLOCK else (),
                    aliases=tuple(alias[index] for alias in aliases),
                    signal=text_of(record, "signal") or name,
                    optional=bool(self.flag(record.get("optional"), "optional")),
                    pulsed=bool(self.flag(record.get("pulsed"), "pulsed")),
                    self_biased=bool(self.flag(record.get("self_biased"), "self_biased")),
                    family=family,
                    unsure=text_of(record, "unsure"),
                    errata=texts_of(record, "errata"),
                )
            )
        return pins

    def figures(self, node: Node | None) -> dict[str, FigureDefinition]:
        figures = {}
        for name, value in record_of(node).items():
            record = record_of(value)
            if expression := self.expression(record["value"]):
                unit, description, section, assumption = (
                    text_of(record, key) for key in ("unit", "description", "section", "assumption")
                )
                errata = texts_of(record, "errata")
                figures[name] = FigureDefinition(
                    name, expression, unit, description, section, assumption, errata, value.location
                )
        return figures

    def spec_table(self, node: Node) -> SpecTable:
        table = record_of(node)
        section, rows = text_of(table, "section"), []
        shared = {key: table[key] for key in ("kind", "value", "when") if key in table}
        for item in self.items(table["rows"]):
            record = shared | record_of(item)
            kind = text_of(record, "kind")
            if not kind:
                self.report("the row needs a kind, of its own or from its table", item.location)
            if "require" in record and record.get("value") is shared.get("value"):
                record.pop("value", None)
            if kind == "capacitance" and "when" in record:
                self.report("a capacitance takes no 'when'; use if() in its nominal", record["when"].location)
            clauses = () if kind == "information" else tuple(self.clauses(record, item.location))
            if kind != "information":
                self.expression(record.get("dc_current"))
            rows.append(Row(section, kind, {key: _cell(cell) for key, cell in record.items()}, clauses, item.location))
        return SpecTable(section, text_of(table, "note"), tuple(rows))


def _erratum(name: str, record: Record) -> Erratum:
    return Erratum(
        name, texts_of(record, "sections"), *(text_of(record, key) for key in ("printed", "reading", "policy"))
    )


def _ledger_entry(node: Node) -> LedgerEntry:
    record = record_of(node)
    return LedgerEntry(
        text_of(record, "section"), texts_of(record, "rules"), text_of(record, "unchecked"), node.location
    )
