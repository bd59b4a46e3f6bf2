"""The conditions of an approval, and the documents and inspections that the work calls for."""

from plancheck.checking.obligations import TriggeredObligation
from plancheck.law.model import DOUBT_PREFIX
from plancheck.reports.content.document import Entry
from plancheck.reports.content.phrases import capital, cited, clause_of, element_name, uncapital
from plancheck.reviews.review import Review

_AS_APPROVED = "Build as the approved plans show. Submit any change for review before you build it."


def accepted(review: Review) -> list[Entry]:
    """A doubt about our own reading of the plans, once settled, is nothing to the builder."""
    entries = []
    for ruling in review.rulings:
        finding = ruling.finding
        if finding and review.action(finding) == "accept" and not finding.rule.startswith(DOUBT_PREFIX):
            place, number = element_name(review.report, finding.kind, finding.element), review.number(finding)
            place = ", ".join(filter(None, (f"item {number}" if number else "", place))) or "the building"
            title = cited(finding.title, clause_of(finding.citation, review.report.law))
            text = f"{title} {ruling.decision.words}: {cited(ruling.decision.reason, '')}"
            entries.append(Entry(text, f"{capital(place)}."))
    return entries


def conditions(review: Review) -> list[Entry]:
    entries = [Entry(review.report.law.vocabulary.letter.say(_AS_APPROVED)), *duties(review, "submittal", "design")]
    return [Entry(entry.text, entry.lead, number=number) for number, entry in enumerate(entries, 1)]


def duties(review: Review, *categories: str, only_certain: bool = False) -> list[Entry]:
    owed = (each for each in review.report.obligations if each.category in categories and _is_owed(review, each))
    ordered = sorted((each for each in owed if each.required or not only_certain), key=lambda each: not each.required)
    return [_entry(review, each) for each in ordered]


def _is_owed(review: Review, duty: TriggeredObligation) -> bool:
    """The reviewer may have seen the document already, or ruled out the case that might have called for it."""
    lines = review.checklist.lines if review.uses_checklist else ()
    home = next((each for each in lines if f"{duty.pack}/{duty.id}" in each.line.obligations), None)
    if home is None or home.settled_by not in ("tick", "question"):
        return True
    if home.status == "not_applicable":
        return duty.required
    return duty.category not in ("submittal", "design") or duty.citation.clause not in home.line.clauses


def _entry(review: Review, duty: TriggeredObligation) -> Entry:
    text = duty.title if duty.required else f"Where it applies: {uncapital(duty.title)}"
    doubt = " We have still to confirm this." if duty.provisional else ""
    law = review.report.law
    return Entry(law.vocabulary.letter.say(cited(text, clause_of(duty.citation, law)) + doubt))
