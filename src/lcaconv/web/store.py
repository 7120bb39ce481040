"""Uploads and jobs: their folders, their threads, and their end."""

from __future__ import annotations

import secrets
import shutil
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal, TypeVar

from lcaconv.errors import LcaconvError

_AT_ONCE = 4


class Refusal(LcaconvError):
    """A request that is not carried out, with a sentence for the user."""

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


class _Cancelled(BaseException):
    """No Exception, so that nothing on the way takes it for one data set's failure."""


@dataclass
class Item:
    id: str
    folder: Path
    last_used: float = field(default_factory=time.monotonic)
    users: int = 1
    """It does not expire while it is being filled, or while a job reads it."""


@dataclass
class Job(Item):
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    progress: float = 0.0
    cancelled: bool = False
    error: str | None = None
    result: object = None
    files: dict[str, tuple[Path, str]] = field(default_factory=dict)
    """What can be downloaded, each with the name to save it under."""

    def advance(self, share: float) -> None:
        if self.cancelled:
            raise _Cancelled
        self.progress = share


T = TypeVar("T", bound=Item)


class Store:
    def __init__(self, keep_seconds: float) -> None:
        self.keep_seconds = keep_seconds
        self._temporary = TemporaryDirectory(prefix="lcaconv-web-", ignore_cleanup_errors=True)
        self.folder = Path(self._temporary.name)
        self._items: dict[str, Item] = {}
        self._lock = threading.Lock()
        self._threads = ThreadPoolExecutor(_AT_ONCE)
        self._closed = threading.Event()
        threading.Thread(target=self._expire, daemon=True).start()

    def _new(self, kind: type[T]) -> T:
        # The folder is not named by the id, which would then show wherever a path does.
        item = kind(secrets.token_urlsafe(24), self.folder / secrets.token_hex(8))
        item.folder.mkdir()
        with self._lock:
            self._items[item.id] = item
        return item

    @contextmanager
    def filling(self, kind: type[T]) -> Iterator[T]:
        """A new item, which is removed at once unless the block completes."""
        item = self._new(kind)
        try:
            yield item
        except BaseException:
            shutil.rmtree(item.folder, ignore_errors=True)
            raise
        finally:
            self._release([item])

    def find(self, kind: type[T], key: str) -> T:
        with self._lock:
            item = self._items.get(key)
            if not isinstance(item, kind):
                raise Refusal(
                    "These files were not used for a while and have been removed. Choose them again.", 404
                )
            item.last_used = time.monotonic()
            return item

    def start(
        self, work: Callable[[Job], object], reads: Iterable[Item], explain: Callable[[str], str]
    ) -> Job:
        job, used = self._new(Job), list(reads)
        with self._lock:
            for item in used:
                item.users += 1
        self._threads.submit(self._run, job, work, used, explain)
        return job

    def _run(
        self, job: Job, work: Callable[[Job], object], used: list[Item], explain: Callable[[str], str]
    ) -> None:
        try:
            job.advance(0)
            job.result = work(job)
            job.advance(1)
            job.state = "done"
        except (_Cancelled, Exception) as error:
            job.files, job.result = {}, None
            shutil.rmtree(job.folder, ignore_errors=True)
            known = isinstance(error, LcaconvError)
            message = str(error) if known else f"lcaconv met an error of its own: {error!r}"
            job.error = None if job.cancelled else explain(message)
            job.state = "cancelled" if job.cancelled else "failed"
        finally:
            self._release([job, *used])

    def _release(self, items: list[Item]) -> None:
        with self._lock:
            for item in items:
                item.users -= 1
                item.last_used = time.monotonic()

    def _expire(self) -> None:
        while not self._closed.wait(min(self.keep_seconds / 4, 30)):
            with self._lock:
                oldest = time.monotonic() - self.keep_seconds
                expired = [
                    item for item in self._items.values() if not item.users and item.last_used < oldest
                ]
                for item in expired:
                    del self._items[item.id]
            for item in expired:
                shutil.rmtree(item.folder, ignore_errors=True)

    def close(self) -> None:
        self._closed.set()
        with self._lock:
            for item in self._items.values():
                if isinstance(item, Job):
                    item.cancelled = True
        try:
            self._threads.shutdown(cancel_futures=True)
        finally:
            self._temporary.cleanup()
