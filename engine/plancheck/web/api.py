"""The JSON routes, for permit systems."""

import json
import os
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, File, Form, Request, Response, UploadFile
from pydantic import BaseModel, ConfigDict, Field

from plancheck.errors import InputError, Problem, Problems, quoted, suggest
from plancheck.projects import Choice
from plancheck.reports.formats.json_model import Report
from plancheck.reports.rendering import Settings, render
from plancheck.version import FORMAT
from plancheck.web import forms
from plancheck.web.actions import Action
from plancheck.web.actions.base import Workplace
from plancheck.web.answers import Answers
from plancheck.web.dependencies import TheCase, TheDesk
from plancheck.web.submittals import Submittal

PREFIX = "/api/v1"
_FIELDS = ("files", "jurisdiction", "pack", "date", "scope", "units")


class Fault(BaseModel):
    file: str | None = None
    line: int | None = None
    detail: str | None = Field(default=None, description="A cell or a property, where there is no line.")
    cause: str
    remedy: str = ""


class Faults(BaseModel):
    """The input is unusable. This is no verdict."""

    format: int = FORMAT
    problems: list[Fault]


router = APIRouter(prefix=PREFIX, responses={200: {"model": Report}, "4XX": {"model": Faults}})


def faults(problems: tuple[Problem, ...], status: int, folder: Path) -> Response:
    found = []
    for problem in problems:
        file, line, detail = problem.source or (None, None, None)
        found.append(Fault(file=file, line=line, detail=detail or None, cause=problem.cause, remedy=problem.remedy))
    return _json(Faults(problems=found).model_dump_json(), folder, status)


def _json(text: str, folder: Path, status: int = 200) -> Response:
    """The caller knows the files by their names, and has no use for the server's folders."""
    for ascii_only in (True, False):
        text = text.replace(json.dumps(f"{folder}{os.sep}", ensure_ascii=ascii_only)[1:-1], "")
    return Response(text, status, media_type="application/json")


def _known_fields_only(request: Request, form: forms.Posted) -> None:
    """A misspelt field would otherwise be dropped, and the verdict given under other law or without a file."""
    problems = Problems()
    for name in request.query_params:
        problems.add(None, f"{quoted(name)} is in the address.", "Send it as a field of the form.")
    for name in (name for name in form if name not in _FIELDS):
        problems.add(None, f"{quoted(name)} is not a field of this form.", suggest(name, _FIELDS))
    problems.raise_any()


@router.post("/check", operation_id="check", summary="Check a building", dependencies=[Depends(_known_fields_only)])
def check(
    desk: TheDesk,
    files: Annotated[list[UploadFile], File(description="The building: YAML, JSON, CSV, XLSX or IFC.")],
    jurisdiction: Annotated[str, Form(description="An id. With `pack`, it replaces the law that the files name.")] = "",
    pack: Annotated[list[str] | None, Form(description="An id. Repeat it for several.")] = None,
    date: Annotated[str, Form(description="YYYY-MM-DD: the law of this day, in place of the permit date.")] = "",
    scope: Annotated[list[str] | None, Form(description="What the permit covers. Repeat it for several.")] = None,
    units: Annotated[Literal["us", "si"] | None, Form(description="For measurements within sentences.")] = None,
) -> Response:
    """Nothing is saved. The status is 200 whatever the verdict."""
    with TemporaryDirectory(prefix="plancheck-", ignore_cleanup_errors=True) as name:
        folder = Path(name).resolve()
        try:
            choice = Choice(tuple(pack or ()), jurisdiction or None, forms.day(date))
            submittal = Submittal.receive(folder, desk.law_folders, choice, forms.uploads(files))
            if scope:
                submittal.save_answers(Answers(scope=scope))
            return _json(render(submittal.check(), "json", Settings(units)).decode(), folder / "files")
        except InputError as error:
            return faults(error.problems, 422, folder / "files")


@router.get("/projects/{project}", operation_id="project", summary="Read a saved project's review")
def saved_review(case: TheCase) -> Response:
    """The latest submittal, with the reviewer's answers and decisions."""
    return _json(render(case.review(), "json").decode(), case.folder)


class ActionRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    by: str = Field(description="The reviewer, whose name goes on a tick, a comment or a decision.")
    action: Action


@router.post("/projects/{project}/actions", operation_id="act", summary="Tick, comment, answer or decide")
def act(desk: TheDesk, case: TheCase, change: ActionRequest) -> Response:
    """Saves the change, and gives the review as it then stands."""
    with case.changing(None) as submittal:
        change.action.apply(Workplace(desk, case, submittal, change.by.strip()))
    return saved_review(case)
