"""The marked documents, with values that mean something where a marker alone would be passed over."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from typing import Any

from markers import Mark, Marked, candidates, marked_documents

from mapping_tables.specimen import Specimen, Spot, formula

_SECOND = "00000000-cccc-4bbb-8ccc-dddddddddddd"
_OTHERS: dict[str, list[Any]] = {
    "compartment/compartment": ["soil"],
    "compartment/subcompartment": ["unspecified"],
    "elementaryFlowCategorization/category": ["Emissions to soil"],
    "/@uncertaintyType": [0],
    "/uncertaintyDistributionType": ["undefined"],
    "/@languageCode": ["fr"],
    "/@localLanguageCode": ["it"],
    "/@defaultLanguage": ["fr"],
    "dataSetInformation/@type": [2, 1],
    "dataSetInformation/@version": ["7.8"],
    "dataSetInformation/@internalVersion": ["7.8"],
    "/@accessRestrictedTo": [0, 3],
    "/workflowAndPublicationStatus": ["Data set finalised; entirely published"],
    "ourceYear": ["1999"],
    "/functionType": [None],
}


def _others(mark: Mark) -> list[Any]:
    if given := [values for ending, values in _OTHERS.items() if mark.path.endswith(ending)]:
        return given[0]
    if type(mark.value) is float:
        return [mark.value * 1.01]
    others = [other for other in candidates(mark.slot.scalar, 9000) if other != mark.value]
    if mark.slot.scalar.allowed is None:
        return others[:1]
    # Neighbours in a list of codes can mean the same to a target.
    return list(dict.fromkeys([*others[-1:], *others[:1], *others[len(others) // 2 :][:1]]))


def _spot(mark: Mark) -> Spot:
    if not mark.path.endswith("putGroup"):
        return Spot(mark.path, mark.value, mark.set, _others(mark), mark.row)
    row = mark.owner
    own = row.input_group, row.output_group
    opposite = own[::-1] if 4 in own else (None, 2) if row.input_group else (5, None)

    def set_groups(groups: tuple[int | None, int | None]) -> None:
        row.input_group, row.output_group = groups

    return Spot(mark.path, own, set_groups, [opposite], mark.row)


def _specimen(marked: Marked, *needed: Any) -> Specimen:
    marks = [mark for mark in marked.marks if getattr(mark.owner, mark.slot.attribute) not in (None, [])]
    return Specimen(
        list(map(_spot, marks)), marked.save, lambda parts: marked.only([*parts, *needed]), bool(needed)
    )


def es1() -> Specimen:
    marked = marked_documents("es1")
    marked.set("dataSetInformation/@version", "2.3")
    marked.set("dataSetInformation/@internalVersion", "4.5")
    for number, dataset in enumerate(marked.documents[0][1].dataset):
        dataset.meta_information.process_information.data_set_information.impact_assessment_result = False
        for exchange in dataset.flow_data[0].exchange:
            kind = exchange.uncertainty_type
            exchange.standard_deviation95 = 1.44 if kind in (1, 2) else None
            exchange.min_value = exchange.mean_value - 1.75 if kind in (3, 4) else None
            exchange.max_value = exchange.max_value if kind in (3, 4) else None
            exchange.most_likely_value = exchange.most_likely_value if kind == 3 else None
            if exchange.input_group == 4:
                exchange.category, exchange.sub_category = "resource", "in ground"
            elif exchange.output_group == 4 and number < 2:
                exchange.category, exchange.sub_category = "air", "high population density"
    return _specimen(marked)


def es2() -> Specimen:
    marked = marked_documents("es2")
    data = marked.documents[0][1].activity_dataset[0].flow_data
    marked.set("/@variance", 0.04)
    marked.set("/@varianceWithPedigreeUncertainty", 0.09)
    marked.set("/undefined/@standardDeviation95", 1.44)
    marked.set("compartment/compartment", "natural resource", "air")
    marked.set("compartment/subcompartment", "in ground", "urban air close to ground")
    for mark in marked.each("/@minValue"):
        mark.set(mark.value - 99.75)
    marked.set("ourceYear", "1987")
    variable = data.parameter[1]
    # Elsewhere an amount with a formula or name is no plain number, so few get them.
    with_formula = [
        id(rows[0]) for rows in (data.intermediate_exchange, data.elementary_exchange, data.parameter)
    ]
    for mark in marked.each("ariableName"):
        if id(mark.row) not in with_formula and "/parameter/" not in mark.path:
            mark.set(None)
    for number, mark in enumerate(marked.each("athematicalRelation"), 9100):
        is_volume = "productionVolume" in mark.path
        amount = mark.owner.production_volume_amount if is_volume else mark.owner.amount
        mark.set(formula(amount, variable.variable_name, number) if id(mark.row) in with_formula else None)
    for mark in marked.each("/@specificAllocationPropertyId"):
        mark.set(None)
    products = data.intermediate_exchange[1:4:2]
    first = products[0].property[0]
    name = [replace(first.name[0], value="second property")]
    for amount, product in enumerate(products, 1):
        product.property.append(type(first)(property_id=_SECOND, amount=float(amount), name=name))
    data.elementary_exchange[1].specific_allocation_property_id = _SECOND
    data.intermediate_exchange[0].specific_allocation_property_id = _SECOND
    return _specimen(marked, variable, data.intermediate_exchange[2])


def ilcd() -> Specimen:
    marked = marked_documents("ilcd")
    process = next(model for root, model, _ in marked.documents if root == "processDataSet")
    exchanges = process.exchanges.exchange
    variables = process.process_information.mathematical_relations.variable_parameter
    marked.set("/relativeStandardDeviation95In", Decimal("12.5"))
    marked.set("elementaryFlowCategorization/category", "Emissions to air")
    marked.set("/@allocatedFraction", Decimal(40))
    for mark in marked.each("/minimumAmount") + marked.each("/minimumValue"):
        mark.set(mark.value - 9.75)
    for variable in variables[:-1]:
        variable.formula = None
    variables[-1].formula = formula(variables[-1].mean_value, variables[0].name, 9100)
    for exchange in exchanges[:-1]:
        exchange.reference_to_variable, exchange.function_type = None, None
        exchange.resulting_amount = exchange.mean_amount
    exchanges[-1].resulting_amount = exchanges[-1].mean_amount * variables[-1].mean_value
    exchanges[3].function_type, exchanges[-1].function_type = exchanges[-1].function_type, None
    exchanges[2].resulting_amount, exchanges[2].exchange_direction = None, "Output"
    exchanges[-1].uncertainty_distribution_type = "log-normal"
    for exchange in exchanges[:3]:
        exchange.location = None
    source = marked.each("sourceInformation/dataSetInformation/UUID")[0].value
    marked.set("Representativeness/referenceToDataSource/@refObjectId", source)
    for mark in marked.each("referenceToPersonOrEntityEnteringTheData/@refObjectId"):
        if mark.path.startswith("flow"):
            mark.set(_SECOND)
    publication = process.administrative_information.publication_and_ownership

    @contextmanager
    def only(parts: Iterable[Any]) -> Iterator[None]:
        """Exclusive access overrules the licence, so it is left out while that is changed."""
        entities = publication.reference_to_entities_with_exclusive_access
        publication.reference_to_entities_with_exclusive_access = [] if "licence" in parts else entities
        yield
        publication.reference_to_entities_with_exclusive_access = entities

    spots = _specimen(marked).spots
    spots = [spot._replace(part="licence") if spot.path.endswith("/licenseType") else spot for spot in spots]
    return Specimen(spots, marked.save, only, has_parts=True)
