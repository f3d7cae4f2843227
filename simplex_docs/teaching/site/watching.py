"""Serves a site to this computer alone, and tells when it must be built again."""

import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from typing import Any

from simplex_docs.errors import SimplexDocsError
from simplex_docs.layers import FOLDER_FILE, command_layers
from simplex_docs.resolving import resolve
from simplex_docs.teaching.site.digests import Dependencies, file_digest
from simplex_docs.teaching.site.records import Site
from simplex_docs.teaching.site.sources import find_problems

_HOST, _USUAL_PORT = "127.0.0.1", 8000
_PAUSE_SECONDS = 0.3


class _Handler(SimpleHTTPRequestHandler):
    def send_head(self) -> Any:
        # A page elsewhere could point a name of its own at this computer, and read the answers.
        if self.headers.get("Host", _HOST).partition(":")[0] not in (_HOST, "localhost"):
            return self.send_error(HTTPStatus.FORBIDDEN)
        return super().send_head()

    def guess_type(self, path: str | os.PathLike[str]) -> str:
        if Path(path).suffix in (".md", ".txt", ".tex"):
            return "text/plain; charset=utf-8"
        return super().guess_type(path)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """Requests would bury the reports of the builds."""


class _Server(ThreadingHTTPServer):
    # On Windows this would let two servers share one port.
    allow_reuse_address = os.name != "nt"

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that hangs up is no fault of ours."""


@contextmanager
def serving(folder: Path) -> Iterator[str]:
    """Provides the address: the usual port, or any other if that is taken."""
    handler = partial(_Handler, directory=str(folder))
    for port in (_USUAL_PORT, 0):
        with suppress(OSError):
            server = _Server((_HOST, port), handler)
            break
    else:
        raise SimplexDocsError(f"cannot serve the site: no port of {_HOST} can be opened.")
    with server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://{_HOST}:{server.server_port}/"
        finally:
            server.shutdown()


class Watcher:
    """Made before the first build, so that a save during any build is noticed after it."""

    def __init__(self, site: Site) -> None:
        self._site = site
        self._problems = self._state_of_problems()

    def wait_for_change(self, uses: dict[str, str]) -> None:
        """`uses` are the styles and templates that the last build read, with their digests."""
        while True:
            time.sleep(_PAUSE_SECONDS)
            before, self._problems = self._problems, self._state_of_problems()
            now = Dependencies(self._site.folder)
            if before != self._problems or any(now.digest(n) != seen for n, seen in uses.items()):
                return

    def _state_of_problems(self) -> list[object]:
        state: list[object] = [file_digest(FOLDER_FILE)]
        try:
            layers = command_layers(self._site.given)
            templates = layers.settings().templates
            state.append(Dependencies(self._site.folder).note([templates] if templates else []))
            for file in find_problems(self._site, templates):
                with suppress(OSError):
                    status = (self._site.folder / file.name).stat()
                    state.append((file.name, status.st_mtime_ns, status.st_size))
            state.append(resolve(layers))
        except SimplexDocsError as error:
            state.append(str(error))
        return state
