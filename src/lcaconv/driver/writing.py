"""One process to a document: lower, write, read back, measure."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from lcaconv.carry import beside, checksums
from lcaconv.carry.block import AsWritten, write_block
from lcaconv.carry.difference import Difference, Gap, Stored, dump
from lcaconv.carry.groups import contradictions
from lcaconv.carry.loss import count_values, document_gap, log_gaps
from lcaconv.carry.measure import measure
from lcaconv.carry.patcher import FIELD
from lcaconv.carry.seal import sealed
from lcaconv.converter_kit.interface import File, Lifting, Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.spreads import with_possible_spreads
from lcaconv.driver.registry import converter_of, traits_of
from lcaconv.format_table import Format
from lcaconv.pivot import reminders
from lcaconv.pivot.base import Change
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log


class Written(NamedTuple):
    path: str
    data: bytes
    values: int
    outside: int = 0
    """How many of the values are not in a standard field."""
    has_carry: bool = False


class _Draft(NamedTuple):
    model: Any
    exchange_ids: Mapping[str, str]
    file: File


class _Attempt(NamedTuple):
    draft: _Draft
    found: Process
    """What a reader will make of it."""
    repeats: list[str]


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
        if traits.holds_everything:
            path, text = self._draft(sealed(process), [], log).file
            return Written(path, text.encode(traits.encoding), count_values(dump(process)))

        draft, found, repeats = self._true_to_edits(process, log)
        known = len(difference.stored)
        if not traits.has_ids and process.origin == self.target.name:
            process = process._with(
                exchanges=[
                    e._with(provider=None) if self._is_linked_by_name(e) else e for e in process.exchanges
                ]
            )
        measured = measure(process, found, draft.exchange_ids, self.target.name, difference)
        for name, message, description in measured.restatements:
            log.add(Kind.CHANGED, name, message, description)
        shown = document_gap(draft.file.text, found)
        for stored in islice(difference.stored.values(), known, None):
            stored.gaps.append(shown)
        gaps = measured.gaps if traits.has_ids else [gap for gap in measured.gaps if not self._is_link(gap)]
        outside = log_gaps([*gaps, shown], self.layout.carry, log)
        values = measured.values + len(process.exchanges)
        path, text = draft.file
        has_carry = self.layout.carry and bool(measured.changes or measured.records)
        if has_carry:
            written = AsWritten(
                id=found.id,
                digest=converter.digest(text),
                shares=checksums.of_shares(found, {}),
                repeats=repeats,
            )
            block = write_block(process.origin, written, measured.changes, measured.records)
            if traits.carry_beside:
                difference.stored[beside.PREFIX + found.id] = Stored(
                    beside.as_text(block), {"id": found.id}, []
                )
            else:
                text = converter.with_carry(text, block)
        return Written(path, text.encode(traits.encoding), values, outside, has_carry)

    def _is_link(self, gap: Gap) -> bool:
        """In a format without ids, the description of an input states its link."""
        return gap.field == "exchange.provider" and bool(gap.meant) and gap.meant["id"] in self.layout.heads

    def _is_linked_by_name(self, exchange: Exchange) -> bool:
        """Whether a reader finds the provider again by itself, so that nothing needs to be carried."""
        return exchange.provider is not None and self._makers.get(exchange.flow.id) == {exchange.provider.id}

    @cached_property
    def _makers(self) -> dict[str, set[str]]:
        makers: dict[str, set[str]] = {}
        for head in self.layout.heads.values():
            for product in head.products:
                makers.setdefault(product.flow_id, set()).add(head.id)
        return makers

    def _true_to_edits(self, process: Process, log: Log) -> _Attempt:
        """With as much of the remainder as does not bring back a number or id that was edited since."""
        changes = process.remainder.get(self.target.name, [])
        attempt = self._attempt(process, changes, own := Log())
        if changes and (wrong := contradictions(process, attempt.found, attempt.draft.exchange_ids)):

            def wrong_with(part: list[Change]) -> set[tuple[str, str]]:
                trial = self._attempt(process, part, Log())
                return contradictions(process, trial.found, trial.draft.exchange_ids)

            if wrong - (anyway := wrong_with([])):
                kept = _harmless([], changes, lambda part: wrong_with(part) <= anyway)
                attempt = self._attempt(process, kept, own := Log())
                message = "the input's own spelling of a value gave way to an edit"
                own.extend(Kind.SKIPPED, FIELD, message, [c.path for c in changes if c not in kept])
        log.take(own)
        return attempt

    def _attempt(self, process: Process, remainder: list[Change], log: Log) -> _Attempt:
        converter, draft = converter_of(self.target), self._draft(process, remainder, log)
        document = Document(draft.file.path, draft.file.text.encode(traits_of(self.target).encoding))
        model = converter.read_back(draft.model, document, self.library)
        context = Lifting(self.library, Log(), self._context(process, log).native)
        found = converter.lift(model, context)
        assert isinstance(found, Process)
        return _Attempt(draft, found, context.repeats)

    def _draft(self, process: Process, remainder: list[Change], log: Log) -> _Draft:
        converter, context = converter_of(self.target), self._context(process, log)
        process = converter.complete(self._as_counted(process, log), context)
        if not (context.as_it_was or traits_of(self.target).holds_everything):
            process = with_possible_spreads(process, log)
        model, exchange_ids = converter.lower(process, context)
        model = converter.with_remainder(model, remainder, process, context)
        return _Draft(model, exchange_ids, converter.write(model, process, context))

    def _as_counted(self, process: Process, log: Log) -> Process:
        traits = traits_of(self.target)
        if traits.holds_everything or (traits.reminder_flows and not self.layout.options.for_importer):
            return process
        for exchange in reminders.reminders(process):
            message = "a reminder flow is written as 0, with its amount in the comment"
            log.add(Kind.CHANGED, "exchange.amount", message, exchange.flow.label)
        return reminders.uncounted(process)

    def _context(self, process: Process, log: Log) -> Lowering[Layout]:
        return Lowering(self.layout, log, native=process.origin == self.target.name)


def _harmless(
    kept: list[Change], rest: list[Change], is_fine: Callable[[list[Change]], bool], depth: int = 6
) -> list[Change]:
    """`kept` and as much of `rest` as is fine with it, found by halving."""
    if is_fine(kept + rest):
        return kept + rest
    if len(rest) == 1 or not depth:
        return kept
    for half in (rest[: len(rest) // 2], rest[len(rest) // 2 :]):
        kept = _harmless(kept, half, is_fine, depth - 1)
    return kept
