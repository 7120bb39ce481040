"""The compartments of elementary flows, and how each format spells them.

The ids are those of ecoinvent's master data. The pairs follow the context and EF 3.1 tables of
randonneur-data (CC-BY-4.0).
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from lcaconv.pivot.compartment_spellings import MEDIA, SPELLINGS, STACKS
from lcaconv.pivot.ids import derive_id

Levels: TypeAlias = tuple[str, ...]

OTHER = "Other elementary flows"
"""ILCD's category for what fits nowhere else."""


class Compartment(NamedTuple):
    es1: tuple[str, str]
    es2: tuple[str, str]
    es2_id: str
    ilcd: Levels
    """Without the last level of resources and land use, which depends on the flow."""
    is_resource: bool
    long_term: bool
    detail: str | None = None
    """What the spelling that was looked up says beyond ecoinvent 3's compartment, such as ``indoor``."""


def _row(es2: str, es2_id: str, ilcd: str, es1: str | None = None) -> Compartment:
    medium, sub = es2.split("/")
    resource = medium == "natural resource"
    if not resource:
        path: Levels = ("Emissions", f"Emissions to {medium}", f"Emissions to {ilcd}")
    else:
        path = ("Land use",) if sub == "land" else ("Resources", f"Resources from {ilcd}")
    old = ("resource" if resource else medium, es1 or sub)
    return Compartment(old, (medium, sub), es2_id, path, resource, "long-term" in sub)


# Where two rows share an ILCD category, that category is read as the first.
COMPARTMENTS = (
    _row("air/unspecified", "7011f0aa-f5f9-4901-8c10-884ad8296812", "air, unspecified"),
    _row(
        "air/urban air close to ground",
        "e8d7772c-55ca-4dd7-b605-fee5ae764578",
        "urban air close to ground",
        "high population density",
    ),
    _row(
        "air/non-urban air or from high stacks",
        "be7e06e9-0bf5-462e-99dc-fe4aee383c48",
        "non-urban air or from high stacks",
        "low population density",
    ),
    _row(
        "air/low population density, long-term",
        "23dbff79-8037-43e7-b270-5a3da416a284",
        "air, unspecified (long-term)",
    ),
    _row(
        "air/lower stratosphere + upper troposphere",
        "f335ce0e-b830-475a-adab-03858d9cbdaf",
        "lower stratosphere and upper troposphere",
    ),
    _row("water/unspecified", "e47f0a6c-3be8-4027-9eee-de251784f708", "water, unspecified"),
    _row("water/surface water", "963f8022-3e2e-4be9-ad4d-b3b7a2282099", "fresh water", "river"),
    _row("water/ground-", "a119c440-7e83-4655-a874-97fe1468315a", "fresh water"),
    _row(
        "water/ground-, long-term", "aa4362e0-b20a-448b-b2a0-261f4510deb5", "water, unspecified (long-term)"
    ),
    _row("water/ocean", "65f8d2a1-63ed-479c-b86c-3bcf38e86320", "sea water"),
    _row("water/fossil well", "6f6d3733-13e7-49e4-a8e1-3f70b9c3926a", "water, unspecified"),
    _row("soil/unspecified", "dbeb0ac7-0dec-439e-887a-9924cc8005dd", "soil, unspecified"),
    _row("soil/agricultural", "e1bc9a16-5b6a-494f-98ef-49f461b1a11e", "agricultural soil"),
    _row("soil/industrial", "912f1ae3-734e-4cc6-bbf7-0f36843cd7de", "non-agricultural soil"),
    _row("soil/forestry", "15f47463-77ea-40d0-bfe8-ca632819f556", "non-agricultural soil"),
    _row("natural resource/in ground", "6a098164-9f04-4f65-8104-ffab7f2677f3", "ground"),
    _row("natural resource/in water", "30347aef-a90b-46ba-8746-b53741aa779d", "water"),
    _row("natural resource/fossil well", "88f206b6-6ea2-434e-87a1-49ada6c7cfbc", "water"),
    _row("natural resource/in air", "45bb416c-a63b-429f-8754-b3f76a069c43", "air"),
    _row("natural resource/biotic", "2d0acbd3-2083-4011-9a29-20c626b23dc3", "biosphere"),
    _row("natural resource/land", "7d704b6f-d455-4f41-9c28-50b4f372f315", "land"),
)
_BY_ES1 = {"/".join(row.es1): row for row in COMPARTMENTS}

