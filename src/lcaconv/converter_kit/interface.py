"""What a format offers to the pipeline, and what it is given."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from lcaconv.formats.binder import Element, parse_xml
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Classification, Flow, Property, Quantity, UnitGroup
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Log

CARRY_NAMESPACE = "urn:lcaconv:carry:"
"""Followed by the version of the carry's format."""


@dataclass
class Document:
    name: str
    data: bytes
    line_offset: int = 0
    repairs: list[tuple[int, str]] = field(default_factory=list)
    """What it took to parse the XML, by line."""
    restore: Callable[[Process, Element, Log], Process] = lambda process, carry, log: process
    """Puts a carry back into the process that it came with."""

    @cached_property
    def root(self) -> Element:
        root, self.repairs = parse_xml(self.data, self.name, self.line_offset)
        return root


class Lifted(NamedTuple):
    item: DataSet | Property
    log: Log


class Activities(Protocol):
    """The EcoSpold 2 data sets of the input, by activity id. One is read only when it is asked for."""

    def __contains__(self, key: str) -> bool: ...

    def get(self, key: str) -> Element | None: ...


@dataclass
class Library:
    """What data sets refer to: other documents of the input, and those of --lookup."""

    flows: dict[str, list[Flow]] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    contacts: dict[str, Contact] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    unit_groups: dict[str, UnitGroup] = field(default_factory=dict)
    properties: dict[str, Property] = field(default_factory=dict)
    activities: Activities | None = None

    def add(self, item: DataSet | Property) -> None:
        """The first of an id counts, but all versions of a flow are kept."""
        if isinstance(item, Flow):
            self.flows.setdefault(item.id, []).append(item)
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


class Product(NamedTuple):
    flow_id: str
    name: str
    unit: str | None
    reference: bool


class Head(NamedTuple):
    """What other processes need to know of a process to link to it."""

    id: str
    activity_id: str | None
    origin: str | None
    name: str
    location: str | None
    classifications: list[Classification]
    infrastructure: bool
    registration_number: str | None
    products: list[Product]


@dataclass
class Layout:
    """Decisions that concern the whole output. A format adds its own in a subclass."""

    profile: str | None = None
    heads: Mapping[str, Head] = field(default_factory=dict)
    one_file: bool = False
    carry: bool = True

    def repeats_in_full(self, native: bool) -> bool:
        """Whether the comment takes shortened texts. In a data set's own format, the carry alone does."""
        return not (native and self.carry)


class Written(NamedTuple):
    path: str
    text: str
    exchange_ids: Mapping[str, str]
    """The id that a reader will find, by the id in the pivot."""
    read_back: Callable[[Library], Process]
    """What a reader will make of the text."""


class Converter(Protocol):
    """The module `converters.<format>`."""

    def read(self, document: Document, library: Library) -> Iterator[Lifted | Log]:
        """Each object of a document. A bare log stands for one that failed or was skipped."""

    def complete(self, process: Process, profile: str | None, log: Log) -> Process:
        """Add the exchange that the format cannot do without."""

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[Layout, list[tuple[str, str]]]:
        """The layout for `write`, and the path and text of each document beside the processes."""

    def write(self, process: Process, layout: Layout, log: Log) -> Written:
        """One process as a document."""

    def with_carry(self, text: str, carry: str) -> str:
        """A written process with the carry in the place that the schema allows."""

    def join(self, texts: Iterable[str], shared: list[str], side: Callable[[], str]) -> Iterator[str]:
        """Documents as the parts of one file. Only formats that have such files need this."""
