"""The documents of an input, and what one of them can look up in the others."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import takewhile
from operator import eq
from typing import Any, NamedTuple, Protocol, TypeAlias

from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow, Property, Quantity, UnitGroup
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.references import Contact, Source

Folder: TypeAlias = tuple[str, ...]
_SHELVES: dict[type, str] = {
    Flow: "flows",
    Source: "sources",
    Contact: "contacts",
    Quantity: "quantities",
    UnitGroup: "unit_groups",
    Property: "properties",
}


class Document(NamedTuple):
    name: str
    data: bytes
    line_offset: int = 0
    leave_carry: bool = False
    """Read it as other software does, to which a carry is foreign content."""


class Aside(NamedTuple):
    """Something that a format's later documents refer to, and that is no object of the pivot."""

    kind: str
    key: str
    value: Any


class Documents(Protocol):
    """The documents that were claimed under a key. One is read only when it is asked for."""

    def __contains__(self, key: str) -> bool: ...

    def __iter__(self) -> Iterator[Document]: ...

    def get(self, key: str) -> Document | None: ...


@dataclass
class Library:
    """What data sets refer to: other documents of the input, and those of --lookup."""

    flows: dict[str, list[Flow]] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    contacts: dict[str, Contact] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    unit_groups: dict[str, UnitGroup] = field(default_factory=dict)
    properties: dict[str, Property] = field(default_factory=dict)
    asides: dict[tuple[str, str], Any] = field(default_factory=dict)
    """By kind and key."""
    documents: Documents | None = None
    memo: Memo = NO_MEMO
    _found_in: dict[tuple[str, str], list[tuple[Folder, Any]]] = field(default_factory=dict)
    """By shelf and id."""
    _contested: set[tuple[str, str]] = field(default_factory=set)
    """Those that two files describe differently."""
    _view: tuple[Folder, Library] | None = None

    def add(self, item: DataSet | Property | Aside, file: str = "") -> None:
        """The first of an id counts, but all versions of a flow are kept. See also `seen_from`."""
        if isinstance(item, Aside):
            self.asides.setdefault((item.kind, item.key), item.value)
            return
        if isinstance(item, NativeDataSet):
            self.asides.setdefault((item.kind, item.id), item.content)
            return
        key, folder = (_SHELVES[type(item)], item.id), _folder(file)
        known = self._found_in.setdefault(key, [])
        if known and item == known[0][1]:
            item = known[0][1]
        elif known:
            self._contested.add(key)
        known.append((folder, item))
        self._view = None
        if isinstance(item, Flow):
            self.flows.setdefault(item.id, []).append(item)
        else:
            getattr(self, key[0]).setdefault(item.id, item)

    def seen_from(self, file: str) -> Library:
        """The library in which the file's own package comes first: its folder, then those beside it.

        Packages reuse ids, even with one version, for flows in different units.
        """
        if not self._contested:
            return self
        here, view = _folder(file), self._view
        if view is None or view[0] != here:
            own: dict[str, dict[str, Any]] = {}
            for shelf, key in self._contested:
                ranked = [
                    (sum(takewhile(bool, map(eq, here, at))), item) for at, item in self._found_in[shelf, key]
                ]
                nearest = max(rank for rank, _ in ranked)
                if nearest >= len(here) - 1:
                    items = [item for rank, item in ranked if rank == nearest]
                    own.setdefault(shelf, {})[key] = items if shelf == "flows" else items[0]
            shelves: dict[str, Any] = {name: ChainMap(own[name], getattr(self, name)) for name in own}
            view = self._view = here, replace(self, **shelves, _contested=set(), _view=None)
        return view[1]

    def flow(self, flow_id: str, version: list[int] | None = None) -> Flow | None:
        """The version that was asked for, else the newest."""
        known = self.flows.get(flow_id)
        if not known or len(known) == 1:
            return known[0] if known else None
        return next((f for f in known if f.version == version), None) or max(known, key=lambda f: f.version)


@lru_cache(64)
def _folder(file: str) -> Folder:
    return tuple(re.split(r"[/\\]", file)[:-1])
