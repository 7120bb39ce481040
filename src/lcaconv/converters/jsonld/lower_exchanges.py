"""Exchanges to JSON-LD, on the side and in the unit that openLCA calculates rightly with."""

from __future__ import annotations

from typing import Any

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converters.jsonld import tables, uncertainty, values
from lcaconv.converters.jsonld.layout import JsonLdLayout, WrittenFlow
from lcaconv.converters.jsonld.lower_parameters import ParameterLowerer
from lcaconv.converters.jsonld.lower_supporting import plan_flow
from lcaconv.converters.jsonld.measures import Measure
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.writing import NAME_LENGTH, fitted
from lcaconv.pivot import allocation, units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.reporting.entries import Kind


def planned(flow: Flow, unit: str | None, layout: JsonLdLayout) -> WrittenFlow | None:
    known = layout.flows.get((flow.id, flow.kind == "elementary"), ())
    return next((plan for plan in known if plan.measure.group.size_of(unit)), None)


def flow_in_unit(exchange: Exchange) -> Flow:
    """The exchange's flow, described in a unit that the exchange's converts to."""
    if units.factor(exchange.unit, exchange.flow.unit):
        return exchange.flow
    return exchange.flow._with(unit=exchange.unit, quantity=None, properties=[])


class ExchangeLowerer:
    def __init__(
        self, process: Process, parameters: ParameterLowerer, context: Lowering[JsonLdLayout]
    ) -> None:
        self._parameters = parameters
        self._context = context
        self._layout = context.layout
        self._reference = process.reference
        self._allocated = {exchange.id for exchange in allocation.products(process)}
        ids = [exchange.id for exchange in process.exchanges]
        # To openLCA, 0 is no number.
        usable = all(key.isascii() and key.isdigit() and len(key) <= 9 and key[0] != "0" for key in ids)
        self._numbers = {key: int(key) if usable else number for number, key in enumerate(ids, 1)}
        self.provided: set[str] = set()
        """The exchanges that were written as a product that leaves or a waste that enters."""

    def lower(self, exchange: Exchange) -> m.Exchange:
        flow = self._flow(exchange)
        measure, unit, factor = self._unit(exchange, flow)
        is_input, is_avoided = self._side(exchange, flow)
        if (is_input != is_avoided) != (exchange.direction == "input"):
            factor = -factor
        links = flow.type == ("PRODUCT_FLOW" if is_input else "WASTE_FLOW")
        if not links and flow.type != "ELEMENTARY_FLOW":
            self.provided.add(exchange.id)
        written = exchange
        if factor != 1:
            spread = exchange.uncertainty and exchange.uncertainty.scaled(factor)
            written = exchange._with(amount=values.tidy(exchange.amount * factor) + 0.0, uncertainty=spread)
        formula = self._parameters.exchange_formula(exchange, factor)
        return m.Exchange(
            type="Exchange",
            internal_id=self._numbers[exchange.id],
            flow=flow.ref,
            is_input=is_input,
            is_avoided_product=is_avoided,
            is_quantitative_reference=exchange is self._reference,
            amount=written.amount,
            amount_formula=formula,
            unit=unit,
            flow_property=measure.ref,
            default_provider=self._provider(exchange.provider) if links and exchange.provider else None,
            location=self._layout.location(exchange.location),
            uncertainty=uncertainty.lower_uncertainty(written),
            dq_entry=uncertainty.lower_pedigree(exchange),
            cost_value=exchange.cost,
            cost_formula=self._parameters.cost_formula(exchange),
            currency=self._layout.currency(exchange.currency),
            description=self._description(written, exchange, formula),
        )

    def _flow(self, exchange: Exchange) -> WrittenFlow:
        plan = planned(exchange.flow, exchange.unit, self._layout)
        if plan is None:
            # Only when lowering what was just lifted, for which nothing has been laid out.
            flow = flow_in_unit(exchange)
            plan = plan_flow(flow, as_uuid(flow.id), self._layout.measures)
            if flow.quantity:
                self._layout.flows.setdefault((flow.id, flow.kind == "elementary"), []).append(plan)
        return plan

    def _unit(self, exchange: Exchange, flow: WrittenFlow) -> tuple[Measure, m.Ref, float]:
        """As it was typed if openLCA finds that unit, else in the reference unit."""
        own = flow.measure
        if stated := exchange.stated_unit:
            measure, per_unit = flow.others.get(exchange.stated_property or "", (own, 1.0))
            if stated in measure.group.refs and per_unit and measure.is_certain:
                in_reference = own.group.size_of(exchange.unit) or 1.0
                return (
                    measure,
                    measure.group.refs[stated],
                    in_reference * per_unit / measure.group.factors[stated],
                )
            message = "openLCA might not find the unit that it was entered in, so it is in the flow's own"
            self._context.log.add(Kind.CHANGED, "exchange.unit", message, f"{exchange.flow.label}: {stated}")
        if not own.is_certain and (to_flow := units.factor(exchange.unit, exchange.flow.unit)):
            unit, factor = own.group.unit_for(exchange.flow.unit)
            return own, unit, to_flow * factor
        return own, *own.group.unit_for(exchange.unit)

    def _side(self, exchange: Exchange, flow: WrittenFlow) -> tuple[bool, bool]:
        """Whether it is an input, and whether avoided. Only product inputs and waste outputs are linked."""
        is_input, is_product = exchange.direction == "input", flow.type == "PRODUCT_FLOW"
        if flow.type == "ELEMENTARY_FLOW" or exchange.group == "stock addition":
            return is_input, False
        if exchange.group == "avoided product":
            return is_product, True
        if exchange.reference and (is_product or self._context.native):
            return is_input, False
        is_taken_in = is_input and exchange.amount > 0 and exchange.flow.quantity and not exchange.provider
        if is_taken_in and not is_product:
            # As an output below zero, openLCA would link it to a treatment and give a credit.
            return True, False
        provides = exchange.is_product or exchange.id in self._allocated
        return is_product != provides, False

    def _provider(self, provider: Provider) -> m.Ref:
        head = self._layout.heads.get(provider.id)
        copies: dict[str, Any] = (
            {"name": fitted(head.name, NAME_LENGTH), "location": head.location} if head else {}
        )
        return m.Ref(type="Process", id=as_uuid(provider.id), **copies)

    def _description(self, written: Exchange, exchange: Exchange, formula: str | None) -> str | None:
        is_unused = not (formula or self._context.as_it_was)
        extra = [("Formula", exchange.formula)] if exchange.formula and is_unused else []
        if volume := exchange.production_volume:
            amount = f"{volume.amount!r} {exchange.unit or 'units'} a year"
            extra.append(("Production volume", "\n".join([amount, *volume.comment.values()])))
        if exchange.citations:
            extra.append(("Sources", "; ".join(citation.source.label for citation in exchange.citations)))
        shown = uncertainty.for_notes(written, self._context.log)
        return values.lower_noted(shown, tables.EXCHANGE, exchange.comment, extra)
