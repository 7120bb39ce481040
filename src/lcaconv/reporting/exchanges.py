"""The exchanges of processes as rows, for notebooks and pandas."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.frames import data_frame
from lcaconv.reporting.tables import html_table

if TYPE_CHECKING:
    import pandas

_COLUMNS = (
    *("process", "location", "flow", "kind", "direction", "reference", "amount", "signed_amount", "unit"),
    *("compartment", "formula", "distribution", "process_id", "exchange_id", "flow_id", "provider_id"),
)


def exchange_frame(processes: Iterable[Process]) -> pandas.DataFrame:
    rows = (
        (
            *(p.label, p.location, e.flow.label, e.flow.kind, e.direction, e.reference),
            *(e.amount, e.signed_amount, e.unit, "/".join(e.flow.compartment) or None, e.formula),
            *(_distribution(e), p.id, e.id, e.flow.id, e.provider and e.provider.id),
        )
        for p in processes
        for e in p.exchanges
    )
    return data_frame(_COLUMNS, rows)


def exchange_table(process: Process) -> str:
    ordered = sorted(
        process.exchanges, key=lambda e: (not e.reference, not e.is_product, e.flow.kind == "elementary")
    )
    rows = (
        (
            *(e.direction, e.flow.label, e.amount, e.unit, "reference" if e.reference else e.flow.kind),
            *("/".join(e.flow.compartment), _distribution(e)),
        )
        for e in ordered
    )
    header = ("direction", "flow", "amount", "unit", "kind", "compartment", "uncertainty")
    return html_table(header, rows, process.label + (f" ({process.location})" if process.location else ""))


def _distribution(exchange: Exchange) -> str | None:
    distribution = exchange.uncertainty and exchange.uncertainty.distribution
    return distribution.kind if distribution else None
