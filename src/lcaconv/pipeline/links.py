"""Linking inputs and wastes to the processes that provide or treat them."""

from __future__ import annotations

from collections.abc import Mapping

from lcaconv.converter_kit.layout import Head
from lcaconv.driver.registry import traits_of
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
        self._treaters: dict[str, dict[str, str]] = {}
        """Likewise, those that have it as their reference. Only they count once it proves to be a waste."""
        self._by_activity: dict[tuple[str, str], str] = {}
        for head in heads.values():
            for product in head.products:
                self._producers.setdefault(product.flow_id, {})[head.id] = product.flow_id
                if product.reference:
                    self._treaters.setdefault(product.flow_id, {})[head.id] = product.flow_id
                self._by_activity.setdefault((head.activity_id or head.id, product.flow_id), head.id)
            if not traits_of(head.origin).has_ids and head.products:
                # Such an input describes the process, which the process's product may not match.
                main, levels = (
                    head.products[0],
                    head.classifications[0].levels if head.classifications else [],
                )
                alias = product_id(head.name, head.location, main.unit, levels, head.infrastructure)
                for index in (self._producers, self._treaters):
                    index.setdefault(alias, {})[head.id] = main.flow_id

    def link(self, process: Process, log: Log) -> Process:
        return process._with(
            exchanges=[self._linked(e, log) if needs_provider(e) else e for e in process.exchanges]
        )

    def _reached_by(self, link: Provider, flow_id: str) -> str | None:
        """A link reaches whichever data set of its activity makes the flow.

        After a split, the id of the whole process is that of one part only.
        """
        if link.id in self._producers.get(flow_id, ()):
            return link.id
        head = self._heads.get(link.id)
        activity = (head and head.activity_id) or link.activity_id or link.id
        return self._by_activity.get((activity, flow_id), link.id if head else None)

    def _linked(self, exchange: Exchange, log: Log) -> Exchange:
        flow, stated = exchange.flow, exchange.provider
        if stated:
            found = self._reached_by(stated, flow.id)
            if found is None:
                log.add(Kind.UNLINKED, FIELD, "its provider is not in the input or --lookup", flow.label)
            return (
                exchange._with(provider=stated._with(id=found)) if found and found != stated.id else exchange
            )
        producers = (self._treaters if flow.kind == "waste" else self._producers).get(flow.id, {})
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
