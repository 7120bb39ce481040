"""The ids that the master data in --lookup has for geographies, classes, units and the like, by name."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from lcaconv.converter_kit.library import Aside
from lcaconv.converter_kit.texts import first_text
from lcaconv.converters.es2.unit_ids import best_unit_id, is_derived
from lcaconv.converters.es2.values import lift_id
from lcaconv.formats.binder import Element
from lcaconv.formats.es2.models import schema as m
from lcaconv.reporting.entries import Kind, Log

_LISTED = "es2 listed"
_TAGS = ("geography", "systemModel", "macroEconomicScenario", "unit", "property", "parameter")
_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.I)
Measured: TypeAlias = m.TcustomExchange | m.Tproperty | m.Tparameter


def _key(tag: str, names: Iterable[str | None]) -> tuple[str, str]:
    """Case matters only in a unit, which is the last name where there is one."""
    *words, last = (" ".join((name or "").split()) for name in names)
    has_unit = tag in ("unit", "property", "parameter")
    return f"es2 {tag}", "\n".join([*map(str.casefold, words), last if has_unit else last.casefold()])


def _entry(tag: str, element: Element, *names: str | None) -> Iterator[Aside]:
    key = lift_id(element.get("id"))
    if key and len(key) == 36:
        yield Aside(_LISTED, key, True)
        yield Aside(*_key(tag, names), key)


def read_ids(root: Element) -> Iterator[Aside]:
    """From the tree, as ecoinvent's list of classes is long and only its names are needed."""
    for tag in _TAGS:
        for element in root.iterchildren("{*}" + tag):
            unit = [element.findtext("{*}unitName")] if tag in ("property", "parameter") else []
            for name in (*element.iterchildren("{*}shortname"), *element.iterchildren("{*}name")):
                yield from _entry(tag, element, name.text, *unit)
    for outer, inner in (("classificationSystem", "classificationValue"), ("compartment", "subcompartment")):
        for element in root.iterchildren("{*}" + outer):
            above = element.findtext("{*}name")
            yield from _entry(outer, element, above)
            for child in element.iterchildren("{*}" + inner):
                yield from _entry(inner, child, above, child.findtext("{*}name"))


class KnownIds(NamedTuple):
    asides: Mapping[tuple[str, str], Any]

    def lists(self, key: str | None) -> bool:
        return (_LISTED, lift_id(key)) in self.asides

    def find(self, tag: str, *names: str | None) -> str | None:
        found: str | None = self.asides.get(_key(tag, names))
        return found

    def better(self, key: str, tag: str, *texts: list[Any]) -> str:
        """The listed id of this name, unless the stated one is listed too."""
        return key if not self.asides or self.lists(key) else self.find(tag, *map(first_text, texts)) or key

    def unit(self, item: Measured | m.MasterFlow | m.MasterProperty, keep: bool = False) -> None:
        """Importers go by the id, so here the name always decides. `keep` spares an id of the input's own."""
        if name := first_text(item.unit_name):
            may_lack = isinstance(item, m.Tproperty | m.Tparameter)
            is_own = keep and (not is_derived(item.unit_id, name) if item.unit_id else may_lack)
            item.unit_id = self.find("unit", name) or (item.unit_id if is_own else best_unit_id(name))

    def classes(self, items: list[m.Tclassification]) -> None:
        for x in items:
            names = x.classification_system, x.classification_value
            x.classification_id = self.better(x.classification_id, "classificationValue", *names)

    def compartment(self, x: m.Tcompartment | None) -> None:
        if x:
            names = x.compartment, x.subcompartment
            x.subcompartment_id = self.better(x.subcompartment_id, "subcompartment", *names)


def measured(data: m.TflowData) -> list[Measured]:
    """All that has an amount and a unit."""
    exchanges: list[m.TcustomExchange] = [*data.intermediate_exchange, *data.elementary_exchange]
    return [*exchanges, *(item for exchange in exchanges for item in exchange.property), *data.parameter]


def use_known_ids(x: m.TactivityDataset, known: KnownIds, as_it_was: bool, log: Log) -> dict[str, str]:
    """Put the listed ids in place of those that are made up. Returns those of properties and parameters."""
    about, data = x.activity_description, x.flow_data
    items = measured(data)
    for item in items:
        known.unit(item, as_it_was)
    if not known.asides:
        return {}
    place, scenario = about.geography, about.macro_economic_scenario
    places: list[tuple[Any, str, str, list[Any]]] = [
        (place, "geography_id", "geography", place.shortname),
        (scenario, "macro_economic_scenario_id", "macroEconomicScenario", scenario.name),
    ]
    if model := x.modelling_and_validation.representativeness:
        places.append((model, "system_model_id", "systemModel", model.system_model_name))
    for owner, field, tag, name in places:
        old = getattr(owner, field)
        setattr(owner, field, new := known.better(old, tag, name))
        if as_it_was and new != old:
            log.add(Kind.CHANGED, f"{tag}Id", "replaced by the id that --lookup has for its name", old)
    known.classes(about.classification)
    for product in data.intermediate_exchange:
        known.classes(product.classification)
    for flow in data.elementary_exchange:
        known.compartment(flow.compartment)
    return _rename(x, items, known)


def _rename(x: m.TactivityDataset, items: list[Measured], known: KnownIds) -> dict[str, str]:
    """Formulas and allocation refer to properties and parameters by their ids."""
    named = [(item, "property") for item in items if isinstance(item, m.Tproperty)]
    both: list[tuple[Any, str]] = [*named, *((item, "parameter") for item in x.flow_data.parameter)]
    taken = {getattr(item, f"{tag}_id") for item, tag in both}
    new_ids: dict[str, str] = {}
    for item, tag in both:
        old = getattr(item, f"{tag}_id")
        if old and (new := known.better(old, tag, item.name, item.unit_name)) not in taken:
            new_ids.setdefault(old.lower(), new)
            taken.add(new)
    fields = (
        "property_id",
        "parameter_id",
        "master_allocation_property_id",
        "specific_allocation_property_id",
    )
    for owner in (x.activity_description.activity, *items) if new_ids else ():
        for field in (*fields, "mathematical_relation", "production_volume_mathematical_relation"):
            if text := getattr(owner, field, None):
                setattr(owner, field, _ID.sub(lambda found: new_ids.get(found[0].lower(), found[0]), text))
    return new_ids
