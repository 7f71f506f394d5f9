"""Reading the board's `captures` key: the files, and which signal shows which pin."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from drc.board.field_reader import QuantityReader
from drc.board.layers import RawBoard
from drc.board.model import Board
from drc.board.reader import beside
from drc.board.schematic import NO_SCHEMATIC
from drc.captures.model import TimeBase
from drc.catalog.model import PinDefinition, PinRole
from drc.catalog.pin_lists import expand
from drc.errors import Location, suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar, YamlMapping, is_empty
from drc.values.errors import ExpressionError
from drc.values.parser import Name
from drc.values.types import Missing, Quantity
from drc.values.worst_case.solver import greatest, least
from drc.waveform.measure.model import PLATEAU_KEYS, Key
from drc.waveform.schema import CAPTURE_KEYS, SIGNAL_KEYS, WINDOW_KEYS

_FACTOR = re.compile(r"[x×]\s*(.+)|(.+?)\s*(?:[x×]|:\s*1)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class ChannelMapping:
    """One pin's entry under `signals`. `levels` pairs each code, as written, with a level of the pin.

    A rail is mapped as if it were a bias pin, and `feeds` lists the pin levels that the board takes straight from it.
    """

    pin: PinDefinition
    signals: tuple[Scalar, ...]
    levels: tuple[tuple[Scalar, str], ...]
    invert: bool
    probe: float
    location: Location
    feeds: tuple[Key, ...] = ()
    probe_location: Location | None = None

    @property
    def source(self) -> tuple[object, ...]:
        """A key that is equal for pins that are mapped to the same waveform."""
        codes = tuple((code.text, level) for code, level in self.levels)
        return tuple(name.text for name in self.signals), codes, self.invert, self.probe, switching_levels(self.pin)


class CaptureEntry(NamedTuple):
    """One capture. `name` is its file as the board writes it; `window` is in seconds, with None for an open end."""

    path: str
    name: str
    channels: Mapping[str, ChannelMapping]
    window: tuple[Fraction | None, Fraction | None]
    time_base: TimeBase
    location: Location
    window_location: Location
    probe_location: Location | None


def switching_levels(pin: PinDefinition) -> tuple[str, ...]:
    """Return the levels that a pin switches between, lowest first, or none if it does not switch."""
    return ("dc", "pulse") if pin.pulsed else pin.levels if pin.role is PinRole.CLOCK else ()


def read_entries(raw: RawBoard, board: Board) -> list[CaptureEntry]:
    reader = _Reader(raw, board)
    entries = [reader.entry(node) for node in reader.fields.items(raw.captures)]
    reader.fields.raise_any()
    return [entry for entry in entries if entry]


def signals_named(raw: RawBoard) -> Iterator[tuple[str, Scalar]]:
    """Yield each capture's path with each signal that is mapped from it. Mistakes are left for `read_entries`."""
    fields = YamlFieldReader()
    for node in fields.items(raw.captures):
        record = fields.record(node, "a capture", CAPTURE_KEYS)
        for _, value in fields.entries(record.get("signals"), "signals"):
            names = (
                fields.record(value, "a signal", SIGNAL_KEYS).get("signal") if isinstance(value, YamlMapping) else value
            )
            for name in fields.items(names):
                if isinstance(file := record.get("file"), Scalar) and isinstance(name, Scalar) and not is_empty(name):
                    yield beside(file), name


def _probe_at(record: Mapping[str, Node]) -> Location | None:
    return None if is_empty(record.get("probe")) else record["probe"].location


