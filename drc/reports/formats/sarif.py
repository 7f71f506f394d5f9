"""Writes a report as SARIF 2.1.0, within the subset and the limits of GitHub's code scanning.

GitHub documents them in "SARIF support for code scanning". It differs from the standard in three ways that matter here:

- It rejects a run with `executionSuccessful: false`, so an unreadable board is a result, and the run still succeeds.
- It ignores `suppressions`, so waived findings are listed in the run's `waived` property and not among its results.
- It matches results between runs by `primaryLocationLineHash` alone, so drc's fingerprint is also given that name.
"""

import hashlib
import json
import os
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TextIO
from urllib.parse import quote

from drc.catalog.model import Rule
from drc.errors import InputError, Location, Problem
from drc.files.encoding import MEGABYTE, decode, read_bytes
from drc.files.git_paths import Repository
from drc.reports.common.check_text import (
    INPUT_RULE,
    LEVELS,
    Level,
    details,
    level_of,
    message_with_status,
    with_placeholders,
)
from drc.reports.common.escaping import printable
from drc.reports.common.grouping import Finding
from drc.reports.common.verdict_text import cautions, headline, problems_of, title_of, unchecked_warnings
from drc.reports.formats.markdown import escape
from drc.result import BoardResult, Check, Report
from drc.version import VERSION

# GitHub's limits.
MAX_RESULTS = 25_000
_MAX_NAME = 255
_MAX_DESCRIPTION = 1024

_MAX_SOURCE_BYTES = 5 * MEGABYTE
_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_ROOT = "%SRCROOT%"
_BASELINE_STATES = {"new": "new", "known": "unchanged", "worse": "updated", "better": "updated"}
_INPUT_HELP = (
    "every input can be used",
    "A board that cannot be read is not checked at all.",
    "Fix the file at the location given.",
)
_Json = dict[str, Any]


def write_sarif(report: Report, out: TextIO, rules: Iterable[Rule]) -> None:
    """Write one run with a result for each problem, and for each check that neither passes nor is waived."""
    builder = _ResultBuilder(report, rules)
    results = [builder.problem_result(problem) for problem in problems_of(report)]
    waived: list[_Json] = []
    for board in report.boards:
        for check in board.checks:
            if check.status != "pass":
                (waived if check.status == "waived" else results).append(builder.check_result(board, check))
    notices = [("note", headline(report)), *(("warning", caution) for caution in cautions(report.boards))]
    if len(results) > MAX_RESULTS:
        notices.append(("warning", f"Only the {MAX_RESULTS:,} most severe of {len(results):,} results are listed."))
        results = sorted(results, key=lambda result: LEVELS.index(result["level"]))[:MAX_RESULTS]
    notifications = [{"level": level, "message": _message([text])} for level, text in notices]
    run = {
        "tool": {"driver": {"name": "drc", "version": VERSION, "rules": list(builder.descriptors.values())}},
        "invocations": [{"executionSuccessful": True, "toolExecutionNotifications": notifications}],
        "originalUriBaseIds": {_ROOT: {"description": {"text": "The top of the repository, or the working folder."}}},
        "columnKind": "unicodeCodePoints",
        "results": results,
        "properties": {
            "verdict": report.verdict,
            "uncheckedWarnings": unchecked_warnings(report.boards),
            "cautions": cautions(report.boards),
            "waived": waived,
        },
    }
    out.write(json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1) + "\n")


def _message(lines: Iterable[str]) -> _Json:
    """Make a SARIF message, escaping braces, which mark a placeholder, and `[text](target)`, which is a link."""
    text = "\n".join(map(printable, lines)).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"([\\\[\]])", r"\\\1", text) if "](" in text else text}


def _description(text: str) -> _Json:
    """Make a message that is cut to GitHub's limit, but never in the middle of an escape."""
    message, length = _message([text]), min(len(text), _MAX_DESCRIPTION)
    while len(message["text"]) > _MAX_DESCRIPTION:
        length -= 8
        message = _message([text[:length] + "..."])
    return message


