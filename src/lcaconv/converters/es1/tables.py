"""Codes of EcoSpold 1, and the comments that take what it has no field for."""

from __future__ import annotations

from typing import Any

from lcaconv.converter_kit import comment_fields, ecospold, epd_notes
from lcaconv.converter_kit.notes import Notes
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Source

CATEGORIES = "EcoSpold01Categories"
LOCAL_CATEGORIES = "EcoSpold01Categories, local names"
STATISTICAL_CLASSES = "NACE"
NO_CATEGORY = "unspecified"
NO_COUNTRY = "AQ"
"""A person must have a country. Antarctica is the one that nobody will take for real."""

DISTRIBUTIONS: dict[int | None, str] = {
    0: "undefined",
    1: "lognormal",
    2: "normal",
    3: "triangular",
    4: "uniform",
}
ALLOCATION_METHODS: dict[int | None, Any] = {0: "physical", 1: "economic", 2: "other"}
PROCESS_TYPES: dict[int | None, Any] = {
    0: "partly aggregated",
    1: "unit process",
    2: "aggregated",
    5: "unit process",
}

# The pivot's name for each attribute of a source.
SOURCE_FIELDS = {
    "first_author": "first_author",
    "additional_authors": "other_authors",
    "year": "year",
    "title": "title",
    "name_of_editors": "editors",
    "title_of_anthology": "anthology",
    "journal": "journal",
    "volume_no": "volume",
    "issue_no": "issue",
    "page_numbers": "pages",
    "place_of_publications": "place",
    "publisher": "publisher",
}

GENERAL = Notes(
    Process,
    "technology.applicability",
    "classifications",
    *comment_fields.ES2_ONLY,
    "modelling.system_model",
    "modelling.allocation",
    *comment_fields.ILCD_MODELLING,
    *epd_notes.PROCESS,
)
GEOGRAPHY = Notes(Process, *comment_fields.ILCD_GEOGRAPHY)
TIME = Notes(Process, "time.collection")
TECHNOLOGY = Notes(Process, "technology.level")
INCLUDED = Notes(Process, "technology.included_start", "technology.included_processes")
SAMPLING = Notes(Process, *comment_fields.ILCD_SAMPLING)
EXTRAPOLATIONS = Notes(Process, "modelling.extrapolation_deviations")
REVIEW = Notes(Review, "date", "reviewed_version", *comment_fields.ILCD_REVIEW)
EXCHANGE = Notes(
    Exchange, *comment_fields.UNCERTAINTY, *comment_fields.ILCD_EXCHANGE, *ecospold.COSTS, *epd_notes.EXCHANGE
)
FLOW = Notes(Flow, "comment", "synonyms", "tags")
SOURCE = Notes(Source, "name", "files")

NAME_LABEL = "Process name"
PRODUCT_LABEL = "Product"
REPEATS = ("Further review", "Parameter", "Formula", NAME_LABEL, PRODUCT_LABEL)
"""Labels of paragraphs that are for people to read. The carry holds their values."""
