"""Turning the notes on a design's files into checks."""

from collections.abc import Iterable

from drc.catalog.model import Rule, Spec
from drc.engine.check_builder import build_check, merge_worst
from drc.engine.rule_binding import references_of
from drc.netlist.config import NetlistConfig
from drc.result import Check


def design_checks(config: NetlistConfig, rules: Iterable[Rule], spec: Spec) -> list[Check]:
    """Return the checks of the `design-` rules among `rules`: for each rule and subject, the worst note."""
    return merge_worst(
        build_check(
            rule,
            note.status,
            (note.subject,),
            note.location,
            note.message,
            references=references_of(rule, spec),
            remedy=rule.help.replace("NAME", note.subject),
        )
        for rule in rules
        for note in config.notes
        if note.rule == rule.id
    )
