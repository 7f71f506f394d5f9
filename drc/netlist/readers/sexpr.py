"""The s-expression form of KiCad's netlist. Version 5 quotes a word only where it must; later ones always do."""

import re

from drc.errors import InputError, Location, Problem
from drc.netlist.model import Netlist
from drc.netlist.readers.kicad import MAX_DEPTH, RECORD_DEPTH, Element, Export

_STRING = r'"([^"\\]*+(?:\\.[^"\\]*+)*+)"'
_WORD = r'([^\s()"][^\s()]*+)'
_CELL = r'\s*+\((\w++) "?+((?<=")[^"\\]*+(?=")|(?<= )[^\s()"]++(?=\)))"?+\)'
# Most of a netlist is leaves such as `(ref "R1")` and rows of a few plain leaves, so each of those is one token.
_ROW = rf"\((node|pin|property|libsource|sheetpath){_CELL}{_CELL}(?:{_CELL})?+(?:{_CELL})?+\s*+(\))"
_TOKEN = re.compile(
    rf'\s*+(?:{_ROW}|\(\s*+([^\s()"]*+)(?:\s*+{_STRING}\s*+\)|\s++{_WORD}\s*+\))?|(\))|{_STRING}|{_WORD}|(")|\Z)',
    re.DOTALL,
)
_WHOLE_ROW, _OPEN, _QUOTED_LEAF, _LEAF, _CLOSE, _QUOTED_TEXT, _TEXT, _LONE_QUOTE = range(10, 18)
_BACKSLASH = re.compile(r'\\([\\"nrt])')
_CONTROLS = {"n": "\n", "r": "\r", "t": "\t"}


def read_sexpr(text: str, path: str) -> Netlist:
    def refuse(cause: str, offset: int) -> InputError:
        place = Location(path, text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))
        return InputError(Problem(cause, place))

    export = Export(path)
    current = Element("", 1, {})
    parents: list[Element] = []
    line, counted = 1, 0
    for token in _TOKEN.finditer(text):
        kind = token.lastindex
        if kind == _WHOLE_ROW:
            start = token.start(1)
            line += text.count("\n", counted, start)
            counted = start
            row = token.group(1, 2, 3, 4, 5, 6, 7, 8, 9)
            cells = {row[1]: row[2], row[3]: row[4], row[5] or "": row[6], row[7] or "": row[8]}
            current.children.append(Element(row[0], line, cells))
        elif kind in (_QUOTED_LEAF, _LEAF):
            word = token[kind]
            if kind == _QUOTED_LEAF and "\\" in word:
                word = _unquote(word)
            tag = token[_OPEN]
            if tag == "alias":  # the one leaf that matters and repeats
                current.children.append(Element(tag, line, {}))
                current.children[-1].text = word
            else:
                current.attributes[tag] = word
        elif kind == _OPEN:
            start = token.start(_OPEN)
            line += text.count("\n", counted, start)
            counted = start
            parents.append(current)
            current = Element(token[_OPEN], line, {})
            if len(parents) > MAX_DEPTH:
                raise refuse(f"brackets nest more than {MAX_DEPTH} deep, which no netlist does", start - 1)
        elif kind == _CLOSE:
            closed, depth = current, len(parents)
            if depth <= 1:
                if rest := text[token.end() :].lstrip(" \t\n\0\x1a"):
                    cause = "text follows the end of the netlist: a bracket before it closes too early"
                    raise refuse(cause, len(text) - len(rest))
                return export.finish(closed, "s-expression")
            current = parents.pop()
            if depth == RECORD_DEPTH:
                export.take(current.tag, closed)
            elif current.tag != "net" or closed.tag == "node":
                current.children.append(closed)
            elif closed.tag == "net":
                raise refuse(f"the net that starts on line {current.line} lacks its closing bracket", token.end() - 1)
        elif kind == _QUOTED_TEXT:
            current.text = _unquote(token[kind])
        elif kind == _TEXT:
            current.text = token[kind]
        elif kind == _LONE_QUOTE:
            raise refuse("the netlist is truncated: this quotation mark is never closed", token.end() - 1)
    inside = (
        f"inside the '{current.tag[:40]}' that starts on line {current.line}" if parents else "after its first word"
    )
    raise refuse(f"the netlist is truncated: it ends {inside}", len(text.rstrip()))


def _unquote(word: str) -> str:
    return _BACKSLASH.sub(lambda match: _CONTROLS.get(match[1], match[1]), word)
