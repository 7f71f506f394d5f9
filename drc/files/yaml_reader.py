"""Parses YAML into nodes. Scalars stay text, duplicate keys are reported, and size and depth are limited."""

import hashlib
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from drc.errors import InputError, Location, Problem
from drc.files.encoding import MEGABYTE, decode, read_bytes
from drc.files.yaml_nodes import Node, Scalar, YamlList, YamlMapping

YAML_SUFFIXES = (".yaml", ".yml")
LARGEST_FILE = 5 * MEGABYTE
MAX_DEPTH = 50
MAX_NODES = 100_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("~", "null", "Null", "NULL"))
# YAML would take the last three for line breaks, which an editor's line numbers do not.
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000\f\v\u0085\u2028\u2029]")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_MONTH_AND_DAY = re.compile(r"[A-Za-z]{3,9}\.? [0-9]{1,2}(?:st|nd|rd|th)?")
_CURLY_QUOTES = "“”„‘’"
_CURLY_QUOTED = re.compile(f"[{_CURLY_QUOTES}]([^{_CURLY_QUOTES}]*)[{_CURLY_QUOTES}]")
_COLON = re.compile(r"\s*:")
_INDENT = re.compile(r"^[ \t]+(?=[^\s#])", re.MULTILINE)


class Document(NamedTuple):
    """A parsed YAML file. `problems` lists the errors that did not stop the parser."""

    path: str
    root: Node
    text: str
    sha256: str
    problems: tuple[Problem, ...]


def read_yaml(path: str, named_at: Location | None = None) -> Document:
    data = read_bytes(path, LARGEST_FILE, named_at)
    text = decode(data, path)
    root, problems = parse_yaml(text, path)
    return Document(path, root, text, hashlib.sha256(data).hexdigest(), problems)


def parse_yaml(text: str, path: str) -> tuple[Node, tuple[Problem, ...]]:
    text = _normalize_whitespace(text, path)
    builder = _Builder(text, path)
    try:
        return builder.document(), tuple(builder.problems)
    except yaml.MarkedYAMLError as error:
        raise InputError(*builder.problems, _syntax_problem(error, text, path)) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise InputError(Problem(f"this is not valid YAML: {error}", Location(path))) from None


def _location_at(text: str, index: int, path: str) -> Location:
    return Location(path, text.count("\n", 0, index) + 1, index - text.rfind("\n", 0, index))


def _normalize_whitespace(text: str, path: str) -> str:
    text = _INVISIBLE.sub("", _ODD_SPACES.sub(" ", text.removesuffix("\x1a")))
    if control := _CONTROL.search(text):
        message = f"the control character U+{ord(control[0]):04X} cannot stand in a YAML file; is this a text file?"
        raise InputError(Problem(message, _location_at(text, control.start(), path)))
    if "\t" not in text:
        return text
    indents = list(_INDENT.finditer(text))
    tabbed = next((indent for indent in indents if "\t" in indent[0]), None)
    # How wide a tab is matters only when other lines are indented with spaces.
    if tabbed and any(" " in indent[0] for indent in indents):
        message = "this line is indented with a tab and others with spaces, so its depth is unclear; use spaces"
        raise InputError(Problem(message, _location_at(text, tabbed.start() + tabbed[0].index("\t"), path)))
    return text.replace("\t", " ")


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, path: str) -> Problem:
    mark = error.problem_mark or error.context_mark
    message = f"this is not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        message += f" ({error.context} that starts on line {error.context_mark.line + 1})"
    if "nesting depth" in message:
        message = f"the YAML is nested deeper than the limit of {MAX_DEPTH}"
    elif "mapping values are not allowed" in message:
        message += "; check the indentation, put a space after each key's colon, and quote text that holds ': '"
    elif "cannot start any token" in message and mark:
        fenced = text.startswith("```", mark.index)
        message += "; remove the ``` lines of the code fence" if fenced else "; quote text that starts with @, ` or %"
    elif "flow" in message:
        message += "; a bracket or a comma may be missing"
    elif "alias" in message:
        message += "; quote text that starts with '*'"
    line = min(mark.line, text.count("\n")) if mark else 0
    return Problem(message, Location(path, line + 1, mark.column + 1 if mark else 1))


def _clean_plain_scalar(text: str) -> str:
    """Turn YAML's null into empty text, and strip a word processor's curly quotes, which YAML does not know."""
    if text[:1] in _CURLY_QUOTES and (quoted := _CURLY_QUOTED.fullmatch(text)):
        return quoted[1].strip()
    return "" if text in _NULLS else text.strip()


