"""The routes. They serve the page and nothing else, so scripts should use the Python interface."""

from __future__ import annotations

from importlib.resources import files

from anyio import from_thread, to_thread
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

import lcaconv
from lcaconv.driver.registry import traits_of
from lcaconv.flowlists.names import FLOW_LISTS
from lcaconv.format_table import FORMATS
from lcaconv.web.actions import Order, Task
from lcaconv.web.guard import Guard
from lcaconv.web.store import Job, Refusal, Store
from lcaconv.web.uploads import Upload, check_size, receive, size_text

_ORDER_BYTES = 10_000
_STATIC = {
    "index.html": "text/html",
    "style.css": "text/css",
    "icon.svg": "image/svg+xml",
    **dict.fromkeys(("main.js", "picker.js", "results.js", "requests.js"), "text/javascript"),
}
# The report has a policy of its own. Here it also gets an origin of its own, so it cannot use the routes.
_REPORT_POLICY = "sandbox allow-scripts; frame-ancestors 'self'"


def make_app(store: Store, port: int, upload_bytes: int) -> Starlette:
    async def static(request: Request) -> Response:
        name = request.path_params.get("name", "index.html")
        if name not in _STATIC:
            raise Refusal("There is no such page.", 404)
        return Response(
            files("lcaconv.web").joinpath("static").joinpath(name).read_bytes(), media_type=_STATIC[name]
        )

    async def settings(_: Request) -> Response:
        formats = [(row.name, row.title, bool(traits_of(row).one_file)) for row in FORMATS.values()]
        limits = {
            "bytes": upload_bytes,
            "size": size_text(upload_bytes),
            "minutes": round(store.keep_seconds / 60),
        }
        return JSONResponse(
            {"version": lcaconv.__version__, "formats": formats, "flow_lists": FLOW_LISTS, "limits": limits}
        )

    async def upload(request: Request) -> Response:
        check_size(int(request.headers.get("content-length", 0)), upload_bytes)
        pieces = request.stream()

        async def next_piece() -> bytes:
            return await anext(pieces, b"")

        try:
            with store.filling(Upload) as made:
                await to_thread.run_sync(receive, made, lambda: from_thread.run(next_piece), upload_bytes)
        except OSError as error:
            raise Refusal(f"The files cannot be stored: {error.strerror}.", 507) from None
        return JSONResponse({"id": made.id}, 201)

    async def start(request: Request) -> Response:
        body = b""
        async for piece in request.stream():
            if len(body := body + piece) > _ORDER_BYTES:
                raise Refusal("The request is too long.", 413)
        try:
            task = Task(Order.model_validate_json(body), store)
        except ValidationError as error:
            problem = error.errors()[0]
            where = ".".join(map(str, problem["loc"])) or "its form"
            raise Refusal(f"The request is not understood ({where}: {problem['msg']}).") from None
        return JSONResponse({"id": store.start(task.run, task.uploads, task.rename).id}, 201)

    async def watch(request: Request) -> Response:
        job = store.find(Job, request.path_params["id"])
        if request.method == "DELETE":
            job.cancelled = True
        state = job.state
        done = {"result": job.result, "files": list(job.files)} if state == "done" else {}
        return JSONResponse({"state": state, "progress": job.progress, "error": job.error, **done})

    async def download(request: Request) -> Response:
        job, key = store.find(Job, request.path_params["id"]), request.path_params["file"]
        if job.state != "done" or key not in job.files:
            raise Refusal("There is no such file.", 404)
        path, name = job.files[key]
        if key != "report":
            return FileResponse(path, filename=name, media_type="application/octet-stream")
        headers = {"Content-Security-Policy": _REPORT_POLICY}
        return FileResponse(path, 200, headers, "text/html", filename=name, content_disposition_type="inline")

    async def refuse(_: Request, error: Exception) -> Response:
        return JSONResponse({"error": str(error)}, error.status if isinstance(error, Refusal) else 400)

    return Starlette(
        routes=[
            Route("/", static),
            Route("/static/{name}", static),
            Route("/settings", settings),
            Route("/uploads", upload, methods=["POST"]),
            Route("/jobs", start, methods=["POST"]),
            Route("/jobs/{id}", watch, methods=["GET", "DELETE"]),
            Route("/jobs/{id}/{file}", download),
        ],
        middleware=[Middleware(Guard, port=port)],
        exception_handlers={Refusal: refuse, ClientDisconnect: refuse},
    )
