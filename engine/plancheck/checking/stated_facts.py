"""What a fact could be when it is not stated exactly, going by its stated range, its declaration and other facts."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from operator import itemgetter

from plancheck.buildings.model import Element
from plancheck.expressions.intervals import as_range, hull
from plancheck.expressions.operations import Column
from plancheck.expressions.possibilities import ANYTHING, EITHER, column_of, numbers_among, possible
from plancheck.expressions.types import UNKNOWN, Cell, Possible
from plancheck.law.declarations import Declaration
from plancheck.quantities.ranges import Range

_MOST_COUNTS = 16
_EXACT = frozenset((float, bool, str))


def as_stated(
    declared: Mapping[str, Declaration], name: str, elements: Sequence[Element], rows: Sequence[Mapping[str, Cell]]
) -> list[Cell]:
    """`rows` are the elements' facts. Where one is silent, its `same_as` fact or the default stands in."""
    if rows and name in rows[0] and name in rows[-1]:
        try:
            return list(map(itemgetter(name), rows))
        except KeyError:
            pass
    cells, fact = [row.get(name, UNKNOWN) for row in rows], declared[name]
    if fact.same_as:
        cells = _filled(cells, as_stated(declared, fact.same_as, elements, rows), name, elements)
    return cells if fact.default is UNKNOWN else _filled(cells, [fact.default] * len(cells), name, elements)


def _filled(cells: list[Cell], fallback: list[Cell], name: str, elements: Sequence[Element]) -> list[Cell]:
    rows = zip(cells, fallback, elements, strict=True)
    return [other if cell is UNKNOWN and name not in own.undecided else cell for cell, other, own in rows]


def fact_column(fact: Declaration, stated: list[Cell]) -> Column:
    """`stated` holds values, ranges, sets of choices and unknowns."""
    if _are_numbers(stated) if fact.type.sort == "number" else _EXACT.issuperset(map(type, stated)):
        return Column(stated, settled=True)
    meanings = {cell: _allowed(fact, cell) for cell in set(stated) if type(cell) not in _EXACT}
    return column_of([meanings.get(cell, cell) for cell in stated])


def _are_numbers(cells: list[Cell]) -> bool:
    """Adding them up is several times quicker than looking at each one's type."""
    try:
        sum(cells)
    except TypeError:
        return False
    return True


def _allowed(fact: Declaration, cell: Cell) -> Cell:
    if fact.type.sort == "number" and (cell is UNKNOWN or isinstance(cell, Range)):
        own = (cell.shared_with(fact.allowed) or cell) if isinstance(cell, Range) else fact.allowed
        return _members(fact, own)
    if cell is not UNKNOWN:
        return cell
    return EITHER if fact.type.sort == "boolean" else frozenset(fact.type.choices or ANYTHING)


def _members(fact: Declaration, own: Range) -> Possible:
    if fact.whole:
        low, high = (_whole(own, end, step) for end, step in ((own.low, 1), (own.high, -1)))
        if 0 <= high - low < _MOST_COUNTS:
            return frozenset(low + step for step in range(int(high - low) + 1))
        own = Range(low, high) if low < high else own
    return frozenset((own.low if math.isclose(own.low, own.high) else own,))


def _whole(own: Range, end: float, inward: int) -> float:
    if math.isinf(end):
        return end
    return float(round(end) if own.holds(round(end)) else round(end) + inward)


def bounded(fact: Declaration, column: Column, bound: Column, is_upper: bool) -> Column:
    """A fact's column, with each unknown cell narrowed by a bound.

    A stated figure is kept even if it breaks the bound.
    """
    if fact.type.sort == "boolean":
        cells = zip(column.cells, column.partial, bound.cells, strict=True)
        return column_of([True if cell is UNKNOWN and holds is True else own for cell, own, holds in cells])

    @cache
    def narrowed(own: Cell, limit: Cell) -> Cell:
        numbers = numbers_among(possible(limit))
        if own is UNKNOWN or len(numbers) < len(possible(limit)):
            return own
        ends = as_range(hull(numbers))
        side = Range(high=ends.high, includes_high=ends.includes_high)
        side = side if is_upper else Range(low=ends.low, includes_low=ends.includes_low)
        members = possible(own)
        shared = as_range(hull(members) if len(members) > 1 else next(iter(members))).shared_with(side)
        # A bound that leaves a single value, such as a width of nothing, is more likely a slip than a measurement.
        return _members(fact, shared) if shared and not math.isclose(shared.low, shared.high) else own

    rows = zip(column.cells, column.partial, bound.partial, strict=True)
    return column_of([narrowed(own, limit) if cell is UNKNOWN else cell for cell, own, limit in rows])
