"""Progress bars, on standard error and only on a terminal."""

import os
import sys
import time
from typing import TYPE_CHECKING, Self

from drc.cli.console import console_on
from drc.reports.common.escaping import printable

if TYPE_CHECKING:
    from rich.progress import Progress, TaskID

# Work that is over sooner than this, in seconds, shows no bar.
_DELAY = 0.25


class Bars:
    """One bar for the boards of a run, and one for the capture being read."""

    def __init__(self, boards: int = 1) -> None:
        self.boards, self.done = boards, 0
        self._show_at = time.monotonic() + _DELAY if sys.stderr.isatty() else None
        self._display: Progress | None = None
        self._tasks: dict[str, TaskID] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._display:
            self._display.stop()

    def board_done(self) -> None:
        self.done += 1
        self._show("boards", f"{self.done} of {self.boards} boards", self.done, self.boards)

    def reading(self, path: str, read: int, size: int) -> None:
        self._show("file", printable(os.path.basename(path)), read, size)

    def _show(self, bar: str, label: str, done: int, total: int) -> None:
        if self._show_at is None or time.monotonic() < self._show_at or (done >= total and bar not in self._tasks):
            return
        display = self._display = self._display or _start_display()
        if bar not in self._tasks:
            self._tasks[bar] = display.add_task(label)
        display.update(self._tasks[bar], description=label, completed=done, total=total, visible=done < total)


def _start_display() -> "Progress":
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    display = Progress(*columns, console=console_on(sys.stderr), transient=True, redirect_stdout=False)
    display.start()
    return display
