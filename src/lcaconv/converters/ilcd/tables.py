"""Codes of ILCD, where the pivot's texts go, and the comments that take what it has no field for."""

from __future__ import annotations

from typing import Any

from lcaconv.converter_kit import comment_fields, epd_notes
from lcaconv.converter_kit.notes import Notes
from lcaconv.formats.ilcd import EPD_TYPE
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process
from lcaconv.pivot.references import Contact, Source

UNKNOWN_UNIT = "unknown"
ABSENT = "A stand-in: the input refers to this data set but does not hold it."

FLOW_KINDS: dict[Any, Any] = {
    "Product flow": "product",
    "Waste flow": "waste",
    "Elementary flow": "elementary",
    "Other flow": "other",
}
# Of those that mean the same in the pivot, the first is written.
PROCESS_TYPES: dict[Any, Any] = {
    "Unit process, black box": "unit process",
    "Unit process, single operation": "unit process",
    "LCI result": "aggregated",
    "Avoided product system": "aggregated",
    "Partly terminated system": "partly aggregated",
    EPD_TYPE: "aggregated",
}
SOURCE_TYPES: dict[Any, Any] = {
    "Article in periodical": "article",
    "Chapter in anthology": "chapter",
    "Monograph": "monograph",
    "Direct measurement": "measurement",
    "Oral communication": "oral communication",
    "Personal written communication": "written communication",
    "Questionnaire": "questionnaire",
    "Software or database": "software or database",
    "Other unpublished and grey literature": "grey literature",
}
LICENCES: dict[Any, Any] = {
    "public": "Free of charge for all users and uses",
    "licensees": "License fee",
    "results only": "Other",
    "restricted": "Other",
}
ALLOCATION_APPROACHES: dict[Any, Any] = {
    "physical": "Allocation - physical causality",
    "economic": "Allocation - market value",
    "other": "Allocation - other explicit assignment",
}

_SOURCE_PARTS = ("first_author", "other_authors", "year", "title", "editors", "anthology", "journal")
NOTHING = Notes(Process)
GENERAL = Notes(
    Process,
    *comment_fields.ES2_ONLY,
    "es2.name_id",
    "infrastructure",
    "modelling.completeness",
    "modelling.compliance",
)
TIME = Notes(Process, "time.start", "time.end", "time.valid_throughout")
GEOGRAPHY = Notes(Process, "geography.sub_locations")
TECHNOLOGY = Notes(
    Process,
    "technology.included_start",
    "technology.included",
    "technology.level",
    "technology.included_processes",
)
ACCESS = Notes(Process, "administration.access")
REVIEW = Notes(Review, "date", "reviewed_version", "scopes", "quality")
EXCHANGE = Notes(
    Exchange,
    "uncertainty.pedigree",
    *comment_fields.UNCERTAINTY,
    "group",
    "cost",
    "currency",
    "cost_formula",
    epd_notes.UNKNOWN,
)
VARIABLE = Notes(Parameter, "name", "unit", "uncertainty.pedigree", *comment_fields.UNCERTAINTY)
PROPERTY = Notes(Property, "uncertainty.pedigree", *comment_fields.UNCERTAINTY)
IMPACT = Notes(ImpactResult, "method", "category", "unit", epd_notes.UNKNOWN)
UNKNOWN = Notes(Exchange, epd_notes.UNKNOWN)
FLOW = Notes(Flow, "tags", "infrastructure")
SOURCE = Notes(Source, *_SOURCE_PARTS, "volume", "issue", "pages", "place", "publisher")
CONTACT = Notes(Contact, "company", "country")

# Each text of a section: its field in ILCD, its field in the pivot's Modelling, and the notes that it takes.
METHOD_TEXTS = (
    ("deviations_from_lcimethod_principle", "principle_deviations", Notes(Process, "modelling.system_model")),
    ("deviations_from_lcimethod_approaches", "allocation", Notes(Process, "modelling.allocation_method")),
    ("modelling_constants", "constants", Notes(Process, "modelling.energy_values")),
    ("deviations_from_modelling_constants", "constants_deviations", NOTHING),
)
DATA_TEXTS = (
    (
        "data_cut_off_and_completeness_principles",
        "cut_off",
        Notes(Process, "technology.infrastructure_included"),
    ),
    ("deviations_from_cut_off_and_completeness_principles", "cut_off_deviations", NOTHING),
    ("data_selection_and_combination_principles", "selection", NOTHING),
    ("deviations_from_selection_and_combination_principles", "selection_deviations", NOTHING),
    ("data_treatment_and_extrapolations_principles", "extrapolations", NOTHING),
    ("deviations_from_treatment_and_extrapolation_principles", "extrapolation_deviations", NOTHING),
    ("annual_supply_or_production_volume", "production_volume", NOTHING),
    ("sampling_procedure", "sampling", NOTHING),
    ("uncertainty_adjustments", "uncertainty_adjustments", NOTHING),
    ("use_advice_for_data_set", "use_advice", NOTHING),
)
