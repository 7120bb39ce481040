"""Putting a carry back into the process that was read. An edit made in another tool wins."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from typing import Any

from lcaconv.carry.block import Carry, Record, read_block, read_changes
from lcaconv.carry.difference import PATCH, VALUE, dump
from lcaconv.carry.measure import align
from lcaconv.converter_kit.interface import Block
from lcaconv.errors import LcaconvError
from lcaconv.pivot import formulas
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import apply, find, fingerprint, stale
from lcaconv.pivot.process import Direction, Exchange, Process
from lcaconv.pivot.scope import TOLERANCE, Scope
from lcaconv.reporting.entries import Kind, Log

FIELD = "carry"
DAMAGED = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError, LcaconvError)
"""What a carry that someone has tampered with can raise."""


class _MissingError(Exception):
    """The side file is absent, or lacks an entry."""


class Patcher:
    """Applies changes whose content may be stored in the side file."""

    def __init__(self, stored: Mapping[str, str], log: Log) -> None:
        self._stored = stored
        self._log = log

    def apply(self, tree: dict[str, Any], changes: list[Change]) -> None:
        plain, patches = [], []
        for change in changes:
            try:
                if isinstance(change.value, dict) and PATCH in change.value:
                    patches.append((find(tree, change.path), read_changes(self._text(change.value[PATCH]))))
                else:
                    plain.append(change._replace(value=self._resolved(change.value)))
            except _MissingError:
                message = (
                    "the side file is missing, so details of flows, sources and contacts are not restored"
                )
                self._log.add(Kind.SKIPPED, FIELD, message)
        for target, patch in patches:
            if isinstance(target, dict):
                paired = [change for change in patch if change.path in ("unit", "properties")]
                self.apply(
                    target,
                    [c for c in patch if c not in paired]
                    if len(paired) == 2 and stale(target, paired)
                    else patch,
                )
        for change in apply(tree, plain):
            if find(tree, change.path) != change.value:
                self._log.add(
                    Kind.SKIPPED, FIELD, "edited since the carry was written; the edit stands", change.path
                )

    def _text(self, key: object) -> str:
        if not isinstance(key, str) or key not in self._stored:
            raise _MissingError
        return self._stored[key]

    def _resolved(self, value: Any) -> Any:
        if type(value) is list:
            return [self._resolved(item) for item in value] if value and type(value[0]) is dict else value
        if type(value) is not dict:
            return value
        if VALUE in value:
            return json.loads(self._text(value[VALUE]))
        return {name: self._resolved(item) for name, item in value.items()}


def restore(process: Process, block: Block, log: Log, stored: Mapping[str, str]) -> Process:
    """The process as it was meant. A carry that cannot be used costs a warning."""
    try:
        carry, damaged = read_block(block)
        if damaged:
            log.add(Kind.SKIPPED, FIELD, "parts of the carry are damaged and were not used", damaged)
        return _restored(process, carry, Patcher(stored, log), log)
    except DAMAGED as error:
        reason = error if isinstance(error, LcaconvError) else "it is damaged"
        log.add(Kind.SKIPPED, FIELD, f"the carry was not used, as {reason}")
        return process


def _match(exchanges: list[Exchange], records: list[Record]) -> dict[int, Record]:
    """The record of each exchange, by position. Some tools renumber, so the flow outranks the id."""
    unclaimed: dict[tuple[str, str], dict[str, Record]] = {}
    for record in records:
        unclaimed.setdefault(record.at[1:], {})[record.at[0]] = record
    matched = {}
    waiting: dict[tuple[str, Direction], list[int]] = {}
    for index, exchange in enumerate(exchanges):
        key = (exchange.flow.id, exchange.direction)
        if found := unclaimed.get(key, {}).pop(exchange.id, None):
            matched[index] = found
        else:
            waiting.setdefault(key, []).append(index)
    for key, indexes in waiting.items():
        if len(indexes) == len(unclaimed.get(key, ())):
            matched |= dict(zip(indexes, unclaimed[key].values(), strict=True))
    return matched


def _new_ids(exchanges: list[Exchange], matched: dict[int, Record]) -> dict[str, str]:
    """An exchange that was added must not take the id of one that comes back."""
    ids = {
        exchanges[index].id: record.id or record.at[0]
        for index, record in matched.items()
        if not record.stand_in
    }
    taken = set(ids.values())
    if len(taken) < len(ids):
        raise ValueError("ids repeat")
    reserved = taken | {exchange.id for exchange in exchanges}
    free = (str(number) for number in range(1, 10**6) if str(number) not in reserved)
    return ids | {e.id: next(free) if e.id in taken else e.id for e in exchanges if e.id not in ids}


def _is_formula(change: Change) -> bool:
    return change.path.startswith("parameters") or change.path.rpartition("/")[2] in ("formula", "variable")


def _holds(exchange: Exchange, scope: Scope) -> bool:
    try:
        value = formulas.evaluate(formulas.parse(exchange.formula or ""), scope.value_of)
    except formulas.FormulaError:
        return False
    return math.isclose(value, exchange.amount, rel_tol=TOLERANCE)


def _restored(process: Process, carry: Carry, patcher: Patcher, log: Log) -> Process:
    matched = _match(process.exchanges, carry.records)
    ids = _new_ids(process.exchanges, matched)
    tree = dump(process, {"exchanges"})
    jobs = [(tree, carry.changes)]
    placed = []
    scope = Scope(process)
    for index, exchange in enumerate(process.exchanges):
        record = matched.get(index) or Record(at=(exchange.id, exchange.flow.id, exchange.direction))
        edited = record.amount is not None and record.amount != fingerprint(exchange.amount)
        if record.stand_in and not edited:
            continue
        changes = record.changes
        if edited and not _holds(exchange, scope):
            # The formula would bring the old amount back.
            exchange, changes = exchange._with(formula=None), [c for c in changes if c.path != "formula"]
            log.add(
                Kind.SKIPPED,
                FIELD,
                "the amount was edited, so its formula no longer applies",
                exchange.flow.label,
            )
        same_unit = (
            record.unit is not None and record.unit[0] == exchange.unit and 0 < record.unit[2] < math.inf
        )
        unit, factor = record.unit[1:] if record.unit and same_unit else (exchange.unit, 1.0)
        item = dump(align(exchange, ids, unit, factor, record.flipped)._with(id=ids[exchange.id]))
        jobs.append((item, changes))
        placed.append((record.place, item))
    if any(place is not None for place, _ in placed):
        placed.sort(key=lambda pair: math.inf if pair[0] is None else pair[0])
    kept = set(map(id, matched.values()))
    gone = [record for record in carry.records if id(record) not in kept and not record.stand_in]
    for record in gone:
        log.add(
            Kind.SKIPPED,
            FIELD,
            "an exchange was removed or given another flow; the edit stands",
            record.at[0],
        )
    # Formulas refer to each other, so they come back together or stay as the standard fields have them.
    needed = process.parameters and any(c.path == "variable" for record in gone for c in record.changes)
    if needed or any(stale(item, filter(_is_formula, changes)) for item, changes in jobs):
        log.add(Kind.SKIPPED, FIELD, "variables or formulas were edited, so all of them stay as they are")
        jobs = [(item, [change for change in changes if not _is_formula(change)]) for item, changes in jobs]
    for item, changes in jobs:
        patcher.apply(item, changes)
    return Process.model_validate(tree | {"exchanges": [item for _, item in placed]})
