"""Product names that also tell the place and the activity, as in ``Steel {RER}| market for | Cut-off, U``."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

_BRACED = re.compile(r"([^{}]+)\{([^{}]+)\}\s*(?:\|(.*))?", re.S)
_KIND = re.compile(r",? ([US])$")
# ecoinvent 2. Without the closing U or S, a name such as "PC/ABS" would seem to have a place.
_SLASHED = re.compile(r"(.+?)/(?:([A-Z]{2,5}(?:-[A-Z]+)?|RoW)(?:/I)? ([US])|(US|RNA|RER|GLO|CH)(?:/I)?)")
_MODELS = {
    "Cut-off": "Allocation, cut-off by classification",
    "APOS": "Allocation at the point of substitution",
    "Conseq": "Substitution, consequential, long-term",
    "EN15804": "Allocation, cut-off, EN15804",
    "Alloc Def": "Allocation, ecoinvent default",
    "Alloc Rec": "Allocation, cut-off by classification",
}
# The first that a system model's name holds decides.
_WORDS = {
    "en15804": "EN15804",
    "cut-off": "Cut-off",
    "point of substitution": "APOS",
    "apos": "APOS",
    "consequential": "Conseq",
    "ecoinvent default": "Alloc Def",
}


class ProductName(NamedTuple):
    product: str
    location: str | None = None
    activity: str | None = None
    """In full, also where the name leaves the product out of it."""
    system_model: str | None = None
    """One of ecoinvent's, as its data sets spell it."""
    aggregated: bool | None = None


@lru_cache(4096)
def parse(name: str) -> ProductName | None:
    """The parts of a name, if it has the pattern."""
    if "{" not in name:
        if not (old := "/" in name and _SLASHED.fullmatch(name)):
            return None
        return ProductName(old[1], old[2] or old[4], aggregated=old[3] == "S" if old[3] else None)
    kind = _KIND.search(name)
    found = _BRACED.fullmatch(name[: kind.start()] if kind else name)
    if not found:
        return None
    product, rest = found[1].strip(), (found[3] or "").strip()
    activity, _, last = (part.strip() for part in rest.rpartition("|"))
    model = _MODELS.get(last) if kind else None
    activity = _in_full(activity, product) if model else rest
    return ProductName(product, found[2].strip(), activity or None, model, kind[1] == "S" if kind else None)


def _in_full(activity: str, product: str) -> str:
    """Up to ecoinvent 3.8, the activity is given without the product's name."""
    own = product if product[1:2].isupper() else product[:1].lower() + product[1:]
    first, comma, rest = activity.partition(",")
    if first in ("market for", "market group for", "treatment of"):
        return f"{first} {own}{comma}{rest}"
    if first in ("production", "construction"):
        stem, separator, detail = own.partition(",")
        return f"{own} {activity}" if comma else f"{stem} {first}{separator}{detail}"
    return activity


def compose(
    product: str, location: str | None, activity: str, system_model: str | None, aggregated: bool
) -> str:
    """In ecoinvent's pattern if the system model is one of its own. Else only what the parts add."""
    model = next((short for word, short in _WORDS.items() if word in (system_model or "").lower()), None)
    if model:
        product = product[:1].upper() + product[1:]
        return f"{product} {{{location or 'GLO'}}}| {activity} | {model}, {'S' if aggregated else 'U'}"
    if not location:
        return product
    return f"{product} {{{location}}}" + ("" if activity in ("", product) else f"| {activity}")
