"""What a check cites: a section of a datasheet, and the errata that bear on it."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Reference:
    document: str
    revision: str | None
    section: str

    def __str__(self) -> str:
        return f"{self.document}{f' rev {self.revision}' if self.revision else ''}, {self.section}"


@dataclass(frozen=True, slots=True)
class Erratum:
    """Where a datasheet is wrong, unclear or at odds with itself, and how it is read."""

    id: str
    sections: tuple[str, ...]
    printed: str
    reading: str
    policy: str
