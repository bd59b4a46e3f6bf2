"""Finds the cells of a table that could apply when its keys are only partly known."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from plancheck.expressions.intervals import hull
from plancheck.expressions.operations import Cells, Column, lift
from plancheck.expressions.possibilities import ANYTHING, gathered, numbers_among
from plancheck.expressions.types import NO_ANSWER, Cell, Possible
from plancheck.law.tables.table import Table
from plancheck.quantities.ranges import Range

_MOST_CASES = 4000


def cases(table: Table, keys: Sequence[Possible]) -> Iterator[tuple[Cell, ...]] | None:
    """Enough cases to meet every cell that could be used. None if there are too many, or a key could be anything."""
    if ANYTHING in keys:
        return None
    samples = [[cell for own in key for cell in _samples(table, at, own)] for at, key in enumerate(keys)]
    return product(*samples) if math.prod(map(len, samples)) <= _MOST_CASES else None


def possible_cells(table: Table, column: int, *keys: Possible) -> Possible:
    found: set[Cell] = set()
    for case in cases(table, keys) or ():
        found.add(NO_ANSWER if NO_ANSWER in case else table.look_up(column, case))
        if NO_ANSWER in found and len(found) > 1:
            return ANYTHING
    ranged = (heading for heading, key in zip(table.keys, keys, strict=True) if Range in map(type, key))
    if any(heading.interpolates for heading in ranged) and (numbers := numbers_among(frozenset(found))):
        found = found.difference(numbers) | {hull(numbers)}
    return gathered(found) if found else ANYTHING


def _samples(table: Table, position: int, key: Cell) -> list[Cell]:
    """A result can change or bend only at a breakpoint, so those and one number between each two will do."""
    if not isinstance(key, Range):
        return [key]
    inside = [point for point in table.breakpoints(position) if math.isfinite(point) and key.low < point < key.high]
    marks = [key.low, *inside, key.high]
    # An interpolated result comes as close as one likes to its value at an end, even if the range leaves that end out.
    ends = [end for end in (key.low, key.high) if math.isfinite(end)]
    ends = [end for end in ends if key.holds(end) or table.keys[position].interpolates]
    # The highest come first: a case beyond the table ends the search.
    return sorted([*ends, *inside, *(_between(low, high) for low, high in pairwise(marks))], reverse=True)


def _between(low: float, high: float) -> float:
    if math.isinf(low):
        return 0.0 if math.isinf(high) else high - abs(high) - 1
    return low + abs(low) + 1 if math.isinf(high) else (low + high) / 2


class _Found(dict[Cell, Cell]):
    """A table's cells by case. Each distinct case is looked up once."""

    def __init__(self, table: Table, column: int) -> None:
        self._table = table
        self._column = column

    def __missing__(self, case: Cell) -> Cell:
        cell = self[case] = self._table.look_up(self._column, case if isinstance(case, tuple) else (case,))
        return cell

    def cells(self, *keys: Cells) -> Cells:
        return list(map(self.__getitem__, keys[0] if len(keys) == 1 else zip(*keys, strict=True)))


def looked_up(table: Table, column: int, keys: Sequence[Column]) -> Column:
    found = _Found(table, column)
    lifted = lift(found.cells, keys)
    return Column(lifted.cells, lifted.settled and NO_ANSWER not in found.values())
