"""The closed set of things that a report can say."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple


class Kind(StrEnum):
    """What happened to a value. The most serious comes first."""

    FAILED = "failed"
    LOST = "lost"
    UNMAPPED = "unmapped"
    UNLINKED = "unlinked"
    ASSUMED = "assumed"
    SKIPPED = "skipped"
    REPAIRED = "repaired"
    FILLED_IN = "filled in"
    CHANGED = "changed"
    CARRIED_ONLY = "carried only"

    @property
    def meaning(self) -> str:
        return _MEANINGS[self]


_MEANINGS = {
    Kind.FAILED: "It could not be read or converted, and is not in the output.",
    Kind.LOST: "It is neither in a standard field nor carried.",
    Kind.UNMAPPED: "The target's lists do not have this flow or unit, so it was kept as it is.",
    Kind.UNLINKED: "No single process provides this input.",
    Kind.ASSUMED: "The input left something open that can change a result, and lcaconv chose.",
    Kind.SKIPPED: "It is not inventory data, or could not be used.",
    Kind.REPAIRED: "The input breaks its schema, or contradicts itself, here.",
    Kind.FILLED_IN: "The target needs a value that the input lacks.",
    Kind.CHANGED: "It is stated another way in the output.",
    Kind.CARRIED_ONLY: "It comes back with lcaconv, but other software does not see it.",
}


class Entry(NamedTuple):
    """One thing that happened to one field of one data set, with every value that it happened to."""

    kind: Kind
    file: str
    dataset: str
    dataset_id: str
    field: str
    message: str
    values: tuple[str, ...] = ()
    lines: tuple[int, ...] = ()

    @property
    def occurrences(self) -> int:
        return max(len(self.values), len(self.lines), 1)

    def __str__(self) -> str:
        where = [self.file, f"line {self.lines[0]}" if self.lines else "", self.field]
        value = f" ({self.values[0][:80]!r})" if self.values else ""
        place = ", ".join(filter(None, where))
        return f"{place}: {self.message}{value}" if place else self.message + value


class Log:
    """Collects the entries of one data set."""

    def __init__(self, file: str = "", dataset: str = "", dataset_id: str = "") -> None:
        self.file = file
        self.dataset = dataset
        self.dataset_id = dataset_id
        self.count = 0
        """Grows with all that is added."""
        self._groups: dict[tuple[Kind, str, str], tuple[list[str], list[int]]] = {}

    def add(
        self, kind: Kind, field: str, message: str, value: object = None, line: int | None = None
    ) -> None:
        self.count += 1
        key = kind, field, message
        values, lines = self._groups.get(key) or self._groups.setdefault(key, ([], []))
        if value is not None:
            values.append(str(value))
        if line is not None:
            lines.append(line)

    def extend(self, kind: Kind, field: str, message: str, values: Iterable[object]) -> None:
        self.count += 1
        self._groups.setdefault((kind, field, message), ([], []))[0].extend(map(str, values))

    def take(self, other: Log) -> None:
        """Add what another log holds, after what this one does."""
        self.count += other.count
        for key, (values, lines) in other._groups.items():
            own = self._groups.setdefault(key, ([], []))
            own[0].extend(values)
            own[1].extend(lines)

    def entries(self) -> list[Entry]:
        return [
            Entry(kind, self.file, self.dataset, self.dataset_id, field, message, tuple(values), tuple(lines))
            for (kind, field, message), (values, lines) in self._groups.items()
        ]
