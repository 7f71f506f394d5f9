"""The path from a source to a sensor pin, as a chain of parts and nets with their voltages."""

from collections.abc import Iterable

from drc.reports.common.circuit_paths import level_name, solved_range, step_voltage
from drc.reports.html.markup import Markup, tag, with_code_spans
from drc.result_details import CircuitPath, PathStep


def path_figures(paths: Iterable[CircuitPath]) -> list[Markup]:
    figures = []
    for path in paths:
        caption = tag("strong", path.pin), f" {level_name(path)}: ", tag("span.pair", solved_range(path))
        chain = tag("ol", map(_step, path.steps), tag("li", tag("span.part.pin", path.pin))) if path.steps else None
        note = tag("p.note", with_code_spans(path.note)) if path.note else None
        figures.append(tag("figure.path", tag("figcaption", caption), chain, note))
    return figures


def _step(step: PathStep) -> Markup:
    net = tag("span.net", tag("small", step.net), " ", tag("strong", step_voltage(step)))
    return tag("li", tag("span.part", step.part, title=str(step.location)) if step.part else None, " ", net)
