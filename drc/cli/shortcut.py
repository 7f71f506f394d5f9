"""The commonest command lines, run without loading typer, which takes longer than the check itself."""

import os
import sys

_SWITCHES = ("--strict", "--allow-incomplete", "--changed")
# On Windows typer expands these, as a shell does elsewhere.
_EXPANDED = frozenset("*?[~$%")
_INTERRUPTED = 130


def plain_check(arguments: list[str]) -> int | None:
    """The exit code of `check` with only files, switches and one known format. None for any other command line."""
    if arguments[:1] != ["check"]:
        return None
    from drc.cli.checking import Format, run_check

    words, format_ = arguments[1:], Format.text
    if "--format" in words[:-1] and words[(at := words.index("--format")) + 1] in Format.__members__:
        format_ = Format(words.pop(at + 1))
        del words[at]
    boards = [word for word in words if word not in _SWITCHES]
    if not boards or any(board.startswith("-") or not _EXPANDED.isdisjoint(board) for board in boards):
        return None
    strict, allow_incomplete, changed = (switch in words for switch in _SWITCHES)
    try:
        exit_code = run_check(boards, format_, strict=strict, allow_incomplete=allow_incomplete, changed=changed)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return exit_code
