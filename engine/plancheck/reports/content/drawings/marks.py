"""What a review has to say of each element that is drawn."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from xml.etree.ElementTree import Element as Node

from plancheck.buildings.model import Element, element_words
from plancheck.checking.findings import Finding
from plancheck.checking.outcomes import Outcome
from plancheck.checking.questions import Question
from plancheck.checking.report import Report
from plancheck.phrasing import counted
from plancheck.reports.content.drawings.canvas import Canvas
from plancheck.reports.content.phrases import element_name
from plancheck.reports.content.whereabouts import is_unnamed
from plancheck.reviews.review import Review

Link = Callable[[Element], str]
"""The address that a click on the element opens."""


@dataclass
class Marks:
    element: Element
    name: str = ""
    corrections: list[tuple[int, Finding]] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    others: list[Finding] = field(default_factory=list)
    """Its passes, and what a person must decide."""

    @property
    def numbers(self) -> list[int]:
        return [number for number, _ in self.corrections]

    def holder(self, canvas: Canvas, link: Link | None) -> Node:
        """A part of the drawing that names the element when it is pointed at, and opens it when it is clicked."""
        node = canvas.add("a", href=link(self.element)) if link else canvas.add("g")
        counts = ((len(self.corrections), "correction"), (len(self.questions), "question"))
        told = ", ".join(counted(count, word) for count, word in counts if count)
        canvas.add("title", node, self.name + (f": {told}" if told else ""))
        return node


def marks_of(review: Review) -> dict[str, Marks]:
    """By id, for each element that a plan or a section shows."""
    building = review.report.building
    drawn = {figure.element for plan in building.plans for figure in plan.figures}
    drawn |= {section.stair for section in building.stair_sections} | {plan.story for plan in building.plans}
    listed = (element for elements in building.elements.values() for element in elements)
    marks = {
        element.id: Marks(element, _name(review.report, element))
        for element in listed
        if element.from_ifc and element.id in drawn
    }
    if not marks:
        return marks
    own: dict[tuple[str, str], Marks] = defaultdict(lambda: Marks(building.elements["site"][0]))
    own |= {(item.element.kind, name): item for name, item in marks.items()}
    for correction in review.corrections:
        own[correction.finding.kind, correction.finding.element].corrections.append(
            (correction.number, correction.finding)
        )
    for question in review.questions:
        for name in question.elements:
            own[question.kind, name].questions.append(question)
    for finding in (*review.undecided, *review.report.findings_with(Outcome.PASS)):
        own[finding.kind, finding.element].others.append(finding)
    return marks


def _name(report: Report, element: Element) -> str:
    kind, label = element.kind, element.label
    if is_unnamed(element):
        return element_name(report, kind, element.id)
    return label if label.lower().startswith(f"{kind} ") else element_words(kind, label)


def number_list(numbers: Sequence[int]) -> str:
    """As in "1, 4–7"."""
    runs = ([n for _, n in run] for _, run in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
