"""What a process says about itself. A field's title labels it in formats that have no place for it."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from lcaconv.pivot.base import Model, Text, list_field, text_field
from lcaconv.pivot.epd import Scenario
from lcaconv.pivot.references import Citation, Party


class Geography(Model):
    location: str | None = None
    coordinates: str | None = Field(default=None, title="Latitude and longitude")
    comment: Text = text_field()
    sub_locations: list[str] = list_field("Sub-locations")


class Period(Model):
    """Dates are ISO text, as exact as the input: ``2020``, ``2020-03`` or ``2020-03-01``."""

    start: str | None = Field(default=None, title="Start date")
    end: str | None = Field(default=None, title="End date")
    valid_throughout: bool | None = Field(default=None, title="Valid for the entire period")
    comment: Text = text_field()
    collection: Text = text_field("Data collection period")


class Technology(Model):
    comment: Text = text_field()
    level: Literal["undefined", "new", "modern", "current", "old", "outdated"] | None = Field(
        default=None, title="Technology level"
    )
    included_start: Text = text_field("Included activities start")
    included: Text = text_field("Included activities")
    applicability: Text = text_field("Technological applicability")
    included_processes: list[str] = list_field("Included processes")
    infrastructure_included: bool | None = Field(default=None, title="Infrastructure included")


class Modelling(Model):
    system_model: Text = text_field("System model")
    principle: str | None = Field(default=None, title="LCI method principle")
    approaches: list[str] = list_field("LCI method approaches")
    principle_deviations: Text = text_field("Deviations from the LCI method principle")
    allocation: Text = text_field("Allocation")
    allocation_method: Literal["physical", "economic", "other"] | None = Field(
        default=None, title="Allocation method"
    )
    scenario: Text = text_field("Macro-economic scenario")
    scenario_comment: Text = text_field("About the scenario")
    energy_values: Literal["net", "gross"] | None = Field(default=None, title="Calorific values")
    functional_unit: Text = text_field("Functional unit")
    model: Text = text_field("Model description")
    constants: Text = text_field("Modelling constants")
    constants_deviations: Text = text_field("Deviations from the modelling constants")
    cut_off: Text = text_field("Cut-off and completeness principles")
    cut_off_deviations: Text = text_field("Deviations from the cut-off principles")
    selection: Text = text_field("Data selection and combination")
    selection_deviations: Text = text_field("Deviations from the data selection")
    extrapolations: Text = text_field("Extrapolations")
    extrapolation_deviations: Text = text_field("Deviations from the extrapolation principles")
    sampling: Text = text_field("Sampling procedure")
    coverage_percent: float | None = Field(default=None, title="Percent of supply covered")
    production_volume: Text = text_field("Annual production volume")
    uncertainty_adjustments: Text = text_field("Uncertainty adjustments")
    use_advice: Text = text_field("Use advice")
    completeness: list[str] = list_field("Completeness")
    completeness_comment: Text = text_field("Completeness of other problem fields")
    compliance: list[str] = list_field("Compliance")
    epd: bool = Field(default=False, title="Environmental product declaration")
    """Its results are the `modules` of its exchanges and impact results."""
    epd_type: str | None = Field(default=None, title="Type of declaration")
    epd_scenarios: list[Scenario] = list_field()


class Review(Model):
    parties: list[Party] = list_field()
    type: str | None = Field(default=None, title="Type of review")
    date: str | None = Field(default=None, title="Review date")
    reviewed_version: list[int] = list_field("Reviewed version")
    details: Text = text_field()
    other_details: Text = text_field("Other review details")
    scopes: list[str] = list_field("Scope and methods")
    quality: list[str] = list_field("Data quality")
    citations: list[Citation] = list_field()


class Administration(Model):
    """Timestamps are ISO text."""

    created: str | None = Field(default=None, title="Created")
    edited: str | None = Field(default=None, title="Last edited")
    saved: str | None = Field(default=None, title="Saved")
    generator: str | None = Field(default=None, title="Written with")
    active_author: bool | None = Field(default=None, title="Entered by an active author")
    status: str | None = Field(default=None, title="Publication status")
    """One of ILCD's workflow states, which include EcoSpold's three."""
    copyright: bool | None = Field(default=None, title="Copyright")
    access: Literal["public", "licensees", "results only", "restricted"] | None = Field(
        default=None, title="Access"
    )
    licence: str | None = Field(default=None, title="Licence type")
    access_comment: Text = text_field("Access restrictions")
    project: Text = text_field("Project")
    intended_applications: Text = text_field("Intended applications")
    registration_number: str | None = Field(default=None, title="Registration number")
    permanent_uri: str | None = Field(default=None, title="Permanent address")


ActivityType = Literal[
    "market",
    "input-output",
    "residual",
    "production mix",
    "import",
    "supply mix",
    "export",
    "re-export",
    "correction",
    "market group",
]


class Es2Part(Model):
    """What has a meaning only in EcoSpold 2."""

    activity_id: str | None = None
    """Shared by the data sets that allocation made of one activity."""
    name_id: str | None = Field(default=None, title="Activity name id")
    activity_type: ActivityType | None = Field(default=None, title="Special activity type")
    """None for an ordinary transforming activity."""
    parent_id: str | None = Field(default=None, title="Parent activity")
    inheritance_depth: int | None = Field(default=None, title="Inheritance depth")
    allocation_property: str | None = None
    """The id of the property that the shares of the products were computed from."""
