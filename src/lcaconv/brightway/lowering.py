"""The second pass, as tasks for workers: linked processes to nodes and edges."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.brightway import documentation, parameters
from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.distributions import lower_uncertainty
from lcaconv.brightway.vocabulary import Data, Key
from lcaconv.converter_kit.epd_notes import is_stand_in
from lcaconv.converter_kit.layout import Head
from lcaconv.converter_kit.traits import Traits
from lcaconv.flowlists.translation import FIELD, describe
from lcaconv.format_table import Format
from lcaconv.pipeline.catalogue import as_waste
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.packing import unpack
from lcaconv.pipeline.second_pass import Task, with_own_id
from lcaconv.pivot import compartments, units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Direction, Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate, scaled
from lcaconv.profiles.brightway import with_finite_amounts
from lcaconv.reporting.entries import Entry, Kind, Log
from lcaconv.reporting.report import Packed, pack

# Standard fields hold these, or they mean nothing once the exchange is allocated and restated.
_NOT_STORED = ("flow", "original", "stated_property", "stated_unit", "share", "shares", "allocation_property")


class Listed(NamedTuple):
    """A flow of the project's biosphere."""

    unit: str | None
    side: Direction | None
    """None where the exchange's own direction counts."""


@dataclass
class Context:
    database: str
    beside: str
    """The database for the elementary flows that the biosphere lacks."""
    biosphere: str | None
    listed: Mapping[str, Listed]
    heads: Mapping[str, Head]
    background: Mapping[str, Key]
    flow_units: Mapping[str, list[str | None]]
    """By flow: its unit in each dimension that it comes in."""
    wastes: set[str]
    linker: Linker
    target: Format


@dataclass
class Result:
    processes: list[tuple[Data, list[Data]]] = field(default_factory=list)
    extra: dict[Key, Data] = field(default_factory=dict)
    """The cut-offs, and the elementary flows that the biosphere lacks."""
    entries: Packed | None = None


class _Place(NamedTuple):
    """Where an edge leads, and the unit and direction in which Brightway counts it there."""

    key: Key
    type: str
    unit: str | None
    side: Direction


def lower_batch(context: Context, task: Task) -> Result:
    result = Result()
    entries: list[Entry] = []
    items = unpack(task.processes) if isinstance(task.processes, bytes) else task.processes
    for position, (file, process) in enumerate(items):
        log = Log(file, process.label, process.id)
        process = with_own_id(process, task.new_ids.get(position), context.target, False, log)
        if any(exchange.flow.id in context.wastes for exchange in process.exchanges):
            flows = [e._with(flow=as_waste(e.flow, context.wastes)) for e in process.exchanges]
            process = process._with(exchanges=flows)
        result.processes.append(_lower(context.linker.link(process, log), context, result.extra, log))
        entries += log.entries()
    result.entries = pack(entries)
    return result


def _lower(process: Process, context: Context, extra: dict[Key, Data], log: Log) -> tuple[Data, list[Data]]:
    key = (context.database, process.id)
    places = {e.id: _place(e, key, context, extra, log) for e in process.exchanges}
    restatements = {
        e.id: Restatement(units.factor(e.unit, unit) or 1.0, unit, e.direction)
        for e in process.exchanges
        if (unit := places[e.id].unit) != e.unit
    }
    (process,) = with_finite_amounts(restate(process, restatements), Traits(), log)
    rows, texts = parameters.lower_parameters(process, log)
    edges = [_edge(e, places[e.id], key, texts.get(e.id), process.language, log) for e in process.exchanges]
    product = next(exchange for exchange in process.exchanges if exchange.reference)
    node = {
        **documentation.described(process, product.flow.label),
        "database": context.database,
        "code": process.id,
        "type": v.PROCESS,
        "reference product": product.flow.label,
        "unit": v.long_unit(product.unit),
        "production amount": product.signed_amount,
        "activity": process.es2.activity_id or process.stated_id or process.id,
        "flow": product.flow.id,
        "filename": log.file,
        "parameters": rows,
        v.OWN: {
            "process": v.stored(process, "exchanges", "seal", "flow_list", "allocation_sets"),
            "product": v.stored(product.flow),
            "formulas": parameters.checksum(rows, edges),
        },
    }
    return node, edges


