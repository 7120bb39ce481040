"""Edits to the pivot itself, in JSON or in Python, also win over its bookkeeping.

A process that leaves lcaconv as a pivot is sealed with checksums. When it comes back, they tell which
bookkeeping an edit has outdated.
"""

from __future__ import annotations

from lcaconv.carry import checksums
from lcaconv.carry.groups import IDENTITY, QUANTITY
from lcaconv.carry.patcher import FIELD
from lcaconv.carry.restore import UNMAPPED
from lcaconv.pivot import allocation
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log

_OWN = ""
"""The key of the process's own checksums. The others are the ids of exchanges."""


def _marks(first: object, second: object) -> str:
    return f"{fingerprint(str(first))}:{fingerprint(str(second))}"


def _is_left_behind(sealed: str, now: str) -> bool:
    """Whether the first of two values was edited, and the second, which depends on it, was not."""
    return sealed[:8] != now[:8] and sealed[8:] == now[8:]


def _parts(exchange: Exchange) -> tuple[str, str, str]:
    flow, link, was = exchange.flow, exchange.provider, exchange.original
    return (
        fingerprint(f"{checksums.of_quantity(exchange)} {was.flow and was.flow.id}") if was else "",
        _marks(flow.unit, flow.quantity) if flow.quantity else "",
        _marks(link.id, link.activity_id) if link and link.activity_id else "",
    )


def sealed(process: Process) -> Process:
    seal = {e.id: " ".join(parts) for e in process.exchanges if any(parts := _parts(e))}
    if process.es2.activity_id or process.stated_id:
        seal[_OWN] = _marks(process.id, (process.es2.activity_id, process.stated_id))
    return process._with(seal=seal)


def unsealed(process: Process, log: Log) -> Process:
    """Without the seal, and without the bookkeeping that no longer fits."""
    seal, own = process.seal, process.es2
    if not seal:
        return process
    if _is_left_behind(seal.get(_OWN, ""), _marks(process.id, (own.activity_id, process.stated_id))):
        log.add(Kind.SKIPPED, FIELD, IDENTITY.message)
        process = process._with(stated_id=None, es2=own._with(activity_id=None, name_id=None))
    # A row that was copied or renumbered has no entry of its own, but may still be as another was sealed.
    entries = [[*text.split(" "), "", ""] for key, text in seal.items() if key != _OWN]
    known = [{entry[part] for entry in entries} for part in range(3)]
    return process._with(seal={}, exchanges=[_checked(e, known, log) for e in process.exchanges])


def _checked(exchange: Exchange, known: list[set[str]], log: Log) -> Exchange:
    quantity, unit, link = _parts(exchange)
    if quantity and quantity not in known[0]:
        exchange = without_original(exchange, log)
    if unit and unit not in known[1] and any(_is_left_behind(other, unit) for other in known[1]):
        exchange = without_quantity(exchange, log)
    if (
        exchange.provider
        and link
        and link not in known[2]
        and any(_is_left_behind(x, link) for x in known[2])
    ):
        exchange = exchange._with(provider=exchange.provider._with(activity_id=None))
    return exchange


def without_original(exchange: Exchange, log: Log) -> Exchange:
    log.add(Kind.SKIPPED, FIELD, QUANTITY.message, exchange.flow.label)
    return exchange._with(original=None)


def without_quantity(exchange: Exchange, log: Log) -> Exchange:
    """For a flow whose unit is no longer that of the quantity which it names."""
    log.add(Kind.SKIPPED, FIELD, QUANTITY.message, exchange.flow.label)
    flow = exchange.flow._with(quantity=None, declared_amount=1.0, property_numbers=[], remainder={})
    return exchange._with(flow=flow)


def without_deleted_allocation(process: Process, log: Log) -> Process:
    """The property that gave shares would give them again after they were deleted."""
    exchanges, master = process.exchanges, process.es2.allocation_property

    def revives(key: str | None) -> bool:
        return bool(key and allocation.shares_by_property(exchanges, key))

    outdated = {
        e.id
        for e in exchanges
        if e.allocation_property not in (None, master) and not (e.shares or e.is_product)
        if revives(e.allocation_property)
    }
    is_deleted = revives(master) and not allocation.default_shares(process)
    if not (outdated or is_deleted):
        return process
    log.add(Kind.SKIPPED, FIELD, "shares were deleted, so the property that gave them no longer allocates")
    return process._with(
        es2=process.es2._with(allocation_property=None if is_deleted else master),
        exchanges=[
            e._with(allocation_property=None)
            if e.id in outdated or (is_deleted and e.allocation_property == master)
            else e
            for e in exchanges
        ],
    )


def without_bookkeeping(process: Process) -> Process:
    """What ignoring the carry leaves of a process in JSON."""
    exchanges = [e._with(original=None, flow=e.flow._with(remainder={})) for e in process.exchanges]
    return process._with(flow_list=process.flow_list and UNMAPPED, remainder={}, exchanges=exchanges)
