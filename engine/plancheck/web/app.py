"""Puts the routes, the guards and the error pages together."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.staticfiles import StaticFiles

from plancheck.errors import InputError, Problem, refuse
from plancheck.limits import UPLOAD_BYTES
from plancheck.version import __version__
from plancheck.web import (
    api,
    desk_routes,
    document_routes,
    live,
    lookup,
    model_panel,
    pages,
    progress,
    project_routes,
    worksheet,
)
from plancheck.web.guards import Guards
from plancheck.web.plans import routes as plans
from plancheck.web.storage import Desk

# Windows takes these from its registry, where .js is often plain text. A browser would then run none of the page.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css"}


def create_app(folder: Path, law_folders: Sequence[Path] = (), most_bytes: int = UPLOAD_BYTES) -> FastAPI:
    # FastAPI's own documentation pages load scripts from other sites.
    app = FastAPI(
        title="plancheck", version=__version__, openapi_url=f"{api.PREFIX}/openapi.json", docs_url=None, redoc_url=None
    )
    app.state.desk = Desk(folder.resolve(), [path.resolve() for path in law_folders])
    app.include_router(desk_routes.router)
    app.include_router(project_routes.router)
    app.include_router(document_routes.router)
    app.include_router(live.router)
    app.include_router(lookup.router)
    app.include_router(worksheet.router)
    app.include_router(model_panel.router)
    app.include_router(plans.router)
    app.include_router(progress.router)
    app.include_router(api.router)
    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/static", StaticFiles(directory=pages.STATIC))
    for fault in (InputError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(fault, _tell)
    app.add_middleware(progress.Progress)
    app.add_middleware(Guards, most_bytes=most_bytes)
    return app


def _tell(request: Request, fault: Exception) -> Response:
    status, error = _as_input_error(fault)
    folder = request.app.state.desk.folder
    if request.url.path.startswith(api.PREFIX) or request.headers.get("accept") == "application/json":
        return api.faults(error.problems, status, folder)
    response = pages.page("error.html", folder, pages.Refused(error))
    response.status_code = status
    return response


def _as_input_error(fault: Exception) -> tuple[int, InputError]:
    if isinstance(fault, InputError):
        return pages.Refused(fault).status, fault
    if isinstance(fault, HTTPException):
        return fault.status_code, refuse(None, fault.detail)
    if isinstance(fault, RequestValidationError):
        causes = (f"{'.'.join(map(str, each['loc'][1:]))}: {each['msg']}." for each in fault.errors())
        return 422, InputError(*(Problem(None, cause, f"See {api.PREFIX}/openapi.json.") for cause in causes))
    return 500, refuse(None, "This is a fault in plancheck, not a verdict.", "Please report what the server printed.")
