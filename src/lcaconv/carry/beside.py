"""Carries that ride in the side file, for formats without room for them.

There is one for each process, so they wait on disk: memory must not follow the size of a database.
"""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from lcaconv.carry.difference import encode
from lcaconv.converter_kit.interface import Block
from lcaconv.errors import OutputError

PREFIX = "process "
"""With a process's id, the key of its carry among the stored entries."""


def as_text(block: Block) -> str:
    return encode(
        [block.version, block.origin, [(name, key, json.loads(text)) for name, key, text in block.entries]]
    )


def from_text(text: str) -> Block:
    version, origin, entries = json.loads(text)
    return Block(str(version), origin, [(name, key, encode(content)) for name, key, content in entries])


@dataclass
class Carries:
    """It holds only a path, so workers can be given it."""

    path: Path

    def __bool__(self) -> bool:
        return self.path.exists()

    def add(self, entries: Iterable[tuple[str, str]]) -> None:
        try:
            with closing(sqlite3.connect(self.path)) as database, database:
                database.execute("PRAGMA synchronous = OFF")
                database.execute("CREATE TABLE IF NOT EXISTS carries (key UNIQUE, text)")
                database.executemany("INSERT OR IGNORE INTO carries VALUES (?, ?)", entries)
        except sqlite3.OperationalError as error:
            raise OutputError(f"A temporary file cannot be written: {error}") from None

    def get(self, process_id: str) -> str | None:
        with closing(sqlite3.connect(self.path)) as database:
            row = database.execute("SELECT text FROM carries WHERE key = ?", [PREFIX + process_id]).fetchone()
        return row[0] if row else None

    def __iter__(self) -> Iterator[tuple[str, str]]:
        if self:
            with closing(sqlite3.connect(self.path)) as database:
                yield from database.execute("SELECT key, text FROM carries ORDER BY rowid")
