"""Finds a flow on a built-in list: by UUID, then by name, then by CAS number."""

from __future__ import annotations

import re
from typing import NamedTuple

from lcaconv.flowlists.corrections import RELABELLED
from lcaconv.flowlists.index import Hit, Index, Rank
from lcaconv.flowlists.names import EF
from lcaconv.flowlists.results import How, Match, Unmapped
from lcaconv.flowlists.substances import form, name_key, origin, place_of
from lcaconv.flowlists.tables import Entry
from lcaconv.pivot import units
from lcaconv.pivot.compartments import COMPARTMENTS, Levels, is_ilcd, meaning_lost, medium, recognise
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import is_uuid

NO_SUCH_FLOW = Unmapped("the list has no such flow")
_NO_COMPARTMENT = Unmapped("its UUID is on no list, and its compartment is missing or unknown")
_ABSENT = Unmapped("its flow data set is absent, and its UUID is on no list")

# ILCD has one category for both of a pair.
_TWINS = {
    "water/ground-": "water/surface water",
    "soil/forestry": "soil/industrial",
    "soil/industrial": "soil/forestry",
}
_MIXED_RESOURCE = re.compile(r"\bores?\b|water", re.IGNORECASE)
# How ILCD processes describe a flow that they refer to.
_DESCRIBED = re.compile(r"(.+) \((?:Emissions to (air|water|soil)|Resources from \w+|Land \w+)\)")


class Wanted(NamedTuple):
    """All that a match depends on."""

    id: str
    name: str
    levels: Levels
    cas: str | None
    unit: str | None
    absent: bool


def as_flow(entry: Entry) -> Flow:
    fields = {"id": entry.id, "name": {"en": entry.name}, "kind": "elementary", "compartment": entry.context}
    return Flow.model_validate({**fields, "unit": entry.unit, "cas": entry.cas, "quantity": entry.quantity})


def bare_name(wanted: Wanted) -> tuple[str, Levels]:
    """Name and compartment, also where an absent flow's description holds both."""
    described = _DESCRIBED.fullmatch(wanted.name.strip()) if wanted.absent else None
    if described is None:
        return wanted.name, wanted.levels
    return described[1], (described[2] or "resource", "unspecified")


def match(index: Index, wanted: Wanted) -> Match | Unmapped:
    hit = index.by_id(wanted.id)
    if hit and hit.target:
        return _follow(wanted, hit, "UUID")
    found = _described(index, wanted) if wanted.absent else _search(index, wanted)
    return Unmapped(f"refused: {hit.note}") if hit and isinstance(found, Unmapped) else found


def _search(index: Index, wanted: Wanted) -> Match | Unmapped:
    side = medium(wanted.levels)
    if side is None:
        return _NO_COMPARTMENT
    key = name_key(wanted.name)
    places = _places(wanted.levels, index)
    if not places:
        return _anywhere(index, wanted, key) if side == "resource" else _NO_COMPARTMENT
    cautious = _may_be_listed(wanted, index)
    refusal = None
    for place in places[:1] if cautious else places:
        hits = [hit for hit in index.by_key(key, place) if hit.rank != Rank.CAS]
        if cautious and index.release == EF:
            hits = [hit for hit in hits if hit.rank == Rank.LISTED]
        if hits:
            return _by_name(wanted, hits)
        if wanted.cas and not cautious and not refusal:
            found = _by_cas(wanted, index.by_key(wanted.cas, place))
            if isinstance(found, Match):
                return found
            refusal = found
    return refusal or NO_SUCH_FLOW


def _by_name(wanted: Wanted, hits: list[Hit]) -> Match | Unmapped:
    results = [_follow(wanted, hit, "name") for hit in hits]
    matches = [result for result in results if isinstance(result, Match)]
    if not matches:
        return results[0]
    best = matches[0]
    other = next((m.flow.label for m in matches if name_key(m.flow.label) != name_key(best.flow.label)), None)
    if other is None:
        return best
    note = f"the name also fits '{other}'; a name on the list comes before a former or foreign one"
    return best._replace(notes=(*best.notes, note))


def _places(levels: Levels, index: Index) -> list[str]:
    """The compartments to look in, nearest first."""
    known = recognise(levels)
    if known is None:
        return []
    places = [place_of(levels)]
    if places[0] in _TWINS and (is_ilcd(levels) or index.release == EF):
        places.append(_TWINS[places[0]])
    # Methods count long-term and ocean emissions far less than unspecified ones, or not at all.
    if not (known.is_resource or known.long_term or places[0] == "water/ocean"):
        places.append(f"{known.es1[0]}/unspecified")
    return list(dict.fromkeys(places))


