"""Writes docs/rules.md from the bundled rules. Run it after changing one."""

from collections.abc import Iterator
from pathlib import Path

from drc.catalog.library import Library
from drc.catalog.model import Rule
from drc.reports.formats.markdown import escape

PAGE = Path(__file__).with_name("rules.md")
STAGES = {"plan": "the board file", "netlist": "the schematic", "waveform": "captures", "waivers": "waivers"}
INTRODUCTION = """\
# Rule reference

`python docs/make_rules.py` writes this page from [rules/](../rules). `drc explain RULE` adds the remedy, and each
sensor's limits, citations and errata. *Rows* are the kinds of [spec row](specs-and-rules.md) that a rule reads.
A rule marked *damage* guards a limit past which the sensor can be destroyed, and one marked *beyond doubt* can
[fail a board with no printed limit](models.md#beyond-doubt). *Assumed* marks what is drc's
assumption and not the datasheet's.
"""


def row(rule: Rule) -> str:
    sections = dict.fromkeys((*rule.cite, *(section for clause in rule.clauses for section in clause.cite)))
    basis = [
        rule.rows and "rows: " + ", ".join(f"`{kind}`" for kind in rule.rows),
        *map(escape, sections),
        rule.cite_tables and not sections and "the table of " + ", ".join(f"`{kind}`" for kind in rule.cite_tables),
        rule.source and escape(str(rule.source)),
    ]
    text = f"**{escape(rule.summary[0].upper() + rule.summary[1:])}.** {escape(rule.why)}"
    assumptions = dict.fromkeys(filter(None, (rule.assumption, *(clause.assumption for clause in rule.clauses))))
    text += "".join(f" *Assumed:* {escape(assumption)}" for assumption in assumptions)
    text += "".join(f" Replaces `{old}`." for old in rule.replaces)
    kind = f"{rule.severity}, {rule.category}" + ", *damage*" * rule.absolute
    kind += ", *beyond doubt*" * (rule.severity == "error" and any(clause.beyond_doubt for clause in rule.clauses))
    return f"| `{rule.id}` | {kind} | {text} | {'; '.join(filter(None, basis))} |"


def lines(library: Library) -> Iterator[str]:
    yield INTRODUCTION.rstrip()
    for sensor in (None, *(spec.sensor for spec in library.specs())):
        for stage, subject in STAGES.items():
            rules = [
                rule for rule in library.rules(stage=stage) if (sensor in rule.sensors if sensor else not rule.sensors)
            ]
            if rules:
                yield from ("", f"## {sensor or 'All sensors'}: {subject}", "")
                yield from ("| Rule | Kind | What must hold, and why | Basis |", "|---|---|---|---|")
                yield from map(row, rules)


def page() -> str:
    return "\n".join(lines(Library())) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
