"""Flows, flow properties, unit groups, sources and contacts to their data sets."""

from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import Any

from lcaconv.converter_kit import bibliography, spreads
from lcaconv.converter_kit.ecospold import code_of
from lcaconv.converter_kit.texts import lower_text
from lcaconv.converters.ilcd import tables, uncertainty, values
from lcaconv.converters.ilcd.classifications import fitted, lower_classifications
from lcaconv.converters.ilcd.quantities import Shelf, measured
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.formats.ilcd.models import ilcd_contact_data_set as contacts
from lcaconv.formats.ilcd.models import ilcd_flow_data_set as flows
from lcaconv.formats.ilcd.models import ilcd_flow_property_data_set as quantities
from lcaconv.formats.ilcd.models import ilcd_source_data_set as sources
from lcaconv.formats.ilcd.models import ilcd_unit_group_data_set as groups
from lcaconv.pivot import compartments
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Classification, Flow, Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Log

SCHEMA_VERSION = "1.1"


def _administration(module: ModuleType, item: DataSet) -> Any:
    version = values.lower_version(item.version)
    return module.AdministrativeInformationType(
        publication_and_ownership=module.PublicationAndOwnershipType(data_set_version=version)
    )


def _uuid(item: DataSet) -> c.Uuid:
    return c.Uuid(value=as_uuid(item.id))


def lower_unit_group(group: UnitGroup) -> groups.UnitGroupDataSet:
    rows = [
        groups.UnitType(name=unit.name, mean_value=unit.factor, data_set_internal_id=n)
        for n, unit in enumerate(group.units)
    ]
    number = next((n for n, unit in enumerate(group.units) if unit.name == group.reference_unit), None)
    return groups.UnitGroupDataSet(
        version=SCHEMA_VERSION,
        unit_group_information=groups.UnitGroupInformationType(
            data_set_information=groups.DataSetInformationType(
                uuid=_uuid(group),
                name=lower_text(c.Name, group.name),
                general_comment=lower_text(c.GeneralComment, group.comment),
            ),
            quantitative_reference=None
            if number is None
            else groups.QuantitativeReferenceType(reference_to_reference_unit=number),
        ),
        administrative_information=_administration(groups, group),
        units=groups.UnitsType(unit=rows) if rows else None,
    )


def lower_quantity(quantity: Quantity) -> quantities.FlowPropertyDataSet:
    pointer = None
    if quantity.unit_group:
        name = {"en": f"Units of {quantity.unit or tables.UNKNOWN_UNIT}"}
        reference = values.refer(values.Reference, "unitgroups", quantity.unit_group, name, [])
        pointer = quantities.QuantitativeReferenceType(reference_to_reference_unit_group=reference)
    return quantities.FlowPropertyDataSet(
        version=SCHEMA_VERSION,
        flow_properties_information=quantities.FlowPropertiesInformationType(
            data_set_information=quantities.DataSetInformationType(
                uuid=_uuid(quantity),
                name=lower_text(c.Name, quantity.name),
                general_comment=lower_text(c.GeneralComment, quantity.comment),
            ),
            quantitative_reference=pointer,
        ),
        administrative_information=_administration(quantities, quantity),
    )


def _row(quantity: Quantity, amount: float) -> flows.FlowPropertyType:
    reference = values.refer(values.Reference, "flowproperties", quantity.id, quantity.name, quantity.version)
    return flows.FlowPropertyType(reference_to_flow_property_data_set=reference, mean_value=amount)


def _rows(flow: Flow, shelf: Shelf, one_deviation: bool, log: Log) -> list[flows.FlowPropertyType]:
    own = measured(flow, flow.unit)
    rows = [_row(shelf.need(own.quantity, {}, own.unit), flow.declared_amount)]
    for item in flow.in_unit(own.unit, own.factor / flow.declared_amount).properties:
        row = _row(shelf.need(item.id, item.name, item.unit), item.amount)
        row.general_comment = lower_text(
            t.StringMultiLang, tables.PROPERTY.fold(spreads.for_notes(item, log), item.comment, "en")
        )
        uncertainty.lower_uncertainty(item, row, uncertainty.VALUES, one_deviation, log)
        rows.append(row)
    stated = flow.property_numbers
    for number, row in zip(
        stated if len(set(stated)) == len(rows) == len(stated) else range(len(rows)), rows, strict=True
    ):
        row.data_set_internal_id = number
    return rows


