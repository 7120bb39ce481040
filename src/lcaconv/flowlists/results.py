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
    """What the report should say: choices and changes of meaning."""
    unchanged: bool = False
    """The flow already had the target's UUID. Its name and unit may still differ from the list's."""
    assumed: tuple[str, ...] = ()
    """What the input left open, and was chosen."""
    faults: tuple[str, ...] = ()
    """Where the flow's data set is wrong, and was not followed."""
    place: str | None = None
    """The location that the flow's name ends in. It belongs on the exchange."""
    turned: bool = False
    """The target states as an input what was an output, or the reverse, with the same sign."""
    unlisted: bool = False
    """A row of the mapping file asks for this flow, and the target's list does not have it."""

    @property
    def departures(self) -> list[str]:
        """The notes that say how the flow differs from the one wanted, and not only how it was chosen."""
        return [note for note in self.notes if not note.startswith(("chosen among", "the name also fits"))]


class Unmapped(NamedTuple):
    reason: str
