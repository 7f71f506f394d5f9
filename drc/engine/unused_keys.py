"""Finding the keys that a board gives and that nothing reads, so that none is ignored in silence."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drc.board.layers import RawBoard
from drc.board.model import Pin
from drc.board.override_typos import mentioned_names
from drc.catalog.model import Rule
from drc.engine.check_builder import build_check
from drc.engine.models.clock_driver import DRIVER_FIELDS
from drc.engine.models.rail_load import loads_on
from drc.engine.rule_binding import RuleDeck
from drc.engine.scope import Context
from drc.errors import Location
from drc.files.yaml_nodes import is_empty
from drc.result import Check
from drc.values.types import Truth


class KeyUse(NamedTuple):
    """One key that a board gives. `subject` is the pin, rail or name that it belongs to."""

    subject: str
    path: str
    location: Location
    used: bool


def key_uses(context: Context, raw: RawBoard, deck: RuleDeck) -> list[KeyUse]:
    """List the board's keys. Call it once every stage has made its checks on `context`."""
    words = mentioned_names(raw.layers, keyed=("captures",))
    pins = (use for pin in context.board.pins.values() for use in _pin_keys(context, pin))
    return [*pins, *_driver_keys(context), *_names(context, raw, deck, words), *_sensor_keys(context, raw, deck, words)]


def unused_key_checks(rule: Rule, scenarios: Sequence[list[KeyUse]]) -> list[list[Check]]:
    """Each scenario's warnings. A key that scenarios share is in use if any of them reads it."""
    used = {(use.path, use.location) for uses in scenarios for use in uses if use.used}
    found = []
    for uses in scenarios:
        unused: dict[str, dict[str, Location]] = {}
        for use in uses:
            if (use.path, use.location) not in used:
                unused.setdefault(use.subject, {})[use.path] = use.location
        found.append([_warning(rule, subject, paths) for subject, paths in unused.items()])
    return found


def _warning(rule: Rule, subject: str, paths: dict[str, Location]) -> Check:
    message = f"no rule reads {' or '.join(paths)}, so it has no effect on the result"
    return build_check(rule, "warn", (subject,), next(iter(paths.values())), message)


def _is_at_rest(context: Context, name: str) -> bool:
    """A pin that is parked or switched off keeps the keys that it has in other modes."""
    state = context.pin(name)
    return state.held() or state.get("idle") is not Truth.NEVER


def _pin_keys(context: Context, pin: Pin) -> Iterator[KeyUse]:
    name = pin.definition.name
    for key, setting in pin.fields.items():
        if setting.stated:
            used = key in context.pin(name).cache or _is_at_rest(context, name)
            yield KeyUse(name, f"pins.{name}.{key}", setting.location, used)


def _driver_keys(context: Context) -> Iterator[KeyUse]:
    for driver in {pin.driver.path: pin.driver for pin in context.board.pins.values() if pin.driver}.values():
        for attribute, key in DRIVER_FIELDS.items():
            if (setting := driver.fields.get(key)) and setting.stated:
                used = any(attribute in context.pin(pin).cache or _is_at_rest(context, pin) for pin in driver.pins)
                yield KeyUse(driver.name or driver.pins[0], f"{driver.path}.{key}", setting.location, used)


def _names(context: Context, raw: RawBoard, deck: RuleDeck, words: set[str]) -> Iterator[KeyUse]:
    """The board's own values, drivers and rails are in use if another entry names them, in any layer."""
    for section, names in (("values", raw.values), ("drivers", raw.drivers)):
        yield from (
            KeyUse(name, f"{section}.{name}", raw.locations[f"{section}.{name}"], name in words) for name in names
        )
    for name, rail in context.board.rails.items():
        record, path = raw.rails[name], f"rails.{name}"
        used = name in words or bool(rail.net and raw.netlist) or "item.voltage" in deck.names_read
        yield KeyUse(name, path, rail.location, used)
        if used and rail.net:
            yield KeyUse(name, f"{path}.net", record["net"].location, raw.netlist is not None)
        if used and not is_empty(record.get("max_current")):
            loaded = loads_on(context, name, clocks=False) or loads_on(context, name, clocks=True)
            fed = [
                pin for pin, each in context.board.pins.items() if any(name in s.rails for s in each.fields.values())
            ]
            unloaded_here = any(_is_at_rest(context, pin) for pin in fed) or not (fed or rail.net)
            yield KeyUse(name, f"{path}.max_current", record["max_current"].location, bool(loaded) or unloaded_here)


def _sensor_keys(context: Context, raw: RawBoard, deck: RuleDeck, words: set[str]) -> Iterator[KeyUse]:
    """A timing, mode, device or environment key is in use if one of the sensor's rules reads it in any mode."""
    spec = deck.spec
    by_board = words | {spec.timing_named(word) or word for word in words}
    for section, settings in context.sections.items():
        for key, setting in settings.items():
            if setting.stated:
                path = f"{section}.{key}"
                measured = section == "timing" and raw.captures is not None
                narrowed = section == "mode" and raw.part is not None and key in raw.part.modes
                yield KeyUse(
                    key, path, setting.location, path in deck.names_read or key in by_board or measured or narrowed
                )
