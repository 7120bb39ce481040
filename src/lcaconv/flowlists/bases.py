"""Names that count a substance as something else: "Nitrate, as N", "N2O-N", "Methane (as CO2-eq)"."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from lcaconv.flowlists.substances import SYMBOLS, name_key

EQUIVALENTS = "equivalents"


class _Compound(NamedTuple):
    name: str
    element: str
    mass: float
    """Grams of the compound that hold one mole of the element."""


_COMPOUNDS = {
    key: _Compound(name, element, mass)
    for name, element, mass, others in (
        ("nitrogen", "n", 14.007, ("n",)),
        ("nitrate", "n", 62.004, ("no3", "no3-", "nitrates")),
        ("nitrite", "n", 46.005, ("no2-",)),
        ("ammonia", "n", 17.031, ("nh3",)),
        ("ammonium", "n", 18.039, ("nh4", "nh4+")),
        ("dinitrogen monoxide", "n", 44.013 / 2, ("n2o", "nitrous oxide")),
        ("nitrogen monoxide", "n", 30.006, ("no", "nitric oxide")),
        ("nitrogen dioxide", "n", 46.005, ("no2",)),
        ("nitrogen oxides", "n", 46.005, ("nox",)),
        ("phosphorus", "p", 30.974, ("p",)),
        ("phosphate", "p", 94.971, ("po4", "orthophosphate", "phosphates")),
        ("phosphorus pentoxide", "p", 141.943 / 2, ("p2o5",)),
        ("sulfur", "s", 32.06, ("s",)),
        ("sulfur dioxide", "s", 64.058, ("so2",)),
        ("sulfur oxides", "s", 64.058, ("sox",)),
        ("sulfur trioxide", "s", 80.057, ("so3",)),
        ("sulfate", "s", 96.056, ("so4",)),
        ("hydrogen sulfide", "s", 34.076, ("h2s",)),
        ("carbon", "c", 12.011, ("c",)),
        ("carbon dioxide", "c", 44.009, ("co2",)),
        ("carbon monoxide", "c", 28.010, ("co",)),
        ("methane", "c", 16.043, ("ch4",)),
    )
    for key in (name, *others)
}
_EQUIVALENT = re.compile(r"\b(?:eq|equiv|equivalents?|co2-?eq?)\b")
_AS = re.compile(r"(.+?)[ ,;(]+(?:(?:measured|expressed|calculated|counted) )?as ([^(),]+)\)?(,.*| \(.*)?")
_APPENDED = re.compile(r"(.+?)(?: ?- ?| | \()(n|p|c|s|nitrogen|phosphorus|carbon|sulfur)\)?(,.*| \(.*)?")
_HEAD = re.compile(r"(.+?)(,.*| \(.*| ion)?")


class Basis(NamedTuple):
    counted_as: str
    substance: str = ""
    """The name without its basis. Empty unless molar masses settle the factor."""
    factor: float = 1.0
    """The mass of the substance per mass stated."""


@lru_cache(maxsize=8192)
def basis(name: str) -> Basis | None:
    """What the amount of a flow is counted as, if its name says so."""
    key = name_key(name)
    if _EQUIVALENT.search(key):
        return Basis(EQUIVALENTS)
    spelled_out = _AS.fullmatch(key)
    found = spelled_out or _APPENDED.fullmatch(key)
    parts = found and _HEAD.fullmatch(found[1] + (found[3] or ""))
    if not (found and parts):
        return None
    stated, head, rest = found[2], parts[1], parts[2] or ""
    if SYMBOLS.get(head) == stated:
        return Basis(stated, head + rest)
    own, other = _COMPOUNDS.get(head), _COMPOUNDS.get(stated)
    # Methane "as CO2" is sooner weighted by its warming than by its carbon.
    if own and other and own.element == other.element and (own.element != "c" or other.name == "carbon"):
        return Basis(
            own.element.upper() if stated == own.element else stated, own.name + rest, own.mass / other.mass
        )
    # Mecoprop-P and bisphenol S are substances of their own, and so is organic carbon.
    return Basis(stated) if spelled_out or own or stated == "n" else None


def counted_alike(name: str, listed: str) -> bool:
    """Whether a kilogram of the one is a kilogram of the other, if they share a CAS number."""
    own, other = basis(name), basis(listed)
    if own and other:
        return own.counted_as.lower() == other.counted_as.lower()
    stated, plain = own or other, listed if own else name
    return (
        stated is None
        or stated.counted_as == name_key(plain)
        or bool(stated.substance and stated.factor == 1)
    )
