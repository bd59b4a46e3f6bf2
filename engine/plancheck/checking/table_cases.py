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


def looked_up(table: Table, column: int, keys: Sequence[Column]) -> Column:
    """Each distinct case is looked up once."""
    cells: dict[Cell, Cell] = {}

    def look_up(*columns: Cells) -> Cells:
        has_one_key = len(columns) == 1
        cases = columns[0] if has_one_key else list(zip(*columns, strict=True))
        cells.update((case, table.look_up(column, (case,) if has_one_key else case)) for case in set(cases))
        return list(map(cells.__getitem__, cases))

    found = lift(look_up, keys)
    return found._replace(settled=found.settled and NO_ANSWER not in cells.values())
