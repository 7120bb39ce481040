"""An input in which every field has a value that can be looked for, or changed."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple


class Spot(NamedTuple):
    """One occurrence of a field."""

    path: str
    value: Any
    set: Callable[[Any], None]
    others: list[Any]
    """Other values that it can have, to be tried in turn."""
    part: Any = None
    """The exchange or parameter that it belongs to."""


@dataclass
class Specimen:
    spots: list[Spot]
    save: Callable[[Path], object]
    only: Callable[[Iterable[Any]], AbstractContextManager[None]] = lambda parts: nullcontext()
    """Leaves out what these parts do not need, to save time."""
    has_parts: bool = False


class Markers:
    """Values that occur once."""

    def __init__(self) -> None:
        self._count = 100

    def _next(self) -> int:
        self._count += 1
        return self._count

    def text(self) -> str:
        return f"q{self._next()}q"

    def number(self) -> float:
        return self._next() + 0.28125

    def uuid(self) -> str:
        return f"{self._next():08x}-aaaa-4bbb-8ccc-dddddddddddd"

    def cas(self) -> str:
        return f"{100000 + self._next()}-11-1"

    def day(self) -> str:
        return f"{1200 + self._next()}-03-04"


def formula(amount: float, variable: str, number: int) -> str:
    """It gives the amount, as writers leave out a formula that does not, and has a marker."""
    return f"{2 * amount} / 2 + 0 * {variable} * {number}.28125"
