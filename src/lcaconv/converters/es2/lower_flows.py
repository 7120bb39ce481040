"""Exchanges, parameters, impact results and allocation to the flowData of an activity."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from lcaconv.converter_kit import bibliography, ecospold
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.texts import lower_text
from lcaconv.converter_kit.variables import Variables
from lcaconv.converters.es2 import DIALECT, master_data, tables, values
from lcaconv.converters.es2.uncertainty import lower_uncertainty
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot import allocation, units
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Amount, Classification, Flow, Property
from lcaconv.pivot.formulas import Name, Node, Ref
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process
from lcaconv.pivot.references import Citation, Source
from lcaconv.pivot.scope import Member
from lcaconv.reporting.entries import Kind

_NAME_LENGTH = 40
_WASTE = Classification(system=tables.BY_PRODUCTS, levels=["Waste"])


class FlowLowerer:
    def __init__(self, process: Process, context: Lowering[Layout], declare: bool) -> None:
        """`declare` also lists the flows in `used`."""
        self._declares = declare
        self._process = process
        self._context = context
        self._layout = context.layout
        self._log = context.log
        self._language = process.language
        self.ids = {e.id: e.id if len(e.id) == 36 else derive_id(process.id, e.id) for e in process.exchanges}
        self.sources: dict[str, Source] = {}
        self.used = m.MasterData()
        self._declared: set[tuple[bool, str]] = set()
        self._variables = Variables(
            process, DIALECT, _NAME_LENGTH, context.log, partial(_reference_to, self.ids), keep=context.native
        )
        self._factors: dict[str, list[Property]] = {}
        self._splits: dict[tuple[tuple[str, float], ...], str | None] = {}

    def flow_data(self) -> tuple[m.TflowData, str | None]:
        """The flowData, and the id of the master allocation property."""
        process = self._process
        master = self._allocation_property(
            allocation.default_shares(process), process.es2.allocation_property
        )
        specific = {
            e.id: self._allocation_property({} if e.is_product else e.shares, e.allocation_property)
            for e in process.exchanges
        }
        data = m.TflowData(parameter=[self._parameter(item) for item in process.parameters])
        if not self._context.options.plain_flow_data:
            data.impact_indicator = [self._impact(item) for item in process.impacts]
        reference = process.reference
        for exchange in process.exchanges:
            is_reference = exchange.reference if self._context.as_it_was else exchange is reference
            row = self._exchange(exchange, is_reference, specific[exchange.id])
            if isinstance(row, m.TelementaryExchange):
                data.elementary_exchange.append(row)
            else:
                data.intermediate_exchange.append(row)
        return data, master

    def _allocation_property(self, shares: dict[str, float], stated: str | None) -> str | None:
        """The property that gives these shares: the stated one while it does, else a new one."""
        if not shares:
            return stated and values.lower_id(stated)
        key = tuple(shares.items())
        exchanges = self._process.exchanges
        if stated and not self._context.options.for_importer:
            given = allocation.shares_by_property(
                [e._with(flow=_per_unit(e)) for e in exchanges if e.is_product], stated
            )
            if given.keys() == shares.keys() and all(math.isclose(given[k], shares[k]) for k in shares):
                return values.lower_id(stated)
        if key not in self._splits:
            self._splits[key] = self._new_property(shares)
        return self._splits[key]

    def _new_property(self, shares: dict[str, float]) -> str | None:
        products = {e.id: e for e in self._process.exchanges if e.is_product}
        if not all(key in products and products[key].amount for key, share in shares.items() if share):
            self._log.add(
                Kind.CHANGED,
                "allocation",
                "a share belongs to no product with an amount, so no property can give it",
                shares,
            )
            return None
        if not math.isclose(sum(shares.values()), 100, abs_tol=0.01):
            self._log.add(
                Kind.CHANGED,
                "allocation",
                "shares that do not sum to 100 will when read from properties",
                shares,
            )
        name = f"{tables.ALLOCATION_PROPERTY} {len(self._splits) + 1}"
        made = Property(id=derive_id("property", name), name={"en": name}, amount=0)
        for key, product in products.items():
            amount = shares.get(key, 0) / 100 / product.amount if product.amount else 0.0
            self._factors.setdefault(key, []).append(made._with(amount=amount))
        self.used.property.append(m.MasterProperty(id=made.id, name=lower_text(m.Tstring32000, made.name)))
        return made.id

    def _exchange(
        self, exchange: Exchange, is_reference: bool, specific: str | None
    ) -> m.TintermediateExchange | m.TelementaryExchange:
        flow, language = _per_unit(exchange), self._language
        unit = exchange.unit or ecospold.UNKNOWN_UNIT
        elementary = flow.kind == "elementary"
        comment = tables.EXCHANGE.fold(exchange, exchange.comment, language)
        if not self._context.native:
            comment = (tables.ELEMENTARY if elementary else tables.PRODUCT).fold(flow, comment, language)
            comment = tables.FLOW.fold(flow, comment, language)
        input_group, output_group = ecospold.group_codes(exchange, is_reference, {3, 5})
        made = self._factors.get(exchange.id, [])
        properties = [item for item in flow.properties if all(item.id != new.id for new in made)] + made
        common: dict[str, Any] = {
            "id": self.ids[exchange.id],
            "name": lower_text(m.Tstring120, flow.name or {language: ecospold.STAND_IN}),
            "unit_name": [m.Tstring40(value=unit, lang=language)],
            "unit_id": units.es2_unit_id(unit),
            "cas_number": values.lower_cas(flow.cas),
            "synonym": [
                m.Tsynonym(value=name, lang=code) for code, names in flow.synonyms.items() for name in names
            ],
            "tag": [m.Ttag(value=tag) for tag in flow.tags],
            "property": [self._property(item) for item in properties],
            "specific_allocation_property_id": specific,
            "page_numbers": exchange.citations[0].pages if exchange.citations else None,
            "input_group": input_group,
            "output_group": output_group,
            **self._amount(exchange),
            **self._source(exchange.citations, "source"),
            "comment": lower_text(m.Tstring32000, comment),
        }
        if elementary:
            where = values.lower_compartment(
                flow.compartment, exchange.unit, input_group is not None, as_spelled=self._context.native
            )
            self._declare(flow, exchange.unit, where)
            key = values.lower_id(flow.id)
            return m.TelementaryExchange(
                elementary_exchange_id=key, formula=flow.chemical_formula, compartment=where, **common
            )
        self._declare(flow, exchange.unit, None)
        classes = flow.classifications
        if (
            flow.kind == "waste"
            and not self._context.native
            and all(item.system != _WASTE.system for item in classes)
        ):
            classes = [*classes, _WASTE]
        row = m.TintermediateExchange(
            intermediate_exchange_id=values.lower_id(flow.id),
            classification=values.lower_classifications(classes, language),
            **common,
        )
        if provider := exchange.provider:
            head = self._layout.heads.get(provider.id)
            row.activity_link_id = values.lower_id(
                (head.activity_id if head else provider.activity_id) or provider.id
            )
        if volume := exchange.production_volume:
            stated = self._amount(volume) | self._source(volume.citations, "source")
            for name in stated.keys() - {"is_calculated_amount"}:
                setattr(row, f"production_volume_{name}", stated[name])
        return row

    def _declare(self, flow: Flow, unit: str | None, compartment: m.Tcompartment | None) -> None:
        if self._declares and (key := (compartment is None, flow.id)) not in self._declared:
            self._declared.add(key)
            entry = master_data.add_flow(self.used, flow, unit, compartment)
            entry.comment = lower_text(m.Tstring32000, flow.comment) if self._context.native else []

    def _amount(self, item: Amount) -> dict[str, Any]:
        formula = self._variables.formula(item)
        return {
            "amount": item.amount,
            "variable_name": self._variables.name(item),
            "mathematical_relation": formula,
            "is_calculated_amount": True if formula else None,
            "uncertainty": lower_uncertainty(item.uncertainty, item.amount, self._context),
            "comment": lower_text(m.Tstring32000, item.comment),
        }

    def _source(self, citations: list[Citation], prefix: str) -> dict[str, Any]:
        if not citations:
            return {}
        self.sources |= {citation.source.id: citation.source for citation in citations}
        return source_attributes(citations[0].source, prefix)

    def _named(self, item: Property | Parameter, name: str) -> dict[str, Any]:
        return {
            "name": lower_text(m.Tstring80, item.name or {self._language: name}),
            "unit_name": [m.Tstring40(value=item.unit, lang=self._language)] if item.unit else [],
            "unit_id": item.unit and units.es2_unit_id(item.unit),
            **self._amount(item),
        }

    def _property(self, item: Property) -> m.Tproperty:
        key = values.lower_id(item.id)
        return m.Tproperty(
            property_id=key,
            is_defining_value=item.defining,
            **self._named(item, ecospold.STAND_IN),
            **self._source(item.citations, "source"),
        )

    def _parameter(self, item: Parameter) -> m.Tparameter:
        name = item.variable or plain(item.name) or ecospold.STAND_IN
        key = (
            item.id
            if item.id and len(item.id) == 36 and item.id not in self.ids
            else derive_id("parameter", name)
        )
        return m.Tparameter(parameter_id=key, **self._named(item, name))

    def _impact(self, item: ImpactResult) -> m.TimpactIndicatorResult:
        name, method, category = (
            text or {self._language: ecospold.STAND_IN} for text in (item.name, item.method, item.category)
        )
        return m.TimpactIndicatorResult(
            impact_indicator_id=values.lower_id(item.id),
            impact_method_id=derive_id("impact method", plain(method)),
            impact_category_id=derive_id("impact category", plain(method), plain(category)),
            amount=item.amount,
            name=lower_text(m.Tstring120, name),
            impact_method_name=lower_text(m.Tstring120, method),
            impact_category_name=lower_text(m.Tstring120, category),
            unit_name=[m.Tstring40(value=item.unit or ecospold.UNKNOWN_UNIT, lang=self._language)],
        )


def _reference_to(ids: dict[str, str], member: Member, symbol: Name | Ref) -> Node | None:
    """A Ref stays one, unless it now means a parameter that took over from an exchange."""
    if not isinstance(symbol, Ref):
        return None
    if member.exchange:
        return Ref(ids[member.exchange.id].lower(), symbol.part)
    taken_over = symbol.part or symbol.id in ids
    return None if taken_over or len(symbol.id) != 36 else symbol


def source_attributes(source: Source, prefix: str) -> dict[str, Any]:
    return {
        f"{prefix}_id": values.lower_id(source.id),
        f"{prefix}_first_author": bibliography.author_of(source),
        f"{prefix}_year": bibliography.year_of(source),
    }


def _per_unit(exchange: Exchange) -> Flow:
    """The flow with its properties per unit of the exchange."""
    flow = exchange.flow
    return flow.in_unit(exchange.unit, units.factor(flow.unit, exchange.unit) or 1)
