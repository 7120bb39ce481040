"""Drives the first pass over a whole input, and keeps what the second pass needs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from typing import Any, TypeAlias

from lcaconv.carry.beside import Carries
from lcaconv.carry.seal import sealed
from lcaconv.converter_kit.layout import Head
from lcaconv.converter_kit.library import Aside
from lcaconv.converter_kit.samples import PROCESSES
from lcaconv.driver.reading import Reader
from lcaconv.driver.registry import converter_of
from lcaconv.errors import InputError, OutputError, UsageError
from lcaconv.flowlists.translation import Outcomes
from lcaconv.format_table import find_format
from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pipeline import first_pass
from lcaconv.pipeline.catalogue import Catalogue, Key, identity
from lcaconv.pipeline.detection import Found, detect
from lcaconv.pipeline.first_pass import Batch, Job, KeyedDocuments
from lcaconv.pipeline.input_files import Files, Member, cause
from lcaconv.pipeline.needs import packed_needs
from lcaconv.pipeline.options import Options
from lcaconv.pipeline.roster import Roster
from lcaconv.pipeline.second_pass import Task
from lcaconv.pipeline.side_files import read_sides
from lcaconv.pipeline.standard_links import Heads, StandardLinks
from lcaconv.pipeline.waiting import Waiting
from lcaconv.pipeline.workers import WORKERS_ABOVE, Workers
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow, Property, Quantity
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.report import Report
from lcaconv.reporting.topics import NOT_READ

Progress: TypeAlias = Callable[[float], None]
"""Is told the share that is done, from 0 to 1. It can stop the work by raising an exception."""

BATCH_BYTES = 768 * 1024
BATCH_FILES = 100


@dataclass
class InputReader:
    """One run's state: its scratch folder and workers, and all that it has read."""

    options: Options
    report: Report
    scratch: Path
    files: Files
    workers: Workers
    progress: Progress
    formats: dict[str, int] = field(default_factory=dict)
    documents: list[Found] = field(default_factory=list)
    catalogue: Catalogue = field(default_factory=Catalogue)
    outcomes: Outcomes = field(default_factory=Outcomes)
    others: list[DataSet] = field(default_factory=list)
    """Flows, sources and the like that came as documents which processes can refer to."""
    loose: list[DataSet] = field(default_factory=list)
    """Those that came in a way that no process can refer to."""
    attachments: dict[str, Member | bytes] = field(default_factory=dict)
    known: dict[tuple[str, str], Any] = field(default_factory=dict)
    """The asides of --lookup."""
    parts: dict[tuple[str, str], Any] = field(default_factory=dict)
    """What the target's layout must know of the processes."""
    relinked: bool = False
    """Converted files were edited, so the names by which they were first linked may no longer fit."""
    _waiting: list[Waiting] = field(default_factory=list)
    _both_heads: list[Heads] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.roster = Roster(self.scratch)

    @property
    def heads(self) -> dict[str, Head]:
        return self.roster.heads

    @property
    def lookup_heads(self) -> dict[str, Head]:
        return self.roster.lookup_heads

    def beside(self, options: Options, progress: Progress = lambda _: None) -> InputReader:
        """For another input, with the same workers. It ends with this one."""
        scratch = Path(mkdtemp(dir=self.scratch))
        return InputReader(options, Report(), scratch, self.files, self.workers, progress)

    def read(self, paths: list[Path], lookups: list[Path], expected: str | None = None) -> None:
        for path in lookups:
            if not path.exists():
                raise UsageError(f"The lookup path {path} does not exist.")
        found = detect(paths, lookups, self.files, self.scratch)
        self.formats = {name: count for name, count in found.formats.items() if count}
        _check_format(found.documents, expected)
        self.report._add(found.entries)
        self.documents = found.documents
        self.attachments |= found.attachments
        total = sum(document.member.size for document in found.documents)
        self.workers.start(total, self._load_converters)
        with_carry = not (self.options.ignore_carry or self.options.leave_carry)
        carries = Carries(self.scratch / "carries-read")
        side, own_side = read_sides(found.sides if with_carry else [], self.files, carries, self.report)
        reader = Reader(stored=side.stored, carries=carries or None, ignore_carry=not with_carry)
        reader.remainders = self.options.remainders
        # What users get to edit must share nothing.
        reader.library.memo = NO_MEMO if self.options.in_memory else Memo()
        context = first_pass.Context(self.options, reader, scratch=self.scratch)
        context.reader.library.documents = KeyedDocuments(found.keyed)
        done = 0
        listed: list[Flow] = []
        for wave in range(PROCESSES + 1):
            documents = [document for document in found.documents if document.wave == wave]
            small = sum(document.member.size for document in documents) <= WORKERS_ABOVE
            stays = small or (self.options.in_memory and not self.workers.are_elsewhere)
            task = first_pass.read_and_pack if wave == PROCESSES and not stays else first_pass.read_batch
            here = small and wave < PROCESSES
            if wave == PROCESSES:
                log = Log(found.sides[0][0].name if found.sides else "")
                self.loose = own_side.restore_unused(self.others, log)
                self.others = own_side.added(self.others)
                self.report._add(log.entries())
                context.quantity_units = {q.id: q.unit for q in self.loose if isinstance(q, Quantity)}
                if self.options.translator:
                    self.options.translator = self.options.translator.with_flows(listed)
                if self.options.translator and not small:
                    self.options.translator.prepare()
            # The library grows only between waves, so that no result depends on the number of workers.
            shared: list[tuple[DataSet | Property | Aside, str]] = []
            for batch in self.workers.map(task, context, self._jobs(documents), here) if documents else ():
                if wave < PROCESSES:
                    shared += zip((item for item, _ in batch.others), batch.other_files, strict=True)
                listed += [item for item, is_lookup in batch.others if is_lookup and isinstance(item, Flow)]
                self.take(batch, self.others if wave < PROCESSES else self.loose)
                done += batch.jobs
                self.progress(done / len(found.documents))
            for item, file in shared:
                reader.library.add(item, file)
        self._keep_standard_links()

    def _load_converters(self) -> None:
        for row in filter(None, {self.options.target, *(document.format for document in self.documents)}):
            converter_of(row)

    def _keep_standard_links(self) -> None:
        heads, self._both_heads = self._both_heads, []
        if all(pair.standard is pair.restored for pair in heads):
            return
        links = StandardLinks(heads, self.lookup_heads, self.catalogue.wastes, self.scratch)
        self.relinked = links.relinked
        for number, waiting in enumerate(self._waiting):
            processes: list[tuple[str, Process]] = []
            for shadow in waiting.shadows():
                log = Log(shadow.file, shadow.restored.process.label, shadow.restored.process.id)
                if correction := links.correction(shadow, log):
                    processes = processes or waiting.processes()
                    for position in shadow.positions:
                        file, process = processes[position]
                        processes[position] = file, (process := correction.applied_to(process))
                        self.catalogue.add(process)
                        self.roster.replace_needs(number, position, packed_needs(process))
                    self.report._add(log.entries())
            if processes:
                waiting.replace(processes)

    def _jobs(self, documents: Iterable[Found]) -> Iterator[list[Job]]:
        jobs: list[Job] = []
        size = 0
        for member, row, _, is_lookup in documents:
            try:
                data: bytes | InputError = self.files.read(member)
            except InputError as error:
                data = error
            jobs.append(Job(member.name, data, member.line_offset, row, is_lookup))
            size += member.size
            if size >= BATCH_BYTES or len(jobs) >= BATCH_FILES:
                yield jobs
                jobs, size = [], 0
        if jobs:
            yield jobs

    def take(self, batch: Batch, others: list[DataSet]) -> None:
        if batch.entries:
            self.report._add(batch.entries)
        self.catalogue.merge(batch.catalogue)
        others += [item for item, is_lookup in batch.others if isinstance(item, DataSet) and not is_lookup]
        for item, is_lookup in batch.others:
            if is_lookup and isinstance(item, Aside):
                self.known.setdefault((item.kind, item.key), item.value)
        for part, value in batch.parts.items():
            self.parts.setdefault(part, value)
        self._both_heads += batch.both_heads
        for key, entries in batch.outcomes.matched.items():
            self.outcomes.matched.setdefault(key, entries)
        for key, flow in batch.outcomes.unmapped.items():
            self.outcomes.unmapped.setdefault(key, flow)
        new_ids = self.roster.admit(batch.heads, batch.needs, batch.lookup_heads)
        if batch.heads:
            self._waiting.append(Waiting.of(batch, self.scratch / f"batch-{len(self._waiting)}", new_ids))

    def tasks(self) -> Iterator[Task]:
        return (waiting.task() for waiting in self._waiting)

    def processes(self) -> Iterator[tuple[str, Process]]:
        """Each process that was read, with the name of its file. Whoever gets it may edit it."""
        return ((file, sealed(process)) for waiting in self._waiting for file, process in waiting.processes())

    def unused(self) -> list[DataSet]:
        """The flows, sources and the like that no process holds."""
        first: dict[Key, DataSet] = {}
        unused = []
        for item in self.others:
            known = first.setdefault(identity(item), item)
            if (
                identity(item) not in self.catalogue.in_use
                if known is item
                else known.__dict__ != item.__dict__
            ):
                unused.append(item)
        return unused + self.loose

    def require_data(self) -> None:
        if not (self.heads or self.others or self.loose):
            reasons = [f"\n  {entry}" for entry in islice(self.report.entries(Kind.FAILED), 10)]
            skipped = self.report.entries(Kind.SKIPPED)
            telling = (entry for entry in skipped if not reasons or entry.message.startswith(NOT_READ))
            reasons += [f"\n  {entry}" for entry in islice(telling, 10)]
            raise InputError(f"No inventory data could be read{':' if reasons else '.'}{''.join(reasons)}")


def _check_format(documents: list[Found], expected: str | None) -> None:
    wanted = expected and find_format(expected)
    other = next((d for d in documents if wanted and d.format != wanted and not d.is_lookup), None)
    if wanted and other:
        raise UsageError(f"{other.member.name} is {other.format.title}, not {wanted.title}.")


@contextmanager
def input_reader(
    options: Options,
    report: Report,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> Iterator[InputReader]:
    try:
        with ExitStack() as stack:
            scratch = Path(
                stack.enter_context(TemporaryDirectory(prefix="lcaconv-", ignore_cleanup_errors=True))
            )
            files, workers = Files(), Workers(jobs, executor, scratch)
            stack.callback(files.close)
            stack.callback(workers.close)
            yield InputReader(options, report, scratch, files, workers, progress or (lambda _: None))
    except OSError as error:
        raise OutputError(f"A temporary file cannot be written: {cause(error)}") from None
