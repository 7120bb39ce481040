"""What a unit's name means. A name that is not listed, or made of listed ones, is unknown: none is guessed.

The definitions are in units.txt and the names in units_spellings.toml. Importing pint takes longer than
converting a file, so the listed names are answered from units_cache.json (see scripts/cache_units.py).
"""

from __future__ import annotations

import json
from collections.abc import Container, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, overload

CACHE = Path(__file__).with_name("units_cache.json")

# Real units have at most three parts. The limit keeps every factor within the range of a float.
_MAX_PARTS = 5
# Names come from the input, so the caches are bounded.
_REMEMBERED = 4096


class Measure(NamedTuple):
    """The ILCD reference flow property and unit group that a unit belongs to."""

    quantity_id: str
    quantity_name: str
    group_id: str
    group_name: str
    reference_unit: str
    factor: float
    """Reference units per one of the unit."""


class Size(NamedTuple):
    """A unit as an exact fraction of the base units, so that a factor is rounded only once."""

    dimension: str
    numerator: int
    denominator: int


class _Group(NamedTuple):
    id: str
    name: str
    units: str
    """Split by commas, the reference unit first."""


# The ILCD reference data, less the names that mean something else elsewhere (kt, u, the are) and less the
# exchange rates.
_MASS = _Group(
    "93a60a57-a4c8-11da-a746-0800200c9a66",
    "Units of mass",
    "kg,t,Mg,g,mg,ug,ng,pg,lb av,oz av,oz t,sh tn,long tn",
)
_ENERGY = _Group(
    "93a60a57-a3c8-11da-a746-0800200c9a66", "Units of energy", "MJ,J,GJ,kWh,MWh,kcal,btu,TOE,TCE"
)
_VOLUME = _Group(
    "93a60a57-a3c8-12da-a746-0800200c9a66",
    "Units of volume",
    "m3,l,ml,ul,cu ft,bbl,gal (US liq),gal (US fl),gal (US dry),gal (Imp),pt (US fl),pt (US dry),pt (Imp),"
    "US fl oz,fl oz (Imp),bsh (US),bsh (Imp),bl (US beer),bl (US fl),bl (US dry),bl (Imp)",
)
_AREA = _Group("93a60a57-a3c8-18da-a746-0800200c9a66", "Units of area", "m2,cm2,ha,km2,ft2,yd2,ac,mi2,nmi2")
_LENGTH = _Group("838aaa22-0117-11db-92e3-0800200c9a66", "Units of length", "m,mm,cm,km,in,ft,yd,mi,nmi")
_TIME = _Group("af638906-3ec7-4314-8de7-f76039f2dd01", "Units of time", "d,s,min,h,a")
_ITEMS = _Group("5beb6eed-33a9-47b8-9ede-1dfe8f679159", "Units of items", "Item(s),Dozen(s)")
_DECAY = _Group("93a60a57-a3c8-16da-a746-0800200c9a66", "Units of radioactivity", "kBq,Bq,Ci,Rutherford")
_AREA_TIME = _Group(
    "93a60a57-a3c8-20da-a746-0800200c9a66", "Units of area*time", "m2*a,m2*d,ha*a,km2*a,ft2*a,mi2*a"
)
_VOLUME_TIME = _Group("93a60a57-a3c8-23da-a746-0800200c9a66", "Units of volume*time", "m3*a,l*a")
_LENGTH_TIME = _Group("b4cac580-5ce8-11df-a08a-0800200c9a66", "Units of length*time", "m*a")
_FREIGHT = _Group(
    "838aaa21-0117-11db-92e3-0800200c9a66", "Units of mass*length", "t*km,kg*km,t*mi,t*nmi,lb*mi,lb*nmi"
)
_TRAVEL = _Group(
    "5454b231-270e-45e6-89b2-7f4f3e482245", "Units of items*length", "Items*km,Items*mi,Items*nmi"
)
_MONEY = _Group("da299c4d-1741-4da8-9fbd-5ccfb5e1d688", "Units of currency 2000", "EUR")

