"""Processes and their exchanges."""

from __future__ import annotations

from typing import Literal, TypeAlias

from pydantic import Field

from lcaconv.pivot.base import DataSet, Model, Text, list_field, plain, text_field
from lcaconv.pivot.documentation import (
    Administration,
    Es2Part,
    Geography,
    Modelling,
    Period,
    Review,
    Technology,
)
from lcaconv.pivot.flow import Amount, Classification, Flow
from lcaconv.pivot.references import Citation, Party
from lcaconv.pivot.uncertainty import Uncertainty

Direction: TypeAlias = Literal["input", "output"]
Group: TypeAlias = Literal[
    "materials and fuels",
    "electricity and heat",
    "services",
    "co-product",
    "avoided product",
    "to treatment",
    "stock addition",
]


class Parameter(Amount):
    id: str | None = None
    name: Text = text_field("Name")
    unit: str | None = Field(default=None, title="Unit")


class ProductionVolume(Amount):
    """Per year, in the unit of its exchange."""

    citations: list[Citation] = list_field()


class Provider(Model):
    """The process that supplies an input or treats a waste."""

    id: str
    activity_id: str | None = None
    """Its EcoSpold 2 activity, where that is not the same id."""


class Original(Model):
    """An exchange before its elementary flow was moved to another flow list."""

    flow: Flow | None = None
    """None if the other list has no such flow, and the exchange stayed as it was."""
    unit: str | None = None
    factor: float = 1.0
    """New amount per old amount. The fields below are kept only if this is not 1."""
    amount: float | None = None
    variable: str | None = None
    formula: str | None = None
    uncertainty: Uncertainty | None = None


class Exchange(Amount):
    """An input or output. Direction and sign are as in the input; `signed_amount` is what they mean."""

    id: str
    """Unique within the process."""
    flow: Flow
    direction: Direction
    unit: str | None = None
    """None if the input does not say. It is never guessed."""
    reference: bool = False
    group: Group | None = Field(default=None, title="Group")
    """EcoSpold's finer kind of exchange, where direction and flow kind do not imply it."""
    provider: Provider | None = None
    share: float | None = None
    """Of a product: the percentage that it bears of each exchange without `shares`."""
    shares: dict[str, float] = Field(default_factory=dict)
    """The percentage of this exchange that each product bears, by the id of the product's exchange."""
    allocation_property: str | None = None
    """The id of the property that `shares` were computed from."""
    production_volume: ProductionVolume | None = None
    citations: list[Citation] = list_field()
    location: str | None = Field(default=None, title="Location")
    derivation: str | None = Field(default=None, title="Data derivation")
    source_type: str | None = Field(default=None, title="Type of data source")
    reminder: str | None = Field(default=None, title="Function type")
    original: Original | None = Field(default=None, repr=False)

    @property
    def signed_amount(self) -> float:
        """Positive for what leaves the process, negative for what enters it."""
        return self.amount if self.direction == "output" else -self.amount

    @property
    def is_product(self) -> bool:
        """A reference flow or a co-product: something that the process is run for."""
        return self.reference or (
            self.direction == "output"
            and self.flow.kind in ("product", "other")
            and self.group in (None, "co-product")
        )


class ImpactResult(Model):
    id: str
    name: Text = text_field()
    method: Text = text_field("Impact method")
    category: Text = text_field("Impact category")
    amount: float
    unit: str | None = Field(default=None, title="Unit")
    comment: Text = text_field()


class Process(DataSet):
    """One data set: a unit process or an aggregated result."""

    name: Text
    origin: str | None = None
    """The format that it was first read from."""
    stated_id: str | None = None
    """The id in the input, if an earlier process had the same one and `id` had to be derived."""
    flow_list: str | None = None
    """The list that its elementary flows were moved to. Each exchange's `original` tells from where."""
    language: str = "en"
    type: Literal["unit process", "aggregated", "partly aggregated"] | None = Field(
        default=None, title="Process type"
    )
    infrastructure: bool = Field(default=False, title="Infrastructure process")
    synonyms: dict[str, list[str]] = text_field("Synonyms")
    tags: list[str] = list_field("Tags")
    classifications: list[Classification] = list_field("Classifications")
    comment: Text = text_field()
    geography: Geography = Field(default_factory=Geography)
    time: Period = Field(default_factory=Period)
    technology: Technology = Field(default_factory=Technology)
    modelling: Modelling = Field(default_factory=Modelling)
    administration: Administration = Field(default_factory=Administration)
    reviews: list[Review] = list_field()
    citations: list[Citation] = list_field()
    parties: list[Party] = list_field()
    exchanges: list[Exchange] = list_field()
    parameters: list[Parameter] = list_field()
    impacts: list[ImpactResult] = list_field()
    es2: Es2Part = Field(default_factory=Es2Part)

    @property
    def label(self) -> str:
        """The name as plain text."""
        return plain(self.name, self.language)

    @property
    def location(self) -> str | None:
        return self.geography.location

    @property
    def reference(self) -> Exchange | None:
        """The first reference flow whose amount is not 0, else the first."""
        marked = [exchange for exchange in self.exchanges if exchange.reference]
        return next((exchange for exchange in marked if exchange.amount), marked[0] if marked else None)
