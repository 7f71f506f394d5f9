"""Schematics, layouts and netlists: reading them, and checking their circuit against a sensor and a board."""

from drc.netlist.readers import SIZE_LIMIT, looks_like_netlist, read_netlist

__all__ = ["SIZE_LIMIT", "looks_like_netlist", "read_netlist"]
