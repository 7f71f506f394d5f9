"""Building HTML and SVG. A plain string is always text; only what `tag` makes is markup."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import TypeAlias

from drc.reports.common.escaping import printable
from drc.reports.common.view_model import SYMBOLS

_VOID = ("input", "meta", "link", "br")


class Markup(str):
    __slots__ = ()


Content: TypeAlias = "str | Iterable[Content] | None"
Attribute: TypeAlias = str | float | bool | None


def join_markup(*content: Content) -> Markup:
    parts: list[str] = []
    for part in content:
        if isinstance(part, Markup):
            parts.append(part)
        elif isinstance(part, str):
            parts.append(escape(printable(part), quote=False))
        elif part is not None:
            parts.append(join_markup(*part))
    return Markup("".join(parts))


def start_tag(selector: str, **attributes: Attribute) -> Markup:
    """`selector` is `name.class.class`. In an attribute's name `_` stands for `-`; None and False leave it out."""
    name, *classes = selector.split(".")
    text = f' class="{escape(" ".join(filter(None, classes)))}"' if classes else ""
    for key, value in attributes.items():
        if value is True:
            text += f" {key.replace('_', '-')}"
        elif value is not None and value is not False:
            shown = escape(printable(value)) if isinstance(value, str) else f"{round(value, 1):g}"
            text += f' {key.replace("_", "-")}="{shown}"'
    return Markup(f"<{name}{text}>")


def tag(selector: str, *content: Content, **attributes: Attribute) -> Markup:
    name = selector.partition(".")[0]
    start = start_tag(selector, **attributes)
    return start if name in _VOID else Markup(f"{start}{join_markup(*content)}</{name}>")


def with_code_spans(text: str) -> Markup:
    """Render text in which `backticks` mark code, as they do in the rules."""
    parts = text.split("`")
    if len(parts) % 2 == 0:
        return join_markup(text)
    return join_markup(tag("code", part) if index % 2 else part for index, part in enumerate(parts))


def badge(status: str) -> Markup:
    return tag(f"span.badge.{status}", tag("span", SYMBOLS[status], aria_hidden="true"), " ", status)


def table(kind: str, headings: Sequence[str], rows: Iterable[Iterable[Content]]) -> Markup:
    head = tag("thead", tag("tr", (tag("th", heading, scope="col") for heading in headings))) if headings else None
    body = tag("tbody", (tag("tr", (tag("td", cell) for cell in row)) for row in rows))
    return tag("div.scroll", tag(f"table.{kind}", head, body))


def separated(items: Iterable[Content], separator: str = ", ") -> Markup:
    return join_markup((separator if index else None, item) for index, item in enumerate(items))
