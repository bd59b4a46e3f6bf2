"""The one evaluator. It works out each node for all elements of a kind at once, and keeps the column.

Outcomes, missing facts and derivations are all read from these columns, so they cannot disagree. An unknown cell
keeps what it could still be, so a result that is the same for all of those values is settled.
"""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from plancheck.buildings.model import Building, Element
from plancheck.checking.aggregates import aggregated
from plancheck.checking.case_splitting import by_cases
from plancheck.checking.metric_designs import as_printed
from plancheck.checking.outcomes import OUTCOMES, Outcome, where_it_applies
from plancheck.checking.siblings import neighbours
from plancheck.checking.stated_facts import bounded, fact_column
from plancheck.checking.table_cases import looked_up, possible_cells
from plancheck.expressions import tree
from plancheck.expressions.operations import Column, operate
from plancheck.expressions.possibilities import column_of, outcomes_of, refined
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NO_ANSWER, NOTHING, UNKNOWN, Cell, Open
from plancheck.law.model import Law, Rule


class Relatives(NamedTuple):
    """Positions among the elements of a related kind."""

    members: list[list[int]]
    """For each element, those that refer to it."""
    strays: list[int]
    """Those that do not say which element they belong to."""


class Evaluation:
    def __init__(self, law: Law, building: Building) -> None:
        self.law = law
        self.building = building
        self._columns: dict[tuple[Node, str], Column] = {}
        self._printed: dict[tuple[Node, str], Column] = {}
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
                self._outcomes[rule] = where_it_applies(self.column(rule.test, rule.kind))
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
            case tree.ToReview():
                return self._constant(NO_ANSWER, kind)
            case tree.Stated():
                return Column(self._is_stated(node.args[0], kind), settled=True)
            case tree.Via():
                return self._via(node, kind)
            case tree.Aggregate():
                return self._aggregate(node, kind)
            case tree.Sibling():
                return self._sibling(node, kind)
            case tree.Logic() | tree.Conditional() if (shortcut := self._shortcut(node, kind)) is not None:
                return shortcut
        column = self._apply(node, self.arguments(node, kind))
        if column.settled or node.type.sort != "boolean":
            return column
        return by_cases(self.law, node, column, partial(self.column, kind=kind), self._apply)

    def _shortcut(self, node: Node, kind: str) -> Column | None:
        """Where an early part settles the node for every element, the other parts wait until they are asked for."""
        if isinstance(node, tree.Logic):
            columns = (self.column(operand, kind) for operand in node.args)
            return next((own for own in columns if own.settled and (not node.decisive) not in own.cells), None)
        condition, then, otherwise = node.args
        holds = self.column(condition, kind)
        if not holds.settled or (True in holds.cells and False in holds.cells):
            return None
        return self.column(then if True in holds.cells else otherwise, kind)

    def arguments(self, node: Node, kind: str) -> list[Column]:
        columns = [self.column(argument, kind) for argument in node.args]
        if isinstance(node, tree.Compare) and self.law.vocabulary.metric_figures.printed:
            own = int(isinstance(node.args[0], tree.Literal))
            if (node, kind) not in self._printed:
                sides = (columns[own], columns[1 - own])
                self._printed[node, kind] = as_printed(self.law, node.args[own], *sides, kind, self.elements)
            columns[own] = self._printed[node, kind]
        return columns

    def _apply(self, node: Node, arguments: list[Column]) -> Column:
        if not isinstance(node, tree.Lookup):
            return refined(operate(node, arguments), arguments, partial(outcomes_of, node))
        table = self.law.tables[node.key]
        return refined(looked_up(table, node.column, arguments), arguments, partial(possible_cells, table, node.column))

    def _constant(self, cell: Cell, kind: str) -> Column:
        return Column([cell] * len(self.elements(kind)), not isinstance(cell, Open))

    def fact(self, kind: str, name: str) -> Column:
        if (kind, name) not in self._facts:
            fact = self.law.vocabulary.kinds[kind][name]
            column = fact_column(fact, self.stated(kind, name))
            for bound in () if column.settled else self.law.vocabulary.bounds.get((kind, name), ()):
                column = bounded(fact, column, self.column(bound.node, kind), bound.is_upper)
            self._facts[kind, name] = column
        return self._facts[kind, name]

    def stated(self, kind: str, name: str) -> list[Cell]:
        """The fact for each element: as stated, or else from its `same_as` fact or default.

        It may be a range or a set.
        """
        if kind not in self._stated:
            self._stated[kind] = [element.facts for element in self.elements(kind)]
        with suppress(KeyError):
            return list(map(itemgetter(name), self._stated[kind]))
        fact = self.law.vocabulary.kinds[kind][name]
        cells = [facts.get(name, UNKNOWN) for facts in self._stated[kind]]
        fallbacks = [self.stated(kind, fact.same_as)] if fact.same_as else []
        fallbacks += [] if fact.default is UNKNOWN else [[fact.default] * len(cells)]
        for fallback in fallbacks:
            rows = zip(cells, fallback, self.elements(kind), strict=True)
            cells = [other if cell is UNKNOWN and name not in own.undecided else cell for cell, other, own in rows]
        return cells

    def _is_stated(self, node: Node, kind: str) -> list[Cell]:
        """Whether each element states the fact.

        TBD counts, so that it is asked for, and so does a fact the law works out.
        """
        if not isinstance(node, tree.Fact):
            return [cell is not UNKNOWN for cell in self.column(node, kind).cells]
        cells = zip(self.stated(kind, node.name), self.elements(kind), strict=True)
        return [cell is not UNKNOWN or node.name in element.undecided for cell, element in cells]

    def _via(self, node: tree.Via, kind: str) -> Column:
        there = self.column(node.args[-1], node.kind).partial
        if len(node.args) == 1:
            return column_of(there * len(self.elements(kind)))
        by_target: dict[Cell, Cell] = dict(zip(self.positions(node.kind), there, strict=True))
        by_target |= {UNKNOWN: UNKNOWN, NO_ANSWER: NO_ANSWER, NOTHING: NO_ANSWER}
        return column_of([by_target[target] for target in self.column(node.args[0], kind).cells])

    def lines(self, node: tree.Sibling, kind: str) -> list[tuple[Hashable, Cell]]:
        """The line that each element is on. Elements on the same line are siblings."""
        links = self.fact(kind, node.link).cells if node.link else [kind] * len(self.elements(kind))
        return [(None, link) for link in links]

    def _sibling(self, node: tree.Sibling, kind: str) -> Column:
        counts, *position = (self.column(argument, kind).cells for argument in node.args)
        ids, places = [element.id for element in self.elements(kind)], list(zip(*position, strict=True))
        return Column.of(neighbours(node.function, ids, self.lines(node, kind), counts, places))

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
            return self._constant(False if node.is_itemizing else UNKNOWN, kind)
        terms, (members, strays) = self.column(node.term, node.kind), self.relatives(node, kind)
        return aggregated(node, terms, members, strays, node.is_itemizing or self.building.lists_all(node.kind))
