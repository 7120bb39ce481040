"""Each dataclass's xsdata metadata, compiled once into what reading and writing need."""

from __future__ import annotations

import dataclasses
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from decimal import Decimal
from functools import cached_property, reduce
from typing import Any, NamedTuple

from lcaconv.formats.binder.scalars import Scalar, as_attribute, as_text
from lcaconv.formats.binder.stencils import Holes, Stamped, Stencil

XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_BUILT_IN = {"str": str, "int": int, "float": float, "bool": bool, "Decimal": Decimal}


class Finding(NamedTuple):
    """One departure from the schema."""

    line: int | None
    field: str
    value: str | None
    problem: str


class Slot:
    """One attribute, child element or text content of a class."""

    def __init__(self, binder: Binder, owner: type, field: dataclasses.Field[Any], order: int) -> None:
        meta = field.metadata
        annotation = str(field.type).removesuffix(" | None")
        self.attribute = field.name
        self.order = order
        self.is_list = annotation.startswith("list[")
        self.is_attribute = meta.get("type") == "Attribute"
        self.name: str = meta.get("name", field.name)
        self.label = "@" + self.name if self.is_attribute else self.name
        self.required = (
            meta.get("min_occurs", 0) > 0 if self.is_list else field.default is dataclasses.MISSING
        )
        self.max_occurs: int = meta.get("max_occurs", sys.maxsize)
        namespace = meta.get("namespace", "")
        self.tag = f"{{{namespace}}}{self.name}" if namespace else self.name
        self.written = binder.prefixes.get(namespace, "") + self.name
        hint = _resolve(annotation[5:-1] if self.is_list else annotation, owner, field.name)
        self.cls: Any = hint if dataclasses.is_dataclass(hint) else None
        limit = binder.lengths.get((owner, field.name))
        facets = {**meta, "max_length": limit} if limit else meta
        self.scalar = Scalar(str if self.cls else hint, facets)
        self.read: Callable[[str], Any] = self.scalar.reader()
        self.write: Callable[[Any], str | None] = self.scalar.writer(
            as_attribute if self.is_attribute else as_text
        )
        self.holes = binder.holes.get(hint)
        self.text_limit = _text_limit(hint) if self.cls else -1
        """If the child is a text with a language, as most elements are: how long it may be."""
        self.one_per_language = bool(
            self.is_list
            and self.cls
            and "lang" in self.cls.__dataclass_fields__
            and self.name not in binder.repeatable
            and owner not in binder.repeatable
        )
        self.openings: dict[str | None, str] = {}
        """Of such a text: its start tag in each language that has proved valid."""
        self._binder = binder

    @cached_property
    def plan(self) -> Plan:
        return self._binder.plan(self.cls)

    @cached_property
    def hole_slots(self) -> list[Slot]:
        by_name = {slot.attribute: slot for slot in self.plan.slots}
        return [by_name[name] for name in self.holes.names] if self.holes else []

    @cached_property
    def marks(self) -> list[tuple[str, str]]:
        """What stands before and after each hole of the child."""
        return [
            (f' {slot.written}="', '"') if slot.is_attribute else (f"<{slot.written}>", "<")
            for slot in self.hole_slots
        ]


def _text_limit(cls: Any) -> int:
    fields = cls.__dataclass_fields__
    if fields.keys() != {"value", "lang"}:
        return -1
    return int(fields["value"].metadata.get("max_length", sys.maxsize))


def _resolve(name: str, owner: type, field: str) -> type:
    # typing.get_type_hints would do, but it takes a tenth of a one-file conversion.
    if name in _BUILT_IN:
        return _BUILT_IN[name]
    home = next(base for base in owner.__mro__ if field in getattr(base, "__annotations__", ()))
    found: Any = reduce(getattr, name.split("."), sys.modules[home.__module__])
    return found  # type: ignore[no-any-return]


