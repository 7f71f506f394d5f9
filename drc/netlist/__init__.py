"""Schematic exports: reading them, tracing their connections, and holding them against a sensor and a board."""

from drc.netlist.readers import SIZE_LIMIT, looks_like_netlist, read_netlist

__all__ = ["SIZE_LIMIT", "looks_like_netlist", "read_netlist"]
