"""Spoil values of an example at random, type in each number that the help gives, and check the board again."""

import json
import random
import re
from decimal import Decimal

import pytest
import yaml

from drc.pipeline import Options
from drc.windows.incremental import IncrementalChecker
from tests.harness import EXAMPLES, checker

SENSORS = ["kai-0340", "kai-10100", "kae-04471", "kli-8023", "kai-18000"]
PREFIXES = {"f": -15, "p": -12, "n": -9, "µ": -6, "m": -3, "": 0, "k": 3, "M": 6, "G": 9}
VALUE = r"-?\d[\d.]*(?: [fpnµmkMG]?(?:V|A|s|Hz|F|ohm|%|°C)\b| %)?"
WRITTEN_NUMBER = re.compile(r"(?<![\w.])\d+(\.\d+)?(?= (V|[mnu]s|MHz|ohm|m?A|[pn]F)\b)")
KEEP = re.compile(
    rf"(?:[Kk]eep|[Mm]ake) (?P<nominal>the nominal of )?(?P<name>[^.]+?)(?:, as it follows [^.]+?,)? "
    rf"(?:between (?P<low>{VALUE}) and (?P<high>{VALUE})|at (?P<least>{VALUE}) or more|at (?P<most>{VALUE}) or less"
    rf"|exactly (?P<exact>{VALUE}))(?:, such as (?P<example>.+?)\.$|: tighten it to (?P<tolerance>± .+) or better)?"
)
TIGHTEN = re.compile(r"[Tt]ighten the tolerances? of (?P<names>.+) to (?P<tolerance>± \S+) or better")
RANGE = re.compile(rf"({VALUE}) \.\. ({VALUE})")


def number(text):
    digits, _, unit = text.partition(" ")
    return Decimal(digits).scaleb(PREFIXES[re.sub("(V|A|s|Hz|F|ohm|%|°C)$", "", unit)])


class Board:
    """A board file with one value on each line, so that advice can be typed in where the value stands."""

    def __init__(self, path, lines, advise=False):
        self.path, self.lines = path, lines
        path.write_text("\n".join(lines), encoding="utf-8")
        [self.evaluation] = checker().evaluate(str(path), Options(advise=advise))
        self.checks = {(check.rule, check.about): check for check in self.evaluation.result.checks}
        self.failures = {key for key, check in self.checks.items() if check.status == "fail"}

    def line_of(self, parameter):
        """A time in a power sequence is located at its ramp, a few lines above."""
        key = parameter.paths[0].rpartition(".")[2] if parameter.name.startswith("the power-") else ""
        return next(i for i in range(parameter.location.line - 1, len(self.lines)) if f'{key}": ' in self.lines[i])

    def written(self, parameter):
        return self.lines[self.line_of(parameter)].rsplit('"', 2)[1]

    def typing(self, values):
        lines = list(self.lines)
        for parameter, text in values:
            index = self.line_of(parameter)
            before, _, after = lines[index].rsplit('"', 2)
            lines[index] = f'{before}"{text}"{after}'
        return Board(self.path, lines)


def spoilt(sensor, chance, faults):
    """Return an example's lines with some numbers scaled, some tolerances loosened, or ripple on some rails."""
    board = yaml.load((EXAMPLES / f"{sensor}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    kinds = chance.choices(["scale", "tolerance", "ripple"], [4, 1, 1], k=faults)
    for rail in chance.sample(sorted(board["rails"]), kinds.count("ripple")):
        entry = board["rails"][rail]
        entry = board["rails"][rail] = entry if isinstance(entry, dict) else {"voltage": entry}
        entry["ripple"] = chance.choice(["300 mV", "800 mV", "3 V"])
    lines = json.dumps(board, indent=1, ensure_ascii=False).split("\n")
    numeric = [index for index, line in enumerate(lines) if WRITTEN_NUMBER.search(line) and '"name"' not in line]
    for kind, index in zip(kinds, chance.sample(numeric, faults), strict=True):
        factor, percent = chance.choice([0.1, 0.5, 0.8, 1.2, 2, 10]), chance.choice([8, 15, 40])
        if kind == "scale":
            lines[index] = WRITTEN_NUMBER.sub(lambda old, by=factor: f"{float(old[0]) * by:g}", lines[index], count=1)
        elif kind == "tolerance":
            lines[index] = re.sub(r'( ± [^"]*)?"(,?)$', rf' ± {percent}%"\2', lines[index])
    return lines


def edits(board, check, parameters):
    """Yield each way to follow a check's help, as the parameters to change and what to type for them."""

    def retoleranced(parameter, tolerance):
        return parameter, f"{board.written(parameter).split(' ± ')[0]} {tolerance}"

    if found := TIGHTEN.search(check.help):
        named = [each for each in parameters if each.name in re.split("; | and ", found["names"])]
        yield [retoleranced(each, found["tolerance"]) for each in named if each.has_own_tolerance]
    elif (found := KEEP.search(check.help)) and (named := [each for each in parameters if each.name == found["name"]]):
        [parameter] = named
        scale = 100 if parameter.unit == "%" else 1
        least, nominal, greatest = (Decimal(end.numerator * scale) / end.denominator for end in parameter.present)
        low, high = (found[a] or found[b] or found["exact"] for a, b in (("low", "least"), ("high", "most")))
        assert found["nominal"] or (low and least < number(low)) or (high and greatest > number(high)), check.help
        for end in {low, high} - {None}:
            offset = f"{board.written(parameter).split(' ± ')[0]} + {number(end) - nominal:f} {parameter.unit}"
            yield [(parameter, offset if found["nominal"] else end)]
        if found["example"] and not found["nominal"]:
            yield [(parameter, found["example"])]
        if found["tolerance"]:
            yield [retoleranced(parameter, found["tolerance"])]
    elif (found := RANGE.search(check.help)) and check.detail and "{" not in check.detail.expression:
        # The rule's own range can be typed in where the value that it limits is written as such.
        for each in parameters:
            ends = [each.value_at(end / each.step) for end in each.present[::2]]
            if each.location == check.location and ends == [check.detail.low, check.detail.high]:
                yield from ([(each, end)] for end in found.groups())


def follow_all_advice(path, lines, faults):
    """Return the number of edits that were tried."""
    board = Board(path, lines, advise=True)
    if not board.evaluation.scenario:
        return 0
    parameters = IncrementalChecker(board.evaluation.scenario, ()).parameters
    results = {}
    for key, check in board.checks.items():
        if check.status not in ("fail", "warn"):
            continue
        assert all(number(low) <= number(high) for low, high in RANGE.findall(check.help)), check.help
        for edit in edits(board, check, parameters):
            typed = tuple((parameter.name, text) for parameter, text in edit)
            after = results[typed] = results.get(typed) or board.typing(edit)
            context = check.rule, check.help, typed
            assert not after.evaluation.result.problems, context
            assert after.failures <= board.failures - {key}, context
            if faults == 1 and check.status == "fail":
                changed = {parameter.location.line for parameter, _ in edit}
                assert not [left for left in after.failures if after.checks[left].location.line in changed], context
    return len(results)


@pytest.mark.parametrize(
    ("sensor", "faults"), [*((sensor, 1) for sensor in SENSORS), ("kai-0340", 3), ("kai-10100", 2)]
)
def test_each_number_in_the_help_fixes_its_finding_and_breaks_nothing(tmp_path, sensor, faults):
    chance, tried = random.Random(f"{sensor} {faults}"), 0
    for _ in range(30):
        if (tried := tried + follow_all_advice(tmp_path / "board.yaml", spoilt(sensor, chance, faults), faults)) >= 6:
            break
    assert tried >= 6
