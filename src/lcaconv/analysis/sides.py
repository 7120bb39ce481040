"""One side of a comparison: read from files, handed over in Python, or converted from the other side."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.analysis.stored_processes import StoredProcess, in_tasks, store
from lcaconv.api import add_handed_over, checked, inventory_of
from lcaconv.carry.seal import unsealed
from lcaconv.errors import LcaconvError
from lcaconv.flowlists.translation import untranslated
from lcaconv.format_table import find_format
from lcaconv.inventory import Inventory
from lcaconv.memo import Memo
from lcaconv.pipeline.catalogue import Catalogue, identity
from lcaconv.pipeline.first_pass import Batch
from lcaconv.pipeline.input_reader import InputReader, Progress
from lcaconv.pipeline.options import Options, Paths, as_paths, make_options
from lcaconv.pipeline.output_modes import write_output
from lcaconv.pipeline.packing import packed
from lcaconv.pivot.base import DataSet
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.report import Report


class Side(NamedTuple):
    processes: list[StoredProcess]
    rest: Inventory
    """The flows, sources and the like, if only those that no process holds."""
    unheld: list[DataSet]
    """The sources and contacts that no process holds. A conversion may describe them in a comment."""
    needed_repair: bool
    failed: list[str]


def load(given: Paths | Inventory, lookup: Paths | None, home: InputReader, tell: Progress) -> Side:
    if isinstance(given, Inventory):
        held = Catalogue()
        for process in given.processes:
            held.add(process)
        processes = [StoredProcess.in_memory(untranslated(unsealed(p, Log()))) for p in given.processes]
        return Side(processes, given, _unheld(given, held), _needed_repair(given.report), [])
    reader = home.beside(Options(), tell)
    reader.read(as_paths(given), as_paths(lookup))
    reader.require_data()
    rest, report = inventory_of(reader.unused()), reader.report
    failed = list(map(str, report.entries(Kind.FAILED)))
    return Side(store(reader), rest, _unheld(rest, reader.catalogue), _needed_repair(report), failed)


def _unheld(inventory: Inventory, held: Catalogue) -> list[DataSet]:
    items: list[DataSet] = [*inventory.sources, *inventory.contacts]
    return [item for item in items if identity(item) not in held.in_use]


def _needed_repair(report: Report) -> bool:
    return bool(report.count(Kind.REPAIRED) or report.count(Kind.FILLED_IN))


@dataclass
class _Context:
    options: Options
    memo: Memo = field(default_factory=Memo)


def _prepared(context: _Context, stored: list[StoredProcess]) -> Batch:
    batch = Batch()
    for item in stored:
        process = item.load(context.memo)
        add_handed_over(
            batch, checked(process) if process is item.where else process, context.options, context.memo
        )
    batch.packed, batch.processes = packed(batch.processes, context.memo), []
    return batch


def converted(
    source: list[StoredProcess], unheld: list[DataSet], to: str, flows: str, home: InputReader
) -> list[StoredProcess]:
    """The processes after a conversion without a carry. Nothing, if they do not all arrive."""
    try:
        writer = home.beside(make_options(to, flows, carry=False, profile=None, split=False))
        tasks = in_tasks(source, lambda item: item.exchanges)
        for batch in home.workers.map(_prepared, _Context(writer.options), tasks):
            writer.take(batch, writer.loose)
        writer.others += unheld
        write_output(writer, find_format(to), path := writer.scratch / "converted.zip")
        del writer
        arrived = load(path, None, home, lambda _: None).processes
    except (LcaconvError, OSError):
        return []
    return arrived if len(arrived) == len(source) else []
