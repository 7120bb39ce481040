"""What a process leaves open for whoever calculates with it, whichever way it came."""

from __future__ import annotations

from collections.abc import Iterator

from lcaconv.pivot import allocation
from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Process
from lcaconv.reporting import topics
from lcaconv.reporting.entries import Kind, Log


def name_open_points(process: Process, log: Log) -> None:
    """A reader names most of these. Not so for pivot JSON, a carry, or a process that Python hands over."""
    if unshared := [exchange.flow.label for exchange in allocation.unshared(process)]:
        more = f" and {len(unshared) - 1} more" if unshared[1:] else ""
        message = (
            f'the allocation leaves out "{unshared[0]}"{more}, which lcaconv counts to the main product; '
            "state the shares in the source"
        )
        log.extend(Kind.ASSUMED, "allocation", message, unshared)
    own = Log()
    for kind, field, message, name in _open_points(process):
        own.add(kind, field, message, name)
    if found := own.entries():
        said = set(map(topics.topic_of, log.entries()))
        for entry in (entry for entry in found if topics.topic_of(entry) not in said):
            log.extend(entry.kind, entry.field, entry.message, entry.values)


def _open_points(process: Process) -> Iterator[tuple[Kind, str, str, str]]:
    for item in process.impacts:
        if item.unknown and item.modules:
            yield Kind.ASSUMED, topics.BY_MODULE, topics.NO_TOTAL, plain(item.name)
    for exchange in process.exchanges:
        flow = exchange.flow
        if exchange.unknown and exchange.modules:
            yield Kind.ASSUMED, topics.BY_MODULE, topics.NO_TOTAL, flow.label
        elif exchange.unknown and not exchange.amount:
            yield Kind.FILLED_IN, topics.UNKNOWN_AMOUNT, "the amount is not known, so 0 stands in", flow.label
        if flow.absent and not exchange.unit:
            yield (
                Kind.FILLED_IN,
                topics.FLOW,
                "the flow is not in the input, so its unit is unknown",
                flow.label,
            )
        elif not exchange.unit and exchange.amount:
            yield Kind.FILLED_IN, topics.UNKNOWN_UNIT, "neither it nor its flow has a known unit", flow.label
    # An absent flow may as well be an emission.
    products = {e.flow.id: e.flow.label for e in allocation.products(process) if not e.flow.absent}
    if len(products) > 1 and not allocation.is_allocated(process):
        message = "it does not say how its products share the burdens"
        yield Kind.ASSUMED, topics.UNALLOCATED, message, "; ".join(products.values())
