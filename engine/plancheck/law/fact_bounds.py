"""The formulas by which other facts bound one that is not stated: a clear opening is no larger than its window."""

from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from plancheck.errors import Problems, Refusal, refuse
from plancheck.expressions import tree
from plancheck.expressions.binding import bind, expect
from plancheck.expressions.parser import parse
from plancheck.expressions.tree import Node
from plancheck.law.declarations import Declaration
from plancheck.law.fact_resolver import FactResolver, Kinds
from plancheck.law.text.law_files import written_by_user

FactKey = tuple[str, str]


class Bound(NamedTuple):
    node: Node
    is_upper: bool


def bind_bounds(kinds: Kinds) -> dict[FactKey, list[Bound]]:
    bounds: dict[FactKey, list[Bound]] = {}
    problems = Problems()
    for fact in (fact for facts in kinds.values() for fact in facts.values()):
        # As no is less than yes, a condition that implies a fact bounds it from below.
        lower = (*fact.at_least, *fact.yes_if)
        for formula, is_upper in (*((text, True) for text in fact.at_most), *((text, False) for text in lower)):
            with problems.gathering(formula.source, fact.name):
                if node := _bound(formula, fact, kinds):
                    bounds.setdefault((fact.kind, fact.name), []).append(Bound(node, is_upper))
    problems.raise_any()
    _check_order(bounds, kinds)
    return bounds


def _bound(formula: str, fact: Declaration, kinds: Kinds) -> Node | None:
    """The bound's formula.

    None if it is shipped and names a fact that a user has redeclared, perhaps with a new meaning.
    """
    if fact.type.sort != "number" and (fact.at_most or fact.at_least):
        raise Refusal("Only a number can have a bound.", "Remove it.")
    scope = FactResolver(kinds, tree.SharedNodes())

    def is_redeclared() -> bool:
        return not written_by_user(fact.source) and any(written_by_user(kinds[k][n].source) for k, n in scope.named)

    try:
        node = expect(bind(parse(str(formula)), fact.kind, scope), fact.type)
    except Refusal:
        if not is_redeclared():
            raise
    return None if is_redeclared() else node


def _check_order(bounds: Mapping[FactKey, Sequence[Bound]], kinds: Kinds) -> None:
    needs = {
        key: [(node.kind, node.name) for bound in own for node in tree.walk(bound.node) if isinstance(node, tree.Fact)]
        for key, own in bounds.items()
    }
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        circle = error.args[1]
        cause = f"The bounds form a cycle: {' bounds '.join(name for _, name in circle)}."
        raise refuse(kinds[circle[0][0]][circle[0][1]].source, cause, "Remove one of these bounds.") from None
