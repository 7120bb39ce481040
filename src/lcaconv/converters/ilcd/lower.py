"""A process to an ILCD process data set."""

from __future__ import annotations

from decimal import Decimal
from typing import Any, TypeVar

from lcaconv.converter_kit.access import access_of_licence, is_narrower
from lcaconv.converter_kit.ecospold import code_of, day_of
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.system_models import system_model
from lcaconv.converter_kit.texts import lower_text
from lcaconv.converters.ilcd import provenance, tables, values
from lcaconv.converters.ilcd.classifications import lower_classifications
from lcaconv.converters.ilcd.lower_exchanges import ExchangeLowerer, IlcdLayout, distinct_name, lower_impact
from lcaconv.converters.ilcd.lower_supporting_datasets import SCHEMA_VERSION
from lcaconv.converters.ilcd.values import Reference, cite, name_parties
from lcaconv.formats.binder.scalars import round_to_digits
from lcaconv.formats.ilcd import EPD_TYPE
from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.formats.ilcd.models.ilcd_common_data_types import FtmultiLang, StringMultiLang
from lcaconv.formats.ilcd.models.ilcd_common_enumeration_values import (
    TypeOfQuantitativeReferenceValues as Basis,
)
from lcaconv.pivot.base import plain
from lcaconv.pivot.documentation import Administration, Review
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Process

T = TypeVar("T")
_DOCUMENTS = ("documentation", "icon", "general image", "allocation image", "geography image", "time image")


def _unless_empty(section: T) -> T | None:
    return None if section == type(section)() else section


def _first(items: list[T]) -> T | None:
    return items[0] if items else None


def _for_notes(process: Process, context: Lowering[IlcdLayout]) -> Process:
    """The process without the values that need no note, because other fields say the same."""
    time = process.time
    start, end = (day if day and len(day) > 4 else None for day in (day_of(time.start), day_of(time.end)))
    shown = process._with(time=time._with(start=start, end=end))
    if not context.native:
        return shown
    # These lists put into words what the remainder holds in full.
    return shown._with(
        geography=process.geography._with(sub_locations=[]),
        technology=process.technology._with(included_processes=[]),
        modelling=process.modelling._with(completeness=[], compliance=[]),
        reviews=[review._with(scopes=[], quality=[]) for review in process.reviews],
    )


def lower(process: Process, context: Lowering[IlcdLayout]) -> tuple[m.ProcessDataSet, dict[str, int]]:
    """The data set, and the number of each exchange by its id."""
    lowerer = ExchangeLowerer(process, context)
    rows = [lowerer.exchange(exchange) for exchange in process.exchanges]
    shown = _for_notes(process, context)
    references = [lowerer.numbers[exchange.id] for exchange in process.exchanges if exchange.reference]
    basis = m.QuantitativeReferenceType(
        type_value=Basis.REFERENCE_FLOW_S if references else None,
        reference_to_reference_flow=references,
        functional_unit_or_other=lower_text(StringMultiLang, process.modelling.functional_unit),
    )
    relations = m.MathematicalRelationsType(
        model_description=lower_text(FtmultiLang, process.modelling.model),
        variable_parameter=lowerer.variables(),
    )
    impacts = [lower_impact(item, process.language) for item in process.impacts]
    model = m.ProcessDataSet(
        version=SCHEMA_VERSION,
        process_information=m.ProcessInformationType(
            data_set_information=_identity(shown, context),
            quantitative_reference=_unless_empty(basis),
            time=_time(process, shown),
            geography=_geography(shown),
            technology=_technology(shown),
            mathematical_relations=_unless_empty(relations),
        ),
        modelling_and_validation=_unless_empty(_modelling(shown, lowerer)),
        administrative_information=_administration(process, context),
        exchanges=m.ExchangesType(exchange=rows) if rows else None,
        lciaresults=m.LciaresultsType(lciaresult=impacts) if impacts else None,
    )
    return model, lowerer.numbers


def _identity(process: Process, context: Lowering[IlcdLayout]) -> m.DataSetInformationType:
    classes = lower_classifications(process.classifications, as_stated=context.native)
    images = [citation for review in process.reviews for citation in review.citations]
    documents = cite(process.citations, *_DOCUMENTS)  # type: ignore[arg-type]
    return m.DataSetInformationType(
        uuid=c.Uuid(value=as_uuid(process.id)),
        name=m.NameType(base_name=lower_text(StringMultiLang, distinct_name(process, context)))
        if process.name
        else None,
        synonyms=values.lower_synonyms(process.synonyms),
        classification_information=c.ClassificationInformationType(classification=classes)
        if classes
        else None,
        general_comment=lower_text(
            c.GeneralComment, tables.GENERAL.fold(process, process.comment, process.language)
        ),
        reference_to_external_documentation=documents + cite(images, "review image"),
    )


def _time(process: Process, shown: Process) -> c.TimeType | None:
    start, end = day_of(process.time.start), day_of(process.time.end)
    comment = tables.TIME.fold(shown, process.time.comment, process.language)
    return _unless_empty(
        c.TimeType(
            reference_year=int(start[:4]) if start else None,
            data_set_valid_until=int(end[:4]) if end else None,
            time_representativeness_description=lower_text(FtmultiLang, comment),
        )
    )


def _geography(process: Process) -> m.GeographyType | None:
    known = process.geography
    place = m.LocationOfOperationSupplyOrProductionType(
        location=known.location,
        latitude_and_longitude=known.coordinates,
        description_of_restrictions=lower_text(
            FtmultiLang, tables.GEOGRAPHY.fold(process, known.comment, process.language)
        ),
    )
    return _unless_empty(m.GeographyType(location_of_operation_supply_or_production=_unless_empty(place)))


