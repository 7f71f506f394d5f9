"""Finding mistakes in a team's waveform rules and measurements, before any board or capture is read."""

from drc.catalog.library import Library, applies_to
from drc.engine.models.pin_parameters import pin_parameters_of
from drc.engine.scope import Context
from drc.errors import InputError, suggest
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.lint.dummy_board import probe_board
from drc.waveform.language.reader import read_definitions


def audit_waveform(library: Library, everything: bool = False) -> None:
    """Raise InputError for each mistake in a team's own files, or with `everything` in the bundled ones too."""
    fields, specs = YamlFieldReader(), library.specs()
    known = {canonical(spec.sensor): spec.sensor for spec in specs}
    scopes = [rule.sensors for file in library.own_rule_files for rule in file.rules if rule.stage == "waveform"]
    for file in library.own_rule_files:
        if file.measurements:
            scopes.append(file.sensors)
            for name in (name for name in file.sensors if canonical(name) not in known):
                message = f"unknown sensor family '{name}'{suggest(name, known.values())}"
                fields.report(message, file.measurements.location)
    for spec in specs:
        if everything or any(applies_to(sensors, spec) for sensors in scopes):
            try:
                read_definitions(library, Context(probe_board(spec), pin_parameters_of(spec), exhaustive=True))
            except InputError as error:
                fields.problems.update(dict.fromkeys(error.problems))
    fields.raise_any()
