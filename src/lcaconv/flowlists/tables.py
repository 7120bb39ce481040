"""Reads the tables of randonneur-data (CC-BY-4.0) where that package is installed."""

from __future__ import annotations

import json
import re
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from lcaconv.errors import LcaconvError
from lcaconv.flowlists.additions import EF_FLOWS, OLDER_FLOWS, Addition
from lcaconv.flowlists.corrections import WRONG_CAS, WRONG_STEPS
from lcaconv.flowlists.substances import name_key, plain_cas
from lcaconv.pivot import units
from lcaconv.pivot.compartments import Levels, to_ilcd

_RELEASES = ("3.9.1", "3.10.1", "3.11")
# Each leads from one release straight to 3.12. Those of 3.01 to 3.7 add no name or UUID to these.
_STEPS_FROM = ("2.2", "3.8", "3.9.1", "3.10.1")


class Entry(NamedTuple):
    """A flow as one list describes it."""

    id: str
    name: str
    context: Levels
    unit: str
    cas: str | None = None
    quantity: str | None = None


class Link(NamedTuple):
    """Leads to the flow with this id; one unit of the source makes `factor` units of it."""

    id: str
    factor: float | None


@dataclass
class Tables:
    ef: dict[str, Entry] = field(default_factory=dict)
    older: dict[str, Entry] = field(default_factory=dict)
    """Flows of the ILCD list before EF."""
    releases: dict[str, dict[str, Entry]] = field(default_factory=dict)
    ecoinvent: dict[str, Entry] = field(default_factory=dict)
    """The flows of all releases, each as it was last described."""
    names: dict[str, dict[tuple[str, Levels], None]] = field(default_factory=lambda: defaultdict(dict))
    """Every name and compartment that an ecoinvent flow has had."""
    renamed: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """By the key of an emission's name, the keys that it had before."""
    successor: dict[str, Link] = field(default_factory=dict)
    to_ef: dict[str, Link] = field(default_factory=dict)


@cache
def _package() -> Path:
    spec = find_spec("randonneur_data")
    if spec is None or spec.origin is None:
        raise LcaconvError("translating flows needs the package randonneur-data, which is not installed")
    return Path(spec.origin)


@cache
def version() -> str:
    """Read from the source: importlib.metadata takes longer than translating a whole file."""
    found = re.search(r'__version__ = "([\w.]+)"', _package().read_text("utf-8"))
    return found[1] if found else "unknown"


def read_tables() -> Tables:
    folder = _package().parent / "data"
    registry = json.loads((folder / "registry.json").read_bytes())

    def rows(name: str, verb: str) -> list[dict[str, Any]]:
        try:
            path = folder / registry[name]["filename"]
            data = path.read_bytes()
            return list(json.loads(zlib.decompress(data, 31) if path.suffix == ".gz" else data)[verb])
        except (KeyError, OSError, ValueError, zlib.error) as error:
            raise LcaconvError(f"randonneur-data {version()} has no readable table {name}") from error

    tables = Tables()
    # No table lists a release. This one names flows of 3.9 that EF lacks; its matches are too loose to use.
    unlisted = {
        (entry := _entry(row["target"])).id: entry
        for row in rows("SimaPro-9-ecoinvent-3.9-biosphere", "update")
    }
    cas = {entry.id: entry.cas for entry in unlisted.values() if entry.cas}
    steps = {}
    for release in _STEPS_FROM:
        name = f"ecoinvent-{release}-biosphere-ecoinvent-3.12-biosphere-transitive"
        steps[release] = _add_steps(tables, rows(name, "update"))
    for old, new in steps["3.8"].values():
        if old.id not in steps["3.9.1"] and new.context[1] != "indoor" and new.name[0] != "[":
            unlisted.setdefault(new.id, new)
    # The steps from one release include those of flows that only a later one brought.
    unlisted |= {key: old for key, (old, _) in steps["3.9.1"].items() if key not in steps["3.10.1"]}
    cas |= {entry.id: entry.cas for entry in tables.ecoinvent.values() if entry.cas}

    flows = unlisted
    for release in _RELEASES:
        listed = _add_ef_rows(tables, rows(f"ecoinvent-{release}-biosphere-EF-3.1-biosphere", "replace"), cas)
        tables.releases[release] = flows = flows | listed
        for entry in flows.values():
            _add_flow(tables, entry)
        # A flow lives on until a step replaces it, even if the next table to EF leaves it out.
        step = steps.get(release, {})
        flows = {
            (new := step[key][1] if key in step else entry).id: new
            for key, entry in flows.items()
            if "(obsolete)" not in entry.name
        }
    tables.ef |= {entry.id: entry for entry in _added(EF_FLOWS)}
    tables.older = {entry.id: entry for entry in _added(OLDER_FLOWS)}
    return tables


def _added(additions: Iterable[Addition]) -> Iterator[Entry]:
    for name, cas, ids, unit in additions:
        measure = units.measure(unit)
        for place, key in ids.items():
            context = to_ilcd(tuple(place.split("/")), unit)
            yield Entry(key, name, context, unit, cas, measure.quantity_id if measure else None)


def _entry(flow: dict[str, Any]) -> Entry:
    cas = plain_cas(flow.get("cas_number") or flow.get("CAS number"))
    return Entry(flow.get("identifier", ""), flow["name"], tuple(flow["context"]), flow.get("unit", ""), cas)


def _add_flow(tables: Tables, entry: Entry) -> None:
    tables.ecoinvent[entry.id] = entry
    tables.names[entry.id][entry.name, entry.context] = None


def _add_steps(tables: Tables, rows: list[dict[str, Any]]) -> dict[str, tuple[Entry, Entry]]:
    changes = {}
    for row in rows:
        old, new = _entry(row["source"]), _entry(row["target"])
        if (old.name, new.name) in WRONG_STEPS:
            if old.id:
                _add_flow(tables, old)
            continue
        if old.context[0] != "natural resource" and old.name != new.name:
            tables.renamed[name_key(new.name)].add(name_key(old.name))
        if not old.id:
            # ecoinvent 2 had no UUIDs.
            tables.names[new.id][old.name, old.context] = None
        else:
            _add_flow(tables, old)
            changes[old.id] = old, new
            if old.id != new.id:
                tables.successor[old.id] = Link(new.id, row.get("conversion_factor"))
        _add_flow(tables, new)
    return changes


def _add_ef_rows(tables: Tables, rows: list[dict[str, Any]], cas: dict[str, str]) -> dict[str, Entry]:
    flows = {}
    for row in rows:
        source, target = row["source"], row["target"]
        ef = tables.ef.get(target["uuid"])
        if ef is None:
            number = plain_cas(target["CAS number"])
            ef = tables.ef[target["uuid"]] = Entry(
                target["uuid"],
                target["name"],
                tuple(target["context"]),
                target["unit_name"],
                None if number == WRONG_CAS.get(target["name"]) else number,
                target["unit_group_flow_property"],
            )
        key, name = source["uuid"], source["name"]
        number = cas.get(key) or (ef.cas if name_key(name) == name_key(ef.name) else None)
        flows[key] = Entry(key, name, tuple(source["context"]), source["unit"], number)
        tables.to_ef[key] = Link(ef.id, row.get("conversion_factor"))
    return flows
