"""The part library: finding a part by its value or symbol, in a team's files and then in the bundled ones."""

import re
from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase
from functools import cache, cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from drc.catalog.library import yaml_files
from drc.errors import InputError, Location, Problem, suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node
from drc.files.yaml_reader import Document, parse_yaml, read_yaml
from drc.netlist.components.behaviours import Behaviour, read_behaviour
from drc.netlist.model import Part

_SHARED_KEYS = ("name", "description", "match", "sources", "pads", "packages", "figures")
PART_KEYS = (*_SHARED_KEYS, "aliases", "symbol_names", "behaviours", "variants")
_NUMBER_FIELDS = re.compile(r"(?i)mpn|(?:(?:manufacturer|mfr|mfg)\.?[ _]?)?(?:part[ _]?(?:number|no\.?|#)|p/?n)")
_PART_START = re.compile(r"^  - name:", re.MULTILINE)
_MATCH_LIST = re.compile(r"\bmatch: *\[((?:\"[^\"]*\"|[^\]\"])*)\]")
_KEY_LENGTH = 2
_FIRST_PLAIN = re.compile(rf"(?:\[[^\]]*\]|[^[])*?([^][*?]{{{_KEY_LENGTH}}})")
_WILDCARDS = re.compile(r"\[[^\]]*\]|[*?]")


class Package(NamedTuple):
    """One pinout. It is chosen if `match` fits the part's value or symbol, or `footprint` fits its footprint."""

    match: tuple[str, ...]
    footprint: tuple[str, ...]
    pads: Mapping[str, tuple[str, ...]]


class LibraryPart(NamedTuple):
    """A part, or one variant of a family. `trusts_symbol` is false where common symbols misname its pins."""

    name: str
    match: tuple[str, ...]
    packages: tuple[Package, ...]
    aliases: Mapping[str, tuple[str, ...]]
    trusts_symbol: bool
    behaviours: tuple[Behaviour, ...]
    sources: tuple[str, ...]
    location: Location


def fits_any(text: str, patterns: Iterable[str]) -> bool:
    """Tell whether a text fits one of some shell patterns, in any case.

    The plain pieces of a pattern are looked for first, because compiling every pattern would slow each run.
    """
    text = text.casefold()
    return any(
        all(map(text.__contains__, _WILDCARDS.split(pattern))) and _fits(text, pattern)
        for pattern in map(str.casefold, patterns)
    )


def _fits(text: str, pattern: str) -> bool:
    stem = pattern.removesuffix("*")
    is_plain = not _WILDCARDS.search(stem)
    return (text.startswith(stem) if stem != pattern else text == stem) if is_plain else fnmatchcase(text, pattern)


def names_of(part: Part) -> list[str]:
    """Return the texts that may name a part of the schematic, the most telling first."""
    numbers = [text for name, text in part.fields if _NUMBER_FIELDS.fullmatch(name.strip())]
    texts = (part.value, *re.split(r"[\s,;()]+", part.value), *numbers, part.symbol)
    return [text for text in dict.fromkeys(text.strip() for text in texts) if text]


class _BundledEntry:
    """The text of one part in a bundled file, which is parsed only if one of its patterns fits."""

    def __init__(self, path: str, text: str, start: int, end: int) -> None:
        self.path, self.text, self.start, self.end = path, text, start, end
        lists = ",".join(_MATCH_LIST.findall(text, start, end)).casefold()
        self.patterns = [item.strip(" \"'") for item in lists.split(",")]

    @cached_property
    def _root(self) -> Node:
        lines_before = self.text.count("\n", 0, self.start)
        return parse_yaml("parts:" + "\n" * lines_before + self.text[self.start : self.end], self.path)[0]

    def parts(self, name: str) -> list[LibraryPart]:
        """Read those of its variants that fit a name."""
        return _read_file(self._root, YamlFieldReader(), name)


class PartLibrary:
    """The last of `folders` is the bundled one. A team's files are read at once, and raise InputError if wrong."""

    def __init__(self, folders: Iterable[str]) -> None:
        *own, self._bundled_folder = folders
        self.own_documents: list[Document] = [read_yaml(path) for folder in own for path in yaml_files(folder)]
        self._own = _read_documents(self.own_documents)
        self._found: dict[str, LibraryPart | None] = {}

    def all(self) -> list[LibraryPart]:
        """Read every part, in the order in which they are tried."""
        return self._own + _read_documents(map(read_yaml, yaml_files(self._bundled_folder)))

    def find(self, name: str) -> LibraryPart | None:
        """Return the first part that has a name, or a pattern that fits it."""
        if name not in self._found:
            candidates = (*self._own, *_bundled_candidates(self._bundled_folder, name.casefold()))
            self._found[name] = next((part for part in candidates if fits_any(name, part.match)), None)
        return self._found[name]


