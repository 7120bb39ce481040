"""Processes and their exchanges."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, Self, TypeAlias

from pydantic import Field

from lcaconv.pivot import building
from lcaconv.pivot.allocation_sets import AllocationSet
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
from lcaconv.pivot.epd import ModuleAmount
from lcaconv.pivot.flow import Amount, Classification, Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.original import Original
from lcaconv.pivot.references import Citation, Party
from lcaconv.pivot.views import VIEWS

if TYPE_CHECKING:
    import pandas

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
    scope: Literal["database", "project"] | None = Field(default=None, title="Scope")
    """Of a global parameter, which every process that uses it repeats. None for the process's own."""


class ProductionVolume(Amount):
    """Per year, in the unit of its exchange."""

    citations: list[Citation] = list_field()


class Provider(Model):
    """The process that supplies an input or treats a waste."""

    id: str
    activity_id: str | None = None
    """Its EcoSpold 2 activity, where that is not the same id."""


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
    share_formula: str | None = Field(default=None, title="Allocation formula")
    """Gives `share` from the parameters. It is written only while it does."""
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
    unknown: bool = False
    """The input states no usable amount, so `amount` is only a stand-in."""
    modules: list[ModuleAmount] = list_field()
    stated_property: str | None = None
    """The id of the flow's property that the amount was typed in. `amount` and `unit` are converted."""
    stated_unit: str | None = Field(default=None, title="Unit as entered")
    """The unit that it was typed in, if only the input's own factors convert that into `unit`."""
    cost: float | None = Field(default=None, title="Cost")
    """Of the whole amount, whatever its unit. For a product it is the revenue."""
    cost_formula: str | None = Field(default=None, title="Cost formula")
    currency: str | None = Field(default=None, title="Currency")
    """A code such as ``EUR``."""
    original: Original | None = Field(default=None, repr=False)

    @property
    def signed_amount(self) -> float:
        """Positive for what leaves the process, negative for what enters it."""
        return self.amount if self.direction == "output" else -self.amount

    @property
    def is_product(self) -> bool:
        """Something that the process is run for: a reference flow, a co-product or a waste to treat."""
        if (kind := self.flow.kind) == "elementary" or self.reference or self.reminder:
            return self.reference
        if self.direction == "input":
            return self.group == "co-product" and kind == "waste"
        if kind == "waste":
            # EcoSpold states a further waste to treat as a negative by-product.
            return self.group == "co-product" and self.amount < 0 and self.provider is None
        return kind in ("product", "other") and self.group in (None, "co-product")

    def __repr__(self) -> str:
        place = f" ({'/'.join(self.flow.compartment)})" if self.flow.compartment else ""
        amount = f"{self.amount:g} {self.unit or ''}".rstrip()
        return f"<Exchange: {self.direction} of {amount} {self.flow.label!r}{place}>"

    __str__ = __repr__


class ImpactResult(Model):
    id: str
    name: Text = text_field()
    method: Text = text_field("Impact method")
    category: Text = text_field("Impact category")
    amount: float
    unit: str | None = Field(default=None, title="Unit")
    comment: Text = text_field()
    unknown: bool = False
    """The input states no usable amount, so `amount` is only a stand-in."""
    modules: list[ModuleAmount] = list_field()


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
    allocation_sets: list[AllocationSet] = list_field()
    es2: Es2Part = Field(default_factory=Es2Part)
    seal: dict[str, str] = Field(default_factory=dict, repr=False)
    """Checksums by which writing tells whether an edit has outdated bookkeeping, such as an `original`."""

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

    @classmethod
    def create(
        cls,
        name: str,
        *,
        unit: str,
        product: str | None = None,
        amount: float = 1.0,
        location: str | None = None,
    ) -> Self:
        """A unit process with its reference product, which is named like the process unless given.

        Its id follows from name, product and location, so a script gives the same ids on every run.
        """
        flow = building.named_flow(product or name, "product", unit)
        process = cls(
            id=derive_id("process", building.checked_name(name), flow.label, location),
            name={"en": name},
            type="unit process",
            geography=Geography(location=location),
        )
        process._add(flow, "output", amount, unit).reference = True
        return process

    def add_input(self, name: str, amount: float, unit: str, *, provider: Process | None = None) -> Exchange:
        """Add a product that the process uses.

        Without a provider, writing links it to the one process that was created with a product of this name.
        """
        flow = provider._product(name, unit) if provider else building.named_flow(name, "product", unit)
        return self._add(flow, "input", amount, unit, provider)

    def add_output(self, name: str, amount: float, unit: str) -> Exchange:
        """Add a co-product. To allocate, set `share` on each product."""
        return self._add(building.named_flow(name, "product", unit), "output", amount, unit)

    def add_waste(self, name: str, amount: float, unit: str, *, provider: Process | None = None) -> Exchange:
        """Add a waste that leaves the process. Its provider is the process that treats it."""
        flow = provider._product(name, unit) if provider else building.named_flow(name, "waste", unit)
        return self._add(flow._with(kind="waste"), "output", amount, unit, provider)

    def add_emission(self, name: str, amount: float, unit: str, *, compartment: str = "air") -> Exchange:
        """Add an emission to a compartment such as ``water`` or ``air/urban air close to ground``."""
        return self._add(building.elementary_flow(name, unit, compartment, False), "output", amount, unit)

    def add_resource(
        self, name: str, amount: float, unit: str, *, compartment: str = "in ground"
    ) -> Exchange:
        """Add a resource: ``in ground``, ``in water``, ``in air``, ``biotic`` or ``land``."""
        return self._add(building.elementary_flow(name, unit, compartment, True), "input", amount, unit)

    def exchange(
        self, name: str, *, direction: Direction | None = None, compartment: str | None = None
    ) -> Exchange:
        """The one exchange whose flow has this name, or else has it in its name. Else UsageError."""
        among = [
            e
            for e in self.exchanges
            if direction in (None, e.direction)
            and (compartment or "").casefold() in "/".join(e.flow.compartment).casefold()
        ]
        return building.only_exchange(name, among, f"exchange of {self.label!r}")

    def to_pandas(self) -> pandas.DataFrame:
        """One row for each exchange."""
        frame: pandas.DataFrame = VIEWS["frame"](self)
        return frame

    def _product(self, name: str, unit: str) -> Flow:
        products = [exchange for exchange in self.exchanges if exchange.is_product]
        return building.provided_flow(
            building.only_exchange(name, products, f"product of {self.label!r}"), unit
        )

    def _add(
        self, flow: Flow, direction: Direction, amount: float, unit: str, provider: Process | None = None
    ) -> Exchange:
        taken = {exchange.id for exchange in self.exchanges}
        key = next(key for number in range(len(taken) + 1) if (key := str(number + 1)) not in taken)
        link = Provider(id=provider.id, activity_id=provider.es2.activity_id) if provider else None
        amount = building.checked_amount(amount, flow.label)
        exchange = Exchange(id=key, flow=flow, direction=direction, amount=amount, unit=unit, provider=link)
        self.exchanges.append(exchange)
        return exchange

    def __repr__(self) -> str:
        place = f" ({self.location})" if self.location else ""
        return f"<Process {self.label!r}{place}, exchanges: {len(self.exchanges):,}>"

    __str__ = __repr__

    def _repr_html_(self) -> str:
        return str(VIEWS["table"](self))
