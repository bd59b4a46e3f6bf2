"""All the drawings of a review."""

from plancheck.checking.outcomes import Outcome
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.document import Picture
from plancheck.reports.content.drawings.canvas import Drawing
from plancheck.reports.content.drawings.marks import Link, marks_of
from plancheck.reports.content.drawings.plans import plan_drawings
from plancheck.reports.content.drawings.stair_sections import section_drawing
from plancheck.reviews.review import Review

_PAGE_WIDTH, _PIXELS_AN_INCH = 6.5, 110


def drawings(review: Review, units: UnitSystem | None = None, link: Link | None = None) -> list[Drawing]:
    """The plans from the lowest up, then the stair sections. Empty if the building has no model."""
    building, marks = review.report.building, marks_of(review)
    found = plan_drawings(building.plans, marks, units, link)
    sections = [section for section in building.stair_sections if section.stair in marks]
    applied = review.report.findings_with(Outcome.FAIL, Outcome.NEEDS_INFO, Outcome.PASS) if sections else []
    for section in sections:
        own = (finding for finding in applied if finding.element == section.stair)
        found.append(section_drawing(section, marks[section.stair], own, units, link))
    return found


def letter_pictures(review: Review, units: UnitSystem | None) -> list[Picture]:
    """If any correction can be shown, every plan, and the section of each flight that has one."""
    drawn, plans = (
        drawings(review, units or review.report.law.vocabulary.letter.units),
        len(review.report.building.plans),
    )
    shown = [*drawn[:plans], *(item for item in drawn[plans:] if item.numbers)]
    if not any(item.numbers for item in shown):
        return []
    return [
        Picture(
            str(item.svg),
            f"{item.title}, drawn from the model, with the numbers of the corrections. {item.caption}".strip(),
            round(item.height / max(_PIXELS_AN_INCH, item.width / _PAGE_WIDTH), 2),
        )
        for item in shown
    ]
