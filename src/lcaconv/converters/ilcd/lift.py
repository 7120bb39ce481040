"""An ILCD process data set to a process."""

from __future__ import annotations

from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import lift_text, stripped
from lcaconv.converters.ilcd import epd, openlca, provenance, tables, values
from lcaconv.converters.ilcd.classifications import lift_classifications
from lcaconv.converters.ilcd.lift_exchanges import lift_exchanges, lift_impact, take_volumes
from lcaconv.converters.ilcd.values import description_of, lift_citations, lift_parties
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot.base import plain
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log


def lift(x: m.ProcessDataSet, library: Library, log: Log) -> Process:
    about = x.process_information.data_set_information
    name = values.lift_name(about.name, "functional_unit_flow_properties")
    classes = about.classification_information
    process = Process(
        id=values.id_of(about, name),
        origin="ilcd",
        version=values.version_of(x),
        name=name,
        language="en" if "en" in name else next(iter(name), "en"),
        synonyms=values.lift_synonyms(about.synonyms),
        classifications=lift_classifications(classes.classification) if classes else [],
        impacts=[lift_impact(item) for item in x.lciaresults.lciaresult] if x.lciaresults else [],
    )
    lift_exchanges(process, x, library, log)
    epd.lift_results(process, x, library.unit_groups, log)
    epd.lift_declaration(process, x)
    process.comment = tables.GENERAL.unfold(process, lift_text(about.general_comment))
    process.citations += lift_citations(about.reference_to_external_documentation, "documentation", library)
    _time_and_place(process, x.process_information)
    _technology(process, x.process_information, library)
    if modelling := x.modelling_and_validation:
        _method(process, modelling, library)
        _assessments(process, modelling, library)
    if x.administrative_information:
        _administration(process, x.administrative_information, library)
    return process


def _time_and_place(process: Process, x: m.ProcessInformationType) -> None:
    if stated := x.time:
        time = process.time
        time.start, time.end = (openlca.day(stated.other_attributes, name) for name in openlca.DATES)
        time.comment = tables.TIME.unfold(process, lift_text(stated.time_representativeness_description))
        # A date in the comment counts only while the year agrees with it.
        start, end = (
            f"{year:04}" if year and 0 < year < 10000 else None
            for year in (stated.reference_year, stated.data_set_valid_until)
        )
        time.start = time.start if time.start and time.start[:4] == start else start
        time.end = time.end if time.end and time.end[:4] == end else end
    if x.geography:
        geography = process.geography
        if place := x.geography.location_of_operation_supply_or_production:
            geography.location, geography.coordinates = (
                stripped(place.location),
                stripped(place.latitude_and_longitude),
            )
            geography.comment = tables.GEOGRAPHY.unfold(process, lift_text(place.description_of_restrictions))
        for part in x.geography.sub_location_of_operation_supply_or_production:
            words = [stripped(part.sub_location), *lift_text(part.description_of_restrictions).values()]
            geography.sub_locations += filter(None, [" ".join(filter(None, words))])


def _technology(process: Process, x: m.ProcessInformationType, library: Library) -> None:
    if x.quantitative_reference:
        process.modelling.functional_unit = lift_text(x.quantitative_reference.functional_unit_or_other)
    if x.mathematical_relations:
        process.modelling.model = lift_text(x.mathematical_relations.model_description)
    if stated := x.technology:
        technology = process.technology
        technology.comment = tables.TECHNOLOGY.unfold(
            process, lift_text(stated.technology_description_and_included_processes)
        )
        technology.applicability = lift_text(stated.technological_applicability)
        technology.included_processes += filter(
            None, (plain(description_of(r)) for r in stated.reference_to_included_processes)
        )
        images = [
            stated.reference_to_technology_pictogramme,
            *stated.reference_to_technology_flow_diagramm_or_picture,
        ]
        process.citations += lift_citations(images, "technology image", library)


