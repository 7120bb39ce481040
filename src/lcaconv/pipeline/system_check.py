"""Linking a whole input before any of it is written, to find what leaves the system without a solution."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable
from functools import partial

from lcaconv.converter_kit.layout import Head
from lcaconv.driver.registry import traits_of
from lcaconv.pipeline.catalogue import Catalogue, Use
from lcaconv.pipeline.link_choice import Basis, Choice
from lcaconv.pipeline.links import Linker, Receiver, buys_disposal, factor_by_property
from lcaconv.pipeline.loops import Graph, Loop, barren_loops
from lcaconv.pipeline.makers import Offer, offers_of
from lcaconv.pipeline.needs import Need
from lcaconv.pipeline.options import Options
from lcaconv.pipeline.roster import Roster
from lcaconv.pivot import units
from lcaconv.pivot.flow import Flow
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.link_fields import UNSOLVABLE
from lcaconv.reporting.report import Report


def receiver_of(options: Options) -> Receiver:
    picks = traits_of(options.target).receiver_picks_providers
    return Receiver(options.target and options.target.name, picks, options.profile.writer.for_importer)


def checked_linker(roster: Roster, catalogue: Catalogue, receiver: Receiver, report: Report) -> Linker:
    """A linker that closes no barren loop. The catalogue learns the flows that its links bring."""
    linker = Linker(roster.all_heads(), receiver)
    system = _System(roster, catalogue.wastes, linker)
    named: dict[str, str] = {}
    for loop in barren_loops(system.graph):
        message = system.open(loop)
        for node in loop.nodes:
            named.setdefault(system.offers[node].head.id, message)
    if named:
        report._add(system.close_up(named))
    catalogue.follow_links({use: list(found.values()) for use, found in system.flows.items()}, system.kept)
    return linker


class _System:
    """The products of the input as a graph. Those of the lookup count as given."""

    def __init__(self, roster: Roster, wastes: set[str], linker: Linker) -> None:
        self._roster, self._wastes, self._linker = roster, wastes, linker
        self.offers = [offer for head in roster.heads.values() for offer in offers_of(head)]
        self._nodes = {(o.head.id, o.product.flow_id): node for node, o in enumerate(self.offers)}
        self.graph = Graph()
        self._bases, self._rows = array("b"), array("i")
        """For each link of the graph: what it rests on, and which need of its process it is."""
        self._cut: dict[str, set[int]] = {}
        self.flows: dict[Use, dict[str, Callable[[Flow], Flow]]] = {}
        self.kept: set[Use] = set()
        for head, _, needs in roster.needs():
            self._add(head, [need.among(wastes) for need in needs])

    def _add(self, head: Head, needs: list[Need]) -> None:
        links = []
        for row, need in enumerate(needs):
            choice = self._linker.choose(need, head) or Choice()
            self._note_flow(need, choice)
            offer = choice.offer
            if offer and (node := self._nodes.get((offer.head.id, offer.product.flow_id))) is not None:
                taken = need.amount if buys_disposal(need, offer) else -need.amount
                links.append((row, need, choice.basis, node, taken * (offer.factor(need) or 1.0)))
        for offer in offers_of(head):
            made, uses = _made(offer), []
            for row, need, basis, node, amount in links if made and offer.bears_burdens else ():
                if (used := amount * _share(need, offer) / made) and math.isfinite(used):
                    uses.append((node, used))
                    self._bases.append(basis)
                    self._rows.append(row)
            self.graph.add(uses)

    def _note_flow(self, need: Need, choice: Choice) -> None:
        offer, use = choice.offer, (need.flow_id, need.unit)
        if offer and (
            offer.product.flow_id != need.flow_id
            or factor_by_property(need, offer)
            or (need.is_waste and not offer.product.treated)
        ):
            change = partial(self._as_offered, need, choice, offer)
            self.flows.setdefault(use, {}).setdefault(offer.product.flow_id, change)
        else:
            self.kept.add(use)

    def _as_offered(self, need: Need, choice: Choice, offer: Offer, flow: Flow) -> Flow:
        product = offer.product
        flow = self._linker.flow_of(flow, need, choice)
        if units.factor(flow.unit, product.unit) is None:
            flow = flow._with(unit=product.unit, properties=[])
        return flow._with(name={"en": product.name}, kind=product.kind)

    def open(self, loop: Loop) -> str:
        """Cut the weakest links of a loop, where that is allowed. Returns what to say of its processes."""
        graph, members = self.graph, set(loop.nodes)
        inside = [(n, p) for n in loop.nodes for p in graph.places(n) if graph.targets[p] in members]
        weakest = max(Basis.FLOW, min(self._bases[place] for _, place in inside if graph.amounts[place]))
        stated = Basis.STATED if self._linker.receiver.must_solve else Basis.KEY
        cuts = weakest <= (stated if loop.is_singular else Basis.FLOW)
        for node, place in inside if cuts else ():
            if self._bases[place] <= weakest:
                graph.amounts[place] = 0.0
                self._cut.setdefault(self.offers[node].head.id, set()).add(self._rows[place])
        what = "all that it makes" if loop.is_singular else "more than it makes"
        where = "of its own product, it uses" if len(members) == 1 else "it is in a loop that uses"
        return f"{where} {what}; {'the link was left out' if cuts else 'kept as it is'}"

    def close_up(self, named: dict[str, str]) -> list[Entry]:
        """Tell the linker of the cuts, and name the processes."""
        entries = []
        for head, file, needs in self._roster.needs():
            for row in sorted(self._cut.get(head.id, ())):
                need = needs[row].among(self._wastes)
                self._linker.cut.setdefault(head.id, set()).add(need.exchange_id)
                self.kept.add(use := (need.flow_id, need.unit))
                choice = self._linker.choose(need, head)
                if choice and self._linker.gets_own_flow(choice):
                    self.flows.setdefault(use, {})[""] = partial(
                        self._linker.flow_of, need=need, choice=choice
                    )
            if head.id in named:
                key, product = head.stated_id or head.id, (head.products[0].name,)
                entries.append(
                    Entry(Kind.REPAIRED, file, head.name, key, UNSOLVABLE, named[head.id], product)
                )
        return entries


def _made(offer: Offer) -> float:
    """All rows of the product together, in the unit of the first."""
    own = offer.product
    rows = [product for product in offer.head.products if product.flow_id == own.flow_id]
    return sum(row.amount * (units.factor(row.unit, own.unit) or 0.0) for row in rows)


def _share(need: Need, offer: Offer) -> float:
    if offer.product.share is None:
        return 1.0
    return (
        dict(need.shares).get(offer.product.exchange_id, 0.0) if need.shares else offer.product.share
    ) / 100
