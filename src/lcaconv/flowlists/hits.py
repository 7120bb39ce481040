"""What looking a flow up in a list gives."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple, Protocol

from lcaconv.flowlists.tables import Entry
from lcaconv.pivot.compartments import Levels

LEVEL_BREAK = "|"
"""Between the levels of a compartment, in the database of a list."""


class Rank(IntEnum):
    """What a key is to its flow. The lowest is tried first."""

    LISTED = 0
    OTHER_LIST = 1
    FORMER = 2
    SYNONYM = 3
    CAS = 4


class Hit(NamedTuple):
    """A flow that the tables know, and where they lead it."""

    name: str
    context: Levels
    unit: str
    factor: float
    """Units of the target per `unit`. 0 if the row lacks the factor that it needs."""
    note: str
    target: Entry | None
    """None if no row leads on from it. If one is refused, the note says why."""
    place: str
    rank: int


class FlowList(Protocol):
    """What matching asks of a list."""

    @property
    def release(self) -> str | None:
        """Of a built-in list, which the tables know only in part."""

    def by_id(self, flow_id: str) -> Hit | None: ...

    def listed(self, flow_id: str) -> Entry | None: ...

    def by_key(self, key: str, place: str | None = None) -> list[Hit]: ...