def _method(process: Process, x: m.ModellingAndValidationType, library: Library) -> None:
    modelling = process.modelling
    method, data = x.lcimethod_and_allocation, x.data_sources_treatment_and_representativeness
    for section, texts in ((method, tables.METHOD_TEXTS), (data, tables.DATA_TEXTS)):
        for theirs, ours, notes in texts if section else ():
            modelling.__dict__[ours] = notes.unfold(process, lift_text(getattr(section, theirs)))
    if method:
        process.type = tables.PROCESS_TYPES.get(method.type_of_data_set)
        modelling.principle = stripped(method.lcimethod_principle)
        modelling.approaches = [str(approach) for approach in method.lcimethod_approaches if approach]
        process.citations += lift_citations(
            provenance.own_methods(method.reference_to_lcamethod_details), "method", library
        )
    if data:
        percent = data.percentage_supply_or_production_covered
        modelling.coverage_percent = None if percent is None else float(percent)
        modelling.production_volume = take_volumes(process, modelling.production_volume)
        process.time.collection = lift_text(data.data_collection_period)
        process.citations += lift_citations(
            data.reference_to_data_handling_principles, "data handling", library
        )
        process.citations += lift_citations(data.reference_to_data_source, "data", library)


def _assessments(process: Process, x: m.ModellingAndValidationType, library: Library) -> None:
    modelling = process.modelling
    if stated := x.completeness:
        if stated.completeness_product_model:
            modelling.completeness.append(f"Product model: {stated.completeness_product_model}")
        modelling.completeness += [
            f"{row.type_value}: {row.value}" for row in stated.completeness_elementary_flows
        ]
        modelling.completeness_comment = lift_text(stated.completeness_other_problem_field)
    for row in x.compliance_declarations.compliance if x.compliance_declarations else ():
        system = plain(description_of(row.reference_to_compliance_system))
        modelling.compliance += filter(
            None, [": ".join(filter(None, [system, row.approval_of_overall_compliance]))]
        )
    for item in x.validation.review if x.validation else ():
        quality = item.data_quality_indicators.data_quality_indicator if item.data_quality_indicators else []
        review = Review(
            type=stripped(item.type_value),
            parties=lift_parties(item.reference_to_name_of_reviewer_and_institution, "reviewer", library),
            other_details=lift_text(item.other_review_details),
            scopes=[
                f"{scope.name}: {', '.join(str(method.name) for method in scope.method)}".rstrip(": ")
                for scope in item.scope
            ],
            quality=[f"{indicator.name}: {indicator.value}" for indicator in quality],
            citations=lift_citations([item.reference_to_complete_review_report], "review report", library),
        )
        review.details = tables.REVIEW.unfold(review, lift_text(item.review_details))
        process.reviews.append(review)


def _administration(process: Process, x: m.AdministrativeInformationType, library: Library) -> None:
    known = process.administration
    if entry := x.data_entry_by:
        known.saved = stripped(entry.time_stamp)
        process.parties += lift_parties(
            [entry.reference_to_person_or_entity_entering_the_data], "data entry", library
        )
    if x.data_generator:
        process.parties += lift_parties(
            x.data_generator.reference_to_person_or_entity_generating_the_data_set, "generator", library
        )
    if stated := x.publication_and_ownership:
        known.edited = stripped(stated.date_of_last_revision.value if stated.date_of_last_revision else None)
        known.permanent_uri = stripped(stated.permanent_data_set_uri)
        known.status = stripped(stated.workflow_and_publication_status)
        known.registration_number = stripped(
            stated.registration_number.value if stated.registration_number else None
        )
        known.copyright = stated.copyright.value if stated.copyright else None
        known.access_comment = tables.ACCESS.unfold(process, lift_text(stated.access_restrictions))
        if stated.license_type and stated.license_type != tables.LICENCES.get(known.access):
            known.licence, known.access = stripped(stated.license_type), None
        process.citations += lift_citations(
            [stated.reference_to_unchanged_republication], "publication", library
        )
        process.parties += lift_parties(
            stated.reference_to_entities_with_exclusive_access, "exclusive access", library
        )
        process.parties += lift_parties([stated.reference_to_ownership_of_data_set], "owner", library)
    if goal := x.commissioner_and_goal:
        known.project, known.intended_applications = (
            lift_text(goal.project),
            lift_text(goal.intended_applications),
        )
        process.parties += lift_parties(goal.reference_to_commissioner, "commissioner", library)
