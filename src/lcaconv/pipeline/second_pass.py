"""The second pass, as tasks for workers: link each process, write it, and measure what the target lacks."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.carry.difference import Difference
from lcaconv.carry.loss import log_gaps
from lcaconv.driver.registry import traits_of
from lcaconv.driver.writing import Writer
from lcaconv.format_table import Format
from lcaconv.memo import Memo
from lcaconv.pipeline.catalogue import with_waste
from lcaconv.pipeline.first_pass import failure
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.packing import unpack
from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Process
from lcaconv.pivot.shapes import with_own_properties
from lcaconv.reporting.entries import Entry, Kind, Log
from lcaconv.reporting.report import Packed, pack


@dataclass
class Context:
    writer: Writer
    linker: Linker
    wastes: set[str]

    @property
    def memo(self) -> Memo:
        return self.writer.layout.memo


class Task(NamedTuple):
    processes: list[tuple[str, Process]] | bytes
    new_ids: dict[int, str]
    """For each process, by its position, whose id another one keeps."""


class SharedLoss(NamedTuple):
    """What the target lacks of one flow, source or contact. It is stored and reported once."""

    text: str
    entries: list[Entry]
    outside: int


@dataclass
class Result:
    files: list[tuple[str, bytes]] = field(default_factory=list)
    shared: dict[str, SharedLoss] = field(default_factory=dict)
    entries: Packed | None = None
    values: int = 0
    outside: int = 0
    has_carry: bool = False
    jobs: int = 0


def with_own_id(process: Process, new_id: str | None, target: Format, may_repeat: bool, log: Log) -> Process:
    """A repeated id is replaced, and comes back when the process returns to its first format."""
    if new_id:
        log.add(
            Kind.CHANGED,
            "id",
            "an earlier process or a newer version has this id and gets its links; a derived id is used",
            f"{process.id} -> {new_id}",
        )
        return process._with(id=new_id, stated_id=process.stated_id or process.id)
    if process.stated_id and process.origin == target.name:
        may_repeat = may_repeat and traits_of(target).versions_share_id
        return process._with(stated_id=None, id=process.stated_id if may_repeat else process.id)
    return process


def _write(process: Process, context: Context, difference: Difference, result: Result, log: Log) -> None:
    if any(exchange.flow.id in context.wastes for exchange in process.exchanges):
        process = process._with(exchanges=[with_waste(e, context.wastes) for e in process.exchanges])
    process = with_own_properties(process)
    written = context.writer.write(context.linker.link(process, log), difference, log)
    result.files.append((written.path, written.data))
    result.values += written.values
    result.outside += written.outside
    result.has_carry |= written.has_carry


def write_batch(context: Context, task: Task) -> Result:
    result, difference = Result(), Difference(context.memo)
    entries: list[Entry] = []
    files: dict[str, str] = {}
    # An importer keeps whichever version of an id it reads first.
    may_repeat = not context.writer.layout.options.for_importer
    for position, (file, process) in enumerate(
        unpack(task.processes, context.memo) if isinstance(task.processes, bytes) else task.processes
    ):
        result.jobs += 1
        log = Log(file, process.label, process.id)
        try:
            process = with_own_id(process, task.new_ids.get(position), context.writer.target, may_repeat, log)
            _write(process, context, difference, result, log)
        except Exception as error:
            log = failure(file, error, process.label)
        entries += log.entries()
        if len(files) < len(difference.stored):
            files = dict.fromkeys(difference.stored, file) | files
    result.shared = shared_losses(difference, files, context.writer.layout.carry)
    result.entries = pack(entries)
    return result


def shared_losses(difference: Difference, files: dict[str, str], carried: bool) -> dict[str, SharedLoss]:
    losses = {}
    for key, (text, about, gaps) in difference.stored.items():
        log = Log(
            files.get(key, ""), plain(about.get("name", {})) or about.get("first_author", ""), about["id"]
        )
        outside = log_gaps(gaps, carried, log)
        losses[key] = SharedLoss(text, log.entries(), outside)
    return losses
