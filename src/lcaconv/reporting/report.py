"""The report that every operation returns. Its entries wait on disk, so it suits a whole database."""

from __future__ import annotations

import json
import pickle
import threading
import weakref
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import TYPE_CHECKING, NamedTuple

from lcaconv.reporting import summaries
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.frames import data_frame
from lcaconv.reporting.seal import JSON_END, sealed
from lcaconv.reporting.topics import Tally, Topic, tallies_of
from lcaconv.reporting.verdict import verdict_of

if TYPE_CHECKING:
    import pandas

VERSION = 1
_IN_MEMORY = 2 * 1024**2


class Packed(NamedTuple):
    """Entries as they travel from a worker."""

    data: bytes
    counts: Counter[tuple[Kind, str]]
    tallies: dict[Topic, Tally]


def pack(entries: list[Entry]) -> Packed:
    counts: Counter[tuple[Kind, str]] = Counter()
    for entry in entries:
        counts[entry.kind, entry.field] += entry.occurrences
    data = zlib.compress(pickle.dumps([tuple(entry) for entry in entries]), 1)
    return Packed(data, counts, tallies_of(entries))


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
    flow_list: str | None = None
    """The list that elementary flows were moved to, with its version. None if they were left as they are."""

    def __post_init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._chunks: list[tuple[int, int, set[Kind]]] = []
        self._tallies: dict[Topic, Tally] = {}
        self._lock = threading.Lock()
        self._rename: Callable[[str], str] | None = None
        weakref.finalize(self, self._file.close)

    def _add(self, entries: Packed | list[Entry]) -> None:
        data, counts, tallies = entries if isinstance(entries, Packed) else pack(entries)
        if counts:
            with self._lock:
                self._chunks.append(
                    (self._file.seek(0, 2), self._file.write(data), {kind for kind, _ in counts})
                )
            self.counts.update(counts)
            for topic, tally in tallies.items():
                self._tallies.setdefault(topic, Tally()).take(tally)

    def entries(self, *kinds: Kind | str) -> Iterator[Entry]:
        """The entries of the given kinds, or all of them."""
        wanted = set(map(Kind, kinds or Kind))
        for start, size, present in self._chunks:
            if present & wanted:
                with self._lock:
                    self._file.seek(start)
                    data = self._file.read(size)
                found = (Entry._make(row) for row in pickle.loads(zlib.decompress(data)) if row[0] in wanted)
                yield from map(self._renamed, found) if self._rename else found

    def _renamed(self, entry: Entry) -> Entry:
        rename = self._rename
        return entry._replace(file=rename(entry.file), message=rename(entry.message)) if rename else entry

    def __deepcopy__(self, memo: object) -> Report:
        # A report is finished when a user gets it, and its entries are in a file.
        return self

    def __iter__(self) -> Iterator[Entry]:
        return self.entries()

    def count(self, kind: Kind | str) -> int:
        return sum(number for (known, _), number in self.counts.items() if known == Kind(kind))

    @property
    def ok(self) -> bool:
        """No input failed and, if the conversion was strict, nothing was lost."""
        return not (self.count(Kind.FAILED) or (self.strict and self.count(Kind.LOST)))

    def summary(self) -> str:
        """At most 24 lines of 100 columns: what was written, and what to check before calculating."""
        return summaries.as_text(verdict_of(self), self.output)

    def to_pandas(self) -> pandas.DataFrame:
        """One row for each entry."""
        return data_frame(
            (*Entry._fields, "occurrences"), ((e.kind.value, *e[1:], e.occurrences) for e in self)
        )

    def rename_files(self, rename: Callable[[str], str]) -> None:
        """From now on, pass each entry's file and message through `rename`: to hide a folder, say."""
        self._rename = rename

    def _repr_html_(self) -> str:
        return summaries.as_html(verdict_of(self), self.output)

    def __repr__(self) -> str:
        return self.summary()

    def json_chunks(self) -> Iterator[str]:
        """The report as JSON, in pieces."""
        return sealed(self._json_body(), JSON_END)

    def _json_body(self) -> Iterator[str]:
        head = {
            "version": VERSION,
            "target": self.target,
            "processes": self.processes,
            "values": self.values,
            "values_outside": self.values_outside,
            "counts": {kind.value: self.count(kind) for kind in Kind},
            "flow_list": self.flow_list,
            "mapped_flows": self.mapped_flows,
            "unmapped_flows": [flow._asdict() for flow in self.unmapped_flows],
        }
        yield json.dumps(head)[:-1] + ', "entries": ['
        for number, entry in enumerate(self):
            yield (",\n" if number else "\n") + json.dumps(entry._asdict())

    def _add_all(self, groups: Iterable[list[Entry]]) -> None:
        self._add([entry for entries in groups for entry in entries])
