"""The JSON Schemas of spec and rules files."""

from typing import Any

from drc.catalog.model import CATEGORIES, LEVELS, PHASES, POLICIES, STAGES, PinRole
from drc.values.units import DIMENSIONS

Schema = dict[str, Any]
DIALECT = "https://json-schema.org/draft/2020-12/schema"

# drc reads every scalar as text, while editors see numbers and booleans; the schemas allow both.
_SCALAR: Schema = {"type": ["string", "number", "boolean"], "minLength": 1}
_UNITS = [unit for unit in DIMENSIONS if unit]


def _text(description: str) -> Schema:
    return {**_SCALAR, "description": description}


def _texts(description: str) -> Schema:
    return {
        "type": [*_SCALAR["type"], "array"],
        "minLength": 1,
        "minItems": 1,
        "items": _SCALAR,
        "description": description,
    }


def _flag(description: str) -> Schema:
    return {"enum": [True, False, "true", "false"], "description": description}


def _one_of(choices: Any, description: str) -> Schema:
    return {"enum": list(choices), "description": description}


def _record(description: str, required: str, /, **properties: Schema) -> Schema:
    return {
        "type": "object",
        "description": description,
        "properties": {name.removesuffix("_"): schema for name, schema in properties.items()},
        "required": required.split(),
        "additionalProperties": False,
    }


def _list(items: Schema, description: str) -> Schema:
    return {"type": "array", "minItems": 1, "items": items, "description": description}


def _named(values: Schema, description: str, pattern: str = r"^[^\W\d]\w*$") -> Schema:
    return {
        "type": "object",
        "propertyNames": {"pattern": pattern},
        "additionalProperties": values,
        "description": description,
    }