def _descriptor(rule_id: str, summary: str, why: str, remedy: str) -> _Json:
    summary, remedy = summary or rule_id, with_placeholders(remedy)
    why = why or summary
    markdown = f"{escape(why)}\n\n**Fix:** {escape(remedy)}".replace("{", "{{").replace("}", "}}")
    return {
        "id": rule_id,
        "name": rule_id.title().replace("-", "")[:_MAX_NAME],
        "shortDescription": _description(summary[:1].upper() + summary[1:]),
        "fullDescription": _description(why),
        "help": _message([why, f"Fix: {remedy}"]) | {"markdown": markdown},
    }


class _ResultBuilder:
    """Makes result objects, and collects the descriptors of the rules that they name."""

    def __init__(self, report: Report, rules: Iterable[Rule]) -> None:
        self._report, self._rules = report, {rule.id: rule for rule in rules}
        self._repository = Repository()
        self._fingerprint_counts: Counter[str] = Counter()
        self._line_lengths: dict[str, list[int]] = {}
        self.descriptors: dict[str, _Json] = {}

    def problem_result(self, problem: Problem) -> _Json:
        self.descriptors.setdefault(INPUT_RULE, _descriptor(INPUT_RULE, *_INPUT_HELP))
        identity = self._repository.path(problem.location.file), re.sub(r"line [0-9]+", "line", problem.message)
        return self._result(INPUT_RULE, "error", [problem.message], problem.location, identity)

    def check_result(self, board: BoardResult, check: Check) -> _Json:
        if check.rule not in self.descriptors:
            rule = self._rules[check.rule]
            self.descriptors[rule.id] = _descriptor(rule.id, rule.summary, rule.why, rule.help) | {
                "defaultConfiguration": {"level": rule.severity},
                "properties": {"tags": [rule.category], "problem.severity": rule.severity},
            }
        file = self._repository.path(board.file)
        lines = [message_with_status(Finding((check,))), *details(board, check)]
        if board.scenario is not None or check.location.file != board.file:
            lines.insert(1, f"board: {title_of(board, file)}")
        identity = file, board.scenario, sorted(check.about or check.subjects)
        result = self._result(check.rule, level_of(check, self._report), lines, check.location, identity)
        result["properties"] = {"status": check.status, "subjects": check.subjects, "scenario": board.scenario}
        if board.baseline:
            result["baselineState"] = _BASELINE_STATES[check.baseline.change] if check.baseline else "unchanged"
        if waiver := check.waiver:
            reason = {"justification": printable(waiver.reason), "location": self._location(waiver.location)}
            result["suppressions"] = [{"kind": "inSource", "status": "accepted", **reason}]
        return result

    def _result(self, rule: str, level: Level, lines: list[str], at: Location, identity: tuple[object, ...]) -> _Json:
        """Make a result. Its fingerprint comes from `identity`, so it outlasts a moved line and a changed value."""
        digest = hashlib.sha256(json.dumps([rule, *identity]).encode()).hexdigest()[:32]
        self._fingerprint_counts[digest] += 1
        count = self._fingerprint_counts[digest]
        fingerprints = {"primaryLocationLineHash": f"{digest[:16]}:{count}", "drcCheck/v1": f"{digest}:{count}"}
        return {
            "ruleId": rule,
            "ruleIndex": list(self.descriptors).index(rule),
            "level": level,
            "message": _message(lines),
            "locations": [self._location(at)],
            "partialFingerprints": fingerprints,
        }

    def _location(self, location: Location) -> _Json:
        """Make a location that runs to the end of its line, since GitHub requires both ends of a region."""
        path, line, column = self._repository.path(location.file), location.line, location.column
        relative = {"uri": quote(os.fsencode(path)), "uriBaseId": _ROOT}
        artifact = {"uri": Path(path).as_uri()} if os.path.isabs(path) else relative
        if location.file not in self._line_lengths:
            self._line_lengths[location.file] = _line_lengths(location.file)
        end = max([column, *self._line_lengths[location.file][line - 1 : line]]) + 1
        region = {"startLine": line, "startColumn": column, "endLine": line, "endColumn": end}
        return {"physicalLocation": {"artifactLocation": artifact, "region": region}}


def _line_lengths(path: str) -> list[int]:
    """Return the length of each line, or nothing for a file that is large, unreadable or not a regular file."""
    try:
        text = decode(read_bytes(path, _MAX_SOURCE_BYTES), path) if os.path.isfile(path) else ""
    except InputError:
        return []
    return [len(line) for line in text.split("\n")]
