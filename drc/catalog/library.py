"""Finding specs and rules: those that ship with drc, read only when needed, and a team's own."""

import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from typing import TypeVar

from drc.catalog.model import STAGES, Part, Rule, RuleFile, Spec
from drc.catalog.rule_reader import read_rules
from drc.catalog.spec_reader import read_spec
from drc.errors import InputError, Location, Problem, suggest
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.files.yaml_nodes import YamlMapping
from drc.files.yaml_reader import Document, read_yaml

_T = TypeVar("_T")
PARTS = "parts"
_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def bundled_folder(name: str) -> str:
    """A wheel holds `specs` and `rules` inside the package; a checkout holds them beside it."""
    inside = os.path.join(_PACKAGE, "bundled", name)
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(_PACKAGE), name)


def yaml_files(folder: str) -> list[str]:
    return sorted(
        os.path.join(parent, name)
        for parent, _, names in os.walk(folder)
        for name in names
        if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")
    )


def _is_parts_library(folder: str) -> bool:
    """A team may keep sensor specs in a folder named `parts`; then it is not a library of schematic parts."""
    for path in yaml_files(folder):
        with suppress(InputError):
            if isinstance(root := read_yaml(path).root, YamlMapping) and root.get("sensor"):
                return False
    return os.path.isdir(folder)


def _stem(path: str) -> str:
    return canonical(os.path.splitext(os.path.basename(path))[0])


# The bundled files do not change while drc runs, so every library of one process shares them.
@cache
def _bundled_spec_file(path: str) -> Spec:
    return read_spec(read_yaml(path))


@cache
def _bundled_rule_file(path: str) -> RuleFile:
    return read_rules(read_yaml(path))


class Library:
    """A bundled rules file named after a sensor is read for that sensor alone, and one named after a stage, or in a
    folder so named, for that stage alone. A team's own files are all read and checked against their schemas at once."""

    def __init__(self, spec_folders: Iterable[str] = (), rule_folders: Iterable[str] = ()) -> None:
        self.spec_folders, self.rule_folders = tuple(spec_folders), tuple(rule_folders)
        own_parts = filter(_is_parts_library, (os.path.join(folder, PARTS) for folder in self.spec_folders))
        self.part_folders = [*own_parts, os.path.join(bundled_folder("specs"), PARTS)]
        self._spec_paths = {_stem(path): path for path in self._sensor_files(yaml_files(bundled_folder("specs")))}
        self._rule_paths = yaml_files(bundled_folder("rules"))
        self._specs: dict[str, Spec] = {}
        self.own_documents: list[Document] = []
        fields = YamlFieldReader()
        self.own_specs = self._read_own(self.spec_folders, "specs", read_spec, fields)
        self.own_rule_files = self._read_own(self.rule_folders, "rules", read_rules, fields)
        for spec in self.own_specs:
            if canonical(spec.sensor) in self._spec_paths or canonical(spec.sensor) in self._specs:
                fields.report(f"there is already a spec for {spec.sensor}; give this one another name", spec.location)
            self._specs[canonical(spec.sensor)] = spec
        fields.raise_any()

    def _sensor_files(self, paths: list[str]) -> list[str]:
        """Leave out the parts libraries, which the netlist stage reads."""
        return [path for path in paths if not path.startswith(tuple(folder + os.sep for folder in self.part_folders))]

    def _read_own(
        self, folders: Iterable[str], kind: str, read: Callable[[Document], _T], fields: YamlFieldReader
    ) -> list[_T]:
        found, seen = [], set()
        for folder in dict.fromkeys(folders):
            from drc.catalog.schema import rule_schema, spec_schema
            from drc.catalog.validation import validate

            paths = [folder] if os.path.isfile(folder) else yaml_files(folder)
            if not paths:
                cause = "holds no .yaml file" if os.path.isdir(folder) else "does not exist"
                fields.report(f"the {kind} folder {folder} {cause}", Location(folder))
            for path in self._sensor_files(paths) if kind == "specs" else paths:
                if os.path.realpath(path) in seen:
                    continue
                seen.add(os.path.realpath(path))
                try:
                    document = read_yaml(path)
                    validate(document, spec_schema() if kind == "specs" else rule_schema())
                    found.append(read(document))
                    self.own_documents.append(document)
                except InputError as error:
                    fields.problems.update(dict.fromkeys(error.problems))
        return found

    def _bundled_spec(self, stem: str) -> Spec:
        if stem not in self._specs:
            self._specs[stem] = _bundled_spec_file(self._spec_paths[stem])
        return self._specs[stem]

    def specs(self) -> list[Spec]:
        return [*map(self._bundled_spec, self._spec_paths), *self.own_specs]

    def find(self, name: str, location: Location) -> tuple[Spec, Part | None]:
        """The sensor with this family name, part number or catalogue number."""
        wanted = canonical(name)
        likely = [self._bundled_spec(stem) for stem in self._spec_paths if wanted.startswith(stem)]
        for everywhere in (False, True):
            for spec in self.specs() if everywhere else [*self.own_specs, *likely]:
                if canonical(spec.sensor) == wanted:
                    return spec, None
                for part in spec.parts:
                    if wanted and wanted in map(canonical, (part.number, part.catalog, *part.aliases)):
                        return spec, part
        known = [part.number for spec in likely for part in spec.parts] + [spec.sensor for spec in self.specs()]
        raise InputError(Problem(f"unknown sensor '{name}'{suggest(name, known)}", location))

    def rule_files(self, spec: Spec | None = None, stage: str | None = None) -> list[RuleFile]:
        """The files that may hold rules for a sensor and a stage; None stands for all."""
        files = []
        for path in self._rule_paths:
            stem, folder = _stem(path), os.path.basename(os.path.dirname(path))
            own_stage = stem if stem in STAGES else folder if folder in STAGES else "plan"
            if stage in (None, own_stage) and (
                spec is None or stem not in self._spec_paths or stem == canonical(spec.sensor)
            ):
                files.append(_bundled_rule_file(path))
        return [*files, *self.own_rule_files]

    def rules(self, spec: Spec | None = None, stage: str | None = None) -> list[Rule]:
        return [
            rule
            for file in self.rule_files(spec, stage)
            for rule in file.rules
            if stage in (None, rule.stage) and (spec is None or applies_to(rule.sensors, spec))
        ]


def applies_to(sensors: tuple[str, ...], spec: Spec) -> bool:
    return not sensors or canonical(spec.sensor) in map(canonical, sensors)
