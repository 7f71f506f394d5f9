"""Each pin with one steady level, against the rail that the board gives it."""

from collections.abc import Iterator
from fractions import Fraction

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.netlist.checks.ground import grounding
from drc.netlist.checks.levels import divider, is_fed, judged, resistive, volts
from drc.netlist.checks.second_feeds import diode_feeds, overdriven, unlisted_feeds
from drc.netlist.circuit import Branch
from drc.netlist.feeds import apart, parts_in, solve
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.paths import Crossing, Path, Reach, walk
from drc.netlist.supplies import Link
from drc.netlist.survey import Site, Survey
from drc.values.types import Missing, Quantity
from drc.values.worst_case.symbolic import SymbolicValue


def biases(survey: Survey) -> Iterator[Finding]:
    """A clock that the board holds still counts as a bias, unless a driver holds it."""
    tracer = survey.tracer
    for site in survey.sites("bias", "clock"):
        if survey.role(site.pin) == "clock":
            steady = site.net in tracer.supplies or tracer.steady(site.net)
            if survey.switches(site.pin) or (not steady and tracer.actives(tracer.fitted(site.net))):
                continue
        bias = Bias(survey, site)
        yield (finding := bias.finding())
        level = bias.planned.form if bias.planned else None
        if finding.status != "fail" and level is not None and not tracer.supplies.is_ground(site.net):
            yield from diode_feeds(survey, site, level)
        if finding.status in ("pass", "warn"):
            yield from overdriven(survey, site, bias.nets, bias.wanted)
        yield from unlisted_feeds(survey, site, bias.nets, level)


