"""The steps from a board file to its results: read, resolve, evaluate, add help, apply waivers."""

import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from drc.board.keys import FOLDER_KEYS
from drc.board.layers import RawBoard, Record
from drc.board.reader import BoardReader
from drc.catalog.library import Library
from drc.engine.check_builder import merge_worst
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import UNUSED_KEY_RULE, RuleDeckCache
from drc.engine.runner import figures_of
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.engine.unused_keys import KeyUse, key_uses, unused_key_checks
from drc.errors import InputError
from drc.files.yaml_fields import YamlFieldReader
from drc.result import BoardResult, Check, InputFile, invalid, verdict_of

if TYPE_CHECKING:
    from drc.netlist.config import Loaded
    from drc.waveform.capture_files import CaptureFiles

# Gets a file's path, the bytes read so far and its size.
Progress = Callable[[str, int, int], None]


class Options(NamedTuple):
    """`explain` adds what only the HTML report and the view show; `advise` works out a failed check's help."""

    strict: bool = False
    explain: bool = False
    advise: bool = True
    progress: Progress | None = None
    sign_off: bool = False


class Evaluation(NamedTuple):
    """A scenario's result, with what it takes to evaluate the scenario again. An invalid board has none."""

    result: BoardResult
    scenario: Scenario | None = None


class _Checked(NamedTuple):
    """The first `planned` checks are those of the board file itself."""

    result: BoardResult
    scenario: Scenario
    planned: int
    keys: list[KeyUse]


