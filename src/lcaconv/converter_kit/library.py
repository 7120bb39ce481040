"""The documents of an input, and what one of them can look up in the others."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow, Property, Quantity, UnitGroup
from lcaconv.pivot.references import Contact, Source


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

    def add(self, item: DataSet | Property | Aside) -> None:
        """The first of an id counts, but all versions of a flow are kept."""
        if isinstance(item, Flow):
            self.flows.setdefault(item.id, []).append(item)
            return
        if isinstance(item, Aside):
            self.asides.setdefault((item.kind, item.key), item.value)
            return
        shelves: dict[type, dict[str, Any]] = {
            Source: self.sources,
            Contact: self.contacts,
            Quantity: self.quantities,
            UnitGroup: self.unit_groups,
            Property: self.properties,
        }
        shelves[type(item)].setdefault(item.id, item)

    def flow(self, flow_id: str, version: list[int] | None = None) -> Flow | None:
        """The version that was asked for, else the newest."""
        known = self.flows.get(flow_id)
        if not known or len(known) == 1:
            return known[0] if known else None
        return next((f for f in known if f.version == version), None) or max(known, key=lambda f: f.version)
