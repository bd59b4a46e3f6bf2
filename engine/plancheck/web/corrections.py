"""The corrections in the order of their numbers, as the page lists them."""

from dataclasses import dataclass

from plancheck.reports.content.instructions import clauses_cited, remark_text, usual_wording
from plancheck.reports.content.phrases import capital, element_name
from plancheck.reviews.decisions.record import Pin
from plancheck.reviews.review import Review

MOST = 200


@dataclass(frozen=True)
class ListedCorrection:
    number: int
    sort: str
    """The sort of the reviewer's remark, or `failure` for a correction that plancheck found."""
    text: str
    clause: str
    sheet: str
    pin: Pin | None
    line: str
    is_edited: bool
    kind: str = ""
    element: str = ""
    place: str = ""

    @property
    def fields(self) -> dict[str, object]:
        """The correction as the page's script reads it."""
        return vars(self) | {"pin": self.pin and self.pin._asdict()}


def corrections(review: Review) -> list[ListedCorrection]:
    lines = {key: line.id for line in review.report.law.checklist.lines for key in line.rules}
    found = [
        ListedCorrection(
            each.number, each.sort, remark_text(each), each.clause, each.sheet, each.pin, each.line, each.is_edited
        )
        for each in review.remarks
    ]
    for each in review.corrections[:MOST]:
        finding, own = each.finding, review.wording(each.finding)
        text, sheet, pin = (own.text, own.sheet, own.pin) if own else ("", "", None)
        words = (text or usual_wording(review, finding), clauses_cited(review, finding), sheet)
        place = capital(element_name(review.report, finding.kind, finding.element))
        line = lines.get(f"{finding.pack}/{finding.rule}", "")
        found.append(
            ListedCorrection(
                each.number, "failure", *words, pin, line, bool(text), finding.kind, finding.element, place
            )
        )
    return sorted(found, key=lambda each: each.number)
