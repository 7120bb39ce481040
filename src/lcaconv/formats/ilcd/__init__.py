"""ILCD 1.1: its models, and the rules of its schemas that they do not hold."""

from __future__ import annotations

from typing import Any, NamedTuple

from lcaconv.formats.binder import Binder, Holes
from lcaconv.formats.binder.keys import Note, first_of_each, renumber
from lcaconv.formats.binder.plan import XML_NAMESPACE
from lcaconv.formats.ilcd.models import ilcd_common_groups as common
from lcaconv.formats.ilcd.models.ilcd_contact_data_set import ContactDataSet
from lcaconv.formats.ilcd.models.ilcd_flow_data_set import FlowDataSet, TechnologyType
from lcaconv.formats.ilcd.models.ilcd_flow_property_data_set import FlowPropertyDataSet
from lcaconv.formats.ilcd.models.ilcd_process_data_set import (
    ExchangeType,
    LcimethodAndAllocationType,
    ProcessDataSet,
)
from lcaconv.formats.ilcd.models.ilcd_source_data_set import SourceDataSet
from lcaconv.formats.ilcd.models.ilcd_unit_group_data_set import UnitGroupDataSet

COMMON = "http://lca.jrc.it/ILCD/Common"
OPENLCA = "{http://openlca.org/ilcd-extensions}"
EPD = "http://www.iai.kit.edu/EPD/2013"
EPD_TYPE = "EPD"
EXCHANGE_IDS = range(10**6)
# The schema limits only the number of digits, and a reference to a negative id must still find it.
_STATED_IDS = range(1 - 10**6, 10**6)


class Kind(NamedTuple):
    """One of the six kinds of data set."""

    root: str
    namespace: str
    folder: str


KINDS: dict[type, Kind] = {
    cls: Kind(cls.Meta.name, cls.Meta.namespace, folder)
    for cls, folder in (
        (ProcessDataSet, "processes"),
        (FlowDataSet, "flows"),
        (FlowPropertyDataSet, "flowproperties"),
        (UnitGroupDataSet, "unitgroups"),
        (SourceDataSet, "sources"),
        (ContactDataSet, "contacts"),
    )
}
ROOTS = {kind.root: cls for cls, kind in KINDS.items()}

BINDER = Binder(
    namespaces=(COMMON, *(kind.namespace for kind in KINDS.values())),
    prefixes={XML_NAMESPACE: "xml:", COMMON: "common:"},
    never_empty=(common.Other,),
    repeatable=("functionalUnitOrOther", TechnologyType),
    amounts=("meanAmount", "resultingAmount", "meanValue"),
    holes={
        ExchangeType: Holes(
            ("data_set_internal_id", "mean_amount", "resulting_amount"), ("allocation", "imumAmount>")
        )
    },
)
# ILCD+EPD adds this one value to the schema. Without it, no receiver takes the data set for a declaration.
_PROCESS_TYPES = BINDER.plan(LcimethodAndAllocationType).by_name["typeOfDataSet"].scalar
_PROCESS_TYPES.allowed = {**(_PROCESS_TYPES.allowed or {}), EPD_TYPE: None}


def information(model: Any) -> Any:
    """The first section, which each kind of data set names after itself."""
    return getattr(model, BINDER.plan(type(model)).elements[0].attribute)


def repair_keys(model: object, note: Note) -> None:
    """Make ids and levels unique, and references point to something."""
    classes = information(model).data_set_information.classification_information
    for system in classes.classification if classes else ():
        _levels(system.class_value, note)
    for system in getattr(classes, "elementary_flow_categorization", ()):
        _levels(system.category, note)
    if isinstance(model, ProcessDataSet):
        _repair_process(model, note)
    elif isinstance(model, FlowDataSet):
        rows = model.flow_properties.flow_property if model.flow_properties else []
        _repair_rows(model.flow_information, rows, "reference_to_reference_flow_property", note)
    elif isinstance(model, UnitGroupDataSet):
        units = model.units.unit if model.units else []
        _repair_rows(model.unit_group_information, units, "reference_to_reference_unit", note)


def _levels(classes: list[Any], note: Note) -> None:
    levels = [item.level for item in classes]
    if len(set(levels)) < len(levels) or not all(level in range(10) for level in levels):
        if None not in levels:
            note(None, "class/@level", levels, "is not unique; renumbered")
        del classes[10:]
        for level, item in enumerate(classes):
            item.level = level


def _repair_rows(section: Any, rows: list[Any], pointer: str, note: Note) -> None:
    for row in rows:
        if row.data_set_internal_id is None:
            note(row, "@dataSetInternalID", None, "is required but missing")
    known = renumber(rows, "data_set_internal_id", "@dataSetInternalID", note, range(1 - 10**5, 10**5))
    reference = section.quantitative_reference
    if reference and (wanted := getattr(reference, pointer)) not in known:
        if wanted is not None:
            note(
                reference, "quantitativeReference", wanted, "refers to a row that the data set does not have"
            )
        section.quantitative_reference = None


def _repair_process(model: ProcessDataSet, note: Note) -> None:
    exchanges = model.exchanges.exchange if model.exchanges else []
    known = renumber(exchanges, "data_set_internal_id", "exchange/@dataSetInternalID", note, _STATED_IDS)
    about = model.process_information
    if reference := about.quantitative_reference:
        for number in [number for number in reference.reference_to_reference_flow if number not in known]:
            note(reference, "quantitativeReference/referenceToReferenceFlow", number, "refers to no exchange")
            reference.reference_to_reference_flow.remove(number)
    names = set()
    if relations := about.mathematical_relations:
        variables = first_of_each(
            relations.variable_parameter, lambda v: v.name, "variableParameter/@name", note
        )
        relations.variable_parameter = variables
        names = {variable.name for variable in variables}
    for exchange in exchanges:
        name = exchange.reference_to_variable
        if name is not None and name not in names:
            note(exchange, "exchange/referenceToVariable", name, "refers to no variable")
            exchange.reference_to_variable = next(
                (n for n in sorted(filter(None, names)) if n.lower() == name.strip().lower()), None
            )
        for row in list(exchange.allocations.allocation) if exchange.allocations else ():
            product = row.internal_reference_to_co_product
            if product is not None and product not in known and exchange.allocations:
                note(row, "allocation/@internalReferenceToCoProduct", product, "refers to no exchange")
                exchange.allocations.allocation.remove(row)
    modelling = model.modelling_and_validation
    if modelling and (completeness := modelling.completeness):
        completeness.completeness_elementary_flows = first_of_each(
            completeness.completeness_elementary_flows,
            lambda c: c.type_value,
            "completenessElementaryFlows/@type",
            note,
        )
    for review in modelling.validation.review if modelling and modelling.validation else ():
        review.scope = first_of_each(review.scope, lambda s: s.name, "scope/@name", note)
        for scope in review.scope:
            scope.method = first_of_each(scope.method, lambda s: s.name, "method/@name", note)
        if quality := review.data_quality_indicators:
            quality.data_quality_indicator = first_of_each(
                quality.data_quality_indicator, lambda q: q.name, "dataQualityIndicator/@name", note
            )
