"""Looks flows up in the database of one list."""

from __future__ import annotations

import os
import sqlite3
import threading
from array import array
from collections.abc import Collection
from typing import Any

from lcaconv.flowlists import tables
from lcaconv.flowlists.cache import open_cached
from lcaconv.flowlists.hits import LEVEL_BREAK, Hit
from lcaconv.flowlists.tables import Entry

FORMAT = 3
"""Part of the cache file's name. Raise it with every change to what the database holds."""

_COLUMNS = "r.name, r.context, r.unit, r.factor, r.note, f.id, f.name, f.context, f.unit, f.cas, f.quantity"
_BY_ID = f"SELECT {_COLUMNS}, '', 0 FROM routes r LEFT JOIN flows f USING (flow) WHERE r.id = ?"
_BY_KEY = (
    f"SELECT {_COLUMNS}, place, rank FROM keys JOIN routes r USING (route) LEFT JOIN flows f USING (flow)"
    " WHERE key = ?"
)


def _hit(row: Any) -> Hit:
    name, context, unit, factor, note, key, new_name, new_context, new_unit, cas, quantity, place, rank = row
    target = key and Entry(key, new_name, tuple(new_context.split(LEVEL_BREAK)), new_unit, cas, quantity)
    return Hit(name, tuple(context.split(LEVEL_BREAK)), unit, factor, note, target, place, rank)


class Index:
    """Safe to use from several threads."""

    def __init__(self, release: str) -> None:
        def fill(database: sqlite3.Connection) -> None:
            from lcaconv.flowlists.build import build

            build(release, database)

        self.release = release
        self._database = open_cached(f"flows-{release}-{tables.version()}-{FORMAT}.sqlite", fill)
        self._lock = threading.Lock()

    def _rows(self, query: str, *values: object) -> list[Any]:
        try:
            with self._lock:
                return self._database.execute(query, values).fetchall()
        except UnicodeEncodeError:
            # Half a surrogate pair, which no listed name has.
            return []

    def by_id(self, flow_id: str) -> Hit | None:
        rows = self._rows(_BY_ID, flow_id)
        return _hit(rows[0]) if rows else None

    def listed(self, flow_id: str) -> Entry | None:
        """The flow of the list itself that has this id."""
        hit = self.by_id(flow_id)
        return hit.target if hit and hit.target and hit.target.id == flow_id else None

    def by_key(self, key: str, place: str | None = None) -> list[Hit]:
        """The flows with a name key or CAS number, best rank first."""
        if place is None:
            rows = self._rows(f"{_BY_KEY} ORDER BY place, rank, route", key)
        else:
            rows = self._rows(f"{_BY_KEY} AND place = ? ORDER BY rank, route", key, place)
        return [_hit(row) for row in rows]

    def words_with(self, trigrams: Collection[str]) -> array[int]:
        """The number of each name, once for every one of the trigrams that it has."""
        rows = self._rows(f"SELECT words FROM trigrams WHERE trigram IN ({_marks(trigrams)})", *trigrams)
        return array("H", b"".join(row[0] for row in rows))

    def words(self, numbers: Collection[int]) -> list[str]:
        rows = self._rows(f"SELECT key FROM words WHERE word IN ({_marks(numbers)})", *numbers)
        return [row[0] for row in rows]


def _marks(values: Collection[object]) -> str:
    return ",".join("?" * len(values))


_open: dict[int, tuple[threading.Lock, dict[str, Index]]] = {}


def index_of(release: str) -> Index:
    """Opened once in each process, because neither a connection nor a lock survives a fork."""
    lock, indexes = _open.get(os.getpid()) or _open.setdefault(os.getpid(), (threading.Lock(), {}))
    with lock:
        if release not in indexes:
            indexes[release] = Index(release)
        return indexes[release]
