"""A stated link that was left out rides in the remainder, so that the data's first format gets it back."""

from __future__ import annotations

from collections.abc import Iterable

from lcaconv.pipeline.options import Options
from lcaconv.pivot.base import Change
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.link_fields import STATED_LINK

_KEY = "links"


def _noting(process: Process, exchanges: Iterable[Exchange]) -> Process:
    notes = [
        Change(e.id, e.flow.id, [e.provider.id, e.provider.activity_id]) for e in exchanges if e.provider
    ]
    if not notes:
        return process
    return process._with(remainder=process.remainder | {_KEY: process.remainder.get(_KEY, []) + notes})


def noting_dropped(stated: Process, linked: Process) -> Process:
    pairs = zip(stated.exchanges, linked.exchanges, strict=True)
    return _noting(linked, (old for old, new in pairs if not new.provider))


def keeping_links(process: Process, options: Options) -> Process:
    """For data that was stored without such notes: on its way home, it keeps every link that it states."""
    goes_home = options.target and options.target.name == process.origin
    return (
        _noting(process, process.exchanges)
        if goes_home and not options.profile.writer.for_importer
        else process
    )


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
