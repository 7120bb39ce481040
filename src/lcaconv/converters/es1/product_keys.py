"""EcoSpold 1 has no ids: an input finds its provider by name, location, unit and categories."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.converter_kit.ecospold import STAND_IN
from lcaconv.converter_kit.layout import Head, Layout, Product
from lcaconv.converters.es1 import tables
from lcaconv.formats.es1 import NUMBERS
from lcaconv.pivot.flow import Classification


class Key(NamedTuple):
    name: str
    location: str | None
    category: str
    sub_category: str
    infrastructure: bool


@dataclass
class Es1Layout(Layout):
    keys: dict[tuple[str, str], Key] = field(default_factory=dict)
    """By the ids of process and flow. Products that came from EcoSpold 1 have none: they keep their own."""
    kept_keys: dict[tuple[str, str], Key] = field(default_factory=dict)
    """Those own keys, for inputs from other formats that are linked to such a reference product."""
    offered: set[tuple[object, ...]] = field(default_factory=set)
    """The identity of each of these keys."""
    numbers: dict[str, int] = field(default_factory=dict)


def statistical_class(classifications: list[Classification]) -> Classification | None:
    """The one that fits the field statisticalClassification."""
    own = (item for item in classifications if item.system == tables.STATISTICAL_CLASSES)
    return next((item for item in own if re.fullmatch(r"[0-9]{1,8}", "/".join(item.levels))), None)


def main_classification(classifications: list[Classification]) -> Classification | None:
    own = (item for item in classifications if item.system == tables.CATEGORIES)
    code = statistical_class(classifications)
    return next(own, None) or next((item for item in classifications if item is not code), None)


def categories(classifications: list[Classification], default: str = tables.NO_CATEGORY) -> tuple[str, str]:
    main = main_classification(classifications)
    levels = main.levels if main and main.levels else [default]
    return levels[0], "/".join(levels[1:]) or default


def stated_number(text: str | None) -> int | None:
    return (
        int(text)
        if text and text.isascii() and text.isdigit() and len(text) < 11 and int(text) in NUMBERS
        else None
    )


def _names(head: Head, product: Product, is_main: bool) -> list[str]:
    """From the plainest name to one that is sure to be unique."""
    name = head.name or STAND_IN
    both = f"{name} | {product.name}"
    return [
        name if is_main else product.name,
        both,
        f"{both} | {head.id[:8]}",
        f"{both} | {head.id} {product.flow_id}",
    ]


def identity(key: Key) -> tuple[object, ...]:
    """Brightway links without regard to case or the infrastructure flag."""
    return tuple(str(part).lower() for part in key[:4])


def lay_out(layout: Layout) -> Es1Layout:
    made = Es1Layout(**vars(layout))
    options: dict[tuple[str, str], list[Key]] = {}
    taken: Counter[tuple[object, ...]] = Counter()

    for head in layout.heads.values():
        if head.origin != "es1" or layout.options.exact_link_keys:
            where = (head.location or "GLO", *categories(head.classifications), head.infrastructure)
            for number, product in enumerate(head.products):
                keys = [Key(name, *where) for name in _names(head, product, number == 0)]
                if options.setdefault((head.id, product.flow_id), keys) is keys:
                    taken.update(map(identity, keys))
        elif head.products:
            key = Key(head.name, head.location, *categories(head.classifications, ""), head.infrastructure)
            made.kept_keys[head.id, head.products[0].flow_id] = key
    made.keys = {
        pair: next((k for k in keys if taken[identity(k)] == 1), keys[-1]) for pair, keys in options.items()
    }
    made.offered = set(map(identity, made.keys.values()))

    stated = {key: stated_number(head.registration_number) for key, head in layout.heads.items()}
    counts = Counter(stated.values())
    free = (number for number in NUMBERS if number not in counts)
    seen: set[int] = set()
    for process_id, wanted in stated.items():
        usable = wanted is not None and not (layout.one_file and wanted in seen)
        made.numbers[process_id] = wanted if wanted and usable else next(free)
        seen.add(made.numbers[process_id])
    return made
