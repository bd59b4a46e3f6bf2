"""The one evaluator. It works out each node for all elements of a kind at once, and keeps the column.

Outcomes, missing facts and derivations are all read from these columns, so they cannot disagree. An unknown cell
keeps what it could still be, so a result that is the same for all of those values is settled.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from operator import and_, or_
from typing import Any, NamedTuple

from plancheck.buildings.model import Building, Element
from plancheck.checking.aggregates import aggregated
from plancheck.checking.case_splitting import by_cases
from plancheck.checking.metric_designs import as_printed
from plancheck.checking.outcomes import OUTCOMES, Outcome, where_it_applies
from plancheck.checking.siblings import neighbours
from plancheck.checking.stated_facts import as_stated, bounded, fact_column
from plancheck.checking.table_cases import looked_up, possible_cells
from plancheck.expressions import tree
from plancheck.expressions.operations import Column, attempt, operate, operation_of
from plancheck.expressions.possibilities import column_of, outcomes_of, refined
from plancheck.expressions.tree import Node
from plancheck.expressions.types import NO_ANSWER, NOTHING, UNKNOWN, Cell, Open
from plancheck.law.metric_figures import may_be_roundings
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
        self._prints_metric = bool(law.vocabulary.metric_figures.printed)
        self._columns: dict[str, dict[Node, Column]] = defaultdict(dict)
        self._printed: dict[tuple[Node, str], Column] = {}
        self._facts: dict[tuple[str, str], Column] = {}
        self._stated: dict[str, list[dict[str, Cell]]] = {}
        self._outcomes: dict[Rule, Sequence[Outcome]] = {}
        self._positions: dict[str, dict[str, int]] = {}
        self._relatives: dict[tuple[str, str | None, str], Relatives] = {}

    @property
    def worked_out(self) -> set[Node]:
        """The nodes that anything asked of this evaluation so far has needed."""
        return {node for columns in self._columns.values() for node in columns}

    def elements(self, kind: str) -> Sequence[Element]:
        return self.building.elements.get(kind, ())

    def positions(self, kind: str) -> dict[str, int]:
        if kind not in self._positions:
            self._positions[kind] = {element.id: position for position, element in enumerate(self.elements(kind))}
        return self._positions[kind]

    def outcomes(self, rule: Rule) -> Sequence[Outcome]:
        """One for each element of the rule's kind."""
        outcomes = self._outcomes.get(rule)
        if outcomes is None:
            outcomes = self._outcomes[rule] = self._decide(rule) if self.elements(rule.kind) else []
        return outcomes

    def _decide(self, rule: Rule) -> Sequence[Outcome]:
        if rule.applies is tree.TRUE:
            return where_it_applies(self.column(rule.test, rule.kind))
        applies = self.column(rule.applies, rule.kind).cells
        if not any(applies):
            return [Outcome.NOT_APPLICABLE] * len(applies)
        pairs = zip(applies, self.column(rule.test, rule.kind).cells, strict=True)
        return [OUTCOMES[holds][met] for holds, met in pairs]

    def column(self, node: Node, kind: str) -> Column:
        columns = self._columns[kind]
        column = columns.get(node)
        if column is None:
            column = columns[node] = _WAYS[type(node)](self, node, kind)
        return column

    def _from_arguments(self, node: Node, kind: str) -> Column:
        """The general way, which copes with unknown cells. The ways below are short cuts for settled ones."""
        column = self._apply(node, self.arguments(node, kind))
        if column.settled or node.type.sort != "boolean":
            return column
        return by_cases(self.law, node, column, partial(self.column, kind=kind), self._apply)

    def _operation(self, node: Node, kind: str) -> Column:
        columns = []
        for argument in node.args:
            if type(argument) is tree.Literal:
                columns.append([argument.value] * len(self.elements(kind)))
            elif (own := self.column(argument, kind)).settled:
                columns.append(own.cells)
            else:
                return self._from_arguments(node, kind)
        if self._is_printed_in_metric(node) and may_be_roundings(*columns):
            return self._from_arguments(node, kind)
        return attempt(operation_of(node), columns)

    def _member(self, node: tree.Member, kind: str) -> Column:
        choices, item = node.choices, self.column(node.args[0], kind)
        if not (choices and item.settled):
            return self._from_arguments(node, kind)
        return Column([(cell in choices) is not node.negated for cell in item.cells], True)

    def _logic(self, node: tree.Logic, kind: str) -> Column:
        """Once the early parts settle the node for every element, the others wait until they are asked for."""
        join, indecisive = (or_, False) if node.decisive else (and_, True)
        so_far, is_open = None, False
        for operand in node.args:
            own = self.column(operand, kind)
            if own.settled:
                so_far = own if so_far is None else Column(list(map(join, so_far.cells, own.cells)), True)
                if indecisive not in so_far.cells:
                    return so_far
            else:
                is_open = True
        return self._from_arguments(node, kind) if is_open or so_far is None else so_far

    def _conditional(self, node: tree.Conditional, kind: str) -> Column:
        condition, then, otherwise = node.args
        holds = self.column(condition, kind)
        if not holds.settled or (True in holds.cells and False in holds.cells):
            return self._from_arguments(node, kind)
        return self.column(then if True in holds.cells else otherwise, kind)

    def arguments(self, node: Node, kind: str) -> list[Column]:
        columns = [self.column(argument, kind) for argument in node.args]
        if self._is_printed_in_metric(node):
            own = int(isinstance(node.args[0], tree.Literal))
            if (node, kind) not in self._printed:
                sides = (columns[own], columns[1 - own])
                self._printed[node, kind] = as_printed(self.law, node.args[own], *sides, kind, self.elements)
            columns[own] = self._printed[node, kind]
        return columns

    def _is_printed_in_metric(self, node: Node) -> bool:
        return self._prints_metric and type(node) is tree.Compare and node.args[0].type.sort == "number"

    def _apply(self, node: Node, arguments: list[Column]) -> Column:
        if type(node) is tree.Lookup:
            table = self.law.tables[node.key]
            column = looked_up(table, node.column, arguments)
            return refined(column, arguments, partial(possible_cells, table, node.column))
        column = operate(node, arguments)
        return column if column.settled else refined(column, arguments, partial(outcomes_of, node))

    def _constant(self, cell: Cell, kind: str) -> Column:
        return Column([cell] * len(self.elements(kind)), type(cell) is not Open)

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
        return as_stated(self.law.vocabulary.kinds[kind], name, self.elements(kind), self._stated[kind])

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


_WAYS: dict[type[Node], Callable[[Evaluation, Any, str], Column]] = {
    tree.Literal: lambda own, node, kind: own._constant(node.value, kind),
    tree.Fact: lambda own, node, kind: own.fact(kind, node.name),
    tree.Derived: lambda own, node, kind: own.column(own.law.values[node.key].expression, kind),
    tree.ToReview: lambda own, _, kind: own._constant(NO_ANSWER, kind),
    tree.Stated: lambda own, node, kind: Column(own._is_stated(node.args[0], kind), settled=True),
    tree.Via: lambda own, node, kind: own._via(node, kind),
    tree.Aggregate: Evaluation._aggregate,
    tree.Sibling: Evaluation._sibling,
    tree.Logic: Evaluation._logic,
    tree.Conditional: Evaluation._conditional,
    tree.WithinRange: Evaluation._conditional,
    tree.Member: Evaluation._member,
    tree.Lookup: Evaluation._from_arguments,
    **dict.fromkeys((tree.Compare, tree.Not, tree.Arithmetic, tree.Negate, tree.Call), Evaluation._operation),
}
