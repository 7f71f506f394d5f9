"""Reading an earlier JSON report as a baseline."""

import json
import math
from typing import Any, NamedTuple

from drc.errors import InputError, Location, Problem
from drc.files.encoding import MEGABYTE, decode, read_bytes
from drc.result import STATUSES, Margin, PastCheck

LARGEST_BASELINE = 250 * MEGABYTE
_REMEDY = "write one with 'drc check --format json'"
# All that is read of a report. Dropping the rest as it is parsed keeps a long one small.
_KEYS = frozenset((
    "format", "boards", "file", "scenario", "sensor", "name", "checks", "rule", "about", "subjects", "status",
    "message", "margin", "value", "unit", "version",
))  # fmt: skip


class PastBoard(NamedTuple):
    """`version` is that of the drc that wrote the baseline, which release 0.1.0 did not record."""

    version: str | None
    file: str
    scenario: str | None
    sensor: str | None
    name: str
    checks: tuple[PastCheck, ...]


class _ShapeError(Exception):
    pass


def read_baseline(path: str) -> list[PastBoard]:
    text = decode(read_bytes(path, LARGEST_BASELINE), path)
    location = Location(path)
    try:
        report = json.loads(text, object_pairs_hook=lambda pairs: {key: value for key, value in pairs if key in _KEYS})
        if _member(report, "format", int | float, "the report") != 1:
            raise _ShapeError(f"this version of drc reads format 1, not {report['format']}")
        boards = _member(report, "boards", list, "the report")
        version = _member(report, "version", str | None, "the report")
        return [_board(board, version, f"boards[{index}]") for index, board in enumerate(boards)]
    except json.JSONDecodeError as error:
        cause = f"it is not valid JSON ({error.msg})" if text.strip() else "it is empty"
        location = Location(path, error.lineno, error.colno)
    except RecursionError:
        cause = "it is nested too deeply"
    except (ValueError, OverflowError):
        cause = "it holds a number that is too long"
    except _ShapeError as error:
        cause = str(error)
    raise InputError(Problem(f"cannot use {path} as a baseline: {cause}; {_REMEDY}", location))


def _member(record: Any, key: str, kind: Any, where: str) -> Any:
    """Return a JSON object's member after checking its type. A key that may be null may be left out."""
    if not isinstance(record, dict):
        raise _ShapeError(f"{where} is not a JSON object")
    value = record.get(key)
    if not isinstance(value, kind) or isinstance(value, bool):
        raise _ShapeError(f"'{key}' in {where} is {'of the wrong type' if key in record else 'missing'}")
    return value


def _board(board: Any, version: str | None, where: str) -> PastBoard:
    checks = _member(board, "checks", list, where)
    return PastBoard(
        version,
        _member(board, "file", str, where),
        _member(board, "scenario", str | None, where),
        _member(board, "sensor", str | None, where),
        _member(board, "name", str | None, where) or "",
        tuple(_check(check, f"{where}.checks[{index}]") for index, check in enumerate(checks)),
    )


def _check(check: Any, where: str) -> PastCheck:
    about = _member(check, "about", list | None, where) or _member(check, "subjects", list, where)
    if not all(isinstance(name, str) for name in about):
        raise _ShapeError(f"a subject in {where} is not text")
    status = _member(check, "status", str, where)
    if status not in STATUSES:
        raise _ShapeError(f"'{status[:60]}' in {where} is not a status")
    margin = None
    if (written := _member(check, "margin", dict | None, where)) is not None:
        inner = f"{where}.margin"
        margin = Margin(float(_member(written, "value", int | float, inner)), _member(written, "unit", str, inner))
        if not math.isfinite(margin.value):
            raise _ShapeError(f"{inner} is not a finite number")
    message = _member(check, "message", str | None, where) or ""
    return PastCheck(_member(check, "rule", str, where), tuple(about), status, message, margin)
