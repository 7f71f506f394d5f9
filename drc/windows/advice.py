"""Help for failed checks."""

from drc.engine.subject import Subject
from drc.result import Check


def advised(checks: list[Check], subject: Subject) -> list[Check]:
    return checks
