"""Applying a board's waivers to its checks, and warning of waivers that are expired or unused."""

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
from drc.waivers.reader import WaiverEntry, WaiverReader


class Waivers:
    """The waivers of all the scenarios of one board. Problems in reading them are reported to `fields`."""

    def __init__(self, boards: Sequence[RawBoard], library: Library, fields: YamlFieldReader) -> None:
        reader = WaiverReader(library, fields)
        self.library, self.today = library, date.today()
        self.scenarios = [(board.spec, reader.entries(board)) for board in boards]
        self._used_subjects: dict[WaiverEntry, set[str]] = {}

    def apply(self, results: Sequence[BoardResult], strict: bool, sign_off: bool = False) -> list[BoardResult]:
        """Waive checks in each scenario's result. A waiver is audited once, in the first scenario that has it."""
        scenarios = [
            (result, spec, entries, self._waive(result.checks, entries, spec))
            for result, (spec, entries) in zip(results, self.scenarios, strict=True)
        ]
        all_checks = [check for *_, checks in scenarios for check in checks]
        audited: set[WaiverEntry] = set()
        finished = []
        for result, spec, entries, checks in scenarios:
            # A waiver of a rule about waivers is audited last, since only then is it known whether it is used.
            own = {rule.id for rule in self.library.rules(spec, "waivers")} if entries else set()
            for second_pass in (False, True):
                due = [entry for entry in entries if entry not in audited and (entry.rule in own) == second_pass]
                warnings = [warning for entry in due if (warning := self._audit(entry, spec, all_checks))]
                checks += warnings if second_pass else self._waive(warnings, entries, spec)
            audited.update(entries)
            finished.append(replace(result, checks=tuple(checks), verdict=verdict_of(checks, strict, sign_off)))
        return finished

    def _expired(self, entry: WaiverEntry) -> bool:
        return entry.expires is not None and entry.expires < self.today

    def _waive(self, given: Iterable[Check], entries: list[WaiverEntry], spec: Spec) -> list[Check]:
        checks = list(given)
        by_rule: dict[str, list[int]] = {}
        for index, check in enumerate(checks):
            by_rule.setdefault(check.rule, []).append(index)
        for entry in entries:
            indices = [index for rule in entry.covers for index in by_rule.get(rule, ())]
            if self._expired(entry) or not indices:
                continue
            known = _names_in(checks[index] for index in indices)
            resolved = {written: _resolve_subject(written, known, spec) for written in entry.subjects}
            named, expires = set(resolved.values()), str(entry.expires) if entry.expires else None
            for index in indices:
                check = checks[index]
                if check.status in ("pass", "waived") or not _covers(named, check):
                    continue
                self._used_subjects.setdefault(entry, set()).update(
                    written for written, name in resolved.items() if name in check.subjects or name in check.about
                )
                if entry.warnings_only and check.status != "warn":
                    continue
                waiver = Waiver(entry.reason, expires, check.status, entry.location)
                checks[index] = replace(check, status="waived", waiver=waiver)
        return checks

    def _audit(self, entry: WaiverEntry, spec: Spec, checks: list[Check]) -> Check | None:
        if self._expired(entry):
            message = f"the waiver of {entry.rule} for {listing(entry.subjects)} expired on {entry.expires}"
            return self._check("waiver-expired", entry, entry.subjects, message, spec)
        unused = tuple(name for name in entry.subjects if name not in self._used_subjects.get(entry, ()))
        if not unused:
            return None
        cause = _why_unused(unused[0], [check for check in checks if check.rule in entry.covers], spec)
        message = f"the waiver of {entry.rule} is unused for {listing(unused)}: {cause}"
        return self._check("waiver-unused", entry, unused, message, spec)

    def _check(self, rule_id: str, entry: WaiverEntry, names: tuple[str, ...], message: str, spec: Spec) -> Check:
        rule = next(rule for rule in self.library.rules(spec, "waivers") if rule.id == rule_id)
        about = (f"{entry.rule} for {', '.join(names)}",)
        return replace(build_check(rule, "fail", about, entry.location, message), subjects=names)


def _names_in(checks: Iterable[Check]) -> dict[str, None]:
    return {name: None for check in checks for name in (*check.about, *check.subjects)}


def _resolve_subject(written: str, known: dict[str, None], spec: Spec) -> str:
    """Return the check subject that a waiver's name means. An exact name wins over a pin's other spelling."""
    for name in (written, spec.pin_named(written), spec.timing_named(written)):
        if name in known:
            return name
    alike = [name for name in known if canonical(name) == canonical(written)]
    return alike[0] if len(alike) == 1 else written


def _covers(named: set[str], check: Check) -> bool:
    """A waiver must name everything that the check is about. Naming only the reference pin is not enough."""
    return any(names and named.issuperset(names) for names in (check.about, check.subjects))


def _why_unused(written: str, checks: list[Check], spec: Spec) -> str:
    if not checks:
        return "the rule makes no such check on this board"
    known = _names_in(checks)
    name = _resolve_subject(written, known, spec)
    if name not in known:
        return f"the rule does not check '{written}'{suggest(written, known)}"
    own = [check for check in checks if name in check.about]
    for check in own or checks:
        if check.status not in ("pass", "waived") and name in (*check.about, *check.subjects):
            return f"to cover the finding it has to name {', '.join(check.about)}"
    if any(check.status == "waived" for check in own):
        return "an earlier waiver covers it"
    return "the check passes" if own else f"'{written}' is only what others are measured from"
