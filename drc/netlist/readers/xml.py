"""Parsing XML into elements with line numbers. No entity is ever expanded, and no DTD is ever read."""

import re
from collections.abc import Callable
from xml.parsers import expat

from drc.errors import InputError, Location, Problem
from drc.files.encoding import decode
from drc.netlist.readers.elements import MAX_DEPTH, Element

_CUT_SHORT = (
    expat.errors.XML_ERROR_NO_ELEMENTS,
    expat.errors.XML_ERROR_UNCLOSED_TOKEN,
    expat.errors.XML_ERROR_PARTIAL_CHAR,
    expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")
# Eagle names its DTD. With that line blanked, the parser refuses an undeclared entity, where it would skip one.
_PLAIN_DOCTYPE = re.compile(r"""(<\?xml[^>]*>\s*)?(<!DOCTYPE\s+\w+\s+SYSTEM\s+["'][\w./-]*["']\s*>)""")

# Gets each element as it closes, with the elements that it is inside, the outermost first.
OnClose = Callable[[Element, list[Element]], None]


def parse_xml(data: bytes, path: str, on_close: OnClose) -> Element:
    """Return the root element. An element has only the children that `on_close` gives it."""
    text = _decode(data, path)
    body = text.lstrip()
    skipped_lines = text.count("\n", 0, len(text) - len(body))
    if named := _PLAIN_DOCTYPE.match(body):
        body = body[: named.start(2)] + re.sub(".", " ", named[2]) + body[named.end(2) :]
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack: list[Element] = []
    roots: list[Element] = []
    pieces: list[str] = []

    def refuse(cause: str) -> InputError:
        location = Location(path, parser.CurrentLineNumber + skipped_lines, parser.CurrentColumnNumber + 1)
        return InputError(Problem(cause, location))

    def doctype(*_: object) -> None:
        raise refuse("the XML has a DOCTYPE, where entities can be declared; no entity is expanded, so remove it")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) >= MAX_DEPTH:
            raise refuse(f"elements nest more than {MAX_DEPTH} deep, which no design does")
        stack.append(Element(tag, parser.CurrentLineNumber + skipped_lines, attributes))
        pieces.clear()

    def end(_: str) -> None:
        closed = stack.pop()
        if pieces:
            closed.text = "".join(pieces).strip()
            pieces.clear()
        if stack:
            on_close(closed, stack)
        else:
            roots.append(closed)

    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = pieces.append
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = expat.errors.messages[error.code]
        if cause in _CUT_SHORT:
            inside = f"inside the '{stack[-1].tag}' that starts on line {stack[-1].line}" if stack else "early"
            raise refuse(f"the file is truncated: it ends {inside}") from None
        raise refuse(f"the XML is malformed: {cause}") from None
    return roots[0]


def _decode(data: bytes, path: str) -> str:
    """Decode the file. Editors re-save a file and leave its declaration, so UTF-8 is tried before the declared one."""
    declared = _DECLARED.match(data[:200])
    if declared and not data.isascii():
        for encoding in ("utf-8", declared[1].decode()):
            try:
                return decode(data.decode(encoding).encode(), path)
            except (UnicodeError, LookupError):
                continue
    return decode(data, path)
