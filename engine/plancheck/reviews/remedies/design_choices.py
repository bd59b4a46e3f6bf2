"""Which facts a designer would change to meet a rule."""

import re
from collections.abc import Iterator

from plancheck.checking.report import Report
from plancheck.expressions import tree
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies
from plancheck.law.model import Law, Rule
from plancheck.reviews.facts_read import FactPlace

_NO_REAL_CHOICE = re.compile(r"other\b|none$|no-[a-z]|not-")
_STOCK_SIZE = re.compile(r"\d\s*x\s*\d|^#\d")


def changeable(report: Report, rule: Rule, places: list[FactPlace]) -> list[FactPlace]:
    """The facts that a designer could change. For an inherited fact, it is the one that it inherits from."""
    law, found = report.law, []
    identity = dependencies(law, (rule.scope,)).facts
    for place in places:
        fact = law.vocabulary.kinds[place.kind].get(place.name)
        if fact is None or fact.type.sort == "reference" or not _is_design_choice(law, rule, fact):
            continue
        if fact.type.sort == "number" or (place.kind, place.name) not in identity:
            own = place.name in report.evaluation.elements(place.kind)[place.position].facts
            found.append(place if own or not fact.same_as else place._replace(name=fact.same_as))
    return list(dict.fromkeys(found))


def named_choices(fact: Declaration) -> list[Cell]:
    """A builder cannot be told to build "other", nor to say that a thing is not there."""
    return [choice for choice in fact.type.choices or () if not _NO_REAL_CHOICE.match(choice)]


def is_named_by(law: Law, rule: Rule, place: FactPlace) -> bool:
    """Whether the requirement is about this fact, or about one that inherits from it."""
    facts = law.vocabulary.kinds[place.kind].values()
    return any(_is_demanded(fact, rule) for fact in facts if place.name in (fact.name, fact.same_as))


def _is_design_choice(law: Law, rule: Rule, fact: Declaration) -> bool:
    root = law.vocabulary.kinds[fact.kind][fact.same_as or fact.name]
    marked = fact.design_choice if fact.design_choice is not None else root.design_choice
    return _seems_chosen(fact, rule) if marked is None else marked


def _seems_chosen(fact: Declaration, rule: Rule) -> bool:
    """A word that only picks the limit, or lifts the rule, says what a thing is. To change it would be to rename it."""
    if fact.kind == "site":
        return False
    if _is_demanded(fact, rule):
        return True
    if fact.type.choices:
        return any(_STOCK_SIZE.search(choice) for choice in fact.type.choices)
    # A size with a default is one that an applicant claims, to earn an exception.
    is_size = fact.type.sort == "number" and [base for base, _ in fact.type.dimension.powers] == ["length"]
    return is_size and fact.default is UNKNOWN


def _is_demanded(fact: Declaration, rule: Rule) -> bool:
    return any((node.kind, node.name) == (fact.kind, fact.name) for node in _demanded(rule.require, fact, False))


def _demanded(node: tree.Node, fact: Declaration, among_others: bool) -> Iterator[tree.Fact]:
    """`among_others` is true in one branch of an `or`, where a denial or a claim is a way round and not a demand."""
    parts = node.args
    match node:
        case tree.Fact():
            if not (among_others and fact.type.sort == "boolean"):
                yield node
            return
        case tree.Not() if among_others:
            parts = ()
        case tree.Member() | tree.Compare() if among_others and _denies(node):
            parts = ()
        case tree.Compare():
            parts = parts[1:] if isinstance(parts[0], tree.Literal) else parts[:1]
        case tree.Logic():
            among_others = among_others or node.operator == "or"
        case tree.Conditional():
            parts = parts[1:]
        case tree.Aggregate() | tree.Member():
            parts = parts[:1]
        case tree.Lookup():
            parts = ()
    for part in parts:
        yield from _demanded(part, fact, among_others)


def _denies(node: tree.Member | tree.Compare) -> bool:
    return node.negated if isinstance(node, tree.Member) else node.operator == "!="
