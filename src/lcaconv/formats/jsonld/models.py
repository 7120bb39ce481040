"""The entities of schema 2. Fields that are not listed are kept, and schema 1's names are accepted."""

from __future__ import annotations

from typing import Any, Literal, TypeAlias

from pydantic import AliasChoices, BaseModel, ConfigDict, Field
from pydantic.alias_generators import to_camel

Tree: TypeAlias = dict[str, Any]
FlowType: TypeAlias = Literal["ELEMENTARY_FLOW", "PRODUCT_FLOW", "WASTE_FLOW"]


def _spelled(name: str, *older: str) -> Any:
    return Field(default=None, validation_alias=AliasChoices(name, *older), serialization_alias=name)


class Node(BaseModel):
    model_config = ConfigDict(
        extra="allow", strict=True, alias_generator=to_camel, validate_by_name=True, defer_build=True
    )

    type: str | None = _spelled("@type")

    def tree(self) -> Tree:
        """As it stands in a file."""
        tree: Tree = self.__pydantic_serializer__.to_python(self, by_alias=True, exclude_none=True)
        return tree


class Ref(Node):
    """Only the id counts. The rest are copies, but all there is of an entity that lies in a library."""

    id: str | None = _spelled("@id")
    name: str | None = None

    def copy_of(self, name: str) -> str | None:
        value = (self.__pydantic_extra__ or {}).get(name)
        if isinstance(value, list):
            value = "/".join(map(str, value))
        return value.strip() or None if isinstance(value, str) else None


class Entity(Ref):
    description: str | None = None
    category: str | None = None
    version: str | None = None
    last_change: str | None = None
    tags: list[str] | None = None
    other_properties: Tree | None = None


class Actor(Entity):
    address: str | None = None
    city: str | None = None
    zip_code: str | None = None
    country: str | None = None
    email: str | None = None
    telephone: str | None = None
    telefax: str | None = None
    website: str | None = None


class Source(Entity):
    text_reference: str | None = None
    year: int | None = None
    url: str | None = None


class Location(Entity):
    code: str | None = None


class Currency(Entity):
    code: str | None = None
    conversion_factor: float | None = None
    ref_currency: Ref | None = None


class Unit(Ref):
    conversion_factor: float | None = None
    is_ref_unit: bool | None = _spelled("isRefUnit", "referenceUnit")


class UnitGroup(Entity):
    units: list[Unit] | None = None


class FlowProperty(Entity):
    flow_property_type: str | None = None
    unit_group: Ref | None = None


class FlowPropertyFactor(Node):
    flow_property: Ref | None = None
    conversion_factor: float | None = None
    """How much of this property one reference unit of the flow has."""
    is_ref_flow_property: bool | None = _spelled("isRefFlowProperty", "referenceFlowProperty")


class Flow(Entity):
    flow_type: FlowType | None = None
    cas: str | None = None
    formula: str | None = None
    synonyms: str | None = None
    location: Ref | None = None
    is_infrastructure_flow: bool | None = _spelled("isInfrastructureFlow", "infrastructureFlow")
    flow_properties: list[FlowPropertyFactor] | None = None


class Uncertainty(Node):
    distribution_type: str | None = None
    geom_mean: float | None = None
    geom_sd: float | None = None
    mean: float | None = None
    sd: float | None = None
    minimum: float | None = None
    mode: float | None = None
    maximum: float | None = None


class Parameter(Entity):
    parameter_scope: str | None = None
    is_input_parameter: bool | None = _spelled("isInputParameter", "inputParameter")
    value: float | None = None
    formula: str | None = None
    uncertainty: Uncertainty | None = None

    @property
    def live_formula(self) -> str | None:
        """The formula, if openLCA calculates with it."""
        return (self.formula or "").strip() or None if self.is_input_parameter is False else None


class Exchange(Node):
    internal_id: int | None = None
    flow: Ref | None = None
    is_input: bool | None = _spelled("isInput", "input")
    is_avoided_product: bool | None = _spelled("isAvoidedProduct", "avoidedProduct")
    is_quantitative_reference: bool | None = _spelled("isQuantitativeReference", "quantitativeReference")
    amount: float | None = None
    amount_formula: str | None = None
    unit: Ref | None = None
    flow_property: Ref | None = None
    default_provider: Ref | None = None
    location: Ref | None = None
    uncertainty: Uncertainty | None = None
    dq_entry: str | None = _spelled("dqEntry", "pedigreeUncertainty")
    cost_value: float | None = None
    cost_formula: str | None = None
    currency: Ref | None = None
    description: str | None = _spelled("description", "comment")


class ExchangeRef(Node):
    internal_id: int | None = None


class AllocationFactor(Node):
    allocation_type: str | None = None
    product: Ref | None = None
    """The product's flow."""
    exchange: ExchangeRef | None = None
    value: float | None = None
    """From 0 to 1."""
    formula: str | None = None


class Review(Node):
    review_type: str | None = None
    details: str | None = None
    reviewers: list[Ref] | None = None
    report: Ref | None = None


class AspectValue(Node):
    aspect: str | None = None
    value: str | None = None


class ComplianceDeclaration(Node):
    system: Ref | None = None
    comment: str | None = None
    aspects: list[AspectValue] | None = None


class Documentation(Node):
    valid_from: str | None = None
    valid_until: str | None = None
    time_description: str | None = None
    geography_description: str | None = None
    technology_description: str | None = None
    data_collection_description: str | None = None
    inventory_method_description: str | None = None
    modeling_constants_description: str | None = None
    completeness_description: str | None = None
    data_selection_description: str | None = None
    data_treatment_description: str | None = None
    sampling_description: str | None = None
    use_advice: str | None = None
    intended_application: str | None = None
    project_description: str | None = None
    restrictions_description: str | None = None
    is_copyright_protected: bool | None = _spelled("isCopyrightProtected", "copyright")
    creation_date: str | None = None
    data_generator: Ref | None = None
    data_documentor: Ref | None = None
    data_set_owner: Ref | None = None
    publication: Ref | None = None
    sources: list[Ref] | None = None
    reviews: list[Review] | None = None
    flow_completeness: list[AspectValue] | None = None
    compliance_declarations: list[ComplianceDeclaration] | None = None


class Process(Entity):
    process_type: Literal["UNIT_PROCESS", "LCI_RESULT"] | None = None
    is_infrastructure_process: bool | None = _spelled("isInfrastructureProcess", "infrastructureProcess")
    location: Ref | None = None
    process_documentation: Documentation | None = None
    exchange_dq_system: Ref | None = None
    parameters: list[Parameter] | None = None
    last_internal_id: int | None = None
    exchanges: list[Exchange] | None = None
    default_allocation_method: str | None = None
    allocation_factors: list[AllocationFactor] | None = None


MODELS: dict[str, type[Entity]] = {
    cls.__name__: cls
    for cls in (Actor, Source, Location, Currency, UnitGroup, FlowProperty, Flow, Parameter, Process)
}
"""By ``@type``. Any other type is a plain `Entity`."""
