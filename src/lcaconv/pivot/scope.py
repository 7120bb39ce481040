"""The amounts of one process that formulas can refer to, and whether the formulas hold."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from lcaconv.pivot import formulas
from lcaconv.pivot.flow import Amount, Property
from lcaconv.pivot.formulas import FormulaError, Name, Ref
from lcaconv.pivot.process import Exchange, Process

# Files store amounts with six or more digits, and their formulas were evaluated before rounding.
TOLERANCE = 1e-4


def agrees(value: float, amount: float) -> bool:
    """Whether a formula's value is the stored amount."""
    return math.isclose(value, amount, rel_tol=TOLERANCE, abs_tol=1e-300)


def has_refs(process: Process) -> bool:
    """Only a Ref can reach an amount that has no name, and few data sets have one."""
    texts = [
        item.formula
        for e in process.exchanges
        if e.formula or e.production_volume or e.flow.properties
        for item in _amounts(e)
        if item.formula
    ]
    return "ref" in "".join([*texts, *(p.formula or "" for p in process.parameters)]).lower()


class Member(NamedTuple):
    """A parameter, or the amount, a property or the production volume of an exchange."""

    item: Amount
    exchange: Exchange | None
    ref: Ref | None


class Scope:
    def __init__(self, process: Process) -> None:
        self.members = [Member(p, None, _ref(p.id) if p.id else None) for p in process.parameters]
        with_refs = has_refs(process)
        for exchange in process.exchanges:
            volume = exchange.production_volume
            if with_refs or volume or exchange.variable or exchange.formula or exchange.flow.properties:
                self.members += [
                    Member(item, exchange, _ref_to(item, exchange) if with_refs else None)
                    for item in _amounts(exchange)
                    if with_refs or item.variable or item.formula or item is volume
                ]
        self._known: dict[object, Member] = {}
        for member in self.members:
            self._known.setdefault(member.ref, member)
            if name := member.item.variable:
                self._known.setdefault(name.lower(), member)

    def find(self, symbol: Name | Ref) -> Member | None:
        return self._known.get(symbol.name.lower() if isinstance(symbol, Name) else symbol)

    def value_of(self, symbol: Name | Ref) -> float | None:
        member = self.find(symbol)
        return member.item.amount if member else None

    def uses(self, member: Member) -> list[Member]:
        """What a member's formula refers to."""
        try:
            symbols = formulas.symbols(formulas.parse(member.item.formula)) if member.item.formula else []
        except FormulaError:
            return []
        return [found for symbol in symbols if (found := self.find(symbol))]

    def in_order(self) -> list[Member]:
        """The members that have a formula, each after those that it uses. Circular ones are left out."""
        computed = {id(member.item): member for member in self.members if member.item.formula}
        graph = {key: [id(used.item) for used in self.uses(member)] for key, member in computed.items()}
        while True:
            try:
                return [computed[key] for key in TopologicalSorter(graph).static_order() if key in graph]
            except CycleError as error:
                for key in error.args[1]:
                    graph.pop(key, None)

    def problems(self) -> Iterator[tuple[str, str]]:
        """Each formula that does not give its stored amount, and why."""
        ordered = {id(member.item) for member in self.in_order()}
        for member in (member for member in self.members if member.item.formula):
            text, amount = member.item.formula or "", member.item.amount
            if id(member.item) not in ordered:
                yield text, "the formula is circular"
                continue
            try:
                value = formulas.evaluate(formulas.parse(text), self.value_of)
            except FormulaError as error:
                yield text, f"the formula cannot be evaluated: {error}"
                continue
            if not (agrees(value, amount) or self._gives_when_regrouped(text, amount)):
                yield (
                    f"{text} gives {value:g}, not {amount:g}",
                    "the formula disagrees with the stored amount",
                )

    def _gives_when_regrouped(self, text: str, amount: float) -> bool:
        with suppress(FormulaError):
            trees = map(formulas.parse, formulas.readings(text))
            return any(agrees(formulas.evaluate(tree, self.value_of), amount) for tree in trees)
        return False


def _ref(parameter_id: str) -> Ref:
    """A parameter that stands in for a part of an exchange has the id ``<exchange>/<part>``."""
    key, _, part = parameter_id.partition("/")
    return Ref(key.lower(), part or None)


def _amounts(exchange: Exchange) -> tuple[Amount, ...]:
    volume = exchange.production_volume
    return (exchange, *exchange.flow.properties, volume) if volume else (exchange, *exchange.flow.properties)


def _ref_to(item: Amount, exchange: Exchange) -> Ref:
    part = (
        item.id.lower()
        if isinstance(item, Property)
        else None
        if item is exchange
        else formulas.PRODUCTION_VOLUME
    )
    return Ref(exchange.id.lower(), part)
