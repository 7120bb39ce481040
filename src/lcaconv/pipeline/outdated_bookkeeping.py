"""Drops what an edit has outdated, before any step relies on it."""

from __future__ import annotations

import math
from collections.abc import Mapping

from lcaconv.carry import seal
from lcaconv.flowlists.names import RELEASES
from lcaconv.flowlists.substances import place_of
from lcaconv.pivot import units
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Log


def up_to_date(process: Process, log: Log, quantity_units: Mapping[str, str | None]) -> Process:
    """For a process that was stored or handed over, and has no checksums if it is from release 0.1.0."""
    if process.seal:
        return seal.unsealed(process, log)
    exchanges = []
    for exchange in process.exchanges:
        if _has_left_its_mapping(exchange, process.flow_list):
            exchange = seal.without_original(exchange, log)
        if _has_left_its_quantity(exchange, quantity_units):
            exchange = seal.without_quantity(exchange, log)
        exchanges.append(exchange)
    return process._with(exchanges=exchanges)


def _has_left_its_quantity(exchange: Exchange, quantity_units: Mapping[str, str | None]) -> bool:
    flow = exchange.flow
    if not (flow.quantity and flow.unit):
        return False
    unit = quantity_units.get(flow.quantity) or units.quantity_unit(flow.quantity)
    return unit is not None and units.factor(flow.unit, unit) != 1


def _has_left_its_mapping(exchange: Exchange, flow_list: str | None) -> bool:
    """Mapping gave the exchange a flow of the list, with the list's name, compartment and unit."""
    was = exchange.original
    if was is None or was.flow is None:
        return False
    from lcaconv.flowlists.index import index_of

    release = RELEASES.get(flow_list or "")
    if listed := release and index_of(release).listed(exchange.flow.id):
        flow = exchange.flow
        is_as_listed = flow.label == listed.name and place_of(tuple(flow.compartment)) == place_of(
            listed.context
        )
        return not (is_as_listed and units.factor(exchange.unit, listed.unit) == 1)
    factor = units.factor(was.unit, exchange.unit)
    return factor is not None and factor != 1 and not math.isclose(factor, was.factor)
