"""Which entries of a report can change a result, and a running count of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto

from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.link_fields import INFERRED_LINK, NO_PROVIDER, STATED_LINK, UNSOLVABLE

SCHEMA = "schema: "
"""Starts the message of every violation of a format's rules, so that `validate` can tell them apart."""
NOT_READ = "was not read, as it "
"""Starts the message about a skipped file that may hold inventory data."""
ABSENT = "its provider is not in the input or --lookup"
NO_MAKER = "no process in the input or --lookup provides it"
RECEIVER_PICKS = "; the receiving software will pick a maker by itself"
NO_TOTAL = "an EPD declares it by module, without a total; software that reads no modules finds none"
FIXED_SHARE = (
    "an allocation formula became a number, which parameters no longer move; "
    "to vary it, change them in the source and convert again"
)

FLOW = "exchange.flow"
BY_MODULE = "amount"
UNKNOWN_AMOUNT = "exchange.unknown"
UNKNOWN_UNIT = "exchange.flow.unit.unknown"
UNALLOCATED = "allocation.none"


class Topic(Enum):
    UNREAD = auto()
    UNMAPPED = auto()
    NO_PROVIDER = auto()
    UNDECIDED = auto()
    """Processes make it, but none could be chosen."""
    UNSOLVABLE = auto()
    BY_MODULE = auto()
    UNKNOWN_AMOUNT = auto()
    ABSENT_FLOW = auto()
    UNKNOWN_UNIT = auto()
    UNALLOCATED = auto()
    INFERRED_LINK = auto()
    ASSUMED_FLOW = auto()
    NEAR_FLOW = auto()
    CONTRADICTION = auto()
    OTHER = auto()
    """Its message says what it is."""


def _rows(topic: Topic, kind: Kind, *fields: str) -> dict[tuple[Kind, str], Topic]:
    return {(kind, name): topic for name in fields}


_AMOUNTS = ("exchange/@amount", "exchange/@meanValue", "exchange/meanAmount", "exchanges/amount")
_BY_FIELD = {
    **_rows(Topic.UNMAPPED, Kind.UNMAPPED, FLOW),
    **_rows(Topic.UNDECIDED, Kind.UNLINKED, NO_PROVIDER),
    **_rows(Topic.UNSOLVABLE, Kind.REPAIRED, UNSOLVABLE),
    **_rows(Topic.BY_MODULE, Kind.ASSUMED, BY_MODULE),
    **_rows(Topic.UNKNOWN_AMOUNT, Kind.FILLED_IN, UNKNOWN_AMOUNT, *_AMOUNTS),
    **_rows(Topic.ABSENT_FLOW, Kind.FILLED_IN, FLOW),
    **_rows(Topic.UNKNOWN_UNIT, Kind.FILLED_IN, UNKNOWN_UNIT),
    **_rows(Topic.UNALLOCATED, Kind.ASSUMED, UNALLOCATED),
    **_rows(Topic.INFERRED_LINK, Kind.ASSUMED, INFERRED_LINK),
    **_rows(Topic.ASSUMED_FLOW, Kind.ASSUMED, FLOW),
    **_rows(Topic.NEAR_FLOW, Kind.CHANGED, "flow (check)"),
    **_rows(Topic.CONTRADICTION, Kind.REPAIRED, "exchange/resultingAmount", "exchange/referenceToVariable"),
    **_rows(Topic.OTHER, Kind.LOST, "exchange.amount"),
    **_rows(Topic.OTHER, Kind.SKIPPED, "libraries"),
    **_rows(Topic.OTHER, Kind.REPAIRED, STATED_LINK, "exchange.amount", "exchange.reference", "flow.unit"),
    **_rows(Topic.OTHER, Kind.REPAIRED, "allocation", "allocationFactors", "defaultAllocationMethod"),
    **_rows(Topic.OTHER, Kind.REPAIRED, "epd:amount", "exchanges/isAvoidedProduct"),
    **_rows(Topic.OTHER, Kind.FILLED_IN, "exchange.direction", "exchange.reference"),
    **_rows(Topic.OTHER, Kind.CHANGED, "id", "allocation", "exchange.reference", FLOW),
}
_NAMED = (Topic.UNMAPPED, Topic.NO_PROVIDER, Topic.UNDECIDED)


def topic_of(entry: Entry) -> Topic | None:
    """None if no result depends on it. Failures have no topic either: each is named."""
    kind, message = entry.kind, entry.message
    if kind is Kind.CARRIED_ONLY or message.startswith(SCHEMA):
        return None
    if kind is Kind.UNLINKED and message.startswith((ABSENT, NO_MAKER)) and RECEIVER_PICKS not in message:
        return Topic.NO_PROVIDER
    if kind is Kind.SKIPPED and message.startswith(NOT_READ):
        return Topic.UNREAD
    # A writer that knows an importer to misread its output names the profile that prevents it.
    counts = kind in (Kind.UNLINKED, Kind.ASSUMED) or (kind is Kind.CHANGED and "--profile" in message)
    return _BY_FIELD.get((kind, entry.field), Topic.OTHER if counts else None)


@dataclass
class Reason:
    """The entries of a topic that have one message."""

    first: Entry
    datasets: int = 0
    occurrences: int = 0


@dataclass
class Tally:
    """The entries of one topic."""

    datasets: int = 0
    reasons: dict[str, Reason] = field(default_factory=dict)
    names: Counter[str] = field(default_factory=Counter)
    """How often each flow is concerned, where the most used are to be named."""

    @property
    def occurrences(self) -> int:
        return sum(reason.occurrences for reason in self.reasons.values())

    def commonest(self) -> list[Reason]:
        return sorted(self.reasons.values(), key=lambda reason: -reason.datasets)

    def count(self, first: Entry, datasets: int, occurrences: int) -> None:
        reason = self.reasons.setdefault(first.message, Reason(first))
        reason.datasets += datasets
        reason.occurrences += occurrences

    def take(self, other: Tally) -> None:
        self.datasets += other.datasets
        self.names.update(other.names)
        for reason in other.reasons.values():
            self.count(reason.first, reason.datasets, reason.occurrences)


def tallies_of(entries: Iterable[Entry]) -> dict[Topic, Tally]:
    """Counted as the entries come, so that a verdict need not read them from disk."""
    tallies: dict[Topic, Tally] = {}
    seen: set[tuple[object, ...]] = set()

    def is_new(*key: object) -> bool:
        known = key in seen
        seen.add(key)
        return not known

    for entry in entries:
        if topic := topic_of(entry):
            tally = tallies.setdefault(topic, Tally())
            where = (topic, entry.file, entry.dataset_id)
            tally.datasets += is_new(*where)
            first = entry._replace(values=entry.values[:1], lines=())
            tally.count(first, is_new(*where, entry.message), entry.occurrences)
            tally.names.update(entry.values if topic in _NAMED else ())
    return tallies
