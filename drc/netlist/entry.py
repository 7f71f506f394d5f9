"""A board's `netlist` key, with the circuit that it describes."""

from collections.abc import Mapping
from typing import NamedTuple

from drc.board.layers import RawBoard
from drc.errors import Location
from drc.files.yaml_fields import YamlFieldReader
from drc.netlist.circuit import Circuit
from drc.netlist.config import Loaded, NetlistConfig, read_config
from drc.netlist.model import pad_key

__all__ = ["Entry", "Loaded", "pad_key", "read_entry"]


class Entry(NamedTuple):
    """The fields after `config` are those of the same names in it."""

    circuit: Circuit
    config: NetlistConfig
    sensor: str
    holders: tuple[str, ...]
    grounds: tuple[str, ...]
    rail_nets: Mapping[str, str]
    pads: Mapping[str, tuple[tuple[str, str], ...]]
    die_numbers: bool
    location: Location


def read_entry(board: RawBoard, loaded: Loaded) -> Entry:
    config, fields = read_config(board, loaded), YamlFieldReader()
    values = {reference: fields.text(node, reference) for reference, node in config.parts.items()}
    fields.raise_any()
    return Entry(Circuit(config.netlist, values, config.holders), config, *config[2:9])
