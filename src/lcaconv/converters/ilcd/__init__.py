"""ILCD 1.1: processes, and the five kinds of data set that they refer to."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from lcaconv.converters.ilcd import datasets, lift_shared, lower_shared, tables, values
from lcaconv.converters.ilcd.lift import lift
from lcaconv.converters.ilcd.lower import lower
from lcaconv.converters.ilcd.lower_exchanges import IlcdLayout, flow_key
from lcaconv.converters.ilcd.quantities import Shelf, measured
from lcaconv.converters.shared import documents
from lcaconv.converters.shared.interface import Document, Layout, Library, Lifted, Written
from lcaconv.formats.binder import Reading, local_name
from lcaconv.formats.ilcd import BINDER, KINDS, ROOTS, repair_keys
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid, derive_id
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log

_LIFT: dict[str, Callable[[Any, Library, Log], Any]] = {
    "processes": lift,
    "flows": lift_shared.lift_flow,
    "flowproperties": lift_shared.lift_quantity,
    "unitgroups": lift_shared.lift_unit_group,
    "sources": lift_shared.lift_source,
    "contacts": lift_shared.lift_contact,
}
_LOWER: dict[type, Callable[[Any], Any]] = {
    Quantity: lower_shared.lower_quantity,
    UnitGroup: lower_shared.lower_unit_group,
    Source: lower_shared.lower_source,
    Contact: lower_shared.lower_contact,
}


def read(document: Document, library: Library) -> Iterator[Lifted | Log]:
    log = Log(document.name)
    cls = ROOTS[local_name(document.root.tag)]
    carry = documents.take_carry(document.root) if KINDS[cls].folder == "processes" else None
    reading = Reading(BINDER, document.name)
    model: Any = reading.read(cls, document.root)
    repair_keys(model, reading.note)
    datasets.expand(model)
    item = _LIFT[KINDS[cls].folder](model, library, log)
    native = documents.was_native(carry, "ilcd")
    if isinstance(item, Process):
        again: object = lower(item, IlcdLayout(), native, Log())[0]
    elif isinstance(item, Flow):
        keys = [item.quantity, *(p.id for p in item.properties)]
        shelf = Shelf(library.quantities[key] for key in keys if key in library.quantities)
        again = lower_shared.lower_flow(item, shelf, False, Log())
    else:
        again = _LOWER[type(item)](item)
    datasets.keep_remainder(item, again, model, native)
    documents.finish_reading(item, getattr(item, "label", None) or plain(item.name), reading, log)
    yield Lifted(item, log, carry)


def complete(process: Process, profile: str | None, log: Log) -> Process:
    return process


def lay_out(shared: Iterable[DataSet], layout: Layout, log: Log) -> tuple[Layout, list[tuple[str, str]]]:
    shared = list(shared)
    made = IlcdLayout(layout.profile, layout.heads, layout.one_file)
    shelf = Shelf(shared)
    files: dict[str, str] = {}

    def add(item: DataSet, model: object) -> None:
        path = f"ILCD/{KINDS[type(model)].folder}/{as_uuid(item.id)}"
        if f"{path}.xml" in files:
            path += "_" + values.lower_version(item.version)
        if f"{path}.xml" not in files:
            files[f"{path}.xml"] = datasets.write(item, model, layout.profile, log)[1]

    meanings: dict[str, tuple[str, bool]] = {}
    versions: dict[str, set[tuple[int, ...]]] = {}
    for flow in (item for item in shared if isinstance(item, Flow)):
        key = flow_key(flow, measured(flow, flow.unit).quantity)
        if key in made.flows:
            continue
        seen = versions.setdefault(flow.id, set())
        if meanings.setdefault(flow.id, key[2:]) != key[2:] and (key[1] in seen or not flow.quantity):
            log.add(Kind.CHANGED, "flow", "it is used with units of two dimensions, so the second got a flow of its own", flow.label)
            flow = flow._with(id=derive_id(flow.id, *key[2:]), remainder={})
        seen.add(key[1])
        made.flows[key] = (flow.id, flow.declared_amount)
        add(flow, lower_shared.lower_flow(flow, shelf, layout.profile == "openlca", log))
    others: dict[tuple[type, str, tuple[int, ...]], DataSet] = {}
    converted = any(head.origin != "ilcd" for head in layout.heads.values())
    for item in (*shared, *shelf.quantities.values(), *shelf.groups.values()):
        if not isinstance(item, Flow):
            others.setdefault((type(item), item.id, tuple(item.version)), item)
    if converted and not any(key[1] == tables.FORMAT_SOURCE.id for key in others):
        others[Source, "", ()] = tables.FORMAT_SOURCE
    for item in others.values():
        add(item, _LOWER[type(item)](item))
    return made, list(files.items())


def write(process: Process, layout: Layout, log: Log) -> Written:
    assert isinstance(layout, IlcdLayout)
    lowered, numbers = lower(process, layout, process.origin == "ilcd", log)
    model, text = datasets.write(process, lowered, layout.profile, log)

    def read_back(library: Library) -> Process:
        datasets.expand(model)
        return lift(model, library, Log())

    ids = {key: str(number) for key, number in numbers.items()}
    return Written(f"ILCD/processes/{as_uuid(process.id)}.xml", text, ids, read_back)


def with_carry(text: str, carry: str) -> str:
    end = "</processDataSet>"
    if text.endswith(f"\n </common:other>\n{end}\n"):
        return documents.insert_before(text, "</common:other>", carry)
    return documents.insert_before(text, end, f" <common:other>\n{carry}\n </common:other>")
