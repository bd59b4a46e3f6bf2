"""Signs that the permit's scope is the wrong one. Each goes to review, since it may hide a failure."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from plancheck.buildings.model import Building, OpenMatter, element_words
from plancheck.checking.evaluation import Evaluation
from plancheck.checking.outcomes import Outcome
from plancheck.documents.scalars import says_unknown, spaced
from plancheck.errors import Problem
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.operations import equal
from plancheck.law.checklists.model import Scope
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law, Rule
from plancheck.phrasing import first_few

_MOST_NAMED = 8


def failures_outside(whole: Law, evaluation: Evaluation, submitted: Building) -> Iterator[OpenMatter]:
    """What fails on a line that the scope leaves out. Only a person knows if it is part of the work."""
    if whole is evaluation.law:
        return
    beyond = Evaluation(whole, evaluation.building)
    failures = [
        (element_words(rule.kind, element.label), rule.citation.clause)
        for rule in _outside(whole, evaluation.law)
        if _is_described(whole, rule, submitted)
        for element, outcome in zip(beyond.elements(rule.kind), beyond.outcomes(rule), strict=True)
        if outcome is Outcome.FAIL
    ]
    if named := [f"{subject} fails {clause}" for subject, clause in dict.fromkeys(failures)]:
        cause = f"The scope leaves these out, but {first_few(named, _MOST_NAMED, '; ')}."
        remedy = "If they are part of the work, add a scope that covers them. If they are not, accept this."
        yield OpenMatter("Something outside the permit's scope fails the code", Problem(None, cause, remedy))


@lru_cache(maxsize=32)
def _outside(whole: Law, narrowed: Law) -> tuple[Rule, ...]:
    in_scope = {line.id for line in narrowed.checklist.lines}
    keys = {key for line in whole.checklist.lines if line.id not in in_scope for key in line.rules}
    return tuple(rule for rule in whole.rules if rule.key in keys and not rule.citation.is_own_check)


def _is_described(law: Law, rule: Rule, building: Building) -> bool:
    """The files of a small job list only its own parts, so the house is not faulted for what they lack."""
    if rule.kind not in SINGLE_KINDS:
        return bool(building.elements.get(rule.kind))
    return any(name in building.elements[kind][0].facts for kind, name in _required_of_the_whole(law, rule))


@lru_cache(maxsize=4096)
def _required_of_the_whole(law: Law, rule: Rule) -> tuple[tuple[str, str], ...]:
    return tuple(key for key in dependencies(law, [rule.test]).facts if key[0] == rule.kind)


def contradictions(evaluation: Evaluation, scopes: Sequence[Scope]) -> Iterator[OpenMatter]:
    """A fact, from the files or another scope, that overrules a scope's cautious assumption: the fact's default."""
    for kind, name in dict.fromkeys(key for scope in scopes for key in scope.assumes if key[0] in SINGLE_KINDS):
        fact, whole = evaluation.law.vocabulary.kinds[kind][name], evaluation.elements(kind)[0]
        texts = {scope.title: text for scope in scopes if (text := scope.assumes.get((kind, name)))}
        if any(map(says_unknown, texts.values())) or equal(whole.facts.get(name, fact.default), fact.default):
            continue
        if title := next((title for title, text in texts.items() if equal(fact.read(text), fact.default)), None):
            cause = f"The scope '{title}' takes the {spaced(name)} to be {texts[title]}, and not {whole.stated[name]}."
            remedy = "That may set some of its rules aside. Correct this, or review that work by itself."
            yield OpenMatter("The description of the work does not fit its scope", Problem(None, cause, remedy))
