"""ILCD+EPD: the values by module, the scenarios and the type that it keeps in `other` elements.

The values are typed in the pivot, so they stay out of the remainder: an edit of them always stands.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from lxml import etree

from lcaconv.converter_kit import epd_notes
from lcaconv.converter_kit.texts import lower_text, stripped
from lcaconv.converters.ilcd import tables
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, local_name, parse_xml, spellings
from lcaconv.formats.binder.plan import XML_NAMESPACE
from lcaconv.formats.binder.scalars import clean
from lcaconv.formats.ilcd import COMMON, EPD, EPD_TYPE
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import units
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.epd import ModuleAmount, Scenario
from lcaconv.pivot.flow import UnitGroup
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, ImpactResult, Process
from lcaconv.reporting import topics
from lcaconv.reporting.entries import Kind, Log

Row: TypeAlias = m.ExchangeType | m.LciaresultType
Groups: TypeAlias = Mapping[str, UnitGroup]
_AMOUNT, _UNIT = "amount", "referenceToUnitGroupDataSet"
_LANGUAGE = f"{{{XML_NAMESPACE}}}lang"


def _elements(owner: Any, name: str) -> Iterator[tuple[object, Element]]:
    """The EPD elements of one name in a section's `other`, as they are stored and parsed."""
    for xml in owner.other.other_element if owner and owner.other else ():
        if EPD in xml and name in xml:
            with suppress(InputError):
                element, _ = parse_xml(xml.encode("utf-8", "replace"), "")
                if element.tag == f"{{{EPD}}}{name}":
                    yield xml, element


def _attributes(element: Element) -> dict[str, str]:
    return {local_name(str(key)): str(value).strip() for key, value in element.items()}


def _texts(element: Element, name: str) -> Text:
    found = ((child.get(_LANGUAGE) or "en", stripped(child.text)) for child in element.findall("{*}" + name))
    return {code: text for code, text in found if text}


def _rows(x: m.ProcessDataSet) -> list[Row]:
    return [
        *(x.exchanges.exchange if x.exchanges else ()),
        *(x.lciaresults.lciaresult if x.lciaresults else ()),
    ]


def _names_group(text: str) -> bool:
    return text.lower().startswith(("unit of", "units of"))


def _unit(row: Row, groups: Groups) -> str | None:
    for _, element in _elements(row, _UNIT):
        key = (element.get("refObjectId") or "").strip().lower()
        group = groups.get(key)
        of_group = (group and group.reference_unit) or next(iter(units.group_units(key)), None)
        # Publishers name the unit here, even where it is not the group's first; tools name the group.
        described = plain(_texts(element, "shortDescription"))
        is_group_name = _names_group(described) or (group and described in group.name.values())
        return of_group if of_group and (is_group_name or not described) else described or None
    return None


def _module(element: Element, unit: str | None) -> ModuleAmount:
    stated, text = _attributes(element), stripped(element.text)
    item = ModuleAmount(module=stated.get("module", ""), scenario=stated.get("scenario") or None, remark=text)
    with suppress(ValueError):
        if math.isfinite(amount := spellings.number(text or "")):
            item.amount, item.unit, item.remark = amount, unit, None
    return item


def lift_results(process: Process, x: m.ProcessDataSet, groups: Groups, log: Log) -> None:
    """Give exchanges and impact results their modules, and mark those that have no amount of their own."""
    by_id = {exchange.id: exchange for exchange in process.exchanges}
    for row in x.exchanges.exchange if x.exchanges else ():
        unstated = row.mean_amount is None and row.resulting_amount is None
        if (unstated or row.other) and (exchange := by_id.get(str(row.data_set_internal_id))):
            _lift_result(exchange, exchange.flow.label, row, unstated, groups, log)
    for item, result in zip(process.impacts, x.lciaresults.lciaresult if x.lciaresults else (), strict=False):
        _lift_result(item, plain(item.name), result, result.mean_amount is None, groups, log)
        item.unit = item.unit or _unit(result, groups)


def _lift_result(
    item: Exchange | ImpactResult, name: str, row: Row, unstated: bool, groups: Groups, log: Log
) -> None:
    if stated := [element for _, element in _elements(row, _AMOUNT)]:
        unit = _unit(row, groups) or item.unit
        item.modules = [_module(element, unit) for element in stated]
    item.unknown = not item.amount and (item.unknown or unstated or bool(stated))
    for module in item.modules:
        if module.remark and any(map(str.isdigit, module.remark)):
            message = "is no unambiguous number, so it counts as not declared"
            log.add(Kind.REPAIRED, "epd:amount", message, f"{name}, {module.label}: {module.remark}")
    if stated and item.unknown:
        log.add(Kind.ASSUMED, topics.BY_MODULE, topics.NO_TOTAL, name)


