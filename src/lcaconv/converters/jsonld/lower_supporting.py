"""Flows, flow properties, unit groups, sources and contacts to their documents."""

from __future__ import annotations

import math
from typing import Any

from lcaconv.converter_kit import bibliography
from lcaconv.converters.jsonld import tables, values
from lcaconv.converters.jsonld.layout import JsonLdLayout, WrittenFlow
from lcaconv.converters.jsonld.measures import Group, Measure, Measures
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.writing import NAME_LENGTH, SHORT_LENGTH, fitted
from lcaconv.pivot import compartments
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.references import Contact, Source

_ELEMENTARY = "Elementary flows"


def _category(flow: Flow) -> str | None:
    if flow.kind != "elementary":
        return values.category_of(flow.classifications)[0]
    levels = tuple(flow.compartment)
    if levels and levels[0].lower() == _ELEMENTARY.lower():
        return values.path_of(levels)
    known = compartments.recognise(levels)
    if known and not (compartments.is_ilcd(levels) or known.detail):
        medium, below = known.es1
        levels = ("Resource" if known.is_resource else f"Emission to {medium}", below)
    return values.path_of((_ELEMENTARY, *levels))


def plan_flow(flow: Flow, key: str, measures: Measures) -> WrittenFlow:
    """How a flow is written under an id. Its properties are per reference unit."""
    measure = measures.for_unit(flow.unit, flow.quantity)
    size = measure.group.size_of(flow.unit) or 1.0
    others: dict[str, tuple[Measure, float]] = {}
    for item in flow.properties:
        # openLCA divides by a factor, so a 0 stays only where it was one already.
        if item.unit and not item.is_ratio and math.isfinite(item.amount) and (item.amount or flow.quantity):
            other = measures.for_unit(item.unit, item.id, plain(item.name))
            if other.id not in (measure.id, *(known.id for known, _ in others.values())):
                others[item.id] = (
                    other,
                    values.tidy(item.amount * (other.group.size_of(item.unit) or 1) / size),
                )
    kind = tables.FLOW_TYPES[flow.kind]
    copies: dict[str, Any] = {"category": _category(flow), "flowType": kind, "location": flow.location}
    copies["refUnit"] = measure.group.reference
    return WrittenFlow(
        m.Ref(type="Flow", id=key, name=fitted(flow.label, NAME_LENGTH), **copies), kind, measure, others
    )


def lower_flow(flow: Flow, plan: WrittenFlow, layout: JsonLdLayout) -> m.Flow:
    factors = [
        m.FlowPropertyFactor(
            type="FlowPropertyFactor",
            flow_property=measure.ref,
            conversion_factor=factor,
            is_ref_flow_property=measure is plan.measure,
        )
        for measure, factor in ((plan.measure, 1.0), *plan.others.values())
    ]
    extra = values.other_names(flow.name)
    if others := [p for p in flow.properties if p.id not in plan.others]:
        extra.append(
            ("Properties", "; ".join(f"{plain(p.name)}: {p.amount:g} {p.unit or ''}".strip() for p in others))
        )
    shown = (
        flow
        if flow.kind == "elementary"
        else flow._with(classifications=values.category_of(flow.classifications)[1])
    )
    return m.Flow(
        type="Flow",
        id=plan.ref.id,
        name=flow.label,
        description=values.lower_noted(shown, tables.FLOW, flow.comment, extra),
        category=_category(flow),
        version=values.version_text(flow.version),
        tags=flow.tags or None,
        flow_type=plan.type,
        cas=flow.cas,
        formula=flow.chemical_formula,
        synonyms="; ".join(name for names in flow.synonyms.values() for name in names) or None,
        location=layout.location(flow.location),
        is_infrastructure_flow=flow.infrastructure,
        flow_properties=factors,
    )


def lower_quantity(quantity: Quantity, group: Group | None = None) -> m.FlowProperty:
    return m.FlowProperty(
        type="FlowProperty",
        id=as_uuid(quantity.id),
        name=plain(quantity.name),
        description=values.lower_text(quantity.comment),
        version=values.version_text(quantity.version),
        flow_property_type="PHYSICAL_QUANTITY",
        unit_group=m.Ref(type="UnitGroup", id=group.id, name=group.name) if group else None,
    )


def lower_group(group: Group, stated: UnitGroup | None) -> m.UnitGroup:
    return m.UnitGroup(
        type="UnitGroup",
        id=group.id,
        name=group.name,
        description=values.lower_text(stated.comment) if stated else None,
        version=values.version_text(stated.version if stated else []),
        units=group.rows(),
    )


def refer(item: Source | Contact) -> m.Ref:
    return m.Ref(
        type="Source" if isinstance(item, Source) else "Actor",
        id=as_uuid(item.id),
        name=fitted(item.label, NAME_LENGTH),
    )


def lower_source(source: Source) -> m.Source:
    url = next((file for file in source.files[:1] if len(file) <= SHORT_LENGTH), None)
    files = [file for file in source.files if file != url]
    extra = values.other_names(source.name) + ([("Files", "\n".join(files))] if files else [])
    year = source.year or ""
    return m.Source(
        type="Source",
        id=as_uuid(source.id),
        name=source.label,
        description=values.lower_noted(source, tables.SOURCE, source.comment, extra),
        version=values.version_text(source.version),
        text_reference=bibliography.cite(source)
        if source.citation or source.first_author or source.title
        else None,
        year=int(year) if year.isascii() and year.isdigit() and len(year) <= 4 else None,
        url=url,
    )


def lower_contact(contact: Contact) -> m.Actor:
    return m.Actor(
        type="Actor",
        id=as_uuid(contact.id),
        name=contact.label,
        description=values.lower_noted(
            contact, tables.CONTACT, contact.comment, values.other_names(contact.name)
        ),
        category="Organisations" if contact.is_organisation else None,
        version=values.version_text(contact.version),
        address=plain(contact.address) or None,
        country=contact.country,
        email=contact.email,
        telephone=contact.telephone,
        telefax=contact.fax,
        website=contact.website,
    )
