"""drc explain"""

import sys
from typing import Annotated

import typer

from drc.cli.console import console_on
from drc.cli.options import Rules, Specs, checker_with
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

    library = checker_with(specs, rules).library
    known = {found.id: found for found in library.rules()}
    found = known.get(rule.strip().casefold())
    if found is None:
        raise typer.BadParameter(printable(f"unknown rule '{rule}'{suggest(rule, known)}"), param_hint="RULE")
    write_rule(found, library.specs(), console_on(sys.stdout))
