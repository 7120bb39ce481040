"""Exchanges of one shape differ only in their ids and amounts, so all else is worked out once for them."""

from __future__ import annotations

from collections.abc import Hashable
from operator import itemgetter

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


def shape_of(exchange: Exchange) -> Hashable:
    """None for one that says more than most do, such as a formula or a spread. `original` does not count.

    The flow is told by its identity, so whoever keeps the shape must keep the exchange.
    """
    values = exchange.__dict__
    if _others(values) != _UNSAID or values["group"] == "co-product":
        return None
    flow, link, comment = values["flow"], values["provider"], values["comment"]
    shape = (id(flow), flow.id, values["amount"] < 0, _stated(values), link and (link.id, link.activity_id))
    if not comment:
        return shape
    return (shape, *comment.items()) if sum(map(len, comment.values())) <= _LONGEST_COMMENT else None


def stands_alone(flow: Flow) -> bool:
    """Whether its properties have nothing to do with the process around it."""
    return not any(p.variable or p.formula or p.uncertainty or p.citations for p in flow.properties)


def like(exchange: Exchange, key: str, amount: float) -> Exchange:
    """Another exchange of its shape."""
    values = exchange.__dict__.copy()
    values["id"], values["amount"] = key, amount
    values["shares"], values["citations"], values["modules"] = {}, [], []
    made: Exchange = assemble(Exchange, values)
    return made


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
