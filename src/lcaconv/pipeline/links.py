"""Linking inputs and wastes to the processes that provide or treat them."""

from __future__ import annotations

from collections.abc import Mapping

from lcaconv.converters.shared.interface import Head
from lcaconv.pivot.ids import product_id
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.reporting.entries import Kind, Log

FIELD = "exchange.provider"


def needs_provider(exchange: Exchange) -> bool:
    return (
        exchange.flow.kind != "elementary" and not exchange.is_product and exchange.group != "stock addition"
    )


class Linker:
    def __init__(self, heads: Mapping[str, Head]) -> None:
        self._heads = heads
        self._producers: dict[str, dict[str, str]] = {}
        """By flow: the processes that make it, and their own id for it."""
        self._by_activity: dict[tuple[str, str], str] = {}
        for head in heads.values():
            for product in head.products:
                self._producers.setdefault(product.flow_id, {})[head.id] = product.flow_id
                self._by_activity.setdefault((head.activity_id or head.id, product.flow_id), head.id)
            if head.origin == "es1" and head.products:
                # An EcoSpold 1 input names the reference function, which the product may not match.
                main, levels = (
                    head.products[0],
                    head.classifications[0].levels if head.classifications else [],
                )
                alias = product_id(head.name, head.location, main.unit, levels, head.infrastructure)
                self._producers.setdefault(alias, {})[head.id] = main.flow_id

    def link(self, process: Process, log: Log) -> Process:
        return process._with(
            exchanges=[self._linked(e, log) if needs_provider(e) else e for e in process.exchanges]
        )

    def _linked(self, exchange: Exchange, log: Log) -> Exchange:
        flow, stated = exchange.flow, exchange.provider
        if stated:
            # A link to an activity reaches whichever of its data sets makes the flow.
            found = (
                stated.id
                if stated.id in self._heads
                else self._by_activity.get((stated.activity_id or stated.id, flow.id))
            )
            if found is None:
                log.add(Kind.UNLINKED, FIELD, "its provider is not in the input or --lookup", flow.label)
            return (
                exchange._with(provider=stated._with(id=found)) if found and found != stated.id else exchange
            )
        producers = self._producers.get(flow.id, {})
        if len(producers) != 1:
            problem = (
                "several processes provide it"
                if producers
                else "no process in the input or --lookup provides it"
            )
            log.add(Kind.UNLINKED, FIELD, problem, flow.label)
            return exchange
        ((key, flow_id),) = producers.items()
        provider = Provider(id=key, activity_id=self._heads[key].activity_id)
        return exchange._with(provider=provider, flow=flow if flow_id == flow.id else flow._with(id=flow_id))
