"""Finds a flow on a list: by UUID, then by name, then by CAS number."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lcaconv.flowlists.bases import counted_alike
from lcaconv.flowlists.corrections import FALSE_FRIENDS, UNSPECIATED
from lcaconv.flowlists.following import Wanted, follow, is_water
from lcaconv.flowlists.hits import FlowList, Hit, Rank
from lcaconv.flowlists.names import EF
from lcaconv.flowlists.readings import Reading, by_energy, readings
from lcaconv.flowlists.results import Match, Unmapped
from lcaconv.flowlists.substances import form, name_key, place_of, words_of
from lcaconv.flowlists.suffixes import described, taken_apart
from lcaconv.flowlists.synonyms import FUELS
from lcaconv.pivot.compartments import COMPARTMENTS, Levels, is_ilcd, medium, recognise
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


def completed(index: FlowList | None, wanted: Wanted) -> Wanted:
    """An absent flow with what its UUID, or else its description, says of it."""
    if not wanted.absent:
        return wanted
    if hit := index and index.by_id(wanted.id):
        return wanted._replace(name=hit.name, levels=hit.context, unit=wanted.unit or hit.unit, absent=False)
    if found := described(wanted.name):
        return wanted._replace(name=found.name, levels=found.levels, unit=wanted.unit or found.unit)
    return wanted


def match(index: FlowList, wanted: Wanted) -> Match | Unmapped:
    wanted = completed(index, wanted)
    name = taken_apart(wanted.name)
    hit = index.by_id(wanted.id)
    by_name = index.release == EF and name_key(wanted.name) in UNSPECIATED and not is_ilcd(wanted.levels)
    if hit and hit.target and not by_name:
        rated = None if wanted.doubtful_unit else by_energy(name, wanted.unit)
        reading = rated or Reading(wanted.name, wanted.unit)
        found = follow(wanted, reading, hit, "UUID")
        if isinstance(found, Unmapped) and name_key(name.bare) in FUELS:
            # In a unit that the flow of this UUID does not have, such as gas in kg.
            found = _first([found, _search(index, wanted)])
    else:
        found = _described(index, wanted) if wanted.absent else _search(index, wanted)
    if isinstance(found, Unmapped):
        return Unmapped(f"refused: {hit.note}") if hit and hit.note and not hit.target else found
    return found._replace(place=name.place) if name.place and found.flow.label != wanted.name else found


def _first(results: Iterable[Match | Unmapped]) -> Match | Unmapped:
    """The first match, else the first reason."""
    refusal = None
    for result in results:
        if isinstance(result, Match):
            return result
        refusal = refusal or result
    return refusal or NO_SUCH_FLOW


def _search(index: FlowList, wanted: Wanted) -> Match | Unmapped:
    side = medium(wanted.levels)
    places = _places(wanted.levels, index)
    if not places and side != "resource":
        return _NO_COMPARTMENT
    if is_ilcd(wanted.levels) and (why := FALSE_FRIENDS.get((name_key(wanted.name), side or ""))):
        return Unmapped(f"refused: {why}")
    cautious = _may_be_listed(wanted, index)
    names = readings(taken_apart(wanted.name), wanted.levels, wanted.stated, wanted.unit)
    refusal = None
    for place in places[:1] if cautious else places:
        for reading in names:
            hits = [hit for hit in index.by_key(name_key(reading.name), place) if hit.rank != Rank.CAS]
            if cautious and index.release == EF:
                hits = [hit for hit in hits if hit.rank == Rank.LISTED]
            elif index.release == EF and not is_ilcd(wanted.levels):
                # The lists mean different things by some names: EF's paraquat is the dichloride.
                hits.sort(key=lambda hit: hit.rank != Rank.OTHER_LIST or bool(hit.note))
            found = _by_name(wanted, reading, hits) if hits else None
            if isinstance(found, Match):
                return found
            refusal = refusal or found
        if refusal and side != "resource":
            return refusal
        if wanted.cas and not cautious and not refusal:
            found = _by_cas(wanted, index.by_key(wanted.cas, place))
            if isinstance(found, Match):
                return found
            if found and place == places[-1]:
                refusal = found
    if side == "resource" and not cautious:
        anywhere = (found for reading in names if (found := _anywhere(index, wanted, reading)))
        return _first([*filter(None, [refusal]), *anywhere])
    return refusal or NO_SUCH_FLOW


def _by_name(wanted: Wanted, reading: Reading, hits: list[Hit]) -> Match | Unmapped:
    results = [follow(wanted, reading, hit, "name") for hit in hits]
    matches = [result for result in results if isinstance(result, Match)]
    if not matches:
        return results[0]
    best = matches[0]
    other = next((m.flow.label for m in matches if name_key(m.flow.label) != name_key(best.flow.label)), None)
    if other is None:
        return best
    note = f"the name also fits '{other}'; a present name comes before a former or foreign one"
    return best._replace(notes=(*best.notes, note))


def _places(levels: Levels, index: FlowList) -> list[str]:
    """The compartments to look in, nearest first."""
    known = recognise(levels)
    if known is None:
        return []
    places = [place_of(levels), place_of(known.es2)]
    if places[0] in _TWINS and (is_ilcd(levels) or index.release == EF):
        places.append(_TWINS[places[0]])
    if index.release == EF and places[0] == "soil/forestry":
        places.reverse()
    # Methods count long-term and ocean emissions far less than unspecified ones, or not at all.
    if not (known.is_resource or known.long_term or places[0] == "water/ocean"):
        places.append(f"{known.es1[0]}/unspecified")
    return list(dict.fromkeys(places))


def _may_be_listed(wanted: Wanted, index: FlowList) -> bool:
    """The tables know only part of each list, and a flow from the rest must not be moved to a near one.

    Ids that were derived from a description are of version 3.
    """
    if index.release is None or not is_uuid(wanted.id) or wanted.id[14] == "3" or index.by_id(wanted.id):
        return False
    if index.release == EF:
        return is_ilcd(wanted.levels)
    return any(wanted.levels == row.es2 for row in COMPARTMENTS)


def _anywhere(index: FlowList, wanted: Wanted, reading: Reading) -> Match | Unmapped | None:
    """A resource in whatever compartment the list has it. Lists differ on where peat is taken from."""
    hits = index.by_key(name_key(reading.name))
    hits = [hit for hit in hits if hit.place.startswith("resource") and hit.rank != Rank.CAS]
    results = [follow(wanted, reading, hit, "name") for hit in hits]
    matches = {result.flow.id: result for result in results if isinstance(result, Match)}
    if len(matches) > 1:
        usual = "resource/in water" if "water" in reading.name.lower() else "resource/in ground"
        there = [
            m for hit, m in zip(hits, results, strict=True) if hit.place == usual and isinstance(m, Match)
        ]
        if not there:
            return Unmapped("the list has this resource in several compartments")
        choice = f"a resource that the list has in several compartments is taken to be {usual.split('/')[1]}"
        return there[0]._replace(assumed=(*there[0].assumed, choice))
    return next(iter(matches.values() or results), None)


def _by_cas(wanted: Wanted, hits: list[Hit]) -> Match | Unmapped | None:
    own = Reading(taken_apart(wanted.name).bare, wanted.unit)
    results = [follow(wanted, own, hit, "CAS number") for hit in hits if _same_substance(wanted, hit)]
    matches = {result.flow.id: result for result in results if isinstance(result, Match)}
    if len(matches) > 1:
        return Unmapped(f"its CAS number {wanted.cas} fits {len(matches)} flows of the compartment")
    found = next(iter(matches.values() or results), None)
    if isinstance(found, Match) and words_of(own.name) - words_of(found.flow.label):
        choice = f"'{own.name}' is taken to be '{found.flow.label}' by its CAS number alone"
        return found._replace(assumed=(*found.assumed, choice))
    return found


def _same_substance(wanted: Wanted, hit: Hit) -> bool:
    if hit.target is None or form(wanted.name) not in (None, form(hit.name)):
        return False
    if not counted_alike(taken_apart(wanted.name).bare, hit.name):
        return False
    if not hit.place.startswith("resource"):
        return True
    # Ores carry the number of their metal and the other way round, and all kinds of water share one.
    return hit.target.cas == wanted.cas and not _MIXED_RESOURCE.search(f"{wanted.name} {hit.name}")


def _described(index: FlowList, wanted: Wanted) -> Match | Unmapped:
    """An absent flow, of which "zinc (Emissions to water)" says enough: ILCD has one unit for each.

    It does not for water, whose unit differs between the releases of the ILCD list.
    """
    if index.release == EF or not wanted.levels:
        return _ABSENT
    if wanted.unit:
        return _search(index, wanted)
    name = taken_apart(wanted.name)
    is_fuel = medium(wanted.levels) == "resource" and (name.energy or name_key(name.bare) in FUELS)
    for unit in ("MJ",) if is_fuel else ("kg", "kBq", "MJ", "m2*a", "m2"):
        found = _search(index, wanted._replace(unit=unit))
        if isinstance(found, Match):
            hit = index.by_id(found.flow.id)
            if hit and is_water(hit):
                return Unmapped("its flow data set is absent, and water may be in kg or in m3")
            note = f"a flow without its data set is taken to be in {unit}, as the ILCD list has it"
            return found._replace(assumed=(*found.assumed, note))
    return _ABSENT
