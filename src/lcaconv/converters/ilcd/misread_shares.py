"""Factors that are written as their file stated them, and that openLCA will take for other shares."""

from __future__ import annotations

from collections.abc import Iterator

from lcaconv.converters.ilcd.lift_allocation import first_approach
from lcaconv.converters.ilcd.openlca import PER_EXCHANGE
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import allocation
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

_ROUNDING = 0.01
_MESSAGE = (
    "the allocation factors are kept as stated, but openLCA will share the burdens differently; "
    "for openLCA, use --profile openlca"
)


def name_misread_shares(model: m.ProcessDataSet, process: Process, log: Log) -> None:
    if not allocation.is_allocated(process):
        return
    applied: dict[tuple[str, str | None], float] = {}
    for key, factor in _factors_in_openlca(model, process):
        applied.setdefault(key, factor)
    products, fallback = allocation.products(process), allocation.fallback_shares(process)
    # Factors that are all 0 are a form's defaults.
    if not any(e.share or any(e.shares.values()) for e in process.exchanges):
        return
    own = {exchange.id for exchange in products}
    burdens = [e for e in process.exchanges if e.id not in own and e.amount and not e.reminder]
    for rows in allocation.rows_by_product(products):
        flow = rows[0].flow
        for burden in burdens:
            shares = burden.shares or fallback
            taken = applied.get((flow.id, None), applied.get((flow.id, burden.id), 100))
            if shares and abs(sum(shares.get(row.id, 0) for row in rows) - taken) > _ROUNDING:
                log.add(Kind.ASSUMED, "allocation", _MESSAGE, flow.label)
                break


def _factors_in_openlca(
    model: m.ProcessDataSet, process: Process
) -> Iterator[tuple[tuple[str, str | None], float]]:
    """By the product's flow and the burden. None stands for all burdens."""
    approach = first_approach(model)
    if approach is None or model.exchanges is None:
        return
    per_exchange = approach.endswith(PER_EXCHANGE)
    pairs = list(zip(model.exchanges.exchange, process.exchanges, strict=False))
    flows: dict[int | None, str] = {
        row.data_set_internal_id: exchange.flow.id for row, exchange in reversed(pairs)
    }
    for row, exchange in pairs:
        for factor in row.allocations.allocation if row.allocations else ():
            flow = flows.get(factor.internal_reference_to_co_product)
            if flow and (flow != exchange.flow.id) == per_exchange:
                yield (flow, exchange.id if per_exchange else None), float(factor.allocated_fraction or 0)
