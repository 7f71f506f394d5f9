"""The `drc` command."""

import gc
import sys

# Most objects last as long as their board, so frequent collections find nothing and take a tenth of the run.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def main() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from drc.cli.application import run
    from drc.cli.streams import guarded_streams

    try:
        with guarded_streams():
            code = run(sys.argv[1:])
    finally:
        # Python would otherwise search all that is left for cycles on its way out.
        gc.freeze()
    sys.exit(code)
