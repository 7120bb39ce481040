"""One process to a document: lower, write, read back, measure."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.carry.difference import Difference, dump
from lcaconv.carry.loss import count_values, log_gaps
from lcaconv.carry.measure import measure
from lcaconv.converter_kit.interface import Lifting, Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.driver.registry import converter_of, traits_of
from lcaconv.format_table import Format
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log


class Written(NamedTuple):
    path: str
    data: bytes
    values: int
    outside: int = 0
    """How many of the values are not in a standard field."""
    has_carry: bool = False


@dataclass
class Writer:
    target: Format
    layout: Layout
    library: Library = field(default_factory=Library)
    """The shared documents of the output, as a reader will find them."""

    def complete(self, process: Process, log: Log) -> Process:
        """The process with all the exchanges that will be written."""
        return converter_of(self.target).complete(process, self._context(process, log))

    def write(self, process: Process, difference: Difference, log: Log) -> Written:
        converter, traits = converter_of(self.target), traits_of(self.target)
        context = self._context(process, log)
        completed = converter.complete(process, context)
        model, exchange_ids = converter.lower(completed, context)
        model = converter.with_remainder(
            model, process.remainder.get(self.target.name, []), completed, context
        )
        path, text = converter.write(model, completed, context)
        data = text.encode(traits.encoding)
        if traits.holds_everything:
            return Written(path, data, count_values(dump(process)))

        model = converter.read_back(model, Document(path, data), self.library)
        found = converter.lift(model, Lifting(self.library, Log(), context.native))
        assert isinstance(found, Process)
        measured = measure(process, found, exchange_ids, self.target.name, difference)
        for name, description in measured.restatements:
            log.add(Kind.CHANGED, name, "restated with the same meaning", description)
        outside = log_gaps(measured.gaps, self.layout.carry, log)
        values = count_values(measured.trees) + len(process.exchanges)
        if not (self.layout.carry and measured.block):
            return Written(path, data, values, outside)
        data = converter.with_carry(text, measured.block).encode(traits.encoding)
        return Written(path, data, values, outside, has_carry=True)

    def _context(self, process: Process, log: Log) -> Lowering[Layout]:
        return Lowering(self.layout, log, native=process.origin == self.target.name)
