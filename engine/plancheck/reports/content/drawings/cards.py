"""What a click on an element of a drawing opens: its corrections, its questions and its other findings."""

import hashlib
from typing import NamedTuple

from plancheck.buildings.model import Element
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.quantities.printing import UnitSystem
from plancheck.reports.content import wording
from plancheck.reports.content.drawings.marks import marks_of
from plancheck.reports.content.phrases import capital
from plancheck.reviews.review import Review


class CardLine(NamedTuple):
    words: str
    outcome: str
    outcome_words: str
    number: int | None = None


class ElementCard(NamedTuple):
    anchor: str
    name: str
    lines: list[CardLine]
    element: Element


def anchor_of(element: Element) -> str:
    return "element-" + hashlib.sha256(element.id.encode()).hexdigest()[:10]


def link_to_card(element: Element) -> str:
    return f"#{anchor_of(element)}"


def element_cards(review: Review, units: UnitSystem | None = None) -> list[ElementCard]:
    def told(finding: Finding, number: int | None = None) -> CardLine:
        parts = (
            f"{finding.citation.clause}: {finding.title}",
            wording.figures_sentence(finding, units),
            finding.reason,
        )
        words = " ".join(f"{capital(part).rstrip('.')}." for part in parts if part)
        return CardLine(words, finding.outcome, wording.outcome_words(finding), number)

    cards = []
    for own in marks_of(review).values():
        lines = [told(finding, number) for number, finding in own.corrections]
        lines += [CardLine(question.question, Outcome.NEEDS_INFO, "question") for question in own.questions]
        cards.append(ElementCard(anchor_of(own.element), own.name, [*lines, *map(told, own.others)], own.element))
    return cards
