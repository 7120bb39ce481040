from __future__ import annotations

from dataclasses import dataclass, field

from .ilcd_common_enumeration_values import ComplianceValues
from .ilcd_common_groups import (
    ClassificationInformationType,
    GeneralComment,
    GlobalReferenceType,
    Name,
    Other,
    ReferenceToOwnershipOfDataSet,
    Synonyms,
    Uuid,
)

__NAMESPACE__ = "http://lca.jrc.it/ILCD/FlowProperty"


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
    name: list[Name] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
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
    classification_information: ClassificationInformationType | None = field(
        default=None,
        metadata={
            "name": "classificationInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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
class DataSourcesTreatmentAndRepresentativenessType:
    """See the schema."""

    reference_to_data_source: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDataSource",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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

    reference_to_reference_unit_group: GlobalReferenceType = field(
        metadata={
            "name": "referenceToReferenceUnitGroup",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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
class AdministrativeInformationType:
    """See the schema."""

    data_entry_by: DataEntryByType | None = field(
        default=None,
        metadata={
            "name": "dataEntryBy",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
        },
    )
    publication_and_ownership: PublicationAndOwnershipType | None = field(
        default=None,
        metadata={
            "name": "publicationAndOwnership",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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
class FlowPropertiesInformationType:
    """See the schema."""

    data_set_information: DataSetInformationType = field(
        metadata={
            "name": "dataSetInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
        }
    )
    quantitative_reference: QuantitativeReferenceType | None = field(
        default=None,
        metadata={
            "name": "quantitativeReference",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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

    data_sources_treatment_and_representativeness: DataSourcesTreatmentAndRepresentativenessType | None = (
        field(
            default=None,
            metadata={
                "name": "dataSourcesTreatmentAndRepresentativeness",
                "type": "Element",
                "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
            },
        )
    )
    compliance_declarations: ComplianceDeclarationsType | None = field(
        default=None,
        metadata={
            "name": "complianceDeclarations",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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
class FlowPropertyDataSetType:
    """See the schema."""

    flow_properties_information: FlowPropertiesInformationType = field(
        metadata={
            "name": "flowPropertiesInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
        }
    )
    modelling_and_validation: ModellingAndValidationType | None = field(
        default=None,
        metadata={
            "name": "modellingAndValidation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
        },
    )
    administrative_information: AdministrativeInformationType | None = field(
        default=None,
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/FlowProperty",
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
    other_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class FlowPropertyDataSet(FlowPropertyDataSetType):
    """See the schema."""

    class Meta:
        name = "flowPropertyDataSet"
        namespace = "http://lca.jrc.it/ILCD/FlowProperty"
