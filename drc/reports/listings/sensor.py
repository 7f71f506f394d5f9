"""The listings of `drc sensors` and `drc show`."""

from collections.abc import Iterable, Mapping, Sequence

from rich.console import Console

from drc.catalog.model import Key, Part, PinDefinition, Spec
from drc.catalog.pin_lists import compact
from drc.citations import Erratum
from drc.reports.common.wrapping import Page, Piece
from drc.reports.listings.clause_text import write_rows


def document_of(spec: Spec) -> str:
    return spec.document + (f" rev {spec.revision}" if spec.revision else "")


def write_sensors(specs: Iterable[Spec], console: Console) -> None:
    page = Page(console)
    page.table([[(spec.sensor, "bold"), f"{spec.title} ({document_of(spec)})"] for spec in specs], indent=0)
    page.flush()


def write_spec(spec: Spec, part: Part | None, bundled: bool, console: Console) -> None:
    page = Page(console)
    page.line((spec.sensor, "bold"), f"  {spec.title}")
    origin = "model-transcribed from a text copy, without its figures" if bundled else f"from {spec.location.file}"
    page.line((f"{document_of(spec)}, {origin}", "dim"))
    for note in spec.notes:
        page.line("- ", note, indent=2)
    parts = [_part_row(found) for found in spec.parts if part in (None, found)]
    _section(page, "Parts", spec.parts_section, parts)
    for title, keys in (("Modes", spec.modes), ("Device values", spec.device), ("Timing keys", spec.timing)):
        _section(page, title, "", [_key_row(key, part.modes if part else {}) for key in keys.values()])
    _section(
        page,
        "Die pads" if spec.pads_are == "die" else "Pins",
        spec.pins_section,
        list(map(_pin_row, spec.pins.values())),
    )
    named = [(name, pins) for name, pins in spec.groups.items() if pins]
    _section(page, "Groups of pins", "", [[name, compact(pins)] for name, pins in named if name != "all"])
    _section(page, "Names", "", [[name, expression.text] for name, expression in spec.definitions.items()])
    states = {(idle.section, idle.description): idle for idle in reversed(spec.idle)}
    offs = (f"{s.description} Such as {s.pins} when {s.when.text} ({s.section})" for s in reversed(states.values()))
    _section(page, "Off states", "", [[text] for text in offs])
    for table in spec.tables:
        _heading(page, table.section, document_of(spec))
        if table.note:
            page.line(table.note, indent=2)
        write_rows(page, table.rows)
    figures: list[list[Piece]] = [
        [name, f"{each.value.text} ({each.section})" + (each.assumption and f"; drc's assumption: {each.assumption}")]
        for name, each in spec.figures.items()
    ]
    _section(page, "Figures", "", figures)
    if spec.errata:
        _heading(page, "Errata")
    for erratum in spec.errata.values():
        write_erratum(page, erratum, 2)
    if spec.ledger:
        _heading(page, "Ledger", "what enforces each section")
    for entry in spec.ledger:
        page.line((entry.section, "bold"), indent=2)
        if entry.rules:
            page.line(", ".join(entry.rules), indent=4, hanging=4)
        if entry.unchecked:
            page.line(("not checked: ", "cyan"), entry.unchecked, indent=4)
    page.flush()


def write_erratum(page: Page, erratum: Erratum, indent: int) -> None:
    page.line((erratum.id, "yellow"), (f"  {erratum.policy}; {', '.join(erratum.sections)}", "dim"), indent=indent)
    page.table([[("printed", "dim"), erratum.printed], [("read as", "dim"), erratum.reading]], indent + 2)


def _heading(page: Page, title: str, source: str = "") -> None:
    page.line()
    page.line((title, "bold underline"), (source and f"  {source}", "dim"))


def _section(page: Page, title: str, source: str, rows: Sequence[Sequence[Piece]]) -> None:
    if rows:
        _heading(page, title, source)
        page.table(rows)


def _join_remarks(*texts: str) -> str:
    return "; ".join(filter(None, texts))


def _part_row(part: Part) -> list[Piece]:
    offers = (f"{key} only {' or '.join(choices)}" for key, choices in part.modes.items())
    return [part.number, _join_remarks(part.catalog, part.description, *offers)]


def _key_row(key: Key, offered: Mapping[str, tuple[str, ...]]) -> list[Piece]:
    kind = " | ".join(offered.get(key.name) or key.choices) or key.type
    default = (
        "optional" * key.optional
        or (key.default and f"{key.default} if left out")
        or (key.range and f"{key.range} if left out")
    )
    spellings = ", ".join(key.aliases)
    text = _join_remarks(f"{key.description} [{kind}]", default, spellings and f"also {spellings}")
    return [key.name, text + (key.section and f" ({key.section})")]


def _pin_row(pin: PinDefinition) -> list[Piece]:
    pads = (" or " if pin.family else ", ").join(pin.pads) or "?"
    remarks = (
        pin.description,
        f"pads {pads}" * (len(pads) > 12),
        ", ".join(pin.levels) * (pin.levels != ("low", "high")),
        "may be left open" * pin.optional,
        f"also {', '.join(pin.aliases)}" * bool(pin.aliases),
        pin.unsure and f"unsure: {pin.unsure}",
        f"erratum: {', '.join(pin.errata)}" * bool(pin.errata),
    )
    return [pads if len(pads) <= 12 else "*", (pin.name, "bold"), pin.role, _join_remarks(*remarks)]
