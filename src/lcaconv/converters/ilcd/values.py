"""Small parts that all ILCD data sets share: references, names, synonyms and versions."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import lift_text, lift_version, padded, stripped
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.formats.ilcd.models.ilcd_common_enumeration_values import GlobalReferenceTypeValues as Target
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.ids import as_uuid, derive_id
from lcaconv.pivot.references import Citation, CitationRole, Contact, Party, PartyRole, Source

R = TypeVar("R", bound=c.GlobalReferenceType)
Reference = c.GlobalReferenceType
_UUID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.I)
_TARGETS = {
    "flows": Target.FLOW_DATA_SET,
    "flowproperties": Target.FLOW_PROPERTY_DATA_SET,
    "unitgroups": Target.UNIT_GROUP_DATA_SET,
    "sources": Target.SOURCE_DATA_SET,
    "contacts": Target.CONTACT_DATA_SET,
    "lciamethods": Target.LCIA_METHOD_DATA_SET,
}


def lower_version(version: list[int]) -> str:
    a, b, third = padded(version, 3)
    return f"{min(a, 99):02}.{min(b, 99):02}.{min(third, 999):03}"


def lift_version_text(text: str | None) -> list[int]:
    return lift_version(re.findall(r"\d+", text, re.ASCII)[:4]) if text else []


def version_of(model: Any) -> list[int]:
    section = model.administrative_information and model.administrative_information.publication_and_ownership
    return lift_version_text(section and section.data_set_version)


def id_of(information: Any, name: Text) -> str:
    stated = stripped(information.uuid.value)
    return as_uuid(stated) if stated else derive_id(type(information).__module__, plain(name))


def target_of(reference: Reference) -> str:
    """The id that a reference points to. Where it states none, its address or description tells."""
    if stated := stripped(reference.ref_object_id):
        return as_uuid(stated)
    if found := _UUID.search(reference.uri or ""):
        return found[0].lower()
    return derive_id("reference", reference.uri, plain(description_of(reference)))


def description_of(reference: Reference) -> Text:
    return lift_text(reference.short_description)


def refer(cls: Callable[..., R], folder: str, key: str, name: Text, version: list[int]) -> R:
    key = as_uuid(key)
    return cls(
        type_value=_TARGETS[folder],
        ref_object_id=key,
        uri=f"../{folder}/{key}.xml",
        version=lower_version(version) if version else None,
        short_description=[t.StmultiLang(value=text, lang=code) for code, text in name.items()],
    )


def source_name(source: Source) -> Text:
    return source.name or ({} if source.absent else {"en": source.label[:500]})


def cite(citations: Iterable[Citation], *roles: CitationRole) -> list[Reference]:
    made = []
    for citation in citations:
        if not roles or citation.role in roles:
            source = citation.source
            made.append(refer(Reference, "sources", source.id, source_name(source), source.version))
            made[-1].sub_reference = [citation.pages] if citation.pages else []
    return made


def name_parties(cls: Callable[..., R], parties: Iterable[Party], role: PartyRole) -> list[R]:
    contacts = (party.contact for party in parties if party.role == role)
    return [
        refer(cls, "contacts", contact.id, contact.name or contact.short_name, contact.version)
        for contact in contacts
    ]


def lift_citations(
    references: Iterable[Reference | None], role: CitationRole, library: Library
) -> list[Citation]:
    found = []
    for reference in filter(None, references):
        if reference.ref_object_id or reference.uri or reference.short_description:
            key = target_of(reference)
            source = library.sources.get(key) or Source(id=key, name=description_of(reference), absent=True)
            found.append(
                Citation(source=source, role=role, pages=stripped("; ".join(reference.sub_reference)))
            )
    return found


def lift_parties(references: Iterable[Reference | None], role: PartyRole, library: Library) -> list[Party]:
    found = []
    for reference in filter(None, references):
        if reference.ref_object_id or reference.uri or reference.short_description:
            key = target_of(reference)
            contact = library.contacts.get(key) or Contact(
                id=key, name=description_of(reference), absent=True
            )
            found.append(Party(contact=contact, role=role))
    return found


def lift_name(name: Any, last: str) -> Text:
    """ILCD's four parts of a name, joined."""
    if name is None:
        return {}
    text = lift_text(name.base_name)
    for part in (name.treatment_standards_routes, name.mix_and_location_types, getattr(name, last)):
        for code, value in lift_text(part).items():
            text[code] = f"{text[code]}, {value}" if code in text else value
    return text


def lift_synonyms(items: list[c.Synonyms]) -> dict[str, list[str]]:
    lists = {
        code: [name.strip() for name in text.split(";") if name.strip()]
        for code, text in lift_text(items).items()
    }
    return {code: names for code, names in lists.items() if names}


def lower_synonyms(synonyms: dict[str, list[str]]) -> list[c.Synonyms]:
    return [c.Synonyms(value="; ".join(names), lang=code) for code, names in synonyms.items() if names]
