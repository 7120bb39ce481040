"""Loss is measured, not declared: compare a process with what a reader makes of its written form."""

from __future__ import annotations

from collections.abc import Mapping
from operator import attrgetter
from typing import Any, NamedTuple

from lcaconv.carry import checksums
from lcaconv.carry.difference import PATCH, VALUE, Difference, Gap, dump
from lcaconv.pivot import units
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restated

_APART = {"id", "flow", "original"}
_own_values = attrgetter(*(name for name in Exchange.model_fields if name not in _APART))


class Measurement(NamedTuple):
    changes: list[Change]
    records: list[dict[str, Any]]
    """One for each exchange, or none if there is nothing to carry."""
    gaps: list[Gap]
    restatements: list[tuple[str, str]]
    """The field and the description of each change of unit or direction."""
    trees: list[dict[str, Any]]
    """All that was meant, dumped."""


def align(
    found: Exchange, ids: Mapping[str, str], unit: str | None, factor: float, flipped: bool
) -> Exchange:
    """An exchange as it was read, with the ids, unit and direction that were meant."""
    if flipped or factor != 1 or unit != found.unit:
        direction: Any = (
            {"input": "output", "output": "input"}[found.direction] if flipped else found.direction
        )
        found = restated(found, Restatement(-factor if flipped else factor, unit, direction))
    if found.shares:
        found = found._with(shares={ids.get(key, key): share for key, share in found.shares.items()})
    return found


def measure(
    meant: Process, found: Process, written_ids: Mapping[str, str], target: str, difference: Difference
) -> Measurement:
    """`written_ids` gives the id in `found` of each exchange of `meant`."""
    meant_ids = {written: key for key, written in written_ids.items()}
    places = {exchange.id: place for place, exchange in enumerate(meant.exchanges)}
    order = [places[key] for exchange in found.exchanges if (key := meant_ids.get(exchange.id)) in places]
    reordered = order != sorted(order)
    # The remainder for the target itself has just been written.
    remainder = {name: kept for name, kept in meant.remainder.items() if name != target}
    tree = dump(meant._with(exchanges=[], remainder={})) | ({"remainder": remainder} if remainder else {})
    changes, gaps = difference.between(dump(found._with(exchanges=[])), tree, "")
    result = Measurement(changes, [], gaps, [], [tree])
    records = []
    for exchange in found.exchanges:
        record: dict[str, Any] = {"at": (exchange.id, exchange.flow.id, exchange.direction)}
        place = places.get(meant_ids.get(exchange.id, ""))
        if place is None:
            record["stand_in"] = True
        else:
            record |= {"place": place} if reordered else {}
            _compare(meant.exchanges[place], exchange, meant_ids, record, difference, result)
        records.append(record)
    if changes or any(len(record) > 1 for record in records):
        for record, exchange in zip(records, found.exchanges, strict=True):
            record["was"], record["amount"] = checksums.of_quantity(exchange), fingerprint(exchange.amount)
        result.records.extend(records)
    return result


def _compare(
    meant: Exchange,
    found: Exchange,
    ids: Mapping[str, str],
    record: dict[str, Any],
    difference: Difference,
    result: Measurement,
) -> None:
    factor = units.factor(found.unit, meant.unit) or 1.0
    flipped = found.direction != meant.direction
    if found.id != meant.id:
        record["id"] = meant.id
        result.gaps.append(Gap("exchange.id", found.id, meant.id))
    if found.unit != meant.unit:
        record["unit"] = (found.unit, meant.unit, factor)
        result.restatements.append(("exchange.unit", f"{meant.flow.label}: {meant.unit} -> {found.unit}"))
    if flipped:
        record["flipped"] = True
        result.restatements.append(
            ("exchange.direction", f"{meant.flow.label}: {meant.direction} -> {found.direction}")
        )
    # Flows, which are large and shared, are compared apart from their exchanges.
    aligned = align(found, ids, meant.unit, factor, flipped)
    new = dump(meant, _APART)
    old = new if _own_values(aligned) == _own_values(meant) else dump(aligned, _APART)
    changes, gaps = difference.between(old, new, "exchange.")
    if key := difference.flow_patch(found.flow, meant.flow):
        changes.append(Change("flow", "", {PATCH: key}))
    if was := meant.original:
        stated: Any = dump(was, {"flow"}) | (
            {"flow": {VALUE: difference.whole_flow(was.flow)}} if was.flow else {}
        )
        changes.append(Change("original", "", stated))
        gaps += [Gap("exchange.flow", "", was.flow.label)] if was.flow else []
    if changes:
        record["changes"] = changes
    if meant.production_volume and meant.production_volume.formula and found.production_volume and changes:
        record["volume"] = fingerprint(found.production_volume.amount)
    result.gaps.extend(gaps)
    result.trees.append(new)
