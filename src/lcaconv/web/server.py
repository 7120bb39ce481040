"""Listening on this computer only, and cleaning up afterwards."""

from __future__ import annotations

import socket

import uvicorn

from lcaconv.errors import UsageError
from lcaconv.web.routes import make_app
from lcaconv.web.store import Store

UPLOAD_BYTES = 4 * 1024**3
KEEP_SECONDS = 3600.0


class Server:
    def __init__(
        self, port: int, upload_bytes: int = UPLOAD_BYTES, keep_seconds: float = KEEP_SECONDS
    ) -> None:
        if not 0 <= port <= 65535:
            raise UsageError(f"The port must be between 0 and 65535, not {port}.")
        try:
            self._socket = socket.create_server(("127.0.0.1", port))
        except OSError:
            raise UsageError(
                f"Port {port} is in use or not allowed. Choose another, or leave out --port."
            ) from None
        self.port: int = self._socket.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}/"
        self.store = Store(keep_seconds)
        app = make_app(self.store, self.port, upload_bytes)
        config = uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            proxy_headers=False,
            ws="none",
            timeout_graceful_shutdown=2,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        try:
            self._server.run([self._socket])
        finally:
            self._socket.close()
            self.store.close()

    def stop(self) -> None:
        self._server.should_exit = True
