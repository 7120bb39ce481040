"""The side, sign and unit in which EcoSpold states each exchange, so that importers count it rightly."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from lcaconv.converter_kit.ecospold import INPUT_GROUPS, OUTPUT_GROUPS, code_of
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout, Product
from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot import compartments, units
from lcaconv.pivot.base import Change
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Direction, Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate
from lcaconv.reporting.entries import Kind

FlowUnits: TypeAlias = Mapping[str, list[str]]
"""By the id of a flow that comes in several units: the one to use in each dimension, its own first."""

_ENERGY_CLASS = re.compile(r"electricity|heat( and steam)?", re.I)
_SPELLINGS = re.compile(
    r"/(inputGroup|outputGroup|@unitId|@uncertaintyType|@standardDeviation95|@(min|max|mostLikely)Value)$"
    r"|/uncertainty(/|$)"
)


def _offered(exchange: Exchange, layout: Layout) -> Product | None:
    head = layout.heads.get(exchange.provider.id) if exchange.provider else None
    return next((p for p in head.products if p.flow_id == exchange.flow.id), None) if head else None


def _side_of_compartment(exchange: Exchange) -> Direction:
    """Importers count an elementary amount on the side of its compartment, whatever its group."""
    levels, unit = tuple(exchange.flow.compartment), exchange.unit
    if compartments.is_land_transformation(levels, unit):
        return exchange.direction
    medium = compartments.medium(compartments.oriented(levels, unit, exchange.direction == "input"))
    return exchange.direction if medium is None else "input" if medium == "resource" else "output"


def _side(exchange: Exchange, context: Lowering[Layout]) -> Direction:
    if exchange.reference:
        return "output"
    if context.as_it_was:
        return exchange.direction
    if exchange.flow.kind == "elementary":
        return _side_of_compartment(exchange)
    if context.options.technosphere_as_inputs:
        return "output" if exchange.is_product and exchange.amount else "input"
    # openLCA takes outputGroup 1 for a product on offer. Neither importer links outputGroup 3 rightly.
    if exchange.group == "avoided product":
        return "input"
    if exchange.is_product:
        return "output"
    if exchange.flow.kind == "waste" and exchange.share is None:
        return exchange.direction if exchange.group == "to treatment" and not exchange.provider else "input"
    return exchange.direction


def flow_units(flows: Iterable[Flow], layout: Layout, origin: str) -> FlowUnits:
    """The unit of a maker that may not be restated, as it is in the `origin` format, else the first one."""
    stated: dict[str, list[str | None]] = {}
    for flow in flows:
        stated.setdefault(flow.id, []).append(flow.unit)
    for head in layout.heads.values():
        for product in head.products if head.origin == origin else ():
            if product.unit not in (known := stated.get(product.flow_id, [product.unit]))[:1]:
                known.insert(0, product.unit)
    found: dict[str, list[str]] = {}
    for key, names in stated.items():
        for name in filter(None, names if len(names) > 1 else ()):
            if not any(units.factor(name, other) for other in found.setdefault(key, [])):
                found[key].append(name)
    return found


def in_one_unit(flow: Flow, unit: str | None, known: FlowUnits) -> tuple[Flow, str | None]:
    """The flow and unit to write. In a second dimension, it becomes a flow of its own."""
    for number, name in enumerate(known.get(flow.id, ())):
        if units.factor(unit, name):
            return flow._with(id=derive_id(flow.id, "in", name)) if number else flow, name
    return flow, unit


def _restatement(
    exchange: Exchange, target: Traits, known: FlowUnits, context: Lowering[Layout]
) -> Restatement:
    direction, flow, unit = _side(exchange, context), exchange.flow, exchange.unit
    if context.as_it_was:
        return Restatement(1.0 if direction == exchange.direction else -1.0, unit, direction)
    offered = _offered(exchange, context.layout)
    if flow.id in known:
        flow, unit = in_one_unit(flow, unit, known)
    elif offered and units.factor(unit, offered.unit):
        # Brightway takes a linked amount to be in its provider's unit.
        unit = offered.unit
    factor = units.factor(exchange.unit, unit) or 1.0
    factor = factor if direction == exchange.direction else -factor
    if flow is not exchange.flow:
        message = "the flow also comes in a unit that does not convert, so this is a flow of its own"
        context.log.add(Kind.CHANGED, "exchange.flow", message, f"{flow.label} ({unit})")
    if exchange.is_product and flow.kind == "waste" and not exchange.reference:
        # A further waste that the process treats is a negative by-product, and only products have shares.
        flow = flow._with(kind="product")
    unit = units.spelling(unit, target.unit_spellings)
    return Restatement(factor, unit, direction, None if flow is exchange.flow else flow)


def arrange(process: Process, target: Traits, context: Lowering[Layout], known: FlowUnits) -> Process:
    """Give each exchange the direction, sign and unit in which importers link and count it."""
    restatements = {}
    for exchange in process.exchanges:
        to = _restatement(exchange, target, known, context)
        if to != (1, exchange.unit, exchange.direction, None):
            restatements[exchange.id] = to
    references = [exchange.flow.label for exchange in process.exchanges if exchange.reference]
    if len(references) > 1 and not context.as_it_was:
        message = "all reference flows but one became by-products"
        context.log.add(Kind.CHANGED, "exchange.reference", message, "; ".join(references))
    return restate(process, restatements)


def group_codes(
    exchange: Exchange, is_reference: bool, allowed: set[int], native: bool
) -> tuple[int | None, int | None]:
    """inputGroup and outputGroup, of which `allowed` are the output groups that the format has."""
    elementary = exchange.flow.kind == "elementary"
    if exchange.direction == "input":
        if elementary:
            return 4, None
        classes = () if native else exchange.flow.classifications
        is_energy = any(_ENERGY_CLASS.fullmatch(level) for item in classes for level in item.levels)
        # Between the two EcoSpolds, a group that is not specified stays so.
        return code_of(INPUT_GROUPS, exchange.group) or (
            2 if is_energy and exchange.flow.quantity else 5
        ), None
    if elementary or is_reference:
        return None, 4 if elementary else 0
    code = code_of(OUTPUT_GROUPS, exchange.group)
    return None, code if code in allowed else 2


def harmless(changes: list[Change], context: Lowering[Layout]) -> list[Change]:
    """The remainder. For an importer, without the input's own groups, unit ids and spreads."""
    return [c for c in changes if not _SPELLINGS.search(c.path)] if context.options.for_importer else changes
