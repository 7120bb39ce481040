"""The report that every operation returns. Its entries wait on disk, so it suits a whole database."""

from __future__ import annotations

import json
import pickle
import threading
import weakref
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import NamedTuple

from lcaconv.reporting.entries import Entry, Kind

VERSION = 1
_IN_MEMORY = 2 * 1024**2
_FAILURES_SHOWN = 8
_FIELDS_SHOWN = 3


class Packed(NamedTuple):
    """Entries as they travel from a worker."""

    data: bytes
    counts: Counter[tuple[Kind, str]]


def pack(entries: list[Entry]) -> Packed:
    counts: Counter[tuple[Kind, str]] = Counter()
    for entry in entries:
        counts[entry.kind, entry.field] += entry.occurrences
    return Packed(zlib.compress(pickle.dumps([tuple(entry) for entry in entries]), 1), counts)


class UnmappedFlow(NamedTuple):
    """An elementary flow that the target's list does not have."""

    id: str
    name: str
    compartment: tuple[str, ...]
    unit: str | None
    reason: str
    candidates: tuple[str, ...]


@dataclass(eq=False, repr=False)
class Report:
    """What a conversion did. Iterate over it for the entries."""

    target: str | None = None
    output: Path | None = None
    strict: bool = False
    processes: int = 0
    """How many were written, or read if there is no target."""
    values: int = 0
    """How many values they hold, with their flows, sources and contacts."""
    values_outside: int = 0
    """How many of those are not in a standard field: carried, or lost without a carry."""
    mapped_flows: int = 0
    unmapped_flows: list[UnmappedFlow] = field(default_factory=list)
    counts: Counter[tuple[Kind, str]] = field(default_factory=Counter)
    """How often each kind occurred, by field."""

    def __post_init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._chunks: list[tuple[int, int, set[Kind]]] = []
        self._lock = threading.Lock()
        weakref.finalize(self, self._file.close)

    def _add(self, entries: Packed | list[Entry]) -> None:
        data, counts = entries if isinstance(entries, Packed) else pack(entries)
        if counts:
            with self._lock:
                self._chunks.append(
                    (self._file.seek(0, 2), self._file.write(data), {kind for kind, _ in counts})
                )
            self.counts.update(counts)

    def entries(self, *kinds: Kind | str) -> Iterator[Entry]:
        """The entries of the given kinds, or all of them."""
        wanted = set(map(Kind, kinds or Kind))
        for start, size, present in self._chunks:
            if present & wanted:
                with self._lock:
                    self._file.seek(start)
                    data = self._file.read(size)
                yield from (
                    Entry._make(row) for row in pickle.loads(zlib.decompress(data)) if row[0] in wanted
                )

    def __iter__(self) -> Iterator[Entry]:
        return self.entries()

    def count(self, kind: Kind | str) -> int:
        return sum(number for (known, _), number in self.counts.items() if known == Kind(kind))

    @property
    def ok(self) -> bool:
        """No input failed and, if the conversion was strict, nothing was lost."""
        return not (self.count(Kind.FAILED) or (self.strict and self.count(Kind.LOST)))

    def summary(self) -> str:
        """A few lines, however large the report: each failure, then counts by kind and field."""
        done = f"Wrote {self._processes()} to {self.output}" if self.output else f"Read {self._processes()}"
        lines = [done + "."]
        if total := self.mapped_flows + len(self.unmapped_flows):
            lines.append(f"{self.mapped_flows:,} of {total:,} elementary flows are on the target's list.")
        for kind in Kind:
            fields = Counter({name: number for (known, name), number in self.counts.items() if known == kind})
            if fields:
                lines.append(f"  {kind:<12} {fields.total():>9,}  {_commonest(fields)}".rstrip())
            if kind is Kind.FAILED and fields:
                shown = [
                    f"    {entry}"
                    for _, entry in zip(range(_FAILURES_SHOWN), self.entries(kind), strict=False)
                ]
                more = fields.total() - len(shown)
                lines += shown + ([f"    and {more:,} more; --report names them all"] if more else [])
        return "\n".join(lines)

    def _processes(self) -> str:
        return f"{self.processes:,} process{'' if self.processes == 1 else 'es'}"

    def __repr__(self) -> str:
        return self.summary()

    def json_chunks(self) -> Iterator[str]:
        """The report as JSON, in pieces."""
        head = {
            "version": VERSION,
            "target": self.target,
            "processes": self.processes,
            "values": self.values,
            "values_outside": self.values_outside,
            "counts": {kind.value: self.count(kind) for kind in Kind},
            "mapped_flows": self.mapped_flows,
            "unmapped_flows": [flow._asdict() for flow in self.unmapped_flows],
        }
        yield json.dumps(head)[:-1] + ', "entries": ['
        for number, entry in enumerate(self):
            yield (",\n" if number else "\n") + json.dumps(entry._asdict())
        yield "\n]}\n"

    def _add_all(self, groups: Iterable[list[Entry]]) -> None:
        self._add([entry for entries in groups for entry in entries])


def _commonest(fields: Counter[str]) -> str:
    named = [(name, number) for name, number in fields.most_common() if name]
    text = ", ".join(f"{name[-40:]} ({number:,})" for name, number in named[:_FIELDS_SHOWN])
    return text + (f" and {len(named) - _FIELDS_SHOWN} more" if len(named) > _FIELDS_SHOWN else "")
