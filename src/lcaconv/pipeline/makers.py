"""Finding the processes that make a product or treat a waste: by the flow's id, or by its description."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from lcaconv.converter_kit.layout import Head, Product
from lcaconv.driver.registry import traits_of
from lcaconv.pipeline.needs import Need
from lcaconv.pivot import product_names, units
from lcaconv.pivot.ids import product_id


class Offer(NamedTuple):
    head: Head
    product: Product

    @property
    def bears_burdens(self) -> bool:
        """It is the reference flow or an allocated product, and not a mere by-product."""
        return self.product.share is not None or self.product.flow_id == self.head.products[0].flow_id

    def factor(self, need: Need) -> float | None:
        """Units of the product in one unit of the need, if need be by a property of either."""
        own = self.product
        if direct := units.factor(need.unit, own.unit):
            return direct
        factors = [k / size for unit, size in own.sizes if (k := units.factor(need.unit, unit))] or [
            k * size for unit, size in need.sizes if (k := units.factor(unit, own.unit))
        ]
        return (
            factors[0]
            if factors and all(math.isclose(k, factors[0], rel_tol=1e-3) for k in factors)
            else None
        )


def lineage(head: Head) -> tuple[str, str | None]:
    """What the versions of one process have in common. Without ids, unlike processes can have one name."""
    has_ids = head.origin is not None and traits_of(head.origin).has_ids
    return head.stated_id or head.id, None if has_ids else head.registration_number


def offers_of(head: Head) -> list[Offer]:
    """One for each flow, however many rows have it."""
    first = {product.flow_id: product for product in reversed(head.products)}
    return [Offer(head, p) for p in head.products if first[p.flow_id] is p and p.kind != "elementary"]


def _plain(text: str | None) -> str:
    return " ".join((text or "").casefold().split())


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.casefold()))


def _levels(head: Head) -> list[str]:
    return head.classifications[0].levels if head.classifications else []


class Makers:
    """Of several versions of a process, it knows only the newest."""

    def __init__(self, heads: Iterable[Head]) -> None:
        self._by_flow: dict[str, list[Offer]] = {}
        self._offers = [offer for head in _newest(list(heads)) for offer in offers_of(head)]
        self._any_by_name = any(o.product.described or o.head.is_background for o in self._offers)
        for offer in self._offers:
            head, product = offer
            keys = {product.flow_id}
            if product.described and product is head.products[0]:
                # Such an input describes the process, which the process's product may not match.
                keys.add(
                    product_id(head.name, head.location, product.unit, _levels(head), head.infrastructure)
                )
            for key in keys:
                self._by_flow.setdefault(key, []).append(offer)

    @cached_property
    def _by_name(self) -> dict[str, list[Offer]]:
        index: dict[str, list[Offer]] = {}
        for offer in self._offers:
            head, product = offer
            names = {product.name, f"{head.name} | {product.name}"}
            for name in set(map(_plain, names | {head.name} if product is head.products[0] else names)):
                index.setdefault(name, []).append(offer)
        return index

    def of_flow(self, need: Need) -> list[Offer]:
        return self._by_flow.get(need.flow_id, [])

    def by_description(self, need: Need, origin: str | None) -> Iterator[list[Offer]]:
        """The closest matches first. Where both sides have ids of one kind, a name says nothing."""
        if not (need.described or self._any_by_name):
            return

        def named(name: str) -> list[Offer]:
            return [
                offer
                for offer in self._by_name.get(_plain(name), ())
                if need.described
                or offer.product.described
                or (offer.head.is_background and offer.head.origin != origin)
            ]

        offers = named(need.name)
        here = [offer for offer in offers if _is_at(offer, need.location)]
        if need.categories and len(here) > 1:
            wanted = _plain("/".join(need.categories))
            yield [offer for offer in here if _plain("/".join(_levels(offer.head))) == wanted]
        yield here
        yield [o for o in offers if {o.head.registration_number, o.product.exchange_id} & set(need.numbers)]
        if parts := product_names.parse(need.name):
            here = [offer for offer in named(parts.product) if _is_at(offer, parts.location)]
            yield from _of_activity(here, parts)


def _newest(heads: list[Head]) -> list[Head]:
    versions: dict[tuple[str, str | None], tuple[int, ...]] = {}
    for head in heads:
        versions[lineage(head)] = max(head.version, versions.get(lineage(head), ()))
    return [head for head in heads if head.version == versions[lineage(head)]]


def _is_at(offer: Offer, location: str | None) -> bool:
    places = {_plain(offer.head.location), _plain(offer.product.location)} - {""}
    return not (location and places) or _plain(location) in places


def _of_activity(offers: list[Offer], parts: product_names.ProductName) -> Iterator[list[Offer]]:
    """Older names leave the product's words out of the activity."""
    if parts.activity is None:
        matches = [offers]
    else:
        own = _words(parts.product)
        matches = [
            [offer for offer in offers if _plain(offer.head.name) == _plain(parts.activity)],
            [offer for offer in offers if _words(offer.head.name) - own == _words(parts.activity) - own],
        ]
    for match in matches:
        # A lookup may hold a release both as unit processes and aggregated, or in several system models.
        alike = [offer for offer in match if parts.aggregated in (None, offer.head.aggregated)] or match
        yield [offer for offer in alike if not is_other_model(offer.head, parts)] or alike


def is_other_model(head: Head, parts: product_names.ProductName) -> bool:
    known = parts.system_model and head.system_model
    return bool(known) and _plain(parts.system_model) != _plain(head.system_model)