class Checker:
    """Raises InputError if a team's own specs or rules cannot be used. A board's problems go into its result."""

    def __init__(self, specs: Iterable[str] = (), rules: Iterable[str] = ()) -> None:
        self.library = Library(specs, rules)
        self.decks = RuleDeckCache(self.library)
        self._extended: dict[tuple[str, tuple[str, ...], tuple[str, ...]], Checker] = {}
        if self.library.own_documents:
            from drc.lint.rules import audit

            audit(self.library)
        own = self.library.own_rule_files
        if any(file.measurements or any(rule.stage == "waveform" for rule in file.rules) for file in own):
            from drc.lint.waveform_rules import audit_waveform

            audit_waveform(self.library)

    def check(self, path: str, options: Options | None = None) -> list[BoardResult]:
        """One result for each scenario."""
        return [evaluation.result for evaluation in self.evaluate(path, options or Options())]

    def library_of(self, path: str) -> Library:
        """The sensors and rules for one board: this checker's, and those in the folders that the board names."""
        reader = BoardReader(self.library, YamlFieldReader())
        return self._with_folders(reader, reader.layers(path)).library

    def _with_folders(self, reader: BoardReader, layers: list[Record]) -> "Checker":
        specs, rules = (tuple(reader.folders(layers, key)) for key in FOLDER_KEYS)
        if not (specs or rules):
            return self
        key = os.getcwd(), specs, rules
        if key not in self._extended:
            own = self.library
            self._extended[key] = Checker((*own.spec_folders, *specs), (*own.rule_folders, *rules))
        return self._extended[key]

    def evaluate(self, path: str, options: Options) -> list[Evaluation]:
        reader = BoardReader(self.library, YamlFieldReader())
        try:
            layers = reader.layers(path)
            checker = self._with_folders(reader, layers)
        except InputError as error:
            reader.fields.problems.update(dict.fromkeys(error.problems))
            return [Evaluation(invalid(path, reader.fields.ordered(), None, tuple(reader.inputs.values())))]
        reader.library = checker.library
        return checker._evaluate(path, reader, layers, options)

    def _evaluate(self, path: str, reader: BoardReader, layers: list[Record], options: Options) -> list[Evaluation]:
        fields = reader.fields
        scenarios, raw_boards, waivers = [], [], None
        try:
            raw_boards = reader.raw_boards(path, layers)
            if any(raw.waivers for raw in raw_boards):
                from drc.waivers.apply import Waivers

                waivers = Waivers(raw_boards, self.library, fields)
        except InputError as error:
            fields.problems.update(dict.fromkeys(error.problems))
        # Scenarios share the design files and the captures that have been read.
        netlists: Loaded = {}
        files = None
        if any(raw.captures for raw in raw_boards):
            from drc.waveform.capture_files import CaptureFiles

            files = CaptureFiles(raw_boards, options.progress)
        for raw in raw_boards:
            try:
                scenarios.append(self._scenario(raw, list(reader.inputs.values()), options, netlists, files))
            except InputError as error:
                fields.problems.update(dict.fromkeys(error.problems))
        if fields.problems:
            sensor = raw_boards[0].spec.sensor if raw_boards else None
            return [Evaluation(invalid(path, fields.ordered(), sensor, tuple(reader.inputs.values())))]
        results = _with_unused_keys(_with_fix_hints(scenarios) if options.advise else scenarios, options)
        if waivers:
            results = waivers.apply(results, options.strict, options.sign_off)
        return [Evaluation(result, each.scenario) for result, each in zip(results, scenarios, strict=True)]

    def _scenario(
        self,
        raw: RawBoard,
        inputs: list[InputFile],
        options: Options,
        netlists: "Loaded",
        files: "CaptureFiles | None",
    ) -> _Checked:
        """The netlist and waveform stages are imported only by boards that use them."""
        scenario = Scenario(raw, self.decks.of(raw.spec), self.library)
        schematic = captures = overview = None
        if raw.netlist:
            from drc.netlist.stage import load_schematic

            schematic = load_schematic(raw, scenario.deck, self.library, netlists)
            scenario = scenario._replace(schematic=schematic)
            inputs += schematic.inputs
        board = scenario.board()
        if raw.captures:
            from drc.waveform.stage import load_captures

            captures = load_captures(scenario, board, options.progress, files)
            scenario = captures.filling(scenario)
            board = scenario.board()
            inputs += captures.inputs
        context = Context(board, scenario.deck.pin_parameters)
        evaluator = RuleEvaluator(context, options.explain)
        checks: list[Check] = merge_worst(outcome.check for outcome in scenario.outcomes(evaluator))
        checks, from_schematic = schematic.review(context, checks, options.explain) if schematic else (checks, [])
        planned = len(checks)
        checks += from_schematic
        if captures:
            checks += captures.checks(context, options.explain)
        figures, keys = figures_of(context), key_uses(context, raw, scenario.deck)
        if evaluator.explainer:
            from drc.engine.explain.overview import overview_of

            overview = overview_of(context, self.library.rules(raw.spec), evaluator.explainer.ratings)
        inputs += (InputFile(document.path, document.sha256, document.text) for document in self.library.own_documents)
        result = BoardResult(
            file=raw.file,
            scenario=raw.scenario,
            sensor=raw.spec.sensor,
            verdict=verdict_of(checks, options.strict, options.sign_off),
            name=raw.name,
            figures=figures,
            checks=tuple(checks),
            inputs=tuple(inputs),
            overview=overview,
            key_locations=board.locations,
            circuit=schematic.paths(context) if schematic and options.explain else (),
        )
        return _Checked(result, scenario, planned, keys)


def _with_unused_keys(scenarios: list[_Checked], options: Options) -> list[BoardResult]:
    """A key is unused only if no scenario reads it, so this waits for all of them."""
    if not scenarios:
        return []
    first = scenarios[0].scenario
    rule = next(rule for rule in first.library.rules(first.deck.spec, "plan") if rule.id == UNUSED_KEY_RULE)
    results = []
    for each, warnings in zip(scenarios, unused_key_checks(rule, [each.keys for each in scenarios]), strict=True):
        checks = (*each.result.checks, *warnings)
        results.append(
            replace(each.result, checks=checks, verdict=verdict_of(checks, options.strict, options.sign_off))
        )
    return results


def _with_fix_hints(scenarios: list[_Checked]) -> list[_Checked]:
    """Help is worked out once all scenarios are known, since it has to suit each one that shares the value."""
    checked = [(each.result.checks[: each.planned], each.scenario) for each in scenarios]
    if not any(check.status in ("fail", "warn") for checks, _ in checked for check in checks):
        return scenarios
    from drc.windows.fix_hints import add_fix_hints

    return [
        each._replace(result=replace(each.result, checks=(*checks, *each.result.checks[each.planned :])))
        for each, checks in zip(scenarios, add_fix_hints(checked), strict=True)
    ]
