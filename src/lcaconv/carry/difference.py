"""The changes that turn one dumped pivot object into another."""

from __future__ import annotations

from hashlib import blake2b
from types import NoneType
from typing import Any, NamedTuple

from pydantic_core import to_json

from lcaconv.memo import NO_MEMO, Memo, Table
from lcaconv.pivot.base import Change, Model
from lcaconv.pivot.changes import ORDER, fingerprint, key_of, step
from lcaconv.pivot.flow import Flow

PATCH, VALUE = "$patch", "$value"
"""Mark a change whose content is stored once, in the side file: changes to an object, or all of it."""

_SHARED = ("flow", "source", "contact")
_SECTIONS = ("geography", "time", "technology", "modelling", "administration", "es2", "remainder")
_WHOLE = ("distribution", "provider", "shares")
_KEYS = {"parameters": "variable", "properties": "id", "impacts": "id"}


def encode(value: object) -> str:
    return to_json(value, ensure_ascii=True).decode("ascii")


def dump(item: Model, exclude: set[str] | None = None) -> dict[str, Any]:
    tree: dict[str, Any] = item.__pydantic_serializer__.to_python(
        item, mode="json", exclude_defaults=True, exclude=exclude
    )
    return tree


class Gap(NamedTuple):
    """One difference, for the report."""

    field: str
    written: Any
    meant: Any


class Stored(NamedTuple):
    """An entry of the side file, and what it says about which shared object."""

    text: str
    about: dict[str, Any]
    gaps: list[Gap]


