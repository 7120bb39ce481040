"""The values that an EPD declares by module, as rows."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Exchange, ImpactResult, Process

NOT_DECLARED = "not declared"


class Declared(NamedTuple):
    indicator: str
    module: str
    scenario: str | None
    amount: float | None
    unit: str | None


def declared_values(process: Process) -> Iterator[Declared]:
    """Those of the impact results, then those of the exchanges."""
    named = [(plain(item.name), item.modules) for item in process.impacts]
    for name, modules in named + [(e.flow.label, e.modules) for e in process.exchanges if e.modules]:
        yield from (Declared(name, m.module, m.scenario, m.amount, m.unit) for m in modules)


def declared_rows(process: Process) -> list[tuple[object, ...]]:
    """For a table, in the order of `Declared`."""
    return [
        (*row[:3], NOT_DECLARED if row.amount is None else row.amount, row.unit)
        for row in declared_values(process)
    ]


def stated_amount(item: Exchange | ImpactResult) -> float | None:
    """None where the amount only stands in."""
    return None if item.unknown and not item.amount else float(item.amount)


def shown_amount(item: Exchange) -> float | str:
    amount = stated_amount(item)
    return ("by module" if item.modules else "not stated") if amount is None else amount
