"""What programs append to the name of a flow: a place, a unit, an energy content, a compartment."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from lcaconv.flowlists.substances import SYMBOLS, name_key
from lcaconv.pivot.compartments import Levels, medium

_REGIONS = (
    "GLO|RoW|RoE|RER|RNA|RLA|RAS|RAF|RME|OCE|WEU|UCTE|NORDEL|CENTREL|ENTSO-E|SAS|OECD|UN-[A-Z]+"
    "|(?:Europe|RER|Canada|Asia) (?:without|w/o) [A-Z][A-Za-z+ ]+|Europe|IAI Area, .+"
)
_PLACE = re.compile(rf"(.+?)(?:, regionali[sz]ed)?, ([A-Z]{{2}}(?:-[A-Z0-9]{{1,5}})?|{_REGIONS})")
# An oxidation state, though VI is also a country.
_NO_PLACE = re.compile(r"(?!Water|Ammonia)\w+, (II|IV|VI)")
_UNIT = re.compile(r"/(?:m3|kg)\b| \(in MJ\)$")
_CONTENT = re.compile(r"(.+?)[,;] (\d+(?:\.\d+)?) ?([MG])J(?: per |/)(kg|m3)(?:, in (?:ground|ore))?")
_DESCRIBED = re.compile(
    r"(.+) \((?:[\w ]+, ([\w*]+), )?"
    r"(emissions? to .+|[\w -]*resources from (ground|water|air|biosphere)"
    r"|land (?:occupation|transformation))\)",
    re.IGNORECASE,
)


class Name(NamedTuple):
    bare: str
    place: str | None = None
    energy: float | None = None
    """MJ in one `per`."""
    per: str | None = None


@lru_cache(maxsize=8192)
def taken_apart(name: str) -> Name:
    name, place = " ".join(name.split()), None
    if content := _CONTENT.fullmatch(name):
        energy = float(content[2]) * (1000 if content[3] == "G" else 1)
        return Name(content[1], None, energy or None, content[4])
    name = _UNIT.sub("", name) or name
    if (found := _PLACE.fullmatch(name)) and not _NO_PLACE.fullmatch(name):
        name, place = found.groups()
        if SYMBOLS.get(name_key(name).split(",")[0]) == place.lower():
            # The substance's own formula, though NO and CO are also countries.
            place = None
    return Name(name, place)


class Description(NamedTuple):
    name: str
    levels: Levels
    unit: str | None


def described(text: str) -> Description | None:
    """What an ILCD process says of an elementary flow that it refers to: ``zinc (Emissions to water)``."""
    found = _DESCRIBED.fullmatch(" ".join(text.split()))
    if found is None:
        return None
    name, unit, category, source = found.groups()
    category = category.capitalize().replace("Emission to", "Emissions to")
    levels: Levels
    if source:
        levels = ("Resources", f"Resources from {source.lower()}", category)
    elif category.startswith("Land"):
        levels = ("Land use", category)
    else:
        side = re.search("air|water|soil", category.replace("stratosphere", "air"))
        levels = ("Emissions", f"Emissions to {side[0] if side else ''}", category)
    return Description(name, tuple(dict.fromkeys(levels)), unit) if medium(levels) else None
