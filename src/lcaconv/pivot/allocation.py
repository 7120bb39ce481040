"""Shares of the products of a multi-output process."""

from __future__ import annotations

import math
from collections.abc import Iterator
from operator import attrgetter

from lcaconv.pivot import formulas, units
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate


def default_shares(process: Process) -> dict[str, float]:
    """Percent by product, for exchanges without shares of their own."""
    return {exchange.id: exchange.share for exchange in process.exchanges if exchange.share is not None}


def _has_own_shares(process: Process) -> bool:
    return any(map(attrgetter("shares"), process.exchanges))


def products(process: Process) -> list[Exchange]:
    """The exchanges that the burdens are shared among."""
    named = {key for e in process.exchanges if e.shares for key, share in e.shares.items() if share}
    return [
        e
        for e in process.exchanges
        if e.id in named or e.share or (e.is_product and e.amount and not e.reminder)
    ]


def rows_by_product(exchanges: list[Exchange]) -> list[list[Exchange]]:
    """Exchanges of one flow are one product. A reference flow leads its rows."""
    groups: dict[str, list[list[Exchange]]] = {}
    found: list[list[Exchange]] = []
    for exchange in exchanges:
        known = groups.setdefault(exchange.flow.id, [])
        if rows := next((rows for rows in known if _size(exchange, rows[0])), None):
            rows.append(exchange)
        else:
            known.append([exchange])
            found.append(known[-1])
    return [sorted(rows, key=lambda e: (not e.amount, not e.reference)) for rows in found]


def _size(exchange: Exchange, other: Exchange) -> float:
    """One unit of an exchange in the unit and direction of another. 0 if the units do not convert."""
    factor = 1.0 if exchange.unit == other.unit else units.factor(exchange.unit, other.unit) or 0.0
    return factor if exchange.direction == other.direction else -factor


def divided(share: float, rows: list[Exchange]) -> dict[str, float]:
    """The share of a product, divided among its rows by their amounts."""
    amounts = {row.id: row.amount * _size(row, rows[0]) for row in rows}
    total = sum(amounts.values())
    if len(rows) == 1 or not (total and math.isfinite(total)):
        return {rows[0].id: share}
    return {key: share * amount / total for key, amount in amounts.items()}


def pooled(shares: dict[str, float], groups: list[list[Exchange]]) -> dict[str, float]:
    """With the whole share of each product on its leading row, and none on its other rows."""
    leads = {row.id: rows[0].id for rows in groups for row in rows}
    sums: dict[str, float] = {}
    for key, share in shares.items():
        lead = leads.get(key, key)
        sums[lead] = sums[lead] + share if lead in sums else share
    return sums


def evened(shares: dict[str, float], groups: list[list[Exchange]]) -> dict[str, float]:
    """With the same share for each unit of a product, whichever row it is in."""
    sums = pooled(shares, groups)
    found = dict(shares)
    for rows in groups:
        if len(rows) > 1 and rows[0].id in sums:
            found |= {row.id: 0.0 for row in rows} | divided(sums[rows[0].id], rows)
    return found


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
    if _has_own_shares(process):
        own = {exchange.id for exchange in products(process)}
        splits |= {e.flow.label: e.shares for e in process.exchanges if e.shares and e.id not in own}
    for name, shares in splits.items():
        # ILCD rounds each share to three decimals.
        if shares and not abs(sum(shares.values()) - 100) <= 0.001 * len(shares) + 1e-9:
            yield name, sum(shares.values())


def _burdens(process: Process) -> list[Exchange]:
    own = {exchange.id for exchange in products(process)}
    return [exchange for exchange in process.exchanges if exchange.id not in own and exchange.amount]


def is_allocated(process: Process) -> bool:
    """Whether the process, or any of its burdens, says how it is shared."""
    if default_shares(process):
        return True
    if not _has_own_shares(process):
        return False
    splits = [exchange.shares for exchange in _burdens(process)]
    return bool(splits) and (all(splits) or any(any(shares.values()) for shares in splits))


def unshared(process: Process) -> list[Exchange]:
    """The burdens that an allocation among several products leaves out."""
    if not _has_own_shares(process) or default_shares(process) or not is_allocated(process):
        return []
    if len(rows_by_product(products(process))) < 2:
        return []
    return [exchange for exchange in _burdens(process) if not (exchange.shares or exchange.reminder)]


def fallback_shares(process: Process) -> dict[str, float]:
    """For exchanges without shares of their own. The main product bears what an allocation leaves out."""
    if not unshared(process):
        return default_shares(process)
    groups = rows_by_product(products(process))
    return divided(100.0, min(groups, key=lambda rows: (not rows[0].amount, not rows[0].reference)))


def part_id(process: Process, product: Exchange) -> str:
    return derive_id(process.es2.activity_id or process.id, product.flow.id)


def _with_share_of_cost(exchange: Exchange, factor: float) -> Exchange:
    formula = exchange.cost_formula
    return exchange._with(
        cost=exchange.cost and exchange.cost * factor,
        cost_formula=formula if factor == 1 else formula and formulas.times(formula, factor),
    )


def _with_sum(part: Exchange, rows: list[Exchange]) -> Exchange:
    """The leading row of a product, once it is scaled to the amount of all of them."""
    if len(rows) == 1:
        return part
    terms = (formulas.times(row.formula or repr(row.amount), _size(row, rows[0])) for row in rows)
    has_formula = any(row.formula for row in rows)
    return part._with(formula=" + ".join(f"({term})" for term in terms) if has_formula else None)


def split(process: Process) -> list[Process]:
    """One process for each product, with its share of every other exchange."""
    default, own = fallback_shares(process), products(process)
    own_ids = {exchange.id for exchange in own}
    parts = []
    for rows in rows_by_product(own):
        product = rows[0]
        burdens = [exchange for exchange in process.exchanges if exchange.id not in own_ids]
        # The other products go, but formulas may still need their amounts, so they are restated first.
        factors = {e.id: sum((e.shares or default).get(row.id, 0) for row in rows) / 100 for e in burdens}
        factors |= {e.id: 0.0 for e in own if e is not product}
        if len(rows) > 1 and product.amount:
            factors[product.id] = sum(row.amount * _size(row, product) for row in rows) / product.amount
        by_id = {exchange.id: exchange for exchange in process.exchanges}
        part = restate(
            process, {k: Restatement(f, by_id[k].unit, by_id[k].direction) for k, f in factors.items()}
        )
        exchanges = [
            _with_share_of_cost(exchange, factors.get(exchange.id, 1))._with(
                reference=exchange.id == product.id,
                group=None if exchange.id == product.id else exchange.group,
                share=None,
                share_formula=None,
                shares={},
                allocation_property=None,
                uncertainty=exchange.uncertainty if factors.get(exchange.id, 1) else None,
                original=exchange.original and exchange.original.without_amount(),
            )
            for exchange in part.exchanges
            if exchange.id == product.id or exchange.id not in own_ids
        ]
        exchanges = [_with_sum(e, rows) if e.id == product.id else e for e in exchanges]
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