def lift_declaration(process: Process, x: m.ProcessDataSet) -> None:
    method, known = (
        x.modelling_and_validation and x.modelling_and_validation.lcimethod_and_allocation,
        process.modelling,
    )
    known.epd = bool(method and method.type_of_data_set == EPD_TYPE)
    known.epd_type = next((stripped(element.text) for _, element in _elements(method, "subType")), None)
    for _, element in _elements(x.process_information.data_set_information, "scenarios"):
        for child in element.findall("{*}scenario"):
            stated = _attributes(child)
            known.epd_scenarios.append(
                Scenario(
                    name=stated.get("name", ""),
                    group=stated.get("group") or None,
                    default=stated.get("default") in ("true", "1"),
                    description=_texts(child, "description"),
                )
            )


def take_amounts(x: m.ProcessDataSet) -> None:
    """Remove the values that `add_results` can write again."""
    for row in _rows(x):
        stated = list(_elements(row, _AMOUNT))
        if stated and all(_attributes(e).keys() <= {"module", "scenario"} and not len(e) for _, e in stated):
            _remove(row, _AMOUNT)


def _remove(row: Row, name: str) -> None:
    if row.other:
        gone = [xml for xml, _ in _elements(row, name)]
        rest = [xml for xml in row.other.other_element if xml not in gone]
        row.other = c.Other(other_element=rest) if rest else None


def _element(tag: str, text: str | None = None, **attributes: str | None) -> Element:
    stated = {f"{{{EPD}}}{key}": clean(value) for key, value in attributes.items() if value is not None}
    element = etree.Element(f"{{{EPD}}}{tag}", stated, nsmap={"epd": EPD})
    element.text = text and clean(text)
    return element


def _add(owner: Any, elements: list[Element], first: bool = True) -> None:
    there = owner.other.other_element if owner.other else []
    new = [etree.tostring(element, encoding="unicode") for element in elements]
    owner.other = c.Other(other_element=[*new, *there] if first else [*there, *new])


def _unit_reference(unit: str) -> Element:
    known = units.measure(unit)
    element = _element(_UNIT)
    element.set("type", "unit group data set")
    element.set(
        "refObjectId", known.group_id if known and known.factor == 1 else derive_id("unit group", unit)
    )
    etree.SubElement(element, f"{{{COMMON}}}shortDescription", nsmap={"common": COMMON}).text = clean(unit)
    return element


def add_results(x: m.ProcessDataSet, process: Process) -> None:
    """Complete a data set that has its remainder."""
    items: list[Exchange | ImpactResult] = [*process.exchanges, *process.impacts]
    for item, row in zip(items, _rows(x), strict=False):
        if item.modules:
            _add_modules(item.modules, row)
        elif item.unknown and not row.general_comment:
            # The schema requires an amount, also of a data set that had none.
            row.general_comment = lower_text(
                t.StringMultiLang, tables.UNKNOWN.fold(item, {}, process.language)
            )
        if isinstance(row, m.ExchangeType) and epd_notes.is_stand_in(item) and process.origin != "ilcd":
            row.resulting_amount = None


def _add_modules(modules: list[ModuleAmount], row: Row) -> None:
    unit = next((item.unit for item in modules if item.unit), None)
    stated = _unit(row, {})
    # A reference that names only its group stays: the unit was taken from that group.
    if unit and stated != unit and (not any(_elements(row, _UNIT)) or (stated and not _names_group(stated))):
        _remove(row, _UNIT)
        _add(row, [_unit_reference(unit)], first=False)
    if [_module(element, unit) for _, element in _elements(row, _AMOUNT)] != modules:
        _remove(row, _AMOUNT)
        elements = []
        for item in modules:
            factor = units.factor(item.unit, unit) or 1.0
            text = item.remark if item.amount is None else repr(item.amount * factor)
            elements.append(_element(_AMOUNT, text, module=item.module, scenario=item.scenario))
        _add(row, elements)


def add_declaration(x: m.ProcessDataSet, process: Process) -> None:
    """The type and scenarios of an EPD that did not bring its own elements for them."""
    known, about = process.modelling, x.process_information.data_set_information
    method = x.modelling_and_validation and x.modelling_and_validation.lcimethod_and_allocation
    if method and known.epd_type and not any(_elements(method, "subType")):
        _add(method, [_element("subType", known.epd_type)])
    if known.epd_scenarios and not any(_elements(about, "scenarios")):
        element = _element("scenarios")
        for item in known.epd_scenarios:
            child = _element(
                "scenario", name=item.name, group=item.group, default="true" if item.default else None
            )
            for code, text in item.description.items():
                child.append(description := _element("description", text))
                description.set(_LANGUAGE, clean(code))
            element.append(child)
        _add(about, [element], first=False)
