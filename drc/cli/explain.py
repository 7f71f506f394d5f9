"""The command `drc explain`."""

import sys
from argparse import ArgumentParser

from drc.cli.arguments import UsageError, add_folders
from drc.cli.console import console_on
from drc.cli.libraries import checkers_to_search
from drc.errors import suggest
from drc.reports.common.escaping import printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("rule", metavar="RULE", help="a rule's id, as reports give it")
    add_folders(parser)


def command(rule: str, specs: list[str], rules: list[str]) -> int:
    """Explain a rule.

    It says what the rule checks, why, where the datasheets say so, and how
    to fix it.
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
            return 0
    hint = suggest(rule, (each.id for each in known))
    raise UsageError(f"unknown rule '{rule}'{hint}")
