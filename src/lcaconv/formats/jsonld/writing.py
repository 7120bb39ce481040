"""A model to text, within the lengths of openLCA's columns: one value that is too long stops an import."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from pydantic_core import to_json

from lcaconv.formats.binder.scalars import shorten
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.parsing import Note

EXCHANGE_FORMULA_LENGTH = 1000
PARAMETER_FORMULA_LENGTH = 5120
NAME_LENGTH = 2048
SHORT_LENGTH = 255
OTHER_PROPERTIES_BYTES = 5_000_000

_LONG = 64_000
_LENGTHS = {
    "name": NAME_LENGTH,
    "dq_entry": 50,
    "synonyms": 32_000,
    **dict.fromkeys(("description", "details", "comment", "text_reference"), _LONG),
    **dict.fromkeys(("use_advice", "intended_application"), _LONG),
    **{name: _LONG for name in m.Documentation.model_fields if name.endswith("_description")},
}
# A formula cannot be cut, so whoever writes one minds its length.
_WHOLE = ("amount_formula", "cost_formula", "category", "id")


def text_of(tree: Any) -> str:
    return to_json(tree, inf_nan_mode="strings").decode()


def write(model: m.Entity, note: Note) -> str:
    """The model is changed to what was written."""
    for node in _nodes(model):
        for name, value in vars(node).items():
            if type(value) is str and len(value) > 25 and name not in _WHOLE:
                is_formula = name == "formula" and isinstance(node, m.Parameter)
                limit = PARAMETER_FORMULA_LENGTH if is_formula else _LENGTHS.get(name, SHORT_LENGTH)
                if (short := fitted(value, limit)) != value:
                    vars(node)[name] = short
                    note(name, f"openLCA takes only {limit:,} characters, so it was shortened", value[:80])
    if model.category:
        model.category = "/".join(fitted(level, SHORT_LENGTH) for level in model.category.split("/"))
    if model.tags:
        model.tags = _fitted_tags(model.tags, note)
    return text_of(model.tree())


def fitted(text: str, limit: int) -> str:
    """Java counts a character beyond the first 65,536 twice."""
    if len(text) <= limit // 2:
        return text
    double = len(text[:limit].encode("utf-16-le", "replace")) // 2 - len(text[:limit])
    return shorten(text, max(limit - double, limit // 2))


def _nodes(model: m.Entity) -> Iterator[m.Node]:
    yield model
    if isinstance(model, m.UnitGroup):
        yield from model.units or ()
    if isinstance(model, m.Process):
        yield from model.exchanges or ()
        yield from model.parameters or ()
        if about := model.process_documentation:
            yield about
            yield from about.reviews or ()


def _fitted_tags(tags: list[str], note: Note) -> list[str]:
    """openLCA keeps them as one text, split by commas."""
    kept: list[str] = []
    for tag in tags:
        joined = ",".join([*kept, tag])
        if fitted(joined, SHORT_LENGTH) == joined:
            kept.append(tag.replace(",", ";"))
        else:
            note("tags", f"openLCA takes only {SHORT_LENGTH} characters for all tags together", tag)
    return kept
