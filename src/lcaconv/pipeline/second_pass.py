"""The second pass, as tasks for workers: link each process, write it, and measure what the target lacks."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.carry.difference import Difference, dump
from lcaconv.carry.loss import count_values, log_gaps
from lcaconv.carry.measure import measure
from lcaconv.converter_kit.interface import Layout, Library
from lcaconv.format_table import Format
from lcaconv.pipeline.catalogue import as_waste
from lcaconv.pipeline.first_pass import failure, unpack
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.options import Options
from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Entry, Kind, Log
from lcaconv.reporting.report import Packed, pack


@dataclass
class Context:
    options: Options
    target: Format
    layout: Layout
    library: Library
    """The shared documents of the output, as a reader will find them."""
    linker: Linker
    wastes: set[str]


class Task(NamedTuple):
    processes: list[tuple[str, Process]] | bytes
    new_ids: dict[int, str]
    """For each process, by its position, whose id an earlier one has."""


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


def with_own_id(process: Process, new_id: str | None, target: str, log: Log) -> Process:
    """A repeated id is replaced, and comes back when the process returns to its first format."""
    if new_id:
        log.add(
            Kind.CHANGED,
            "id",
            "an earlier process has this id, so a derived one is used",
            f"{process.id} -> {new_id}",
        )
        return process._with(id=new_id, stated_id=process.stated_id or process.id)
    if process.stated_id and process.origin == target:
        return process._with(stated_id=None, **({"id": process.stated_id} if target == "ilcd" else {}))
    return process


def _write(process: Process, context: Context, difference: Difference, result: Result, log: Log) -> None:
    options, converter = context.options, context.target.converter()
    if any(exchange.flow.id in context.wastes for exchange in process.exchanges):
        process = process._with(
            exchanges=[e._with(flow=as_waste(e.flow, context.wastes)) for e in process.exchanges]
        )
    process = context.linker.link(process, log)
    written = converter.write(converter.complete(process, options.profile, log), context.layout, log)
    text = written.text
    if context.target.holds_everything:
        result.values += count_values(dump(process))
    else:
        found = measure(
            process, written.read_back(context.library), written.exchange_ids, context.target.name, difference
        )
        for name, description in found.restatements:
            log.add(Kind.CHANGED, name, "restated with the same meaning", description)
        result.outside += log_gaps(found.gaps, options.carry, log)
        result.values += count_values(found.trees) + len(process.exchanges)
        if options.carry and found.block:
            text, result.has_carry = converter.with_carry(text, found.block), True
    result.files.append((written.path, text.encode("utf-8")))


def write_batch(context: Context, task: Task) -> Result:
    result, difference = Result(), Difference()
    entries: list[Entry] = []
    files: dict[str, str] = {}
    for position, (file, process) in enumerate(
        unpack(task.processes) if isinstance(task.processes, bytes) else task.processes
    ):
        result.jobs += 1
        log = Log(file, process.label, process.id)
        try:
            process = with_own_id(process, task.new_ids.get(position), context.target.name, log)
            _write(process, context, difference, result, log)
        except Exception as error:
            log = failure(file, error, process.label)
        entries += log.entries()
        if len(files) < len(difference.stored):
            files = dict.fromkeys(difference.stored, file) | files
    result.shared = shared_losses(difference, files, context.options.carry)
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