_FORMAT = _one_of([1, "1"], "The version of this file format.")
_ID = "^[a-z0-9]+(-[a-z0-9]+)*$"
_SECTION = _text("The datasheet's title for the section or table.")
_DESCRIPTION = _text("What it is, in a few words.")
_PINS = _texts("Pins and groups, such as `A(1..4), clocks except B`.")
_ERRATA = _texts("Ids of the errata that touch this.")
_ASSUMPTION = _text("What is assumed here that the datasheet does not state. Reports show it.")
_WORDS = _texts("Words, or a range such as 1..40.") | {"items": {"type": _SCALAR["type"]}}
_FOR = _named(_WORDS, "Repeats the entry, with each `$name` filled in.")
_TRIGGER = _record(
    "The moment at which a level passes a threshold, or is stable.",
    "level",
    level=_text("A pin level."),
    reaches=_text("The threshold. Left out, the level has to be stable."),
)
_LIMITS = {
    "min": _text("The least value allowed."),
    "nominal": _text("The nominal value."),
    "max": _text("The greatest value allowed."),
    "above": _text("A minimum that is not itself allowed."),
    "below": _text("A maximum that is not itself allowed."),
    "equals": _text("The only value allowed, give or take `within`."),
    "within": _text("How near to `equals` is near enough."),
}
_CLAUSE = {
    "pins": _PINS,
    "against": _texts("Pins that each stand in turn as `other`; the worst decides."),
    "each": _one_of(("rails", "modes"), "Checks each of these as `item`."),
    "for_": _FOR,
    "when": _text("A condition; the check is made if it holds at any corner."),
    "value": _texts("What is compared with the limits; a list makes one check of each."),
    "relative_to": _text("What the value is measured from."),
    **_LIMITS,
    "readings": _list(
        _record("Another reading.", "", section=_SECTION, **_LIMITS), "Readings that dispute these limits."
    ),
    "require": _text("A condition that must hold at every corner, in place of a value and limits."),
    "during": _one_of(PHASES, "Checks every instant of this sequence in place of steady operation."),
    "until": _TRIGGER,
    "waits_for": _TRIGGER,
    "subjects": _texts("What the check is about, where the expression does not make that plain."),
    "what": _text("The value's name in messages."),
    "message": _text("What a broken `require` says. Expressions in braces are filled in."),
    "help": _text("How to fix it. Expressions in braces are filled in."),
    "severity": _one_of(("error", "warning"), "An error fails; a warning warns."),
    "assumption": _ASSUMPTION,
    "beyond_doubt": _flag("Whether it fails with no printed limit, because such a board cannot work."),
    "errata": _ERRATA,
    "cite": _texts("Datasheet sections that state it."),
}
_KEY = _record(
    "A key that boards may give.",
    "description",
    type=_one_of([*_UNITS, "number", "count", "flag"], "Its unit or type; left out where it has choices."),
    choices=_texts("The words allowed."),
    description=_DESCRIPTION,
    aliases=_texts("The datasheet's other spellings."),
    optional=_flag("Whether leaving it out makes no check, rather than an unchecked one."),
    default=_text("The value when it is left out."),
    reason=_text("Why that default is safe."),
    range=_text("A device value's whole range, which applies when the board leaves it out."),
    section=_SECTION,
) | {"dependentRequired": {"default": ["reason"]}}
_PIN = _record(
    "One row of the pin table.",
    "name",
    name=_text("The pin, or several in the datasheets' notation. A name that was given before gets more pads."),
    pads=_texts("Its pads; for several names, one pad each."),
    role=_one_of([role.value for role in PinRole], "A reference is driven by the sensor and is not a video output."),
    description=_DESCRIPTION,
    levels=_list(_one_of(LEVELS, "A level."), "A clock's levels; low and high unless given."),
    aliases=_texts("The datasheet's other spellings."),
    signal=_text("Pins of one signal carry the same waveform and may share a driver."),
    optional=_flag("Whether it may be left open."),
    pulsed=_flag("Whether this bias carries the shutter pulse."),
    self_biased=_flag("Whether the sensor sets this clock's DC offset."),
    family=_flag("Whether it is unknown which of the names is on which of the pads."),
    unsure=_text("What is uncertain about its pads."),
    errata=_ERRATA,
    for_=_FOR,
)
_KIND = {"type": "string", "pattern": _ID, "description": "Which rules read it; `information` for none."}
_ROW = _record(
    "One row of a table.",
    "",
    kind=_KIND,
    symbol=_text("The datasheet's symbol."),
    description=_DESCRIPTION,
    printed=_text("The cells as printed, where an erratum changes them."),
    dc_current=_text("The most DC current that each of the pins draws."),
    unit=_text("The unit of an information row."),
    note=_text("Conditions and remarks."),
    **_CLAUSE,
)
_PART = _record(
    "A part.",
    "number",
    number=_text("The full part number."),
    catalog=_text("The catalogue number."),
    aliases=_texts("Other ways to write the part number."),
    description=_DESCRIPTION,
    modes=_named(_texts("The choices offered."), "Mode keys that this part narrows."),
)
_ERRATUM = _record(
    "An erratum.",
    "sections printed reading policy",
    sections=_texts("Where it stands."),
    printed=_text("What the datasheet gives."),
    reading=_text("How it is read, and why."),
    policy=_one_of(POLICIES, "The kind of reading."),
)


