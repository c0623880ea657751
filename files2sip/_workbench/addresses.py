"""The addresses below the secret: the pages, their actions, reports and downloads."""

import json
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from pydantic import ConfigDict, ValidationError, validate_call
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Mount, Route

from files2sip._flows.job_setup import speaking
from files2sip._standard.findings import Error, error
from files2sip._system.files import cause_of
from files2sip._system.stored import DAMAGE, open_stored
from files2sip._workbench import built
from files2sip._workbench.actions import ACTIONS, wait
from files2sip._workbench.desk import Desk
from files2sip._workbench.finding_lists import listed

_PAGES = {path.name: path for path in Path(__file__).with_name("pages").iterdir()}
# Windows takes types from its registry, where scripts are often plain text.
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_REPORT_POLICY = (
    "sandbox allow-scripts allow-modals; default-src 'none'; style-src 'unsafe-inline'; "
    "script-src 'unsafe-inline'; form-action 'none'; frame-ancestors 'none'"
)


def application(desk: Desk, secret: str) -> Starlette:
    def answer(work: Callable[[], Response]) -> Response:
        try:
            with speaking(desk.language):
                return work()
        except Error as failure:
            return _json({"findings": listed(failure.findings, desk.language)}, 409)

    async def act(request: Request) -> Response:
        name, body = request.path_params["name"], await request.body()
        return await run_in_threadpool(answer, lambda: _act(desk, name, body))

    def report(request: Request) -> Response:
        return answer(lambda: _report(desk, request.path_params["name"]))

    def download(request: Request) -> Response:
        return answer(lambda: _download(desk, **request.path_params))

    routes = [
        Route("/api/{name}", act, methods=["POST"]),
        Route("/reports/{name}", report),
        Route("/files/{index:int}/{side}", download),
        Route("/", _page),
        Route("/{name}", _page),
    ]
    return Starlette(routes=[Mount(f"/{secret}", routes=routes)])


def _page(request: Request) -> Response:
    if path := _PAGES.get(request.path_params.get("name", "index.html")):
        return Response(path.read_bytes(), media_type=_TYPES.get(path.suffix))
    return Response(status_code=404)


def _json(value: object, status: int = 200) -> Response:
    """As ASCII, since a name on disk may hold what UTF-8 cannot."""
    return Response(json.dumps(value, separators=(",", ":")), status, media_type="application/json")


@cache
def _checked(name: str) -> Callable[..., Any]:
    return validate_call(config=ConfigDict(arbitrary_types_allowed=True))(ACTIONS[name])


def _act(desk: Desk, name: str, body: bytes) -> Response:
    try:
        arguments = json.loads(body)
        if name in ACTIONS and isinstance(arguments, dict):
            result = _checked(name)(desk, **arguments)
            return _json(wait(desk, -1) if result is None else result)
    except (ValidationError, json.JSONDecodeError, UnicodeDecodeError):
        pass
    raise Error(error("workbench", name, "workbench.bad-request"))


def _report(desk: Desk, name: str) -> Response:
    for path in (path for path in built.reports(desk) if path.name == name):
        headers = {"Content-Security-Policy": _REPORT_POLICY}
        return Response(path.read_bytes(), headers=headers, media_type="text/html")
    return Response(status_code=404)


def _download(desk: Desk, index: int, side: str) -> Response:
    """Only ever to be saved: no browser shows or runs it."""
    name, address = built.address(desk, index, side)

    opened = ExitStack()
    try:
        stream = opened.enter_context(open_stored(address))
    except DAMAGE as fault:
        raise Error(error("unreadable", name, "file.unreadable", cause=cause_of(fault))) from None

    def chunks() -> Iterator[bytes]:
        with opened:
            while chunk := stream.read(1 << 20):
                yield chunk

    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, errors='replace')}",
        "Content-Security-Policy": "sandbox; default-src 'none'",
    }
    return StreamingResponse(chunks(), headers=headers, media_type="application/octet-stream")
