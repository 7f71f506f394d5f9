"""The interactive view's state and key bindings."""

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
from drc.pipeline import Options
from drc.result import BoardResult, Report
from drc.view import headers, pages, styles
from drc.view.editor import EditorError, editor_command
from drc.view.selection import FACETS, Filters, choices, finding_keys, list_entries
from drc.view.watch import BoardWatcher
from drc.view.widgets import Detail, Help, Picker, Rows

# From this many columns on, the detail stands beside the list.
_SIDE_BY_SIDE_WIDTH = 130
_PAGES_WITHOUT_LIST = {"power": pages.power_page, "figures": pages.figures_page}


class WatcherUpdate(Message):
    """A message from the file watcher: a line of progress, or a finished report."""

    def __init__(self, payload: str | Report) -> None:
        super().__init__()
        self.payload = payload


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
        Binding("r", "recheck", "Re-check"),
        Binding("t", "toggle_theme", "Theme"),
        Binding("question_mark", "help", "Keys"),
        Binding("q", "quit", "Quit"),
        Binding("ctrl+c", "quit", show=False),
    ]

    def __init__(
        self, path: str, specs: Sequence[str] = (), rules: Sequence[str] = (), options: Options | None = None
    ) -> None:
        super().__init__()
        self.watcher = BoardWatcher(path, specs, rules, options)
        self.report: Report | None = None
        self.filters, self.page, self.activity, self.zoomed = Filters(), headers.PAGES[0], "", False
        self.rows, self.detail, self.body = Rows(), Detail(), Container(id="body")
        self.search_box = Input(placeholder="search messages, rules, pins and sections", id="search", compact=True)
        self.lines = {name: Static(id=name, markup=False) for name in ("verdict", "pages", "filters", "columns")}
        # The key of the selected item on each page, and the scenario that the pages without a list show.
        self._cursor_keys: dict[str, object] = {}
        self._scenario: str | None = None
        self._shown_item: object = None
        # The findings of the last valid report, and those of the one before the last save.
        self._finding_keys: set[object] | None = None
        self._keys_before_save: set[object] | None = None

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
        self.watcher.start(partial(self._post_update, "checking …"), self._report_progress, self._post_update)

    def on_unmount(self) -> None:
        self.watcher.stop()

    def _post_update(self, payload: str | Report) -> None:
        with suppress(RuntimeError):  # the view has closed during a check
            self.post_message(WatcherUpdate(payload))

    def _report_progress(self, path: str, done: int, size: int) -> None:
        self._post_update(f"reading {os.path.basename(path)}: {100 * done // max(size, 1)} %")

    def on_watcher_update(self, update: WatcherUpdate) -> None:
        if not self.is_running:  # its screens close before its last messages are handled
            return
        if isinstance(update.payload, str):
            self.activity, self._keys_before_save = update.payload, self._finding_keys
            self._draw_headers()
            return
        if self.visible_page == "problems" and update.payload.verdict != "invalid":
            self.zoomed = False
        self.report, self.activity = update.payload, time.strftime("checked at %H:%M:%S")
        if self.report.verdict != "invalid":
            before, self._finding_keys = self._keys_before_save, finding_keys(self.report)
            if before is not None:
                changes = {"new": self._finding_keys - before, "gone": before - self._finding_keys}
                self.activity += "".join(f", {len(found)} {kind}" for kind, found in changes.items() if found)
            if all(board.scenario != self.filters.scenario for board in self.report.boards):
                self.filters = self.filters._replace(scenario="")
        self.refresh_bindings()
        self._fill_list()

    @property
    def board(self) -> BoardResult:
        """Return the scenario that the filter names, or else that of the check last selected."""
        assert self.report
        wanted = self.filters.scenario or self._scenario
        return next((board for board in self.report.boards if board.scenario == wanted), self.report.boards[0])

    @property
    def visible_page(self) -> str:
        return "problems" if self.report and self.report.verdict == "invalid" else self.page

    def _fill_list(self) -> None:
        if self.report is None:
            return
        if self.visible_page == "checks":
            show_scenario = len(self.report.boards) > 1 and not self.filters.scenario
            items = pages.check_items(list_entries(self.report, self.filters), show_scenario)
        elif self.visible_page in _PAGES_WITHOUT_LIST:
            items = []
        else:
            items = (pages.pin_items if self.visible_page == "pins" else pages.problem_items)(self.board)
        self.rows.show(items, self._cursor_keys.get(self.visible_page))
        self._update_layout()

    def _update_layout(self) -> None:
        if not self.is_running:
            return
        whole = self.zoomed or self.visible_page in _PAGES_WITHOUT_LIST
        changed = whole != self.body.has_class("whole")
        self.body.set_class(whole, "whole")
        self.body.set_class(self.visible_page in ("pins", "problems"), "pins")
        self.body.set_class(
            self.visible_page == "checks" and not whole and self.size.width >= _SIDE_BY_SIDE_WIDTH, "beside"
        )
        if changed:
            (self.detail if whole else self.rows).focus()
        self._draw_headers()

    def on_resize(self) -> None:
        self.call_after_refresh(self._update_layout)

    def _draw_headers(self) -> None:
        width, several = self.size.width, bool(self.report and len(self.report.boards) > 1)
        self.lines["pages"].update(headers.page_line(self.visible_page, self.activity, width))
        if self.report is None:
            self.lines["verdict"].update(styles.text(" ", (self.watcher.path, "bold")))
            return
        self.lines["verdict"].update(headers.verdict_lines(self.report, width))
        facets: tuple[str, ...] = ("scenario",) * several
        filters, note = self.filters._replace(scenario=self.board.scenario or ""), ""
        if self.visible_page == "checks":
            facets, filters = (*FACETS[:3], *facets, "search"), self.filters
            note = f"{self.rows.cursor + 1} of {len(self.rows.items)}" if self.rows.items else ""
        self.lines["columns"].display = self.visible_page == "pins"
        if self.visible_page == "pins":
            self.lines["columns"].update(pages.pin_headings(self.board, width))
        self.lines["filters"].display = bool(facets)
        self.lines["filters"].update(headers.filter_line(filters, facets, note, width))

    def on_rows_moved(self) -> None:
        item = self.rows.item
        pane: pages.Pane
        if self.visible_page in _PAGES_WITHOUT_LIST:
            pane = partial(_PAGES_WITHOUT_LIST[self.visible_page], self.board)
        elif item:
            pane, self._cursor_keys[self.visible_page] = item.pane, item.key
            self._scenario = item.board.scenario if self.visible_page == "checks" else self._scenario
        else:
            pane = pages.no_matches_pane
        drawn, self._shown_item = self._shown_item, (self.visible_page, item and item.key)
        self.detail.show(pane, from_top=drawn != self._shown_item)
        self._draw_headers()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Disable most keys until the first report arrives, and the filter keys while a dialogue is open."""
        if action in ("pick", "search") and len(self.screen_stack) > 1:
            return False
        return self.report is not None or action in ("quit", "help", "toggle_theme")

    def _filter(self, filters: Filters) -> None:
        if filters != self.filters:
            self._cursor_keys.pop("checks", None)
        self.filters, self.zoomed = filters, False
        self._fill_list()

    def action_page(self, page: str) -> None:
        self.page, self.zoomed = page, False
        self._fill_list()

    async def action_pick(self, facet: str) -> None:
        assert self.report

        def picked(value: str | None) -> None:
            if value is not None:
                self.page = self.page if facet == "scenario" else "checks"
                self._filter(self.filters._replace(**{facet: value}))

        if offered := choices(self.report, Filters() if facet == "scenario" else self.filters, facet):
            await self.push_screen(Picker(facet, offered, getattr(self.filters, facet)), picked)
        else:
            self.notify(f"There is no {facet} to choose.")

    def action_search(self) -> None:
        self.action_page("checks")
        self.search_box.value, self.search_box.display = self.filters.search, True
        self.screen.set_focus(self.search_box)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._filter(self.filters._replace(search=event.value.strip()))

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
            self._update_layout()

    def action_leave(self) -> None:
        if self.search_box.display:
            self.on_input_submitted()
            self._filter(self.filters._replace(search=""))
        elif self.zoomed or self.page != "checks":
            self.action_page("checks")
        else:
            self._filter(Filters())

    def action_recheck(self) -> None:
        self.watcher.recheck()

    def action_toggle_theme(self) -> None:
        self.theme = (styles.LIGHT if self.theme == styles.DARK.name else styles.DARK).name

    def action_help(self) -> None:
        self.push_screen(Help())

    def action_edit(self) -> None:
        item = self.rows.item
        try:
            command, windowed = editor_command((item and item.location) or Location(self.watcher.path), os.environ)
            if windowed:
                nowhere = subprocess.DEVNULL
                subprocess.Popen(command, stdin=nowhere, stdout=nowhere, stderr=nowhere, start_new_session=True)
            elif failure := self._run_in_terminal(command):
                raise failure
        except (EditorError, OSError, ValueError) as error:
            cause = str(error) if isinstance(error, EditorError) else f"Cannot run the editor: {error}"
            self.notify(styles.text(cause).plain, severity="error", markup=False)

    def _run_in_terminal(self, command: list[str]) -> Exception | None:
        """Run the editor and return any failure: raising it while suspended would leave the view suspended."""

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
