"""The addresses that show one project's review, and that take its forms."""

from collections.abc import Callable
from dataclasses import replace
from typing import get_args
from urllib.parse import urlencode

from fastapi import APIRouter, HTTPException, Request, Response
from starlette.datastructures import FormData
from starlette.responses import RedirectResponse

from plancheck.errors import InputError, quoted, refuse
from plancheck.reviews.decisions.record import Action, Item
from plancheck.reviews.decisions.store import record_decision
from plancheck.web import forms, pages
from plancheck.web.dependencies import TheCase, desk_of
from plancheck.web.forms import Posted
from plancheck.web.pages import Refused
from plancheck.web.rereading import save_typed
from plancheck.web.storage import ReviewFolder
from plancheck.web.submittals import Submittal

router = APIRouter(include_in_schema=False)
_VIEW_AFTER = {
    "answers": "findings",
    "decision": "findings",
    "details": "project",
    "files": "checklist",
    "law": "project",
    "resubmittal": "resubmittal",
}


@router.get("/projects/{project}")
def review(case: TheCase, request: Request) -> Response:
    return pages.review_page(desk_of(request), case, request.query_params, Refused())


def _save(
    case: ReviewFolder, request: Request, form: FormData, what: str, change: Callable[[Submittal], object]
) -> Response:
    query = {"view": _VIEW_AFTER[what], **request.query_params}
    try:
        with case.changing(forms.text(form, "version")) as submittal:
            change(submittal)
    except InputError as error:
        return pages.review_page(desk_of(request), case, query, Refused(error, form))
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
            save_typed(submittal, submittal.answers(), answers, is_for_one=True)
    except InputError as error:
        return _facts_page(case, kind, element, Refused(error, form))
    return RedirectResponse(f"{pages.address(case)}?view=findings&saved=answers", 303)


def _new_id(submittal: Submittal, kind: str, id: str) -> str:
    if not id:
        raise refuse(None, "The new element has no id.", "Give it the mark that it has on the plans.")
    if any(id in (other.id, other.label) for other in submittal.check().building.elements.get(kind, ())):
        raise refuse(None, f"The id {quoted(id)} is taken.", "Choose another.")
    return id
