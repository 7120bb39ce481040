"""read, write and convert."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from lcaconv.errors import InputError, UsageError
from lcaconv.format_table import find_format
from lcaconv.inventory import Inventory
from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pipeline import first_pass
from lcaconv.pipeline.catalogue import Catalogue, identity
from lcaconv.pipeline.input_files import real_path
from lcaconv.pipeline.input_reader import BATCH_FILES, InputReader, Progress, input_reader
from lcaconv.pipeline.options import Options, PathLike, Paths, as_paths, make_options
from lcaconv.pipeline.output_modes import write_output
from lcaconv.pipeline.outputs import check_output
from lcaconv.pipeline.workers import without_gc
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Log
from lcaconv.reporting.report import Report
from lcaconv.saving import check_extra_files, save_extra_files

_LISTS = {
    Flow: "flows",
    Source: "sources",
    Contact: "contacts",
    Quantity: "quantities",
    UnitGroup: "unit_groups",
    NativeDataSet: "_natives",
}
# About how much of a conversion's time the first pass takes.
_READING = 0.45


@contextmanager
def progress_of(progress: bool | Progress) -> Iterator[Progress]:
    if progress is not True:
        yield progress or (lambda _: None)
        return
    from tqdm.auto import tqdm

    # Without its thread, so that the command can fork its workers.
    quiet_bar: Any = type("Bar", (tqdm,), {"monitor_interval": 0})
    with quiet_bar(
        total=100, leave=False, miniters=1, bar_format="{l_bar}{bar}| {elapsed}<{remaining}"
    ) as bar:

        def advance(share: float) -> None:
            bar.update(int(100 * share) - bar.n)

        yield advance


def read(
    inputs: Paths,
    *,
    from_: str | None = None,
    ignore_carry: bool = False,
    lookup: Paths | None = None,
    jobs: int | None = None,
    progress: bool | Progress = False,
) -> Inventory:
    """Read files, folders and archives of any format into memory.

    A file that cannot be read is named in the inventory's `report`. If none can, InputError is raised.
    """
    inventory, options = Inventory(), Options(ignore_carry=ignore_carry, in_memory=True)
    with (
        without_gc(),
        progress_of(progress) as tell,
        input_reader(options, inventory.report, jobs, None, tell) as reader,
    ):
        reader.read(as_paths(inputs), as_paths(lookup), from_)
        reader.require_data()
        inventory.processes = [process for _, process in reader.processes()]
        inventory.report.processes = len(inventory.processes)
        catalogue = Catalogue()
        for process in inventory.processes:
            catalogue.add(process)
        distinct: dict[object, DataSet] = {}
        for item in catalogue.objects():
            distinct.setdefault(identity(item), item)
        inventory_of((*distinct.values(), *reader.unused()), inventory)
        for name, member in reader.attachments.items():
            inventory.attachments[name] = member if isinstance(member, bytes) else reader.files.read(member)
    return inventory


def inventory_of(items: Iterable[DataSet], inventory: Inventory | None = None) -> Inventory:
    """Sorts flows, sources and the like into their lists."""
    inventory = Inventory() if inventory is None else inventory
    for item in items:
        getattr(inventory, _LISTS[type(item)]).append(item)
    return inventory


def write(
    inventory: Inventory | Process | Iterable[Process],
    output: PathLike,
    *,
    to: str,
    flows: PathLike | None = None,
    carry: bool = True,
    strict: bool = False,
    profile: str | None = None,
    split: bool = False,
    separate: bool = False,
    salt: str | None = None,
    lookup: Paths | None = None,
    force: bool = False,
    report: PathLike | None = None,
    unmapped: PathLike | None = None,
    progress: bool | Progress = False,
) -> Report:
    """Write an inventory, or some processes, which stay as they are. The options are those of `convert`."""
    if not isinstance(inventory, Inventory):
        inventory = Inventory([inventory] if isinstance(inventory, Process) else list(inventory))
    options = make_options(to, flows, carry, profile, split)
    options.set_output(Path(output), separate, salt)
    result = Report(find_format(to).name, Path(output), strict)
    check_output(Path(output), as_paths(lookup) + [p for p in as_paths(flows) if p.is_file()], force)
    check_extra_files(report, unmapped, [*as_paths(lookup), *as_paths(flows)], Path(output), force)
    with progress_of(progress) as tell, input_reader(options, result, 1, None, tell) as reader:
        if lookup is not None:
            reader.read([], as_paths(lookup))
        _take(inventory, reader)
        reader.require_data()
        write_output(reader, find_format(to), Path(output))
    save_extra_files(result, report, unmapped, force)
    return result


def _take(inventory: Inventory, reader: InputReader) -> None:
    for start in range(0, len(inventory.processes), BATCH_FILES):
        batch = first_pass.Batch()
        for process in inventory.processes[start : start + BATCH_FILES]:
            reader.report._add(add_handed_over(batch, checked(process), reader.options).entries())
        reader.take(batch, reader.loose)
    reader.others += [item for name in _LISTS.values() for item in getattr(inventory, name)]
    reader.attachments |= inventory.attachments


def add_handed_over(batch: first_pass.Batch, process: Process, options: Options, memo: Memo = NO_MEMO) -> Log:
    log = Log("", process.label, process.id)
    # A flow that mapping replaces does not become one that no process uses.
    batch.catalogue.in_use.update(identity(exchange.flow) for exchange in process.exchanges)
    first_pass.add_process(batch, process, None, options, log, memo)
    return log


def checked(process: Process) -> Process:
    """Assignments are not validated, so a process that was edited may hold anything."""
    try:
        return Process.model_validate(process.model_dump(exclude_defaults=True, warnings=False))
    except ValidationError as error:
        problem = error.errors()[0]
        where = ".".join(map(str, problem["loc"]))
        raise InputError(f"process {process.id}, {where}: {problem['msg']} ({problem['input']!r})") from None


def convert(
    inputs: Paths,
    output: PathLike | None = None,
    *,
    to: str,
    from_: str | None = None,
    ignore_carry: bool = False,
    flows: PathLike | None = None,
    carry: bool = True,
    strict: bool = False,
    profile: str | None = None,
    split: bool = False,
    separate: bool = False,
    salt: str | None = None,
    lookup: Paths | None = None,
    force: bool = False,
    report: PathLike | None = None,
    unmapped: PathLike | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: bool | Progress = False,
) -> Report:
    """Convert files, folders and archives without holding them in memory.

    The options are those of the command line; `carry=False` is `--no-carry`. An input that fails is
    named in the report, and the rest is written. An LcaconvError means that nothing was written.
    """
    options, paths, target = make_options(to, flows, carry, profile, split), as_paths(inputs), find_format(to)
    options.ignore_carry = ignore_carry
    if not paths:
        raise UsageError("Name at least one input.")
    first = real_path(paths[0])
    usual = f"{first.name if first.is_dir() else first.stem}-{target.name}{'' if separate else '.zip'}"
    path = Path(usual if output is None else output)
    options.set_output(path, separate, salt)
    check_output(path, paths + as_paths(lookup) + [p for p in as_paths(flows) if p.is_file()], force)
    check_extra_files(report, unmapped, [*paths, *as_paths(lookup), *as_paths(flows)], path, force)
    result = Report(target.name, path, strict)
    with progress_of(progress) as tell, input_reader(options, result, jobs, executor) as reader:
        reader.progress = lambda share: tell(_READING * share)
        reader.read(paths, as_paths(lookup), from_)
        reader.require_data()
        reader.progress = lambda share: tell(_READING + (1 - _READING) * share)
        write_output(reader, target, path)
    save_extra_files(result, report, unmapped, force)
    return result
