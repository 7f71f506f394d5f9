"""The tree that the XML and s-expression parsers build."""

from collections.abc import Iterator

MAX_DEPTH = 32
"""Design files nest about ten deep at most."""


class Element:
    """A branch of the tree. Its leaves, `(ref R1)`, `ref="R1"` or `<ref>R1</ref>`, are its attributes."""

    __slots__ = ("attributes", "children", "line", "tag", "text")

    def __init__(self, tag: str, line: int, attributes: dict[str, str]) -> None:
        self.tag = tag
        self.line = line
        self.attributes = attributes
        self.children: list[Element] = []
        self.text = ""

    def get(self, attribute: str) -> str:
        """Return an attribute, or an empty text where the element lacks it."""
        return self.attributes.get(attribute, "")

    def find(self, tag: str, *inner_tags: str) -> Iterator["Element"]:
        """Yield the elements at the end of a path of tags."""
        for child in self.children:
            if child.tag == tag:
                yield from child.find(*inner_tags) if inner_tags else (child,)
