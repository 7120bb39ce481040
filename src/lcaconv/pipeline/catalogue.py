"""What the first pass learns about all processes, and the second needs for each."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from lcaconv.converter_kit.layout import FlowForm, Head, Product
from lcaconv.memo import NO_MEMO, Memo, Table
from lcaconv.pipeline.needs import allocated_products, is_described, sizes_of
from lcaconv.pivot import units
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Classification, Flow
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Citation
from lcaconv.pivot.shapes import own_shape

Key = tuple[object, ...]
Use = tuple[str, object]
"""The id of a flow, and the unit in which an exchange has it."""

PACKED_ABOVE = 5000
"""Further shared objects are held compressed: a flow takes 3 kB, and most processes bring one."""


def identity(item: DataSet) -> Key:
    return type(item).__name__, item.id, *item.version


def head_of(process: Process) -> Head:
    reference, sharing = process.reference, allocated_products(process)
    products = [
        e
        for e in process.exchanges
        if e is reference or (e.amount and (e.id in sharing or (e.is_product and not e.reminder)))
    ]
    products.sort(key=lambda exchange: exchange is not reference)
    return Head(
        process.id,
        process.es2.activity_id,
        process.origin,
        process.label,
        process.location,
        _classes(tuple((item.system, tuple(item.levels), item.id) for item in process.classifications)),
        process.infrastructure,
        process.administration.registration_number,
        [_product(e, process, (e.share or 0.0) if e.id in sharing else None) for e in products],
        plain(process.modelling.system_model) or None,
        process.type == "aggregated",
        tuple(process.version),
        process.stated_id,
    )


def _product(exchange: Exchange, process: Process, share: float | None) -> Product:
    flow = exchange.flow
    return Product(
        flow.id,
        flow.label,
        exchange.unit,
        exchange.reference,
        exchange.signed_amount,
        flow.kind,
        share,
        exchange.id,
        flow.location,
        sizes_of(exchange),
        _form(tuple(flow.version), flow.quantity, flow.unit, flow.declared_amount),
        is_described(flow, process.origin),
        exchange.direction == "input",
    )


# Most products have one of a few forms, which their heads then share.
_form = lru_cache(256)(FlowForm)


@lru_cache(1024)
def _classes(stated: tuple[tuple[str, tuple[str, ...], str | None], ...]) -> list[Classification]:
    """Heads share these too."""
    return [Classification(system=system, levels=list(levels), id=key) for system, levels, key in stated]


def _flow_citations(flow: Flow) -> Iterator[Citation]:
    return (citation for item in flow.properties for citation in item.citations)


@dataclass
class Catalogue:
    """Shared objects. Where exchanges describe one flow differently, its producer counts, else the first."""

    shared: dict[Key, DataSet | bytes] = field(default_factory=dict)
    """Bytes are a packed dict that holds the object, with the others of its batch."""
    from_producers: set[Key] = field(default_factory=set)
    in_use: set[Key] = field(default_factory=set)
    """The identities of those that a process holds, if only as what a flow was before it was mapped."""
    _called_waste: set[str] = field(default_factory=set)
    _made: set[str] = field(default_factory=set)
    _treated: set[str] = field(default_factory=set)

    @property
    def wastes(self) -> set[str]:
        """Disposal that is offered only as a service stays a product, whatever its users call it."""
        return self._called_waste - (self._made - self._treated)

    def add(self, process: Process, memo: Memo = NO_MEMO) -> None:
        """Without the flows that the memo shows this or an earlier catalogue to have."""
        offered: Table[Flow] = memo.table("offered")
        replaced: Table[Flow] = memo.table("replaced")
        citations = [
            *process.citations,
            *(citation for review in process.reviews for citation in review.citations),
        ]
        is_gross = process.modelling.energy_values == "gross"
        step = memo.token("offered", is_gross)
        for exchange in process.exchanges:
            if memo and (shape := own_shape(exchange)) is not None:
                if step in shape:
                    continue
                shape[step] = True
            flow = exchange.flow
            if offered[use := (flow.id, exchange.unit, is_gross)] is not flow or exchange.reference:
                self._add_flow(exchange, is_gross)
                offered.keep(use, flow)
            if exchange.is_product and exchange.signed_amount < 0:
                self._treated.add(flow.id)
            elif exchange.reference and flow.kind == "product":
                self._made.add(flow.id)
            if (
                exchange.original
                and (original := exchange.original.flow)
                and replaced[original.id] is not original
            ):
                self.in_use.update(map(identity, (original, *(c.source for c in _flow_citations(original)))))
                replaced.keep(original.id, original)
            citations += exchange.citations
            citations += _flow_citations(flow) if flow.properties else ()
            citations += exchange.production_volume.citations if exchange.production_volume else ()
        parties = [*process.parties, *(party for review in process.reviews for party in review.parties)]
        for item in (*(citation.source for citation in citations), *(party.contact for party in parties)):
            self._offer(identity(item), item, False)

    def _add_flow(self, exchange: Exchange, is_gross: bool) -> None:
        flow = exchange.flow
        if flow.unit != exchange.unit and flow.quantity is None:
            flow = flow.in_unit(exchange.unit, units.factor(flow.unit, exchange.unit) or 1)
        if is_gross and flow.quantity is None and flow.kind != "elementary" and units.factor(flow.unit, "MJ"):
            flow = flow._with(gross_energy=True)
        key = (*identity(flow), flow.unit, exchange.unit, flow.kind == "elementary")
        self._offer(key, flow, exchange.reference)
        if flow.kind == "waste":
            self._called_waste.add(flow.id)

    def add_background(self, head: Head) -> None:
        """What the lookup treats is a waste here too, or the two would not link in the receiver."""
        for product in head.products:
            if product.kind == "waste":
                self._called_waste.add(product.flow_id)
                self._treated.update([product.flow_id] if product.treated else [])

    def _takes(self, key: Key, from_producer: bool) -> bool:
        return key not in self.shared or (from_producer and key not in self.from_producers)

    def _offer(self, key: Key, item: DataSet, from_producer: bool) -> None:
        if self._takes(key, from_producer):
            self.shared[key] = item
            self.in_use.add(identity(item))
            if from_producer:
                self.from_producers.add(key)

    def merge(self, later: Catalogue) -> None:
        new = later._unpacked(key for key in later.shared if self._takes(key, key in later.from_producers))
        if len(self.shared) > PACKED_ABOVE:
            self.shared |= dict.fromkeys(new, zlib.compress(pickle.dumps(new, pickle.HIGHEST_PROTOCOL), 1))
        else:
            self.shared |= new
        self.from_producers |= later.from_producers
        self.in_use |= later.in_use
        self._called_waste |= later._called_waste
        self._made |= later._made
        self._treated |= later._treated

    def _unpacked(self, keys: Iterable[Key]) -> dict[Key, DataSet]:
        held = {key: self.shared[key] for key in keys}
        found: dict[Key, DataSet] = {}
        for key, item in held.items():
            if not isinstance(item, bytes):
                found[key] = item
            elif key not in found:
                batch: dict[Key, DataSet] = pickle.loads(zlib.decompress(item))
                found |= {other: own for other, own in batch.items() if held.get(other) is item}
        return {key: found[key] for key in held}

    def follow_links(self, changes: Mapping[Use, list[Callable[[Flow], Flow]]], kept: set[Use]) -> None:
        """Hold the flows that linking gives to exchanges, in place of those that none has any more."""
        made = {key[1] for key in self.from_producers}
        changed = self._unpacked(key for key in self.shared if (key[1], key[-2]) in changes)
        for key, flow in changed.items():
            if not isinstance(flow, Flow) or flow.kind == "elementary":
                continue
            use = flow.id, key[-2]
            if use not in kept and flow.quantity is None and key not in self.from_producers:
                del self.shared[key]
            for new in (change(flow) for change in changes[use]):
                if new.id not in made:
                    self._offer((*identity(new), new.unit, new.unit, False), new, True)
                    self._made.update([new.id] if new.kind == "product" else [])

    def objects(self) -> list[DataSet]:
        """Those from producers first, so that their unit is the one that a flow keeps."""
        ranked = sorted(self.shared, key=lambda key: key not in self.from_producers)
        wastes = self.wastes
        items = self._unpacked(ranked).values()
        return [as_waste(item, wastes) if isinstance(item, Flow) else item for item in items]


def with_waste(exchange: Exchange, wastes: set[str]) -> Exchange:
    """A negative by-product that proves to be a waste is one that the process treats, and earns no credit."""
    flow = as_waste(exchange.flow, wastes)
    if flow is exchange.flow:
        return exchange
    is_treated = exchange.is_product and exchange.amount < 0 and not (exchange.reference or exchange.provider)
    return exchange._with(flow=flow, group="co-product" if is_treated else exchange.group)


def as_waste(flow: Flow, wastes: set[str]) -> Flow:
    """Waste is decided once for each flow, over the whole input. An ILCD flow states it itself."""
    return (
        flow._with(kind="waste")
        if flow.id in wastes and flow.kind == "product" and flow.quantity is None
        else flow
    )