def lower_flow(flow: Flow, shelf: Shelf, one_deviation: bool, log: Log) -> flows.FlowDataSet:
    as_stated = flow.quantity is not None
    classes = c.FlowCategoryInformationType(
        classification=lower_classifications(flow.classifications, as_stated)
    )
    if flow.kind == "elementary" and (flow.compartment or not as_stated):
        path = (
            flow.compartment if as_stated else list(compartments.to_ilcd(tuple(flow.compartment), flow.unit))
        )
        categories = [c.CategoryType(value=name, level=level) for level, name in enumerate(fitted(path))]
        classes.elementary_flow_categorization = [c.FlowCategorizationType(category=categories)]
    rows = _rows(flow, shelf, one_deviation, log)
    comment = tables.FLOW.fold(flow, {"en": tables.ABSENT} if flow.absent else flow.comment, "en")
    place = [t.StringMultiLang(value=flow.location, lang="en")] if flow.location else []
    kind: Any = code_of(tables.FLOW_KINDS, flow.kind)
    return flows.FlowDataSet(
        version=SCHEMA_VERSION,
        flow_information=flows.FlowInformationType(
            data_set_information=flows.DataSetInformationType(
                uuid=_uuid(flow),
                name=flows.NameType(base_name=lower_text(t.StringMultiLang, flow.name))
                if flow.name
                else None,
                synonyms=values.lower_synonyms(flow.synonyms),
                classification_information=classes
                if classes.classification or classes.elementary_flow_categorization
                else None,
                casnumber=flow.cas and flow.cas.rjust(11, "0"),
                sum_formula=flow.chemical_formula,
                general_comment=lower_text(c.GeneralComment, comment),
            ),
            quantitative_reference=flows.QuantitativeReferenceType(
                reference_to_reference_flow_property=rows[0].data_set_internal_id or 0
            ),
            geography=flows.GeographyType(location_of_supply=place) if place else None,
        ),
        modelling_and_validation=flows.ModellingAndValidationType(
            lcimethod=flows.LcimethodType(type_of_data_set=kind)
        ),
        administrative_information=_administration(flows, flow),
        flow_properties=flows.FlowPropertiesType(flow_property=rows),
    )


def lower_source(source: Source) -> sources.SourceDataSet:
    comment = tables.SOURCE.fold(source, source.comment, "en")
    about = sources.DataSetInformationType(
        uuid=_uuid(source),
        short_name=lower_text(c.ShortName, values.source_name(source)),
        source_citation=bibliography.cite(source),
        publication_type=code_of(tables.SOURCE_TYPES, source.type),
        source_description_or_comment=lower_text(t.FtmultiLang, comment),
        reference_to_digital_file=[sources.ReferenceToDigitalFileType(uri=uri) for uri in source.files],
    )
    return sources.SourceDataSet(
        version=SCHEMA_VERSION,
        source_information=sources.SourceInformationType(data_set_information=about),
        administrative_information=_administration(sources, source),
    )


def lower_contact(contact: Contact) -> contacts.ContactDataSet:
    comment = tables.CONTACT.fold(contact, contact.comment, "en")
    kind = Classification(system="ILCD", levels=["Organisations"])
    about = contacts.DataSetInformationType(
        uuid=_uuid(contact),
        short_name=lower_text(c.ShortName, contact.short_name or contact.name),
        name=lower_text(c.Name, contact.name),
        classification_information=c.ClassificationInformationType(
            classification=lower_classifications([kind], as_stated=True)
        )
        if contact.is_organisation
        else None,
        contact_address=lower_text(t.StmultiLang, contact.address),
        telephone=contact.telephone,
        telefax=contact.fax,
        email=contact.email,
        wwwaddress=contact.website,
        contact_description_or_comment=lower_text(t.StmultiLang, comment),
    )
    return contacts.ContactDataSet(
        version=SCHEMA_VERSION,
        contact_information=contacts.ContactInformationType(data_set_information=about),
        administrative_information=_administration(contacts, contact),
    )


LOWER: dict[type, Callable[[Any], Any]] = {
    Quantity: lower_quantity,
    UnitGroup: lower_unit_group,
    Source: lower_source,
    Contact: lower_contact,
}
