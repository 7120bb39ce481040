"""Loss is measured, not declared: compare a process with what a reader makes of its written form."""

from __future__ import annotations

from collections.abc import Mapping
from operator import attrgetter
from typing import Any, NamedTuple

from lcaconv.carry import checksums
from lcaconv.carry.difference import PATCH, VALUE, Difference, Gap, dump
from lcaconv.carry.loss import count_values
from lcaconv.memo import Table
from lcaconv.pivot import units
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.original import Original
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restated
from lcaconv.pivot.shapes import shape_of

_APART = {"id", "flow", "original"}
_ALWAYS = len(("at", "was", "amount"))
_own_values = attrgetter(*(name for name in Exchange.model_fields if name not in _APART))


class Measurement(NamedTuple):
    changes: list[Change]
    records: list[dict[str, Any]]
    """One for each exchange, or none if there is nothing to carry."""
    gaps: list[Gap]
    restatements: list[tuple[str, str]]
    """The field and the description of each change of unit or direction."""
    values: int
    """How many were meant."""


class _Compared(NamedTuple):
    """How two exchanges differ, beside their ids and flows."""

    meant: Exchange
    found: Exchange
    factor: float
    """The meant amount per found amount."""
    record: dict[str, Any]
    changes: list[Change]
    gaps: list[Gap]
    restatements: list[tuple[str, str]]
    values: int
    checksum: str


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
    rows = _Rows(meant_ids, difference, gaps)
    records = []
    for exchange in found.exchanges:
        record: dict[str, Any] = {"at": (exchange.id, exchange.flow.id, exchange.direction)}
        place = places.get(meant_ids.get(exchange.id, ""))
        if place is None:
            record["stand_in"], record["was"] = True, checksums.of_quantity(exchange)
        else:
            if reordered:
                record["place"] = place
            rows.compare(meant.exchanges[place], exchange, record)
        record["amount"] = fingerprint(exchange.amount)
        records.append(record)
    is_needed = changes or any(len(record) > _ALWAYS for record in records)
    return Measurement(
        changes, records if is_needed else [], gaps, rows.restatements, count_values(tree) + rows.values
    )


class _Rows:
    """Compares the exchanges of one process, and each pair of shapes only once."""

    def __init__(self, ids: Mapping[str, str], difference: Difference, gaps: list[Gap]) -> None:
        self._ids = ids
        self._difference = difference
        self._gaps = gaps
        self._shapes: Table[_Compared] = difference.memo.table("compared")
        self._originals: Table[tuple[Original, dict[str, Any]]] = difference.memo.table("originals")
        self.restatements: list[tuple[str, str]] = []
        self.values = 0

    def compare(self, meant: Exchange, found: Exchange, record: dict[str, Any]) -> None:
        known = self._of_shapes(meant, found)
        if found.id != meant.id:
            record["id"] = meant.id
            self._gaps.append(Gap("exchange.id", found.id, meant.id))
        record |= known.record
        self.restatements += known.restatements
        self._gaps += known.gaps
        self.values += known.values
        # Flows, which are large and shared, are compared apart from their exchanges.
        changes = known.changes.copy()
        if key := self._difference.flow_patch(found.flow, meant.flow):
            changes.append(Change("flow", "", {PATCH: key}))
        if was := meant.original:
            stated = (self._originals[id(was)] or self._dumped(was))[1]
            if was.flow:
                stated = stated | {"flow": {VALUE: self._difference.whole_flow(was.flow)}}
                self._gaps.append(Gap("exchange.flow", "", was.flow.label))
            changes.append(Change("original", "", stated))
        if changes:
            record["changes"] = changes
            if (volume := meant.production_volume) and volume.formula and found.production_volume:
                record["volume"] = fingerprint(found.production_volume.amount)
        record["was"] = known.checksum

    def _dumped(self, was: Original) -> tuple[Original, dict[str, Any]]:
        known = was, dump(was, {"flow"})
        return self._originals.keep(id(was), known) if was.amount is None else known

    def _of_shapes(self, meant: Exchange, found: Exchange) -> _Compared:
        if not (self._shapes.size and (shape := shape_of(meant)) and (other := shape_of(found))):
            return self._compared(meant, found)
        known = self._shapes[shape, other]
        if known and found.amount * known.factor == meant.amount:
            return known
        known = self._compared(meant, found)
        if found.amount * known.factor == meant.amount and (not meant.comment or self._shapes.recurs(shape)):
            self._shapes.keep((shape, other), known)
        return known

    def _compared(self, meant: Exchange, found: Exchange) -> _Compared:
        factor = units.factor(found.unit, meant.unit) or 1.0
        flipped = found.direction != meant.direction
        record: dict[str, Any] = {}
        said = []
        if found.unit != meant.unit:
            record["unit"] = (found.unit, meant.unit, factor)
            said.append(("exchange.unit", f"{meant.flow.label}: {meant.unit} -> {found.unit}"))
        if flipped:
            record["flipped"] = True
            said.append(("exchange.direction", f"{meant.flow.label}: {meant.direction} -> {found.direction}"))
        aligned = align(found, self._ids, meant.unit, factor, flipped)
        new = dump(meant, _APART)
        is_same = _own_values(aligned) == _own_values(meant)
        changes, gaps = (
            ([], []) if is_same else self._difference.between(dump(aligned, _APART), new, "exchange.")
        )
        signed, checksum = -factor if flipped else factor, checksums.of_quantity(found)
        return _Compared(meant, found, signed, record, changes, gaps, said, count_values(new), checksum)
