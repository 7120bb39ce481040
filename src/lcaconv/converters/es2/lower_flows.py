"""Exchanges, parameters, impact results and allocation to the flowData of an activity."""

from __future__ import annotations

from functools import partial
from typing import Any

from lcaconv.converter_kit import bibliography, ecospold, epd_notes
from lcaconv.converter_kit.ecospold_sides import group_codes
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.texts import lower_text
from lcaconv.converter_kit.variables import Variables
from lcaconv.converters.es2 import DIALECT, master_data, tables, values
from lcaconv.converters.es2.layout import Es2Layout
from lcaconv.converters.es2.shares import ShareProperties, per_unit
from lcaconv.converters.es2.uncertainty import lower_uncertainty
from lcaconv.converters.es2.unit_ids import unit_id
from lcaconv.formats.binder import Stencil
from lcaconv.formats.binder.stencils import clone
from lcaconv.formats.es2 import BINDER
from lcaconv.formats.es2.models import schema as m
from lcaconv.memo import NO_MEMO, Table
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.flow import Amount, Classification, Flow, Property
from lcaconv.pivot.formulas import OPENLCA, FormulaError, Name, Node, Ref, evaluate, parse
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process
from lcaconv.pivot.references import Citation, Source
from lcaconv.pivot.scope import Member, agrees
from lcaconv.pivot.shapes import Shapes
from lcaconv.reporting.entries import Kind

_NAME_LENGTH = 40
_WASTE = Classification(system=tables.BY_PRODUCTS, levels=["Waste"])


