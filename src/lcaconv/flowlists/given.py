"""A flow list that comes as a collection of flows: master data, an EF package, a biosphere database."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from lcaconv.flowlists.following import Wanted, as_flow
from lcaconv.flowlists.hits import Hit, Rank
from lcaconv.flowlists.names import EF
from lcaconv.flowlists.results import Match
from lcaconv.flowlists.substances import name_key, place_of, plain_cas
from lcaconv.flowlists.tables import Entry
from lcaconv.pivot import units
from lcaconv.pivot.compartments import COMPARTMENTS, is_ilcd
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import is_uuid

_ECOINVENT = {row.es2 for row in COMPARTMENTS}


def entries_of(flows: Iterable[Flow]) -> tuple[Entry, ...]:
    """The elementary flows that can be a target, in an order that does not depend on the input's."""
    found = {
        f.id: Entry(f.id, f.label, tuple(f.compartment), f.unit, plain_cas(f.cas), f.quantity)
        for f in flows
        if f.kind == "elementary" and f.unit and f.label
    }
    return tuple(found[key] for key in sorted(found))


def may_belong(entry: Entry, release: str) -> bool:
    """Whether a flow is spelled as those of a list are. A lookup also holds the flows of the input."""
    if not is_uuid(entry.id) or entry.id[14] == "3":
        return False
    return is_ilcd(entry.context) if release == EF else entry.context in _ECOINVENT


class GivenList:
    """Answers as the index of a built-in list does."""

    release = None

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_id: dict[str, Entry] = {}
        self._by_key: dict[str, list[tuple[Entry, Rank]]] = defaultdict(list)
        for entry in entries:
            self._by_id[entry.id.lower()] = entry
            self._by_key[name_key(entry.name)].append((entry, Rank.LISTED))
            if entry.cas:
                self._by_key[entry.cas].append((entry, Rank.CAS))

    def listed(self, flow_id: str) -> Entry | None:
        return self._by_id.get(flow_id.lower())

    def by_id(self, flow_id: str) -> Hit | None:
        entry = self.listed(flow_id)
        return entry and _hit(entry, Rank.LISTED)

    def by_key(self, key: str, place: str | None = None) -> list[Hit]:
        hits = (_hit(entry, rank) for entry, rank in self._by_key.get(key, ()))
        return [hit for hit in hits if place in (None, hit.place)]

    def own(self, found: Match, wanted: Wanted) -> Match | None:
        """A match on another list, if this one has that flow too: by its id, else by name and compartment."""
        flow = found.flow
        hits = self.by_key(name_key(flow.label), place_of(tuple(flow.compartment)))
        for entry in (self.listed(flow.id), *(hit.target for hit in hits)):
            gas = entry and {found.unit, entry.unit} <= {"m3", "Nm3", "Sm3", "cubic meter"}
            if entry and (size := units.factor(found.unit, entry.unit) or (1.0 if gas else None)):
                return found._replace(
                    flow=as_flow(entry),
                    unit=entry.unit,
                    factor=found.factor * size,
                    unchanged=entry.id.lower() == wanted.id,
                )
        return None


def _hit(entry: Entry, rank: Rank) -> Hit:
    return Hit(entry.name, entry.context, entry.unit, 1.0, "", entry, place_of(entry.context), rank)
