"""Suggests flows of a list for one that has no match."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from lcaconv.flowlists.hits import Hit
from lcaconv.flowlists.index import Index
from lcaconv.flowlists.substances import name_key, place_of, trigrams
from lcaconv.flowlists.tables import Entry
from lcaconv.pivot.compartments import Levels, medium

_WANTED = 3
_SHORTLIST = 25
_LEAST_SIMILARITY = 0.35
_listed_trigrams = lru_cache(2048)(lambda key: tuple(trigrams(key)))


def closest(index: Index, name: str, cas: str | None, levels: Levels) -> tuple[str, ...]:
    """Flows with the same CAS number, then those with the most similar names."""
    place, side = place_of(levels), medium(levels)

    def distance(hit: Hit) -> tuple[bool, bool, bool]:
        elsewhere = side is not None and not hit.place.startswith(side)
        return elsewhere, hit.place != place, not hit.place.endswith("unspecified")

    near: dict[str, Entry] = {}
    far: dict[str, Entry] = {}
    for key in _keys(index, name, cas):
        for hit in sorted(index.by_key(key), key=distance):
            # An emission is no candidate for a resource, nor the other way round.
            if hit.target and (side is None or (side == "resource") == hit.place.startswith("resource")):
                (far if distance(hit)[0] else near).setdefault(hit.target.name, hit.target)
        # The very substance in another medium says more than a remote name in the right one.
        if key in (cas, name_key(name)):
            near |= {other: entry for other, entry in far.items() if other not in near}
        if len(near) >= _WANTED:
            break
    found = [*near.values(), *(entry for other, entry in far.items() if other not in near)]
    return tuple(f"{e.name} [{'/'.join(e.context)}] in {e.unit}, {e.id}" for e in found[:_WANTED])


def _keys(index: Index, name: str, cas: str | None) -> Iterator[str]:
    if cas:
        yield cas
    own = trigrams(name_key(name))
    shared = Counter(index.words_with(sorted(own)))
    scored = []
    for key in index.words([number for number, _ in shared.most_common(_SHORTLIST)]):
        other = _listed_trigrams(key)
        scored.append((-2 * len(own.intersection(other)) / (len(own) + len(other)), key))
    yield from (key for score, key in sorted(scored)[: 3 * _WANTED] if -score >= _LEAST_SIMILARITY)
