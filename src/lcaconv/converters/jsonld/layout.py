"""What the writer has decided for the whole package."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.converter_kit.layout import Layout
from lcaconv.converters.jsonld.measures import Measure, Measures
from lcaconv.converters.jsonld.reference_data import CURRENCY_IDS
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot.ids import derive_id


class WrittenFlow(NamedTuple):
    ref: m.Ref
    type: m.FlowType
    measure: Measure
    others: dict[str, tuple[Measure, float]]
    """Its further properties, with how much one reference unit has of each, by their id in the pivot."""


@dataclass
class JsonLdLayout(Layout):
    measures: Measures = field(default_factory=lambda: Measures({}, {}))
    flows: dict[tuple[str, bool], list[WrittenFlow]] = field(default_factory=dict)
    """By the pivot's id and whether it is elementary: one for each dimension that it is used in."""
    coded: dict[tuple[str, str], m.Ref] = field(default_factory=dict)
    """The locations and currencies that came from a package, by type and code."""
    shared_names: set[tuple[str, str | None]] = field(default_factory=set)
    """Each name and location that processes of different products share."""

    def location(self, code: str | None) -> m.Ref | None:
        if not code:
            return None
        return self.coded.get(("Location", code)) or m.Ref(type="Location", id=derive_id(code), name=code)

    def currency(self, code: str | None) -> m.Ref | None:
        if not code:
            return None
        key = CURRENCY_IDS.get(code) or derive_id("currency", code)
        return self.coded.get(("Currency", code)) or m.Ref(type="Currency", id=key, name=code)
