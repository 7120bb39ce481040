"""Flows whose UUID is that of one listed flow, and whose name or compartment is that of another."""

from __future__ import annotations

from lcaconv.flowlists import matching
from lcaconv.flowlists.bases import EQUIVALENTS, basis
from lcaconv.flowlists.following import Wanted
from lcaconv.flowlists.hits import FlowList, Hit, Rank
from lcaconv.flowlists.readings import readings
from lcaconv.flowlists.results import Match
from lcaconv.flowlists.substances import name_key, origin, place_of
from lcaconv.flowlists.suffixes import taken_apart
from lcaconv.flowlists.synonyms import PLAIN_CARBON
from lcaconv.flowlists.tables import Entry
from lcaconv.pivot.compartments import Levels, medium, to_es1, to_es2, to_ilcd


def settled(index: FlowList, wanted: Wanted) -> tuple[Wanted, str | None]:
    """The flow to look for, and what to report of a clash. People edit names and leave the UUID."""
    hit = None if wanted.absent else index.by_id(wanted.id)
    if hit is None or hit.target is None:
        return wanted, None
    same_name = _is_named(index, wanted, hit, hit.target)
    same_place = _is_placed(wanted.levels, hit, hit.target)
    if same_name and same_place:
        return wanted, None
    # The CAS number is as stale as the UUID.
    stated = wanted._replace(id="", cas=None, levels=hit.context if same_place else wanted.levels)
    if not place_of(stated.levels) and (side := medium(stated.levels)):
        # The medium was edited, and has no such subcompartment.
        stated = stated._replace(levels=(side, "unspecified"))
    if same_name and _leaves_origin_open(wanted.name, hit):
        stated = stated._replace(name=hit.name)
    found = matching.match(index, stated)
    counted = None if same_name else basis(taken_apart(wanted.name).bare)
    clash = f"{_spoken(wanted.name, wanted.levels)} has the UUID of {_spoken(hit.name, hit.context)}"
    if isinstance(found, Match) and found.flow.id != hit.target.id:
        return stated, f"{clash}; its name and compartment are followed"
    if counted and (isinstance(found, Match) or counted.counted_as == EQUIVALENTS):
        return stated, None
    if isinstance(found, Match):
        return wanted, None
    # A name that no list knows, such as one in another language, contradicts nothing.
    is_other = counted or not same_place or _listed_as(index, wanted)
    return wanted, f"{clash}; only the UUID leads to a flow, and is followed" if is_other else None


def _spoken(name: str, levels: Levels) -> str:
    return f"'{name}' [{'/'.join(levels)}]"


def _listed_as(index: FlowList, wanted: Wanted) -> set[str]:
    """The names of the flows that the name leads to, in any compartment."""
    name = taken_apart(wanted.name)
    names = [name.bare]
    if not basis(name.bare):
        names += [reading.name for reading in readings(name, wanted.levels, wanted.stated, wanted.unit)]
    hits = (hit for key in set(map(name_key, names)) for hit in index.by_key(key) if hit.rank != Rank.CAS)
    return {name_key(hit.target.name) for hit in hits if hit.target}


def _leaves_origin_open(name: str, hit: Hit) -> bool:
    plain = PLAIN_CARBON.get(name_key(taken_apart(name).bare))
    return bool(
        plain and origin(hit.name) and name_key(hit.name).startswith(name_key(plain.name).split(",")[0])
    )


def _is_named(index: FlowList, wanted: Wanted, hit: Hit, target: Entry) -> bool:
    """Whether the name is a present, former or foreign one of the UUID's flow."""
    if name_key(taken_apart(wanted.name).bare) in (name_key(hit.name), name_key(target.name)):
        return True
    return _leaves_origin_open(wanted.name, hit) or name_key(target.name) in _listed_as(index, wanted)


def _is_placed(levels: Levels, hit: Hit, target: Entry) -> bool:
    """Whether the compartment is that of the UUID's flow, as far as some format can tell them apart."""
    place, side = place_of(levels), medium(levels)
    if side is None or place == place_of(hit.context):
        return True
    if not place or (place.endswith("/unspecified") and "unspecified" not in "".join(levels).lower()):
        return side == medium(hit.context)
    own = hit.context
    return place in map(place_of, (target.context, to_es1(own), to_es2(own)[:2], to_ilcd(own, hit.unit)))
