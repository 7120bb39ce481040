"""Loss is measured, not declared: compare a process with what a reader makes of its written form."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from operator import itemgetter
from typing import Any, NamedTuple

from lcaconv.carry import checksums
from lcaconv.carry.difference import PATCH, VALUE, Difference, Gap, dump, encode
from lcaconv.carry.loss import count_values
from lcaconv.carry.mistaken_flows import MISTAKEN, mistaken
from lcaconv.pivot import units
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, restated
from lcaconv.pivot.shapes import Shape, Shapes, own_shape
from lcaconv.reporting.topics import FLOW

_APART = {"id", "flow", "original"}
_SAME = "restated with the same meaning"
_gap = partial(tuple.__new__, Gap)
_own_values = itemgetter(*(name for name in Exchange.model_fields if name not in _APART))


class Measurement(NamedTuple):
    changes: list[Change]
    records: list[str]
    """The JSON of one for each exchange, or none if there is nothing to carry."""
    gaps: list[Gap]
    restatements: list[tuple[str, str, str]]
    """The field, message and description of each change of unit, direction or substance."""
    values: int
    """How many were meant."""


class _Compared(NamedTuple):
    """How two exchanges differ, beside their ids."""

    factor: float
    """The meant amount per found amount."""
    record: str
    """As the inside of a JSON object."""
    differs: bool
    gaps: list[Gap]
    restatements: list[tuple[str, str, str]]
    values: int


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
    # Changes are plain tuples here, which are encoded several times as fast.
    remainder = {name: list(map(tuple, kept)) for name, kept in meant.remainder.items() if name != target}
    tree = dump(meant._with(exchanges=[], remainder={})) | ({"remainder": remainder} if remainder else {})
    changes, gaps = difference.between(dump(found._with(exchanges=[])), tree, "")
    rows = _Rows(meant_ids, difference)
    records, restatements, values, is_needed = [], [], count_values(tree), bool(changes)
    for exchange in found.exchanges:
        record: dict[str, Any] = {"at": (key := exchange.id, exchange.flow.id, exchange.direction)}
        if (place := places.get(own := meant_ids.get(key, ""))) is None:
            record["stand_in"] = is_needed = True
            rest = f'"was":"{checksums.of_quantity(exchange)}"'
        else:
            if reordered:
                record["place"] = place
            if own != key:
                record["id"] = own
                gaps.append(_gap(("exchange.id", key, own)))
            _, rest, differs, more, said, count = rows.compared(meant.exchanges[place], exchange)
            is_needed = is_needed or differs or len(record) > 1
            gaps += more
            restatements += said
            values += count
        records.append(f'{encode(record)[:-1]},{rest},"amount":"{fingerprint(exchange.amount)}"}}')
    return Measurement(changes, records if is_needed else [], gaps, restatements, values)


class _Rows:
    """Compares the exchanges of one process, and each pair of shapes only once."""

    def __init__(self, ids: Mapping[str, str], difference: Difference) -> None:
        self._ids = ids
        self._difference = difference
        self._shapes, self._step = Shapes(difference.memo), difference.memo.token("compared")

    def compared(self, meant: Exchange, found: Exchange) -> _Compared:
        if (shape := self._shapes.of(meant)) is None or (other := own_shape(found)) is None:
            return self._in_full(meant, found)
        known: tuple[Shape, _Compared] | None = shape.get(self._step)
        if known and known[0] is other and found.amount * known[1].factor == meant.amount:
            return known[1]
        result = self._in_full(meant, found)
        if found.amount * result.factor == meant.amount and self._difference.memo:
            shape[self._step] = other, result
        return result

    def _in_full(self, meant: Exchange, found: Exchange) -> _Compared:
        difference = self._difference
        factor = units.factor(found.unit, meant.unit) or 1.0
        flipped = found.direction != meant.direction
        record: dict[str, Any] = {}
        said = []
        if found.unit != meant.unit:
            record["unit"] = (found.unit, meant.unit, factor)
            said.append(("exchange.unit", _SAME, f"{meant.flow.label}: {meant.unit} -> {found.unit}"))
        if flipped:
            record["flipped"] = True
            said.append(
                ("exchange.direction", _SAME, f"{meant.flow.label}: {meant.direction} -> {found.direction}")
            )
        if both := mistaken(meant.flow, found.flow):
            said.append((FLOW, MISTAKEN, both))
        # Flows, which are large and shared, are compared apart from their exchanges.
        aligned = align(found, self._ids, meant.unit, factor, flipped)
        new = dump(meant, _APART)
        is_same = _own_values(aligned.__dict__) == _own_values(meant.__dict__)
        own, gaps = ([], []) if is_same else difference.between(dump(aligned, _APART), new, "exchange.")
        changes: list[tuple[Any, ...]] = list(map(tuple, own))
        if key := difference.flow_patch(found.flow, meant.flow):
            changes.append(("flow", "", {PATCH: key}))
        if was := meant.original:
            stated = dump(was, {"flow"})
            if was.flow:
                stated["flow"] = {VALUE: difference.whole_flow(was.flow)}
                gaps.append(Gap("exchange.flow", "", was.flow.label))
            changes.append(("original", "", stated))
        if changes:
            record["changes"] = changes
            if (volume := meant.production_volume) and volume.formula and found.production_volume:
                record["volume"] = fingerprint(found.production_volume.amount)
        differs, record["was"] = bool(record), checksums.of_quantity(found)
        signed = -factor if flipped else factor
        return _Compared(signed, encode(record)[1:-1], differs, gaps, said, count_values(new))
