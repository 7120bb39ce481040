from __future__ import annotations

from dataclasses import dataclass, field

from .ilcd_common_data_types import StmultiLang
from .ilcd_common_groups import (
    ClassificationInformationType,
    GlobalReferenceType,
    Name,
    Other,
    ReferenceToOwnershipOfDataSet,
    ShortName,
    Uuid,
)

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Contact"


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
    name: list[Name] = field(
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
            "namespace": "http://lca.jrc.it/ILCD/Contact",
        },
    )
    contact_address: list[StmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "contactAddress",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "max_occurs": 100,
        },
    )
    telephone: str | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "min_length": 0,
            "max_length": 500,
        },
    )
    telefax: str | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "min_length": 0,
            "max_length": 500,
        },
    )
    email: str | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "min_length": 0,
            "max_length": 500,
        },
    )
    wwwaddress: str | None = field(
        default=None,
        metadata={
            "name": "WWWAddress",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "min_length": 0,
            "max_length": 1000,
        },
    )
    central_contact_point: list[StmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "centralContactPoint",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "max_occurs": 100,
        },
    )
    contact_description_or_comment: list[StmultiLang] = field(
        default_factory=list,
        metadata={
            "name": "contactDescriptionOrComment",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
            "max_occurs": 100,
        },
    )
    reference_to_contact: list[GlobalReferenceType] = field(
        default_factory=list,
        metadata={
            "name": "referenceToContact",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
        },
    )
    reference_to_logo: GlobalReferenceType | None = field(
        default=None,
        metadata={
            "name": "referenceToLogo",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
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
            "namespace": "http://lca.jrc.it/ILCD/Contact",
        },
    )
    publication_and_ownership: PublicationAndOwnershipType | None = field(
        default=None,
        metadata={
            "name": "publicationAndOwnership",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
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
class ContactInformationType:
    """See the schema."""

    data_set_information: DataSetInformationType = field(
        metadata={
            "name": "dataSetInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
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
class ContactDataSetType:
    """See the schema."""

    contact_information: ContactInformationType = field(
        metadata={
            "name": "contactInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
        }
    )
    administrative_information: AdministrativeInformationType | None = field(
        default=None,
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://lca.jrc.it/ILCD/Contact",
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
class ContactDataSet(ContactDataSetType):
    """See the schema."""

    class Meta:
        name = "contactDataSet"
        namespace = "http://lca.jrc.it/ILCD/Contact"
