"""Answers that take the place of a failing figure in the applicant's files."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from plancheck.buildings.model import Building, Element, OpenMatter, Rereading, element_words
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.checking.parts import Point
from plancheck.checking.relevance import ElementFact, facts_read
from plancheck.checking.tracing import Tracer
from plancheck.documents.scalars import plain_name
from plancheck.errors import Problem
from plancheck.expressions.operations import equal
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NOTHING, UNKNOWN, Cell
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.law.partial_facts import is_partial
from plancheck.phrasing import first_few


@dataclass(frozen=True)
class Overruled:
    """A fact on which the files and the reviewer's answer differ."""

    element: Element
    filed: Element
    """The element as the files give it."""
    fact: Declaration
    filed_name: str
    """The fact that the files state: this one, or the more general one that it stands for."""
    clauses: tuple[str, ...] = ()
    """Those that the files' figure fails, and the answer does not."""
    is_deliberate: bool = False

    @property
    def answered_name(self) -> str:
        return self.fact.name if self.fact.name in self.element.answered else self.fact.same_as or ""

    @property
    def is_bound(self) -> bool:
        """A figure taken with the ruler has a tolerance, but is still one figure."""
        cell = self.element.facts.get(self.answered_name, UNKNOWN)
        return is_partial(cell) and getattr(cell, "measured", None) is None

    @property
    def rereading(self) -> Rereading:
        answer, filed = self.element.stated.get(self.answered_name, "unknown"), self.filed.stated[self.filed_name]
        return Rereading(self.element.kind, str(self.element.id), self.fact.name, answer.strip(), filed.strip())

    @property
    def failure(self) -> str:
        """These words go in the letter, and stored decisions are known by them, so they name no file."""
        subject = f"{self.fact.label} of {element_words(self.element.kind, self.element.label)}"
        return f"{subject}: {self.rereading.in_place_of} as submitted, which fails {first_few(list(self.clauses))}."

    def __str__(self) -> str:
        if self.is_bound:
            return f"{self.failure} The reviewer's answer of {self.rereading.value} is only a bound, and is not used."
        return f"{self.failure} The reviewer took it as {self.rereading.value}."


def overruled_failures(law: Law, building: Building, completed: Callable[[Building], Building]) -> list[Overruled]:
    """`completed` adds what the scope and the jurisdiction supply."""
    differences = dict(_differences(law, building)) if building.has_answers else {}
    if not differences:
        return []
    answered = Evaluation(law, completed(building))
    filed = Tracer(Evaluation(law, completed(as_filed(building, differences.values()))))
    clauses: dict[ElementFact, dict[str, None]] = {}
    for rule in law.rules:
        for position, outcome in enumerate(filed.evaluation.outcomes(rule)):
            if outcome is Outcome.FAIL and answered.outcomes(rule)[position] is not Outcome.FAIL:
                for place in _blamed(filed, Point(rule.applies, rule.kind, position), rule.test, differences):
                    clauses.setdefault(place, {})[rule.citation.clause or rule.title] = None
    found = (replace(differences[place], clauses=tuple(own)) for place, own in clauses.items())
    return [replace(each, is_deliberate=_is_meant(each, building.rereadings)) for each in found]


def _is_meant(overruled: Overruled, listed: frozenset[Rereading] | None) -> bool:
    return not overruled.is_bound and (listed is None or _folded(overruled.rereading) in map(_folded, listed))


def _folded(rereading: Rereading) -> tuple[str, ...]:
    """The case and the spacing of a figure make no difference. Those of an id do."""
    figures = (" ".join(unicodedata.normalize("NFKC", text).casefold().split()) for text in rereading[3:])
    return (rereading.element, plain_name(rereading.kind), plain_name(rereading.fact), *figures)


def _blamed(tracer: Tracer, applies: Point, test: Node, differences: dict[ElementFact, Overruled]) -> list[ElementFact]:
    """If the rule read none of them by name, one must bound a fact that it did read."""
    read: set[ElementFact] = set()
    places = {
        (point.kind, point.position, name)
        for start in (applies, applies.at(test))
        for point, name in facts_read(tracer, start, read)
    }
    named = [place for place in differences if place in places or place in read]
    return named or [place for place in differences if place[:2] == (applies.kind, applies.position)] or [*differences]


def _differences(law: Law, building: Building) -> Iterator[tuple[ElementFact, Overruled]]:
    for kind, elements in building.elements.items():
        for position, element in enumerate(elements):
            if not (filed := element.as_filed):
                continue
            for fact in law.vocabulary.kinds[kind].values():
                name = fact.same_as if fact.same_as and filed.is_silent_on(fact.name) else fact.name
                is_answered = fact.name in element.answered or (name == fact.name and fact.same_as in element.answered)
                if is_answered and name in filed.facts and _is_usable(building, fact, filed.facts[name]):
                    answer = element.facts.get(fact.name, element.facts.get(fact.same_as or "", UNKNOWN))
                    if not equal(answer, filed.facts[name]) or fact.name in element.undecided:
                        yield (kind, position, fact.name), Overruled(element, filed, fact, name)


def _is_usable(building: Building, fact: Declaration, cell: Cell) -> bool:
    """An answer may have mended a reference to an element that does not exist."""
    targets = building.elements.get(fact.type.kind, ())
    return fact.type.sort != "reference" or cell == NOTHING or any(each.id == cell for each in targets)


def as_filed(building: Building, overruled: Iterable[Overruled]) -> Building:
    """The building with the files' figures back in place of those answers."""
    restored: dict[tuple[str, str], Element] = {}
    for each in overruled:
        key, name, filed = (each.element.kind, each.element.id), each.fact.name, each.filed
        element = restored.get(key, each.element)
        element = element.with_fact(name, filed.facts[each.filed_name], filed.stated[each.filed_name])
        element.undecided, element.answered = element.undecided - {name}, element.answered - {name}
        if proposal := filed.proposals.get(each.filed_name):
            element.proposals = {**element.proposals, name: proposal}
        restored[key] = element
    kinds = {kind for kind, _ in restored}
    changed = {kind: [restored.get((kind, each.id), each) for each in building.elements[kind]] for kind in kinds}
    return replace(building, elements={**building.elements, **changed}) if changed else building


def unconfirmed(overruled: Sequence[Overruled]) -> Iterator[OpenMatter]:
    """Nothing shows that the reviewer had seen the files' figure: the answer may be older than it."""
    for each in overruled:
        if not (each.is_bound or each.is_deliberate):
            cause = f"{each.failure} Your answer of {each.rereading.value} takes its place."
            remedy = "If the figure in the files is a misreading, accept this. If it is not, clear your answer."
            yield OpenMatter("An answer replaces a figure that fails", Problem(None, cause, remedy))
