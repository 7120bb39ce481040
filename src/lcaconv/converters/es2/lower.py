"""A process to an activity data set and the master data that it declares."""

from __future__ import annotations

from typing import NamedTuple

from lcaconv.converter_kit import bibliography, ecospold
from lcaconv.converter_kit.ecospold import code_of
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.system_models import UNDEFINED, system_model
from lcaconv.converter_kit.texts import lower_text, padded
from lcaconv.converters.es2 import foreign_prose, master_data, tables, values
from lcaconv.converters.es2.layout import Es2Layout
from lcaconv.converters.es2.lower_flows import FlowLowerer, source_attributes
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact
from lcaconv.reporting.entries import Kind, Log

T = m.Tstring32000


class Activity(NamedTuple):
    dataset: m.TactivityDataset
    used: m.MasterData
    exchange_ids: dict[str, str]


def activity_id(process: Process) -> str:
    return values.lower_id(process.id if process.stated_id else process.es2.activity_id or process.id)


def lower(process: Process, context: Lowering[Es2Layout], declare: bool = True) -> Activity:
    flows, log = FlowLowerer(process, context, declare), context.log
    data, master = flows.flow_data()
    used, sources = flows.used, flows.sources
    citations = process.citations + [citation for review in process.reviews for citation in review.citations]
    # An image that is no more than its address stands in a comment.
    sources |= {
        c.source.id: c.source
        for c in citations
        if not c.source.files or c.source.name or c.role == "publication"
    }
    parties = process.parties + [party for review in process.reviews for party in review.parties]
    contacts = {party.contact.id: party.contact for party in parties}
    repeats = []
    if not context.native:
        repeats += [
            (tables.SOURCE_LABEL, bibliography.describe_source(source))
            for source in sources.values()
            if not foreign_prose.is_file_format(source)
        ]
        repeats += [
            (tables.CONTACT_LABEL, bibliography.describe_contact(contact)) for contact in contacts.values()
        ]
        repeats += foreign_prose.paragraphs(process, context.layout.described)
    shown = process
    if any(
        row.production_volume_comment and row.production_volume_amount is None
        for row in data.intermediate_exchange
    ):
        shown = process._with(modelling=process.modelling._with(production_volume={}))
    comment = tables.GENERAL.fold(
        shown, process.comment, process.language, [pair for pair in repeats if pair[1]]
    )
    dataset = m.TactivityDataset(
        activity_description=_description(process, comment, master, context),
        flow_data=data,
        modelling_and_validation=m.TmodellingAndValidation(
            representativeness=_representativeness(process, context),
            review=[_review(process, review, contacts, log) for review in process.reviews],
        ),
        administrative_information=_administration(process, contacts, log),
    )
    for source in sources.values():
        master_data.add_source(used, source)
    for contact in contacts.values():
        master_data.add_contact(used, contact)
    master_data.add_units(used)
    _declare_activity(dataset, process, used)
    return Activity(dataset, used, flows.ids)


def _declare_activity(dataset: m.TactivityDataset, process: Process, used: m.MasterData) -> None:
    about, stated = dataset.activity_description, dataset.modelling_and_validation.representativeness
    used.activity_name.append(
        m.MasterName(id=about.activity.activity_name_id, name=lower_text(T, process.name))
    )
    used.activity_index_entry.append(
        m.MasterIndexEntry(
            id=about.activity.id,
            activity_name_id=about.activity.activity_name_id,
            geography_id=about.geography.geography_id,
            start_date=about.time_period.start_date,
            end_date=about.time_period.end_date,
            special_activity_type=str(about.activity.special_activity_type),
            system_model_id=stated.system_model_id if stated else _system_model_id(UNDEFINED),
        )
    )


def _description(
    process: Process, comment: Text, master: str | None, context: Lowering[Layout]
) -> m.TactivityDescription:
    language, citations, own = process.language, process.citations, process.es2
    if process.type == "partly aggregated":
        context.log.add(Kind.CHANGED, "type", "a partly aggregated process is written as a terminated system")
    activity = m.Tactivity(
        id=activity_id(process),
        activity_name_id=values.lower_id(own.name_id) if own.name_id else master_data.name_id(process.label),
        parent_activity_id=own.parent_id and values.lower_id(own.parent_id),
        inheritance_depth=own.inheritance_depth,
        type_value=2 if ecospold.is_aggregated(process) else 1,
        special_activity_type=code_of(tables.ACTIVITY_TYPES, own.activity_type) or 0,
        energy_values=code_of(ecospold.ENERGY_VALUES, process.modelling.energy_values),
        master_allocation_property_id=master,
        dataset_icon=next((url for c in citations if c.role == "icon" for url in c.source.files), None),
        activity_name=lower_text(m.Tstring120, process.name or {language: ecospold.STAND_IN}),
        synonym=[
            m.Tsynonym(value=name, lang=code) for code, names in process.synonyms.items() for name in names
        ],
        included_activities_start=lower_text(T, process.technology.included_start),
        included_activities_end=lower_text(T, process.technology.included),
        allocation_comment=values.lower_comment(
            tables.ALLOCATION.fold(process, process.modelling.allocation, language),
            "allocation image",
            citations,
        ),
        general_comment=values.lower_comment(comment, "general image", citations),
        tag=[m.Ttag(value=tag) for tag in process.tags],
    )
    location = process.location or "GLO"
    start, end = ecospold.period(process)
    scenario = process.modelling.scenario or {"en": tables.USUAL_SCENARIO}
    usual = plain(scenario) == tables.USUAL_SCENARIO
    level = code_of(tables.TECHNOLOGY_LEVELS, process.technology.level)
    return m.TactivityDescription(
        activity=activity,
        classification=values.lower_classifications(process.classifications, language),
        geography=m.Tgeography(
            geography_id=tables.GEOGRAPHY_IDS.get(location) or derive_id("geography", location),
            shortname=[m.Tstring40(value=location, lang=language)],
            comment=values.lower_comment(
                tables.GEOGRAPHY.fold(process, process.geography.comment, language),
                "geography image",
                citations,
            ),
        ),
        technology=m.Ttechnology(
            # Left out, the level would count as "current".
            technology_level=level if context.native else level or 0,
            comment=values.lower_comment(
                tables.TECHNOLOGY.fold(process, process.technology.comment, language),
                "technology image",
                citations,
            ),
        ),
        time_period=m.TtimePeriod(
            start_date=ecospold.widened(start, False),
            end_date=ecospold.widened(end, True),
            is_data_valid_for_entire_period=process.time.valid_throughout is not False,
            comment=values.lower_comment(
                tables.TIME.fold(process, process.time.comment, language), "time image", citations
            ),
        ),
        macro_economic_scenario=m.TmacroEconomicScenario(
            macro_economic_scenario_id=tables.USUAL_SCENARIO_ID
            if usual
            else derive_id("scenario", plain(scenario)),
            name=lower_text(m.Tstring80, scenario),
            comment=lower_text(T, process.modelling.scenario_comment),
        ),
    )


