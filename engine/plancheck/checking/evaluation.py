"""The one evaluator. It works out each node for all elements of a kind at once, and keeps the column.

Outcomes, missing facts and derivations are all read from these columns, so they cannot disagree.
"""

from collections.abc import Sequence
from functools import cache, partial
from operator import itemgetter
from typing import NamedTuple

from plancheck.buildings.model import Building, Element
from plancheck.checking.outcomes import OUTCOMES, Outcome
from plancheck.expressions import tree
from plancheck.expressions.operations import Column, aggregate, lift, operate
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NO_ANSWER, NOTHING, UNKNOWN, Cell, Open
from plancheck.law.model import Law, Rule


class Relatives(NamedTuple):
    """Positions among the elements of a related kind."""

    members: list[list[int]]
    """For each element, those that refer to it."""
    strays: list[int]
    """Those that do not say where they belong."""


class Evaluation:
    def __init__(self, law: Law, building: Building) -> None:
        self.law = law
        self.building = building
        self._columns: dict[tuple[Node, str], Column] = {}
        self._facts: dict[tuple[str, str], Column] = {}
        self._stated: dict[str, list[dict[str, Cell]]] = {}
        self._outcomes: dict[Rule, list[Outcome]] = {}
        self._positions: dict[str, dict[str, int]] = {}
        self._relatives: dict[tuple[str, str | None, str], Relatives] = {}

    @property
    def worked_out(self) -> set[Node]:
        """The nodes that anything asked of this evaluation so far has needed."""
        return {node for node, _ in self._columns}

    def elements(self, kind: str) -> Sequence[Element]:
        return self.building.elements.get(kind, ())

    def positions(self, kind: str) -> dict[str, int]:
        if kind not in self._positions:
            self._positions[kind] = {element.id: position for position, element in enumerate(self.elements(kind))}
        return self._positions[kind]

    def outcomes(self, rule: Rule) -> list[Outcome]:
        """One for each element of the rule's kind."""
        if rule not in self._outcomes:
            applies = self.column(rule.applies, rule.kind).cells
            if not any(applies):
                self._outcomes[rule] = [Outcome.NOT_APPLICABLE] * len(applies)
            elif rule.applies is tree.TRUE:
                self._outcomes[rule] = list(map(OUTCOMES[True].__getitem__, self.column(rule.test, rule.kind).cells))
            else:
                pairs = zip(applies, self.column(rule.test, rule.kind).cells, strict=True)
                self._outcomes[rule] = [OUTCOMES[holds][met] for holds, met in pairs]
        return self._outcomes[rule]

    def column(self, node: Node, kind: str) -> Column:
        column = self._columns.get((node, kind))
        if column is None:
            column = self._columns[node, kind] = self._work_out(node, kind)
        return column

    def _work_out(self, node: Node, kind: str) -> Column:
        match node:
            case tree.Literal():
                return self._constant(node.value, kind)
            case tree.Fact():
                return self.fact(kind, node.name)
            case tree.Derived():
                return self.column(self.law.values[node.key].expression, kind)
            case tree.Review():
                return self._constant(NO_ANSWER, kind)
            case tree.Via():
                return self._via(node, kind)
            case tree.Aggregate():
                return self._aggregate(node, kind)
        arguments = [self.column(argument, kind) for argument in node.args]
        if isinstance(node, tree.Lookup):
            look_up = cache(partial(self.law.tables[node.key].look_up, node.column))
            found = lift(lambda *keys: list(map(look_up, zip(*keys, strict=True))), arguments)
            return Column.of(found.cells)
        return operate(node, arguments)

    def _constant(self, cell: Cell, kind: str) -> Column:
        return Column([cell] * len(self.elements(kind)), not isinstance(cell, Open))

    def fact(self, kind: str, name: str) -> Column:
        if (kind, name) not in self._facts:
            if kind not in self._stated:
                self._stated[kind] = [element.facts for element in self.elements(kind)]
            try:
                self._facts[kind, name] = Column(list(map(itemgetter(name), self._stated[kind])), settled=True)
            except KeyError:
                self._facts[kind, name] = self._fact_with_gaps(kind, name)
        return self._facts[kind, name]

    def _fact_with_gaps(self, kind: str, name: str) -> Column:
        fact = self.law.vocabulary.kinds[kind][name]
        cells = [facts.get(name, UNKNOWN) for facts in self._stated[kind]]
        fallbacks = [self.fact(kind, fact.same_as)] if fact.same_as else []
        fallbacks += [] if fact.default is UNKNOWN else [self._constant(fact.default, kind)]
        for fallback in fallbacks:
            rows = zip(cells, fallback.cells, self.elements(kind), strict=True)
            cells = [other if cell is UNKNOWN and name not in own.undecided else cell for cell, other, own in rows]
        return Column.of(cells)

    def _via(self, node: tree.Via, kind: str) -> Column:
        there = self.column(node.args[-1], node.kind).cells
        if len(node.args) == 1:
            return self._constant(there[0], kind)
        by_target: dict[Cell, Cell] = dict(zip(self.positions(node.kind), there, strict=True))
        by_target |= {UNKNOWN: UNKNOWN, NO_ANSWER: NO_ANSWER, NOTHING: NO_ANSWER}
        return Column.of([by_target[target] for target in self.column(node.args[0], kind).cells])

    def relatives(self, node: tree.Aggregate, kind: str) -> Relatives:
        key = (node.kind, node.link, kind)
        if key not in self._relatives:
            relatives = self._relatives[key] = Relatives([[] for _ in self.elements(kind)], [])
            owners = self.positions(kind)
            links = self.fact(node.kind, node.link).cells if node.link else [kind] * len(self.elements(node.kind))
            for position, owner in enumerate(links):
                if owner is UNKNOWN:
                    relatives.strays.append(position)
                elif owner != NOTHING:
                    relatives.members[owners[owner]].append(position)
        return self._relatives[key]

    def _aggregate(self, node: tree.Aggregate, kind: str) -> Column:
        if node.kind not in self.building.elements:
            return self._constant(UNKNOWN, kind)
        terms = self.column(node.term, node.kind).cells
        members, strays = self.relatives(node, kind)
        doubt = [UNKNOWN] if any(terms[stray] != node.neutral for stray in strays) else []
        doubt += [] if self.building.lists_all(node.kind) else [UNKNOWN]
        return Column.of([aggregate(node.function, [terms[member] for member in own] + doubt) for own in members])
