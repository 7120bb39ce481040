"""The carry never changes a link.

An edit to one data set can outdate a link in another: a provider is renamed, copied or removed. So the input
is also linked as its standard fields have it, and where the carry leads elsewhere, the standard fields win.
"""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from tempfile import mkdtemp
from typing import NamedTuple

from lcaconv.converter_kit.layout import Head
from lcaconv.driver.reading import ReadProcess
from lcaconv.pipeline.catalogue import as_waste, head_of
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.roster import Roster
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.reporting.entries import Kind, Log


class Heads(NamedTuple):
    """One process as the standard fields have it, and with its carry."""

    standard: Head
    restored: Head
    products: Mapping[str, str]
    """The restored id of each product's flow."""
    as_written: bool = False


class Shadow(NamedTuple):
    """Likewise, all that linking needs of its exchanges."""

    file: str
    positions: range
    """Of the processes that were made of it, in their batch."""
    standard: Process
    restored: Process
    exchange_ids: Mapping[str, str]


def _technosphere(process: Process) -> Process:
    exchanges = [e for e in process.exchanges if e.flow.kind != "elementary"]
    return process._with(exchanges=exchanges, remainder={}, citations=[], parties=[], reviews=[], comment={})


def shadow_of(
    read: ReadProcess, standard: Process, restored: Process, positions: range
) -> tuple[Heads, Shadow]:
    flows = {e.id: e.flow.id for e in restored.exchanges}
    products = {
        e.flow.id: flows.get(read.exchange_ids.get(e.id, ""), e.flow.id)
        for e in standard.exchanges
        if e.is_product
    }
    return (
        Heads(head_of(standard), head_of(restored), products, not read.edited),
        Shadow(read.log.file, positions, _technosphere(standard), _technosphere(restored), read.exchange_ids),
    )


class StandardLinks:
    def __init__(
        self, heads: list[Heads], lookup: Mapping[str, Head], wastes: set[str], scratch: Path
    ) -> None:
        self._wastes = wastes
        standard = _by_own_id([pair.standard for pair in heads], scratch)
        self._restored = _by_own_id([pair.restored for pair in heads], scratch)
        self._heads = {key: Heads(head, head, {}) for key, head in lookup.items()}
        for pair, old, new in zip(heads, standard.values(), self._restored.values(), strict=True):
            self._heads[old.id] = Heads(old, new, pair.products)
        self._as_written = all(pair.as_written for pair in heads) and all(
            pair.standard.id == key for pair, key in zip(heads, standard, strict=True)
        )
        """Then only a removed file outdates a link, and the carry may know more than the format."""
        self._standard_wastes = wastes | {
            old for pair in self._heads.values() for old, new in pair.products.items() if new in wastes
        }
        self._by_standard = Linker({**lookup, **standard})
        self._by_carry = Linker({**lookup, **self._restored})

    def corrections(self, shadow: Shadow, log: Log) -> dict[str, Exchange]:
        """By the id of an exchange: one whose flow and provider it is to take over."""
        dangling = {
            e.id for e in shadow.restored.exchanges if e.provider and e.provider.id not in self._restored
        }
        if self._as_written and not dangling:
            return {}
        stated = {e.id: e for e in shadow.standard.exchanges}
        carried = {e.id: e for e in _linked(self._by_carry, shadow.restored, self._wastes)}
        corrections = {}
        for standard in _linked(self._by_standard, shadow.standard, self._standard_wastes):
            restored = carried.get(shadow.exchange_ids.get(standard.id, ""))
            if restored is None or standard.reference or (self._as_written and restored.id not in dangling):
                continue
            reached = restored.provider.id if restored.provider else None
            if target := self._heads.get(standard.provider.id) if standard.provider else None:
                # A format that links by description cannot say all that the carry does of a background.
                if reached == target.restored.id or (reached and target.restored.is_background):
                    continue
                flow = standard.flow._with(id=target.products.get(standard.flow.id, standard.flow.id))
                provider = Provider(id=target.restored.id, activity_id=target.restored.activity_id)
                corrections[restored.id] = standard._with(flow=flow, provider=provider)
            elif reached in self._restored:
                corrections[restored.id] = stated[standard.id]
            else:
                continue
            message = "its provider was edited, so the link stays as the files have it"
            log.add(Kind.SKIPPED, "carry", message, restored.flow.label)
        return corrections


def corrected(process: Process, corrections: Mapping[str, Exchange]) -> Process:
    def one(exchange: Exchange) -> Exchange:
        model = corrections.get(exchange.id)
        if model is None:
            return exchange
        flow = (
            exchange.flow if exchange.flow.id == model.flow.id else model.flow._with(kind=exchange.flow.kind)
        )
        return exchange._with(flow=flow, provider=model.provider)

    return process._with(exchanges=list(map(one, process.exchanges)))


def _by_own_id(heads: list[Head], scratch: Path) -> dict[str, Head]:
    roster = Roster(Path(mkdtemp(dir=scratch)))
    roster.admit(heads, [], [])
    return roster.heads


def _linked(linker: Linker, process: Process, wastes: set[str]) -> list[Exchange]:
    exchanges = [e._with(flow=as_waste(e.flow, wastes)) for e in process.exchanges]
    return linker.link(process._with(exchanges=exchanges), Log()).exchanges
