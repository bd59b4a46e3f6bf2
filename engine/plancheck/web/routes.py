"""What each address of the web page does."""

import datetime
from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, get_args
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from starlette.datastructures import FormData
from starlette.responses import HTMLResponse, RedirectResponse

from plancheck.authoring.book import book_html
from plancheck.documents.files import read_bytes
from plancheck.errors import InputError, quoted, refuse
from plancheck.reports.formats.templating import stylesheet
from plancheck.reports.rendering import FORMATS, Settings, render
from plancheck.reviews.decisions.record import Action, Item
from plancheck.reviews.decisions.store import record_decision, record_round
from plancheck.web import forms, pages
from plancheck.web.forms import Posted
from plancheck.web.pages import Refused
from plancheck.web.storage import Desk, ReviewFolder
from plancheck.web.submittals import Submittal
from plancheck.web.uploads import Upload, check_law_named

router = APIRouter(include_in_schema=False)


def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


TheDesk = Annotated[Desk, Depends(_desk)]


def _case(project: str, desk: TheDesk) -> ReviewFolder:
    if case := desk.cases().get(project):
        return case
    raise HTTPException(404, f"There is no project {quoted(project)} in this folder.")


TheCase = Annotated[ReviewFolder, Depends(_case)]


@router.get("/report.css")
def report_styles() -> Response:
    return Response(stylesheet(), media_type="text/css")


@router.get("/")
def home(desk: TheDesk) -> Response:
    return pages.home(desk, Refused())


@router.post("/projects")
def create(desk: TheDesk, form: Posted) -> Response:
    name, start = forms.text(form, "name"), forms.text(form, "start")
    try:
        if example := pages.examples().get(forms.text(form, "example")):
            files = [Upload(example[1].name, read_bytes(example[1]))]
        elif start != "blank":
            files = forms.uploads(form.getlist("files"))
        elif any(getattr(file, "filename", "") for file in form.getlist("files")):
            raise refuse(None, "Files were chosen for an empty project.", "Press 'Check these files' to use them.")
        else:
            files, name = [], name or "New project"
        return RedirectResponse(pages.address(desk.create(name, forms.choice(form), files)), 303)
    except InputError as error:
        return pages.home(desk, Refused(error, form))


@router.get("/projects/{project}")
def review(case: TheCase, request: Request) -> Response:
    return pages.review_page(case, request.query_params, Refused())


def _save(
    case: ReviewFolder, request: Request, form: FormData, what: str, change: Callable[[Submittal], object]
) -> Response:
    try:
        with case.changing(forms.text(form, "version")) as submittal:
            change(submittal)
    except InputError as error:
        return pages.review_page(case, request.query_params, Refused(error, form))
    return RedirectResponse(f"{pages.address(case)}?{urlencode({**request.query_params, 'saved': what})}", 303)


@router.post("/projects/{project}/answers")
def answer(case: TheCase, request: Request, form: Posted) -> Response:
    def change(submittal: Submittal) -> None:
        answers = submittal.answers()
        if kind := forms.text(form, "not_absent"):
            answers.absent = [other for other in answers.absent if other != kind]
        else:
            forms.answer_questions(answers, form, submittal.check().questions)
        submittal.save_answers(answers)

    return _save(case, request, form, "answers", change)


@router.post("/projects/{project}/law")
def choose_law(case: TheCase, request: Request, form: Posted) -> Response:
    return _save(case, request, form, "law", lambda submittal: replace(submittal, choice=forms.choice(form)).save())


@router.post("/projects/{project}/decisions")
def decide(case: TheCase, request: Request, form: Posted) -> Response:
    def change(_: Submittal) -> None:
        now = case.review()
        finding = now.finding(Item(*forms.parts_of(forms.text(form, "item"), len(Item._fields))))
        action = next((each for each in get_args(Action) if each == forms.text(form, "action")), None)
        if finding is None or action is None:
            raise forms.garbled()
        by, reason, day = (forms.text(form, name) for name in ("by", "reason", "decided"))
        seen = len(now.record.history)
        record_decision(case.decisions_path, now.report, finding, action, by, reason, forms.day(day), seen)

    return _save(case, request, form, "decision", change)


@router.post("/projects/{project}/resubmittals")
def resubmit(case: TheCase, request: Request, form: Posted) -> Response:
    return _save(
        case, request, form, "resubmittal", lambda old: case.resubmit(old, forms.uploads(form.getlist("files")))
    )


def _attachment(case: ReviewFolder, format: str, content: bytes) -> Response:
    name = quote(f"{case.id}-submittal-{case.numbers()[-1]}{FORMATS[format].suffixes[0]}")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"}
    return Response(content, media_type=FORMATS[format].media_type, headers=headers)


@router.post("/projects/{project}/letter")
def letter(case: TheCase, request: Request, form: Posted) -> Response:
    """Not a link, because issuing a letter fixes the corrections' numbers."""
    try:
        with case.changing(forms.text(form, "version")):
            now, today = case.review(), datetime.date.today()
            content = render(now, "pdf", Settings(letter_date=today))
            record_round(case.decisions_path, now.report, today)
    except InputError as error:
        return pages.review_page(case, request.query_params, Refused(error, form))
    return _attachment(case, "pdf", content)


@router.get("/projects/{project}/report/{format}")
def report(case: TheCase, format: str) -> Response:
    if format not in FORMATS or format == "pdf":
        raise HTTPException(404, "There is no such report.")
    content = render(case.review(), format)
    return HTMLResponse(content) if format == "html" else _attachment(case, format, content)


def _facts_page(case: ReviewFolder, kind: str, element: str, refused: Refused) -> Response:
    if response := pages.facts_page(case, kind, element, refused):
        return response
    raise HTTPException(404, f"There is no kind of element {quoted(kind)} in this law.")


@router.get("/projects/{project}/facts")
def facts(case: TheCase, kind: str = "", element: str = "") -> Response:
    return _facts_page(case, kind, element, Refused())


@router.post("/projects/{project}/facts")
def save_facts(case: TheCase, form: Posted, kind: str = "", element: str = "") -> Response:
    try:
        with case.changing(forms.text(form, "version")) as submittal:
            answers, id = submittal.answers(), element or _new_id(submittal, kind, forms.text(form, "id"))
            if "remove" in form:
                answers.facts.pop((kind, id), None)
            else:
                answers.facts.setdefault((kind, id), {})
                for (_, _, name), words in forms.typed_facts(form).items():
                    answers.put(kind, id, name, words)
            submittal.save_answers(answers)
    except InputError as error:
        return _facts_page(case, kind, element, Refused(error, form))
    return RedirectResponse(f"{pages.address(case)}?saved=answers", 303)


def _new_id(submittal: Submittal, kind: str, id: str) -> str:
    if not id:
        raise refuse(None, "The new element has no id.", "Give it the mark that it has on the plans.")
    if any(id in (other.id, other.label) for other in submittal.check().building.elements.get(kind, ())):
        raise refuse(None, f"The id {quoted(id)} is taken.", "Choose another.")
    return id


@router.get("/rules")
def rule_book(desk: TheDesk, request: Request) -> Response:
    form = FormData([*request.query_params.multi_items()])
    if not form:
        return pages.book_choice(desk, Refused())
    try:
        choice = forms.choice(form)
        library = desk.library()
        check_law_named((), choice, library)
        law = library.law(choice.packs, choice.jurisdiction, choice.date)
    except InputError as error:
        return pages.book_choice(desk, Refused(error, form))
    return HTMLResponse(book_html(law, library))
