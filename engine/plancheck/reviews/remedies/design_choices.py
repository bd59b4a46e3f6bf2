"""Which facts a designer would change to meet a rule, among those whose `design_choice` does not say."""

import re
from collections.abc import Iterator

from plancheck.expressions import tree
from plancheck.expressions.types import UNKNOWN
from plancheck.law.model import Rule
from plancheck.law.vocabulary import Declaration

_STOCK_SIZE = re.compile(r"\d\s*x\s*\d|^#\d")


def is_design_choice(fact: Declaration, rule: Rule) -> bool:
    """A word that only picks the limit, or lifts the rule, says what a thing is. To change it would be to rename it."""
    if fact.kind == "site":
        return False
    if is_demanded(fact, rule):
        return True
    if fact.type.choices:
        return any(_STOCK_SIZE.search(choice) for choice in fact.type.choices)
    # A size with a default is one that an applicant claims, to earn an exception.
    is_size = fact.type.sort == "number" and [base for base, _ in fact.type.dimension.powers] == ["length"]
    return is_size and fact.default is UNKNOWN


def is_demanded(fact: Declaration, rule: Rule) -> bool:
    """Whether the requirement is about this very fact."""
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
