"""The differences between two lists of processes, taken as they stand."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, permutations
from operator import itemgetter
from typing import NamedTuple

from lcaconv.analysis.differences import Difference, Topic
from lcaconv.analysis.field_comparison import Changed, changes, close, shown
from lcaconv.analysis.flow_lists import are_other_flows
from lcaconv.analysis.pairing import Pairs, pair_exchanges, pair_processes, place
from lcaconv.analysis.stored_processes import StoredProcess, in_tasks
from lcaconv.analysis.wording import flow_title, process_title
from lcaconv.converter_kit.layout import Head
from lcaconv.memo import Memo
from lcaconv.pipeline.links import Linker, needs_provider
from lcaconv.pipeline.workers import Workers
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


_described = itemgetter(*(name for name in Exchange.model_fields if name not in ("id", "amount", "original")))


class Compared(NamedTuple):
    a: StoredProcess | None
    b: StoredProcess | None
    differences: list[Difference]


def difference(change: Changed, process: str, exchange: str | None = None) -> Difference:
    topics: tuple[Topic, ...] = ("exchange" if exchange else "process", "modelling")
    topic = next((topic for topic in topics if _TOPICS[topic].match(change.field)), "documentation")
    how = "added" if change.a is None else "removed" if change.b is None else "changed"
    field = change.field.replace("geography.location", "location")
    return Difference(topic, how, process, exchange, field, change.a, change.b)  # type: ignore[arg-type]


class _Member(NamedTuple):
    stored: StoredProcess
    head: Head
    """With an id that no other of its side has."""

    def linked(self, linker: Linker, memo: Memo) -> Process:
        """A link that goes without saying is the same as one that is stated."""
        process = self.stored.load(memo)._with(id=self.head.id, stated_id=self.head.stated_id)
        return linker.link(process, Log())


@dataclass
class _Context:
    linkers: tuple[Linker, Linker]
    providers: _Providers
    memo: Memo = field(default_factory=Memo)


def compare(a: Sequence[StoredProcess], b: Sequence[StoredProcess], workers: Workers) -> list[Compared]:
    left, right = _members(a), _members(b)
    first, second = (Linker({m.head.id: m.head for m in side}, mends=False) for side in (left, right))
    by_head = {id(m.head): (m, linker) for side, linker in ((left, first), (right, second)) for m in side}
    memo = Memo()

    def load(head: Head) -> Process:
        member, linker = by_head[id(head)]
        return member.linked(linker, memo)

    pairs = pair_processes([m.head for m in left], [m.head for m in right], load)
    members = [(x and by_head[id(x)][0], y and by_head[id(y)][0]) for x, y in pairs]
    tasks = in_tasks(members, lambda pair: sum(m.stored.exchanges for m in pair if m) // 2)
    found = workers.map(_of_pairs, _Context((first, second), _Providers(pairs)), tasks)
    return [
        Compared(x and x.stored, y and y.stored, differences)
        for (x, y), differences in zip(members, chain.from_iterable(found), strict=True)
    ]


def _members(processes: Sequence[StoredProcess]) -> list[_Member]:
    distinct: dict[str, _Member] = {}
    for stored in processes:
        key, stated = stored.head.id, stored.head.stated_id
        if key in distinct:
            key, stated = derive_id(key, "compared", len(distinct)), stated or key
        distinct[key] = _Member(stored, stored.head._replace(id=key, stated_id=stated))
    return list(distinct.values())


def _of_pairs(context: _Context, pairs: Pairs[_Member]) -> list[list[Difference]]:
    found = []
    for x, y in pairs:
        if x and y:
            a, b = x.linked(context.linkers[0], context.memo), y.linked(context.linkers[1], context.memo)
            found.append(list(_of_process(a, b, context.providers)))
        else:
            found.append(
                [
                    Difference("process", "removed" if x else "added", process_title(m.head))
                    for m in (x, y)
                    if m
                ]
            )
    return found


class _Providers:
    def __init__(self, pairs: Pairs[Head]) -> None:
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


def _of_process(a: Process, b: Process, providers: _Providers) -> Iterator[Difference]:
    title = process_title(a)
    pairs = [] if a.exchanges == b.exchanges else pair_exchanges(a, b)
    ids = {y.id: x.id for x, y in pairs if x and y}
    names = {e.id: e.flow.label for e in (*b.exchanges, *a.exchanges)} if pairs else {}
    for x, y in pairs:
        if x and y:
            if y.shares:
                y = y._with(shares={ids.get(key, key): share for key, share in y.shares.items()})
            yield from _of_amount(x, y, title)
            if _described(x.__dict__) == _described(y.__dict__):
                continue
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
