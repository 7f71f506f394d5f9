"""The JSON report, format 1."""

import json
from dataclasses import asdict
from typing import Any, TextIO

from drc.errors import Location
from drc.reports.common.verdict_text import cautions, unchecked_warnings
from drc.result import BoardResult, Check, Margin, PastCheck, Report
from drc.version import VERSION


def write_json(report: Report, out: TextIO) -> None:
    """Write one check to a line, so that a report diffs well and a long one is never whole in memory."""
    head = {
        "format": 1,
        "verdict": report.verdict,
        "unchecked_warnings": unchecked_warnings(report.boards),
        "cautions": cautions(report.boards),
        "sign_off": report.sign_off,
        "version": VERSION,
    }
    out.write(f'{json.dumps(head)[:-1]}, "boards": [')
    for index, board in enumerate(report.boards):
        out.write(f'{"," if index else ""}\n {json.dumps(_board(board))[:-1]}, "checks": [')
        out.write(",".join(f"\n  {json.dumps(_check(check))}" for check in board.checks))
        out.write("]}")
    out.write("\n]}\n")


def _location(location: Location) -> dict[str, Any]:
    return {"file": location.file, "line": location.line, "column": location.column}


def _margin(margin: Margin | None) -> dict[str, Any] | None:
    return None if margin is None else {"value": margin.value, "unit": margin.unit}


def _past_check(check: PastCheck) -> dict[str, Any]:
    return {
        "rule": check.rule,
        "about": check.about,
        "status": check.status,
        "message": check.message,
        "margin": _margin(check.margin),
    }


def _board(board: BoardResult) -> dict[str, Any]:
    baseline = board.baseline
    return {
        "file": board.file,
        "scenario": board.scenario,
        "sensor": board.sensor,
        "name": board.name,
        "verdict": board.verdict,
        "unchecked_warnings": unchecked_warnings([board]),
        "cautions": cautions([board]),
        "baseline": baseline
        and {"file": baseline.file, "board": baseline.board, "gone": [*map(_past_check, baseline.gone)]},
        "figures": {
            name: {"min": figure.min, "nominal": figure.nominal, "max": figure.max, "unit": figure.unit}
            for name, figure in board.figures.items()
        },
        "problems": [
            {"message": problem.message, "location": _location(problem.location)} for problem in board.problems
        ],
    }


def _check(check: Check) -> dict[str, Any]:
    corner = check.detail.corner if check.detail else ()
    waiver, comparison = check.waiver, check.baseline
    return {
        "rule": check.rule,
        "category": check.category,
        "subjects": check.subjects,
        "status": check.status,
        "severity": check.severity,
        "message": check.message,
        "margin": _margin(check.margin),
        "references": [
            {"document": r.document, "revision": r.revision, "section": r.section} for r in check.references
        ],
        "location": _location(check.location),
        "help": check.help,
        "about": check.about,
        "absolute": check.absolute,
        "waiver": waiver
        and {
            "reason": waiver.reason,
            "expires": waiver.expires,
            "status": waiver.status,
            "location": _location(waiver.location),
        },
        "baseline": comparison
        and {"change": comparison.change, "status": comparison.status, "margin": _margin(comparison.margin)},
        "corner": [{"name": term.name, "value": term.value, "unit": term.unit} for term in corner],
        "instant": check.instant and {"during": check.instant.during, "time": check.instant.time},
        "needs": check.needs,
        "assumptions": check.assumptions,
        "errata": [asdict(erratum) for erratum in check.errata],
    }