class _Builder:
    def __init__(self, text: str, path: str) -> None:
        self.text, self.path = text, path
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.problems: list[Problem] = []
        self.anchors: dict[str, Node] = {}
        self.nodes = 0
        self.characters = len(text)
        # Where each unquoted scalar between brackets starts and ends in the text.
        self.spans: dict[Node, tuple[int, int]] = {}

    def locate(self, event: Any) -> Location:
        mark = event.start_mark
        return Location(self.path, mark.line + 1, mark.column + 1)

    def document(self) -> Node:
        root: Node = Scalar("", Location(self.path))
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 1, flow=False)
                if isinstance(root, Scalar) and not root.text:
                    root = node
                elif not isinstance(node, Scalar) or node.text:
                    raise InputError(
                        Problem("a file holds one YAML document; a second starts here", self.locate(event))
                    )
        return root

    def count(self, depth: int, location: Location, cause: str) -> None:
        self.nodes += 1
        if depth > MAX_DEPTH:
            raise InputError(Problem(f"the YAML is nested deeper than the limit of {MAX_DEPTH}", location))
        if self.nodes > MAX_NODES:
            raise InputError(Problem(f"{cause} more than the limit of {MAX_NODES} values", location))

    def node(self, event: Any, depth: int, flow: bool) -> Node:
        location = self.locate(event)
        kind = type(event)
        self.count(depth - (kind is yaml.ScalarEvent), location, "the file holds")
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                message = f"the alias '*{event.anchor}' names no anchor completed before it"
                raise InputError(Problem(message, location))
            return self.copy(self.anchors[event.anchor], depth, location)
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":map", ":seq")):
            self.problems.append(Problem(f"YAML tags such as '{event.tag}' mean nothing here", location))
        node: Node
        if kind is yaml.ScalarEvent:
            node = Scalar(event.value.strip() if event.style else _clean_plain_scalar(event.value), location)
            if flow and not event.style:
                self.spans[node] = event.start_mark.index, event.end_mark.index
        else:
            flow = bool(event.flow_style)
            items = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                items.append(self.node(inner, depth + 1, flow))
            if kind is yaml.SequenceStartEvent:
                node = YamlList(self.rejoin_items(items) if flow else items, location)
            else:
                pairs = list(zip(items[::2], items[1::2], strict=True))
                node = self.table(self.rejoin_pairs(pairs) if flow else pairs, location)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def copy(self, node: Node, depth: int, alias: Location) -> Node:
        self.count(depth - isinstance(node, Scalar), alias, "aliases expand to")
        own = [key for key, _ in node.entries] if isinstance(node, YamlMapping) else [node]
        self.characters += sum(len(part.text) for part in own if isinstance(part, Scalar))
        if self.characters > LARGEST_FILE:
            raise InputError(Problem(f"aliases expand to more than the limit of {LARGEST_FILE // MEGABYTE} MB", alias))
        if isinstance(node, Scalar):
            return Scalar(node.text, node.location)
        if isinstance(node, YamlList):
            return YamlList([self.copy(item, depth + 1, alias) for item in node.items], node.location)
        return YamlMapping([(key, self.copy(value, depth + 1, alias)) for key, value in node.entries], node.location)

    def rejoin(self, first: Node, second: Node) -> bool:
        """Append `second` to `first` if YAML split one value at a comma, as in `8,75 V`, a date, or `H1(a,b)`."""
        if not (
            isinstance(first, Scalar) and isinstance(second, Scalar) and first in self.spans and second in self.spans
        ):
            return False
        (start, end), (next_start, next_end) = self.spans[first], self.spans[second]
        decimal = next_start == end + 1 and first.text[-1:].isdigit() and second.text[:1].isdigit()
        if len(first.text) > 1000:
            return False
        dated = len(second.text) == 4 and second.text.isdigit() and _MONTH_AND_DAY.fullmatch(first.text)
        if not (decimal or dated or first.text.count("(") > first.text.count(")")):
            return False
        first.text += ("," if next_start == end + 1 else ", ") + second.text
        self.spans[first] = start, next_end
        return True

    def rejoin_items(self, items: list[Node]) -> list[Node]:
        kept: list[Node] = []
        for item in items:
            if not (kept and self.rejoin(kept[-1], item)):
                kept.append(item)
        return kept

    def rejoin_pairs(self, pairs: list[tuple[Node, Node]]) -> list[tuple[Node, Node]]:
        kept: list[tuple[Node, Node]] = []
        for key, value in pairs:
            has_colon = key not in self.spans or _COLON.match(self.text, self.spans[key][1])
            if has_colon or not (kept and self.rejoin(kept[-1][1], key)):
                kept.append((key, value))
        return kept

    def table(self, pairs: list[tuple[Node, Node]], location: Location) -> YamlMapping:
        entries: dict[str, tuple[Scalar, Node]] = {}
        inherited: list[tuple[Scalar, Node]] = []
        for key, value in pairs:
            if not isinstance(key, Scalar):
                self.problems.append(Problem("a key must be text, not a list or a mapping", key.location))
            elif key.text == "<<":
                for source in value.items if isinstance(value, YamlList) else [value]:
                    if isinstance(source, YamlMapping):
                        inherited += source.entries
                    else:
                        self.problems.append(Problem("'<<' takes a mapping, or a list of mappings", source.location))
            elif key.text in entries:
                message = f"duplicate key '{key.text}'; it is first given on line {entries[key.text][0].location.line}"
                self.problems.append(Problem(message, key.location))
            else:
                entries[key.text] = key, value
        for name, value in inherited:
            entries.setdefault(name.text, (name, value))
        return YamlMapping(list(entries.values()), location)
