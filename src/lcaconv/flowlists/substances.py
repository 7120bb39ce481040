"""What the name and CAS number of a flow say about its substance."""

from __future__ import annotations

import re
from functools import lru_cache

from lcaconv.pivot.compartments import Levels, recognise

_SPELLINGS = (
    *(("sulph", "sulf"), ("aluminum", "aluminium"), ("caesium", "cesium"), (", ion", " ion")),
    *(("[", "("), ("]", ")"), ("\N{GREEK SMALL LETTER MU}", "u"), ("\N{MICRO SIGN}", "u")),
)
_REFRIGERANT = re.compile(r"(?:^|, )(?:(halon)[ -]|(?:h?c?fc|pfc|hcc|r)-)(\d[\d-]*[a-z]*)$")
_BRACKETED_STATE = re.compile(r" ?\((i{1,3}|iv|vi{0,2})\)$")
_FORM = re.compile(r"(?:[ -])(i{1,3}|iv|vi{0,2}|\d{1,3}m?)$")
_CAS = re.compile(r"0*([1-9]\d{1,6}-\d\d-\d)")
_WORD = re.compile(r"[a-z0-9]+")
_ORIGINS = (
    ("land use change", re.compile(r"land use change|land transformation|peat oxidation|biomass stock")),
    # Carbon dioxide that is taken from the air balances biogenic emissions.
    ("biogenic", re.compile(r"biogenic|(?<!a)biotic|^carbon dioxide, in air")),
    ("fossil", re.compile(r"fossil")),
)
_DENIED = re.compile(
    r"\b(?:non|not|no|excl\.?|excluding|except|without|w/o|other than)[- ]?(?:of |from )?"
    r"(fossil|biogenic|biotic|land use change|land transformation)|(fossil)[- ]free"
)
_OPPOSITES = {"fossil": "biogenic", "biogenic": "fossil", "biotic": "fossil"}

SYMBOLS = {
    "aluminium": "al",
    "antimony": "sb",
    "arsenic": "as",
    "barium": "ba",
    "beryllium": "be",
    "bromine": "br",
    "cadmium": "cd",
    "calcium": "ca",
    "chloride": "cl",
    "chlorine": "cl",
    "chromium": "cr",
    "cobalt": "co",
    "copper": "cu",
    "fluoride": "f",
    "gold": "au",
    "iron": "fe",
    "lead": "pb",
    "lithium": "li",
    "magnesium": "mg",
    "manganese": "mn",
    "mercury": "hg",
    "molybdenum": "mo",
    "nickel": "ni",
    "platinum": "pt",
    "potassium": "k",
    "selenium": "se",
    "silicon": "si",
    "silver": "ag",
    "sodium": "na",
    "strontium": "sr",
    "thallium": "tl",
    "tin": "sn",
    "titanium": "ti",
    "vanadium": "v",
    "zinc": "zn",
    "carbon monoxide": "co",
    "nitrogen monoxide": "no",
    "nitric oxide": "no",
    "sulfur monoxide": "so",
    "cyanide": "cn",
    "hydrogen fluoride": "hf",
    "hydrofluoric acid": "hf",
    "hydrogen iodide": "hi",
    "potassium iodide": "ki",
    "boron nitride": "bn",
    "carbon dioxide": "co2",
    "methane": "ch4",
}
"""The formulas that names repeat, in lower case."""


@lru_cache(maxsize=8192)
def name_key(name: str) -> str:
    """The name without the differences that never mean another substance."""
    key = " ".join(name.lower().split()).removesuffix(", in ground")
    for spelling, usual in _SPELLINGS:
        key = key.replace(spelling, usual)
    return _BRACKETED_STATE.sub(r" \1", key)


@lru_cache(maxsize=8192)
def origin(name: str) -> str | None:
    """Where the carbon comes from, if the name says so."""
    lower = name.lower()
    rest = _DENIED.sub("", lower)
    stated = [word for word, pattern in _ORIGINS if pattern.search(rest)]
    if stated == ["biogenic", "fossil"]:
        return "fossil and biogenic"
    implied = (_OPPOSITES.get(denied or free) for denied, free in _DENIED.findall(lower))
    return next(filter(None, (*stated, *implied)), None)


def refrigerant(key: str) -> str | None:
    """One key for all names that end in the same number: CFC-14, PFC-14 and R-14 are one gas."""
    found = _REFRIGERANT.search(key)
    return f"{found[1] or 'r'}-{found[2]}" if found else None


def form(name: str) -> str | None:
    """The oxidation state or mass number that ends a name. Files often give these the element's CAS."""
    found = _FORM.search(name_key(name))
    return found[1] if found else None


def plain_cas(cas: str | None) -> str | None:
    """The number without leading zeros; None for what is no CAS number."""
    found = _CAS.fullmatch(cas.strip()) if cas else None
    return found[1] if found else None


@lru_cache(maxsize=1024)
def place_of(levels: Levels) -> str:
    """One text for all spellings of a compartment, such as ``water/ocean``. Empty if it is unknown."""
    known = recognise(levels)
    return f"{known.es1[0]}/{known.detail or known.es2[1]}" if known else ""


def words_of(name: str) -> set[str]:
    return set(re.findall(r"\w+", name_key(name))) - {"unspecified"}


def trigrams(key: str) -> set[str]:
    """Of each word, so that "Benzene, chloro-" comes close to "chlorobenzene"."""
    words = [f" {word} " for word in _WORD.findall(key[:200]) if word != "unspecified"]
    return {word[i : i + 3] for word in words for i in range(len(word) - 2)}
