"""The names under which a flow may stand on a list, the most literal first."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lcaconv.flowlists import synonyms
from lcaconv.flowlists.bases import basis
from lcaconv.flowlists.substances import name_key, place_of, refrigerant
from lcaconv.flowlists.suffixes import Name
from lcaconv.pivot import units
from lcaconv.pivot.compartments import Levels, medium

_INVERTED = re.compile(r"([a-z\d-]+), (.+)-(?:, [a-z]+[- ][\d-]+[a-z]*)?")
_LAND = re.compile(r"(?:occupation, |transformation, )?(to |from )?(.+)")
# "Zinc, Zn 0.63%, Cu 0.38%, in ore" is counted as its metal.
_METAL_IN_ORE = re.compile(r"([a-z]{3,})(?:, | \d).*%.*\b(?:ore|sulfides?)\b.*")
_SOURCE = re.compile(r", in (air|water|ore)$")


class Reading(NamedTuple):
    name: str
    unit: str | None
    factor: float = 1.0
    """How many of `unit` one unit of the exchange is."""
    note: str = ""
    assumed: str = ""


def readings(name: Name, levels: Levels, stated: Levels, unit: str | None) -> list[Reading]:
    """`stated` is the compartment as the input has it, which the Federal list uses to tell flows apart."""
    key, place = name_key(name.bare), place_of(levels) or medium(levels) or ""
    if (plain := synonyms.PLAIN_CARBON.get(key)) and place.startswith(plain.where):
        return [Reading(plain.name, unit, assumed=plain.assumed)]
    own = Reading(name.bare, unit)
    if (counted := basis(name.bare)) and counted.substance:
        # NO2-N in water is the nitrogen of nitrite, and both weigh the same.
        is_nitrite = place.startswith("water") and key.startswith("no2")
        substance = "nitrite" if is_nitrite else counted.substance
        why = f"an amount counted as {counted.counted_as} is converted by molar masses" * (
            counted.factor != 1
        )
        plain_readings = readings(Name(substance), levels, stated, unit)
        return [own, *(_scaled(reading, counted.factor, why) for reading in plain_readings)]
    if not place.startswith("resource"):
        return [own, *_synonyms(own, place), *(Reading(other, unit) for other in _respelled(key))]
    if rated := by_energy(name, unit):
        return [rated]
    words = [word.strip().lower() for level in stated for word in level.split("/")]
    found = [*_water(key, words, unit), own, *_fuels(key, unit), *_synonyms(own, place)]
    if key.startswith(("land use", "occupation, ", "transformation, ")) or place == "resource/land":
        found += _land(key, words, unit)
    if metal := _METAL_IN_ORE.fullmatch(key):
        found.append(Reading(metal[1], unit))
    return [*found, Reading(_SOURCE.sub("", key), unit), Reading(f"{key}, unspecified", unit)]


def _scaled(reading: Reading, factor: float, why: str) -> Reading:
    assumed = "; ".join(filter(None, (why, reading.assumed)))
    return reading._replace(factor=reading.factor * factor, assumed=assumed)


def by_energy(name: Name, unit: str | None) -> Reading | None:
    """A fuel whose name states its energy content counts with that, and not with the list's."""
    fuel = synonyms.FUELS.get(name_key(name.bare))
    size = 1.0 if name.per == "m3" and unit in ("Nm3", "Sm3") else units.factor(unit, name.per)
    return Reading(fuel[0], "MJ", size * name.energy) if fuel and name.energy and size else None


def _synonyms(reading: Reading, place: str) -> Iterator[Reading]:
    while (found := synonyms.SYNONYMS.get(name_key(reading.name))) and place.startswith(found.where):
        is_last = name_key(found.name) == name_key(reading.name)
        reading = Reading(found.name, reading.unit, reading.factor * found.factor, found.note)
        yield reading
        if is_last:
            return


def _respelled(key: str) -> Iterator[str]:
    if inverted := _INVERTED.fullmatch(key):
        yield inverted[2] + "-" * inverted[1][0].isdigit() + inverted[1]
    if code := refrigerant(key):
        yield code
    yield key.removesuffix(", unspecified") if key.endswith(", unspecified") else f"{key}, unspecified"


def _fuels(key: str, unit: str | None) -> Iterator[Reading]:
    key = key.removeprefix("energy, from ")
    if key not in synonyms.FUELS:
        return
    by_energy, by_amount = synonyms.FUELS[key]
    if units.factor(unit, "MJ"):
        yield Reading(by_energy, unit)
    elif (heat := synonyms.GAS_MJ_PER_KG.get(key)) and (mass := units.factor(unit, "kg")):
        yield Reading(by_energy, "MJ", mass * heat, assumed=f"{key} in kg is taken to have {heat:g} MJ/kg")
    elif by_amount:
        yield Reading(by_amount, unit)


def _water(key: str, words: list[str], unit: str | None) -> Iterator[Reading]:
    if key in ("water", "water, fresh"):
        yield from (Reading(synonyms.FEDERAL_WATER[w], unit) for w in words if w in synonyms.FEDERAL_WATER)
    elif key == "water, saline" and "ocean" in words:
        yield Reading("Water, salt, ocean", unit)


def _land(key: str, words: list[str], unit: str | None) -> Iterator[Reading]:
    if key == "land use":
        key = next(
            (synonyms.FEDERAL_LAND[w] for w in words[::-1] if w in synonyms.FEDERAL_LAND), "unspecified"
        )
    if (found := _LAND.fullmatch(key)) is None:
        return
    way, use = found[1] or "", found[2]
    start = f"Transformation, {way}" if way else "Occupation, "
    yield Reading(way + use, unit)
    yield Reading(start + use, unit)
    if use in synonyms.LAND:
        note = f"the list has no class '{use}', and this one is rated alike"
        yield Reading(start + synonyms.LAND[use], unit, note=note)