def _may_be_listed(wanted: Wanted, index: Index) -> bool:
    """The tables know only part of each list, and a flow from the rest must not be moved to a near one.

    Ids that were derived from a description are of version 3.
    """
    if not is_uuid(wanted.id) or wanted.id[14] == "3" or index.by_id(wanted.id):
        return False
    if index.release == EF:
        return is_ilcd(wanted.levels)
    return any(wanted.levels == row.es2 for row in COMPARTMENTS)


def _anywhere(index: Index, wanted: Wanted, key: str) -> Match | Unmapped:
    """A resource that does not say where it is taken from, if the list has it in one place only."""
    hits = [hit for hit in index.by_key(key) if hit.place.startswith("resource") and hit.rank != Rank.CAS]
    results = [_follow(wanted, hit, "name") for hit in hits]
    matches = {result.flow.id: result for result in results if isinstance(result, Match)}
    if len(matches) > 1:
        return Unmapped("the list has this resource in several compartments")
    return next(iter(matches.values() or results), NO_SUCH_FLOW)


def _by_cas(wanted: Wanted, hits: list[Hit]) -> Match | Unmapped | None:
    results = [_follow(wanted, hit, "CAS number") for hit in hits if _same_substance(wanted, hit)]
    matches = {result.flow.id: result for result in results if isinstance(result, Match)}
    if len(matches) > 1:
        return Unmapped(f"its CAS number {wanted.cas} fits {len(matches)} flows of the compartment")
    return next(iter(matches.values() or results), None)


def _same_substance(wanted: Wanted, hit: Hit) -> bool:
    if hit.target is None or form(wanted.name) not in (None, form(hit.name)):
        return False
    if not hit.place.startswith("resource"):
        return True
    # Ores carry the number of their metal and the other way round, and all kinds of water share one.
    return hit.target.cas == wanted.cas and not _MIXED_RESOURCE.search(f"{wanted.name} {hit.name}")


def _described(index: Index, wanted: Wanted) -> Match | Unmapped:
    """An absent flow, of which "zinc (Emissions to water)" says enough: ILCD gives such flows in kg.

    It does not for resources and water, whose units differ between the releases of the ILCD list.
    """
    name, levels = bare_name(wanted)
    place = place_of(levels)
    if index.release == EF or not place or place.startswith("resource"):
        return _ABSENT
    hits = index.by_key(name_key(name), place)
    if not hits or hits[0].unit != "kg":
        return _ABSENT
    found = _follow(wanted._replace(name=name, levels=levels, unit=wanted.unit or "kg"), hits[0], "name")
    if isinstance(found, Unmapped):
        return found
    note = "its flow data set is absent: kg and the unspecified subcompartment are assumed"
    return found._replace(notes=(*found.notes, note))


def _follow(wanted: Wanted, hit: Hit, how: How) -> Match | Unmapped:
    target = hit.target
    if target is None:
        return Unmapped(f"refused: {hit.note}")
    unchanged = target.id == wanted.id
    if not unchanged and (refusal := _other_origin(wanted, hit, target, how)):
        return refusal
    if wanted.unit is None and how != "UUID":
        return Unmapped("its unit is not known")
    unit = wanted.unit or hit.unit
    notes = [hit.note] if hit.note else []
    state = form(target.name) if hit.rank == Rank.SYNONYM else None
    if state and state.isalpha() and state != form(wanted.name):
        notes.append(f"oxidation state {state.upper()} is assumed, as ecoinvent did in renaming its flows")

    to_source = units.factor(unit, hit.unit)
    if to_source is None and units.spelling(unit, "es2") in RELABELLED.get(hit.unit, ()):
        to_source = 1.0
        notes.append(f"{unit} is taken as {hit.unit}, as in ecoinvent's own steps between releases")
    if to_source is not None and hit.factor:
        factor = to_source * hit.factor
    elif to_source is not None:
        return Unmapped(f"refused: the table changes {hit.unit} to {target.unit} with no factor")
    elif direct := units.factor(unit, target.unit):
        # Such as crude oil that is in MJ already.
        factor = direct
    else:
        return Unmapped(f"its unit {unit} does not convert to {hit.unit}, the unit of '{hit.name}'")

    if not unchanged and (change := meaning_lost(wanted.levels or hit.context, target.context)):
        notes.append(f"compartment: {change}")
    return Match(as_flow(target), target.unit, factor, how, tuple(notes), unchanged)


def _other_origin(wanted: Wanted, hit: Hit, target: Entry, how: How) -> Unmapped | None:
    own, other = origin(wanted.name), origin(target.name) or origin(hit.name)
    if own == other:
        return None
    # A UUID settles what a name leaves open. So does being a resource: no list has two origins of one.
    if how == "UUID" and not (own and other):
        return None
    if how == "name" and own is None and medium(target.context) == "resource":
        return None
    if own is None:
        return Unmapped(f"its name does not say whether it is fossil or biogenic, as '{target.name}' does")
    return Unmapped(f"refused: it is {own}, and '{target.name}' is {other or 'of no stated origin'}")
