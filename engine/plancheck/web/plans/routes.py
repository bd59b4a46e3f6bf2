"""The addresses that the panel of sheets uses."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, HTTPException, Query, Response

from plancheck.buildings.readers.drawings.wording import wording
from plancheck.errors import Source, located
from plancheck.reports.content.sheet_marks import marked_up
from plancheck.reviews.decisions.record import Item
from plancheck.reviews.decisions.store import record_round
from plancheck.reviews.plans.mentions import subject_words
from plancheck.reviews.plans.revisions import changes, earlier_sheets, overlaid_tile
from plancheck.reviews.plans.sheets import Sheets, SubmittedSheet
from plancheck.web import forms
from plancheck.web.dependencies import TheCase, TheDesk
from plancheck.web.forms import Posted
from plancheck.web.plans import panel, ruler
from plancheck.web.plans.panel import Json
from plancheck.web.storage import ReviewFolder

router = APIRouter(prefix="/projects/{project}/plans", include_in_schema=False)
QueryNumber = Annotated[float, Query(ge=-1e5, le=1e5)]
Start = Annotated[float | None, Query(ge=-1e5, le=1e5)]
Radius = Annotated[float, Query(gt=0, le=200)]
Count = Annotated[int, Query(ge=0, le=10_000)]


def _sheet(case: TheCase, position: int) -> SubmittedSheet:
    sheets = case.submittal().sheets().all
    if not 0 <= position < len(sheets):
        raise HTTPException(404, "There is no such sheet.")
    return sheets[position]


TheSheet = Annotated[SubmittedSheet, Depends(_sheet)]


@contextmanager
def _on(sheet: SubmittedSheet) -> Iterator[None]:
    with located(Source(sheet.file.name, None, f"page {sheet.page}")):
        yield


def _last_sheets(case: ReviewFolder) -> Sheets:
    return case.submittal(-2).sheets() if len(case.numbers()) > 1 else Sheets(())


def _earlier(case: ReviewFolder, sheet: SubmittedSheet) -> SubmittedSheet:
    if old := earlier_sheets(_last_sheets(case), case.submittal().sheets()).get(sheet):
        return old
    raise HTTPException(404, "The last submittal had no such sheet.")


@router.get("")
def plan_set(case: TheCase) -> Json:
    sheets, old = case.submittal().sheets(), _last_sheets(case)
    vocabulary = case.submittal().recent_check().law.vocabulary
    return {
        "sheets": panel.sheet_list(sheets),
        "kinds": {kind: vocabulary.words(kind).plural for kind in wording().schedules if kind in vocabulary.kinds},
        "revision": panel.revision_list(old, sheets) if old.all else None,
    }


@router.get("/marks")
def marks(case: TheCase) -> Json:
    review, sheets = case.recent_review(), case.submittal().sheets()
    return {"marks": panel.marks(review, sheets), "readings": panel.readings(review.report, sheets)}


@router.get("/search")
def search(case: TheCase, words: str = "", line: str = "") -> Json:
    lines = case.submittal().recent_check().law.checklist.lines if line else ()
    phrases = [phrase for each in lines if each.id == line for phrase in subject_words(each)] or [words]
    found = panel.hits(case.submittal().sheets(), phrases, whole_words=bool(line))
    return {"phrases": phrases, "hits": found, "is_cut": len(found) == panel.MOST_HITS}


@router.get("/place")
def place(case: TheCase, kind: str, element: str, pack: str = "", rule: str = "") -> Json:
    return panel.place(case.recent_review(), case.submittal().sheets(), Item(pack, rule, kind, element))


@router.get("/{position}/tile")
def tile(
    case: TheCase, sheet: TheSheet, scale: QueryNumber, column: Count, row: Count, overlay: bool = False
) -> Response:
    with _on(sheet):
        if overlay:
            picture = overlaid_tile(_earlier(case, sheet), sheet, scale, column, row)
        else:
            picture = sheet.file.plans.tile(sheet.page, scale, column, row)
    return Response(picture, media_type="image/png")


@router.get("/{position}/changes")
def sheet_changes(case: TheCase, sheet: TheSheet) -> Json:
    with _on(sheet):
        return {"boxes": changes(_earlier(case, sheet), sheet)}


@router.get("/{position}/snap")
def snap(
    sheet: TheSheet, x: QueryNumber, y: QueryNumber, radius: Radius, from_x: Start = None, from_y: Start = None
) -> Json:
    """With a point to start from, the ruler is held level or plumb."""
    with _on(sheet):
        if from_x is not None and from_y is not None:
            return {"point": sheet.file.plans.square_snap(sheet.page, (from_x, from_y), (x, y), radius)}
        found = sheet.file.plans.snap(sheet.page, (x, y), radius)
    return {"point": found[0].point if found else None}


@router.post("/{position}/measure")
def measure(sheet: TheSheet, laid: ruler.RulerRequest) -> Json:
    with located(None):
        return ruler.measure(sheet, laid)


@router.post("/markup")
def markup(desk: TheDesk, case: TheCase, form: Posted) -> Response:
    """Not a link, because it fixes the corrections' numbers as the letter does."""
    with case.changing(forms.text(form, "version")) as submittal:
        review, sheets = case.review(), submittal.sheets()
        file = next((file for file in sheets.files if file.name == forms.text(form, "file")), None)
        if file is None:
            raise HTTPException(404, "There is no such PDF in this submittal.")
        content = marked_up(review, sheets, file, desk.settings().reviewer)
        record_round(case.decisions_path, review.report, datetime.date.today())
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(file.path.stem)}-marked-up.pdf"}
    return Response(content, media_type="application/pdf", headers=headers)
