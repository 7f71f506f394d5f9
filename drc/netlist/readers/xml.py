"""The XML form of KiCad's netlist. Entities can be declared only in a DOCTYPE, so a file with one is refused."""

import re
from xml.parsers import expat

from drc.errors import InputError, Location, Problem
from drc.files.encoding import decode
from drc.netlist.model import Netlist
from drc.netlist.readers.kicad import MAX_DEPTH, RECORD_DEPTH, Element, Export

_CUT_SHORT = (
    expat.errors.XML_ERROR_NO_ELEMENTS,
    expat.errors.XML_ERROR_UNCLOSED_TOKEN,
    expat.errors.XML_ERROR_PARTIAL_CHAR,
    expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""")


def read_xml(data: bytes, path: str) -> Netlist:
    text = _decode(data, path)
    body = text.lstrip()
    skipped_lines = text.count("\n", 0, len(text) - len(body))
    parser = expat.ParserCreate()
    parser.buffer_text = True
    export = Export(path)
    document = Element("", 1, {})
    stack = [document]
    pieces: list[str] = []

    def refuse(cause: str) -> InputError:
        place = Location(path, parser.CurrentLineNumber + skipped_lines, parser.CurrentColumnNumber + 1)
        return InputError(Problem(cause, place))

    def doctype(*_: object) -> None:
        raise refuse("the XML has a DOCTYPE, where entities can be declared; no entity is expanded, so remove it")

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(stack) > MAX_DEPTH:
            raise refuse(f"elements nest more than {MAX_DEPTH} deep, which no netlist does")
        stack.append(Element(tag, parser.CurrentLineNumber + skipped_lines, attributes))
        pieces.clear()

    def end(tag: str) -> None:
        closed = stack.pop()
        parent = stack[-1]
        if pieces:
            closed.text = "".join(pieces).strip()
            pieces.clear()
        if len(stack) == RECORD_DEPTH:
            export.take(parent.tag, closed)
        elif closed.attributes or closed.children or tag in ("alias", "node", "export"):
            parent.children.append(closed)
        else:
            parent.attributes[tag] = closed.text

    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = pieces.append
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = expat.errors.messages[error.code]
        if cause in _CUT_SHORT:
            inside = (
                f" inside the '{stack[-1].tag}' that starts on line {stack[-1].line}" if len(stack) > 1 else " early"
            )
            raise refuse(f"the netlist is truncated: it ends{inside}") from None
        raise refuse(f"the XML is malformed: {cause}") from None
    if [root.tag for root in document.children] != ["export"]:
        raise InputError(Problem("unknown netlist format: the XML's root is not KiCad's 'export'", Location(path)))
    return export.finish(document.children[0], "XML")


def _decode(data: bytes, path: str) -> str:
    """Editors re-save a file and leave its declaration, so that counts only where the bytes are not UTF-8."""
    declared = _DECLARED.match(data[:200])
    if declared and not data.isascii():
        for encoding in ("utf-8", declared[1].decode()):
            try:
                return decode(data.decode(encoding).encode(), path)
            except (UnicodeError, LookupError):
                continue
    return decode(data, path)