class Plan:
    """The slots of one class."""

    def __init__(self, binder: Binder, cls: type) -> None:
        self.cls = cls
        self.attributes: list[Slot] = []
        self.elements: list[Slot] = []
        self.text: Slot | None = None
        self.wildcard: str | None = None
        self.any_attributes: str | None = None
        self.admits_anything = False
        for order, field in enumerate(dataclasses.fields(cls)):
            kind = field.metadata.get("type")
            if kind == "Wildcard":
                self.wildcard = field.name
                self.admits_anything = field.metadata.get("namespace") == "##any"
            elif kind == "Attributes":
                self.any_attributes = field.name
            elif kind is None:
                self.text = Slot(binder, cls, field, order)
            else:
                slots = self.attributes if kind == "Attribute" else self.elements
                slots.append(Slot(binder, cls, field, 0 if cls in binder.unordered else order))
        self.slots = [*self.attributes, *self.elements, *([self.text] if self.text else [])]
        self.by_attribute = {slot.tag: slot for slot in self.attributes}
        self.by_tag = {slot.tag: slot for slot in self.elements}
        self.by_name = {slot.name: slot for slot in self.elements}
        self.required = [slot for slot in (*self.attributes, *self.elements) if slot.required]
        self.required_names = frozenset(slot.attribute for slot in self.required)
        self.choices = binder.choices.get(cls, ())
        self.ordered = cls not in binder.unordered
        self.allows_space = bool(self.elements or self.wildcard) or cls in binder.may_hold_space
        self.needs_content = cls in binder.never_empty
        self.namespace = getattr(getattr(cls, "Meta", None), "namespace", binder.namespaces[0])


@dataclasses.dataclass(eq=False)
class Binder:
    """The plans of one format, and the rules of its schema that xsdata's metadata leaves out."""

    namespaces: Sequence[str]
    """The format's own, in which an element is known by its local name."""
    prefixes: Mapping[str, str] = dataclasses.field(default_factory=lambda: {XML_NAMESPACE: "xml:"})
    choices: Mapping[type, Sequence[tuple[bool, Sequence[str]]]] = dataclasses.field(default_factory=dict)
    """By class: whether one is required, and the fields of which only one may be set."""
    unordered: Collection[type] = ()
    never_empty: Collection[type] = ()
    may_hold_space: Collection[type] = ()
    """Classes whose only content is a strict wildcard, which the models leave out."""
    repeatable: Collection[str | type] = ()
    """Elements, or classes of elements, that may occur more than once in one language."""
    amounts: Collection[str] = ()
    """Fields whose value must never be guessed: if one cannot be read, its data set fails."""
    lengths: Mapping[tuple[type, str], int] = dataclasses.field(default_factory=dict)
    """Limits below the schema's, for an importer that needs them."""
    holes: Mapping[type, Holes] = dataclasses.field(default_factory=dict)
    """The classes of rows that come again and again, in other data sets, with other amounts."""
    _plans: dict[type, Plan] = dataclasses.field(default_factory=dict, init=False)

    def plan(self, cls: type) -> Plan:
        if (found := self._plans.get(cls)) is None:
            made = self.plan(cls.__bases__[0]) if issubclass(cls, Stamped) else Plan(self, cls)
            found = self._plans.setdefault(cls, made)
        return found

    def stencil(self, row: object) -> Stencil:
        """It takes the row over."""
        return Stencil(row, self.holes[type(row)].names)

    def blank(self, cls: type) -> Any:
        """An instance that holds nothing but its required parts, themselves blank."""
        plan = self.plan(cls)
        values = {s.attribute: self.blank(s.cls) if s.cls else None for s in plan.required if not s.is_list}
        if plan.text:
            values[plan.text.attribute] = "" if plan.text.scalar.kind is str else None
        return cls(**values)


_SEARCHED = 100_000
"""A longer text is not searched for each repeat, as the time would grow with the square of their number."""


def merge_languages(items: list[Any]) -> list[Any]:
    """One text for each stated language."""
    merged: dict[object, Any] = {}
    rest: dict[object, dict[str, None]] = {}
    for item in items:
        first = merged.setdefault(item.lang or id(item), item)
        if first is item:
            continue
        if len(first.value) > _SEARCHED:
            rest.setdefault(item.lang, {})[item.value] = None
        elif item.value.strip() not in first.value:
            first.value = f"{first.value}\n{item.value}".strip()
    for lang, texts in rest.items():
        merged[lang].value = "\n".join([merged[lang].value, *texts]).strip()
    return list(merged.values())
