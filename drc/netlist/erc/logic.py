"""Follow each clock back to its logic net, and check that the clocks which share one are meant to."""

from collections import Counter
from collections.abc import Iterator

from drc.netlist.erc.connections import may_share_signal, phase_of
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.findings import Finding, finding_at
from drc.netlist.solver.levels import LogicSource
from drc.result import Status


def _describe(source: LogicSource) -> str:
    return f"net {source.net}{', inverted' * source.inverted}"


def clock_sources(erc: ErcContext) -> Iterator[Finding]:
    """The pins that most agree with each other are taken to be right, so that the odd one out is named."""
    sources = {each: source for each in erc.running_clocks() if (source := erc.solved(each).source)}
    signals = {each: phase_of(erc, each) or erc.spec.pins[each.pin].signal for each in sources}
    votes = Counter((sources[each], signals[each]) for each in sources)
    examples = {(sources[each], signals[each]): each for each in reversed(sources)}
    for connection, source in sources.items():
        signal = signals[connection]
        yield finding_at(connection, "pass", f"follows {_describe(source)}")
        for (other_source, other_signal), other in examples.items():
            if other.pin == connection.pin or votes[other_source, other_signal] < votes[source, signal]:
                continue
            if (
                other_source == source
                and other_signal != signal
                and not may_share_signal(erc, connection.pin, other.pin)
            ):
                predicate = (
                    f"follows {_describe(source)}; so does {other.pin}, but that is {other_signal} and this {signal}"
                )
                yield finding_at(connection, _sharing_status(erc, signal, other_signal), predicate, other.pin)
            elif other_signal == signal and other_source != source:
                yield from _split_signal(erc, connection, source, other, other_source, signal)


def _sharing_status(erc: ErcContext, one: str, other: str) -> Status:
    """Signals that are named after one phase, such as its last gate's, may well switch together."""
    return "warn" if any(one.startswith(phase) and other.startswith(phase) for phase in erc.spec.phases) else "fail"


def _split_signal(
    erc: ErcContext,
    connection: PadConnection,
    source: LogicSource,
    other: PadConnection,
    theirs: LogicSource,
    signal: str,
) -> Iterator[Finding]:
    """One phase may come in on two logic nets, but the schematic cannot show that they switch together."""
    predicate = f"follows {_describe(source)}; {other.pin} is also {signal}, but follows {_describe(theirs)}"
    if source.net == theirs.net and source.inferred == theirs.inferred:
        yield finding_at(connection, "fail", predicate, other.pin)
    elif source.net != theirs.net and signal in erc.spec.phases and {source.net, theirs.net} <= erc.circuit.nets.keys():
        yield finding_at(connection, "warn", predicate, other.pin)
