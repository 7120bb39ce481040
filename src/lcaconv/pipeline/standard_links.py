"""The carry never changes a link.

An edit to one data set can outdate a link in another: a provider is renamed, copied or removed. So the input
is also linked as its standard fields have it, and where the carry leads elsewhere, the standard fields win.
"""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from tempfile import mkdtemp
from typing import NamedTuple

from lcaconv.carry.patcher import FIELD
from lcaconv.carry.restore import Restored
from lcaconv.converter_kit.layout import Head
from lcaconv.pipeline.catalogue import as_waste, head_of
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.roster import Roster
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.pivot.rescale import Restatement, restated
from lcaconv.reporting.entries import Kind, Log


class Heads(NamedTuple):
    """One process as the standard fields have it, and with its carry."""

    standard: Head
    restored: Head
    products: Mapping[str, str]
    """The restored id of each product's flow."""
    as_written: bool = False
    relinked: bool = False


class Shadow(NamedTuple):
    """Likewise, all that linking needs of its exchanges."""

    file: str
    positions: range
    """Of the processes that were made of it, in their batch."""
    standard: Process
    restored: Restored


class Correction(NamedTuple):
    models: Mapping[str, Exchange]
    """By the id of an exchange: one whose flow, direction and provider it takes over."""
    is_foreign: bool
    """Some exchange follows the conventions of the edited file, so the first format has to arrange it."""

    def applied_to(self, process: Process) -> Process:
        exchanges = [
            _following(e, self.models[e.id]) if e.id in self.models else e for e in process.exchanges
        ]
        return process._with(exchanges=exchanges, origin=None if self.is_foreign else process.origin)


def _following(exchange: Exchange, model: Exchange) -> Exchange:
    if exchange.direction != model.direction:
        exchange = restated(exchange, Restatement(-1, exchange.unit, model.direction))
    flow = exchange.flow if exchange.flow.id == model.flow.id else model.flow
    return exchange._with(flow=flow._with(kind=model.flow.kind), provider=model.provider)


def _technosphere(process: Process) -> Process:
    exchanges = [e for e in process.exchanges if e.flow.kind != "elementary" or e.reference]
    return process._with(exchanges=exchanges, remainder={}, citations=[], parties=[], reviews=[], comment={})


def shadow_of(file: str, positions: range, standard: Process, restored: Restored) -> tuple[Heads, Shadow]:
    process, ids = restored.process, restored.exchange_ids
    flows = {e.id: e.flow.id for e in process.exchanges}
    products = {
        e.flow.id: flows.get(ids.get(e.id, ""), e.flow.id) for e in standard.exchanges if e.is_product
    }
    return (
        Heads(head_of(standard), head_of(process), products, not restored.edited, restored.relinked),
        Shadow(file, positions, _technosphere(standard), restored._replace(process=_technosphere(process))),
    )


def shadow_without_carry(file: str, position: int, process: Process) -> Shadow:
    """The carries of other processes must not change what is inferred for it. What it states, it means."""
    own = _technosphere(process._with(exchanges=[e for e in process.exchanges if e.provider is None]))
    ids = {exchange.id: exchange.id for exchange in own.exchanges}
    return Shadow(file, range(position, position + 1), own, Restored(own, ids, frozenset(), False, False))


