"""Sources and contacts as running text, and the parts that EcoSpold wants taken from such text."""

from __future__ import annotations

import re

from lcaconv.pivot.base import plain
from lcaconv.pivot.references import Contact, Source


def cite(source: Source) -> str | None:
    """The reference in full."""
    if source.citation:
        return source.citation
    authors = ", ".join(filter(None, [source.first_author, source.other_authors]))
    book = ": ".join(filter(None, [source.editors, source.anthology]))
    issue = f"{source.volume or ''}({source.issue})" if source.issue else source.volume
    rest = [source.title, book and f"in: {book}", source.journal, issue, source.pages, source.place]
    details = ", ".join(filter(None, [*rest, source.publisher, source.year]))
    return ": ".join(filter(None, [authors, details])) or None


def year_of(source: Source) -> str | None:
    if source.year:
        return source.year
    years = set(re.findall(r"(?<![\d/.-])(?:19|20)\d\d(?![\d/-])", source.citation or plain(source.name)))
    return str(years.pop()) if len(years) == 1 else None


def author_of(source: Source) -> str | None:
    """EcoSpold shows a source by its first author, so one that has none is shown by its short name."""
    return source.first_author or plain(source.name) or None


def describe_source(source: Source) -> str:
    parts = [plain(source.name), *source.name.values(), cite(source), *source.comment.values(), *source.files]
    return "\n".join(dict.fromkeys(filter(None, parts)))


def describe_contact(contact: Contact) -> str:
    parts = [contact.label, *contact.name.values(), *contact.short_name.values(), *contact.address.values()]
    parts += filter(None, [contact.email, contact.website, *contact.comment.values()])
    return "\n".join(dict.fromkeys(filter(None, parts)))
