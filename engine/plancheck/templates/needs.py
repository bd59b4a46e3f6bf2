"""Which facts a law needs of every element of a kind, which of some, and which only now and then."""

from collections.abc import Iterator
from typing import NamedTuple

from plancheck.expressions import tree
from plancheck.expressions.tree import Node
from plancheck.expressions.types import UNKNOWN, Cell
from plancheck.law.declarations import Declaration
from plancheck.law.dependencies import dependencies, rule_dependencies
from plancheck.law.model import Law, Rule

Gates = tuple[tuple[Declaration, Cell], ...]
"""Facts of the element, each with the value that it must have."""


class Need(NamedTuple):
    fact: Declaration
    gates: Gates
    is_certain: bool
    """Every element that passes the gates needs it."""
    clauses: tuple[str, ...]


def needs(law: Law) -> list[Need]:
    clauses: dict[Declaration, dict[str, None]] = {}
    certain: dict[Declaration, dict[Gates, None]] = {}
    for rule in law.rules:
        for fact in rule_dependencies(law, rule).facts.values():
            clauses.setdefault(fact, {})[rule.citation.filed_under.clause] = None
        for fact, gates in _certain(law, rule):
            certain.setdefault(fact, {})[gates] = None
    for table in (table for table in law.tables.values() if table.fills_site):
        if any(column.name not in law.site_values for column in table.columns):
            clauses.setdefault(law.vocabulary.kinds["site"][table.keys[0].name], {})[table.citation.clause] = None
    found = []
    for fact, own in clauses.items():
        if (fact.kind, fact.name) in law.supplied or (fact.kind == "site" and fact.name in law.site_values):
            continue
        all_gates = certain.get(fact, {}) if fact.default is UNKNOWN and not fact.same_as else {}
        widest = [gates for gates in all_gates if not any(set(other) < set(gates) for other in all_gates)]
        found += [Need(fact, gates, True, tuple(own)) for gates in widest] or [Need(fact, (), False, tuple(own))]
    return found


def _certain(law: Law, rule: Rule) -> Iterator[tuple[Declaration, Gates]]:
    """Follows a rule for as long as each condition is one plain fact. Past any other, nothing is certain."""
    gates: Gates = ()
    for condition in _conjuncts(law, rule.applies):
        gate = _gate(law, condition, rule.kind)
        if gate is None:
            return
        yield gate[0], gates
        gates += () if gate[0].default == gate[1] else (gate,)
    for requirement in _conjuncts(law, rule.test):
        subject = requirement.args[0] if isinstance(requirement, tree.Compare | tree.Member | tree.Not) else requirement
        if isinstance(subject, tree.Fact):
            yield from ((fact, gates) for fact in dependencies(law, [subject]).facts.values())


def _conjuncts(law: Law, node: Node) -> Iterator[Node]:
    if isinstance(node, tree.Derived):
        yield from _conjuncts(law, law.values[node.key].expression)
    elif isinstance(node, tree.Logic) and node.operator == "and":
        yield from (part for argument in node.args for part in _conjuncts(law, argument))
    elif node is not tree.TRUE:
        yield node


def _gate(law: Law, node: Node, kind: str) -> tuple[Declaration, Cell] | None:
    match node:
        case tree.Fact():
            return law.vocabulary.kinds[kind][node.name], True
        case tree.Not(args=(tree.Fact() as fact,)):
            return law.vocabulary.kinds[kind][fact.name], False
        case tree.Compare(operator="==", args=(tree.Fact() as fact, tree.Literal(value=str() as choice))):
            return law.vocabulary.kinds[kind][fact.name], choice
    return None
