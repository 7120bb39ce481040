"""Stating an exchange in another unit or direction, with all that depends on its amount."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, TypeVar

from lcaconv.pivot import formulas
from lcaconv.pivot.base import Text
from lcaconv.pivot.flow import Amount, Flow
from lcaconv.pivot.process import Direction, Exchange, Parameter, Process
from lcaconv.pivot.scope import Scope

A = TypeVar("A", bound=Amount)


class Restatement(NamedTuple):
    factor: float
    """New amount per old amount. Negative exactly if the direction flips."""
    unit: str | None
    direction: Direction
    flow: Flow | None = None
    """Another flow to put in its place."""


def opposite(direction: Direction) -> Direction:
    return "input" if direction == "output" else "output"


def scaled(item: A, factor: float) -> A:
    """An amount, its uncertainty and its formula times a factor."""
    if factor == 1:
        return item
    return item._with(
        amount=item.amount * factor + 0.0,
        uncertainty=item.uncertainty and item.uncertainty.scaled(factor),
        formula=item.formula and formulas.times(item.formula, factor),
    )


def restated(exchange: Exchange, to: Restatement) -> Exchange:
    """One exchange, without regard to formulas that refer to it."""
    volume = exchange.production_volume
    return scaled(exchange, to.factor)._with(
        unit=to.unit,
        direction=to.direction,
        flow=to.flow or exchange.flow,
        production_volume=volume and scaled(volume, abs(to.factor)),
    )


def restate(process: Process, restatements: Mapping[str, Restatement]) -> Process:
    """Restate exchanges, by id, so that every formula of the process stays true.

    An amount that formulas can refer to moves into a parameter, which keeps the old value.
    """
    if not restatements:
        return process
    scope = Scope(process)
    used = {id(found.item) for member in scope.members for found in scope.uses(member)}
    taken = {member.item.variable.lower() for member in scope.members if member.item.variable}
    parameters = list(process.parameters)

    def detached(item: A, key: str, name: Text, unit: str | None) -> A:
        if not (item.variable or id(item) in used):
            return item
        variable = item.variable or f"amount_{len(parameters)}"
        while not item.variable and variable in taken:
            variable += "_"
        parameters.append(
            Parameter(
                id=key, name=name, unit=unit, amount=item.amount, variable=variable, formula=item.formula
            )
        )
        return item._with(variable=None, formula=variable)

    exchanges = []
    for exchange in process.exchanges:
        if (to := restatements.get(exchange.id)) is None:
            exchanges.append(exchange)
            continue
        key, flow, volume = exchange.id, exchange.flow, exchange.production_volume
        if to.factor != 1:
            exchange = detached(exchange, key, flow.name, exchange.unit)
        if abs(to.factor) != 1 and volume:
            volume = detached(volume, f"{key}/{formulas.PRODUCTION_VOLUME}", flow.name, exchange.unit)
            exchange = exchange._with(production_volume=volume)
        if scope.members and (to.flow or not to.factor or (abs(to.factor) != 1 and to.unit != exchange.unit)):
            properties = [detached(p, f"{key}/{p.id}", p.name, p.unit) for p in flow.properties]
            exchange = exchange._with(flow=flow._with(properties=properties))
        exchanges.append(restated(exchange, to))
    return process._with(exchanges=exchanges, parameters=parameters)
