"""Values that only mean something together, and so are restored together or not at all."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from lcaconv.carry import checksums
from lcaconv.carry.block import Carry, Record
from lcaconv.carry.difference import PATCH, dump
from lcaconv.carry.patcher import Patcher
from lcaconv.pivot import units
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import find, fingerprint, stale
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process


class Group(NamedTuple):
    has: Callable[[str], bool]
    """Whether a change with this path is a member."""
    message: str


def _paths(*paths: str) -> Callable[[str], bool]:
    below = tuple(path + "/" for path in paths)
    return lambda path: path in paths or path.startswith(below)


_SHARES = ("share", "share_formula", "shares")
_outside_quantity = _paths("comment", "citations", "derivation", "source_type", "provider", *_SHARES)
QUANTITY = Group(
    lambda path: not _outside_quantity(path),
    "the flow, unit or role of an exchange was edited, so it stays as the file has it",
)
IDENTITY = Group(
    _paths("id", "stated_id", "es2/activity_id", "es2/name_id", "administration/registration_number"),
    "the process has another identity than it was written with, so its first ids do not come back",
)
ALLOCATION = Group(
    _paths(*_SHARES, "allocation_property", "es2/allocation_property", "allocation_sets"),
    "the allocation was edited, so it stays as the file has it",
)
REFERENCE = Group(_paths("reference"), "the reference flow was edited, so it stays as the file has it")
FORMULAS = Group(
    lambda path: path.startswith("parameters") or path.rpartition("/")[2] in ("formula", "variable"),
    "variables or formulas were edited, so all of them stay as they are",
)
_tells_flow = _paths("id", "name", "compartment", "unit", "quantity", "declared_amount")
# ILCD rounds each share to three decimals.
_ROUNDING = 0.001


def without(group: Group, changes: list[Change]) -> list[Change]:
    return [change for change in changes if not group.has(change.path)]


def conflicts(tree: Any, changes: list[Change], has: Callable[[str], bool]) -> bool:
    """Whether one of these places now holds neither what was written nor what was meant."""
    members = [change for change in changes if has(change.path)]
    return any(find(tree, change.path) != change.value for change in stale(tree, members))


def quantity_holds(exchange: Exchange, record: Record, patcher: Patcher) -> bool:
    if record.unit:
        written, meant, factor = record.unit
        if written != exchange.unit or not math.isclose(factor, units.factor(written, meant) or 1.0):
            return False
    if record.was is not None:
        return record.was == checksums.of_quantity(exchange)
    # Version 1 has no checksum of its own. In ILCD, it turned only wastes and avoided products round.
    is_product = exchange.flow.quantity and exchange.flow.kind == "product"
    if record.flipped and is_product and all(change.path != "group" for change in record.changes):
        return False
    # Each change to the flow has a checksum.
    patches = [c.value[PATCH] for c in record.changes if c.path == "flow" and isinstance(c.value, dict)]
    return not any(conflicts(dump(exchange.flow), patcher.patch(key), _tells_flow) for key in patches)


def identity_holds(found: Process, carry: Carry) -> bool:
    if carry.written:
        return carry.written.id == found.id
    by_path = {change.path: change for change in carry.changes}
    if "id" in by_path:
        return by_path["id"].was == fingerprint(found.id)
    if "es2/activity_id" not in by_path or "stated_id" in by_path or found.es2.activity_id:
        return True
    # Version 1 does not say which id it wrote. One that came with an activity was derived from that.
    flows = {None, *(e.flow.id for e in found.exchanges), *(record.at[1] for record in carry.records)}
    return any(derive_id(by_path["es2/activity_id"].value, flow) == found.id for flow in flows) or any(
        change.path == "flow" and exchange.reference and record.at[0] == exchange.id
        for record in carry.records
        for change in record.changes
        for exchange in found.exchanges
        if exchange.flow.id[14:15] == "3"
    )


def same_shares(found: Process, restored: Process, ids: Mapping[str, str]) -> bool:
    """Whether each product bears as much of each exchange. `ids` leads from found to restored ids."""
    borne = _borne(restored, {})
    return all(
        abs(shares.get(key, 0) - other.get(key, 0)) <= _ROUNDING
        for name, shares in _borne(found, ids).items()
        if (other := borne.get(name)) is not None
        for key in shares | other
    )


def _borne(process: Process, ids: Mapping[str, str]) -> dict[str, dict[str, float]]:
    default = {ids.get(e.id, e.id): e.share for e in process.exchanges if e.share is not None}
    return {
        ids.get(e.id, e.id): {ids.get(key, key): share for key, share in e.shares.items()} or default
        for e in process.exchanges
        if not e.is_product
    }


def contradictions(meant: Process, found: Process, ids: Mapping[str, str]) -> set[tuple[str, str]]:
    """Each exchange and field in which what was written gives another result. `ids` leads to found ids."""
    written = {exchange.id: exchange for exchange in found.exchanges}
    wrong = {("", "id")} if found.id != meant.id else set()
    for a in meant.exchanges:
        if (b := written.get(ids.get(a.id, ""))) is None:
            continue
        factor = units.factor(a.unit, b.unit) or math.nan
        agrees = {
            "amount": math.isclose(a.signed_amount * factor, b.signed_amount, rel_tol=1e-6),
            "flow": a.flow.id == b.flow.id,
            "reference": a.reference == b.reference,
            "provider": b.provider is None or (a.provider is not None and a.provider.id == b.provider.id),
            "formula": a.formula is not None or b.formula is None,
        }
        wrong.update((a.id, name) for name, is_same in agrees.items() if not is_same)
    is_shared = any(e.shares or e.share is not None for e in (*meant.exchanges, *found.exchanges))
    return wrong | {("", "shares")} if is_shared and not same_shares(meant, found, ids) else wrong
