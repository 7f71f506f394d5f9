"""Resolve a board again with some values changed, reusing every part that does not depend on them."""

from collections.abc import Callable, Collection
from typing import Any, TypeVar

from drc.board.field_reader import Adjust
from drc.board.layers import Record
from drc.board.model import Board, Driver, Pin, Rail, Ramp, Setting
from drc.board.resolve import Resolver
from drc.catalog.model import Key, PinDefinition
from drc.engine.scenario import Scenario
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, is_empty
from drc.values.types import Missing, Value

_T = TypeVar("_T")
# Each part of a board, by its kind and its name, with the paths of all the fields that went into it.
_Parts = dict[tuple[str, str], tuple[Any, set[str]]]
# Stands for the schematic among those paths. The circuit reads its inputs once, for all the rails that it solves.
_CIRCUIT = "netlist"


class BoardRebuilder:
    """One scenario's `board`, and variations of it. Parts that a change leaves alone are the very same objects."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario = scenario
        self._parts: _Parts = {}
        # Each field's value by its path, before a rail's ripple is added.
        self.values: dict[str, Value] = {}
        self.board, read_by_circuit = self._resolve(self._parts, (), self.values.setdefault)
        solved = {
            name: paths for (kind, name), (_, paths) in self._parts.items() if kind == "named" and _CIRCUIT in paths
        }
        # The rails that come from the schematic, and the paths of the values on which its solution rests.
        self.solved_rails = tuple(f"rails.{name}" for name in solved if name in self.board.rails)
        self.circuit_inputs = read_by_circuit.union(*solved.values())

    def field(self, path: str) -> Setting | None:
        """Return the numeric field at a path, as the board file gives it."""
        setting: Setting | None = self._parts.get(("quantity", path), (None,))[0]
        return setting

    def changed(self, paths: Collection[str], change: Adjust) -> Board:
        """Return the board with `change` applied to the fields at `paths`. Raises InputError if that is invalid."""
        solved = () if self.circuit_inputs.isdisjoint(paths) else (_CIRCUIT,)
        return self._resolve(dict(self._parts), (*paths, *solved), change)[0]

    def _resolve(self, parts: _Parts, paths: Collection[str], change: Adjust) -> tuple[Board, set[str]]:
        """Return the board, and the paths that were read to fill in its pins from the schematic."""
        scenario = self._scenario
        resolver = _ReusingResolver(scenario, parts, set(paths), change)
        declared, resolver.paths = resolver.board(), set()
        board = scenario.schematic.complete(declared, resolver)
        resolver.fields.raise_any()
        return scenario.amend(board) if scenario.amend else board, resolver.paths


class _ReusingResolver(Resolver):
    """Takes each part from `parts` unless it reads a `stale` path, and stores there each part that it has to make."""

    def __init__(self, scenario: Scenario, parts: _Parts, stale: set[str], change: Adjust) -> None:
        def adjust(path: str, value: Value) -> Value:
            self.paths.add(path)
            return change(path, scenario.adjust(path, value) if scenario.adjust else value)

        super().__init__(scenario.raw, YamlFieldReader(), adjust, scenario.schematic)
        self._parts, self._stale = parts, stale
        self._remade: set[tuple[str, str]] = set()
        self.paths: set[str] = set()
        self._node_paths: dict[Node | None, set[str]] = {}

    def _part(self, key: tuple[str, str], make: Callable[..., _T], *arguments: object) -> _T:
        known = self._parts.get(key)
        if known is None or not (self._stale.isdisjoint(known[1]) or key in self._remade):
            outer, self.paths = self.paths, set()
            try:
                known = self._parts[key] = make(*arguments), self.paths
            finally:
                self.paths = outer
            self._remade.add(key)
        self.paths |= known[1]
        part: _T = known[0]
        return part

    def named(self, name: str) -> Setting:
        return self._part(("named", name), super().named, name)

    def _rail(self, name: str, path: str) -> Setting:
        if self.raw.netlist and is_empty(self.raw.rails[name].get("voltage")):
            self.paths.add(_CIRCUIT)
        return super()._rail(name, path)

    def keyed(self, node: Node | None, key: Key, path: str, label: str) -> Setting:
        return self._part(("keyed", path), super().keyed, node, key, path, label)

    def quantity(self, node: Node | None, unit: str | None, path: str, label: str, owner: str = "") -> Setting:
        return self._part(("quantity", path), self._quantity, node, unit, path, label, owner)

    def _quantity(self, node: Node | None, unit: str | None, path: str, label: str, owner: str) -> Setting:
        setting = super().quantity(node, unit, path, label, owner)
        # A value that is written once for several fields is read for the first, and all depend on the names in it.
        self.paths |= self._node_paths.setdefault(node, self.paths - {path})
        return setting

    def rail(self, name: str, voltage: Setting) -> Rail:
        return self._part(("rail", name), lambda: super(_ReusingResolver, self).rail(name, self.named(name)))

    def ramps(self, phase: str) -> dict[str, Ramp | Missing]:
        return self._part(("ramps", phase), super().ramps, phase)

    def driver_fields(self, record: Record, path: str, label: str) -> dict[str, Setting]:
        return self._part(("driver", path), super().driver_fields, record, path, label)

    def pin(self, definition: PinDefinition, drivers: dict[str, Driver]) -> Pin:
        # Most of a board's parts are pins, and no other part is made from one, so they take this short cut.
        key = "pin", definition.name
        known: tuple[Pin, set[str]] | None = self._parts.get(key)
        return (
            known[0] if known and self._stale.isdisjoint(known[1]) else self._part(key, self._pin, definition, drivers)
        )

    def _pin(self, definition: PinDefinition, drivers: dict[str, Driver]) -> Pin:
        pin = super().pin(definition, drivers)
        if pin.driver:
            self.paths |= self._parts["driver", pin.driver.path][1]
        return pin
