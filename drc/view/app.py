"""The view's state, and what its keys do."""

import os
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import ClassVar

from textual.app import App, ComposeResult, SuspendNotSupported
from textual.binding import Binding, BindingType
from textual.containers import Container
from textual.message import Message
from textual.widgets import Footer, Input, Static

from drc.errors import Location
from drc.result import BoardResult, Report
from drc.view import headers, pages, styles
from drc.view.editor import EditorError, launch_for
from drc.view.selection import FACETS, Filters, choices, entries_of, troubles
from drc.view.watch import Watch
from drc.view.widgets import Detail, Help, Picker, Rows

# From this many columns on, the detail stands beside the list.
_WIDE = 130
_SHEETS = {"power": pages.power_page, "figures": pages.figures_page}


class News(Message):
    """From the watch: what it is doing, or the report that it has made."""

    def __init__(self, what: str | Report) -> None:
        super().__init__()
        self.what = what


class ReportView(App[None]):
    CSS_PATH = "view.tcss"
    TITLE = "drc"
    ENABLE_COMMAND_PALETTE = False
    AUTO_FOCUS = "Rows, Picker Input, Help VerticalScroll"
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(str(number), f"page('{name}')", show=False) for number, name in enumerate(headers.PAGES, 1)),
        # With priority, these take effect before the next key is routed, so that nothing typed ahead goes astray.
        *(Binding(key, f"pick('{facet}')", show=False, priority=True) for facet, key in headers.FILTER_KEYS.items()),
        Binding("slash", "search", show=False, priority=True),
        Binding("enter", "open", "Open", key_display="Enter"),
        Binding("escape", "leave", "Back", key_display="Esc"),
        Binding("e", "edit", "Edit line"),
        Binding("r", "again", "Re-check"),
        Binding("t", "shade", "Theme"),
        Binding("question_mark", "help", "Keys"),
        Binding("q", "quit", "Quit"),
        Binding("ctrl+c", "quit", show=False),
    ]

    def __init__(self, path: str, specs: Sequence[str] = (), rules: Sequence[str] = ()) -> None:
        super().__init__()
        self.watcher = Watch(path, specs, rules)
        self.report: Report | None = None
        self.selected, self.page, self.news, self.zoomed = Filters(), headers.PAGES[0], "", False
        self.rows, self.detail, self.body = Rows(), Detail(), Container(id="body")
        self.search_box = Input(placeholder="search messages, rules, pins and sections", id="search", compact=True)
        self.lines = {name: Static(id=name, markup=False) for name in ("verdict", "pages", "filters", "columns")}
        # The key of the item in hand on each page, and the scenario that the pages without a list show.
        self._in_hand: dict[str, object] = {}
        self._scenario: str | None = None
        self._drawn: object = None
        # What did not pass in the last usable report, and in the one before the last save.
        self._troubles: set[object] | None = None
        self._before: set[object] | None = None

    def compose(self) -> ComposeResult:
        for line in self.lines.values():
            line.auto_links = False
            yield line
        yield self.search_box
        with self.body:
            yield self.rows
            yield self.detail
        yield Footer()

    def on_mount(self) -> None:
        self.register_theme(styles.DARK)
        self.register_theme(styles.LIGHT)
        self.ansi_theme_dark, self.ansi_theme_light = styles.DARK_PALETTE, styles.LIGHT_PALETTE
        self.theme = styles.DARK.name
        self.watcher.start(partial(self._tell, "checking …"), self._reading, self._tell)

    def on_unmount(self) -> None:
        self.watcher.stop()

    def _tell(self, what: str | Report) -> None:
        with suppress(RuntimeError):  # the view has closed during a check
            self.post_message(News(what))

    def _reading(self, path: str, done: int, size: int) -> None:
        self._tell(f"reading {os.path.basename(path)}: {100 * done // max(size, 1)} %")

    def on_news(self, news: News) -> None:
        if not self.is_running:  # its screens close before its last messages are handled
            return
        if isinstance(news.what, str):
            self.news, self._before = news.what, self._troubles
            self._draw_headers()
            return
        if self.showing == "problems" and news.what.verdict != "invalid":
            self.zoomed = False
        self.report, self.news = news.what, time.strftime("checked at %H:%M:%S")
        if self.report.verdict != "invalid":
            before, self._troubles = self._before, troubles(self.report)
            if before is not None:
                changes = {"new": self._troubles - before, "gone": before - self._troubles}
                self.news += "".join(f", {len(found)} {kind}" for kind, found in changes.items() if found)
            if all(board.scenario != self.selected.scenario for board in self.report.boards):
                self.selected = self.selected._replace(scenario="")
        self.refresh_bindings()
        self._fill()

    @property
    def board(self) -> BoardResult:
        """The scenario that is filtered for, or else that of the check last in hand."""
        assert self.report
        wanted = self.selected.scenario or self._scenario
        return next((board for board in self.report.boards if board.scenario == wanted), self.report.boards[0])

    @property
    def showing(self) -> str:
        return "problems" if self.report and self.report.verdict == "invalid" else self.page

    def _fill(self) -> None:
        if self.report is None:
            return
        if self.showing == "checks":
            tagged = len(self.report.boards) > 1 and not self.selected.scenario
            items = pages.check_items(entries_of(self.report, self.selected), tagged)
        elif self.showing in _SHEETS:
            items = []
        else:
            items = (pages.pin_items if self.showing == "pins" else pages.problem_items)(self.board)
        self.rows.show(items, self._in_hand.get(self.showing))
        self._arrange()

    def _arrange(self) -> None:
        if not self.is_running:
            return
        whole = self.zoomed or self.showing in _SHEETS
        changed = whole != self.body.has_class("whole")
        self.body.set_class(whole, "whole")
        self.body.set_class(self.showing in ("pins", "problems"), "pins")
        self.body.set_class(self.showing == "checks" and not whole and self.size.width >= _WIDE, "beside")
        if changed:
            (self.detail if whole else self.rows).focus()
        self._draw_headers()

    def on_resize(self) -> None:
        self.call_after_refresh(self._arrange)

    def _draw_headers(self) -> None:
        width, several = self.size.width, bool(self.report and len(self.report.boards) > 1)
        self.lines["pages"].update(headers.page_line(self.showing, self.news, width))
        if self.report is None:
            self.lines["verdict"].update(styles.text(" ", (self.watcher.path, "bold")))
            return
        self.lines["verdict"].update(headers.verdict_lines(self.report, width))
        facets: tuple[str, ...] = ("scenario",) * several
        filters, note = self.selected._replace(scenario=self.board.scenario or ""), ""
        if self.showing == "checks":
            facets, filters = (*FACETS[:3], *facets, "search"), self.selected
            note = f"{self.rows.cursor + 1} of {len(self.rows.items)}" if self.rows.items else ""
        self.lines["columns"].display = self.showing == "pins"
        if self.showing == "pins":
            self.lines["columns"].update(pages.pin_headings(self.board, width))
        self.lines["filters"].display = bool(facets)
        self.lines["filters"].update(headers.filter_line(filters, facets, note, width))

    def on_rows_moved(self) -> None:
        item = self.rows.item
        pane: pages.Pane
        if self.showing in _SHEETS:
            pane = partial(_SHEETS[self.showing], self.board)
        elif item:
            pane, self._in_hand[self.showing] = item.pane, item.key
            self._scenario = item.board.scenario if self.showing == "checks" else self._scenario
        else:
            pane = pages.nothing_listed
        drawn, self._drawn = self._drawn, (self.showing, item and item.key)
        self.detail.show(pane, from_top=drawn != self._drawn)
        self._draw_headers()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Keys do nothing before the first report has come, and a dialogue keeps its own."""
        if action in ("pick", "search") and len(self.screen_stack) > 1:
            return False
        return self.report is not None or action in ("quit", "help", "shade")

    def _filter(self, filters: Filters) -> None:
        if filters != self.selected:
            self._in_hand.pop("checks", None)
        self.selected, self.zoomed = filters, False
        self._fill()

    def action_page(self, page: str) -> None:
        self.page, self.zoomed = page, False
        self._fill()

    async def action_pick(self, facet: str) -> None:
        assert self.report

        def picked(value: str | None) -> None:
            if value is not None:
                self.page = self.page if facet == "scenario" else "checks"
                self._filter(self.selected._replace(**{facet: value}))

        if offered := choices(self.report, Filters() if facet == "scenario" else self.selected, facet):
            await self.push_screen(Picker(facet, offered, getattr(self.selected, facet)), picked)
        else:
            self.notify(f"There is no {facet} to choose.")

    def action_search(self) -> None:
        self.action_page("checks")
        self.search_box.value, self.search_box.display = self.selected.search, True
        self.screen.set_focus(self.search_box)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._filter(self.selected._replace(search=event.value.strip()))

    def on_input_submitted(self) -> None:
        self.search_box.display = False
        self.screen.set_focus(self.rows)

    def action_open(self) -> None:
        item = self.rows.item
        if item and item.pin:
            self.page = "checks"
            self._filter(Filters(pin=item.pin, scenario=item.board.scenario or ""))
        elif item:
            self.zoomed = not self.zoomed
            self._arrange()

    def action_leave(self) -> None:
        if self.search_box.display:
            self.on_input_submitted()
            self._filter(self.selected._replace(search=""))
        elif self.zoomed or self.page != "checks":
            self.action_page("checks")
        else:
            self._filter(Filters())

    def action_again(self) -> None:
        self.watcher.again()

    def action_shade(self) -> None:
        self.theme = (styles.LIGHT if self.theme == styles.DARK.name else styles.DARK).name

    def action_help(self) -> None:
        self.push_screen(Help())

    def action_edit(self) -> None:
        item = self.rows.item
        try:
            command, windowed = launch_for((item and item.location) or Location(self.watcher.path), os.environ)
            if windowed:
                nowhere = subprocess.DEVNULL
                subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere, start_new_session=True)
            elif failure := self._in_terminal(command):
                raise failure
        except (EditorError, OSError, ValueError) as error:
            cause = str(error) if isinstance(error, EditorError) else f"Cannot run the editor: {error}"
            self.notify(styles.text(cause).plain, severity="error", markup=False)

    def _in_terminal(self, command: list[str]) -> Exception | None:
        """A failure is handed back, since one that is raised while the view is suspended would leave it so."""

        def run() -> Exception | None:
            # Ctrl-C is meant for the editor, which would inherit SIG_IGN but not a handler.
            before = signal.signal(signal.SIGINT, lambda *_: None)
            try:
                code = subprocess.call(command)
            except (OSError, ValueError) as error:
                return error
            finally:
                signal.signal(signal.SIGINT, before)
            return EditorError(f"The editor ended with exit code {code}.") if code else None

        try:
            with self.suspend():
                return run()
        except SuspendNotSupported:
            return run()
