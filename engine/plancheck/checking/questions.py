"""Groups the missing facts of all findings into one list of questions."""

from collections.abc import Iterable
from dataclasses import dataclass

from plancheck.checking.evaluation import Evaluation
from plancheck.checking.findings import Finding
from plancheck.documents.scalars import spaced


@dataclass(frozen=True)
class Question:
    kind: str
    name: str
    """Empty when the building does not list that kind at all."""
    about: str
    expects: str
    elements: tuple[str, ...]
    labels: tuple[str, ...]
    clauses: tuple[str, ...]


def questions(findings: Iterable[Finding], evaluation: Evaluation) -> tuple[Question, ...]:
    asked: dict[tuple[str, str], tuple[dict[str, None], dict[str, None]]] = {}
    for finding in findings:
        for gap in finding.gaps:
            elements, clauses = asked.setdefault((gap.kind, gap.name), ({}, {}))
            elements[gap.element] = clauses[finding.citation.clause] = None
    result = []
    for (kind, name), (elements, clauses) in asked.items():
        if not name:
            about = f"Whether the building has any {spaced(kind)}"
            result.append(Question(kind, "", about, f"a list, or '{kind}: none'", (), (), tuple(clauses)))
            continue
        fact, positions = evaluation.law.vocabulary.kinds[kind][name], evaluation.positions(kind)
        ids = tuple(sorted(elements, key=positions.__getitem__))
        labels = tuple(evaluation.elements(kind)[positions[element]].label for element in ids)
        result.append(Question(kind, name, fact.about, fact.expects, ids, labels, tuple(clauses)))
    kinds = list(dict.fromkeys(question.kind for question in result))
    return tuple(sorted(result, key=lambda question: kinds.index(question.kind)))
