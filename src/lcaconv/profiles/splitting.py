"""The step of `--split`, on which profiles build."""

from __future__ import annotations

import math

from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot import allocation
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.topics import FIXED_SHARE


def product_names(process: Process) -> str:
    return "; ".join(exchange.flow.label for exchange in allocation.products(process))


def _name_share_formulas(process: Process, log: Log) -> None:
    for formula in filter(None, (exchange.share_formula for exchange in process.exchanges)):
        log.add(Kind.CHANGED, "allocation", FIXED_SHARE, formula)


def _with_share_applied(process: Process, product: Exchange, log: Log) -> Process:
    """An only product may bear less than all. Factors that are all 0 are a form's defaults, and no shares."""
    default = allocation.default_shares(process)
    burdens = [exchange for exchange in process.exchanges if exchange is not product]
    shares = {e.id: (e.shares or default).get(product.id, 100) for e in burdens}
    stated = [shares[e.id] for e in burdens if product.id in (e.shares or default)]
    if not any(stated) or all(math.isclose(share, 100) for share in stated):
        return process
    message = "its only product has a share other than 100%, by which the other exchanges were multiplied"
    log.add(Kind.CHANGED, "allocation", message, product.flow.label)
    _name_share_formulas(process, log)
    whole = [e if e is product else e._with(shares={product.id: shares[e.id]}) for e in process.exchanges]
    (part,) = allocation.split(process._with(exchanges=whole))
    return process._with(
        exchanges=part.exchanges,
        parameters=part.parameters,
        impacts=[],
        es2=process.es2._with(allocation_property=None),
        allocation_sets=[],
    )


def split_by_product(process: Process, target: Traits, log: Log) -> list[Process]:
    products = allocation.products(process)
    if len(products) < 2:
        return [_with_share_applied(process, products[0], log) if products else process]
    names = product_names(process)
    if not allocation.is_allocated(process):
        log.add(Kind.SKIPPED, "process", "not split, as it does not say how its burdens are shared", names)
        return [process]
    log.add(Kind.CHANGED, "process", "split into one allocated process for each product", names)
    _name_share_formulas(process, log)
    return allocation.split(process)
