"""Running tasks in order, here or in worker processes, with a bounded number under way."""

from __future__ import annotations

import gc
import os
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkstemp
from typing import Any, Generic, TypeVar

from lcaconv.errors import LcaconvError, UsageError
from lcaconv.memo import NO_MEMO
from lcaconv.pipeline.own_process import may_fork

C = TypeVar("C")
T = TypeVar("T")
R = TypeVar("R")

WORKERS_ABOVE = 3 * 1024**2
"""Less input than this is done before workers would have started."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


_loaded: dict[str, Any] = {}


def _load(path: str) -> Any:
    if (context := _loaded.get(path)) is None:
        # First, so that the new context takes the memory of the old one.
        _loaded.clear()
        with without_gc(), open(path, "rb") as file:
            context = _loaded[path] = pickle.load(file)
    return context


@contextmanager
def without_gc() -> Iterator[None]:
    """A task makes a million objects and next to no cycles, so the search for cycles waits until its end."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _run(function: Callable[[C, T], R], context: C, number: int, task: T) -> R:
    getattr(context, "memo", NO_MEMO).begin(number)
    with without_gc():
        return function(context, task)


class _Stored(Generic[C, T, R]):
    """A function and its context. The context is large, so it reaches each worker once, through a file."""

    def __init__(self, function: Callable[[C, T], R], path: str) -> None:
        self._function = function
        self._path = path

    def __call__(self, number: int, task: T) -> R:
        return _run(self._function, _load(self._path), number, task)


class Workers:
    def __init__(self, jobs: int | None, executor: Executor | None, scratch: Path) -> None:
        if jobs is not None and jobs < 1:
            raise UsageError(f"jobs must be 1 or more, not {jobs}")
        self._jobs = jobs or cores()
        # A Dask client is no Executor, but has one.
        inner = getattr(executor, "get_executor", None)
        self._executor: Executor | None = inner(pure=False) if inner else executor
        self._own: Any = None
        self._scratch = scratch

    def start(self, input_bytes: int, load: Callable[[], object] = lambda: None) -> None:
        """`load` imports what the tasks will need, so that forks do not each have to."""
        if self._executor is None and self._jobs > 1 and input_bytes > WORKERS_ABOVE:
            from lcaconv.pipeline.worker_pool import WorkerPool

            workers = min(self._jobs, 1 + input_bytes // 1024**2)
            self._executor = self._own = WorkerPool(workers, forks := may_fork())
            if forks:
                load()
                self._own.fork()

    @property
    def are_elsewhere(self) -> bool:
        return self._executor is not None

    def close(self) -> None:
        if self._own:
            self._own.close()

    def map(
        self, function: Callable[[C, T], R], context: C, tasks: Iterable[T], small: bool = False
    ) -> Iterator[R]:
        if self._executor is None or small:
            yield from (_run(function, context, number, task) for number, task in enumerate(tasks))
            return
        handle, path = mkstemp(dir=self._scratch)
        with os.fdopen(handle, "wb") as file:
            pickle.dump(context, file)
        stored = _Stored(function, path)
        pending: deque[Future[R]] = deque()
        try:
            for number, task in enumerate(tasks):
                pending.append(self._executor.submit(stored, number, task))
                if len(pending) > 2 * self._jobs:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        except BrokenExecutor:
            raise LcaconvError(
                "A worker was killed, perhaps for lack of memory. Nothing was written; try fewer jobs."
            ) from None
        finally:
            # Our own pool is about to be closed, and stumbles then over a future that was cancelled.
            for future in () if self._own else pending:
                future.cancel()
