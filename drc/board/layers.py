"""A board as written: its layers (`extends`, the file, a scenario) merged key by key, with values still unread."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from drc.board import keys
from drc.catalog.model import Key, Part, PinRole, Spec
from drc.catalog.pin_lists import MOST_NAMES, compact, expand
from drc.errors import Location, suggest
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.files.yaml_nodes import Node, Scalar, YamlMapping, is_empty
from drc.values.errors import ExpressionError

Record = dict[str, Node]

_LONGEST_HINT = 100
_STEM = re.compile(r"(?:[*\[<]|(?:[0-9]{1,3}|[A-Za-z])\.\.).*")
_CLOCKING = ("low", "mid", "high", "amplitude", "overshoot", "undershoot", "rise", "fall", "driver", "phase")
# A key in a later layer removes these keys of earlier layers.
_DISPLACES = {
    "low": ("dc",),
    "mid": ("dc",),
    "high": ("dc",),
    "amplitude": ("dc",),
    "driver": ("rise", "fall"),
    "start": ("after", "delay"),
    "after": ("start",),
}


def is_range(node: Node) -> bool:
    return isinstance(node, YamlMapping) and any(canonical(key.text) in keys.RANGE_KEYS for key, _ in node.entries)


@dataclass
class RawBoard:
    """`locations` holds where each section and named entry stands, by paths such as `pins` and `rails.NAME`.

    An open pin has the single key `open`.
    """

    file: str
    scenario: str | None
    spec: Spec
    part: Part | None
    locations: dict[str, Location]
    name: str = ""
    modes: Record = field(default_factory=dict)
    device: Record = field(default_factory=dict)
    values: Record = field(default_factory=dict)
    timing: Record = field(default_factory=dict)
    environment: Record = field(default_factory=dict)
    rails: dict[str, Record] = field(default_factory=dict)
    drivers: dict[str, Record] = field(default_factory=dict)
    pins: dict[str, Record] = field(default_factory=dict)
    ramps: dict[str, dict[str, Record]] = field(default_factory=lambda: {"up": {}, "down": {}})
    first_shutter: Node | None = None
    requirements: list[Scalar] = field(default_factory=list)
    waivers: list[Node] = field(default_factory=list)
    netlist: Node | None = None
    captures: Node | None = None
    layers: list[Record] = field(default_factory=list)
    # The netlist entries of all the board's scenarios, this one's included.
    all_netlists: tuple[Node, ...] = ()


def _family(name: str, spec: Spec) -> str:
    """The pins that a bare stem, or a list in another notation, may stand for: `A`, `A*`, `A[1..4]`, `A1..A4`."""
    stem = canonical(_STEM.sub("", name))
    members = [pin for pin in spec.pins if stem and re.fullmatch(re.escape(stem) + r"[a-z]?[0-9]*", canonical(pin))]
    return compact(members) if len(members) > 2 else ""


def _merge(old: Record, new: Record, top: str = "high") -> Record:
    """Lay `new` keys over `old` ones. A clock's `top` level and its amplitude replace each other."""
    given = [key for key, node in new.items() if not is_empty(node)]
    displaced = {name for key in given for name in _DISPLACES.get(key, ())}
    displaced |= {other for key, other in ((top, "amplitude"), ("amplitude", top)) if key in given}
    return {key: node for key, node in old.items() if key not in displaced and key != "open"} | new


def _laid_over(before: YamlMapping, after: YamlMapping) -> YamlMapping:
    replaced = {canonical(key.text) for key, _ in after.entries}
    kept = [entry for entry in before.entries if canonical(entry[0].text) not in replaced]
    return YamlMapping([*after.entries, *kept], after.location)


def _merge_netlist(before: Node | None, after: Node) -> Node | None:
    """An entry that names a file replaces the earlier one. Any other, such as `{variant: lite}`, changes its keys."""
    if isinstance(before, YamlMapping) and isinstance(after, YamlMapping) and after.entries and not after.get("file"):
        return _laid_over(before, after)
    return None if is_empty(after) else after


