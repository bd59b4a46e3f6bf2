"""The boxes in which facts are typed, on a line of the checklist and in the grid."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from plancheck.buildings.model import Element
from plancheck.checking.findings import Finding
from plancheck.checking.report import Report
from plancheck.documents.scalars import spaced
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.types import UNKNOWN
from plancheck.law.declarations import Declaration
from plancheck.reports.content.phrases import capital
from plancheck.reviews.checklist.asking import as_asked_now, most_asked

_MOST_ELEMENTS = 12
_MOST_TARGETS = 60


def page_id(*names: object) -> str:
    """The same from one drawing of the page to the next, whatever characters an applicant's ids hold."""
    return "i" + hashlib.sha256(repr(tuple(map(str, names))).encode()).hexdigest()[:12]


@dataclass(frozen=True)
class AnswerBox:
    id: str
    label: str
    action: dict[str, object]
    """What the page sends, with the text."""
    value: str
    unit: str
    options: dict[str, str]
    """Empty for free text."""
    hint: str
    blank: str
    """What holds while it is empty."""
    is_proposed: bool = False


def box(
    report: Report, fact: Declaration, elements: Sequence[Element], place: str, label: str = "", unit: str = ""
) -> AnswerBox:
    """A box that answers for one element or for several. `place` tells it from other boxes for the same fact.

    `unit` takes the place of the fact's own.
    """
    fact = report.law.vocabulary.as_asked(fact)
    one = elements[0] if len(elements) == 1 else None
    stated, options = one.stated.get(fact.name) if one else None, _options(report, fact)
    value = str(stated or "").strip()
    if options and one and fact.name in one.facts:
        cell = one.facts[fact.name]
        value = fact.type.show(cell) if isinstance(cell, bool | str) else value
        options.setdefault(value, value)
    usual = fact.type.unit.symbol if fact.type.unit else ""
    unit = unit or usual
    if bare := re.fullmatch(rf"([\d ./]+?) ?{re.escape(unit)}( min| max|)", value):
        value = bare[1] + bare[2]  # the unit stands beside the box
    action: dict[str, object] = {"do": "answer", "kind": fact.kind, "fact": fact.name}
    action |= {"unit": unit} if unit != usual else {}
    return AnswerBox(
        page_id(place, fact.kind, fact.name),
        label or fact.label,
        action | {"elements": [each.id for each in elements]},
        value,
        unit,
        options,
        fact.question,
        "" if fact.default is UNKNOWN else spaced(fact.type.show(fact.default)),
        bool(one and fact.name in one.proposals),
    )


def _options(report: Report, fact: Declaration) -> dict[str, str]:
    if fact.type.sort == "boolean":
        return {"yes": "yes", "no": "no"}
    if fact.type.sort == "reference":
        targets = report.evaluation.elements(fact.type.kind)
        return {} if len(targets) > _MOST_TARGETS else {each.id: each.label for each in targets} | {"none": "none"}
    return {str(choice): choice.replace("-", " ") for choice in fact.type.choices or ()}


@dataclass(frozen=True)
class QuestionBoxes:
    question: str
    boxes: list[AnswerBox]
    unlisted: int = 0


def questions_for(report: Report, findings: Sequence[Finding], place: str) -> list[QuestionBoxes]:
    findings = as_asked_now(report, findings)
    lacking: dict[tuple[str, str], dict[str, None]] = {}
    for gap in (gap for finding in findings for gap in finding.gaps):
        lacking.setdefault((gap.kind, gap.name), {})[gap.element] = None
    asked = []
    for kind, name in most_asked(findings):
        fact, positions = report.law.vocabulary.kinds[kind][name], report.evaluation.positions(kind)
        elements = [report.evaluation.elements(kind)[positions[element]] for element in lacking[kind, name]]
        asked.append(asked_of(report, fact, elements, place))
    return asked


def asked_of(report: Report, fact: Declaration, elements: Sequence[Element], place: str) -> QuestionBoxes:
    boxes = [
        box(report, fact, [each], f"{place} {each.id}", element_title(report, each))
        for each in elements[:_MOST_ELEMENTS]
    ]
    if len(elements) > 1:
        boxes.insert(0, box(report, fact, elements, place, f"All {len(elements)} alike"))
    elif fact.kind in SINGLE_KINDS:
        boxes = [replace(boxes[0], label=fact.label)]
    return QuestionBoxes(fact.question, boxes, max(len(elements) - _MOST_ELEMENTS, 0))


def element_title(report: Report, element: Element | Finding) -> str:
    kind = report.law.vocabulary.words(element.kind).label
    title = kind if element.kind in SINGLE_KINDS else element.label
    title = title if kind.casefold() in title.casefold() else f"{kind} {title}"
    return capital(title)
