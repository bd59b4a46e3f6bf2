"""The two addresses that the page's script uses. Each gives the review drawn afresh."""

from contextlib import suppress

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel
from starlette.responses import JSONResponse

from plancheck.errors import InputError
from plancheck.web import pages
from plancheck.web.actions import Action
from plancheck.web.actions.base import Workplace
from plancheck.web.dependencies import TheCase, TheDesk

router = APIRouter(include_in_schema=False)


class PageRequest(BaseModel):
    version: str
    action: Action


@router.get("/projects/{project}/view")
def view(desk: TheDesk, case: TheCase, request: Request) -> Response:
    return JSONResponse(pages.review_part(desk, case, request.query_params))


@router.post("/projects/{project}/actions")
def act(desk: TheDesk, case: TheCase, request: Request, change: PageRequest) -> Response:
    try:
        with case.changing(change.version) as submittal:
            undo = change.action.apply(Workplace(desk, case, submittal, desk.settings().reviewer))
            reply = pages.review_part(desk, case, request.query_params)
        return JSONResponse(reply | {"undo": undo and undo.model_dump()})
    except InputError as error:
        reply = {"problems": [{"cause": pages.plain(str(problem), desk.folder)} for problem in error.problems]}
        with suppress(InputError):
            reply |= pages.review_part(desk, case, request.query_params)
        return JSONResponse(reply, pages.Refused(error).status)
