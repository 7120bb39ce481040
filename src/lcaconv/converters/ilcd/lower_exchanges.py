"""Exchanges, variables and impact results to an ILCD process."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, TypeAlias

from lcaconv.converter_kit import spreads
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.texts import BREAK, lower_text
from lcaconv.converter_kit.variables import Variables
from lcaconv.converters.ilcd import DIALECT, tables, uncertainty, values
from lcaconv.converters.ilcd.lift_exchanges import AVOIDED, PROVIDER
from lcaconv.converters.ilcd.quantities import measured
from lcaconv.formats.binder.scalars import round_to_digits
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import allocation, formulas, units
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process
from lcaconv.pivot.rescale import opposite
from lcaconv.pivot.scope import Member, Scope
from lcaconv.reporting.entries import Kind

FlowKey: TypeAlias = tuple[str, tuple[int, ...], str, bool]
_NAME_LENGTH = 50


@dataclass
class IlcdLayout(Layout):
    as_read: bool = False
    """A process is lowered only to be compared with the file that it was just read from."""
    flows: dict[FlowKey, tuple[str, float]] = field(default_factory=dict)
    """The id that each flow is written under, and its declared amount."""


def flow_key(flow: Flow, quantity: str) -> FlowKey:
    return flow.id, tuple(flow.version), quantity, flow.kind == "elementary"


def _multiple_of(item: Exchange, scope: Scope) -> tuple[Member, float] | None:
    """The variable that an exchange's formula multiplies, which is all that an ILCD exchange can do."""
    found = formulas.as_multiple(item.formula) if item.formula else None
    member = scope.find(formulas.Name(found[0])) if found else None
    return (member, found[1]) if member and found and member.item is not item else None


def _needs_name(member: Member, scope: Scope) -> bool:
    item = member.item
    if isinstance(item, Exchange):
        return bool(item.formula) and _multiple_of(item, scope) is None
    return isinstance(item, Parameter) or bool(
        item.formula or (item.uncertainty and not isinstance(item, Property))
    )


