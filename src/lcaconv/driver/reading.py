"""One document to pivot objects: read, lift, restore."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lcaconv.carry import beside, seal
from lcaconv.carry.patcher import DAMAGED, FIELD
from lcaconv.carry.restore import Restored, Restorer, open_carry
from lcaconv.carry.side_file import Side
from lcaconv.converter_kit.interface import Block, Lifted, Lifting, Parsed
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.messages import failure
from lcaconv.driver.registry import converter_of, traits_of
from lcaconv.errors import InputError
from lcaconv.format_table import Format
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log


class ReadProcess(NamedTuple):
    item: Process
    log: Log
    standard: Process | None = None
    """As the standard fields have it, if a carry was put back."""
    restored: Restored | None = None
    unchecked: bool = False
    """Its bookkeeping was stored, and nothing has yet made sure that no edit outdates it."""


@dataclass
class Reader:
    library: Library = field(default_factory=Library)
    stored: dict[str, str] = field(default_factory=dict)
    """The entries of the input's side files."""
    carries: beside.Carries | None = None
    """The carries that ride in those, by the id of their process."""
    ignore_carry: bool = False
    remainders: bool = True

    def read(self, row: Format, document: Document) -> Iterator[ReadProcess | Lifted | Log]:
        """Each object of a document. A bare log is about the file, or about an object that is left out."""
        stored = ChainMap(self.stored)
        library = self.library.seen_from(document.name)
        for found in converter_of(row).read(document, library):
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
                    yield self._lift(row, found, library, stored)
                except InputError as error:
                    yield failure(document.name, error)
            else:
                yield found

    def _lift(
        self, row: Format, parsed: Parsed[Any], library: Library, stored: Mapping[str, str]
    ) -> ReadProcess | Lifted:
        converter, traits, log = converter_of(row), traits_of(row), parsed.log
        block = None if self.ignore_carry else parsed.carry or self._carry_beside(row, parsed, library)
        carry = block and open_carry(block, log)
        written = carry and carry.written
        untouched = bool(block and written and written.digest and written.digest == block.digest)
        context = Lifting(library, log, native=block is None or block.origin == row.name)
        context.carry_version = int(block.version) if block and carry else None
        context.written_repeats = set(written.repeats) if written and not untouched else None
        item = found = converter.lift(parsed.model, context)
        for paragraph in context.edited_repeats:
            message = "a paragraph that only repeats a carried value was edited; it stays in the comment"
            log.add(Kind.SKIPPED, FIELD, message, paragraph)
        restored = None
        if carry and isinstance(found, Process):
            restored = Restorer(found, carry, stored, untouched, traits.flows_inline).restore(log)
            item = restored.process

        first = item if context.native else found
        changes = converter.remainder(parsed.model, first, found, context) if self.remainders else None
        if changes is not None:
            item.remainder = item.remainder | {row.name: changes}
        item.unplaced += parsed.unplaced
        _finish_log(item, parsed)
        if not (isinstance(item, Process) and isinstance(found, Process)):
            return Lifted(item, log)
        if traits.holds_everything:
            return ReadProcess(
                seal.without_bookkeeping(item) if self.ignore_carry else item, log, unchecked=True
            )
        return ReadProcess(item, log, found, restored, not written) if restored else ReadProcess(item, log)

    def _carry_beside(self, row: Format, parsed: Parsed[Any], library: Library) -> Block | None:
        if not (self.carries and traits_of(row).carry_beside):
            return None
        text = self.carries.get(converter_of(row).lift(parsed.model, Lifting(library, Log())).id)
        try:
            return beside.from_text(text) if text else None
        except DAMAGED:
            parsed.log.add(Kind.SKIPPED, FIELD, "the carry was not used, as it is damaged")
            return None


def _finish_log(item: DataSet, parsed: Parsed[Any]) -> None:
    log = parsed.log
    log.dataset, log.dataset_id = getattr(item, "label", None) or plain(vars(item)["name"]), item.id
    if parsed.faults:
        log.take(parsed.faults)
