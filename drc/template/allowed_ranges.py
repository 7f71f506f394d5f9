"""The range that a sensor's rules allow each key of a board, in words. It is a guide; only a check decides."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from drc.board.keys import PIN_KEYS
from drc.catalog.model import Limits, Part, Spec
from drc.engine.rule_binding import BoundRule, RuleDeck
from drc.engine.scope import SECTIONS
from drc.template.empty_board import AllPinsActiveContext, AllPinsActiveScope, blank_board, each_mode
from drc.values.errors import ExpressionError
from drc.values.formatting import show, to_float
from drc.values.parser import Expression, Name, Number, Operation, Word
from drc.values.types import Missing, Quantity, Truth

_UNCLEAR = "unclear in the datasheet; `drc show` has the erratum"


class _Range(NamedTuple):
    """An allowed range, measured from the key named by `base` if there is one. `word` replaces the numbers.

    `label` says what is limited, where that is more than the key itself. `open` ends are not themselves allowed.
    """

    advisory: bool
    base: str
    low: Fraction | None = None
    high: Fraction | None = None
    unit: str = ""
    word: str = ""
    label: str = ""
    open: bool = False


class _Target(NamedTuple):
    """The key that a rule limits, the key that it is measured from, and whether its reciprocal is limited."""

    name: Name
    base: str = ""
    inverse: bool = False
    label: str = ""


def allowed_ranges(deck: RuleDeck, part: Part | None) -> dict[str, list[str]]:
    """Map key paths such as `pins.NAME.low` to their ranges. A range that depends on the mode has a line for each."""
    modes = list(each_mode(deck.spec, part))
    targets = [(rule, target) for rule in deck.bound_rules if (target := _target_of(rule))]
    texts: dict[str, list[str]] = {}
    for index, mode in enumerate(modes):
        context = AllPinsActiveContext(blank_board(deck.spec, part, mode), deck.pin_parameters)
        found: dict[str, list[_Range]] = {}
        for rule, target in targets:
            for pin in rule.pins or ("",):
                scope = context.scope(pin=pin) if pin else context.scope()
                if path := _key_path(target.name, pin, deck.spec):
                    scope.assumed_key = target.name.text.rpartition(".")[2]
                    found.setdefault(path, []).extend(_ranges(rule, target, scope, path))
        for path, ranges in found.items():
            texts.setdefault(path, [""] * len(modes))[index] = _describe_ranges(ranges)
    return {path: lines for path, by_mode in texts.items() if (lines := _describe_by_mode(by_mode, modes))}


def _target_of(rule: BoundRule) -> _Target | None:
    clause, value = rule.clause, rule.clause.value or rule.clause.require
    # A limit that is beyond doubt is far outside the range to aim for.
    if clause.during or clause.against or clause.each or clause.beyond_doubt:
        return None
    if clause.relative_to and not isinstance(clause.relative_to, Name):
        return None
    base = _display_name(clause.relative_to) if clause.relative_to else ""
    if isinstance(value, Name):
        return _Target(value, base)
    if isinstance(value, Operation) and len(value.operands) == 2:
        [operator], (left, right) = value.operators, value.operands
        if isinstance(right, Name) and right.text in ("pin.undershoot", "pin.overshoot"):
            return _Target(right, base, label=value.text.replace("pin.", "") + " ")
        if base:
            return None
        if operator == "/" and isinstance(left, Number) and left.text == "1":
            return _Target(right, inverse=True) if isinstance(right, Name) else None
        if isinstance(left, Name) and operator == "-" and right.text == "pin.dc":
            return _Target(left, "dc")
        if isinstance(left, Name) and operator == "==" and isinstance(right, Word):
            return _Target(left)
    return None


def _display_name(name: Expression) -> str:
    return name.text.removeprefix("device.").removeprefix("timing.").removesuffix(".dc").removesuffix(".voltage")


def _key_path(name: Name, pin: str, spec: Spec) -> str | None:
    if name.attribute is None:
        return f"timing.{key}" if (key := spec.timing_named(name.name)) else None
    if name.name in SECTIONS:
        return name.text.replace("soldering_", "soldering.")
    owner = pin if name.name == "pin" else spec.pin_named(name.name)
    key = "dc" if owner and name.attribute == "level" and not spec.pins[owner].levels else name.attribute
    return f"pins.{owner}.{key}" if owner and key in PIN_KEYS else None


def _ranges(rule: BoundRule, target: _Target, scope: AllPinsActiveScope, path: str) -> Iterator[_Range]:
    advisory, required = rule.severity == "warning", rule.clause.require
    scope.row = rule.clause.limits
    for condition in rule.conditions:
        truth = scope.condition(condition)
        # Advice is often given only where the key itself is within its limits.
        if truth is not Truth.ALWAYS and not (advisory and truth == Missing.of(path)):
            return
    if required:
        word = required.operands[1] if isinstance(required, Operation) else None
        yield _Range(advisory, "", word=word.word if isinstance(word, Word) else "true")
        return
    readings = [_intersect_all(list(_limit_ranges(rule, reading, target, scope))) for reading in rule.readings]
    together = _intersect_all([found for reading in readings for found in reading])
    if len(readings) > 1 and all(len(reading) == 1 for reading in readings) and _readings_conflict(together):
        yield _Range(advisory, "", word="disputed: " + " or ".join(_range_text(found) for [found] in readings))
    elif together:
        yield from together
    elif rule.clause.errata:
        yield _Range(False, "", word=_UNCLEAR)


def _readings_conflict(ranges: list[_Range]) -> bool:
    """Say whether the readings of a disputed limit leave no range that all of them allow."""
    return len({found.base for found in ranges}) < len(ranges) or ranges[0].low == ranges[0].high


def _limit_ranges(rule: BoundRule, reading: Limits, target: _Target, scope: AllPinsActiveScope) -> Iterator[_Range]:
    scope.row = reading
    limits = rule.limits or reading
    for lower, limit, strict in ((True, limits.min, limits.strict_min), (False, limits.max, limits.strict_max)):
        if limit is None or (bound := _evaluate_limit(limit, scope)) is None or (bound[0] and target.base):
            continue
        base, number, unit = bound
        if target.inverse:
            if base or number <= 0 or unit != "s":
                continue
            number, unit = 1 / number, "Hz"
        low, high = (number, None) if lower != target.inverse else (None, number)
        yield _Range(rule.severity == "warning", base or target.base, low, high, unit, label=target.label, open=strict)


def _evaluate_limit(limit: Expression, scope: AllPinsActiveScope) -> tuple[str, Fraction, str] | None:
    """Return a limit as (base key, offset, unit), or None if it is not a number or a key plus a number."""
    try:
        value = scope.evaluate(limit)
    except ExpressionError:
        return None
    if isinstance(value, Missing) and isinstance(limit, Name) and scope.context.board.spec.timing_named(limit.name):
        return limit.name, Fraction(0), ""
    if not isinstance(value, Quantity):
        return None
    if not value.form.terms:
        return "", value.form.constant, value.unit
    for name, setting in scope.context.board.device.items():
        if isinstance(setting.value, Quantity) and not (rest := value.form - setting.value.form).terms:
            return name, rest.constant, value.unit
    return None


def _intersect(first: _Range, second: _Range) -> _Range | None:
    """Return the range that both allow, or None if they are disjoint or measured from different keys."""
    if (first.base, first.word, first.label) != (second.base, second.word, second.label):
        return None
    low = max((end for end in (first.low, second.low) if end is not None), default=None)
    high = min((end for end in (first.high, second.high) if end is not None), default=None)
    if low is not None and high is not None and low > high:
        return None
    return (second if (low, high) == (second.low, second.high) != (first.low, first.high) else first)._replace(
        low=low, high=high
    )


def _intersect_all(ranges: list[_Range]) -> list[_Range]:
    kept: list[_Range] = []
    for new in ranges:
        for index, old in enumerate(kept):
            if both := _intersect(old, new):
                kept[index] = both
                break
        else:
            kept.append(new)
    return sorted(kept, key=lambda found: bool(found.base))


def _describe_ranges(ranges: list[_Range]) -> str:
    """Put the limits into words, followed by the advice where that is narrower."""
    ranges = [found for found in ranges if found.word != _UNCLEAR] or ranges
    limits = _intersect_all([found for found in ranges if not found.advisory])
    advisory = _intersect_all([found for found in ranges if found.advisory])
    advisory = [found for found in advisory if not any(_intersect(limit, found) == limit for limit in limits)]
    # Advice that only catches a mistyped prefix, such as ms for µs, is no guide to a value.
    lowest = max((limit.low for limit in limits if limit.low and limit.low > 0), default=None)
    advisory = [each for each in advisory if each.low or not (lowest and each.high and each.high >= 100 * lowest)]
    texts = ", and ".join(map(_range_text, limits)), ", and ".join(map(_range_text, advisory))
    return "; ".join(filter(None, (texts[0], texts[1] and f"advised {texts[1]}")))


def _range_text(found: _Range) -> str:
    def end(number: Fraction, rounding: str) -> str:
        text = show(to_float(number, found.unit), found.unit, rounding=rounding)
        if not found.base:
            return text
        return f"{found.base} {'-' if number < 0 else '+'} {text.removeprefix('-')}" if number else found.base

    # Rounded inwards, so that a value copied from here passes.
    low = "" if found.low is None else end(found.low, ROUND_CEILING)
    high = "" if found.high is None else end(found.high, ROUND_FLOOR)
    if low and high:
        return found.label + (low if low == high else f"{low} .. {high}")
    least, most = ("above", "below") if found.open else ("at least", "at most")
    return found.word or found.label + (f"{least} {low}" if low else f"{most} {high}")


def _describe_by_mode(texts: list[str], modes: list[dict[str, str]]) -> list[str]:
    """Label each mode's text with the fewest mode keys that tell when it applies."""
    for count in range(len(modes[0]) + 1):
        for keys in combinations(modes[0], count):
            decided = {tuple(mode[key] for key in keys): text for mode, text in zip(modes, texts, strict=True)}
            if [decided[tuple(mode[key] for key in keys)] for mode in modes] == texts:
                return _mode_lines(keys, decided)
    raise AssertionError("all the keys together tell the modes apart")


def _mode_lines(keys: tuple[str, ...], decided: dict[tuple[str, ...], str]) -> list[str]:
    """Write a line for each text. Modes that differ only in the last key share a line."""
    if not keys:
        return [text for text in decided.values() if text]
    groups: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for words, text in decided.items():
        if text:
            groups.setdefault((text, words[:-1]), []).append(words[-1])
    return [
        f"{text} with " + ", ".join(f"{key}: {word}" for key, word in zip(keys, (*head, " | ".join(last)), strict=True))
        for (text, head), last in groups.items()
    ]
