"""Flows, their properties, and the quantities and units that they are measured in."""

from __future__ import annotations

from typing import Literal, TypeAlias

from pydantic import Field

from lcaconv.pivot.base import DataSet, Model, Text, list_field, plain, text_field
from lcaconv.pivot.formulas import times
from lcaconv.pivot.references import Citation
from lcaconv.pivot.uncertainty import Uncertainty

FlowKind: TypeAlias = Literal["product", "waste", "elementary", "other"]


class Classification(Model):
    system: str
    levels: list[str]
    """From the broadest class to the narrowest."""
    id: str | None = None
    """EcoSpold 2's id of the class."""


class Amount(Model):
    """A number that can have a name, a formula and an uncertainty."""

    amount: float
    variable: str | None = Field(default=None, title="Variable")
    """The name by which formulas of the same process refer to the amount. Case does not matter."""
    formula: str | None = Field(default=None, title="Formula")
    """Gives the amount, in the amount's own unit. Where the two disagree, the amount is right."""
    uncertainty: Uncertainty | None = None
    comment: Text = text_field()


class Property(Amount):
    """How much of something, such as dry mass or price, one unit of a flow has."""

    id: str
    name: Text = text_field()
    unit: str | None = None
    citations: list[Citation] = list_field()
    defining: bool | None = None
    """The value is part of what the flow is, so it is the same for every exchange."""

    @property
    def is_ratio(self) -> bool:
        """A content or density says the same of any amount of the flow, so no unit change rescales it."""
        return self.unit is not None and (self.unit in ("dimensionless", "%") or "/" in self.unit)


class Flow(DataSet):
    """A product, waste or elementary flow, as one exchange describes it."""

    name: Text
    kind: FlowKind = "product"
    unit: str | None = None
    """The unit that its properties refer to. None if the input does not say."""
    compartment: list[str] = list_field("Compartment")
    """Of an elementary flow, broadest first and spelled as in the input."""
    cas: str | None = Field(default=None, title="CAS number")
    """Without leading zeros."""
    chemical_formula: str | None = Field(default=None, title="Chemical formula")
    synonyms: dict[str, list[str]] = text_field("Synonyms")
    classifications: list[Classification] = list_field("Classifications")
    location: str | None = Field(default=None, title="Location of the flow")
    infrastructure: bool = Field(default=False, title="Infrastructure")
    tags: list[str] = list_field("Tags")
    comment: Text = text_field("About the flow")
    properties: list[Property] = list_field()
    quantity: str | None = None
    """The id of the Quantity that it is measured as, where the input names one."""
    declared_amount: float = 1.0
    """How many units an ILCD amount of 1 stands for. Amounts in the pivot are already multiplied by it."""
    property_numbers: list[int] = list_field()
    """ILCD's numbers of the quantity and then of each property, unless they count up from 0."""
    absent: bool = False
    """The input refers to this flow but does not hold it, so its kind and unit are not known."""
    gross_energy: bool = False
    """Its amounts are gross calorific values, as the process that describes it says of all its energy."""

    @property
    def label(self) -> str:
        return plain(self.name)

    def in_unit(self, unit: str | None, factor: float) -> Flow:
        """The flow described per another unit; ``factor`` new units make one old unit."""
        if factor == 1:
            return self if unit == self.unit else self._with(unit=unit)
        properties = [
            p
            if p.is_ratio
            else p._with(
                amount=p.amount / factor,
                uncertainty=p.uncertainty and p.uncertainty.scaled(1 / factor),
                formula=p.formula and times(p.formula, 1 / factor),
            )
            for p in self.properties
        ]
        return self._with(unit=unit, properties=properties)


class Unit(Model):
    name: str
    factor: float
    """Reference units per one of this unit."""


class UnitGroup(DataSet):
    name: Text = text_field()
    comment: Text = text_field()
    units: list[Unit] = list_field()
    reference_unit: str | None = None


class Quantity(DataSet):
    """What a flow can be measured as, such as mass: ILCD's flow property data set."""

    name: Text = text_field()
    comment: Text = text_field()
    unit_group: str | None = None
    unit: str | None = None
    """The reference unit of its group."""
