"""Finding what a data set refers to: in its own usedUserMasterData first, then in the master data."""

from __future__ import annotations

from lcaconv.converter_kit.ecospold import STAND_IN
from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import stripped
from lcaconv.converters.es2 import master_data
from lcaconv.converters.es2.values import lift_id
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.references import Citation, CitationRole, Contact, Party, PartyRole, Source


class Lookup:
    def __init__(self, used: m.MasterData | None, context: Lifting) -> None:
        self._context = context
        self._library = library = context.library
        self._own = Library()
        self._cited: set[str] = set()
        self.has_own = used is not None
        for item in master_data.lift(used, library) if used else ():
            self._own.add(item)

    def descriptions(self, key: str) -> tuple[Flow | None, Flow | None]:
        """The data set's own, and that of the master data."""
        return self._own.flow(key) if self.has_own else None, self._library.flow(key)

    def flows(self, key: str) -> list[Flow]:
        """What describes a flow. A data set that lcaconv converted says all of it itself."""
        own, listed = self.descriptions(key)
        if self.has_own and listed and listed.properties:
            # Unlike the data sets of a release, one that declares master data states all its properties.
            listed = listed._with(properties=[])
        found = [flow for flow in (own, listed) if flow]
        return found if self._context.native else found[:1]

    def property(self, key: str) -> Property | None:
        return self._own.properties.get(key) or self._library.properties.get(key)

    def citations(
        self,
        source_id: str | None,
        author: str | None,
        year: str | None,
        pages: str | None = None,
        role: CitationRole = "data",
    ) -> list[Citation]:
        if not (source_id or author or year):
            return []
        author, year = stripped(author), stripped(year)
        key = lift_id(source_id) or derive_id("source", author, year)
        self._cited.add(key)
        source = self._own.sources.get(key) or self._library.sources.get(key)
        source = source or Source(id=key, first_author=author, year=year)
        return [Citation(source=source, role=role, pages=stripped(pages))]

    def uncited(self) -> list[Citation]:
        """Sources that the data set declares, although none of its fields can name them."""
        return [
            Citation(source=source) for key, source in self._own.sources.items() if key not in self._cited
        ]

    def parties(
        self, role: PartyRole, person_id: str | None, name: str | None, email: str | None
    ) -> list[Party]:
        name, email = stripped(name), stripped(email)
        if not (person_id or name):
            return []
        key = lift_id(person_id) or derive_id("person", name)
        contact = self._contact(key) or Contact(id=key, name={"en": name} if name else {}, email=email)
        return [] if contact.label == STAND_IN else [Party(contact=contact, role=role)]

    def company(self, company_id: str | None, code: str | None) -> list[Party]:
        code = stripped(code)
        if not (company_id or code):
            return []
        key = lift_id(company_id) or derive_id("company", code)
        contact = self._contact(key) or Contact(
            id=key, is_organisation=True, name={"en": code} if code else {}, company=code
        )
        return [Party(contact=contact, role="exclusive access")]

    def _contact(self, key: str) -> Contact | None:
        return self._own.contacts.get(key) or self._library.contacts.get(key)
