"""Choosing the provider of one exchange. A link is inferred only where it is certain."""

from __future__ import annotations

import math
from collections.abc import Mapping
from enum import IntEnum
from itertools import chain
from typing import NamedTuple

from lcaconv.converter_kit.layout import Head
from lcaconv.pipeline.makers import Makers, Offer, offers_of
from lcaconv.pipeline.needs import Need
from lcaconv.reporting.topics import ABSENT, NO_MAKER

SEVERAL = "several processes provide it"
BY_PRODUCT = "it is made only as a by-product, without allocation"
OTHER_UNIT = "its provider has it in a unit that does not convert"
LACKS_PRODUCT = "its provider does not make it, and no other single process does"
NO_AMOUNT = "its provider makes none of it"
_REMEMBERED = 2048


class Basis(IntEnum):
    """What a link rests on, from the weakest."""

    DESCRIPTION = 0
    FLOW = 1
    KEY = 2
    """The input repeats its provider's description, which is how a format without ids states a link."""
    STATED = 3


class Choice(NamedTuple):
    offer: Offer | None = None
    basis: Basis = Basis.STATED
    problem: str = ""
    """Why there is no offer."""


class Chooser:
    def __init__(self, heads: Mapping[str, Head]) -> None:
        self._heads = heads
        self.makers = Makers(heads.values())
        self._known: dict[tuple[str | None, Need], Choice] = {}
        self._by_activity: dict[str, list[Head]] = {}
        for head in heads.values():
            self._by_activity.setdefault(head.activity_id or head.id, []).append(head)

    def choose(self, need: Need, origin: str | None) -> Choice:
        if need.provider_id is None:
            return self._inferred(need, origin)
        # After a split, the id of the whole process is that of one part only, or of none.
        named = self._heads.get(need.provider_id)
        activity = (named and named.activity_id) or need.activity_id or need.provider_id
        heads = [*([named] if named else []), *self._by_activity.get(activity, ())]
        if not heads:
            return Choice(problem=ABSENT)
        offers = [offer for head in heads for offer in offers_of(head) if _may_be_named(offer, need)]
        fitting = [offer for offer in offers if offer.product.flow_id == need.flow_id] or [
            offer for offer in offers if offer.product.name.casefold() == need.name.casefold()
        ]
        if fitting:
            # ecoinvent keeps the other products of an activity in each of its data sets.
            offer = next((offer for offer in fitting if offer.bears_burdens), fitting[0])
            unknown = need.unit is None or offer.product.unit is None
            return Choice(offer) if unknown or offer.factor(need) else Choice(problem=OTHER_UNIT)
        if need.activity_id and not named and self._may_have_more(heads):
            return Choice(problem=ABSENT)
        mended = self._inferred(need, origin)
        return mended._replace(basis=Basis.FLOW) if mended.offer else Choice(problem=LACKS_PRODUCT)

    @staticmethod
    def _may_have_more(heads: list[Head]) -> bool:
        """Once a system model is applied, each product of an activity has a data set of its own."""
        return any((head.system_model or "undefined").lower() != "undefined" for head in heads)

    def _inferred(self, need: Need, origin: str | None) -> Choice:
        # Thousands of processes can make one product, and as many use it.
        key = (origin, need._replace(exchange_id="", amount=float(need.amount >= 0), shares=()))
        if key not in self._known:
            if len(self._known) > _REMEMBERED:
                self._known.clear()
            self._known[key] = self._only_maker(need, origin)
        return self._known[key]

    def _only_maker(self, need: Need, origin: str | None) -> Choice:
        problem = NO_MAKER
        matches = chain(
            [(Basis.KEY if need.described else Basis.FLOW, self.makers.of_flow(need))],
            ((Basis.DESCRIPTION, offers) for offers in self.makers.by_description(need, origin)),
        )
        for basis, offers in matches:
            sided = [offer for offer in offers if _is_on_its_side(offer, need, basis)]
            bearing = [offer for offer in sided if offer.bears_burdens]
            making = [o for o in bearing if o.product.amount and math.isfinite(o.product.amount)]
            fitting = [offer for offer in making if offer.factor(need)]
            if len(fitting) == 1:
                return Choice(fitting[0], basis)
            if fitting:
                return Choice(problem=SEVERAL)
            if sided and problem is NO_MAKER:
                problem = OTHER_UNIT if making else NO_AMOUNT if bearing else BY_PRODUCT
        return Choice(problem=problem)


def _may_be_named(offer: Offer, need: Need) -> bool:
    """A process whose reference is an input of some product uses it up, and supplies none."""
    product = offer.product
    return not product.treated or product.kind == "waste" or need.is_waste or need.amount >= 0


def _is_on_its_side(offer: Offer, need: Need, basis: Basis) -> bool:
    """Whether the process makes what the exchange takes, or treats what it gives."""
    product = offer.product
    if product.treated:
        if basis is Basis.KEY:
            return product.kind == "waste" or need.is_waste
        # An input of a waste may be avoided waste, or raw material. Only a stated link tells.
        is_waste = need.is_waste or product.kind == "waste"
        return is_waste and (need.may_go_to_treatment or need.amount >= 0)
    if need.is_waste:
        if product.kind != "waste" and not need.is_output and need.amount < 0:
            # Raw material, which others treat as a waste.
            return True
        # Disposal that is sold as a service. A process that gives off the same waste does not treat it.
        is_service = product.kind != "waste" and product is offer.head.products[0]
        return is_service and (need.group == "to treatment" or basis is Basis.KEY or need.described)
    return product.kind != "waste" or basis is Basis.KEY