@lru_cache(maxsize=4096)
def _bundled_candidates(folder: str, name: str) -> list[LibraryPart]:
    entries, by_key = _index_of(folder)
    keys = {"", *(name[index : index + _KEY_LENGTH] for index in range(len(name)))}
    fitting = {number for key in keys for pattern, number in by_key.get(key, ()) if fits_any(name, [pattern])}
    return [part for number in sorted(fitting) for part in entries[number].parts(name)]


@cache
def _index_of(folder: str) -> tuple[list[_BundledEntry], dict[str, list[tuple[str, int]]]]:
    """List the bundled parts, and index their patterns by the first few plain characters in a row, if there are any."""
    entries: list[_BundledEntry] = []
    for path in yaml_files(folder):
        with open(path, encoding="utf-8") as file:
            text = file.read()
        starts = [match.start() for match in _PART_START.finditer(text)]
        entries += [_BundledEntry(path, text, *span) for span in pairwise([*starts, len(text)])]
    by_key: dict[str, list[tuple[str, int]]] = {}
    for number, entry in enumerate(entries):
        for pattern in entry.patterns:
            key = _FIRST_PLAIN.match(pattern)
            by_key.setdefault(key[1] if key else "", []).append((pattern, number))
    return entries, by_key


def _read_documents(documents: Iterable[Document]) -> list[LibraryPart]:
    parts: list[LibraryPart] = []
    problems: list[Problem] = []
    for document in documents:
        try:
            parts += _read_file(document.root, YamlFieldReader(document.problems))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return parts


def _read_file(root: Node, fields: YamlFieldReader, fitting: str = "") -> list[LibraryPart]:
    """Read the parts of a file, or only the variants whose patterns fit the name `fitting`."""
    record = fields.record(root, "a file of parts", ("format", "parts"))
    fields.choice(record.get("format"), "format", ["1"])
    if "parts" not in record:
        fields.report("a file of parts needs 'parts', a list", root.location)
    parts = []
    for node in fields.items(record.get("parts")):
        family = fields.record(node, "a part", PART_KEYS)
        variants = [
            (each, fields.record(each, "a variant", _SHARED_KEYS)) for each in fields.items(family.get("variants"))
        ]
        if fitting and variants:
            variants = [each for each in variants if fits_any(fitting, _texts(each[1].get("match"), "match", fields))]
            if not variants:
                continue
        parts += [_read_part(family, variant, each.location, fields) for each, variant in variants or [(node, {})]]
    fields.raise_any()
    return parts


def read_pin_lists(node: Node | None, what: str, fields: YamlFieldReader) -> dict[str, tuple[str, ...]]:
    """Read a mapping from each pin to one text or a list of them, such as its pads."""
    return {key.text: _texts(value, what, fields) for key, value in fields.entries(node, what)}


def _texts(node: Node | None, what: str, fields: YamlFieldReader) -> tuple[str, ...]:
    return tuple(fields.text(item, what) for item in fields.items(node))


def _read_part(
    family: Mapping[str, Node], variant: Mapping[str, Node], location: Location, fields: YamlFieldReader
) -> LibraryPart:
    record = {**family, **variant}
    for key in ("name", "match", "behaviours"):
        if key not in record:
            fields.report(f"a part needs '{key}'", location)
    figures = {
        key.text: value for each in (family, variant) for key, value in fields.entries(each.get("figures"), "figures")
    }
    read = (read_behaviour(node, figures, fields) for node in fields.items(record.get("behaviours")))
    behaviours = tuple(filter(None, read))
    packages = _read_packages(variant if {"pads", "packages"} & variant.keys() else family, fields)
    known = {pin for package in packages for pin in package.pads}
    for pin in (pin for behaviour in behaviours for pin in behaviour.pin_names if known and pin not in known):
        fields.report(f"a behaviour names the pin '{pin}', which has no pad{suggest(pin, known)}", location)
    sources = [
        fields.text(fields.record(node, "a source", ("title", "url", "for")).get("title"), "title")
        for each in (variant, family)
        for node in fields.items(each.get("sources"))
    ]
    return LibraryPart(
        fields.text(record.get("name"), "name"),
        _texts(record.get("match"), "a pattern", fields),
        packages,
        read_pin_lists(record.get("aliases"), "aliases", fields),
        fields.choice(record.get("symbol_names"), "symbol_names", ("reliable", "unreliable")) != "unreliable",
        behaviours,
        tuple(sources),
        location,
    )


def _read_packages(record: Mapping[str, Node], fields: YamlFieldReader) -> tuple[Package, ...]:
    keys = ("name", "match", "footprint", "pads")
    listed = [fields.record(node, "a package", keys) for node in fields.items(record.get("packages"))]
    return tuple(
        Package(
            _texts(package.get("match"), "a pattern", fields),
            _texts(package.get("footprint"), "a pattern", fields),
            read_pin_lists(package.get("pads"), "pads", fields),
        )
        for package in ([{"pads": record["pads"]}] if "pads" in record else []) + listed
    )
