"""Reading the entries under a board's `waivers` key."""

from datetime import date
from typing import NamedTuple

from drc.board.layers import RawBoard
from drc.catalog.library import Library
from drc.catalog.pin_lists import expand
from drc.errors import Location, suggest
from drc.files.dates import parse_date
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.files.yaml_nodes import Node, Scalar, YamlMapping, is_empty, kind_of
from drc.values.errors import ExpressionError

WAIVER_KEYS = {
    "rule": "The id of the rule, as reports give it",
    "subjects": "The pins or keys that it covers, and no others",
    "reason": "Why the finding is accepted. Every report shows it",
    "expires": "The last day on which it applies, such as 2030-06-30",
    "warnings_only": "If true, it covers a warning, but not a failure or an unchecked check",
}
REQUIRED_KEYS = ("rule", "subjects", "reason")
MOST_SUBJECTS = 10_000


class WaiverEntry(NamedTuple):
    """`rule` is the id that the waiver names, and `covers` adds the ids of the rules that have replaced it."""

    rule: str
    covers: tuple[str, ...]
    subjects: tuple[str, ...]
    reason: str
    expires: date | None
    location: Location
    warnings_only: bool


class WaiverReader:
    """Reads waivers and reports their problems to `fields`. One that several scenarios inherit is read once."""

    def __init__(self, library: Library, fields: YamlFieldReader) -> None:
        self.library, self.fields = library, fields
        self._read: dict[Node, WaiverEntry | None] = {}
        self._subjects_read = 0

    def entries(self, board: RawBoard) -> list[WaiverEntry]:
        for node in board.waivers:
            if node not in self._read:
                self._read[node] = self._entry(node, board)
        return list(dict.fromkeys(entry for node in board.waivers if (entry := self._read[node])))

    def _entry(self, node: Node, board: RawBoard) -> WaiverEntry | None:
        fields = self.fields
        if not isinstance(node, YamlMapping):
            fields.report(f"a waiver is a mapping of {', '.join(WAIVER_KEYS)}, not {kind_of(node)}", node.location)
            return None
        record = fields.record(node, "a waiver", WAIVER_KEYS)
        for key in REQUIRED_KEYS:
            if all(map(is_empty, fields.items(record.get(key)))):
                meaning = WAIVER_KEYS[key].partition(". ")[0].lower()
                fields.report(f"a waiver needs '{key}': {meaning}", record.get(key, node).location)
        ids = self._rule_ids(fields.scalar(record.get("rule"), "rule"), board)
        subjects = self._subjects(record.get("subjects"), board)
        reason = " ".join(fields.text(record.get("reason"), "reason").split())
        expires = self._expiry(fields.scalar(record.get("expires"), "expires"))
        warnings_only = bool(fields.flag(record.get("warnings_only"), "warnings_only"))
        return WaiverEntry(ids[0], ids, subjects, reason, expires, node.location, warnings_only) if ids else None

    def _rule_ids(self, name: Scalar | None, board: RawBoard) -> tuple[str, ...]:
        """Return the id that a waiver names, then its successors. Another sensor's rule is valid, and merely unused."""
        if name is None:
            return ()
        wanted = canonical(name.text)
        for spec, stage in ((board.spec, "plan"), (None, None)):
            rules = self.library.rules(spec, stage)
            # An id that has been replaced may have successors in any stage.
            known = [rule.id for rule in rules] + ([] if stage else [old for rule in rules for old in rule.replaces])
            if found := name.text if name.text in known else next((r for r in known if canonical(r) == wanted), None):
                return found, *(rule.id for rule in rules if found in rule.replaces)
        hint = suggest(name.text, (rule.id for rule in self.library.rules(board.spec)))
        self.fields.report(f"a waiver names the unknown rule '{name.text[:80]}'{hint}", name.location)
        return ()

    def _subjects(self, node: Node | None, board: RawBoard) -> tuple[str, ...]:
        conditions = {requirement.text for requirement in board.requirements}
        names: list[str] = []
        for item in filter(None, (self.fields.scalar(item, "a subject") for item in self.fields.items(node))):
            try:
                found = (item.text,) if item.text in conditions else expand(item.text)
            except ExpressionError as error:
                self.fields.report(str(error), item.location)
                continue
            names += found
            self._subjects_read += len(found)
            if self._subjects_read > MOST_SUBJECTS:
                self.fields.report(f"the waivers name more than the limit of {MOST_SUBJECTS} subjects", item.location)
                self.fields.raise_any()
        return tuple(dict.fromkeys(names))

    def _expiry(self, written: Scalar | None) -> date | None:
        try:
            return parse_date(written.text) if written else None
        except ValueError as error:
            assert written
            self.fields.report(f"cannot use {kind_of(written)} for expires: {error}", written.location)
            return None