class Difference:
    """Compares what a reader will find with what was meant, and remembers shared objects."""

    def __init__(self, memo: Memo = NO_MEMO) -> None:
        self.memo = memo
        self.stored: dict[str, Stored] = {}
        """Without those that the memo shows an earlier task to have stored."""
        self._patches: dict[str, tuple[Any, Any, str]] = {}
        self._flows: Table[tuple[Flow, Flow, str | None]] = memo.table("flow patches") if memo else Table()
        self._whole_flows: Table[tuple[Flow, str]] = memo.table("whole flows") if memo else Table()
        self._earlier_keys: Table[bool] = memo.table("stored")

    def flow_patch(self, old: Flow, new: Flow) -> str | None:
        """The key of the stored changes to a flow, if there are any."""
        known = self._flows[ids := (new.id, old.id)]
        if not (known and _is_same(known[0], old) and _is_same(known[1], new)):
            a, b = (None, None) if old == new else (dump(old), dump(new))
            known = self._flows.keep(
                ids, (old, new, self._patch(a, b, "flow") if a and b and a != b else None)
            )
        return known[2]

    def whole_flow(self, flow: Flow) -> str:
        """The key of a stored flow. It is reported once, and not for every exchange that had it."""
        known = self._whole_flows[flow.id]
        if not (known and _is_same(known[0], flow)):
            tree = dump(flow)
            known = self._whole_flows.keep(
                flow.id, (flow, self._store(tree, tree, [Gap("flow", None, tree)]))
            )
        return known[1]

    def between(self, old: dict[str, Any], new: dict[str, Any], field: str) -> tuple[list[Change], list[Gap]]:
        changes: list[Change] = []
        gaps: list[Gap] = []
        self._dicts(old, new, "", field, changes, gaps)
        return changes, gaps

    def _dicts(
        self, old: Any, new: Any, path: str, field: str, changes: list[Change], gaps: list[Gap]
    ) -> None:
        for name in new | old:
            a, b = old.get(name), new.get(name)
            if a != b:
                self._values(a, b, name, path + step(name), field + name, changes, gaps)

    def _values(
        self, a: Any, b: Any, name: str, path: str, field: str, changes: list[Change], gaps: list[Gap]
    ) -> None:
        if (name in _SECTIONS and type(a or b) is dict) or (name == "uncertainty" and b):
            a, b = a or {}, b or {}
        if type(a) is dict and type(b) is dict and name not in _WHOLE:
            if name in _SHARED:
                changes.append(Change(path, "", {PATCH: self.patch(a, b, name)}))
            else:
                inner: list[Gap] = []
                self._dicts(a, b, path + "/", field + ".", changes, inner)
                # The languages of a text are not fields of their own.
                is_text = name not in (*_SECTIONS, "uncertainty", "") and all(
                    type(v) is str for v in (a | b).values()
                )
                gaps += [gap._replace(field=field) for gap in inner] if is_text else inner
            return
        if type(a) is list and type(b) is list and self._lists(a, b, name, path, field, changes, gaps):
            return
        was = fingerprint(a)
        # NaN differs from itself, but its fingerprint does not.
        if a is None or type(b) in (str, dict, NoneType) or was != fingerprint(b):
            changes.append(Change(path, was, b if field.startswith("remainder") else self._hoisted(b)))
            gaps.append(Gap(field, a, b))

    def _lists(
        self, a: Any, b: Any, name: str, path: str, field: str, changes: list[Change], gaps: list[Gap]
    ) -> bool:
        if key := _KEYS.get(name):
            old, new = ({key_of(item.get(key)): item for item in items} for items in (a, b))
            if len(old) < len(a) or len(new) < len(b):
                return False
            for item in new | old:
                if old.get(item) != new.get(item):
                    self._values(
                        old.get(item), new.get(item), "", f"{path}/{key}={step(item)}", field, changes, gaps
                    )
            if [item for item in old if item in new] + [item for item in new if item not in old] != list(new):
                changes.append(Change(f"{path}/{ORDER}{key}", "", list(new)))
            return True
        if name in ("reviews", "citations", "parties") and len(a) == len(b) and all(map(_alike, a, b)):
            for index, (x, y) in enumerate(zip(a, b, strict=True)):
                self._dicts(x, y, f"{path}/#{index}:{len(a)}/", field + ".", changes, gaps)
            return True
        return False

    def patch(self, old: dict[str, Any], new: dict[str, Any], field: str) -> str:
        """The key of the stored changes to a flow, source or contact."""
        known = self._patches.get(new["id"])
        if not (known and known[0] == old and known[1] == new):
            known = self._patches[new["id"]] = (old, new, self._patch(old, new, field))
        return known[2]

    def _patch(self, old: dict[str, Any], new: dict[str, Any], field: str) -> str:
        if old.get("unit") != new.get("unit") and old.get("properties"):
            # Properties are per unit, so the two come back together or not at all.
            apart = ({k: v for k, v in tree.items() if k != "properties"} for tree in (old, new))
            changes, gaps = self.between(next(apart), next(apart), field + ".")
            changes.append(Change("properties", fingerprint(old["properties"]), new.get("properties")))
            gaps += self.between({"properties": _unitless(old)}, {"properties": _unitless(new)}, field + ".")[
                1
            ]
        else:
            changes, gaps = self.between(old, new, field + ".")
        return self._store(changes, new, gaps)

    def _hoisted(self, value: Any) -> Any:
        if type(value) is list and value and type(value[0]) is dict:
            return [self._hoisted(item) for item in value]
        if type(value) is not dict:
            return value
        return {
            name: {VALUE: self._store(item, item, [])}
            if name in _SHARED and type(item) is dict
            else self._hoisted(item)
            for name, item in value.items()
        }

    def _store(self, content: object, about: dict[str, Any], gaps: list[Gap]) -> str:
        text = encode(content)
        key = blake2b((about["id"] + text).encode("utf-8", "replace"), digest_size=8).hexdigest()
        if not self._earlier_keys[key]:
            self._earlier_keys.keep(key, True)
            self.stored.setdefault(key, Stored(text, about, gaps))
        return key


def _is_same(a: Flow, b: Flow) -> bool:
    """With its languages in the same order too, so that no byte depends on which one was seen first."""
    return a is b or (a == b and _languages(a) == _languages(b))


def _languages(flow: Flow) -> list[str]:
    codes = [*flow.name, *flow.synonyms, *flow.comment]
    for item in flow.properties:
        codes += *item.name, *item.comment
    return codes


def _unitless(flow: dict[str, Any]) -> list[dict[str, Any]]:
    return [
        {k: v for k, v in item.items() if k not in ("amount", "uncertainty")}
        for item in flow.get("properties", ())
    ]


def _alike(old: dict[str, Any], new: dict[str, Any]) -> bool:
    """Whether two items in the same place are the same thing, whatever id a format gave it."""
    a, b = (item.get("source") or item.get("contact") or {} for item in (old, new))
    names = ("id", "title", "name", "email", "first_author")
    return not a or any(name in a and a[name] == b.get(name) for name in names)
