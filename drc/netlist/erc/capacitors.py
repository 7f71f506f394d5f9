"""Check the coupling and bypass capacitors. Their values as drawn go through the same rules as declared ones."""

from collections.abc import Iterator
from fractions import Fraction

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.needs import Need
from drc.netlist.components.passives import DRAWN_CAPACITORS, Capacitors
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.findings import Finding, not_fitted
from drc.netlist.pinout.pin_map import Pad
from drc.result import Check
from drc.values.types import Quantity, Truth

_NONE = Quantity.exactly(0, "F")
_TRACE = Quantity.exactly(Fraction(1, 10**15), "F")


def _worst(checks: list[Check]) -> Check | None:
    return min(checks, key=lambda check: check.rank, default=None)


def _pads(erc: ErcContext) -> Iterator[tuple[str, Pad, str]]:
    """Yield each pin and pad with its description, but for grounded pins and clocks that are held still."""
    for pin, pads in erc.pin_map.pads.items():
        if not (erc.role(pin) == "clock" and erc.steady_level(pin)):
            for pad in pads:
                if not (pad.net and erc.tracer.supplies.is_ground(pad.net)):
                    yield pin, pad, str(PadConnection(pin, pad, pad.net)) if pad.net else f"{pin} (pad {pad.label})"


def _listed(drawn: Capacitors) -> str:
    return listing(tuple(" in series with ".join(map(str, string)) for string in drawn.strings))


def required_capacitors(erc: ErcContext, key: str) -> Iterator[Finding]:
    """Check the capacitors that the datasheet asks for. `key` is `coupling` or `bypass`."""
    values = erc.tracer.values
    for pin, pad, where in _pads(erc):
        without = _worst(erc.checks_with(pin, key, _NONE, pad))
        if without is None or erc.spec.pins[pin].pulsed:
            continue
        drawn = DRAWN_CAPACITORS[key](erc.tracer, pad.net) if pad.net else Capacitors([])
        if not drawn.strings:
            message = f"{where} has no {key} capacitor{drawn.remark or not_fitted(drawn.left_off)}"
            yield Finding(pin, pad, without.status, message, needs=without.missing, basis=without)
            continue
        unread, known = drawn.unread(values), drawn.total(values)
        # A capacitor of any value is more than none, and adds to the others.
        check = _worst(erc.checks_with(pin, key, _TRACE if unread and known.form.is_zero else known, pad)) or without
        has = f"{where} has {key} capacitor {_listed(drawn)}"
        if unread and not (check.status == "pass" and check.detail and check.detail.maximum is None):
            for reference in unread:
                values.needed(reference, f"the {key} capacitor of {pin}")
            needs = tuple(Need(f"netlist.parts.{reference}") for reference in unread)
            minor = without.severity == "warning"
            yield Finding(pin, pad, "unchecked", f"{has}, of unknown value", needs=needs, minor=minor)
        elif unread:
            yield Finding(pin, pad, "pass", has)
        else:
            message = has if check.status == "pass" else f"{has}: {check.message}"
            yield Finding(pin, pad, check.status, message, needs=check.missing, basis=check)


def stated_capacitors(erc: ErcContext) -> Iterator[Finding]:
    """Compare the declared capacitors with the drawn ones. More bypassing than is declared does no harm."""
    tracer = erc.tracer
    for pin, pad, where in _pads(erc):
        for key, find in DRAWN_CAPACITORS.items():
            setting = erc.context.board.pins[pin].fields.get(key)
            if not (setting and setting.stated and isinstance(setting.value, Quantity) and pad.net):
                continue
            if key == "coupling" and erc.role(pin) != "clock":
                continue
            drawn = find(tracer, pad.net)
            if drawn.unread(tracer.values):
                continue
            total = drawn.total(tracer.values)
            has = f"{where} has " + (f"{key} capacitor {_listed(drawn)}" if drawn.strings else f"no {key} capacitor")
            ample = key == "bypass" and erc.context.arithmetic.compare(">", total, setting.value) is Truth.ALWAYS
            drawn_value, declared = total.form.at({}), setting.value.form.at({})
            if ample or abs(drawn_value - declared) <= tracer.limits.value_departure * max(drawn_value, declared):
                yield Finding(pin, pad, "pass", f"{has}, as the board says")
            else:
                yield Finding(pin, pad, "warn", f"{has}; the board says {show_value(setting.value)}")
