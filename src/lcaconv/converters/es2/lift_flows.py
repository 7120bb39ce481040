"""The flowData of an activity to the pivot: exchanges, parameters, impact results and allocation."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, NamedTuple

from lcaconv.converter_kit import ecospold
from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.messages import amount_or_zero
from lcaconv.converter_kit.texts import first_text, lift_cas, lift_text, stripped
from lcaconv.converters.es2 import tables, values
from lcaconv.converters.es2.flow_words import words_on_flow
from lcaconv.converters.es2.lookup import Lookup
from lcaconv.converters.es2.master_data import lift_synonyms
from lcaconv.converters.es2.uncertainty import lift_uncertainty
from lcaconv.formats.binder import Stamped
from lcaconv.formats.es2.models import schema as m
from lcaconv.memo import Table
from lcaconv.pivot.base import Model, Text, plain
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, ProductionVolume, Provider
from lcaconv.pivot.shapes import Shape, is_plain
from lcaconv.reporting.entries import Kind

AnyExchange = m.TintermediateExchange | m.TelementaryExchange
_NOTHING = Model()


class _Known(NamedTuple):
    """A flow or shape, which holds while the row says the same and the flow has the same descriptions."""

    item: Any
    flow_id: str
    descriptions: tuple[Flow | None, Flow | None]
    words: list[Hashable] | None = None


class FlowLifter:
    def __init__(self, lookup: Lookup, language: str, context: Lifting) -> None:
        self._lookup = lookup
        self._language = language
        self._log = context.log
        self._context = context
        self._setting = language, context.native, lookup.has_own
        memo = context.library.memo
        self._flows: Table[_Known] | None = memo.table("es2 flows", self._setting) if memo else None

    def exchanges(self, data: m.TflowData) -> list[Exchange]:
        rows: list[AnyExchange] = [*data.intermediate_exchange, *data.elementary_exchange]
        exchanges: dict[str, Exchange] = {}
        for number, row in enumerate(rows):
            key = values.lift_id(row.id)
            if key is None or key in exchanges:
                key = derive_id("exchange", key, number)
            exchanges[key] = self._stamped(key, row) if isinstance(row, Stamped) else self._exchange(key, row)
        return list(exchanges.values())

    def _holds(self, known: _Known) -> bool:
        own, listed = self._lookup.descriptions(known.flow_id)
        return own is known.descriptions[0] and listed is known.descriptions[1]

    def _stamped(self, key: str, x: Any) -> Exchange:
        """Rows of one stencil give exchanges of one shape."""
        amount = x.amount
        if amount is None or amount - amount:
            return self._exchange(key, x)
        known = x.stencil.known.get(case := (self._setting, amount > 0, amount < 0))
        if known and self._holds(known):
            shape: Shape = known.item
            return shape.exchange(key, amount or 0.0)
        said = self._log.count, len(self._context.repeats)
        exchange = self._exchange(key, x)
        flow = exchange.flow
        is_silent = said == (self._log.count, len(self._context.repeats))
        if is_silent and not x.uncertainty and is_plain(exchange) and words_on_flow(x):
            x.stencil.known[case] = _Known(
                shape := Shape(exchange), flow.id, self._lookup.descriptions(flow.id)
            )
            return shape.exchange(key, exchange.amount)
        return exchange

    def _shared_flow(self, x: AnyExchange) -> Flow:
        if self._flows is None or not (words := words_on_flow(x)):
            return self._flow(x)
        known = self._flows[words[0]]
        if known and known.words == words and self._holds(known):
            flow: Flow = known.item
            return flow
        flow = self._flow(x)
        self._flows.keep(words[0], _Known(flow, flow.id, self._lookup.descriptions(flow.id), words))
        return flow

    def _exchange(self, key: str, x: AnyExchange) -> Exchange:
        language, log = self._language, self._log
        flow = self._shared_flow(x)
        name = flow.label
        amount = amount_or_zero(x.amount, "exchange/@amount", name, None, log)
        is_input = x.input_group is not None
        if not is_input and x.output_group is None:
            log.add(
                Kind.FILLED_IN, "exchange.direction", "the input states no group; taken as an output", name
            )
        exchange = Exchange(
            id=key,
            flow=flow,
            direction="input" if is_input else "output",
            amount=amount,
            unknown=x.amount is None,
            unit=flow.unit,
            reference=x.output_group == 0 and not is_input,
            group=ecospold.INPUT_GROUPS.get(x.input_group)
            if is_input
            else ecospold.OUTPUT_GROUPS.get(x.output_group),
            variable=stripped(x.variable_name),
            formula=stripped(x.mathematical_relation),
            uncertainty=lift_uncertainty(x.uncertainty, amount, name, language, log),
            allocation_property=values.lift_id(x.specific_allocation_property_id),
            citations=self._lookup.citations(
                x.source_id, x.source_first_author, x.source_year, x.page_numbers
            ),
        )
        if x.comment:
            comment = self._comment(x.comment)
            if any("[" in text for text in comment.values()):
                exchange.flow = flow = flow._with()
                notes = tables.ELEMENTARY if flow.kind == "elementary" else tables.PRODUCT
                comment = notes.unfold(flow, tables.FLOW.unfold(flow, comment))
                comment = tables.EXCHANGE.unfold(exchange, comment)
            exchange.__dict__["comment"] = comment
        if isinstance(x, m.TintermediateExchange):
            self._complete_product(exchange, x)
        return exchange

    def _comment(self, texts: list[m.Tstring32000]) -> Text:
        text = lift_text(texts, self._language)
        return text and tables.NO_NOTES.unfold(
            _NOTHING, text, (tables.FORMULA_LABEL,), drop=self._context.is_repeat
        )

    def _complete_product(self, exchange: Exchange, x: m.TintermediateExchange) -> None:
        flow = exchange.flow
        if link := values.lift_id(x.activity_link_id):
            exchange.provider = Provider(id=derive_id(link, flow.id), activity_id=link)
        classed_as_waste = any(
            c.system.lower() == tables.BY_PRODUCTS.lower() and c.levels[0].lower() == "waste"
            for c in flow.classifications
        )
        if (
            classed_as_waste
            or exchange.group == "to treatment"
            or (exchange.reference and exchange.amount < 0)
        ):
            exchange.flow = flow._with(kind="waste")
        if classed_as_waste and x.output_group == 2 and exchange.amount < 0 and not link:
            # A further waste that the process treats.
            exchange.group = exchange.group or "co-product"
        if (volume := x.production_volume_amount) is not None:
            exchange.production_volume = ProductionVolume(
                amount=volume,
                variable=stripped(x.production_volume_variable_name),
                formula=stripped(x.production_volume_mathematical_relation),
                uncertainty=lift_uncertainty(
                    x.production_volume_uncertainty, volume, flow.label, self._language, self._log
                ),
                comment=self._comment(x.production_volume_comment),
                citations=self._lookup.citations(
                    x.production_volume_source_id,
                    x.production_volume_source_first_author,
                    x.production_volume_source_year,
                ),
            )

    def _flow(self, x: AnyExchange) -> Flow:
        language = self._language
        flow = Flow(
            id="",
            name=lift_text(x.name, language),
            unit=ecospold.lift_unit(first_text(x.unit_name, language)),
            cas=lift_cas(x.cas_number),
            synonyms=lift_synonyms(x.synonym, language),
            tags=[text for tag in x.tag if (text := tag.value.strip())],
            properties=[self._property(item) for item in x.property],
        )
        if isinstance(x, m.TelementaryExchange):
            key = x.elementary_exchange_id
            flow.__dict__.update(
                kind="elementary",
                compartment=values.lift_compartment(x.compartment, language),
                chemical_formula=stripped(x.formula),
            )
        else:
            key = x.intermediate_exchange_id
            flow.__dict__["classifications"] = values.lift_classifications(x.classification, language)
        flow.__dict__["id"] = values.lift_id(key) or derive_id(
            "flow", flow.label, flow.unit, *flow.compartment
        )
        for known in self._lookup.flows(flow.id):
            _complete(flow, known)
        return flow

    def _property(self, x: m.Tproperty) -> Property:
        language = self._language
        name = lift_text(x.name, language)
        key = values.lift_id(x.property_id) or derive_id("property", plain(name))
        unit = first_text(x.unit_name, language)
        if not (name and unit) and (known := self._lookup.property(key)):
            name, unit = name or known.name, unit or known.unit
        amount = amount_or_zero(x.amount, "property/@amount", key, None, self._log)
        return Property(
            id=key,
            name=name,
            unit=unit,
            defining=x.is_defining_value,
            amount=amount,
            variable=stripped(x.variable_name),
            formula=stripped(x.mathematical_relation),
            uncertainty=lift_uncertainty(x.uncertainty, amount, plain(name), language, self._log)
            if x.uncertainty
            else None,
            comment=self._comment(x.comment),
            citations=self._lookup.citations(x.source_id, x.source_first_author, x.source_year),
        )

    def parameter(self, x: m.Tparameter) -> Parameter:
        language = self._language
        name = lift_text(x.name, language)
        amount = amount_or_zero(x.amount, "parameter/@amount", plain(name), None, self._log)
        parameter = Parameter(
            id=values.lift_id(x.parameter_id),
            name=name,
            unit=first_text(x.unit_name, language),
            amount=amount,
            variable=stripped(x.variable_name),
            formula=stripped(x.mathematical_relation),
            uncertainty=lift_uncertainty(x.uncertainty, amount, plain(name), language, self._log),
        )
        parameter.comment = tables.PARAMETER.unfold(parameter, self._comment(x.comment))
        return parameter

    def impact(self, x: m.TimpactIndicatorResult) -> ImpactResult:
        name = lift_text(x.name, self._language)
        return ImpactResult(
            id=values.lift_id(x.impact_indicator_id) or derive_id("impact", plain(name)),
            name=name,
            method=lift_text(x.impact_method_name, self._language),
            category=lift_text(x.impact_category_name, self._language),
            amount=amount_or_zero(x.amount, "impactIndicator/@amount", plain(name), None, self._log),
            unknown=x.amount is None,
            unit=ecospold.lift_unit(first_text(x.unit_name, self._language)),
        )


def _complete(flow: Flow, known: Flow) -> None:
    """Add from the master data what an exchange does not say of its flow."""
    fields = flow.__dict__
    for name in (
        "name",
        "unit",
        "compartment",
        "cas",
        "chemical_formula",
        "synonyms",
        "classifications",
        "comment",
        "remainder",
    ):
        fields[name] = fields[name] or getattr(known, name)
    if known.properties and flow.unit == known.unit:
        stated = {item.id for item in flow.properties}
        flow.properties.extend(item for item in known.properties if item.id not in stated)
