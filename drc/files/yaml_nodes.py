"""A YAML document as text scalars, lists and mappings, each with its place in the file."""

from dataclasses import dataclass
from typing import Any, TypeAlias

from drc.errors import Location


@dataclass(slots=True, eq=False)
class Scalar:
    """`text` is empty where the file gives no value."""

    text: str
    location: Location


@dataclass(slots=True, eq=False)
class YamlList:
    items: list["Node"]
    location: Location


@dataclass(slots=True, eq=False)
class YamlMapping:
    """A mapping, in the file's order. No key stands twice."""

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
    """The node as JSON data, in which every scalar is a string."""
    if isinstance(node, YamlMapping):
        return {key.text: plain(value) for key, value in node.entries}
    return [plain(item) for item in node.items] if isinstance(node, YamlList) else node.text
