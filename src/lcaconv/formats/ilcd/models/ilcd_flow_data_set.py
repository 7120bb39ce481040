from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal

from .ilcd_common_data_types import (
    FtmultiLang,
    StringMultiLang,
)
from .ilcd_common_enumeration_values import (
    CompletenessAvailabilityValues,
    CompletenessTypeValues,
    ComplianceValues,
    FlowDataDerivationTypeStatusValues,
    FlowTypeValues,
    UncertaintyDistributionTypeValues,
)
from .ilcd_common_groups import (
    FlowCategoryInformationType,
    GeneralComment,
    GlobalReferenceType,
    Other,
    ReferenceToOwnershipOfDataSet,
    Synonyms,
    Uuid,
)

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Flow"


@dataclass(slots=True, kw_only=True)
class CompletenessAvailabilityImpactFactorsType:
    """See the schema."""

    type_value: CompletenessTypeValues = field(
        metadata={
            "name": "type",
            "type": "Attribute",
        }
    )
    value: CompletenessAvailabilityValues = field(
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
    reference_to_person_or_entity_entering_the_data: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToPersonOrEntityEnteringTheData",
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
class FlowPropertyType:
    """See the schema."""

    reference_to_flow_property_data_set: GlobalReferenceType = field(
        metadata={
            "name": "referenceToFlowPropertyDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        }
    )
    mean_value: float = field(
        metadata={
            "name": "meanValue",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        }
    )
    minimum_value: float | None = field(
        default=None,
        metadata={
            "name": "minimumValue",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    maximum_value: float | None = field(
        default=None,
        metadata={
            "name": "maximumValue",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    uncertainty_distribution_type: UncertaintyDistributionTypeValues | None = field(
        default=None,
        metadata={
            "name": "uncertaintyDistributionType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    relative_standard_deviation95_in: Decimal | None = field(
        default=None,
        metadata={
            "name": "relativeStandardDeviation95In",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "total_digits": 5,
            "fraction_digits": 3,
        },
    )
    data_derivation_type_status: FlowDataDerivationTypeStatusValues | None = field(
        default=None,
        metadata={
            "name": "dataDerivationTypeStatus",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    general_comment: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "generalComment",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
    data_set_internal_id: int | None = field(
        default=None,
        metadata={
            "name": "dataSetInternalID",
            "type": "Attribute",
            "total_digits": 5,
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
class GeographyType:
    """See the schema."""

    location_of_supply: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "locationOfSupply",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "min_occurs": 1,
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
class LcimethodType:
    """See the schema."""

    class Meta:
        name = "LCIMethodType"

    type_of_data_set: FlowTypeValues = field(
        metadata={
            "name": "typeOfDataSet",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        }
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
class NameType:
    """See the schema."""

    base_name: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "baseName",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "min_occurs": 1,
            "max_occurs": 100,
        },
    )
    treatment_standards_routes: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "treatmentStandardsRoutes",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "max_occurs": 100,
        },
    )
    mix_and_location_types: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "mixAndLocationTypes",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "max_occurs": 100,
        },
    )
    flow_properties: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "name": "flowProperties",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
    reference_to_ownership_of_data_set: ReferenceToOwnershipOfDataSet | None = field(
        default=None,
        metadata={
            "name": "referenceToOwnershipOfDataSet",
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
class QuantitativeReferenceType:
    """See the schema."""

    reference_to_reference_flow_property: int = field(
        metadata={
            "name": "referenceToReferenceFlowProperty",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "total_digits": 5,
        }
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
class TechnologyType:
    """See the schema."""

    technological_applicability: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "technologicalApplicability",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "max_occurs": 100,
        },
    )
    reference_to_technical_specification: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToTechnicalSpecification",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    other: Other | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )


@dataclass(slots=True, kw_only=True)
class AdministrativeInformationType:
    """See the schema."""

    data_entry_by: DataEntryByType | None = field(
        default=None,
        metadata={
            "name": "dataEntryBy",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    publication_and_ownership: PublicationAndOwnershipType | None = field(
        default=None,
        metadata={
            "name": "publicationAndOwnership",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
    classification_information: FlowCategoryInformationType | None = field(
        default=None,
        metadata={
            "name": "classificationInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    casnumber: str | None = field(
        default=None,
        metadata={
            "name": "CASNumber",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "pattern": r"\d{6}-\d{2}-\d",
        },
    )
    sum_formula: str | None = field(
        default=None,
        metadata={
            "name": "sumFormula",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
            "min_length": 0,
            "max_length": 500,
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
class FlowPropertiesType:
    """See the schema."""

    flow_property: list[FlowPropertyType] = field(
        default_factory=list,
        metadata={
            "name": "flowProperty",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
class FlowInformationType:
    """See the schema."""

    data_set_information: DataSetInformationType = field(
        metadata={
            "name": "dataSetInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        }
    )
    quantitative_reference: QuantitativeReferenceType | None = field(
        default=None,
        metadata={
            "name": "quantitativeReference",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    geography: GeographyType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    technology: TechnologyType | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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

    lcimethod: LcimethodType | None = field(
        default=None,
        metadata={
            "name": "LCIMethod",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    compliance_declarations: ComplianceDeclarationsType | None = field(
        default=None,
        metadata={
            "name": "complianceDeclarations",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
class FlowDataSetType:
    """See the schema."""

    flow_information: FlowInformationType = field(
        metadata={
            "name": "flowInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        }
    )
    modelling_and_validation: ModellingAndValidationType | None = field(
        default=None,
        metadata={
            "name": "modellingAndValidation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    administrative_information: AdministrativeInformationType | None = field(
        default=None,
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
        },
    )
    flow_properties: FlowPropertiesType | None = field(
        default=None,
        metadata={
            "name": "flowProperties",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Flow",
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
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class FlowDataSet(FlowDataSetType):
    """See the schema."""

    class Meta:
        name = "flowDataSet"
        namespace = "http://lca.jrc.it/ILCD/Flow"