def _place(exchange: Exchange, own: Key, context: Context, extra: dict[Key, Data], log: Log) -> _Place:
    flow = exchange.flow
    if exchange.reference:
        return _Place(own, "production", exchange.unit, "output")
    if flow.kind == "elementary":
        return _in_nature(exchange, context, extra, log)
    head = context.heads.get(exchange.provider.id) if exchange.provider else None
    product = head.products[0] if head else None
    pair = (exchange.unit, product.unit if product else None)
    if head and product and product.flow_id == flow.id and (units.factor(*pair) or None in pair):
        if pair.count(None) == 1:
            message = "one side of the link states no unit; it was taken to be that of the other"
            log.add(Kind.ASSUMED, "exchange.unit", message, flow.label)
        key = context.background[head.id] if head.is_background else (context.database, head.id)
        return _Place(key, "technosphere", product.unit, "input")
    if head and exchange.amount:
        log.add(Kind.UNLINKED, "exchange.provider", "its provider's node has another product", flow.label)
    unit, code = _unit_and_code(exchange, context)
    key = (context.database, derive_id(v.CUT_OFF, code))
    if key not in extra:
        extra[key] = _cut_off(key, flow, unit, flow.location or exchange.location)
    return _Place(key, "technosphere", unit, "input")


def _unit_and_code(exchange: Exchange, context: Context) -> tuple[str | None, str]:
    """In a second dimension, a flow is another node."""
    key, known = exchange.flow.id, context.flow_units.get(exchange.flow.id, [])
    unit = next((unit for unit in known if units.factor(exchange.unit, unit)), exchange.unit)
    return unit, key if known[:1] == [unit] else v.id_in_unit(key, unit)


def _in_nature(exchange: Exchange, context: Context, extra: dict[Key, Data], log: Log) -> _Place:
    flow, listed = exchange.flow, context.listed.get(exchange.flow.id)
    if context.biosphere and listed and units.factor(exchange.unit, listed.unit):
        key = (context.biosphere, flow.id)
        return _Place(key, "biosphere", listed.unit, listed.side or exchange.direction)
    if exchange.original is None or context.biosphere is None:
        log.add(Kind.UNMAPPED, FIELD, "no biosphere database of the project has it", describe(flow))
    unit, code = _unit_and_code(exchange, context)
    stated = tuple(flow.compartment)
    levels = compartments.oriented(stated, unit, exchange.direction == "input")
    medium = compartments.medium(levels)
    is_resource = medium == "resource" if medium else exchange.direction == "input"
    if is_resource and compartments.medium(stated) != "resource":
        # Its compartment leaves the side open, and what is taken must not add to what is released.
        code = derive_id(code, "input")
    key = (context.beside, code)
    if key not in extra:
        extra[key] = _elementary(key, flow, unit, list(levels), is_resource)
    side: Direction = "input" if is_resource else "output"
    is_land = compartments.is_land_transformation(levels, unit)
    return _Place(key, "biosphere", unit, exchange.direction if is_land else side)


def _elementary(key: Key, flow: Flow, unit: str | None, levels: list[str], is_resource: bool) -> Data:
    categories = v.categories_of(levels)
    return {
        "database": key[0],
        "code": key[1],
        "type": v.RESOURCE if is_resource else v.EMISSION,
        "name": flow.label,
        "categories": categories,
        "unit": v.long_unit(unit),
        "flow": flow.id,
        "CAS number": flow.cas,
        v.OWN: {"flow": v.stored(flow), "categories": categories},
    }


def _cut_off(key: Key, flow: Flow, unit: str | None, location: str | None) -> Data:
    return {
        "database": key[0],
        "code": key[1],
        "type": v.PROCESS,
        "name": f"Cut-off: {flow.label}",
        "reference product": flow.label,
        "unit": v.long_unit(unit),
        "location": location or "GLO",
        "production amount": 1.0,
        "comment": "No process provides or treats this, so it has no burdens here.",
        "flow": flow.id,
        v.CUT_OFF: True,
    }


def _edge(exchange: Exchange, place: _Place, own: Key, formula: str | None, language: str, log: Log) -> Data:
    flow, sign = exchange.flow, 1.0 if exchange.direction == place.side else -1.0
    turned = scaled(exchange, sign)
    kept = {"exchange": v.stored(exchange, *_NOT_STORED), "input": place.key[1], "sign": sign}
    if place.type == "technosphere" or (place.type == "biosphere" and flow.properties):
        kept["flow"] = v.stored(flow)
    edge = {
        "input": place.key,
        "output": own,
        "type": place.type,
        "amount": turned.amount,
        "name": flow.label,
        "unit": v.long_unit(place.unit),
        "flow": flow.id,
        **lower_uncertainty(turned, flow.label, log),
        v.OWN: kept,
    }
    if formula:
        edge["formula"] = formula if sign > 0 else f"-({formula})"
    if comment := documentation.comment_of_edge(exchange, language):
        edge["comment"] = comment
    if exchange.location:
        edge["exchange location"] = exchange.location
    if (was := exchange.original and exchange.original.flow) and was.id != flow.id:
        edge["source flow"] = {"id": was.id, "name": was.label, "compartment": tuple(was.compartment)}
    if is_stand_in(exchange):
        edge["amount unknown"] = True
        why = (
            "it is declared by module, without a total" if exchange.modules else "the input states no amount"
        )
        log.add(Kind.ASSUMED, "exchange.amount", f"{why}; it counts as 0 in Brightway", flow.label)
    return edge
