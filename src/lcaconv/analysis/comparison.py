"""`diff`: whether two inputs mean the same.

Where a conversion has no carry, no list here says what its format cannot hold. That is measured, as the loss
is: the other side is converted in the same way, and the two conversions are compared.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from lcaconv.analysis import sides
from lcaconv.analysis.differences import TOPICS, Diff, Difference
from lcaconv.analysis.field_comparison import changes, shown
from lcaconv.analysis.flow_lists import NEWEST, OLDER
from lcaconv.analysis.pairing import pair
from lcaconv.analysis.process_comparison import Compared, compare, difference
from lcaconv.analysis.sides import Side
from lcaconv.analysis.stored_processes import StoredProcess, loaded
from lcaconv.api import progress_of
from lcaconv.driver.registry import traits_of
from lcaconv.flowlists import Match, Translator
from lcaconv.flowlists.names import EF
from lcaconv.format_table import FORMATS
from lcaconv.inventory import Inventory
from lcaconv.pipeline.input_reader import InputReader, Progress, input_reader
from lcaconv.pipeline.options import KEEP, Options, Paths
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process
from lcaconv.reporting.report import Report

# About how much of the time reading one side takes.
_READING = 0.35
_FEW = 100
"""So many processes are converted without trying a sample first."""
_OF_EACH_KIND = 3
_WHICH = re.compile(r"\[.*\]|(?<=share) of .*")


def diff(
    a: Paths | Inventory,
    b: Paths | Inventory,
    *,
    lookup: Paths | None = None,
    jobs: int | None = None,
    progress: bool | Progress = False,
) -> Diff:
    """Compare two inputs of any formats by meaning.

    Ids, order, and the unit or direction in which an amount is stated are not differences.
    """
    with progress_of(progress) as tell, input_reader(Options(), Report(), jobs) as home:
        first = sides.load(a, lookup, home, lambda share: tell(_READING * share))
        second = sides.load(b, lookup, home, lambda share: tell(_READING * (1 + share)))
        found, compared_as = _closest(first, second, home)
        if not (first.processes or second.processes):
            found = list(_without_processes(first.rest, second.rest))
        tell(1.0)
    order = list(TOPICS)
    found.sort(key=lambda item: order.index(item.topic))
    return Diff(
        found, (len(first.processes), len(second.processes)), first.failed + second.failed, compared_as
    )


def _flat(compared: list[Compared]) -> list[Difference]:
    return [item for row in compared for item in row.differences]


def _closest(a: Side, b: Side, home: InputReader) -> tuple[list[Difference], str | None]:
    """The fewest differences: as the two stand, or with either one taken for a conversion of the other."""
    compared = compare(a.processes, b.processes, home.workers)
    best: tuple[list[Difference], str | None] = (_flat(compared), None)
    # In their own order, which decides which description of a shared flow a conversion keeps.
    same_a, rest_a = _parted(a.processes, {id(row.a) for row in compared if row.differences})
    same_b, rest_b = _parted(b.processes, {id(row.b) for row in compared if row.differences})
    for source, model, side in ((rest_a, rest_b, a), (rest_b, rest_a, b)):
        if not (best[0] and source and model):
            break
        # Without a carry, a process does not know that it ever had another format.
        target = Counter(process.head.origin for process in model).most_common(1)[0][0]
        if target is None or target not in FORMATS or traits_of(target).holds_everything:
            continue
        is_native = all(process.head.origin == target for process in source)
        if is_native and any(d.field == "flow.kind" for d in best[0]):
            continue
        flows = _flow_list(loaded(source), loaded(model), target, is_native)
        # Into its own format, a conversion only repairs, maps, and drops properties that master data gave.
        # Whatever else it would even out is an edit.
        if (
            is_native
            and flows == KEEP
            and not (side.needed_repair or any(d.field == "flow.properties" for d in best[0]))
        ):
            continue
        convert = partial(sides.converted, unheld=side.unheld, to=target, flows=flows, home=home)
        if len(source) > _FEW and not _helps(compared, side is a, convert, home):
            continue
        if converted := convert(source):
            x, y = (converted, model) if source is rest_a else (model, converted)
            found = _flat(compare(same_a + x, same_b + y, home.workers))
            if traits_of(target).numbers_data_sets and not is_native:
                # Such data sets are numbered as they come.
                found = [item for item in found if item.field != "administration.registration_number"]
            if len(found) < len(best[0]):
                best = found, target
    return best


def _parted(
    processes: list[StoredProcess], differing: set[int]
) -> tuple[list[StoredProcess], list[StoredProcess]]:
    return [p for p in processes if id(p) not in differing], [p for p in processes if id(p) in differing]


def _helps(
    compared: list[Compared],
    converts_a: bool,
    convert: Callable[[list[StoredProcess]], list[StoredProcess]],
    home: InputReader,
) -> bool:
    """Whether a conversion evens out anything in a sample that has each kind of difference a few times."""
    seen: Counter[tuple[str, str]] = Counter()
    sample = []
    for row in compared:
        kinds = {(item.change, _WHICH.sub("", item.field or "")) for item in row.differences}
        if any(seen[kind] < _OF_EACH_KIND for kind in kinds):
            seen.update(kinds)
            sample.append(row)
    x, y = [row.a for row in sample if row.a], [row.b for row in sample if row.b]
    before = _flat(compare(x, y, home.workers))
    x, y = (convert(x), y) if converts_a else (x, convert(y))
    places = [
        Counter((d.process, d.exchange, d.field) for d in found)
        for found in (before, _flat(compare(x, y, home.workers)))
    ]
    return bool(places[0] - places[1])


def _flow_list(source: Iterable[Process], model: Iterable[Process], to: str, is_native: bool) -> str:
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