def _technology(process: Process) -> m.TechnologyType | None:
    description = tables.TECHNOLOGY.fold(process, process.technology.comment, process.language)
    return _unless_empty(
        m.TechnologyType(
            technology_description_and_included_processes=lower_text(FtmultiLang, description),
            technological_applicability=lower_text(FtmultiLang, process.technology.applicability),
            reference_to_technology_flow_diagramm_or_picture=cite(process.citations, "technology image"),
        )
    )


def _modelling(process: Process, lowerer: ExchangeLowerer) -> m.ModellingAndValidationType:
    known = process.modelling
    model = system_model(plain(known.system_model))
    implied = [model and model.approach, tables.ALLOCATION_APPROACHES.get(known.allocation_method)]
    principle: Any = known.principle or (model and model.principle)
    approaches: list[Any] = known.approaches or list(dict.fromkeys(filter(None, implied)))
    kind: Any = EPD_TYPE if known.epd else code_of(tables.PROCESS_TYPES, process.type)
    method = m.LcimethodAndAllocationType(
        type_of_data_set=kind,
        lcimethod_principle=principle,
        lcimethod_approaches=lowerer.approaches(approaches),
        reference_to_lcamethod_details=cite(process.citations, "method"),
    )
    percent: Decimal | None = (
        None if known.coverage_percent is None else round_to_digits(known.coverage_percent)
    )
    data = m.DataSourcesTreatmentAndRepresentativenessType(
        reference_to_data_handling_principles=cite(process.citations, "data handling"),
        reference_to_data_source=cite(process.citations, "data"),
        percentage_supply_or_production_covered=percent,
        data_collection_period=lower_text(StringMultiLang, process.time.collection),
    )
    for section, texts in ((method, tables.METHOD_TEXTS), (data, tables.DATA_TEXTS)):
        for theirs, ours, notes in texts:
            setattr(
                section,
                theirs,
                lower_text(FtmultiLang, notes.fold(process, getattr(known, ours), process.language)),
            )
    data.annual_supply_or_production_volume = lower_text(StringMultiLang, lowerer.volumes)
    other_fields = lower_text(FtmultiLang, known.completeness_comment)
    return m.ModellingAndValidationType(
        lcimethod_and_allocation=_unless_empty(method),
        data_sources_treatment_and_representativeness=_unless_empty(data),
        completeness=_unless_empty(m.CompletenessType(completeness_other_problem_field=other_fields)),
        validation=_unless_empty(
            m.ValidationType(review=[_review(r, process.language) for r in process.reviews])
        ),
    )


def _review(review: Review, language: str) -> m.ReviewType:
    kind: Any = review.type
    return m.ReviewType(
        type_value=kind,
        review_details=lower_text(c.ReviewDetails, tables.REVIEW.fold(review, review.details, language)),
        other_review_details=lower_text(FtmultiLang, review.other_details),
        reference_to_name_of_reviewer_and_institution=name_parties(Reference, review.parties, "reviewer"),
        reference_to_complete_review_report=_first(cite(review.citations, "review report")),
    )


def _licence(known: Administration) -> Any:
    """The stated type, unless it admits more users than the level of access does."""
    if known.licence and not (known.access and is_narrower(known.access, access_of_licence(known.licence))):
        return known.licence
    return tables.LICENCES.get(known.access)


def _administration(process: Process, context: Lowering[IlcdLayout]) -> m.AdministrativeInformationType:
    known, parties = process.administration, process.parties
    status: Any = known.status
    goal = c.CommissionerAndGoal(
        reference_to_commissioner=name_parties(Reference, parties, "commissioner"),
        project=lower_text(StringMultiLang, known.project),
        intended_applications=lower_text(FtmultiLang, known.intended_applications),
    )
    generators = name_parties(c.ReferenceToPersonOrEntityGeneratingTheDataSet, parties, "generator")
    entry = m.DataEntryByType(
        time_stamp=known.saved,
        reference_to_data_set_format=[] if context.native else [provenance.format_reference()],
        reference_to_person_or_entity_entering_the_data=_first(
            name_parties(Reference, parties, "data entry")
        ),
    )
    reviewed = max(filter(None, (day_of(review.date) for review in process.reviews)), default="")
    revised = known.edited or (f"{reviewed}T00:00:00" if len(reviewed) == 10 else None)
    publication = m.PublicationAndOwnershipType(
        date_of_last_revision=c.DateOfLastRevision(value=revised) if revised else None,
        data_set_version=values.lower_version(process.version),
        permanent_data_set_uri=known.permanent_uri,
        workflow_and_publication_status=status,
        reference_to_unchanged_republication=_first(cite(process.citations, "publication")),
        registration_number=c.RegistrationNumber(value=known.registration_number)
        if known.registration_number
        else None,
        reference_to_ownership_of_data_set=_first(
            name_parties(c.ReferenceToOwnershipOfDataSet, parties, "owner")
        ),
        copyright=None if known.copyright is None else c.Copyright(value=known.copyright),
        reference_to_entities_with_exclusive_access=name_parties(Reference, parties, "exclusive access"),
        license_type=_licence(known),
        access_restrictions=lower_text(
            c.AccessRestrictions, tables.ACCESS.fold(process, known.access_comment, process.language)
        ),
    )
    return m.AdministrativeInformationType(
        commissioner_and_goal=_unless_empty(goal),
        data_generator=_unless_empty(
            m.DataGeneratorType(reference_to_person_or_entity_generating_the_data_set=generators)
        ),
        data_entry_by=_unless_empty(entry),
        publication_and_ownership=publication,
    )
