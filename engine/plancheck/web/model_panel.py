"""The side panel that draws a model, and the card of the element that is picked on it."""

from typing import Any

from fastapi import APIRouter, Response

from plancheck.buildings.model import EXISTS, Element
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.errors import InputError
from plancheck.reports.content.drawings.cards import anchor_of, element_cards, link_to_card
from plancheck.reports.content.drawings.marks import marks_of
from plancheck.reports.content.drawings.sheets import drawings
from plancheck.reviews.review import Review
from plancheck.web import pages
from plancheck.web.boxes import AnswerBox, box
from plancheck.web.dependencies import TheCase, TheDesk

router = APIRouter(include_in_schema=False)

_OTHER_KINDS = ("wall", "window", "door", "stair", "guard", "ramp")


@router.get("/projects/{project}/model")
def panel(desk: TheDesk, case: TheCase, picked: str = "") -> Response:
    """`picked` is the anchor of an element. There is no content if the project has no model."""
    try:
        review = case.recent_review()
    except InputError:
        return Response(status_code=204)  # the page itself says what is wrong
    units = review.report.law.vocabulary.letter.units
    drawn, corrections = drawings(review, units, link_to_card), case.submittal().answers().model
    if not (drawn or corrections):
        return Response(status_code=204)
    anchors = {name: anchor_of(own.element) for name, own in marks_of(review).items()}
    values = {"drawings": drawn, "anchors": anchors, "corrections": corrections, "card": _card(review, picked)}
    return pages.page("model_panel.html", desk.folder, pages.Refused(), **values)


def _card(review: Review, anchor: str) -> dict[str, Any] | None:
    report, units = review.report, review.report.law.vocabulary.letter.units
    card = next((card for card in element_cards(review, units) if card.anchor == anchor), None)
    if card is None:
        return None
    element, facts = card.element, report.law.vocabulary.kinds[card.element.kind]
    labels = {other.id: other.label for listed in report.building.elements.values() for other in listed}
    rows = [
        (name, facts[name].label, labels.get(cell) or facts[name].type.show(cell, units), element.stated[name].source)
        for name, cell in element.facts.items()
    ]
    proposed = [(name, f"{label}: {value}") for name, label, value, _ in rows if name in element.proposals]
    proposed += [(EXISTS, f"This {spaced(element.kind)} is really there")] * (EXISTS in element.proposals)
    asked = (
        question for question in review.questions if question.kind == element.kind and element.id in question.elements
    )
    return {
        "name": card.name,
        "element": element,
        "findings": [line for line in card.lines if line.outcome_words != "question"],
        "questions": [(item.question, _boxes(report, element, item.name, item.elements)) for item in asked],
        "proposed": [(name, words, element.proposals[name].method) for name, words in proposed],
        "known": [
            (label, value, source.detail.partition(" ")[2])
            for name, label, value, source in rows
            if name not in element.proposals
        ],
        "kinds": [kind for kind in _OTHER_KINDS if kind != element.kind] if element.kind in _OTHER_KINDS else [],
    }


def _boxes(report: Report, element: Element, name: str, asked: tuple[str, ...]) -> list[AnswerBox]:
    """One for the element, and one for all of its type that are asked the same."""
    fact = report.law.vocabulary.kinds[element.kind][name]
    others = report.evaluation.elements(element.kind)
    alike = [
        other for other in others if element.type_name and other.type_name == element.type_name and other.id in asked
    ]
    own = box(report, fact, [element], f"model {element.id}", "This one")
    return (
        [own, box(report, fact, alike, f"type {element.id}", f"All {len(alike)} of its type")] if alike[1:] else [own]
    )
