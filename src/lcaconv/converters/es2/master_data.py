"""Master data: the lists of a release, and the entries that one data set declares for ecoEditor."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from lcaconv.converter_kit import bibliography, ecospold
from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import BREAK, first_text, lift_cas, lift_text, lower_text, stripped
from lcaconv.converters.es2 import TRAITS, tables, values
from lcaconv.converters.es2.unit_ids import unit_id
from lcaconv.formats.binder import Stamped
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot import units
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.references import Contact, Source

T = m.Tstring32000
# The pivot's name for each attribute of a source.
_SOURCE = {
    "first_author": "first_author",
    "additional_authors": "other_authors",
    "year": "year",
    "title": "title",
    "names_of_editors": "editors",
    "title_of_anthology": "anthology",
    "journal": "journal",
    "volume_no": "volume",
    "issue_no": "issue",
    "page_numbers": "pages",
    "place_of_publications": "place",
    "publisher": "publisher",
}


def lift(x: m.MasterData, library: Library) -> Iterator[DataSet | Property]:
    return (item for item, _ in lift_entries(x, library))


def lift_entries(x: m.MasterData, library: Library) -> Iterator[tuple[DataSet | Property, Any]]:
    """Each object with the entry that it was made of."""
    for item in x.property:
        if key := values.lift_id(item.id):
            yield Property(id=key, amount=0, name=lift_text(item.name), unit=first_text(item.unit_name)), item
    for source in x.source:
        if key := values.lift_id(source.id):
            yield _lift_source(key, source), source
    for person in x.person:
        if key := values.lift_id(person.id):
            yield _lift_person(key, person), person
    for company in x.company:
        if key := values.lift_id(company.id):
            yield _lift_company(key, company), company
    for flows, elementary in ((x.intermediate_exchange, False), (x.elementary_exchange, True)):
        for flow in flows:
            known = flow.stencil.known if isinstance(flow, Stamped) and not flow.property else {}
            if Flow not in known and (key := values.lift_id(flow.id)):
                known[Flow] = _lift_flow(key, flow, elementary, library)
            if Flow in known:
                yield known[Flow], flow


def _lift_person(key: str, x: m.MasterPerson) -> Contact:
    return Contact(
        id=key,
        name={"en": name} if (name := stripped(x.name)) else {},
        address={"en": address} if (address := stripped(x.address)) else {},
        telephone=stripped(x.telephone),
        fax=stripped(x.telefax),
        email=stripped(x.email),
        company=first_text(x.company_name),
    )


def _lift_company(key: str, x: m.MasterCompany) -> Contact:
    return Contact(
        id=key,
        is_organisation=True,
        name=lift_text(x.name),
        company=stripped(x.code),
        website=stripped(x.website),
        comment=lift_text(x.comment),
    )


def _lift_source(key: str, x: m.MasterSource) -> Source:
    code = (x.source_type or "").strip()
    source = Source(
        id=key,
        name={"en": name} if (name := stripped(x.short_name)) else {},
        type=ecospold.SOURCE_TYPES.get(int(code)) if len(code) == 1 and code.isdecimal() else None,
    )
    source.__dict__.update({ours: stripped(getattr(x, theirs)) for theirs, ours in _SOURCE.items()})
    source.comment = tables.SOURCE.unfold(source, lift_text(x.comment))
    return source


def _lift_flow(key: str, x: m.MasterFlow, elementary: bool, library: Library) -> Flow:
    properties = []
    for item in x.property:
        if (name := values.lift_id(item.property_id)) and item.amount is not None:
            known = library.properties.get(name) or Property(
                id=name, amount=0, name=lift_text(item.name), unit=first_text(item.unit_name)
            )
            properties.append(known._with(amount=item.amount, comment=lift_text(item.comment)))
    comment = lift_text(x.comment)
    for code, text in values.lift_comment(x.product_information, "en", "general image", []).items():
        comment[code] = BREAK.join(dict.fromkeys(filter(None, [text, comment.get(code)])))
    return Flow(
        id=key,
        name=lift_text(x.name),
        kind="elementary" if elementary else "product",
        unit=ecospold.lift_unit(first_text(x.unit_name)),
        compartment=values.lift_compartment(x.compartment, "en"),
        cas=lift_cas(x.cas_number),
        chemical_formula=stripped(x.formula),
        synonyms=lift_synonyms(x.synonym, "en"),
        classifications=values.lift_classifications(x.classification, "en"),
        comment=comment,
        properties=properties,
    )


def lift_synonyms(items: Iterable[m.Tsynonym | m.Tstring32000], language: str) -> dict[str, list[str]]:
    synonyms: dict[str, list[str]] = {}
    for item in items:
        if text := item.value.strip():
            synonyms.setdefault(item.lang or language, []).append(text)
    return synonyms


def add_source(x: m.MasterData, source: Source) -> None:
    entry = m.MasterSource(
        id=values.lower_id(source.id),
        source_type=str(ecospold.code_of(ecospold.SOURCE_TYPES, source.type) or 0),
        short_name=plain(source.name) or None,
        comment=lower_text(T, tables.SOURCE.fold(source, source.comment, "en")),
    )
    for theirs, ours in _SOURCE.items():
        setattr(entry, theirs, getattr(source, ours))
    entry.first_author = bibliography.author_of(source)
    entry.year = bibliography.year_of(source)
    entry.title = source.title or source.citation
    x.source.append(entry)


def add_contact(x: m.MasterData, contact: Contact) -> None:
    key = values.lower_id(contact.id)
    if contact.is_organisation:
        name, comment = lower_text(T, contact.name), lower_text(T, contact.comment)
        x.company.append(
            m.MasterCompany(id=key, code=contact.company, website=contact.website, name=name, comment=comment)
        )
        return
    x.person.append(
        m.MasterPerson(
            id=key,
            name=contact.label or None,
            address=plain(contact.address) or None,
            telephone=contact.telephone,
            telefax=contact.fax,
            email=contact.email,
            company_name=[T(value=contact.company, lang="en")] if contact.company else [],
        )
    )


def declared_flow(flow: Flow, unit: str | None, compartment: m.Tcompartment | None) -> m.MasterFlow:
    """A flow by no more than what identifies it."""
    unit = unit or ecospold.UNKNOWN_UNIT
    return m.MasterFlow(
        id=values.lower_id(flow.id),
        unit_id=unit_id(unit),
        name=lower_text(T, flow.name or {"en": ecospold.STAND_IN}),
        unit_name=[T(value=unit, lang="en")],
        compartment=compartment,
    )


def add_units(x: m.MasterData) -> None:
    entries: list[m.MasterFlow | m.MasterProperty] = [
        *x.intermediate_exchange,
        *x.elementary_exchange,
        *x.property,
    ]
    names = {entry.unit_id: entry.unit_name[0].value for entry in entries if entry.unit_name}
    x.unit = [m.MasterName(id=key, name=[T(value=name, lang="en")]) for key, name in names.items()]


def name_id(name: str) -> str:
    return derive_id("activity name", name)


def list_of(item: DataSet) -> str | None:
    """The field of MasterData that an object belongs in."""
    if isinstance(item, Flow):
        return "elementary_exchange" if item.kind == "elementary" else "intermediate_exchange"
    if isinstance(item, Contact):
        return "company" if item.is_organisation else "person"
    return "source" if isinstance(item, Source) else None


def entry_of(item: DataSet) -> Any:
    """All that a list of a release can say of a flow, source or contact."""
    x = m.MasterData()
    if isinstance(item, Source):
        add_source(x, item)
    elif isinstance(item, Contact):
        add_contact(x, item)
    elif isinstance(item, Flow):
        _describe(x, item)
    return getattr(x, list_of(item) or "")[0]


def _describe(x: m.MasterData, flow: Flow) -> None:
    elementary = flow.kind == "elementary"
    compartment = values.lower_compartment(flow.compartment, flow.unit, False) if elementary else None
    entry = declared_flow(flow, units.spelling(flow.unit, TRAITS.unit_spellings), compartment)
    (x.elementary_exchange if elementary else x.intermediate_exchange).append(entry)
    entry.cas_number = values.lower_cas(flow.cas)
    entry.formula = flow.chemical_formula
    entry.classification = values.lower_classifications(flow.classifications, "en")
    entry.comment = lower_text(T, flow.comment)
    entry.synonym = [T(value=name, lang=code) for code, names in flow.synonyms.items() for name in names]
    entry.property = [
        m.MasterFlowProperty(
            property_id=values.lower_id(p.id),
            amount=p.amount,
            name=lower_text(T, p.name),
            unit_name=[T(value=p.unit, lang="en")] if p.unit else [],
            comment=lower_text(T, p.comment),
        )
        for p in flow.properties
    ]
