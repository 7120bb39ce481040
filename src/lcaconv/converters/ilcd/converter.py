"""The steps of converting ILCD."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from lcaconv.converter_kit import xml_documents
from lcaconv.converter_kit.interface import (
    Block,
    Content,
    File,
    Lifting,
    Lowered,
    Lowering,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.xml_carry import carry_xml
from lcaconv.converter_kit.xml_documents import XmlConverter
from lcaconv.converter_kit.xml_remainder import additions
from lcaconv.converters.ilcd import (
    datasets,
    epd,
    index_files,
    lift_supporting_datasets,
    lower_supporting_datasets,
    provenance,
)
from lcaconv.converters.ilcd.archive import shared_documents
from lcaconv.converters.ilcd.lift import lift
from lcaconv.converters.ilcd.lower import lower
from lcaconv.converters.ilcd.lower_exchanges import IlcdLayout
from lcaconv.converters.ilcd.quantities import Shelf
from lcaconv.formats.binder import Element, Reading, local_name
from lcaconv.formats.ilcd import BINDER, KINDS, ROOTS, repair_keys
from lcaconv.pivot.base import Change, DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log

_LIFT: dict[str, Callable[[Any, Library, Log], DataSet]] = {
    "processes": lift,
    "flows": lift_supporting_datasets.lift_flow,
    "flowproperties": lift_supporting_datasets.lift_quantity,
    "unitgroups": lift_supporting_datasets.lift_unit_group,
    "sources": lift_supporting_datasets.lift_source,
    "contacts": lift_supporting_datasets.lift_contact,
}


class IlcdConverter(XmlConverter[Any, IlcdLayout]):
    """Its model is one of the six kinds of data set."""

    def read_tree(self, root: Element, document: Document, library: Library) -> Iterator[Content[Any]]:
        cls = ROOTS[local_name(root.tag)]
        carry = xml_documents.carry_in(root, document) if KINDS[cls].folder == "processes" else None
        reading = Reading(BINDER, document.name, memo=library.memo)
        model: Any = reading.read(cls, root)
        repair_keys(model, reading.note)
        yield xml_documents.parsed(model, reading, carry, Log(document.name))

    def all_faults(self, document: Document) -> Log:
        return xml_documents.all_faults(
            document, BINDER, repair_keys, lambda root: [(ROOTS[local_name(root.tag)], root)]
        )

    def lift(self, model: Any, context: Lifting) -> DataSet:
        datasets.expand(model)
        return _LIFT[KINDS[type(model)].folder](model, context.library, context.log)

    def remainder(self, model: Any, item: DataSet, found: DataSet, context: Lifting) -> list[Change] | None:
        index_files.take_addresses(model)
        if isinstance(item, Process):
            epd.take_amounts(model)
            if not context.native:
                provenance.take_references(model)
            layout = IlcdLayout(memo=context.library.memo, as_read=True)
            again: object = lower(item, Lowering(layout, Log(), context.native))[0]
        elif isinstance(item, Flow):
            known, keys = context.library.quantities, [item.quantity, *(p.id for p in item.properties)]
            shelf = Shelf(known[key] for key in keys if key in known)
            # As it will be written: a flow with a remainder keeps its flow property in any case.
            own = item._with(remainder={"ilcd": []})
            again = lower_supporting_datasets.lower_flow(own, shelf, False, Log())
        else:
            again = lower_supporting_datasets.LOWER[type(item)](item)
        changes = datasets.remainder(item, again, model)
        return (changes if context.native else additions(changes)) or None

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[IlcdLayout, list[File]]:
        made = IlcdLayout(**vars(layout))
        return made, shared_documents(used, unused, made, log)

    def lower(self, process: Process, context: Lowering[IlcdLayout]) -> Lowered[Any]:
        model, numbers = lower(process, context)
        return Lowered(model, {key: str(number) for key, number in numbers.items()})

    def with_remainder(
        self, model: Any, changes: list[Change], process: Process, context: Lowering[IlcdLayout]
    ) -> Any:
        """Also adds what `remainder` takes out before it measures."""
        model = datasets.with_remainder(model, changes, process, context)
        index_files.add_addresses(model)
        epd.add_results(model, process)
        epd.add_declaration(model, process)
        if not context.native:
            provenance.add_references(model, process)
        if not model.exchanges and model.meta_data_only is None:
            model.meta_data_only = True
        return model

    def write(self, model: Any, process: Process, context: Lowering[IlcdLayout]) -> File:
        return File(f"ILCD/processes/{as_uuid(process.id)}.xml", datasets.write(model, context))

    def package(self, files: Iterable[tuple[str, bytes]]) -> Iterable[tuple[str, bytes]]:
        return index_files.with_index_files(files)

    def with_carry(self, text: str, carry: Block) -> str:
        end, xml = "</processDataSet>", carry_xml(carry)
        if text.endswith(f"\n </common:other>\n{end}\n"):
            return xml_documents.insert_before(text, "</common:other>", xml)
        return xml_documents.insert_before(text, end, f" <common:other>\n{xml}\n </common:other>")


CONVERTER = IlcdConverter()
