"""Products that a process with several of them uses itself."""

from __future__ import annotations

from lcaconv.pivot import allocation
from lcaconv.pivot.process import Exchange, Process


def own_uses(process: Process) -> list[Exchange]:
    """The burdens whose flow is one of the products that they are shared among."""
    products = allocation.products(process)
    ids, flows = {e.id for e in products}, {e.flow.id for e in products}
    return [
        e for e in process.exchanges if len(ids) > 1 and e.flow.id in flows and e.id not in ids and e.amount
    ]