class Bias:
    """One pad, and the rails that its level is made from."""

    def __init__(self, survey: Survey, site: Site) -> None:
        self.survey, self.site, self.tracer = survey, site, survey.tracer
        self.supplies, self.limits = survey.tracer.supplies, survey.tracer.limits
        self.setting = survey.level(site.pin)
        self.rails = self.setting.rails if self.setting else ()
        self.planned = self.setting.value if self.setting and isinstance(self.setting.value, Quantity) else None
        nets = survey.entry.rail_nets
        self.nets = list(dict.fromkeys(nets[rail] for rail in self.rails if rail in nets))
        self.unnamed = [rail for rail in self.rails if rail not in nets]
        self.wanted = " and ".join(f"rail {rail}" + f" (net {nets.get(rail)})" * (rail in nets) for rail in self.rails)
        self.sign = -1 if self.planned and self.planned.form.at({}) < 0 else 1
        at_zero = self.planned is not None and self.planned.form.is_zero
        self.to_ground = at_zero and all(map(self.supplies.is_ground, self.nets))

    def finding(self) -> Finding:
        site, tracer = self.site, self.tracer
        if self.survey.context.board.pins[site.pin].open:
            return found(site, "warn", "is connected, but the board has it open, so its level is not checked")
        if self.to_ground:
            return self._grounded()
        if self.unnamed or not self.rails:
            return self._without_net()
        held = tracer.held(site.net)
        if own := self.own(held):
            return self._second_feed(own) or self._level(own, own.supply.voltage.form if own.supply.voltage else None)
        if held:
            return found(site, "fail", f"is on {held[0]}, not on {self.wanted}")
        return self._through_parts()

    def own(self, links: list[Link]) -> Link | None:
        return next((link for link in links if link.supply.net in self.nets), None)

    def _grounded(self) -> Finding:
        """A gate draws no current, so a resistor to ground grounds it too."""
        site, tracer = self.site, self.tracer
        links = [] if site.net in self.supplies else tracer.reached(tracer.conducting(site.net))
        if rail := next((link for link in links if link.supply.rails), None):
            return found(site, "fail", f"reaches {rail}, but the board has it at ground")
        if links and links[0].supply.net in self.supplies.grounded:
            return found(site, "pass", f"reaches {links[0]}")
        if site.net not in self.supplies and (pins := tracer.actives(tracer.conducting(site.net))):
            predicate = f"is not tied to ground, and {pins[0][0].reference} may or may not hold it at 0 V"
            return unchecked(site, predicate, [f"a rail for pins.{site.pin}, with the net {site.net}"])
        return grounding(self.survey, site)

    def _without_net(self) -> Finding:
        """Only a level that is plainly another can be told."""
        site, share = self.site, self.limits.marked_departure
        for link in self.tracer.held(site.net):
            if self.planned and apart((link.supply.voltage, self.planned), share):
                return found(site, "fail", f"is on {link}, but the board has it at {show_value(self.planned)}")
        if site.net not in self.supplies and (wrong := self._plainly_wrong()) and wrong.status == "fail":
            return wrong
        if self.unnamed:
            predicate = f"cannot be traced: rail {listing(tuple(self.unnamed))} has no net"
            return unchecked(site, predicate, (f"rails.{rail}.net" for rail in self.unnamed), minor=True)
        needs = [f"pins.{site.pin} as a rail with a net"]
        return unchecked(site, "cannot be traced: the board gives it no rail", needs, minor=True)

    def _plainly_wrong(self) -> Finding | None:
        """With no rail to look for: a feed that is left off, or resistors that give another level."""
        site, tracer = self.site, self.tracer
        near = self._walk(lambda each: each.fitted and each.kind is not Kind.CAPACITOR)
        if not (near.ends or tracer.actives(near)) and (gaps := tracer.gaps(near.inner)):
            return found(site, "fail", f"reaches no supply{absent(gaps)}")
        if len(self.unnamed) == len(self.rails) == 1:
            return divider(self.survey, site, site.net, self.rails[0])
        reach = resistive(self.survey, site.net, self.planned) if self.planned and not self.rails else None
        if not (self.planned and reach and is_fed(self.survey, reach, self.planned, ())):
            return None
        feed = solve(tracer, reach, f"which sets the level of {site.pin}")
        if isinstance(feed, Missing):
            return None
        how = f"is put at {volts(feed.voltage)} by {listing(parts_in(reach))}"
        return judged(self.survey, site, how, feed.voltage, self.planned)

    def _second_feed(self, own: Link) -> Finding | None:
        """Another rail within a short of the pin, other than by way of its own."""
        if self.site.net in self.nets:
            return None
        reach = self.tracer.strong(self.site.net)
        for end in reach.ends:
            other = Link(self.supplies.sources[end], reach.path_to(end))
            most = self.limits.short if other.supply.rails else self.limits.tie
            if end not in self.nets and other.path.least_resistance <= most:
                return found(self.site, "fail", f"reaches {other} as well as {own}")
        return None

    def _walk(self, crosses: Crossing) -> Reach:
        return walk(self.tracer.circuit, [self.site.net], crosses, self.supplies)

    def _feeding_diodes(self) -> list[Branch]:
        """The diodes between the pin's side of the circuit and the rail's."""
        near = self.tracer.conducting(self.site.net)
        diodes = [
            branch
            for net in near.inner
            for branch in self.tracer.circuit.branches(net)
            if branch.kind is Kind.DIODE and branch.fitted
        ]
        stops = {self.site.net, *self.supplies.sources}
        far = walk(self.tracer.circuit, self.nets if diodes else [], lambda each: each.fitted and each.conducts, stops)
        return [diode for diode in diodes if diode.far in far.inner and diode.far != self.site.net]

    def _through_parts(self) -> Finding:
        site, tracer = self.site, self.tracer
        reach = tracer.conducting(site.net)
        own = self.own(tracer.reached(reach))
        plain = (self._second_feed(own) or self._network(own, reach)) if own else None
        pulsed = self.survey.plan.spec.pins[site.pin].pulsed
        if plain and (plain.status == "pass" or not pulsed):
            return plain
        diodes = self._feeding_diodes()
        forward = [diode for diode in diodes if diode.anode in (None, diode.near if self.sign < 0 else diode.far)]
        parts = {diode.part.reference for diode in forward}
        wider = self._walk(lambda each: each.fitted and (each.conducts or each.part.reference in parts))
        straight = [link for diode in forward for link in self.supplies.links(_across(reach, diode))]
        if forward and (own := self.own([*straight, *tracer.reached(wider)])):
            return self._second_feed(own) or self._through_diode(own, wider, pulsed)
        if diodes and not plain:
            return found(site, "fail", f"is cut off from {self.wanted} by {diodes[0]}, which faces the wrong way")
        return plain or self._unfed(reach)

    def _through_diode(self, own: Link, reach: Reach, pulsed: bool) -> Finding:
        """A pulsed pin draws next to no current, and needs the diode to let the pulse ride on its bias."""
        rail = own.supply.voltage
        drop = abs(rail.form.at({})) - abs(self.planned.form.at({})) if rail and self.planned else Fraction(0)
        if 0 < drop <= self.limits.diode_drop:
            return self._network(own, reach, SymbolicValue(-self.sign * drop))
        if pulsed or drop:
            return self._network(own, reach)
        return found(self.site, "fail", f"reaches {own}, and the board's level leaves out the diode's drop")

    def _network(self, own: Link, reach: Reach, offset: SymbolicValue | None = None) -> Finding:
        """A pull-down beside a feed changes little; a divider changes the level."""
        links = self.tracer.reached(reach)
        resistors = [branch for branch in own.path.branches if branch.kind is Kind.RESISTOR and branch.resistance != 0]
        if not resistors or all(link.supply is own.supply for link in links):
            rail = own.supply.voltage
            return self._level(own, rail.form + (offset or SymbolicValue()) if rail else None)
        feed = solve(self.tracer, reach, f"which sets the level of {self.site.pin}")
        if isinstance(feed, Missing):
            other = next(link for link in links if link.supply is not own.supply)
            return unchecked(self.site, f"reaches {own}, and also {other}; that may be a divider", feed.keys)
        return self._level(own, feed.voltage + (offset or SymbolicValue()), parts_in(reach))

    def _level(self, own: Link, drawn: SymbolicValue | None, parts: tuple[str, ...] = ()) -> Finding:
        if drawn is None or self.planned is None:
            return found(self.site, "pass", f"reaches {own}")
        how = f"is put at {volts(drawn)} by {listing(parts)} from {own.supply}" if parts else f"reaches {own}"
        return judged(self.survey, self.site, how, drawn, self.planned)

    def _unfed(self, reach: Reach) -> Finding:
        site, tracer, circuit = self.site, self.tracer, self.tracer.circuit
        links = tracer.reached(reach)
        other = next((link for link in links if link.supply.rails), None)
        if other and other.path.least_resistance <= self.limits.short:
            return found(site, "fail", f"reaches {other}, not {self.wanted}")
        wider = self._walk(lambda each: each.conducts or each.unsettled or each.kind is Kind.DIODE)
        if own := self.own(tracer.reached(wider)):
            if gaps := [step.part.reference for step in own.path.branches if not step.fitted]:
                return found(site, "fail", f"does not reach {self.wanted}{absent(gaps)}")
            if switches := [step.part.reference for step in own.path.branches if step.unsettled]:
                pads = len(circuit.pin_names(switches[0]))
                needs = [
                    f"netlist.parts.{switches[0]}"
                    if pads == 2
                    else f"a rail for pins.{site.pin} with the net {site.net}"
                ]
                return unchecked(site, f"reaches {own}, and the netlist does not say how that is set", needs)
        for node, net in tracer.actives(reach):
            nets = [each.name for _, each in circuit.connections(node.reference) if each.name not in reach.inner]
            passes_on = not (tracer.is_connector(node) or tracer.listens(node))
            if passes_on and any(self.own(self._feeds_of(each)) for each in nets):
                predicate = f"may be fed from {self.wanted} by {node.reference}, which cannot be traced through"
                return unchecked(site, predicate, [f"a rail for pins.{site.pin} with the net {net}"])
        leads = f"; it leads only to {other or links[0]}" if links else ""
        return found(site, "fail", f"does not reach {self.wanted}{leads}{absent(tracer.left_off(reach.inner))}")

    def _feeds_of(self, net: str) -> list[Link]:
        return self.tracer.held(net) or self.tracer.reached(self.tracer.direct(net))


def _across(reach: Reach, branch: Branch) -> Path:
    return reach.path_to(branch.near).then(Path(branch.near, (branch,)))
