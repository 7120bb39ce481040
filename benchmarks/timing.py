"""The time and memory that a whole program takes."""

from __future__ import annotations

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

# A child starts with the peak memory of its parent, so a small program starts each command.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print("", status, time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak resident memory of the largest process."""
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def timed(command: list[object], folder: Path, statuses: tuple[int, ...] = (0,), **variables: str) -> Run:
    words = [sys.executable, "-S", "-c", _LAUNCHER, *map(str, command)]
    environment = os.environ | variables
    # An installed program has its bytecode.
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    done = subprocess.run(
        words, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    status, seconds, cpu_seconds, peak = map(float, done.stdout.split()[-4:])
    if os.waitstatus_to_exitcode(int(status)) not in statuses:
        sys.exit(f"{command} failed:\n{done.stderr[-2000:]}")
    return Run(seconds, cpu_seconds, peak / (1024**2 if sys.platform == "darwin" else 1024), done.stderr)
