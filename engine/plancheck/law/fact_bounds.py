"""The formulas by which other facts bound one that is not stated: a clear opening is no larger than its window."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, NamedTuple

from plancheck.errors import Problems, Refusal, quoted, refuse, suggest
from plancheck.expressions import tree
from plancheck.expressions.binding import bind, expect
from plancheck.expressions.parser import parse
from plancheck.expressions.tree import Node
from plancheck.expressions.types import Type

if TYPE_CHECKING:
    from plancheck.law.vocabulary import Declaration

FactKey = tuple[str, str]
Kinds = Mapping[str, Mapping[str, "Declaration"]]


class Bound(NamedTuple):
    node: Node
    is_upper: bool


@dataclass
class _FactsOnly:
    """A bound is no part of the law, so it names no value or table."""

    kinds: Kinds
    bounded: "Declaration"

    def name(self, kind: str, name: str) -> Node:
        fact = self.kinds[kind].get(name)
        if fact is None:
            raise Refusal(f"{quoted(name)} is not a fact of a {kind}.", suggest(name, self.kinds[kind]))
        if _is_shipped(self.bounded) and not _is_shipped(fact):
            raise _Redeclared
        return tree.Fact(kind, name, type=fact.type)

    def lookup(self, name: str) -> tuple[tree.Lookup, Sequence[Type]]:
        raise Refusal(f"{quoted(name)} is not a function.", "A bound may name only facts.")

    def references(self, kind: str, target: str) -> Sequence[str]:
        raise Refusal("A bound cannot gather other elements.", "Name facts of this element, or of one it refers to.")


class _Redeclared(Exception):
    """A user's own fact of the same name may mean something else, so a shipped bound cannot lean on it."""


def _is_shipped(fact: "Declaration") -> bool:
    return fact.source.file.startswith("rules/vocabulary/")


def bind_bounds(kinds: Kinds) -> dict[FactKey, list[Bound]]:
    bounds: dict[FactKey, list[Bound]] = {}
    problems = Problems()
    for fact in (fact for facts in kinds.values() for fact in facts.values()):
        for formula, is_upper in (*((text, True) for text in fact.at_most), *((text, False) for text in fact.at_least)):
            with problems.gathering(formula.source, fact.name):
                if fact.type.sort != "number":
                    raise Refusal("Only a number can have a bound.", "Remove it.")
                try:
                    node = expect(bind(parse(str(formula)), fact.kind, _FactsOnly(kinds, fact)), fact.type)
                except _Redeclared:
                    continue
                bounds.setdefault((fact.kind, fact.name), []).append(Bound(node, is_upper))
    problems.raise_any()
    _check_order(bounds, kinds)
    return bounds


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
        raise refuse(kinds[circle[0][0]][circle[0][1]].source, cause, "Break the cycle.") from None
