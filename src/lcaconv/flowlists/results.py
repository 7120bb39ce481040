"""What translating one flow gives."""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from lcaconv.pivot.flow import Flow

How: TypeAlias = Literal["mapping file", "UUID", "name", "CAS number"]


class Match(NamedTuple):
    flow: Flow
    """The flow of the target list, with nothing of the source flow in it."""
    unit: str
    factor: float
    """The new amount per old amount. Always positive."""
    how: How
    notes: tuple[str, ...] = ()
    """What the report should say: choices, assumptions and changes of meaning."""
    unchanged: bool = False
    """The flow already had the target's UUID. Its name and unit may still differ from the list's."""


class Unmapped(NamedTuple):
    reason: str
