"""All that a rule could rest on, whatever the building."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from plancheck.expressions import tree
from plancheck.expressions.printing import show
from plancheck.expressions.tree import Node
from plancheck.law.citations import Citation, Ordinance
from plancheck.law.declarations import Declaration
from plancheck.law.model import Law, Obligation, Rule, Value
from plancheck.law.tables.rows import digest_text
from plancheck.law.tables.table import Table

_UNCONFIRMED: WeakKeyDictionary[Law, dict[Rule, bool]] = WeakKeyDictionary()


@dataclass
class Dependencies:
    """Values, tables and facts, each in the order in which it is first needed."""

    values: dict[str, Value] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    facts: dict[tuple[str, str], Declaration] = field(default_factory=dict)

    @property
    def unconfirmed(self) -> bool:
        return any(v.unconfirmed for v in self.values.values()) or any(t.unconfirmed for t in self.tables.values())

    @property
    def amendments(self) -> tuple[Ordinance, ...]:
        found = [ordinance for value in self.values.values() for ordinance in value.citation.amendments]
        for table in self.tables.values():
            found += [*table.citation.amendments, *table.rows.amendments]
        return tuple(dict.fromkeys(found))


def dependencies(law: Law, nodes: Iterable[Node | None]) -> Dependencies:
    found = Dependencies()
    _add_needs(law, filter(None, nodes), found)
    return found


def _add_needs(law: Law, nodes: Iterable[Node], found: Dependencies) -> None:
    for node in nodes:
        if node.args:
            _add_needs(law, node.args, found)
        if type(node) is tree.Fact:
            name: str | None = node.name
            while name:
                fact = found.facts[node.kind, name] = law.vocabulary.kinds[node.kind][name]
                name = fact.same_as
        elif type(node) is tree.Lookup:
            found.tables[node.key] = law.tables[node.key]
        elif type(node) is tree.Derived and node.key not in found.values:
            _add_needs(law, (law.values[node.key].expression,), found)
            found.values[node.key] = law.values[node.key]
        elif (type(node) is tree.Aggregate or type(node) is tree.Sibling) and node.link:
            _add_needs(law, (node.link_fact,), found)


def rule_dependencies(law: Law, rule: Rule) -> Dependencies:
    return dependencies(law, rule.formulas)


def law_dependencies(law: Law) -> Dependencies:
    """All that the law's rules and obligations ask about."""
    nodes = [node for rule in law.rules for node in rule.formulas]
    return dependencies(law, [*nodes, *(obligation.applies for obligation in law.obligations)])


def confirmation_key(owner: Rule | Obligation) -> str:
    """An obligation may share a rule's id."""
    return owner.key if isinstance(owner, Rule) else f"{owner.key} (obligation)"


def as_rule(owner: Rule | Obligation) -> Rule:
    """An obligation is confirmed as a rule is, with its title in place of a requirement."""
    if isinstance(owner, Rule):
        return owner
    cited = (owner.pack, owner.kind, owner.citation, owner.unconfirmed, owner.note, owner.source)
    return Rule(
        *cited, owner.id, owner.title, owner.scope, owner.when, owner.unless, tree.ToReview(owner.title), None, None
    )


def rests_on_unconfirmed(law: Law, rule: Rule) -> bool:
    known = _UNCONFIRMED.setdefault(law, {})
    if rule not in known:
        known[rule] = rule.key not in law.confirmed and (rule.unconfirmed or rule_dependencies(law, rule).unconfirmed)
    return known[rule]


def _only_reviews_later_choices(law: Law, node: Node) -> bool:
    """Whether it only sends a newly added choice to review, as in `if kind == "new" then review("...") else ...`."""

    def is_later(test: Node) -> bool:
        match test, test.args:
            case tree.Logic(operator="or"), parts:
                return all(map(is_later, parts))
            case tree.Compare(operator="=="), (tree.Fact() as fact, tree.Literal() as choice):
                return choice.value in law.vocabulary.kinds[fact.kind][fact.name].later_choices
        return False

    return isinstance(node, tree.Conditional) and isinstance(node.args[1], tree.ToReview) and is_later(node.args[0])


def rule_digest(law: Law, rule: Rule) -> str:
    """Changes when the rule, or anything that it rests on, comes to say something else. Stored in users' files."""

    def cited(citation: Citation) -> str:
        citation = citation.filed_under
        return f"{citation.document}|{citation.edition}|{citation.formerly or citation.clause}"

    def number(node: Node) -> str | None:
        if _only_reviews_later_choices(law, node):
            return show(node.args[2], number)
        return f"{node.value:.12g}" if isinstance(node, tree.Literal) and node.type.sort == "number" else None

    found = rule_dependencies(law, rule)
    lines = [f"{cited(rule.citation)}|{rule.kind}|{show(rule.applies, number)}|{show(rule.test, number)}"]
    lines += sorted(f"{v.name}|{cited(v.citation)}|{show(v.expression, number)}" for v in found.values.values())
    for _, table in sorted(found.tables.items()):
        lines += [f"{table.name}|{cited(table.citation)}|{digest_text(key.match for key in table.keys)}"]
        lines += [digest_text(column.name + (column.between or "") for column in table.columns)]
        lines += table.rows.digest_lines
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()
