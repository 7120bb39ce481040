"""`lcaconv serve`"""

from __future__ import annotations

import argparse
import signal
import sys
import threading
import webbrowser
from contextlib import suppress

from lcaconv.errors import UsageError

_EXAMPLES = """examples:
  lcaconv serve
  lcaconv serve --port 8765 --no-browser

The page is served on 127.0.0.1 only, so your files stay on this computer."""


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lcaconv serve",
        description="Convert, validate and compare on a page in your browser.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
        epilog=_EXAMPLES,
    )
    parser.add_argument("--port", type=int, default=0, metavar="N", help="the port (default: a free one)")
    parser.add_argument("--no-browser", action="store_true", help="only show the address")
    return parser


def run(words: list[str]) -> int:
    options = _parser().parse_args(words)
    try:
        from lcaconv.web.server import Server
    except ModuleNotFoundError as error:
        if (error.name or "").startswith("lcaconv"):
            raise
        raise UsageError(
            'The web page needs the extra "web". Install it in a clone of lcaconv: pip install ".[web]"'
        ) from None
    server = Server(options.port)
    if hasattr(signal, "SIGHUP") and threading.current_thread() is threading.main_thread():
        # Closing the terminal must remove the uploads too.
        signal.signal(signal.SIGHUP, lambda *_: server.stop())
    # Ctrl-C is the ordinary way to end this command.
    with suppress(KeyboardInterrupt):
        print(f"lcaconv is at {server.url} - press Ctrl-C to stop.", file=sys.stderr, flush=True)
        if not options.no_browser:
            # Some browsers return only when they are closed.
            threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
        server.run()
    return 0
