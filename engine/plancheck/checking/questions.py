"""Groups the missing facts of all findings into one list of questions."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from plancheck.buildings.model import Element
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.findings import Finding
from plancheck.checking.first_questions import FirstQuestions
from plancheck.law.citations import OWN_CHECK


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
    question: str
    """In the words in which to put it to a person."""
    subjects: tuple[str, ...] = ()
    """Whom to ask about: the labels, or a type's name where all its elements lack the fact, as one answer serves them.
    """
    waits: bool = False
    """The answer to an earlier question may make it needless."""

    @property
    def needed_for(self) -> list[str]:
        return ["the pack's own check" if clause == OWN_CHECK else clause for clause in self.clauses]


def questions(findings: Iterable[Finding], evaluation: Evaluation, first: FirstQuestions) -> tuple[Question, ...]:
    asked: dict[tuple[str, str], tuple[dict[str, None], dict[str, None]]] = {}
    ready: set[tuple[str, str]] = set()
    for finding in findings:
        ready.update((gap.kind, gap.name) for gap in first.gaps(finding))
        for gap in finding.gaps:
            elements, clauses = asked.setdefault((gap.kind, gap.name), ({}, {}))
            elements[gap.element] = clauses[finding.citation.clause] = None
    result = []
    for (kind, name), (elements, clauses) in asked.items():
        if not name:
            words = evaluation.law.vocabulary.words(kind)
            about = f"Whether the building has any {words.label}"
            listing = (f"a list, or '{kind}: none'", (), (), tuple(clauses), words.question)
            result.append(Question(kind, "", about, *listing, waits=(kind, name) not in ready))
            continue
        vocabulary = evaluation.law.vocabulary
        fact, positions = vocabulary.as_asked(vocabulary.kinds[kind][name]), evaluation.positions(kind)
        ids = tuple(sorted(elements, key=positions.__getitem__))
        labels = tuple(evaluation.elements(kind)[positions[element]].label for element in ids)
        subjects = _by_type(ids, evaluation.elements(kind))
        parts = (ids, labels, tuple(clauses), fact.question, subjects)
        result.append(Question(kind, name, fact.about, fact.expects, *parts, waits=(kind, name) not in ready))
    kinds = list(dict.fromkeys(question.kind for question in result))
    places = {fact: at for at, fact in enumerate(first.facts)}

    def place(question: Question) -> tuple[int, int, bool]:
        return kinds.index(question.kind), places.get((question.kind, question.name), len(places)), question.waits

    return tuple(sorted(result, key=place))


def _by_type(ids: tuple[str, ...], elements: Sequence[Element]) -> tuple[str, ...]:
    wanted = set(ids)
    asked = [element for element in elements if element.id in wanted]
    totals, counts = (Counter(element.type_name for element in listed) for listed in (elements, asked))
    whole = {name for name, count in counts.items() if name and count == totals[name] > 1}
    types = (f"type '{name}' (all {counts[name]})" for name in counts if name in whole)
    return (*types, *(element.label for element in asked if element.type_name not in whole))
