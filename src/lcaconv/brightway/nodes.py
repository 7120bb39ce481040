"""What a node is in the pivot: an elementary flow, or a process with an id and a product."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from hashlib import md5
from typing import NamedTuple, TypeVar

from pydantic import ValidationError

from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.vocabulary import Data
from lcaconv.converter_kit.layout import Head, Product
from lcaconv.flowlists.substances import plain_cas
from lcaconv.pivot import units
from lcaconv.pivot.base import Model
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id, is_uuid

M = TypeVar("M", bound=Model)
ORIGIN = "brightway"


class Maker(NamedTuple):
    """A process node, as others refer to it."""

    id: str
    activity_id: str | None
    flow: Flow
    unit: str | None
    amount: float


def opened(kind: type[M], values: object) -> M | None:
    """What was stored, unless it is absent or damaged."""
    with suppress(ValidationError):
        return kind.model_validate(values) if values else None
    return None


def in_unit(flow: Flow, unit: str | None) -> Flow:
    """The flow without ties to data sets that the project does not hold."""
    factor = units.factor(flow.unit, unit)
    if factor is None:
        return flow._with(unit=unit, properties=[], quantity=None, declared_amount=1.0, property_numbers=[])
    if units.factor(flow.unit, units.quantity_unit(flow.quantity)) != 1:
        flow = flow._with(quantity=None)
    return flow._with(declared_amount=1.0, property_numbers=[])


def unit_of(node: Data, stated: str | None) -> str | None:
    """In the source's spelling, as long as the node has that unit."""
    return stated if v.long_unit(stated) == node.get("unit") else v.short_unit(node.get("unit"))


def elementary_flow(node: Data) -> Flow:
    own, code = v.own_part(node), str(node["code"])
    name, unit = str(node.get("name") or code), v.short_unit(node.get("unit"))
    flow = opened(Flow, own.get("flow"))
    if flow and flow.label == name and tuple(node.get("categories") or ()) == own.get("categories"):
        flow = in_unit(flow, unit_of(node, flow.unit))
        flow = flow.in_unit(unit, factor) if (factor := units.factor(flow.unit, unit) or 1) != 1 else flow
        return flow._with(
            id=code if code == flow.id or is_uuid(code) else derive_id(code),
            quantity=flow.quantity if factor == 1 else None,
        )
    is_listed = is_uuid(code.lower()) and not flow
    return Flow(
        id=code.lower() if is_listed else derive_id(ORIGIN, node["database"], code),
        name={"en": name},
        kind="elementary",
        unit=unit,
        compartment=v.levels_of(node),
        cas=plain_cas(str(node.get("CAS number") or "")) or None,
    )


def maker_of(node: Data, product: Data, amount: float, has_code: Callable[[str], bool]) -> Maker:
    """`product` is the node of what it makes, which is mostly the node itself."""
    own, code = v.own_part(node), str(node["code"])
    process = own.get("process") or {}
    activity, flow_id = str(node.get("activity") or ""), str(product.get("flow") or "")
    key = code if is_uuid(code) else derive_id(ORIGIN, node["database"], code)
    # bw2io's code for a data set of ecoinvent. A copy of such a node repeats the ids of its original.
    usual = md5((activity + flow_id).encode(), usedforsecurity=False).hexdigest()
    if process:
        is_copy = process.get("id") != code
        key, activity = (key, "") if is_copy else (code, process.get("es2", {}).get("activity_id", ""))
    else:
        is_copy = bool(activity) and code != usual and has_code(usual)
        activity = "" if is_copy else activity
        key = derive_id(activity, flow_id) if activity and flow_id else key
    name = product.get("reference product") if product is node else None
    name = str(name or product.get("name") or code)
    flow = opened(Flow, own.get("product"))
    unit = unit_of(product, flow.unit if flow else None)
    if flow is None or flow.label != name:
        is_own = flow is not None or not flow_id
        flow_id = derive_id(ORIGIN, "product", product["database"], product["code"]) if is_own else flow_id
        flow = Flow(id=flow_id, name={"en": name}, kind="waste" if amount < 0 else "product", unit=unit)
    elif not units.factor(flow.unit, unit):
        flow = flow._with(id=v.id_in_unit(flow.id, unit))
    return Maker(key, activity or None, in_unit(flow, unit), unit, amount)


def head_of(node: Data, maker: Maker) -> Head:
    flow, process = maker.flow, v.own_part(node).get("process") or {}
    kind = "waste" if maker.amount < 0 else flow.kind
    product = Product(flow.id, flow.label, maker.unit, True, maker.amount, kind)
    name, place = str(node.get("name") or ""), v.location_of(node)
    # Between data sets that came in one format, ids decide and names do not.
    origin = process.get("origin") or ORIGIN
    is_aggregated = process.get("type") == "aggregated"
    return Head(
        maker.id, maker.activity_id, origin, name, place, [], False, None, [product], None, is_aggregated
    )
