"""The exchanges of processes as rows, for notebooks and pandas."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Exchange, ImpactResult, Process
from lcaconv.reporting.declared import Declared, declared_rows, shown_amount, stated_amount
from lcaconv.reporting.frames import data_frame
from lcaconv.reporting.tables import html_table

if TYPE_CHECKING:
    import pandas

_COLUMNS = (
    *("process", "location", "flow", "kind", "direction", "reference", "amount", "signed_amount", "unit"),
    *("compartment", "formula", "distribution", "process_id", "exchange_id", "flow_id", "provider_id"),
)


def exchange_frame(processes: Iterable[Process]) -> pandas.DataFrame:
    """An EPD has a row for each module of its results. Only then are there two more columns."""
    rows = [row for process in processes for row in _rows(process)]
    if any(row[-2] is not None for row in rows):
        return data_frame((*_COLUMNS, "module", "scenario"), rows)
    return data_frame(_COLUMNS, (row[:-2] for row in rows))


def _rows(p: Process) -> Iterator[tuple[object, ...]]:
    for e in p.exchanges:
        sign = 1 if e.direction == "output" else -1
        for amount, unit, *stage in (
            _amounts(e) if e.modules or e.unknown else [(e.amount, e.unit, None, None)]
        ):
            yield (
                *(p.label, p.location, e.flow.label, e.flow.kind, e.direction, e.reference),
                *(amount, sign * amount, unit, "/".join(e.flow.compartment) or None, e.formula),
                *(_distribution(e), p.id, e.id, e.flow.id, e.provider and e.provider.id, *stage),
            )
    for item in p.impacts:
        for amount, unit, *stage in _amounts(item) if item.modules else ():
            yield (
                *(p.label, p.location, plain(item.name), "impact", None, False, amount, amount, unit),
                *(None, None, None, p.id, None, item.id, None, *stage),
            )


def _amounts(item: Exchange | ImpactResult) -> Iterator[tuple[float, str | None, str | None, str | None]]:
    """Amount, unit, module and scenario. What is not declared is NaN, as pandas has it."""
    total = stated_amount(item)
    if total is not None or not item.modules:
        yield math.nan if total is None else total, item.unit, None, None
    for part in item.modules:
        yield math.nan if part.amount is None else part.amount, part.unit, part.module, part.scenario


def exchange_table(process: Process) -> str:
    ordered = sorted(
        process.exchanges, key=lambda e: (not e.reference, not e.is_product, e.flow.kind == "elementary")
    )
    rows = (
        (
            *(
                e.direction,
                e.flow.label,
                shown_amount(e),
                e.unit,
                "reference" if e.reference else e.flow.kind,
            ),
            *("/".join(e.flow.compartment), _distribution(e)),
        )
        for e in ordered
    )
    header = ("direction", "flow", "amount", "unit", "kind", "compartment", "uncertainty")
    table = html_table(header, rows, process.label + (f" ({process.location})" if process.location else ""))
    declared = declared_rows(process)
    return table + (html_table(Declared._fields, declared, "Declared values", None) if declared else "")


def _distribution(exchange: Exchange) -> str | None:
    distribution = exchange.uncertainty and exchange.uncertainty.distribution
    return distribution.kind if distribution else None
