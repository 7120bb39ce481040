"""A process to the pivot."""

from __future__ import annotations

import re

from lcaconv.converter_kit.interface import SCHEMA, Lifting
from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import stripped
from lcaconv.converters.jsonld import NAME, tables, values
from lcaconv.converters.jsonld.allocation import lift_allocation
from lcaconv.converters.jsonld.factor_formulas import lift_factor_formulas
from lcaconv.converters.jsonld.lift_exchanges import ExchangeLifter
from lcaconv.converters.jsonld.lift_parameters import Definitions
from lcaconv.converters.jsonld.lift_supporting import own_id
from lcaconv.converters.jsonld.package import Package
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Citation, Contact, Party, Source
from lcaconv.reporting.entries import Kind, Log


def lift_process(x: m.Process, context: Lifting) -> Process:
    package, log = Package.of(context.library), context.log
    process = Process(
        id=own_id(x),
        version=values.version_of(x.version),
        name=values.lift_text(x.name),
        origin=NAME,
        type=tables.PROCESS_TYPES.get(x.process_type),
        infrastructure=bool(x.is_infrastructure_process),
        tags=x.tags or [],
    )
    process.geography.location = package.location(x.location)
    process.administration.edited = _moment(x.last_change, "lastChange", log)
    process.comment = values.lift_noted(process, tables.GENERAL, x.description, context.is_repeat)
    process.classifications[:0] = values.classifications_of(x.category)
    if x.process_documentation:
        _lift_documentation(process, x.process_documentation, package.library, log)
    definitions = Definitions(x.parameters or [], package.global_parameters(log.file), log, context.is_repeat)
    process.exchanges = list(map(ExchangeLifter(x, definitions, context).lift, x.exchanges or ()))
    # Of several that are marked, openLCA takes the last.
    for exchange in [exchange for exchange in process.exchanges if exchange.reference][:-1]:
        message = f"{SCHEMA}several exchanges are the reference; the last counts"
        log.add(Kind.REPAIRED, "exchanges/isQuantitativeReference", message, exchange.flow.label)
        exchange.reference = False
    lift_allocation(process, x, definitions, log)
    lift_factor_formulas(process, x, definitions, log)
    process.parameters = definitions.parameters()
    return process


def _day(text: str | None, field: str, log: Log) -> str | None:
    day = values.day_of(text, is_end=field == "validUntil")
    if day is None and stripped(text):
        log.add(
            Kind.REPAIRED, field, f"{SCHEMA}expected a date such as 2020-04-23; it counts as not stated", text
        )
    return day


def _moment(text: str | None, field: str, log: Log) -> str | None:
    day = _day(text, field, log)
    return stripped(text) if day and re.search(r"T\d\d:\d\d", text or "") else day


def _lift_documentation(process: Process, x: m.Documentation, library: Library, log: Log) -> None:
    for field, section, name, notes in tables.TEXTS:
        if text := getattr(x, field):
            setattr(getattr(process, section), name, values.lift_noted(process, notes, text))
    process.time.start = _day(x.valid_from, "validFrom", log)
    process.time.end = _day(x.valid_until, "validUntil", log)
    process.administration.created = _moment(x.creation_date, "creationDate", log)
    process.administration.copyright = x.is_copyright_protected
    process.modelling.completeness = _aspects(x.flow_completeness)
    for row in x.compliance_declarations or ():
        parts = [row.system.name if row.system else None, stripped(row.comment), *_aspects(row.aspects)]
        if text := "; ".join(filter(None, parts)):
            process.modelling.compliance.append(text)
    for field, role in tables.PARTIES.items():
        if ref := getattr(x, field):
            process.parties.append(Party(contact=_contact(ref, library), role=role))
    process.citations = [Citation(source=_source(ref, library)) for ref in x.sources or ()]
    if x.publication:
        process.citations.append(Citation(source=_source(x.publication, library), role="publication"))
    process.reviews = [_review(row, library) for row in x.reviews or ()]


def _aspects(rows: list[m.AspectValue] | None) -> list[str]:
    return [text for row in rows or () if (text := ": ".join(filter(None, [row.aspect, row.value])))]


def _review(x: m.Review, library: Library) -> Review:
    review = Review(
        type=stripped(x.review_type),
        parties=[Party(contact=_contact(ref, library), role="reviewer") for ref in x.reviewers or ()],
        citations=[Citation(source=_source(x.report, library), role="review report")] if x.report else [],
    )
    review.details = values.lift_noted(review, tables.REVIEW, x.details)
    return review


def _contact(ref: m.Ref, library: Library) -> Contact:
    key = own_id(ref)
    return library.contacts.get(key) or Contact(id=key, name=values.lift_text(ref.name), absent=True)


def _source(ref: m.Ref, library: Library) -> Source:
    key = own_id(ref)
    return library.sources.get(key) or Source(id=key, name=values.lift_text(ref.name), absent=True)