class _Reader:
    def __init__(self, raw: RawBoard, board: Board) -> None:
        self.spec, self.board, self.fields = raw.spec, board, YamlFieldReader()
        self.quantities = QuantityReader(raw, self.fields, None, NO_SCHEMATIC)

    def entry(self, node: Node) -> CaptureEntry | None:
        record = self.fields.record(node, "a capture", CAPTURE_KEYS)
        file = self.fields.scalar(record.get("file"), "file")
        signals = self.fields.entries(record.get("signals"), "signals")
        if isinstance(node, YamlMapping) and not file:
            self.fields.report("a capture needs a 'file'", node.location)
        if isinstance(node, YamlMapping) and not signals:
            message = "a capture needs 'signals', from pins to signal names; `drc inspect FILE` lists the names"
            self.fields.report(message, record.get("signals", node).location)
        probe = self.probe(record.get("probe"), 1.0)
        channels: dict[str, ChannelMapping] = {}
        for key, value in signals:
            for pin in self.pins(key):
                if pin.name in channels:
                    line = channels[pin.name].location.line
                    self.fields.report(f"duplicate key: {pin.name} is already given on line {line}", key.location)
                channels[pin.name] = self.channel(pin, value, probe, key.location)
        time_base = TimeBase(*(self.exact(record.get(key), "s", key) for key in ("sample_interval", "timescale")))
        window = self.window(record.get("window"))
        if file is None:
            return None
        location = record.get("window", file).location
        return CaptureEntry(
            beside(file), file.text, channels, window, time_base, file.location, location, _probe_at(record)
        )

    def pins(self, key: Scalar) -> list[PinDefinition]:
        try:
            names = expand(key.text)
        except ExpressionError as error:
            self.fields.report(str(error), key.location)
            return []
        found = []
        for name in names:
            if pin := self.spec.pin_named(name):
                found.append(self.spec.pins[pin])
            elif name in self.board.rails:
                found.append(PinDefinition(name, PinRole.BIAS, (), "", (), (), "", False, False, False, (), "", ()))
            else:
                hint = suggest(name, [*self.spec.pins, *self.board.rails])
                message = f"the {self.spec.sensor} has no pin '{name}', and the board no such rail{hint}"
                self.fields.report(message, key.location)
        return found

    def channel(self, pin: PinDefinition, node: Node, probe: float, location: Location) -> ChannelMapping:
        is_mapping = isinstance(node, YamlMapping)
        record = self.fields.record(node, "a signal", SIGNAL_KEYS) if is_mapping else {"signal": node}
        names = [self.fields.scalar(item, "signal") for item in self.fields.items(record.get("signal"))]
        if not names or any(is_empty(item) for item in self.fields.items(record.get("signal"))):
            self.fields.report(f"{pin.name} needs the name of a signal or channel", location)
        order = switching_levels(pin)
        # Any two-level clock may be called low and high, whatever its datasheet calls its levels.
        spellings = dict(zip(("low", "high"), order, strict=True)) if len(order) == 2 else {}
        spellings |= {level: level for level in order}
        levels = []
        for code, name in self.fields.entries(record.get("levels"), "levels") if order else ():
            if is_empty(name):
                self.fields.report(f"the code {code.text} needs a level: {', '.join(order)}", code.location)
            elif level := self.fields.choice(name, f"a level of {pin.name}", spellings):
                levels.append((code, spellings[level]))
        invert = bool(self.fields.flag(record.get("invert"), "invert"))
        if not order and (invert or "levels" in record or len(names) > 1):
            self.fields.report(f"{pin.name} is not a clock, so it takes just one analogue signal", location)
        if len(names) > 1 and "levels" not in record:
            self.fields.report("several signals need 'levels', such as {00: low, 01: mid, 11: high}", location)
        probe = self.probe(record.get("probe"), probe)
        signals = tuple(filter(None, names))
        return ChannelMapping(
            pin, signals, tuple(levels), invert, probe, location, self.feeds(pin.name), _probe_at(record)
        )

    def feeds(self, rail: str) -> tuple[Key, ...]:
        return tuple(
            Key(name, level)
            for name, pin in (self.board.pins.items() if rail not in self.spec.pins else ())
            for level, setting in pin.fields.items()
            if level in (*PLATEAU_KEYS, "amplitude")
            if isinstance(setting.expression, Name) and setting.expression.text == rail
        )

    def probe(self, node: Node | None, otherwise: float) -> float:
        if isinstance(node, Scalar) and (written := _FACTOR.fullmatch(node.text)):
            node = Scalar(written[1] or written[2], node.location)
        factor = self.exact(node, "", "probe")
        if node is None or factor is None:
            return otherwise
        if not Fraction(1, 10**6) <= abs(factor) <= 10**6:
            self.fields.report("a probe factor lies between 1e-6 and 1e6, of either sign", node.location)
            return otherwise
        return float(factor)

    def window(self, node: Node | None) -> tuple[Fraction | None, Fraction | None]:
        if node is None or is_empty(node):
            return None, None
        if isinstance(node, YamlMapping):
            record = self.fields.record(node, "a window", WINDOW_KEYS)
            start, end = (self.exact(record.get(key), "s", f"the window's {key}") for key in WINDOW_KEYS)
        else:
            start, end = self.ends(node, "s", "window") or (None, None)
        if start is not None and end is not None and start >= end:
            self.fields.report("a window ends after it starts: write 'start .. end' or {start, end}", node.location)
        return start, end

    def exact(self, node: Node | None, unit: str, label: str) -> Fraction | None:
        ends = self.ends(node, unit, label) if node and not is_empty(node) else None
        if node and ends and ends[0] != ends[1]:
            self.fields.report(f"{label} takes one exact value, with no tolerance", node.location)
        return ends[0] if ends else None

    def ends(self, node: Node, unit: str, label: str) -> tuple[Fraction, Fraction] | None:
        path = f"captures.{label}"
        value = self.quantities.quantity(node, unit, path, label).value
        if isinstance(value, Missing) and value.keys != (path,):
            self.fields.report(f"{label} needs {', '.join(value.keys)}, which the board leaves out", node.location)
        return (least(value.form).value, greatest(value.form).value) if isinstance(value, Quantity) else None
