"""Applying a board's waivers, and holding the waivers themselves to their rules."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

from drc.board.layers import RawBoard
from drc.catalog.library import Library
from drc.catalog.model import Spec
from drc.catalog.pin_lists import listing
from drc.engine.check_builder import build_check
from drc.errors import suggest
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.result import BoardResult, Check, Waiver, verdict_of
from drc.waivers.reader import Entry, WaiverReader


class Waivers:
    """The waivers of all the scenarios of one board. Problems go to `fields`."""

    def __init__(self, drafts: Sequence[RawBoard], library: Library, fields: YamlFieldReader) -> None:
        reader = WaiverReader(library, fields)
        self.library, self.today = library, date.today()
        self.scenarios = [(draft.spec, reader.entries(draft)) for draft in drafts]
        self._needed: dict[Entry, set[str]] = {}

    def applied(self, results: Sequence[BoardResult], strict: bool) -> list[BoardResult]:
        """`results` has one for each draft. A waiver is judged once, in the first scenario that has it."""
        scenarios = [
            (result, spec, entries, self._waived(result.checks, entries, spec))
            for result, (spec, entries) in zip(results, self.scenarios, strict=True)
        ]
        everything = [check for *_, checks in scenarios for check in checks]
        judged: set[Entry] = set()
        finished = []
        for result, spec, entries, checks in scenarios:
            # A waiver of a rule about waivers comes last, since its use is known only once the others are judged.
            own = {rule.id for rule in self.library.rules(spec, "waivers")} if entries else set()
            for late in (False, True):
                due = [entry for entry in entries if entry not in judged and (entry.rule in own) == late]
                remarks = [remark for entry in due if (remark := self._remark(entry, spec, everything))]
                checks += remarks if late else self._waived(remarks, entries, spec)
            judged.update(entries)
            finished.append(replace(result, checks=tuple(checks), verdict=verdict_of(checks, strict)))
        return finished

    def _expired(self, entry: Entry) -> bool:
        return entry.expires is not None and entry.expires < self.today

    def _waived(self, given: Iterable[Check], entries: list[Entry], spec: Spec) -> list[Check]:
        checks = list(given)
        by_rule: dict[str, list[int]] = {}
        for index, check in enumerate(checks):
            by_rule.setdefault(check.rule, []).append(index)
        for entry in entries:
            if self._expired(entry) or entry.rule not in by_rule:
                continue
            known = _names_in(checks[index] for index in by_rule[entry.rule])
            meant = {written: _meant(written, known, spec) for written in entry.subjects}
            named, expires = set(meant.values()), str(entry.expires) if entry.expires else None
            for index in by_rule[entry.rule]:
                check = checks[index]
                if check.status in ("pass", "waived") or not _covers(named, check):
                    continue
                waiver = Waiver(entry.reason, expires, check.status, entry.location)
                checks[index] = replace(check, status="waived", waiver=waiver)
                self._needed.setdefault(entry, set()).update(
                    written for written, name in meant.items() if name in check.subjects or name in check.about
                )
        return checks

    def _remark(self, entry: Entry, spec: Spec, checks: list[Check]) -> Check | None:
        if self._expired(entry):
            message = f"the waiver of {entry.rule} for {listing(entry.subjects)} expired on {entry.expires}"
            return self._check("waiver-expired", entry, entry.subjects, message, spec)
        idle = tuple(name for name in entry.subjects if name not in self._needed.get(entry, ()))
        if not idle:
            return None
        cause = _why_idle(idle[0], [check for check in checks if check.rule == entry.rule], spec)
        message = f"the waiver of {entry.rule} is unused for {listing(idle)}: {cause}"
        return self._check("waiver-unused", entry, idle, message, spec)

    def _check(self, rule_id: str, entry: Entry, names: tuple[str, ...], message: str, spec: Spec) -> Check:
        rule = next(rule for rule in self.library.rules(spec, "waivers") if rule.id == rule_id)
        about = (f"{entry.rule} for {', '.join(names)}",)
        return replace(build_check(rule, "fail", about, entry.location, message), subjects=names)


def _names_in(checks: Iterable[Check]) -> dict[str, None]:
    return {name: None for check in checks for name in (*check.about, *check.subjects)}


def _meant(written: str, known: dict[str, None], spec: Spec) -> str:
    """The subject of a rule's checks that a name spells. A rail may share its name with a pin's other spelling."""
    for name in (written, spec.pin_named(written), spec.timing_named(written)):
        if name in known:
            return name
    alike = [name for name in known if canonical(name) == canonical(written)]
    return alike[0] if len(alike) == 1 else written


def _covers(named: set[str], check: Check) -> bool:
    """All that a check is about has to be named. What it is measured from may be, and does not do alone."""
    return any(names and named.issuperset(names) for names in (check.about, check.subjects))


def _why_idle(written: str, checks: list[Check], spec: Spec) -> str:
    if not checks:
        return "the rule makes no such check on this board"
    known = _names_in(checks)
    name = _meant(written, known, spec)
    if name not in known:
        return f"the rule does not check '{written}'{suggest(written, known)}"
    own = [check for check in checks if name in check.about]
    for check in own or checks:
        if check.status not in ("pass", "waived") and name in (*check.about, *check.subjects):
            return f"to cover the finding it has to name {', '.join(check.about)}"
    if any(check.status == "waived" for check in own):
        return "an earlier waiver covers it"
    return "the check passes" if own else f"'{written}' is only what others are measured from"
