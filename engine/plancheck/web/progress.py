"""Lets the page ask how far an upload has got, and see its first sheet while the rest is read."""

from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, HTTPException, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from plancheck.buildings.progress import telling
from plancheck.errors import Refusal
from plancheck.reviews.plans.sheets import plan_files

router = APIRouter(include_in_schema=False)
_PREVIEW_PIXELS = 900


@dataclass
class _Work:
    words: str = "Receiving the files"
    first_sheet: bytes = b""

    def tell(self, words: str) -> None:
        self.words = words or "Checking the building"


_running: dict[str, _Work] = {}
_own: ContextVar[_Work | None] = ContextVar("work", default=None)


class Progress:
    """Follows a request that has `?progress=NAME`."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        query = parse_qsl(scope.get("query_string", b"").decode("latin-1"))
        if not (name := dict(query).get("progress")):
            return await self._app(scope, receive, send)
        others = urlencode([pair for pair in query if pair[0] != "progress"]).encode()
        work = _running[name] = _Work()
        token = _own.set(work)
        try:
            with telling(work.tell):
                await self._app({**scope, "query_string": others}, receive, send)
        finally:
            _own.reset(token)
            _running.pop(name, None)


def open_first(paths: list[Path]) -> None:
    """Refuses a locked or damaged PDF before any other file is read."""
    for file in plan_files(paths):
        plans, work = file.plans, _own.get()
        if work and not work.first_sheet:
            with suppress(Refusal):  # reading the set names the sheet
                work.first_sheet = plans.render(1, _PREVIEW_PIXELS / max(*plans.sizes[0], 1))


@router.get("/progress/{name}")
async def progress(name: str) -> dict[str, object]:
    work = _running.get(name, _Work())
    return {"words": work.words, "has_sheet": bool(work.first_sheet)}


@router.get("/progress/{name}/sheet")
async def first_sheet(name: str) -> Response:
    if not (picture := _running.get(name, _Work()).first_sheet):
        raise HTTPException(404, "No sheet is being read.")
    return Response(picture, media_type="image/png")
