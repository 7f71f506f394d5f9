"""Locations in files, and what makes an input unusable."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

# Each candidate costs a comparison, and a file may define any number of names.
_MOST_CANDIDATES = 400


@dataclass(frozen=True, slots=True)
class Location:
    """A place in a file. Lines and columns count from 1."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Problem:
    """One reason why an input cannot be used."""

    message: str
    location: Location

    def __str__(self) -> str:
        return f"{self.location}: {self.message}"


class InputError(Exception):
    """An input cannot be used; `problems` lists every reason found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def suggest(name: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name: the nearest known ones, or else a list of them."""
    from difflib import get_close_matches

    spellings = {candidate.casefold(): candidate for candidate in islice(known, _MOST_CANDIDATES)}
    nearest = get_close_matches(name[:80].casefold(), spellings, n=3, cutoff=0.6)
    if nearest:
        return "; did you mean " + " or ".join(f"'{spellings[match]}'" for match in nearest) + "?"
    if not spellings:
        return ""
    listed = list(spellings.values())
    return "; expected one of " + ", ".join(listed[:20]) + (", ..." if len(listed) > 20 else "")
