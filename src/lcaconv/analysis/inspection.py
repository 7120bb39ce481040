"""`inspect`: what is in an input."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from lcaconv.analysis import flow_lists
from lcaconv.analysis.contents import Inspection, ListedProcess, UnlinkedInput
from lcaconv.analysis.wording import as_text
from lcaconv.api import progress_of
from lcaconv.converter_kit.layout import Head
from lcaconv.errors import UsageError
from lcaconv.pipeline.input_reader import Progress, input_reader
from lcaconv.pipeline.links import Linker, Receiver
from lcaconv.pipeline.needs import needs_of
from lcaconv.pipeline.options import Options, Paths, as_paths
from lcaconv.pipeline.system_check import checked_linker
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind
from lcaconv.reporting.report import Report

_CHOICES_SHOWN = 10


def inspect(
    inputs: Paths,
    *,
    process: str | None = None,
    lookup: Paths | None = None,
    jobs: int | None = None,
    progress: bool | Progress = False,
) -> Inspection:
    """Count what files, folders and archives hold, without holding them in memory.

    `process` picks one process by its id, its name, or a part of either that fits no other.
    """
    if not (paths := as_paths(inputs)):
        raise UsageError("Name at least one input.")
    report = Report()
    listing: list[ListedProcess] = []
    unlinked: Counter[tuple[str, str | None, str]] = Counter()
    with progress_of(progress) as tell, input_reader(Options(), report, jobs, None, tell) as reader:
        reader.read(paths, as_paths(lookup))
        reader.require_data()
        # A process that repeats an id is known by a derived one, so that it can be asked for.
        heads = list(reader.heads.values())
        names = [(head.id, head.name, head.location) for head in heads]
        wanted = _choose(process, names) if process is not None else 0 if len(heads) == 1 else None
        shared = [*reader.catalogue.objects(), *reader.unused()]
        linker = checked_linker(reader.roster, reader.catalogue, Receiver(), Report())
        chosen, wastes = None, reader.catalogue.wastes
        for position, (_, item) in enumerate(reader.processes()):
            listing.append(ListedProcess(item.label, item.location, len(item.exchanges), heads[position].id))
            unlinked.update(_unlinked(item, heads[position], linker, wastes))
            chosen = item if position == wanted else chosen
    flows = {item.id: item for item in shared if isinstance(item, Flow)}.values()
    elementary = [flow for flow in flows if flow.kind == "elementary" and not flow.absent]
    absent = [flow for flow in flows if flow.absent]
    lists = flow_lists.counts(elementary + absent)
    return Inspection(
        formats=reader.formats,
        processes=len(listing),
        exchanges=sum(row.exchanges for row in listing),
        products=len(flows) - len(elementary) - len(absent),
        elementary_flows=len(elementary),
        absent_flows=len(absent),
        sources=len({item.id for item in shared if isinstance(item, Source) and not item.absent}),
        contacts=len({item.id for item in shared if isinstance(item, Contact) and not item.absent}),
        locations=dict(Counter(row.location for row in listing if row.location).most_common()),
        flow_list=next((name for name, number in lists.items() if 2 * number > len(elementary)), None),
        flow_lists=lists,
        unlinked=[UnlinkedInput(name, place, n, why) for (name, place, why), n in unlinked.most_common()],
        listing=listing,
        failed=[str(entry) for entry in report.entries(Kind.FAILED)],
        process=chosen,
    )


def _unlinked(
    process: Process, head: Head, linker: Linker, wastes: set[str]
) -> Iterator[tuple[str, str | None, str]]:
    flows = {exchange.id: exchange.flow for exchange in process.exchanges}
    for need in needs_of(process):
        choice, flow = linker.choose(need.among(wastes), head), flows[need.exchange_id]
        # An absent flow may as well be a resource.
        if choice and choice.problem and not flow.absent:
            yield flow.label, flow.location, choice.problem


def _choose(wanted: str, names: list[tuple[str, str, str | None]]) -> int:
    """The position of the process that is meant."""
    text = wanted.strip().casefold()
    spellings = [
        (key.casefold(), name.casefold(), f"{name} [{location}]".casefold()) for key, name, location in names
    ]
    fitting = [index for index, known in enumerate(spellings) if text in known] or [
        index for index, (key, _, title) in enumerate(spellings) if key.startswith(text) or text in title
    ]
    if len(fitting) == 1:
        return fitting[0]
    if not fitting:
        raise UsageError(f"No process has {wanted!r} in its name or as its id. `inspect --all` lists them.")
    lines = [f"{len(fitting):,} processes fit {wanted!r}. Name one by its id:"]
    lines += ["  {}  {} [{}]".format(*names[index]) for index in fitting[:_CHOICES_SHOWN]]
    raise UsageError(as_text(lines + ["  ..."] * (len(fitting) > _CHOICES_SHOWN)))
