"""What the first pass learns about all processes, and the second needs for each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from lcaconv.converter_kit.layout import Head, Product
from lcaconv.pivot import units
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Citation

Key = tuple[object, ...]


def identity(item: DataSet) -> Key:
    return type(item).__name__, item.id, *item.version


def head_of(process: Process) -> Head:
    reference = process.reference
    products = [e for e in process.exchanges if e.is_product and (e.amount or e is reference)]
    products.sort(key=lambda exchange: exchange is not reference)
    return Head(
        process.id,
        process.es2.activity_id,
        process.origin,
        process.label,
        process.location,
        process.classifications,
        process.infrastructure,
        process.administration.registration_number,
        [Product(e.flow.id, e.flow.label, e.unit, e.reference) for e in products],
    )


def _flow_citations(flow: Flow) -> Iterator[Citation]:
    return (citation for item in flow.properties for citation in item.citations)


@dataclass
class Catalogue:
    """Shared objects. Where exchanges describe one flow differently, its producer counts, else the first."""

    shared: dict[Key, DataSet] = field(default_factory=dict)
    from_producers: set[Key] = field(default_factory=set)
    in_use: set[Key] = field(default_factory=set)
    """The identities of those that a process holds, if only as what a flow was before it was mapped."""
    wastes: set[str] = field(default_factory=set)

    def add(self, process: Process) -> None:
        citations = [
            *process.citations,
            *(citation for review in process.reviews for citation in review.citations),
        ]
        for exchange in process.exchanges:
            flow = exchange.flow
            if flow.unit != exchange.unit and flow.quantity is None:
                flow = flow.in_unit(exchange.unit, units.factor(flow.unit, exchange.unit) or 1)
            self._offer(
                (*identity(flow), flow.unit, exchange.unit, flow.kind == "elementary"),
                flow,
                exchange.reference,
            )
            if flow.kind == "waste":
                self.wastes.add(flow.id)
            if exchange.original and (original := exchange.original.flow):
                self.in_use.update(map(identity, (original, *(c.source for c in _flow_citations(original)))))
            citations += exchange.citations
            citations += _flow_citations(flow) if flow.properties else ()
            citations += exchange.production_volume.citations if exchange.production_volume else ()
        parties = [*process.parties, *(party for review in process.reviews for party in review.parties)]
        for item in (*(citation.source for citation in citations), *(party.contact for party in parties)):
            self._offer(identity(item), item, False)

    def _offer(self, key: Key, item: DataSet, from_producer: bool) -> None:
        if key not in self.shared or (from_producer and key not in self.from_producers):
            self.shared[key] = item
            self.in_use.add(identity(item))
            if from_producer:
                self.from_producers.add(key)

    def merge(self, later: Catalogue) -> None:
        for key, item in later.shared.items():
            self._offer(key, item, key in later.from_producers)
        self.in_use |= later.in_use
        self.wastes |= later.wastes

    def objects(self) -> list[DataSet]:
        """Those from producers first, so that their unit is the one that a flow keeps."""
        ranked = sorted(self.shared, key=lambda key: key not in self.from_producers)
        return [
            as_waste(item, self.wastes) if isinstance(item := self.shared[key], Flow) else item
            for key in ranked
        ]


def as_waste(flow: Flow, wastes: set[str]) -> Flow:
    """Waste is decided once for each flow, over the whole input. An ILCD flow states it itself."""
    return (
        flow._with(kind="waste")
        if flow.id in wastes and flow.kind == "product" and flow.quantity is None
        else flow
    )
