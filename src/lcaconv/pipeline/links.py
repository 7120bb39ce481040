"""Linking inputs and wastes to the processes that provide or treat them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from lcaconv.converter_kit.layout import Head
from lcaconv.pipeline.dropped_links import noting_dropped, with_dropped
from lcaconv.pipeline.flow_types import OTHER_TYPE, FlowTypes
from lcaconv.pipeline.link_choice import LACKS_PRODUCT, NO_AMOUNT, Basis, Choice, Chooser
from lcaconv.pipeline.makers import Offer, is_other_model
from lcaconv.pipeline.needs import Need, needs_of, needs_provider
from lcaconv.pivot import product_names, units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.original import Original
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.pivot.rescale import Restatement, restate
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.link_fields import INFERRED_LINK, NO_PROVIDER, STATED_LINK
from lcaconv.reporting.topics import ABSENT, RECEIVER_PICKS

__all__ = ["Linker", "Receiver", "needs_provider"]

IN_A_LOOP = "linked, it would be in a loop that uses up all that it makes"
NO_CREDIT = "a by-product earns no credit, even with a link; for a credit, model it as an avoided product"
TURNED_SIGN = (
    "a treatment is listed like a product, so its burdens count with the opposite sign; "
    "if that is not meant, list it as waste to treatment in the source"
)


@dataclass(frozen=True)
class Receiver:
    """What linking has to know of the software that gets the result."""

    format: str | None = None
    picks_providers: bool = False
    """It links an input without a provider to any maker of its flow."""
    must_solve: bool = False
    """A link that leaves the system without a solution goes, even if the input states it."""


class Linker:
    def __init__(
        self, heads: Mapping[str, Head], receiver: Receiver | None = None, mends: bool = True
    ) -> None:
        """Without `mends`, a link to a process that lacks the product stays, as a comparison needs it."""
        self._mends = mends
        self.receiver = receiver or Receiver()
        self.cut: dict[str, set[str]] = {}
        """By process: the exchanges that stay unlinked, as the check of the system has found."""
        self._chooser = Chooser(heads)
        self._types = FlowTypes(heads.values() if self.receiver.picks_providers else ())

    def choose(self, need: Need, user: Head | Process) -> Choice | None:
        """None for a by-product, which needs no provider."""
        if need.is_by_product and not _is_given_away(need):
            return None
        if need.is_by_product and not need.is_waste and need.provider_id not in (user.id, user.stated_id):
            return Choice(problem=NO_CREDIT)
        if need.exchange_id in self.cut.get(user.id, ()):
            return Choice(problem=IN_A_LOOP)
        if user.stated_id and need.provider_id == user.stated_id:
            # It uses its own product, and not that of the process which kept the id.
            need = need._replace(provider_id=user.id)
        choice = self._chooser.choose(need, user.origin)
        is_astray = need.provider_id and (choice.basis is not Basis.STATED or choice.problem == LACKS_PRODUCT)
        return None if is_astray and not self._mends else choice

    def link(self, process: Process, log: Log) -> Process:
        needs = {need.exchange_id: need for need in needs_of(process)}
        as_it_was = process.origin == self.receiver.format is not None and not self.receiver.must_solve
        exchanges, restatements = [], {}
        for exchange in process.exchanges:
            need = needs.get(exchange.id)
            if need and (choice := self.choose(need, process)):
                self._report(need, choice, log, as_it_was)
                exchange = self._linked(exchange, need, choice)
                if offer := choice.offer:
                    exchange = _sent_to_service(exchange, need, offer, as_it_was, log)
                    if self._types.is_made_waste(offer.product):
                        exchange = exchange._with(flow=exchange.flow._with(kind="waste"))
                    if self._types.differs_in_lookup(exchange.flow, offer):
                        log.add(Kind.ASSUMED, STATED_LINK, OTHER_TYPE, need.name)
                    if factor := factor_by_property(need, offer):
                        flow = exchange.flow.in_unit(offer.product.unit, _flow_factor(exchange, factor))
                        restatements[exchange.id] = Restatement(factor, flow.unit, exchange.direction, flow)
            exchanges.append(exchange)
        linked = restate(process._with(exchanges=exchanges), restatements)
        return noting_dropped(process, with_dropped(process, linked, log) if as_it_was else linked)

    def check_stated(self, process: Process, log: Log) -> None:
        """Report what is wrong with the links that a process states."""
        for need in needs_of(process):
            if need.provider_id and (choice := self.choose(need, process)):
                self._report(need, choice, log)

    def _linked(self, exchange: Exchange, need: Need, choice: Choice) -> Exchange:
        provider = exchange.provider
        if choice.offer:
            head = choice.offer.head
            stated = provider and choice.basis is Basis.STATED
            provider = Provider(id=head.id, activity_id=need.activity_id if stated else head.activity_id)
        elif choice.problem != ABSENT:
            provider = None
        # As a co-product, an input of a waste would be one that the process treats.
        group = None if need.is_by_product and not need.is_output else exchange.group
        return exchange._with(provider=provider, group=group, flow=self.flow_of(exchange.flow, need, choice))

    def flow_of(self, flow: Flow, need: Need, choice: Choice) -> Flow:
        """The flow that makes the choice hold in a receiver, which tells flows apart by their ids."""
        if choice.offer is None:
            if not self.gets_own_flow(choice):
                return flow
            return flow._with(id=derive_id(flow.id, "without provider"), remainder={})
        product = choice.offer.product
        if product.flow_id == flow.id:
            return flow
        version, quantity, unit, declared = product.form
        if quantity and (factor := units.factor(flow.unit, unit)):
            flow = flow.in_unit(unit, factor)
        in_pattern = need.name != product.name and product_names.parse(need.name)
        return flow._with(
            id=product.flow_id,
            name={"en": product.name} if in_pattern and choice.basis is Basis.DESCRIPTION else flow.name,
            kind="waste" if product.kind == "waste" else flow.kind,
            version=list(version),
            quantity=quantity,
            declared_amount=declared,
            remainder={},
        )

    def gets_own_flow(self, choice: Choice) -> bool:
        return choice.problem == IN_A_LOOP and self.receiver.picks_providers and self.receiver.must_solve

    def _receiver_links(self, need: Need, choice: Choice) -> bool:
        links = self.receiver.picks_providers and (need.may_go_to_treatment or not need.is_waste)
        offers = self._chooser.makers.of_flow(need) if links else []
        return not self.gets_own_flow(choice) and any(o.product.treated == need.is_waste for o in offers)

    def _report(self, need: Need, choice: Choice, log: Log, as_it_was: bool = False) -> None:
        offer = choice.offer
        if offer is None:
            more = RECEIVER_PICKS * self._receiver_links(need, choice)
            log.add(Kind.UNLINKED, NO_PROVIDER, choice.problem + more, need.name)
            return
        if choice.basis is Basis.DESCRIPTION:
            parts = product_names.parse(need.name)
            message = "linked to the one process that fits its name"
            if parts and is_other_model(offer.head, parts):
                message += ", but has another system model"
            if as_it_was and need.described and offer.head.origin == self.receiver.format:
                message += "; without a profile, its own format may keep the description as it was"
            log.add(Kind.ASSUMED, INFERRED_LINK, message, need.name)
        elif choice.basis is Basis.FLOW:
            log.add(Kind.ASSUMED, INFERRED_LINK, "linked to the one process that provides it", need.name)
        if need.provider_id and choice.basis is not Basis.STATED:
            log.add(Kind.REPAIRED, STATED_LINK, "its provider does not make it; repaired", need.name)
        elif not offer.bears_burdens:
            message = "its provider makes it as a by-product, without allocation; it was kept"
            log.add(Kind.ASSUMED, STATED_LINK, message, need.name)
        elif not offer.product.amount:
            log.add(Kind.UNLINKED, NO_PROVIDER, NO_AMOUNT, need.name)
        if choice.basis is Basis.KEY and _has_turned_sign(need, offer):
            log.add(Kind.ASSUMED, STATED_LINK, TURNED_SIGN, need.name)
        if offer.head.is_part:
            message = "its provider in --lookup counts as split, so convert that with the same options"
            log.add(Kind.ASSUMED, STATED_LINK, message, need.name)
        if factor := factor_by_property(need, offer):
            message = "its provider has it in another dimension; converted as the product's properties say"
            value = f"{need.name}: 1 {need.unit} = {factor:g} {offer.product.unit}"
            log.add(Kind.ASSUMED, STATED_LINK if need.provider_id else "exchange.unit", message, value)


def _is_given_away(need: Need) -> bool:
    """A by-product that has proved to be a waste, or one with a stated link that has become an input."""
    if need.is_output:
        return need.is_waste and (need.amount >= 0 or need.provider_id is not None)
    return need.amount >= 0 and (need.is_waste or need.provider_id is not None)


def _has_turned_sign(need: Need, offer: Offer) -> bool:
    """Buying a treatment takes in its waste and earns a credit, and avoiding one gives that waste off."""
    is_bought = need.group == "avoided product" if need.is_output else need.amount < 0
    return is_bought and offer.product.treated and offer.product.is_input


def factor_by_property(need: Need, offer: Offer) -> float | None:
    """None where the units convert by themselves, as every writer can see to that."""
    return None if units.factor(need.unit, offer.product.unit) else offer.factor(need)


def _flow_factor(exchange: Exchange, factor: float) -> float:
    """New units in one unit of the flow, from those in one unit of the exchange."""
    unit = exchange.flow.unit
    return factor * k if (k := units.factor(unit, exchange.unit)) else 1.0


def buys_disposal(need: Need, offer: Offer) -> bool:
    """A waste goes to a treatment that is sold as a service. As an output it would earn a credit."""
    is_service = not (offer.product.treated or offer.product.is_input)
    return need.is_output and need.is_waste and need.group != "avoided product" and is_service


def _sent_to_service(exchange: Exchange, need: Need, offer: Offer, as_it_was: bool, log: Log) -> Exchange:
    if as_it_was:
        if not (exchange.original and exchange.original.turned) or need.is_output or offer.product.treated:
            return exchange
        return exchange._with(direction="output", group="to treatment", original=None)
    if buys_disposal(need, offer):
        message = "its treatment is sold as a service, so the waste became an input of that service"
        log.add(Kind.CHANGED, "exchange.direction", message, need.name)
        was = Original(turned=True) if exchange.group == "to treatment" else None
        exchange = exchange._with(direction="input", group=None, original=was)
    if need.is_waste and not offer.product.treated and offer.product.kind != "waste":
        return exchange._with(flow=exchange.flow._with(kind=offer.product.kind))
    return exchange
