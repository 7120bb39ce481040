"""Flows, flow properties, unit groups, sources and contacts to the pivot."""

from __future__ import annotations

import math

from lcaconv.converter_kit import bibliography
from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import first_text, lift_cas, lift_text, stripped
from lcaconv.converters.ilcd import tables, uncertainty, values
from lcaconv.converters.ilcd.classifications import lift_classifications, lift_levels
from lcaconv.formats.ilcd.models.ilcd_contact_data_set import ContactDataSet
from lcaconv.formats.ilcd.models.ilcd_flow_data_set import FlowDataSet
from lcaconv.formats.ilcd.models.ilcd_flow_property_data_set import FlowPropertyDataSet
from lcaconv.formats.ilcd.models.ilcd_source_data_set import SourceDataSet
from lcaconv.formats.ilcd.models.ilcd_unit_group_data_set import UnitGroupDataSet
from lcaconv.pivot import units
from lcaconv.pivot.flow import Flow, Property, Quantity, Unit, UnitGroup
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Log


def lift_unit_group(x: UnitGroupDataSet, library: Library, log: Log) -> UnitGroup:
    about = x.unit_group_information.data_set_information
    rows = x.units.unit if x.units else []
    pointer = x.unit_group_information.quantitative_reference
    wanted = pointer.reference_to_reference_unit if pointer else None
    name = lift_text(about.name)
    return UnitGroup(
        id=values.id_of(about, name),
        version=values.version_of(x),
        name=name,
        comment=lift_text(about.general_comment),
        units=[Unit(name=(row.name or "").strip(), factor=row.mean_value or 0.0) for row in rows],
        reference_unit=next((stripped(row.name) for row in rows if row.data_set_internal_id == wanted), None),
    )


def _unit_of(key: str, stated: str | None) -> str | None:
    """The reference data tells a unit whose files are absent, and tells Nm3 from m3."""
    known = units.reference_quantity(key)
    if known and (stated is None or stated.replace(" ", "") == known.reference_unit):
        return units.quantity_unit(key) or known.reference_unit
    return None if stated == tables.UNKNOWN_UNIT else stated


def lift_quantity(x: FlowPropertyDataSet, library: Library, log: Log) -> Quantity:
    about = x.flow_properties_information.data_set_information
    pointer = x.flow_properties_information.quantitative_reference
    group_id = values.target_of(pointer.reference_to_reference_unit_group) if pointer else None
    group = library.unit_groups.get(group_id or "")
    stated = group.reference_unit if group else next(iter(units.group_units(group_id)), None)
    name = lift_text(about.name)
    key = values.id_of(about, name)
    return Quantity(
        id=key,
        version=values.version_of(x),
        name=name,
        comment=lift_text(about.general_comment),
        unit_group=group_id,
        unit=_unit_of(key, stated),
    )


def lift_flow(x: FlowDataSet, library: Library, log: Log) -> Flow:
    about = x.flow_information.data_set_information
    name = values.lift_name(about.name, "flow_properties")
    classes = about.classification_information
    categories = classes.elementary_flow_categorization if classes else []
    method = x.modelling_and_validation and x.modelling_and_validation.lcimethod
    place = x.flow_information.geography
    flow = Flow(
        id=values.id_of(about, name),
        version=values.version_of(x),
        name=name,
        kind=tables.FLOW_KINDS.get(
            method and method.type_of_data_set, "elementary" if categories else "product"
        ),
        cas=lift_cas(about.casnumber),
        chemical_formula=stripped(about.sum_formula),
        synonyms=values.lift_synonyms(about.synonyms),
        classifications=lift_classifications(classes.classification) if classes else [],
        location=first_text(place.location_of_supply) if place else None,
    )
    if flow.kind == "elementary" and (categories or flow.classifications):
        flow.compartment = (
            lift_levels(categories[0].category) if categories else flow.classifications.pop(0).levels
        )
    flow.comment = tables.FLOW.unfold(flow, lift_text(about.general_comment))
    if flow.comment == {"en": tables.ABSENT}:
        flow.comment, flow.absent = {}, True
    else:
        _lift_properties(flow, x, library, log)
    return flow


def _lift_properties(flow: Flow, x: FlowDataSet, library: Library, log: Log) -> None:
    rows = x.flow_properties.flow_property if x.flow_properties else []
    pointer = x.flow_information.quantitative_reference
    wanted = pointer.reference_to_reference_flow_property if pointer else None
    rows = sorted(rows, key=lambda row: row.data_set_internal_id != wanted)
    numbers = [row.data_set_internal_id or 0 for row in rows]
    for row in rows:
        key = values.target_of(row.reference_to_flow_property_data_set)
        quantity = library.quantities.get(key)
        unit = quantity.unit if quantity else _unit_of(key, None)
        if row.data_set_internal_id == wanted:
            flow.quantity, flow.unit = key, unit
            flow.declared_amount = row.mean_value if row.mean_value and math.isfinite(row.mean_value) else 1.0
            continue
        name = quantity.name if quantity else values.description_of(row.reference_to_flow_property_data_set)
        stated = row.mean_value or 0.0
        spread = uncertainty.lift_uncertainty(row, uncertainty.VALUES, stated, flow.label, False, log)
        item = Property(id=key, name=name, unit=unit, amount=stated, uncertainty=spread)
        flow.properties.append(uncertainty.lift_comment(item, tables.PROPERTY, row.general_comment))
    flow.properties = flow.in_unit(flow.unit, flow.declared_amount).properties
    flow.property_numbers = numbers if flow.quantity and numbers != list(range(len(rows))) else []


def lift_source(x: SourceDataSet, library: Library, log: Log) -> Source:
    about = x.source_information.data_set_information
    name = lift_text(about.short_name)
    source = Source(
        id=values.id_of(about, name),
        version=values.version_of(x),
        type=tables.SOURCE_TYPES.get(about.publication_type),
        files=[uri for file in about.reference_to_digital_file if (uri := stripped(file.uri))],
    )
    source.comment = tables.SOURCE.unfold(source, lift_text(about.source_description_or_comment))
    # A citation and a name that only repeat the parts are not kept apart from them.
    if (citation := stripped(about.source_citation)) != bibliography.cite(source):
        source.citation = citation
    if name != values.source_name(source) or source.citation:
        source.name = name
    return source


def lift_contact(x: ContactDataSet, library: Library, log: Log) -> Contact:
    about = x.contact_information.data_set_information
    name, short_name = lift_text(about.name), lift_text(about.short_name)
    classes = (
        lift_classifications(about.classification_information.classification)
        if about.classification_information
        else []
    )
    contact = Contact(
        id=values.id_of(about, name or short_name),
        version=values.version_of(x),
        name=name,
        short_name={} if short_name == name else short_name,
        is_organisation=any(item.levels[0].lower().startswith("organi") for item in classes),
        address=lift_text(about.contact_address),
        telephone=stripped(about.telephone),
        fax=stripped(about.telefax),
        email=stripped(about.email),
        website=stripped(about.wwwaddress),
    )
    contact.comment = tables.CONTACT.unfold(contact, lift_text(about.contact_description_or_comment))
    return contact