class LayerMerger:
    """Lays the top-level keys of one file or scenario over a raw board."""

    def __init__(self, raw: RawBoard, fields: YamlFieldReader) -> None:
        self.raw, self.fields = raw, fields

    def add(self, layer: Record) -> None:
        raw, fields, spec = self.raw, self.fields, self.raw.spec
        raw.layers.append(layer)
        raw.locations |= {key: node.location for key, node in layer.items()}
        if "name" in layer:
            raw.name = fields.text(layer["name"], "name")
        raw.modes |= self.keyed(layer.get("mode"), "mode", spec.modes.values())
        raw.device |= self.keyed(layer.get("device"), "device", spec.device.values())
        raw.timing |= self.keyed(layer.get("timing"), "timing", spec.timing.values())
        for name, node in self.named(layer.get("values"), "values"):
            raw.values[name] = node
        for name, node in self.named(layer.get("rails"), "rails"):
            whole = isinstance(node, YamlMapping) and not is_range(node)
            rail = fields.record(node, f"rail {name}", keys.RAIL_KEYS) if whole else {"voltage": node}
            raw.rails[name] = raw.rails.get(name, {}) | rail
        for name, node in self.named(layer.get("drivers"), "drivers"):
            raw.drivers[name] = raw.drivers.get(name, {}) | fields.record(node, f"driver {name}", keys.DRIVER_KEYS)
        for name, node in self.listed(layer.get("pins"), "pins", self.pin_name):
            self.pin(name, node)
        self.power(layer.get("power"))
        self.environment(layer.get("environment"))
        raw.requirements += filter(
            None, (fields.scalar(item, "a requirement") for item in fields.items(layer.get("require")))
        )
        raw.waivers += fields.items(layer.get("waivers"))
        if "netlist" in layer:
            raw.netlist = _merge_netlist(raw.netlist, layer["netlist"])
        if "captures" in layer:
            raw.captures = layer["captures"] if fields.items(layer["captures"]) else None

    def keyed(self, node: Node | None, section: str, allowed: Iterable[Key]) -> Record:
        names = {spelling: key.name for key in allowed for spelling in (key.name, *key.aliases)}
        if not names and (entries := self.fields.entries(node, section)):
            self.fields.report(f"the {self.raw.spec.sensor} has no keys under '{section}'", entries[0][0].location)
            return {}
        record: Record = {}
        for spelling, value in self.fields.record(node, section, names).items():
            if record.setdefault(names[spelling], value) is not value:
                self.fields.report(f"duplicate key: '{names[spelling]}' is given under two spellings", value.location)
            self.raw.locations[f"{section}.{names[spelling]}"] = value.location
        return record

    def named(self, node: Node | None, section: str) -> list[tuple[str, Node]]:
        found = []
        for key, value in self.fields.entries(node, section):
            self.raw.locations[f"{section}.{key.text}"] = key.location
            found.append((key.text, value))
        return found

    def listed(
        self, node: Node | None, section: str, spelt: Callable[[str, Location], str | None]
    ) -> list[tuple[str, Node]]:
        """Expand keys such as `A, B(1..4)` into one entry for each name."""
        seen: dict[str, tuple[Location, list[str]]] = {}
        found = []
        for key, value in self.fields.entries(node, section):
            try:
                names = expand(key.text)
            except ExpressionError as error:
                self.fields.report(str(error), key.location)
                continue
            known = list(filter(None, (spelt(name, key.location) for name in names)))
            for name in known:
                if name in seen:
                    self.duplicate(name, seen[name], known, key.location)
                seen[name] = key.location, known
                self.raw.locations[f"{section}.{name}"] = key.location
                found.append((name, value))
            if len(found) > MOST_NAMES:
                self.fields.report(f"{section} lists more than the limit of {MOST_NAMES} names", key.location)
                self.fields.raise_any()
        return found

    def duplicate(self, name: str, first: tuple[Location, list[str]], names: list[str], location: Location) -> None:
        """An entry does not override a wider one in the same layer, so the message shows how to split that one."""
        (place, earlier), listed = first, set(names)
        rest = compact(one for one in earlier if one not in listed)
        hint = f"; to give it an entry of its own, make that key '{rest}'" if 0 < len(rest) <= _LONGEST_HINT else ""
        self.fields.report(f"duplicate key: {name} is already given on line {place.line}{hint}", location)

    def pin_name(self, name: str, location: Location) -> str | None:
        spec = self.raw.spec
        pin = spec.pin_named(name)
        if pin is None:
            family = _family(name, spec)
            hint = f"; did you mean '{family}'?" if 0 < len(family) <= _LONGEST_HINT else suggest(name, spec.pins)
            self.fields.report(f"the {spec.sensor} has no pin '{name}'{hint}", location)
        return pin

    def pin(self, name: str, node: Node) -> None:
        definition, old = self.raw.spec.pins[name], self.raw.pins.get(name, {})
        if is_empty(node):
            self.raw.pins[name] = {}
            return
        if isinstance(node, Scalar) and node.text.casefold() in keys.OPEN_WORDS:
            self.raw.pins[name] = {"open": node}
            return
        if isinstance(node, YamlMapping) and not is_range(node):
            new = self.fields.record(node, f"the entry of this {definition.role} pin", keys.keys_of(definition))
        else:
            new = {"dc": node}
        if definition.role in (PinRole.CLOCK, PinRole.OUTPUT) and not is_empty(new.get("dc")):
            if clash := next((key for key in _CLOCKING[:4] if not is_empty(new.get(key))), None):
                self.fields.report(f"'dc' holds the pin still, so it cannot have '{clash}' too", new[clash].location)
            old = {}
        if isinstance(before := old.get("driver"), YamlMapping) and isinstance(after := new.get("driver"), YamlMapping):
            new["driver"] = _laid_over(before, after)
        self.raw.pins[name] = _merge(old, new, *definition.levels[-1:])

    def power(self, node: Node | None) -> None:
        power = self.fields.record(node, "power", ("up", "down", "first_shutter"))
        self.raw.first_shutter = power.get("first_shutter", self.raw.first_shutter)
        for phase, ramps in self.raw.ramps.items():
            if phase in power:
                self.raw.locations[f"power.{phase}"] = power[phase].location
            for rail, ramp in self.listed(power.get(phase), f"power.{phase}", lambda name, _: name):
                inherited = {} if is_empty(ramp) else ramps.get(rail, {})
                ramps[rail] = _merge(inherited, self.fields.record(ramp, "a ramp", keys.RAMP_KEYS))

    def environment(self, node: Node | None) -> None:
        environment = self.fields.record(node, "environment", keys.ENVIRONMENT_KEYS)
        self.raw.locations |= {f"environment.{key}": value.location for key, value in environment.items()}
        soldering = environment.get("soldering")
        if isinstance(soldering, YamlMapping) and not is_range(soldering):
            del environment["soldering"]
            for key, value in self.fields.record(soldering, "soldering", keys.SOLDERING_KEYS).items():
                environment[keys.SOLDERING_NAMES[key]] = value
        self.raw.environment |= environment
