"""openLCA, which reads ILCD's spread field in a way of its own, and cannot apply every allocation."""

from __future__ import annotations

from lcaconv.converter_kit.ambiguous_units import is_ambiguous
from lcaconv.converter_kit.traits import Traits
from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.pivot import allocation, units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.own_use import own_uses
from lcaconv.pivot.process import Process
from lcaconv.profiles.profile import Profile
from lcaconv.profiles.splitting import split_by_product
from lcaconv.reporting.entries import Kind, Log


def _split_where_needed(process: Process, target: Traits, log: Log) -> list[Process]:
    """It ignores allocation by properties, and in ILCD misreads the factor on a product that is also used."""
    by_exchange = target.units_in_flows and any(exchange.shares for exchange in process.exchanges)
    if target.allocates_by_property or (by_exchange and own_uses(process)):
        return split_by_product(process, target, log)
    # Without ids, each row of a product has to state its own share, of which openLCA takes one.
    repeats = any(len(rows) > 1 for rows in allocation.rows_by_product(allocation.products(process)))
    if repeats and not target.has_ids and allocation.is_allocated(process):
        return split_by_product(process, target, log)
    return [process]


def _plain(flow: Flow, keeps_declared: bool, log: Log) -> Flow:
    if flow.declared_amount != 1 and not keeps_declared:
        log.add(Kind.CHANGED, "flow", "stated per one unit, or openLCA would count it in items", flow.label)
        flow = flow._with(declared_amount=1.0)
    usual = units.measure(flow.unit)
    if flow.quantity and flow.unit and (is_ambiguous(flow.unit) or (usual and usual.factor != 1)):
        message = "it got a flow property of its own, as openLCA may know the stated one in another unit"
        log.add(Kind.CHANGED, "flow", message, flow.label)
        flow = flow._with(quantity=derive_id(flow.quantity, flow.unit.encode("utf-8", "replace").hex()))
    return flow


def _with_plain_units(process: Process, target: Traits, log: Log) -> list[Process]:
    if not target.units_in_flows:
        return [process]
    # The modules of an EPD are per declared unit.
    declared = process.modelling.epd
    return [process._with(exchanges=[e._with(flow=_plain(e.flow, declared, log)) for e in process.exchanges])]


PROFILE = Profile(
    steps=(_split_where_needed, _with_plain_units),
    writer=WriterOptions(for_importer=True, one_deviation=True, openlca_formulas=True),
)
