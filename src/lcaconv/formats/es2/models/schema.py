from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

__NAMESPACE__ = "http://www.EcoInvent.org/EcoSpold02"


@dataclass(slots=True, kw_only=True)
class MasterIndexEntry:
    """See the schema."""

    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    activity_name_id: str | None = field(
        default=None,
        metadata={
            "name": "activityNameId",
            "type": "Attribute",
        },
    )
    geography_id: str | None = field(
        default=None,
        metadata={
            "name": "geographyId",
            "type": "Attribute",
        },
    )
    start_date: str | None = field(
        default=None,
        metadata={
            "name": "startDate",
            "type": "Attribute",
        },
    )
    end_date: str | None = field(
        default=None,
        metadata={
            "name": "endDate",
            "type": "Attribute",
        },
    )
    special_activity_type: str | None = field(
        default=None,
        metadata={
            "name": "specialActivityType",
            "type": "Attribute",
        },
    )
    system_model_id: str | None = field(
        default=None,
        metadata={
            "name": "systemModelId",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class TdataEntryBy:
    """See the schema."""

    class Meta:
        name = "TDataEntryBy"

    person_id: str = field(
        metadata={
            "name": "personId",
            "type": "Attribute",
            "length": 36,
        }
    )
    person_context_id: str | None = field(
        default=None,
        metadata={
            "name": "personContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    is_active_author: bool | None = field(
        default=None,
        metadata={
            "name": "isActiveAuthor",
            "type": "Attribute",
        },
    )
    person_name: str = field(
        metadata={
            "name": "personName",
            "type": "Attribute",
            "max_length": 40,
        }
    )
    person_email: str = field(
        metadata={
            "name": "personEmail",
            "type": "Attribute",
            "max_length": 80,
        }
    )


@dataclass(slots=True, kw_only=True)
class TdataGeneratorAndPublication:
    """See the schema."""

    class Meta:
        name = "TDataGeneratorAndPublication"

    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    person_id: str = field(
        metadata={
            "name": "personId",
            "type": "Attribute",
            "length": 36,
        }
    )
    person_context_id: str | None = field(
        default=None,
        metadata={
            "name": "personContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    person_name: str = field(
        metadata={
            "name": "personName",
            "type": "Attribute",
            "max_length": 40,
        }
    )
    person_email: str = field(
        metadata={
            "name": "personEmail",
            "type": "Attribute",
            "max_length": 80,
        }
    )
    data_published_in: int | None = field(
        default=None,
        metadata={
            "name": "dataPublishedIn",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 2,
        },
    )
    published_source_id: str | None = field(
        default=None,
        metadata={
            "name": "publishedSourceId",
            "type": "Attribute",
            "length": 36,
        },
    )
    published_source_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "publishedSourceIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    published_source_context_id: str | None = field(
        default=None,
        metadata={
            "name": "publishedSourceContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    published_source_year: str | None = field(
        default=None,
        metadata={
            "name": "publishedSourceYear",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    published_source_first_author: str | None = field(
        default=None,
        metadata={
            "name": "publishedSourceFirstAuthor",
            "type": "Attribute",
            "max_length": 40,
        },
    )
    is_copyright_protected: bool = field(
        metadata={
            "name": "isCopyrightProtected",
            "type": "Attribute",
        }
    )
    page_numbers: str | None = field(
        default=None,
        metadata={
            "name": "pageNumbers",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    access_restricted_to: int | None = field(
        default=None,
        metadata={
            "name": "accessRestrictedTo",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 3,
        },
    )
    company_id: str | None = field(
        default=None,
        metadata={
            "name": "companyId",
            "type": "Attribute",
            "length": 36,
        },
    )
    company_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "companyIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    company_context_id: str | None = field(
        default=None,
        metadata={
            "name": "companyContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    company_code: str | None = field(
        default=None,
        metadata={
            "name": "companyCode",
            "type": "Attribute",
            "max_length": 7,
        },
    )


class TelementaryExchangeOutputGroup(IntEnum):
    VALUE_4 = 4


class TintermediateExchangeInputGroup(IntEnum):
    VALUE_1 = 1
    VALUE_2 = 2
    VALUE_3 = 3
    VALUE_5 = 5


class TintermediateExchangeOutputGroup(IntEnum):
    VALUE_0 = 0
    VALUE_2 = 2
    VALUE_3 = 3
    VALUE_5 = 5


@dataclass(slots=True, kw_only=True)
class Tstring120:
    """See the schema."""

    class Meta:
        name = "TString120"

    value: str = field(
        metadata={
            "max_length": 120,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tstring20:
    """See the schema."""

    class Meta:
        name = "TString20"

    value: str = field(
        metadata={
            "max_length": 20,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tstring255:
    """See the schema."""

    class Meta:
        name = "TString255"

    value: str = field(
        metadata={
            "max_length": 255,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tstring30:
    """See the schema."""

    class Meta:
        name = "TString30"

    value: str = field(
        metadata={
            "max_length": 30,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tstring32000:
    """See the schema."""

    class Meta:
        name = "TString32000"

    value: str = field(
        metadata={
            "max_length": 32000,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tstring40:
    """See the schema."""

    class Meta:
        name = "TString40"

    value: str = field(
        metadata={
            "max_length": 40,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tstring80:
    """See the schema."""

    class Meta:
        name = "TString80"

    value: str = field(
        metadata={
            "max_length": 80,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class Ttag:
    """See the schema."""

    class Meta:
        name = "TTag"

    value: str = field(
        metadata={
            "max_length": 40,
        }
    )


@dataclass(slots=True, kw_only=True)
class MasterCompany:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    code: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    website: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterFlowProperty:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    unit_name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    property_id: str | None = field(
        default=None,
        metadata={
            "name": "propertyId",
            "type": "Attribute",
        },
    )
    amount: float | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterName:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterPerson:
    """See the schema."""

    company_name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "companyName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    name: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    address: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    telephone: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    telefax: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    email: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    company_id: str | None = field(
        default=None,
        metadata={
            "name": "companyId",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterProperty:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    unit_name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    unit_id: str | None = field(
        default=None,
        metadata={
            "name": "unitId",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterShortName:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    shortname: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterSource:
    """See the schema."""

    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    source_type: str | None = field(
        default=None,
        metadata={
            "name": "sourceType",
            "type": "Attribute",
        },
    )
    year: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    first_author: str | None = field(
        default=None,
        metadata={
            "name": "firstAuthor",
            "type": "Attribute",
        },
    )
    additional_authors: str | None = field(
        default=None,
        metadata={
            "name": "additionalAuthors",
            "type": "Attribute",
        },
    )
    title: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    short_name: str | None = field(
        default=None,
        metadata={
            "name": "shortName",
            "type": "Attribute",
        },
    )
    page_numbers: str | None = field(
        default=None,
        metadata={
            "name": "pageNumbers",
            "type": "Attribute",
        },
    )
    names_of_editors: str | None = field(
        default=None,
        metadata={
            "name": "namesOfEditors",
            "type": "Attribute",
        },
    )
    title_of_anthology: str | None = field(
        default=None,
        metadata={
            "name": "titleOfAnthology",
            "type": "Attribute",
        },
    )
    place_of_publications: str | None = field(
        default=None,
        metadata={
            "name": "placeOfPublications",
            "type": "Attribute",
        },
    )
    publisher: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    journal: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    volume_no: str | None = field(
        default=None,
        metadata={
            "name": "volumeNo",
            "type": "Attribute",
        },
    )
    issue_no: str | None = field(
        default=None,
        metadata={
            "name": "issueNo",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tclassification:
    """See the schema."""

    class Meta:
        name = "TClassification"

    classification_system: list[Tstring255] = field(
        default_factory=list,
        metadata={
            "name": "classificationSystem",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    classification_value: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "name": "classificationValue",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    classification_id: str = field(
        metadata={
            "name": "classificationId",
            "type": "Attribute",
            "length": 36,
        }
    )
    classification_context_id: str | None = field(
        default=None,
        metadata={
            "name": "classificationContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class TcompartmentName(Tstring40):
    """See the schema."""

    class Meta:
        name = "TCompartmentName"


@dataclass(slots=True, kw_only=True)
class TimpactIndicatorResult:
    """See the schema."""

    class Meta:
        name = "TImpactIndicatorResult"

    impact_method_name: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "name": "impactMethodName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    impact_category_name: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "name": "impactCategoryName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    name: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    unit_name: list[Tstring40] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    impact_indicator_id: str = field(
        metadata={
            "name": "impactIndicatorId",
            "type": "Attribute",
            "length": 36,
        }
    )
    impact_indicator_context_id: str | None = field(
        default=None,
        metadata={
            "name": "impactIndicatorContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    impact_method_id: str = field(
        metadata={
            "name": "impactMethodId",
            "type": "Attribute",
            "length": 36,
        }
    )
    impact_method_context_id: str | None = field(
        default=None,
        metadata={
            "name": "impactMethodContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    impact_category_id: str = field(
        metadata={
            "name": "impactCategoryId",
            "type": "Attribute",
            "length": 36,
        }
    )
    impact_category_context_id: str | None = field(
        default=None,
        metadata={
            "name": "impactCategoryContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    amount: float = field(
        metadata={
            "type": "Attribute",
        }
    )


@dataclass(slots=True, kw_only=True)
class TindexedString32000(Tstring32000):
    """See the schema."""

    class Meta:
        name = "TIndexedString32000"

    index: int = field(
        metadata={
            "type": "Attribute",
        }
    )


@dataclass(slots=True, kw_only=True)
class TmacroEconomicScenario:
    """See the schema."""

    class Meta:
        name = "TMacroEconomicScenario"

    name: list[Tstring80] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    macro_economic_scenario_id: str = field(
        metadata={
            "name": "macroEconomicScenarioId",
            "type": "Attribute",
            "length": 36,
        }
    )
    macro_economic_scenario_context_id: str | None = field(
        default=None,
        metadata={
            "name": "macroEconomicScenarioContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class TnamedString32000(Tstring32000):
    """See the schema."""

    class Meta:
        name = "TNamedString32000"

    name: str = field(
        metadata={
            "type": "Attribute",
            "max_length": 40,
        }
    )


@dataclass(slots=True, kw_only=True)
class Trepresentativeness:
    """See the schema."""

    class Meta:
        name = "TRepresentativeness"

    system_model_name: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "name": "systemModelName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    sampling_procedure: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "samplingProcedure",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    extrapolations: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    percent: float | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_inclusive": 100.0,
        },
    )
    system_model_id: str = field(
        metadata={
            "name": "systemModelId",
            "type": "Attribute",
            "length": 36,
        }
    )
    system_model_context_id: str | None = field(
        default=None,
        metadata={
            "name": "systemModelContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class TrequiredContextReference:
    """See the schema."""

    class Meta:
        name = "TRequiredContextReference"

    required_context_name: list[Tstring80] = field(
        default_factory=list,
        metadata={
            "name": "requiredContextName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    major_release: int = field(
        metadata={
            "name": "majorRelease",
            "type": "Attribute",
        }
    )
    minor_release: int = field(
        metadata={
            "name": "minorRelease",
            "type": "Attribute",
        }
    )
    major_revision: int | None = field(
        default=None,
        metadata={
            "name": "majorRevision",
            "type": "Attribute",
        },
    )
    minor_revision: int | None = field(
        default=None,
        metadata={
            "name": "minorRevision",
            "type": "Attribute",
        },
    )
    required_context_id: str = field(
        metadata={
            "name": "requiredContextId",
            "type": "Attribute",
            "length": 36,
        }
    )
    required_context_file_location: str | None = field(
        default=None,
        metadata={
            "name": "requiredContextFileLocation",
            "type": "Attribute",
            "pattern": r"xs:anyURI",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tsynonym(Tstring80):
    """See the schema."""

    class Meta:
        name = "TSynonym"


@dataclass(slots=True, kw_only=True)
class Tuncertainty:
    """See the schema."""

    class Meta:
        name = "TUncertainty"

    lognormal: Tuncertainty.Lognormal | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    normal: Tuncertainty.Normal | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    triangular: Tuncertainty.Triangular | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    uniform: Tuncertainty.Uniform | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    beta: Tuncertainty.Beta | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    gamma: Tuncertainty.Gamma | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    binomial: Tuncertainty.Binomial | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    undefined: Tuncertainty.Undefined | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    pedigree_matrix: Tuncertainty.PedigreeMatrix | None = field(
        default=None,
        metadata={
            "name": "pedigreeMatrix",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )

    @dataclass(slots=True, kw_only=True)
    class PedigreeMatrix:
        """See the schema."""

        reliability: int = field(
            metadata={
                "type": "Attribute",
                "min_inclusive": 1,
                "max_inclusive": 5,
            }
        )
        completeness: int = field(
            metadata={
                "type": "Attribute",
                "min_inclusive": 1,
                "max_inclusive": 5,
            }
        )
        temporal_correlation: int = field(
            metadata={
                "name": "temporalCorrelation",
                "type": "Attribute",
                "min_inclusive": 1,
                "max_inclusive": 5,
            }
        )
        geographical_correlation: int = field(
            metadata={
                "name": "geographicalCorrelation",
                "type": "Attribute",
                "min_inclusive": 1,
                "max_inclusive": 5,
            }
        )
        further_technology_correlation: int = field(
            metadata={
                "name": "furtherTechnologyCorrelation",
                "type": "Attribute",
                "min_inclusive": 1,
                "max_inclusive": 5,
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Lognormal:
        """See the schema."""

        mean_value: float = field(
            metadata={
                "name": "meanValue",
                "type": "Attribute",
            }
        )
        mu: float = field(
            metadata={
                "type": "Attribute",
            }
        )
        variance: float | None = field(
            default=None,
            metadata={
                "type": "Attribute",
            },
        )
        variance_with_pedigree_uncertainty: float = field(
            metadata={
                "name": "varianceWithPedigreeUncertainty",
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Normal:
        """See the schema."""

        mean_value: float = field(
            metadata={
                "name": "meanValue",
                "type": "Attribute",
            }
        )
        variance: float | None = field(
            default=None,
            metadata={
                "type": "Attribute",
            },
        )
        variance_with_pedigree_uncertainty: float = field(
            metadata={
                "name": "varianceWithPedigreeUncertainty",
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Triangular:
        """See the schema."""

        min_value: float = field(
            metadata={
                "name": "minValue",
                "type": "Attribute",
            }
        )
        most_likely_value: float = field(
            metadata={
                "name": "mostLikelyValue",
                "type": "Attribute",
            }
        )
        max_value: float = field(
            metadata={
                "name": "maxValue",
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Uniform:
        """See the schema."""

        min_value: float = field(
            metadata={
                "name": "minValue",
                "type": "Attribute",
            }
        )
        max_value: float = field(
            metadata={
                "name": "maxValue",
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Beta:
        """See the schema."""

        min_value: float = field(
            metadata={
                "name": "minValue",
                "type": "Attribute",
            }
        )
        most_frequent_value: float = field(
            metadata={
                "name": "mostFrequentValue",
                "type": "Attribute",
            }
        )
        max_value: float = field(
            metadata={
                "name": "maxValue",
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Gamma:
        """See the schema."""

        shape: float = field(
            metadata={
                "type": "Attribute",
            }
        )
        scale: float = field(
            metadata={
                "type": "Attribute",
            }
        )
        min_value: float = field(
            metadata={
                "name": "minValue",
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Binomial:
        """See the schema."""

        n: int = field(
            metadata={
                "type": "Attribute",
            }
        )
        p: float = field(
            metadata={
                "type": "Attribute",
            }
        )

    @dataclass(slots=True, kw_only=True)
    class Undefined:
        """See the schema."""

        min_value: float = field(
            metadata={
                "name": "minValue",
                "type": "Attribute",
            }
        )
        max_value: float = field(
            metadata={
                "name": "maxValue",
                "type": "Attribute",
            }
        )
        standard_deviation95: float = field(
            metadata={
                "name": "standardDeviation95",
                "type": "Attribute",
            }
        )


@dataclass(slots=True, kw_only=True)
class MasterClassificationSystem:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    classification_value: list[MasterName] = field(
        default_factory=list,
        metadata={
            "name": "classificationValue",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    type_value: str | None = field(
        default=None,
        metadata={
            "name": "type",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterCompartment:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    subcompartment: list[MasterName] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tcompartment:
    """See the schema."""

    class Meta:
        name = "TCompartment"

    compartment: list[TcompartmentName] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    subcompartment: list[TcompartmentName] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    subcompartment_id: str = field(
        metadata={
            "name": "subcompartmentId",
            "type": "Attribute",
            "length": 36,
        }
    )
    subcompartment_context_id: str | None = field(
        default=None,
        metadata={
            "name": "subcompartmentContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class TfileAttributes:
    """See the schema."""

    class Meta:
        name = "TFileAttributes"

    context_name: list[Tstring80] = field(
        default_factory=list,
        metadata={
            "name": "contextName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    required_context: list[TrequiredContextReference] = field(
        default_factory=list,
        metadata={
            "name": "requiredContext",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    major_release: int = field(
        metadata={
            "name": "majorRelease",
            "type": "Attribute",
        }
    )
    minor_release: int = field(
        metadata={
            "name": "minorRelease",
            "type": "Attribute",
        }
    )
    major_revision: int = field(
        metadata={
            "name": "majorRevision",
            "type": "Attribute",
        }
    )
    minor_revision: int = field(
        metadata={
            "name": "minorRevision",
            "type": "Attribute",
        }
    )
    internal_schema_version: str | None = field(
        default=None,
        metadata={
            "name": "internalSchemaVersion",
            "type": "Attribute",
            "max_length": 80,
        },
    )
    default_language: str | None = field(
        default=None,
        metadata={
            "name": "defaultLanguage",
            "type": "Attribute",
            "min_length": 2,
            "max_length": 5,
        },
    )
    creation_timestamp: str | None = field(
        default=None,
        metadata={
            "name": "creationTimestamp",
            "type": "Attribute",
            "pattern": r"xs:dateTime",
        },
    )
    last_edit_timestamp: str | None = field(
        default=None,
        metadata={
            "name": "lastEditTimestamp",
            "type": "Attribute",
            "pattern": r"xs:dateTime",
        },
    )
    file_generator: str | None = field(
        default=None,
        metadata={
            "name": "fileGenerator",
            "type": "Attribute",
            "max_length": 255,
        },
    )
    file_timestamp: str | None = field(
        default=None,
        metadata={
            "name": "fileTimestamp",
            "type": "Attribute",
            "pattern": r"xs:dateTime",
        },
    )
    context_id: str | None = field(
        default=None,
        metadata={
            "name": "contextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class Tparameter:
    """See the schema."""

    class Meta:
        name = "TParameter"

    name: list[Tstring80] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    unit_name: list[Tstring40] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    uncertainty: Tuncertainty | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    parameter_id: str = field(
        metadata={
            "name": "parameterId",
            "type": "Attribute",
            "length": 36,
        }
    )
    parameter_context_id: str | None = field(
        default=None,
        metadata={
            "name": "parameterContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    variable_name: str | None = field(
        default=None,
        metadata={
            "name": "variableName",
            "type": "Attribute",
            "max_length": 40,
            "pattern": r"\w\S*",
        },
    )
    mathematical_relation: str | None = field(
        default=None,
        metadata={
            "name": "mathematicalRelation",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    is_calculated_amount: bool | None = field(
        default=None,
        metadata={
            "name": "isCalculatedAmount",
            "type": "Attribute",
        },
    )
    amount: float = field(
        metadata={
            "type": "Attribute",
        }
    )
    unit_id: str | None = field(
        default=None,
        metadata={
            "name": "unitId",
            "type": "Attribute",
            "length": 36,
        },
    )
    unit_context_id: str | None = field(
        default=None,
        metadata={
            "name": "unitContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class Tproperty:
    """See the schema."""

    class Meta:
        name = "TProperty"

    name: list[Tstring80] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    unit_name: list[Tstring40] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    uncertainty: Tuncertainty | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    property_id: str = field(
        metadata={
            "name": "propertyId",
            "type": "Attribute",
            "length": 36,
        }
    )
    property_context_id: str | None = field(
        default=None,
        metadata={
            "name": "propertyContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    variable_name: str | None = field(
        default=None,
        metadata={
            "name": "variableName",
            "type": "Attribute",
            "max_length": 40,
            "pattern": r"\w\S*",
        },
    )
    amount: float = field(
        metadata={
            "type": "Attribute",
        }
    )
    is_defining_value: bool | None = field(
        default=None,
        metadata={
            "name": "isDefiningValue",
            "type": "Attribute",
        },
    )
    mathematical_relation: str | None = field(
        default=None,
        metadata={
            "name": "mathematicalRelation",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    is_calculated_amount: bool | None = field(
        default=None,
        metadata={
            "name": "isCalculatedAmount",
            "type": "Attribute",
        },
    )
    unit_id: str | None = field(
        default=None,
        metadata={
            "name": "unitId",
            "type": "Attribute",
            "length": 36,
        },
    )
    unit_context_id: str | None = field(
        default=None,
        metadata={
            "name": "unitContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_id: str | None = field(
        default=None,
        metadata={
            "name": "sourceId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "sourceIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    source_context_id: str | None = field(
        default=None,
        metadata={
            "name": "sourceContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_year: str | None = field(
        default=None,
        metadata={
            "name": "sourceYear",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    source_first_author: str | None = field(
        default=None,
        metadata={
            "name": "sourceFirstAuthor",
            "type": "Attribute",
            "max_length": 40,
        },
    )


@dataclass(slots=True, kw_only=True)
class TtextAndImage:
    """See the schema."""

    class Meta:
        name = "TTextAndImage"

    text: list[TindexedString32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    image_url: list[TtextAndImage.ImageUrl] = field(
        default_factory=list,
        metadata={
            "name": "imageUrl",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    variable: list[TnamedString32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )

    @dataclass(slots=True, kw_only=True)
    class ImageUrl:
        """See the schema."""

        value: str = field(
            metadata={
                "pattern": r"xs:anyURI",
            }
        )
        index: int = field(
            metadata={
                "type": "Attribute",
            }
        )


@dataclass(slots=True, kw_only=True)
class TtransferCoefficient:
    """See the schema."""

    class Meta:
        name = "TTransferCoefficient"

    uncertainty: Tuncertainty | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    exchange_id: str = field(
        metadata={
            "name": "exchangeId",
            "type": "Attribute",
            "length": 36,
        }
    )
    amount: float = field(
        metadata={
            "type": "Attribute",
        }
    )
    mathematical_relation: str | None = field(
        default=None,
        metadata={
            "name": "mathematicalRelation",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    is_calculated_amount: bool | None = field(
        default=None,
        metadata={
            "name": "isCalculatedAmount",
            "type": "Attribute",
        },
    )
    source_id: str | None = field(
        default=None,
        metadata={
            "name": "sourceId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "sourceIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    source_context_id: str | None = field(
        default=None,
        metadata={
            "name": "sourceContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_year: str | None = field(
        default=None,
        metadata={
            "name": "sourceYear",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    source_first_author: str | None = field(
        default=None,
        metadata={
            "name": "sourceFirstAuthor",
            "type": "Attribute",
            "max_length": 40,
        },
    )


@dataclass(slots=True, kw_only=True)
class MasterFlow:
    """See the schema."""

    name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    unit_name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    compartment: Tcompartment | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    classification: list[Tclassification] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    synonym: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    property: list[MasterFlowProperty] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    product_information: TtextAndImage | None = field(
        default=None,
        metadata={
            "name": "productInformation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    id: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    unit_id: str | None = field(
        default=None,
        metadata={
            "name": "unitId",
            "type": "Attribute",
        },
    )
    formula: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
        },
    )
    cas_number: str | None = field(
        default=None,
        metadata={
            "name": "casNumber",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class Tactivity:
    """See the schema."""

    class Meta:
        name = "TActivity"

    activity_name: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "name": "activityName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    synonym: list[Tsynonym] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    included_activities_start: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "includedActivitiesStart",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    included_activities_end: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "includedActivitiesEnd",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    allocation_comment: TtextAndImage | None = field(
        default=None,
        metadata={
            "name": "allocationComment",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    general_comment: TtextAndImage | None = field(
        default=None,
        metadata={
            "name": "generalComment",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    tag: list[Ttag] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    id: str = field(
        metadata={
            "type": "Attribute",
            "length": 36,
        }
    )
    activity_name_id: str = field(
        metadata={
            "name": "activityNameId",
            "type": "Attribute",
            "length": 36,
        }
    )
    activity_name_context_id: str | None = field(
        default=None,
        metadata={
            "name": "activityNameContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    parent_activity_id: str | None = field(
        default=None,
        metadata={
            "name": "parentActivityId",
            "type": "Attribute",
            "length": 36,
        },
    )
    parent_activity_context_id: str | None = field(
        default=None,
        metadata={
            "name": "parentActivityContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    inheritance_depth: int | None = field(
        default=None,
        metadata={
            "name": "inheritanceDepth",
            "type": "Attribute",
        },
    )
    type_value: int = field(
        metadata={
            "name": "type",
            "type": "Attribute",
            "min_inclusive": 1,
            "max_inclusive": 2,
        }
    )
    special_activity_type: int = field(
        metadata={
            "name": "specialActivityType",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 10,
        }
    )
    energy_values: int | None = field(
        default=None,
        metadata={
            "name": "energyValues",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 2,
        },
    )
    master_allocation_property_id: str | None = field(
        default=None,
        metadata={
            "name": "masterAllocationPropertyId",
            "type": "Attribute",
            "length": 36,
        },
    )
    master_allocation_property_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "masterAllocationPropertyIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    master_allocation_property_context_id: str | None = field(
        default=None,
        metadata={
            "name": "masterAllocationPropertyContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    dataset_icon: str | None = field(
        default=None,
        metadata={
            "name": "datasetIcon",
            "type": "Attribute",
            "pattern": r"xs:anyURI",
        },
    )


@dataclass(slots=True, kw_only=True)
class TadministrativeInformation:
    """See the schema."""

    class Meta:
        name = "TAdministrativeInformation"

    data_entry_by: TdataEntryBy = field(
        metadata={
            "name": "dataEntryBy",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    data_generator_and_publication: TdataGeneratorAndPublication = field(
        metadata={
            "name": "dataGeneratorAndPublication",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    file_attributes: TfileAttributes = field(
        metadata={
            "name": "fileAttributes",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TcustomExchange:
    """See the schema."""

    class Meta:
        name = "TCustomExchange"

    name: list[Tstring120] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    unit_name: list[Tstring40] = field(
        default_factory=list,
        metadata={
            "name": "unitName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    uncertainty: Tuncertainty | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    synonym: list[Tsynonym] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    property: list[Tproperty] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    transfer_coefficient: list[TtransferCoefficient] = field(
        default_factory=list,
        metadata={
            "name": "transferCoefficient",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    tag: list[Ttag] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    id: str = field(
        metadata={
            "type": "Attribute",
            "length": 36,
        }
    )
    unit_id: str = field(
        metadata={
            "name": "unitId",
            "type": "Attribute",
            "length": 36,
        }
    )
    unit_context_id: str | None = field(
        default=None,
        metadata={
            "name": "unitContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    variable_name: str | None = field(
        default=None,
        metadata={
            "name": "variableName",
            "type": "Attribute",
            "max_length": 40,
            "pattern": r"\w\S*",
        },
    )
    cas_number: str | None = field(
        default=None,
        metadata={
            "name": "casNumber",
            "type": "Attribute",
            "max_length": 12,
            "pattern": r"\d{1,7}-\d{2,2}-\d",
        },
    )
    amount: float = field(
        metadata={
            "type": "Attribute",
        }
    )
    is_calculated_amount: bool | None = field(
        default=None,
        metadata={
            "name": "isCalculatedAmount",
            "type": "Attribute",
        },
    )
    mathematical_relation: str | None = field(
        default=None,
        metadata={
            "name": "mathematicalRelation",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    source_id: str | None = field(
        default=None,
        metadata={
            "name": "sourceId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "sourceIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    source_context_id: str | None = field(
        default=None,
        metadata={
            "name": "sourceContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    source_year: str | None = field(
        default=None,
        metadata={
            "name": "sourceYear",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    source_first_author: str | None = field(
        default=None,
        metadata={
            "name": "sourceFirstAuthor",
            "type": "Attribute",
            "max_length": 40,
        },
    )
    page_numbers: str | None = field(
        default=None,
        metadata={
            "name": "pageNumbers",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    specific_allocation_property_id: str | None = field(
        default=None,
        metadata={
            "name": "specificAllocationPropertyId",
            "type": "Attribute",
            "length": 36,
        },
    )
    specific_allocation_property_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "specificAllocationPropertyIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    specific_allocation_property_context_id: str | None = field(
        default=None,
        metadata={
            "name": "specificAllocationPropertyContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class Tgeography:
    """See the schema."""

    class Meta:
        name = "TGeography"

    shortname: list[Tstring40] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    comment: TtextAndImage | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    geography_id: str = field(
        metadata={
            "name": "geographyId",
            "type": "Attribute",
            "length": 36,
        }
    )
    geography_context_id: str | None = field(
        default=None,
        metadata={
            "name": "geographyContextId",
            "type": "Attribute",
            "length": 36,
        },
    )


@dataclass(slots=True, kw_only=True)
class Treview:
    """See the schema."""

    class Meta:
        name = "TReview"

    details: TtextAndImage | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_details: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "otherDetails",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    reviewer_id: str = field(
        metadata={
            "name": "reviewerId",
            "type": "Attribute",
            "length": 36,
        }
    )
    reviewer_context_id: str | None = field(
        default=None,
        metadata={
            "name": "reviewerContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    reviewer_name: str = field(
        metadata={
            "name": "reviewerName",
            "type": "Attribute",
            "max_length": 40,
        }
    )
    reviewer_email: str = field(
        metadata={
            "name": "reviewerEmail",
            "type": "Attribute",
            "max_length": 80,
        }
    )
    review_date: str = field(
        metadata={
            "name": "reviewDate",
            "type": "Attribute",
            "pattern": r"xs:date",
        }
    )
    reviewed_major_release: int = field(
        metadata={
            "name": "reviewedMajorRelease",
            "type": "Attribute",
        }
    )
    reviewed_minor_release: int = field(
        metadata={
            "name": "reviewedMinorRelease",
            "type": "Attribute",
        }
    )
    reviewed_major_revision: int = field(
        metadata={
            "name": "reviewedMajorRevision",
            "type": "Attribute",
        }
    )
    reviewed_minor_revision: int = field(
        metadata={
            "name": "reviewedMinorRevision",
            "type": "Attribute",
        }
    )


@dataclass(slots=True, kw_only=True)
class Ttechnology:
    """See the schema."""

    class Meta:
        name = "TTechnology"

    comment: TtextAndImage | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    technology_level: int | None = field(
        default=None,
        metadata={
            "name": "technologyLevel",
            "type": "Attribute",
            "min_inclusive": 0,
            "max_inclusive": 5,
        },
    )


@dataclass(slots=True, kw_only=True)
class TtimePeriod:
    """See the schema."""

    class Meta:
        name = "TTimePeriod"

    comment: TtextAndImage | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    start_date: str = field(
        metadata={
            "name": "startDate",
            "type": "Attribute",
            "pattern": r"xs:date",
        }
    )
    end_date: str = field(
        metadata={
            "name": "endDate",
            "type": "Attribute",
            "pattern": r"xs:date",
        }
    )
    is_data_valid_for_entire_period: bool = field(
        metadata={
            "name": "isDataValidForEntirePeriod",
            "type": "Attribute",
        }
    )


@dataclass(slots=True, kw_only=True)
class MasterData:
    """See the schema."""

    context_name: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "contextName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    unit: list[MasterName] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    activity_name: list[MasterName] = field(
        default_factory=list,
        metadata={
            "name": "activityName",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    company: list[MasterCompany] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    person: list[MasterPerson] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    source: list[MasterSource] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    property: list[MasterProperty] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    intermediate_exchange: list[MasterFlow] = field(
        default_factory=list,
        metadata={
            "name": "intermediateExchange",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    elementary_exchange: list[MasterFlow] = field(
        default_factory=list,
        metadata={
            "name": "elementaryExchange",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    activity_index_entry: list[MasterIndexEntry] = field(
        default_factory=list,
        metadata={
            "name": "activityIndexEntry",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    geography: list[MasterShortName] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    system_model: list[MasterShortName] = field(
        default_factory=list,
        metadata={
            "name": "systemModel",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    macro_economic_scenario: list[MasterName] = field(
        default_factory=list,
        metadata={
            "name": "macroEconomicScenario",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    classification_system: list[MasterClassificationSystem] = field(
        default_factory=list,
        metadata={
            "name": "classificationSystem",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    compartment: list[MasterCompartment] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    parameter: list[MasterProperty] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    any_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##any",
            "process_contents": "skip",
        },
    )
    major_release: str | None = field(
        default=None,
        metadata={
            "name": "majorRelease",
            "type": "Attribute",
        },
    )
    minor_release: str | None = field(
        default=None,
        metadata={
            "name": "minorRelease",
            "type": "Attribute",
        },
    )
    major_revision: str | None = field(
        default=None,
        metadata={
            "name": "majorRevision",
            "type": "Attribute",
        },
    )
    minor_revision: str | None = field(
        default=None,
        metadata={
            "name": "minorRevision",
            "type": "Attribute",
        },
    )
    context_id: str | None = field(
        default=None,
        metadata={
            "name": "contextId",
            "type": "Attribute",
        },
    )
    any_attributes: dict[str, str] = field(
        default_factory=dict,
        metadata={
            "type": "Attributes",
            "namespace": "##any",
        },
    )


@dataclass(slots=True, kw_only=True)
class TactivityDescription:
    """See the schema."""

    class Meta:
        name = "TActivityDescription"

    activity: Tactivity = field(
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    classification: list[Tclassification] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    geography: Tgeography = field(
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    technology: Ttechnology = field(
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    time_period: TtimePeriod = field(
        metadata={
            "name": "timePeriod",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    macro_economic_scenario: TmacroEconomicScenario = field(
        metadata={
            "name": "macroEconomicScenario",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TelementaryExchange(TcustomExchange):
    """See the schema."""

    class Meta:
        name = "TElementaryExchange"

    compartment: Tcompartment = field(
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    input_group: int | None = field(
        default=None,
        metadata={
            "name": "inputGroup",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_inclusive": 4,
            "max_inclusive": 4,
        },
    )
    output_group: TelementaryExchangeOutputGroup | None = field(
        default=None,
        metadata={
            "name": "outputGroup",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    elementary_exchange_id: str = field(
        metadata={
            "name": "elementaryExchangeId",
            "type": "Attribute",
            "length": 36,
        }
    )
    elementary_exchange_context_id: str | None = field(
        default=None,
        metadata={
            "name": "elementaryExchangeContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    formula: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "max_length": 40,
        },
    )


@dataclass(slots=True, kw_only=True)
class TintermediateExchange(TcustomExchange):
    """See the schema."""

    class Meta:
        name = "TIntermediateExchange"

    production_volume_comment: list[Tstring32000] = field(
        default_factory=list,
        metadata={
            "name": "productionVolumeComment",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    production_volume_uncertainty: Tuncertainty | None = field(
        default=None,
        metadata={
            "name": "productionVolumeUncertainty",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    classification: list[Tclassification] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    input_group: TintermediateExchangeInputGroup | None = field(
        default=None,
        metadata={
            "name": "inputGroup",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    output_group: TintermediateExchangeOutputGroup | None = field(
        default=None,
        metadata={
            "name": "outputGroup",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )
    intermediate_exchange_id: str = field(
        metadata={
            "name": "intermediateExchangeId",
            "type": "Attribute",
            "length": 36,
        }
    )
    intermediate_exchange_context_id: str | None = field(
        default=None,
        metadata={
            "name": "intermediateExchangeContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    activity_link_id: str | None = field(
        default=None,
        metadata={
            "name": "activityLinkId",
            "type": "Attribute",
            "length": 36,
        },
    )
    activity_link_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "activityLinkIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    activity_link_context_id: str | None = field(
        default=None,
        metadata={
            "name": "activityLinkContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    production_volume_amount: float | None = field(
        default=None,
        metadata={
            "name": "productionVolumeAmount",
            "type": "Attribute",
        },
    )
    production_volume_variable_name: str | None = field(
        default=None,
        metadata={
            "name": "productionVolumeVariableName",
            "type": "Attribute",
            "max_length": 40,
            "pattern": r"\w\S*",
        },
    )
    production_volume_mathematical_relation: str | None = field(
        default=None,
        metadata={
            "name": "productionVolumeMathematicalRelation",
            "type": "Attribute",
            "max_length": 32000,
        },
    )
    production_volume_source_id: str | None = field(
        default=None,
        metadata={
            "name": "productionVolumeSourceId",
            "type": "Attribute",
            "length": 36,
        },
    )
    production_volume_source_id_overwritten_by_child: bool | None = field(
        default=None,
        metadata={
            "name": "productionVolumeSourceIdOverwrittenByChild",
            "type": "Attribute",
        },
    )
    production_volume_source_context_id: str | None = field(
        default=None,
        metadata={
            "name": "productionVolumeSourceContextId",
            "type": "Attribute",
            "length": 36,
        },
    )
    production_volume_source_year: str | None = field(
        default=None,
        metadata={
            "name": "productionVolumeSourceYear",
            "type": "Attribute",
            "max_length": 30,
        },
    )
    production_volume_source_first_author: str | None = field(
        default=None,
        metadata={
            "name": "productionVolumeSourceFirstAuthor",
            "type": "Attribute",
            "max_length": 40,
        },
    )


@dataclass(slots=True, kw_only=True)
class TmodellingAndValidation:
    """See the schema."""

    class Meta:
        name = "TModellingAndValidation"

    representativeness: Trepresentativeness | None = field(
        default=None,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    review: list[Treview] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TflowData:
    """See the schema."""

    class Meta:
        name = "TFlowData"

    intermediate_exchange: list[TintermediateExchange] = field(
        default_factory=list,
        metadata={
            "name": "intermediateExchange",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
            "min_occurs": 1,
        },
    )
    elementary_exchange: list[TelementaryExchange] = field(
        default_factory=list,
        metadata={
            "name": "elementaryExchange",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    parameter: list[Tparameter] = field(
        default_factory=list,
        metadata={
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    impact_indicator: list[TimpactIndicatorResult] = field(
        default_factory=list,
        metadata={
            "name": "impactIndicator",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TactivityDataset:
    """See the schema."""

    class Meta:
        name = "TActivityDataset"

    activity_description: TactivityDescription = field(
        metadata={
            "name": "activityDescription",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    flow_data: TflowData = field(
        metadata={
            "name": "flowData",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    modelling_and_validation: TmodellingAndValidation = field(
        metadata={
            "name": "modellingAndValidation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    administrative_information: TadministrativeInformation = field(
        metadata={
            "name": "administrativeInformation",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        }
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class TecoSpold:
    """See the schema."""

    class Meta:
        name = "TEcoSpold"

    activity_dataset: list[TactivityDataset] = field(
        default_factory=list,
        metadata={
            "name": "activityDataset",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    child_activity_dataset: list[TactivityDataset] = field(
        default_factory=list,
        metadata={
            "name": "childActivityDataset",
            "type": "Element",
            "namespace": "http://www.EcoInvent.org/EcoSpold02",
        },
    )
    other_element: list[object] = field(
        default_factory=list,
        metadata={
            "type": "Wildcard",
            "namespace": "##other",
        },
    )


@dataclass(slots=True, kw_only=True)
class EcoSpold(TecoSpold):
    """See the schema."""

    class Meta:
        name = "ecoSpold"
        namespace = "http://www.EcoInvent.org/EcoSpold02"
