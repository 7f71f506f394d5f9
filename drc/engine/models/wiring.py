"""Which timing signal each clock needs, and so which pins can share a driver output or take a phase."""

from drc.catalog.model import LEVELS
from drc.catalog.pin_lists import listing
from drc.engine.models.clock_driver import is_driven
from drc.engine.models.pin import PinState
from drc.files.yaml_fields import canonical
from drc.values.types import ABSENT, Choice, Missing, Truth, Value, unavailable


def _partners(pin: PinState) -> list[PinState]:
    """The pins on a running pin's driver, itself included. Empty if it has the driver to itself."""
    driver = pin.pin.driver
    return [pin.context.pin(name) for name in driver.pins] if driver and len(driver.pins) > 1 and is_driven(pin) else []


def _declared_phase(pin: PinState) -> str | None:
    phase = pin.declared("phase")
    return canonical(phase.word) if isinstance(phase, Choice) else None


def _same_signal(a: PinState, b: PinState, in_mode: bool) -> Value:
    """Whether two pins need one signal. With `in_mode`, a `signal` under `activity` replaces the pin table's."""
    of_mode = [pin.get("signal") if in_mode else ABSENT for pin in (a, b)]
    if gap := unavailable(*(signal for signal in of_mode if signal is not ABSENT)):
        return gap
    first, second = (
        canonical(signal.word if isinstance(signal, Choice) else pin.definition.signal)
        for pin, signal in zip((a, b), of_mode, strict=True)
    )
    phases = _declared_phase(a), _declared_phase(b)
    rows = [pin.context.pin_parameters.wiring.get(pin.name, set()) for pin in (a, b)]
    follows_mode, signal_is_stated = [len(each) > 1 for each in rows], of_mode != [ABSENT, ABSENT]
    if all(phases):
        return Truth.of(phases[0] == phases[1] and (first == second or any(follows_mode) or not signal_is_stated))
    for pin, phase, follows in zip((a, b), phases, follows_mode, strict=True):
        if follows and not phase and all(rows) and (any(phases) or first != second):
            return pin.missing("phase")
    if rows[0] and rows[0] == rows[1] and not any(follows_mode) and not signal_is_stated:
        return Truth.ALWAYS
    # A declared phase can be compared with the other pin's signal only if that signal is one of the phases too.
    if first == second and first not in map(canonical, a.context.board.spec.phases):
        return Truth.ALWAYS
    return Truth.of((phases[0] or first) == (phases[1] or second))


def shares_signal(pin: PinState, in_mode: bool = True) -> Value:
    """Whether all the pins on a shared driver need the same timing signal."""
    if not (partners := _partners(pin)):
        return ABSENT
    truths = [_same_signal(pin, other, in_mode) for other in partners]
    return Truth.NEVER if Truth.NEVER in truths else unavailable(*truths) or Truth.ALWAYS


def shares_waveform(pin: PinState) -> Value:
    """Whether all the pins on a shared driver have one signal in the pin table, and the same levels."""
    compare = pin.arithmetic.compare
    if any(compare("==", pin.get(key), other.get(key)) is Truth.NEVER for other in _partners(pin) for key in LEVELS):
        return Truth.NEVER
    return shares_signal(pin, in_mode=False)


def partner_swing(pin: PinState) -> Value:
    """The smallest swing among the pins on a shared driver."""
    swings = [f"'{other.name}'.amplitude" for other in _partners(pin) if other.get("amplitude") is not ABSENT]
    return pin.derive("driver_least_swing", f"min({', '.join(swings)})") if len(swings) > 1 else ABSENT


def partner_names(pin: PinState) -> Value:
    return Choice(listing(tuple(other.name for other in _partners(pin) if other.name != pin.name)))


def phase_fits(pin: PinState) -> Value:
    """Whether a declared phase can clock this gate. Absent where the spec's `wiring` rows decide that."""
    context, spec = pin.context, pin.context.board.spec
    if pin.name in context.pin_parameters.wiring or not (phase := _declared_phase(pin)) or pin.get("phase") is ABSENT:
        return ABSENT
    signal, phases = canonical(pin.definition.signal), set(map(canonical, spec.phases))
    if phase == signal or spec.pin_named(phase) == pin.name:
        return Truth.ALWAYS
    users = [name for name, each in spec.pins.items() if canonical(each.signal) == phase]
    users += context.pin_parameters.wiring if phase in phases else ()

    def activity(name: str) -> list[str]:
        return [found.text for key in ("rate", "width") if (found := context.pin_parameters.activity.get((name, key)))]

    works_otherwise = (
        users and activity(pin.name) and all(activity(name) not in ([], activity(pin.name)) for name in users)
    )
    if works_otherwise or signal in phases:
        return Truth.NEVER
    return Missing.of("", f"a `wiring` row for {pin.name} to the spec, which does not say which phases can clock it")
