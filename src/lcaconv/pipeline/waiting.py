"""The processes between the two passes. Those of a large input wait on disk."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from lcaconv.pipeline.first_pass import Batch
from lcaconv.pipeline.packing import packed, unpack
from lcaconv.pipeline.second_pass import Task
from lcaconv.pipeline.standard_links import Shadow, shadow_without_carry
from lcaconv.pivot.process import Process


@dataclass
class Waiting:
    """The processes of one batch, each with the name of its file."""

    path: Path
    size: int
    new_ids: dict[int, str]
    in_memory: list[tuple[str, Process]] | None = None

    @classmethod
    def of(cls, batch: Batch, path: Path, new_ids: dict[int, str]) -> Waiting:
        if batch.packed:
            path.write_bytes(batch.packed)
        if batch.packed_shadows:
            path.with_suffix(".shadows").write_bytes(batch.packed_shadows)
        return cls(path, len(batch.heads), new_ids, None if batch.packed else batch.processes)

    def task(self) -> Task:
        return Task(self.path.read_bytes() if self.in_memory is None else self.in_memory, self.new_ids)

    def processes(self) -> list[tuple[str, Process]]:
        return unpack(self.path.read_bytes()) if self.in_memory is None else self.in_memory

    def replace(self, processes: list[tuple[str, Process]]) -> None:
        if self.in_memory is None:
            self.path.write_bytes(packed(processes))
        else:
            self.in_memory = processes

    def shadows(self) -> Iterator[Shadow]:
        """One for each process."""
        path = self.path.with_suffix(".shadows")
        carried: list[Shadow] = unpack(path.read_bytes()) if path.exists() else []
        yield from carried
        covered = {position for shadow in carried for position in shadow.positions}
        for position, (file, process) in enumerate(self.processes() if len(covered) < self.size else ()):
            if position not in covered:
                yield shadow_without_carry(file, position, process)
