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
from plancheck.law.model import Law
from plancheck.projects import Choice
from plancheck.reports.formats.templating import stylesheet
from plancheck.reports.rendering import FORMATS, Settings, render
from plancheck.reviews.decisions.record import Action, Item
from plancheck.reviews.decisions.store import record_decision, record_round
from plancheck.web import forms, pages
from plancheck.web.answers import Answers
from plancheck.web.forms import Posted
from plancheck.web.pages import Refused
from plancheck.web.review_view import LETTERS
from plancheck.web.settings import DeskSettings
from plancheck.web.storage import Desk, ReviewFolder
from plancheck.web.submittals import Submittal
from plancheck.web.uploads import Upload, check_law_named

router = APIRouter(include_in_schema=False)
_VIEW_AFTER = {
    "answers": "findings",
    "decision": "findings",
    "details": "project",
    "files": "checklist",
    "law": "project",
    "resubmittal": "resubmittal",
}


def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


TheDesk = Annotated[Desk, Depends(_desk)]


def _case(project: str, desk: TheDesk) -> ReviewFolder:
    if case := desk.case(project):
        return case
    raise HTTPException(404, f"There is no project {quoted(project)} in this folder.")


TheCase = Annotated[ReviewFolder, Depends(_case)]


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


@router.get("/projects/{project}")
def review(case: TheCase, request: Request) -> Response:
    return pages.review_page(_desk(request), case, request.query_params, Refused())


def _save(
    case: ReviewFolder, request: Request, form: FormData, what: str, change: Callable[[Submittal], object]
) -> Response:
    query = {"view": _VIEW_AFTER[what], **request.query_params}
    try:
        with case.changing(forms.text(form, "version")) as submittal:
            change(submittal)
    except InputError as error:
        return pages.review_page(_desk(request), case, query, Refused(error, form))
    return RedirectResponse(f"{pages.address(case)}?{urlencode({**query, 'saved': what})}", 303)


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


@router.post("/projects/{project}/details")
def save_details(case: TheCase, request: Request, form: Posted) -> Response:
    return _save(case, request, form, "details", lambda now: now.save_answers(forms.heading(form, now.answers())))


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
    def change(old: Submittal) -> None:
        case.resubmit(old, [] if "paper" in form else forms.uploads(form.getlist("files")))

    return _save(case, request, form, "resubmittal", change)


@router.post("/projects/{project}/files")
def add_files(case: TheCase, request: Request, form: Posted) -> Response:
    return _save(case, request, form, "files", lambda submittal: submittal.add(forms.uploads(form.getlist("files"))))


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
            content = render(now, format, _signed(_desk(request), today))
            record_round(case.decisions_path, now.report, today)
    except InputError as error:
        if request.headers.get("accept") == "application/json":
            raise
        return pages.review_page(_desk(request), case, request.query_params, Refused(error, form))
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
    return RedirectResponse(f"{pages.address(case)}?view=findings&saved=answers", 303)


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
        law = _law(desk, forms.choice(form))
    except InputError as error:
        return pages.book_choice(desk, Refused(error, form))
    return HTMLResponse(book_html(law, desk.library()))
