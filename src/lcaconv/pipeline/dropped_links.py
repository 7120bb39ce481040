"""A stated link that was left out rides in the remainder, so that the data's first format gets it back."""

from __future__ import annotations

from lcaconv.pivot.base import Change
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.link_fields import STATED_LINK

_KEY = "links"


def noting_dropped(stated: Process, linked: Process) -> Process:
    dropped = [
        Change(old.id, new.flow.id, [old.provider.id, old.provider.activity_id])
        for old, new in zip(stated.exchanges, linked.exchanges, strict=True)
        if old.provider and not new.provider
    ]
    if not dropped:
        return linked
    return linked._with(remainder=linked.remainder | {_KEY: linked.remainder.get(_KEY, []) + dropped})


def with_dropped(stated: Process, linked: Process, log: Log) -> Process:
    """Those that an earlier conversion left out, while the exchange has its flow and no link."""
    notes = {(note.path, note.was): note.value for note in stated.remainder.get(_KEY, ())}
    if not notes:
        return linked

    def one(exchange: Exchange) -> Exchange:
        match notes.get((exchange.id, exchange.flow.id)):
            case [str(key), (str() | None) as activity] if exchange.provider is None:
                message = "a link that cannot hold is back, as the data first had it"
                log.add(Kind.ASSUMED, STATED_LINK, message, exchange.flow.label)
                return exchange._with(provider=Provider(id=key, activity_id=activity))
        return exchange

    remainder = {name: kept for name, kept in linked.remainder.items() if name != _KEY}
    return linked._with(exchanges=list(map(one, linked.exchanges)), remainder=remainder)
