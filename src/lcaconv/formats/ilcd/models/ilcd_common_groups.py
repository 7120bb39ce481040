from __future__ import annotations

from dataclasses import dataclass, field

from .ilcd_common_data_types import (
    FtmultiLang,
    StmultiLang,
    StringMultiLang,
)
from .ilcd_common_enumeration_values import (
    ComplianceValues,
    DataQualityIndicatorValues,
    GlobalReferenceTypeValues,
    QualityValues,
)

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class CategoryType:
    """See the schema."""

    value: str = field(
        metadata={
            "min_length": 0,
            "max_length": 500,
        }
    )
    level: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 0,
            "total_digits": 1,
        }
    )
    cat_id: str | None = field(
        default=None,
        metadata={
            "name": "catId",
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
class ClassType:
    """See the schema."""

    value: str = field()
    level: int = field(
        metadata={
            "type": "Attribute",
            "min_inclusive": 0,
            "total_digits": 1,
        }
    )
    class_id: str | None = field(
        default=None,
        metadata={
            "name": "classId",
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
class LocationType:
    """See the schema."""

    value: str = field(
        metadata={
            "min_length": 0,
            "max_length": 500,
        }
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
class Uuid:
    """See the schema."""

    class Meta:
        name = "UUID"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: str = field(
        metadata={
            "pattern": r"[a-f0-9]{8}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{12}",
        }
    )


@dataclass(slots=True, kw_only=True)
class Copyright:
    """See the schema."""

    class Meta:
        name = "copyright"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: bool = field()


@dataclass(slots=True, kw_only=True)
class DateOfLastRevision:
    """See the schema."""

    class Meta:
        name = "dateOfLastRevision"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: str = field(
        metadata={
            "pattern": r"xs:dateTime",
        }
    )


@dataclass(slots=True, kw_only=True)
class Other:
    """See the schema."""

    class Meta:
        name = "other"
        namespace = "http://lca.jrc.it/ILCD/Common"

    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class RegistrationNumber:
    """See the schema."""

    class Meta:
        name = "registrationNumber"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: str = field(
        metadata={
            "min_length": 0,
            "max_length": 500,
        }
    )


@dataclass(slots=True, kw_only=True)
class ClassificationType:
    """See the schema."""

    class_value: list[ClassType] = field(
        default_factory=list,
        metadata={
            "name": "class",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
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
    name: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    classes: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "pattern": r"xs:anyURI",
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
class DataQualityIndicatorType:
    """See the schema."""

    name: DataQualityIndicatorValues = field(
        metadata={
            "type": "Attribute",
        }
    )
    value: QualityValues = field(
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
class FlowCategorizationType:
    """See the schema."""

    category: list[CategoryType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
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
    name: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    categories: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "pattern": r"xs:anyURI",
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
class GlobalReferenceType:
    """See the schema."""

    sub_reference: list[str] = field(
        default_factory=list,
        metadata={
            "name": "subReference",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "min_length": 0,
            "max_length": 500,
        },
    )
    short_description: list[StmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "shortDescription",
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
    type_value: GlobalReferenceTypeValues = field(
        metadata={
            "name": "type",
            "type": "Attribute",
        }
    )
    ref_object_id: str | None = field(
        default=None,
        metadata={
            "name": "refObjectId",
            "type": "Attribute",
            "pattern": r"[a-f0-9]{8}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{4}-[a-f0-9]{12}",
        },
    )
    version: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "pattern": r"\d{2}\.\d{2}(\.\d{3})?",
        },
    )
    uri: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "pattern": r"xs:anyURI",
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
class TimeType:
    """See the schema."""

    reference_year: int | None = field(
        default=None,
        metadata={
            "name": "referenceYear",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "total_digits": 4,
        },
    )
    data_set_valid_until: int | None = field(
        default=None,
        metadata={
            "name": "dataSetValidUntil",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "total_digits": 4,
        },
    )
    time_representativeness_description: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "timeRepresentativenessDescription",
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
class AccessRestrictions(FtmultiLang):
    """See the schema."""

    class Meta:
        name = "accessRestrictions"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class DocumentationCompliance:
    """See the schema."""

    class Meta:
        name = "documentationCompliance"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: ComplianceValues = field()


@dataclass(slots=True, kw_only=True)
class GeneralComment(FtmultiLang):
    """See the schema."""

    class Meta:
        name = "generalComment"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class MethodologicalCompliance:
    """See the schema."""

    class Meta:
        name = "methodologicalCompliance"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: ComplianceValues = field()


@dataclass(slots=True, kw_only=True)
class Name(StringMultiLang):
    """See the schema."""

    class Meta:
        name = "name"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class NomenclatureCompliance:
    """See the schema."""

    class Meta:
        name = "nomenclatureCompliance"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: ComplianceValues = field()


@dataclass(slots=True, kw_only=True)
class QualityCompliance:
    """See the schema."""

    class Meta:
        name = "qualityCompliance"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: ComplianceValues = field()


@dataclass(slots=True, kw_only=True)
class ReviewCompliance:
    """See the schema."""

    class Meta:
        name = "reviewCompliance"
        namespace = "http://lca.jrc.it/ILCD/Common"

    value: ComplianceValues = field()


@dataclass(slots=True, kw_only=True)
class ReviewDetails(FtmultiLang):
    """See the schema."""

    class Meta:
        name = "reviewDetails"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ShortName(StringMultiLang):
    """See the schema."""

    class Meta:
        name = "shortName"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class Synonyms(FtmultiLang):
    """See the schema."""

    class Meta:
        name = "synonyms"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ClassificationInformationType:
    """See the schema."""

    classification: list[ClassificationType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )


@dataclass(slots=True, kw_only=True)
class CommissionerAndGoalType:
    """See the schema."""

    reference_to_commissioner: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToCommissioner",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    project: list[StringMultiLang] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "max_occurs": 100,
        },
    )
    intended_applications: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "intendedApplications",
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
class DataQualityIndicatorsType:
    """See the schema."""

    data_quality_indicator: list[DataQualityIndicatorType] = field(
        default_factory=list,
        metadata={
            "name": "dataQualityIndicator",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
            "min_occurs": 1,
        },
    )


@dataclass(slots=True, kw_only=True)
class FlowCategoryInformationType:
    """See the schema."""

    elementary_flow_categorization: list[FlowCategorizationType] = field(
        default_factory=list,
        metadata={
            "name": "elementaryFlowCategorization",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )
    classification: list[ClassificationType] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Common",
        },
    )


@dataclass(slots=True, kw_only=True)
class ReferenceToConvertedOriginalDataSetFrom(GlobalReferenceType):
    """See the schema."""

    class Meta:
        name = "referenceToConvertedOriginalDataSetFrom"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ReferenceToDataSetUseApproval(GlobalReferenceType):
    """See the schema."""

    class Meta:
        name = "referenceToDataSetUseApproval"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ReferenceToOwnershipOfDataSet(GlobalReferenceType):
    """See the schema."""

    class Meta:
        name = "referenceToOwnershipOfDataSet"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ReferenceToPersonOrEntityGeneratingTheDataSet(GlobalReferenceType):
    """See the schema."""

    class Meta:
        name = "referenceToPersonOrEntityGeneratingTheDataSet"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ReferenceToRawDataDocumentation(GlobalReferenceType):
    """See the schema."""

    class Meta:
        name = "referenceToRawDataDocumentation"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class ReferenceToRegistrationAuthority(GlobalReferenceType):
    """See the schema."""

    class Meta:
        name = "referenceToRegistrationAuthority"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class CommissionerAndGoal(CommissionerAndGoalType):
    """See the schema."""

    class Meta:
        name = "commissionerAndGoal"
        namespace = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class DataQualityIndicators(DataQualityIndicatorsType):
    """See the schema."""

    class Meta:
        name = "dataQualityIndicators"
        namespace = "http://lca.jrc.it/ILCD/Common"
