from __future__ import annotations

from enum import StrEnum

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Common"


class MethodOfReviewValues(StrEnum):
    VALIDATION_OF_DATA_SOURCES = "Validation of data sources"
    SAMPLE_TESTS_ON_CALCULATIONS = "Sample tests on calculations"
    ENERGY_BALANCE = "Energy balance"
    ELEMENT_BALANCE = "Element balance"
    CROSS_CHECK_WITH_OTHER_SOURCE = "Cross-check with other source"
    CROSS_CHECK_WITH_OTHER_DATA_SET = "Cross-check with other data set"
    EXPERT_JUDGEMENT = "Expert judgement"
    MASS_BALANCE = "Mass balance"
    COMPLIANCE_WITH_LEGAL_LIMITS = "Compliance with legal limits"
    COMPLIANCE_WITH_ISO_14040_TO_14044 = "Compliance with ISO 14040 to 14044"
    DOCUMENTATION = "Documentation"
    EVIDENCE_COLLECTION_BY_MEANS_OF_PLANT_VISITS_AND_OR_INTERVIEWS = (
        "Evidence collection by means of plant visits and/or interviews"
    )


class ScopeOfReviewValues(StrEnum):
    RAW_DATA = "Raw data"
    UNIT_PROCESS_ES_SINGLE_OPERATION = "Unit process(es), single operation"
    UNIT_PROCESS_ES_BLACK_BOX = "Unit process(es), black box"
    LCI_RESULTS_OR_PARTLY_TERMINATED_SYSTEM = "LCI results or Partly terminated system"
    LCIA_RESULTS = "LCIA results"
    DOCUMENTATION = "Documentation"
    LIFE_CYCLE_INVENTORY_METHODS = "Life cycle inventory methods"
    LCIA_RESULTS_CALCULATION = "LCIA results calculation"
    GOAL_AND_SCOPE_DEFINITION = "Goal and scope definition"
