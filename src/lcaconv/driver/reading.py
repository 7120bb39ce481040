"""One document to pivot objects: read, lift, restore."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from lcaconv.carry.restore import restore
from lcaconv.carry.side_file import Side
from lcaconv.converter_kit.interface import Block, Lifted, Lifting, Parsed
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.messages import failure
from lcaconv.driver.registry import converter_of
from lcaconv.errors import InputError
from lcaconv.format_table import Format
from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log


@dataclass
class Reader:
    library: Library = field(default_factory=Library)
    stored: dict[str, str] = field(default_factory=dict)
    """The entries of the input's side files."""
    ignore_carry: bool = False

    def read(self, row: Format, document: Document) -> Iterator[Lifted | Log]:
        """Each object of a document. A bare log is about the file, or about an object that is left out."""
        stored = ChainMap(self.stored)
        for found in converter_of(row).read(document, self.library):
            if isinstance(found, Block):
                if self.ignore_carry:
                    continue
                side, log = Side(), Log(document.name)
                side.read(found, log)
                stored = stored.new_child(side.stored)
                yield from (Lifted(item, Log(document.name)) for item in side.restore_unused([], log))
                yield log
            elif isinstance(found, Parsed):
                try:
                    yield self._lift(row, found, stored)
                except InputError as error:
                    yield failure(document.name, error)
            else:
                yield found

    def _lift(self, row: Format, parsed: Parsed[Any], stored: ChainMap[str, str]) -> Lifted:
        converter, log = converter_of(row), parsed.log
        carry = None if self.ignore_carry else parsed.carry
        context = Lifting(self.library, log, native=carry is None or carry.origin == row.name)
        item = found = converter.lift(parsed.model, context)
        if carry and isinstance(found, Process):
            item = restore(found, carry, log, stored)
        changes = converter.remainder(parsed.model, item if context.native else found, found, context)
        if changes is not None:
            item.remainder = item.remainder | {row.name: changes}
        item.unplaced += parsed.unplaced
        log.dataset, log.dataset_id = getattr(item, "label", None) or plain(vars(item)["name"]), item.id
        if parsed.faults:
            log.take(parsed.faults)
        return Lifted(item, log)
