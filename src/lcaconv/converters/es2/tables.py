"""Codes of EcoSpold 2, and the comments that take what it has no field for."""

from __future__ import annotations

from typing import Any, get_args

from lcaconv.converter_kit import comment_fields, ecospold, epd_notes
from lcaconv.converter_kit.notes import Notes
from lcaconv.pivot.base import Model
from lcaconv.pivot.documentation import ActivityType, Review
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Exchange, Parameter, Process
from lcaconv.pivot.references import Source

ACTIVITY_TYPES: dict[int | None, Any] = dict(enumerate(get_args(ActivityType), 1))
TECHNOLOGY_LEVELS: dict[int | None, Any] = dict(
    enumerate(("undefined", "new", "modern", "current", "old", "outdated"))
)
GEOGRAPHY_IDS = {"GLO": "34dbbff8-88ce-11de-ad60-0019e336be3a", "RER": "0723d252-7e2a-11de-9820-0019e336be3a"}
USUAL_SCENARIO = "Business-as-Usual"
USUAL_SCENARIO_ID = "d9f57f0a-a01f-42eb-a57b-8f18d6635801"
BY_PRODUCTS = "By-product classification"
ALLOCATION_PROPERTY = "allocation factor"

GENERAL = Notes(
    Process,
    "technology.applicability",
    "infrastructure",
    *comment_fields.ILCD_MODELLING,
    "modelling.production_volume",
    "administration.registration_number",
    *epd_notes.PROCESS_BESIDE_ROWS,
)
ALLOCATION = Notes(Process, "modelling.allocation_method")
GEOGRAPHY = Notes(Process, *comment_fields.ILCD_GEOGRAPHY)
TIME = Notes(Process, "time.collection")
TECHNOLOGY = Notes(Process, "technology.included_processes", "technology.infrastructure_included")
SAMPLING = Notes(Process, *comment_fields.ILCD_SAMPLING)
EXTRAPOLATIONS = Notes(Process, "modelling.extrapolation_deviations", "modelling.uncertainty_adjustments")
REVIEW = Notes(Review, *comment_fields.ILCD_REVIEW)
EXCHANGE = Notes(Exchange, "location", *comment_fields.ILCD_EXCHANGE, *ecospold.COSTS, *epd_notes.EXCHANGE)
PARAMETER = Notes(Parameter, "scope")
FLOW = Notes(Flow, "comment", "location", "infrastructure")
PRODUCT = Notes(Flow, "chemical_formula")
ELEMENTARY = Notes(Flow, "classifications")
NO_NOTES = Notes(Model)
SOURCE = Notes(Source, "files")

SOURCE_LABEL = "Source"
CONTACT_LABEL = "Contact"
FURTHER_LABEL = "Further documentation"
FORMULA_LABEL = "Formula, not applied"
