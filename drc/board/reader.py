"""Reading a board file, and the files that it extends, into one raw board for each scenario."""

import os

from drc.board import keys
from drc.board.layers import LayerMerger, RawBoard, Record
from drc.board.override_typos import report_misspelt
from drc.catalog.library import Library
from drc.errors import InputError, Location, Problem
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar, YamlMapping, is_empty, kind_of
from drc.files.yaml_reader import read_yaml
from drc.result import InputFile

LONGEST_CHAIN = 50
MOST_SCENARIOS = 200


def beside(name: Scalar) -> str:
    """The path that a file names, which is relative to that file. Either kind of slash will do."""
    return os.path.normpath(os.path.join(os.path.dirname(name.location.file), name.text.replace("\\", "/")))


class BoardReader:
    """Problems go to `fields`, and `inputs` lists the files read, whether or not the board turns out usable."""

    def __init__(self, library: Library, fields: YamlFieldReader) -> None:
        self.library, self.fields = library, fields
        self.inputs: dict[str, InputFile] = {}

    def folders(self, layers: list[Record], key: str) -> list[str]:
        """The folders that a board and its bases name under `specs` or `rules`."""
        found = []
        for item in (item for layer in layers for item in self.fields.items(layer.get(key))):
            if name := self.fields.scalar(item, key):
                found.append(beside(name))
                if not os.path.exists(found[-1]):
                    raise InputError(Problem(f"the {key} folder {found[-1]} does not exist", name.location))
        return found

    def raw_boards(self, path: str, layers: list[Record] | None = None) -> list[RawBoard]:
        """One raw board for each scenario. `layers` are the file's, if they have been read already."""
        layers = layers or self.layers(path)
        scenarios: dict[str, list[Record]] = {}
        for layer in layers:
            for name, node in self.fields.entries(layer.get("scenarios"), "scenarios"):
                overrides = self.fields.record(node, f"scenario '{name.text}'", keys.SCENARIO_KEYS)
                scenarios.setdefault(name.text, []).append(self._with_timing(overrides))
                if len(scenarios) > MOST_SCENARIOS:
                    self.fields.report(f"there are more scenarios than the limit of {MOST_SCENARIOS}", name.location)
                    return []
        stacks: dict[str | None, list[Record]] = {name: [*layers, *own] for name, own in scenarios.items()}
        report_misspelt(layers, list(scenarios.values()), self.fields)
        built = (self._draft(path, name, stack) for name, stack in (stacks or {None: layers}).items())
        raw_boards = [raw for raw in built if raw]
        for raw in raw_boards:
            raw.all_netlists = tuple(each.netlist for each in raw_boards if each.netlist)
        return raw_boards

    def _read(self, path: str, named_at: Location | None) -> Node:
        document = read_yaml(path, named_at)
        self.inputs[path] = InputFile(path, document.sha256, document.text)
        for problem in document.problems:
            self.fields.report(problem.message, problem.location)
        return document.root

    def layers(self, path: str) -> list[Record]:
        """The file and those that it extends, the most basic first."""
        layers: list[Record] = []
        seen: dict[str, str] = {}
        named_at = None
        while True:
            root = self._read(path, named_at)
            seen[os.path.realpath(path)] = path
            if not isinstance(root, YamlMapping):
                found = "the file is empty" if is_empty(root) else f"this is {kind_of(root)}"
                self.fields.report(
                    f"a board is a mapping that starts with 'format: 1' and 'sensor:'; {found}", root.location
                )
                self.fields.raise_any()
            layer = self.fields.record(root, "a board", (*keys.BOARD_KEYS, *keys.FOLDER_KEYS))
            self._check_format(layer)
            layers.insert(0, self._with_timing(layer))
            base = self.fields.scalar(layer.get("extends"), "extends")
            if base is None:
                break
            path, named_at = beside(base), base.location
            if "\0" not in path and os.path.realpath(path) in seen:
                self.fields.report(f"'extends' makes a cycle: {' -> '.join([*seen.values(), path])}", base.location)
                self.fields.raise_any()
            if len(layers) > LONGEST_CHAIN:
                self.fields.report(f"'extends' goes deeper than the limit of {LONGEST_CHAIN} files", base.location)
                self.fields.raise_any()
        if not any("format" in layer for layer in layers):
            self.fields.report("the board needs 'format: 1'", Location(next(iter(seen.values()))))
        return layers

    def _check_format(self, layer: Record) -> None:
        if "format" in layer and (version := self.fields.text(layer["format"], "format")) != keys.FORMAT:
            self.fields.report(f"this version of drc reads 'format: 1', not '{version}'", layer["format"].location)

    def _with_timing(self, layer: Record) -> Record:
        """The layer, with a timing plan that stands in its own file read in."""
        name = layer.get("timing")
        if not isinstance(name, Scalar) or not name.text:
            return layer
        try:
            plan = self._read(beside(name), name.location)
        except InputError as error:
            for problem in error.problems:
                self.fields.report(problem.message, problem.location)
            return {key: node for key, node in layer.items() if key != "timing"}
        if isinstance(plan, YamlMapping):
            if version := plan.get("format"):
                self._check_format({"format": version})
            plan = YamlMapping([entry for entry in plan.entries if entry[0].text != "format"], plan.location)
            if len(plan.entries) == 1:
                plan = plan.get("timing") or plan
        return layer | {"timing": plan}

    def _draft(self, path: str, scenario: str | None, layers: list[Record]) -> RawBoard | None:
        node = next((layer["sensor"] for layer in reversed(layers) if "sensor" in layer), None)
        sensor = self.fields.scalar(node, "sensor")
        if sensor is None:
            known = ", ".join(spec.sensor for spec in self.library.specs())
            self.fields.report(f"the board needs a 'sensor': one of {known}", node.location if node else Location(path))
            return None
        spec, part = self.library.find(sensor.text, sensor.location)
        raw = RawBoard(path, scenario, spec, part, {})
        layering = LayerMerger(raw, self.fields)
        for layer in layers:
            layering.add(layer)
        return raw
