"""The processes of an input by their ids. What each needs of the others waits on disk."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Iterator
from pathlib import Path

from lcaconv.converter_kit.layout import Head
from lcaconv.pipeline.makers import lineage
from lcaconv.pipeline.needs import Need, unpacked_needs
from lcaconv.pivot.ids import derive_id


class Roster:
    """Of processes with one id, the newest version keeps it, else the first. The others get derived ones."""

    def __init__(self, scratch: Path) -> None:
        self.lookup_heads: dict[str, Head] = {}
        self._in_order: list[Head] = []
        self._heads: dict[str, Head] | None = None
        self._holders: dict[str, int] = {}
        self._batches: list[tuple[int, dict[int, str]]] = []
        self._replaced: dict[int, bytes] = {}
        self._path = scratch / "needs"

    @property
    def heads(self) -> dict[str, Head]:
        if self._heads is None:
            self._heads = {head.id: head for head in self._in_order}
        return self._heads

    def all_heads(self) -> dict[str, Head]:
        """With those of the lookup, unless the input has their id."""
        return self.heads | {key: head for key, head in self.lookup_heads.items() if key not in self.heads}

    def admit(self, heads: list[Head], needs: list[tuple[str, bytes]], lookups: list[Head]) -> dict[int, str]:
        """Take a batch, with the file and the packed needs of each process.

        Returns the derived ids by position. A newer version in a later batch adds to that very dict.
        """
        for head in lookups:
            if _is_newer(head, self.lookup_heads.setdefault(head.id, head._replace(is_background=True))):
                self.lookup_heads[head.id] = head._replace(is_background=True)
        new_ids: dict[int, str] = {}
        if not heads:
            return new_ids
        self._batches.append((len(self._in_order), new_ids))
        self._heads = None
        for head in heads:
            index = len(self._in_order)
            self._in_order.append(head)
            if (holder := self._holders.setdefault(head.id, index)) != index:
                if _is_newer(head, self._in_order[holder]):
                    self._holders[head.id], index = index, holder
                self._give_derived_id(index)
        with self._path.open("ab") as file:
            pickle.dump(zlib.compress(pickle.dumps(needs), 1), file)
        return new_ids

    def _give_derived_id(self, index: int) -> None:
        head = self._in_order[index]
        start, new_ids = next(batch for batch in reversed(self._batches) if batch[0] <= index)
        key = new_ids[index - start] = derive_id(head.id, "repeated", index)
        self._in_order[index] = head._replace(id=key, activity_id=None, stated_id=head.stated_id or head.id)

    def replace_needs(self, batch_number: int, position: int, needs: bytes) -> None:
        """For a process whose links were corrected. Batches without heads are not counted."""
        self._replaced[self._batches[batch_number][0] + position] = needs

    def needs(self) -> Iterator[tuple[Head, str, list[Need]]]:
        """Each process with the name of its file."""
        if not self._batches:
            return
        with self._path.open("rb") as file:
            for start, _ in self._batches:
                for index, (name, data) in enumerate(pickle.loads(zlib.decompress(pickle.load(file))), start):
                    yield self._in_order[index], name, unpacked_needs(self._replaced.get(index, data))


def _is_newer(head: Head, other: Head) -> bool:
    return head.version > other.version and lineage(head) == lineage(other)
