"""Drives the second pass: the shared documents, then every process, then the side file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from lcaconv.carry import beside
from lcaconv.carry.block import SIDE_FILE
from lcaconv.carry.difference import Difference, dump
from lcaconv.carry.loss import count_values, log_gaps
from lcaconv.carry.side_file import Side, side_file_bytes
from lcaconv.converter_kit.interface import (
    Block,
    File,
)
from lcaconv.converter_kit.layout import Head, Layout
from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.samples import Claim, Sample
from lcaconv.driver.registry import converter_of, recogniser_of, traits_of
from lcaconv.driver.writing import Writer
from lcaconv.errors import InputError, UsageError
from lcaconv.flowlists.names import title_of
from lcaconv.format_table import Format
from lcaconv.memo import Memo
from lcaconv.pipeline import first_pass, second_pass
from lcaconv.pipeline.first_pass import Job
from lcaconv.pipeline.input_reader import BATCH_FILES, InputReader
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.options import Options
from lcaconv.pipeline.outputs import Output, writing
from lcaconv.pipeline.system_check import checked_linker, receiver_of
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.native import NativeDataSet
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.report import UnmappedFlow


class OutputWriter:
    def __init__(self, reader: InputReader, target: Format, path: Path) -> None:
        self._reader = reader
        self._target = target
        self._traits = traits_of(target)
        self._path = path
        self._report = reader.report
        self._carry = reader.options.carry and not self._traits.holds_everything
        self._one_file = path.suffix.lower() in self._traits.one_file
        self._side = Side()
        self._carries = beside.Carries(reader.scratch / "carries-written")
        # Processes may each describe their flows anew, so these wait on disk too.
        self._shared = beside.Carries(reader.scratch / "shared-written")
        self._shared_keys: set[str] = set()

    def run(self, linker: Linker | None = None, heads: Mapping[str, Head] | None = None) -> None:
        reader, converter = self._reader, converter_of(self._target)
        unused = reader.unused()
        linker = linker or checked_linker(
            reader.roster, reader.catalogue, receiver_of(reader.options), self._report
        )
        # A target that holds everything has the objects in use inside its processes.
        used = [] if self._traits.holds_everything else reader.catalogue.objects()
        heads = heads or reader.roster.all_heads()
        log = Log()
        is_joined = self._one_file or self._traits.joined_as is not None
        options = reader.options.profile.writer
        options = replace(options, exact_link_keys=True) if reader.relinked else options
        layout = Layout(options, heads, is_joined, self._carry, memo=Memo())
        layout.known, layout.parts = reader.known, reader.parts
        layout, files = converter.lay_out(used, list(filter(self._has_place, unused)), layout, log)
        self._report._add(log.entries())
        if self._one_file and not (reader.heads or files):
            raise UsageError(
                f"The input has no process, so it cannot be one {self._target.title} file. Write a folder."
            )
        self._report.values += (
            sum(count_values(dump(item)) for item in used + unused)
            if not self._traits.holds_everything
            else 0
        )
        del used
        library = Library() if self._traits.holds_everything else self._read_back(files, unused)
        library.memo = layout.memo
        context = second_pass.Context(Writer(self._target, layout, library), linker, reader.catalogue.wastes)
        with writing(self._path, self._path.suffix.lower() == ".zip") as output:
            self._fill(output, files, self._processes(context))
            self._attach(output)
            if reader.heads and not self._report.processes:
                reasons = "".join(f"\n  {entry}" for entry in self._report.entries(Kind.FAILED))
                raise InputError(f"No process could be converted:{reasons[:2000]}")
        self.report_flows()

    def _has_place(self, item: DataSet) -> bool:
        is_foreign = isinstance(item, NativeDataSet) and item.format != self._target.name
        return self._traits.holds_everything or not is_foreign

    def _fill(self, output: Output, shared: list[File], processes: Iterator[tuple[str, bytes]]) -> None:
        converter, traits = converter_of(self._target), self._traits
        is_inside = self._one_file and not traits.carry_beside
        if self._one_file or traits.joined_as:
            texts = (data.decode(traits.encoding) for _, data in processes)
            side = partial(self._side_block, self._shared) if is_inside else lambda: None
            parts = converter.join(texts, [text for _, text in shared], side)
            if traits.joined_as and not self._one_file:
                output.add(traits.joined_as, (part.encode(traits.encoding) for part in parts))
            else:
                output.write(parts, traits.encoding)
        else:
            for name, data in converter.package(chain(_used_up(shared, traits.encoding), processes)):
                output.add(name, data)
        if not is_inside and (block := self._side_block()):
            add = output.add_companion if self._one_file else partial(output.add, SIDE_FILE)
            add(side_file_bytes(block, self._shared, self._carries))

    def _read_back(self, files: list[File], unused: list[DataSet]) -> Library:
        """Read the shared documents as a reader will, and measure the objects that no process uses."""
        context = first_pass.Context(Options())
        found: list[DataSet] = []
        waves: dict[int, list[Job]] = {}
        for path, text in files:
            data = text.encode(self._traits.encoding)
            if isinstance(claim := recogniser_of(self._target)(Sample.of(path, data)), Claim):
                waves.setdefault(claim.wave, []).append(Job(path, data, 0, self._target, False))
        for wave in sorted(waves):
            jobs = waves.pop(wave)
            batches = (jobs[start : start + BATCH_FILES] for start in range(0, len(jobs), BATCH_FILES))
            results = list(
                self._reader.workers.map(
                    first_pass.read_batch, context, batches, len(jobs) <= 3 * BATCH_FILES
                )
            )
            for item in (item for batch in results for item, _ in batch.others):
                context.reader.library.add(item)
                found += [item] if isinstance(item, DataSet) else []
        difference = Difference()
        entries = []
        for item, gaps in self._side.add_unused(unused, found, difference):
            log = Log("", getattr(item, "label", None) or plain(getattr(item, "name", {})), item.id)
            self._report.values_outside += log_gaps(gaps, self._carry, log)
            entries += log.entries()
        self._report._add(entries)
        self._take_shared(second_pass.shared_losses(difference, {}, self._carry))
        return context.reader.library

    def _take_shared(self, losses: dict[str, second_pass.SharedLoss]) -> None:
        if keys := [key for key in losses if key.startswith(beside.PREFIX)]:
            self._carries.add((key, losses.pop(key).text) for key in keys)
        new = {key: loss for key, loss in losses.items() if key not in self._shared_keys}
        self._shared_keys.update(new)
        if new and self._carry:
            self._shared.add((key, loss.text) for key, loss in new.items())
        self._report.values_outside += sum(loss.outside for loss in new.values())
        self._report._add_all(loss.entries for loss in new.values())

    def _processes(self, context: second_pass.Context) -> Iterator[tuple[str, bytes]]:
        reader, report, done = self._reader, self._report, 0
        for result in reader.workers.map(second_pass.write_batch, context, reader.tasks()):
            if result.entries:
                report._add(result.entries)
            self._take_shared(result.shared)
            self._side.needed |= result.has_carry
            report.processes += len(result.files)
            report.values += result.values
            report.values_outside += result.outside
            yield from result.files
            done += result.jobs
            reader.progress(done / len(reader.heads))
        report.values = max(report.values, report.values_outside)

    def _side_block(self, shared: Iterable[tuple[str, str]] = ()) -> Block | None:
        return self._side.block(shared) if self._carry and self._side.needed else None

    def _attach(self, output: Output) -> None:
        """Where external documents have no place, they travel beside the data."""
        log = Log()
        has_place = self._traits.attachments is not None
        for name, member in self._reader.attachments.items():
            if self._one_file or not (has_place or self._carry):
                log.add(Kind.LOST, "external document", "this output has no place for files", name)
                continue
            try:
                data = member if isinstance(member, bytes) else self._reader.files.read(member)
            except InputError as error:
                log.add(Kind.FAILED, "external document", str(error))
                continue
            output.add(f"{self._traits.attachments or 'external_docs'}/{name}", data)
            if not has_place:
                log.add(Kind.CARRIED_ONLY, "external document", "the target has no place for files", name)
        self._report._add(log.entries())

    def report_flows(self) -> None:
        outcomes = self._reader.outcomes
        self._report._add_all(outcomes.matched.values())
        translator = self._reader.options.translator
        if translator and translator.list_name and (outcomes.matched or outcomes.unmapped):
            self._report.flow_list = title_of(translator.list_name)
        self._report.mapped_flows = len(outcomes.matched)
        self._report.unmapped_flows = [
            UnmappedFlow(flow.id, flow.label, tuple(flow.compartment), unit, reason, candidates)
            for flow, unit, reason, candidates in outcomes.unmapped.values()
        ]


def _used_up(files: list[File], encoding: str) -> Iterator[tuple[str, bytes]]:
    """The list is emptied, so that its texts do not stay in memory while the processes are written."""
    yield from ((path, text.encode(encoding)) for path, text in files)
    files.clear()
