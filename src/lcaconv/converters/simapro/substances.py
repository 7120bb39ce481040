"""Where an elementary flow stands in a process: its section, its subcompartment and its place."""

from __future__ import annotations

import re
from functools import lru_cache

from lcaconv.formats.simapro import model as m
from lcaconv.pivot import compartments, units
from lcaconv.pivot.compartments import Levels

_SECTIONS = {
    "resource": "Resources",
    "air": "Emissions to air",
    "water": "Emissions to water",
    "soil": "Emissions to soil",
}
# By those of EcoSpold 1, where they differ.
_SUBCOMPARTMENTS = {
    "unspecified": "",
    "high population density": "high. pop.",
    "low population density": "low. pop.",
    "low population density, long-term": "low. pop., long-term",
    "lower stratosphere + upper troposphere": "stratosphere + troposphere",
    "ground-": "groundwater",
    "ground-, long-term": "groundwater, long-term",
    "fossil-": "fossilwater",
}
_WITHOUT_MEDIUM = {"social": "Social issues", "economic": "Economic issues"}
_WATER = re.compile(r"Water(/m3|, (lake|river|well|(cooling, |turbine use, )?unspecified natural origin))?")
_COUNTRY = re.compile(r"[A-Z]{2}")


@lru_cache(4096)
def section_of(levels: Levels, unit: str | None, is_input: bool) -> tuple[str, str]:
    """Heading and subcompartment."""
    if len(levels) == 2 and levels[0] in m.SUBSTANCE_LISTS and _is_own(levels):
        return levels[0], "" if levels[1] == "unspecified" else levels[1]
    levels = compartments.oriented(levels, unit, is_input)
    if known := compartments.recognise(levels):
        medium, sub = known.es1
        if sub == "fossil well":
            sub = "in water" if medium == "resource" else "fossil-"
        return _SECTIONS[medium], "indoor" if known.detail == "indoor" else _SUBCOMPARTMENTS.get(sub, sub)
    if found := compartments.medium(levels):
        return _SECTIONS[found], ""
    if section := _WITHOUT_MEDIUM.get(levels[0].lower() if levels else ""):
        return section, ""
    if is_input:
        return "Resources", ""
    return "Final waste flows" if units.factor(unit, "kg") else "Non material emissions", ""


def _is_own(levels: Levels) -> bool:
    """ILCD's paths start like SimaPro's, and other lists have borrowed its first level."""
    if levels[1] in ("stratosphere", "urban, non industrial"):
        return True
    return not (compartments.recognise(levels) or compartments.is_ilcd(levels))


def with_place(name: str, location: str | None, section: str) -> str:
    """SimaPro has water for each country. Few other substances have places, and a new one has no factor."""
    is_listed = _WATER.fullmatch(name) and section != "Emissions to air"
    return (
        f"{name.removesuffix('/m3')}, {location}"
        if is_listed and _COUNTRY.fullmatch(location or "")
        else name
    )
