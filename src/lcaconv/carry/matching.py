"""Finding the record of each exchange again, after another tool has added, moved or renumbered rows."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from lcaconv.carry import checksums
from lcaconv.carry.block import Record
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.process import Exchange


def match_by_id(exchanges: list[Exchange], records: list[Record]) -> dict[int, Record]:
    """The record of each exchange, by position, in a data set that nobody has touched."""
    by_id = {record.at[0]: record for record in records}
    return {index: by_id[e.id] for index, e in enumerate(exchanges) if e.id in by_id}


def match(exchanges: list[Exchange], records: list[Record]) -> dict[int, Record]:
    """Likewise in any data set. Flow and direction must agree; amount and id choose among the rest."""
    groups: dict[tuple[str, str], tuple[list[int], list[Record]]] = {}
    for index, exchange in enumerate(exchanges):
        groups.setdefault((exchange.flow.id, exchange.direction), ([], []))[0].append(index)
    for record in records:
        if group := groups.get(record.at[1:]):
            group[1].append(record)
    matched: dict[int, Record] = {}
    for indexes, candidates in groups.values():
        if len(indexes) == len(candidates) == 1:
            matched[indexes[0]] = candidates[0]
        else:
            matched |= _among({index: exchanges[index] for index in indexes}, candidates)
    return matched


def _among(rows: dict[int, Exchange], records: list[Record]) -> dict[int, Record]:
    def state(exchange: Exchange) -> Hashable:
        return checksums.of_quantity(exchange), fingerprint(exchange.amount)

    keys: list[tuple[Callable[[Exchange], Hashable], Callable[[Record], Hashable]]] = [
        (lambda e: (e.id, state(e)), lambda r: (r.at[0], (r.was, r.amount))),
        (state, lambda r: (r.was, r.amount)),
        (lambda e: e.id, lambda r: r.at[0]),
    ]
    matched = {}
    for of_row, of_record in keys:
        free: dict[Hashable, list[Record]] = {}
        for record in reversed(records):
            free.setdefault(of_record(record), []).append(record)
        for index in list(rows):
            if found := free.get(of_row(rows[index])):
                matched[index] = found.pop()
                del rows[index]
        taken = set(map(id, matched.values()))
        records = [record for record in records if id(record) not in taken]
    return matched | (dict(zip(rows, records, strict=True)) if len(rows) == len(records) else {})


def restored_ids(exchanges: list[Exchange], matched: dict[int, Record]) -> dict[str, str]:
    """By the id in the file. An exchange that was added must not take the id of one that comes back."""
    ids = {
        exchanges[index].id: record.id or record.at[0]
        for index, record in matched.items()
        if not record.stand_in
    }
    taken = set(ids.values())
    if len(taken) < len(ids):
        raise ValueError("ids repeat")
    reserved = taken | {exchange.id for exchange in exchanges}
    free = (str(number) for number in range(1, 10**6) if str(number) not in reserved)
    return ids | {e.id: next(free) if e.id in taken else e.id for e in exchanges if e.id not in ids}
