"""Groups of the pivot's fields that more than one format has to put into a comment."""

ES2_ONLY = (
    "tags",
    "es2.activity_type",
    "es2.parent_id",
    "es2.inheritance_depth",
    "modelling.scenario",
    "modelling.scenario_comment",
    "administration.active_author",
)

ILCD_MODELLING = (
    "modelling.principle",
    "modelling.approaches",
    "modelling.principle_deviations",
    "modelling.functional_unit",
    "modelling.model",
    "modelling.constants",
    "modelling.constants_deviations",
    "modelling.cut_off",
    "modelling.cut_off_deviations",
    "modelling.use_advice",
    "modelling.completeness",
    "modelling.completeness_comment",
    "modelling.compliance",
    "administration.licence",
    "administration.access_comment",
    "administration.project",
    "administration.intended_applications",
    "administration.permanent_uri",
)
ILCD_SAMPLING = ("modelling.selection", "modelling.selection_deviations")
ILCD_GEOGRAPHY = ("geography.coordinates", "geography.sub_locations")
ILCD_EXCHANGE = ("derivation", "source_type", "reminder")
ILCD_REVIEW = ("type", "scopes", "quality")
UNCERTAINTY = ("uncertainty.distribution", "uncertainty.comment")
