"""usedUserMasterData: each id that a data set uses, unless the master data in --lookup lists it."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from typing import Any

from lcaconv.converter_kit.texts import first_text
from lcaconv.converters.es2.known_ids import KnownIds, measured
from lcaconv.formats.binder.scalars import shorten
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot.ids import derive_id

T = m.Tstring32000
_LISTS = (
    *("unit", "property", "parameter", "geography", "system_model", "macro_economic_scenario"),
    *("classification_system", "compartment"),
)
_FOR_ACTIVITIES_AND_PRODUCTS = "3"


def _texts(texts: list[Any]) -> list[T]:
    return [T(value=text.value, lang=text.lang) for text in texts]


def _needed(x: m.TactivityDataset, known: KnownIds) -> m.MasterData:
    """An entry for each id that is not listed. Ids may repeat."""
    about, data = x.activity_description, x.flow_data
    place, scenario = about.geography, about.macro_economic_scenario
    found = m.MasterData(
        geography=[
            m.MasterShortName(
                id=place.geography_id, name=_texts(place.shortname), shortname=_texts(place.shortname)
            )
        ],
        macro_economic_scenario=[
            m.MasterName(id=scenario.macro_economic_scenario_id, name=_texts(scenario.name))
        ],
    )
    if model := x.modelling_and_validation.representativeness:
        name = _texts(model.system_model_name)
        short = [T(value=shorten(text.value, 20), lang=text.lang) for text in name]
        found.system_model = [m.MasterShortName(id=model.system_model_id, name=name, shortname=short)]
    seen: set[str | None] = {None}
    for item in measured(data):
        if item.unit_id not in seen and (unit := first_text(item.unit_name)):
            seen.add(item.unit_id)
            found.unit.append(m.MasterName(id=item.unit_id, name=[T(value=unit, lang="en")]))
        if isinstance(item, m.Tproperty | m.Tparameter):
            key, entries = (
                (item.property_id, found.property)
                if isinstance(item, m.Tproperty)
                else (item.parameter_id, found.parameter)
            )
            if key not in seen:
                seen.add(key)
                name, unit_name = _texts(item.name), _texts(item.unit_name)
                entries.append(m.MasterProperty(id=key, name=name, unit_name=unit_name, unit_id=item.unit_id))
    for field in _LISTS:
        setattr(found, field, [e for e in getattr(found, field) if e.id and not known.lists(e.id)])
    classes = [*about.classification, *(c for row in data.intermediate_exchange for c in row.classification)]
    rows = [(c.classification_id, c.classification_system, c.classification_value) for c in classes]
    found.classification_system = [
        m.MasterClassificationSystem(
            id=key, type_value=_FOR_ACTIVITIES_AND_PRODUCTS, name=name, classification_value=entries
        )
        for key, name, entries in _grouped("classificationSystem", rows, known)
    ]
    places = [row.compartment for row in data.elementary_exchange if row.compartment]
    parts = [(c.subcompartment_id, c.compartment, c.subcompartment) for c in places]
    found.compartment = [
        m.MasterCompartment(id=key, name=name, subcompartment=entries)
        for key, name, entries in _grouped("compartment", parts, known)
    ]
    return found


def _grouped(
    tag: str, rows: list[tuple[str, list[Any], list[Any]]], known: KnownIds
) -> list[tuple[str, list[T], list[m.MasterName]]]:
    """The id, name and entries of each group, from the id, group and name of each entry."""
    groups: dict[str | None, tuple[str, list[T], list[m.MasterName]]] = {}
    for key, above, name in {row[0]: row for row in rows if row[0]}.values():
        if not known.lists(key):
            label = first_text(above)
            made = known.find(tag, label) or derive_id(tag, label), _texts(above)
            groups.setdefault(label, (*made, []))[2].append(m.MasterName(id=key, name=_texts(name)))
    return list(groups.values())


def _inner(entry: Any) -> list[m.MasterName]:
    found: list[m.MasterName] = getattr(entry, "classification_value", None) or getattr(
        entry, "subcompartment", []
    )
    return found


def declare(
    used: m.MasterData, x: m.TactivityDataset, known: KnownIds, new_ids: dict[str, str], keep: bool
) -> None:
    """Complete the declarations, with the ids of the data set. `keep` spares the input's own."""
    for flow in (*used.intermediate_exchange, *used.elementary_exchange):
        known.unit(flow, keep)
        known.compartment(flow.compartment)
    about = x.activity_description
    for entry in (
        entry for entry in used.activity_index_entry if known.asides and entry.id == about.activity.id
    ):
        entry.geography_id = about.geography.geography_id
        if model := x.modelling_and_validation.representativeness:
            entry.system_model_id = model.system_model_id
    needed = _needed(x, known)
    in_use = {entry.id for entry in needed.unit}
    used.unit = [e for e in used.unit if e.id in in_use or (keep and not _is_replaced(e, known))]
    used.property = [entry for entry in used.property if entry.id not in new_ids]
    # Declarations that an earlier release stored are foreign XML.
    stored = "".join(map(str, used.any_element))
    for field in _LISTS:
        entries = getattr(used, field)
        present = {e.id for entry in entries for e in (entry, *_inner(entry))}
        for entry in getattr(needed, field):
            if any(e.id not in present and str(e.id) not in stored for e in _inner(entry) or [entry]):
                entries.append(entry)


