"""The parser of the expression language that boards, specs and rules share."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from drc.values.errors import ExpressionError

MAX_LENGTH = 10_000
MAX_DEPTH = 50
MAX_EXPONENT = 30
MAX_DIGITS = 40


class Number(NamedTuple):
    text: str
    value: Fraction
    unit: str


class Word(NamedTuple):
    """A quoted choice, such as 'dual'."""

    text: str
    word: str


class Name(NamedTuple):
    """`name` or `name.attribute`."""

    text: str
    name: str
    attribute: str | None


class Operation(NamedTuple):
    """A chain at one level of precedence: `operators[i]` stands between `operands[i]` and `operands[i + 1]`."""

    text: str
    operators: tuple[str, ...]
    operands: tuple["Expression", ...]


class Call(NamedTuple):
    """A function call, or one of the operators `negate`, `not`, `±`, `..` and `in`."""

    text: str
    function: str
    arguments: tuple["Expression", ...]


Expression: TypeAlias = Number | Word | Name | Operation | Call

# What PDFs and word processors put in place of plain characters. Superscripts are left to fail: 10³ is not 103.
PASTED = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣－", "-"),
        **dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000\t\n", " "),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad", ""),
        **dict.fromkeys("×·⋅∗", "*"),
        **dict.fromkeys("‘’“”", "'"),
        **dict.fromkeys("º˚", "°"),
        "＋": "+",
        "÷": "/",
        "∕": "/",
        "…": "..",
        "℃": "°C",
        "℉": "°F",
        "≤": "<=",
        "≥": ">=",
        "％": "%",
    }
)

_KEYWORDS = frozenset(("and", "or", "not", "in", "to"))
_UNIT = r"(?:%(?:\ ?RH)?|°\ ?[CFKcfk]?|deg(?:rees)?\ [CF]|e-(?!\ *[\w(.])|[mµμu]?V\ ?p-?p|[^\W\d_]+)"
_TOKEN = re.compile(
    rf"""\ *(?:
      (?P<whole>[0-9]+)(?P<letter>[VvRrKkMmnupµμ])(?P<tail>[0-9]+)(?P<suffix>\ *(?!(?:and|or|in|to)\b){_UNIT})?(?!\w)
    | (?P<number>[0-9]+(?:\.(?!\.)[0-9]*|,[0-9]+)?|\.[0-9]+)(?:[eE](?P<exponent>[-+]?[0-9]+))?
      (?:\ *(?!(?:and|or|in|to)\b)(?P<unit>{_UNIT})(?!\w))?
    | (?P<name>[^\W\d]\w*|'[^']*'|"[^"]*")(?:\.(?P<attribute>[^\W\d]\w*))?
    | (?P<operator>\+/-|\+-|\.\.\.?|[<>=!]=|[-+*/()\[\],<>±])
    )""",
    re.VERBOSE,
)
_SYNONYMS = {"+/-": "±", "+-": "±", "to": "..", "...": ".."}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def _number(match: re.Match[str]) -> Number:
    text = match[0].strip()
    if match["whole"]:
        digits, exponent = f"{match['whole']}.{match['tail']}", "0"
        unit = match["letter"] + (match["suffix"] or "")
    else:
        digits, exponent, unit = match["number"], match["exponent"] or "0", match["unit"] or ""
    if unit and any(character.isnumeric() for character in unit):
        raise ExpressionError(f"'{unit}' is not a unit; write a power of ten as in 1e3")
    if len(digits) > MAX_DIGITS:
        raise ExpressionError(f"a number has more than the limit of {MAX_DIGITS} digits")
    if len(exponent) > 6 or abs(int(exponent)) > MAX_EXPONENT:
        raise ExpressionError(f"the exponent in '{text[:40]}' is beyond the limit of ±{MAX_EXPONENT}")
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        raise ExpressionError(
            f"'{digits}' is ambiguous: the comma could mark decimals or thousands; "
            f"write {digits.replace(',', '.')} or {digits.replace(',', '')}"
        )
    whole, _, decimals = digits.replace(",", ".").partition(".")
    value, shift = int(whole + decimals), int(exponent) - len(decimals)
    return Number(
        text, Fraction(value * 10**shift) if shift >= 0 else Fraction(value, 10**-shift), unit.replace(" ", "")
    )


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.depth = 0
        self.in_arguments = False
        self.start = self.end = self.consumed = 0
        self.token: Expression | str = ""
        self.advance()

    def advance(self) -> None:
        self.consumed = self.start = self.end
        if self.end == len(self.text):
            self.token = ""
            return
        match = _TOKEN.match(self.text, self.end)
        if not match:
            bad = self.text[self.end :].lstrip()[0]
            raise ExpressionError(f"unexpected character {bad!r}" + ("" if bad.isascii() else f" (U+{ord(bad):04X})"))
        if self.in_arguments and "," in (match["number"] or ""):
            raise ExpressionError(f"'{match['number']}' is ambiguous between brackets: use a decimal point, or a space")
        self.end = match.end()
        name = match["name"]
        if operator := match["operator"] or (name if name in _KEYWORDS and not match["attribute"] else None):
            self.token = _SYNONYMS.get(operator, operator)
        elif not name:
            self.token = _number(match)
        elif name[0] in "'\"" and not match["attribute"]:
            self.token = Word(name, name[1:-1])
        else:
            self.token = Name(match[0].strip(), name.strip("'\""), match["attribute"])

    def text_from(self, start: int) -> str:
        return self.text[start : self.consumed].strip()

    def unexpected(self, wanted: str) -> ExpressionError:
        if self.token == "":
            return ExpressionError(f"it ends where {wanted} should follow")
        return ExpressionError(f"found '{self.text[self.start : self.end].strip()}' where {wanted} should follow")

    def expect(self, token: str) -> None:
        if self.token != token:
            raise self.unexpected(f"'{token}'")
        self.advance()

    def nest(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(f"brackets are nested deeper than the limit of {MAX_DEPTH}")

    def chain(self, level: int = 0) -> Expression:
        """Parse operands joined by the operators of one precedence level: 0 is `or`, 1 `and`, 2 sums, 3 products."""
        allowed = (("or",), ("and",), ("+", "-"), ("*", "/"))[level]
        start = self.start
        operators: list[str] = []
        operands: list[Expression] = []
        while True:
            operands.append(self.condition() if level == 1 else self.signed() if level == 3 else self.chain(level + 1))
            if not isinstance(self.token, str) or self.token not in allowed:
                return Operation(self.text_from(start), tuple(operators), tuple(operands)) if operators else operands[0]
            operators.append(self.token)
            self.advance()

    def condition(self) -> Expression:
        start = self.start
        if self.token == "not":
            self.nest()
            self.advance()
            inner = self.condition()
            self.depth -= 1
            return Call(self.text_from(start), "not", (inner,))
        operators, operands = [], [self.band()]
        if self.token == "in":
            self.advance()
            choices = self.arguments("[", "]")
            return Call(self.text_from(start), "in", (operands[0], *choices))
        while isinstance(self.token, str) and self.token in _COMPARISONS:
            operators.append(self.token)
            self.advance()
            operands.append(self.band())
        return Operation(self.text_from(start), tuple(operators), tuple(operands)) if operators else operands[0]

    def band(self) -> Expression:
        start, value = self.start, self.chain(2)
        for operator in ("..", "±"):
            while self.token == operator:
                self.nest()
                self.advance()
                other = self.chain(2)
                value = Call(self.text_from(start), operator, (value, other))
        return value

    def signed(self) -> Expression:
        start, sign = self.start, self.token
        if sign not in ("+", "-"):
            return self.primary()
        self.advance()
        value = self.primary()
        if isinstance(value, Number):
            return Number(self.text_from(start), -value.value if sign == "-" else value.value, value.unit)
        return Call(self.text_from(start), "negate", (value,)) if sign == "-" else value

    def primary(self) -> Expression:
        start, token = self.start, self.token
        if token == "(":
            depth = self.depth
            self.nest()
            self.advance()
            inner = self.chain()
            self.expect(")")
            self.depth = depth
            return inner
        if isinstance(token, str):
            raise self.unexpected("a number or a name")
        self.advance()
        if isinstance(token, Name) and token.attribute is None and self.token == "(":
            arguments = self.arguments("(", ")")
            return Call(self.text_from(start), token.name, arguments)
        return token

    def arguments(self, opening: str, closing: str) -> tuple[Expression, ...]:
        depth, outer, self.in_arguments = self.depth, self.in_arguments, True
        self.nest()
        self.expect(opening)
        arguments = [self.chain()]
        while self.token == ",":
            self.advance()
            arguments.append(self.chain())
        self.depth, self.in_arguments = depth, outer
        self.expect(closing)
        return tuple(arguments)


@lru_cache(maxsize=8192)
def parse(text: str) -> Expression:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"it is longer than the limit of {MAX_LENGTH} characters")
    parser = _Parser(text.translate(PASTED).strip())
    expression = parser.chain()
    if parser.token != "":
        raise parser.unexpected("an operator")
    return expression


def children(expression: Expression) -> tuple[Expression, ...]:
    if isinstance(expression, Operation):
        return expression.operands
    return expression.arguments if isinstance(expression, Call) else ()


def names_in(expression: Expression) -> list[Name]:
    if isinstance(expression, Name):
        return [expression]
    return [name for child in children(expression) for name in names_in(child)]


def is_band(expression: Expression) -> bool:
    """Return whether an expression is written as a tolerance or a range."""
    return isinstance(expression, Call) and expression.function in ("±", "..")
