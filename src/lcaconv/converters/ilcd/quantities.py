"""ILCD amounts have no unit: a flow names a flow property, which names a unit group. This picks them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from lcaconv.converter_kit.ambiguous_units import is_ambiguous
from lcaconv.converters.ilcd import TRAITS
from lcaconv.converters.ilcd.tables import ABSENT, UNKNOWN_UNIT
from lcaconv.pivot import units
from lcaconv.pivot.base import DataSet, Text
from lcaconv.pivot.flow import Flow, Quantity, Unit, UnitGroup
from lcaconv.pivot.ids import as_uuid, derive_id

_NET, _GROSS = "93a60a56-a3c8-11da-a746-0800200c9a66", "93a60a56-a3c8-14da-a746-0800200c9a66"
_SAYS_GROSS = re.compile(r"(?i:gross calorific|(higher|upper) heating value)|\bHHV\b")
# The reference unit of each dimension that gets a unit group of its own.
_OWN_UNITS = ("h", "EUR 2000", "Sm3", "W", "kg*d", "m3*km", "Items*km")


class Measured(NamedTuple):
    """How ILCD states the amounts of a flow that were given in some unit."""

    quantity: str
    unit: str | None
    factor: float


def _own_id(kind: str, unit: str | None) -> str:
    # Ids ignore case, and units do not.
    return derive_id(kind, (unit or UNKNOWN_UNIT).encode("utf-8", "replace").hex())


def measured(flow: Flow, unit: str | None) -> Measured:
    factor = units.factor(unit, flow.unit) if flow.quantity else None
    if flow.quantity and factor and ("ilcd" in flow.remainder or not is_ambiguous(flow.unit)):
        return Measured(as_uuid(flow.quantity), flow.unit, factor)
    if (known := units.measure(unit)) and not is_ambiguous(unit):
        is_gross = known.quantity_id == _NET and (flow.gross_energy or _SAYS_GROSS.search(flow.label))
        key = _GROSS if is_gross else known.quantity_id
        return Measured(key, units.quantity_unit(key) or known.reference_unit, known.factor)
    for own in _OWN_UNITS:
        if factor := units.factor(unit, own):
            return Measured(_own_id("flow property", own), own, factor)
    unit = units.spelling(unit, TRAITS.unit_spellings)
    return Measured(_own_id("flow property", unit), unit, 1.0)


def meaning(flow: Flow, quantity: str) -> str:
    """What two descriptions of a flow must agree in to be written as one."""
    is_stated = flow.quantity and flow.unit and quantity == as_uuid(flow.quantity)
    if is_stated and units.factor(flow.unit, units.quantity_unit(quantity)) != 1:
        # Packages reuse the id of a flow property for another unit.
        return f"{quantity}/{units.spelling(flow.unit)}"
    # Some processes may count its energy gross, and others net.
    return _NET if quantity == _GROSS else quantity


class Shelf:
    """The flow properties and unit groups of an output: those of the input, and those that flows need."""

    def __init__(self, shared: Iterable[DataSet] = ()) -> None:
        self.quantities: dict[str, Quantity] = {}
        self.groups: dict[str, UnitGroup] = {}
        for item in shared:
            if isinstance(item, Quantity):
                self.quantities.setdefault(as_uuid(item.id), item)
            elif isinstance(item, UnitGroup):
                self.groups.setdefault(as_uuid(item.id), item)
        for quantity in self.quantities.values():
            if quantity.unit_group:
                self._need_group(as_uuid(quantity.unit_group), quantity.unit)

    def need(self, key: str, name: Text, unit: str | None) -> Quantity:
        """The flow property for amounts in a unit. An id that stands for another unit is not reused."""
        key = as_uuid(key)
        if (known := self.quantities.get(key)) and unit and known.unit != unit:
            key = _own_id(key, unit)
        if key not in self.quantities:
            reference = units.reference_quantity(key)
            if reference and unit and units.factor(unit, units.quantity_unit(key)) not in (1, None):
                return self.need(_own_id(key, unit), name or {"en": reference.quantity_name}, unit)
            usual = reference or (None if is_ambiguous(unit) else units.measure(unit))
            if (
                usual
                and usual.factor == 1
                and (reference or usual.reference_unit == units.spelling(unit, TRAITS.unit_spellings))
            ):
                group_id = usual.group_id
            else:
                group_id = _own_id("unit group", unit)
            name = (
                {"en": reference.quantity_name}
                if reference
                else name or {"en": f"Amount in {unit or 'an unknown unit'}"}
            )
            self.quantities[key] = Quantity(id=key, name=name, unit_group=group_id, unit=unit)
            self._need_group(
                group_id, unit, usual.group_name if usual and usual.group_id == group_id else None
            )
        return self.quantities[key]

    def _need_group(self, key: str, unit: str | None, name: str | None = None) -> None:
        if key not in self.groups:
            factors = units.group_units(key) or {unit or UNKNOWN_UNIT: 1.0}
            reference = next(iter(factors))
            self.groups[key] = UnitGroup(
                id=key,
                name={"en": name or f"Units of {reference}"},
                comment={} if unit else {"en": ABSENT},
                units=[Unit(name=label, factor=factor) for label, factor in factors.items()],
                reference_unit=reference,
            )
