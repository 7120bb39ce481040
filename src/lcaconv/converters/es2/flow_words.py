"""All that a row says of its flow, as a value by which the flow is known again."""

from __future__ import annotations

from collections.abc import Hashable
from operator import attrgetter
from typing import Any

from lcaconv.formats.es2.models import schema as m

_text = attrgetter("value", "lang")
_bound = attrgetter(
    "variable_name", "mathematical_relation", "uncertainty", "source_id", "source_first_author", "source_year"
)


def words_on_flow(x: m.TintermediateExchange | m.TelementaryExchange) -> list[Hashable] | None:
    """The flow's id comes first. None if lifting a property takes, or tells, more than the row."""
    texts: list[list[Any]] = [x.name, x.unit_name, x.synonym]
    words: list[Hashable]
    if isinstance(x, m.TelementaryExchange):
        words = [x.elementary_exchange_id, True, x.formula]
        texts += (x.compartment.compartment, x.compartment.subcompartment) if x.compartment else ()
    else:
        words = [x.intermediate_exchange_id, False, len(x.classification)]
        for c in x.classification:
            words.append(c.classification_id)
            texts += c.classification_system, c.classification_value
    words += x.cas_number, tuple(tag.value for tag in x.tag) if x.tag else None
    for p in x.property:
        is_named = (
            p.name
            and len(p.unit_name) == 1
            and all(t.value.strip() for t in p.name)
            and p.unit_name[0].value.strip()
        )
        if any(_bound(p)) or not is_named or p.amount is None or p.amount - p.amount:
            return None
        if any("[" in text.value for text in p.comment):
            return None
        words.append((p.property_id, p.amount, p.is_defining_value))
        texts += p.name, p.unit_name, p.comment
    for items in texts:
        words += map(_text, items)
        words.append(None)
    return words
