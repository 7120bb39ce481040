"""Turns the routes to one list into a database that answers by UUID, name and CAS number."""

from __future__ import annotations

import sqlite3
from array import array
from collections import defaultdict
from collections.abc import Iterator

from lcaconv.flowlists.corrections import UNSPECIATED
from lcaconv.flowlists.hits import LEVEL_BREAK, Rank
from lcaconv.flowlists.routes import Route, corrected_rows, published_rows, routes_to
from lcaconv.flowlists.substances import form, name_key, place_of, refrigerant, trigrams
from lcaconv.flowlists.tables import Tables, read_tables

_SCHEMA = """
CREATE TABLE flows (flow INTEGER PRIMARY KEY, id, name, context, unit, cas, quantity);
CREATE TABLE routes (route INTEGER PRIMARY KEY, id, name, context, unit, factor, note, flow);
CREATE TABLE keys (key, place, rank, route, PRIMARY KEY (key, place, rank, route)) WITHOUT ROWID;
CREATE TABLE words (word INTEGER PRIMARY KEY, key);
CREATE TABLE trigrams (trigram PRIMARY KEY, words) WITHOUT ROWID;
"""


def build(release: str, database: sqlite3.Connection) -> None:
    tables = read_tables()
    routes = list(routes_to(release, tables).values())
    flows = [route.target for route in routes if route.target and route.target.id == route.source.id]
    numbers = {flow.id: number for number, flow in enumerate(flows)}
    join = LEVEL_BREAK.join

    database.executescript(_SCHEMA)
    database.executemany(
        "INSERT INTO flows VALUES (?, ?, ?, ?, ?, ?, ?)",
        ((n, f.id, f.name, join(f.context), f.unit, f.cas, f.quantity) for n, f in enumerate(flows)),
    )
    database.executemany(
        "INSERT INTO routes VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        (
            (n, s.id, s.name, join(s.context), s.unit, factor, note, t and numbers[t.id])
            for n, (s, t, factor, note, _) in enumerate(routes)
        ),
    )
    database.execute("CREATE UNIQUE INDEX routes_by_id ON routes (id)")

    # One key for each target and unit is enough, and most flows have the same name on both lists.
    keys: dict[tuple[str, str, str, str], tuple[str, str, int, int]] = {}
    twins = _twins(tables)
    for number, route in enumerate(routes):
        if route.target is None and not route.note:
            continue
        leads_to = route.target.id if route.target else ""
        for key, place, rank in _keys(route, tables, twins):
            slot = key, place, leads_to, route.source.unit
            if slot not in keys or rank < keys[slot][2]:
                keys[slot] = key, place, int(rank), number
    rows = sorted(keys.values())
    database.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?, ?, ?)", rows)
    _add_trigrams(database, list(dict.fromkeys(row[0] for row in rows if row[2] != Rank.CAS)))
    database.commit()


def _twins(tables: Tables) -> set[str]:
    """The EF flows that corrected rows no longer lead to. Only their UUID does."""
    rows = corrected_rows(tables)
    published = published_rows(tables)
    replaced = {row.target.id for key in rows if (row := published.get(key)) and row.target}
    replaced -= {route.target.id for route in rows.values() if route.target}
    return {key for key in replaced if name_key(tables.ef[key].name) not in UNSPECIATED}


def _keys(route: Route, tables: Tables, twins: set[str]) -> Iterator[tuple[str, str, Rank]]:
    source = route.source
    key, place = name_key(source.name), place_of(source.context)
    listed = route.target is not None and route.target.id == source.id
    if listed and source.id in twins:
        return
    yield key, place, Rank.LISTED if listed else Rank.OTHER_LIST
    if source.cas:
        yield source.cas, place, Rank.CAS
    for name in (source.name, *(name for name, _ in tables.names.get(source.id, ()))):
        if code := refrigerant(name_key(name)):
            yield code, place, Rank.SYNONYM
    if source.id in tables.ef:
        return
    # "Manganese" is sooner the old name of "Manganese II" than the new one of "Manganese-55".
    rank = Rank.SYNONYM if key[-1].isdigit() and form(key) else Rank.FORMER
    for name, context in tables.names[source.id]:
        yield name_key(name), place_of(context), rank
    if not place.startswith("resource"):
        # "Cadmium" became "Cadmium II" in air and soil, so it means the same in water.
        for former in tables.renamed.get(key, ()):
            yield former, place, Rank.SYNONYM


def _add_trigrams(database: sqlite3.Connection, keys: list[str]) -> None:
    postings: dict[str, array[int]] = defaultdict(lambda: array("H"))
    for number, key in enumerate(keys):
        for trigram in trigrams(key):
            postings[trigram].append(number)
    database.executemany("INSERT INTO words VALUES (?, ?)", enumerate(keys))
    database.executemany(
        "INSERT INTO trigrams VALUES (?, ?)", ((t, postings[t].tobytes()) for t in sorted(postings))
    )