# Subcategories of ecoinvent 2 that ecoinvent 3 merged into others.
_ES1_ONLY = {"water/lake": "river", "water/river, long-term": "river", "water/fossil-": "ground-"}

# The shortened USLCI paths no longer say whether they began with "emission" or "resource".
_TWO_SIDED = re.compile(
    r"(troposphere|rural|urban|\w+ water body|subterranean|human-dominated|terrestrial)/.*"
    r"|(air|water|ground)/(\w+ water body|troposphere|human-dominated)|water/subterranean"
)
_AREA_TIME = re.compile(r"(m2|km2|cm2|ha|ft2|mi2) ?\*? ?(a|y|yr|year|d|day)")
_AREA = re.compile(r"m2|km2|cm2|ha|ft2|mi2")


def _all_spellings() -> dict[str, Compartment]:
    known = dict(_BY_ES1)
    for old, merged in _ES1_ONLY.items():
        sub = old.removeprefix("water/")
        known[old] = known[f"water/{merged}"]._replace(es1=("water", sub), long_term="long-term" in sub)
    known |= {spelling: known[meant] for spelling, meant in SPELLINGS.items()}
    known["air/indoor"] = known["air/unspecified"]._replace(detail="indoor")
    known["air/emissions to air, indoor"] = known["air/indoor"]
    for height, meant in STACKS.items():
        known[f"air/emissions to {height}"] = known[meant]._replace(detail=height)
    for row in COMPARTMENTS:
        known.setdefault(f"{row.es1[0]}/{row.es2[1]}", row)
        known.setdefault(f"{row.es1[0]}/{row.ilcd[-1].lower()}", row)
    return known


_KNOWN = _all_spellings()


def _trimmed(levels: Levels) -> Levels:
    return tuple(word for level in levels if (word := " ".join(level.split())))


def _key(levels: Levels) -> str:
    """Medium and subcompartment in lower case, without the levels that only some spellings have."""
    words = [word.lower() for word in _trimmed(tuple(re.split("/|::", "/".join(levels))))]
    while len(words) > 1 and words[0] in (OTHER.lower(), "elementary flows", "emissions"):
        del words[0]
    if not words:
        return ""
    if len(words) > 2 and words[0] in ("emission", "resource") and words[1] in ("air", "water", "ground"):
        return _federal_key(words)
    if words[0] == "land use":
        return "resource/land"
    if words[0].startswith("resources from "):
        words.insert(0, "resource")
    if len(words) > 2 and words[1].startswith("resources from "):
        del words[2:]
    first = MEDIA.get(words[0], words[0])
    return f"{first}/{'/'.join(words[1:]) or 'unspecified'}".replace("/(unspecified)", "/unspecified")


def _federal_key(words: list[str]) -> str:
    """Of a whole path of the Federal Elementary Flow List: the narrowest two levels that are known."""
    broad = SPELLINGS["/".join(words[:2])]
    if words[0] == "resource":
        return broad
    if "indoor" in words:
        return "air/indoor"
    pairs = (SPELLINGS.get("/".join(words[i : i + 2]), "") for i in range(len(words) - 2, 0, -1))
    return next((pair for pair in pairs if pair.split("/")[0] == broad.split("/")[0]), broad)


@lru_cache(maxsize=1024)
def recognise(levels: Levels) -> Compartment | None:
    """The compartment that the levels name, in any known spelling."""
    return _KNOWN.get(_key(levels))


@lru_cache(maxsize=1024)
def medium(levels: Levels) -> str | None:
    """``air``, ``water``, ``soil`` or ``resource``, even where the subcompartment is unknown."""
    known = recognise(levels)
    return known.es1[0] if known else MEDIA.get(_key(levels).partition("/")[0])


