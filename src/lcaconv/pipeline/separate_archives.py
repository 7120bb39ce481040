"""A folder with one archive for each process. Each holds all that its process refers to, and its links."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from lcaconv.converter_kit.layout import Head
from lcaconv.errors import InputError
from lcaconv.format_table import Format
from lcaconv.pipeline import first_pass
from lcaconv.pipeline.catalogue import Catalogue, with_waste
from lcaconv.pipeline.input_files import Member
from lcaconv.pipeline.input_reader import InputReader, input_reader
from lcaconv.pipeline.links import Linker
from lcaconv.pipeline.options import Options
from lcaconv.pipeline.output_writer import OutputWriter
from lcaconv.pipeline.outputs import writing
from lcaconv.pipeline.packing import unpack
from lcaconv.pipeline.second_pass import Task, with_own_id
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Source
from lcaconv.reporting.entries import Entry, Kind, Log
from lcaconv.reporting.report import Report

_ID = re.compile(r'[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|(?<=:")[^"\\]{1,80}(?=")', re.I)
_LEFT_OVER = "no process refers to it, so it is in none of the archives"


class _Linked(Linker):
    """For a process that was linked within the whole input."""

    def link(self, process: Process, log: Log) -> Process:
        return process


@dataclass
class _Whole:
    """What each archive takes its share of."""

    target: Format
    options: Options
    linker: Linker
    heads: Mapping[str, Head]
    wastes: set[str]
    used: dict[str, list[DataSet]]
    unused: dict[str, list[DataSet]]
    attachments: dict[str, Member | bytes]
    known: dict[tuple[str, str], Any]
    relinked: bool


@dataclass
class _Archives:
    files: list[tuple[str, bytes]] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)
    """The ids and file names that some archive holds."""
    values: int = 0
    outside: int = 0
    jobs: int = 0


def _by_id(items: Iterable[DataSet]) -> dict[str, list[DataSet]]:
    found = defaultdict(list)
    for item in items:
        found[item.id].append(item)
    return dict(found)


def write_archives(
    reader: InputReader, target: Format, path: Path, linker: Linker, heads: Mapping[str, Head]
) -> None:
    report, options = reader.report, reader.options
    # The processes have been through the steps on the pivot.
    bare = Options(target, options.carry, replace(options.profile, steps=()))
    used, unused = _by_id(reader.catalogue.objects()), _by_id(reader.unused())
    whole = _Whole(
        target,
        bare,
        linker,
        heads,
        reader.catalogue.wastes,
        used,
        unused,
        reader.attachments,
        reader.known,
        reader.relinked,
    )
    taken: set[str] = set()
    done = 0
    with writing(path) as output:
        for result in reader.workers.map(_write_batch, whole, reader.tasks()):
            for name, data in result.files:
                output.add(name, data)
            report._add(result.entries)
            report.processes += len(result.files)
            report.values += result.values
            report.values_outside += result.outside
            taken |= result.taken
            done += result.jobs
            reader.progress(done / len(reader.heads))
        if not report.processes:
            reasons = "".join(f"\n  {entry}" for entry in report.entries(Kind.FAILED))
            raise InputError(f"There is no process to make an archive of.{reasons[:2000]}")
    log = Log()
    for item in (item for key, items in unused.items() if key not in taken for item in items):
        log.add(Kind.LOST, "data set", _LEFT_OVER, plain(getattr(item, "name", {})) or item.id)
    for name in (name for name in reader.attachments if name not in taken):
        log.add(Kind.LOST, "external document", _LEFT_OVER, name)
    report._add(log.entries())
    OutputWriter(reader, target, path).report_flows()


def _write_batch(whole: _Whole, task: Task) -> _Archives:
    result = _Archives()
    processes = unpack(task.processes) if isinstance(task.processes, bytes) else task.processes
    for position, (file, process) in enumerate(processes):
        result.jobs += 1
        log = Log(file, process.label, process.id)
        try:
            _write_one(_linked(process, task.new_ids.get(position), whole, log), file, whole, result)
        except Exception as error:
            log = first_pass.failure(file, error, process.label)
        result.entries += log.entries()
    return result


def _linked(process: Process, new_id: str | None, whole: _Whole, log: Log) -> Process:
    if new_id:
        # In an archive of its own, nothing else would keep it from taking its stated id back.
        process = with_own_id(process, new_id, whole.target, False, log)
        process = process._with(stated_id=None, es2=process.es2._with(activity_id=None))
    exchanges = [with_waste(e, whole.wastes) for e in process.exchanges]
    return whole.linker.link(process._with(exchanges=exchanges), log)


def _referred_to(process: Process, held: list[DataSet], whole: _Whole) -> list[DataSet]:
    """Flow properties, unit groups and all else that is named by id, also in a remainder."""
    seen, found = {item.id for item in held}, []
    seen.update(e.original.flow.id for e in process.exchanges if e.original and e.original.flow)
    waiting: list[DataSet] = [process, *held]
    while waiting:
        for text in _ID.findall(waiting.pop().model_dump_json(exclude_defaults=True)):
            key = text if text in whole.unused else text.lower()
            if key not in seen and (items := whole.unused.get(key) or whole.used.get(key)):
                seen.add(key)
                found += items
                waiting += items
    return found


def _write_one(process: Process, file: str, whole: _Whole, result: _Archives) -> None:
    report = Report()
    with input_reader(whole.options, report, jobs=1) as reader:
        batch = first_pass.Batch()
        first_pass.add_process(batch, process, whole.target.name, whole.options, Log(file))
        reader.take(batch, reader.loose)
        # Every archive describes a flow as the whole input does, so that they agree in one database.
        own = _by_id(reader.catalogue.objects())
        held = [item for key, items in own.items() for item in whole.used.get(key, items)]
        reader.catalogue = Catalogue(shared={(place,): item for place, item in enumerate(held)})
        reader.loose = _referred_to(process, held, whole)
        reader.known, reader.relinked = whole.known, whole.relinked
        addresses = [
            unquote(a) for item in held + reader.loose if isinstance(item, Source) for a in item.files
        ]
        reader.attachments = {
            name: member
            for name, member in whole.attachments.items()
            if any(f"/{address}".replace("\\", "/").endswith(f"/{name}") for address in addresses)
        }
        path = reader.scratch / "archive.zip"
        OutputWriter(reader, whole.target, path).run(_Linked({}), whole.heads)
        name = "-".join(re.findall(r"\w+", process.label))[:50]
        result.files.append((f"{name}_{process.id.replace('/', '_')}.zip", path.read_bytes()))
    result.entries += report.entries()
    result.taken.update(reader.attachments, (item.id for item in reader.loose))
    result.values += report.values
    result.outside += report.values_outside
