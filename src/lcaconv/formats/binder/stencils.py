"""Rows that differ only in their ids and amounts. All the rest is read, held and written once."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import fields, is_dataclass
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple

GAP = "\0"
"""No XML holds it."""
_MOST_VARIANTS = 8


class Holes(NamedTuple):
    """In what the rows of one class differ."""

    names: tuple[str, ...]
    """In the order in which they are written."""
    unless: tuple[str, ...] = ()
    """A row whose XML has one of these is read by itself: it is one of a kind, or is repaired in place."""


class Stamped:
    """A row that has values of its own in the holes, and takes all others from its stencil.

    Assigning to a field changes this row alone. `unshare` it before changing what a field holds.
    """

    __slots__ = ()
    stencil: Stencil

    def plain(self) -> Any:
        """An ordinary row that shares nothing."""
        row = clone(self.stencil.model)
        for name in self.stencil.holes:
            setattr(row, name, getattr(self, name))
        return row

    def fills_holes_like(self, other: Stamped) -> bool:
        return bool(self.stencil.in_holes(self) == self.stencil.in_holes(other))

    def unshare(self) -> None:
        self.stencil = Stencil(self.plain(), self.stencil.holes)  # type: ignore[misc]


class Stencil:
    __slots__ = ("_cls", "_variants", "holes", "in_holes", "known", "model")

    def __init__(self, model: Any, holes: tuple[str, ...]) -> None:
        self.model = model
        self.holes = holes
        self.in_holes = _getter(holes)
        self.known: dict[object, Any] = {}
        """What has been worked out for all its rows."""
        self._cls = _stamped_class(model.__class__, holes)
        self._variants: list[tuple[str, object, Stencil]] = []

    def stamp(self, *values: object) -> Any:
        row: Any = object.__new__(self._cls)
        row.stencil = self
        for name, value in zip(self.holes, values):  # noqa: B905
            setattr(row, name, value)
        return row

    def variant(self, name: str, value: object) -> Stencil:
        if getattr(self.model, name) == value:
            return self
        for field, stated, known in self._variants:
            if field == name and stated == value:
                return known
        made = Stencil(clone(self.model), self.holes)
        setattr(made.model, name, value)
        if type(value) is str and len(self._variants) < _MOST_VARIANTS:
            self._variants.append((name, value, made))
        return made


@cache
def _names(cls: Any) -> tuple[str, ...]:
    return tuple(field.name for field in fields(cls)) if is_dataclass(cls) else ()


@cache
def _getter(names: tuple[str, ...]) -> Callable[[Any], Any]:
    return attrgetter(*names) if names else lambda _: None


def clone(model: Any) -> Any:
    made = object.__new__(cls := model.__class__)
    for name in _names(cls):
        value = getattr(model, name)
        if value is None or (kind := value.__class__) is str:
            pass
        elif kind is list:
            value = [clone(item) if _names(item.__class__) else item for item in value] if value else []
        elif kind is dict:
            value = dict(value)
        elif _names(kind):
            value = clone(value)
        setattr(made, name, value)
    return made


@cache
def _stamped_class(cls: type, holes: tuple[str, ...]) -> type:
    def shared(name: str) -> property:
        def assign(row: Any, value: object) -> None:
            row.stencil = row.stencil.variant(name, value)

        return property(attrgetter(f"stencil.model.{name}"), assign)

    own = _getter(holes)
    rest = [name for name in _names(cls) if name not in holes]
    others = attrgetter(*rest)

    def equals(row: Any, other: Any) -> bool:
        return (
            isinstance(other, cls)
            and own(row) == own(other)
            and others(row.stencil.model)
            == others(other.stencil.model if isinstance(other, Stamped) else other)
        )

    members: dict[str, object] = {name: shared(name) for name in rest}
    # dataclasses.replace calls the class of the row.
    members |= {"__slots__": ("stencil",), "__eq__": equals, "__new__": lambda _, **values: cls(**values)}
    return type(cls.__name__, (cls, Stamped), members)


def emptied(xml: str, marks: Sequence[tuple[str, str]]) -> tuple[str, list[str]] | None:
    """A row's XML with GAP in each hole, and what stood there. `marks` start and end each hole."""
    inside = []
    for start, end in marks:
        before, found, rest = xml.partition(start)
        if not found:
            return None
        value, _, rest = rest.partition(end)
        xml = f"{before}{start}{GAP}{end}{rest}"
        inside.append(value)
    return xml, inside