class StandardLinks:
    def __init__(
        self, heads: list[Heads], lookup: Mapping[str, Head], wastes: set[str], scratch: Path
    ) -> None:
        standard = _by_own_id([pair.standard for pair in heads], scratch)
        self._restored = _by_own_id([pair.restored for pair in heads], scratch)
        self._heads = {key: Heads(head, head, {}) for key, head in lookup.items()}
        for pair, old, new in zip(heads, standard.values(), self._restored.values(), strict=True):
            self._heads[old.id] = Heads(old, new, pair.products)
        has_copies = any(
            pair.as_written and pair.restored.id != key
            for pair, key in zip(heads, self._restored, strict=True)
        )
        self.relinked = has_copies or any(pair.relinked for pair in heads)
        # Then only a removed file outdates a link, and the carry may know more than the format.
        self._as_written = not has_copies and all(pair.as_written for pair in heads)
        self._wastes = wastes
        self._standard_wastes = wastes | {
            old for pair in self._heads.values() for old, new in pair.products.items() if new in wastes
        }
        self._by_standard = Linker({**lookup, **standard})
        self._by_carry = Linker({**lookup, **self._restored})

    def correction(self, shadow: Shadow, log: Log) -> Correction | None:
        process, ids = shadow.restored.process, shadow.restored.exchange_ids
        dangling = {e.id for e in process.exchanges if e.provider and e.provider.id not in self._restored}
        if self._as_written and not dangling:
            return None
        carried = {e.id: e for e in _linked(self._by_carry, process, self._wastes)}
        linked = _linked(self._by_standard, shadow.standard, self._standard_wastes)
        models, is_foreign = {}, False
        for stated, standard in zip(shadow.standard.exchanges, linked, strict=True):
            restored = carried.get(ids.get(stated.id, ""))
            if restored is None or (self._as_written and restored.id not in dangling):
                continue
            if model := None if stated.reference else self._model(stated, standard, restored, process):
                models[restored.id] = model
                message = "its provider was edited, so the link stays as the files have it"
                log.add(Kind.SKIPPED, FIELD, message, restored.flow.label)
            if not self._as_written and (model or stated.id in shadow.restored.stale):
                is_foreign |= self._depends_on_convention(standard)
            if not self._as_written and (
                standard.direction != stated.direction or standard.signed_amount * restored.signed_amount < 0
            ):
                # Whether linking turns it round depends on its side, so that has to be the file's.
                models.setdefault(restored.id, restored._with(direction=stated.direction))
                is_foreign = True
        return Correction(models, is_foreign) if models or is_foreign else None

    def _model(
        self, stated: Exchange, standard: Exchange, restored: Exchange, process: Process
    ) -> Exchange | None:
        """`standard` is `stated` after linking. None if the carry leads to the same process."""
        reached = restored.provider.id if restored.provider else None
        target = self._heads.get(standard.provider.id) if standard.provider else None
        if target is None:
            return self._unlinked(stated, restored, process) if reached in self._restored else None
        # A format that links by description cannot say all that the carry does of a background.
        if reached == target.restored.id or (reached and target.restored.is_background):
            return None
        flow = stated.flow._with(id=target.products.get(standard.flow.id, standard.flow.id))
        provider = Provider(id=target.restored.id, activity_id=target.restored.activity_id)
        return stated._with(flow=flow, provider=provider)

    def _unlinked(self, stated: Exchange, restored: Exchange, process: Process) -> Exchange:
        """With the first flow by which it finds no provider either."""
        for model in (restored._with(provider=stated.provider), stated):
            (linked,) = _linked(self._by_carry, process._with(exchanges=[model]), self._wastes)
            if linked.provider is None or linked.provider.id not in self._restored:
                return model
        # Of several makers, only one is still known as the file has it. Name a provider that is none of them.
        return stated._with(provider=Provider(id=derive_id(stated.flow.id, "several providers")))

    def _depends_on_convention(self, exchange: Exchange) -> bool:
        """Formats differ in the side of wastes and credits, and in whether to take a provider's unit."""
        target = self._heads.get(exchange.provider.id) if exchange.provider else None
        units = [p.unit for p in target.standard.products if p.flow_id == exchange.flow.id] if target else []
        is_turned = exchange.flow.kind in ("waste", "elementary") or exchange.group == "avoided product"
        return is_turned or exchange.flow.absent or any(unit != exchange.unit for unit in units)


def _by_own_id(heads: list[Head], scratch: Path) -> dict[str, Head]:
    roster = Roster(Path(mkdtemp(dir=scratch)))
    roster.admit(heads, [], [])
    return roster.heads


def _linked(linker: Linker, process: Process, wastes: set[str]) -> list[Exchange]:
    exchanges = [e._with(flow=as_waste(e.flow, wastes)) for e in process.exchanges]
    return linker.link(process._with(exchanges=exchanges), Log()).exchanges
