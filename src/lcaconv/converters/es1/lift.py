"""An EcoSpold 1 data set to a process, or to a flow if it describes one."""

from __future__ import annotations

import re

from lcaconv.converter_kit import ecospold
from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.texts import lift_cas, lift_version, stripped, take_full_texts, unflatten
from lcaconv.converters.es1 import tables
from lcaconv.converters.es1.lift_exchanges import Languages, classifications, lift_exchanges
from lcaconv.formats.es1.models import schema as m
from lcaconv.pivot.documentation import Administration, Review
from lcaconv.pivot.flow import Classification, Flow
from lcaconv.pivot.ids import derive_id, product_id
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Citation, Contact, Party, PartyRole, Source


def expand(x: m.Tdataset) -> None:
    """Put back the texts that were shortened, from the end of the general comment."""
    function = x.meta_information.process_information.reference_function
    if function.general_comment and "[Full text #" in function.general_comment:
        function.general_comment = take_full_texts(function.general_comment, x) or None


def _languages(about: m.TprocessInformation) -> Languages:
    stated = about.data_set_information
    return Languages(stripped(stated.language_code) or "en", stripped(stated.local_language_code) or "de")


def lift_flow(x: m.Tdataset) -> Flow:
    about = x.meta_information.process_information
    function, languages = about.reference_function, _languages(about)
    levels = [level for level in (stripped(function.category), stripped(function.sub_category)) if level]
    return Flow(
        id=derive_id("elementary", function.name, function.unit, *levels),
        name=languages.name(function.name, function.local_name),
        kind="elementary",
        unit=stripped(function.unit),
        compartment=levels,
        cas=lift_cas(function.casnumber),
        chemical_formula=stripped(function.formula),
        synonyms=_synonyms(function, languages.main),
        comment=unflatten(function.general_comment, languages.main),
    )


def _synonyms(function: m.TreferenceFunction, language: str) -> dict[str, list[str]]:
    names = [name for synonym in function.synonym if (name := synonym.strip())]
    return {language: names} if names else {}


def _version(text: str | None) -> list[str]:
    return [*re.findall(r"\d+", text or ""), "0", "0"][:2]


def lift(x: m.Tdataset, context: Lifting) -> Process:
    meta = x.meta_information
    about, stated = meta.process_information, meta.process_information.data_set_information
    function, languages = about.reference_function, _languages(about)
    language = languages.main
    location = stripped(about.geography.location)
    own = classifications(function)
    infrastructure = bool(function.infrastructure_process)
    key = product_id(function.name, location, function.unit, own[0].levels if own else [], infrastructure)
    process = Process(
        id=derive_id(key, stated.type_value),
        origin="es1",
        language=language,
        name=languages.name(function.name, function.local_name),
        version=lift_version(_version(stated.version) + _version(stated.internal_version)),
        type=tables.PROCESS_TYPES.get(stated.type_value),
        infrastructure=infrastructure,
        synonyms=_synonyms(function, language),
    )
    process.geography.location = location
    process.modelling.energy_values = ecospold.ENERGY_VALUES.get(stated.energy_values)
    process.comment = tables.GENERAL.unfold(
        process, unflatten(function.general_comment, language), tables.REPEATS, drop=context.is_repeat
    )
    process.classifications = own + process.classifications
    if code := stripped(function.statistical_classification):
        process.classifications.append(Classification(system=tables.STATISTICAL_CLASSES, levels=[code]))
    _description(process, about)
    sources = {source.number: _source(source, language) for source in meta.modelling_and_validation.source}
    persons = {person.number: _person(person, language) for person in meta.administrative_information.person}
    sources = {
        number: source
        for number, source in sources.items()
        if source.first_author != ecospold.STAND_IN or source.title != ecospold.STAND_IN
    }
    persons = {number: person for number, person in persons.items() if person.label != ecospold.STAND_IN}
    _modelling(process, meta.modelling_and_validation, persons, context)
    _administration(process, x, sources, persons, context)
    lift_exchanges(process, x, languages, sources, context)
    return process


def _description(process: Process, about: m.TprocessInformation) -> None:
    language, function, period = process.language, about.reference_function, about.time_period
    process.geography.comment = tables.GEOGRAPHY.unfold(process, unflatten(about.geography.text, language))
    technology, time = process.technology, process.time
    technology.comment = tables.TECHNOLOGY.unfold(process, unflatten(about.technology.text, language))
    technology.included = tables.INCLUDED.unfold(process, unflatten(function.included_processes, language))
    technology.infrastructure_included = function.infrastructure_included
    time.start = ecospold.day_of(period.start_date or period.start_year_month or period.start_year)
    time.end = ecospold.day_of(period.end_date or period.end_year_month or period.end_year)
    time.valid_throughout = period.data_valid_for_entire_period
    time.comment = tables.TIME.unfold(process, unflatten(period.text, language))


