"""The nodes of a YAML document: text scalars, lists and mappings, each with its location in the file."""

from dataclasses import dataclass
from typing import Any, TypeAlias

from drc.errors import Location


@dataclass(slots=True, eq=False)
class Scalar:
    """A single value, kept as text. The text is empty where the file gives no value."""

    text: str
    location: Location


@dataclass(slots=True, eq=False)
class YamlList:
    items: list["Node"]
    location: Location


@dataclass(slots=True, eq=False)
class YamlMapping:
    """A mapping with unique keys, in the file's order."""

    entries: list[tuple[Scalar, "Node"]]
    location: Location

    def get(self, key: str) -> "Node | None":
        return next((value for name, value in self.entries if name.text == key), None)


Node: TypeAlias = Scalar | YamlList | YamlMapping


def is_empty(node: Node | None) -> bool:
    return node is None or (isinstance(node, Scalar) and not node.text)


def kind_of(node: Node) -> str:
    return (
        "a list"
        if isinstance(node, YamlList)
        else "a mapping"
        if isinstance(node, YamlMapping)
        else f"'{node.text[:60]}'"
    )


def plain(node: Node) -> Any:
    """Convert a node to JSON data in which every scalar is a string."""
    if isinstance(node, YamlMapping):
        return {key.text: plain(value) for key, value in node.entries}
    return [plain(item) for item in node.items] if isinstance(node, YamlList) else node.text
