"""Finds the rows for a case without reading the whole table. Each branch is sorted when a case first reaches it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from plancheck.expressions.types import Cell
from plancheck.law.tables.headings import ANY, Band, Heading
from plancheck.law.typed_cells import plain_words

_SLACK = 2e-9


class Between(NamedTuple):
    """A case that lies between two points of an interpolated key."""

    below: "Found"
    above: "Found"
    gone: float
    """How far it is from the lower point."""
    gap: float


Found = int | Between
"""The position of one row, or two things to interpolate between."""


def positions(found: Found) -> Iterator[int]:
    if isinstance(found, Between):
        yield from positions(found.below)
        yield from positions(found.above)
    else:
        yield found


class Index:
    def __init__(self, keys: Sequence[Heading], rows: Sequence[tuple[Cell, ...]]) -> None:
        # The next row up is sought among the rows that fit the exact keys, and interpolation comes last.
        self._order = sorted(range(len(keys)), key=lambda at: (keys[at].has_points, keys[at].interpolates))
        self._keys = keys
        self._root = _Branch(rows, range(len(rows)), self._order)

    def find(self, case: Sequence[Cell]) -> Found | None:
        """None if no row holds the case, or if more than one does."""
        return self._find([self._root], 0, case)

    def _find(self, branches: list["_Branch"], depth: int, case: Sequence[Cell]) -> Found | None:
        if depth == len(self._order):
            return branches[0].members[0] if len(branches) == 1 and len(branches[0].members) == 1 else None
        key, wanted = self._keys[self._order[depth]], case[self._order[depth]]
        holding = [child for branch in branches for child in branch.holding(wanted)]
        if holding or not key.has_points:
            return self._find(holding, depth + 1, case) if holding else None
        if not math.isfinite(wanted):
            return None
        (low, lower), (high, higher) = (_nearest(branches, wanted, side) for side in (-1, 1))
        if not key.interpolates:
            return self._find(higher if key.match == "next-up" else lower, depth + 1, case)
        below, above = self._find(lower, depth + 1, case), self._find(higher, depth + 1, case)
        if below is None or above is None:
            return None
        if key.match == "interpolate-log":
            low, wanted, high = map(math.log, (low, wanted, high))
        return Between(below, above, wanted - low, high - low)


def _nearest(branches: list["_Branch"], wanted: float, side: int) -> tuple[float, list["_Branch"]]:
    found = [point for branch in branches if (point := branch.beside(wanted, side))]
    best = min((number for number, _ in found), key=lambda number: side * number, default=math.nan)
    return best, [child for number, child in found if math.isclose(number, best)]


class _Branch:
    """The rows that agree on the keys so far, parted by the next key."""

    def __init__(self, rows: Sequence[tuple[Cell, ...]], members: Sequence[int], order: Sequence[int]) -> None:
        self._rows = rows
        self.members = members
        self._order = order

    @cached_property
    def _children(self) -> dict[Cell, "_Branch"]:
        groups: dict[Cell, list[int]] = {}
        at, rows = self._order[0], self._rows
        for member in self.members:
            cell = rows[member][at]
            groups.setdefault(plain_words(cell) if isinstance(cell, str) else cell, []).append(member)
        return {cell: _Branch(rows, members, self._order[1:]) for cell, members in groups.items()}

    @cached_property
    def _bands(self) -> tuple[list[tuple[Band, "_Branch"]], list[float], list[float]]:
        """In rising order, with the low end of each and the highest end so far."""
        bands = sorted(((Band.of(cell), child) for cell, child in self._children.items()), key=lambda pair: pair[0])
        return bands, [band.low for band, _ in bands], list(accumulate((band.high for band, _ in bands), max))

    def holding(self, wanted: Cell) -> list["_Branch"]:
        if isinstance(wanted, str | bool):
            cells = (plain_words(wanted) if isinstance(wanted, str) else wanted, ANY)
            return [self._children[cell] for cell in cells if cell in self._children]
        bands, lows, highest = self._bands
        slack = abs(wanted) * _SLACK if math.isfinite(wanted) else 0.0
        near = bands[bisect_left(highest, wanted - slack) : bisect_right(lows, wanted + slack)]
        return [child for band, child in near if band.holds(wanted)]

    def beside(self, wanted: float, side: int) -> tuple[float, "_Branch"] | None:
        """The nearest point above (1) or below (-1) a number that no cell holds."""
        bands, lows, _ = self._bands
        start = bisect_right(lows, wanted)
        for at in range(start, len(bands)) if side > 0 else range(start - 1, -1, -1):
            band, child = bands[at]
            end = band.low if side > 0 else band.high
            # The point '< 95' does not serve 95 itself, though the band '3 to < 5' ends at 5.
            if band.low < band.high or not math.isclose(end, wanted):
                return end, child
        return None
