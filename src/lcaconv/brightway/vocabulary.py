"""Brightway's words for units, compartments and kinds of node."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, TypeAlias

from lcaconv.pivot import compartments, units
from lcaconv.pivot.base import Model
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Direction

Data: TypeAlias = dict[str, Any]
"""The attributes of a node or an edge."""
Key: TypeAlias = tuple[str, str]
"""A node's database and code."""

OWN = "lcaconv"
"""The attribute for what Brightway has no field for. It never decides an amount or a link."""
CUT_OFF = "cut-off"
PROCESS = "processwithreferenceproduct"
RESOURCE = "natural resource"
EMISSION = "emission"
FLOW_TYPES = (EMISSION, RESOURCE, "resource", "economic", "inventory indicator", "biosphere", "social")
PROCESS_TYPES = ("process", PROCESS, "readonly_process", None)
PRODUCTION_TYPES = ("production", "generic production")
CONSUMPTION_TYPES = ("technosphere", "generic consumption")

# As bw2io 0.9.17 spells them, which is how users' databases have them.
_UNITS = {
    "kilogram": "kg",
    "gram": "g",
    "ton": "t",
    "megajoule": "MJ",
    "gigajoule": "GJ",
    "kilojoule": "kJ",
    "kilowatt hour": "kWh",
    "watt hour": "Wh",
    "meter": "m",
    "kilometer": "km",
    "square meter": "m2",
    "hectare": "ha",
    "cubic meter": "m3",
    "litre": "l",
    "normal cubic meter": "Nm3",
    "standard cubic meter": "Sm3",
    "year": "year",
    "hour": "hour",
    "unit": "unit",
    "Becquerel": "Bq",
    "kilo Becquerel": "kBq",
    "meter-year": "m*year",
    "kilometer-year": "km*year",
    "square meter-year": "m2*year",
    "cubic meter-year": "m3*year",
    "kilogram day": "kg*day",
    "kilogram kilometer": "kg*km",
    "ton kilometer": "t*km",
    "person kilometer": "person*km",
    "vehicle kilometer": "vkm",
}
_UNKNOWN = "unknown"
# A source's "ton" may be a short one, and must not be taken for Brightway's.
_AMBIGUOUS_TON = "ton (unspecified)"


@lru_cache(1024)
def long_unit(unit: str | None) -> str:
    if unit == "ton":
        return _AMBIGUOUS_TON
    return next((name for name, short in _UNITS.items() if units.factor(unit, short) == 1), unit or _UNKNOWN)


def short_unit(name: object) -> str | None:
    if name == _AMBIGUOUS_TON:
        return "ton"
    return None if name in (None, "", _UNKNOWN) else _UNITS.get(str(name), str(name))


def categories_of(levels: list[str]) -> tuple[str, ...]:
    known = compartments.recognise(tuple(levels))
    if known is None or known.detail:
        return tuple(levels)
    return known.es2[:1] if known.es2[1] == "unspecified" else known.es2


def levels_of(node: Data) -> list[str]:
    stated = node.get("categories") or ()
    levels = [stated] if isinstance(stated, str) else [str(level) for level in stated]
    return [*levels, "unspecified"] if len(levels) == 1 and compartments.medium((levels[0],)) else levels


def side_of(node: Data) -> Direction:
    """The direction in which a positive amount of an elementary flow goes."""
    if node.get("type") in (RESOURCE, "resource"):
        return "input"
    levels = tuple(levels_of(node))
    return "input" if compartments.medium(levels) == "resource" or "resource use" in levels else "output"


def location_of(node: Data) -> str | None:
    """Regionalised databases name a place by its collection and its code."""
    place = node.get("location")
    return str(place[-1] if isinstance(place, tuple | list) else place) if place else None


def stored(item: Model, *without: str) -> Data:
    """Plain values alone, so that a project opens where lcaconv is not installed."""
    return item.model_dump(exclude_defaults=True, exclude={"remainder", "unplaced", *without}, warnings=False)


def own_part(data: Data) -> Data:
    part = data.get(OWN)
    return part if isinstance(part, dict) else {}


def id_in_unit(key: str, unit: str | None) -> str:
    """In hexadecimal because derived ids ignore case, and mg is not Mg."""
    return derive_id(key, (unit or "").encode("utf-8", "replace").hex())
