"""Reads typed fields from YAML nodes, and collects every problem instead of stopping at the first."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from drc.errors import InputError, Location, Problem, suggest
from drc.files.yaml_nodes import Node, Scalar, YamlList, YamlMapping, is_empty, kind_of

MAX_PROBLEMS = 200

_BOOLEANS = {**dict.fromkeys(("true", "yes", "on"), True), **dict.fromkeys(("false", "no", "off"), False)}
_LOOKALIKES = str.maketrans(
    {**dict.fromkeys("−–—‐‑‒", "-"), "ϕ": "φ", **dict(zip("авекмнорстх", "abekmhopctx", strict=True))}
)
_SEPARATORS = re.compile(r"(?<=\w)[-_]+(?=\w)")


@lru_cache(maxsize=8192)
def canonical(name: str) -> str:
    """Normalise a name for matching: drop case, spaces and inner `-` and `_`, but keep a sign at either end."""
    plain = unicodedata.normalize("NFKC", name).casefold().translate(_LOOKALIKES)
    return _SEPARATORS.sub("", "".join(plain.split()))


class YamlFieldReader:
    """Each method returns the usable part of a node and records a problem for the rest. `what` names the field."""

    def __init__(self, problems: Iterable[Problem] = ()) -> None:
        self.problems = dict.fromkeys(problems)

    def report(self, message: str, location: Location) -> None:
        self.problems[Problem(message, location)] = None
        if len(self.problems) > MAX_PROBLEMS:
            raise InputError(
                *self.ordered()[:MAX_PROBLEMS], Problem("too many problems; the rest are not listed", location)
            )

    def ordered(self) -> list[Problem]:
        return sorted(self.problems, key=lambda p: (p.location.file, p.location.line, p.location.column))

    def raise_any(self) -> None:
        if self.problems:
            raise InputError(*self.ordered())

    def entries(self, node: Node | None, what: str) -> list[tuple[Scalar, Node]]:
        if isinstance(node, YamlMapping):
            return node.entries
        if node is not None and not is_empty(node):
            hint = "; put a space after the colon" if isinstance(node, Scalar) and ":" in node.text else ""
            self.report(f"{what} takes a mapping of keys to values, not {kind_of(node)}{hint}", node.location)
        return []

    def record(self, node: Node | None, what: str, allowed: Iterable[str]) -> dict[str, Node]:
        """Read a mapping whose keys must be in `allowed`. Keys match loosely and come back in the allowed spelling."""
        spellings = {canonical(name): name for name in allowed}
        found: dict[str, Node] = {}
        for key, value in self.entries(node, what):
            name = spellings.get(canonical(key.text))
            if name is None:
                hint = "; put a space after the colon" if ":" in key.text else suggest(key.text, spellings.values())
                if is_empty(value) and hint.startswith("; expected"):
                    hint += ". Between braces, quote text that holds a comma"
                self.report(f"unknown key '{key.text}' in {what}{hint}", key.location)
            elif name in found:
                self.report(
                    f"duplicate key '{key.text}': '{name}' is given on line {found[name].location.line}", key.location
                )
            else:
                found[name] = value
        return found

    def items(self, node: Node | None) -> list[Node]:
        """Read a list. A single value counts as a list of one."""
        if isinstance(node, YamlList):
            return node.items
        return [] if node is None or is_empty(node) else [node]

    def scalar(self, node: Node | None, what: str) -> Scalar | None:
        """Read a single value, or return None if it is left out or empty."""
        if node is None or isinstance(node, Scalar):
            return node if node and node.text else None
        self.report(f"{what} takes a single value, not {kind_of(node)}", node.location)
        return None

    def text(self, node: Node | None, what: str) -> str:
        scalar = self.scalar(node, what)
        return scalar.text if scalar else ""

    def flag(self, node: Node | None, what: str) -> bool | None:
        scalar = self.scalar(node, what)
        if scalar and scalar.text.casefold() not in _BOOLEANS:
            self.report(f"{what} is true or false, not '{scalar.text}'", scalar.location)
        return _BOOLEANS.get(scalar.text.casefold()) if scalar else None

    def choice(self, node: Node | None, what: str, choices: Iterable[str]) -> str | None:
        scalar = self.scalar(node, what)
        if scalar is None:
            return None
        spellings = {canonical(name): name for name in choices}
        found = spellings.get(canonical(scalar.text))
        if found is None:
            self.report(
                f"'{scalar.text}' is not a choice for {what}{suggest(scalar.text, spellings.values())}", scalar.location
            )
        return found
