"""Texts, versions, categories and dates between JSON-LD and the pivot. A text has one language."""

from __future__ import annotations

import calendar
import math
import re
from collections.abc import Iterable
from datetime import date

from lcaconv.converter_kit.notes import Drop, Notes
from lcaconv.converter_kit.texts import flatten, lift_version, padded, unflatten
from lcaconv.converters.jsonld.tables import REPEATS
from lcaconv.pivot.base import Model, Text
from lcaconv.pivot.flow import Classification

LANGUAGE = "en"
CATEGORY_SYSTEM = "openLCA"
_MAX_VERSION_PART = 32767
_DAY = re.compile(r"(\d{4})(?:$|[-/.](\d\d?)(?:$|[-/.](\d\d?)(?!\d)))", re.ASCII)


def tidy(value: float) -> float:
    """Without the noise that a factor and its inverse leave in the last digits."""
    short = float(f"{value:.13g}")
    return short if math.isclose(short, value, rel_tol=1e-15) else value


def lift_text(value: str | None) -> Text:
    if not value or not (value := value.strip()):
        return {}
    return unflatten(value, LANGUAGE) if "[Language " in value else {LANGUAGE: value}


def lower_text(text: Text) -> str | None:
    return flatten(text, LANGUAGE if LANGUAGE in text else next(iter(text))) if text else None


def lift_noted(item: Model, notes: Notes, value: str | None, drop: Drop = False) -> Text:
    """`drop` tells which paragraphs only repeat what the carry brings back."""
    return notes.unfold(item, lift_text(value), REPEATS if drop else (), drop) if value else {}


def lower_noted(item: Model, notes: Notes, text: Text, extra: Iterable[tuple[str, str]] = ()) -> str | None:
    language = LANGUAGE if LANGUAGE in text else next(iter(text), LANGUAGE)
    return lower_text(notes.fold(item, text, language, extra))


def other_names(name: Text) -> list[tuple[str, str]]:
    """A paragraph with the translations of a name."""
    main = name.get(LANGUAGE) or next(iter(name.values()), "")
    others = "; ".join(text for text in name.values() if text != main)
    return [("Other names", others)] if others else []


def version_of(text: str | None) -> list[int]:
    return lift_version(text.strip().split(".")[:3]) if text else []


def version_text(version: list[int]) -> str:
    return "{:02}.{:02}.{:03}".format(*(min(max(part, 0), _MAX_VERSION_PART) for part in padded(version, 3)))


def levels_of(path: str | None) -> list[str]:
    return [level for part in path.split("/") if (level := part.strip())] if path else []


def path_of(levels: Iterable[str]) -> str | None:
    return "/".join(level.replace("/", "|") for level in levels if level.strip()) or None


def classifications_of(path: str | None) -> list[Classification]:
    levels = levels_of(path)
    return [Classification(system=CATEGORY_SYSTEM, levels=levels)] if levels else []


def category_of(classifications: list[Classification]) -> tuple[str | None, list[Classification]]:
    """The category, and the other classifications. ecoinvent's class of by-products tells no subject."""
    main = next((item for item in classifications if not item.system.startswith("By-product")), None)
    return path_of(main.levels) if main else None, [item for item in classifications if item is not main]


def day_of(text: str | None, is_end: bool = False) -> str | None:
    """The date as written, whatever time and zone follow. A year or month gets its first or last day."""
    if not (found := _DAY.match((text or "").strip())):
        return None
    year, month = int(found[1]), int(found[2] or (12 if is_end else 1))
    try:
        day = int(found[3] or (calendar.monthrange(year, month)[1] if is_end else 1))
        return date(year, month, day).isoformat()
    except ValueError:
        return None
