"""Lays out copies of part of a building, so that the evaluator tries many values of one fact at once."""

from collections.abc import Hashable, Iterable, Sequence

from plancheck.buildings.model import Element
from plancheck.checking.evaluation import Evaluation, Relatives
from plancheck.checking.outcomes import Outcome
from plancheck.expressions import tree
from plancheck.expressions.binding import SINGLE_KINDS
from plancheck.expressions.operations import Column
from plancheck.expressions.possibilities import column_of
from plancheck.expressions.types import NO_ANSWER, UNKNOWN, Cell
from plancheck.law.model import Rule
from plancheck.reviews.facts_read import FactPlace

Excerpt = dict[str, dict[int, int]]
"""By kind, the elements to copy: each one's position in the building, and its position in a copy."""


def excerpt(places: Iterable[FactPlace]) -> Excerpt:
    kept: Excerpt = {kind: {0: 0} for kind in SINGLE_KINDS}
    for kind, position, _ in places:
        positions = kept.setdefault(kind, {})
        positions.setdefault(position, len(positions))
    return kept


class Trials(Evaluation):
    """One copy for each cell to try. It only guides the search: a remedy is proved on the building itself."""

    def __init__(self, base: Evaluation, kept: Excerpt, varied: FactPlace, cells: Sequence[Cell]) -> None:
        super().__init__(base.law, base.building)
        self._base = base
        self._kept = kept
        self._varied = varied
        self._cells = cells

    def results(self, rule: Rule, position: int) -> Sequence[Outcome]:
        return self.outcomes(rule)[self._in_each_copy(rule.kind, position)]

    def _size(self, kind: str) -> int:
        return len(self._kept.get(kind, ()))

    def _in_each_copy(self, kind: str, position: int) -> slice:
        return slice(self._kept[kind][position], None, self._size(kind))

    def elements(self, kind: str) -> Sequence[Element]:
        return [self._base.elements(kind)[position] for position in self._kept.get(kind, ())] * len(self._cells)

    def fact(self, kind: str, name: str) -> Column:
        if (kind, name) not in self._facts:
            original, varied = self._base.fact(kind, name).partial, self._varied
            cells = [original[position] for position in self._kept.get(kind, ())] * len(self._cells)
            if kind == varied.kind and varied.name in (name, self._inherited_from(name)):
                cells[self._in_each_copy(kind, varied.position)] = self._cells
            self._facts[kind, name] = column_of(cells)
        return self._facts[kind, name]

    def _inherited_from(self, name: str) -> str | None:
        kind, position, _ = self._varied
        is_silent = self._base.elements(kind)[position].is_silent_on(name)
        return self.law.vocabulary.kinds[kind][name].same_as if is_silent else None

    def _via(self, node: tree.Via, kind: str) -> Column:
        there, size, size_there = self.column(node.args[-1], node.kind).partial, self._size(kind), self._size(node.kind)
        if len(node.args) == 1:
            return column_of([cell for cell in there for _ in range(size)])
        slots = {self._base.elements(node.kind)[at].id: slot for at, slot in self._kept.get(node.kind, {}).items()}
        cells = []
        for row, target in enumerate(self.column(node.args[0], kind).cells):
            absent = UNKNOWN if target is UNKNOWN else NO_ANSWER
            cells.append(there[row // size * size_there + slots[target]] if target in slots else absent)
        return column_of(cells)

    def lines(self, node: tree.Sibling, kind: str) -> list[tuple[Hashable, Cell]]:
        return [(row // self._size(kind), link) for row, (_, link) in enumerate(super().lines(node, kind))]

    def relatives(self, node: tree.Aggregate, kind: str) -> Relatives:
        everywhere, slots = self._base.relatives(node, kind).members, self._kept.get(node.kind, {})
        in_one = [[slots[member] for member in everywhere[at] if member in slots] for at in self._kept.get(kind, ())]
        copies = range(len(self._cells))
        return Relatives([[copy * len(slots) + slot for slot in own] for copy in copies for own in in_one], [])
