"""`diff`: whether two inputs mean the same.

Where a conversion has no carry, no list here says what its format cannot hold. That is measured, as the loss
is: the other side is converted in the same way, and the two conversions are compared.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from lcaconv.analysis.differences import TOPICS, Diff, Difference
from lcaconv.analysis.field_comparison import changes, shown
from lcaconv.analysis.flow_lists import NEWEST, OLDER
from lcaconv.analysis.pairing import pair
from lcaconv.analysis.process_comparison import Compared, compare, difference
from lcaconv.api import progress_of, read, write
from lcaconv.carry.seal import unsealed
from lcaconv.driver.registry import traits_of
from lcaconv.errors import LcaconvError
from lcaconv.flowlists import Match, Translator
from lcaconv.flowlists.names import EF
from lcaconv.flowlists.translation import untranslated
from lcaconv.format_table import FORMATS
from lcaconv.inventory import Inventory
from lcaconv.pipeline.catalogue import Catalogue, identity
from lcaconv.pipeline.input_reader import Progress
from lcaconv.pipeline.options import KEEP, Paths
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

# About how much of the time reading one side takes.
_READING = 0.35


def diff(
    a: Paths | Inventory,
    b: Paths | Inventory,
    *,
    lookup: Paths | None = None,
    jobs: int | None = None,
    progress: bool | Progress = False,
) -> Diff:
    """Compare two inputs of any formats by meaning. Both are held in memory.

    Ids, order, and the unit or direction in which an amount is stated are not differences.
    """
    with progress_of(progress) as tell:
        first = _load(a, lookup, jobs, lambda share: tell(_READING * share))
        second = _load(b, lookup, jobs, lambda share: tell(_READING * (1 + share)))
        left, right = ([_as_first_read(process) for process in side.processes] for side in (first, second))
        faulty = (_needed_repair(first), _needed_repair(second))
        found, compared_as = _closest(left, right, faulty, (_unheld(first), _unheld(second)), jobs)
        if not (left or right):
            found = list(_without_processes(first, second))
        tell(1.0)
    order = list(TOPICS)
    failed = [
        str(entry)
        for given, side in ((a, first), (b, second))
        if given is not side
        for entry in side.report.entries(Kind.FAILED)
    ]
    found.sort(key=lambda item: order.index(item.topic))
    return Diff(found, (len(left), len(right)), failed, compared_as)


def _load(side: Paths | Inventory, lookup: Paths | None, jobs: int | None, tell: Progress) -> Inventory:
    return side if isinstance(side, Inventory) else read(side, lookup=lookup, jobs=jobs, progress=tell)


def _as_first_read(process: Process) -> Process:
    return untranslated(unsealed(process, Log()))


def _needed_repair(inventory: Inventory) -> bool:
    return bool(inventory.report.count(Kind.REPAIRED) or inventory.report.count(Kind.FILLED_IN))


def _unheld(inventory: Inventory) -> Inventory:
    """The sources and contacts that no process holds. A conversion may describe them in a comment."""
    held = Catalogue()
    for process in inventory.processes:
        held.add(process)
    return Inventory(
        sources=[item for item in inventory.sources if identity(item) not in held.in_use],
        contacts=[item for item in inventory.contacts if identity(item) not in held.in_use],
    )


def _flat(compared: list[Compared]) -> list[Difference]:
    return [item for row in compared for item in row.differences]


def _closest(
    a: list[Process],
    b: list[Process],
    faulty: tuple[bool, bool],
    unheld: tuple[Inventory, Inventory],
    jobs: int | None,
) -> tuple[list[Difference], str | None]:
    """The fewest differences: as the two stand, or with either one taken for a conversion of the other."""
    compared = compare(a, b)
    best: tuple[list[Difference], str | None] = (_flat(compared), None)
    # In their own order, which decides which description of a shared flow a conversion keeps.
    same_a, rest_a = _parted(a, {id(row.a) for row in compared if row.differences})
    same_b, rest_b = _parted(b, {id(row.b) for row in compared if row.differences})
    for source, model, is_faulty, beside in zip(
        (rest_a, rest_b), (rest_b, rest_a), faulty, unheld, strict=True
    ):
        if not (best[0] and source and model):
            break
        # Without a carry, a process does not know that it ever had another format.
        target = Counter(process.origin for process in model).most_common(1)[0][0]
        if target is None or target not in FORMATS or traits_of(target).holds_everything:
            continue
        is_native = all(process.origin == target for process in source)
        if is_native and any(d.field == "flow.kind" for d in best[0]):
            continue
        flows = _flow_list(source, model, target, is_native)
        # Into its own format, a conversion only repairs, maps, and drops properties that master data gave.
        # Whatever else it would even out is an edit.
        if (
            is_native
            and flows == KEEP
            and not (is_faulty or any(d.field == "flow.properties" for d in best[0]))
        ):
            continue
        if converted := _converted(replace(beside, processes=source), target, flows, jobs):
            x, y = (converted, model) if source is rest_a else (model, converted)
            found = _flat(compare(same_a + x, same_b + y))
            if traits_of(target).numbers_data_sets and not is_native:
                # Such data sets are numbered as they come.
                found = [item for item in found if item.field != "administration.registration_number"]
            if len(found) < len(best[0]):
                best = found, target
    return best


def _parted(processes: list[Process], differing: set[int]) -> tuple[list[Process], list[Process]]:
    return [p for p in processes if id(p) not in differing], [p for p in processes if id(p) in differing]


def _converted(source: Inventory, to: str, flows: str, jobs: int | None) -> list[Process]:
    """Nothing, if they do not all arrive."""
    try:
        with TemporaryDirectory(prefix="lcaconv-", ignore_cleanup_errors=True) as folder:
            path = Path(folder, "converted.zip")
            write(source, path, to=to, flows=flows, carry=False)
            converted = read(path, jobs=jobs).processes
    except (LcaconvError, OSError):
        return []
    return converted if len(converted) == len(source.processes) else []


def _flow_list(source: list[Process], model: list[Process], to: str, is_native: bool) -> str:
    """The value of --flows that comes nearest to the model's elementary flows."""

    def key(flow: Flow) -> object:
        return (flow.id, flow.label) if traits_of(to).has_ids else flow.label

    wanted = {key(e.flow) for p in model for e in p.exchanges if e.flow.kind == "elementary"}
    exchanges = {
        (e.flow.id, e.unit, e.direction): e
        for process in source
        for e in process.exchanges
        if e.flow.kind == "elementary" or e.flow.absent
    }.values()
    missed = {KEEP: len(wanted - {key(e.flow) for e in exchanges})}
    for name in (EF, NEWEST, *OLDER) if traits_of(to).flow_list == EF else (NEWEST, *OLDER, EF):
        if (is_native or len(missed) > 1) and not min(missed.values()):
            break
        translator = Translator(name)
        matches = ((e, translator.match(e.flow, e.unit, e.direction == "input")) for e in exchanges)
        moved = (m if isinstance(m, Match) else e for e, m in matches)
        missed[name] = len(wanted - {key(item.flow) for item in moved})
    return min(missed, key=lambda name: missed[name])


def _without_processes(a: Inventory, b: Inventory) -> Iterator[Difference]:
    """Reference data: the flows, sources and the like are all that there is to compare."""

    def title(item: DataSet) -> str:
        return f"{type(item).__name__.lower()} {getattr(item, 'label', None) or plain(vars(item)['name'])}"

    def items(side: Inventory) -> list[DataSet]:
        return [*side.flows, *side.quantities, *side.unit_groups, *side.sources, *side.contacts]

    for x, y in pair(items(a), items(b), [lambda i: (type(i), i.id, *i.version), lambda i: (type(i), i.id)]):
        if x and y:
            yield from (difference(c, title(x))._replace(topic="documentation") for c in changes(x, y))
        for item in () if x and y else filter(None, (x, y)):
            sides = shown(x and x.id), shown(y and y.id)
            yield Difference("documentation", "removed" if x else "added", title(item), None, "id", *sides)
