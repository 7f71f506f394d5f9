"""The one place where a `Check` is made, and where several checks of one subject become one."""

from collections.abc import Iterable
from dataclasses import replace

from drc.catalog.model import Rule
from drc.catalog.pin_lists import listing
from drc.citations import Erratum, Reference
from drc.errors import Location
from drc.needs import Need
from drc.result import Check, Detail, Instant, Margin, Severity, Status


def build_check(
    rule: Rule,
    status: Status,
    about: tuple[str, ...],
    location: Location,
    message: str = "",
    *,
    related: Iterable[str] = (),
    severity: Severity = "error",
    references: tuple[Reference, ...] = (),
    remedy: str | None = None,
    missing: Iterable[Need] = (),
    errata: Iterable[Erratum] = (),
    assumptions: Iterable[str] = (),
    absolute: bool = False,
    margin: Margin | None = None,
    detail: Detail | None = None,
    instant: Instant | None = None,
    cause: str = "",
) -> Check:
    """Make the check of `rule` on the pins or keys in `about`.

    `severity` can only lower the rule's own, and a check of severity `warning` warns where it would fail. `remedy`
    replaces the rule's help. With `missing` inputs, the message and the help default to asking for them.
    """
    needs = tuple(dict.fromkeys(missing))
    advisory = "warning" in (severity, rule.severity)
    return Check(
        rule=rule.id,
        category=rule.category,
        subjects=tuple(dict.fromkeys((*about, *related))),
        status="warn" if status == "fail" and advisory else status,
        severity="warning" if advisory else "error",
        message=message or _cannot_be_checked(about, needs),
        margin=margin,
        references=references or (own_reference(rule),),
        location=location,
        help=remedy if remedy is not None else _ask_for(needs) if needs else rule.help,
        about=about,
        needs=_keys(needs),
        errata=tuple(dict.fromkeys(errata)),
        assumptions=tuple(filter(None, dict.fromkeys((*assumptions, rule.assumption)))),
        absolute=absolute or rule.absolute,
        detail=detail,
        instant=instant,
        missing=needs,
        cause=cause,
    )


def own_reference(rule: Rule) -> Reference:
    """What a rule cites when it cites no datasheet section."""
    return rule.source or Reference("house rule", None, rule.id)


def merge_worst(checks: Iterable[Check]) -> list[Check]:
    """Keep the worst check of each rule and subject, with the errata and missing inputs of the others."""
    found: dict[tuple[str, tuple[str, ...]], Check] = {}
    for check in checks:
        key = check.rule, check.about
        found[key] = _worse(found[key], check) if key in found else check
    return list(found.values())


def _worse(a: Check, b: Check) -> Check:
    tighter = a.margin and b.margin and a.margin.unit == b.margin.unit and b.margin.value < a.margin.value
    worst, other = (b, a) if b.rank < a.rank or (b.rank == a.rank and tighter) else (a, b)
    if worst.missing and not set(other.missing) <= set(worst.missing):
        needs = tuple(dict.fromkeys(worst.missing + other.missing))
        message = _cannot_be_checked(worst.about, needs)
        worst = replace(worst, needs=_keys(needs), missing=needs, message=message, help=_ask_for(needs))
    if other.errata and other.errata != worst.errata:
        worst = replace(worst, errata=tuple(dict.fromkeys(worst.errata + other.errata)))
    return worst


def _keys(needs: tuple[Need, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(need.key for need in needs if need.key)) if needs else ()


def _cannot_be_checked(about: tuple[str, ...], needs: tuple[Need, ...]) -> str:
    return f"{listing(about)} cannot be checked: add {listing(tuple(map(str, needs)))}"


def _ask_for(needs: tuple[Need, ...]) -> str:
    """A hint already says where the input goes."""
    return f"Add {listing(tuple(map(str, needs)))}{'' if needs[-1].hint else ' to the board'}."
