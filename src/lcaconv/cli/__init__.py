"""The command line. It only calls the public interface and shows what that returns."""

from __future__ import annotations

import atexit
import gc
import os
import signal
import sys
import threading
from collections.abc import Sequence
from importlib import import_module

from lcaconv.errors import LcaconvError

COMMANDS = ("validate", "inspect", "diff", "serve")
"""Each is a module here with a function `run`. Without one of these words, the command converts."""


def _interrupt(*_: object) -> None:
    raise KeyboardInterrupt


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    command = words.pop(0) if words and words[0] in COMMANDS else "convert"
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    if arguments is None and threading.current_thread() is threading.main_thread():
        # Stopping the command then cleans up as Ctrl-C does.
        signal.signal(signal.SIGTERM, _interrupt)
        # Loading the models makes many objects and no garbage, and neither does leaving.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
    try:
        return int(import_module(f"lcaconv.cli.{command}").run(words))
    except LcaconvError as error:
        print(f"lcaconv: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("lcaconv: interrupted.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
