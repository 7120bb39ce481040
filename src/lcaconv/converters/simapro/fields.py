"""Which of the pivot's fields each documentation field stands for, and which go into the comment."""

from __future__ import annotations

from typing import Literal

from lcaconv.converter_kit import access, epd_notes
from lcaconv.converter_kit.comment_fields import ILCD_GEOGRAPHY, ILCD_MODELLING, ILCD_SAMPLING
from lcaconv.converter_kit.notes import Notes, Paragraph
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import CitationRole, PartyRole

TYPES: dict[str, Literal["unit process", "aggregated"]] = {
    "unit process": "unit process",
    "system": "aggregated",
}
PRODUCT_TYPES = ("material", "energy", "transport", "processing", "use")
STAGES = ("assembly", "life cycle", "disposal scenario", "disassembly", "reuse")
STATUS = {
    "Draft": "Working draft",
    "Temporary": "Working draft",
    "To be revised": "Working draft",
    "To be reviewed": "Final draft for internal review",
    "Finished": "Data set finalised; unpublished",
}
YES = ("yes", "oui", "ja", "sí", "si", "sì", "sim", "true")
PARTIES: dict[str, PartyRole] = {"Record": "data entry", "Generator": "generator"}
CITATIONS: dict[str, CitationRole] = {
    "External documents": "documentation",
    "Literature references": "data",
    "System description": "method",
}

TEXTS = {
    "Collection method": ("modelling", "sampling"),
    "Data treatment": ("modelling", "extrapolations"),
    "Allocation rules": ("modelling", "allocation"),
}
UNSPECIFIED = "Unspecified"
PICK_LISTS = {
    "Time period": ("time", "comment"),
    "Geography": ("geography", "comment"),
    "Technology": ("technology", "comment"),
    "Representativeness": ("modelling", "selection"),
    "Multiple output allocation": ("modelling", "allocation"),
    "Substitution allocation": ("modelling", "allocation"),
    "Waste treatment allocation": ("modelling", "allocation"),
    "Cut off rules": ("modelling", "cut_off"),
    "Capital goods": ("modelling", "cut_off"),
    "Boundary with nature": ("modelling", "cut_off"),
}
"""Their choices are neither dates nor places. Each becomes a line of a text: ``Geography: Mixed data``."""


def _about(part: str) -> Paragraph:
    def show(process: Process, language: str) -> str:
        texts = getattr(process, part).comment
        return str(texts.get(language) or next(iter(texts.values()), ""))

    def take(process: Process, text: str, language: str) -> None:
        getattr(process, part).comment[language] = text

    return Paragraph(part.capitalize(), show, take)


def _take_location(process: Process, text: str, language: str) -> None:
    process.geography.location = text


LOCATION = "Location"
"""Labels a place that the product's name does not tell."""

NOTES = Notes(
    Process,
    "synonyms",
    "tags",
    *ILCD_GEOGRAPHY,
    *(f"time.{name}" for name in ("start", "end", "valid_throughout", "collection")),
    *(f"technology.{name}" for name in ("level", "included_start", "included", "applicability")),
    *(f"modelling.{name}" for name in ("system_model", "allocation_method", "scenario", "energy_values")),
    *(f"modelling.{name}" for name in ("coverage_percent", "production_volume", "uncertainty_adjustments")),
    "modelling.extrapolation_deviations",
    *ILCD_SAMPLING,
    *ILCD_MODELLING,
    "administration.copyright",
    "es2.activity_type",
    *access.NOTES,
    *epd_notes.PROCESS,
    *map(_about, ("geography", "time", "technology")),
    Paragraph(LOCATION, lambda process, language: None, _take_location),
)
