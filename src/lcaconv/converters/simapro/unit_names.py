"""SimaPro's units, and those that a file defines for itself."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from lcaconv.converter_kit.ecospold import UNKNOWN_UNIT
from lcaconv.formats.simapro.cells import writable
from lcaconv.pivot import units
from lcaconv.pivot.ids import derive_id


class Definition(NamedTuple):
    """A row of the block `Units`."""

    name: str
    quantity: str
    factor: float
    reference: str

    @property
    def cells(self) -> list[str]:
        return [self.name, self.quantity, repr(self.factor).removesuffix(".0"), self.reference]


# The units of a SimaPro database that have the sizes of ours, the reference unit first.
_QUANTITIES = {
    "Mass": "kg,g,mg,µg,ng,pg,ton,kton,lb,oz,tn.sh,tn.lg",
    "Energy": "MJ,J,kJ,GJ,TJ,PJ,Wh,kWh,MWh",
    "Volume": "m3,l,cm3,mm3,cuft,cu.in,cu.yd,gal*",
    "Length": "m,km,dm,cm,mm,µm,ft,inch,yard",
    "Area": "m2,km2,ha,dm2,cm2,mm2",
    "Amount": "p",
    "Time": "s,min,hr,day,year",
    "Radioactivity": "Bq,kBq,mBq,µBq,nBq",
    "Land use": "m2a,ha a,km2a",
    "Transport": "tkm,kgkm",
    "Person.Distance": "personkm",
    "Length.Time": "my,kmy",
    "Volume.Time": "m3y",
}
_PIVOT_NAMES = {
    "ton": "t",
    "kton": "Gg",
    "tn.sh": "sh tn",
    "tn.lg": "long tn",
    "cuft": "cu ft",
    "gal*": "gal (US liq)",
    "p": "unit",
    "hr": "h",
    "kgkm": "kg*km",
    "ha a": "ha*a",
}
# Those that we lack, or that SimaPro sizes in its own way. They count where a file lists no units.
_OWN_SIZES = {
    row.name: row
    for row in (
        Definition("Mtn", "Mass", 1e9, "kg"),
        Definition("Btu", "Energy", 0.001055696, "MJ"),
        Definition("kcal", "Energy", 0.0041855, "MJ"),
        Definition("mile", "Length", 1609.35, "m"),
        Definition("ktkm", "Transport", 1000, "tkm"),
        Definition("tmi*", "Transport", 1.45997, "tkm"),
        Definition("cm2a", "Land use", 1e-4, "m2a"),
        Definition("mm2a", "Land use", 1e-6, "m2a"),
    )
}
_GAS_VOLUMES = ("Nm3", "Sm3")
"""SimaPro counts them as m3."""
_LONGEST = 10
TOLERANCE = 1e-6
"""SimaPro states factors with seven digits."""


def _pivot_name(name: str) -> str:
    return _PIVOT_NAMES.get(name, name)


STANDARD = {
    name: Definition(name, quantity, units.factor(_pivot_name(name), _pivot_name(names[0])) or 1.0, names[0])
    for quantity, listed in _QUANTITIES.items()
    for names in [listed.split(",")]
    for name in names
}
_TAKEN = {name.lower() for name in (*STANDARD, *_OWN_SIZES)}


class Lifted(NamedTuple):
    unit: str | None
    factor: float = 1.0
    """Of that unit per unit of the file."""
    contradicts: bool = False
    """The file's definition is far from what the name means elsewhere."""


@lru_cache(4096)
def lift_unit(name: str, defined: Definition | None) -> Lifted:
    """The unit keeps its name if that means the same to us. Else amounts go to its reference unit."""
    if name in ("", UNKNOWN_UNIT):
        return Lifted(None)
    defined = defined or _OWN_SIZES.get(name)
    if defined is None or (name in _GAS_VOLUMES and defined.factor == 1):
        return Lifted(_pivot_name(name))
    ours = units.factor(_pivot_name(name), _pivot_name(defined.reference))
    if defined.reference == name or (ours and math.isclose(ours, defined.factor, rel_tol=TOLERANCE)):
        return Lifted(_pivot_name(name))
    reference = lift_unit(defined.reference, None)
    contradicts = ours is not None and not math.isclose(ours, defined.factor, rel_tol=0.01)
    return Lifted(reference.unit, defined.factor * reference.factor, contradicts)


class Lowered(NamedTuple):
    definition: Definition
    factor: float = 1.0
    """Of that unit per unit of the pivot."""


@lru_cache(4096)
def lower_unit(unit: str | None) -> Lowered:
    """SimaPro's name for the same unit; else the unit with its definition; else SimaPro's reference unit."""
    if (gas := units.spelling(unit)) in _GAS_VOLUMES:
        return Lowered(Definition(gas or "", "Volume", 1.0, "m3"))
    factors = {row: k for row in STANDARD.values() if (k := units.factor(unit, _pivot_name(row.name)))}
    if same := next((row for row, k in factors.items() if k == 1), None):
        return Lowered(same)
    name = writable(unit or UNKNOWN_UNIT)
    if base := next(iter(factors), None):
        if name != unit or len(name) > _LONGEST or name.lower() in _TAKEN:
            return Lowered(base, factors[base])
        return Lowered(Definition(name, base.quantity, factors[base], base.name))
    if unit and (name != unit or name in STANDARD or name in _OWN_SIZES):
        # An unknown unit must not pass for another one.
        name = f"{name}#{derive_id(unit.encode('utf-8', 'replace').hex())[:4]}"
    name = units.spelling(name)
    return Lowered(Definition(name, name, 1.0, name))
