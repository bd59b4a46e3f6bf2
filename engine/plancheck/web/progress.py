"""Lets a page that is waiting on an upload ask how far the reading has got."""

from fastapi import APIRouter, Request
from starlette.types import ASGIApp, Receive, Scope, Send

from plancheck.buildings.progress import telling

router = APIRouter(include_in_schema=False)


class Progress:
    """Keeps the last line that any request told. The desk serves one reviewer."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        with telling(lambda words: setattr(scope["app"].state, "progress", words)):
            await self._app(scope, receive, send)


@router.get("/progress")
async def progress(request: Request) -> dict[str, str]:
    return {"words": getattr(request.app.state, "progress", "")}
