"""The command line. It only calls the public interface and shows what that returns."""

from __future__ import annotations

import atexit
import gc
import glob
import os
import signal
import sys
import threading
from collections.abc import Sequence
from importlib import import_module
from itertools import islice

from lcaconv.errors import LcaconvError
from lcaconv.pipeline.own_process import own_process

COMMANDS = ("convert", "validate", "inspect", "diff", "serve")
"""Each is a module here with a function `run`. Without one of these words, the command converts."""

_NO_PATTERN = ("-o", "--output", "--report", "--unmapped", "--flows", "--process")


def _interrupt(*_: object) -> None:
    raise KeyboardInterrupt


def _matches(pattern: str) -> list[str]:
    """As on Windows, only * and ? are wildcards. A name that exists, or matches nothing, stays as it is."""
    if os.path.lexists(pattern) or not {"*", "?"} & set(pattern):
        return [pattern]
    return sorted(glob.glob(pattern.replace("[", "[[]"), recursive=True)) or [pattern]


def _expanded(words: list[str]) -> list[str]:
    """Windows shells leave wildcards to the program. Only inputs and lookups are patterns."""
    result: list[str] = []
    rest = iter(words)
    for word in rest:
        option, equals, value = word.partition("=")
        if word == "--":
            result += [word, *(name for pattern in rest for name in _matches(pattern))]
        elif option == "--lookup" and (value := value if equals else next(rest, "")):
            result += [part for name in _matches(value) for part in (option, name)]
        elif word in _NO_PATTERN:
            result += [word, *islice(rest, 1)]
        else:
            result += [word] if word.startswith("-") else _matches(word)
    return result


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
        # pydantic would search every installed package for plugins, and the command uses none.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
        own_process.set()
    try:
        return int(import_module(f"lcaconv.cli.{command}").run(_expanded(words)))
    except LcaconvError as error:
        print(f"lcaconv: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("lcaconv: interrupted.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