class FlowLowerer:
    def __init__(self, process: Process, context: Lowering[Es2Layout], declare: bool) -> None:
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
        if context.options.openlca_formulas:
            # It knows no Ref, so all that a formula uses needs a name.
            self._variables = Variables(
                process, OPENLCA, _NAME_LENGTH, context.log, needs_name=lambda *_: False
            )
        else:
            refer = partial(_reference_to, self.ids)
            self._variables = Variables(
                process, DIALECT, _NAME_LENGTH, context.log, refer, keep=context.native
            )
        self._members = {id(member.item) for member in self._variables.scope.members}
        self._shares = ShareProperties(process, context)
        # Writing changes the ids in a row, and a remainder fits only the row as it was before.
        memo = NO_MEMO if "es2" in process.remainder else self._layout.memo
        self._remembers = bool(memo)
        self._shapes, self._step = Shapes(memo), memo.token("es2 rows", self._language, context.native)
        self._entries: Table[tuple[Flow, Stencil]] = memo.table("es2 entries", context.native)

    def flow_data(self) -> tuple[m.TflowData, str | None]:
        """The flowData, and the id of the master allocation property."""
        process = self._process
        self.used.property = [
            m.MasterProperty(id=made.id, name=lower_text(m.Tstring32000, made.name))
            for made in self._shares.declared
        ]
        data = m.TflowData(parameter=[self._parameter(item) for item in process.parameters])
        if not self._context.options.plain_flow_data:
            data.impact_indicator = [self._impact(item) for item in epd_notes.as_rows(process.impacts)]
        reference = process.reference
        for exchange in process.exchanges:
            is_reference = exchange.reference if self._context.as_it_was else exchange is reference
            row = self._row(exchange, is_reference, self._shares.specific[exchange.id])
            is_elementary = isinstance(row, m.TelementaryExchange)
            (data.elementary_exchange if is_elementary else data.intermediate_exchange).append(row)
            if self._declares:
                self._declare(exchange, row.compartment if is_elementary else None)
        return data, self._shares.master

    def _row(self, exchange: Exchange, is_reference: bool, specific: str | None) -> Any:
        key = exchange.id
        is_bound = specific or key in self._shares.added or id(exchange) in self._members
        if is_bound or not self._remembers or (shape := self._shapes.of(exchange)) is None:
            return self._exchange(exchange, is_reference, specific)
        if (stencil := shape.get(self._step)) is None:
            row = self._exchange(exchange, is_reference, specific)
            # Whether a property gets the id that --lookup has for it depends on the other exchanges.
            if exchange.flow.properties and self._layout.known:
                return row
            stencil = shape[self._step] = BINDER.stencil(row)
        return stencil.stamp(self.ids[key], exchange.amount)

    def _exchange(
        self, exchange: Exchange, is_reference: bool, specific: str | None
    ) -> m.TintermediateExchange | m.TelementaryExchange:
        flow, language = per_unit(exchange), self._language
        unit = exchange.unit or ecospold.UNKNOWN_UNIT
        elementary = flow.kind == "elementary"
        comment = tables.EXCHANGE.fold(exchange, exchange.comment, language)
        if not self._context.native:
            comment = (tables.ELEMENTARY if elementary else tables.PRODUCT).fold(flow, comment, language)
            comment = tables.FLOW.fold(flow, comment, language)
        input_group, output_group = group_codes(exchange, is_reference, {3, 5}, self._context.native)
        made = self._shares.added.get(exchange.id, []) + ([] if self._context.native else _price(exchange))
        properties = [item for item in flow.properties if all(item.id != new.id for new in made)] + made
        common: dict[str, Any] = {
            "id": self.ids[exchange.id],
            "name": lower_text(m.Tstring120, flow.name or {language: ecospold.STAND_IN}),
            "unit_name": [m.Tstring40(value=unit, lang=language)],
            "unit_id": unit_id(unit),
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
            **self._amount(exchange, comment),
            **self._source(exchange.citations, "source"),
        }
        if elementary:
            where = values.lower_compartment(
                flow.compartment, exchange.unit, input_group is not None, as_spelled=self._context.native
            )
            key = values.lower_id(flow.id)
            return m.TelementaryExchange(
                elementary_exchange_id=key, formula=flow.chemical_formula, compartment=where, **common
            )
        classes = flow.classifications
        # A further waste that the process treats is arranged as a by-product, so only the class tells.
        is_treated = exchange.group == "co-product" and exchange.direction == "output" and exchange.amount < 0
        if (
            (flow.kind == "waste" or is_treated)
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
        elif is_reference:
            row.production_volume_comment = lower_text(
                m.Tstring32000, self._process.modelling.production_volume
            )
        return row

    def _declare(self, exchange: Exchange, compartment: m.Tcompartment | None) -> None:
        flow, used = exchange.flow, self.used
        if (key := (compartment is None, flow.id)) in self._declared:
            return
        self._declared.add(key)
        known = self._entries[use := (flow.id, exchange.unit, exchange.direction)]
        if known is None or known[0] is not flow:
            entry = master_data.declared_flow(flow, exchange.unit, compartment and clone(compartment))
            entry.comment = lower_text(m.Tstring32000, flow.comment) if self._context.native else []
            known = self._entries.keep(use, (flow, BINDER.stencil(entry))) if self._remembers else None
        entries = used.intermediate_exchange if compartment is None else used.elementary_exchange
        entries.append(known[1].stamp() if known else entry)

    def _formula(self, item: Amount) -> str | None:
        """openLCA calculates with a formula and not with the amount, so it must give the amount."""
        variables = self._variables
        if self._context.as_it_was or not item.formula:
            return variables.formula(item)
        if id(item) in self._members:
            return variables.live_formula(item)
        # A property that was restated for the exchange's unit is a copy, which the scope does not know.
        try:
            holds = agrees(evaluate(parse(item.formula), variables.scope.value_of), item.amount)
        except FormulaError:
            return None
        return variables.formula(item) if holds else None

    def _amount(self, item: Amount, comment: Text | None = None) -> dict[str, Any]:
        formula, comment = self._formula(item), item.comment if comment is None else comment
        if item.formula and not formula:
            message = "it does not give the amount, so it stands in the comment"
            self._log.add(Kind.CHANGED, "formula", message, item.formula)
            text = self._variables.formula(item) or item.formula
            comment = tables.NO_NOTES.fold(item, comment, self._language, [(tables.FORMULA_LABEL, text)])
        return {
            "amount": item.amount,
            "variable_name": self._variables.name(item),
            "mathematical_relation": formula,
            "is_calculated_amount": True if formula else None,
            "uncertainty": lower_uncertainty(item.uncertainty, item.amount, self._context),
            "comment": lower_text(m.Tstring32000, comment),
        }

    def _source(self, citations: list[Citation], prefix: str) -> dict[str, Any]:
        if not citations:
            return {}
        self.sources |= {citation.source.id: citation.source for citation in citations}
        return source_attributes(citations[0].source, prefix)

    def _named(self, item: Property | Parameter, name: str, comment: Text | None = None) -> dict[str, Any]:
        return {
            "name": lower_text(m.Tstring80, item.name or {self._language: name}),
            "unit_name": [m.Tstring40(value=item.unit, lang=self._language)] if item.unit else [],
            "unit_id": item.unit and unit_id(item.unit),
            **self._amount(item, comment),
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
        comment = tables.PARAMETER.fold(item, item.comment, self._language)
        return m.Tparameter(parameter_id=key, **self._named(item, name, comment))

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


def _price(exchange: Exchange) -> list[Property]:
    """A cost as the property that ecoinvent has for it, but in the exchange's own currency."""
    if (
        exchange.cost is None
        or not exchange.amount
        or any(plain(p.name) == "price" for p in exchange.flow.properties)
    ):
        return []
    key = derive_id("property", "price", exchange.currency)
    amount = exchange.cost / abs(exchange.amount)
    return [Property(id=key, name={"en": "price"}, unit=exchange.currency, amount=amount)]


def source_attributes(source: Source, prefix: str) -> dict[str, Any]:
    return {
        f"{prefix}_id": values.lower_id(source.id),
        f"{prefix}_first_author": bibliography.author_of(source),
        f"{prefix}_year": bibliography.year_of(source),
    }