# Flow property: its name, its group, and what the group's reference unit means under it.
# The first of a dimension is the default.
_QUANTITIES = {
    "93a60a56-a3c8-11da-a746-0800200b9a66": ("Mass", _MASS, "kg"),
    "93a60a56-a3c8-11da-a746-0800200c9a66": ("Net calorific value", _ENERGY, "MJ"),
    "93a60a56-a3c8-14da-a746-0800200c9a66": ("Gross calorific value", _ENERGY, "MJ"),
    "9b784a67-fbb1-4ad2-8774-30c39643b844": ("Energy ren. (net calorific value)", _ENERGY, "MJ"),
    "93a60a56-a3c8-22da-a746-0800200c9a66": ("Volume", _VOLUME, "m3"),
    "93a60a56-a3c8-13da-a746-0800200c9a66": ("Normal Volume", _VOLUME, "Nm3"),
    "93a60a56-a3c8-19da-a746-0800200c9a66": ("Area", _AREA, "m2"),
    "838aaa23-0117-11db-92e3-0800200c9a66": ("Length", _LENGTH, "m"),
    "c0447923-0e60-4b3c-97c2-a86dddd9eea5": ("Duration", _TIME, "d"),
    "01846770-4cfe-4a25-8ad9-919d8d378345": ("Number of items", _ITEMS, "Item(s)"),
    "93a60a56-a3c8-17da-a746-0800200c9a66": ("Radioactivity", _DECAY, "kBq"),
    "93a60a56-a3c8-21da-a746-0800200c9a66": ("Area*time", _AREA_TIME, "m2*a"),
    "441238a3-ba09-46ec-b35b-c30cfba746d1": ("Volume*time", _VOLUME_TIME, "m3*a"),
    "e07b4169-bd86-4337-8fa6-1f76916475bf": ("Length*time", _LENGTH_TIME, "m*a"),
    "838aaa20-0117-11db-92e3-0800200c9a66": ("Goods transport (mass*distance)", _FREIGHT, "t*km"),
    "4872c95a-5f78-4572-883b-e076187ad87c": ("Person transport", _TRAVEL, "p*km"),
    "1cc347a0-3bd1-46db-a308-2707c68d2351": ("Vehicle transport", _TRAVEL, "v*km"),
    "fdfecf14-ff8a-4e17-b2b2-f938c4b5cc27": ("Market value US 2000, bulk prices", _MONEY, "EUR 2000"),
}

# The names of one unit in each row. The first is taken where a format has no usual one.
_NAMES = [
    ("kg", "kilogram"),
    ("t", "metric ton", "Mg"),
    ("lb", "lb av"),
    ("MJ", "megajoule"),
    ("m", "meter", "metre"),
    ("m2", "m²", "qm", "square meter", "square metre"),
    ("m3", "m³", "cubic meter", "cubic metre"),
    ("Nm3", "Nm³", "normal cubic meter"),
    ("Sm3", "Sm³", "standard cubic meter"),
    ("l", "L"),
    ("a", "year", "yr"),
    ("d", "day"),
    ("h", "hour"),
    ("unit", "Item(s)", "item(s)", "Items", "item", "p", "piece", "pcs"),
    ("kBq", "kilobecquerel", "kilo Becquerel"),
    ("ma", "m*year", "m*a", "my", "meter-year"),
    ("km*year", "km*a", "kmy", "kilometer-year"),
    ("m2a", "m2*year", "m2*a", "m2y", "square meter-year"),
    ("m3a", "m3*year", "m3*a", "m3y", "cubic meter-year"),
    ("kg*day", "kg*d"),
    ("tkm", "metric ton*km", "t*km", "ton kilometer"),
    ("pkm", "person*km", "p*km", "personkm", "person kilometer"),
    ("vkm", "v*km", "vehicle*km", "vehicle kilometer"),
]
_OTHER_NAMES = {name: row for row in _NAMES for name in row}


@lru_cache(_REMEMBERED)
def factor(source: str | None, target: str | None) -> float | None:
    """Target units per one source unit, or None if one does not convert into the other."""
    if source == target:
        return 1.0
    a = _size(source)
    b = a and _size(target)
    if a is None or b is None or a.dimension != b.dimension:
        return None
    return a.numerator * b.denominator / (a.denominator * b.numerator)


@lru_cache(_REMEMBERED)
def measure(unit: str | None) -> Measure | None:
    """The reference flow property for amounts in this unit, or None if the unit does not tell of one."""
    if unit is None or "/" in unit:
        return None
    for quantity_id, (_, _, base) in _QUANTITIES.items():
        k = factor(unit, base)
        if k is not None:
            return _measure(quantity_id, k)
    return None


