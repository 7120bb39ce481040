"""Writing databases into the current project: row by row, and all or nothing.

bw2data's own `Database.write` needs all nodes in memory, prints, and deletes the old database if it fails.
"""

from __future__ import annotations

import pickle
import shutil
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from itertools import count
from pathlib import Path

import bw2data
import peewee
from bw2data.backends import ActivityDataset, ExchangeDataset, sqlite3_lci_db
from bw2data.backends.utils import dict_as_activitydataset
from bw2data.parameters import ActivityParameter, DatabaseParameter, ParameterizedExchange
from bw2data.signals import on_database_write
from bw2data.utils import get_geocollection

from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.vocabulary import Data, Key
from lcaconv.errors import OutputError, UsageError

# peewee takes longer to build a statement than SQLite to run it.
_INSERT_NODE = (
    "INSERT INTO activitydataset (id, data, database, code, location, name, product, type) "
    "VALUES (:id, :data, :database, :code, :location, :name, :product, :type)"
)
_INSERT_EDGE = (
    "INSERT INTO exchangedataset (data, input_database, input_code, output_database, output_code, type) "
    "VALUES (?, ?, ?, ?, ?, ?)"
)
_BROKEN_LINKS = (
    "SELECT output_database, COUNT(*) FROM exchangedataset WHERE input_database = ? AND NOT EXISTS "
    "(SELECT 1 FROM activitydataset WHERE database = input_database AND code = input_code) GROUP BY 1"
)
_PICKLE_PROTOCOL = 4


def check_name(database: str, force: bool) -> None:
    if not isinstance(database, str) or not database.strip():
        raise UsageError(f"The name of the database must be a text that is not empty, not {database!r}.")
    if database in bw2data.databases and not force:
        raise UsageError(
            f"The project {bw2data.projects.current!r} already has a database {database!r}. "
            "Choose another name, or pass force=True to replace it."
        )


def name_beside(database: str) -> str:
    """For the flows that the biosphere lacks. A database that the user made is never taken."""
    names = (f"{database} biosphere{f' {number}' if number > 1 else ''}" for number in count(1))
    mark = {"flows of": database}
    return next(n for n in names if n not in bw2data.databases or bw2data.databases[n].get(v.OWN) == mark)


class Store:
    """Takes the nodes and edges of a database, and of the one beside it."""

    def __init__(self, database: str, beside: str, force: bool) -> None:
        self._database, self._beside = database, beside
        self._places: set[str] = set()
        # A node that is replaced keeps its number, by which methods and other databases know it.
        self._numbers: dict[Key, int] = {}
        table = ActivityDataset
        for name in (database, beside) if force else ():
            rows = table.select(table.code, table.id).where(table.database == name).tuples()
            self._numbers |= {(name, code): number for code, number in rows}
            table.delete().where(table.database == name).execute()
            ExchangeDataset.delete().where(ExchangeDataset.output_database == name).execute()
        left = table.select().where(table.database == beside)
        self._units: dict[Key, object] = {row.key: row.data.get("unit") for row in left}

    def add(self, node: Data, edges: Iterable[Data]) -> None:
        """A node that is there already stays as it is."""
        key = (node["database"], node["code"])
        if key in self._units:
            if self._units[key] != node["unit"]:
                raise UsageError(
                    f"The database {key[0]!r} has {node['name']!r} in {self._units[key]}, and the input in "
                    f"{node['unit']}. Pass force=True to replace it."
                )
            return
        self._units[key] = node["unit"]
        self._places.update([node["location"]] if "location" in node else [])
        row = dict_as_activitydataset(node, add_snowflake_id=True)
        row |= {"id": self._numbers.get(key, row["id"]), "data": pickle.dumps(node, _PICKLE_PROTOCOL)}
        sqlite3_lci_db.db.cursor().execute(_INSERT_NODE, row)
        rows = ((pickle.dumps(e, _PICKLE_PROTOCOL), *e["input"], *e["output"], e["type"]) for e in edges)
        sqlite3_lci_db.db.cursor().executemany(_INSERT_EDGE, rows)

    def finish(self) -> list[str]:
        """Register the databases and make their matrices. Returns their names."""
        has_beside = self._beside in bw2data.databases or any(k[0] == self._beside for k in self._units)
        names = [self._beside, self._database] if has_beside else [self._database]
        for name in names:
            for user, links in sqlite3_lci_db.execute_sql(_BROKEN_LINKS, (name,)).fetchall():
                raise UsageError(
                    f"{name!r} was not replaced: {links:,} exchanges of {user!r} lead to nodes that the new "
                    "one lacks. Choose another name, or relink those first."
                )
        bw2data.geomapping.add(sorted(self._places))
        for name in names:
            is_main = name == self._database
            places = {get_geocollection(place) for place in self._places if is_main} - {None}
            bw2data.databases[name] = {
                "backend": "sqlite",
                "depends": [],
                "format": v.OWN,
                "number": sum(key[0] == name for key in self._units),
                "geocollections": sorted(places),
                v.OWN: {} if is_main else {"flows of": self._database},
            }
            bw2data.databases.set_modified(name)
            database = bw2data.Database(name)
            database.process()
            database.make_searchable(reset=True, signal=False)
        return names


def _files(name: str) -> list[Path]:
    database = bw2data.backends.SQLiteBackend(name)
    matrices = database.dirpath_processed() / database.filename_processed()
    return [Path(matrices), Path(bw2data.projects.dir) / "search" / database.filename]


@contextmanager
def _restoring(names: Iterable[str], scratch: Path) -> Iterator[None]:
    """Undo what a failure leaves outside the SQLite file."""
    tables = [(table, deepcopy(table.data)) for table in (bw2data.databases, bw2data.geomapping)]
    paths = [path for name in names for path in _files(name)]
    copies = {p: shutil.copy2(p, scratch / f"kept-{n}") for n, p in enumerate(paths) if p.exists()}
    try:
        yield
    except BaseException:
        for path in paths:
            path.unlink(missing_ok=True)
            if path in copies:
                shutil.copy2(copies[path], path)
        for table, data in tables:
            if table.data != data:
                table.data = data
                table.flush()
        raise


def _forget_parameters(database: str) -> None:
    """Those of the database that was replaced would set amounts in the new one."""
    own = ActivityParameter.database == database
    groups = [row.group for row in ActivityParameter.select().where(own)]
    ParameterizedExchange.delete().where(ParameterizedExchange.group << groups).execute()
    ActivityParameter.delete().where(own).execute()
    DatabaseParameter.delete().where(DatabaseParameter.database == database).execute()


@contextmanager
def storing(database: str, beside: str, force: bool, scratch: Path) -> Iterator[Store]:
    replaces = database in bw2data.databases
    try:
        with _restoring((database, beside), scratch), sqlite3_lci_db.atomic():
            yield (store := Store(database, beside, force))
            names = store.finish()
    except (OSError, sqlite3.Error, peewee.PeeweeException) as error:
        raise OutputError(f"The project cannot be written, and is as it was: {error}") from error
    if replaces:
        _forget_parameters(database)
    for name in names if bw2data.projects.dataset.is_sourced else ():
        on_database_write.send(name=name)
