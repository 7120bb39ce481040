"""Shares of the products of a multi-output process."""

from __future__ import annotations

import math
from collections.abc import Iterator

from lcaconv.pivot import formulas
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate


def default_shares(process: Process) -> dict[str, float]:
    """Percent by product, for exchanges without shares of their own."""
    return {exchange.id: exchange.share for exchange in process.exchanges if exchange.share is not None}


def products(process: Process) -> list[Exchange]:
    """The exchanges that the burdens are shared among."""
    named = {key for exchange in process.exchanges for key, share in exchange.shares.items() if share}
    return [
        e
        for e in process.exchanges
        if e.id in named or e.share or (e.is_product and e.amount and not e.reminder)
    ]


def shares_by_property(exchanges: list[Exchange], property_id: str) -> dict[str, float]:
    """Percent by product, in proportion to amount times property. Empty if their sum is 0."""
    weights = {
        exchange.id: item.amount * exchange.amount
        for exchange in exchanges
        if exchange.is_product
        for item in exchange.flow.properties
        if item.id == property_id
    }
    total = sum(weights.values())
    return {key: 100 * w / total for key, w in weights.items()} if total and math.isfinite(total) else {}


def simplify(exchanges: list[Exchange]) -> None:
    """Where all burdens are shared alike, say so once, on the products."""
    named = {key for exchange in exchanges for key in exchange.shares}
    burdens = [exchange for exchange in exchanges if exchange.id not in named and not exchange.is_product]
    common = {e.id: e.share for e in exchanges if e.share is not None}
    if not common and burdens and all(exchange.shares == burdens[0].shares for exchange in burdens):
        common = burdens[0].shares
    for exchange in exchanges:
        exchange.share = common.get(exchange.id)
        if exchange.shares == common:
            exchange.shares = {}


def problems(process: Process) -> Iterator[tuple[str, float]]:
    """What is shared, and the sum of its shares, where that is not 100."""
    splits = {"the process": default_shares(process)}
    own = {exchange.id for exchange in products(process)}
    splits |= {e.flow.label: e.shares for e in process.exchanges if e.shares and e.id not in own}
    for name, shares in splits.items():
        # ILCD rounds each share to three decimals.
        if shares and not abs(sum(shares.values()) - 100) <= 0.001 * len(shares) + 1e-9:
            yield name, sum(shares.values())


def is_allocated(process: Process) -> bool:
    """Whether every burden says how it is shared."""
    own = {exchange.id for exchange in products(process)}
    burdens = [exchange for exchange in process.exchanges if exchange.id not in own and exchange.amount]
    return bool(default_shares(process)) or {bool(exchange.shares) for exchange in burdens} == {True}


def part_id(process: Process, product: Exchange) -> str:
    return derive_id(process.es2.activity_id or process.id, product.flow.id)


def _with_share_of_cost(exchange: Exchange, factor: float) -> Exchange:
    formula = exchange.cost_formula
    return exchange._with(
        cost=exchange.cost and exchange.cost * factor,
        cost_formula=formula if factor == 1 else formula and formulas.times(formula, factor),
    )


def split(process: Process) -> list[Process]:
    """One process for each product, with its share of every other exchange."""
    default, own = default_shares(process), products(process)
    own_ids = {exchange.id for exchange in own}
    parts = []
    for product in own:
        burdens = [exchange for exchange in process.exchanges if exchange.id not in own_ids]
        # The other products go, but formulas may still need their amounts, so they are restated first.
        factors = {e.id: (e.shares or default).get(product.id, 0) / 100 for e in burdens}
        factors |= {e.id: 0.0 for e in own if e is not product}
        by_id = {exchange.id: exchange for exchange in process.exchanges}
        part = restate(
            process, {k: Restatement(f, by_id[k].unit, by_id[k].direction) for k, f in factors.items()}
        )
        exchanges = [
            _with_share_of_cost(exchange, factors.get(exchange.id, 1))._with(
                reference=exchange.id == product.id,
                group=None if exchange.id == product.id else exchange.group,
                share=None,
                shares={},
                allocation_property=None,
                uncertainty=exchange.uncertainty if factors.get(exchange.id, 1) else None,
                original=exchange.original and exchange.original.without_amount(),
            )
            for exchange in part.exchanges
            if exchange.id == product.id or exchange.id not in own_ids
        ]
        parts.append(
            part._with(
                id=part_id(process, product),
                name={language: f"{name} | {product.flow.label}" for language, name in process.name.items()},
                exchanges=exchanges,
                es2=process.es2._with(
                    activity_id=process.es2.activity_id or process.id, allocation_property=None, name_id=None
                ),
                impacts=[],
                allocation_sets=[],
                origin=None,
            )
        )
    return parts
