"""The first pass, as tasks for workers: documents to pivot objects."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from lcaconv.carry.seal import without_deleted_allocation
from lcaconv.converter_kit import messages
from lcaconv.converter_kit.interface import Lifted
from lcaconv.converter_kit.layout import Head, Layout
from lcaconv.converter_kit.library import Aside, Document
from lcaconv.driver.reading import Reader, ReadProcess
from lcaconv.driver.registry import converter_of
from lcaconv.driver.writing import Writer
from lcaconv.errors import InputError, LcaconvError
from lcaconv.flowlists.translation import Outcomes
from lcaconv.format_table import Format
from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pipeline.catalogue import Catalogue, head_of, identity
from lcaconv.pipeline.dropped_links import keeping_links
from lcaconv.pipeline.input_files import Files, Member
from lcaconv.pipeline.needs import packed_needs
from lcaconv.pipeline.options import Options
from lcaconv.pipeline.outdated_bookkeeping import up_to_date
from lcaconv.pipeline.packing import packed
from lcaconv.pipeline.pivot_steps import background_parts, prepare
from lcaconv.pipeline.standard_links import Heads, Shadow, shadow_of
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Property
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Entry, Kind, Log
from lcaconv.reporting.report import Packed, pack


class Job(NamedTuple):
    name: str
    data: bytes | InputError
    line_offset: int
    format: Format
    is_lookup: bool


@dataclass
class Context:
    options: Options
    reader: Reader = field(default_factory=Reader)
    quantity_units: dict[str, str | None] = field(default_factory=dict)
    """The unit of each quantity that the side files hold."""
    scratch: Path | None = None

    @property
    def memo(self) -> Memo:
        return self.reader.library.memo


@dataclass
class Batch:
    """What one task has read. It leaves out shared objects that the memo shows an earlier one to have."""

    processes: list[tuple[str, Process]] = field(default_factory=list)
    """With the name of the file of each."""
    packed: bytes = b""
    heads: list[Head] = field(default_factory=list)
    needs: list[tuple[str, bytes]] = field(default_factory=list)
    """For each head: its file, and what the process needs of others."""
    lookup_heads: list[Head] = field(default_factory=list)
    catalogue: Catalogue = field(default_factory=Catalogue)
    others: list[tuple[DataSet | Property | Aside, bool]] = field(default_factory=list)
    """Flows, sources and the like that came as documents of their own, and whether from --lookup."""
    other_files: list[str] = field(default_factory=list)
    """The name of the file of each."""
    parts: dict[tuple[str, str], Any] = field(default_factory=dict)
    """What the target's layout must know of the processes."""
    both_heads: list[Heads] = field(default_factory=list)
    shadows: list[Shadow] = field(default_factory=list)
    """Of the processes that had a carry."""
    packed_shadows: bytes = b""
    outcomes: Outcomes = field(default_factory=Outcomes)
    entries: Packed | None = None
    jobs: int = 0


@dataclass
class KeyedDocuments:
    """Reads a document when another asks for it, as a child data set does for its parent."""

    members: dict[str, Member]

    def __contains__(self, key: str) -> bool:
        return key in self.members

    def get(self, key: str) -> Document | None:
        files = Files()
        try:
            return Document(self.members[key].name, files.read(self.members[key]))
        except InputError:
            return None
        finally:
            files.close()

    def __iter__(self) -> Iterator[Document]:
        with closing(Files()) as files:
            for member in self.members.values():
                with suppress(InputError):
                    yield Document(member.name, files.read(member))


def failure(file: str, error: Exception, name: str = "") -> Log:
    """Whatever goes wrong with one data set, the others are still converted."""
    expected = isinstance(error, LcaconvError)
    cause = InputError(str(error) if expected else f"an unexpected error: {type(error).__name__}: {error}")
    log = messages.failure(file, cause)
    log.dataset = name
    return log


def add_process(
    batch: Batch, process: Process, read_as: str | None, options: Options, log: Log, memo: Memo = NO_MEMO
) -> None:
    """`read_as` is None for a process that was handed over in Python."""
    if read_as is None:
        process = without_deleted_allocation(up_to_date(process, log, {}), log)
    converter = converter_of(options.target) if options.target else None
    writer = options.target and Writer(options.target, Layout(options.profile.writer))
    for part in prepare(process, read_as, options, batch.outcomes, log, memo):
        completed = writer.complete(part, Log()) if writer else part
        head, needs = head_of(completed), b"" if options.in_memory else packed_needs(part)
        batch.catalogue.add(completed, memo)
        # An elementary reference flow is written as a product, but it is still the process's own.
        batch.catalogue.in_use.update(identity(e.flow) for e in part.exchanges if e.reference)
        batch.heads.append(head)
        batch.needs.append((log.file, needs))
        for kind, key, value in converter.shared_parts(completed) if converter else ():
            batch.parts.setdefault((kind, key), value)
        batch.processes.append((log.file, part))


def _read(job: Job, context: Context, batch: Batch) -> Iterator[Log]:
    if isinstance(job.data, InputError):
        raise job.data
    document = Document(job.name, job.data, job.line_offset, context.options.leave_carry)
    for result in context.reader.read(job.format, document):
        if isinstance(result, Log):
            yield result
        elif isinstance(result, Lifted):
            batch.others.append((result.item, job.is_lookup))
            batch.other_files.append(job.name)
            yield result.log
        else:
            try:
                _add(result, job, context, batch)
            except Exception as error:
                yield failure(job.name, error, result.item.label)
            yield result.log


def _add(read: ReadProcess, job: Job, context: Context, batch: Batch) -> None:
    process, log = read.item, read.log
    if read.unchecked:
        process = up_to_date(process, log, context.quantity_units)
    if read.unchecked or read.standard:
        process = without_deleted_allocation(process, log)
    if job.is_lookup:
        for part in background_parts(process, context.options):
            head = head_of(part)._replace(origin=process.origin, is_part=part.id != process.id)
            batch.lookup_heads.append(head)
            batch.catalogue.add_background(head)
        return
    if read.unchecked:
        process = keeping_links(process, context.options)
    start = len(batch.heads)
    add_process(batch, process, job.format.name, context.options, log, context.memo)
    if read.standard and read.restored:
        restored, positions = read.restored._replace(process=process), range(start, len(batch.heads))
        heads, shadow = shadow_of(log.file, positions, read.standard, restored)
        batch.both_heads.append(heads)
        batch.shadows.append(shadow)
    else:
        batch.both_heads += [Heads(head, head, {}) for head in batch.heads[start:]]


def read_batch(context: Context, jobs: Iterable[Job]) -> Batch:
    batch = Batch()
    entries: list[Entry] = []
    for job in jobs:
        batch.jobs += 1
        logs: list[Log] = []
        try:
            logs.extend(_read(job, context, batch))
        except Exception as error:
            logs.append(failure(job.name, error))
        for entry in (entry for log in logs for entry in log.entries()):
            if not job.is_lookup:
                entries.append(entry)
            elif entry.kind is Kind.FAILED:
                entries.append(entry._replace(kind=Kind.SKIPPED))
    batch.entries = pack(entries)
    if batch.shadows:
        batch.packed_shadows, batch.shadows = packed(batch.shadows), []
    return batch


def read_and_pack(context: Context, jobs: Iterable[Job]) -> Batch:
    """The processes wait on disk for the second pass, so only their bytes go back."""
    batch = read_batch(context, jobs)
    batch.packed, batch.processes = packed(batch.processes, context.memo, context.scratch), []
    return batch
