"""Building blocks for the schemas' identity constraints, which xsdata's metadata does not hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")
Note: TypeAlias = Callable[[object, str, object, str], None]
"""Records a finding: the object, the field, the value and the problem."""


def renumber(items: Sequence[Any], attribute: str, field: str, note: Note, valid: range) -> set[int]:
    """Give each item a number of its own within a range, and return the numbers."""
    taken = {getattr(item, attribute) for item in items}
    free = (number for number in count(max(valid.start, 0)) if number not in taken)
    seen: set[int] = set()
    for item in items:
        number = getattr(item, attribute)
        if number is None or number in seen or number not in valid:
            if number in seen:
                note(item, field, number, "is not unique; renumbered")
            number = next(free)
            setattr(item, attribute, number)
        seen.add(number)
    return seen


def first_of_each(items: Iterable[T], key: Callable[[T], object], field: str, note: Note) -> list[T]:
    """The items, less those that repeat a key. Items without a key all stay."""
    kept: dict[object, T] = {}
    for item in items:
        value = key(item)
        if kept.setdefault(id(item) if value is None else value, item) is not item:
            note(item, field, value, "is not unique; left out")
    return list(kept.values())
