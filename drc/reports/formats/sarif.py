"""SARIF 2.1.0, for code scanning."""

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
from drc.errors import Location
from drc.files.git_paths import Repository
from drc.reports.common.check_text import INPUT_RULE, details, level_of, sentence, unfilled
from drc.reports.common.escaping import printable
from drc.reports.common.grouping import Finding
from drc.reports.common.verdict_text import cautions, headline, problems_of, title_of
from drc.reports.formats.markdown import escaped
from drc.result import BoardResult, Check, Report
from drc.version import VERSION

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_STATES = {"new": "new", "known": "unchanged", "worse": "updated", "better": "updated"}
_INPUT_HELP = (
    "every input can be used",
    "A board that cannot be read is not checked at all.",
    "Mend the file at the place given.",
)
_Json = dict[str, Any]


def write_sarif(report: Report, out: TextIO, rules: Iterable[Rule]) -> None:
    """`rules` give the help of those that the results name."""
    run = _Run(report, rules)
    for problem in problems_of(report):
        identity = run.repository.path(problem.location.file), re.sub(r"line [0-9]+", "line", problem.message)
        run.add(INPUT_RULE, "error", [problem.message], problem.location, identity)
    for board in report.boards:
        for check in board.checks:
            if check.status != "pass":
                run.add_check(board, check)
    notices = [("note", headline(report)), *(("warning", c) for c in cautions(report.boards))]
    invocation = {
        "executionSuccessful": report.verdict != "invalid",
        "toolExecutionNotifications": [{"level": level, "message": _message([text])} for level, text in notices],
    }
    body = {
        "tool": {"driver": {"name": "drc", "version": VERSION, "rules": list(run.descriptors.values())}},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "results": run.results,
        "properties": {"verdict": report.verdict, "cautions": cautions(report.boards)},
    }
    out.write(json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [body]}, indent=1) + "\n")


def _message(lines: Iterable[str]) -> _Json:
    """In a SARIF message, braces mark a placeholder and `[text](target)` is a link."""
    text = "\n".join(map(printable, lines)).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"([\\\[\]])", r"\\\1", text) if "](" in text else text}


def _descriptor(rule_id: str, summary: str, why: str, remedy: str) -> _Json:
    remedy = unfilled(remedy)
    markdown = f"{escaped(why)}\n\n**Fix:** {escaped(remedy)}".replace("{", "{{").replace("}", "}}")
    return {
        "id": rule_id,
        "name": rule_id.title().replace("-", ""),
        "shortDescription": _message([summary[:1].upper() + summary[1:]]),
        "fullDescription": _message([why]),
        "help": _message([why, f"Fix: {remedy}"]) | {"markdown": markdown},
    }


class _Run:
    def __init__(self, report: Report, rules: Iterable[Rule]) -> None:
        self.report, self.rules = report, {rule.id: rule for rule in rules}
        self.repository = Repository()
        self.descriptors: dict[str, _Json] = {}
        self.results: list[_Json] = []
        self._seen: Counter[str] = Counter()

    def add(self, rule: str, level: str, lines: list[str], location: Location, identity: tuple[object, ...]) -> _Json:
        if rule == INPUT_RULE:
            self.descriptors.setdefault(rule, _descriptor(rule, *_INPUT_HELP))
        digest = hashlib.sha256(json.dumps([rule, *identity]).encode()).hexdigest()[:32]
        self._seen[digest] += 1
        result = {
            "ruleId": rule,
            "ruleIndex": list(self.descriptors).index(rule),
            "level": level,
            "message": _message(lines),
            "locations": [self.place(location)],
            "partialFingerprints": {"drcCheck/v1": f"{digest}:{self._seen[digest]}"},
        }
        self.results.append(result)
        return result

    def add_check(self, board: BoardResult, check: Check) -> None:
        if check.rule not in self.descriptors:
            rule = self.rules[check.rule]
            self.descriptors[rule.id] = _descriptor(rule.id, rule.summary, rule.why, rule.help) | {
                "defaultConfiguration": {"level": rule.severity},
                "properties": {"tags": [rule.category]},
            }
        file = self.repository.path(board.file)
        lines = [sentence(Finding((check,))), *details(board, check)]
        if board.scenario is not None or check.location.file != board.file:
            lines.insert(1, f"board: {title_of(board, file)}")
        identity = file, board.scenario, sorted(check.about or check.subjects)
        result = self.add(check.rule, level_of(check, self.report.strict), lines, check.location, identity)
        result["properties"] = {"status": check.status, "subjects": check.subjects, "scenario": board.scenario}
        if board.baseline:
            result["baselineState"] = _STATES[check.baseline.change] if check.baseline else "unchanged"
        if waiver := check.waiver:
            result["suppressions"] = [
                {
                    "kind": "inSource",
                    "status": "accepted",
                    "justification": printable(waiver.reason),
                    "location": self.place(waiver.location),
                }
            ]

    def place(self, location: Location) -> _Json:
        path = self.repository.path(location.file)
        artifact = (
            {"uri": Path(path).as_uri()}
            if os.path.isabs(path)
            else {"uri": quote(os.fsencode(path)), "uriBaseId": "%SRCROOT%"}
        )
        region = {"startLine": location.line, "startColumn": location.column}
        return {"physicalLocation": {"artifactLocation": artifact, "region": region}}
