"""Small parts that data sets and master data share: ids, comments, classifications, compartments."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from lcaconv.converter_kit.texts import BREAK, first_text
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot import compartments
from lcaconv.pivot.base import Text
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.references import Citation, CitationRole, Source

_PARAGRAPH = 32000
# A slash in the values of these systems is part of a name.
_FLAT_SYSTEMS = ("isic", "cpc", "by-product")


def lift_id(text: str | None) -> str | None:
    return (text.strip().lower() or None) if text else None


def lower_id(text: str) -> str:
    """The schema asks only for 36 characters, and real files have ids that are no UUIDs."""
    return text if len(text) == 36 and text.isprintable() else derive_id(text)


def image(url: str, role: CitationRole) -> Citation:
    return Citation(source=Source(id=derive_id("image", url), files=[url]), role=role)


def lift_comment(
    x: m.TtextAndImage | None, language: str, role: CitationRole, citations: list[Citation]
) -> Text:
    """The paragraphs joined and their variables filled in. Images are added to the citations."""
    if x is None:
        return {}
    citations += [image(url.value.strip(), role) for url in x.image_url if url.value.strip()]
    variables = {variable.name: variable.value.strip() for variable in x.variable}
    paragraphs: dict[str, list[str]] = {}
    for part in x.text:
        text = re.sub(r"\{\{(.*?)\}\}", lambda name: variables.get(name[1], name[0]), part.value)
        paragraphs.setdefault(part.lang or language, []).append(text.strip())
    return {code: text for code, parts in paragraphs.items() if (text := BREAK.join(parts).strip())}


def lower_comment(text: Text, role: CitationRole, citations: Iterable[Citation]) -> m.TtextAndImage | None:
    x = m.TtextAndImage()
    for code, value in text.items():
        add_paragraphs(x, value.split(BREAK), code)
    urls = [url for citation in citations if citation.role == role for url in citation.source.files]
    x.image_url = [
        m.TtextAndImage.ImageUrl(value=url, index=i) for i, url in enumerate(urls, len(x.text) + 1)
    ]
    return x if x.text or x.image_url else None


def add_paragraphs(x: m.TtextAndImage, paragraphs: Iterable[str], language: str) -> None:
    index = max([part.index for part in x.text] + [url.index for url in x.image_url], default=0)
    for paragraph in paragraphs:
        for start in range(0, len(paragraph) or 1, _PARAGRAPH):
            index += 1
            x.text.append(
                m.TindexedString32000(value=paragraph[start : start + _PARAGRAPH], lang=language, index=index)
            )


@lru_cache(4096)
def _class_id(*names: str) -> str:
    return derive_id("classification", *names)


def lift_classifications(items: list[m.Tclassification], language: str) -> list[Classification]:
    found = []
    for item in items:
        system = first_text(item.classification_system, language) or ""
        if value := first_text(item.classification_value, language):
            key = lift_id(item.classification_id)
            levels = [value] if system.lower().startswith(_FLAT_SYSTEMS) else value.split("/")
            found.append(
                Classification(
                    system=system, levels=levels, id=None if key == _class_id(system, *levels) else key
                )
            )
    return found


def lower_classifications(items: list[Classification], language: str) -> list[m.Tclassification]:
    return [
        m.Tclassification(
            classification_id=lower_id(item.id) if item.id else _class_id(item.system, *item.levels),
            classification_system=[m.Tstring255(value=item.system, lang=language)],
            classification_value=[m.Tstring120(value="/".join(item.levels), lang=language)],
        )
        for item in items
    ]


def lift_compartment(x: m.Tcompartment | None, language: str) -> list[str]:
    levels = [first_text(x.compartment, language), first_text(x.subcompartment, language)] if x else []
    return [level for level in levels if level]


def lower_compartment(
    levels: list[str], unit: str | None, is_input: bool, as_spelled: bool = False
) -> m.Tcompartment:
    known = tuple(levels) if as_spelled else compartments.oriented(tuple(levels), unit, is_input)
    first, second, key = compartments.to_es2(known)
    if as_spelled and len(levels) == 2 and not compartments.is_ilcd(known):
        first, second = levels
    return m.Tcompartment(
        subcompartment_id=key,
        compartment=[m.TcompartmentName(value=first or "unspecified", lang="en")],
        subcompartment=[m.TcompartmentName(value=second or "unspecified", lang="en")],
    )


def lower_cas(cas: str | None) -> str | None:
    """Padded as ecoinvent pads them."""
    return cas and cas.rjust(11, "0")
