"""Which facts must agree. A cross-check is no part of the law, so it reads facts only, and no value or table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from plancheck.documents.nodes import Text
from plancheck.errors import Source, located
from plancheck.expressions import tree
from plancheck.expressions.binding import bind, expect
from plancheck.expressions.parser import parse
from plancheck.expressions.tree import Node
from plancheck.expressions.types import BOOLEAN, UNKNOWN
from plancheck.law.declarations import Declaration
from plancheck.law.fact_resolver import FactResolver, Kinds

if TYPE_CHECKING:
    from plancheck.law.text.forms import CrossCheckForm


@dataclass(frozen=True)
class CrossCheckText:
    id: str
    title: str
    kind: str
    when: tuple[Text, ...]
    expect: tuple[Text, ...]
    hint: str
    source: Source
    details: frozenset[str] = frozenset()
    """If any are named, the check is made only on an element that states one of them."""

    @staticmethod
    def of(form: "CrossCheckForm") -> "CrossCheckText":
        words = (str(form.id), str(form.title).strip(), str(form.kind))
        return CrossCheckText(*words, tuple(form.when), tuple(form.expect), str(form.hint).strip(), form.id.source)


@dataclass(frozen=True, eq=False)
class CrossCheck:
    text: CrossCheckText
    breach: Node
    """True where the facts cannot all be right."""
    facts: frozenset[tuple[str, str]]
    """The facts that it reads, by kind and name, with any `same_as` facts that stand in for them."""
    expected: tuple[tuple[Node, frozenset[tuple[str, str]]], ...]
    """Each `expect`, with the facts that it needs."""


def switch_checks(facts: Iterable[Declaration]) -> Iterator[CrossCheckText]:
    """One check for all the facts of a kind that have the same `only_if`."""
    switched: dict[tuple[str, Text], list[Declaration]] = {}
    for fact in facts:
        if fact.only_if:
            switched.setdefault((fact.kind, fact.only_if), []).append(fact)
    for (kind, switch), own in switched.items():
        stated = Text(" or ".join(map(_says_something, own)), switch.source)
        name = "-".join(re.findall(r"[a-z0-9]+", f"{kind} only if {switch}".lower()))
        title = "Details are given of something that is said not to be there"
        hint = "If it is there, the rules for it were passed over: say so. If it is not, remove the details."
        yield CrossCheckText(
            name, title, kind, (stated,), (switch,), hint, switch.source, frozenset(fact.name for fact in own)
        )


def _says_something(fact: Declaration) -> str:
    """The condition that the fact is other than its default, no, none or zero."""
    if fact.type.sort == "boolean":
        return f"not {fact.name}" if fact.default is True else fact.name
    if fact.type.sort == "reference":
        return f"has({fact.name})"
    if fact.type.sort == "number":
        unit = fact.type.unit
        usual = 0 if fact.default is UNKNOWN else unit.from_base(fact.default) if unit else fact.default
        return f"{fact.name} != {usual:.12g} {unit.symbol if unit else ''}"
    if fact.type.choices is None:
        return f'{fact.name} != ""'
    choices = ", ".join(f'"{choice}"' for choice in fact.type.choices if choice not in (fact.default, "none"))
    return f"{fact.name} in [{choices}]"


def bind_check(text: CrossCheckText, kinds: Kinds, shared: tree.SharedNodes) -> CrossCheck:
    scope = FactResolver(kinds, shared)
    scope.facts_of(text.kind)

    def bound(conditions: Sequence[Text]) -> list[Node]:
        nodes = []
        for condition in conditions:
            with located(condition.source):
                nodes.append(expect(bind(parse(str(condition)), text.kind, scope), BOOLEAN))
        return nodes

    expected = bound(text.expect)
    breach = tree.applicability(tree.joined("and", bound(text.when)), tree.joined("and", expected) or tree.TRUE)
    return CrossCheck(text, breach, frozenset(scope.named), tuple((node, _needed(node)) for node in expected))


def _needed(node: Node) -> frozenset[tuple[str, str]]:
    """The facts without which a comparison has no result. Logic and sums are left out, as a part may decide them."""
    if isinstance(node, tree.Fact):
        return frozenset([(node.kind, node.name)])
    if isinstance(node, tree.Logic | tree.Conditional | tree.Aggregate | tree.Call):
        return frozenset()
    return frozenset().union(*map(_needed, node.args))
