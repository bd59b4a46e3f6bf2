"""The addresses that belong to no one project: the home page, the settings and the rule book."""

import datetime
from dataclasses import replace

from fastapi import APIRouter, Request, Response
from starlette.datastructures import FormData
from starlette.responses import HTMLResponse, RedirectResponse

from plancheck.authoring.book import book_html
from plancheck.documents.files import read_bytes
from plancheck.errors import InputError, refuse
from plancheck.law.model import Law
from plancheck.projects import Choice
from plancheck.reports.formats.templating import stylesheet
from plancheck.web import forms, pages
from plancheck.web.answers import Answers
from plancheck.web.dependencies import TheDesk
from plancheck.web.forms import Posted
from plancheck.web.pages import Refused
from plancheck.web.settings import DeskSettings
from plancheck.web.storage import Desk
from plancheck.web.uploads import Upload, check_law_named

router = APIRouter(include_in_schema=False)


@router.get("/report.css")
def report_styles() -> Response:
    return Response(stylesheet(), media_type="text/css")


@router.get("/")
def home(desk: TheDesk, words: str = "") -> Response:
    return pages.home(desk, Refused(), words.strip())


@router.get("/settings")
def settings(desk: TheDesk) -> Response:
    return pages.settings_page(desk, Refused())


@router.post("/settings")
def save_settings(desk: TheDesk, form: Posted) -> Response:
    def change(old: DeskSettings) -> DeskSettings:
        lines = [line.strip() for line in forms.text(form, "letterhead").splitlines() if line.strip()]
        kept = {name: each for name, each in old.comments.items() if name not in forms.texts(form, "remove")}
        letterhead = lines if "letterhead" in form else old.letterhead
        return replace(old, reviewer=forms.text(form, "reviewer"), letterhead=letterhead, comments=kept)

    desk.change_settings(change)
    case = desk.case(forms.text(form, "project"))
    return RedirectResponse(pages.address(case) if case else "/", 303)


@router.post("/projects")
def create(desk: TheDesk, form: Posted) -> Response:
    heading, start = forms.heading(form, Answers()), forms.text(form, "start")
    has_files = any(getattr(file, "filename", "") for file in form.getlist("files"))
    try:
        choice = forms.choice(form)
        if example := pages.examples().get(forms.text(form, "example")):
            files = [Upload(path.name, read_bytes(path)) for path in example[1]]
        elif start != "blank" and (has_files or start != "review"):
            files = forms.uploads(form.getlist("files"))
        elif has_files:
            raise refuse(None, "Files were chosen for an empty project.", "Start the review again to use them.")
        else:
            files, choice = [], replace(choice, date=choice.date or datetime.date.today())
            if start == "review" and not heading.scope and _law(desk, choice).checklist.scopes:
                raise refuse(None, "Nothing says what the permit covers.", "Tick at least one kind of work.")
        case = desk.create(heading, choice, files)
        reviewer, place = forms.text(form, "reviewer"), choice.jurisdiction
        desk.change_settings(
            lambda old: replace(old, reviewer=reviewer or old.reviewer, jurisdiction=str(place or old.jurisdiction))
        )
        return RedirectResponse(pages.address(case), 303)
    except InputError as error:
        return pages.home(desk, Refused(error, form))


def _law(desk: Desk, choice: Choice) -> Law:
    library = desk.library()
    check_law_named((), choice, library)
    return library.law(choice.packs, choice.jurisdiction, choice.date)


@router.get("/rules")
def rule_book(desk: TheDesk, request: Request) -> Response:
    form = FormData([*request.query_params.multi_items()])
    if not form:
        return pages.book_choice(desk, Refused())
    try:
        law = _law(desk, forms.choice(form))
    except InputError as error:
        return pages.book_choice(desk, Refused(error, form))
    return HTMLResponse(book_html(law, desk.library()))
