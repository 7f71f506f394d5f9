"""Reading the command line."""

import pytest

from drc.cli.application import COMMANDS
from drc.version import VERSION
from tests.cli.command import BAD, GOOD, invoke, put


def test_the_help_lists_every_command_and_each_has_its_own():
    listing = invoke(".", "--help")
    assert (listing.exit_code, "..." in listing.stdout) == (0, False)
    assert [line.split()[0] for line in listing.stdout.partition("Commands:\n")[2].splitlines()[:9]] == list(COMMANDS)
    assert [invoke(".", name, "--help").exit_code for name in COMMANDS] == [0] * len(COMMANDS)
    assert invoke(".", "--version").stdout == f"drc {VERSION}\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "Commands:"),
        ("chek a", "did you mean 'check'"),
        ("check", "BOARD"),
        ("check a --strcit", "did you mean '--strict'"),
        ("check a --sign", "unexpected argument '--sign'"),
        ("check a --format yaml", "invalid choice"),
        ("check a --output", "expected one argument"),
        ("show a b", "unexpected argument 'b'"),
        ("explain \x1b[2J", "unknown rule '\\x1b[2J'"),
    ],
)
def test_a_wrong_command_line_is_exit_2_with_its_cause(tmp_path, arguments, cause):
    result = invoke(tmp_path, *arguments.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize(
    "arguments",
    ["good --format json bad", "--format=JSON good bad --output -", "--format json good -- --strict"],
)
def test_options_and_boards_come_in_any_order(tmp_path, arguments):
    put(tmp_path, {"good": GOOD, "bad": BAD, "--strict": BAD})
    result = invoke(tmp_path, "check", *arguments.split())
    assert (result.exit_code, result.stdout.count('"sensor": "KAI-0340"')) == (1, 2)