def _system_model_id(name: str) -> str:
    known = system_model(name)
    return (known and known.id) or derive_id("system model", name)


def _representativeness(process: Process, context: Lowering[Layout]) -> m.Trepresentativeness | None:
    modelling, language = process.modelling, process.language
    sampling = tables.SAMPLING.fold(process, modelling.sampling, language)
    extrapolations = tables.EXTRAPOLATIONS.fold(process, modelling.extrapolations, language)
    if context.native and not (
        modelling.system_model or sampling or extrapolations or modelling.coverage_percent
    ):
        return None
    name = modelling.system_model or {"en": UNDEFINED}
    return m.Trepresentativeness(
        system_model_id=_system_model_id(plain(name)),
        system_model_name=lower_text(m.Tstring120, name),
        percent=modelling.coverage_percent,
        sampling_procedure=lower_text(T, sampling),
        extrapolations=lower_text(T, extrapolations),
    )


def _person(contact: Contact, contacts: dict[str, Contact]) -> tuple[str, str, str]:
    contacts.setdefault(contact.id, contact)
    return values.lower_id(contact.id), contact.label, contact.email or ""


def _review(process: Process, review: Review, contacts: dict[str, Contact], log: Log) -> m.Treview:
    if not review.parties:
        log.add(Kind.FILLED_IN, "reviews", "a stand-in person for the role 'reviewer'", ecospold.STAND_IN)
    key, name, email = _person(review.parties[0].contact if review.parties else ecospold.NOBODY, contacts)
    version = padded(review.reviewed_version, 4)
    return m.Treview(
        reviewer_id=key,
        reviewer_name=name,
        reviewer_email=email,
        review_date=ecospold.widened(
            ecospold.day_of(review.date or ecospold.timestamp(process)) or "1970", False
        ),
        reviewed_major_release=version[0],
        reviewed_minor_release=version[1],
        reviewed_major_revision=version[2],
        reviewed_minor_revision=version[3],
        details=values.lower_comment(review.details, "review image", review.citations),
        other_details=lower_text(T, tables.REVIEW.fold(review, review.other_details, process.language)),
    )


def _administration(process: Process, contacts: dict[str, Contact], log: Log) -> m.TadministrativeInformation:
    known = process.administration
    key, name, email = _person(ecospold.person_in_role(process, "data entry", log), contacts)
    entry = m.TdataEntryBy(
        person_id=key, person_name=name, person_email=email, is_active_author=known.active_author
    )
    key, name, email = _person(ecospold.person_in_role(process, "generator", log), contacts)
    published = next((citation for citation in process.citations if citation.role == "publication"), None)
    company = next((party.contact for party in process.parties if party.role == "exclusive access"), None)
    publication = m.TdataGeneratorAndPublication(
        person_id=key,
        person_name=name,
        person_email=email,
        data_published_in=code_of(ecospold.STATUS, known.status),
        # Where the input does not say, the data is not given away.
        is_copyright_protected=known.copyright is not False,
        access_restricted_to=ecospold.access_code(process),
        company_id=values.lower_id(company.id) if company else None,
        company_code=company.company if company else None,
        page_numbers=published.pages if published else None,
        **(source_attributes(published.source, "published_source") if published else {}),
    )
    version = padded(process.version, 4)
    file = m.TfileAttributes(
        major_release=version[0],
        minor_release=version[1],
        major_revision=version[2],
        minor_revision=version[3],
        default_language=process.language if 2 <= len(process.language) <= 5 else None,
        creation_timestamp=known.created,
        last_edit_timestamp=known.edited,
        file_timestamp=known.saved,
        file_generator=known.generator,
    )
    return m.TadministrativeInformation(
        data_entry_by=entry, data_generator_and_publication=publication, file_attributes=file
    )
