"""The view's own widgets: a list that draws only what is on screen, a pane that draws to its width, and dialogues."""

from collections.abc import Mapping
from typing import ClassVar

from rich.console import Group
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical, VerticalScroll
from textual.geometry import Region, Size
from textual.message import Message
from textual.screen import ModalScreen
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.widgets import Input, OptionList, Static

from drc.view.pages import Item, Pane
from drc.view.styles import FAINT, cell, grid, heading, text

_KEYS = (
    ("1 2 3 4", "checks, pins, power, figures"),
    ("↑ ↓ j k", "move; also PgUp, PgDn, Home, End"),
    ("Enter", "give the detail the whole screen"),
    ("Tab", "go between the list and the detail"),
    ("s c p n", "filter by status, category, pin, scenario"),
    ("/", "search"),
    ("Esc", "go back, or clear the filters"),
    ("e", "open the line in $EDITOR"),
    ("r", "check again now"),
    ("t", "light or dark"),
    ("q", "quit"),
    ("", ""),
    ("●━━●", "the board's value, at every corner"),
    ("├──┤", "the operating range"),
    ("┃××", "past an absolute maximum; ≈ skips some of the scale"),
)


class Rows(ScrollView, can_focus=True):
    COMPONENT_CLASSES: ClassVar[set[str]] = {"rows--cursor"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up,k", "move(-1)", show=False),
        Binding("down,j", "move(1)", show=False),
        Binding("pageup", "move_page(-1)", show=False),
        Binding("pagedown", "move_page(1)", show=False),
        Binding("home,g", "move(-1000000)", show=False),
        Binding("end,G", "move(1000000)", show=False),
    ]

    class Moved(Message):
        pass

    def __init__(self) -> None:
        super().__init__()
        self.items: list[Item] = []
        self.cursor = 0

    @property
    def item(self) -> Item | None:
        return self.items[self.cursor] if self.items else None

    def show(self, items: list[Item], key: object) -> None:
        """Replace the items, and move the cursor to the one with this key, or else to the top."""
        self.items, self.virtual_size = items, Size(0, len(items))
        self.cursor = next((index for index, item in enumerate(items) if item.key == key), 0)
        self.action_move(0)
        self.call_after_refresh(self._reveal)

    def _reveal(self) -> None:
        self.scroll_to_region(Region(0, self.cursor, 1, 1), animate=False, immediate=True, force=True)

    def on_resize(self) -> None:
        self._reveal()

    def action_move(self, by: int) -> None:
        self.cursor = max(min(self.cursor + by, len(self.items) - 1), 0)
        self._reveal()
        self.refresh()
        self.post_message(self.Moved())

    def action_move_page(self, direction: int) -> None:
        self.action_move(direction * max(self.size.height - 1, 1))

    def on_click(self, event: events.Click) -> None:
        if offset := event.get_content_offset(self):
            self.action_move(offset.y + self.scroll_offset.y - self.cursor)

    def render_line(self, y: int) -> Strip:
        index, width = y + self.scroll_offset.y, self.scrollable_content_region.width
        if index >= len(self.items) or width < 2:
            return Strip.blank(width, self.rich_style)
        chosen = index == self.cursor
        line = text("▌" if chosen else " ", cell(self.items[index].line(width - 1), width - 1))
        style = self.get_component_rich_style("rows--cursor") if chosen else self.rich_style
        return Strip(line.render(self.app.console)).apply_style(style)


class Detail(VerticalScroll):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("k", "scroll_up", show=False),
        Binding("j", "scroll_down", show=False),
        Binding("space", "page_down", show=False),
    ]

    def __init__(self) -> None:
        self._sheet = Static(markup=False)
        super().__init__(self._sheet)
        self._pane: Pane = lambda _: ()

    def show(self, pane: Pane, from_top: bool) -> None:
        self._pane = pane
        self.on_resize()
        if from_top:
            self.scroll_home(animate=False, immediate=True)

    def on_resize(self) -> None:
        self._sheet.update(Group(*self._pane(max(self.scrollable_content_region.width, 20))))


class Picker(ModalScreen[str | None]):
    """A dialogue to choose a filter's value. It returns an empty string for all, and None if cancelled."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "dismiss(None)", show=False),
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
    ]

    def __init__(self, facet: str, choices: Mapping[str, int], chosen: str) -> None:
        super().__init__()
        self.facet, self.choices, self.chosen = facet, choices, chosen
        self._listed: list[str] = []

    def compose(self) -> ComposeResult:
        with Vertical():
            yield Static(heading(f"Filter by {self.facet}"))
            yield Input(placeholder="type to narrow", compact=True)
            yield OptionList(compact=True)

    def on_mount(self) -> None:
        self._list("")
        self.set_focus(self.query_one(Input))

    def _list(self, typed: str) -> None:
        matches = [name for name in self.choices if typed in name.lower()]
        matches.sort(key=lambda name: (name.lower() != typed, not name.lower().startswith(typed)))
        self._listed = [""] * ("all".startswith(typed) and not (typed and matches)) + matches
        options = self.query_one(OptionList).clear_options()
        options.add_options(text(name or "all", (f"  {self.choices.get(name, '')}", FAINT)) for name in self._listed)
        if self._listed:
            options.highlighted = self._listed.index(self.chosen) if self.chosen in self._listed and not typed else 0

    def action_move(self, by: int) -> None:
        options = self.query_one(OptionList)
        options.action_cursor_down() if by > 0 else options.action_cursor_up()

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._list(event.value.strip().lower())

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.query_one(OptionList).action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(self._listed[event.option_index])


class Help(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,question_mark,q,enter", "dismiss", show=False)]

    def compose(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(Group(heading("Keys"), grid((text((keys, "bold")), text(does)) for keys, does in _KEYS)))
