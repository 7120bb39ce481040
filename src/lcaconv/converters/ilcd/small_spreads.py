"""Normal spreads that openLCA would lose, as it reads only the field with three decimals.

Such a spread moves to a variable that is scaled to fit the field, and that multiplies the amount.
"""

from __future__ import annotations

import math
import re
from itertools import count
from typing import TypeVar

from lcaconv.formats.binder.scalars import round_to_digits
from lcaconv.pivot import formulas
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.formulas import OPENLCA, Chain, Name, Node, Number, Ref
from lcaconv.pivot.process import Exchange, Parameter, Process
from lcaconv.pivot.scope import Scope
from lcaconv.pivot.uncertainty import Normal, Uncertainty

A = TypeVar("A", bound=Amount)
_NAME = re.compile(r"normal_spread_\d+")
_TOLERANCE = 0.01


def _fits(deviation: float) -> bool:
    rounded = round_to_digits(deviation)
    return rounded is not None and abs(float(rounded) - deviation) <= _TOLERANCE * deviation


def _unfit(item: Amount, factor: float) -> float | None:
    """The deviation, if its field cannot hold it."""
    found = item.uncertainty and item.uncertainty.distribution
    deviation = found.twice_deviation / 2 if isinstance(found, Normal) else 0
    return deviation if 0 < deviation < math.inf and not _fits(deviation * abs(factor)) else None


def in_variables(process: Process, factors: dict[str, float], live: set[int]) -> Process:
    """`factors` bring each exchange to its written unit. `live` are the amounts whose formulas hold."""
    taken = {(member.item.variable or "").lower() for member in Scope(process).members}
    names = (name for number in count(1) if (name := f"normal_spread_{number}") not in taken)
    added: list[Parameter] = []

    def spread(item: Amount, deviation: float) -> tuple[str, Parameter]:
        """The variable, which has the mean 1 if that fits."""
        step = item.amount
        if not (step and _fits(deviation / abs(step))):
            step = 10.0 ** math.floor(math.log10(deviation))
        normal = Uncertainty(distribution=Normal(variance=(deviation / step) ** 2))
        added.append(Parameter(variable=(name := next(names)), amount=item.amount / step, uncertainty=normal))
        return formulas.times(name, step), added[-1]

    def certain(item: A) -> A:
        return item._with(uncertainty=item.uncertainty and item.uncertainty._with(distribution=None))

    def moved(exchange: Exchange) -> Exchange:
        if not (deviation := _unfit(exchange, factors[exchange.id])):
            return exchange
        if exchange.formula and not exchange.amount:
            return exchange
        formula, variable = spread(exchange, deviation)
        if id(exchange) in live:
            formula = formulas.times(f"({exchange.formula}) * {variable.variable}", 1 / variable.amount)
        return certain(exchange)._with(formula=formula)

    # A parameter stays one that users can set, so its spread joins it wherever it is used.
    varied: dict[str, Node] = {}
    parameters = []
    for item in process.parameters:
        if item.variable and item.amount and not item.formula and (deviation := _unfit(item, 1)):
            variable = spread(item, deviation)[1]
            rest = (("*", Name(variable.variable or "")), ("/", Number(variable.amount)))
            varied[item.variable.lower()] = Chain(Name(item.variable), rest[: 1 + (variable.amount != 1)])
            item = certain(item)
        parameters.append(item)

    def replace(symbol: Name | Ref) -> Node | None:
        return varied.get(symbol.name.lower()) if isinstance(symbol, Name) else None

    def using(item: A) -> A:
        if not (varied and item.formula):
            return item
        return item._with(formula=formulas.rewrite(item.formula, OPENLCA, replace))

    exchanges = [using(moved(exchange)) for exchange in process.exchanges]
    return (
        process._with(exchanges=exchanges, parameters=[*map(using, parameters), *added]) if added else process
    )


def take_back(process: Process) -> None:
    """An exchange that only multiplies such a variable gets the spread in its place."""
    spreads = {p.variable: p for p in process.parameters if _NAME.fullmatch(p.variable or "")}
    if not spreads:
        return
    scope = Scope(process)
    users = [found.item.variable for member in scope.members for found in scope.uses(member)]
    taken = set()
    for exchange in process.exchanges:
        name, factor = formulas.as_multiple(exchange.formula or "") or ("", 0)
        variable, known = spreads.get(name), exchange.uncertainty or Uncertainty()
        if (
            variable
            and variable.uncertainty
            and not (variable.formula or known.distribution)
            and users.count(name) == 1
        ):
            exchange.uncertainty = known._with(distribution=variable.uncertainty.scaled(factor).distribution)
            exchange.formula = None
            taken.add(name)
    process.parameters = [item for item in process.parameters if item.variable not in taken]
