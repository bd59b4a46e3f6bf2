"""The letter's corrections, each with its place on the applicant's sheets."""

from typing import NamedTuple

from plancheck.errors import Source, located
from plancheck.reports.content.instructions import instruction, remark_instruction
from plancheck.reviews.plans.places import Spot, correction_spot, drawn_source
from plancheck.reviews.plans.sheets import PlanFile, Sheets
from plancheck.reviews.review import Review


class SheetMark(NamedTuple):
    number: int
    text: str
    spot: Spot | None


def sheet_marks(review: Review, sheets: Sheets) -> list[SheetMark]:
    marks = [
        SheetMark(each.number, str(remark_instruction(each)), correction_spot(sheets, each.pin, each.sheet))
        for each in review.remarks
    ]
    for each in review.corrections:
        own, said = review.wording(each.finding), instruction(review, each.finding)
        source = drawn_source(review.report, each.finding)
        spot = correction_spot(sheets, own.pin if own else None, own.sheet if own else "", source)
        marks.append(SheetMark(each.number, f"{said} {said.note}".strip(), spot))
    return sorted(marks, key=lambda mark: mark.number)


def marked_up(review: Review, sheets: Sheets, file: PlanFile, reviewer: str = "") -> bytes:
    """The applicant's own file, with a note added for each correction. Its first page names those not in it."""
    from plancheck.buildings.readers.drawings.pdfium.notes import Note

    notes, others = [], []
    for number, text, spot in sheet_marks(review, sheets):
        if spot and spot.sheet.file == file:
            notes.append(Note(spot.sheet.page, spot.box, str(number), text))
        else:
            others.append(str(number))
    if others:
        notes.append(Note(1, None, "", f"See the letter for corrections not marked in this file: {', '.join(others)}."))
    with located(Source(file.name)):
        return file.plans.with_notes(notes, reviewer or "Plan review")
