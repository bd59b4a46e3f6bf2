"""A correction as an instruction to a builder: where, what is wrong, what to do, and the clause."""

import re
from typing import NamedTuple

from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content.failure_wording import FailureWording
from plancheck.reports.content.measures import typeset
from plancheck.reports.content.phrases import capital, cited, clause_of, element_name, uncapital
from plancheck.reviews.comments import Remark
from plancheck.reviews.plans.places import drawn_source
from plancheck.reviews.review import Review

_SHEET = re.compile(r"\bsheet ([^,;]+), page")
_MISREAD = "Provisional: this is how we read the plans. Tell us if we have misread them."
_UNCONFIRMED = "Provisional: we have still to confirm this requirement. Ask us before you change the design."


class Instruction(NamedTuple):
    place: str
    """The element and its sheet. Empty for the whole building."""
    text: str
    """Sentences, which end with the clause."""
    note: str = ""
    is_edited: bool = False

    @property
    def after_place(self) -> str:
        return uncapital(self.text) if self.place and not self.is_edited else self.text

    def __str__(self) -> str:
        return f"{capital(self.place)}: {self.after_place}" if self.place else self.text


def instruction(review: Review, finding: Finding, units: UnitSystem | None = None) -> Instruction:
    report, own = review.report, review.wording(finding)
    sheet = (own and own.sheet) or _sheet(review, finding)
    place = ", ".join(filter(None, (element_name(report, finding.kind, finding.element), sheet and f"sheet {sheet}")))
    clause = (own and own.clause) or clauses_cited(review, finding)
    is_amended = any(each.citation.amendments for each in (finding, *review.folded_into(finding)))
    if clause and is_amended and not (own and own.clause):
        clause += ", as amended"
    cautions = [] if own and own.text else [n for n in finding.notes if n in report.law.vocabulary.cautions.values()]
    note = " ".join([*cautions, *([_MISREAD if finding.proposed else _UNCONFIRMED] if finding.provisional else [])])
    text = (own and own.text) or usual_wording(review, finding, units)
    return Instruction(place, cited(text, clause), report.law.vocabulary.letter.say(note), bool(own and own.text))


def clauses_cited(review: Review, finding: Finding) -> str:
    stated = (finding, *review.folded_into(finding))
    return ", ".join(dict.fromkeys(filter(None, (clause_of(each.citation, review.report.law) for each in stated))))


def remark_text(remark: Remark) -> str:
    """The reviewer's own words stay exactly as they were typed."""
    return remark.text if remark.is_edited else typeset(remark.text)


def remark_instruction(remark: Remark) -> Instruction:
    place = f"sheet {remark.sheet}" if remark.sheet else ""
    return Instruction(place, cited(remark_text(remark), remark.clause), is_edited=remark.is_edited)


def usual_wording(review: Review, finding: Finding, units: UnitSystem | None = None) -> str:
    """What the letter says unless the reviewer has worded it, without the place and the clause."""
    if finding.outcome is not Outcome.FAIL and (ruling := review.ruling(finding)):
        return f"Not accepted: {uncapital(finding.title).removesuffix('.')}. {capital(ruling.decision.reason)}"
    units = units or review.report.law.vocabulary.letter.units or _designers_units(review, finding)
    sizes = (FailureWording(review, other, units).requirement() for other in review.folded_into(finding))
    return " ".join([*FailureWording(review, finding, units).sentences(), *sizes])


def _designers_units(review: Review, finding: Finding) -> UnitSystem | None:
    """A size drawn in millimetres is answered in millimetres."""
    element = review.report.evaluation.elements(finding.kind)[review.report.position_of(finding)]
    stated = element.stated.get(finding.figures.subject, "") if finding.figures else ""
    return "si" if re.search(r"\d ?[mc]?m\b", stated) and not element.from_ifc else None


def _sheet(review: Review, finding: Finding) -> str:
    """The number of the sheet from which the figure or the element was read, if any."""
    source = drawn_source(review.report, finding)
    return found[1] if source and (found := _SHEET.search(source.detail)) else ""
