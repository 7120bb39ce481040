from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal

from .ilcd_common_data_types import (
    FtmultiLang,
    StringMultiLang,
)
from .ilcd_common_enumeration_values import (
    CompletenessTypeValues,
    CompletenessValues,
    ComplianceValues,
    DataDerivationTypeStatusValues,
    DataSourceTypeValues,
    ExchangeDirectionValues,
    ExchangeFunctionTypeValues,
    LcimethodApproachesValues,
    LcimethodPrincipleValues,
    LicenseTypeValues,
    TypeOfProcessValues,
    TypeOfQuantitativeReferenceValues,
    TypeOfReviewValues,
    UncertaintyDistributionTypeValues,
    WorkflowAndPublicationStatusValues,
)
from .ilcd_common_groups import (
    AccessRestrictions,
    ClassificationInformationType,
    CommissionerAndGoal,
    Copyright,
    DataQualityIndicators,
    DateOfLastRevision,
    DocumentationCompliance,
    GeneralComment,
    GlobalReferenceType,
    MethodologicalCompliance,
    NomenclatureCompliance,
    Other,
    QualityCompliance,
    ReferenceToConvertedOriginalDataSetFrom,
    ReferenceToDataSetUseApproval,
    ReferenceToOwnershipOfDataSet,
    ReferenceToPersonOrEntityGeneratingTheDataSet,
    ReferenceToRegistrationAuthority,
    RegistrationNumber,
    ReviewCompliance,
    ReviewDetails,
    Synonyms,
    TimeType,
    Uuid,
)
from .ilcd_common_validation import (
    MethodOfReviewValues,
    ScopeOfReviewValues,
)

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Process"


@dataclass(slots=True, kw_only=True)
class AllocationType:
    """See the schema."""

    internal_reference_to_co_product: int | None = field(
        default=None,
        metadata={
            "name": "internalReferenceToCoProduct",
            "type": "Attribute",
            "total_digits": 6,
        },
    )
    allocated_fraction: Decimal | None = field(
        default=None,
        metadata={
            "name": "allocatedFraction",
            "type": "Attribute",
            "total_digits": 5,
            "fraction_digits": 3,
        },
    )


@dataclass(slots=True, kw_only=True)
class AllocationsType:
    """See the schema."""

    allocation: list[AllocationType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "min_occurs": 1,
        },
    )


@dataclass(slots=True, kw_only=True)
class ComplementingProcessesType:
    """See the schema."""

    reference_to_complementing_process: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToComplementingProcess",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "min_occurs": 1,
        },
    )


