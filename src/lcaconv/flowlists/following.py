"""Follows a flow to the one that a list has for it, in that one's unit."""

from __future__ import annotations

import re
from typing import NamedTuple

from lcaconv.flowlists.corrections import MISLABELLED, RELABELLED
from lcaconv.flowlists.hits import Hit, Rank
from lcaconv.flowlists.readings import Reading
from lcaconv.flowlists.results import How, Match, Unmapped
from lcaconv.flowlists.substances import form, origin
from lcaconv.flowlists.tables import Entry
from lcaconv.pivot import units
from lcaconv.pivot.compartments import Levels, meaning_lost, medium
from lcaconv.pivot.flow import Flow

KG_PER_M3 = 1000
SEA_KG_PER_M3 = 1025
"""As in the tables."""
_SEA_WATER = ("sea water", "water, salt, ocean")
_WATER = re.compile(r"((\w+ )?water|freshwater)\b", re.IGNORECASE)


class Wanted(NamedTuple):
    """All that a match depends on."""

    id: str
    name: str
    levels: Levels
    cas: str | None
    unit: str | None
    absent: bool
    stated: Levels = ()
    """The levels before the exchange's direction told a resource from an emission."""
    doubtful_unit: bool = False
    """Only an ILCD flow data set gives the unit, and nothing in it bears that out."""


def as_flow(entry: Entry) -> Flow:
    fields = {"id": entry.id, "name": {"en": entry.name}, "kind": "elementary", "compartment": entry.context}
    return Flow.model_validate({**fields, "unit": entry.unit, "cas": entry.cas, "quantity": entry.quantity})


def is_water(hit: Hit) -> bool:
    return hit.unit == "m3" and bool(_WATER.match(hit.name))


def follow(wanted: Wanted, reading: Reading, hit: Hit, how: How) -> Match | Unmapped:
    target = hit.target
    if target is None:
        return Unmapped(f"refused: {hit.note}")
    unchanged = target.id == wanted.id
    if not unchanged and (refusal := _other_origin(reading.name, hit, target, how)):
        return refusal
    if reading.unit is None and how != "UUID":
        return Unmapped("its unit is not known")
    unit = reading.unit or hit.unit
    notes, assumed, faults = [hit.note, reading.note], [reading.assumed], []
    if (meant := MISLABELLED.get((reading.name, unit))) and units.factor(meant, target.unit):
        assumed.append(f"{unit} is taken as {meant}, as ecoinvent's methods do for this flow")
        unit = meant
    state = form(target.name) if hit.rank == Rank.SYNONYM else None
    if state and state.isalpha() and state != form(reading.name):
        notes.append(f"oxidation state {state.upper()} is assumed, as ecoinvent did in renaming its flows")

    to_source = units.factor(unit, hit.unit)
    if to_source is None and units.spelling(unit, "es2") in RELABELLED.get(hit.unit, ()):
        to_source = 1.0
        notes.append(f"{unit} is taken as {hit.unit}, as in ecoinvent's own steps between releases")
    # Such as crude oil that is in MJ already.
    direct = units.factor(unit, target.unit)
    is_sea = hit.name.lower() in _SEA_WATER
    if is_sea and not direct:
        assumed.append(f"sea water is taken to have {SEA_KG_PER_M3:,} kg/m3")
    if to_source is None and is_sea and not direct and (mass := units.factor(unit, "kg")):
        to_source = mass / SEA_KG_PER_M3
    elif to_source is None and is_water(hit):
        if not direct and (mass := units.factor(unit, "kg")):
            to_source = mass / KG_PER_M3
            assumed.append(f"water given by mass is taken to have {KG_PER_M3:,} kg/m3")
    elif to_source is None and how == "UUID" and wanted.doubtful_unit:
        to_source = 1.0
        faults.append(f"its data set gives {unit}, but the flow of this UUID is in {hit.unit}, which is used")
    if to_source is not None and hit.factor:
        factor = to_source * hit.factor
    elif to_source is not None:
        return Unmapped(f"refused: the table changes {hit.unit} to {target.unit} with no factor")
    elif direct:
        factor = direct
    else:
        return Unmapped(f"its unit {unit} does not convert to {hit.unit}, the unit of '{hit.name}'")

    if not unchanged and (change := meaning_lost(wanted.levels or hit.context, target.context)):
        notes.append(f"compartment: {change}")
    return Match(
        as_flow(target),
        target.unit,
        factor * reading.factor,
        how,
        notes=tuple(filter(None, notes)),
        unchanged=unchanged,
        assumed=tuple(filter(None, assumed)),
        faults=tuple(faults),
        turned=(medium(hit.context) == "resource") != (medium(target.context) == "resource"),
    )


def _other_origin(name: str, hit: Hit, target: Entry, how: How) -> Unmapped | None:
    own, other = origin(name), origin(target.name) or origin(hit.name)
    if own == other:
        return None
    # A UUID settles what a name leaves open.
    if how == "UUID" and not (own and other):
        return None
    if own is None:
        return Unmapped(f"its name does not say whether it is fossil or biogenic, as '{target.name}' does")
    return Unmapped(f"refused: it is {own}, and '{target.name}' is {other or 'of no stated origin'}")
