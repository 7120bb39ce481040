"""Which list elementary flows are on."""

from __future__ import annotations

from collections.abc import Collection

from lcaconv.flowlists import Match, Translator
from lcaconv.flowlists.hits import Hit
from lcaconv.flowlists.index import index_of
from lcaconv.flowlists.names import EF, RELEASES
from lcaconv.flowlists.substances import name_key
from lcaconv.pivot.compartments import is_ilcd
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import is_uuid

NEWEST = "ecoinvent-3.12"
OLDER = ("ecoinvent-3.10", "ecoinvent-3.9")


def counts(flows: Collection[Flow]) -> dict[str, int]:
    """How many of the flows each list has, the best list first. Lists that have none are left out."""
    if not flows:
        return {}
    found = {NEWEST: _count(flows, NEWEST)}
    if found[NEWEST] < len(flows):
        found[EF] = _count(flows, EF)
        # Each list's index takes seconds to build the first time, so these are opened only if they may fit.
        if found[NEWEST] > found[EF]:
            found |= {name: n for name in OLDER if (n := _count(flows, name)) > found[NEWEST]}
    return {name: found[name] for name in sorted(found, key=lambda name: -found[name]) if found[name]}


def _count(flows: Collection[Flow], name: str) -> int:
    index, translator = index_of(RELEASES[name]), Translator(name)

    def has(flow: Flow) -> bool:
        if index.listed(flow.id.lower()):
            return True
        # EcoSpold 1 has no ids, and those that lcaconv derives are of version 3: the name has to tell.
        if (is_uuid(flow.id) and flow.id[14] != "3") or is_ilcd(tuple(flow.compartment)) != (name == EF):
            return False
        match = translator.match(flow, flow.unit)
        return isinstance(match, Match) and match.flow.label.lower() == flow.label.lower()

    return sum(map(has, flows))


def are_other_flows(a: Flow, b: Flow) -> bool:
    """Whether the ids of two flows stand for different things on a list. Importers go by the id alone."""
    if not all(flow.kind == "elementary" and is_uuid(flow.id.lower()) for flow in (a, b)):
        return False
    for name in (NEWEST, EF):
        x, y = (index_of(RELEASES[name]).by_id(flow.id.lower()) for flow in (a, b))
        if x and y and x.target and y.target:
            return x.target.id != y.target.id
        if (hit := x or y) and not (x and y):
            # One id is on no list, so its flow is what it is called.
            return name_key(hit.name) != name_key(a.label) and _leads_elsewhere(b if x else a, hit, name)
    return False


def _leads_elsewhere(flow: Flow, hit: Hit, name: str) -> bool:
    match = Translator(name).match(flow, flow.unit)
    return not (isinstance(match, Match) and hit.target and match.flow.id == hit.target.id)
