"""A process to JSON-LD."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from lcaconv.converter_kit.interface import Lowered, Lowering
from lcaconv.converter_kit.library import Aside
from lcaconv.converters.jsonld import tables, values
from lcaconv.converters.jsonld.allocation import lower_allocation
from lcaconv.converters.jsonld.factor_formulas import lower_factor_formulas
from lcaconv.converters.jsonld.layout import JsonLdLayout
from lcaconv.converters.jsonld.lower_exchanges import ExchangeLowerer, flow_in_unit
from lcaconv.converters.jsonld.lower_parameters import ParameterLowerer, numbers_of
from lcaconv.converters.jsonld.lower_supporting import refer
from lcaconv.converters.jsonld.uncertainty import QUALITY_SYSTEM
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot.base import plain
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log

_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[-+]\d\d:\d\d)?", re.ASCII)


def shared_parts(process: Process) -> Iterator[Aside]:
    """The documents that a process refers to, beyond its flows, sources and contacts."""
    if process.location:
        yield Aside("Location", process.location, None)
    for exchange in process.exchanges:
        if exchange.location:
            yield Aside("Location", exchange.location, None)
        if exchange.currency:
            yield Aside("Currency", exchange.currency, None)
        if exchange.uncertainty and exchange.uncertainty.pedigree:
            yield Aside("DQSystem", "", None)
        if exchange.flow.quantity and (flow := flow_in_unit(exchange)) is not exchange.flow:
            yield Aside("Flow", f"{flow.id} {flow.unit}", flow)
    if any(parameter.scope for parameter in process.parameters):
        parameters = ParameterLowerer(process, Log())
        for row in parameters.global_rows(parameters.rows(), set()):
            yield Aside("Parameter", (row.name or "").lower(), row.tree())


def lower_process(process: Process, context: Lowering[JsonLdLayout]) -> Lowered[m.Entity]:
    parameters = ParameterLowerer(process, context.log)
    lowerer = ExchangeLowerer(process, parameters, context)
    rows = {exchange.id: lowerer.lower(exchange) for exchange in process.exchanges}
    about = _documentation(process)
    x = m.Process(
        type="Process",
        id=as_uuid(process.id),
        name=_name(process, context),
        description=_description(process, about),
        category=values.category_of(process.classifications)[0],
        version=values.version_text(process.version),
        last_change=_moment(process.administration.edited),
        tags=process.tags or None,
        process_type="UNIT_PROCESS" if process.type in (None, "unit process") else "LCI_RESULT",
        is_infrastructure_process=process.infrastructure,
        location=context.layout.location(process.location),
        process_documentation=about,
        exchange_dq_system=QUALITY_SYSTEM if any(row.dq_entry for row in rows.values()) else None,
        parameters=_own_parameters(parameters, context.layout) or None,
        last_internal_id=max((row.internal_id or 0 for row in rows.values()), default=0),
        exchanges=list(rows.values()),
    )
    lower_allocation(process, rows, lowerer.provided, x)
    lower_factor_formulas(process, rows, parameters, x)
    return Lowered(x, {key: str(row.internal_id) for key, row in rows.items()})


def _own_parameters(parameters: ParameterLowerer, layout: JsonLdLayout) -> list[m.Parameter]:
    """A process keeps to itself a global parameter that an earlier process has with another value."""
    rows = parameters.rows()
    differing = set()
    for row in rows:
        first = layout.parts.get(("Parameter", (row.name or "").lower()))
        if first and numbers_of(m.Parameter.model_validate(first)) != numbers_of(row):
            differing.add(row.name or "")
    shared = {row.name for row in parameters.global_rows(rows, differing)}
    return [row for row in rows if row.name not in shared]


def _name(process: Process, context: Lowering[JsonLdLayout]) -> str:
    name, reference = plain(process.name), process.reference
    is_shared = not context.native and (process.label, process.location) in context.layout.shared_names
    return (
        f"{name} | {reference.flow.label}"
        if is_shared and reference and reference.flow.label != name
        else name
    )


def _description(process: Process, about: m.Documentation) -> str | None:
    placed = {(role, ref.id) for field, role in tables.PARTIES.items() if (ref := getattr(about, field))}
    others = [party for party in process.parties if (party.role, as_uuid(party.contact.id)) not in placed]
    extra = values.other_names(process.name)
    if others:
        extra.append(
            ("Other contacts", "; ".join(f"{party.contact.label} ({party.role})" for party in others))
        )
    shown = process._with(classifications=values.category_of(process.classifications)[1])
    return values.lower_noted(shown, tables.GENERAL, process.comment, extra)


def _moment(text: str | None) -> str | None:
    day = values.day_of(text)
    return text if day and _MOMENT.fullmatch(text or "") else day and f"{day}T00:00:00Z"


def _documentation(process: Process) -> m.Documentation:
    stated: dict[str, Any] = {
        field: values.lower_noted(process, notes, getattr(getattr(process, section), name))
        for field, section, name, notes in tables.TEXTS
    }
    for field, role in tables.PARTIES.items():
        stated[field] = next((refer(party.contact) for party in process.parties if party.role == role), None)
    publication = next((citation for citation in process.citations if citation.role == "publication"), None)
    sources = {c.source.id: refer(c.source) for c in process.citations if c is not publication}
    aspects = [text.partition(": ") for text in process.modelling.completeness]
    return m.Documentation(
        valid_from=values.day_of(process.time.start),
        valid_until=values.day_of(process.time.end, is_end=True),
        is_copyright_protected=process.administration.copyright,
        creation_date=_moment(process.administration.created),
        publication=refer(publication.source) if publication else None,
        sources=list(sources.values()) or None,
        reviews=list(map(_review, process.reviews)) or None,
        flow_completeness=[m.AspectValue(aspect=aspect, value=value) for aspect, _, value in aspects] or None,
        compliance_declarations=[
            m.ComplianceDeclaration(comment=text) for text in process.modelling.compliance
        ]
        or None,
        **stated,
    )


def _review(review: Review) -> m.Review:
    return m.Review(
        review_type=review.type,
        details=values.lower_noted(review, tables.REVIEW, review.details),
        reviewers=[refer(party.contact) for party in review.parties] or None,
        report=next((refer(citation.source) for citation in review.citations), None),
    )
