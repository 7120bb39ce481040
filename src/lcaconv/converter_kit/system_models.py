"""ecoinvent's system models, and how ILCD classes them."""

from __future__ import annotations

from typing import NamedTuple


class SystemModel(NamedTuple):
    id: str | None
    principle: str
    approach: str


UNDEFINED = "Undefined"
_EXPLICIT = SystemModel(None, "Attributional", "Allocation - other explicit assignment")
_SUBSTITUTION = SystemModel(None, "Consequential", "Substitution - specific")
_BY_NAME = {
    "undefined": SystemModel("8b738ea0-f89e-4627-8679-433616064e82", "Not applicable", "Not applicable"),
    "allocation, cut-off by classification": SystemModel(
        "290c1f85-4cc4-4fa1-b0c8-2cb7f4276dce", "Attributional", "Allocation - 100% to main function"
    ),
    "allocation, ecoinvent default": _EXPLICIT._replace(id="06590a66-662a-4885-8494-ad0cf410f956"),
    "substitution, consequential, long-term": _SUBSTITUTION._replace(
        id="dd7f13f5-0658-489c-a19c-f2ff8a00bdd9"
    ),
    "allocation by dry mass": _EXPLICIT._replace(approach="Allocation - mass"),
    "allocation by carbon": _EXPLICIT._replace(approach="Allocation - element content"),
    "allocation by revenue": _EXPLICIT._replace(approach="Allocation - market value"),
    "allocation, cut-off": _EXPLICIT._replace(approach="Allocation - 100% to main function"),
    "allocation": _EXPLICIT,
    "substitution": _SUBSTITUTION,
}


def system_model(name: str) -> SystemModel | None:
    """The model of this name. One that only starts like a known one is classed alike, without its id."""
    name = name.strip().lower()
    if name in _BY_NAME:
        return _BY_NAME[name]
    return next(
        (model._replace(id=None) for known, model in _BY_NAME.items() if name.startswith(known)), None
    )
