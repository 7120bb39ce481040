"""The rules of ecoinvent's schemas for master data. No wheel holds those, so the models lack them."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable
from itertools import count
from typing import Any, TypeVar

from lcaconv.formats.binder.scalars import STAND_IN, clean, shorten
from lcaconv.formats.es2 import NAMESPACE
from lcaconv.formats.es2.models import schema as m

A = TypeVar("A")
T = m.Tstring32000
_NAMED = {"name": 80, "unit_name": 40}
_FLOW = {"name": 120, "unit_name": 40, "synonym": 80, "formula": 40}
_LENGTHS = {
    "unit": {"name": 40},
    "activity_name": {"name": 120},
    "company": {"name": 255, "code": 7, "website": 255},
    "person": {"name": 40, "address": 255, "telephone": 40, "telefax": 40, "email": 80, "company_name": 255},
    "source": {
        **dict.fromkeys(("year", "page_numbers"), 30),
        **dict.fromkeys(("first_author", "publisher", "journal", "issue_no"), 40),
        **dict.fromkeys(("additional_authors", "title", "names_of_editors", "title_of_anthology"), 255),
        "short_name": 80,
        "place_of_publications": 32000,
    },
    "property": _NAMED,
    "intermediate_exchange": _FLOW,
    "elementary_exchange": _FLOW,
}
_REQUIRED = {"company": ("code",), "person": ("name", "email"), "source": ("year", "first_author", "title")}
_FLOW_ATTRIBUTES = {"defaultVariableName": r"[A-Za-z]\w{0,39}", "unitContextId": r"\S{36}"}
_ATTRIBUTES: dict[type, dict[str, str]] = {
    m.MasterFlow: _FLOW_ATTRIBUTES,
    m.MasterPerson: {"companyContextId": r"\S{36}"},
    m.MasterFlowProperty: {"mathematicalRelation": r".{0,32000}", "isDefiningValue": r"true|false|0|1"},
}
"""Those that the schemas allow beyond the models, each with a pattern."""


def _first_of_each(items: Iterable[A], key: Callable[[A], Hashable]) -> list[A]:
    found: dict[Hashable, A] = {}
    for item in items:
        found.setdefault(key(item), item)
    return list(found.values())


def _fit(entry: Any, lengths: dict[str, int]) -> None:
    for field, limit in lengths.items():
        value = getattr(entry, field)
        if isinstance(value, list):
            setattr(entry, field, [T(value=shorten(clean(t.value), limit), lang=t.lang) for t in value])
        elif value:
            setattr(entry, field, shorten(clean(value), limit))
    if isinstance(getattr(entry, "name", None), list) and not isinstance(entry, m.MasterCompany):
        entry.name = entry.name or [T(value=STAND_IN, lang="en")]
    allowed = _ATTRIBUTES.get(type(entry), {})
    entry.any_attributes = {
        name: value
        for name, value in entry.any_attributes.items()
        if name in allowed and re.fullmatch(allowed[name], value, re.ASCII)
    }
    entry.any_element = [
        xml for xml in entry.any_element if "xmlns" in str(xml) and NAMESPACE + '"' not in str(xml)
    ]


def _unique(text: str, limit: int, taken: set[Any], *scope: object) -> str:
    """The text, numbered if it is taken."""
    numbered = (f"{text[: limit - len(mark)]}{mark}" for n in count(2) if (mark := f" ({n})"))
    if (text, *scope) in taken:
        text = next(other for other in numbered if (other, *scope) not in taken)
    taken.add((text, *scope))
    return text


def _fit_flow(flow: m.MasterFlow) -> None:
    flow.product_information = None
    flow.property = [
        p for p in _first_of_each(flow.property, lambda p: p.property_id) if p.amount is not None
    ]
    for item in flow.property:
        _fit(item, _NAMED)
    classes = _first_of_each(flow.classification, lambda c: c.classification_system[0].value)
    flow.classification = _first_of_each(classes, lambda c: c.classification_value[0].value)
    # Unlike a data set, a list has no room for seven digits.
    if flow.cas_number and not re.fullmatch(r"\d{1,6}-\d\d-\d", flow.cas_number, re.ASCII):
        flow.cas_number = None


def fit_lists(x: m.MasterData) -> None:
    """Shorten texts, fill required attributes, and make names unique where they must be."""
    for field, lengths in _LENGTHS.items():
        for entry in getattr(x, field):
            _fit(entry, lengths)
            for name in _REQUIRED.get(field, ()):
                setattr(entry, name, getattr(entry, name) or "")
    x.unit = _first_of_each(x.unit, lambda unit: unit.name[0].value)
    x.activity_name = _first_of_each(x.activity_name, lambda name: name.name[0].value)
    titles: set[Any] = set()
    for source in x.source:
        source.title = _unique(source.title or "", 255, titles, source.year, source.source_type)
        if not re.fullmatch(r"0*[1-9]\d{0,8}", source.volume_no or "", re.ASCII):
            source.volume_no = None
    names: set[Any] = set()
    for flow in x.intermediate_exchange:
        flow.formula = flow.compartment = None
        flow.name = _first_of_each(flow.name, lambda text: text.value)
        for text in flow.name:
            text.value = _unique(text.value, 120, names)
    for flow in x.elementary_exchange:
        flow.classification = []
    for flow in (*x.intermediate_exchange, *x.elementary_exchange):
        _fit_flow(flow)
