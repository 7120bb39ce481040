"""Allocation factors. openLCA has a set for each method, and a product without a factor bears all."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from lcaconv.converters.jsonld.lift_parameters import Definitions
from lcaconv.converters.jsonld.package import id_of
from lcaconv.converters.jsonld.values import tidy
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot import allocation
from lcaconv.pivot.allocation_sets import AllocationSet
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log

_CAUSAL = "CAUSAL_ALLOCATION"
_METHODS: dict[Any, Any] = {
    "PHYSICAL_ALLOCATION": "physical",
    "ECONOMIC_ALLOCATION": "economic",
    _CAUSAL: "other",
}
_TYPES = {method: name for name, method in _METHODS.items()}
_FIELD = "allocationFactors"
_Factors = dict[str | None, dict[str, float]]
"""Percent by the product's flow, for each exchange by its id, or for None: all of them."""


def _provides(exchange: Exchange) -> bool:
    side = {"product": "output", "waste": "input"}.get(exchange.flow.kind)
    return exchange.direction == side and exchange.group != "avoided product"


def lift_allocation(process: Process, x: m.Process, definitions: Definitions, log: Log) -> None:
    products: dict[str, list[Exchange]] = {}
    for exchange in filter(_provides, process.exchanges):
        products.setdefault(exchange.flow.id, []).append(exchange)
    burdens = [exchange for exchange in process.exchanges if not _provides(exchange)]
    default = process.modelling.allocation_method = _METHODS.get(x.default_allocation_method)
    stated = _stated_factors(x, products, {exchange.id for exchange in burdens}, definitions, log)
    for method, factors in stated.items():
        if len(products) == 1 and all(share == 100 for row in factors.values() for share in row.values()):
            continue
        if method != default:
            by_exchange = {key: _by_exchange(row, products) for key, row in factors.items() if key}
            shares = _by_exchange(factors.get(None, {}), products)
            process.allocation_sets.append(
                AllocationSet(method=method, shares=shares, by_exchange=by_exchange)
            )
        elif None in factors:
            shares = _by_exchange(_completed(factors[None], products, log), products)
            for exchange in process.exchanges:
                exchange.share = shares.get(exchange.id)
        else:
            for exchange in burdens:
                exchange.shares = _by_exchange(
                    _completed(factors.get(exchange.id, {}), products, log), products
                )
            allocation.simplify(process.exchanges)
    if len(products) > 1 and default not in stated and x.allocation_factors:
        message = "the process has factors, but no default method that uses them; it stays unallocated"
        log.add(Kind.REPAIRED, "defaultAllocationMethod", message, x.default_allocation_method)


def _stated_factors(
    x: m.Process, products: Mapping[str, object], burdens: set[str], definitions: Definitions, log: Log
) -> dict[Any, _Factors]:
    stated: dict[Any, _Factors] = {method: {} for method in _TYPES}
    for row in x.allocation_factors or ():
        product, is_causal = id_of(row.product), row.allocation_type == _CAUSAL
        key = str(row.exchange and row.exchange.internal_id) if is_causal else None
        if product is None or product not in products or row.allocation_type not in _METHODS:
            message = "a factor names no product of the process, or no method; it is not used"
            log.add(Kind.REPAIRED, _FIELD, message, row.value)
        elif key is None or key in burdens:
            value, _ = definitions.calculate(row.formula, row.value, "allocation factor")
            shares = stated[_METHODS[row.allocation_type]].setdefault(key, {})
            shares.setdefault(product, 100.0 if value is None else tidy(100 * value))
    return {method: factors for method, factors in stated.items() if factors}


def _completed(shares: dict[str, float], products: dict[str, list[Exchange]], log: Log) -> dict[str, float]:
    for key, (first, *_) in products.items():
        if key not in shares and len(products) > 1:
            message = "a product has no factor, so as in openLCA it bears everything"
            log.add(Kind.ASSUMED, _FIELD, message, first.flow.label)
    return {key: shares.get(key, 100.0) for key in products}


def _by_exchange(shares: dict[str, float], products: dict[str, list[Exchange]]) -> dict[str, float]:
    """Exchanges of one flow are one product, so they divide its share by their amounts."""
    divided = {}
    for key, exchanges in products.items():
        if key in shares:
            total = sum(exchange.amount for exchange in exchanges)
            for exchange in exchanges:
                part = exchange.amount / total if total else 1 / len(exchanges)
                divided[exchange.id] = shares[key] * part if len(exchanges) > 1 else shares[key]
    return divided


def lower_allocation(
    process: Process, rows: Mapping[str, m.Exchange], provided: set[str], x: m.Process
) -> None:
    """`rows` are the written exchanges by their id in the pivot. `provided` are those that are products."""
    common = allocation.fallback_shares(process)
    own = {e.id: e.shares for e in process.exchanges if e.shares and e.id not in provided}
    method = process.modelling.allocation_method
    sets = {item.method: item for item in process.allocation_sets}
    if common or own:
        method = "other" if own or method is None else method
        sets[method] = AllocationSet(method=method, shares=common, by_exchange=own)
    x.default_allocation_method = _TYPES.get(method)
    factors = [factor for key in _TYPES if key in sets for factor in _factors(sets[key], rows, provided)]
    x.allocation_factors = factors or None


def _factors(
    item: AllocationSet, rows: Mapping[str, m.Exchange], provided: set[str]
) -> Iterator[m.AllocationFactor]:
    """Zeros are written too."""
    products: dict[str | None, tuple[m.Ref, list[str]]] = {}
    for key, row in rows.items():
        if key in provided and row.flow:
            products.setdefault(row.flow.id, (row.flow, []))[1].append(key)
    splits: list[tuple[m.ExchangeRef | None, dict[str, float]]] = [(None, item.shares)]
    if item.method == "other":
        splits = [
            (
                m.ExchangeRef(type="Exchange", internal_id=row.internal_id),
                item.by_exchange.get(key, item.shares),
            )
            for key, row in rows.items()
            if key not in provided
        ]
    for exchange, shares in splits:
        for flow, keys in products.values() if shares else ():
            value = tidy(sum(shares.get(key, 0.0) for key in keys) / 100)
            yield m.AllocationFactor(
                allocation_type=_TYPES[item.method], product=flow, exchange=exchange, value=value
            )
