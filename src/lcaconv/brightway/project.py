"""Reading the current project. It goes by bw2data's tables, as its proxies make a query for every edge."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Any

import bw2data
from bw2data.backends import ActivityDataset, ExchangeDataset, sqlite3_lci_db
from bw2data.parameters import ActivityParameter, DatabaseParameter, ParameterizedExchange, ProjectParameter

from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.nodes import Maker, maker_of
from lcaconv.brightway.vocabulary import Data, Key
from lcaconv.errors import UsageError
from lcaconv.format_table import suggestion


def require(name: str) -> None:
    if not isinstance(name, str) or name not in bw2data.databases:
        known = {known.lower(): known for known in bw2data.databases}
        hint = suggestion(str(name), known) if known else " It has none yet."
        raise UsageError(f"The project {bw2data.projects.current!r} has no database {name!r}.{hint}")


def _data(row: Any) -> Data:
    return {**row.data, "database": row.database, "code": row.code}


def nodes_of(database: str) -> Iterator[Data]:
    query = ActivityDataset.select().where(ActivityDataset.database == database)
    return map(_data, query.order_by(ActivityDataset.id).iterator())


def _edges(condition: Any) -> Iterator[Data]:
    table = ExchangeDataset
    columns = (table.input_database, table.input_code, table.output_database, table.output_code)
    query = table.select(table.id, table.data, *columns).where(condition).order_by(table.id)
    for number, data, *keys in query.tuples().iterator():
        yield {**data, "id": number, "input": tuple(keys[:2]), "output": tuple(keys[2:])}


def edges_of(key: Key) -> list[Data]:
    return list(_edges((ExchangeDataset.output_database == key[0]) & (ExchangeDataset.output_code == key[1])))


def find_biosphere(background: list[str]) -> str | None:
    """The one that the background uses, else the project's preferred one, else its only one."""
    flows: Counter[str] = Counter()
    for name, kind, count in sqlite3_lci_db.execute_sql(
        "SELECT database, type, COUNT(*) FROM activitydataset GROUP BY database, type"
    ):
        flows[name] += count if kind in v.FLOW_TYPES else -count
    found = sorted(n for n in +flows if n in bw2data.databases and v.OWN not in bw2data.databases[n])
    used = [n for n in found if any(n in bw2data.databases[b].get("depends", ()) for b in background)]
    found = used or found
    if bw2data.config.biosphere in found:
        return str(bw2data.config.biosphere)
    if len(found) > 1:
        raise UsageError(f"The project has several biospheres. Pass one as `biosphere`: {', '.join(found)}.")
    return found[0] if found else None


def reference_edge(key: Key, edges: list[Data]) -> Data | None:
    """None where Brightway takes the node to make one unit of itself."""
    made = [edge for edge in edges if edge.get("type") in v.PRODUCTION_TYPES]
    return min(
        made, key=lambda e: (not e.get("amount"), e["input"] != key, not e.get("functional")), default=None
    )


class Nodes:
    """The nodes that edges lead to, each read once."""

    def __init__(self) -> None:
        self.get = cache(self._get)
        self.maker = cache(self._maker)

    def _get(self, key: Key) -> Data | None:
        row = ActivityDataset.get_or_none(database=key[0], code=key[1])
        return _data(row) if row else None

    def _has_code(self, code: str) -> bool:
        return any(self.get((name, code)) for name in bw2data.databases)

    def _maker(self, key: Key) -> Maker | None:
        """Of a process node, or of the one process that makes a product node."""
        node, table = self.get(key), ExchangeDataset
        is_made = table.type << v.PRODUCTION_TYPES
        if node and node.get("type") == "product":
            made = list(_edges((table.input_database == key[0]) & (table.input_code == key[1]) & is_made))
            made = [e for e in made if (self.get(e["output"]) or {}).get("type") in v.PROCESS_TYPES]
            edge = min(made, key=lambda edge: not edge.get("functional"), default=None)
            return self._making(self.get(edge["output"]) or node, edge) if edge else None
        if node is None:
            return None
        edges = _edges((table.output_database == key[0]) & (table.output_code == key[1]) & is_made)
        return self._making(node, reference_edge(key, list(edges)))

    def _making(self, node: Data, edge: Data | None) -> Maker:
        is_itself = edge is None or edge["input"] == edge["output"]
        product = node if edge is None or is_itself else self.get(edge["input"]) or node
        return maker_of(node, product, float(edge["amount"]) if edge else 1.0, self._has_code)

    def makers(self, database: str) -> Iterator[tuple[Data, Maker, Key]]:
        """Each process of a database, with the key that an edge to its product has."""
        made: dict[Key, list[Data]] = {}
        for edge in _edges(
            (ExchangeDataset.output_database == database) & (ExchangeDataset.type << v.PRODUCTION_TYPES)
        ):
            kept = {name: edge.get(name) for name in ("input", "output", "type", "amount", "functional")}
            made.setdefault(edge["output"], []).append(kept)
        for node in nodes_of(database):
            if node.get("type") in v.PROCESS_TYPES and not node.get(v.CUT_OFF):
                key = (database, node["code"])
                found = reference_edge(key, made.get(key, []))
                yield node, self._making(node, found), found["input"] if found else key


class Registered:
    """What Brightway's parameter manager holds for a database."""

    def __init__(self, database: str) -> None:
        self.shared: dict[str, Data] = {
            row.name: row.dict | {"scope": scope}
            for scope, rows in (
                ("project", ProjectParameter.select()),
                ("database", DatabaseParameter.select().where(DatabaseParameter.database == database)),
            )
            for row in rows
        }
        self.by_code: dict[str, list[Data]] = {}
        self._groups: dict[str, dict[str, Data]] = {}
        self._group_of: dict[str, str] = {}
        for row in ActivityParameter.select().where(ActivityParameter.database == database):
            self._group_of[row.code] = row.group
            if not row.name.startswith("__dummy"):
                self.by_code.setdefault(row.code, []).append(row.dict)
                self._groups.setdefault(row.group, {})[row.name] = row.dict
        self.formulas: dict[int, str] = {row.exchange: row.formula for row in ParameterizedExchange.select()}

    def visible_to(self, code: str) -> dict[str, Data]:
        group = self._groups.get(self._group_of.get(code, ""))
        return self.shared | group if group else self.shared
