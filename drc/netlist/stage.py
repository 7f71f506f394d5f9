"""The netlist stage: a board's schematic, the values that it lends the board, and its checks."""

from collections.abc import Iterable
from itertools import islice, permutations

from drc.board.layers import RawBoard
from drc.board.schematic import SchematicValues
from drc.catalog.library import Library
from drc.catalog.model import Rule
from drc.engine.rule_binding import RuleDeck
from drc.engine.scope import Context
from drc.netlist.bulk import collector_paused
from drc.netlist.checks import FINDERS
from drc.netlist.design_checks import design_checks
from drc.netlist.entry import Entry, Loaded, read_entry
from drc.netlist.findings import checks_of
from drc.netlist.parts import PartValues
from drc.netlist.placement import Placement, place_pins
from drc.netlist.supplies import Supplies
from drc.netlist.survey import Survey
from drc.netlist.thresholds import thresholds_of
from drc.netlist.tracer import Tracer
from drc.result import Check
from drc.values.types import Quantity

_MOST_ORDERS = 24


def load_schematic(draft: RawBoard, loaded: Loaded) -> "Schematic":
    return Schematic(read_entry(draft, loaded))


class Schematic(SchematicValues):
    def __init__(self, entry: Entry) -> None:
        self._entry, self._values = entry, PartValues(entry.circuit)
        self.inputs = list(entry.config.inputs)

    def part_value(self, reference: str) -> Quantity:
        return self._values.named(reference)

    @collector_paused()
    def checks(self, context: Context, plan: RuleDeck, library: Library) -> list[Check]:
        entry, spec = self._entry, plan.spec
        rules = library.rules(spec, "netlist")
        placement = place_pins(entry, spec)
        grounds = _nets(placement, spec.groups["grounds"])
        supplies = Supplies(entry, context.board, thresholds_of(rules, context.scope()), grounds)
        biased = _nets(placement, (pin for pin in spec.groups["biases"] if not spec.pins[pin].optional))
        tracer = Tracer(supplies, self._values, entry.holders, biased)
        survey = Survey(entry, context, plan, placement, tracer)
        for family in placement.open_families:
            survey = _best_order(survey, family, rules)
        return design_checks(entry.config, rules, spec) + _all_checks(survey, rules)


def _nets(placement: Placement, pins: Iterable[str]) -> dict[str, str]:
    return {pad.net: pin for pin in pins for pad in placement.pads[pin] if pad.net}


def _all_checks(survey: Survey, rules: list[Rule]) -> list[Check]:
    return [
        check for rule in rules if rule.id in FINDERS for check in checks_of(rule, FINDERS[rule.id](survey), survey)
    ]


def _best_order(survey: Survey, family: tuple[str, ...], rules: list[Rule]) -> Survey:
    """A family's pins are at fault only if no order of them on their pads does better."""
    best, fewest = survey, None
    for order in islice(permutations(survey.placement.pads[pin] for pin in family), _MOST_ORDERS):
        pads = {**survey.placement.pads, **dict(zip(family, order, strict=True))}
        trial = survey._replace(placement=survey.placement._replace(pads=pads))
        statuses = [check.status for check in _all_checks(trial, rules) if check.about[0] in family]
        faults = statuses.count("fail"), statuses.count("warn")
        if fewest is None or faults < fewest:
            best, fewest = trial, faults
        if not faults[0]:
            break
    return best
