"""The processes of a comparison. Each waits on disk, and is loaded when its turn comes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeVar

from lcaconv.converter_kit.layout import Head
from lcaconv.flowlists.translation import untranslated
from lcaconv.memo import Memo
from lcaconv.pipeline.catalogue import head_of
from lcaconv.pipeline.input_reader import InputReader
from lcaconv.pipeline.packing import packed, unpack
from lcaconv.pipeline.second_pass import Task
from lcaconv.pivot.process import Process

T = TypeVar("T")
_EXCHANGES_IN_A_TASK = 1000


class _Place(NamedTuple):
    path: str
    start: int
    size: int


class StoredProcess(NamedTuple):
    head: Head
    exchanges: int
    where: _Place | Process

    @classmethod
    def in_memory(cls, process: Process) -> StoredProcess:
        return cls(head_of(process), len(process.exchanges), process)

    def load(self, memo: Memo | None = None) -> Process:
        if isinstance(where := self.where, Process):
            return where
        with open(where.path, "rb") as file:
            file.seek(where.start)
            process: Process = unpack(file.read(where.size), memo)[0]
        return process


@dataclass
class _Context:
    scratch: Path
    memo: Memo = field(default_factory=Memo)


def _one_by_one(context: _Context, task: Task) -> list[tuple[Head, int, bytes]]:
    items = unpack(task.processes, context.memo) if isinstance(task.processes, bytes) else task.processes
    processes = (untranslated(process._with(seal={})) for _, process in items)
    return [(head_of(p), len(p.exchanges), packed([p], context.memo, context.scratch)) for p in processes]


def store(reader: InputReader) -> list[StoredProcess]:
    """All that it has read, with the flows that they had at first. The two sides differ in their order."""
    stored, path = [], str(reader.scratch / "processes")
    with open(path, "wb") as file:
        for rows in reader.workers.map(_one_by_one, _Context(reader.scratch), reader.tasks()):
            for head, exchanges, data in rows:
                stored.append(StoredProcess(head, exchanges, _Place(path, file.tell(), file.write(data))))
    return stored


def loaded(stored: Iterable[StoredProcess]) -> Iterator[Process]:
    memo = Memo()
    return (item.load(memo) for item in stored)


def in_tasks(items: Iterable[T], exchanges: Callable[[T], int]) -> Iterator[list[T]]:
    task: list[T] = []
    size = 0
    for item in items:
        task.append(item)
        # The rest of a process is about as much as ten exchanges.
        if (size := size + exchanges(item) + 10) >= _EXCHANGES_IN_A_TASK:
            yield task
            task, size = [], 0
    if task:
        yield task