@lru_cache(maxsize=1024)
def oriented(levels: Levels, unit: str | None, is_input: bool) -> Levels:
    """The resource compartment, for an input whose levels fit emissions and resources alike.

    USLCI 2021 files river water that is withdrawn and benzene that is released under the same two levels.
    All other levels are returned as they are.
    """
    known = recognise(levels)
    if not (is_input and known and _TWO_SIDED.fullmatch(_key(levels))):
        return levels
    if unit and (_AREA_TIME.fullmatch(unit) or _AREA.fullmatch(unit)):
        return ("resource", "land")
    return ("resource", {"air": "in air", "water": "in water", "soil": "in ground"}[known.es1[0]])


def is_land_transformation(levels: Levels, unit: str | None) -> bool:
    """Lists disagree on the direction of these flows. Their names give the sign, so it is never flipped."""
    return bool(unit and _AREA.fullmatch(unit)) and medium(levels) == "resource"


@lru_cache(maxsize=1024)
def is_ilcd(levels: Levels) -> bool:
    """Whether the levels are spelled as an ILCD category path."""
    words = _trimmed(levels)
    if words[:1] == ("Resources",):
        # SimaPro's "Resources / in ground" only starts like one.
        return not recognise(levels) or "".join(words[1:2]).lower().startswith("resources from")
    return words[:1] in (("Emissions",), ("Land use",), (OTHER,))


def _own_words(levels: Levels) -> tuple[str, str]:
    words = _trimmed(levels)
    if len(words) > 1 and words[0].lower() == OTHER.lower():
        words = words[1:]
    return (words[0] if words else "", "/".join(words[1:]))


@lru_cache(maxsize=1024)
def to_es1(levels: Levels) -> tuple[str, str]:
    """Category and subcategory."""
    known = recognise(levels)
    return known.es1 if known else _own_words(levels)


@lru_cache(maxsize=1024)
def to_es2(levels: Levels) -> tuple[str, str, str]:
    """Compartment, subcompartment and the id of the subcompartment."""
    if known := recognise(levels):
        return (*known.es2, known.es2_id)
    words = _own_words(levels)
    return (*words, derive_id("compartment", *words))


@lru_cache(maxsize=1024)
def to_ilcd(levels: Levels, unit: str | None) -> Levels:
    """The whole category path. The unit tells land occupation from land transformation."""
    words = _trimmed(levels)
    known = recognise(levels)
    if is_ilcd(levels):
        return words
    if not known:
        return (OTHER, *words)
    if known.detail:
        return (
            *known.ilcd[:2],
            f"Emissions to {'air, indoor' if known.detail == 'indoor' else known.detail}",
        )
    if known.es1[1] == "land" and unit:
        if _AREA_TIME.fullmatch(unit):
            return (*known.ilcd, "Land occupation")
        if _AREA.fullmatch(unit):
            return (*known.ilcd, "Land transformation")
    return known.ilcd


@lru_cache(maxsize=1024)
def meaning_lost(before: Levels, after: Levels) -> str | None:
    """What a move from one compartment to another changes, if it is more than the spelling."""
    old, new = recognise(before), recognise(after)
    if not (old and new):
        return _changed_medium(medium(before), medium(after))
    if changed := _changed_medium(old.es1[0], new.es1[0]):
        return changed
    if old.long_term != new.long_term:
        return "is no longer long-term" if old.long_term else "becomes long-term"
    if old.detail != new.detail:
        return f"is no longer {old.detail}" if old.detail else f"becomes {new.detail}"
    if old.es2 == new.es2:
        return None
    if old.es2[1] == "ground-" and new.es2[1] == "surface water":
        return "ground water becomes surface water"
    # ILCD's non-agricultural soil covers forests, and its water resources cover wells.
    if old.ilcd == new.ilcd and new.es2[1] != "unspecified" and (is_ilcd(before) or is_ilcd(after)):
        return None
    return f"{_spoken(old)} becomes {_spoken(new)}"


def _changed_medium(old: str | None, new: str | None) -> str | None:
    if not (old and new) or old == new:
        return None
    if "resource" in (old, new):
        return "a resource becomes an emission" if old == "resource" else "an emission becomes a resource"
    return f"an emission to {old} becomes one to {new}"


def _spoken(compartment: Compartment) -> str:
    sub = compartment.es2[1]
    return "ground water" if sub == "ground-" else sub
