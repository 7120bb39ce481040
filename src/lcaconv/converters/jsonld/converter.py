"""The steps of converting JSON-LD."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from lcaconv.converter_kit.interface import (
    SCHEMA,
    Block,
    Content,
    Converter,
    File,
    Lifted,
    Lifting,
    Lowered,
    Lowering,
    Parsed,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Aside, Document, Library
from lcaconv.converter_kit.messages import skipped
from lcaconv.converters.jsonld import (
    NAME,
    NATIVE_TYPES,
    NOT_CONVERTED,
    carry_property,
    lift_supporting,
    lower_supporting,
    process_key,
    remainder,
    type_by_folder,
    values,
)
from lcaconv.converters.jsonld.layout import JsonLdLayout
from lcaconv.converters.jsonld.lift import lift_process
from lcaconv.converters.jsonld.lower import lower_process, shared_parts
from lcaconv.converters.jsonld.measures import Group
from lcaconv.converters.jsonld.package import (
    CODED,
    GLOBAL_PARAMETER,
    REFERENCE_FACTOR,
    Package,
    category_path,
    root_of,
)
from lcaconv.converters.jsonld.shared_documents import LIBRARIES, file_of, shared_documents
from lcaconv.errors import InputError
from lcaconv.formats.jsonld import FOLDERS, MANIFEST, reading
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.parsing import parse
from lcaconv.formats.jsonld.writing import text_of
from lcaconv.pivot.base import Change, DataSet, plain
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log

_LIFT: dict[str | None, Callable[[Any, Package, Log], DataSet]] = {
    "Flow": lift_supporting.lift_flow,
    "FlowProperty": lift_supporting.lift_quantity,
    "UnitGroup": lift_supporting.lift_unit_group,
    "Source": lift_supporting.lift_source,
    "Actor": lift_supporting.lift_contact,
}


class JsonLdConverter(Converter[m.Entity, JsonLdLayout]):
    def read(self, document: Document, library: Library) -> Iterator[Content[m.Entity]]:
        name = document.name
        log, faults = Log(name), Log(name)

        def note(field: str, problem: str, value: object) -> None:
            faults.add(Kind.REPAIRED, field, SCHEMA + problem, value)

        tree = parse(document.data, name, note)
        file = name.replace("\\", "/").rpartition("/")[2]
        kind = tree["@type"] if str(tree.get("@type")) in FOLDERS else type_by_folder(name)
        if file.lower() == MANIFEST:
            yield from _libraries(tree, log)
        elif kind is None or kind in NOT_CONVERTED:
            yield skipped(name, NOT_CONVERTED.get(kind or "", "is not inventory data"))
        elif kind == "Category":
            yield Lifted(Aside(kind, str(tree.get("@id")), tree), log)
        else:
            carry = None if document.leave_carry else carry_property.take_carry(tree, log)
            reading.upgrade(tree, lambda ref: category_path(ref, library))
            model = reading.read(kind, tree, document.data, name, note)
            if isinstance(model, m.Process):
                # openLCA writes such numbers itself, so they are no violation.
                reading.number_exchanges(model, lambda *finding: faults.add(Kind.CHANGED, *finding))
            if not (model.id or "").strip():
                model.id = file.rpartition(".")[0] or file
                note("@id", "the data set has no id, so its file's name stands in", model.id)
            yield from (Lifted(aside, Log(name)) for aside in _asides(model, name))
            if kind in NATIVE_TYPES:
                stated: dict[str, Any] = {"id": model.id, "name": values.lift_text(model.name)}
                yield Lifted(
                    NativeDataSet(format=NAME, kind=kind, content=text_of(model.tree()), **stated), faults
                )
            else:
                yield Parsed(model, log, carry, faults)

    def lift(self, model: m.Entity, context: Lifting) -> DataSet:
        if isinstance(model, m.Process):
            return lift_process(model, context)
        return _LIFT[model.type](model, Package.of(context.library), context.log)

    def remainder(
        self, model: m.Entity, item: DataSet, found: DataSet, context: Lifting
    ) -> list[Change] | None:
        documents = context.library.documents or ()
        again = _lowered_again(item if context.native else found, Package.of(context.library), context.native)
        changes = remainder.measure(
            again, model, lambda key: not context.native or process_key(key) in documents
        )
        if isinstance(model, m.UnitGroup):
            changes.append(remainder.unit_rows(model))
        # In a data set from another format, what differs is only lcaconv's way to write it.
        return (changes if context.native else [change for change in changes if not change.was]) or None

    def shared_parts(self, process: Process) -> Iterable[Aside]:
        return shared_parts(process)

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[JsonLdLayout, list[File]]:
        made = JsonLdLayout(**vars(layout))
        return made, shared_documents(used + unused, made, log)

    def lower(self, process: Process, context: Lowering[JsonLdLayout]) -> Lowered[m.Entity]:
        return lower_process(process, context)

    def with_remainder(
        self, model: m.Entity, changes: list[Change], process: Process, context: Lowering[JsonLdLayout]
    ) -> m.Entity:
        return model if context.options.without_remainder else remainder.restore(model, changes)

    def write(self, model: m.Entity, process: Process, context: Lowering[JsonLdLayout]) -> File:
        return file_of(model, context.log)

    def read_back(self, model: m.Entity, document: Document, library: Library) -> m.Entity:
        """Writing has changed the model to what it wrote."""
        return model

    def digest(self, text: str) -> str | None:
        return carry_property.digest(json.loads(text))

    def with_carry(self, text: str, carry: Block) -> str:
        return carry_property.with_carry(text, carry)


def _libraries(manifest: m.Tree, log: Log) -> Iterator[Lifted]:
    if stated := manifest.get(LIBRARIES):
        rows = stated if isinstance(stated, list) else [stated]
        names = ", ".join(str(row.get("id") if isinstance(row, dict) else row) for row in rows)
        log.add(
            Kind.SKIPPED, LIBRARIES, "the package needs libraries of openLCA, which are not converted", names
        )
        name, key = values.lift_text(names), derive_id(LIBRARIES, names)
        yield Lifted(
            NativeDataSet(id=key, format=NAME, kind=LIBRARIES, name=name, content=text_of(stated)), log
        )


def _asides(model: m.Entity, file: str) -> Iterator[Aside]:
    if isinstance(model, m.Location | m.Currency):
        yield Aside(CODED, model.id or "", model)
    if isinstance(model, m.Parameter):
        yield Aside(GLOBAL_PARAMETER, file, (root_of(file), model.tree()))
    # openLCA divides by the factor of a flow's reference property too.
    row = lift_supporting.reference_row(model) if isinstance(model, m.Flow) else None
    if row and (factor := row.conversion_factor) not in (None, 1):
        if not (factor and math.isfinite(factor)):
            raise InputError(f"{file}, flowProperties/conversionFactor: the reference property has {factor}")
        yield Aside(REFERENCE_FACTOR, lift_supporting.own_id(model), factor)


def _lowered_again(item: DataSet, package: Package, native: bool) -> m.Entity:
    layout = package.layout
    match item:
        case Process():
            return lower_process(item, Lowering(layout, Log(), native)).model
        case Flow():
            return lower_supporting.lower_flow(
                item, lower_supporting.plan_flow(item, item.id, layout.measures), layout
            )
        case Source():
            return lower_supporting.lower_source(item)
        case Contact():
            return lower_supporting.lower_contact(item)
        case Quantity():
            return lower_supporting.lower_quantity(item)
    assert isinstance(item, UnitGroup)
    return lower_supporting.lower_group(Group(item.id, plain(item.name), "", {}), item)


CONVERTER = JsonLdConverter()
