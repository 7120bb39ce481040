"""The side file: what belongs to shared flows, sources and contacts, and objects that no process uses."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from lcaconv.carry.block import VERSION, entries, read_changes
from lcaconv.carry.difference import Difference, Gap, dump, encode
from lcaconv.carry.patcher import DAMAGED, FIELD, Patcher
from lcaconv.converter_kit import xml_carry
from lcaconv.converter_kit.interface import Block
from lcaconv.converter_kit.samples import Sample
from lcaconv.errors import InputError
from lcaconv.formats.binder import parse_xml
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log

_TYPES: dict[str, type[DataSet]] = {
    "flow": Flow,
    "source": Source,
    "contact": Contact,
    "quantity": Quantity,
    "unit_group": UnitGroup,
    "native": NativeDataSet,
}
_NAMES = {cls: name for name, cls in _TYPES.items()}


def _key(item: DataSet) -> str:
    return f"{_NAMES[type(item)]} {as_uuid(item.id)} {'.'.join(map(str, item.version))}".strip()


@dataclass
class Side:
    stored: dict[str, str] = field(default_factory=dict)
    unused: list[str] = field(default_factory=list)
    """For each object that no process uses: the document that it was written as, if any, and the changes."""
    written: set[str] = field(default_factory=set)
    """The documents that lcaconv wrote. They come back through `unused` or a process, or not at all."""
    needed: bool = False

    def add_unused(
        self, items: Iterable[DataSet], found: Iterable[DataSet], difference: Difference
    ) -> Iterator[tuple[DataSet, list[Gap]]]:
        """Measure objects against the shared documents of the output, as they were read back."""
        documents = {_key(item): item for item in found}
        self.written.update(documents)
        for item in items:
            name = _NAMES[type(item)]
            key = next((key for key in (_key(item), _key(item._with(version=[]))) if key in documents), None)
            changes, gaps = difference.between(dump(documents[key]) if key else {}, dump(item), name + ".")
            self.unused.append(encode([name, key, changes]))
            self.needed |= bool(changes)
            if isinstance(item, NativeDataSet) and gaps:
                # Its content means nothing outside its format, so it counts as one value.
                gaps = [Gap(item.kind, None, plain(item.name) or item.id)]
            yield item, gaps

    def block(self, shared: Iterable[tuple[str, str]] = ()) -> Block:
        own = list(stored_entries(shared))
        own += [("unused", "", text) for text in self.unused]
        own += [("written", "", encode(sorted(self.written)))] if self.written else []
        return Block(str(VERSION), None, own)

    def read(self, block: Block, log: Log) -> None:
        try:
            for name, key, text in entries(block):
                if name == "stored":
                    self.stored[key] = text
                elif name == "unused":
                    self.unused.append(text)
                else:
                    self.written.update(json.loads(text))
        except DAMAGED as error:
            reason = error if isinstance(error, InputError) else "it is damaged"
            log.add(Kind.SKIPPED, FIELD, f"the side file was not used in full, as {reason}")

    def restore_unused(self, found: Iterable[DataSet], log: Log) -> list[DataSet]:
        """The objects that no process used, unless their documents have been deleted."""
        documents = {_key(item): item for item in found}
        restored = []
        for text in self.unused:
            try:
                name, key, changes = json.loads(text)
                if key is None or key in documents:
                    tree: dict[str, Any] = dump(documents[key]) if key else {}
                    Patcher(self.stored, log).apply(tree, read_changes(encode(changes)))
                    restored.append(_TYPES[name].model_validate(tree))
            except DAMAGED:
                log.add(Kind.SKIPPED, FIELD, "an entry of the side file is damaged and was not used")
        return restored

    def added(self, found: Iterable[DataSet]) -> list[DataSet]:
        """The documents that lcaconv did not write."""
        return [item for item in found if _key(item) not in self.written]


def is_side_file(sample: Sample) -> bool:
    return sample.root == xml_carry.SHARED and xml_carry.NAMESPACE in sample.head.partition(">")[0]


def stored_entries(stored: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str, str]]:
    return (("stored", key, text) for key, text in stored)


def side_file_bytes(
    block: Block, shared: Iterable[tuple[str, str]], carries: Iterable[tuple[str, str]]
) -> Iterator[bytes]:
    """`shared` and `carries` are stored entries that wait on disk."""
    yield DECLARATION.encode("utf-8")
    rows = chain(stored_entries(shared), block.entries, stored_entries(carries))
    for text in xml_carry.side_xml(block._replace(entries=()), rows):
        yield text.encode("utf-8")


def side_file_block(data: bytes, name: str) -> Block:
    return xml_carry.block_of(parse_xml(data, name)[0])
