from __future__ import annotations

from dataclasses import dataclass, field

from .ilcd_common_data_types import FtmultiLang
from .ilcd_common_enumeration_values import PublicationTypeValues
from .ilcd_common_groups import (
    ClassificationInformationType,
    GlobalReferenceType,
    Other,
    ReferenceToOwnershipOfDataSet,
    ShortName,
    Uuid,
)

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Source"


@dataclass(slots=True, kw_only=True)
class ReferenceToDigitalFileType:
    """See the schema."""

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
    short_name: list[ShortName] = field(
        default_factory=list,
        metadata={
            "name": "shortName",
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
            "namespace": "http://lca.jrc.it/ILCD/Source",
        },
    )
    source_citation: str | None = field(
        default=None,
        metadata={
            "name": "sourceCitation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
            "min_length": 0,
            "max_length": 1000,
        },
    )
    publication_type: PublicationTypeValues | None = field(
        default=None,
        metadata={
            "name": "publicationType",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
        },
    )
    source_description_or_comment: list[FtmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "sourceDescriptionOrComment",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
            "max_occurs": 100,
        },
    )
    reference_to_digital_file: list[ReferenceToDigitalFileType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToDigitalFile",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
        },
    )
    reference_to_contact: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToContact",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
        },
    )
    reference_to_logo: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToLogo",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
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
class AdministrativeInformationType:
    """See the schema."""

    data_entry_by: DataEntryByType | None = field(
        default=None,
        metadata={
            "name": "dataEntryBy",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
        },
    )
    publication_and_ownership: PublicationAndOwnershipType | None = field(
        default=None,
        metadata={
            "name": "publicationAndOwnership",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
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
class SourceInformationType:
    """See the schema."""

    data_set_information: DataSetInformationType = field(
        metadata={
            "name": "dataSetInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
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
class SourceDataSetType:
    """See the schema."""

    source_information: SourceInformationType = field(
        metadata={
            "name": "sourceInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
        }
    )
    administrative_information: AdministrativeInformationType | None = field(
        default=None,
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Source",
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
class SourceDataSet(SourceDataSetType):
    """See the schema."""

    class Meta:
        name = "sourceDataSet"
        namespace = "http://lca.jrc.it/ILCD/Source"
