"""The addresses that give a project's letter and its other documents."""

import datetime
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Request, Response
from starlette.responses import HTMLResponse

from plancheck.errors import InputError
from plancheck.reports.rendering import FORMATS, Settings, render
from plancheck.reviews.decisions.store import record_round
from plancheck.web import forms, pages
from plancheck.web.dependencies import TheCase, TheDesk, desk_of
from plancheck.web.forms import Posted
from plancheck.web.pages import Refused
from plancheck.web.review_view import LETTERS
from plancheck.web.storage import Desk, ReviewFolder

router = APIRouter(include_in_schema=False)


def _attachment(case: ReviewFolder, format: str, content: bytes) -> Response:
    sort = f"-{format}" if format in ("calculations", "handout", "alternative") else ""
    name = quote(f"{case.id}-submittal-{case.numbers()[-1]}{sort}{FORMATS[format].suffixes[0]}")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
    return Response(content, media_type=FORMATS[format].media_type, headers=headers)


@router.post("/projects/{project}/letter")
def letter(case: TheCase, request: Request, form: Posted) -> Response:
    """Not a link, because issuing a letter fixes the corrections' numbers."""
    format = forms.text(form, "format") or "pdf"
    if format not in LETTERS:
        raise HTTPException(404, "There is no such form of the letter.")
    try:
        with case.changing(forms.text(form, "version")):
            now, today = case.review(), datetime.date.today()
            content = render(now, format, _signed(desk_of(request), today))
            record_round(case.decisions_path, now.report, today)
    except InputError as error:
        if request.headers.get("accept") == "application/json":
            raise
        return pages.review_page(desk_of(request), case, request.query_params, Refused(error, form))
    return _attachment(case, format, content)


@router.get("/projects/{project}/draft")
def draft(case: TheCase) -> Response:
    """The letter to read over. It records nothing, so it has no letterhead or signer."""
    content = render(
        case.review(), "pdf", Settings(letter_date=datetime.date.today(), letterhead=("Draft: not issued",))
    )
    return Response(content, media_type=FORMATS["pdf"].media_type)


def _signed(desk: Desk, day: datetime.date | None = None) -> Settings:
    own = desk.settings()
    return Settings(letter_date=day, reviewer=own.reviewer, letterhead=tuple(own.letterhead))


@router.get("/projects/{project}/report/{format}")
def report(desk: TheDesk, case: TheCase, format: str) -> Response:
    if format not in FORMATS or format in LETTERS:
        raise HTTPException(404, "There is no such report.")
    content = render(case.review(), format, _signed(desk))
    return HTMLResponse(content) if format.endswith("html") else _attachment(case, format, content)
