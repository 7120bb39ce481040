"""What a document holds beyond the pivot's fields, and putting that back while it is still true.

A value comes back if lowering still gives, for all that it depends on, what it gave when the value was read.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from typing import Any, TypeVar
from urllib.parse import unquote

from lcaconv.converters.jsonld.measures import UNIT_ROWS
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.writing import text_of
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import fingerprint, step

E = TypeVar("E", bound=m.Entity)
_ROWS = {"exchanges": "internalId", "parameters": "name"}
_ABOUT = "processDocumentation"
_ALLOCATION = ("allocationFactors", "defaultAllocationMethod")
# These decide the result, so they are written from the pivot alone.
_NEVER = frozenset(
    {
        "@type",
        "flowType",
        "flowProperties",
        "unitGroup",
        UNIT_ROWS,
        "flow",
        "unit",
        "flowProperty",
        "internalId",
    }
    | {"isInput", "isAvoidedProduct", "isQuantitativeReference", "isInputParameter", "parameterScope"}
    | {"input", "avoidedProduct", "quantitativeReference", "inputParameter"}
)
# These hold only beside the row's other numbers, in its unit, and with the same parameters.
_NUMBERS = frozenset(
    {"amount", "amountFormula", "value", "formula", "uncertainty", "baseUncertainty", "dqEntry"}
    | {"costValue", "costFormula", "currency"}
)
_FORMULAS = frozenset({"amount", "amountFormula", "value", "formula", "costValue", "costFormula"})
_AS_TEXT, _PLAIN_DEPTH = "$json", 50
_ADDRESS = ("address", "zipCode", "city")


def _essence(value: Any) -> Any:
    """A value without what means nothing: a reference's copies, empty texts, and blanks around a text."""
    if type(value) is str:
        return value.strip() or None
    if type(value) is list:
        return [_essence(item) for item in value] or None
    if type(value) is not dict:
        return value
    if "@id" in value:
        return value["@id"]
    return {k: v for k, item in value.items() if k != "@type" and (v := _essence(item)) is not None} or None


class _Guards:
    """Fingerprints of what the values of one lowered document depend on."""

    def __init__(self, tree: m.Tree) -> None:
        self._tree = tree
        parameters = [
            [row.get(key) for key in ("name", "value", "formula")] for row in tree.get("parameters", ())
        ]
        self._scope = fingerprint([parameters, _essence(tree.get("exchangeDqSystem"))])

    def of(self, node: m.Tree, key: str) -> str:
        if node is self._tree:
            if key in _ALLOCATION:
                return self._allocation()
            if key in _ADDRESS:
                return fingerprint(_essence(node.get("address")))
        elif key in _NUMBERS:
            stated = {k: _essence(node.get(k)) for k in (*_NUMBERS, "unit", "flowProperty", "isInput")}
            return fingerprint([self._scope, stated, node.get("isAvoidedProduct")])
        return fingerprint(_essence(node.get(key)))

    def _allocation(self) -> str:
        rows = [
            (
                row["internalId"],
                row["isInput"],
                row["flow"]["flowType"] == "ELEMENTARY_FLOW" or row["flow"]["@id"],
            )
            for row in self._tree.get("exchanges", ())
        ]
        return fingerprint([self._scope, rows, *(_essence(self._tree.get(key)) for key in _ALLOCATION)])


def measure(lowered: m.Entity, model: m.Entity, is_present: Callable[[str], bool]) -> list[Change]:
    """`is_present` tells whether the input holds a process. Of any other, only a link tells."""
    old, new = lowered.tree(), model.tree()
    guards = _Guards(old)
    same_parameters = _definitions(lowered) == _definitions(model)
    skipped = {"@id", _ABOUT, "lastInternalId", *_ROWS, *_ALLOCATION}
    changes = list(_differences(old, new, "", guards, skipped))
    changes += _differences(old.get(_ABOUT, {}), new.get(_ABOUT, {}), f"{_ABOUT}/", guards, set())
    if not isinstance(model, m.Process):
        return changes
    if (model.last_internal_id or 0) > old["lastInternalId"]:
        changes.append(Change("lastInternalId", guards.of(old, "lastInternalId"), model.last_internal_id))
    for name, key in _ROWS.items():
        written = {row[key]: row for row in old.get(name, ())}
        for row in new.get(name, ()):
            if again := written.get(row.get(key)):
                path = f"{name}/{key}={step(str(row[key]))}/"
                outdated = _NUMBERS if _is_restated(again, row) else () if same_parameters else _FORMULAS
                changes += _differences(again, row, path, guards, {"defaultProvider", *outdated})
                changes += _provider_copies(again, row, path, is_present)
    changes += _allocation(old, new, guards, same_parameters)
    return changes


