"""Distributions that no Monte Carlo run can sample, mended or left out."""

from __future__ import annotations

from typing import TypeVar

from lcaconv.pivot import uncertainty as u
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.process import Exchange, Process

A = TypeVar("A", bound=Amount)
Note = tuple[str, str]
"""What was wrong and what was done, and the name of the amount."""

_LEFT_OUT = "the distribution is left out"


def mended(d: u.Distribution, amount: float) -> tuple[u.Distribution | None, str | None]:
    """A distribution that can be sampled, if there is one, and what had to be done for it."""
    problem = u.defect(d, amount)
    if not isinstance(d, u.Triangular | u.Uniform | u.Beta) or problem == u.NOT_FINITE:
        if problem is None and isinstance(d, u.Normal) and d.variance == 0:
            problem = "a normal distribution needs a spread"
        return (None, f"{problem}; {_LEFT_OUT}") if problem else (d, None)
    if problem is None:
        return d, None
    low, high = sorted((d.minimum, d.maximum))
    fits = isinstance(d, u.Uniform) or low <= d.mode <= high
    # Bounds that miss the amount as well belong to another number, and no guess makes them right.
    if low == high or not (low <= amount <= high):
        return None, f"{problem}; {_LEFT_OUT}"
    if isinstance(d, u.Uniform) or fits:
        return d._with(minimum=low, maximum=high), f"{problem}; the bounds are swapped"
    mode = min(max(d.mode, low), high)
    return d._with(minimum=low, mode=mode, maximum=high), f"{problem}; the mode is moved to the nearer bound"


def with_possible_spreads(process: Process) -> tuple[Process, list[Note]]:
    """The process with distributions that can all be sampled, and a note on each that could not."""
    notes: list[Note] = []

    def mend(item: A, name: str) -> A:
        known = item.uncertainty
        if known is None or known.distribution is None:
            return item
        distribution, done = mended(known.distribution, item.amount)
        if done is None:
            return item
        notes.append((done, name))
        left = distribution or known.pedigree or known.comment
        return item._with(uncertainty=known._with(distribution=distribution) if left else None)

    def mend_all(exchange: Exchange) -> Exchange:
        flow, volume = exchange.flow, exchange.production_volume
        if not (exchange.uncertainty or volume or flow.properties):
            return exchange
        name, before = flow.label, len(notes)
        properties = [mend(item, name) for item in flow.properties]
        if len(notes) > before:
            exchange = exchange._with(flow=flow._with(properties=properties))
        if volume and (new := mend(volume, name)) is not volume:
            exchange = exchange._with(production_volume=new)
        return mend(exchange, name)

    exchanges = [mend_all(exchange) for exchange in process.exchanges]
    parameters = [mend(item, item.variable or "") for item in process.parameters]
    return (process._with(exchanges=exchanges, parameters=parameters) if notes else process), notes
