"""Keeps a database that is slow to build in the user's cache folder."""

from __future__ import annotations

import os
import sqlite3
import zlib
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import BinaryIO

_CHECKSUM_SIZE = 4


def cache_folder() -> Path:
    if chosen := os.environ.get("LCACONV_CACHE"):
        return Path(chosen).expanduser().absolute()
    from platformdirs import user_cache_path

    return user_cache_path("lcaconv", appauthor=False).absolute()


def open_cached(name: str, build: Callable[[sqlite3.Connection], None]) -> sqlite3.Connection:
    """The database of this name, built anew if it is absent or damaged. It is only to be read."""
    path = cache_folder() / name
    with suppress(OSError, sqlite3.Error):
        if _is_whole(path):
            # The file is replaced but never changed, so it needs no locks, which network drives lack.
            uri = path.as_uri().replace("file://", "file:////" if path.drive.startswith("\\") else "file://")
            database = sqlite3.connect(f"{uri}?immutable=1&mode=ro", uri=True, check_same_thread=False)
            database.execute("SELECT count(*) FROM sqlite_master").fetchone()
            return database
    database = sqlite3.connect(":memory:", check_same_thread=False)
    build(database)
    with suppress(OSError, sqlite3.Error):
        _save(database, path)
    return database


def _checksum(file: BinaryIO, size: int) -> bytes:
    crc = 0
    while size > 0 and (block := file.read(min(size, 1 << 18))):
        crc = zlib.crc32(block, crc)
        size -= len(block)
    return crc.to_bytes(_CHECKSUM_SIZE)


def _is_whole(path: Path) -> bool:
    """SQLite does not notice a changed value, which here would be a wrong flow or factor."""
    with path.open("rb") as file:
        size = os.fstat(file.fileno()).st_size - _CHECKSUM_SIZE
        return size > 0 and _checksum(file, size) == file.read()


def _save(database: sqlite3.Connection, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f"{path.name}.{os.urandom(6).hex()}.tmp")
    try:
        with closing(sqlite3.connect(temporary)) as copy:
            copy.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            database.backup(copy)
        with temporary.open("r+b") as file:
            # SQLite ignores what follows its last page.
            checksum = _checksum(file, os.fstat(file.fileno()).st_size)
            file.seek(0, os.SEEK_END)
            file.write(checksum)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
