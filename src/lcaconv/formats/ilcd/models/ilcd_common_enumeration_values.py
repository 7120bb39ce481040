from __future__ import annotations

from enum import StrEnum

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Common"


class CompletenessAvailabilityValues(StrEnum):
    FULLY_AVAILABLE = "Fully available"
    PARTLY_AVAILABLE = "Partly available"
    NOT_AVAILABLE = "Not available"
    TOPIC_NOT_RELEVANT = "Topic not relevant"
    NO_STATEMENT = "No statement"


class CompletenessTypeValues(StrEnum):
    CLIMATE_CHANGE = "Climate change"
    OZONE_DEPLETION = "Ozone depletion"
    SUMMER_SMOG = "Summer smog"
    EUTROPHICATION = "Eutrophication"
    ACIDIFICATION = "Acidification"
    HUMAN_TOXICITY = "Human toxicity"
    FRESHWATER_ECOTOXICITY = "Freshwater ecotoxicity"
    SEAWATER_ECO_TOXICITY = "Seawater eco-toxicity"
    TERRESTRIC_ECO_TOXICITY = "Terrestric eco-toxicity"
    RADIOACTIVITY = "Radioactivity"
    LAND_USE = "Land use"
    NON_RENEWABLE_MATERIAL_RESOURCE_DEPLETION = "Non-renewable material resource depletion"
    RENEWABLE_MATERIAL_RESOURCE_CONSUMPTION = "Renewable material resource consumption"
    NON_RENEWABLE_PRIMARY_ENERGY_DEPLETION = "Non-renewable primary energy depletion"
    RENEWABLE_PRIMARY_ENERGY_CONSUMPTION = "Renewable primary energy consumption"
    PARTICULATE_MATTER_RESPIRATORY_INORGANICS = "Particulate matter/respiratory inorganics"
    SPECIES_DEPLETION = "Species depletion"
    NOISE = "Noise"


class CompletenessValues(StrEnum):
    ALL_RELEVANT_FLOWS_QUANTIFIED = "All relevant flows quantified"
    RELEVANT_FLOWS_MISSING = "Relevant flows missing"
    TOPIC_NOT_RELEVANT = "Topic not relevant"
    NO_STATEMENT = "No statement"


class ComplianceValues(StrEnum):
    FULLY_COMPLIANT = "Fully compliant"
    NOT_COMPLIANT = "Not compliant"
    NOT_DEFINED = "Not defined"


class DataDerivationTypeStatusValues(StrEnum):
    MEASURED = "Measured"
    CALCULATED = "Calculated"
    ESTIMATED = "Estimated"
    UNKNOWN_DERIVATION = "Unknown derivation"
    MISSING_IMPORTANT = "Missing important"
    MISSING_UNIMPORTANT = "Missing unimportant"


class DataQualityIndicatorValues(StrEnum):
    TECHNOLOGICAL_REPRESENTATIVENESS = "Technological representativeness"
    TIME_REPRESENTATIVENESS = "Time representativeness"
    GEOGRAPHICAL_REPRESENTATIVENESS = "Geographical representativeness"
    COMPLETENESS = "Completeness"
    PRECISION = "Precision"
    METHODOLOGICAL_APPROPRIATENESS_AND_CONSISTENCY = "Methodological appropriateness and consistency"
    OVERALL_QUALITY = "Overall quality"


class DataSourceTypeValues(StrEnum):
    PRIMARY = "Primary"
    VALUE_90_PRIMARY = "> 90% primary"
    MIXED_PRIMARY_SECONDARY = "Mixed primary / secondary"
    SECONDARY = "Secondary"


class ExchangeDirectionValues(StrEnum):
    INPUT = "Input"
    OUTPUT = "Output"


class ExchangeFunctionTypeValues(StrEnum):
    GENERAL_REMINDER_FLOW = "General reminder flow"
    ALLOCATION_REMINDER_FLOW = "Allocation reminder flow"
    SYSTEM_EXPANSION_REMINDER_FLOW = "System expansion reminder flow"


class FlowDataDerivationTypeStatusValues(StrEnum):
    MEASURED = "Measured"
    CALCULATED = "Calculated"
    ESTIMATED = "Estimated"
    UNKNOWN_DERIVATION = "Unknown derivation"


class FlowTypeValues(StrEnum):
    ELEMENTARY_FLOW = "Elementary flow"
    PRODUCT_FLOW = "Product flow"
    WASTE_FLOW = "Waste flow"
    OTHER_FLOW = "Other flow"


class GlobalReferenceTypeValues(StrEnum):
    SOURCE_DATA_SET = "source data set"
    PROCESS_DATA_SET = "process data set"
    FLOW_DATA_SET = "flow data set"
    FLOW_PROPERTY_DATA_SET = "flow property data set"
    UNIT_GROUP_DATA_SET = "unit group data set"
    CONTACT_DATA_SET = "contact data set"
    LCIA_METHOD_DATA_SET = "LCIA method data set"
    OTHER_EXTERNAL_FILE = "other external file"


