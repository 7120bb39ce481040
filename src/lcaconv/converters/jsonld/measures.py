"""Unit groups and flow properties, as the ids and factors that amounts are read and written with."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from lcaconv.converters.jsonld import NAME, TRAITS
from lcaconv.converters.jsonld import reference_data as reference
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot import units
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Quantity, UnitGroup
from lcaconv.pivot.ids import as_uuid, derive_id

UNKNOWN_UNIT = "unknown unit"
UNIT_ROWS = "units"
"""The path in a unit group's remainder of what its units hold beyond their factors."""


def _own_id(kind: str, unit: str) -> str:
    # Ids ignore case, and units do not.
    return derive_id(NAME, kind, unit.encode("utf-8", "replace").hex())


def is_exact(stated: float, defined: float | None) -> bool:
    return defined is not None and math.isclose(stated, defined, rel_tol=1e-8)


@dataclass
class Group:
    id: str
    name: str
    reference: str
    factors: dict[str, float]
    """Reference units for each unit, by its name."""
    stated: Mapping[str, m.Tree] = field(default_factory=dict)
    """What the package says of each unit, if the group is from one."""

    @cached_property
    def ids(self) -> dict[str, str]:
        """The id to write for each unit: openLCA's own, where the group is."""
        known = reference.unit_ids(self.id)
        usual = {"USD": reference.DOLLAR_UNIT} if self.id in reference.GROUPS_BY_ID else {}
        ids = {
            name: str(self.stated.get(name, {}).get("@id") or usual.get(name) or _own_id(self.id, name))
            for name in self.factors
        }
        for name, key in ids.items():
            if key not in known.values() and known.get(name, key) not in ids.values():
                ids[name] = known[name]
        return ids

    @cached_property
    def names(self) -> dict[str, str]:
        """By every id that an exchange may give."""
        stated = {str(row.get("@id")): name for name, row in self.stated.items() if name in self.factors}
        return {key: name for name, key in self.ids.items()} | stated

    @cached_property
    def refs(self) -> dict[str, m.Ref]:
        """The units that openLCA will find, whether or not its database has the group already."""
        known, usual = set(reference.unit_ids(self.id).values()), reference.GROUPS_BY_ID.get(self.id)
        return {
            name: m.Ref(type="Unit", id=key, name=name)
            for name, key in self.ids.items()
            if self.factors[name]
            and (usual is None or key in known or name in (self.reference, usual.units[0]))
        }

    def size_of(self, unit: str | None) -> float | None:
        """Reference units for one of a unit of the pivot."""
        return units.factor(unit or UNKNOWN_UNIT, self.reference)

    def unit_for(self, unit: str | None) -> tuple[m.Ref, float]:
        """The unit to write an amount in, and the factor for the amount. `unit` must convert."""
        size = self.size_of(unit) or 1.0
        for name in (unit, units.spelling(unit, TRAITS.unit_spellings)):
            if name in self.refs and is_exact(self.factors[name], size):
                return self.refs[name], 1.0
        return self.refs[self.reference], size / self.factors[self.reference]

    def rows(self) -> list[m.Unit]:
        return [
            m.Unit.model_validate(
                {"@type": "Unit", **self.stated.get(name, {}), "@id": self.ids[name], "name": name}
                | {"conversionFactor": factor, "isRefUnit": name == self.reference}
            )
            for name, factor in self.factors.items()
        ]


class Measure(NamedTuple):
    """A flow property, with its unit group."""

    ref: m.Ref
    group: Group

    @property
    def id(self) -> str:
        return self.ref.id or ""

    @property
    def is_certain(self) -> bool:
        """Otherwise a database may know this id with other units, and would take its reference unit."""
        return bool(self.group.stated) or self.id in reference.GROUPS_BY_PROPERTY


def _measure(key: str, name: str, group: Group) -> Measure:
    copies: dict[str, Any] = {"refUnit": group.reference}
    return Measure(m.Ref(type="FlowProperty", id=key, name=name, **copies), group)


def _group_of_package(item: UnitGroup) -> Group | None:
    rows = next((change.value for change in item.remainder.get(NAME, ()) if change.path == UNIT_ROWS), None)
    factors = {unit.name: unit.factor for unit in item.units}
    if not (isinstance(rows, list) and item.reference_unit and factors.get(item.reference_unit)):
        return None
    stated = {str(row.get("name", "")).strip(): row for row in rows if isinstance(row, dict)}
    return Group(item.id, plain(item.name), item.reference_unit, factors, stated)


class Measures:
    """Those of a JSON-LD package come first, then openLCA's reference data. Any other unit gets its own."""

    def __init__(self, quantities: Mapping[str, Quantity], groups: Mapping[str, UnitGroup]) -> None:
        self._quantities = quantities
        self._stated_groups = groups
        self._groups: dict[str, Group | None] = {}
        self._known: dict[str, Measure | None] = {}
        self._chosen: dict[tuple[str | None, str | None], Measure] = {}

    def group(self, key: str) -> Group | None:
        if key not in self._groups:
            found = _group_of_package(self._stated_groups[key]) if key in self._stated_groups else None
            if found is None and (known := reference.GROUPS_BY_ID.get(key)):
                factors = {name: units.factor(name, known.units[0]) or 1.0 for name in known.units}
                found = Group(key, f"Units of {known.measures}", known.units[0], factors)
            self._groups[key] = found
        return self._groups[key]

    def known(self, key: str) -> Measure | None:
        """The flow property with this id, if its units are known."""
        if key not in self._known:
            stated, usual = self._quantities.get(key), reference.GROUPS_BY_PROPERTY.get(key)
            group = self.group(stated.unit_group) if stated and stated.unit_group else None
            if usual and not (group and (group.stated or group.id == usual.id)):
                group = self.group(usual.id)
            name = plain(stated.name) if stated else usual.properties[key] if usual else ""
            self._known[key] = _measure(key, name, group) if group else None
        return self._known[key]

    def for_unit(self, unit: str | None, key: str | None = None, name: str = "") -> Measure:
        """The flow property for amounts in a unit: `key`, unless that stands for another dimension."""
        if (unit, key) not in self._chosen:
            self._chosen[unit, key] = self._choose(unit, key and as_uuid(key), name)
        return self._chosen[unit, key]

    def _choose(self, unit: str | None, key: str | None, name: str) -> Measure:
        known = self.known(key) if key else None
        if known and known.group.size_of(unit):
            return known
        usual = self._usual(units.spelling(unit or UNKNOWN_UNIT, TRAITS.unit_spellings))
        if key is None or known:
            return usual
        name = plain(self._quantities[key].name) if key in self._quantities else name
        self._known[key] = measure = _measure(key, name or usual.ref.name or "", usual.group)
        return measure

    def _usual(self, unit: str) -> Measure:
        for group in reference.GROUPS:
            measure = self.known(next(iter(group.properties))) if units.factor(unit, group.units[0]) else None
            if measure and measure.group.size_of(unit):
                return measure
        own = Group(_own_id("unit group", unit), f"Units of {unit}", unit, {unit: 1.0})
        return _measure(_own_id("flow property", unit), f"Amount in {unit}", own)
