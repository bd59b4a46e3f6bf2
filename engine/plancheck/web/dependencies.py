"""Gives a route the desk, and the project that its address names."""

from typing import Annotated

from fastapi import Depends, HTTPException, Request

from plancheck.errors import quoted
from plancheck.web.storage import Desk, ReviewFolder


def desk_of(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


TheDesk = Annotated[Desk, Depends(desk_of)]


def _case(project: str, desk: TheDesk) -> ReviewFolder:
    if case := desk.case(project):
        return case
    raise HTTPException(404, f"There is no project {quoted(project)} in this folder.")


TheCase = Annotated[ReviewFolder, Depends(_case)]