def _source(x: m.Tsource, language: str) -> Source:
    parts = {ours: stripped(getattr(x, theirs)) for theirs, ours in tables.SOURCE_FIELDS.items()}
    source = Source(
        id=derive_id("source", *parts.values(), x.text), type=ecospold.SOURCE_TYPES.get(x.source_type)
    )
    source.__dict__.update(parts)
    source.comment = tables.SOURCE.unfold(source, unflatten(x.text, language))
    return source


def _person(x: m.Tperson, language: str) -> Contact:
    name, address = stripped(x.name), stripped(x.address)
    return Contact(
        id=derive_id("person", name, address, x.email, x.company_code),
        name={language: name} if name else {},
        address={language: address} if address else {},
        telephone=stripped(x.telephone),
        fax=stripped(x.telefax),
        email=stripped(x.email),
        company=stripped(x.company_code),
        country=None if x.country_code == tables.NO_COUNTRY else stripped(x.country_code),
    )


def _modelling(
    process: Process, x: m.TmodellingAndValidation, persons: dict[int, Contact], context: Lifting
) -> None:
    language, modelling = process.language, process.modelling
    if stated := x.representativeness:
        percent = re.fullmatch(r"\s*\d{1,3}([.,]\d*)?\s*", stated.percent or "", re.ASCII)
        modelling.coverage_percent = float(percent[0].replace(",", ".")) if percent else None
        modelling.production_volume = unflatten(stated.production_volume, language)
        modelling.sampling = tables.SAMPLING.unfold(process, unflatten(stated.sampling_procedure, language))
        modelling.extrapolations = tables.EXTRAPOLATIONS.unfold(
            process, unflatten(stated.extrapolations, language)
        )
        modelling.uncertainty_adjustments = unflatten(stated.uncertainty_adjustments, language)
    if validation := x.validation:
        review = Review(details=unflatten(validation.proof_reading_details, language))
        if reviewer := persons.get(validation.proof_reading_validator):
            review.parties = [Party(contact=reviewer, role="reviewer")]
        review.other_details = tables.REVIEW.unfold(
            review, unflatten(validation.other_details, language), tables.REPEATS, drop=context.is_repeat
        )
        process.reviews = [review]


def _administration(
    process: Process, x: m.Tdataset, sources: dict[int, Source], persons: dict[int, Contact], context: Lifting
) -> None:
    meta = x.meta_information
    entry = meta.administrative_information.data_entry_by
    publication = meta.administrative_information.data_generator_and_publication
    # Codes 1 and 2 both show clients only the results. With a carry of version 1, 1 stands for "licensees".
    is_old = context.carry_version == 1 and not context.native
    access = 2 if publication.access_restricted_to == 1 and not is_old else publication.access_restricted_to
    stated = Administration(
        edited=stripped(meta.process_information.data_set_information.timestamp),
        saved=stripped(x.timestamp),
        generator=stripped(x.generator),
        status=ecospold.STATUS.get(publication.data_published_in),
        copyright=publication.copyright,
        access=ecospold.ACCESS.get(access),
        registration_number=None if x.number is None else str(x.number),
    )
    # The comment may have set other fields already.
    process.administration.__dict__.update({k: v for k, v in stated.__dict__.items() if v not in (None, {})})
    roles: list[tuple[PartyRole, int]] = [("data entry", entry.person), ("generator", publication.person)]
    validation = meta.modelling_and_validation.validation
    named = {entry.person, publication.person, validation and validation.proof_reading_validator}
    roles += [("other", number) for number in persons if number not in named]
    process.parties = [
        Party(contact=persons[number], role=role) for role, number in roles if number in persons
    ]
    if code := stripped(publication.company_code):
        company = Contact(
            id=derive_id("company", code), is_organisation=True, name={"en": code}, company=code
        )
        process.parties.append(Party(contact=company, role="exclusive access"))
    process.citations = [
        Citation(source=source, role="publication", pages=stripped(publication.page_numbers))
        if number == publication.reference_to_published_source
        else Citation(source=source)
        for number, source in sources.items()
    ]