class ExchangeLowerer:
    def __init__(self, process: Process, context: Lowering[IlcdLayout]) -> None:
        self._process = process
        self._context = context
        self._layout = context.layout
        self._log = context.log
        self._one_deviation = context.options.one_deviation
        self._variables = Variables(
            process, DIALECT, _NAME_LENGTH, context.log, keep=context.native, needs_name=_needs_name
        )
        self._default = allocation.default_shares(process)
        ids = [exchange.id for exchange in process.exchanges]
        usable = all(
            key.isascii() and key.isdigit() and len(key) <= 6 and str(int(key)) == key for key in ids
        )
        self.numbers = {key: int(key) if usable else number for number, key in enumerate(ids)}
        self.volumes: Text = dict(process.modelling.production_volume)

    def variables(self) -> list[m.VariableParameterType]:
        """Each keeps its value and unit, so that formulas stay true. Exchanges hold the unit factors."""
        rows = []
        for member in self._variables.members:
            item, exchange = member.item, member.exchange
            if isinstance(item, Parameter):
                shown = item
            elif exchange is None or isinstance(item, Exchange):
                shown = Parameter(
                    amount=item.amount,
                    name=exchange.flow.name if exchange else {},
                    unit=exchange.unit if exchange else None,
                )
            else:
                part, unit = (
                    (plain(item.name), item.unit)
                    if isinstance(item, Property)
                    else ("production volume", exchange.unit)
                )
                name = {self._process.language: f"{part} of {exchange.flow.label}"}
                shown = Parameter(amount=item.amount, name=name, unit=unit, uncertainty=item.uncertainty)
            comment = tables.VARIABLE.fold(
                spreads.for_notes(shown, self._log), shown.comment, self._process.language
            )
            row = m.VariableParameterType(
                name=self._variables.name(item) or "",
                formula=self._variables.formula(item),
                mean_value=item.amount,
                comment=lower_text(t.StringMultiLang, comment),
            )
            uncertainty.lower_uncertainty(shown, row, uncertainty.VALUES, self._one_deviation, self._log)
            rows.append(row)
        return rows

    def _flips(self, exchange: Exchange) -> bool:
        """openLCA links a waste output to a waste input, and knows an avoided product as a negative input."""
        if self._context.native:
            return False
        if exchange.flow.kind == "waste":
            return exchange.amount < 0
        return exchange.group == "avoided product" and exchange.direction == "output"

    def exchange(self, exchange: Exchange) -> m.ExchangeType:
        flow, language = exchange.flow, self._process.language
        own = measured(flow, exchange.unit)
        key, declared = self._layout.flows.get(flow_key(flow, own.quantity), (flow.id, flow.declared_amount))
        flips = self._flips(exchange)
        factor = (-own.factor if flips else own.factor) / declared
        written = exchange
        if factor != 1:
            spread = exchange.uncertainty and exchange.uncertainty.scaled(factor)
            written = exchange._with(amount=exchange.amount * factor + 0.0, uncertainty=spread)
        direction: Any = (opposite(exchange.direction) if flips else exchange.direction).title()
        shown = spreads.for_notes(written, self._log)
        if exchange.group == "avoided product":
            shown = shown._with(group=None)
        citations = [
            *exchange.citations,
            *(citation for item in flow.properties for citation in item.citations),
        ]
        if volume := exchange.production_volume:
            citations += volume.citations
            self._add_volume(
                exchange.id,
                f"{volume.amount * own.factor!r} {own.unit or tables.UNKNOWN_UNIT}",
                volume.comment,
            )
        references = (
            values.cite({c.source.id: c for c in reversed(citations)}.values())[::-1] if citations else []
        )
        stated: dict[str, Any] = {
            "function_type": exchange.reminder,
            "data_source_type": exchange.source_type,
            "data_derivation_type_status": exchange.derivation,
        }
        row = m.ExchangeType(
            data_set_internal_id=self.numbers[exchange.id],
            reference_to_flow_data_set=values.refer(values.Reference, "flows", key, flow.name, flow.version),
            location=exchange.location,
            exchange_direction=direction,
            mean_amount=written.amount,
            resulting_amount=written.amount,
            allocations=self._allocations(exchange) if self._default or exchange.shares else None,
            references_to_data_source=m.ReferencesToDataSourceType(reference_to_data_source=references)
            if references
            else None,
            general_comment=lower_text(
                t.StringMultiLang, tables.EXCHANGE.fold(shown, exchange.comment, language)
            ),
            **stated,
        )
        uncertainty.lower_uncertainty(written, row, uncertainty.AMOUNTS, self._one_deviation, self._log)
        if name := self._variables.name(exchange):
            row.reference_to_variable, row.mean_amount = name, factor
        elif multiple := _multiple_of(exchange, self._variables.scope):
            row.reference_to_variable, row.mean_amount = (
                self._variables.name(multiple[0].item),
                multiple[1] * factor,
            )
        if exchange.provider:
            row.other_attributes[PROVIDER] = as_uuid(exchange.provider.id)
        if exchange.group == "avoided product" and self._context.native:
            row.other_attributes[AVOIDED] = "true"
        if own.unit and not (flow.quantity or units.measure(own.unit)):
            self._log.add(
                Kind.UNMAPPED,
                "exchange.unit",
                "no ILCD unit group has this unit, so it got one of its own",
                own.unit,
            )
        return row

    def _add_volume(self, key: str, amount: str, comment: Text) -> None:
        for code, text in (comment or {self._process.language: ""}).items():
            note = f"[Production volume of exchange {self.numbers[key]}] {amount} a year\n{text}".strip()
            self.volumes[code] = BREAK.join(filter(None, [self.volumes.get(code), note]))

    def _allocations(self, exchange: Exchange) -> m.AllocationsType | None:
        if exchange.share is not None:
            shares = {exchange.id: exchange.share}
        elif exchange.id in exchange.shares:
            # EcoSpold 1 gives a product all of itself, which openLCA would take for all of the process.
            return None
        else:
            shares = exchange.shares or ({} if exchange.is_product else self._default)
        rows = [
            m.AllocationType(
                internal_reference_to_co_product=self.numbers[key], allocated_fraction=round_to_digits(share)
            )
            for key, share in shares.items()
            if key in self.numbers
        ]
        return m.AllocationsType(allocation=rows) if rows else None


def lower_impact(item: ImpactResult, language: str) -> m.LciaresultType:
    return m.LciaresultType(
        reference_to_lciamethod_data_set=values.refer(
            values.Reference, "lciamethods", item.id, item.name, []
        ),
        mean_amount=item.amount,
        general_comment=lower_text(t.StringMultiLang, tables.IMPACT.fold(item, item.comment, language)),
    )
