"""Sources and contacts, and the roles in which a data set names them."""

from __future__ import annotations

from typing import Literal, TypeAlias

from pydantic import Field

from lcaconv.pivot.base import DataSet, Model, Text, list_field, plain, text_field

SourceType: TypeAlias = Literal[
    "article",
    "chapter",
    "monograph",
    "measurement",
    "oral communication",
    "written communication",
    "questionnaire",
    "software or database",
    "grey literature",
]


class Source(DataSet):
    """A publication, file or image."""

    name: Text = text_field("Short name")
    citation: str | None = Field(default=None, title="Citation")
    """The whole reference as one text, where the parts below do not give it."""
    type: SourceType | None = Field(default=None, title="Type of source")
    first_author: str | None = Field(default=None, title="First author")
    other_authors: str | None = Field(default=None, title="Other authors")
    year: str | None = Field(default=None, title="Year")
    title: str | None = Field(default=None, title="Title")
    editors: str | None = Field(default=None, title="Editors")
    anthology: str | None = Field(default=None, title="Anthology")
    journal: str | None = Field(default=None, title="Journal")
    volume: str | None = Field(default=None, title="Volume")
    issue: str | None = Field(default=None, title="Issue")
    pages: str | None = Field(default=None, title="Pages")
    place: str | None = Field(default=None, title="Place")
    publisher: str | None = Field(default=None, title="Publisher")
    comment: Text = text_field()
    files: list[str] = list_field("Files")
    """Addresses of the document itself. They are never fetched."""
    absent: bool = False
    """The input refers to this source but does not hold it."""

    @property
    def label(self) -> str:
        """A short name for lists and references."""
        if self.name:
            return plain(self.name)
        if self.first_author:
            return f"{self.first_author} ({self.year})" if self.year else self.first_author
        return self.title or self.citation or next(iter(self.files), self.id)


class Contact(DataSet):
    """A person or an organisation."""

    name: Text = text_field()
    short_name: Text = text_field("Short name")
    is_organisation: bool = False
    address: Text = text_field("Address")
    telephone: str | None = Field(default=None, title="Telephone")
    fax: str | None = Field(default=None, title="Fax")
    email: str | None = Field(default=None, title="Email")
    website: str | None = Field(default=None, title="Website")
    company: str | None = Field(default=None, title="Company")
    country: str | None = Field(default=None, title="Country")
    comment: Text = text_field()
    absent: bool = False
    """The input refers to this contact but does not hold it."""

    @property
    def label(self) -> str:
        return plain(self.name) or plain(self.short_name)


CitationRole: TypeAlias = Literal[
    "data",
    "publication",
    "documentation",
    "method",
    "data handling",
    "icon",
    "general image",
    "allocation image",
    "geography image",
    "time image",
    "technology image",
    "review image",
    "review report",
]


class Citation(Model):
    source: Source
    role: CitationRole = "data"
    pages: str | None = None


PartyRole: TypeAlias = Literal[
    "data entry", "generator", "exclusive access", "owner", "commissioner", "reviewer", "other"
]


class Party(Model):
    contact: Contact
    role: PartyRole = "other"
