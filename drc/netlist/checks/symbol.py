"""The sensor's symbol against the datasheet's pin table."""

import re
from collections.abc import Iterator

from drc.catalog.model import PinDefinition
from drc.files.yaml_fields import canonical
from drc.netlist.entry import pad_key
from drc.netlist.findings import Finding
from drc.netlist.naming import is_unnamed, pins_named, stands_for
from drc.netlist.placement import Pad
from drc.netlist.survey import Survey
from drc.result import Status
from drc.values.types import Quantity, Truth

_PAD = re.compile(r"\b[A-Z]{0,2}[0-9]+\b")


def names(survey: Survey) -> Iterator[Finding]:
    spec, placement = survey.plan.spec, survey.placement
    findings = [
        _name(survey, spec.pins[pin], pad)
        for pin, pads in placement.pads.items()
        for pad in pads
        if pad.drawn and pin not in placement.by_name
    ]
    wrong = [finding.pad for finding in findings if finding.status == "fail" and finding.pad]
    hint = "; the symbol looks mirrored or rotated" if 2 * len(wrong) > len(findings) else ""
    for finding in findings:
        yield finding._replace(message=finding.message + hint) if finding.status == "fail" else finding


def _name(survey: Survey, pin: PinDefinition, pad: Pad) -> Finding:
    spec = survey.plan.spec
    if is_unnamed(pad.name, pad.label):
        message = f"{pin.name} has no pin name in this netlist, so only its pad number is used"
        return Finding(pin.name, None, "unchecked", message, minor=True)
    named = pins_named(pad.name, spec)
    said = f"the symbol calls pad {pad.label} {pad.name}" + (f" (net {pad.net})" if pad.net else "")
    level = survey.get(pin.name, "dc")
    grounded = pin.role == "bias" and isinstance(level, Quantity) and level.form.is_zero
    as_ground = grounded and named and not spec.pin_named(pad.name) and survey.role(named[0]) == "ground"
    if pin.name in named or as_ground or (not named and stands_for(pad.name, pin)):
        return Finding(pin.name, pad, "pass", f"{said}, which is {pin.name}")
    source = "the board's pad map" if pin.name in survey.entry.pads else "the datasheet"
    if named and pin.unsure and spec.pins[named[0]].unsure and pin.name not in survey.entry.pads:
        return Finding(pin.name, pad, "warn", f"{said}; {source} has {pin.name} there, in rows that are unsure")
    if named and named[0] in pin.family and pin.name not in survey.entry.pads:
        message = f"{said}, as it does another pad; none is left for {pin.name}"
        return Finding(pin.name, pad, "fail", message, (named[0],))
    if named or any(stands_for(pad.name, other) for other in spec.pins.values() if len(canonical(pad.name)) > 1):
        return Finding(pin.name, pad, "fail", f"{said}; {source} has {pin.name} there", tuple(named[:1]))
    return Finding(pin.name, pad, "warn", f"{said}, a name that the datasheet does not use; it has {pin.name} there")


def missing(survey: Survey) -> Iterator[Finding]:
    """A netlist with no symbols leaves out open pads too, so there it is for the rule on open pins to tell."""
    has_symbol = bool(survey.tracer.circuit.parts[survey.entry.sensor].pins)
    for pin, pads in survey.placement.pads.items():
        spare = survey.role(pin) == "no-connect"
        for pad in pads:
            if pad.drawn:
                yield Finding(pin, pad, "pass", f"{pin} has its pad {pad.label} in the schematic")
            elif has_symbol and not spare:
                unused = survey.role(pin) in ("output", "reference") and survey.unused(pin) is Truth.ALWAYS
                status: Status = "warn" if unused or survey.plan.spec.pins[pin].optional else "fail"
                yield Finding(
                    pin, pad, status, f"the symbol of {survey.entry.sensor} has no pad {pad.label}, for {pin}"
                )


def unknown(survey: Survey) -> Iterator[Finding]:
    spec, placement, tracer, sensor = survey.plan.spec, survey.placement, survey.tracer, survey.entry.sensor
    if not any(placement.pads.values()):
        return
    gaps = [spec.pins[pin] for pin in placement.doubts if not spec.pins[pin].family]
    # A note on an unsure pin that names pads narrows the doubt to those.
    suspects = [set(_PAD.findall(pin.unsure)) for pin in gaps]
    for pad in placement.strays:
        wired = tracer.is_wired(pad.net)
        about = ", ".join(filter(None, (pad.name, f"net {pad.net}" if wired else "open")))
        finding = Finding(
            f"{sensor}.{pad.label}",
            pad,
            "fail",
            f"pad {pad.label} of {sensor} ({about}) is no pin of the {spec.sensor}",
        )
        harmless = not wired or tracer.supplies.is_ground(pad.net or "")
        if harmless and tracer.limits.mechanical_pads.fullmatch(pad.label):
            yield finding._replace(status="pass", message=f"{finding.message}; it is taken to be mechanical")
        elif spec.pads_are == "die" and not wired:
            yield finding._replace(status="pass", message=f"{finding.message}; it is a spare pad of the package")
        elif any(not wired or not pads or pad_key(pad.label) in pads for pads in suspects):
            message = f"{finding.message} that is known for sure"
            yield finding._replace(status="unchecked", message=message, needs=("netlist.pads",), minor=True)
        else:
            yield finding
    if not placement.strays:
        yield Finding(sensor, None, "pass", f"every pad of {sensor} is a pin of the {spec.sensor}")


def unsure(survey: Survey) -> Iterator[Finding]:
    placement, spec, sensor = survey.placement, survey.plan.spec, survey.entry.sensor
    if placement.taken_for_die:
        message = (
            f"{sensor} is checked by the die's pad numbers, which it seems to have; the datasheet gives no package"
        )
        yield Finding(sensor, None, "unchecked", message, needs=("netlist.pads: die",), minor=True)
    for pin, pads in placement.pads.items():
        definition, needs = spec.pins[pin], (f"netlist.pads.{pin}",)
        if definition.role == "no-connect" and not pads:
            continue
        if pin in placement.doubts:
            doubt = placement.doubts[pin]
            if not pads:
                spare = definition.optional or bool(definition.unsure)
                yield Finding(pin, None, "unchecked", f"{pin} cannot be found: {doubt}", needs=needs, minor=spare)
            else:
                among = any(pin in family for family in placement.open_families)
                how = "with its family" if among else "on the pads that the table or the symbol gives it"
                yield Finding(pin, None, "unchecked", f"{pin} is checked {how}, but {doubt}", needs=needs, minor=True)
        elif not pads:
            message = f"{pin} has no pad left: the board's pad map gives its pads to other pins"
            yield Finding(pin, None, "unchecked", message, needs=needs)
        elif pin in survey.entry.pads:
            yield _mapped(survey, definition, pads)


def _mapped(survey: Survey, pin: PinDefinition, pads: tuple[Pad, ...]) -> Finding:
    """A map may settle what the datasheet leaves open. One that overrules it could hide a wrong symbol."""
    labels = [pad.label for pad in pads]
    said = f"the board puts {pin.name} on pad {', '.join(labels)}"
    given, printed = set(map(pad_key, labels)), set(map(pad_key, pin.pads))
    free = pin.unsure or not printed or survey.plan.spec.pads_are == "die"
    if free or (given <= printed if pin.family else given == printed):
        return Finding(pin.name, None, "pass", said)
    return Finding(pin.name, None, "warn", f"{said}; the datasheet has it on pad {', '.join(pin.pads)}")
