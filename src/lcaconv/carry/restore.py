"""Putting a carry back into the process that was read. An edit made in another tool wins."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from lcaconv.carry import checksums, groups
from lcaconv.carry.block import Carry, Record, read_block
from lcaconv.carry.difference import dump
from lcaconv.carry.groups import ALLOCATION, FORMULAS, IDENTITY, QUANTITY, REFERENCE, Group, without
from lcaconv.carry.matching import match, match_by_id, restored_ids
from lcaconv.carry.measure import align
from lcaconv.carry.patcher import DAMAGED, FIELD, NO_SIDE_FILE, Patcher
from lcaconv.converter_kit.interface import Block
from lcaconv.errors import InputError
from lcaconv.pivot import formulas, units
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import find, fingerprint, stale
from lcaconv.pivot.original import Original
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.scope import TOLERANCE, Scope
from lcaconv.reporting.entries import Kind, Log

UNMAPPED = "none"
"""The `flow_list` of a process whose flows were never moved, but that has gained others since."""

# These come from other documents, which a digest of the process does not cover.
_SHARED = ("citations", "parties", "reviews", "flow", "production_volume", "amount")


def open_carry(block: Block, log: Log) -> Carry | None:
    try:
        carry = read_block(block)
    except InputError as error:
        log.add(Kind.SKIPPED, FIELD, f"the carry was not used, as {error}")
        return None
    if carry.damaged:
        log.add(Kind.SKIPPED, FIELD, "parts of the carry are damaged and were not used", carry.damaged)
    return carry


class Restored(NamedTuple):
    process: Process
    exchange_ids: dict[str, str]
    """By the ids in the standard fields."""
    stale: frozenset[str]
    """The ids, in the standard fields, of the exchanges that stay as those have them."""
    edited: bool
    """In more than amounts and texts."""
    relinked: bool
    """In a way that concerns links: its identity, a product or a provider."""


@dataclass
class _Row:
    found: Exchange
    record: Record | None
    fresh: bool
    """Its quantity is the one that was written."""
    changes: list[Change]

    @property
    def has_new_amount(self) -> bool:
        return self.record is not None and self.record.amount not in (None, fingerprint(self.found.amount))


@dataclass
class Restorer:
    found: Process
    """As the standard fields have it."""
    carry: Carry
    stored: Mapping[str, str]
    """The entries of the side file."""
    untouched: bool
    """The data set's own text is as it was written."""
    flows_inline: bool

    def restore(self, log: Log) -> Restored:
        """A carry that cannot be used costs a warning."""
        try:
            own = Log()
            restored = self._attempt([], own)
            if restored.edited and not groups.same_shares(
                self.found, restored.process, restored.exchange_ids
            ):
                restored = self._attempt([ALLOCATION], own := Log())
        except DAMAGED:
            log.add(Kind.SKIPPED, FIELD, "the carry was not used, as it is damaged")
            return Restored(self.found, {}, frozenset(), True, True)
        log.take(own)
        return restored

    def _attempt(self, outdated: list[Group], log: Log) -> Restored:
        found, carry, patcher = self.found, self.carry, Patcher(self.stored, log)
        is_settled = self.untouched and self.flows_inline
        matched = (match_by_id if is_settled else match)(found.exchanges, carry.records)
        ids = restored_ids(found.exchanges, matched)
        rows = [
            self._row(e, matched.get(index), is_settled, patcher, log)
            for index, e in enumerate(found.exchanges)
        ]
        taken = set(map(id, matched.values()))
        gone = [record for record in carry.records if id(record) not in taken and not record.stand_in]
        for record in gone:
            message = "an exchange was removed or given another flow; the edit stands"
            log.add(Kind.SKIPPED, FIELD, message, record.at[0])
        edited = bool(gone) or not all(
            row.fresh and not (row.found.reference and row.has_new_amount) for row in rows
        )

        scope = Scope(found)
        kept = [row for row in rows if not self._is_unedited_stand_in(row)]
        items = [self._aligned(row, ids, scope, log) for row in kept]
        tree = dump(found, {"exchanges"})
        jobs = [(tree, carry.changes), *zip(items, (row.changes for row in kept), strict=True)]
        if self.untouched:
            jobs = [(item, _insisting(item, changes)) for item, changes in jobs]
        lost = gone + [row.record for row in rows if row.record and not row.fresh]
        outdated = outdated + self._outdated(rows, lost, jobs)
        relinked = (
            IDENTITY in outdated
            or any(not row.fresh and row.found.flow.kind != "elementary" for row in rows)
            or any(groups.conflicts(item, changes, "provider".__eq__) for item, changes in jobs)
        )
        for group in dict.fromkeys(outdated):
            if any(group.has(change.path) for _, changes in jobs for change in changes):
                log.add(Kind.SKIPPED, FIELD, group.message)
                edited = True
                jobs = [(item, without(group, changes)) for item, changes in jobs]
        for item, changes in jobs:
            patcher.apply(item, changes)

        placed = sorted(zip(kept, items, strict=True), key=lambda pair: _place(pair[0]))
        restored = Process.model_validate(tree | {"exchanges": [item for _, item in placed]})
        _mark_for_mapping(restored, [row.fresh for row, _ in placed])
        stale_ids = frozenset(row.found.id for row in rows if not row.fresh)
        return Restored(restored, ids, stale_ids, edited or relinked, relinked)

    def _row(
        self, found: Exchange, record: Record | None, is_settled: bool, patcher: Patcher, log: Log
    ) -> _Row:
        if record is None:
            # Version 1 has no record of an exchange that needs none.
            return _Row(found, None, self.carry.written is None, [])
        if not patcher.has_all(record.changes, ("flow", "original")):
            log.add(Kind.SKIPPED, FIELD, NO_SIDE_FILE)
        elif is_settled or groups.quantity_holds(found, record, patcher):
            return _Row(found, record, True, record.changes)
        else:
            log.add(Kind.SKIPPED, FIELD, QUANTITY.message, found.flow.label)
        return _Row(found, record, False, without(QUANTITY, record.changes))

    @staticmethod
    def _is_unedited_stand_in(row: _Row) -> bool:
        record = row.record
        return bool(
            record and record.stand_in and row.fresh and record.amount == fingerprint(row.found.amount)
        )

    @staticmethod
    def _aligned(row: _Row, ids: dict[str, str], scope: Scope, log: Log) -> dict[str, Any]:
        """The exchange in its first unit and direction, for its changes to be applied to."""
        exchange, record = row.found, row.record
        unit, flipped = exchange.unit, False
        if record and row.fresh:
            unit = record.unit[1] if record.unit else unit
            flipped = record.flipped != (exchange.direction != record.at[2])
            if row.has_new_amount and not _holds(exchange, scope):
                changes = [change for change in row.changes if change.path != "formula"]
                if exchange.formula or len(changes) < len(row.changes):
                    message = "the amount was edited, so its formula no longer applies"
                    log.add(Kind.SKIPPED, FIELD, message, exchange.flow.label)
                exchange, row.changes = exchange._with(formula=None), changes
        factor = units.factor(exchange.unit, unit) or 1.0
        aligned = align(exchange, ids, unit, factor, flipped)._with(id=ids[exchange.id])
        if record and exchange.production_volume:
            row.changes = _for_volume(row.changes, record, exchange, aligned, log)
        return dump(aligned)

    def _outdated(
        self, rows: list[_Row], lost: list[Record], jobs: list[tuple[dict[str, Any], list[Change]]]
    ) -> list[Group]:
        found, written = self.found, self.carry.written
        outdated = []
        if not (self.untouched or groups.identity_holds(found, self.carry)):
            outdated.append(IDENTITY)
        written_ids = {row.found.id: row.record.at[0] for row in rows if row.record}
        if any(groups.conflicts(item, changes, ALLOCATION.has) for item, changes in jobs) or (
            written and not self.untouched and written.shares != checksums.of_shares(found, written_ids)
        ):
            outdated.append(ALLOCATION)
        references = [row.fresh for row in rows if row.found.reference]
        if not all(references) or (lost and not references):
            outdated.append(REFERENCE)
        # Formulas refer to each other, so they come back together or stay as the standard fields have them.
        is_cut_off = any(c.path == "variable" for record in lost for c in record.changes) or any(
            row.found.formula and any(c.path == "formula" for c in row.record.changes)
            for row in rows
            if row.record and not row.fresh
        )
        if (found.parameters and is_cut_off) or any(
            stale(item, [c for c in changes if FORMULAS.has(c.path)]) for item, changes in jobs
        ):
            outdated.append(FORMULAS)
        return outdated