class LcimethodApproachesValues(StrEnum):
    ALLOCATION_MARKET_VALUE = "Allocation - market value"
    ALLOCATION_GROSS_CALORIFIC_VALUE = "Allocation - gross calorific value"
    ALLOCATION_NET_CALORIFIC_VALUE = "Allocation - net calorific value"
    ALLOCATION_EXERGETIC_CONTENT = "Allocation - exergetic content"
    ALLOCATION_ELEMENT_CONTENT = "Allocation - element content"
    ALLOCATION_MASS = "Allocation - mass"
    ALLOCATION_VOLUME = "Allocation - volume"
    ALLOCATION_ABILITY_TO_BEAR = "Allocation - ability to bear"
    ALLOCATION_MARGINAL_CAUSALITY = "Allocation - marginal causality"
    ALLOCATION_PHYSICAL_CAUSALITY = "Allocation - physical causality"
    ALLOCATION_100_TO_MAIN_FUNCTION = "Allocation - 100% to main function"
    ALLOCATION_OTHER_EXPLICIT_ASSIGNMENT = "Allocation - other explicit assignment"
    ALLOCATION_EQUAL_DISTRIBUTION = "Allocation - equal distribution"
    SUBSTITUTION_BAT = "Substitution - BAT"
    SUBSTITUTION_AVERAGE_MARKET_PRICE_CORRECTION = "Substitution - average, market price correction"
    SUBSTITUTION_AVERAGE_TECHNICAL_PROPERTIES_CORRECTION = (
        "Substitution - average, technical properties correction"
    )
    ALLOCATION_RECYCLED_CONTENT = "Allocation - recycled content"
    SUBSTITUTION_RECYCLING_POTENTIAL = "Substitution - recycling potential"
    SUBSTITUTION_AVERAGE_NO_CORRECTION = "Substitution - average, no correction"
    SUBSTITUTION_SPECIFIC = "Substitution - specific"
    CONSEQUENTIAL_EFFECTS_OTHER = "Consequential effects - other"
    NOT_APPLICABLE = "Not applicable"
    OTHER = "Other"


class LcimethodPrincipleValues(StrEnum):
    ATTRIBUTIONAL = "Attributional"
    CONSEQUENTIAL = "Consequential"
    CONSEQUENTIAL_WITH_ATTRIBUTIONAL_COMPONENTS = "Consequential with attributional components"
    NOT_APPLICABLE = "Not applicable"
    OTHER = "Other"


class LicenseTypeValues(StrEnum):
    FREE_OF_CHARGE_FOR_ALL_USERS_AND_USES = "Free of charge for all users and uses"
    FREE_OF_CHARGE_FOR_SOME_USER_TYPES_OR_USE_TYPES = "Free of charge for some user types or use types"
    FREE_OF_CHARGE_FOR_MEMBERS_ONLY = "Free of charge for members only"
    LICENSE_FEE = "License fee"
    OTHER = "Other"


class PublicationTypeValues(StrEnum):
    UNDEFINED = "Undefined"
    ARTICLE_IN_PERIODICAL = "Article in periodical"
    CHAPTER_IN_ANTHOLOGY = "Chapter in anthology"
    MONOGRAPH = "Monograph"
    DIRECT_MEASUREMENT = "Direct measurement"
    ORAL_COMMUNICATION = "Oral communication"
    PERSONAL_WRITTEN_COMMUNICATION = "Personal written communication"
    QUESTIONNAIRE = "Questionnaire"
    SOFTWARE_OR_DATABASE = "Software or database"
    OTHER_UNPUBLISHED_AND_GREY_LITERATURE = "Other unpublished and grey literature"


class QualityValues(StrEnum):
    VERY_GOOD = "Very good"
    GOOD = "Good"
    FAIR = "Fair"
    POOR = "Poor"
    VERY_POOR = "Very poor"
    NOT_EVALUATED_UNKNOWN = "Not evaluated / unknown"
    NOT_APPLICABLE = "Not applicable"


class TypeOfProcessValues(StrEnum):
    UNIT_PROCESS_SINGLE_OPERATION = "Unit process, single operation"
    UNIT_PROCESS_BLACK_BOX = "Unit process, black box"
    LCI_RESULT = "LCI result"
    PARTLY_TERMINATED_SYSTEM = "Partly terminated system"
    AVOIDED_PRODUCT_SYSTEM = "Avoided product system"


class TypeOfQuantitativeReferenceValues(StrEnum):
    REFERENCE_FLOW_S = "Reference flow(s)"
    FUNCTIONAL_UNIT = "Functional unit"
    OTHER_PARAMETER = "Other parameter"
    PRODUCTION_PERIOD = "Production period"


class TypeOfReviewValues(StrEnum):
    DEPENDENT_INTERNAL_REVIEW = "Dependent internal review"
    INDEPENDENT_INTERNAL_REVIEW = "Independent internal review"
    INDEPENDENT_EXTERNAL_REVIEW = "Independent external review"
    ACCREDITED_THIRD_PARTY_REVIEW = "Accredited third party review"
    INDEPENDENT_REVIEW_PANEL = "Independent review panel"
    NOT_REVIEWED = "Not reviewed"


class UncertaintyDistributionTypeValues(StrEnum):
    UNDEFINED = "undefined"
    LOG_NORMAL = "log-normal"
    NORMAL = "normal"
    TRIANGULAR = "triangular"
    UNIFORM = "uniform"


class WorkflowAndPublicationStatusValues(StrEnum):
    WORKING_DRAFT = "Working draft"
    FINAL_DRAFT_FOR_INTERNAL_REVIEW = "Final draft for internal review"
    FINAL_DRAFT_FOR_EXTERNAL_REVIEW = "Final draft for external review"
    DATA_SET_FINALISED_UNPUBLISHED = "Data set finalised; unpublished"
    UNDER_REVISION = "Under revision"
    WITHDRAWN = "Withdrawn"
    DATA_SET_FINALISED_SUBSYSTEMS_PUBLISHED = "Data set finalised; subsystems published"
    DATA_SET_FINALISED_ENTIRELY_PUBLISHED = "Data set finalised; entirely published"
