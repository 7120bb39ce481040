"""Flows, flow properties, unit groups, sources and actors to the pivot."""

from __future__ import annotations

import re

from lcaconv.converter_kit.texts import lift_cas, stripped
from lcaconv.converters.jsonld import tables, values
from lcaconv.converters.jsonld.measures import UNKNOWN_UNIT
from lcaconv.converters.jsonld.package import Package, id_of
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot.flow import Flow, Property, Quantity, Unit, UnitGroup
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log


def own_id(x: m.Ref) -> str:
    return id_of(x) or derive_id(x.type, x.name)


def known_unit(name: str | None) -> str | None:
    return None if name == UNKNOWN_UNIT else name


def lift_unit_group(x: m.UnitGroup, package: Package, log: Log) -> UnitGroup:
    rows = x.units or []
    units = [
        Unit(
            name=(row.name or "").strip(),
            factor=1.0 if row.conversion_factor is None else row.conversion_factor,
        )
        for row in rows
    ]
    marked = [unit for unit, row in zip(units, rows, strict=True) if row.is_ref_unit]
    return UnitGroup(
        id=own_id(x),
        version=values.version_of(x.version),
        name=values.lift_text(x.name),
        comment=values.lift_text(x.description),
        units=units,
        reference_unit=next((unit.name for unit in marked or units if marked or unit.factor == 1), None),
    )


def lift_quantity(x: m.FlowProperty, package: Package, log: Log) -> Quantity:
    key = id_of(x.unit_group)
    group = package.measures.group(key) if key else None
    return Quantity(
        id=own_id(x),
        version=values.version_of(x.version),
        name=values.lift_text(x.name),
        comment=values.lift_text(x.description),
        unit_group=key,
        unit=known_unit(group.reference) if group else x.copy_of("refUnit"),
    )


def reference_row(x: m.Flow) -> m.FlowPropertyFactor | None:
    rows = x.flow_properties or []
    marked = [row for row in rows if row.is_ref_flow_property]
    return next(iter(marked or (row for row in rows if row.conversion_factor in (1, None))), None)


def _unit_of(ref: m.Ref | None, package: Package) -> str | None:
    measure = package.measures.known(id_of(ref) or "")
    return known_unit(measure.group.reference if measure else ref.copy_of("refUnit") if ref else None)


def _place(flow: Flow, category: str | None) -> None:
    if flow.kind == "elementary":
        flow.compartment = values.levels_of(category)
    else:
        flow.classifications[:0] = values.classifications_of(category)


def _kind(stated: str | None, category: str | None, name: str | None, log: Log) -> str:
    if stated in tables.FLOW_KINDS:
        return str(tables.FLOW_KINDS[stated])
    kind = "elementary" if (category or "").lower().startswith("elementary") else "product"
    log.add(Kind.ASSUMED, "flow.kind", f"the flow states no type; taken to be {kind}", name)
    return kind


def lift_flow(x: m.Flow, package: Package, log: Log) -> Flow:
    synonyms = [part.strip() for part in (x.synonyms or "").split(";") if part.strip()]
    flow = Flow(
        id=own_id(x),
        version=values.version_of(x.version),
        name=values.lift_text(x.name),
        cas=lift_cas(x.cas),
        chemical_formula=stripped(x.formula),
        synonyms={values.LANGUAGE: synonyms} if synonyms else {},
        location=package.location(x.location),
        infrastructure=bool(x.is_infrastructure_flow),
        tags=x.tags or [],
    )._with(kind=_kind(x.flow_type, x.category, x.name, log))
    flow.comment = values.lift_noted(flow, tables.FLOW, x.description)
    _place(flow, x.category)
    main = reference_row(x)
    for row in x.flow_properties or ():
        key, unit = id_of(row.flow_property), _unit_of(row.flow_property, package)
        if row is main:
            flow.quantity, flow.unit = key, unit
        elif key and row.flow_property:
            known = package.library.quantities.get(key)
            name = known.name if known else values.lift_text(row.flow_property.name)
            amount = 1.0 if row.conversion_factor is None else row.conversion_factor
            flow.properties.append(Property(id=key, name=name, unit=unit, amount=amount))
    return flow


def flow_of_reference(x: m.Ref, log: Log) -> Flow:
    """A flow that lies in a library, or is missing, as far as the reference to it tells."""
    category = x.copy_of("category") or x.copy_of("categoryPath")
    flow = Flow(
        id=own_id(x), name=values.lift_text(x.name), unit=x.copy_of("refUnit"), location=x.copy_of("location")
    )._with(kind=_kind(x.copy_of("flowType"), category, x.name, log))
    _place(flow, category)
    return flow


def lift_source(x: m.Source, package: Package, log: Log) -> Source:
    source = Source(
        id=own_id(x),
        version=values.version_of(x.version),
        name=values.lift_text(x.name),
        citation=stripped(x.text_reference),
        year=str(x.year) if x.year else None,
        files=[url] if (url := stripped(x.url)) else [],
    )
    source.comment = values.lift_noted(source, tables.SOURCE, x.description)
    return source


def lift_contact(x: m.Actor, package: Package, log: Log) -> Contact:
    town = " ".join(filter(None, map(stripped, (x.zip_code, x.city))))
    contact = Contact(
        id=own_id(x),
        version=values.version_of(x.version),
        name=values.lift_text(x.name),
        is_organisation=bool(re.search("organi[sz]ation|compan", x.category or "", re.I)),
        address=values.lift_text(", ".join(filter(None, [stripped(x.address), town]))),
        telephone=stripped(x.telephone),
        fax=stripped(x.telefax),
        email=stripped(x.email),
        website=stripped(x.website),
        country=stripped(x.country),
    )
    contact.comment = values.lift_noted(contact, tables.CONTACT, x.description)
    return contact