def _place(row: _Row) -> float:
    return math.inf if row.record is None or row.record.place is None else row.record.place


def _insisting(tree: dict[str, Any], changes: list[Change]) -> list[Change]:
    """In an untouched data set, a place that looks edited is only lifted in another way than it was."""
    doubtful = set(map(id, stale(tree, [c for c in changes if not c.path.startswith(_SHARED)])))
    return [c._replace(was=fingerprint(find(tree, c.path))) if id(c) in doubtful else c for c in changes]


def _holds(exchange: Exchange, scope: Scope) -> bool:
    try:
        value = formulas.evaluate(formulas.parse(exchange.formula or ""), scope.value_of)
    except formulas.FormulaError:
        return False
    return math.isclose(value, exchange.amount, rel_tol=TOLERANCE)


def _for_volume(
    changes: list[Change], record: Record, found: Exchange, aligned: Exchange, log: Log
) -> list[Change]:
    """The changes to an exchange that has a production volume in the standard fields."""
    volume = found.production_volume
    whole = next((c for c in changes if c.path == "production_volume" and not c.was), None)
    if whole and isinstance(whole.value, dict) and (stated := aligned.production_volume):
        # Release 0.1.0 wrote six digits of it into EcoSpold 1's comment, and did not read them.
        is_same = math.isclose(stated.amount, float(str(whole.value["amount"])), rel_tol=1e-5)
        return [c._replace(was=fingerprint(dump(stated))) if c is whole and is_same else c for c in changes]
    if record.volume not in (None, volume and fingerprint(volume.amount)):
        message = "the production volume was edited, so its formula no longer applies"
        log.add(Kind.SKIPPED, FIELD, message, found.flow.label)
        return [change for change in changes if change.path != "production_volume/formula"]
    return changes


def _mark_for_mapping(process: Process, fresh: list[bool]) -> None:
    """On the way home, only flows without an `original` are mapped: here, those that someone has put in."""
    pairs = [(e, ok) for e, ok in zip(process.exchanges, fresh, strict=True) if e.flow.kind == "elementary"]
    if process.flow_list is None and not all(ok for _, ok in pairs):
        process.flow_list = UNMAPPED
        for exchange, ok in pairs:
            exchange.original = Original() if ok else None
