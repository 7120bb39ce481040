"""Which field goes where, and which notes a text takes for what JSON-LD has no field for."""

from __future__ import annotations

from typing import Any

from lcaconv.converter_kit import comment_fields, epd_notes
from lcaconv.converter_kit.notes import Notes
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Exchange, Parameter, Process
from lcaconv.pivot.references import Contact, Source

FLOW_KINDS: dict[Any, Any] = {
    "ELEMENTARY_FLOW": "elementary",
    "PRODUCT_FLOW": "product",
    "WASTE_FLOW": "waste",
}
FLOW_TYPES: dict[Any, Any] = {kind: name for name, kind in FLOW_KINDS.items()} | {"other": "PRODUCT_FLOW"}
PROCESS_TYPES: dict[Any, Any] = {"UNIT_PROCESS": "unit process", "LCI_RESULT": "aggregated"}
PARTIES: dict[str, Any] = {
    "data_generator": "generator",
    "data_documentor": "data entry",
    "data_set_owner": "owner",
}


def _notes(section: str, *names: str) -> Notes:
    return Notes(Process, *(f"{section}.{name}" for name in names))


# Each text of the documentation: its field there, its section and field in the pivot, and its notes.
TEXTS = (
    ("time_description", "time", "comment", _notes("time", "valid_throughout")),
    ("data_collection_description", "time", "collection", _notes("time")),
    ("geography_description", "geography", "comment", _notes("geography", "coordinates", "sub_locations")),
    (
        "technology_description",
        "technology",
        "comment",
        _notes("technology", "level", "included_start", "included", "applicability", "included_processes"),
    ),
    (
        "inventory_method_description",
        "modelling",
        "principle_deviations",
        _notes("modelling", "system_model", "principle", "approaches", "allocation", "model"),
    ),
    (
        "modeling_constants_description",
        "modelling",
        "constants",
        _notes("modelling", "constants_deviations", "energy_values", "scenario", "scenario_comment"),
    ),
    (
        "completeness_description",
        "modelling",
        "cut_off",
        Notes(
            Process,
            "modelling.cut_off_deviations",
            "modelling.completeness_comment",
            "technology.infrastructure_included",
        ),
    ),
    ("data_selection_description", "modelling", "selection", _notes("modelling", "selection_deviations")),
    (
        "data_treatment_description",
        "modelling",
        "extrapolations",
        _notes("modelling", "extrapolation_deviations", "uncertainty_adjustments"),
    ),
    (
        "sampling_description",
        "modelling",
        "sampling",
        _notes("modelling", "coverage_percent", "production_volume"),
    ),
    ("use_advice", "modelling", "use_advice", _notes("modelling")),
    ("intended_application", "administration", "intended_applications", _notes("administration")),
    ("project_description", "administration", "project", _notes("administration")),
    (
        "restrictions_description",
        "administration",
        "access_comment",
        _notes("administration", "access", "licence"),
    ),
)
GENERAL = Notes(
    Process,
    "synonyms",
    "classifications",
    "modelling.functional_unit",
    "es2.activity_type",
    "administration.status",
    "administration.permanent_uri",
    *epd_notes.PROCESS,
)
REVIEW = Notes(Review, "other_details", "date", "reviewed_version", "scopes", "quality")
EXCHANGE = Notes(Exchange, *comment_fields.UNCERTAINTY, *comment_fields.ILCD_EXCHANGE, *epd_notes.EXCHANGE)
PARAMETER = Notes(Parameter, "name", "unit", "uncertainty.pedigree", *comment_fields.UNCERTAINTY)
FLOW = Notes(Flow, "classifications")
SOURCE = Notes(Source, "type")
CONTACT = Notes(Contact, "short_name", "company")
REPEATS = ("Other names", "Other contacts", "Formula", "Sources", "Production volume")
"""The labels of paragraphs that are there for people to read. Their values come back with the carry."""
