"""Narrows the law to what a permit covers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from plancheck.buildings.model import Building, Element, element_words
from plancheck.documents.nodes import Text
from plancheck.documents.scalars import plain_name, says_unknown
from plancheck.errors import Problems, Refusal, located, quoted, suggest
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.law.checklists.clause_index import ClauseIndex
from plancheck.law.checklists.model import Scope
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law
from plancheck.law.text.provisions import Omission
from plancheck.phrasing import first_few

_MOST_NAMED = 8


def scopes_named(law: Law, names: Sequence[Text]) -> tuple[Scope, ...]:
    """The scopes that the project names, in the packs' order. A law that declares none is applied whole."""
    declared = law.checklist.scopes
    spellings = {plain_name(words): scope.id for scope in declared.values() for words in (scope.title, scope.id)}
    problems = Problems()
    for name in (name for name in names if declared and plain_name(name) not in spellings):
        problems.add(
            name.source,
            f"There is no scope {quoted(name)}.",
            suggest(name, declared, f"Use one of: {', '.join(declared)}."),
        )
    problems.raise_any()
    chosen = {spellings.get(plain_name(name)) for name in names}
    return tuple(scope for scope in declared.values() if scope.id in chosen)


def check_partly_listed(law: Law, building: Building) -> None:
    for kind in building.project.partly_listed:
        with located(kind.source):
            if (name := law.vocabulary.kind(kind)) != kind:
                raise Refusal(f"{quoted(kind)} is another spelling of a kind.", f"Write '{name}'.")


def within(law: Law, scopes: Sequence[Scope]) -> Law:
    return _within(law, frozenset(scope.id for scope in scopes)) if scopes else law


@lru_cache(maxsize=32)
def _within(law: Law, chosen: frozenset[str]) -> Law:
    checklist = law.checklist
    lines = [line for line in checklist.lines if not line.scopes or line.scopes & chosen]
    outside = set(checklist.lines) - set(lines)
    dropped = {key for line in outside for key in (*line.rules, *line.obligations)}
    unwanted = frozenset.intersection(*(checklist.scopes[name].leaves_out for name in chosen))
    dropped |= {item.key for item in (*law.rules, *law.obligations) if {item.id, item.key} & unwanted}
    narrowed = [
        replace(line, rules=kept)
        for line in lines
        if (kept := tuple(key for key in line.rules if key not in dropped)) or line.by_eye
    ]
    needed = {line.only_with for line in narrowed}
    asked = (each for each in checklist.questions if each.id in needed and (not each.scopes or each.scopes & chosen))
    index = ClauseIndex((line.document, clause, line) for clause, line in checklist.claims)
    documents = {pack.id: pack.document for pack in law.packs}
    any_document = next(iter(documents.values()), "")
    return replace(
        law,
        rules=tuple(rule for rule in law.rules if rule.key not in dropped),
        obligations=tuple(item for item in law.obligations if item.key not in dropped),
        omissions=tuple(
            item
            for item in law.omissions
            if index.owner(documents.get(item.owner, any_document), item.clause) not in outside
        ),
        checklist=replace(checklist, lines=tuple(narrowed), questions=tuple(asked)),
    )


def with_assumptions(building: Building, law: Law, scopes: Sequence[Scope]) -> Building:
    """Add the facts that follow from the scope, where the files do not state them.

    For the building and the site, the earlier of two scopes wins. An element gets only what all the scopes agree on.
    """
    elements = dict(building.elements)
    for (kind, name), text in (fact for scope in scopes for fact in scope.assumes.items()):
        is_agreed = kind in SINGLE_KINDS or all(scope.assumes.get((kind, name)) == text for scope in scopes)
        if is_agreed and kind in elements:
            elements[kind] = [_assuming(each, law.vocabulary.kinds[kind][name], text) for each in elements[kind]]
    return replace(building, elements=elements) if scopes else building


def _assuming(element: Element, fact: Declaration, text: Text) -> Element:
    if not element.is_silent_on(fact.name):
        return element
    if says_unknown(text):
        return replace(element, undecided=element.undecided | {fact.name})
    return element.with_fact(fact.name, fact.read(text), text)


def passed_over(whole: Law, narrowed: Law, building: Building) -> Iterator[Omission]:
    """What the scope leaves unchecked of the elements that are listed."""
    if whole is narrowed:
        return
    kept = {rule.key for rule in narrowed.rules}
    in_scope = {line.id for line in narrowed.checklist.lines}
    kinds = {rule.key: rule.kind for rule in whole.rules if rule.key not in kept}
    for kind, elements in building.elements.items():
        if kind in SINGLE_KINDS or not elements:
            continue
        lines = (line for line in whole.checklist.lines if any(kinds.get(key) == kind for key in line.rules))
        if titles := "; ".join(line.title for line in lines if line.id not in in_scope):
            subject = element_words(kind, first_few([element.label for element in elements], _MOST_NAMED))
            yield Omission("building", "", f"Outside the permit's scope, so not checked for {subject}: {titles}.")


def left_to_a_person(law: Law, building: Building) -> list[str]:
    """The titles of the lines that the rules cannot settle on what is listed."""
    unlisted = {rule.key for rule in law.rules if not building.lists_all(rule.kind)}
    return [line.title for line in law.checklist.lines if line.by_eye or unlisted.intersection(line.rules)]
