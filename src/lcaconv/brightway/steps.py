"""The steps on the pivot after which a process is one column of Brightway's matrix."""

from __future__ import annotations

from lcaconv.converter_kit.spreads import with_possible_spreads
from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot import reminders, units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate
from lcaconv.profiles.brightway import with_finite_amounts, with_one_product, with_one_reference
from lcaconv.profiles.profile import Profile
from lcaconv.reporting.entries import Kind, Log

_STAND_IN = "stand-in"


def _without_reminders(process: Process, _: Traits, log: Log) -> list[Process]:
    for exchange in reminders.reminders(process):
        message = "a reminder flow is not counted; its amount stands in the comment"
        log.add(Kind.CHANGED, "exchange.amount", message, exchange.flow.label)
    return [reminders.uncounted(process)]


def _with_reference(process: Process, _: Traits, log: Log) -> list[Process]:
    (process,) = with_one_reference(process, Traits(one_reference=True), log)
    if process.reference:
        return [process]
    message = "it makes no product, so its results are for one run of it"
    log.add(Kind.FILLED_IN, "exchange.reference", message, process.label)
    flow = Flow(id=derive_id(process.id, _STAND_IN), name=process.name, unit="unit")
    key = derive_id(_STAND_IN, *(exchange.id for exchange in process.exchanges))
    product = Exchange(id=key, flow=flow, direction="output", amount=1.0, unit="unit", reference=True)
    return [process._with(exchanges=[product, *process.exchanges])]


def _in_unit_of_product(process: Process, _: Traits, log: Log) -> list[Process]:
    """So that a demand of 1 is what it is in the source's software, in whatever unit the amount was typed."""
    product = process.reference
    factor = units.factor(product.unit, product.flow.unit) if product else None
    if not product or factor in (None, 1):
        return [process]
    return [restate(process, {product.id: Restatement(factor or 1, product.flow.unit, product.direction)})]


def _with_possible_spreads(process: Process, _: Traits, log: Log) -> list[Process]:
    return [with_possible_spreads(process, log)]


PROFILE = Profile(
    steps=(
        with_finite_amounts,
        _without_reminders,
        _with_possible_spreads,
        with_one_product,
        _with_reference,
        _in_unit_of_product,
    ),
    splits=True,
    always_maps=True,
)
