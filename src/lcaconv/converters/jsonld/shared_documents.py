"""The documents of a package beside its processes: everything that those refer to."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from lcaconv.converter_kit.interface import File
from lcaconv.converters.jsonld import NAME, NATIVE_TYPES, lower_supporting, remainder, uncertainty, values
from lcaconv.converters.jsonld.layout import JsonLdLayout
from lcaconv.converters.jsonld.lift_parameters import global_definitions
from lcaconv.converters.jsonld.lower_exchanges import planned
from lcaconv.converters.jsonld.lower_parameters import GLOBAL_SCOPE, numbers_of, parameter_row
from lcaconv.converters.jsonld.measures import Measure, Measures
from lcaconv.formats.jsonld import FOLDERS, MANIFEST, SCHEMA_VERSION, writing
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid, derive_id
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log

LIBRARIES = "libraries"


def file_of(model: m.Entity, log: Log) -> File:
    key = model.id or ""
    path = (
        f"{FOLDERS[model.type or '']}/{key if re.fullmatch('[0-9A-Za-z-]{8,80}', key) else as_uuid(key)}.json"
    )
    return File(
        path, writing.write(model, lambda field, problem, value: log.add(Kind.CHANGED, field, problem, value))
    )


def shared_documents(items: list[DataSet], layout: JsonLdLayout, log: Log) -> list[File]:
    """The layout learns how flows, locations and currencies are written."""
    quantities = {as_uuid(item.id): item for item in reversed(items) if isinstance(item, Quantity)}
    groups = {as_uuid(item.id): item for item in reversed(items) if isinstance(item, UnitGroup)}
    manifest: m.Tree = {"schemaVersion": SCHEMA_VERSION}
    stated = list(_native_documents(items, manifest, log))
    layout.measures = Measures(quantities, groups)
    for model in reversed(stated):
        if isinstance(model, m.Location | m.Currency) and (code := (model.code or model.name or "").strip()):
            layout.coded[model.type or "", code] = m.Ref(type=model.type, id=model.id, name=model.name)
    made = {(x.name, x.location, x.products[0].name) for x in layout.heads.values() if x.products}
    names = Counter((name, location) for name, location, _ in made)
    layout.shared_names = {name for name, count in names.items() if count > 1}

    flows = [item for item in items if isinstance(item, Flow)] + list(_parts(layout, "Flow").values())
    files = {MANIFEST: writing.text_of(manifest)}
    for models in (
        _flows(flows, layout, log),
        _measures(quantities, groups, layout),
        _references(items),
        _global_parameters([model for model in stated if isinstance(model, m.Parameter)], layout),
        [model for model in stated if not isinstance(model, m.Parameter)],
        _locations([*_parts(layout, "Location"), *(flow.location for flow in flows)], layout),
        _currencies(layout, log),
        [uncertainty.quality_system()] if _parts(layout, "DQSystem") else [],
    ):
        for model in models:
            files.setdefault(*file_of(model, log))
    return [File(*pair) for pair in files.items()]


def _native_documents(items: list[DataSet], manifest: m.Tree, log: Log) -> Iterator[m.Entity]:
    """Those that the pivot holds as text. The libraries go into the manifest."""
    for item in (item for item in items if isinstance(item, NativeDataSet) and item.format == NAME):
        try:
            tree = json.loads(str(item.content))
            if item.kind == LIBRARIES:
                manifest[LIBRARIES] = tree
            elif item.kind in NATIVE_TYPES:
                yield m.MODELS.get(item.kind, m.Entity).model_validate({**tree, "@type": item.kind})
        except (ValueError, TypeError):
            log.add(Kind.SKIPPED, item.kind, "the stored document is damaged and was not used", item.id)


def _parts(layout: JsonLdLayout, kind: str) -> dict[str, Any]:
    return {key: value for (other, key), value in layout.parts.items() if other == kind}


def _restored(model: m.Entity, item: DataSet | None) -> m.Entity:
    return remainder.restore(model, item.remainder.get(NAME, [])) if item else model


def _flows(flows: list[Flow], layout: JsonLdLayout, log: Log) -> Iterator[m.Entity]:
    taken = set()
    # The use that agrees with a flow's own reference property keeps its id.
    for flow in sorted(flows, key=lambda flow: flow.quantity is None):
        if planned(flow, flow.unit, layout):
            continue
        key, is_elementary = as_uuid(flow.id), flow.kind == "elementary"
        if key in taken:
            message = "it is used with units of two dimensions, so the second got a flow of its own"
            log.add(Kind.CHANGED, "flow", message, flow.label)
            key = derive_id(key, layout.measures.for_unit(flow.unit).id, is_elementary)
        taken.add(key)
        plan = lower_supporting.plan_flow(flow, key, layout.measures)
        layout.flows.setdefault((flow.id, is_elementary), []).append(plan)
        yield _restored(lower_supporting.lower_flow(flow, plan, layout), flow)


def _measures(
    quantities: dict[str, Quantity], groups: dict[str, UnitGroup], layout: JsonLdLayout
) -> Iterator[m.Entity]:
    """Those that the flows use, and those that came from a package."""
    measures: dict[str, Measure] = {}
    for plan in (plan for plans in layout.flows.values() for plan in plans):
        measures |= {x.id: x for x in (plan.measure, *(other for other, _ in plan.others.values()))}
    for key in sorted(quantities):
        if (measure := layout.measures.known(key)) and measure.group.stated:
            measures.setdefault(key, measure)
    used = {measure.group.id: measure.group for measure in measures.values()}
    used |= {key: group for key in sorted(groups) if (group := layout.measures.group(key)) and group.stated}
    for key, measure in measures.items():
        quantity = quantities.get(key) or Quantity(id=key, name=values.lift_text(measure.ref.name))
        yield _restored(lower_supporting.lower_quantity(quantity, measure.group), quantity)
    for key, group in used.items():
        stated = groups.get(key) if group.stated else None
        yield _restored(lower_supporting.lower_group(group, stated), stated)


def _references(items: list[DataSet]) -> Iterator[m.Entity]:
    """A stand-in for an absent source or contact would shadow the real one in the receiving database."""
    for item in items:
        if isinstance(item, Source) and not item.absent:
            yield _restored(lower_supporting.lower_source(item), item)
        elif isinstance(item, Contact) and not item.absent:
            yield _restored(lower_supporting.lower_contact(item), item)


def _global_parameters(stated: list[m.Parameter], layout: JsonLdLayout) -> Iterator[m.Entity]:
    """One for each name. A package's own document stays, as far as the processes say the same."""
    documents = {(row.name or "").strip().lower(): row for row in stated}
    known = global_definitions(row.tree() for row in documents.values()).items
    for key, tree in _parts(layout, "Parameter").items():
        row = m.Parameter.model_validate(tree)
        row.id, row.parameter_scope = derive_id("parameter", key), GLOBAL_SCOPE
        if key in documents and (item := known.get(key)):
            if numbers_of(parameter_row(item, key, item.formula, Log())) == numbers_of(row):
                continue
            numbers = ("is_input_parameter", "value", "formula", "uncertainty")
            row = documents[key].model_copy(update={name: getattr(row, name) for name in numbers})
        documents[key] = row
    yield from documents.values()


def _locations(codes: Iterable[str | None], layout: JsonLdLayout) -> Iterator[m.Entity]:
    for code in dict.fromkeys(codes):
        if ref := layout.location(code):
            yield m.Location(type=ref.type, id=ref.id, name=code, code=code)


def _currencies(layout: JsonLdLayout, log: Log) -> Iterator[m.Entity]:
    for code in _parts(layout, "Currency"):
        if ("Currency", code) not in layout.coded and (ref := layout.currency(code)):
            message = "the exchange rate is not known; 1 stands in, unless the database has the currency"
            log.add(Kind.FILLED_IN, "exchange.currency", message, code)
            yield m.Currency(
                type=ref.type, id=ref.id, name=code, code=code, conversion_factor=1.0, ref_currency=ref
            )
