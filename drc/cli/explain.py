"""drc explain"""

import sys
from typing import Annotated

import typer

from drc.cli.console import console_on
from drc.cli.libraries import checkers_to_search
from drc.cli.options import Rules, Specs
from drc.errors import suggest
from drc.reports.common.escaping import printable


def command(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, as reports give it.")],
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Explain a rule.

    It says what the rule checks, why, where the datasheets say so, and how to fix it.
    """
    from drc.reports.listings.rule import write_rule

    wanted, known = rule.strip().casefold(), []
    for checker in checkers_to_search(specs, rules):
        known = checker.library.rules()
        found = [each for each in known if each.id == wanted]
        if not found and (found := [each for each in known if wanted in each.replaces]):
            successors = ", ".join(each.id for each in found)
            print(printable(f"{wanted} has been replaced by {successors}. Waivers and baselines may still name it."))
        for each in found:
            print(end="" if each.id == wanted else "\n")
            write_rule(each, checker.library.specs(), console_on(sys.stdout))
        if found:
            return
    hint = suggest(rule, (each.id for each in known))
    raise typer.BadParameter(printable(f"unknown rule '{rule}'{hint}"), param_hint="RULE")
