"""Exchanges and impact results to an ILCD process."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeAlias

from lcaconv.converter_kit import spreads
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.texts import BREAK, lower_text
from lcaconv.converters.ilcd import small_spreads, tables, uncertainty, values
from lcaconv.converters.ilcd.as_read import is_as_read
from lcaconv.converters.ilcd.lower_allocation import Factors
from lcaconv.converters.ilcd.lower_variables import VariableLowerer
from lcaconv.converters.ilcd.openlca import AVOIDED, PROVIDER
from lcaconv.converters.ilcd.quantities import Measured, meaning, measured
from lcaconv.formats.ilcd import BINDER
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.memo import NO_MEMO
from lcaconv.pivot import allocation, units
from lcaconv.pivot.base import Text
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Exchange, ImpactResult, Process
from lcaconv.pivot.rescale import opposite
from lcaconv.pivot.shapes import Shapes
from lcaconv.reporting.entries import Kind, Log

FlowKey: TypeAlias = tuple[str, tuple[int, ...], str, bool]
_NUMBER = re.compile("0|[1-9][0-9]{0,5}")


@dataclass
class IlcdLayout(Layout):
    flows: dict[FlowKey, tuple[str, float]] = field(default_factory=dict)
    """The id that each flow is written under, and its declared amount."""
    as_read: bool = False
    """A process is lowered only to be compared with the file that it was just read from."""
    namesakes: set[tuple[str, str | None]] = field(init=False)
    """The names and places that processes with different products share."""

    def __post_init__(self) -> None:
        made = {(h.name, h.location, h.products[0].name) for h in self.heads.values() if h.products}
        self.namesakes = {key for key, count in Counter(row[:2] for row in made).items() if count > 1}


def flow_key(flow: Flow, quantity: str) -> FlowKey:
    return flow.id, tuple(flow.version), meaning(flow, quantity), flow.kind == "elementary"


def distinct_name(process: Process, context: Lowering[IlcdLayout]) -> Text:
    """ILCD's programs list a process by its name, where others show its product too."""
    product = process.reference
    if context.native or not product or (process.label, process.location) not in context.layout.namesakes:
        return process.name
    return {
        code: f"{name} | {product.flow.name.get(code, product.flow.label)}"
        for code, name in process.name.items()
    }


class ExchangeLowerer:
    def __init__(self, process: Process, context: Lowering[IlcdLayout]) -> None:
        self._process = process
        self._layout = context.layout
        self._log = context.log
        self._one_deviation = context.options.one_deviation
        self._as_read = context.native and (context.layout.as_read or is_as_read(process, context))
        self._factors = Factors(process, self._as_read, context.log)
        if self._one_deviation:
            live = VariableLowerer(process, Lowering(context.layout, Log(), context.native), False).live
            factors = {exchange.id: self._written_as(exchange)[1] for exchange in process.exchanges}
            process = small_spreads.in_variables(process, factors, live)
        self._exchanges = {exchange.id: exchange for exchange in process.exchanges}
        self._variables = VariableLowerer(process, context, self._as_read)
        ids = [exchange.id for exchange in process.exchanges]
        usable = all(map(_NUMBER.fullmatch, ids))
        self.numbers = {key: int(key) if usable else number for number, key in enumerate(ids)}
        self.volumes: Text = dict(process.modelling.production_volume)
        memo = NO_MEMO if self._factors.are_written else context.layout.memo
        self._shapes = Shapes(memo) if memo else None
        self._step = memo.token("ilcd rows", process.language, self._as_read)

    def variables(self) -> list[m.VariableParameterType]:
        return self._variables.rows()

    def approaches(self, stated: list[Any]) -> list[Any]:
        return self._factors.approaches(stated)

    @cached_property
    def _products(self) -> set[str]:
        return {exchange.id for exchange in allocation.products(self._process)}

    def _flips(self, exchange: Exchange) -> bool:
        """openLCA links only product inputs and waste outputs, so a credit is one of those, below zero."""
        flow = exchange.flow
        if self._as_read or flow.kind == "elementary":
            return False
        is_waste = flow.kind == "waste"
        if exchange.reference or (is_waste and exchange.id in self._products):
            # Only as an input is a waste on offer, so its maker takes in less than none.
            is_made = flow.quantity is None and exchange.provider is None
            return is_waste and exchange.direction == "output" and (exchange.amount < 0 or is_made)
        if exchange.direction == ("output" if is_waste else "input"):
            return False
        if exchange.group == "avoided product":
            return True
        # Where flows have quantities, as in ILCD, a waste that is taken in is no credit unless it is linked.
        return is_waste and (exchange.amount < 0 or flow.quantity is None or exchange.provider is not None)

    def _written_as(self, exchange: Exchange) -> tuple[str, float]:
        """The id of the flow, and the written amount per amount of the pivot."""
        return self._as_measured(exchange.flow, measured(exchange.flow, exchange.unit), self._flips(exchange))

    def _as_measured(self, flow: Flow, own: Measured, flips: bool) -> tuple[str, float]:
        key, declared = self._layout.flows.get(flow_key(flow, own.quantity), (flow.id, flow.declared_amount))
        return key, (-own.factor if flips else own.factor) / declared

    def exchange(self, exchange: Exchange) -> m.ExchangeType:
        exchange = self._exchanges[key := exchange.id]
        if not self._shapes or self._variables.has(exchange) or (shape := self._shapes.of(exchange)) is None:
            return self._row(exchange)
        if self._step not in shape:
            said, row = self._log.count, self._row(exchange)
            if self._log.count > said:
                return row
            shape[self._step] = BINDER.stencil(row), self._written_as(exchange)[1]
        stencil, factor = shape[self._step]
        amount = exchange.amount if factor == 1 else exchange.amount * factor + 0.0
        stamped: m.ExchangeType = stencil.stamp(self.numbers[key], amount, amount)
        return stamped

    def _row(self, exchange: Exchange) -> m.ExchangeType:
        flow, language = exchange.flow, self._process.language
        own, flips = measured(flow, exchange.unit), self._flips(exchange)
        key, factor = self._as_measured(flow, own, flips)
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
        comment = self._variables.with_dead_formula(exchange, exchange.comment)
        row = m.ExchangeType(
            data_set_internal_id=self.numbers[exchange.id],
            reference_to_flow_data_set=values.refer(values.Reference, "flows", key, flow.name, flow.version),
            location=exchange.location,
            exchange_direction=direction,
            mean_amount=written.amount,
            resulting_amount=written.amount,
            allocations=self._factors.of(exchange, self.numbers),
            references_to_data_source=m.ReferencesToDataSourceType(reference_to_data_source=references)
            if references
            else None,
            general_comment=lower_text(t.StringMultiLang, tables.EXCHANGE.fold(shown, comment, language)),
            **stated,
        )
        uncertainty.lower_uncertainty(written, row, uncertainty.AMOUNTS, self._one_deviation, self._log)
        self._variables.attach(exchange, row, factor)
        if exchange.provider:
            row.other_attributes[PROVIDER] = as_uuid(exchange.provider.id)
        if exchange.group == "avoided product" and self._as_read:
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


def lower_impact(item: ImpactResult, language: str) -> m.LciaresultType:
    return m.LciaresultType(
        reference_to_lciamethod_data_set=values.refer(
            values.Reference, "lciamethods", item.id, item.name, []
        ),
        mean_amount=item.amount,
        general_comment=lower_text(t.StringMultiLang, tables.IMPACT.fold(item, item.comment, language)),
    )
