"""The differences between two lists of processes, taken as they stand."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from lcaconv.analysis.differences import Difference, Topic
from lcaconv.analysis.field_comparison import Changed, changes, close, shown
from lcaconv.analysis.flow_lists import are_other_flows
from lcaconv.analysis.pairing import Pairs, pair_exchanges, pair_processes, place
from lcaconv.analysis.wording import flow_title, process_title
from lcaconv.pipeline.catalogue import head_of
from lcaconv.pipeline.links import Linker, needs_provider
from lcaconv.pivot import formulas, units
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restated
from lcaconv.reporting.entries import Log

_TOPICS: dict[Topic, re.Pattern[str]] = {
    "process": re.compile(r"name\b|geography\.location"),
    "exchange": re.compile(
        r"(amount|unit|direction|reference|location|flow\.(id|name|kind|compartment|location))\b"
    ),
    "modelling": re.compile(
        r"(?!.*\.(comment|citations))"
        r"(uncertainty|formula|variable|parameters|share|provider|production_volume|flow\.properties|impacts)"
    ),
}


class Compared(NamedTuple):
    a: Process | None
    b: Process | None
    differences: list[Difference]


def difference(change: Changed, process: str, exchange: str | None = None) -> Difference:
    topics: tuple[Topic, ...] = ("exchange" if exchange else "process", "modelling")
    topic = next((topic for topic in topics if _TOPICS[topic].match(change.field)), "documentation")
    how = "added" if change.a is None else "removed" if change.b is None else "changed"
    field = change.field.replace("geography.location", "location")
    return Difference(topic, how, process, exchange, field, change.a, change.b)  # type: ignore[arg-type]


def compare(a: Sequence[Process], b: Sequence[Process]) -> list[Compared]:
    left, right = _linked(a), _linked(b)
    given = dict(zip(map(id, (*left, *right)), (*a, *b), strict=True))
    pairs = pair_processes(left, right)
    providers = _Providers(pairs)
    return [
        Compared(given.get(id(x)), given.get(id(y)), list(_of_process(x, y, providers))) for x, y in pairs
    ]


def _linked(processes: Sequence[Process]) -> list[Process]:
    """A link that goes without saying is the same as one that is stated."""
    distinct: dict[str, Process] = {}
    for process in processes:
        if process.id in distinct:
            key = derive_id(process.id, "compared", len(distinct))
            process = process._with(id=key, stated_id=process.stated_id or process.id)
        distinct[process.id] = process
    linker = Linker({key: head_of(process) for key, process in distinct.items()}, mends=False)
    return [linker.link(process, Log()) for process in distinct.values()]


class _Providers:
    def __init__(self, pairs: Pairs[Process]) -> None:
        self._partners = {(x.id, y.id) for x, y in pairs if x and y}
        self._paired = {key for both in self._partners for key in both}
        self._titles = {p.id: process_title(p) for both in pairs for p in both if p}

    def change(self, a: Exchange, b: Exchange) -> Iterator[Changed]:
        x, y = (e.provider.id if e.provider else None for e in (a, b))
        if x == y or (x, y) in self._partners:
            return
        if a.provider and b.provider:
            if (a.provider.activity_id or x) == (b.provider.activity_id or y):
                return
        elif (x or y) not in self._paired or not (needs_provider(a) and needs_provider(b)):
            # A conversion also links through --lookup, and links outputs that it has found to be wastes.
            return
        old, new = (key and self._titles.get(key, key) for key in (x, y))
        yield Changed("provider", *((x, y) if old == new else (old, new)))


def _of_process(a: Process | None, b: Process | None, providers: _Providers) -> Iterator[Difference]:
    if a is None or b is None:
        for process in filter(None, (a, b)):
            yield Difference("process", "removed" if a else "added", process_title(process))
        return
    title = process_title(a)
    pairs = pair_exchanges(a, b)
    ids = {y.id: x.id for x, y in pairs if x and y}
    names = {e.id: e.flow.label for e in (*b.exchanges, *a.exchanges)}
    for x, y in pairs:
        if x and y:
            y = y._with(shares={ids.get(key, key): share for key, share in y.shares.items()})
            yield from _of_amount(x, y, title)
            for change in (*_of_exchange(x, y, names), *providers.change(x, y)):
                yield difference(change, title, flow_title(x.flow))
        elif x:
            yield Difference("exchange", "removed", title, flow_title(x.flow), a=_amount(x))
        elif y:
            yield Difference("exchange", "added", title, flow_title(y.flow), b=_amount(y))
    for change in changes(a, b, skip=("exchanges",)):
        yield difference(change, title)


def _amount(exchange: Exchange) -> str:
    way = "in" if exchange.direction == "input" else "out"
    return " ".join(filter(None, [shown(float(exchange.amount)), exchange.unit, way]))


def _of_amount(a: Exchange, b: Exchange, process: str) -> Iterator[Difference]:
    factor = units.factor(b.unit, a.unit)
    if factor is not None and close(a.signed_amount, b.signed_amount * factor):
        return
    field = "amount"
    if close(a.amount, b.amount) or factor is None:
        field = "unit" if factor != 1 else "direction"
    ratio = b.signed_amount * factor / a.signed_amount if factor and a.amount else math.nan
    known = ratio if math.isfinite(ratio) else None
    yield Difference("exchange", "changed", process, flow_title(a.flow), field, _amount(a), _amount(b), known)


def _formula(text: str | None) -> object:
    try:
        return text and formulas.parse(text.lower())
    except formulas.FormulaError:
        return shown(text)


def _of_exchange(a: Exchange, b: Exchange, names: dict[str, str]) -> Iterator[Changed]:
    skip = ["amount", "unit", "direction", "flow", "provider", "shares"]
    factor = units.factor(b.unit, a.unit) or 1.0
    factor *= 1 if a.direction == b.direction else -1
    # Where the amount itself is different, restating what goes with it would only repeat that.
    if factor != 1 and close(a.amount, b.amount * factor):
        b = restated(b, Restatement(factor, a.unit, a.direction))
        skip.append("formula")
    elif a.formula != b.formula and _formula(a.formula) == _formula(b.formula):
        skip.append("formula")
    yield from changes(a, b, skip=skip)
    for key in a.shares | b.shares:
        yield from changes(a.shares.get(key, 0.0), b.shares.get(key, 0.0), f"share of {names.get(key, key)}")
    if a.flow.id != b.flow.id and a.flow.label == b.flow.label and are_other_flows(a.flow, b.flow):
        yield Changed("flow.id", a.flow.id, b.flow.id)
    skip = ["unit"]
    if place(a.flow) == place(b.flow):
        skip.append("compartment")
    # All that is known of an absent flow is its id. Each process describes it in words of its own.
    if a.flow.absent and b.flow.absent and a.flow.id == b.flow.id:
        skip += ["name", "version"]
    # EcoSpold does not say what is a waste, so lcaconv infers it from the whole input.
    is_denied = any(
        x.kind == "waste" and y.kind == "product" and y.quantity for x, y in permutations((a.flow, b.flow))
    )
    if (a.flow.kind == "elementary") == (b.flow.kind == "elementary") and not is_denied:
        skip.append("kind")
    flow = b.flow.in_unit(a.flow.unit, units.factor(b.flow.unit, a.flow.unit) or 1)
    yield from changes(a.flow, flow, "flow", skip)
