"""What carries out each rule of `rules/netlist.yaml`."""

from collections.abc import Callable, Iterable, Mapping

from drc.netlist.checks import (
    biases,
    capacitors,
    clocks,
    connections,
    edges,
    ground,
    loads,
    outputs,
    rails,
    strain,
    symbol,
)
from drc.netlist.findings import Finding
from drc.netlist.survey import Survey

FINDERS: Mapping[str, Callable[[Survey], Iterable[Finding]]] = {
    "netlist-pin-name-wrong": symbol.names,
    "netlist-pad-missing": symbol.missing,
    "netlist-pad-unknown": symbol.unknown,
    "netlist-pad-unsure": symbol.unsure,
    "netlist-pin-open": connections.open_pins,
    "netlist-ground-pin-off-ground": ground.ground_pins,
    "netlist-no-connect-connected": connections.no_connects,
    "netlist-pads-not-joined": connections.split_pads,
    "netlist-pins-shorted": connections.shorts,
    "netlist-bias-off-rail": biases.biases,
    "netlist-rail-shorted": rails.shorted_rails,
    "netlist-rail-source-wrong": rails.rail_sources,
    "netlist-feed-too-resistive": strain.feed_drops,
    "netlist-diode-forward-biased": strain.diodes,
    "netlist-clock-tied": clocks.tied_clocks,
    "netlist-clock-undriven": clocks.undriven_clocks,
    "netlist-driver-not-shared": clocks.unshared_drivers,
    "netlist-driver-slower-than-planned": edges.driver_loads,
    "netlist-output-shorted": outputs.shorted_outputs,
    "netlist-output-unloaded": outputs.unloaded_outputs,
    "netlist-bias-resistor-wrong": loads.bias_resistors,
    "netlist-reference-loaded": outputs.buffers,
    "netlist-coupling-capacitor-wrong": capacitors.couplings,
    "netlist-bypass-capacitor-wrong": capacitors.bypasses,
    "netlist-capacitor-not-as-planned": capacitors.stated_capacitors,
}
