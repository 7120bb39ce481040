"""Finding each process and exchange again on the other side."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple, TypeVar

from lcaconv.carry.difference import dump
from lcaconv.converter_kit.layout import Head
from lcaconv.pivot import compartments, units
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Exchange, Process

T = TypeVar("T")
Pairs = list[tuple[T | None, T | None]]
# Weighing every candidate against every other is quadratic. Beyond this, order decides.
_MOST_WEIGHED = 40_000
_TIES = [name for name in Process.model_fields if name not in ("id", "stated_id")]


def pair(
    a: Sequence[T],
    b: Sequence[T],
    keys: Sequence[Callable[[T], Hashable]],
    likeness: Callable[[int, int], float] | None = None,
    least: float | None = None,
) -> Pairs[T]:
    """A's items in their order, each with its partner or None, and then the rest of B's.

    The keys are tried in turn on what is left. Among items that share one, the most alike go together.
    At last, items with no key in common do, if their likeness is above `least`.
    """
    partners: dict[int, int] = {}
    free = dict.fromkeys(range(len(b)))

    def join(left: list[int], right: list[int], above: float = -1) -> None:
        options = list(zip(left, right, strict=False)) if above < 0 else []
        if likeness and (above < 0) < len(left) * len(right) <= _MOST_WEIGHED:
            weighed = sorted((-likeness(i, j), i, j) for i in left for j in right)
            options = [(i, j) for weight, i, j in weighed if -weight > above]
        for i, j in options:
            if i not in partners and j in free:
                partners[i] = j
                del free[j]

    for key in keys:
        groups: dict[Hashable, tuple[list[int], list[int]]] = {}
        for i in (i for i in range(len(a)) if i not in partners and free):
            groups.setdefault(key(a[i]), ([], []))[0].append(i)
        for j in free if groups else ():
            if group := groups.get(key(b[j])):
                group[1].append(j)
        for left, right in groups.values():
            join(left, right)
    if least is not None:
        join([i for i in range(len(a)) if i not in partners], list(free), least)
    found: Pairs[T] = [(item, b[partners[i]] if i in partners else None) for i, item in enumerate(a)]
    return found + [(None, b[j]) for j in free]


def place(flow: Flow) -> tuple[str, ...]:
    """The compartment, however the format spells it."""
    known = compartments.recognise(tuple(flow.compartment))
    return (*known.es2, known.detail or "") if known else tuple(level.lower() for level in flow.compartment)


def _name(exchange: Exchange) -> str:
    return " ".join(exchange.flow.label.casefold().split())


def _size(exchange: Exchange) -> str:
    """The signed amount in base units, rounded. It only guides the pairing."""
    measure = units.measure(exchange.unit)
    return f"{exchange.signed_amount * (measure.factor if measure else 1) + 0.0:.7g}"


def _described(exchange: Exchange) -> Hashable:
    return _name(exchange), place(exchange.flow), exchange.flow.location, exchange.location


def pair_exchanges(a: Process, b: Process) -> Pairs[Exchange]:
    keys: list[Callable[[Exchange], Hashable]] = [
        lambda e: (e.flow.id, e.id, _size(e)),
        lambda e: (e.flow.id, _size(e), e.provider and e.provider.id),
        lambda e: (_described(e), _size(e)),
        lambda e: (e.flow.id, e.id),
        lambda e: (e.flow.id, e.direction),
        lambda e: (_described(e), e.direction),
        lambda e: e.flow.id,
        _described,
        # What is left has been moved to another compartment or location, or renamed.
        lambda e: (_name(e), _size(e)),
        lambda e: (_name(e), e.direction) if e.flow.kind != "elementary" else id(e),
        lambda e: (e.id, _size(e)) if e.flow.kind != "elementary" else id(e),
        lambda e: e.reference or id(e),
    ]
    return pair(a.exchanges, b.exchanges, keys)


class _Traits(NamedTuple):
    """Hashes, by which processes are weighed against each other without being in memory."""

    exchanges: Sequence[int]
    fields: dict[str, str]


def _marks(process: Process) -> list[int]:
    counts = Counter((_name(e), _size(e)) for e in process.exchanges if not e.reference)
    return [hash((mark, number)) for mark, count in counts.items() for number in range(count)]


def _traits(process: Process) -> _Traits:
    tree = dump(process, {"id", "stated_id"})
    return _Traits(array("q", _marks(process)), {name: fingerprint([value]) for name, value in tree.items()})


def _product(head: Head) -> str | None:
    is_stated = head.products and head.products[0].reference
    return " ".join(head.products[0].name.casefold().split()) if is_stated else None


def pair_processes(a: Sequence[Head], b: Sequence[Head], load: Callable[[Head], Process]) -> Pairs[Head]:
    """A process is loaded only where its head does not find it a partner."""
    if len(a) == len(b) == 1:
        # Whoever compares two single processes wants to see how they differ.
        return [(a[0], b[0])]
    known: dict[int, _Traits] = {}

    def traits(head: Head) -> _Traits:
        return known.get(id(head)) or known.setdefault(id(head), _traits(load(head)))

    def likeness(i: int, j: int) -> float:
        x, y = traits(a[i]), traits(b[j])
        shared = len(set(x.exchanges).intersection(y.exchanges)) / max(len(x.exchanges), len(y.exchanges), 1)
        ties = [x.fields.get(name) == y.fields.get(name) for name in _TIES]
        return shared + (sum(ties) + (_product(a[i]) == _product(b[j]))) / 10_000

    def by_exchanges(head: Head) -> Hashable:
        marks = frozenset(_marks(load(head)))
        return (len(marks), hash(marks)) if marks else id(head)

    keys: list[Callable[[Head], Hashable]] = [
        lambda p: (p.stated_id or p.id, p.name, p.location),
        lambda p: (p.name.casefold(), p.location, _product(p)),
        lambda p: p.stated_id or p.id,
        lambda p: (p.name.casefold(), p.location),
        # In EcoSpold 1, a process that was renamed or moved has a new id as well.
        by_exchanges,
    ]
    return pair(a, b, keys, likeness, least=0.6)