def _is_replaced(unit: m.MasterName, known: KnownIds) -> bool:
    probe = m.MasterProperty(unit_id=unit.id, unit_name=unit.name)
    known.unit(probe, True)
    return probe.unit_id != unit.id


def beyond_needed(used: m.MasterData, x: m.TactivityDataset, lowered: m.MasterData) -> m.MasterData:
    """Declarations that were read, as if they agreed with the lowered ones on all that `declare` adds."""
    needed, rest = _needed(x, KnownIds({})), copy(used)
    for field in _LISTS:
        own, read = getattr(lowered, field), getattr(used, field)
        own_ids, read_ids, needed_ids = ({e.id for e in x} for x in (own, read, getattr(needed, field)))
        kept = [e for e in read if e.id in own_ids or e not in getattr(needed, field)]
        setattr(rest, field, kept + [e for e in own if e.id in needed_ids - read_ids])
    return rest


def _properties(x: m.TactivityDataset) -> dict[str | None, dict[str, m.Tproperty]]:
    found: dict[str | None, dict[str, m.Tproperty]] = {}
    for key, items in (
        *((row.intermediate_exchange_id, row.property) for row in x.flow_data.intermediate_exchange),
        *((row.elementary_exchange_id, row.property) for row in x.flow_data.elementary_exchange),
    ):
        for item in items:
            found.setdefault(key, {})[item.property_id] = item
    return found


def with_listed_properties(
    used: m.MasterData, lowered: m.TactivityDataset, restored: m.TactivityDataset
) -> m.MasterData:
    """Declare the properties that a release listed for a flow, and that no exchange of it states."""
    had, stated = _properties(lowered), _properties(restored)

    def completed(flow: m.MasterFlow) -> m.MasterFlow:
        present = {*stated.get(flow.id, ()), *(item.property_id for item in flow.property)}
        added = [
            m.MasterFlowProperty(
                property_id=key,
                amount=item.amount,
                name=_texts(item.name),
                unit_name=_texts(item.unit_name),
                comment=_texts(item.comment),
            )
            for key, item in had.get(flow.id, {}).items()
            if key not in present
        ]
        return replace(flow, property=[*flow.property, *added]) if added else flow

    return replace(
        used,
        intermediate_exchange=[completed(flow) for flow in used.intermediate_exchange],
        elementary_exchange=[completed(flow) for flow in used.elementary_exchange],
    )
