"""`validate`: what reading finds, and the checks that need a whole process or the whole input."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from lcaconv.analysis.problems import Problem, Validation
from lcaconv.analysis.severity import ERROR, WARNING, problems_of
from lcaconv.api import progress_of
from lcaconv.converter_kit.library import Document
from lcaconv.driver.registry import converter_of, traits_of
from lcaconv.errors import InputError, UsageError
from lcaconv.pipeline.catalogue import Catalogue, Key, identity
from lcaconv.pipeline.input_reader import InputReader, Progress, input_reader
from lcaconv.pipeline.links import Receiver
from lcaconv.pipeline.options import Options, Paths, as_paths
from lcaconv.pipeline.process_check import is_empty_result
from lcaconv.pipeline.system_check import checked_linker
from lcaconv.pivot import allocation
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.pivot.uncertainty import defect
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.report import Report


def validate(
    inputs: Paths,
    *,
    lookup: Paths | None = None,
    jobs: int | None = None,
    progress: bool | Progress = False,
) -> Validation:
    """Check files, folders and archives against their schemas, and for what a schema cannot see.

    A file that cannot be read makes the input invalid. If none can, InputError is raised.
    """
    if not (paths := as_paths(inputs)):
        raise UsageError("Name at least one input.")
    report, hopeless = Report(), Report()
    with (
        progress_of(progress) as tell,
        input_reader(Options(leave_carry=True), report, jobs, None, tell) as reader,
    ):
        reader.read(paths, as_paths(lookup))
        explained = _explain_failures(reader, hopeless)
        # Impact categories are not read, but their schema is checked.
        if not explained and (report.count(Kind.FAILED) or not reader.formats):
            reader.require_data()
        checks = _Checks(reader)
        for file, process in reader.processes():
            report._add(checks.of_process(file, process).entries())
        report._add([entry for log in _repeated(reader.others) for entry in log.entries()])
    sole_products = checks.sole_products
    passed_over = {
        (entry.file, entry.dataset) for entry in report.entries(Kind.SKIPPED) if entry.field != "carry"
    }

    def problems() -> Iterator[Problem]:
        for entry in hopeless:
            yield from problems_of(entry, repairable=False)
        for entry in report:
            if entry.field == "allocation" and entry.dataset_id in sole_products:
                # ecoinvent 2 has such data sets: what is left of a process after it was allocated.
                entry = entry._replace(message=WARNING + entry.message)
            if not (
                entry.kind is Kind.FAILED and entry.file in explained and ": cannot read " in entry.message
            ):
                yield from problems_of(entry, (entry.file, entry.dataset) not in passed_over)

    return Validation(reader.formats, len(reader.heads), problems, str(paths[0]) if len(paths) == 1 else None)


def _explain_failures(reader: InputReader, found: Report) -> set[str]:
    """Find all violations of data sets with an unreadable amount, and return the names of their files."""
    logs = {entry.file: Log(entry.file) for entry in reader.report.entries(Kind.FAILED)}
    for member, row, _, _ in reader.documents:
        if member.name in logs:
            with suppress(InputError):
                document = Document(member.name, reader.files.read(member), member.line_offset)
                logs[member.name].take(converter_of(row).all_faults(document))
    entries = [entry for log in logs.values() for entry in log.entries()]
    found._add(entries)
    return {entry.file for entry in entries}


class _Checks:
    def __init__(self, reader: InputReader) -> None:
        self._linker = checked_linker(reader.roster, reader.catalogue, Receiver(), reader.report)
        self._present = {item.id for item in reader.others}
        self._first: dict[str, tuple[str, list[int]]] = {}
        self.sole_products: set[str] = set()
        """Processes whose shares do not sum to 100, but that have nothing to share among."""
        self._as_stored = {d.member.name for d in reader.documents if traits_of(d.format).holds_everything}
        self._orphans = {entry.dataset_id for entry in reader.report.entries(Kind.UNLINKED)}
        """Child data sets whose parent is absent."""

    def of_process(self, file: str, process: Process) -> Log:
        log = Log(file, process.label, process.id)
        self._identity(process, log)
        self._reference_flow(process, log)
        if any(allocation.problems(process)) and len(allocation.products(process)) < 2:
            self.sole_products.add(process.id)
        if is_empty_result(process):
            log.add(Kind.REPAIRED, "exchanges", WARNING + "the result has no inventory, so it counts as 0")
        self._references(process, log)
        if file in self._as_stored:
            # The other readers report these themselves.
            for exchange in process.exchanges:
                shape = exchange.uncertainty and exchange.uncertainty.distribution
                if shape and (problem := defect(shape, exchange.amount)):
                    log.add(Kind.REPAIRED, "uncertainty", problem, exchange.flow.label)
        return log

    def _identity(self, process: Process, log: Log) -> None:
        if process.id not in self._first:
            self._first[process.id] = log.file, process.version
            return
        file, version = self._first[process.id]
        traits = traits_of(process.origin)
        if traits.versions_share_id and version != process.version:
            message = WARNING + "another version of this process is in the input"
        elif not traits.has_ids:
            message = ERROR + "another process has the same identity, so links cannot tell them apart"
        else:
            message = ERROR + "another process has the same id"
        log.add(Kind.REPAIRED, "id", message, f"{process.id}, first in {file.rpartition('/')[2]}")

    def _reference_flow(self, process: Process, log: Log) -> None:
        if process.reference is None:
            # ILCD allows a functional unit in its place, and a child may inherit one.
            excused = process.modelling.functional_unit or process.id in self._orphans
            message = (WARNING if excused else ERROR) + "the process has no reference flow"
            log.add(Kind.REPAIRED, "exchange.reference", message)
        elif not process.reference.amount:
            message = WARNING + "the amount of the reference flow is 0"
            log.add(Kind.REPAIRED, "exchange.reference", message, process.reference.flow.label)

    def _references(self, process: Process, log: Log) -> None:
        self._linker.check_stated(process, log)
        held = Catalogue()
        held.add(process)
        for item in held.shared.values():
            # lcaconv writes a stand-in for an absent data set, and that is there.
            if isinstance(item, Source | Contact) and item.absent and item.id not in self._present:
                kind = type(item).__name__.lower()
                message = f"{WARNING}the {kind} is not in the input or --lookup"
                log.add(Kind.REPAIRED, kind, message, f"{plain(item.name)} ({item.id})".strip())
        in_flows = traits_of(process.origin).units_in_flows
        for flow in (e.flow for e in process.exchanges if e.unit is None and in_flows):
            if not flow.absent:
                message = "its flow property or unit group is not in the input or --lookup"
                log.add(Kind.REPAIRED, "exchange.unit", WARNING + message, flow.label)


def _repeated(items: list[DataSet]) -> Iterator[Log]:
    """Flows, sources and the like. Archives often bring copies of the same ones, which do no harm."""
    first: dict[Key, DataSet] = {}
    for item in items:
        if first.setdefault(identity(item), item).__dict__ != item.__dict__:
            log = Log("", plain(item.__dict__.get("name", {})), item.id)
            message = (
                f"{WARNING}two different {type(item).__name__.lower()} data sets have this id and version"
            )
            log.add(Kind.REPAIRED, "id", message, item.id)
            yield log
