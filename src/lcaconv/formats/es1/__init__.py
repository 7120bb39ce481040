"""EcoSpold 1.2: its models, and the rules of its schema that they do not hold."""

from __future__ import annotations

from dataclasses import replace

from lcaconv.formats.binder import Binder
from lcaconv.formats.binder.keys import Note, renumber
from lcaconv.formats.es1.models import schema as m

NAMESPACE = "http://www.EcoInvent.org/EcoSpold01"
NUMBERS = range(1, 2**31)

BINDER = Binder(
    namespaces=(NAMESPACE, NAMESPACE + "Elementary", NAMESPACE + "Impact"),
    choices={
        m.Texchange: [(False, ("input_group", "output_group"))],
        m.TtimePeriod: [
            (True, ("start_year", "start_year_month", "start_date")),
            (True, ("end_year", "end_year_month", "end_date")),
        ],
    },
    amounts=("meanValue", "amount", "fraction"),
)

_NAMES = ("name", "local_name")
_CATEGORIES = ("category", "sub_category", "local_category", "local_sub_category")
BINDER_1_0 = replace(
    BINDER,
    lengths={
        (cls, field): 80 if field in (*_NAMES, "synonym") else 40
        for cls in (m.TreferenceFunction, m.Texchange)
        for field in (*_NAMES, "synonym", *_CATEGORIES)
    }
    | {(m.Trepresentativeness, "production_volume"): 80},
)
"""With the lengths of EcoSpold 1.0, which SimaPro expects."""


def repair_keys(dataset: m.Tdataset, note: Note, complete: bool = False) -> None:
    """Make numbers unique, and references point to something. `complete` also fills required ones."""
    meta = dataset.meta_information
    administration = meta.administrative_information
    exchanges = [exchange for data in dataset.flow_data for exchange in data.exchange]
    persons = renumber(administration.person, "number", "person/@number", note, NUMBERS)
    sources = renumber(meta.modelling_and_validation.source, "number", "source/@number", note, NUMBERS)
    stated = [exchange.number for exchange in exchanges]
    numbers = renumber(exchanges, "number", "exchange/@number", note, NUMBERS)
    # openLCA numbers an exchange after its flow, so an allocation means all exchanges with that number.
    for old, exchange in zip(stated, exchanges, strict=True):
        if old != exchange.number:
            for row in (row for data in dataset.flow_data for row in data.allocation):
                if old in row.reference_to_input_output:
                    row.reference_to_input_output.append(exchange.number)

    def check(item: object, attribute: str, field: str, known: set[int], required: bool = False) -> None:
        value = getattr(item, attribute)
        if value is not None and value not in known:
            note(item, field, value, "refers to a number that the data set does not have")
            value = None
        setattr(item, attribute, min(known, default=None) if required and complete and not value else value)

    publication = administration.data_generator_and_publication
    check(administration.data_entry_by, "person", "dataEntryBy/@person", persons, True)
    check(publication, "person", "dataGeneratorAndPublication/@person", persons, True)
    field = "dataGeneratorAndPublication/@referenceToPublishedSource"
    check(publication, "reference_to_published_source", field, sources)
    if validation := meta.modelling_and_validation.validation:
        check(validation, "proof_reading_validator", "validation/@proofReadingValidator", persons, True)
    for exchange in exchanges:
        check(exchange, "reference_to_source", "exchange/@referenceToSource", sources)
    for data in dataset.flow_data:
        for row in data.allocation:
            check(row, "reference_to_co_product", "allocation/@referenceToCoProduct", numbers)
            for number in [number for number in row.reference_to_input_output if number not in numbers]:
                note(row, "allocation/referenceToInputOutput", number, "refers to no exchange")
                row.reference_to_input_output.remove(number)
        data.allocation = [row for row in data.allocation if row.reference_to_co_product in numbers]
