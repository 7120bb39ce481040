"""Allocation. EcoSpold 2 states no shares, but a property of each product that they follow from."""

from __future__ import annotations

import math
from typing import get_args

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converters.es2 import tables, values
from lcaconv.pivot import units
from lcaconv.pivot.allocation import default_shares, shares_by_property
from lcaconv.pivot.allocation_sets import AllocationSet
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log

_METHODS = get_args(AllocationSet.model_fields["method"].annotation)
_SETS = {derive_id("property", f"{tables.ALLOCATION_PROPERTY}, {method}"): method for method in _METHODS}


def per_unit(exchange: Exchange) -> Flow:
    """The flow with its properties per unit of the exchange."""
    flow = exchange.flow
    return flow.in_unit(exchange.unit, units.factor(flow.unit, exchange.unit) or 1)


def allocate(exchanges: list[Exchange], master: str | None, log: Log) -> None:
    """Turn allocation properties into shares."""
    needed = {master, *(exchange.allocation_property for exchange in exchanges)}
    # A by-product that has an amount bears its share, even if its comment calls it a reminder flow.
    counted = [e._with(reminder=None) if e.reminder and e.amount else e for e in exchanges]
    splits = {key: shares_by_property(counted, key) for key in needed if key}
    for key in sorted(key for key, shares in splits.items() if not shares):
        log.add(
            Kind.REPAIRED,
            "allocation",
            "the property sums to 0 over the products, so it gives no shares",
            key,
        )
    for exchange, as_counted in zip(exchanges, counted, strict=True) if splits else ():
        exchange.share = splits.get(master or "", {}).get(exchange.id)
        if not as_counted.is_product and exchange.allocation_property != master:
            exchange.shares = dict(splits.get(exchange.allocation_property or "", {}))


def take_sets(exchanges: list[Exchange]) -> list[AllocationSet]:
    """The ways to allocate that `ShareProperties` wrote beside the default one."""
    present = {item.id for e in exchanges if e.is_product for item in e.flow.properties if item.id in _SETS}
    found = [
        AllocationSet(method=method, shares=shares_by_property(exchanges, key))
        for key, method in _SETS.items()
        if key in present
    ]
    for exchange in exchanges if found else ():
        kept = [item for item in exchange.flow.properties if item.id not in _SETS]
        exchange.flow = exchange.flow._with(properties=kept)
    return found


class ShareProperties:
    """The properties that give the shares of one process."""

    def __init__(self, process: Process, context: Lowering[Layout]) -> None:
        self._products = {e.id: e for e in process.exchanges if e.is_product}
        self._context = context
        self._splits: dict[tuple[tuple[str, float], ...], str | None] = {}
        self.added: dict[str, list[Property]] = {}
        """By the id of the product's exchange."""
        self.master = self._property(default_shares(process), process.es2.allocation_property)
        self.specific = {
            e.id: self._property({} if e.is_product else e.shares, e.allocation_property)
            if e.shares or e.allocation_property is not None
            else None
            for e in process.exchanges
        }
        self.declared = list(next(iter(self.added.values()), []))
        for other in {item.method: item for item in reversed(process.allocation_sets)}.values():
            if other.shares and self._fits(other.shares):
                self._add(other.shares, f"{tables.ALLOCATION_PROPERTY}, {other.method}")

    def _property(self, shares: dict[str, float], stated: str | None) -> str | None:
        """The property that gives these shares: the stated one while it does, else a new one."""
        if not shares:
            return stated and values.lower_id(stated)
        if stated and not self._context.options.for_importer:
            given = shares_by_property([e._with(flow=per_unit(e)) for e in self._products.values()], stated)
            if given.keys() == shares.keys() and all(math.isclose(given[k], shares[k]) for k in shares):
                return values.lower_id(stated)
        key = tuple(shares.items())
        if key not in self._splits:
            self._splits[key] = self._new_property(shares)
        return self._splits[key]

    def _fits(self, shares: dict[str, float]) -> bool:
        products = self._products
        return all(key in products and products[key].amount for key, share in shares.items() if share)

    def _new_property(self, shares: dict[str, float]) -> str | None:
        log = self._context.log
        if not self._fits(shares):
            message = "a share belongs to no product with an amount, so no property can give it"
            log.add(Kind.CHANGED, "allocation", message, shares)
            return None
        if not math.isclose(sum(shares.values()), 100, abs_tol=0.01):
            message = "software that allocates by these properties will scale the shares up or down to 100"
            log.add(Kind.CHANGED, "allocation", message, shares)
        return self._add(shares, f"{tables.ALLOCATION_PROPERTY} {len(self._splits) + 1}")

    def _add(self, shares: dict[str, float], name: str) -> str:
        made = Property(id=derive_id("property", name), name={"en": name}, amount=0)
        for key, product in self._products.items():
            amount = shares.get(key, 0) / 100 / product.amount if product.amount else 0.0
            self.added.setdefault(key, []).append(made._with(amount=amount))
        return made.id
