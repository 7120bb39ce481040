"""An activity data set to a process."""

from __future__ import annotations

from collections.abc import Callable

from lcaconv.converter_kit import ecospold
from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.texts import (
    BREAK,
    first_text,
    lift_text,
    lift_version,
    stripped,
    take_full_texts,
)
from lcaconv.converters.es2 import shares, tables, treatments, values
from lcaconv.converters.es2.lift_flows import FlowLifter
from lcaconv.converters.es2.lookup import Lookup
from lcaconv.converters.es2.master_data import lift_synonyms
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot.documentation import Administration, Es2Part, Review
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Process


def expand(x: m.TactivityDataset) -> None:
    """Put back the texts that were shortened, from the end of the general comment."""
    comment = x.activity_description.activity.general_comment
    start = (
        next((i for i, p in enumerate(comment.text) if p.value.startswith("[Full text #")), None)
        if comment
        else None
    )
    if comment and start is not None:
        parts, comment.text = comment.text[start:], comment.text[:start]
        if rest := take_full_texts(BREAK.join(part.value for part in parts), x):
            values.add_paragraphs(comment, [rest], parts[0].lang or "en")
        if not (comment.text or comment.image_url or comment.variable or comment.other_element):
            x.activity_description.activity.general_comment = None


def lift(x: m.TactivityDataset, used: m.MasterData | None, context: Lifting) -> Process:
    about, activity = x.activity_description, x.activity_description.activity
    file = x.administrative_information.file_attributes
    language = stripped(file.default_language) or "en"
    lookup, log = Lookup(used, context), context.log
    flows = FlowLifter(lookup, language, context)
    process = Process(
        id="",
        origin="es2",
        language=language,
        name=lift_text(activity.activity_name, language),
        version=lift_version(
            (file.major_release, file.minor_release, file.major_revision, file.minor_revision)
        ),
        type="aggregated"
        if activity.type_value == 2
        else "unit process"
        if activity.type_value == 1
        else None,
        synonyms=lift_synonyms(activity.synonym, language),
        tags=[text for tag in activity.tag if (text := tag.value.strip())],
        classifications=values.lift_classifications(about.classification, language),
        exchanges=flows.exchanges(x.flow_data),
        parameters=[flows.parameter(item) for item in x.flow_data.parameter],
        impacts=[flows.impact(item) for item in x.flow_data.impact_indicator],
        es2=Es2Part(
            activity_id=values.lift_id(activity.id),
            name_id=values.lift_id(activity.activity_name_id),
            activity_type=tables.ACTIVITY_TYPES.get(activity.special_activity_type),
            parent_id=values.lift_id(activity.parent_activity_id),
            inheritance_depth=activity.inheritance_depth or None,
            allocation_property=values.lift_id(activity.master_allocation_property_id),
        ),
    )
    shares.allocate(process.exchanges, process.es2.allocation_property, log)
    process.allocation_sets = shares.take_sets(process.exchanges)
    _administration(process, x.administrative_information, lookup)
    _description(process, about, lookup.has_own and context.is_repeat)
    _modelling(process, x.modelling_and_validation, lookup)
    process.citations += lookup.uncited()
    process.es2.activity_id = process.es2.activity_id or derive_id(
        "activity", process.label, process.location
    )
    treatments.find_reference(process, context)
    _volume_in_words(process, x.flow_data)
    product = process.reference
    process.id = derive_id(process.es2.activity_id, product and product.flow.id)
    return process


def _volume_in_words(process: Process, data: m.TflowData) -> None:
    """The reference product's productionVolumeComment, where there is no amount that it could be about."""
    row = next((row for row in data.intermediate_exchange if row.output_group == 0), None)
    if row and row.production_volume_amount is None and not process.modelling.production_volume:
        process.modelling.production_volume = lift_text(row.production_volume_comment, process.language)


