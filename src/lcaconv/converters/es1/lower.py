"""A process to an EcoSpold 1 data set."""

from __future__ import annotations

import re

from lcaconv.converter_kit import bibliography, ecospold
from lcaconv.converter_kit.ecospold import STAND_IN, code_of
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.notes import Notes
from lcaconv.converter_kit.texts import flatten, padded
from lcaconv.converters.es1 import tables
from lcaconv.converters.es1.lift_exchanges import Languages
from lcaconv.converters.es1.lower_exchanges import ExchangeLowerer, local_categories
from lcaconv.converters.es1.product_keys import (
    Es1Layout,
    Key,
    categories,
    main_classification,
    stated_number,
    statistical_class,
)
from lcaconv.formats.es1.models import schema as m
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.flow import Classification, Flow
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log

_LANGUAGES = {member.value: member for member in m.TisolanguageCode}
_COUNTRIES = {member.value: member for member in m.TisocountryCode}


class Lowerer:
    def __init__(self, process: Process, context: Lowering[Es1Layout]) -> None:
        self._process = process
        self._context = context
        self._layout = context.layout
        self._log = context.log
        main = process.language if process.language in _LANGUAGES else "en"
        names = [process.name, *(exchange.flow.name for exchange in process.exchanges)]
        local = next((code for name in names for code in name if code != main and code in _LANGUAGES), main)
        self._languages = Languages(main, local)
        self._sources: dict[str, m.Tsource] = {}
        self._persons: dict[str, m.Tperson] = {}
        self.exchanges = ExchangeLowerer(process, self._languages, self._source, context)

    def dataset(self) -> m.Tdataset:
        process = self._process
        for citation in process.citations:
            self._source(citation.source)
        data = self.exchanges.flow_data()
        administration = self._administration()
        modelling = m.TmodellingAndValidation(
            representativeness=self._representativeness(), validation=self._validation()
        )
        if not self._sources:
            self._log.add(Kind.FILLED_IN, "citations", "a stand-in source, as one is required", STAND_IN)
            self._source(Source(id="stand-in"))
        modelling.source, administration.person = list(self._sources.values()), list(self._persons.values())
        known = process.administration
        return m.Tdataset(
            number=self._layout.numbers.get(process.id) or stated_number(known.registration_number) or 1,
            generator=known.generator or "lcaconv",
            timestamp=known.saved or ecospold.timestamp(process),
            meta_information=m.TmetaInformation(
                process_information=self._information(),
                modelling_and_validation=modelling,
                administrative_information=administration,
            ),
            flow_data=[data],
        )

    def _text(self, text: Text, notes: Notes | None = None) -> str | None:
        language = self._languages.main
        return flatten(notes.fold(self._process, text, language) if notes else text, language)

    def _information(self) -> m.TprocessInformation:
        process = self._process
        start, end = ecospold.period(process)
        period = m.TtimePeriod(
            data_valid_for_entire_period=process.time.valid_throughout is not False,
            text=self._text(process.time.comment, tables.TIME),
        )
        for side, day in (("start", start), ("end", end)):
            setattr(period, side + {4: "_year", 7: "_year_month"}.get(len(day), "_date"), day)
        version = [min(number, 99) for number in padded(process.version, 4)]
        if process.type == "partly aggregated":
            kind = 0
        else:
            kind = (
                2
                if ecospold.is_aggregated(process)
                else 5
                if sum(e.is_product for e in process.exchanges) > 1
                else 1
            )
        return m.TprocessInformation(
            reference_function=self._function(),
            geography=m.Tgeography(
                location=process.location or "GLO",
                text=self._text(process.geography.comment, tables.GEOGRAPHY),
            ),
            technology=m.Ttechnology(text=self._text(process.technology.comment, tables.TECHNOLOGY)),
            time_period=period,
            data_set_information=m.TdataSetInformation(
                type_value=kind,
                impact_assessment_result=False,
                timestamp=ecospold.timestamp(process),
                version=f"{version[0]}.{version[1]}",
                internal_version=f"{min(padded(process.version, 4)[2], 999)}.{version[3]}",
                energy_values=code_of(ecospold.ENERGY_VALUES, process.modelling.energy_values) or 0,
                language_code=_LANGUAGES[self._languages.main],
                local_language_code=_LANGUAGES[self._languages.local],
            ),
        )

    def _function(self) -> m.TreferenceFunction:
        process, product, language = self._process, self._process.reference, self._languages.main
        where = categories(process.classifications, "" if self._context.native else tables.NO_CATEGORY)
        key = Key(plain(process.name, language) or STAND_IN, None, *where, process.infrastructure)
        key = self._layout.keys.get((process.id, product.flow.id), key) if product else key
        main = main_classification(process.classifications)
        code = statistical_class(process.classifications)
        others = [
            c
            for c in process.classifications
            if c is not main and c is not code and c.system != tables.LOCAL_CATEGORIES
        ]
        repeats = [
            (tables.NAME_LABEL, name) for lang, name in process.name.items() if lang not in self._languages
        ]
        for item in process.parameters:
            value = " = ".join(
                filter(None, [item.variable or plain(item.name), item.formula, f"{item.amount:g}"])
            )
            repeats.append(
                ("Parameter", f"{value} {item.unit or ''} {flatten(item.comment, language) or ''}".strip())
            )
        shown = process._with(classifications=others)
        comment = tables.GENERAL.fold(
            shown, process.comment, language, [] if self._context.native else repeats
        )
        local = local_categories(process.classifications, where)
        return m.TreferenceFunction(
            dataset_relates_to_product=True,
            name=key.name,
            local_name=process.name.get(self._languages.local, key.name)
            if len(set(self._languages)) == 2
            else key.name,
            infrastructure_process=key.infrastructure,
            amount=product.amount if product else 1.0,
            unit=(product and product.unit) or ecospold.UNKNOWN_UNIT,
            category=key.category,
            sub_category=key.sub_category,
            local_category=local[0],
            local_sub_category=local[1],
            included_processes=self._text(process.technology.included, tables.INCLUDED),
            general_comment=flatten(comment, language),
            infrastructure_included=process.technology.infrastructure_included,
            casnumber=product.flow.cas.rjust(11, "0") if product and product.flow.cas else None,
            formula=product.flow.chemical_formula if product else None,
            statistical_classification=code.levels[0] if code else None,
            synonym=[name for names in process.synonyms.values() for name in names],
        )

    def _representativeness(self) -> m.Trepresentativeness | None:
        known = self._process.modelling
        percent = known.coverage_percent
        stated = m.Trepresentativeness(
            percent=f"{percent:.1f}" if percent is not None and 0 <= percent <= 100 else None,
            production_volume=self._text(known.production_volume),
            sampling_procedure=self._text(known.sampling, tables.SAMPLING),
            extrapolations=self._text(known.extrapolations, tables.EXTRAPOLATIONS),
            uncertainty_adjustments=self._text(known.uncertainty_adjustments),
        )
        return None if stated == m.Trepresentativeness() else stated

    def _validation(self) -> m.Tvalidation | None:
        if not self._process.reviews:
            return None
        first, *further = self._process.reviews
        language = self._languages.main
        repeats = [
            (
                "Further review",
                " ".join(
                    [
                        *(p.contact.label for p in r.parties),
                        r.date or "",
                        *r.details.values(),
                        *r.other_details.values(),
                    ]
                ).strip()
                or STAND_IN,
            )
            for r in further
        ]
        if not first.parties:
            self._log.add(Kind.FILLED_IN, "reviews", "a stand-in person for the role 'reviewer'", STAND_IN)
        return m.Tvalidation(
            proof_reading_details=self._text(first.details) or "",
            proof_reading_validator=self._person(
                first.parties[0].contact if first.parties else ecospold.NOBODY
            ),
            other_details=flatten(
                tables.REVIEW.fold(
                    first, first.other_details, language, [] if self._context.native else repeats
                ),
                language,
            ),
        )

    def _administration(self) -> m.TadministrativeInformation:
        process, known = self._process, self._process.administration
        entry, generator = (
            self._person(ecospold.person_in_role(process, role, self._log))
            for role in ("data entry", "generator")
        )
        company = next((party.contact for party in process.parties if party.role == "exclusive access"), None)
        for party in process.parties:
            if party.contact is not company or not party.contact.company:
                self._person(party.contact)
        published = next((citation for citation in process.citations if citation.role == "publication"), None)
        return m.TadministrativeInformation(
            data_entry_by=m.TdataEntryBy(person=entry),
            data_generator_and_publication=m.TdataGeneratorAndPublication(
                person=generator,
                data_published_in=code_of(ecospold.STATUS, known.status),
                reference_to_published_source=self._source(published.source) if published else None,
                page_numbers=published.pages if published else None,
                # Where the input does not say, the data is not given away.
                copyright=known.copyright is not False,
                access_restricted_to=self._access(),
                company_code=company.company if company else None,
            ),
        )

    def _access(self) -> int | None:
        """No code means "licensees", so data from another format gets the next narrower one."""
        code: int | None = ecospold.access_code(self._process)
        return 2 if code == 1 and not self._context.native else code

    def _source(self, source: Source) -> int:
        if source.id not in self._sources:
            language = self._languages.main
            year = bibliography.year_of(source)
            made = m.Tsource(
                number=len(self._sources) + 1, first_author="", year="", title="", place_of_publications=""
            )
            for theirs, ours in tables.SOURCE_FIELDS.items():
                setattr(made, theirs, getattr(source, ours))
            made.source_type = code_of(ecospold.SOURCE_TYPES, source.type)
            made.first_author = bibliography.author_of(source) or STAND_IN
            made.title = (
                source.title or source.citation or plain(source.name) or next(iter(source.files), STAND_IN)
            )
            # 9999 is how openLCA marks a year that is not known.
            made.year = year if year and re.fullmatch(r"(?!0000)\d{4}", year, re.ASCII) else "9999"
            made.place_of_publications = source.place or ""
            made.text = flatten(tables.SOURCE.fold(source, source.comment, language), language)
            self._sources[source.id] = made
        return self._sources[source.id].number

    def _person(self, contact: Contact) -> int:
        if contact.id not in self._persons:
            if contact.country not in _COUNTRIES:
                self._log.add(
                    Kind.FILLED_IN,
                    "person/@countryCode",
                    "a stand-in, as the schema requires a country",
                    tables.NO_COUNTRY,
                )
            self._persons[contact.id] = m.Tperson(
                number=len(self._persons) + 1,
                name=contact.label,
                address=plain(contact.address),
                telephone=contact.telephone,
                telefax=contact.fax,
                email=contact.email,
                company_code=contact.company or "",
                country_code=_COUNTRIES.get(contact.country or "", _COUNTRIES[tables.NO_COUNTRY]),
            )
        return self._persons[contact.id].number


def lower_flow(flow: Flow) -> m.Tdataset:
    """A data set of type 3. The main schema wants all that a process has, an exchange included."""
    process = Process(
        id=flow.id,
        name=flow.name,
        language=next(iter(flow.name), "en"),
        comment=flow.comment,
        synonyms=flow.synonyms,
        classifications=[Classification(system=tables.CATEGORIES, levels=flow.compartment)],
        exchanges=[Exchange(id="1", flow=flow, direction="output", amount=1, unit=flow.unit, reference=True)],
    )
    dataset = Lowerer(process, Lowering(Es1Layout(), Log())).dataset()
    about = dataset.meta_information.process_information
    about.data_set_information.type_value = 3
    function = about.reference_function
    function.dataset_relates_to_product = False
    function.casnumber, function.formula = dataset.flow_data[0].exchange[0].casnumber, flow.chemical_formula
    return dataset