def _definitions(model: m.Entity) -> list[tuple[str | None, bool]]:
    rows = model.parameters if isinstance(model, m.Process) else None
    return [(row.name, bool(row.live_formula)) for row in rows or ()]


def _is_restated(again: m.Tree, row: m.Tree) -> bool:
    """Whether the number was written in another unit or on another side."""
    return any(bool(again.get(key)) != bool(row.get(key)) for key in ("isInput", "isAvoidedProduct")) or any(
        key in row and again[key]["@id"] != row[key].get("@id")
        for key in ("unit", "flowProperty")
        if key in again
    )


def _differences(old: m.Tree, new: m.Tree, path: str, guards: _Guards, skipped: set[str]) -> Iterator[Change]:
    for key, value in new.items():
        if key not in _NEVER and key not in skipped and (written := old.get(key)) != value:
            meant = _essence(value)
            if meant is not None and meant != _essence(written):
                yield Change(path + step(key), guards.of(old, key), _stored(value))


def _stored(value: Any) -> Any:
    """A carry adds levels of its own, so what may be deeply nested is kept as text."""
    if type(value) not in (dict, list):
        return value
    text = text_of(value)
    is_deep = text.count("[") + text.count("{") > _PLAIN_DEPTH and _depth(value) > _PLAIN_DEPTH
    return {_AS_TEXT: text} if is_deep else value


def _depth(value: Any) -> int:
    inner = value.values() if type(value) is dict else value if type(value) is list else ()
    return 1 + max(map(_depth, inner), default=0)


def _provider_copies(
    again: m.Tree, row: m.Tree, path: str, is_present: Callable[[str], bool]
) -> Iterator[Change]:
    stated, written = row.get("defaultProvider"), _essence(again.get("defaultProvider"))
    if stated and (written is None or (written == stated.get("@id") and not is_present(written))):
        yield Change(f"{path}defaultProvider", fingerprint(written), stated)


def _allocation(old: m.Tree, new: m.Tree, guards: _Guards, same_parameters: bool) -> Iterator[Change]:
    def factors(tree: m.Tree) -> list[m.Tree]:
        rows = [dict(row) for row in tree.get("allocationFactors", ())]
        for row in rows:
            row.pop("@type", None)
            for name, key in (("product", "@id"), ("exchange", "internalId")):
                if name in row:
                    row[name] = {key: row[name][key]} if key in row[name] else {}
        return rows

    def listed(rows: list[m.Tree]) -> list[str]:
        return sorted(repr(sorted(row.items())) for row in rows)

    was, stated = guards.of(old, _ALLOCATION[0]), factors(new)
    # A factor refers to flows and exchanges by their ids, which must be the ones that are written.
    ids = [
        [(row["internalId"], _essence(row.get("flow"))) for row in t.get("exchanges", ())] for t in (old, new)
    ]
    if ids[0] != ids[1] or not (same_parameters or not any("formula" in row for row in stated)):
        return
    if stated and listed(stated) != listed(factors(old)):
        yield Change(_ALLOCATION[0], was, list(stated))
    if (method := new.get(_ALLOCATION[1])) and method != old.get(_ALLOCATION[1]):
        yield Change(_ALLOCATION[1], was, method)


def unit_rows(group: m.UnitGroup) -> Change:
    """The ids and descriptions of a group's units. Their factors are the pivot's."""
    rows = [unit.tree() for unit in group.units or ()]
    own = ("@type", "conversionFactor", "isRefUnit")
    return Change(
        UNIT_ROWS, "", [{key: v for key, v in row.items() if key not in own and v != ""} for row in rows]
    )


def restore(model: E, changes: list[Change]) -> E:
    if not changes:
        return model
    tree = model.tree()
    guards = _Guards(tree)
    nodes = {"": tree, _ABOUT: tree.get(_ABOUT)}
    nodes |= {
        f"{name}/{key}={step(str(row[key]))}": row
        for name, key in _ROWS.items()
        for row in tree.get(name, ())
    }
    valid = []
    for path, was, value in changes:
        above, _, last = path.rpartition("/")
        node, key = nodes.get(above), unquote(last)
        if node is not None and key not in _NEVER and guards.of(node, key) == was:
            valid.append((node, key, value))
    if isinstance(model, m.Actor) and any(key in _ADDRESS for _, key, _ in valid):
        # The pivot's address holds the town as well.
        tree.pop("address", None)
    try:
        for node, key, value in valid:
            node[key] = (
                json.loads(str(value[_AS_TEXT])) if isinstance(value, dict) and _AS_TEXT in value else value
            )
        return type(model).model_validate(tree, by_name=False)
    except ValueError:
        return model