def _description(
    process: Process, about: m.TactivityDescription, is_repeat: Callable[[str], bool] | bool
) -> None:
    activity, language, citations = about.activity, process.language, process.citations
    if icon := stripped(activity.dataset_icon):
        citations.append(values.image(icon, "icon"))
    comment = values.lift_comment(activity.general_comment, language, "general image", citations)
    # These paragraphs repeat the usedUserMasterData and the carry. Where a tool stripped those, they stay.
    repeats = (tables.SOURCE_LABEL, tables.CONTACT_LABEL, tables.FURTHER_LABEL)
    process.comment = tables.GENERAL.unfold(process, comment, repeats, drop=is_repeat)

    modelling = process.modelling
    comment = values.lift_comment(activity.allocation_comment, language, "allocation image", citations)
    modelling.allocation = tables.ALLOCATION.unfold(process, comment)
    modelling.energy_values = ecospold.ENERGY_VALUES.get(activity.energy_values)
    modelling.scenario = lift_text(about.macro_economic_scenario.name, language)
    modelling.scenario_comment = lift_text(about.macro_economic_scenario.comment, language)

    process.geography.location = first_text(about.geography.shortname, language)
    comment = values.lift_comment(about.geography.comment, language, "geography image", citations)
    process.geography.comment = tables.GEOGRAPHY.unfold(process, comment)

    time, period = process.time, about.time_period
    time.start, time.end = ecospold.day_of(period.start_date), ecospold.day_of(period.end_date)
    time.valid_throughout = period.is_data_valid_for_entire_period
    time.comment = tables.TIME.unfold(
        process, values.lift_comment(period.comment, language, "time image", citations)
    )

    technology = process.technology
    technology.level = tables.TECHNOLOGY_LEVELS.get(about.technology.technology_level)
    technology.included_start = lift_text(activity.included_activities_start, language)
    technology.included = lift_text(activity.included_activities_end, language)
    comment = values.lift_comment(about.technology.comment, language, "technology image", citations)
    technology.comment = tables.TECHNOLOGY.unfold(process, comment)


def _modelling(process: Process, x: m.TmodellingAndValidation, lookup: Lookup) -> None:
    language, modelling = process.language, process.modelling
    if stated := x.representativeness:
        modelling.system_model = lift_text(stated.system_model_name, language)
        modelling.coverage_percent = stated.percent
        modelling.sampling = tables.SAMPLING.unfold(process, lift_text(stated.sampling_procedure, language))
        modelling.extrapolations = tables.EXTRAPOLATIONS.unfold(
            process, lift_text(stated.extrapolations, language)
        )
    for item in x.review:
        release = (item.reviewed_major_release, item.reviewed_minor_release)
        review = Review(
            parties=lookup.parties("reviewer", item.reviewer_id, item.reviewer_name, item.reviewer_email),
            date=ecospold.day_of(item.review_date),
            reviewed_version=lift_version(
                (*release, item.reviewed_major_revision, item.reviewed_minor_revision)
            ),
        )
        review.details = values.lift_comment(item.details, language, "review image", review.citations)
        review.other_details = tables.REVIEW.unfold(review, lift_text(item.other_details, language))
        process.reviews.append(review)


def _administration(process: Process, x: m.TadministrativeInformation, lookup: Lookup) -> None:
    entry, publication, file = x.data_entry_by, x.data_generator_and_publication, x.file_attributes
    process.administration = Administration(
        created=stripped(file.creation_timestamp),
        edited=stripped(file.last_edit_timestamp),
        saved=stripped(file.file_timestamp),
        generator=stripped(file.file_generator),
        active_author=entry.is_active_author,
        status=ecospold.STATUS.get(publication.data_published_in),
        copyright=publication.is_copyright_protected,
        access=ecospold.ACCESS.get(publication.access_restricted_to),
    )
    process.parties = [
        *lookup.parties("data entry", entry.person_id, entry.person_name, entry.person_email),
        *lookup.parties(
            "generator", publication.person_id, publication.person_name, publication.person_email
        ),
        *lookup.company(publication.company_id, publication.company_code),
    ]
    process.citations += lookup.citations(
        publication.published_source_id,
        publication.published_source_first_author,
        publication.published_source_year,
        publication.page_numbers,
        "publication",
    )
