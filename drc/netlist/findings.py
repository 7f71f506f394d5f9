"""What a check finds at one pad, and how the findings of a rule on a pin become one `Check`."""

from collections.abc import Iterable
from typing import NamedTuple

from drc.catalog.model import Rule
from drc.catalog.pin_lists import listing
from drc.citations import Reference
from drc.engine.check_builder import build_check
from drc.engine.rule_binding import references_of
from drc.needs import Need
from drc.netlist.placement import Pad
from drc.netlist.survey import Site, Survey
from drc.result import Check, Status, rank_of


class Finding(NamedTuple):
    """`minor` makes an unchecked finding a warning. `basis` is a check of the board's own rules that it rests on."""

    pin: str
    pad: Pad | None
    status: Status
    message: str
    related: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    minor: bool = False
    basis: Check | None = None

    @property
    def rank(self) -> int:
        return rank_of(self.status, "warning" if self.minor else "error")


def found(site: Site, status: Status, predicate: str, *related: str) -> Finding:
    return Finding(site.pin, site.pad, status, f"{site} {predicate}", related)


def unchecked(site: Site, predicate: str, needs: Iterable[str], minor: bool = False) -> Finding:
    return found(site, "unchecked", predicate)._replace(needs=tuple(dict.fromkeys(needs)), minor=minor)


def absent(references: list[str]) -> str:
    """The end of a message, naming the parts that would have made the connection."""
    return f"; {listing(tuple(references))} {'is' if len(references) == 1 else 'are'} not fitted" if references else ""


def checks_of(rule: Rule, findings: Iterable[Finding], survey: Survey) -> list[Check]:
    by_pin: dict[str, list[Finding]] = {}
    for finding in findings:
        by_pin.setdefault(finding.pin, []).append(finding)
    cited = references_of(rule, survey.plan.spec)
    return [_check(rule, group, survey, cited) for group in by_pin.values()]


def _check(rule: Rule, findings: list[Finding], survey: Survey, cited: tuple[Reference, ...]) -> Check:
    spec, worst = survey.plan.spec, min(findings, key=lambda finding: finding.rank)
    pin, status, basis = worst.pin, worst.status, worst.basis
    alike = [finding for finding in findings if finding.rank == worst.rank]
    others = tuple(dict.fromkeys(each.pad.label for each in alike if each.pad and each.pad != worst.pad))
    message = worst.message + (f"; likewise pad{'s' * (len(others) > 1)} {listing(others)}" if others else "")
    needs = tuple(dict.fromkeys(key for finding in alike for key in finding.needs))
    # A pin's errata are about its row in the pin table.
    on_table = pin in spec.pins and rule.id.startswith(("netlist-pin-name", "netlist-pad-"))
    errata = [spec.errata[name] for name in spec.pins[pin].errata] if on_table else []
    errata += basis.errata if basis else ()
    advisory = rule.severity == "warning" or status == "warn" or worst.minor
    location = worst.pad.location if worst.pad else survey.entry.location
    if needs and needs[0].startswith(("rails.", "pins.", "mode.")):
        location = survey.context.board.place(needs[0].split(" ")[0])
    return build_check(
        rule,
        status,
        (pin,),
        location,
        message,
        related=worst.related,
        severity="warning" if advisory or (basis and basis.severity == "warning") else "error",
        references=basis.references if basis else cited,
        remedy=None if needs else rule.help.replace("{pin}", pin),
        missing=map(Need, needs),
        errata=errata,
        assumptions=basis.assumptions if basis else (),
        margin=basis.margin if basis else None,
        detail=basis.detail if basis else None,
    )
