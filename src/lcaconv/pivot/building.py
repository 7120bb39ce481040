"""Flows and exchanges by name, for processes that are built or edited in Python."""

from __future__ import annotations

import math
from difflib import get_close_matches
from typing import Protocol, TypeVar

from lcaconv.errors import UsageError
from lcaconv.pivot.flow import Flow, FlowKind
from lcaconv.pivot.ids import derive_id


class _Exchange(Protocol):
    flow: Flow
    unit: str | None


E = TypeVar("E", bound=_Exchange)
_NAMED_IN_ERRORS = 5


def checked_name(name: str, what: str = "name") -> str:
    if not isinstance(name, str) or not name.strip():
        raise UsageError(f"A {what} must be a text that is not empty, not {name!r}.")
    return name


def checked_amount(amount: float, name: str) -> float:
    try:
        if math.isfinite(amount):
            return float(amount)
    except TypeError:
        pass
    raise UsageError(f"The amount of {name!r} must be a finite number, not {amount!r}.")


def named_flow(name: str, kind: FlowKind, unit: str) -> Flow:
    """The id follows from the name alone, so that 300 g of flour finds the process that makes 1 kg."""
    key = derive_id("product", checked_name(name))
    return Flow(id=key, name={"en": name}, kind=kind, unit=checked_name(unit, "unit"))


def provided_flow(product: _Exchange, unit: str) -> Flow:
    from lcaconv.pivot import units

    if product.unit not in (None, checked_name(unit, "unit")) and units.factor(unit, product.unit) is None:
        raise UsageError(
            f"{product.flow.label!r} is provided in {product.unit}, which {unit} does not convert to."
        )
    return product.flow.model_copy(deep=True)


def elementary_flow(name: str, unit: str, compartment: str, is_resource: bool) -> Flow:
    """Its derived id is on no flow list, so writing finds it there by name and compartment."""
    from lcaconv.pivot.compartments import COMPARTMENTS, recognise

    levels = tuple(compartment.split("/"))
    known = recognise(levels) or recognise(("resource", *levels))
    if known is None or known.is_resource != is_resource:
        rows = [row.es2 for row in COMPARTMENTS if row.is_resource == is_resource]
        names = [
            sub if is_resource else f"{medium}/{sub}".removesuffix("/unspecified") for medium, sub in rows
        ]
        raise UsageError(
            f"{compartment!r} is not a compartment of {'resources' if is_resource else 'emissions'}. "
            f"Choose from {', '.join(map(repr, names))}."
        )
    return Flow(
        id=derive_id("elementary flow", checked_name(name), *known.es2),
        name={"en": name},
        kind="elementary",
        unit=checked_name(unit, "unit"),
        compartment=list(known.es2),
    )


def only_exchange(name: str, exchanges: list[E], what: str) -> E:
    wanted = checked_name(name).casefold()
    found = [e for e in exchanges if any(wanted in text.casefold() for text in e.flow.name.values())]
    found = [e for e in found if wanted in map(str.casefold, e.flow.name.values())] or found
    if len(found) == 1:
        return found[0]
    if found:
        problem = f"{name!r} fits more than one {what}:"
    else:
        close = get_close_matches(name, {exchange.flow.label for exchange in exchanges})
        found = [exchange for exchange in exchanges if exchange.flow.label in close] or exchanges
        problem = f"{name!r} fits no {what}.{' It has, for example:' if found else ''}"
    raise UsageError(problem + "".join(f"\n  {exchange!r}" for exchange in found[:_NAMED_IN_ERRORS]))