@lru_cache(_REMEMBERED)
def reference_quantity(quantity_id: str | None) -> Measure | None:
    """The ILCD reference flow property with this id, measured in its reference unit."""
    key = (quantity_id or "").lower()
    return _measure(key, 1.0) if key in _QUANTITIES else None


@lru_cache(_REMEMBERED)
def quantity_unit(quantity_id: str | None) -> str | None:
    """The unit that an amount of a reference flow property has outside ILCD.

    It says more than the group's reference unit does: Normal Volume is in Nm3, Person transport in p*km.
    """
    row = _QUANTITIES.get((quantity_id or "").lower())
    return row[2] if row else None


def group_units(group_id: str | None) -> dict[str, float]:
    """The units of a reference unit group with their factors, the reference unit first. Empty if unknown."""
    return dict(_group_units((group_id or "").lower()))


@overload
def spelling(unit: str, usual: Container[str] = ()) -> str: ...
@overload
def spelling(unit: None, usual: Container[str] = ()) -> None: ...
def spelling(unit: str | None, usual: Container[str] = ()) -> str | None:
    """Of the names of the very same unit, the one that is usual in a format. Any other name stays."""
    names = _OTHER_NAMES.get(unit or "")
    if names is None:
        return unit
    for name in names:
        if name in usual:
            return name
    return names[0]


def size_by_pint(above: Sequence[str], below: Sequence[str] = ()) -> Size:
    """The size of one product of expressions over units.txt, divided by another.

    The two do not cancel each other's dimensions: a content in kg/kg is not one in m3/m3.
    """
    ratio, dimension = _reduce(above)
    if below:
        divisor, per = _reduce(below)
        ratio, dimension = ratio / divisor, f"{dimension} / {per}"
    return Size(dimension, ratio.numerator, ratio.denominator)


def _measure(quantity_id: str, k: float) -> Measure:
    name, group, _ = _QUANTITIES[quantity_id]
    return Measure(quantity_id, name, group.id, group.name, group.units.partition(",")[0], k)


@lru_cache(_REMEMBERED)
def _group_units(group_id: str) -> dict[str, float]:
    for _, group, _ in _QUANTITIES.values():
        if group.id == group_id:
            names = group.units.split(",")
            return {name: k for name in names if (k := factor(name, names[0])) is not None}
    return {}


@cache
def _listed() -> dict[str, tuple[Size, str | None]]:
    """Each name's size, and its expression unless it is a ratio."""
    rows = json.loads(CACHE.read_bytes())
    return {name: (Size(*row[:3]), row[3]) for name, row in rows.items()}


@lru_cache(_REMEMBERED)
def _size(unit: str | None) -> Size | None:
    name = (unit or "").strip()
    listed = _listed()
    if name in listed:
        return listed[name][0]
    above, slash, below = (part.strip() for part in name.partition("/"))
    if below.startswith("(") and below.endswith(")"):
        below = below[1:-1]
    elif "*" in below:
        # In kg/m2*a, the year may be meant on either side.
        return None
    top = _expressions(above)
    bottom = _expressions(below) if slash else []
    if top is None or bottom is None or len(top) + len(bottom) > _MAX_PARTS:
        return None
    return size_by_pint(top, bottom)


def _expressions(product: str) -> list[str] | None:
    """The expression of each part of a product, or None if one is unknown."""
    listed = _listed()
    names = [product] if product in listed else [name.strip() for name in product.split("*")]
    if len(names) > 1 and "p" in names:
        # A piece or a person.
        return None
    found = [expression for name in names if name in listed and (expression := listed[name][1])]
    return found if len(found) == len(names) else None


def _reduce(expressions: Sequence[str]) -> tuple[Any, str]:
    from fractions import Fraction

    quantity = _registry().parse_expression(" * ".join(f"({e})" for e in expressions)).to_root_units()
    powers = sorted(quantity.dimensionality.items())
    return Fraction(quantity.magnitude), " ".join(f"{name[1:-1]}^{power}" for name, power in powers)


@cache
def _registry() -> Any:
    from fractions import Fraction

    import pint

    return pint.UnitRegistry(str(CACHE.with_name("units.txt")), non_int_type=Fraction)
