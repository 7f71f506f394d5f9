"""The `drc` command."""

import gc
import sys

# Most objects last as long as their board, so frequent collections find nothing and take a tenth of the run.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def main() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from drc.cli.console import prepare_streams
    from drc.cli.shortcut import plain_check

    prepare_streams()
    try:
        if (exit_code := plain_check(sys.argv[1:])) is not None:
            sys.exit(exit_code)
        from drc.cli.application import run

        run()
    finally:
        # Python would otherwise search all that is left for cycles on its way out.
        gc.freeze()