@dataclass(slots=True, kw_only=True)
class CompletenessElementaryFlowsType:
    """See the schema."""

    type_value: CompletenessTypeValues | None = field(
        default=None,
        metadata={
            "name": "type",
            "type": "Attribute",
        },
    )
    value: CompletenessValues | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ComplianceType:
    """See the schema."""

    reference_to_compliance_system: GlobalReferenceType = field(
        metadata={
            "name": "referenceToComplianceSystem",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        }
    )
    approval_of_overall_compliance: ComplianceValues | None = field(
        default=None,
        metadata={
            "name": "approvalOfOverallCompliance",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    nomenclature_compliance: NomenclatureCompliance | None = field(
        default=None,
        metadata={
            "name": "nomenclatureCompliance",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    methodological_compliance: MethodologicalCompliance | None = field(
        default=None,
        metadata={
            "name": "methodologicalCompliance",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    review_compliance: ReviewCompliance | None = field(
        default=None,
        metadata={
            "name": "reviewCompliance",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    documentation_compliance: DocumentationCompliance | None = field(
        default=None,
        metadata={
            "name": "documentationCompliance",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    quality_compliance: QualityCompliance | None = field(
        default=None,
        metadata={
            "name": "qualityCompliance",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class DataEntryByType:
    """See the schema."""

    time_stamp: str | None = field(
        default=None,
        metadata={
            "name": "timeStamp",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "pattern": r"xs:dateTime",
        },
    )
    reference_to_data_set_format: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDataSetFormat",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_converted_original_data_set_from: ReferenceToConvertedOriginalDataSetFrom | None = field(
        default=None,
        metadata={
            "name": "referenceToConvertedOriginalDataSetFrom",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_person_or_entity_entering_the_data: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToPersonOrEntityEnteringTheData",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_data_set_use_approval: list[ReferenceToDataSetUseApproval] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDataSetUseApproval",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class DataGeneratorType:
    """See the schema."""

    reference_to_person_or_entity_generating_the_data_set: list[
        ReferenceToPersonOrEntityGeneratingTheDataSet
    ] = field(
        default_factory=list,
        metadata={
            "name": "referenceToPersonOrEntityGeneratingTheDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class DataSourcesTreatmentAndRepresentativenessType:
    """See the schema."""

    data_cut_off_and_completeness_principles: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "dataCutOffAndCompletenessPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    deviations_from_cut_off_and_completeness_principles: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "deviationsFromCutOffAndCompletenessPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    data_selection_and_combination_principles: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "dataSelectionAndCombinationPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    deviations_from_selection_and_combination_principles: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "deviationsFromSelectionAndCombinationPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    data_treatment_and_extrapolations_principles: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "dataTreatmentAndExtrapolationsPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    deviations_from_treatment_and_extrapolation_principles: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "deviationsFromTreatmentAndExtrapolationPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    reference_to_data_handling_principles: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDataHandlingPrinciples",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    reference_to_data_source: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDataSource",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    percentage_supply_or_production_covered: Decimal | None = field(
        default=None,
        metadata={
            "name": "percentageSupplyOrProductionCovered",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "total_digits": 5,
            "fraction_digits": 3,
        },
    )
    annual_supply_or_production_volume: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "annualSupplyOrProductionVolume",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    sampling_procedure: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "samplingProcedure",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    data_collection_period: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "dataCollectionPeriod",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    uncertainty_adjustments: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "uncertaintyAdjustments",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    use_advice_for_data_set: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "useAdviceForDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class LciaresultType:
    """See the schema."""

    class Meta:
        name = "LCIAResultType"

    reference_to_lciamethod_data_set: GlobalReferenceType = field(
        metadata={
            "name": "referenceToLCIAMethodDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        }
    )
    mean_amount: float = field(
        metadata={
            "name": "meanAmount",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        }
    )
    uncertainty_distribution_type: UncertaintyDistributionTypeValues | None = field(
        default=None,
        metadata={
            "name": "uncertaintyDistributionType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    relative_standard_deviation95_in: Decimal | None = field(
        default=None,
        metadata={
            "name": "relativeStandardDeviation95In",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "total_digits": 5,
            "fraction_digits": 3,
        },
    )
    general_comment: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "generalComment",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class LcimethodAndAllocationType:
    """See the schema."""

    class Meta:
        name = "LCIMethodAndAllocationType"

    type_of_data_set: TypeOfProcessValues | None = field(
        default=None,
        metadata={
            "name": "typeOfDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    lcimethod_principle: LcimethodPrincipleValues | None = field(
        default=None,
        metadata={
            "name": "LCIMethodPrinciple",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    deviations_from_lcimethod_principle: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "deviationsFromLCIMethodPrinciple",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    lcimethod_approaches: list[LcimethodApproachesValues] = field(
        default_factory=list,
        metadata={
            "name": "LCIMethodApproaches",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    deviations_from_lcimethod_approaches: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "deviationsFromLCIMethodApproaches",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    modelling_constants: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "modellingConstants",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    deviations_from_modelling_constants: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "deviationsFromModellingConstants",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    reference_to_lcamethod_details: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToLCAMethodDetails",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class LocationOfOperationSupplyOrProductionType:
    """See the schema."""

    description_of_restrictions: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "descriptionOfRestrictions",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    location: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "min_length": 0,
            "max_length": 500,
        },
    )
    latitude_and_longitude: str | None = field(
        default=None,
        metadata={
            "name": "latitudeAndLongitude",
            "type": "Attribute",
            "pattern": r"\s*([\-+]?(([0-8]?\d)(\.\d*)?)|(90(\.0{0,2})?))\s*;\s*(([\-+]?(((1[0-7]\d)(\.\d*)?)|([0-9]\d(\.\d*)?)|(\d(\.\d*)?)|(180(\.[0]*)?))))\s*",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class NameType:
    """See the schema."""

    base_name: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "baseName",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "min_occurs": 1,
            "max_occurs": 100,
        },
    )
    treatment_standards_routes: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "treatmentStandardsRoutes",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    mix_and_location_types: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "mixAndLocationTypes",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    functional_unit_flow_properties: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "functionalUnitFlowProperties",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class PublicationAndOwnershipType:
    """See the schema."""

    date_of_last_revision: DateOfLastRevision | None = field(
        default=None,
        metadata={
            "name": "dateOfLastRevision",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    data_set_version: str = field(
        metadata={
            "name": "dataSetVersion",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "pattern": r"\d{2}\.\d{2}(\.\d{3})?",
        }
    )
    reference_to_preceding_data_set_version: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToPrecedingDataSetVersion",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    permanent_data_set_uri: str | None = field(
        default=None,
        metadata={
            "name": "permanentDataSetURI",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "pattern": r"xs:anyURI",
        },
    )
    workflow_and_publication_status: WorkflowAndPublicationStatusValues | None = field(
        default=None,
        metadata={
            "name": "workflowAndPublicationStatus",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_unchanged_republication: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToUnchangedRepublication",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_registration_authority: ReferenceToRegistrationAuthority | None = field(
        default=None,
        metadata={
            "name": "referenceToRegistrationAuthority",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    registration_number: RegistrationNumber | None = field(
        default=None,
        metadata={
            "name": "registrationNumber",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_ownership_of_data_set: ReferenceToOwnershipOfDataSet | None = field(
        default=None,
        metadata={
            "name": "referenceToOwnershipOfDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    copyright: Copyright | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    reference_to_entities_with_exclusive_access: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToEntitiesWithExclusiveAccess",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    license_type: LicenseTypeValues | None = field(
        default=None,
        metadata={
            "name": "licenseType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    access_restrictions: list[AccessRestrictions] = field(
        default_factory=list,
        metadata={
            "name": "accessRestrictions",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class QuantitativeReferenceType:
    """See the schema."""

    reference_to_reference_flow: list[int] = field(
        default_factory=list,
        metadata={
            "name": "referenceToReferenceFlow",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "total_digits": 6,
        },
    )
    functional_unit_or_other: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "functionalUnitOrOther",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    type_value: TypeOfQuantitativeReferenceValues | None = field(
        default=None,
        metadata={
            "name": "type",
            "type": "Attribute",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ReferencesToDataSourceType:
    """See the schema."""

    reference_to_data_source: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDataSource",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ReviewType:
    """See the schema."""

    scope: list[ReviewType.Scope] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    data_quality_indicators: DataQualityIndicators | None = field(
        default=None,
        metadata={
            "name": "dataQualityIndicators",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    review_details: list[ReviewDetails] = field(
        default_factory=list,
        metadata={
            "name": "reviewDetails",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
        },
    )
    reference_to_name_of_reviewer_and_institution: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToNameOfReviewerAndInstitution",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_review_details: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "otherReviewDetails",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
        },
    )
    reference_to_complete_review_report: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToCompleteReviewReport",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    type_value: TypeOfReviewValues | None = field(
        default=None,
        metadata={
            "name": "type",
            "type": "Attribute",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )

    @dataclass(slots=True, kw_only=True)
    class Scope:
        """See the schema."""

        method: list[ReviewType.Scope.Method] = field(
            default_factory=list,
            metadata={
                "type": "Element",
                "namespace": "http://lca.jrc.it/ILCD/Common",
            },
        )
        name: ScopeOfReviewValues = field(
            metadata={
                "type": "Attribute",
            }
        )
        other_attributes: dict[str, str] = field(
            default_factory=dict,
            metadata={
                "type": "Attributes",
                "namespace": "##other",
            },
        )

        @dataclass(slots=True, kw_only=True)
        class Method:
            """See the schema."""

            name: MethodOfReviewValues = field(
                metadata={
                    "type": "Attribute",
                }
            )
            other_attributes: dict[str, str] = field(
                default_factory=dict,
                metadata={
                    "type": "Attributes",
                    "namespace": "##other",
                },
            )


@dataclass(slots=True, kw_only=True)
class SubLocationOfOperationSupplyOrProductionType:
    """See the schema."""

    description_of_restrictions: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "descriptionOfRestrictions",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    sub_location: str | None = field(
        default=None,
        metadata={
            "name": "subLocation",
            "type": "Attribute",
            "min_length": 0,
            "max_length": 500,
        },
    )
    latitude_and_longitude: str | None = field(
        default=None,
        metadata={
            "name": "latitudeAndLongitude",
            "type": "Attribute",
            "pattern": r"\s*([\-+]?(([0-8]?\d)(\.\d*)?)|(90(\.0{0,2})?))\s*;\s*(([\-+]?(((1[0-7]\d)(\.\d*)?)|([0-9]\d(\.\d*)?)|(\d(\.\d*)?)|(180(\.[0]*)?))))\s*",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TechnologyType:
    """See the schema."""

    technology_description_and_included_processes: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "technologyDescriptionAndIncludedProcesses",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    reference_to_included_processes: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToIncludedProcesses",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    technological_applicability: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "technologicalApplicability",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    reference_to_technology_pictogramme: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToTechnologyPictogramme",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    reference_to_technology_flow_diagramm_or_picture: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToTechnologyFlowDiagrammOrPicture",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class VariableParameterType:
    """See the schema."""

    formula: str | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    mean_value: float | None = field(
        default=None,
        metadata={
            "name": "meanValue",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    minimum_value: float | None = field(
        default=None,
        metadata={
            "name": "minimumValue",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    maximum_value: float | None = field(
        default=None,
        metadata={
            "name": "maximumValue",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    uncertainty_distribution_type: UncertaintyDistributionTypeValues | None = field(
        default=None,
        metadata={
            "name": "uncertaintyDistributionType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    relative_standard_deviation95_in: Decimal | None = field(
        default=None,
        metadata={
            "name": "relativeStandardDeviation95In",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "total_digits": 5,
            "fraction_digits": 3,
        },
    )
    comment: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    name: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 50,
        }
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class AdministrativeInformationType:
    """See the schema."""

    commissioner_and_goal: CommissionerAndGoal | None = field(
        default=None,
        metadata={
            "name": "commissionerAndGoal",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    data_generator: DataGeneratorType | None = field(
        default=None,
        metadata={
            "name": "dataGenerator",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    data_entry_by: DataEntryByType | None = field(
        default=None,
        metadata={
            "name": "dataEntryBy",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    publication_and_ownership: PublicationAndOwnershipType | None = field(
        default=None,
        metadata={
            "name": "publicationAndOwnership",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class CompletenessType:
    """See the schema."""

    completeness_product_model: CompletenessValues | None = field(
        default=None,
        metadata={
            "name": "completenessProductModel",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    reference_to_supported_impact_assessment_methods: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToSupportedImpactAssessmentMethods",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    completeness_elementary_flows: list[CompletenessElementaryFlowsType] = field(
        default_factory=list,
        metadata={
            "name": "completenessElementaryFlows",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    completeness_other_problem_field: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "completenessOtherProblemField",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ComplianceDeclarationsType:
    """See the schema."""

    compliance: list[ComplianceType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "min_occurs": 1,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class DataSetInformationType:
    """See the schema."""

    uuid: Uuid = field(
        metadata={
            "name": "UUID",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        }
    )
    name: NameType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    identifier_of_sub_data_set: str | None = field(
        default=None,
        metadata={
            "name": "identifierOfSubDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "min_length": 0,
            "max_length": 500,
        },
    )
    synonyms: list[Synonyms] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
        },
    )
    complementing_processes: ComplementingProcessesType | None = field(
        default=None,
        metadata={
            "name": "complementingProcesses",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    classification_information: ClassificationInformationType | None = field(
        default=None,
        metadata={
            "name": "classificationInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    general_comment: list[GeneralComment] = field(
        default_factory=list,
        metadata={
            "name": "generalComment",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
        },
    )
    reference_to_external_documentation: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToExternalDocumentation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ExchangeType:
    """See the schema."""

    reference_to_flow_data_set: GlobalReferenceType = field(
        metadata={
            "name": "referenceToFlowDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        }
    )
    location: str | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "min_length": 0,
            "max_length": 500,
        },
    )
    function_type: ExchangeFunctionTypeValues | None = field(
        default=None,
        metadata={
            "name": "functionType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    exchange_direction: ExchangeDirectionValues | None = field(
        default=None,
        metadata={
            "name": "exchangeDirection",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    reference_to_variable: str | None = field(
        default=None,
        metadata={
            "name": "referenceToVariable",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    mean_amount: float = field(
        metadata={
            "name": "meanAmount",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        }
    )
    resulting_amount: float | None = field(
        default=None,
        metadata={
            "name": "resultingAmount",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    minimum_amount: float | None = field(
        default=None,
        metadata={
            "name": "minimumAmount",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    maximum_amount: float | None = field(
        default=None,
        metadata={
            "name": "maximumAmount",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    uncertainty_distribution_type: UncertaintyDistributionTypeValues | None = field(
        default=None,
        metadata={
            "name": "uncertaintyDistributionType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    relative_standard_deviation95_in: Decimal | None = field(
        default=None,
        metadata={
            "name": "relativeStandardDeviation95In",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "total_digits": 5,
            "fraction_digits": 3,
        },
    )
    allocations: AllocationsType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    data_source_type: DataSourceTypeValues | None = field(
        default=None,
        metadata={
            "name": "dataSourceType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    data_derivation_type_status: DataDerivationTypeStatusValues | None = field(
        default=None,
        metadata={
            "name": "dataDerivationTypeStatus",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    references_to_data_source: ReferencesToDataSourceType | None = field(
        default=None,
        metadata={
            "name": "referencesToDataSource",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    general_comment: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "generalComment",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    data_set_internal_id: int = field(
        metadata={
            "name": "dataSetInternalID",
            "type": "Attribute",
            "total_digits": 6,
        }
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class GeographyType:
    """See the schema."""

    location_of_operation_supply_or_production: LocationOfOperationSupplyOrProductionType | None = field(
        default=None,
        metadata={
            "name": "locationOfOperationSupplyOrProduction",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    sub_location_of_operation_supply_or_production: list[SubLocationOfOperationSupplyOrProductionType] = (
        field(
            default_factory=list,
            metadata={
                "name": "subLocationOfOperationSupplyOrProduction",
                "type": "Element",
                "namespace": "http://lca.jrc.it/ILCD/Process",
            },
        )
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class LciaresultsType:
    """See the schema."""

    class Meta:
        name = "LCIAResultsType"

    lciaresult: list[LciaresultType] = field(
        default_factory=list,
        metadata={
            "name": "LCIAResult",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class MathematicalRelationsType:
    """See the schema."""

    model_description: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "modelDescription",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
            "max_occurs": 100,
        },
    )
    variable_parameter: list[VariableParameterType] = field(
        default_factory=list,
        metadata={
            "name": "variableParameter",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ValidationType:
    """See the schema."""

    review: list[ReviewType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ExchangesType:
    """See the schema."""

    exchange: list[ExchangeType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ModellingAndValidationType:
    """See the schema."""

    lcimethod_and_allocation: LcimethodAndAllocationType | None = field(
        default=None,
        metadata={
            "name": "LCIMethodAndAllocation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    data_sources_treatment_and_representativeness: DataSourcesTreatmentAndRepresentativenessType | None = (
        field(
            default=None,
            metadata={
                "name": "dataSourcesTreatmentAndRepresentativeness",
                "type": "Element",
                "namespace": "http://lca.jrc.it/ILCD/Process",
            },
        )
    )
    completeness: CompletenessType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    validation: ValidationType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    compliance_declarations: ComplianceDeclarationsType | None = field(
        default=None,
        metadata={
            "name": "complianceDeclarations",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ProcessInformationType:
    """See the schema."""

    data_set_information: DataSetInformationType = field(
        metadata={
            "name": "dataSetInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        }
    )
    quantitative_reference: QuantitativeReferenceType | None = field(
        default=None,
        metadata={
            "name": "quantitativeReference",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    time: TimeType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    geography: GeographyType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    technology: TechnologyType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    mathematical_relations: MathematicalRelationsType | None = field(
        default=None,
        metadata={
            "name": "mathematicalRelations",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ProcessDataSetType:
    """See the schema."""

    process_information: ProcessInformationType = field(
        metadata={
            "name": "processInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        }
    )
    modelling_and_validation: ModellingAndValidationType | None = field(
        default=None,
        metadata={
            "name": "modellingAndValidation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    administrative_information: AdministrativeInformationType | None = field(
        default=None,
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    exchanges: ExchangesType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    lciaresults: LciaresultsType | None = field(
        default=None,
        metadata={
            "name": "LCIAResults",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Process",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    version: str = field(
        metadata={
            "type": "Attribute",
        }
    )
    locations: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "min_length": 0,
            "max_length": 500,
        },
    )
    meta_data_only: bool | None = field(
        default=None,
        metadata={
            "name": "metaDataOnly",
            "type": "Attribute",
        },
    )
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class ProcessDataSet(ProcessDataSetType):
    """See the schema."""

    class Meta:
        name = "processDataSet"
        namespace = "http://lca.jrc.it/ILCD/Process"
