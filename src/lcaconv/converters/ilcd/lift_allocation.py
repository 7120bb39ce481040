"""Allocation factors to shares.

The standard puts factors on the burdens. openLCA adds a second set, each on a product's own exchange and
for the whole process, and lets the first of the stated approaches say which set counts.
"""

from __future__ import annotations

from typing import Literal, TypeAlias

from lcaconv.converters.ilcd.openlca import PER_EXCHANGE
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import allocation
from lcaconv.pivot.allocation_sets import AllocationSet
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

Shares: TypeAlias = dict[str, float]


def lift_allocation(process: Process, x: m.ProcessDataSet, exported: bool, log: Log) -> None:
    """`exported` tells that the file is openLCA's, and so means what openLCA calculates from it."""
    on_products, on_burdens = _over_all_rows(process, *_factors(x))
    approach = first_approach(x)
    kind: Literal["physical", "economic"] = "economic" if "market value" in (approach or "") else "physical"
    by_product = approach is not None and not approach.endswith(PER_EXCHANGE)
    # Where the burdens repeat the products' factors, the few that do not are exceptions, and no second set.
    two_sets = by_product and on_products and on_burdens and on_products not in on_burdens.values()
    if exported or two_sets:
        if by_product:
            process.modelling.allocation_method = kind
        elif on_products:
            process.allocation_sets.append(AllocationSet(method=kind, shares=on_products))
            on_products = {}
        if on_burdens and (by_product or approach is None):
            process.allocation_sets.append(AllocationSet(method="other", by_exchange=on_burdens))
            on_burdens = {}
        if not (on_products or on_burdens):
            message = "the factors belong to no default method, so none is applied, as in openLCA"
            log.add(Kind.ASSUMED, "allocation", message, approach or "no approach is stated")
    for exchange in process.exchanges:
        exchange.share, exchange.shares = on_products.get(exchange.id), on_burdens.get(exchange.id, {})
    if exported and (on_products or on_burdens):
        _fill_in(process, by_product)
    allocation.simplify(process.exchanges)


def first_approach(x: m.ProcessDataSet) -> str | None:
    method = x.modelling_and_validation and x.modelling_and_validation.lcimethod_and_allocation
    return next((str(name) for name in method.lcimethod_approaches if name), None) if method else None


def _over_all_rows(
    process: Process, on_products: Shares, on_burdens: dict[str, Shares]
) -> tuple[Shares, dict[str, Shares]]:
    """Where only one row of a product has factors, they are those of all its rows."""
    named = {key for shares in (on_products, *on_burdens.values()) for key in shares}
    sides = {(e.flow.id, e.direction) for e in process.exchanges if e.id in named}
    alike = [
        e
        for e in process.exchanges
        if (e.flow.id, e.direction) in sides
        and e.id not in on_burdens
        and (e.id in named or (e.amount and not (e.reminder or e.provider or e.group == "avoided product")))
    ]
    rows_of = {
        keys[0]: rows
        for rows in allocation.rows_by_product(alike)
        if len(keys := [row.id for row in rows if row.id in named]) == 1 and len(rows) > 1
    }

    def spread(shares: Shares) -> Shares:
        found: Shares = {}
        for key, share in shares.items():
            found |= allocation.divided(share, rows_of[key]) if key in rows_of else {key: share}
        return found

    return spread(on_products), {key: spread(shares) for key, shares in on_burdens.items()}


def _factors(x: m.ProcessDataSet) -> tuple[Shares, dict[str, Shares]]:
    on_products: Shares = {}
    on_burdens: dict[str, Shares] = {}
    for row in x.exchanges.exchange if x.exchanges else ():
        key = str(row.data_set_internal_id)
        shares = {
            str(factor.internal_reference_to_co_product): float(factor.allocated_fraction)
            for factor in (row.allocations.allocation if row.allocations else ())
            if factor.internal_reference_to_co_product is not None and factor.allocated_fraction is not None
        }
        if key in shares:
            on_products[key] = shares[key]
        elif shares:
            on_burdens[key] = shares
    return on_products, on_burdens


def _fill_in(process: Process, by_product: bool) -> None:
    """In openLCA, a product without a factor bears everything."""
    everything = {exchange.id: 100.0 for exchange in allocation.products(process)}
    for exchange in process.exchanges:
        if by_product and exchange.share is None:
            exchange.share = everything.get(exchange.id)
        elif not by_product and exchange.id not in everything:
            exchange.shares = exchange.shares | everything | exchange.shares
