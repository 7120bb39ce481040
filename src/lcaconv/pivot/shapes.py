"""Exchanges of one shape differ only in their ids and amounts, so all else is worked out once for them."""

from __future__ import annotations

from collections.abc import Callable
from operator import attrgetter, itemgetter
from typing import Any

from lcaconv.memo import Memo, Table
from lcaconv.pivot.base import assemble
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.scope import has_refs

_STATED = ("direction", "unit", "group", "location", "derivation", "source_type")
_APART = ("id", "amount", "flow", "provider", "comment", "original")
_DEFAULTS = {
    name: field.get_default(call_default_factory=True)
    for name, field in Exchange.model_fields.items()
    if name not in _STATED + _APART
}
_stated, _others = itemgetter(*_STATED), itemgetter(*_DEFAULTS)
_UNSAID = tuple(_DEFAULTS.values())
_LONGEST_COMMENT = 4000


class Shape(dict[object, Any]):
    """What has been worked out for its exchanges, by the token of the step. They all have one sign."""

    __slots__ = ("_values",)

    def __init__(self, exchange: Exchange) -> None:
        self._values = exchange.__dict__.copy()

    def exchange(self, key: str, amount: float) -> Exchange:
        values = self._values.copy()
        values["id"], values["amount"] = key, amount
        values["shares"], values["citations"], values["modules"] = {}, [], []
        made: Exchange = assemble(Exchange, values, self)
        return made


own_shape: Callable[[Exchange], Shape | None] = attrgetter("__pydantic_private__")
"""That of an exchange which was made from a shape, and has not been changed since."""


def is_plain(exchange: Exchange) -> bool:
    """Not if it says more than most do, such as a formula or a spread. Only a plain one has a shape."""
    values = exchange.__dict__
    if _others(values) != _UNSAID or values["group"] == "co-product":
        return False
    was, flow = values["original"], values["flow"]
    return (was is None or was.amount is None) and (not flow.properties or stands_alone(flow))


class Shapes:
    """Also finds the shape of exchanges that were made one by one, once their like has come twice."""

    def __init__(self, memo: Memo) -> None:
        self._known: Table[Shape] = memo.table("shapes")

    def of(self, exchange: Exchange) -> Shape | None:
        if (shape := own_shape(exchange)) is not None or not (self._known.size and is_plain(exchange)):
            return shape
        values = exchange.__dict__
        flow, link, comment = values["flow"], values["provider"], values["comment"]
        if comment and sum(map(len, comment.values())) > _LONGEST_COMMENT:
            return None
        # A shape keeps these objects alive, so no other can have their identity.
        key = (
            id(flow),
            flow.id,
            id(values["original"]),
            values["amount"] < 0,
            *_stated(values),
            *comment.items(),
        )
        key += (link.id, link.activity_id) if link else ()
        if (shape := self._known[key]) is None and self._known.recurs(key):
            return self._known.keep(key, Shape(exchange))
        return shape


def stands_alone(flow: Flow) -> bool:
    """Whether its properties have nothing to do with the process around it."""
    return not any(p.variable or p.formula or p.uncertainty or p.citations for p in flow.properties)


def with_own_properties(process: Process) -> Process:
    """`Scope` knows a property by its identity, so exchanges must not share one that a Ref can mean."""
    flows = [exchange.flow for exchange in process.exchanges if exchange.flow.properties]
    if len(set(map(id, flows))) == len(flows) or not has_refs(process):
        return process
    return process._with(
        exchanges=[
            e._with(flow=e.flow._with(properties=[item._with() for item in e.flow.properties]))
            for e in process.exchanges
        ]
    )
