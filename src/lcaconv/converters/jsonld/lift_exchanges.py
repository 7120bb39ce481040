"""Exchanges to the pivot: their flow, unit, sign and what depends on those."""

from __future__ import annotations

import math
from typing import NamedTuple

from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.messages import amount_or_zero
from lcaconv.converter_kit.texts import stripped
from lcaconv.converters.jsonld import reference_data, tables, uncertainty, values
from lcaconv.converters.jsonld.lift_parameters import Definitions
from lcaconv.converters.jsonld.lift_supporting import flow_of_reference, known_unit
from lcaconv.converters.jsonld.measures import Group, is_exact
from lcaconv.converters.jsonld.package import REFERENCE_FACTOR, Package, id_of
from lcaconv.errors import InputError
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot import units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Exchange, Provider
from lcaconv.pivot.rescale import scaled
from lcaconv.reporting.entries import Kind


class _Reading(NamedTuple):
    """How the pivot states an amount that was typed in some unit."""

    flow: Flow
    unit: str | None
    factor: float = 1.0
    stated_unit: str | None = None
    stated_property: str | None = None


class ExchangeLifter:
    def __init__(self, process: m.Process, definitions: Definitions, context: Lifting) -> None:
        self._package = Package.of(context.library)
        self._is_repeat = context.is_repeat
        self._definitions = definitions
        self._log = context.log
        self._has_pedigree = id_of(process.exchange_dq_system) == reference_data.ECOINVENT_QUALITY_SYSTEM

    def lift(self, x: m.Exchange) -> Exchange:
        log = self._log
        reading = self._reading(x, self._flow(x))
        name = reading.flow.label
        amount, formula = self._definitions.calculate(x.amount_formula, x.amount, name)
        exchange = Exchange(
            id=str(x.internal_id),
            flow=reading.flow,
            direction="input" if x.is_input else "output",
            amount=amount_or_zero(amount, "exchanges/amount", name, None, log),
            unknown=amount is None,
            formula=formula,
            unit=reading.unit,
            reference=bool(x.is_quantitative_reference),
            stated_unit=reading.stated_unit,
            stated_property=reading.stated_property,
            location=self._package.location(x.location),
        )
        exchange.comment = values.lift_noted(exchange, tables.EXCHANGE, x.description, self._is_repeat)
        uncertainty.lift_uncertainty(exchange, x.uncertainty, name, log)
        if x.dq_entry and self._has_pedigree:
            uncertainty.lift_pedigree(exchange, x.dq_entry)
        if x.cost_value is not None or x.cost_formula:
            exchange.cost, exchange.cost_formula = self._definitions.calculate(
                x.cost_formula, x.cost_value, name
            )
            exchange.currency = self._package.currency(x.currency)
        if reading.flow.kind != "elementary":
            self._lift_role(exchange, x)
        return scaled(exchange, reading.factor)

    def _lift_role(self, exchange: Exchange, x: m.Exchange) -> None:
        is_waste = exchange.flow.kind == "waste"
        if bool(x.is_input) == is_waste:
            # A product that leaves, or a waste that enters, is a function of the process and has no link.
            if x.is_avoided_product:
                message = (
                    "it is marked as avoided, but on the side where openLCA gives no credit; so it has none"
                )
                self._log.add(Kind.REPAIRED, "exchanges/isAvoidedProduct", message, exchange.flow.label)
            if is_waste and not exchange.reference:
                exchange.group = "co-product"
            return
        if x.is_avoided_product:
            exchange.group, exchange.direction = "avoided product", "input" if is_waste else "output"
        if x.default_provider and (key := id_of(x.default_provider)):
            exchange.provider = Provider(id=key)

    def _flow(self, x: m.Exchange) -> Flow:
        if x.flow is None or not (x.flow.id or x.flow.name):
            raise InputError(f"exchanges/flow: the exchange {x.internal_id} names no flow")
        if flow := self._package.library.flow(id_of(x.flow) or ""):
            return flow
        message = "the flow is not in the input or --lookup; it is described as the exchange does"
        self._log.add(Kind.FILLED_IN, "exchange.flow", message, x.flow.name or x.flow.id)
        flow = flow_of_reference(x.flow, self._log)
        measure = self._package.measures.known(id_of(x.flow_property) or "")
        if measure and flow.unit in (None, measure.group.reference):
            flow.quantity, flow.unit = measure.id, measure.group.reference
        return flow

    def _reading(self, x: m.Exchange, flow: Flow) -> _Reading:
        key = id_of(x.flow_property) or flow.quantity
        measure = self._package.measures.known(key or "")
        other = next((p for p in flow.properties if p.id == key != flow.quantity), None)
        base = known_unit(measure.group.reference) if measure else other.unit if other else flow.unit
        name, size = self._unit(x.unit, measure.group if measure else None, base, flow.label)
        if other and size is not None:
            if not other.amount or not math.isfinite(other.amount):
                problem = f"{flow.label} is stated in a property whose factor is {other.amount}"
                raise InputError(f"exchanges/flowProperty: {problem}")
            return _Reading(flow, flow.unit, size / other.amount, name, key)
        if size is None or not (to_flow := units.factor(base, flow.unit)):
            # Without unit groups, or with a property that the flow is not known to have, only the name tells.
            if units.factor(name, flow.unit):
                return _Reading(flow, name)
            if flow.unit:
                message = "the flow has no known factor for this unit, so it counts as a flow in that unit"
                self._log.add(Kind.ASSUMED, "exchange.unit", message, f"{flow.label}: {name}")
            quantity = key if flow.unit is None and key == flow.quantity else None
            return _Reading(flow._with(unit=name, quantity=quantity, properties=[]), name)
        factor = size * to_flow / self._package.library.asides.get((REFERENCE_FACTOR, flow.id), 1.0)
        if is_exact(factor, units.factor(name, flow.unit)):
            return _Reading(flow, name)
        return _Reading(flow, flow.unit, factor, name)

    def _unit(
        self, ref: m.Ref | None, group: Group | None, base: str | None, flow: str
    ) -> tuple[str | None, float | None]:
        """The unit's name, and how many of `base` it has."""
        if ref is None:
            return base, 1.0
        name = stripped(ref.name)
        if group is None:
            return name or base, units.factor(name or base, base)
        if (found := group.names.get(ref.id or "")) is not None:
            return known_unit(found), group.factors[found]
        known = [other for other, key in reference_data.unit_ids(group.id).items() if key == ref.id]
        name = next((other for other in (name, *known) if other and group.size_of(other)), name) or base
        size = group.factors.get(name or "") or group.size_of(name)
        if ref.id and not known and size not in (1, None):
            message = "no unit has its id, so it was read by its name; openLCA would take the reference unit"
            self._log.add(Kind.ASSUMED, "exchange.unit", message, f"{flow}: {name}")
        return name, size
