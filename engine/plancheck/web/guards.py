"""Keeps other sites' pages away from the desk, and bounds what a request may send."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    # With no referrer at all, a browser would hide the origin of the desk's own forms.
    "Referrer-Policy": "same-origin",
    "Cache-Control": "private, no-cache",
}


class Guards:
    def __init__(self, app: ASGIApp, most_bytes: int) -> None:
        self._app = app
        self._most_bytes = most_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        headers, received = Headers(scope=scope), 0
        declared = headers.get("content-length", "")

        async def capped() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if max(received, int(declared) if declared.isdecimal() else 0) > self._most_bytes:
                size = f"{self._most_bytes / 1_000_000:g} MB"
                raise HTTPException(413, f"The upload is larger than {size}. Check such files with 'plancheck check'.")
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        objection = _objection(scope["method"], headers)
        return await (PlainTextResponse(objection, 403) if objection else self._app)(scope, capped, with_headers)


def _objection(method: str, headers: Headers) -> str:
    host = headers.get("host", "")
    if not _LOOPBACK.fullmatch(host):
        return "plancheck answers only at 127.0.0.1 or localhost. Open the address that it printed."
    own = f"http://{host}"
    foreign = headers.get("origin", own) != own or headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    if foreign and method not in ("GET", "HEAD"):
        return "This request came from another site's page. Use plancheck's own page."
    return ""
