"""What keeps one process from being calculated, whatever the others hold."""

from __future__ import annotations

import math
from collections.abc import Iterator

from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot.process import Exchange, ImpactResult, Process
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.link_fields import UNSOLVABLE


def name_if_unsolvable(process: Process, target: Traits, log: Log) -> None:
    for problem, exchange in _problems(process, target):
        log.add(Kind.REPAIRED, UNSOLVABLE, problem, exchange.flow.label if exchange else process.label)


def _problems(process: Process, target: Traits) -> Iterator[tuple[str, Exchange | None]]:
    reference = process.reference
    if reference is None:
        yield "it has no reference flow, so its results are for no product", None
    elif not reference.amount:
        yield "the amount of its reference flow is 0", reference
    elif target.receiver_picks_providers and not any(map(_is_offered, process.exchanges)):
        yield "its reference is no product that it makes or waste that it treats", reference
    if broken := next((e for e in process.exchanges if not math.isfinite(e.amount)), None):
        yield "one of its amounts is not a finite number", broken


def _is_offered(exchange: Exchange) -> bool:
    """A receiver that links by flow calculates nothing else."""
    kind = exchange.flow.kind
    if kind == "waste" and (exchange.direction == "input" or exchange.flow.quantity is None):
        # It is written as an input, below zero if the process makes it.
        return exchange.reference
    if kind == "product" and exchange.direction == "output" and exchange.flow.quantity:
        # Its source has flow types too, so an amount below zero does not make it a treatment.
        return exchange.reference
    return exchange.reference and kind != "elementary" and (exchange.signed_amount < 0) == (kind == "waste")


def is_empty_result(process: Process) -> bool:
    """As results are published when their inventory is withheld. An EPD states modules in its place."""
    items: list[Exchange | ImpactResult] = [
        *(e for e in process.exchanges if not e.is_product),
        *process.impacts,
    ]
    has_inventory = any(item.modules or (isinstance(item, Exchange) and item.amount) for item in items)
    return process.type == "aggregated" and not has_inventory
