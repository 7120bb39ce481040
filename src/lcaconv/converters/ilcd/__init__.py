"""ILCD 1.1: processes, and the five kinds of data set that they refer to."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from lcaconv.converter_kit import xml_documents
from lcaconv.converter_kit.interface import Document, Layout, Library, Lifted, Written
from lcaconv.converters.ilcd import datasets, lift_supporting_datasets, lower_supporting_datasets
from lcaconv.converters.ilcd import tables as tables
from lcaconv.converters.ilcd import values as values
from lcaconv.converters.ilcd.archive import shared_documents
from lcaconv.converters.ilcd.lift import lift
from lcaconv.converters.ilcd.lower import lower
from lcaconv.converters.ilcd.lower_exchanges import IlcdLayout
from lcaconv.converters.ilcd.lower_exchanges import flow_key as flow_key
from lcaconv.converters.ilcd.quantities import Shelf
from lcaconv.converters.ilcd.quantities import measured as measured
from lcaconv.formats.binder import Reading, local_name
from lcaconv.formats.ilcd import BINDER, KINDS, ROOTS, repair_keys
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.flow import Quantity as Quantity
from lcaconv.pivot.flow import UnitGroup as UnitGroup
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.ids import derive_id as derive_id
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact as Contact
from lcaconv.pivot.references import Source as Source
from lcaconv.reporting.entries import Kind as Kind
from lcaconv.reporting.entries import Log

_LIFT: dict[str, Callable[[Any, Library, Log], Any]] = {
    "processes": lift,
    "flows": lift_supporting_datasets.lift_flow,
    "flowproperties": lift_supporting_datasets.lift_quantity,
    "unitgroups": lift_supporting_datasets.lift_unit_group,
    "sources": lift_supporting_datasets.lift_source,
    "contacts": lift_supporting_datasets.lift_contact,
}


def read(document: Document, library: Library) -> Iterator[Lifted | Log]:
    log = Log(document.name)
    cls = ROOTS[local_name(document.root.tag)]
    carry = xml_documents.take_carry(document.root) if KINDS[cls].folder == "processes" else None
    reading = Reading(BINDER, document.name)
    model: Any = reading.read(cls, document.root)
    repair_keys(model, reading.note)
    datasets.expand(model)
    item = found = _LIFT[KINDS[cls].folder](model, library, log)
    native = xml_documents.was_native(carry, "ilcd")
    if isinstance(item, Process):
        item = xml_documents.meant(found, document, carry, log)
        again: object = lower(item if native else found, IlcdLayout(), native, Log())[0]
    elif isinstance(item, Flow):
        keys = [item.quantity, *(p.id for p in item.properties)]
        shelf = Shelf(library.quantities[key] for key in keys if key in library.quantities)
        again = lower_supporting_datasets.lower_flow(item, shelf, False, Log())
    else:
        again = lower_supporting_datasets.LOWER[type(item)](item)
    datasets.keep_remainder(item, found, again, model, native)
    xml_documents.finish_reading(item, getattr(item, "label", None) or plain(item.name), reading, log)
    yield Lifted(item, log)


def complete(process: Process, profile: str | None, log: Log) -> Process:
    return process


def lay_out(
    used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
) -> tuple[Layout, list[tuple[str, str]]]:
    made = IlcdLayout(**vars(layout))
    return made, shared_documents(used, unused, made, log)


def write(process: Process, layout: Layout, log: Log) -> Written:
    assert isinstance(layout, IlcdLayout)
    lowered, numbers = lower(process, layout, process.origin == "ilcd", log)
    model, text = datasets.write(process, lowered, layout, process.origin == "ilcd", log)

    def read_back(library: Library) -> Process:
        datasets.expand(model)
        return lift(model, library, Log())

    ids = {key: str(number) for key, number in numbers.items()}
    return Written(f"ILCD/processes/{as_uuid(process.id)}.xml", text, ids, read_back)


def with_carry(text: str, carry: str) -> str:
    end = "</processDataSet>"
    if text.endswith(f"\n </common:other>\n{end}\n"):
        return xml_documents.insert_before(text, "</common:other>", carry)
    return xml_documents.insert_before(text, end, f" <common:other>\n{carry}\n </common:other>")
