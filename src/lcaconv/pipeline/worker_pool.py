"""Worker processes that end with their parent, and need no other program to be stopped."""

from __future__ import annotations

import gc
import os
import signal
import threading
from contextlib import suppress
from functools import partial
from multiprocessing import Pipe, get_context
from typing import Any

# Unlike multiprocessing, loky does not run the caller's script again in each worker.
from loky import ProcessPoolExecutor

_STOPS = {signal.SIGINT, signal.SIGTERM}


def _start_worker(lifeline: Any, parents_end: Any = None) -> None:
    if parents_end:
        parents_end.close()
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, _STOPS)
    gc.freeze()
    gc.set_threshold(200_000)
    # The parent cleans up after Ctrl-C.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, args=(lifeline,), daemon=True).start()


def _end_with_parent(lifeline: Any) -> None:
    """Nothing is ever sent. The system closes the other end, however the parent ends."""
    with suppress(EOFError, OSError):
        lifeline.recv_bytes()
    os._exit(1)


def _kill(processes: dict[int, Any], reason: str = "") -> None:
    while processes:
        _, process = processes.popitem()
        if process.is_alive():
            with suppress(OSError):
                os.kill(process.pid, getattr(signal, "SIGKILL", signal.SIGTERM))
        process.join()


class WorkerPool(ProcessPoolExecutor):  # type: ignore[misc]
    def __init__(self, workers: int, forks: bool = False) -> None:
        """The workers start with the first task, or with `fork`."""
        self._lifeline = Pipe(duplex=False)
        ends = self._lifeline if forks else self._lifeline[:1]
        context = get_context("fork") if forks else None
        super().__init__(workers, context=context, initializer=_start_worker, initargs=ends)

    def fork(self) -> None:
        """A fork has the parent's signal handlers at first, so signals wait until it has its own."""
        before = signal.pthread_sigmask(signal.SIG_BLOCK, _STOPS)
        try:
            self.submit(int)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def __setattr__(self, name: str, value: Any) -> None:
        # loky looks for a worker's children with psutil or pgrep, and hangs without both. Ours have none.
        # Its thread is changed before it starts, as Ctrl-C can come at any moment after that.
        if name == "_executor_manager_thread" and value is not None:
            value.kill_workers = partial(_kill, self._processes)
        super().__setattr__(name, value)

    def close(self) -> None:
        try:
            # Ctrl-C during the first task can leave a thread that never started, and cannot be joined.
            with suppress(RuntimeError):
                self.shutdown(wait=True, kill_workers=True)
            _kill(self._processes)
        finally:
            for end in self._lifeline:
                end.close()
