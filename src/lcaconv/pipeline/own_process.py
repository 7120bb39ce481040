"""Whether this process may be forked. The command loads this file before it knows what it is to do."""

import sys
import threading

own_process = threading.Event()
"""Set by the command, whose process holds no lock, connection or large data of another program's."""


def may_fork() -> bool:
    return sys.platform == "linux" and own_process.is_set() and threading.active_count() == 1
