"""What names mean in a formula that is no part of the law, and so reads facts only."""

from collections.abc import Mapping, Sequence

from plancheck.errors import Refusal, quoted, suggest
from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.expressions.types import Type
from plancheck.law.declarations import Declaration, declared_kind

Kinds = Mapping[str, Mapping[str, Declaration]]


class FactResolver:
    def __init__(self, kinds: Kinds, nodes: tree.SharedNodes) -> None:
        self._kinds = kinds
        self._nodes = nodes
        self.named: set[tuple[str, str]] = set()

    def facts_of(self, kind: str) -> Mapping[str, Declaration]:
        return self._kinds[declared_kind(kind, self._kinds)]

    def name(self, kind: str, name: str) -> Node:
        facts = self.facts_of(kind)
        if name not in facts:
            remedy = suggest(name, facts, "Only facts can be named here, and no values.")
            raise Refusal(f"{quoted(name)} is not a fact of a {kind}.", remedy)
        self.named |= {(kind, name), (kind, facts[name].same_as or name)}
        return tree.Fact(kind, name, type=facts[name].type)

    def shared(self, node: Node) -> Node:
        return self._nodes.shared(node)

    def lookup(self, name: str) -> tuple[tree.Lookup, Sequence[Type]]:
        raise Refusal(f"{quoted(name)} is not a function.", "Only facts can be named here, and no tables.")

    def references(self, kind: str, target: str) -> Sequence[str]:
        facts = self.facts_of(kind).values()
        links = [fact.name for fact in facts if fact.type.sort == "reference" and fact.type.kind == target]
        self.named |= {(kind, link) for link in links}
        return links