def spec_schema() -> Schema:
    return {"$schema": DIALECT, "title": "drc sensor spec"} | _record(
        "What one datasheet states.",
        "format sensor title document pins tables",
        format=_FORMAT,
        sensor=_text("The family name that boards give."),
        title=_DESCRIPTION,
        document=_record("The datasheet.", "id", id=_text("Its number."), revision=_text("Its revision.")),
        notes=_texts("What the datasheet leaves unknown."),
        parts=_record("Part numbers.", "section rows", section=_SECTION, rows=_list(_PART, "The parts.")),
        modes=_named(_KEY, "Keys under a board's `mode`."),
        device=_named(_KEY, "Keys under a board's `device`."),
        timing=_named(_KEY, "Keys under a board's `timing`."),
        phases=_texts("The timing signals that a pin's `phase` may name."),
        pins=_record(
            "The pin table.",
            "section rows",
            section=_SECTION,
            pads_are=_one_of(("package", "die"), "Whether the pads are package pins or bond pads."),
            rows=_list(_PIN, "The pins."),
        ),
        groups=_named(_PINS, "Named sets of pins.", _ID),
        define=_named(_text("An expression."), "Names for use in rows, rules and figures."),
        idle=_list(
            _record(
                "A state.",
                "pins when section description",
                pins=_PINS,
                when=_text("The condition."),
                section=_SECTION,
                description=_DESCRIPTION,
                for_=_FOR,
            ),
            "States in which pins are properly off, so that their operating limits do not apply.",
        ),
        activity=_list(
            _record(
                "How some pins work.",
                "pins",
                pins=_PINS,
                rate=_text("Clock cycles per second."),
                width=_text("The shortest pulse."),
                supplies=_text("Load current that a supply pin passes on."),
                signal=_text("A quoted word, or an if() of them: the timing signal that it needs in the board's mode."),
                offset=_text("The DC level of an output or a reference, with no load."),
                impedance=_text("The resistance behind that level."),
                assumption=_ASSUMPTION,
                for_=_FOR,
            ),
            "Inputs of the driver and supply models.",
        ),
        figures=_named(
            _record(
                "A figure.",
                "value description section",
                value=_text("An expression."),
                unit=_one_of(_UNITS, "Its unit."),
                description=_DESCRIPTION,
                section=_SECTION,
                assumption=_ASSUMPTION,
                errata=_ERRATA,
            ),
            "Figures derived from a board.",
        ),
        tables=_list(
            _record(
                "A table, or the requirements in a section of prose.",
                "section rows",
                section=_SECTION,
                kind=_KIND,
                value=_CLAUSE["value"],
                when=_CLAUSE["when"],
                note=_text("Conditions and remarks."),
                rows=_list(_ROW, "The rows."),
            ),
            "The tables, in the datasheet's order.",
        ),
        errata=_named(_ERRATUM, "Errata by id.", _ID),
        ledger=_list(
            _record(
                "A section.",
                "section",
                section=_SECTION,
                rules=_texts("The rules that enforce it."),
                unchecked=_text("What no rule enforces, and why."),
            ),
            "How each table and each section with a requirement is covered.",
        ),
    )


def rule_schema() -> Schema:
    sensors = _texts("The sensor families that it applies to; all if left out.")
    stage = _one_of(STAGES, "What it checks; the board file's own values if left out.")
    rule = _record(
        "A rule.",
        "id category severity summary why help",
        id={"type": "string", "pattern": _ID, "description": "Names the defect, in lower case with hyphens."},
        category=_one_of(CATEGORIES, "The category in reports."),
        summary=_text("What must hold, in one line."),
        why=_text("What goes wrong otherwise."),
        sensors=sensors,
        stage=stage,
        rows=_texts("Kinds of spec row to check; `*` stands for any text."),
        advisory_rows=_flag("Whether it reads only those rows that are advice, disputed, or only a nominal."),
        cases=_list(
            _record("A case.", "", **_CLAUSE),
            "Several checks under one id; a case's keys override the rule's.",
        ),
        cite_tables=_texts("Cites the tables that hold rows of these kinds, or `pins` or `parts`."),
        source=_record(
            "A source other than the datasheet.",
            "document section",
            document=_text("Its name."),
            revision=_text("Its revision."),
            section=_text("The section."),
        ),
        absolute=_flag("Whether breaking it can damage the sensor."),
        unless_idle=_flag("Whether pins that are properly off are left out."),
        replaces=_texts("Ids that its checks had earlier, which waivers and baselines may still use."),
        settings={"description": "What a netlist or waveform rule needs to know."},
        **_CLAUSE,
    )
    return {"$schema": DIALECT, "title": "drc rules"} | _record(
        "Rules to check boards against.",
        "format",
        format=_FORMAT,
        sensors=sensors,
        stage=stage,
        rules=_list(rule, "The rules."),
        measurements={"description": "How timing keys are measured in a capture."},
    )
